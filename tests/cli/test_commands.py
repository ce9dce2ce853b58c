"""The command, as typed."""

import io
import json

import pytest

import advisor
from tests.support import EXAMPLES, ROLLER, parts_of

CASE = EXAMPLES / "conveyor-roller.yaml"
FLAGS = ["--shaft-diameter-mm", "20", "--radial-load-n", "300", "--speed-rpm", "500"]


def test_advice_is_a_glance_and_the_working_comes_on_request(command):
    status, glance, _ = command("advise", CASE)
    assert status == 0 and glance.startswith("Recommended: ") and len(glance.splitlines()) <= 40
    assert "Bush 20 × 23 × 25 mm" in glance.splitlines()[1]
    working = "= 300 / (20 · 25) = 0.6 MPa"
    assert working in command("advise", CASE, "--full")[1] and working not in glance


def test_flags_override_the_file(command):
    printed = command("advise", "--lead-free", CASE, "--min-temperature-c", "-40°C", "--json")[1]
    expected = advisor.advise(advisor.load_case(CASE) | {"lead_free": True, "min_temperature_c": -40})
    assert json.loads(printed) == expected.model_dump(mode="json")


@pytest.mark.parametrize(
    ("arguments", "status"),
    [
        (["advise", *FLAGS], 0),
        (["advise", CASE, "--radial-load-n", "90 kN"], 1),
        (["check", "PAP", "2020", "P10", CASE], 0),
        (["check", "PAP 2015 P10", CASE], 1),
        (["part", "DU", "2015"], 0),
        (["part", "nothing"], 1),
        (["equivalents", "2020DU", CASE], 0),
        (["compatibility", "sea", "water"], 0),
        (["diagnose", "scored", "and", "gritty"], 0),
        (["diagnose", EXAMPLES / "failed-bush.yaml", "--full"], 0),
        (["diagnose", "--list"], 0),
        (["rules", "list"], 0),
        (["rules", "facts"], 0),
        (["rules", "show", "limits.pv"], 0),
        (["rules", "graph"], 0),
        (["rules", "show", "nothing"], 2),
        (["advise", "missing.yaml"], 2),
        (["advise", CASE, "--rules", "missing"], 2),
    ],
    ids=lambda value: " ".join(str(each)[-12:] for each in value) if isinstance(value, list) else "",
)
def test_exit_code_in_every_style(command, arguments, status):
    assert command(*arguments)[0] == command(*arguments, "--lang", "de", "--units", "inch")[0] == status
    code, output, _ = command(*arguments, "--json")
    assert (code, "errors" in json.loads(output)) == (status, status == 2)


def test_mistyped_flags_and_bad_values_come_together(command):
    status, output, errors = command("advise", *FLAGS[:4], "--sped-rpm", "5", "--temperature-c", "hot")
    assert (status, output, [line.split(":")[0] for line in errors.splitlines()][:2]) == (
        2,
        "",
        ["--sped-rpm", "--temperature-c"],
    )
    assert "--speed-rpm" in errors


@pytest.mark.parametrize(
    "arguments", [["advise", CASE], ["check", "2020DU", CASE], ["diagnose", EXAMPLES / "failed-bush.yaml"]]
)
def test_a_report_is_one_file(command, tmp_path, knowledge, arguments):
    assert command(*arguments, "--report", tmp_path / "sheet.html")[0] == 0
    sheet = (tmp_path / "sheet.html").read_text("utf-8")
    assert knowledge.version in sheet and "<style>" in sheet and "/static" not in sheet


def test_a_list_with_a_failed_row_exits_with_1(command, tmp_path):
    (tmp_path / "in.csv").write_text("part,Farbe\n2020DU,rot\nPAP 2021 P10,blau\n")
    status, output, told = command("batch", tmp_path / "in.csv", "--out", "-")
    assert (status, len(output.splitlines())) == (1, 3) and "carried along" in told


def test_the_terminal_wizard_takes_a_correction_and_going_back(command, monkeypatch, tmp_path):
    kind, size = ["bush", "1"], ["twenty", "20", "300", "", "1", ""]  # one bush
    typed = [*kind, *size, "<", *[""] * 5, "500", "", "", "", "", "1000 h", *[""] * 40]
    monkeypatch.setattr("sys.stdin", io.StringIO("\n".join(typed)))
    status, output, asked = command("wizard", "--save", tmp_path / "case.yaml")
    assert status == 0 and "“twenty” is not a number" in asked and "Enter: 300 N" in asked
    advice = advisor.advise(ROLLER | {"temperature_c": None, "layout": "single"})
    assert output.startswith(f"Recommended: {parts_of(advice)[0]}")
    assert advisor.advise(advisor.load_case(tmp_path / "case.yaml")) == advice


def test_a_wizard_that_is_cut_short_gives_the_answers_back(command, monkeypatch):
    monkeypatch.setattr("sys.stdin", io.StringIO("1\n1\n25\n"))
    status, _, told = command("wizard")
    assert status == 2 and "shaft_diameter_mm: 25" in told
