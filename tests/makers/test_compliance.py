"""Lead, fluoropolymers and successors."""

import pytest

import advisor
from tests.support import LIGHT, ROLLER, rules_of


@pytest.mark.parametrize("demand", ["lead_free", "food_contact"])
def test_lead_that_is_not_stated_is_a_caution(demand):
    checked = advisor.check("PCM 202320 E", LIGHT | {demand: True})
    assert (checked.verdict, checked.part.contains_lead) == ("conditional", None)
    assert "lead.not-stated" in rules_of(checked)


@pytest.mark.parametrize(
    ("duty", "option"),
    [
        (None, "PAP 2020 P14"),
        (ROLLER, "EGB2020-E40"),
        (LIGHT | {"medium": "water", "shaft_material": "stainless_steel"}, "EGB2020-E40"),  # P14 is not for water
        ({"radial_load_n": 500, "speed_rpm": 1200}, "EGB2020-E40"),  # 1.26 m/s, and P14 allows 1
        (LIGHT | {"lubrication": "grease_once"}, "EGB2020-E50"),  # P200 is on request
    ],
)
def test_the_lead_free_option_passes_the_duty(duty, option):
    assert advisor.equivalents("2020DU", duty).lead_free_option.designation == option


def test_skf_is_never_the_lead_free_option():
    assert advisor.equivalents("PCM 202320 E", LIGHT | {"makers": ["skf"]}).lead_free_option is None


def test_a_fluoropolymer_is_yes_or_not_stated():
    stated = {each.part.material: each.part.fluoropolymer for each in advisor.equivalents("2020DU").equivalents}
    assert {name for name, answer in stated.items() if answer != "yes"} == {"E50", "SKF-POM"}
    assert stated["E50"] == "not_stated"


def test_only_du_has_successors_and_they_are_not_rated():
    assert all(words in advisor.equivalents("2020DU").successors for words in ("DP4", "DP11", "not rated"))
    assert advisor.equivalents("PAP 2020 P10").successors is None
