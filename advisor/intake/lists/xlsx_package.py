"""The parts of an XLSX or XLSM file, which both reading it and giving it back need."""

import posixpath
import re
from typing import NamedTuple
from zipfile import ZipFile

from lxml import etree
from lxml.etree import Element

# Cells and rows that hold only a format. Whole columns and sheets of them are common.
_EMPTY_CELL = re.compile(rb'<(?:\w+:)?c r="[^>]*(?:/>|></(?:\w+:)?c>)')
_EMPTY_ROW = re.compile(rb'<(?:\w+:)?row r="[^>]*(?:/>|></(?:\w+:)?row>)')


class Link(NamedTuple):
    id: str
    kind: str  # the last word of its type, such as worksheet
    part: str


class SheetPart(NamedTuple):
    name: str
    part: str


def parsed(content: bytes) -> Element:
    return etree.fromstring(content, etree.XMLParser(resolve_entities=False, no_network=True))


def links_part(part: str) -> str:
    folder, name = posixpath.split(part)
    return posixpath.join(folder, "_rels", f"{name}.rels")


def links(archive: ZipFile, part: str) -> list[Link]:
    if links_part(part) not in archive.namelist():
        return []
    return [
        Link(
            each.get("Id", ""),
            each.get("Type", "").rpartition("/")[2],
            posixpath.normpath(posixpath.join(posixpath.dirname(part), each.get("Target", ""))).lstrip("/"),
        )
        for each in parsed(archive.read(links_part(part))).iterfind("{*}Relationship")
    ]


def workbook_part(archive: ZipFile) -> str:
    return next((link.part for link in links(archive, "") if link.kind == "officeDocument"), "xl/workbook.xml")


def link_id(element: Element) -> str:
    return next((str(value) for key, value in element.attrib.items() if str(key).endswith("}id")), "")


def sheet_parts(archive: ZipFile) -> list[SheetPart]:
    book = workbook_part(archive)
    parts = {link.id: link.part for link in links(archive, book) if link.kind == "worksheet"}
    sheets = parsed(archive.read(book)).iterfind("{*}sheets/{*}sheet")
    return [SheetPart(sheet.get("name", ""), parts[link_id(sheet)]) for sheet in sheets if link_id(sheet) in parts]


def without_empty_cells(sheet: bytes) -> bytes:
    return _EMPTY_ROW.sub(b"", _EMPTY_CELL.sub(b"", sheet))
