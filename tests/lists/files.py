"""Small spreadsheets, written with other libraries than the ones that read them."""

import io

import openpyxl
import xlwt
from odf.opendocument import OpenDocumentSpreadsheet
from odf.table import Table, TableCell, TableRow
from odf.text import P

HEADINGS = ["Part", "Radial load", "Speed"]
BUSH = "PAP 2020 P10"


def saved(book):
    book.save(content := io.BytesIO())
    return content.getvalue()


def open_workbook(rows, merged=(), formats=None):
    book = openpyxl.Workbook()
    for row in rows:
        book.active.append(row)
    for cells in merged:
        book.active.merge_cells(cells)
    for cell, code in (formats or {}).items():
        book.active[cell].number_format = code
    return book


def workbook(rows, merged=(), formats=None):
    return saved(open_workbook(rows, merged, formats))


def with_sheets(**sheets):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
    return saved(book)


def old_workbook(rows, formats=None):
    book = xlwt.Workbook()
    sheet = book.add_sheet("List")
    for number, row in enumerate(rows):
        for column, value in enumerate(row):
            code = (formats or {}).get((number, column), "General")
            sheet.write(number, column, value, xlwt.easyxf(num_format_str=code))
    return saved(book)


def open_document(rows):
    book, table = OpenDocumentSpreadsheet(), Table(name="List")
    for row in rows:
        table.addElement(line := TableRow())
        for value in row:
            cell = (
                TableCell(valuetype="string") if isinstance(value, str) else TableCell(valuetype="float", value=value)
            )
            cell.addElement(P(text=str(value)))
            line.addElement(cell)
    book.spreadsheet.addElement(table)
    return saved(book)
