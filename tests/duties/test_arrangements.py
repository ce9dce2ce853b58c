"""Two bushes, sets, a free shaft and the demands on size and friction."""

import pytest
from pytest import approx

import advisor
from advisor.common.style import Style
from advisor.present.terminal import advice_text
from tests.support import LIGHT, faults, materials_of, rules_of

BOTH_LOADS = {"shaft_diameter_mm": 20, "radial_load_n": 1000, "axial_load_n": 500, "speed_rpm": 50}


@pytest.mark.parametrize(
    ("offset", "first", "second"),
    [(None, 500, 500), (50, 750, 250), (0, 1000, 0), (300, -500, 1500), (-100, 1500, -500)],
)
def test_two_bushes_are_sized_for_the_greater_reaction(offset, first, second):
    shaft = {"radial_load_n": 1000, "peak_load_n": 4000, "bush_spacing_mm": 200, "load_offset_mm": offset}
    result = advisor.check("PAP 2020 P10", LIGHT | shaft)
    assert (result.two_bushes.first_n, result.two_bushes.second_n) == (first, second)
    actual = {limit.name: limit.actual for limit in result.limits}
    assert (actual["p"], actual["p_peak"]) == (max(first, second) / 400, 4 * max(first, second) / 400)


def test_a_set_leads_where_the_flange_lasts_hours():
    """GGB's flange has 0.04 of its ring as area, and lasts 7 h. P20's bush: 2000 / 0.2^1.5 at the floor, times f_R."""
    advice = advisor.advise(BOTH_LOADS | {"lubrication": "grease_regular", "materials": ["DU", "P20"]})
    assert advice.set_first and advice.recommendations[0].life.hours == approx(7.25, rel=0.01)
    assert advice.sets[0].verdict == "suitable" and advice.sets[0].bush.life.hours > 20_000
    assert advice_text(advice, Style()).startswith("Recommended: PAP 2020 P20 with PAW 20 P20 – suitable")


def test_a_flanged_bush_that_does_as_well_stays_first_and_a_plain_bush_gets_no_set():
    advice = advisor.advise(BOTH_LOADS)
    assert advice.sets and not advice.set_first and advisor.advise(LIGHT).sets == []


def test_each_part_of_a_set_is_assessed_for_its_own_load():
    both = advisor.advise(BOTH_LOADS | {"sliding_speed_m_s": 0.05, "speed_rpm": None, "bush_spacing_mm": 99}).sets[0]
    bush, washer = both.bush.part, both.washer.part
    assert both.bush.p_mpa == approx(500 / 20 / bush.width_mm)
    assert both.washer.p_mpa == approx(4 * 500 / 3.14159265 / (washer.outer_diameter_mm**2 - 20**2))
    assert both.washer.v_m_s == approx(0.05 * washer.outer_diameter_mm / 20)


def test_a_set_may_be_all_that_works(command):
    status, output, _ = command(
        "advise", *(f"--{name}={value}" for name, value in BOTH_LOADS.items()), "--materials=E40", "--min-width-mm=25"
    )
    assert status == 0 and output.startswith("Recommended: EGB2025-E40 with EGW20-E40")


def test_the_smallest_shaft_that_works_is_found():
    """At rest P10 takes 250 MPa: 50 kN need 200 mm², and with 10 mm of width that is a 20 mm shaft."""
    duty = {"radial_load_n": 50_000, "motion": "static", "max_width_mm": 10, "materials": ["P10"]}
    advice = advisor.advise(duty | {"min_shaft_diameter_mm": 8})
    assert advice.recommendations[0].part.designation == "PAP 2010 P10"
    assert "strength" in advice_text(advice, Style()) and advice.application["shaft_diameter_mm"] == 20
    assert "max_width_mm" not in [each.field for each in advice.unused]


def test_a_free_shaft_keeps_to_its_system_and_its_least_diameter():
    free = {"radial_load_n": 300, "speed_rpm": 100}
    shafts = [advisor.advise(free | {"min_shaft_diameter_mm": each}).application for each in (19, "3/4 in")]
    assert [each["shaft_diameter_mm"] for each in shafts] == [20, 19.05]
    assert "size.shaft-too-thin" in rules_of(advisor.check("PAP 2020 P10", free | {"min_shaft_diameter_mm": 22}))
    assert list(faults(advisor.advise, LIGHT | {"min_shaft_diameter_mm": 22})) == ["min_shaft_diameter_mm"]
    hopeless = advisor.advise(free | {"min_shaft_diameter_mm": 250, "temperature_c": 400})
    assert not hopeless.leading and "No part works on any listed shaft" in hopeless.assumptions[0].text


@pytest.mark.parametrize(
    ("greatest", "tolerances", "clearance"),
    [(0.112, ("f7", "H7"), 0.112), (0.1, ("f6", "H6"), 0.096), (0.09, ("f5", "H5"), 0.088)],
)
def test_tighter_tolerances_are_tried_for_a_greatest_clearance(greatest, tolerances, clearance):
    """ISO 286 at 18 to 30 mm: IT7 is 21 µm, IT6 13 and IT5 9. Each step takes that off both shaft and housing."""
    result = advisor.check("PAP 2020 P10", LIGHT | {"max_clearance_mm": greatest})
    assert (result.fit.shaft_tolerance, result.fit.housing_tolerance) == tolerances
    assert (result.verdict, result.fit.clearance_max_mm) == ("suitable", clearance)


def test_no_recommendation_breaks_a_demand():
    advice = advisor.advise(LIGHT | {"min_width_mm": 25, "max_clearance_mm": 0.1, "max_friction_torque_nm": "75 Ncm"})
    assert advice.recommendations
    for each in advice.recommendations:
        assert each.part.width_mm >= 25 and each.fit.clearance_max_mm <= 0.1 and each.friction.torque_max_nm <= 0.75
    given = {"max_clearance_mm": 0.1, "shaft_tolerance": "f7", "housing_tolerance": "H7"}
    assert "fit.too-loose" in rules_of(advisor.check("PAP 2020 P10", LIGHT | given))


def test_a_seal_answers_dirt():
    assert [advisor.check("2020DU", LIGHT | {"dirt": True, "sealed": each}).verdict for each in (False, True)] == [
        "conditional",
        "suitable",
    ]


def test_outdoors_is_rain_and_rust_but_not_immersion():
    outdoors, indoors = (advisor.check("PAP 2020 P10", LIGHT | {"outdoors": each}) for each in (True, False))
    assert outdoors.life == indoors.life and "surface.corrodes" in rules_of(outdoors)
    assert "P14" not in materials_of(advisor.advise(LIGHT | {"outdoors": True}))


def test_the_reactions_shown_are_those_of_the_case_with_the_greatest():
    cases = [
        {"share_percent": 70, "radial_load_n": 1000},
        {"share_percent": 30, "radial_load_n": 20000, "speed_rpm": 0},
    ]
    duty = LIGHT | {"bush_spacing_mm": 100, "load_offset_mm": 150, "load_cases": cases}
    two = advisor.check("PAP 2020 P10", duty).two_bushes
    assert (two.case, two.first_n, two.second_n) == (2, -10_000, 30_000)


HEAVY_BOTH = {"shaft_diameter_mm": 20, "radial_load_n": 2000, "axial_load_n": 1500, "speed_rpm": 60}


def test_a_set_with_too_much_friction_is_no_way_out():
    """At μ 0.15: 2000 N on 10 mm is 3 N·m, and 1500 N on the washer's 14 mm is 3.15 N·m."""
    advice = advisor.advise(HEAVY_BOTH | {"required_life_h": 1000, "max_friction_torque_nm": 4})
    assert not advice.sets and "too much friction" in advice.why_no_set
    assert all(len(way.change) > 2 for way in advice.alternatives if way.change.get("form") == "bush")


def test_a_limit_that_only_the_washer_breaks_is_named_and_can_be_lifted():
    advice = advisor.advise(HEAVY_BOTH | {"required_life_h": 1000, "max_outer_diameter_mm": 31})
    assert "fails on the washer" in advice.why_no_set and not advice.unused
    assert any(way.change.get("max_outer_diameter_mm") == 36 for way in advice.alternatives)


def test_a_least_width_that_no_bush_has_gets_a_way_out():
    assert {"min_width_mm": 30} in [way.change for way in advisor.advise(LIGHT | {"min_width_mm": 100}).alternatives]
