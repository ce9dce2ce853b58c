"""Streams the raw rows of a CSV file or an XLSX workbook, within the stated limits."""

import codecs
import csv
import re
import warnings
import zipfile
from collections.abc import Callable, Iterator
from functools import partial
from pathlib import Path
from typing import Any, NamedTuple

from advisor.common.errors import InputError, excerpt
from advisor.common.limits import MAX_LIST_BYTES, MAX_UNPACKED_BYTES
from advisor.intake.documents import encoding_of

Cells = list[Any]
_MIB = 1024 * 1024
_OLD_EXCEL = b"\xd0\xcf\x11\xe0"
_MOST_SHEETS = 20


class Grid(NamedTuple):
    """One way to read the file: a sheet of a workbook, or the text split at one delimiter."""

    rows: Callable[[], Iterator[Cells]]
    delimiter: str | None = None
    encoding: str | None = None


def grids(path: Path) -> list[Grid]:
    try:
        if path.stat().st_size > MAX_LIST_BYTES:
            raise InputError.of("file", "batch.too_large", limit=MAX_LIST_BYTES // _MIB)
        with path.open("rb") as file:
            start = file.read(4)
            file.seek(0)
            if start == _OLD_EXCEL:
                raise InputError.of("file", "batch.not_a_workbook")
            if start == b"PK\x03\x04":
                return _sheets(path)
            encoding = encoding_of(iter(partial(file.read, _MIB), b""))
    except OSError as error:
        raise InputError.of("file", "input.unreadable", path=excerpt(path, 200), detail=error.strerror) from None
    return [Grid(partial(_csv_rows, path, encoding, delimiter), delimiter, encoding) for delimiter in ",;\t|"]


def _csv_rows(path: Path, encoding: str, delimiter: str) -> Iterator[Cells]:
    with path.open(encoding=encoding, errors="replace", newline="") as file:
        lines = (line.replace("\0", "").rstrip("\x1a").lstrip(codecs.BOM_UTF8.decode()) for line in file)
        # Strict, because an unclosed quote would otherwise swallow every later row. Spaces after a quote are harmless.
        tidied = (
            re.sub(rf'(?<=[^"{delimiter}]") +(?=[{delimiter}\r\n]|$)', "", line) if '" ' in line else line
            for line in lines
        )
        reader = csv.reader(tidied, delimiter=delimiter, skipinitialspace=True, strict=True)
        try:
            yield from reader
        except csv.Error as error:
            raise InputError.of("file", "batch.broken_csv", line=reader.line_num, detail=error) from None


def _sheets(path: Path) -> list[Grid]:
    try:
        with zipfile.ZipFile(path) as archive:
            members = archive.infolist()
    except (zipfile.BadZipFile, NotImplementedError, ValueError):
        raise InputError.of("file", "batch.not_a_workbook") from None
    if sum(member.file_size for member in members) > MAX_UNPACKED_BYTES:
        raise InputError.of("file", "batch.unpacks_too_large", limit=MAX_UNPACKED_BYTES // _MIB)
    count = sum(bool(re.fullmatch(r"xl/worksheets/[^/]+\.xml", member.filename)) for member in members)
    return [Grid(partial(_sheet_rows, path, index)) for index in range(min(max(count, 1), _MOST_SHEETS))]


def _sheet_rows(path: Path, index: int) -> Iterator[Cells]:
    from openpyxl import load_workbook

    with path.open("rb") as file:
        try:
            with warnings.catch_warnings(action="ignore"):  # about styles and extensions, which are not read
                book = load_workbook(file, read_only=True, data_only=True)
            for sheet in book.worksheets[index : index + 1]:
                if sheet.sheet_state == "visible":
                    sheet.reset_dimensions()  # some writers state them wrongly
                    yield from ([_cell_value(cell) for cell in row] for row in sheet.iter_rows())
        except Exception:  # openpyxl passes on whatever its zip and XML parsers raise
            raise InputError.of("file", "batch.not_a_workbook") from None


def _cell_value(cell: Any) -> Any:
    if type(cell.value) in (int, float) and "%" in re.sub(r'"[^"]*"|\\.', "", cell.number_format or ""):
        return f"{cell.value * 100:.4f}".rstrip("0").rstrip(".") + " %"
    return cell.value
