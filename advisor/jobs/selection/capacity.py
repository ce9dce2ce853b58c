"""How much is in reserve? Load, speed and temperature are each raised until the part is ruled out."""

import math
from collections.abc import Callable, Iterator
from functools import lru_cache
from typing import NamedTuple

from advisor.common.language import Lang
from advisor.common.rounding import rounded_down
from advisor.common.style import Style, Units
from advisor.common.units import settled
from advisor.evaluation import effort
from advisor.evaluation.duty import Duty
from advisor.evaluation.facts import Facts, name_of
from advisor.evaluation.knowledge import Knowledge, Packs, load_knowledge
from advisor.evaluation.rating import Rating
from advisor.explanation.findings import findings_of_faces
from advisor.intake.application import ApplicationLike
from advisor.intake.consistency import LOAD_FIELDS
from advisor.intake.load_cases import plain_duties
from advisor.intake.motions import RATE_FIELDS
from advisor.intake.notation import as_meant
from advisor.jobs.options import style_of
from advisor.jobs.selection.changes import changed, mapped
from advisor.jobs.selection.check import part_and_duty
from advisor.jobs.selection.sets import bush_duty, washer_duty
from advisor.model.capacity import Capacity, LifeAtLoad, Reserve
from advisor.model.part import Part
from advisor.model.results import Advice, Finding

_LEAST_SHARE, _MOST_SHARE = 1e-4, 1e9
_COLDEST_C, _HOTTEST_C = -273, 2000
_MOST_FACES_FOR_FINE = 8
_DUTIES_KEPT = 4  # of 50 load cases, each takes some 10 MB


class _Grain(NamedTuple):
    """How finely an edge is looked for."""

    step_ratio: float
    step_k: int
    digits: int
    parts_of_a_kelvin: int
    points_of_curve: int


_FINE, _COARSE = _Grain(1.2, 5, 4, 10, 13), _Grain(4, 64, 2, 1, 3)


class _Axis(NamedTuple):
    """One figure of the duty: where it stands, the duty at any other value, and how to move along it."""

    now: float
    part: Part
    duty_at: Callable[[float], Duty]
    steps: Callable[[int], Iterator[float]]  # upwards for 1, downwards for -1
    rounded: Callable[[float], float]

    def at(self, value: float) -> Rating:
        return self.duty_at(value).rating(self.part)

    def works_at(self, value: float) -> bool:
        return not self.duty_at(value).estimate(self.part).exclusions and not self.at(value).exclusions


class _Edge(NamedTuple):
    value: float | None
    past_it: Rating | None


def capacity(
    part: Part | str, application: ApplicationLike, *, lang: Lang = "en", units: Units = "metric", rules: Packs = None
) -> Capacity:
    """The greatest load, speed and temperature at which a part is not `unsuitable`, and the rule that sets each."""
    style, knowledge = style_of(lang, units), load_knowledge(rules)
    found, duty = part_and_duty(knowledge, part, as_meant(application, style))
    return _capacity(found, duty, style)


def reserves(knowledge: Knowledge, advice: Advice, style: Style) -> list[Capacity]:
    """Of each part that an advice leads with."""
    duty = Duty(knowledge, advice.application)
    duties = [bush_duty(duty), washer_duty(duty)] if advice.set_first else [duty]
    return reserves_of([(each.part, its_duty) for each, its_duty in zip(advice.leading, duties, strict=False)], style)


def reserves_of(parts: list[tuple[Part, Duty]], style: Style) -> list[Capacity]:
    """For a page, which does without them if they take long."""
    with effort.at_most(2 * effort.FOR_EXTRAS):
        return [_capacity(part, duty, style) for part, duty in parts]
    return []


def _capacity(found: Part, given: Duty, style: Style) -> Capacity:
    duty = _spelt_out(given)
    own = duty.rating(found)
    grain = _FINE if len(own.faces) <= _MOST_FACES_FOR_FINE else _COARSE
    load, speed = _load_axis(duty, found, grain), _speed_axis(duty, own, grain)
    temperature = _temperature_axis(duty, found, grain)
    axes: dict[Reserve, _Axis | None] = {"max_load_n": load, "max_speed_m_s": speed, "max_temperature_c": temperature}
    limits: dict[Reserve, float | None] = dict.fromkeys(axes)
    set_by: dict[Reserve, Finding] = {}
    cautions: dict[Reserve, Finding] = {}
    known = {each.rule for each in _said(duty, own, "caution", style)}
    for name, axis in axes.items():
        if axis is None:
            continue
        limits[name], past_it = (edge := _edge(axis, grain))
        if past_it:
            set_by[name] = _said(duty, past_it, "exclude", style)[0]
        at_it = _said(duty, axis.at(edge.value), "caution", style) if edge.value is not None else []
        doubts = [each for each in at_it if name_of(Facts.life_in_doubt) in duty.knowledge.rules[each.rule].rule.sets]
        if said := [each for each in at_it if each.rule not in known] or doubts:
            cautions[name] = said[0]
    return Capacity(
        part=found,
        verdict=own.verdict,
        load_n=load.now,
        speed_m_s=speed.now if speed else None,
        temperature_c=temperature.now,
        life_hours=own.governing.life_trusted_hours,
        required_life_h=own.governing.required_life_h,
        max_load_n=limits["max_load_n"],
        max_speed_m_s=limits["max_speed_m_s"],
        max_temperature_c=limits["max_temperature_c"],
        set_by=set_by,
        cautions=cautions,
        life_by_load=list(_curve(load, limits["max_load_n"], grain)),
        knowledge_version=duty.knowledge.version,
    )


def _said(duty: Duty, rating: Rating, severity: str, style: Style) -> list[Finding]:
    return findings_of_faces(duty.knowledge, rating.faces, style, [severity])


def _spelt_out(duty: Duty) -> Duty:
    """With an assumed rate and temperature written in, case by case, so that they can be varied."""
    cases = [dict(case) for case in duty.values.get("load_cases", ())]
    own: dict[str, object] = {}
    for facts in (case.facts for case in duty.cases):
        rate = {"cycles_per_min": facts.cycles_per_min} if facts.cycles_per_min and not facts.sliding_speed_m_s else {}
        for target in [cases[number - 1] for number in facts.case_numbers] or [own]:
            target |= {"temperature_c": facts.temperature_c, **rate}
    return changed(duty, {"load_cases": cases} if cases else own)


def _edge(axis: _Axis, grain: _Grain) -> _Edge:
    """The end of the range that the duty lies in, or else of the nearest one below it."""
    works = axis.works_at(axis.now)
    last = axis.now
    for value in axis.steps(1 if works else -1):
        if axis.works_at(value) != works:
            good, bad = (last, value) if works else (value, last)
            break
        last = value
    else:
        return _Edge(None, None if works else axis.at(axis.now))
    while good < (middle := axis.rounded((good + bad) / 2)) < bad:
        good, bad = (middle, bad) if axis.works_at(middle) else (good, middle)
    if grain is _COARSE:
        return _Edge(good, axis.at(bad))
    # A little further on, the same reason reads better than “999.9 h; 1000 h are required”.
    just_past, further = axis.at(bad), axis.at(axis.rounded(bad + max(abs(bad) / 50, (bad - good) * 10)))
    return _Edge(good, further if _fired(further) == _fired(just_past) else just_past)


def _fired(rating: Rating) -> set[str]:
    return {rule.id for face in rating.faces for rule in face.fired}


def _scaled_axis(duty: Duty, part: Part, names: tuple[str, ...], now: float, grain: _Grain) -> _Axis:
    @lru_cache(_DUTIES_KEPT)
    def at(value: float) -> Duty:
        return changed(duty, mapped(duty.values, names, lambda each: settled(each * value / now)))

    def steps(direction: int) -> Iterator[float]:
        count = math.log(_MOST_SHARE if direction > 0 else 1 / _LEAST_SHARE, grain.step_ratio)
        return (
            rounded_down(now * grain.step_ratio ** (direction * step), grain.digits) for step in range(1, int(count))
        )

    return _Axis(now, part, at, steps, lambda value: rounded_down(value, grain.digits))


def _load_axis(duty: Duty, part: Part, grain: _Grain) -> _Axis:
    name = next(name for name in LOAD_FIELDS[part.serves_as] if name in duty.loads)
    return _scaled_axis(duty, part, (name,), max(each.get(name, 0) for each in plain_duties(duty.values)), grain)


def _speed_axis(duty: Duty, own: Rating, grain: _Grain) -> _Axis | None:
    speeds = [facts.v_m_s for facts in own.facts if facts.face == own.facts[0].face]
    fastest = None if None in speeds else max(speed or 0 for speed in speeds)
    return _scaled_axis(duty, own.part, RATE_FIELDS, fastest, grain) if fastest else None


def _temperature_axis(duty: Duty, part: Part, grain: _Grain) -> _Axis:
    """All cases warm alike. A lowest or a peak temperature stays as it is, unless it is passed."""
    now = max(case.facts.temperature_c for case in duty.cases)

    @lru_cache(_DUTIES_KEPT)
    def at(value: float) -> Duty:
        change = mapped(duty.values, ["temperature_c"], lambda each: settled(each + value - now))
        return changed(duty, change)

    def steps(direction: int) -> Iterator[float]:
        end = _HOTTEST_C if direction > 0 else _COLDEST_C
        return map(float, range(math.floor(now) + direction * grain.step_k, end, direction * grain.step_k))

    parts = grain.parts_of_a_kelvin
    return _Axis(now, part, at, steps, lambda value: math.floor(value * parts) / parts)


def _curve(load: _Axis, greatest: float | None, grain: _Grain) -> Iterator[LifeAtLoad]:
    first, last = min(load.now, greatest or load.now) / 3, max(load.now, min(greatest or 0, 30 * load.now)) * 1.5
    between = (first * (last / first) ** (step / (grain.points_of_curve - 1)) for step in range(grain.points_of_curve))
    for newtons in sorted(
        {*(rounded_down(each, grain.digits) for each in between), load.now, min(greatest or last, last)}
    ):
        rating = load.at(newtons)
        if hours := rating.governing.life_trusted_hours:
            at_least = rating.life_at_least or hours != rating.governing.life_hours
            yield LifeAtLoad(load_n=newtons, hours=hours, at_least=at_least)
