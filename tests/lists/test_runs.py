"""A run from end to end: its answers, its output file, its limits and its workers."""

import csv
import io
import zipfile

import openpyxl
import pytest

import advisor
from advisor.common.language import LANGUAGES
from advisor.common.limits import MAX_LIST_BYTES, MAX_ROWS, MAX_UNPACKED_BYTES
from advisor.intake.headers import read_heading
from advisor.model.application import FIELDS
from advisor.model.batch import ADDED_COLUMNS
from advisor.model.fields import field_label
from tests.lists.files import workbook
from tests.support import EXAMPLES, faults

CLEAN = """Pos,part,shaft_diameter_mm,radial_load_n,speed_rpm,medium,lead_free
A,PAP 2020 P10,,1200.5,50,,no
B,,25,2500,12.5,Essigsäure,yes
C,3030DU,,,,,
"""
GERMAN = """Stückliste Förderer;;;;;;

Pos;Bestell-Nr.;Wellendurchmesser [mm];Radiallast (kN);Drehzahl;Medium;Bleifrei
A; pap2020-p10 ;;1,2005;50;;NEIN
;;;;;;
B;;25;2,500;12,5;ESSIGSÄURE;x
C;DU 3030;;;;;
"""
SAVED = {
    "byte-order mark": CLEAN.encode("utf-8-sig"),
    "UTF-16 with tabs": CLEAN.replace(",", "\t").encode("utf-16"),
    "Windows-1252 and CRLF": CLEAN.replace("\n", "\r\n").encode("cp1252"),
    "thousands separators": CLEAN.replace("1200.5", '"1,200.5"').replace("2500", '"2,500"').encode(),
    "separator hint": f"sep=,\n{CLEAN}".encode(),
    "a row of units": GERMAN.replace(" (kN)", "").replace("frei\n", "frei\n;;mm;[kN];1/min;;\n").encode(),
    "units after an empty row": GERMAN.replace(" (kN)", "").replace("frei\n", "frei\n;;\n;;;kN;;;\n").encode(),
    "German Excel": GERMAN.encode("cp1252"),
}


def answers(rows):
    return [[row[name] for name in ADDED_COLUMNS] for row in rows]


def test_each_kind_of_row_gets_its_kind_of_answer(run):
    checked, advised, wet, looked_up, foreign = run((EXAMPLES / "parts-list.csv").read_bytes())
    assert (checked["Note"], checked["verdict"], checked["lead_free_option"]) == (
        "drive side",
        "suitable",
        "EGB2020-E40",
    )
    assert checked["nominal_life_h"] == pytest.approx(1179, rel=0.01)
    assert advised["result_part"].startswith("EGB25") and advised["result_part"].endswith("E50")
    assert wet["verdict"] == "unsuitable" and "water" in wet["reasons"] and "E40" in wet["lead_free_option"]
    assert (looked_up["verdict"], looked_up["contains_lead"]) == ("not_checked", "yes")
    assert "PAP 3030 P14" in looked_up["equivalents"]
    assert (foreign["verdict"], foreign["contains_lead"]) == ("not_checked", "not known")


@pytest.mark.parametrize("content", SAVED.values(), ids=SAVED)
def test_a_saved_file_gives_the_clean_files_answers(run, content):
    clean = run(CLEAN)
    assert [row["error"] for row in clean] == [None] * 3
    assert answers(run(content)) == answers(clean)


def test_a_workbook_gives_the_clean_files_answers(run):
    rows = [["Title"], [], *csv.reader(CLEAN.splitlines())]
    rows[3][3:5] = 1200.5, 50
    assert answers(run(workbook(rows))) == answers(run(CLEAN))


@pytest.mark.parametrize("name", FIELDS)
def test_a_field_is_found_by_its_name_and_by_its_labels(name):
    headings = (name, *map(field_label(name).in_, LANGUAGES))
    assert {read_heading(heading).field for heading in headings} == {name}


@pytest.mark.parametrize(
    ("heading", "field", "unit"),
    [("Radial load (lbf)", "radial_load_n", "lbf"), ("Temp in °F", "temperature_c", "°F"), ("Price (EUR)", None, None)],
)
def test_a_heading_can_carry_a_unit(heading, field, unit):
    assert read_heading(heading)[1:] == (field, unit)


def test_a_bad_row_carries_its_error_and_stops_nothing(run):
    rows = run('part,Load (N),rpm\n2020DU,"1,500",10\n2021DU,5,x\n2020DU,1,500,10\n2020DU,300,10\n')
    assert [row["verdict"] for row in rows] == ["error", "error", "error", "suitable"]
    assert rows[0]["error"].startswith("Load (N): ") and "ambiguous" in rows[0]["error"]
    assert "2020DU" in rows[1]["error"] and "rpm: " in rows[1]["error"]


def test_a_part_of_the_wrong_form_gets_an_option_of_the_right_one(run):
    (row,) = run("part,form,radial_load_n,axial_load_n,speed_rpm\nPAP 2020 P10,strip,300,10,50\n")
    assert row["verdict"] == "unsuitable" and row["lead_free_option"].startswith("EGF20")


def test_cell_text_never_turns_into_a_formula(tmp_path):
    (tmp_path / "in.csv").write_text("=note,part,temperature_c\n=1+1,2020DU,-20\n@SUM(A1),+2020DU,\n")
    for out in "out.csv", "out.xlsx":
        advisor.batch(tmp_path / "in.csv", tmp_path / out)
    rows = list(csv.reader((tmp_path / "out.csv").read_text("utf-8").splitlines()))
    assert [row[:3] for row in rows] == [
        ["'=note", "part", "temperature_c"],
        ["'=1+1", "2020DU", "-20"],
        ["'@SUM(A1)", "'+2020DU", ""],
    ]
    cell = openpyxl.load_workbook(tmp_path / "out.xlsx").worksheets[0]["A2"]
    assert (cell.value, cell.data_type) == ("=1+1", "s")


def test_the_input_is_never_overwritten(tmp_path):
    (source := tmp_path / "in.csv").write_text(CLEAN, encoding="utf-8")
    assert "out" in faults(advisor.batch, source, tmp_path / "." / "in.csv")
    assert source.read_text("utf-8") == CLEAN


def test_an_interrupted_run_leaves_the_earlier_output(tmp_path):
    def interrupt(done, total):
        raise KeyboardInterrupt

    (tmp_path / "in.csv").write_text(CLEAN, encoding="utf-8")
    (tmp_path / "out.csv").write_text("earlier")
    with pytest.raises(KeyboardInterrupt):
        advisor.batch(tmp_path / "in.csv", tmp_path / "out.csv", progress=interrupt)
    assert {file.name for file in tmp_path.iterdir()} == {"in.csv", "out.csv"}
    assert (tmp_path / "out.csv").read_text() == "earlier"


def unpacks_large():
    with zipfile.ZipFile(content := io.BytesIO(), "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        archive.writestr("xl/worksheets/sheet1.xml", bytes(MAX_UNPACKED_BYTES + 1))
    return content.getvalue()


@pytest.mark.parametrize(
    ("content", "complaint"),
    [
        (lambda: b"x" * (MAX_LIST_BYTES + 1), "20 MiB"),
        (unpacks_large, "200 MiB"),
        (lambda: "part\n" + "2020DU\n" * (MAX_ROWS + 1), "rows"),
        (lambda: "", "heading"),
        (lambda: b"PK\x03\x04 broken", "XLSX"),
        (lambda: 'part,note\n2020DU,"open\n2020DU,x\n', "quot"),
        (lambda: "part,Speed,Drehzahl\n2020DU,1,2\n", "speed_rpm"),
        (lambda: "part,Radial load (N)\n,kN\n2020DU,1\n", "N / kN"),
        (lambda: "part,Radial load\n,[stone]\n2020DU,1\n", "stone"),
        (lambda: "part,Radial load (mm)\n2020DU,1\n", "mm"),
    ],
)
def test_a_file_that_cannot_be_worked_is_refused_whole(run, content, complaint):
    assert complaint in " ".join(faults(run, content()).values())


LONG = "Pos,part,radial_load_n,speed_rpm\n" + "".join(f"{row},2020DU,{20 * row},100\n" for row in range(1, 451))


def test_several_processes_keep_order_and_answers(run):
    seen = []
    rows = run(LONG, workers=2, progress=lambda *step: seen.append(step))
    assert rows == run(LONG, workers=1) and [row["Pos"] for row in rows] == [str(row) for row in range(1, 451)]
    assert len(seen) > 2 and seen[-1] == (450, 450)


def test_a_dask_cluster_gives_the_same_answers(run):
    from distributed import LocalCluster

    with LocalCluster(n_workers=2, threads_per_worker=1, host="127.0.0.1", dashboard_address=None) as cluster:
        assert run(LONG, scheduler=cluster.scheduler_address) == run(LONG, workers=1)
        assert any(task.state_counts["memory"] for task in cluster.scheduler.task_prefixes.values())
