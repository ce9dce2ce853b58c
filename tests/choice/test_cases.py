"""Choices at the edges, as the short answer gives them."""

import pytest

import advisor
from advisor.common.style import Style
from advisor.present.terminal import advice_text, assessment_text
from tests.support import LIGHT, ROLLER, cases, parts_of, rules_of


def short_answer(advice):
    return " ".join(advice_text(advice, Style()).split())


@pytest.mark.parametrize("case", cases("choices.yaml"), ids=lambda case: case["about"])
def test_the_choice(case):
    advice = advisor.advise({"shaft_diameter_mm": 20} | case["duty"])
    first, text = next(iter(advice.recommendations), None), short_answer(advice)
    if "first" in case:
        assert (first and first.part.designation) == case["first"]
    if "verdict" in case:
        assert first.verdict == case["verdict"]
    assert [words for words in case.get("says", ()) if words not in text] == []
    assert [words for words in case.get("never_says", ()) if words in text] == []
    reasons = {each.material: rules_of(each) for each in advice.rejected}
    assert all(rule in reasons[material] for material, rule in case.get("ruled_out", {}).items())


def test_past_the_range_the_bound_is_the_life_at_its_edge():
    """At 56 MPa, with f_p 0.84 and f_R 0.96."""
    speed = 3.141592653589793 * 20 * (2 * 60 * 10 / 360) / 60_000
    edge = 400 / (56 * speed) ** 1.2 * 0.84 * 0.96
    duty = {"radial_load_n": 20000, "swing_deg": 60, "cycles_per_min": 10}
    checked = [advisor.check("PAP 2010 P10", duty | {"required_life_h": edge * each}) for each in (0.99, 1.01)]
    assert ["life.too-short-at-the-edge" in rules_of(each) for each in checked] == [False, True]


def test_a_life_of_hours_is_a_caution_unless_that_is_all_that_is_required():
    duty = {"radial_load_n": 32000, "swing_deg": 10, "cycles_per_min": 60}
    assert advisor.check("2020DU", duty).verdict == "conditional"
    assert advisor.check("2020DU", duty | {"required_life_h": 2}).verdict == "suitable"


def test_a_figure_past_its_makers_trust_is_never_spelt_out():
    checked = advisor.check("2020DU", {"radial_load_n": 10, "speed_rpm": 1, "required_life_h": 1000})
    text = " ".join(assessment_text(checked, Style()).split())
    assert checked.life.hours > 1e6 and "Life over 4000 h," in text and "Reaches 4 times" in text


def test_other_widths_are_what_check_gives():
    widths = advisor.advise(ROLLER).other_widths
    assert [each.part.width_mm for each in widths] == [10, 15, 20, 25, 30]
    checked = [advisor.check(each.part, ROLLER) for each in widths]
    assert [(each.verdict, each.life_hours) for each in widths] == [(each.verdict, each.life.hours) for each in checked]


def test_lead_free_comes_first_only_where_all_else_is_equal():
    assert parts_of(advisor.advise(LIGHT))[:3] == ["EGB2020-E40", "PAP 2020 P14", "PAP 2020 P10"]
    greased = LIGHT | {"lubrication": "grease_once", "makers": ["ks"]}
    assert parts_of(advisor.advise(greased))[0] == "PAP 2020 P20"  # P200 is on request


@pytest.mark.parametrize(
    ("part", "shaft", "housing"),
    [
        ("PAP 2020 P10", (19.967, 19.980), (23, 23.013)),  # f6 and H6
        ("PAP 2020 P20", (19.987, 20), (23, 23.013)),  # h6
        ("2020DU", (19.971, 19.981), (23, 23.013)),  # GGB's table 12
        ("PAP 0404 P10", (3.995, 4), (5.5, 5.505)),  # h5 and H5, where grade 6 is usual
    ],
)
def test_tight_clearance_narrows_the_tolerances(part, shaft, housing):
    fit = advisor.check(part, {"radial_load_n": 100, "speed_rpm": 100, "tight_clearance": True}).fit
    assert (fit.shaft_min_mm, fit.shaft_max_mm, fit.housing_min_mm, fit.housing_max_mm) == pytest.approx(
        (*shaft, *housing)
    )


def test_tight_clearance_narrows_the_clearance_of_every_bush_and_closes_none(knowledge):
    sizes = {(p.material, p.inner_diameter_mm): p for p in knowledge.catalogue.parts.listed if p.form == "bush"}
    duty = {"radial_load_n": 10, "motion": "static"}
    for part in sizes.values():
        usual, tight = (advisor.check(part, duty | {"tight_clearance": each}).fit for each in (False, True))
        assert tight.clearance_max_mm < usual.clearance_max_mm, part.designation
        assert tight.clearance_min_mm >= min(usual.clearance_min_mm, 0), part.designation


def differences(part, other):
    return "; ".join(next(e.differences for e in advisor.equivalents(part).equivalents if e.part.designation == other))


def test_equivalents_warn_of_a_far_weaker_flange():
    assert "far lower: 7.3 h, where PAF 20215 P10 lasts 2300 h" in differences("PAF 20215 P10", "BB2022DU")
    assert "far lower" in differences("EGF20215-E40", "BB2022DU")
    assert "far lower" not in differences("BB2022DU", "PAF 20215 P10") + differences("PAP 2020 P10", "2020DU")


def test_the_ban_on_greasing_once_is_permaglides():
    assert "greased once" in differences("PAP 2020 P20", "PAP 2020 P10")
    assert "greased once" not in differences("PAP 2020 P20", "2020DU")
