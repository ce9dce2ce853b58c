"""Load spectra."""

import json

import pytest
from hypothesis import given, settings
from pytest import approx

import advisor
from advisor.evaluation import effort
from advisor.intake.case_file import case_text, parse_case
from tests.support import EXAMPLES, LIGHT, duties, faults, rules_of

UNIT = {"factors": {"f_p": 1, "f_v": 1, "f_t": 1, "f_r": 1}, "stroke_mm": None}
AT_REST = {"speed_rpm": 0}


def spectrum(*cases, **duty):
    return LIGHT | duty | {"load_cases": [{"share_percent": share, **case} for share, case in cases]}


def checked(duty, part="PAP 2020 P10"):
    return advisor.check(part, duty)


def p10_hours(newtons, rpm):
    return 400 / (newtons / 400 * 3.14159265 * 20 * rpm / 60_000) ** 1.2


def outcome(advice):
    parts = [(each.part, each.verdict, each.life, each.findings) for each in advice.recommendations]
    return parts, advice.rejected, advice.set_first


def test_the_loader_pivot_example():
    """E50 on 50 × 25 mm: pv is 48 · 0.00436 and 20 · 0.00698, which by TPI 211's charts last 6407 and 16 718 h."""
    first = advisor.advise(advisor.load_case(EXAMPLES / "loader-pivot.yaml")).recommendations[0]
    assert (first.part.designation, first.verdict, first.required_life.hours) == ("EGB5025-E50", "suitable", 5280)
    assert (first.life.hours, first.life.years) == approx((19_870, 19_870 / 8 / 220), rel=0.005)
    assert [case.damage_percent for case in first.cases] == approx([46.5, 53.5, 0], abs=0.3)
    assert {limit.name: limit.actual for limit in first.limits}["p_peak"] == 120


def test_the_life_is_the_damage_sum_and_standstill_does_no_damage():
    result = checked(spectrum((20, {"radial_load_n": 2000}), (30, {"speed_rpm": 300}), (50, AT_REST), **UNIT))
    damages = [0.2 / p10_hours(2000, 100), 0.3 / p10_hours(300, 300), 0]
    assert result.life.hours == approx(1 / sum(damages))
    assert [case.damage_percent for case in result.cases] == approx([100 * each / sum(damages) for each in damages])
    assert (result.p_mpa, result.cases[1].life.hours) == approx((5, p10_hours(300, 300)))


@pytest.mark.parametrize(("part", "borrowed"), [("PAP 2020 P10", True), ("2020DU", True), ("EGB2020-E40", False)])
def test_the_damage_sum_is_borrowed_from_schaeffler(part, borrowed):
    result = checked(spectrum((50, {}), (50, AT_REST)), part)
    assert [each.borrowed for each in result.findings if each.rule == "spectrum.damage-sum"] == [borrowed]
    assert [each.basis == "estimated" for each in result.steps if each.name == "damage_sum"] == [borrowed]


@settings(max_examples=25)
@given(duties())
def test_one_case_is_the_plain_duty_and_splitting_it_changes_nothing(duty):
    plain = outcome(advisor.advise(duty))
    for shares in ([100], [30, 70]):
        assert outcome(advisor.advise(duty | {"load_cases": [{"share_percent": each} for each in shares]})) == plain


@settings(max_examples=25)
@given(duties())
def test_cases_that_hardly_differ_give_the_plain_duty_s_verdicts(duty):
    warm = duty.get("temperature_c", 20) + 0.25
    plain = advisor.advise(duty | {"temperature_c": warm})
    cases = [{"share_percent": 50, "temperature_c": warm + step} for step in (0, 1e-6)]
    split = advisor.advise(duty | {"load_cases": cases})
    assert [(each.part, each.verdict) for each in split.recommendations] == [
        (each.part, each.verdict) for each in plain.recommendations
    ]


@pytest.mark.parametrize(
    ("case", "rule"),
    [
        ({"radial_load_n": 251 * 400, "speed_rpm": 0}, "limits.load"),
        ({"radial_load_n": 0, "speed_rpm": 2000}, "limits.speed"),
        ({"temperature_c": 281}, "limits.too-hot"),
    ],
)
def test_every_case_must_keep_every_limit(case, rule):
    result = checked(spectrum((99.9, {}), (0.1, case)))
    assert [each.text[:7] for each in result.findings_of("exclude") if each.rule == rule] == ["Case 2:"]


def test_a_case_with_no_figure_leaves_the_whole_only_a_bound():
    rough = spectrum((99, {}), (1, {"radial_load_n": 60 * 400, "speed_rpm": 1}))
    assert (checked(rough).life.at_most, checked(rough).verdict) == (True, "conditional")
    assert checked(rough | {"required_life_h": 1e5}).verdict == "unsuitable"


def test_a_case_with_only_a_minimum_does_not_hide_one_that_wears_the_part_out():
    duty = spectrum((50, {"speed_rpm": 1}), (50, {"speed_rpm": 500}), **UNIT)
    assert checked(duty).life.at_least
    assert checked(duty | {"required_life_h": 2.01 * p10_hours(300, 500)}).verdict == "unsuitable"
    assert checked(duty | {"required_life_h": 1.99 * p10_hours(300, 500)}).verdict == "conditional"


def test_the_peak_load_is_held_against_the_static_limit():
    assert [checked(LIGHT | {"peak_load_n": each}).verdict for each in (100_000, 100_001)] == ["suitable", "unsuitable"]
    assert "limits.peak-load" in rules_of(
        checked({"axial_load_n": 9, "speed_rpm": 9, "peak_load_n": 2e5}, "PAW 20 P10")
    )
    assert list(faults(checked, LIGHT | {"peak_load_n": 299})) == ["peak_load_n"]


@pytest.mark.parametrize(
    ("cases", "said"),
    [
        ([{"share_percent": 60}, {"share_percent": 30}], "add up to 90 %"),
        ([{"share_percent": 100 / 51}] * 51, "at most 50"),
        ([{"share_percent": 100}, {"speed_rpm": 5}], "Case 2, share_percent"),
        ([{"share_percent": 100, "speed_rpm": "fast"}], "Case 1, speed_rpm"),
        ([{"share_percent": 100, "medium": "water"}], "Case 1, medium"),
        ([{"share_percent": 50}, {"share_percent": 50, "speed_rpm": 5, "swing_deg": 5}], "Case 2, swing_deg"),
        ("lots", "Give a list"),
        ([5], "Give a list"),
    ],
)
def test_faulty_cases_are_refused_with_their_number(cases, said):
    assert said in faults(advisor.advise, LIGHT | {"load_cases": cases})["load_cases"]


def test_cases_read_alike_from_text_a_case_file_and_a_link(client):
    advice = advisor.advise(duty := spectrum((70, {"radial_load_n": 1125.5}), (30, AT_REST)))
    for text in (
        json.dumps(duty["load_cases"]),
        "share_percent=70; radial_load_n=1,1255 kN|share_percent=30;speed_rpm=0",
    ):
        assert advisor.advise(LIGHT | {"load_cases": text}) == advice
    assert advisor.advise(parse_case(case_text(advice.application).encode())) == advice
    link = client.post("/case", files={"file": ("case.yaml", case_text(advice.application))}).url
    assert advisor.advise(parse_case(client.get("/case", params=link.params).content)) == advice


def test_a_way_out_eases_every_case_and_works():
    duty = spectrum((40, {"radial_load_n": 9000}), (60, {"radial_load_n": 5000}), required_life_h=3000)
    ways = advisor.advise(duty).alternatives
    assert any("load_cases" in way.change for way in ways)
    for way in ways:
        assert advisor.advise(duty | way.change).recommendations[0].part == way.part


def test_a_case_s_peak_does_not_replace_a_greater_one_of_the_duty():
    cases = [{"share_percent": 50, "peak_load_n": peak} for peak in (5000, 6000)]
    result = advisor.check("PAP 2020 P10", LIGHT | {"peak_load_n": 300_000, "load_cases": cases})
    assert result.verdict == "unsuitable" and not result.unused


def test_the_costliest_advice_is_bounded_and_says_that_it_was_cut_short():
    demand = {"max_friction_torque_nm": 0.001}
    cases = [{"share_percent": 2, "radial_load_n": 20_000 + 900 * n, "speed_rpm": 50 + n} for n in range(50)]
    with effort.counted() as count:
        advice = advisor.advise({"min_shaft_diameter_mm": 3, "axial_load_n": 400, "load_cases": cases} | demand)
    assert count.spent < 1.2 * effort.UNTIL_ALL_ENDS and advice.cut_short and not advice.leading
