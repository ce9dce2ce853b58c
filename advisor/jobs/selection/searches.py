"""The searches behind rules/alternatives.yaml. Each yields changes to a duty, smallest first."""

import math
from collections.abc import Callable, Iterator

from advisor.catalogue.parts import Parts, is_inch_size, same_size
from advisor.common.errors import InputError
from advisor.common.rounding import rounded_down
from advisor.intake.application import read_duty
from advisor.intake.consistency import ALL_LOADS, SLIDE_FIELDS, contradictions
from advisor.intake.motions import RATE_FIELDS
from advisor.jobs.selection.ranking import ROOM_LIMITS, best_parts, candidates
from advisor.jobs.selection.scaling import Change, changed, figures, mapped
from advisor.jobs.selection.sets import bush_duty, sets_for, takes_a_set
from advisor.reasoning.conversions import REQUIRED_LIVES
from advisor.reasoning.evaluation import Duty, Evaluation

Goal = Callable[[Evaluation], bool]

_SHAFT_SIZES_TRIED = 6
_WIDTHS_TRIED = 3
_NEARLY_THE_SAME_SHAFT = 0.03
_OIL_GRADES_TRIED = 3
_SLIDE_GROWTH = (1.25, 1.5, 2, 3)
_SMALLEST_SHARE = 0.001
_HALVINGS = 9
_BELOW_THE_SKETCH = (0.7, 0.5, 0.3, 0.1)  # a sketch is easier than its spectrum, so the share found on it is too high


def freed_from_its_part(duty: Duty) -> Duty | None:
    """A checked part may be of the wrong form for its loads. For choosing another, the loads decide."""
    if not contradictions(duty.values):
        return duty
    try:
        return Duty(duty.knowledge, read_duty({**duty.values, "form": None}))
    except InputError:
        return None


def _reaches(duty: Duty, goal: Goal) -> bool:
    return any(map(goal, best_parts(duty.sketch or duty)))


def _other_bores(duty: Duty) -> tuple[list[float], list[float]]:
    """The other listed bores, nearest first: in the shaft's own system, inch or metric, and in the other."""
    if (shaft := duty.values.get("shaft_diameter_mm")) is None or duty.values["form"] == "strip":
        return [], []
    parts: Parts = duty.knowledge.catalogue.parts
    inch = is_inch_size(shaft)
    bores = parts.bores(duty.values["form"])
    others = sorted((bore for bore in bores if not same_size(bore, shaft)), key=lambda bore: abs(bore - shaft))
    return [bore for bore in others if bores[bore] == inch], [bore for bore in others if bores[bore] != inch]


def _shaft_sizes(duty: Duty, *, larger: bool) -> Iterator[Change]:
    for bores in _other_bores(duty):
        beyond = [bore for bore in bores if (bore > duty.values["shaft_diameter_mm"]) == larger]
        yield from ({"shaft_diameter_mm": size} for size in beyond[:_SHAFT_SIZES_TRIED])


def like_shaft_in_other_units(duty: Duty) -> Iterator[Change]:
    for bore in _other_bores(duty)[1]:
        if abs(bore / duty.values["shaft_diameter_mm"] - 1) <= _NEARLY_THE_SAME_SHAFT:
            yield {"shaft_diameter_mm": bore}


def more_room(duty: Duty) -> Iterator[Change]:
    """The room that each size needs which works once the limits are lifted, the least first."""
    if not (given := [name for name in ROOM_LIMITS if name in duty.values]):
        return
    free, needs = changed(duty, dict.fromkeys(given)), set()
    for each in candidates(free):
        for part in each.trace.facts["sizes.parts"] if each.works else ():
            if part.form != "strip" and not (evaluation := free.with_part(part)).exclusions:
                needs.add(tuple(max(evaluation.governing[ROOM_LIMITS[name]], duty.values[name]) for name in given))
    if not needs and (sets := sets_for(free)):  # the way out is then a pair: this room, and a separate washer
        for both in (each.both for each in sets.best):
            needs.add(tuple(max(duty.values[name], *(on[ROOM_LIMITS[name]] for on in both.facts)) for name in given))
    for sizes in sorted(needs, key=math.prod):
        yield {name: size for name, size in zip(given, sizes, strict=True) if size > duty.values[name]}


def less_width(duty: Duty) -> Iterator[Change]:
    if least := duty.values.get("min_width_mm"):
        materials = map(duty.with_material, filter(duty.may_work, duty.knowledge.catalogue.materials))
        widths = {part.width_mm for each in materials for part in each.facts["sizes.parts"] if part.width_mm < least}
        yield from ({"min_width_mm": width} for width in sorted(widths, reverse=True)[:_WIDTHS_TRIED])


def larger_slide(duty: Duty) -> Iterator[Change]:
    if duty.values["form"] == "strip":
        for growth in _SLIDE_GROWTH:
            yield from ({name: float(math.ceil(duty.values[name] * growth))} for name in SLIDE_FIELDS)


def thicker_oil(duty: Duty) -> Iterator[Change]:
    grades, own = duty.knowledge.catalogue.tables["oil_grades"].by_key, duty.trace.facts["oil.id"]
    if own in grades:
        thicker = [row["at_40_c"] for row in grades.values() if row["at_40_c"] > grades[own]["at_40_c"]]
        yield from ({"oil": f"ISO VG {grade:g}"} for grade in thicker[:_OIL_GRADES_TRIED])


def separate_washer(duty: Duty) -> Iterator[Change]:
    if takes_a_set(duty):
        values = bush_duty(duty).values
        yield {name: values.get(name) for name in ("form", "axial_load_n", "load_cases") if name in duty.values}
    elif duty.values["form"] == "flanged_bush" and "radial_load_n" in duty.loads:
        yield {"form": "bush", "axial_load_n": None}


def _lowered(duty: Duty, goal: Goal, names: tuple[str, ...], least_share: float = _SMALLEST_SHARE) -> Iterator[Change]:
    """The greatest share of these fields that reaches the goal, rounded down to two digits."""
    given = [value for value in figures(duty.values, names) if value > 0]

    def at(share: float) -> Change:
        change = mapped(duty.values, names, lambda value: rounded_down(value * share, 2) if value > 0 else value)
        return {name: value for name, value in change.items() if value != duty.values[name]}

    low, high = max(least_share, _SMALLEST_SHARE / min(given, default=1)), 1.0
    if given and low < high and _reaches(changed(duty, at(low)), goal):
        for _ in range(_HALVINGS):
            middle = math.sqrt(low * high)
            low, high = (middle, high) if _reaches(changed(duty, at(middle)), goal) else (low, middle)
        yield from (at(low * each) for each in (_BELOW_THE_SKETCH if duty.sketch else [1]))


def lower_temperature(duty: Duty, goal: Goal) -> Iterator[Change]:
    floor = max(duty.knowledge.catalogue.figure("room_c"), duty.values.get("min_temperature_c", -math.inf))
    names = ("temperature_c", "peak_temperature_c")
    if (temperature := max(figures(duty.values, names[:1]), default=0)) > floor:
        yield from _lowered(duty, goal, names, math.ceil(floor * 1.1) / temperature)


DESIGN_SEARCHES: dict[str, Callable[[Duty], Iterator[Change]]] = {
    "like_shaft_in_other_units": like_shaft_in_other_units,
    "larger_shaft": lambda duty: _shaft_sizes(duty, larger=True),
    "smaller_shaft": lambda duty: _shaft_sizes(duty, larger=False),
    "more_room": more_room,
    "less_width": less_width,
    "larger_slide": larger_slide,
    "thicker_oil": thicker_oil,
    "separate_washer": separate_washer,
}
# These ask less of the bearing instead of changing its design.
EASING_SEARCHES: dict[str, Callable[[Duty, Goal], Iterator[Change]]] = {
    "lower_load": lambda duty, goal: _lowered(duty, goal, (*ALL_LOADS, "peak_load_n")),
    "lower_speed": lambda duty, goal: _lowered(duty, goal, RATE_FIELDS),
    "lower_temperature": lower_temperature,
    "shorter_life": lambda duty, goal: _lowered(duty, goal, REQUIRED_LIVES),
}
