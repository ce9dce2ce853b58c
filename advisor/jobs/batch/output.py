"""Writes rows as CSV, and prepares texts and headings for XLSX. No cell's text can turn into a formula."""

import csv
import re
from collections.abc import Sequence
from typing import Any, Protocol, TextIO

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
    """The text with spaces for the characters that XML cannot hold, cut to the length of a cell."""
    return _NOT_IN_XML.sub(" ", text)[:_LONGEST_CELL]


def column_width(heading: str, label: str = "") -> float:
    return _WIDTHS.get(heading, min(max(len(label + heading) + 5, 16), 48))


def labelled_format(label: str) -> str:
    """A cell format that shows “Verdict (verdict)”. The cell still holds the bare name that programs look for."""
    return f'"{label} ("@")"'
