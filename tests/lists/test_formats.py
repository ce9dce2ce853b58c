"""File formats and code pages in, and the user's own workbook out."""

import csv
import datetime
import io
import zipfile

import openpyxl
import pytest
from openpyxl.chart import BarChart, Reference
from openpyxl.styles import PatternFill

import advisor
from advisor.model.batch import ADDED_COLUMNS
from tests.lists.files import BUSH, HEADINGS, old_workbook, open_document, open_workbook, saved, with_sheets, workbook
from tests.support import faults

ROWS = [HEADINGS, [BUSH, 300, 50], [BUSH, 30_000, 50]]
CSV = "Part,Radial load,Speed\nPAP 2020 P10,300,50\nPAP 2020 P10,30000,50\n"


@pytest.mark.parametrize("write", [workbook, old_workbook, open_document])
def test_each_workbook_format_is_read(run, write):
    assert [row["verdict"] for row in run(write(ROWS))] == ["suitable", "unsuitable"]


@pytest.mark.parametrize(
    ("encoding", "text"),
    [
        ("cp1252", "Führung für Förderer, groß"),
        ("cp850", "Führung für Förderer, groß"),
        ("cp1250", "Tuleja ślizgowa, łożysko wałka napędowego przenośnika"),
        ("cp1251", "Втулка скольжения приводного вала конвейера"),
    ],
)
def test_text_in_other_code_pages_is_kept(run, encoding, text):
    assert run(f"Part;Name\n{BUSH};{text}\n".encode(encoding))[0]["Name"] == text


def zipped(member):
    with zipfile.ZipFile(content := io.BytesIO(), "w") as archive:
        archive.writestr(member, "")
    return content.getvalue()


@pytest.mark.parametrize(
    ("content", "name"),
    [
        ("<html><table><tr><td>Part", "HTML"),
        ('<?xml version="1.0"?><Workbook>', "XML"),
        ("%PDF-1.7", "PDF"),
        (zipped("xl/workbook.bin"), "XLSB"),
        (zipped("word/document.xml"), "DOCX"),
    ],
)
def test_another_format_is_named(run, content, name):
    assert name in faults(run, content)["file"]


def test_a_stray_cell_is_named(run):
    book = open_workbook(ROWS)
    book.active["XFD3"] = "x"
    assert "XFD3" in faults(run, saved(book))["file"]


def test_empty_rows_and_cells_count_against_no_limit(source, tmp_path):
    book = open_workbook(ROWS)
    book.active["XFD1000000"].fill = PatternFill("solid", fgColor="FFFF00")
    for content in saved(book), CSV + "\n" * 300_000:
        assert advisor.batch(source(content), tmp_path / "out.xlsx").rows == 2


def styled():
    rows = [
        ["Conveyor 7, rev C"],
        ["Pos", *HEADINGS, "Scrap", "Due", "Total"],
        [10, BUSH, 300, 50, 0.1, datetime.date(2026, 3, 1), "=A3*2"],
        [20, BUSH, 30_000, 50],
    ]
    book = open_workbook(rows, merged=["A1:D1"], formats={"E3": "0%", "F3": "dd.mm.yyyy"})
    sheet = book.active
    sheet.title, sheet.auto_filter.ref, sheet.freeze_panes = "BOM", "A2:G4", "A3"
    sheet["B3"].fill = PatternFill("solid", fgColor="FFFF00")
    sheet.row_dimensions[4].hidden = True
    (chart := BarChart()).add_data(Reference(sheet, min_col=3, min_row=3, max_row=4))
    book.create_sheet("Notes").add_chart(chart)
    book["Notes"]["A1"] = "Ask the supplier"
    return saved(book)


def test_the_workbook_comes_back_as_it_was_with_our_columns_and_a_summary(source, tmp_path):
    advisor.batch(source(styled()), tmp_path / "out.xlsx")
    before, after = openpyxl.load_workbook(io.BytesIO(styled())), openpyxl.load_workbook(tmp_path / "out.xlsx")
    assert after.sheetnames == ["BOM", "Notes", "Bearing advisor"]
    for cell in (cell for sheet in before for row in sheet for cell in row):
        kept = after[cell.parent.title][cell.coordinate]
        assert (kept.value, kept.number_format, kept.fill.fgColor) == (
            cell.value,
            cell.number_format,
            cell.fill.fgColor,
        )
    sheet = after["BOM"]
    assert tuple(cell.value for cell in sheet[2][7:]) == ADDED_COLUMNS
    assert (sheet["H3"].value, sheet["H4"].value, sheet.row_dimensions[4].hidden) == ("suitable", "unsuitable", True)
    assert sheet.auto_filter.ref.startswith("A2:") and sheet.freeze_panes == "A3" and "A1:D1" in sheet.merged_cells
    assert "xl/charts/chart1.xml" in zipfile.ZipFile(tmp_path / "out.xlsx").namelist()


def test_numbers_from_a_text_file_are_numbers_in_the_workbook(run):
    (row,) = run(f"Pos,Part,Qty,Load,Speed\n0010,{BUSH},2,300.5,500\n")
    assert (row["Pos"], row["Qty"], row["Load"]) == ("0010", 2, 300.5)


def test_a_workbook_too_large_to_keep_comes_back_plain_and_says_so(source, tmp_path, monkeypatch):
    monkeypatch.setattr("advisor.jobs.batch.result_files.MAX_KEPT_WORKBOOK_BYTES", 100)
    summary = advisor.batch(source(workbook(ROWS)), tmp_path / "out.xlsx")
    assert any("formats" in note for note in summary.notes)
    assert openpyxl.load_workbook(tmp_path / "out.xlsx").worksheets[0]["D3"].value == "unsuitable"


@pytest.mark.parametrize("kind", ["csv", "xlsx"])
@pytest.mark.parametrize(
    "content",
    [
        styled(),
        old_workbook(ROWS),
        f"All loads in kN\nPart;Load;Speed\n{BUSH};0,3;50\n{BUSH};30;50\n",
        workbook(
            [
                ["Part", "Load [kN]", None, "Speed"],
                [None, "radial", "axial"],
                [BUSH, 0.3, None, 50],
                [BUSH, 30, None, 50],
            ],
            merged=["B1:C1"],
        ),
    ],
    ids=["XLSX", "XLS", "CSV with a title", "two rows of headings"],
)
def test_our_output_reads_back_as_input(source, tmp_path, content, kind):
    advisor.batch(source(content), tmp_path / f"first.{kind}")
    advisor.batch(tmp_path / f"first.{kind}", tmp_path / "second.csv")
    text = (tmp_path / "second.csv").read_text("utf-8-sig")
    headings, *rows = csv.reader(text.splitlines(), delimiter=";" if ";verdict" in text else ",")
    assert [heading for heading in headings if heading.startswith("verdict")] == ["verdict"]
    verdicts = [row[headings.index("verdict")] for row in rows]
    assert [each for each in verdicts if each != "skipped"] == ["suitable", "unsuitable"]


def test_a_sheet_of_theirs_with_our_name_is_kept_and_answered(source, tmp_path):
    summary = advisor.batch(source(with_sheets(**{"Bearing advisor": ROWS})), tmp_path / "out.xlsx")
    book = openpyxl.load_workbook(tmp_path / "out.xlsx")
    assert (summary.rows, book.sheetnames) == (2, ["Bearing advisor", "Bearing advisor 2"])


def test_edited_output_gets_new_answers_in_place_of_the_old(source, tmp_path):
    advisor.batch(source(workbook(ROWS)), tmp_path / "first.xlsx")
    book = openpyxl.load_workbook(tmp_path / "first.xlsx")
    sheet = book.worksheets[0]
    sheet.delete_cols(len(HEADINGS) + 1 + ADDED_COLUMNS.index("assumptions"))
    sheet.insert_cols(5)
    sheet["E1"], sheet["E2"], sheet["B2"] = "Buyer", "Purchasing", 30_000
    advisor.batch(source(saved(book)), tmp_path / "second.xlsx")
    headings, first, _ = openpyxl.load_workbook(tmp_path / "second.xlsx").worksheets[0].values
    assert sorted(headings) == sorted([*HEADINGS, "Buyer", *ADDED_COLUMNS])
    assert first[3:5] == ("unsuitable", "Purchasing")
