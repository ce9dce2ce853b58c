"""The interview, in the library and the terminal."""

import io
import random

import pytest

import advisor
from advisor.jobs.diagnosis.answers import with_answer
from advisor.jobs.diagnosis.diagnose import first_signs
from benchmarks.diagnosis import leads_after_interview
from tests.support import cases


def test_the_measured_accuracy_holds_on_a_case_of_each_cause():
    chance, sample = random.Random(1), cases("interviews_blind.yaml")[::5]
    assert sum(leads_after_interview(case, 0, chance) for case in sample) >= 0.8 * len(sample)


@pytest.mark.parametrize("first", [each.id for each in first_signs("en")][::3])
@pytest.mark.parametrize("always", ["no", "unsure", "first"])
def test_it_ends_and_never_asks_twice(first, always):
    report, settled = {"symptoms": [first]}, {first}
    for _ in range(15):
        if (question := advisor.diagnose(report).question) is None:
            return
        answer = always if always == "unsure" or always in question.options else next(iter(question.options))
        asked = question.id.split(",")
        assert settled.isdisjoint(asked)
        settled |= {answer} if answer in asked else {*asked}
        report = with_answer(report, question.id, answer)
    pytest.fail("it did not end")


def test_the_kind_comes_first_where_bronze_shows_unless_the_part_tells_it():
    assert advisor.diagnose({"symptoms": ["bronze_showing"]}).question.id == "kind"
    assert advisor.diagnose({"symptoms": ["bronze_showing"], "part": "2020DU"}).question.id != "kind"
    assert advisor.diagnose({"symptoms": ["bronze_showing"], "kind": "greased"}).wear_stage.action == "replace"


def test_what_the_duty_has_told_is_not_asked():
    report = {"symptoms": ["corroded"], "kind": "dry"}
    told = {"application": {"housing_material": "aluminium", "medium": "water"}}
    asked = set()
    while question := advisor.diagnose(report | told).question:
        asked |= {*question.signs}
        report = with_answer(report, question.id, "unsure")
    assert asked and asked.isdisjoint({"aluminium_housing", "wet", "chemicals"})


def test_the_terminal_has_the_text_confirmed_and_can_go_back(command, monkeypatch):
    monkeypatch.setattr("sys.stdin", io.StringIO("n\n<\nmaybe\ny\nq\n"))
    code, out, asked = command("diagnose", "the lining is cracked", "--interview")
    assert code == 0 and "Fatigue" in out and "text alone" not in out
    assert asked.count("Cracks") == 2


def test_the_pocket_guide_has_every_sign_and_cause(command, tmp_path):
    command("diagnose", "--guide", str(tmp_path / "guide.html"), "--lang", "de")
    guide = (tmp_path / "guide.html").read_text("utf-8")
    assert "Kantenpressung" in guide and "Riefen in der Laufschicht" in guide and guide.count("<svg") > 40
    assert "http" not in guide and "/static" not in guide


def test_how_much_bronze_shows_is_asked_at_once():
    assert "bronze_mostly" in advisor.diagnose({"symptoms": ["bronze_showing"], "kind": "dry"}).question.signs
