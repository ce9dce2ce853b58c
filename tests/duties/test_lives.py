"""Lives in cycles and years, and rates that are assumed or given as a sliding speed."""

import math

import pytest
from pytest import approx

import advisor
from tests.support import EXAMPLES, LIGHT, faults, rules_of, write_pack

# With these factors P10 lasts 400 / pv^1.2 (KS 6.1). Here p = 10 MPa and v = π · 20 · 10 / 60000 m/s.
UNIT = {"factors": {"f_p": 1, "f_v": 1, "f_t": 1, "f_r": 1}}
PIVOT = UNIT | {"radial_load_n": 4000, "swing_deg": 90, "cycles_per_min": 20}
HOURS = 400 / (10 * math.pi * 20 * 10 / 60_000) ** 1.2


def checked(duty, part="PAP 2020 P10"):
    return advisor.check(part, duty)


def assumed(result):
    return {each.field: each.value for each in result.assumptions}


def test_the_hinge_example():
    """Half of 80 kg on 10 × 5 mm at 5 1/min: pv is 0.02054. TPI 211: 500 / pv · 2 (stainless) · f_R 0.983."""
    advice = advisor.advise(advisor.load_case(EXAMPLES / "hinge.yaml"))
    first = advice.recommendations[0]
    assert (first.part.designation, first.verdict) == ("EGB1005-E40-B", "suitable")
    assert first.required_life.model_dump() == approx({"years": 10, "cycles": 73_000, "hours": 73_000 / 600})
    assert (first.p_mpa, first.life.hours) == approx((80 * 9.80665 / 2 / 50, 47_855), rel=0.005)
    assert assumed(advice)["cycles_per_min"] == 10 and "joint.strong-enough" in rules_of(first)
    assert {"first_reaction", "cycles_in_years", "hours_in_cycles"} <= {step.name for step in first.steps}


def test_a_life_comes_in_cycles_and_years_as_far_as_they_apply():
    life = checked(PIVOT | {"cycles_per_day": 600, "days_per_year": 250}).life
    assert (life.hours, life.cycles, life.years) == approx((HOURS, HOURS * 1200, HOURS * 1200 / 600 / 250))
    assert checked(PIVOT).life.years is None
    turning = checked(LIGHT | {"hours_per_day": 8}).life
    assert turning.cycles is None and turning.years == approx(turning.hours / 8 / 365)


@pytest.mark.parametrize(
    ("stated", "hours"),
    [
        ({"required_life_cycles": 1.2e6}, 1000),
        ({"required_life_h": "2 Mio. Zyklen"}, 2e6 / 1200),
        ({"required_life_h": "1.2 million cycles"}, 1000),
        ({"required_life_h": "10 years", "hours_per_day": 2}, 7300),
        ({"required_life_h": "18 Monate", "hours_per_day": 1, "days_per_year": 200}, 300),
        ({"required_life_years": 5, "cycles_per_day": 240}, 5 * 365 * 240 / 1200),
        ({"required_life_years": 5, "cycles_per_day": 240, "hours_per_day": 8}, 5 * 365 * 240 / 1200),
        ({"required_life_years": "500 h"}, 500),
        ({"required_life_h": 100, "required_life_cycles": 1.2e6}, 1000),
    ],
)
def test_a_required_life_in_any_terms_is_the_same_as_in_hours(stated, hours):
    result = checked(PIVOT | stated)
    assert result.required_life.hours == approx(hours)
    assert rules_of(result) == rules_of(checked(PIVOT | {"required_life_h": hours}))


def test_an_unknown_rate_is_ten_cycles_a_minute_unless_the_day_is_too_short():
    swing = {"radial_load_n": 4000, "swing_deg": 90}
    assert assumed(checked(swing | {"cycles_per_min": "20/day"}))["cycles_per_min"] == 10
    assert assumed(checked(swing | {"cycles_per_day": 9600, "hours_per_day": 8}))["cycles_per_min"] == 20


def test_with_neither_swing_nor_rate_it_is_sized_by_load():
    lid = {"shaft_diameter_mm": 20, "cycles_per_day": 20, "required_life_years": 10}
    advice = advisor.advise(lid | {"radial_load_n": "80 kg"})
    assert {(each.verdict, each.life, each.v_m_s) for each in advice.recommendations} == {("conditional", None, None)}
    assert advice.recommendations[0].required_life.cycles == 73_000 and advice.unused == []
    # An unknown speed is not creeping, for which P10 would take 140 MPa.
    assert "limits.load" in rules_of(checked(lid | {"radial_load_n": 57 * 400}))


@pytest.mark.parametrize(
    ("part", "duty", "rate"),
    [
        ("PAP 2020 P10", {"radial_load_n": 300}, {"speed_rpm": 0.2 * 60_000 / math.pi / 20}),
        ("PAP 2020 P10", {"radial_load_n": 300, "stroke_mm": 30}, {"cycles_per_min": 200}),
        ("2020DU", {"radial_load_n": 300, "swing_deg": 90}, {"cycles_per_min": 2 * 0.2 * 60_000 / math.pi / 20}),
        ("PAW 20 P10", {"axial_load_n": 300}, {"speed_rpm": 0.2 * 60_000 / math.pi / 36}),
    ],
)
def test_a_sliding_speed_stands_for_its_rate(part, duty, rate):
    result = checked(duty | {"sliding_speed_m_s": "12 m/min"}, part)
    assert (result.v_m_s, result.life.hours) == approx((0.2, checked(duty | rate, part).life.hours))


@pytest.mark.parametrize(
    ("given", "field"),
    [
        ({"required_life_years": 10}, "hours_per_day"),
        ({"cycles_per_day": 30_000}, "cycles_per_day"),
        ({"sliding_speed_m_s": 0.1}, "sliding_speed_m_s"),
        ({"required_life_h": "20 k"}, "required_life_h"),
        ({"required_life_h": "5 years", "required_life_years": 6, "hours_per_day": 1}, "required_life_h"),
        ({"hours_per_day": 25}, "hours_per_day"),
        ({"swing_deg": None, "motion": "oscillating"}, "swing_deg"),
    ],
)
def test_what_cannot_be_converted_is_refused(given, field):
    assert list(faults(checked, PIVOT | given)) == [field]


def test_beside_hours_a_day_a_rotating_shaft_s_cycles_are_not_turns():
    duty = LIGHT | {"required_life_years": 10, "cycles_per_day": 20}
    assert advisor.check("PAP 2020 P10", duty | {"hours_per_day": 8}).required_life.hours == 10 * 365 * 8
    assert "life.cycles-are-turns" in rules_of(advisor.check("PAP 2020 P10", duty))


def test_idle_turns_do_not_count_towards_the_swings():
    cases = [{"share_percent": 90, "cycles_per_min": 10}, {"share_percent": 10, "speed_rpm": 1000}]
    duty = {"radial_load_n": 300, "swing_deg": 60, "required_life_cycles": 540_000, "load_cases": cases}
    assert advisor.check("PAP 2020 P10", duty).required_life.hours == 1000


@pytest.mark.parametrize(
    ("typed", "field", "value"),
    [
        ("2 Mio. Lastwechsel", "required_life_cycles", 2e6),
        ("5000 Hübe", "required_life_cycles", 5000),
        ("10^6 cycles", "required_life_cycles", 1e6),
        ("2,5 × 10⁶ Zyklen", "required_life_cycles", 2.5e6),
        ("730 days", "required_life_years", 2),
    ],
)
def test_more_ways_to_write_a_life(typed, field, value):
    assert advisor.advise(LIGHT | {"required_life_h": typed, "hours_per_day": 1}).application[field] == value


@pytest.mark.parametrize(
    "typed", [{"required_life_h": "2 Mio. Zyklen"}, {"cycles_per_min": "20/day"}, {"medium": "no"}]
)
def test_the_wizard_does_not_ask_again_for_text_that_went_to_another_field(typed):
    answers = {"form": "bush", "shaft_diameter_mm": 20, "radial_load_n": 300, "swing_deg": 90} | typed
    while (step := advisor.next_step(answers).step) is not None:
        asked = [field.name for field in step.fields]
        assert not answers.keys() & asked
        answers |= dict.fromkeys(asked)


def test_rules_can_read_the_life_in_years(tmp_path):
    rule = """{id: house.short, when: life.years < 20, then: caution, source: {doc: Works standard 7, at: "2"},
      say: {en: "Only {life.years}.", de: "Nur {life.years}."}, remedy: {en: Widen it., de: Verbreitern.},
      examples: {fires: [{hours_per_day: 8}], quiet: [{}]}}"""
    pack = write_pack(tmp_path, f"format: 1\nrules: [{rule}]")
    for hours, fires in ((8, True), (0.1, False)):
        result = advisor.check("PAP 2020 P10", LIGHT | {"hours_per_day": hours}, rules=[pack])
        assert ("house.short" in rules_of(result)) == fires
