"""Reads OpenDocument spreadsheets. The libraries for it drop the text that a cell shows, and with it the unit."""

import re
from datetime import date
from io import BytesIO
from typing import Any
from zipfile import ZipFile

from lxml import etree
from lxml.etree import Element

from advisor.common.limits import MAX_ROWS
from advisor.common.quantities import plain_number
from advisor.intake.lists.cells import (
    Book,
    FormattedNumber,
    Merge,
    UnsavedFormula,
    is_empty,
    refuse_past_column_limit,
    refuse_past_row_limit,
    workbook_sheet,
)

_TABLE = "{urn:oasis:names:tc:opendocument:xmlns:table:1.0}"
_OFFICE = "{urn:oasis:names:tc:opendocument:xmlns:office:1.0}"
_AROUND_A_NUMBER = re.compile(r"([^0-9]*)([0-9](?:[0-9.,'’/ \u00a0]*[0-9])?(?:E[-+][0-9]+)?)(.*)")


def ods_book(archive: ZipFile) -> Book:
    content = archive.read("content.xml")
    if content.count(b"</table:table-row>") > MAX_ROWS:
        refuse_past_row_limit(sum(b"</text:p>" in row for row in content.split(b"</table:table-row>")))
    sheets, filled, number = [], 0, 1
    values: dict[int, dict[int, Any]] = {}
    hidden: set[int] = set()
    merges: list[Merge] = []
    tags = [f"{_TABLE}table", f"{_TABLE}table-row"]
    for _, element in etree.iterparse(BytesIO(content), tag=tags, resolve_entities=False, no_network=True):
        if element.tag == f"{_TABLE}table":
            sheets.append(workbook_sheet(element.get(f"{_TABLE}name", ""), values, hidden, merges))
            values, hidden, merges, number = {}, set(), [], 1
        else:
            repeats = _count(element, "rows-repeated")
            if cells := _cells(element, number, merges):
                refuse_past_row_limit(filled := filled + repeats)
                values |= {each: dict(cells) for each in range(number, number + repeats)}
                if element.get(f"{_TABLE}visibility", "visible") != "visible":
                    hidden.update(range(number, number + repeats))
            number += repeats
        element.clear()
    return Book("ods", sheets)


def _count(element: Element, what: str) -> int:
    return int(element.get(f"{_TABLE}number-{what}", 1))


def _cells(row: Element, number: int, merges: list[Merge]) -> dict[int, Any]:
    cells: dict[int, Any] = {}
    column = 0
    for cell in row:
        repeats, down, across = (_count(cell, what) for what in ("columns-repeated", "rows-spanned", "columns-spanned"))
        if cell.tag == f"{_TABLE}table-cell" and not is_empty(value := _value(cell)):
            refuse_past_column_limit("", number, column + repeats - 1)
            cells |= dict.fromkeys(range(column, column + repeats), value)
            if down > 1 or across > 1:
                merges.append(Merge(number, number + down - 1, column, column + across - 1))
        column += repeats
    return cells


def _value(cell: Element) -> Any:
    for space in cell.iter("{*}s", "{*}tab", "{*}line-break"):
        space.text = " "
    text = "\n".join("".join(map(str, paragraph.itertext())) for paragraph in cell.iterfind("{*}p"))
    kind = cell.get(f"{_OFFICE}value-type")
    if (formula := cell.get(f"{_TABLE}formula")) and kind is None and cell.find("{*}p") is None:
        return UnsavedFormula(formula.removeprefix("of:"))
    if kind == "boolean":
        return cell.get(f"{_OFFICE}boolean-value") == "true"
    if kind == "date":
        return date.fromisoformat(cell.get(f"{_OFFICE}date-value", "")[:10])
    if kind in ("float", "percentage", "currency"):
        return _number(float(cell.get(f"{_OFFICE}value", "")), text, kind)
    return text


def _number(exact: float, shown: str, kind: str) -> Any:
    value = int(exact) if exact.is_integer() else exact
    if kind == "percentage":
        return FormattedNumber(value, f"{plain_number(100 * exact)} %")
    match = _AROUND_A_NUMBER.fullmatch(shown.strip())
    before, after = (match[1].strip(" -−("), match[3].strip(" )")) if match else ("", "")
    if not match or not (before or after):
        return value
    # A format may scale the number, as to thousands. If the digits shown differ from it, the shown text counts.
    whole_digits = re.match(r"[0-9]+", re.sub(r"[.,'’ \u00a0](?=[0-9]{3}(?![0-9]))", "", match[2]))
    is_scaled = whole_digits and abs(exact) > 100 * (int(whole_digits[0]) + 1)
    return FormattedNumber(value, shown if is_scaled else f"{before}{plain_number(exact)} {after}".strip())
