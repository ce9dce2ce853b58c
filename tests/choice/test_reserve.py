"""Not knowing never wins, and the first choice has reserve."""

import pytest
from pytest import approx

import advisor
from tests.support import ROLLER, rules_of

STROKE = {"stroke_mm": 150, "cycles_per_min": 60}
CRAWL_IN_OIL = {"speed_rpm": 3, "radial_load_n": 140_000, "lubrication": "oil", "required_life_h": 20_000}


@pytest.mark.parametrize(
    "duty",
    [
        CRAWL_IN_OIL | {"shaft_diameter_mm": 50},
        CRAWL_IN_OIL | {"shaft_diameter_mm": 25, "radial_load_n": 9000, "required_life_h": 900_000},
        {"shaft_diameter_mm": 25, "radial_load_n": 6760, "stroke_mm": 40, "lubrication": "grease_regular"}
        | {"required_life_h": 1e7},
        STROKE | {"shaft_diameter_mm": 37, "radial_load_n": 4000, "required_life_h": 20_000},
        STROKE
        | {"shaft_diameter_mm": 35, "radial_load_n": 420, "required_life_h": 2000, "shaft_material": "aluminium"},
    ],
)
def test_no_part_is_recommended_for_want_of_a_figure(duty):
    assert advisor.advise(duty).recommendations == []


def test_at_a_crawl_the_formula_governs_in_oil_too():
    assert advisor.capacity("5060DU", CRAWL_IN_OIL).max_load_n == approx(25_000, rel=0.05)


def test_a_borrowed_bound_is_the_most_generous_figure_at_the_edge_of_the_others_ranges():
    duty = {"radial_load_n": 1000, "cycles_per_min": 60}
    checked = advisor.check("2020DU", duty | {"stroke_mm": 300})
    at_the_edge = duty | {"stroke_mm": 50, "cycles_per_min": 360}  # the same speed on 2.5 times the width
    lives = [advisor.check(part, at_the_edge).life.hours for part in ("PAP 2020 P10", "EGB2020-E40")]
    assert (checked.life.hours, checked.life.at_most, checked.life.borrowed) == (approx(max(lives)), True, True)
    assert "life.long-stroke" in rules_of(checked)


def test_the_first_is_the_narrowest_that_every_method_passes_and_the_smallest_stands_beside_it():
    advice = advisor.advise(ROLLER)
    first, smallest = advice.recommendations[0], advice.smallest
    assert first.part.width_mm == 25 and min(each.hours for each in first.second_opinions) >= 1000
    assert smallest.part.width_mm == 20 and smallest.life.hours >= 1000 > min(
        each.hours for each in smallest.second_opinions
    )


@pytest.mark.parametrize("only", [{"makers": ["ks"]}, {"materials": ["P10"]}, {"max_width_mm": 20}])
def test_one_maker_or_no_room_gives_the_catalogue_s_size_with_a_note(only):
    advice = advisor.advise(ROLLER | only)
    first = advice.recommendations[0]
    assert (first.part.width_mm, first.verdict, advice.smallest) == (20, "suitable", None)
    assert "life.some-say-no" in rules_of(first)


@pytest.mark.parametrize("only", [{}, {"makers": ["ks"]}])
def test_fatigue_cannot_be_outvoted(only):
    """At 52.5 MPa GGB's table 4 allows 10,000 swings of the million."""
    duty = {"radial_load_n": 21_000, "swing_deg": 45, "cycles_per_min": 2, "required_life_cycles": 1e6} | only
    checked = advisor.check("PAP 2020 P10", duty)
    (caution,) = [each for each in checked.findings_of("caution") if each.rule.startswith("fatigue.")]
    assert "Fatigue" in caution.text and caution.facts["reserve.fatigue_hours"] == approx(10_000 / 120)
    assert advisor.advise(duty | {"shaft_diameter_mm": 20}).recommendations[0].part.width_mm > 20


def test_no_maker_is_marked_down_for_its_own_low_figure():
    wide = advisor.check("EGB2030-E40", ROLLER)
    assert wide.life.low_hours < 1000 and wide.verdict == "suitable" and "life.low-figure-short" in rules_of(wide)


def test_a_margin_multiplies_the_required_life():
    with_margin, longer = (
        advisor.advise(ROLLER | {"life_margin": 1.4}),
        advisor.advise(ROLLER | {"required_life_h": 1400}),
    )
    assert [(each.part, each.verdict) for each in with_margin.recommendations] == [
        (each.part, each.verdict) for each in longer.recommendations
    ]
    assert with_margin.leading[0].required_life.hours == approx(1400)


def test_ways_out_leave_a_free_shaft_free():
    duty = {"min_shaft_diameter_mm": 10, "radial_load_n": 2500, "speed_rpm": 500, "required_life_h": 1000}
    (lighter,) = [way for way in advisor.advise(duty).alternatives if "radial_load_n" in way.change]
    assert lighter.change["radial_load_n"] >= 700
    assert advisor.advise(duty | lighter.change).leading[0].part == lighter.part


@pytest.mark.parametrize("loads", [(20_000, 2000, 300, None), (300, 1500, 500, 2000)])
def test_a_way_out_promises_what_the_advice_then_leads_with(loads):
    names = "radial_load_n", "axial_load_n", "speed_rpm", "required_life_h"
    duty = {"shaft_diameter_mm": 10, **dict(zip(names, loads, strict=True))}
    ways = advisor.advise(duty).alternatives
    assert ways and all(advisor.advise(duty | way.change).leading[0].part == way.part for way in ways)
