"""Write the parts tables and their test data from the text of the catalogues."""

import argparse
import csv
from collections.abc import Sequence
from dataclasses import fields
from decimal import ROUND_HALF_UP, Decimal
from pathlib import Path

from . import ggb_du, ina_706, ks_2019, ks_si_1423
from .rows import InchFit, Part, PrintedFit

FILES = (ks_2019.FILE, ina_706.FILE, ks_si_1423.FILE, ggb_du.FILE)


def cell(column: str, value: object) -> str:
    if value is None:
        return ""
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, Decimal) and column.endswith("_mm"):
        return f"{value.quantize(Decimal('0.00001'), ROUND_HALF_UP).normalize():f}"
    return str(value)


def write(path: Path, columns: list[str], rows: Sequence[object]) -> None:
    path.parent.mkdir(parents=True, exist_ok=True)
    with path.open("w", encoding="utf-8", newline="") as file:
        writer = csv.writer(file, lineterminator="\n")
        writer.writerow(columns)
        writer.writerows([cell(column, getattr(row, column)) for column in columns] for row in rows)


def tables(ks: str, ina: str, si: str, ggb: str) -> dict[str, tuple[list[str], Sequence[object]]]:
    """The columns and rows of each file, by its path in the repository."""
    ks_parts, ina_parts = ks_2019.parts(ks), ina_706.parts(ina)
    in_ks = {part.designation for part in ks_parts}
    columns = [field.name for field in fields(Part)]
    inch_columns = [field.name for field in fields(InchFit)]
    compared = ["designation", *(column for column in columns if column.endswith(("_mm", "_g")))]
    return {
        "knowledge/makers/ks/parts/ks_2019.csv": (columns, ks_parts),
        "knowledge/makers/ks/parts/ina_706.csv": (
            columns,
            [part for part in ina_parts if part.designation not in in_ks],
        ),
        "knowledge/makers/ggb/parts/du_2016.csv": (columns, ggb_du.parts(ggb)),
        "knowledge/makers/ks/tables/inch_fits.csv": (inch_columns, ina_706.inch_fits(ina)),
        "knowledge/makers/ggb/tables/inch_fits.csv": (inch_columns, ggb_du.inch_fits(ggb)),
        "tests/cases/ina_706_parts.csv": (compared, [part for part in ina_parts if part.designation in in_ks]),
        "tests/cases/printed_fits.csv": (
            [field.name for field in fields(PrintedFit)],
            ks_2019.printed_fits(ks)
            + ina_706.printed_fits(ina)
            + ks_si_1423.printed_fits(si)
            + ggb_du.printed_fits(ggb),
        ),
    }


def main() -> None:
    parser = argparse.ArgumentParser(prog="python -m tools.extract_parts", description=__doc__)
    parser.add_argument("texts", type=Path, help=f"the folder that holds {', '.join(FILES)}")
    parser.add_argument(
        "--out", type=Path, default=Path(__file__).resolve().parents[2], help="where to write (default: the repository)"
    )
    args = parser.parse_args()
    try:
        result = tables(*((args.texts / name).read_text(encoding="utf-8") for name in FILES))
    except (OSError, ValueError) as error:
        parser.error(str(error))
    for name, (columns, rows) in result.items():
        write(args.out / name, columns, rows)
        print(f"{name}: {len(rows)} rows")


if __name__ == "__main__":
    main()
