"""Gives an XLSX workbook back with our columns and a summary sheet added.

Its XML is edited in place. A spreadsheet library would drop charts, macros and the saved values of formulas.
"""

import posixpath
from collections.abc import Mapping, Sequence
from copy import deepcopy
from itertools import count, pairwise
from pathlib import Path
from typing import IO, Any, NamedTuple
from zipfile import ZIP_DEFLATED, ZipFile

from lxml import etree
from lxml.etree import Element

from advisor.intake.lists import xlsx_package as package
from advisor.intake.lists.cells import cell_position, column_letter
from advisor.intake.lists.xlsx import cells_of
from advisor.jobs.batch.output import column_width, labelled_format, sheet_text
from advisor.jobs.batch.plain_workbook import FIRST_CUSTOM_FORMAT, SPREADSHEET_TYPE

_CONTENT_TYPES = "[Content_Types].xml"
SUMMARY_WIDTHS = {0: 40, 1: 100}


class Addition(NamedTuple):
    """What is added to one sheet: in these `columns`, the headings in some rows and the answers in others."""

    columns: Sequence[int]
    headings: Sequence[str]
    labels: Mapping[int, str]  # by column
    heading_rows: set[int]
    answers: dict[int, Sequence[Any]]

    @property
    def widths(self) -> dict[int, float]:
        return {
            at: column_width(heading, self.labels[at]) for at, heading in zip(self.columns, self.headings, strict=True)
        }


def write_workbook(
    source: Path,
    out: IO[bytes],
    additions: Mapping[str, Addition],
    summary_sheet: str,
    summary: Sequence[Sequence[str]],
    *,
    macros: bool,
) -> None:
    with ZipFile(source) as archive, ZipFile(out, "w", ZIP_DEFLATED) as result:
        parts = _Parts(archive)
        for name, part in package.sheet_parts(archive):
            if name in additions:
                _add_columns(parts, part, additions[name])
        _add_summary(parts, summary_sheet, summary)
        if not macros:
            _drop_macros(parts)
        for name in dict.fromkeys([*archive.namelist(), *parts.edited]):
            if name in parts.edited:
                result.writestr(
                    name, etree.tostring(parts.edited[name], xml_declaration=True, encoding="UTF-8", standalone=True)
                )
            elif name not in parts.dropped:
                result.writestr(name, archive.read(name))


def has_macros(source: Path) -> bool:
    with ZipFile(source) as archive:
        return any(link.kind == "vbaProject" for link in package.links(archive, package.workbook_part(archive)))


def size_of_sheets(source: Path) -> int:
    with ZipFile(source) as archive:
        return sum(archive.getinfo(sheet.part).file_size for sheet in package.sheet_parts(archive))


class _Parts:
    def __init__(self, archive: ZipFile) -> None:
        self.archive, self.book = archive, package.workbook_part(archive)
        self.edited: dict[str, Element] = {}
        self.dropped: set[str] = set()

    def edit(self, name: str) -> Element:
        if name not in self.edited:
            self.edited[name] = package.parsed(self.archive.read(name))
        return self.edited[name]


def _child(parent: Element, name: str, /, **attributes: str) -> Element:
    return etree.SubElement(parent, etree.QName(etree.QName(parent).namespace, name), attributes)


def _add_columns(parts: _Parts, part: str, addition: Addition) -> None:
    sheet, number = parts.edit(part), 0
    for row in sheet.iterfind("{*}sheetData/{*}row"):
        number = int(row.get("r") or number + 1)
        if number in addition.heading_rows or number in addition.answers:
            is_heading = number in addition.heading_rows
            values = addition.headings if is_heading else addition.answers[number]
            _write_cells(row, number, dict(zip(addition.columns, values, strict=True)), like_left=is_heading)
            if is_heading:
                _label_headings(parts, row, addition.labels)
    last = max(addition.columns)
    _set_widths(sheet, addition.widths)
    for dimension in sheet.iterfind("{*}dimension"):
        _widen(dimension, last)
    # Our columns join their filter or table, or sorting would part a row from its answer.
    for auto_filter in sheet.iterfind("{*}autoFilter"):
        if _corners(auto_filter)[0][0] in addition.heading_rows:
            _widen(auto_filter, last)
    for link in package.links(parts.archive, part):
        if link.kind == "table":
            _extend_table(parts.edit(link.part), addition)


def _write_cells(row: Element, number: int, values: Mapping[int, Any], *, like_left: bool = False) -> None:
    row.attrib.pop("spans", "")
    # Where ours go, a cell is empty or holds an earlier answer.
    cells = {column: cell for column, cell in cells_of(row) if column not in values}
    left = [cell.get("s") for column, cell in cells.items() if like_left and column < min(values) and len(cell)]
    style = {"s": left[-1]} if left and left[-1] else {}
    others = row.findall("{*}extLst")
    for column, value in values.items():
        if value in (None, ""):
            continue
        cells[column] = cell = _child(row, "c", **style)
        if isinstance(value, str):
            cell.set("t", "inlineStr")
            _child(_child(cell, "is"), "t").text = sheet_text(value)
        else:
            _child(cell, "v").text = repr(value)
    for column, cell in cells.items():
        cell.set("r", f"{column_letter(column)}{number}")
    row[:] = [*(cells[column] for column in sorted(cells)), *others]


def _label_headings(parts: _Parts, row: Element, labels: Mapping[int, str]) -> None:
    """Gives each added heading a copy of its style, with a number format that shows its label."""
    part = next((link.part for link in package.links(parts.archive, parts.book) if link.kind == "styles"), None)
    if part not in parts.archive.namelist() or (styles := parts.edit(part).find("{*}cellXfs")) is None:
        return
    if (formats := parts.edit(part).find("{*}numFmts")) is None:
        parts.edit(part).insert(0, formats := _child(parts.edit(part), "numFmts"))
    # Conditional formats declare number formats too.
    ids = [int(each.get("numFmtId", 0)) for each in parts.edit(part).iter("{*}numFmt")]
    free_ids = count(max([FIRST_CUSTOM_FORMAT - 1, *ids]) + 1)
    for column, cell in cells_of(row):
        if column in labels and (at := int(cell.get("s", 0))) < len(styles):
            code = labelled_format(labels[column])
            same = next((each for each in formats if each.get("formatCode") == code), None)
            if same is None:
                same = _child(formats, "numFmt", numFmtId=str(next(free_ids)), formatCode=code)
            styles.append(style := deepcopy(styles[at]))
            style.attrib.update({"numFmtId": same.get("numFmtId", ""), "applyNumberFormat": "1"})
            cell.set("s", str(len(styles) - 1))
    for each in (formats, styles):
        each.set("count", str(len(each)))


def _set_widths(sheet: Element, widths: Mapping[int, float]) -> None:
    """Sets the widths of the added columns. Column ranges may not overlap, so the user's are split around them."""
    if (columns := sheet.find("{*}cols")) is None:
        next(sheet.iterfind("{*}sheetData")).addprevious(columns := _child(sheet, "cols"))
    for theirs in list(columns):
        low, high = int(theirs.get("min", 1)), int(theirs.get("max", 1))
        columns.remove(theirs)
        attributes = {str(name): str(value) for name, value in theirs.attrib.items()}
        cuts = [low - 1, *sorted(at + 1 for at in widths if low <= at + 1 <= high), high + 1]
        for before, after in pairwise(cuts):
            if before + 1 < after:
                _child(columns, "col", **attributes | {"min": str(before + 1), "max": str(after - 1)})
    for at, width in widths.items():
        _child(columns, "col", min=str(at + 1), max=str(at + 1), width=str(width), customWidth="1")
    columns[:] = sorted(columns, key=lambda column: int(column.get("min", 1)))


def _corners(element: Element) -> list[tuple[int, int]]:
    """The first and last cell of the element's range; (0, 0) for a range of whole columns."""
    ends = element.get("ref", "").replace("$", "").split(":")
    return [
        cell_position(end) if end.isalnum() and not end.isalpha() and not end.isdigit() else (0, 0)
        for end in (ends[0], ends[-1])
    ]


def _widen(element: Element, last_column: int) -> None:
    (top, left), (bottom, right) = _corners(element)
    if top and bottom:
        element.set("ref", f"{column_letter(left)}{top}:{column_letter(max(right, last_column))}{bottom}")


def _extend_table(table: Element, addition: Addition) -> None:
    (top, _), (_, right) = _corners(table)
    columns = table.find("{*}tableColumns")
    if (
        columns is None
        or top not in addition.heading_rows
        or right != min(addition.columns) - 1
        or table.get("tableType")
    ):
        return
    taken = {column.get("name", "").casefold() for column in columns}
    if taken & {heading.casefold() for heading in addition.headings}:
        return
    highest = max(int(column.get("id", 0)) for column in columns)
    for number, heading in enumerate(addition.headings, start=highest + 1):
        _child(columns, "tableColumn", id=str(number), name=heading)
    columns.set("count", str(len(columns)))
    for element in (table, *table.iterfind("{*}autoFilter")):
        _widen(element, right + len(addition.headings))


def _add_summary(parts: _Parts, title: str, rows: Sequence[Sequence[str]]) -> None:
    book = parts.edit(parts.book)
    earlier = next((part for name, part in package.sheet_parts(parts.archive) if name == title), None)
    namespace = etree.QName(book).namespace or ""
    sheet = etree.Element(etree.QName(namespace, "worksheet"), nsmap={None: namespace})
    data = _child(sheet, "sheetData")
    for number, cells in enumerate(rows, start=1):
        _write_cells(_child(data, "row", r=str(number)), number, dict(enumerate(cells)))
    _set_widths(sheet, SUMMARY_WIDTHS)
    part = earlier or _free_part(parts)
    parts.edited[part] = sheet
    if earlier:
        return
    links, sheets = parts.edit(package.links_part(parts.book)), next(book.iterfind("{*}sheets"))
    link_type = next(kind for link in links if (kind := link.get("Type", "")).endswith("/worksheet"))
    link_id = f"rIdAdvisor{len(links)}"
    _child(
        links, "Relationship", Id=link_id, Type=link_type, Target=posixpath.relpath(part, posixpath.dirname(parts.book))
    )
    sheet_id = max(int(each.get("sheetId", 0)) for each in sheets) + 1
    id_attribute = next(key for key in sheets[0].attrib if str(key).endswith("}id"))
    _child(sheets, "sheet", name=title, sheetId=str(sheet_id)).set(id_attribute, link_id)
    _child(parts.edit(_CONTENT_TYPES), "Override", PartName=f"/{part}", ContentType=f"{SPREADSHEET_TYPE}.worksheet+xml")


def _free_part(parts: _Parts) -> str:
    """An unused file name for the summary sheet. The user may have renamed an earlier summary to keep it."""
    taken = parts.archive.namelist()
    names = (
        posixpath.join(posixpath.dirname(parts.book), f"worksheets/advisor{n}.xml") for n in range(1, len(taken) + 1)
    )
    return next(name for name in names if name not in taken)


def _drop_macros(parts: _Parts) -> None:
    """Removes the macros and their content type, with which Excel would refuse a file named .xlsx."""
    for link in package.links(parts.archive, parts.book):
        if link.kind == "vbaProject":
            parts.dropped |= {
                link.part,
                package.links_part(link.part),
                *(each.part for each in package.links(parts.archive, link.part)),
            }
            links = parts.edit(package.links_part(parts.book))
            links[:] = [each for each in links if each.get("Id") != link.id]
    types = parts.edit(_CONTENT_TYPES)
    types[:] = [each for each in types if each.get("PartName", "").lstrip("/") not in parts.dropped]
    for each in types:
        if each.get("PartName", "").lstrip("/") == parts.book:
            each.set("ContentType", f"{SPREADSHEET_TYPE}.sheet.main+xml")
