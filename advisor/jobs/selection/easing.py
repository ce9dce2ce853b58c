"""The searches that ask less of the bearing instead of changing its design. Each yields the most that works."""

import math
from bisect import bisect_left
from collections.abc import Callable, Iterator
from functools import cache, partial

from advisor.common.rounding import rounded_down
from advisor.evaluation.conversions import REQUIRED_LIVES
from advisor.evaluation.duty import Duty, Rating
from advisor.evaluation.opinions import life_at_most
from advisor.intake.consistency import ALL_LOADS
from advisor.intake.motions import RATE_FIELDS
from advisor.jobs.selection.ranking import any_large_enough, best_parts
from advisor.jobs.selection.scaling import Change, Trial, figures, mapped
from advisor.jobs.selection.sets import bush_duty, takes_a_set, washer_duty

Goal = Callable[[Rating], bool]

_SMALLEST_SHARE = 0.001
_RUNGS = 512  # of a ladder from the smallest share up to the duty as it is, each the same ratio above the last
_BELOW_THE_SKETCH = (0.7, 0.5, 0.3, 0.1)  # a sketch is easier than its spectrum, so the share found on it is too high


def _lowered(duty: Duty, goal: Goal, names: tuple[str, ...], least_share: float = _SMALLEST_SHARE) -> Iterator[Trial]:
    """The greatest share of these fields that reaches the goal, rounded down to two digits."""
    given = [value for value in figures(duty.values, names) if value > 0]
    lowest = max(least_share, _SMALLEST_SHARE / min(given, default=1))
    if not given or lowest >= 1:
        return

    def at(rung: int, times: float = 1) -> Change:
        share = times * lowest ** (1 - rung / _RUNGS)
        change = mapped(duty.values, names, lambda value: rounded_down(value * share, 2) if value > 0 else value)
        return {name: value for name, value in change.items() if value != duty.values[name]}

    trials: dict[str, Trial] = {}  # rungs that round alike share one

    @cache
    def trial(rung: int) -> Trial:
        change = at(rung)
        return trials.get(repr(change)) or trials.setdefault(repr(change), Trial.of(duty, change))

    def offered(rung: int) -> list[Trial]:
        if rung < 0:
            return []
        return [Trial.of(duty, at(rung, each)) for each in _BELOW_THE_SKETCH] if duty.sketch else [trial(rung)]

    def highest_for(part_of: Callable[[Duty], Duty]) -> int:
        return _highest_rung(lambda rung: part_of(trial(rung).duty), _likeliest_first(part_of(duty)), goal)

    yield from offered(highest_for(lambda whole: whole))
    if takes_a_set(duty):  # failing a flanged bush, a plain one and its washer
        yield from offered(min(highest_for(bush_duty), highest_for(washer_duty)))


def _highest_rung(duty_at: Callable[[int], Duty], materials: list[str], goal: Goal) -> int:
    """At which one of these reaches the goal; -1 if there is none."""

    def eased(rung: int) -> Duty:
        return duty_at(rung).sketch or duty_at(rung)

    def is_large_enough(material: str, rung: int) -> bool:
        return any_large_enough(eased(rung), [material])

    def reaches(material: str, rung: int) -> bool:
        return any(map(goal, best_parts(eased(rung), [material])))

    best = -1
    for material in materials:
        # Whether a part is large enough is quick to tell, and for the likeliest material mostly all that matters.
        gate = is_large_enough if material == materials[0] else reaches
        if best + 1 < _RUNGS and gate(material, best + 1):
            top = _last_rung(partial(is_large_enough, material), best + 1, _RUNGS)
            if reaches(material, top):
                best = top
            elif reaches(material, best + 1):
                best = _last_rung(partial(reaches, material), best + 1, top)
    return best


def _last_rung(works: Callable[[int], bool], lowest: int, below: int) -> int:
    """The `lowest` is known to work."""
    return bisect_left(range(below), True, lo=lowest + 1, key=lambda rung: not works(rung)) - 1


def _likeliest_first(duty: Duty) -> list[str]:
    """The material that lasts longest now will need least easing, and the rest then have only to be shown no better."""
    longest = dict.fromkeys(duty.knowledge.catalogue.materials, 0.0)
    for rating in (duty.sketch or duty).ratings_so_far():
        longest[rating.part.material] = max(longest[rating.part.material], life_at_most(rating) or 0)
    return sorted(longest, key=lambda material: -longest[material])


def lower_temperature(duty: Duty, goal: Goal) -> Iterator[Trial]:
    floor = max(duty.knowledge.catalogue.figure("room_c"), duty.values.get("min_temperature_c", -math.inf))
    names = ("temperature_c", "peak_temperature_c")
    if (temperature := max(figures(duty.values, names[:1]), default=0)) > floor:
        yield from _lowered(duty, goal, names, math.ceil(floor * 1.1) / temperature)


EASING_SEARCHES: dict[str, Callable[[Duty, Goal], Iterator[Trial]]] = {
    "lower_load": lambda duty, goal: _lowered(duty, goal, (*ALL_LOADS, "peak_load_n")),
    "lower_speed": lambda duty, goal: _lowered(duty, goal, RATE_FIELDS),
    "lower_temperature": lower_temperature,
    "shorter_life": lambda duty, goal: _lowered(duty, goal, REQUIRED_LIVES),
}
