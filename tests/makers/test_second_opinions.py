"""The like part by the other makers' methods, and what their spread does to the choice."""

import pytest

import advisor
from advisor.common.style import Style
from advisor.present.terminal import advice_text
from tests.support import LIGHT, ROLLER, materials_of, parts_of, rules_of

LIKE_PARTS = ["PAP 2020 P10", "2020DU", "EGB2020-E40", "PCM 202320 E"]


@pytest.mark.parametrize("part", LIKE_PARTS)
def test_an_opinion_is_what_check_gives_for_the_like_part(part):
    opinions = advisor.check(part, ROLLER).second_opinions
    assert [each.part.designation for each in opinions] == [each for each in LIKE_PARTS if each != part]
    for each in opinions:
        own = advisor.check(each.part, ROLLER).life
        assert (each.method, each.hours) == (own.method, own.hours)


def test_a_greased_part_is_compared_with_greased_parts():
    opinions = advisor.check("PAP 2020 P20", LIGHT | {"lubrication": "grease_once"}).second_opinions
    assert [each.part.designation for each in opinions] == ["EGB2020-E50", "PCM 202320 M"]


def test_only_the_first_recommendation_has_them_and_nothing_at_rest():
    first, *others = advisor.advise(ROLLER).recommendations
    assert len(first.second_opinions) == 3 and not any(each.second_opinions for each in others)
    assert advisor.check("2020DU", {"radial_load_n": 300, "motion": "static"}).second_opinions == []


def test_the_most_generous_formula_wins_no_narrower_size():
    """At 20 mm wide, only GGB's formula reaches 1250 h."""
    duty = ROLLER | {"required_life_h": 1250}
    alone = advisor.check("2020DU", duty)
    assert alone.life.hours > 1250 > max(each.hours for each in alone.second_opinions)
    assert alone.verdict == "conditional" and "life.others-say-no" in rules_of(alone)
    assert {each.part.width_mm for each in advisor.advise(duty).recommendations} == {30}  # SKF's at 25 mm is 1100 h


def test_with_no_wider_size_to_take_the_caution_stays():
    first = advisor.advise(ROLLER | {"required_life_h": 1250, "max_width_mm": 20}).recommendations[0]
    assert (first.part.designation, first.verdict) == ("2020DU", "conditional")


def test_makers_narrows_the_choice_but_not_the_opinions():
    advice = advisor.advise(ROLLER | {"makers": ["skf"]})
    assert materials_of(advice) == {"SKF-PTFE"} and len(advice.recommendations[0].second_opinions) >= 2
    assert "Ruled out" not in advice_text(advice, Style())


def test_the_short_answer_leads_with_one_size_and_fits_a_screen(monkeypatch):
    monkeypatch.setenv("COLUMNS", "110")
    advice = advisor.advise(ROLLER)
    text = " ".join(advice_text(advice, Style()).split())
    assert "Bush 20 × 23 × 25 mm, dry-running, from Schaeffler (EGB2025-E40), KS Permaglide (PAP 2025 P14" in text
    assert all(part in text for part in parts_of(advice) if part not in ("PAP 2025 P10", "PAP 2025 P147"))
    assert len(advice_text(advice, Style()).splitlines()) <= 27
    assert "P20" not in text.split() and "E50" not in text  # it runs dry, so these were never in question


def test_a_part_with_a_warning_of_its_own_is_not_offered_as_an_equal():
    lines = advice_text(advisor.advise(LIGHT | {"medium": "baby formula"}), Style()).split("Life")[0]
    assert "E40" in lines and "P10" not in lines and "DU" not in lines


def test_a_bronze_back_that_no_other_maker_has_is_compared_with_steel_backs():
    opinions = advisor.check("2515DUB", LIGHT).second_opinions
    assert [each.part.designation for each in opinions] == ["PAP 2515 P10", "EGB2515-E40", "PCM 252815 E"]
