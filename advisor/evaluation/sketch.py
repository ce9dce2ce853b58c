"""A long load spectrum cut down to a few cases that are easier than the whole. What fails those fails the whole."""

from collections.abc import Callable, Mapping
from typing import Any

from advisor.calc import load_and_speed as formulas
from advisor.evaluation.conversions import REQUIRED_LIVES
from advisor.intake.consistency import ALL_LOADS
from advisor.intake.load_cases import plain_duties
from advisor.model.application import CASE_FIELDS
from advisor.model.load_cases import SHARE

Values = Mapping[str, Any]

_MOST_CASES_UNSKETCHED = 8
_EASED_TO = 0.85  # the mean case is easier than the rest by its nature; this makes sure


def sketched(values: Values, required_hours: Callable[[], float | None]) -> dict[str, Any] | None:
    """The extreme cases as they are, and the rest as one case at their mean load times speed and their least heat."""
    if len(values.get("load_cases", ())) <= _MOST_CASES_UNSKETCHED:
        return None
    cases = [
        {name: value for name, value in duty.items() if name in CASE_FIELDS} | {SHARE: case[SHARE]}
        for duty, case in zip(plain_duties(values), values["load_cases"], strict=True)
    ]
    measures: list[Callable[[Values], float]] = [_wear, _speed, _load, lambda case: case.get("temperature_c", -273)]
    extremes = {figures.index(max(figures)) for figures in ([*map(measure, cases)] for measure in measures)}
    rest = [case for at, case in enumerate(cases) if at not in extremes]
    duty = {name: value for name, value in values.items() if name not in CASE_FIELDS}
    if duty.keys() & {"required_life_cycles", "cycles_per_day"}:  # the few cases would count cycles at another rate
        duty = {name: value for name, value in duty.items() if name not in REQUIRED_LIVES}
        duty |= {"required_life_h": hours} if (hours := required_hours()) else {}
    return duty | {"load_cases": [*(cases[at] for at in sorted(extremes)), _mean_of(rest)]}


def _mean_of(cases: list[dict[str, Any]]) -> dict[str, Any]:
    time = sum(case[SHARE] for case in cases)
    wear = sum(case[SHARE] * _wear(case) for case in cases) / time
    is_mixed = len({(case.get("motion"), "sliding_speed_m_s" in case) for case in cases if _speed(case)}) > 1
    if not wear or is_mixed or any(_differs(cases, name) for name in ("load_kind", "rotating_part", "duty")):
        return {SHARE: time, "motion": "static"}
    nearest = min((case for case in cases if _wear(case)), key=lambda case: abs(_wear(case) - wear))
    eased = _EASED_TO * wear / _wear(nearest)
    mean = {name: value for name, value in nearest.items() if not name.endswith("temperature_c")} | {SHARE: time}
    for name in ALL_LOADS:
        if name in mean:
            own = sum(case[SHARE] * _speed(case) * case.get(name, 0) for case in cases) / time / _speed(nearest)
            mean[name] = min(mean[name] * min(eased, 1), _EASED_TO * own)
    if all("temperature_c" in case for case in cases):
        mean["temperature_c"] = min(case["temperature_c"] for case in cases)
    return mean


def _differs(cases: list[dict[str, Any]], name: str) -> bool:
    return len({case.get(name) for case in cases}) > 1


def _load(case: Values) -> float:
    return float(next((case[name] for name in ALL_LOADS if case.get(name)), 0))


def _speed(case: Values) -> float:
    """In proportion to the sliding speed, among cases of one kind of motion."""
    travel = case.get("swing_deg") or case.get("stroke_mm") or 0
    swinging = formulas.equivalent_speed(travel, case.get("cycles_per_min", 10))
    return float(case.get("sliding_speed_m_s") or case.get("speed_rpm") or swinging)


def _wear(case: Values) -> float:
    return _load(case) * _speed(case)
