"""The ways out that ask less of the bearing instead of changing its design. Each yields the most that works."""

import math
from bisect import bisect_left
from collections.abc import Callable, Iterator
from functools import cache, partial

from advisor.common.rounding import rounded_down
from advisor.evaluation.conversions import REQUIRED_LIVES
from advisor.evaluation.duty import Duty
from advisor.evaluation.rating import Rating
from advisor.intake.consistency import ALL_LOADS
from advisor.intake.motions import RATE_FIELDS
from advisor.jobs.selection.changes import Trial, changed, figures, mapped
from advisor.jobs.selection.choice import has_an_open_shaft, shafts_from
from advisor.jobs.selection.search import Candidate
from advisor.jobs.selection.sets import bush_duty, takes_a_set, washer_duty

Goal = Callable[[Rating], bool]

_SMALLEST_SHARE = 0.001
_RUNGS = 512  # of a ladder from the smallest share up to the duty as it is, each the same ratio above the last


def _lowered(duty: Duty, goal: Goal, names: tuple[str, ...], least_share: float = _SMALLEST_SHARE) -> Iterator[Trial]:
    """The greatest share of these fields that reaches the goal, rounded down to two digits."""
    given = [value for value in figures(duty.values, names) if value > 0]
    lowest = max(least_share, _SMALLEST_SHARE / min(given, default=1))
    if not given or lowest >= 1:
        return
    trials: dict[str, Trial] = {}  # rungs that round alike share one

    @cache
    def trial(rung: int) -> Trial:
        share = lowest ** (1 - rung / _RUNGS)
        lower = mapped(duty.values, names, lambda value: rounded_down(value * share, 2) if value > 0 else value)
        change = {name: value for name, value in lower.items() if value != duty.values[name]}
        return trials.get(repr(change)) or trials.setdefault(repr(change), Trial.of(duty, change))

    def highest_for(part_of: Callable[[Duty], Duty]) -> int:
        best = -1
        for shaft in reversed(shafts_from(duty)) if has_an_open_shaft(duty) else [None]:
            on_shaft = cache(partial(_on_shaft, trial, part_of, shaft))
            best = _highest_rung(on_shaft, goal, best)
        return best

    if (rung := highest_for(lambda whole: whole)) >= 0:
        yield trial(rung)
    # Failing a flanged bush, a plain one and its washer.
    if takes_a_set(duty) and (rung := min(highest_for(bush_duty), highest_for(washer_duty))) >= 0:
        yield trial(rung)


def _on_shaft(trial: Callable[[int], Trial], part_of: Callable[[Duty], Duty], shaft: float | None, rung: int) -> Duty:
    duty = part_of(trial(rung).duty)
    return changed(duty, {"shaft_diameter_mm": shaft}) if shaft else duty


def _highest_rung(duty_at: Callable[[int], Duty], goal: Goal, best: int) -> int:
    """At which some material reaches the goal, if that is above the `best` so far."""

    def is_large_enough(material: str, rung: int) -> bool:
        return Candidate(duty_at(rung), material).has_a_large_enough_part

    def reaches(material: str, rung: int) -> bool:
        return (part := Candidate(duty_at(rung), material).best) is not None and goal(part)

    for material in duty_at(0).knowledge.catalogue.materials:
        # Whether a part is large enough is quick to tell, and mostly all that matters.
        if best + 1 < _RUNGS and is_large_enough(material, best + 1):
            top = _last_rung(partial(is_large_enough, material), best + 1, _RUNGS)
            if reaches(material, top):
                best = top
            elif reaches(material, best + 1):
                best = _last_rung(partial(reaches, material), best + 1, top)
    return best


def _last_rung(works: Callable[[int], bool], lowest: int, below: int) -> int:
    """The `lowest` is known to work."""
    return bisect_left(range(below), True, lo=lowest + 1, key=lambda rung: not works(rung)) - 1


def lower_temperature(duty: Duty, goal: Goal) -> Iterator[Trial]:
    floor = max(duty.knowledge.catalogue.figure("room_c"), duty.values.get("min_temperature_c", -math.inf))
    names = ("temperature_c", "peak_temperature_c")
    if (temperature := max(figures(duty.values, names[:1]), default=0)) > floor:
        yield from _lowered(duty, goal, names, math.ceil(floor * 1.1) / temperature)


REDUCTIONS: dict[str, Callable[[Duty, Goal], Iterator[Trial]]] = {
    "lower_load": lambda duty, goal: _lowered(duty, goal, (*ALL_LOADS, "peak_load_n")),
    "lower_speed": lambda duty, goal: _lowered(duty, goal, RATE_FIELDS),
    "lower_temperature": lower_temperature,
    "shorter_life": lambda duty, goal: _lowered(duty, goal, REQUIRED_LIVES),
}
