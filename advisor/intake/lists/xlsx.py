"""Reads XLSX and XLSM. No library gives a cell's saved value, its formula and its number format in one pass."""

import re
from collections.abc import Iterator
from datetime import datetime
from io import BytesIO
from typing import Any, NamedTuple
from zipfile import ZipFile

from lxml import etree
from lxml.etree import Element
from openpyxl.styles.numbers import BUILTIN_FORMATS
from openpyxl.utils.datetime import MAC_EPOCH, WINDOWS_EPOCH

from advisor.common.limits import MAX_ROWS
from advisor.intake.lists import xlsx_package as package
from advisor.intake.lists.cells import (
    Book,
    Merge,
    Sheet,
    UnsavedFormula,
    cell_position,
    column_index,
    is_empty,
    refuse_past_column_limit,
    refuse_past_row_limit,
    workbook_sheet,
)
from advisor.intake.lists.number_formats import as_formatted

_ROW_END = re.compile(rb"</(?:\w+:)?row>")


class WorkbookData(NamedTuple):
    """What the sheets of a workbook have in common."""

    strings: list[str]
    formats: list[str]  # the number format of each style
    epoch: datetime
    uncalculated: bool  # its writer left the formulas for Excel to work out, and saved 0 for them


def xlsx_book(archive: ZipFile) -> Book:
    parts = package.sheet_parts(archive)
    contents, rows = [], 0
    for sheet in parts:
        content = archive.read(sheet.part)
        if content.count(b"row>") + rows > MAX_ROWS:
            refuse_past_row_limit(rows + _filled_rows(content))
        contents.append(package.without_empty_cells(content))
        rows += contents[-1].count(b"row>")
    shared = _shared(archive)
    sheets = [
        _sheet(sheet.name, content, shared)._replace(comments=tuple(_comments(archive, sheet.part)))
        for sheet, content in zip(parts, contents, strict=True)
    ]
    return Book("xlsx", sheets)


def _comments(archive: ZipFile, sheet: str) -> Iterator[tuple[int, str]]:
    for link in package.links(archive, sheet):
        if link.kind == "comments":
            for comment in package.parsed(archive.read(link.part)).iterfind("{*}commentList/{*}comment"):
                yield cell_position(comment.get("ref", "A1"))[0], "".join(map(_text, comment.iterfind("{*}text")))


def _filled_rows(content: bytes) -> int:
    return sum(b"v>" in row or b"is>" in row for row in _ROW_END.split(content, 6 * MAX_ROWS))


def _shared(archive: ZipFile) -> WorkbookData:
    book_part = package.workbook_part(archive)
    parts = {link.kind: link.part for link in package.links(archive, book_part)}
    strings, formats = [], []
    if "sharedStrings" in parts:
        strings = [_text(item) for item in _elements(archive.read(parts["sharedStrings"]), "si")]
    if "styles" in parts:
        styles = package.parsed(archive.read(parts["styles"]))
        own = {int(each.get("numFmtId", 0)): each.get("formatCode", "") for each in styles.iterfind("{*}numFmts/*")}
        ids = (int(style.get("numFmtId", 0)) for style in styles.iterfind("{*}cellXfs/*"))
        formats = [own.get(number) or BUILTIN_FORMATS.get(number, "General") for number in ids]
    book = package.parsed(archive.read(book_part))

    def is_set(tag: str, name: str) -> bool:
        return any(each.get(name) in ("1", "true") for each in book.iterfind(f"{{*}}{tag}"))

    epoch = MAC_EPOCH if is_set("workbookPr", "date1904") else WINDOWS_EPOCH
    return WorkbookData(strings, formats, epoch, is_set("calcPr", "fullCalcOnLoad"))


def _elements(content: bytes, *tags: str) -> Iterator[Element]:
    wanted = [f"{{*}}{tag}" for tag in tags]
    for _, element in etree.iterparse(BytesIO(content), tag=wanted, resolve_entities=False, no_network=True):
        yield element
        element.clear()


def _text(item: Element) -> str:
    text = "".join(each.text or "" for path in ("{*}t", "{*}r/{*}t") for each in item.iterfind(path))
    return text.replace("_x000D_", "")


def _sheet(name: str, content: bytes, shared: WorkbookData) -> Sheet:
    values: dict[int, dict[int, Any]] = {}
    hidden, merges, number = set(), [], 0
    for element in _elements(content, "row", "mergeCell"):
        if reference := element.get("ref"):
            (top, left), (bottom, right) = (cell_position(reference.split(":")[end]) for end in (0, -1))
            merges.append(Merge(top, bottom, left, right))
            continue
        number = int(element.get("r") or number + 1)
        if element.get("hidden") in ("1", "true"):
            hidden.add(number)
        for column, cell in cells_of(element):
            if not is_empty(value := _value(cell, shared)):
                refuse_past_column_limit(name, number, column)
                values.setdefault(number, {})[column] = value
    return workbook_sheet(name, values, hidden, merges)


def cells_of(row: Element) -> Iterator[tuple[int, Element]]:
    column = -1
    for cell in row.iterchildren("{*}c"):
        column = column_index(reference.rstrip("0123456789")) if (reference := cell.get("r")) else column + 1
        yield column, cell


def _value(cell: Element, shared: WorkbookData) -> Any:
    kind, saved, formula = cell.get("t", "n"), None, None
    for child in cell:
        tag = str(child.tag).rpartition("}")[2]
        if tag == "is":
            return _text(child)
        if tag == "v":
            saved = child.text or ""
        elif tag == "f":
            formula = f"={child.text or '…'}"
    if formula and (saved is None or (not saved and kind != "str") or (saved == "0" and shared.uncalculated)):
        return UnsavedFormula(formula)
    if not saved:
        return None
    if kind == "n":
        style = int(cell.get("s", 0))
        return as_formatted(float(saved), shared.formats[style] if style < len(shared.formats) else "", shared.epoch)
    return shared.strings[int(saved)] if kind == "s" else saved == "1" if kind == "b" else saved
