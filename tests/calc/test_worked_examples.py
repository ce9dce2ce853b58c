"""The catalogues' own examples, and cases worked by hand from their formulas."""

import math
from functools import reduce

import pytest

import advisor
from tests.support import LIGHT, cases, parts_of, rpm, rules_of

EXAMPLES = cases("worked_examples.yaml")
ONES = {"f_p": 1, "f_v": 1, "f_t": 1, "f_r": 1}


@pytest.mark.parametrize("example", EXAMPLES, ids=lambda example: example["part"])
def test_worked_example_holds_within_one_percent(example):
    result = advisor.check(example["part"], example["application"])
    found = {path: reduce(getattr, path.split("."), result) for path in example["expect"]}
    assert found == {
        path: value if isinstance(value, str) else pytest.approx(value, rel=0.01)
        for path, value in example["expect"].items()
    }


@pytest.mark.parametrize("example", [each for each in EXAMPLES if "printed" in each], ids=lambda each: each["part"])
def test_the_result_is_the_printed_one_but_for_the_catalogues_own_rounding(example):
    result = advisor.check(example["part"], example["application"])
    found = reduce(getattr, example.get("printed_is", "life.hours").split("."), result)
    printed, less, rounded = example["printed"], example.get("less", 0), example.get("rounded", {})
    correction = math.prod((each["exact"] / each["printed"]) ** each["power"] for each in rounded.values())
    tolerance = {"rel": 0.005, "abs": 0.5}  # the catalogues work to three digits and print whole numbers
    assert found == pytest.approx((printed + less) * correction - less, **tolerance)
    assert (found != pytest.approx(printed, **tolerance)) == bool(rounded), "this rounding need not be declared"


def test_advise_picks_what_the_catalogue_picks():
    assert parts_of(advisor.advise(EXAMPLES[1]["application"] | {"materials": ["P10"]})) == [EXAMPLES[1]["part"]]


def test_advise_goes_up_in_size_where_the_other_makers_find_the_catalogues_pick_too_small():
    advice = advisor.advise(EXAMPLES[3]["application"])
    assert advice.smallest.part.designation == EXAMPLES[3]["part"]
    assert all(each.part.outer_diameter_mm > advice.smallest.part.outer_diameter_mm for each in advice.recommendations)
    alone = advisor.advise(EXAMPLES[3]["application"] | {"materials": ["P20"]}).recommendations[0]
    assert (alone.part.designation, alone.verdict) == (EXAMPLES[3]["part"], "suitable")
    assert "life.some-say-no" in rules_of(alone)


@pytest.mark.parametrize(
    ("change", "factor"),
    [
        ({}, 1),
        ({"rotating_part": "bush"}, 2),
        ({"shaft_material": "stainless_steel"}, 2),
        ({"shaft_material": "zinc_plated"}, 0.2),
        ({"duty": "intermittent"}, 2),
        ({"lubrication": "wet_dry"}, 0.2),
        ({"lubrication": "process_fluid", "medium": "water"}, 2),
        ({"lubrication": "oil"}, 3),
        ({"sizing_mm": 0.03}, 0.6),
    ],
)
def test_p1_life_at_pv_1_is_400_hours_times_the_printed_factor(change, factor):
    duty = {"radial_load_n": 400, "speed_rpm": rpm(1), "factors": ONES} | change
    assert advisor.check("PAP 2020 P10", duty).life.hours == pytest.approx(400 * factor)


def test_p1_in_linear_motion():
    result = advisor.check(
        "PAP 2020 P10", {"radial_load_n": 800, "stroke_mm": 30, "cycles_per_min": 100, "factors": ONES}
    )
    assert (result.p_mpa, result.v_m_s) == pytest.approx((2, 0.1))
    assert result.life.hours == pytest.approx(400 / 0.2**1.2 * 0.65 * 20 / 50)


def test_below_the_formulas_range_the_life_is_a_floor():
    life = advisor.check("PAP 2020 P20", LIGHT | {"lubrication": "grease_once", "factors": ONES}).life
    assert (life.hours, life.at_least) == (pytest.approx(2000 / 0.2**1.5), True)


def test_du_strip():
    duty = {"normal_load_n": 5000, "slide_length_mm": 50, "slide_width_mm": 20, "stroke_mm": 30, "cycles_per_min": 50}
    best = advisor.advise(duty | {"materials": ["DU"]}).recommendations[0]
    # GGB 3.8.14 to 3.8.17: area factor 1/2.38e-3 · F · U, then the share of the travel that the strip covers.
    assert best.life.hours == pytest.approx((1000 - 5000 / 140) / (2.38e-3 * 5000 * 0.05) * 50 / 80 - 200, rel=0.01)


def test_friction_torque_is_mu_times_load_times_radius():
    friction = advisor.check("PAP 2020 P10", {"radial_load_n": 2000, "speed_rpm": 100}).friction
    assert (friction.coefficient_min, friction.coefficient_max) == (0.1, 0.15)  # KS table 2: 5 MPa, 0.1 m/s
    assert (friction.torque_min_nm, friction.torque_max_nm) == pytest.approx((2, 3))


def test_a_flanged_bush_is_judged_on_both_faces():
    result = advisor.check("BB1512DU", {"radial_load_n": 20, "axial_load_n": 250, "speed_rpm": 25})
    assert {limit.face for limit in result.limits} == {"radial", "axial"}
    assert (result.life.face, result.life.hours) == ("axial", pytest.approx(489, rel=0.01))


def test_a_full_film_is_not_judged_by_the_dry_pv_limit():
    duty = {"radial_load_n": 2000, "speed_rpm": 1000, "temperature_c": 40}
    assert "limits.pv" in rules_of(advisor.check("2020DU", duty))
    oiled = advisor.check("2020DU", duty | {"oil": "ISO VG 46"})
    film = next(step for step in oiled.steps if step.name == "film_pressure")
    assert film.result == pytest.approx(math.pi / 3 * 40 / 7.5)  # GGB 5.2.1 and table 9
    assert oiled.verdict != "unsuitable" and "film.forms" in rules_of(oiled)


@pytest.mark.parametrize(
    ("part", "duty"),
    [
        ("PAP 2020 P20", {"stroke_mm": 20, "cycles_per_min": 10, "lubrication": "grease_once"}),
        ("PAP 2020 P10", {"motion": "static"}),
        ("PAP 2020 P14", {"speed_rpm": 100, "medium": "water"}),
        ("PAP 2020 P10", {"speed_rpm": 100, "shaft_material": "titanium_nitride"}),
    ],
)
def test_where_no_method_applies_there_is_no_figure_and_a_finding_says_why(part, duty):
    result = advisor.check(part, {"radial_load_n": 300} | duty)
    assert (result.life is None or result.life.at_most) and "life.no-figure" in rules_of(result)


def test_a_life_says_which_factors_are_estimated():
    life = advisor.check("PAP 2020 P10", LIGHT | {"temperature_c": 150, "factors": {"f_p": 0.9}}).life
    basis = {factor.name: factor.basis for factor in life.factors}
    assert (basis["f_t"], basis["f_p"], basis["f_w"]) == ("estimated", "user", "printed")
    assert life.low_hours < life.hours < life.high_hours
