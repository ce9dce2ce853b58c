import pytest

import advisor
from advisor.model.diagnosis import CAUSE_IDS
from advisor.rulebook.failures import cause_entries, symptom_entries
from tests.support import EXAMPLES, faults, parts_of, rules_of

DUTY = {"radial_load_n": 300, "speed_rpm": 500}  # PAP 2020 P10 lasts 1179 h


def causes(report):
    return [cause.id for cause in advisor.diagnose(report).causes]


@pytest.mark.parametrize("cause", CAUSE_IDS)
def test_each_cause_leads_on_its_own_signs(cause):
    entry = cause_entries()[cause]
    found = advisor.diagnose({"symptoms": [*entry.signs, *entry.inferred]}).causes
    assert (cause, "strong") in [(each.id, each.strength) for each in found[:2]]


def test_every_symptom_counts_for_or_against_some_cause():
    used = {name for entry in cause_entries().values() for name in (*entry.signs, *entry.inferred, *entry.against)}
    assert used == symptom_entries().keys()


@pytest.mark.parametrize(
    ("report", "action", "healthy"),
    [
        ({"part": "2020DU", "bronze_exposed_percent": 10}, "keep", True),
        ({"part": "2020DU", "text": "a few specks of bronze, grey-green film on the shaft"}, "keep", True),
        ({"part": "PAP 2020 P10", "wear_mm": 0.02}, "keep", True),
        ({"part": "2020DU", "bronze_exposed_percent": 50}, "watch", False),
        ({"part": "2020DU", "bronze_exposed_percent": 70}, "replace", False),
        ({"part": "PAP 2020 P10", "wear_mm": 0.06}, "replace", False),
        ({"part": "PAP 2020 P20", "bronze_exposed_percent": 10}, "replace", False),
        ({"part": "2020DU", "bronze_exposed_percent": 10, "symptoms": ["flaking"]}, "replace", False),
    ],
)
def test_wear_stage(report, action, healthy):
    found = advisor.diagnose(report)
    assert (found.wear_stage.action, found.healthy) == (action, healthy)


def test_running_well_alone_is_no_proof_of_health():
    assert not advisor.diagnose({"text": "runs fine"}).healthy


@pytest.mark.parametrize(
    ("change", "hours", "cause"),
    [
        ({"radial_load_n": 3000}, 20, "overload"),
        ({"lubrication": "grease_once"}, 100, "paste_formation"),
        ({"temperature_c": 200}, 10, "too_little_clearance"),
        ({}, 1200, "end_of_life"),
    ],
)
def test_the_numbers_decide_between_causes_of_one_symptom(change, hours, cause):
    report = {"symptoms": ["hot_running"], "part": "PAP 2020 P10", "application": DUTY | change, "hours_run": hours}
    assert causes(report)[0] == cause


def test_what_the_material_rules_out_is_ruled_out():
    found = advisor.diagnose({"symptoms": ["grease_gone", "hot_running"], "part": "PAP 2020 P10"})
    assert "lubricant_starvation" in {each.id for each in found.ruled_out} - {each.id for each in found.causes}


def test_two_causes_can_both_be_strong():
    found = advisor.diagnose({"symptoms": ["scoring", "dirt", "edge_wear", "misaligned"]}).causes
    assert {each.id for each in found if each.strength == "strong"} == {"dirt_abrasion", "edge_loading"}


def test_the_next_check_separates_the_leaders():
    check = advisor.diagnose({"symptoms": ["scoring"]}).next_checks[0]
    yes, no = (
        causes({"symptoms": ["scoring", check.symptom]}),
        causes({"symptoms": ["scoring"], "absent": [check.symptom]}),
    )
    assert yes[0] in check.if_yes and no[0] in check.if_no


def test_evidence_against_shows_and_inference_is_marked():
    fatigue = next(
        each for each in advisor.diagnose({"symptoms": ["flaking", "even_wear"]}).causes if each.id == "fatigue"
    )
    assert [(each.symptom, each.inferred) for each in fatigue.evidence] == [("flaking", True)]
    assert [each.symptom for each in fatigue.against] == ["even_wear"]


def test_the_replacement_comes_from_advise_and_avoids_the_cause():
    found = advisor.diagnose(advisor.load_case(EXAMPLES / "failed-bush.yaml"))
    assert (found.causes[0].id, found.causes[0].strength) == ("paste_formation", "strong")
    new = found.replacement.assessment
    assert new.part.designation == parts_of(advisor.advise(found.replacement.application))[0]
    assert "grease.once-on-p1" in rules_of(found.assessment) - rules_of(new)


@pytest.mark.parametrize(
    ("change", "form"), [({"form": "thrust_washer"}, "bush"), ({"axial_load_n": 10}, "flanged_bush")]
)
def test_the_loads_decide_the_replacements_form(change, form):
    report = {"symptoms": ["scoring"], "part": "PAP 2020 P10", "application": DUTY | change}
    assert advisor.diagnose(report).replacement.assessment.part.form == form


def test_bad_reports_name_every_field():
    report = {"symptoms": ["scorring"], "hours_run": -1, "part": "PAP 1", "application": {"speed_rpm": "x"}, "txt": ""}
    found = faults(advisor.diagnose, report)
    assert found.keys() == {"symptoms", "hours_run", "part", "speed_rpm", "txt"} and "scoring" in found["symptoms"]
