"""Writes result rows as CSV or XLSX. No cell's text can turn into a formula."""

import csv
import re
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from datetime import date, time, timedelta
from pathlib import Path
from typing import Any, Protocol, TextIO

from advisor.common.quantities import plain_number

_PLAIN_NUMBER = re.compile(r"[-+]?[0-9][0-9.,]*")
_LONGEST_CELL = 32_767
_WIDTHS = {"reasons": 70, "lead_free_option": 40, "equivalents": 40, "assumptions": 40, "error": 60}


class RowWriter(Protocol):
    def __call__(self, cells: Sequence[Any], /) -> object: ...


def csv_writer(stream: TextIO, delimiter: str = ",", decimal: str = ".", line_end: str = "\r\n") -> RowWriter:
    writer = csv.writer(stream, delimiter=delimiter, lineterminator=line_end)

    def text(cell: Any) -> str:
        if isinstance(cell, float):
            return plain_number(cell).replace(".", decimal)
        value = "" if cell is None else str(cell).replace("\r\n", "\n").replace("\r", "\n")
        risky = value.lstrip().startswith(("=", "+", "-", "@")) and not _PLAIN_NUMBER.fullmatch(value.strip())
        return "'" + value if risky and value != "-" else value

    return lambda cells: writer.writerow(map(text, cells))


@contextmanager
def xlsx_writer(
    path: Path, headings: Sequence[str], notes_title: str = "", notes: Iterable[Sequence[str]] = ()
) -> Iterator[RowWriter]:
    """The first row written is the headings. `notes` fill a second sheet."""
    from openpyxl import Workbook
    from openpyxl.cell.cell import ILLEGAL_CHARACTERS_RE, WriteOnlyCell
    from openpyxl.styles import Font
    from openpyxl.utils import get_column_letter

    book = Workbook(write_only=True)
    sheet = book.create_sheet("Bearings")
    sheet.freeze_panes = "A2"
    for at, heading in enumerate(headings, start=1):
        sheet.column_dimensions[get_column_letter(at)].width = _WIDTHS.get(heading, min(max(len(heading) + 3, 16), 40))

    def cell(target: Any, value: Any, bold: bool = False) -> Any:
        if not isinstance(value, str):
            return value if value is None or isinstance(value, int | float | date | time | timedelta) else str(value)
        made = WriteOnlyCell(
            target, re.sub("[\ufffe\uffff]", " ", ILLEGAL_CHARACTERS_RE.sub(" ", value))[:_LONGEST_CELL]
        )
        made.data_type = "s"
        if bold:
            made.font = Font(bold=True)
        return made if value else None

    try:
        yield lambda cells: sheet.append([cell(sheet, value, cells is headings) for value in cells])
    except BaseException:
        sheet.close()
        raise
    if notes_title:
        second = book.create_sheet(notes_title)
        second.column_dimensions["A"].width = second.column_dimensions["B"].width = 50
        for row in notes:
            second.append([cell(second, value) for value in row])
    book.save(path)
