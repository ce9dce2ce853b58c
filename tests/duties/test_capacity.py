"""The reserve in load, speed and temperature."""

import json

from hypothesis import given, settings
from pytest import approx

import advisor
from tests.support import EXAMPLES, LIGHT, duties

UNIT = {"factors": {"f_p": 1, "f_v": 1, "f_t": 1, "f_r": 1}}


def rules(capacity):
    return {name: finding.rule for name, finding in capacity.set_by.items()}


def test_the_printed_limits_set_the_capacity_of_a_light_duty():
    """P10: pv 1.8 at 0.1047 m/s on 400 mm²; 2 m/s; 280 °C."""
    found = advisor.capacity("PAP 2020 P10", LIGHT)
    assert (found.max_load_n, found.max_speed_m_s, found.max_temperature_c) == approx((6875, 2, 280), rel=1e-3)
    assert rules(found) == {
        "max_load_n": "limits.pv",
        "max_speed_m_s": "limits.speed",
        "max_temperature_c": "limits.too-hot",
    }


def test_a_required_life_sets_it_sooner_and_from_either_side():
    """400 / pv^1.2 is 400 h at pv 1."""
    for load in (300, 6000):
        found = advisor.capacity("PAP 2020 P10", LIGHT | UNIT | {"required_life_h": 400, "radial_load_n": load})
        assert found.max_load_n == approx(400 / 0.10472, rel=1e-3) and rules(found)["max_load_n"] == "life.too-short"
        for point in found.life_by_load:
            assert point.at_least or point.hours == approx(400 / (point.load_n / 400 * 0.10472) ** 1.2, rel=1e-3)


def test_there_is_no_figure_where_none_applies_or_helps():
    assert advisor.capacity("PAP 2020 P10", {"radial_load_n": 300, "motion": "static"}).max_speed_m_s is None
    barred = advisor.capacity("PAP 2020 P10", LIGHT | {"lead_free": True})
    assert barred.max_load_n is None and set(rules(barred).values()) == {"lead.not-lead-free"}


def test_load_cases_grow_together():
    cases = [{"share_percent": 50, "radial_load_n": 100, "speed_rpm": 400}, {"share_percent": 50}]
    assert advisor.capacity("PAP 2020 P10", LIGHT | {"load_cases": cases}).max_load_n == approx(6875 * 3 / 4, rel=1e-3)


@settings(max_examples=20)
@given(duties())
def test_check_agrees_at_the_capacity_and_just_past_it(duty):
    for first in advisor.advise(duty).recommendations[:1]:
        found, load = advisor.capacity(first.part, duty), "radial_load_n" if "radial_load_n" in duty else "axial_load_n"
        for field, most, past in (
            (load, found.max_load_n, found.max_load_n * 0.002),
            ("temperature_c", found.max_temperature_c, 0.11),
        ):
            assert advisor.check(first.part, duty | {field: most}).verdict != "unsuitable"
            assert advisor.check(first.part, duty | {field: most + past}).verdict == "unsuitable"


def test_the_command_and_the_route_give_the_library_s_answer(command, client):
    duty = advisor.load_case(file := EXAMPLES / "conveyor-roller.yaml")
    expected = advisor.capacity("PAP 2020 P10", duty).model_dump(mode="json")
    assert json.loads(command("capacity", "PAP 2020 P10", file, "--json")[1]) == expected
    assert client.post("/v1/capacity", json={"part": "PAP 2020 P10", "application": duty}).json() == expected
    assert "1000 h are required" in command("capacity", "PAP 2020 P10", file)[1]


def test_the_reserve_of_a_long_spectrum_has_two_digits_and_still_holds():
    def duty(greatest):
        cases = [{"share_percent": 10, "radial_load_n": greatest * (1 - step / 20)} for step in range(10)]
        return {"speed_rpm": 100, "required_life_h": 1000, "load_cases": cases}

    most = advisor.capacity("PAP 2020 P10", duty(300)).max_load_n
    verdicts = [advisor.check("PAP 2020 P10", duty(each)).verdict for each in (most, most * 1.11)]
    assert most == float(f"{most:.2g}") and verdicts[0] != "unsuitable" == verdicts[1]
