"""Tells a file's format by its content, and opens it within the stated limits or says what it is."""

import re
from pathlib import Path
from zipfile import ZipFile

from advisor.common.errors import InputError, excerpt
from advisor.common.limits import MAX_LIST_BYTES, MAX_UNPACKED_BYTES
from advisor.intake.lists.cells import Book
from advisor.intake.lists.text_file import text_book

_MIB = 1024 * 1024
_ZIP, _OLD_OFFICE = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"
_ENCRYPTED = "EncryptedPackage".encode("utf-16-le")
_BY_START = {
    rb"%PDF": "PDF",
    rb"\x89PNG|\xff\xd8\xff|GIF8": "PNG / JPEG / GIF",
    rb"\x1f\x8b|7z\xbc\xaf|Rar!": "GZIP / 7Z / RAR",
    rb"\{\\rtf": "RTF",
    rb"SQLite format": "SQLite",
    rb"PAR1\x15": "Parquet",
    rb"\s*(<!doctype html|<html|<table|<meta|<head|<style|MIME-Version:|<\?xml[^>]*>\s*<(!doctype )?html)": "HTML",
    rb"\s*<\?xml": "XML",
    rb'\s*(\{\s*"|\[\s*[\[{])': "JSON",
}
_BY_MEMBER = {"xl/workbook.bin": "XLSB", "word/": "DOCX", "ppt/": "PPTX", "Index/": "Apple Numbers"}


def open_book(path: Path) -> Book:
    try:
        if path.stat().st_size > MAX_LIST_BYTES:
            raise InputError.of("file", "batch.too_large", limit=MAX_LIST_BYTES // _MIB)
        with path.open("rb") as file:
            start = file.read(1024)
        if start.startswith((_ZIP, _OLD_OFFICE)):
            return _workbook(path, zipped=start.startswith(_ZIP))
        plain = start.replace(b"\0", b"").removeprefix(b"\xef\xbb\xbf").removeprefix(b"\xff\xfe")
        if name := next((name for mark, name in _BY_START.items() if re.match(mark, plain, re.I)), None):
            raise _other_format(name)
        return text_book(path)
    except OSError as error:
        raise InputError.of("file", "input.unreadable", path=excerpt(path, 200), detail=error.strerror) from None


def _other_format(name: str) -> InputError:
    return InputError.of("file", "batch.other_format", format=name)


def _workbook(path: Path, *, zipped: bool) -> Book:
    try:
        return _zipped(path) if zipped else _old_excel(path)
    except InputError:
        raise
    except Exception:  # a damaged file can make the zip, XML and XLS parsers raise anything
        raise InputError.of("file", "batch.not_a_workbook") from None


def _old_excel(path: Path) -> Book:
    from advisor.intake.lists.xls import xls_book

    content = path.read_bytes()
    if _ENCRYPTED in content:
        raise InputError.of("file", "batch.has_password")
    if "WordDocument".encode("utf-16-le") in content and "Workbook".encode("utf-16-le") not in content:
        raise _other_format("DOC")
    return xls_book(path)


def _zipped(path: Path) -> Book:
    from advisor.intake.lists.ods import ods_book
    from advisor.intake.lists.xlsx import xlsx_book

    with ZipFile(path) as archive:
        if sum(member.file_size for member in archive.infolist()) > MAX_UNPACKED_BYTES:
            raise InputError.of("file", "batch.unpacks_too_large", limit=MAX_UNPACKED_BYTES // _MIB)
        members = archive.namelist()
        for start, name in _BY_MEMBER.items():
            if any(member.startswith(start) for member in members):
                raise _other_format(name)
        if "[Content_Types].xml" in members:
            return xlsx_book(archive)
        if "content.xml" not in members:
            raise _other_format("ZIP")
        if b"<office:spreadsheet" not in archive.read("content.xml"):
            raise _other_format("OpenDocument (ODT, ODP)")
        return ods_book(archive)
