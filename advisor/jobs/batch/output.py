"""Writes result rows as CSV or XLSX. No cell's text can turn into a formula."""

import csv
import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import closing, contextmanager
from datetime import date, time, timedelta
from pathlib import Path
from typing import IO, Any, Protocol, TextIO

from advisor.common.quantities import plain_number

_PLAIN_NUMBER = re.compile(r"[-+]?[0-9][0-9.,]*")
_NOT_IN_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
_LONGEST_CELL = 32_767
_WIDTHS = {"reasons": 70, "lead_free_option": 40, "equivalents": 40, "assumptions": 40, "error": 60, "successors": 40}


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


def sheet_text(text: str) -> str:
    """Without the characters that XML cannot hold."""
    return _NOT_IN_XML.sub(" ", text)[:_LONGEST_CELL]


def column_width(heading: str, label: str = "") -> float:
    return _WIDTHS.get(heading, min(max(len(label + heading) + 5, 16), 48))


def labelled_format(label: str) -> str:
    """A cell format that shows “Verdict (verdict)”. The cell still holds the bare name that programs look for."""
    return f'"{label} ("@")"'


class PlainSheet:
    """Rows are written in order, and at once."""

    def __init__(self, sheet: Any) -> None:
        self._sheet, self._rows = sheet, 0

    def append(
        self,
        cells: Sequence[Any],
        *,
        bold: bool = False,
        number: int | None = None,
        hidden: bool = False,
        labels: Mapping[int, str] = {},
    ) -> None:
        for _ in range(self._rows + 1, number or 0):
            self._sheet.append([])
        self._rows = number or self._rows + 1
        if hidden:
            self._sheet.row_dimensions[self._rows].hidden = True
        self._sheet.append([self._cell(value, bold, labels.get(at)) for at, value in enumerate(cells)])

    def _cell(self, value: Any, bold: bool, label: str | None) -> Any:
        from openpyxl.cell.cell import WriteOnlyCell
        from openpyxl.styles import Font

        if value is None or isinstance(value, int | float | date | time | timedelta):
            return value
        if not (text := sheet_text(str(value))):
            return None
        cell = WriteOnlyCell(self._sheet, text)
        cell.data_type = "s"
        if bold:
            cell.font = Font(bold=True)
        if label:
            cell.number_format = labelled_format(label)
        return cell


@contextmanager
def plain_workbook(out: Path | IO[bytes]) -> Iterator[Callable[..., PlainSheet]]:
    """Yields the function that adds a sheet."""
    from advisor.jobs.batch.streamed_workbook import StreamedWorkbook

    with closing(StreamedWorkbook()) as book:

        def add_sheet(title: str, widths: Mapping[int, float], *, freeze_first_row: bool = False) -> PlainSheet:
            name = re.sub(r"[\\*?:/\[\]]", " ", sheet_text(title))[:31]
            return PlainSheet(book.add_sheet(name, widths, "A2" if freeze_first_row else None))

        yield add_sheet
        book.save(out)


def headed_sheet(
    add_sheet: Callable[..., PlainSheet], headings: Sequence[str], labels: Sequence[str] = ()
) -> PlainSheet:
    """The `labels` are those of the last headings."""
    label_at = dict(enumerate(labels, start=len(headings) - len(labels)))
    widths = {at: column_width(heading, label_at.get(at, "")) for at, heading in enumerate(headings)}
    sheet = add_sheet("Bearings", widths, freeze_first_row=True)
    sheet.append(headings, bold=True, labels=label_at)
    return sheet
