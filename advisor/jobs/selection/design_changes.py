"""The searches of rules/alternatives.yaml that change the design. Each yields changes to a duty, smallest first."""

import math
from collections.abc import Callable, Iterator
from operator import attrgetter

from advisor.catalogue.parts import Parts, is_inch_size, same_size
from advisor.common.errors import InputError
from advisor.common.rounding import rounded_down
from advisor.evaluation.duty import Duty
from advisor.intake.application import read_duty
from advisor.intake.consistency import SLIDE_FIELDS, contradictions
from advisor.jobs.selection.changes import Change, changed, figures, mapped
from advisor.jobs.selection.choice import choose
from advisor.jobs.selection.sets import bush_duty, takes_a_set

_SHAFT_SIZES_TRIED = 6
_WIDTHS_TRIED = 3
_NEARLY_THE_SAME_SHAFT = 0.03
_OIL_GRADES_TRIED = 3
_SPAN_SHARES = (0.8, 0.63, 0.5, 0.4, 0.3, 0.2, 0.15, 0.1, 0.05)
_SLIDE_GROWTH = (1.25, 1.5, 2, 3)
_ROOM_NEEDED = {"max_width_mm": attrgetter("width_mm"), "max_outer_diameter_mm": attrgetter("envelope_mm")}


def freed_from_its_part(duty: Duty) -> Duty | None:
    """A checked part may be of the wrong form for its loads. For choosing another, the loads decide."""
    if not contradictions(duty.values):
        return duty
    try:
        return Duty(duty.knowledge, read_duty({**duty.values, "form": None}))
    except InputError:
        return None


def _other_bores(duty: Duty) -> tuple[list[float], list[float]]:
    """The other listed bores, nearest first: in the shaft's own system, inch or metric, and in the other."""
    if (shaft := duty.values.get("shaft_diameter_mm")) is None or duty.values["form"] == "strip":
        return [], []
    parts: Parts = duty.knowledge.catalogue.parts
    inch = is_inch_size(shaft)
    bores = parts.bores(duty.values["form"])
    others = sorted((bore for bore in bores if not same_size(bore, shaft)), key=lambda bore: abs(bore - shaft))
    return [bore for bore in others if bores[bore] == inch], [bore for bore in others if bores[bore] != inch]


def _shaft_sizes(duty: Duty, *, larger: bool, most: int | None = _SHAFT_SIZES_TRIED) -> Iterator[Change]:
    for bores in _other_bores(duty):
        beyond = [bore for bore in bores if (bore > duty.values["shaft_diameter_mm"]) == larger]
        yield from ({"shaft_diameter_mm": size} for size in beyond[:most])


def like_shaft_in_other_units(duty: Duty) -> Iterator[Change]:
    for bore in _other_bores(duty)[1]:
        if abs(bore / duty.values["shaft_diameter_mm"] - 1) <= _NEARLY_THE_SAME_SHAFT:
            yield {"shaft_diameter_mm": bore}


def more_room(duty: Duty) -> Iterator[Change]:
    """The room that each size needs which works once the limits are lifted, the least first."""
    if not (given := [name for name in _ROOM_NEEDED if name in duty.values]):
        return
    free = choose(changed(duty, dict.fromkeys(given)))
    sizes = (part for each in free.candidates if each.best for part in each.parts if part.form != "strip")
    options = [[part] for part in sizes if not free.duty.rating(part).exclusions]
    # Failing one part, the way out is a pair: the room for a set, and a separate washer.
    options = options or [[each.bush.part, each.washer.part] for each in free.sets]
    needs = {tuple(max(duty.values[name], *map(_ROOM_NEEDED[name], parts)) for name in given) for parts in options}
    for need in sorted(needs, key=math.prod):
        yield {name: size for name, size in zip(given, need, strict=True) if size > duty.values[name]}


def shorter_span(duty: Duty) -> Iterator[Change]:
    """Less of what the load bends the shaft by: a gap, an overhang, the span, or a drive's offset."""
    spacing, offsets = duty.values.get("bush_spacing_mm", 0), figures(duty.values, ["load_offset_mm"])
    for share in _SPAN_SHARES:

        def less(length: float, share: float = share) -> float:
            return rounded_down(length * share, 2) if length else 0.0

        def less_overhang(offset: float) -> float:
            return -less(-offset) if offset < 0 else spacing + less(offset - spacing) if offset > spacing else offset

        if duty.trace.facts.layout != "two_bushes":
            change = mapped(duty.values, ["gap_mm", "drive_offset_mm"], less)
        elif any(not 0 <= offset <= spacing for offset in offsets):
            change = mapped(duty.values, ["load_offset_mm"], less_overhang)
        else:
            change = mapped(duty.values, ["bush_spacing_mm", "load_offset_mm"], less)
        if change := {name: value for name, value in change.items() if value != duty.values[name]}:
            yield change


def less_width(duty: Duty) -> Iterator[Change]:
    if least := duty.values.get("min_width_mm"):
        free = choose(changed(duty, {"min_width_mm": None}))
        widths = {part.width_mm for each in free.candidates for part in each.parts if part.width_mm < least}
        yield from ({"min_width_mm": width} for width in sorted(widths, reverse=True)[:_WIDTHS_TRIED])


def larger_slide(duty: Duty) -> Iterator[Change]:
    if duty.values["form"] == "strip":
        for growth in _SLIDE_GROWTH:
            yield from ({name: float(math.ceil(duty.values[name] * growth))} for name in SLIDE_FIELDS)


def thicker_oil(duty: Duty) -> Iterator[Change]:
    grades, own = duty.knowledge.catalogue.tables["oil_grades"].by_key, duty.trace.facts.oil_id
    if own and own in grades:
        thicker = [row["at_40_c"] for row in grades.values() if row["at_40_c"] > grades[own]["at_40_c"]]
        yield from ({"oil": f"ISO VG {grade:g}"} for grade in thicker[:_OIL_GRADES_TRIED])


def separate_washer(duty: Duty) -> Iterator[Change]:
    if takes_a_set(duty):
        values = bush_duty(duty).values
        yield {name: values.get(name) for name in ("form", "axial_load_n", "load_cases") if name in duty.values}
    elif duty.values["form"] == "flanged_bush" and "radial_load_n" in duty.loads:
        yield {"form": "bush", "axial_load_n": None}


SHAFT_SEARCHES: dict[str, Callable[[Duty], Iterator[Change]]] = {
    "like_shaft_in_other_units": like_shaft_in_other_units,
    "larger_shaft": lambda duty: _shaft_sizes(duty, larger=True),
    "any_larger_shaft": lambda duty: _shaft_sizes(duty, larger=True, most=None),
    "smaller_shaft": lambda duty: _shaft_sizes(duty, larger=False),
}
DESIGN_SEARCHES = SHAFT_SEARCHES | {
    "more_room": more_room,
    "shorter_span": shorter_span,
    "less_width": less_width,
    "larger_slide": larger_slide,
    "thicker_oil": thicker_oil,
    "separate_washer": separate_washer,
}
