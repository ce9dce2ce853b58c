"""Ways out where nothing fits, or nothing is sure to last."""

from itertools import islice

import pytest

import advisor
from advisor.evaluation.duty import Duty
from advisor.intake.application import read_duty
from advisor.jobs.selection.choice import Choice
from benchmarks.workload import too_hard_duties

HARD = list(islice(too_hard_duties(40), 24))
BUSH = {"shaft_diameter_mm": 20, "radial_load_n": 6000, "required_life_h": 2000}
OF_OTHER_KINDS = [
    BUSH | {"sliding_speed_m_s": 0.08, "shaft_diameter_mm": 80, "radial_load_n": 60_000},
    BUSH | {"stroke_mm": 30, "cycles_per_min": 60},
    BUSH | {"speed_rpm": 2600, "radial_load_n": 30},
    BUSH | {"speed_rpm": 60, "shaft_diameter_mm": 23},
    BUSH | {"speed_rpm": 60, "shaft_diameter_mm": 19.05, "lead_free": True, "medium": "water"},
    BUSH | {"load_cases": [{"share_percent": 30, "speed_rpm": 150}, {"share_percent": 70, "speed_rpm": 40}]},
]


def changes(duty):
    advice = advisor.advise(duty)
    assert not advice.cut_short
    return [way.change for way in advice.alternatives]


@pytest.mark.parametrize("duty", HARD + OF_OTHER_KINDS)
def test_every_way_out_gives_the_part_that_it_promises(duty):
    advice = advisor.advise(duty)
    assert advice.alternatives and not advice.cut_short
    for way in advice.alternatives:
        assert Choice(Duty(advisor.load_knowledge(), read_duty(duty | way.change))).first.part == way.part


def test_a_lower_load_or_speed_is_close_to_the_most_that_works():
    """Two digits are at most a tenth apart."""
    eased = [
        (duty, name, change[name])
        for duty in HARD
        if not advisor.advise(duty).recommendations
        for change in changes(duty)
        for name in ("radial_load_n", "speed_rpm")
        if change.keys() == {name}
    ]
    assert len(eased) > 15
    for duty, name, most in eased:
        assert advisor.advise(duty | {name: most}).recommendations
        beyond = advisor.advise(duty | {name: 1.12 * most}).recommendations
        assert not any(each.life and each.life.hours >= duty["required_life_h"] for each in beyond), (duty, name)


FLANGED = {"shaft_diameter_mm": 60, "radial_load_n": 12960, "axial_load_n": 4926, "speed_rpm": 57, "max_width_mm": 33}


@pytest.mark.parametrize(
    ("duty", "fields"),
    [
        (FLANGED | {"required_life_h": 4000}, {"radial_load_n", "speed_rpm", "required_life_h"}),
        (
            {"shaft_diameter_mm": 65.5, "radial_load_n": 10985, "axial_load_n": 825, "speed_rpm": 28}
            | {"required_life_h": 2440},
            {"shaft_diameter_mm"},
        ),
    ],
)
def test_a_change_that_helps_only_a_bush_with_a_washer_is_offered(duty, fields):
    with_washer = [way for way in advisor.advise(duty).alternatives if way.change.get("form") == "bush"]
    assert fields <= {name for way in with_washer for name in way.change}
    for way in with_washer:
        assert advisor.check(way.part, duty | way.change).verdict != "unsuitable"


def test_nothing_is_eased_where_the_leading_set_lasts():
    duty = {"shaft_diameter_mm": 8, "radial_load_n": 563, "axial_load_n": 243, "swing_deg": 90, "cycles_per_min": 76}
    duty |= {"required_life_h": 5300, "lubrication": "grease_once"}
    assert advisor.advise(duty).set_first
    assert changes(duty) == [{"form": "bush", "axial_load_n": None}]


def test_a_part_that_may_contain_lead_does_not_hide_a_lower_load():
    duty = {"shaft_diameter_mm": 13, "radial_load_n": 14703, "speed_rpm": 2.9, "required_life_h": 4100}
    assert any(change.keys() == {"radial_load_n"} for change in changes(duty | {"lead_free": True}))
