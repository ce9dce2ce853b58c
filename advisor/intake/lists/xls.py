"""Reads Excel's old binary format. xlrd gives the number formats, in which a unit may stand."""

from io import StringIO
from pathlib import Path
from typing import Any

import xlrd
from openpyxl.utils.datetime import MAC_EPOCH, WINDOWS_EPOCH

from advisor.intake.lists.cells import Book, Merge, Sheet, is_empty, refuse_past_row_limit, workbook_sheet
from advisor.intake.lists.number_formats import as_formatted


def xls_book(path: Path) -> Book:
    book = xlrd.open_workbook(
        file_contents=path.read_bytes(), formatting_info=True, ragged_rows=True, logfile=StringIO()
    )
    sheets = [_sheet(book, sheet) for sheet in book.sheets()]
    refuse_past_row_limit(sum(1 for sheet in sheets for _ in sheet.rows()))
    return Book("xls", sheets)


def _sheet(book: Any, sheet: Any) -> Sheet:
    values: dict[int, dict[int, Any]] = {}
    for index in range(sheet.nrows):
        for column, cell in enumerate(sheet.row(index)):
            if not is_empty(cell.value):
                values.setdefault(index + 1, {})[column] = _value(book, cell)
    hidden = {index + 1 for index, row in sheet.rowinfo_map.items() if row.hidden}
    merges = [Merge(top + 1, bottom, left, right - 1) for top, bottom, left, right in sheet.merged_cells]
    return workbook_sheet(sheet.name, values, hidden, merges)


def _value(book: Any, cell: Any) -> Any:
    if cell.ctype in (xlrd.XL_CELL_NUMBER, xlrd.XL_CELL_DATE):
        number_format = book.format_map[book.xf_list[cell.xf_index].format_key].format_str or ""
        return as_formatted(float(cell.value), number_format, MAC_EPOCH if book.datemode else WINDOWS_EPOCH)
    if cell.ctype == xlrd.XL_CELL_ERROR:
        return xlrd.error_text_from_code.get(cell.value, "#N/A")
    return bool(cell.value) if cell.ctype == xlrd.XL_CELL_BOOLEAN else cell.value
