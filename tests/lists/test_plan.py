"""Tables, headings, units and the decimal mark, as planners and designers write them."""

import datetime

import pytest
from openpyxl.comments import Comment

import advisor
from tests.lists.files import BUSH, HEADINGS, old_workbook, open_document, open_workbook, saved, with_sheets, workbook
from tests.support import faults

# 30 kN on 400 mm² at 50 rpm is pv 3.9, against P10's 1.8. Read as 30 N it would be suitable.
OVERLOADED = {"radial_load_n": 30_000, "speed_rpm": 50}
UNIT_ELSEWHERE = {
    "in the heading": f"Part,F [kN],n [U/min]\n{BUSH},30,50\n",
    "after symbols": f"Part;Fr [kN];n / min-1\n{BUSH};30;50\n",
    "in a column": f"Part,Load,Unit,Speed (rpm)\n{BUSH},30,kN,50\n",
    "in a column with no heading": f"Part,Load,,Speed (rpm)\n{BUSH},30,kN,50\n",
    "in a row above": f",kN,rpm\nPart,Load,Speed\n{BUSH},30,50\n",
    "in a row below, with “in”": f"Part,Load,Speed\n,in kN,in rpm\n{BUSH},30,50\n",
    "under a row of symbols": f"Teil;Radiallast;Drehzahl\n;Fr;n\n;[kN];[1/min]\n{BUSH};30;50\n",
    "in a title": f"All loads in kN\nPart,Load,Speed (rpm)\n{BUSH},30,50\n",
    "in a footnote": f"Part,Load,Speed (rpm)\n{BUSH},30,50\n\nAll loads in kN\n",
    "in a footnote of two cells": f"Part,Load,Speed (rpm)\n{BUSH},30,50\nUnits,kN\n",
    "on a sheet of notes": with_sheets(List=[HEADINGS, [BUSH, 30, 50]], Notes=[["All loads in kN"]]),
    "in two languages": f"Teil;Radiallast [kN];Drehzahl [1/min]\nPart;Radial load [kN];Speed [rpm]\n{BUSH};30;50\n",
    "in a group's heading": workbook(
        [["Part", "Loads [kN]", None, "Speed"], [None, "Fr", "Fa"], [BUSH, 30, None, 50]], merged=["B1:C1"]
    ),
    "in the format": workbook([HEADINGS, [BUSH, 30, 50]], formats={"B2": '0.0 "kN"'}),
    "in the format, escaped": workbook([HEADINGS, [BUSH, 30, 50]], formats={"B2": r"#,##0\ \k\N"}),
    "in the format of an XLS": old_workbook([HEADINGS, [BUSH, 30, 50]], formats={(1, 1): '0.0 "kN"'}),
    "in the cell of an ODS": open_document([HEADINGS, [BUSH, "30 kN", 50]]),
}


@pytest.mark.parametrize("content", UNIT_ELSEWHERE.values(), ids=UNIT_ELSEWHERE)
def test_a_unit_is_read_wherever_it_stands(duties, run, content):
    assert duties(content) == [OVERLOADED]
    assert [row["verdict"] for row in run(content) if row["verdict"] != "skipped"] == ["unsuitable"]


SWING = ["Part", "Radial load", "Swing", "Cycles"]
READINGS = {
    "± in the heading": (f"Part,Load,Swing angle ±\n{BUSH},1,30\n", "swing_deg", 60),
    "±° in the heading": (f"Teil;Last;Schwenkwinkel ±°\n{BUSH};1;30\n", "swing_deg", 60),
    "± in the format": (workbook([SWING, [BUSH, 1, 30, 20]], formats={"C2": '"±"0"°"'}), "swing_deg", 60),
    "inch mark in the heading": ('"Shaft dia """,Load,Speed\n1,300,50\n', "shaft_diameter_mm", 25.4),
    "inch mark in the format": (
        workbook([["Shaft diameter", "Load"], [2, 30]], formats={"A2": r"0.000\""}),
        "shaft_diameter_mm",
        50.8,
    ),
    "tonnes in a row of their own": (f"Part,Load,Motion\n,t,\n{BUSH},3,static\n", "radial_load_n", 3000 * 9.80665),
    "tonnes after “in”": (f"Part,Radial load (N),Axial load in t\n{BUSH},1,2\n", "axial_load_n", 2000 * 9.80665),
    "per hour": (f"Part,Load,Swing,Cycles\n,kN,°,1/h\n{BUSH},3,60,30\n", "cycles_per_min", 0.5),
    "label, symbol and unit": (f"Part,Last [kN],Temperatur T [°C]\n{BUSH},3,300\n", "temperature_c", 300),
    "max under a merged heading": (
        workbook(
            [["Part", "Load", "Temperature [°C]", None], [None, None, "min", "max"], [BUSH, 1, -20, 300]], ["C1:D1"]
        ),
        "temperature_c",
        300,
    ),
    "a title block's temperature": (f"Temperature:,120 °C\n\nPart,Load,Speed\n{BUSH},1,5\n", "temperature_c", 120),
    "Excel's quoted text": (f'Part,Load\n"=""{BUSH}""","=""300"""\n', "radial_load_n", 300),
    "a price proves the comma": (f"Teil;Radiallast [N];Preis\n{BUSH};12.000;1,50\n", "radial_load_n", 12_000),
}


@pytest.mark.parametrize(("content", "field", "value"), READINGS.values(), ids=READINGS)
def test_a_cell_is_read_as_its_author_meant_it(duties, content, field, value):
    (duty,) = duties(content)
    assert duty[field] == pytest.approx(value)


def test_a_cell_merged_downwards_holds_for_each_row(duties):
    rows = [[*HEADINGS, "Temperature"], [BUSH, 300, 50, 300], ["PAP 2530 P10", 300, 50]]
    assert [duty["temperature_c"] for duty in duties(workbook(rows, ["D2:D3"]))] == [300, 300]


def test_each_table_of_a_sheet_has_its_own_units(duties):
    content = f"Part,Radial load (N),Speed\n{BUSH},300,50\n\nPart,Speed,Radial load (kN)\n{BUSH},50,30\n"
    assert duties(content) == [{"radial_load_n": 300, "speed_rpm": 50}, OVERLOADED]


def test_one_odd_cell_does_not_set_the_decimal_mark(run, duties):
    (row,) = run(f"Teil;Radiallast [N];Drehzahl;Ra\n{BUSH};12.000;50;0.4\n")
    assert row["verdict"] == "error" and "ambiguous" in row["error"]
    rest = "".join(f"{BUSH};300,{tenths};50;0,3\n" for tenths in range(1, 6))
    assert duties(f"Teil;Radiallast [N];Drehzahl;Ra\n{BUSH};12.000;50;\n{rest}")[0]["radial_load_n"] == 12_000


@pytest.mark.parametrize(
    ("cell", "complaint"),
    [
        ("=250+50", "no saved value"),
        ("#N/A", "no value"),
        ('"', "no value"),
        ("tbd", "not a number"),
        ("-20/300", "two values"),
        (datetime.datetime(2026, 8, 20), "date"),
    ],
)
def test_a_cell_that_was_not_read_is_never_a_default(run, cell, complaint):
    (row,) = run(workbook([[*HEADINGS, "Temperature"], [BUSH, 300, 50, cell]]))
    assert row["verdict"] == "error" and row["error"].startswith("Temperature: ") and complaint in row["error"]


@pytest.mark.parametrize(
    ("heading", "cell"),
    [
        ("Stoß [kN]", "40"),
        ("Ofen [°C]", "300"),
        ("Fmax", "30000"),
        ("Service factor", "3"),
        ("Bemerkung", "läuft in Wasser"),
    ],
)
def test_what_looks_like_duty_and_is_not_understood_marks_its_rows(run, heading, cell):
    content = f"Part,Load,Speed,{heading}\n{BUSH},300,50,{cell}\n{BUSH},300,50,\n"
    marked, clear = run(content)
    assert (marked["verdict"], clear["verdict"]) == ("error", "suitable") and "--column" in marked["error"]
    assert run(content, columns={heading: "ignore"})[0]["verdict"] == "suitable"


@pytest.mark.parametrize("column", ["F1=radial_load_n:kN", "B=radial_load_n:kN", "f1=Radiallast:kN"])
def test_the_user_maps_a_column(duties, column):
    assert duties(f"Part,F1,Speed\n{BUSH},30,50\n", [column]) == [OVERLOADED]


@pytest.mark.parametrize(
    ("options", "field", "mend"),
    [
        ({"columns": "Force"}, "column", "HEADING=FIELD"),
        ({"columns": "Radial load=radial_lod_n"}, "column", "radial_load_n"),
        ({"columns": "Kraft=radial_load_n"}, "column", "Radial load"),
        ({"sheet": "Line 3"}, "sheet", "Sheet"),
    ],
)
def test_a_faulty_correction_says_what_there_is(run, options, field, mend):
    assert mend in faults(run, workbook([HEADINGS, [BUSH, 300, 50]]), **options)[field]


LINES = with_sheets(
    Cover=[["Project", "X"], ["Part", "Conveyor 7"]],
    One=[HEADINGS, [BUSH, 300, 50]],
    Two=[["Line 2"], [], HEADINGS, [BUSH, 30_000, 50]],
)


def test_every_sheet_with_a_table_is_read_and_the_others_are_named(run, source, tmp_path):
    assert [row["verdict"] for row in run(LINES)] == ["suitable", "unsuitable"]
    summary = advisor.batch(source(LINES), tmp_path / "out.csv")
    assert [(sheet.name, sheet.read) for sheet in summary.sheets] == [("Cover", False), ("One", True), ("Two", True)]


def test_the_user_chooses_sheets(run):
    assert [row["verdict"] for row in run(LINES, sheet="two")] == ["unsuitable"]


def test_a_late_row_is_not_taken_for_the_heading(run):
    rows = [f"{number},Bracket,,Machined" for number in range(1, 39)]
    answered = run("\n".join(["PN,Part Name,Supplier PN,Type", *rows, "39,Shaft,,Part", f"40,Bush,{BUSH},Bearing"]))
    assert [row["verdict"] for row in answered] == ["skipped"] * 39 + ["not_checked"]


TABLE = f"Part;Load [N];Speed [rpm]\n{BUSH};300;100\n"


@pytest.mark.parametrize(
    ("content", "temperatures"),
    [
        (f"Temperature: 20 °C\n{TABLE}\nTemperature: 300 °C\n{TABLE}", [20, 300]),
        (f"T = 300 °C\n{TABLE}", [300]),
        (f"Projekt 4711, Temperatur: 300 °C, Medium: Luft\n{TABLE}", [300]),
        (f"{TABLE}\nBetriebstemperatur: 300 °C\n", [300]),
        (f"{TABLE}Temperatur;300 °C\n{BUSH};300;100\n", [None, 300]),
    ],
)
def test_a_note_gives_its_value_to_its_rows(duties, content, temperatures):
    assert [duty.get("temperature_c") for duty in duties(content)] == temperatures


def commented(text):
    book = open_workbook([HEADINGS, [BUSH, 300, 50]])
    book.active["B2"].comment = Comment(text, "")
    return saved(book)


@pytest.mark.parametrize(
    "content",
    [
        f"Alle Lager laufen bei 300 °C\n{TABLE}",
        f"Umgebung: Salzsäure\n{TABLE}",
        f"{TABLE}Ofenbereich 300 °C\n",
        workbook([[*HEADINGS, None, "Ofen", "300 °C"], [BUSH, 300, 50]]),
        with_sheets(List=[HEADINGS, [BUSH, 300, 50]], Notes=[["Temperature", "300 °C"]]),
        commented("up to 30 kN in a jam"),
    ],
    ids=["title", "label", "footnote", "beside the heading", "other sheet", "comment"],
)
def test_a_note_that_was_not_read_is_held_against_the_rows(run, content):
    row = run(content)[0]
    assert row["verdict"] == "conditional" and "was not read" in row["reasons"]


def test_a_note_that_says_nothing_of_the_duty_costs_nothing(run):
    assert run(f"Bearing loads of the oil pump, rev. 3\n{TABLE}Checked: 3 March\n")[0]["verdict"] == "suitable"


@pytest.mark.parametrize(
    "content",
    [
        f"Part;Load;Speed\n{BUSH};30 kN;50\n{BUSH};30;50\n",
        f"Part;Load;Unit;Speed\n{BUSH};30;kN;50\n{BUSH};30;;50\n",
        workbook([HEADINGS, [BUSH, 30, 50], [BUSH, 30, 50]], formats={"B2": "0 [$kN]"}),
    ],
    ids=["in the cell", "in a column", "in the format"],
)
def test_a_bare_number_among_kilonewtons_is_not_taken_for_newtons(run, content):
    stated, bare = run(content)
    assert (stated["verdict"], bare["verdict"]) == ("unsuitable", "error") and "kN" in bare["error"]


@pytest.mark.parametrize(
    ("heading", "cell", "field", "value"),
    [
        ("Zyklen/s", "10", "cycles_per_min", 600),
        ("Hübe/min", "10", "cycles_per_min", 10),
        ("Standzeit [h]", "5000", "required_life_h", 5000),
        ("Welle", "C45", "shaft_material", "steel"),
        ("Welle", "20", "shaft_diameter_mm", 20),
        ("Gehäuse", "PA6", "housing_material", "plastic"),
        ("Rauheit", "Ra 0,4", "shaft_ra_um", 0.4),
    ],
)
def test_everyday_headings(duties, heading, cell, field, value):
    assert duties(f"Part;Load;{heading}\n{BUSH};300;{cell}\n")[0][field] == value
