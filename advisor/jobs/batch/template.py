"""A parts list to start from."""

from pathlib import Path
from typing import Any

from advisor.common.language import Text
from advisor.common.style import Style
from advisor.common.translations import decimal_mark
from advisor.jobs.batch.output import csv_writer
from advisor.jobs.batch.plain_workbook import plain_workbook
from advisor.model.application import FIELDS
from advisor.model.fields import Number, field_label, option_label

_COLUMNS = (
    *("part", "shaft_diameter_mm", "radial_load_n", "axial_load_n", "speed_rpm", "swing_deg", "cycles_per_min"),
    *("required_life_h", "temperature_c", "lubrication", "medium", "shaft_material", "layout", "bush_spacing_mm"),
)
# One row of each kind: checked, advised, looked up.
_ROWS: tuple[dict[str, Any], ...] = (
    {"part": "PAP 2020 P10", "radial_load_n": 300, "speed_rpm": 500, "required_life_h": 1000, "temperature_c": 35},
    {
        "shaft_diameter_mm": 25,
        "radial_load_n": 4000,
        "swing_deg": 60,
        "cycles_per_min": 10,
        "lubrication": option_label("lubrication", "grease_once"),
        "layout": option_label("layout", "clevis"),
    },
    {"part": "3030DU"},
)


def write_template(path: Path, kind: str, style: Style) -> None:
    headings = ["Position", *(_heading(name, style) for name in _COLUMNS)]
    rows: list[list[Any]] = [
        headings,
        *(
            [position, *(_cell(row.get(name), style) for name in _COLUMNS)]
            for position, row in enumerate(_ROWS, start=1)
        ),
    ]
    if kind == "xlsx":
        with plain_workbook(path) as book:
            sheet = book.add_table(headings)
            for row in rows[1:]:
                sheet.append(row)
        return
    with path.open("w", encoding="utf-8-sig", newline="") as file:
        write = csv_writer(file, ";" if decimal_mark(style.lang) == "," else ",")
        for row in rows:
            write(row)


def _cell(value: Any, style: Style) -> Any:
    return value.in_(style.lang) if isinstance(value, Text) else value


def _heading(name: str, style: Style) -> str:
    kind = FIELDS.get(name)
    return field_label(name).in_(style.lang) + (f" ({kind.unit})" if isinstance(kind, Number) else "")
