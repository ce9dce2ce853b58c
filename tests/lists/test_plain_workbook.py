"""A new workbook, read back by openpyxl."""

import io
from datetime import date, datetime, time, timedelta

import openpyxl

from advisor.jobs.batch.plain_workbook import plain_workbook


def test_every_kind_of_cell_comes_back_as_it_was_written():
    cells = [" <a> & 'b' ", "=1+1", 3, 2.5e-7, True, None, datetime(2024, 2, 29, 8, 30), time(6), timedelta(hours=30)]
    with plain_workbook(out := io.BytesIO()) as book:
        sheet = book.add_table(["Part", "verdict"], labels=["Urteil"])
        sheet.append([*cells, date(2024, 3, 1), float("nan"), "a\x00b"], number=4, hidden=True)
    sheet = openpyxl.load_workbook(out)["Bearings"]
    assert [cell.value for cell in sheet[4]] == [*cells, datetime(2024, 3, 1), None, "a b"]
    assert sheet["B4"].data_type == "s" and sheet.row_dimensions[4].hidden and not sheet.row_dimensions[1].hidden
    assert (sheet["B1"].value, sheet["B1"].number_format, sheet.freeze_panes) == ("verdict", '"Urteil ("@")"', "A2")
    assert sheet["A1"].font.bold and not sheet["A4"].font.bold


def test_sheet_names_are_made_valid_and_distinct():
    with plain_workbook(out := io.BytesIO()) as book:
        for title in ("", 'A/B & "C"', "x" * 40, "X" * 35):
            book.add_sheet(title, {})
    assert openpyxl.load_workbook(out).sheetnames == ["Sheet", 'A B & "C"', "x" * 31, "X" * 30 + "1"]
