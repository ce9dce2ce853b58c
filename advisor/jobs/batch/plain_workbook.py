"""Writes a new XLSX workbook row by row.

The rows wait in temporary files that have no name. openpyxl's writer names its files, which outlive a killed process.
"""

import math
import re
import shutil
import tempfile
from collections.abc import Iterator, Mapping, Sequence
from contextlib import ExitStack, contextmanager
from datetime import date, datetime, time, timedelta
from html import escape
from itertools import chain, count
from pathlib import Path
from typing import IO, Any, NamedTuple
from zipfile import ZIP64_LIMIT, ZIP_DEFLATED, ZipFile

from advisor.intake.lists.cells import column_letter
from advisor.jobs.batch.output import column_width, labelled_format, sheet_text

FIRST_CUSTOM_FORMAT = 164
SPREADSHEET_TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml"
_SCHEMAS = "http://schemas.openxmlformats.org"
_MAIN, _LINKS = f"{_SCHEMAS}/spreadsheetml/2006/main", f"{_SCHEMAS}/officeDocument/2006/relationships"
_DECLARATION = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n'
_FROZEN_FIRST_ROW = '<pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/>'
_TIME_FORMATS = {datetime: "yyyy-mm-dd h:mm:ss", date: "yyyy-mm-dd", time: "h:mm:ss", timedelta: "[hh]:mm:ss"}
_LONGEST_SHEET_NAME = 31


class _CellStyle(NamedTuple):
    bold: bool = False
    number_format: str = ""


class PlainSheet:
    """Rows are appended from top to bottom."""

    def __init__(self, file: IO[bytes], styles: dict[_CellStyle, int]) -> None:
        self.file, self._styles, self._last_row = file, styles, 0

    def append(
        self,
        cells: Sequence[Any],
        *,
        bold: bool = False,
        number: int | None = None,
        hidden: bool = False,
        labels: Mapping[int, str] = {},
    ) -> None:
        self._last_row = number or self._last_row + 1
        xml = "".join(self._cell(at, value, bold, labels.get(at)) for at, value in enumerate(cells))
        self.file.write(f'<row r="{self._last_row}" hidden="{hidden:d}">{xml}</row>'.encode())

    def _cell(self, column: int, value: Any, bold: bool, label: str | None) -> str:
        if value in (None, "") or (isinstance(value, float) and not math.isfinite(value)):
            return ""
        if isinstance(value, bool):
            kind, style, content = "b", _CellStyle(), f"<v>{value:d}</v>"
        elif isinstance(value, int | float):
            kind, style, content = "n", _CellStyle(), f"<v>{value}</v>"
        elif type(value) in _TIME_FORMATS:
            from openpyxl.utils.datetime import to_excel  # slow to import, and few lists hold dates

            days = to_excel(value)  # type: ignore[no-untyped-call]
            kind, style, content = "n", _CellStyle(False, _TIME_FORMATS[type(value)]), f"<v>{days}</v>"
        else:
            kind, style = "inlineStr", _CellStyle(bold, labelled_format(label) if label else "")
            content = f'<is><t xml:space="preserve">{escape(sheet_text(str(value)))}</t></is>'
        style_id = self._styles.setdefault(style, len(self._styles))
        return f'<c r="{column_letter(column)}{self._last_row}" t="{kind}" s="{style_id}">{content}</c>'


class PlainWorkbook:
    def __init__(self, open_files: ExitStack) -> None:
        self._open_files = open_files
        self._sheets: dict[str, PlainSheet] = {}
        self._styles = {_CellStyle(): 0}

    def add_sheet(self, title: str, widths: Mapping[int, float], *, freeze_first_row: bool = False) -> PlainSheet:
        file = self._open_files.enter_context(tempfile.TemporaryFile())  # noqa: SIM115
        view = f'<sheetView workbookViewId="0">{_FROZEN_FIRST_ROW if freeze_first_row else ""}</sheetView>'
        columns = "".join(
            f'<col min="{at + 1}" max="{at + 1}" width="{width}" customWidth="1"/>'
            for at, width in sorted(widths.items())
        )
        head = f"<sheetViews>{view}</sheetViews>" + (columns and f"<cols>{columns}</cols>")
        file.write(f'{_DECLARATION}<worksheet xmlns="{_MAIN}">{head}<sheetData>'.encode())
        sheet = self._sheets[self._free_name(title)] = PlainSheet(file, self._styles)
        return sheet

    def add_table(self, headings: Sequence[str], labels: Sequence[str] = ()) -> PlainSheet:
        """A sheet that starts with these headings. The `labels` are those of the last ones."""
        label_at = dict(enumerate(labels, start=len(headings) - len(labels)))
        widths = {at: column_width(heading, label_at.get(at, "")) for at, heading in enumerate(headings)}
        sheet = self.add_sheet("Bearings", widths, freeze_first_row=True)
        sheet.append(headings, bold=True, labels=label_at)
        return sheet

    def _free_name(self, title: str) -> str:
        name, taken = re.sub(r"[\\*?:/\[\]]", " ", sheet_text(title)) or "Sheet", set(map(str.casefold, self._sheets))
        names = (name[: _LONGEST_SHEET_NAME - len(ending)] + ending for ending in chain([""], map(str, count(1))))
        return next(each for each in names if each.casefold() not in taken)

    def save(self, out: Path | IO[bytes]) -> None:
        with ZipFile(out, "w", ZIP_DEFLATED) as archive:
            for name, xml in (_package_parts([*self._sheets]) | {"xl/styles.xml": _styles([*self._styles])}).items():
                archive.writestr(name, _DECLARATION + xml)
            for number, sheet in enumerate(self._sheets.values(), start=1):
                sheet.file.write(b"</sheetData></worksheet>")
                is_huge = sheet.file.tell() > ZIP64_LIMIT
                sheet.file.seek(0)
                with archive.open(f"xl/worksheets/sheet{number}.xml", "w", force_zip64=is_huge) as member:
                    shutil.copyfileobj(sheet.file, member)


@contextmanager
def plain_workbook(out: Path | IO[bytes]) -> Iterator[PlainWorkbook]:
    """Nothing is written to `out` unless the block ends without an error."""
    with ExitStack() as open_files:
        yield (book := PlainWorkbook(open_files))
        book.save(out)


def _package_parts(sheet_names: Sequence[str]) -> dict[str, str]:
    """The workbook's list of sheets, and the parts that say where everything is."""
    numbered = list(enumerate(sheet_names, start=1))
    parts = {f"worksheets/sheet{number}.xml": "worksheet" for number, _ in numbered} | {"styles.xml": "styles"}
    types = "".join(
        f'<Override PartName="/xl/{part}" ContentType="{SPREADSHEET_TYPE}.{kind}+xml"/>'
        for part, kind in (parts | {"workbook.xml": "sheet.main"}).items()
    )
    sheets = "".join(f'<sheet name="{escape(name)}" sheetId="{n}" r:id="rId{n}"/>' for n, name in numbered)
    return {
        "[Content_Types].xml": f'<Types xmlns="{_SCHEMAS}/package/2006/content-types">'
        '<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>'
        f'<Default Extension="xml" ContentType="application/xml"/>{types}</Types>',
        "_rels/.rels": _relationships({"xl/workbook.xml": "officeDocument"}),
        "xl/_rels/workbook.xml.rels": _relationships(parts),
        "xl/workbook.xml": f'<workbook xmlns="{_MAIN}" xmlns:r="{_LINKS}">'
        f"<bookViews><workbookView/></bookViews><sheets>{sheets}</sheets></workbook>",
    }


def _relationships(kind_by_part: Mapping[str, str]) -> str:
    links = "".join(
        f'<Relationship Id="rId{number}" Type="{_LINKS}/{kind}" Target="{part}"/>'
        for number, (part, kind) in enumerate(kind_by_part.items(), start=1)
    )
    return f'<Relationships xmlns="{_SCHEMAS}/package/2006/relationships">{links}</Relationships>'


def _styles(styles: Sequence[_CellStyle]) -> str:
    codes = dict(zip(dict.fromkeys(s.number_format for s in styles if s.number_format), count(FIRST_CUSTOM_FORMAT)))
    formats = "".join(f'<numFmt numFmtId="{number}" formatCode="{escape(code)}"/>' for code, number in codes.items())
    cells = "".join(
        f'<xf numFmtId="{codes.get(code, 0)}" fontId="{bold:d}" xfId="0" applyNumberFormat="1" applyFont="1"/>'
        for bold, code in styles
    )
    font = '<sz val="11"/><name val="Calibri"/>'
    # Excel refuses a workbook without these two fills and the one border.
    return (
        f'<styleSheet xmlns="{_MAIN}">{formats and f"<numFmts>{formats}</numFmts>"}'
        f"<fonts><font>{font}</font><font><b/>{font}</font></fonts>"
        '<fills><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill></fills>'
        '<borders><border/></borders><cellStyleXfs><xf numFmtId="0" fontId="0"/></cellStyleXfs>'
        f'<cellXfs>{cells}</cellXfs><cellStyles><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles>'
        "</styleSheet>"
    )
