"""The searches behind rules/alternatives.yaml. Each yields changes to a duty, smallest first."""

import math
from collections.abc import Callable, Iterator, Mapping
from typing import Any

from advisor.catalogue.parts import Parts, same_size
from advisor.common.errors import InputError
from advisor.common.units import MM_PER_INCH, settled
from advisor.intake.application import read_application
from advisor.intake.consistency import SLIDE_FIELDS, contradictions
from advisor.jobs.ranking import candidates, first_choice
from advisor.reasoning.calculations.duty import LOAD_ON_FACE
from advisor.reasoning.evaluation import Duty

Change = dict[str, Any]
Search = Callable[[Duty], Iterator[Change]]

_SHAFT_SIZES_TRIED = 6
_SLIDE_GROWTH = (1.25, 1.5, 2, 3)
_SMALLEST_SHARE = 0.001
_HALVINGS = 9


def changed(duty: Duty, change: Mapping[str, Any]) -> Duty:
    return Duty(duty.knowledge, {name: value for name, value in {**duty.values, **change}.items() if value is not None})


def freed_from_its_part(duty: Duty) -> Duty | None:
    """A checked part may be of the wrong form for its loads. For choosing another, the loads decide."""
    if not contradictions(duty.values):
        return duty
    try:
        return Duty(duty.knowledge, read_application({**duty.values, "form": None}).given())
    except InputError:
        return None


def works(duty: Duty) -> bool:
    return any(candidate.works for candidate in candidates(duty))


def _shaft_sizes(duty: Duty, *, larger: bool) -> Iterator[Change]:
    if (shaft := duty.values.get("shaft_diameter_mm")) is None or duty.values["form"] == "strip":
        return
    parts: Parts = duty.knowledge.catalogue.parts
    sixty_fourths = shaft / MM_PER_INCH * 64
    inch = shaft != round(shaft) and same_size(shaft, round(sixty_fourths) * MM_PER_INCH / 64)
    bores = parts.bores(duty.values["form"])
    beyond = [bore for bore in bores if not same_size(bore, shaft) and (bore > shaft) == larger]
    sizes = [bore for bore in beyond if bores[bore] == inch] or beyond
    yield from ({"shaft_diameter_mm": size} for size in (sizes if larger else sizes[::-1])[:_SHAFT_SIZES_TRIED])


def more_room(duty: Duty) -> Iterator[Change]:
    limits = {"max_width_mm": "part.width_mm", "max_outer_diameter_mm": "part.envelope_mm"}
    given = [name for name in limits if name in duty.values]
    if given and (choice := first_choice(changed(duty, dict.fromkeys(given)))):
        if "max_width_mm" in given:  # a narrower part than the free choice may do
            form, bore = duty.values["form"], choice.part.inner_diameter_mm
            offered = (
                part
                for material in duty.knowledge.catalogue.materials
                for part in duty.knowledge.catalogue.parts.of(material, form)
            )
            widths = {part.width_mm for part in offered if part.inner_diameter_mm == bore}
            yield from (
                {"max_width_mm": w} for w in sorted(widths) if duty.values["max_width_mm"] < w < choice.part.width_mm
            )
        needed = {name: choice.governing[limits[name]] for name in given}
        yield {name: size for name, size in needed.items() if size and size > duty.values[name]}


def larger_slide(duty: Duty) -> Iterator[Change]:
    if duty.values["form"] == "strip":
        for growth in _SLIDE_GROWTH:
            yield from ({name: float(math.ceil(duty.values[name] * growth))} for name in SLIDE_FIELDS)


def separate_washer(duty: Duty) -> Iterator[Change]:
    if duty.values["form"] == "flanged_bush" and duty.values.get("radial_load_n"):
        yield {"form": "bush", "axial_load_n": None}


def washer_duty(duty: Duty) -> Duty:
    return changed(duty, {"form": "thrust_washer", "radial_load_n": None, "max_width_mm": None})


def _lowered(duty: Duty, names: tuple[str, ...], least_share: float = _SMALLEST_SHARE) -> Iterator[Change]:
    """The greatest share of these fields that works, rounded down to two digits."""
    given = {name: duty.values[name] for name in names if duty.values.get(name, 0) > 0}

    def at(share: float) -> Change:
        return {name: _two_digits(value * share) for name, value in given.items()}

    low, high = least_share, 1.0
    if given and low < high and min(at(low).values()) >= _SMALLEST_SHARE and works(changed(duty, at(low))):
        for _ in range(_HALVINGS):
            middle = math.sqrt(low * high)
            low, high = (middle, high) if works(changed(duty, at(middle))) else (low, middle)
        yield at(low)


def lower_temperature(duty: Duty) -> Iterator[Change]:
    floor = max(duty.knowledge.catalogue.figure("room_c"), duty.values.get("min_temperature_c", -math.inf))
    names = ("temperature_c", "peak_temperature_c")
    if (temperature := duty.values.get("temperature_c", 0)) > floor:
        yield from _lowered(duty, names, math.ceil(floor * 1.1) / temperature)


def _two_digits(value: float) -> float:
    step = 10 ** (math.floor(math.log10(value)) - 1)
    return settled(math.floor(value / step + 1e-9) * step)


DESIGN_SEARCHES: dict[str, Search] = {
    "larger_shaft": lambda duty: _shaft_sizes(duty, larger=True),
    "smaller_shaft": lambda duty: _shaft_sizes(duty, larger=False),
    "more_room": more_room,
    "larger_slide": larger_slide,
    "separate_washer": separate_washer,
}
# These ask less of the bearing instead of changing its design.
EASING_SEARCHES: dict[str, Search] = {
    "lower_load": lambda duty: _lowered(duty, tuple(LOAD_ON_FACE.values())),
    "lower_speed": lambda duty: _lowered(duty, ("speed_rpm", "cycles_per_min")),
    "lower_temperature": lower_temperature,
    "shorter_life": lambda duty: _lowered(duty, ("required_life_h",)),
}
