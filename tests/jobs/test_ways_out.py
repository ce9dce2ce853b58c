"""The search for ways out takes short cuts. These hold it to the long way round."""

from itertools import islice
from statistics import median

import pytest

import advisor
from advisor.jobs.selection.prospects import Prospects
from advisor.reasoning import effort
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
def test_passing_materials_over_loses_no_way_out(monkeypatch, knowledge, duty):
    found = changes(duty)
    monkeypatch.setattr(Prospects, "materials", lambda *_, **options: list(knowledge.catalogue.materials))
    for limit in ("FOR_ONE_WAY_OUT", "UNTIL_WAYS_OUT_END", "UNTIL_ALL_ENDS"):
        monkeypatch.setattr(effort, limit, 10**6)
    assert found == changes(duty)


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


def test_a_duty_where_nothing_fits_takes_few_runs_of_the_graph():
    def runs(duty):
        with effort.counted() as count:
            advisor.advise(duty)
        return count.spent

    assert median(map(runs, HARD)) < 1500
