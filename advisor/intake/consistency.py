"""What a duty must hold, and which fields contradict each other."""

from collections.abc import Collection, Iterator, Mapping
from itertools import pairwise
from typing import Any

from advisor.common.errors import Fault, Problem
from advisor.model.part import Part

Values = Mapping[str, Any]

MOTION_FIELDS = {
    "rotating": ("speed_rpm",),
    "oscillating": ("swing_deg", "cycles_per_min"),
    "linear": ("stroke_mm", "cycles_per_min"),
    "static": (),
}
LOAD_FIELDS = {
    "bush": ("radial_load_n",),
    "flanged_bush": ("radial_load_n", "axial_load_n"),
    "thrust_washer": ("axial_load_n",),
    "strip": ("normal_load_n",),
}
SLIDE_FIELDS = ("slide_length_mm", "slide_width_mm")
_ALL_LOADS = ("radial_load_n", "axial_load_n", "normal_load_n")
_ALL_MOTION_FIELDS = ("speed_rpm", "swing_deg", "stroke_mm", "cycles_per_min")
_GREASED = ("grease_once", "grease_regular")
LUBRICATION_FIELDS = {
    "grease_thickener": _GREASED,
    "grease_mos2_percent": _GREASED,
    "grease_additives": _GREASED,
    "oil": ("oil", "wet_dry"),
    "viscosity_cp": ("oil", "process_fluid", "wet_dry"),
}


def form_of(values: Values, faulty: Collection[str] = ()) -> str | None:
    """The form that the loads call for."""
    radial, axial, normal = (bool(values.get(name)) or name in faulty for name in _ALL_LOADS)
    if radial:
        return "flanged_bush" if axial else "bush"
    if axial:
        return "thrust_washer"
    return "strip" if normal or any(name in values for name in SLIDE_FIELDS) else None


def motion_of(values: Values, faulty: Collection[str] = ()) -> str | None:
    for motion, fields in MOTION_FIELDS.items():
        if fields and (values.get(fields[0]) or fields[0] in faulty):
            return motion
    return "static" if values.get("speed_rpm") == 0 else None


def missing(values: Values, faulty: Collection[str], part: Part | None = None) -> list[Fault]:
    def absent(name: str) -> bool:
        return not values.get(name) and name not in faulty

    form = part.serves_as if part else values.get("form")
    faults = []
    if form or "form" not in faulty:
        sizes = SLIDE_FIELDS if form == "strip" else ("shaft_diameter_mm",)
        faults += [Fault(name, Problem("input.size_missing")) for name in sizes if absent(name)]
    loads = LOAD_FIELDS.get(form or "", _ALL_LOADS)
    if all(map(absent, loads)):
        faults.append(Fault(loads[0], Problem("input.load_missing", fields=" / ".join(loads))))
    if absent("motion"):
        faults.append(Fault("motion", Problem("input.motion_missing")))
    for name in filter(absent, MOTION_FIELDS.get(values.get("motion", ""), ())):
        faults.append(Fault(name, Problem("input.needed_for_motion", motion=values["motion"])))
    return faults


def contradictions(values: Values, part: Part | None = None) -> list[Fault]:
    return [*_form_clashes(values, part), *_motion_clashes(values, part), *_other_clashes(values)]


def _clash(name: str, other: str, values: Values) -> Fault:
    return Fault(name, Problem("input.contradicts", other=other, value=values[other]))


def _form_clashes(values: Values, part: Part | None) -> Iterator[Fault]:
    # A named part that cannot carry one of the loads gets a verdict, not an input error.
    if (form := values.get("form")) and not part:
        foreign = [name for name in _ALL_LOADS if name not in LOAD_FIELDS[form]]
        foreign += SLIDE_FIELDS if form != "strip" else ()
        yield from (_clash(name, "form", values) for name in foreign if values.get(name))
    if not part and values.get("max_outer_diameter_mm", float("inf")) <= values.get("shaft_diameter_mm", 0):
        yield Fault("max_outer_diameter_mm", Problem("input.must_exceed", other="shaft_diameter_mm"))


def _motion_clashes(values: Values, part: Part | None) -> Iterator[Fault]:
    if not (motion := values.get("motion")):
        return
    for name in _ALL_MOTION_FIELDS:
        if values.get(name) and name not in MOTION_FIELDS[motion]:
            yield _clash(name, "motion", values)
    if (part.form if part else values.get("form")) == "strip" and motion not in ("linear", "static"):
        yield Fault("motion", Problem("input.strip_slides"))
    if motion == "linear" and values.get("axial_load_n"):
        yield _clash("axial_load_n", "motion", values)


def _other_clashes(values: Values) -> Iterator[Fault]:
    if values.get("load_cycles_per_min") and values.get("load_kind") == "steady":
        yield _clash("load_cycles_per_min", "load_kind", values)
    if "shaft_rz_um" in values and "shaft_ra_um" in values:
        yield Fault("shaft_ra_um", Problem("input.one_of", other="shaft_rz_um"))
    if "medium_percent" in values and "medium" not in values:
        yield Fault("medium_percent", Problem("input.needs", other="medium"))
    given = [name for name in ("min_temperature_c", "temperature_c", "peak_temperature_c") if name in values]
    for lower, higher in pairwise(given):
        if values[lower] > values[higher]:
            name, key, other = (
                (higher, "input.not_below", lower)
                if higher == "peak_temperature_c"
                else (lower, "input.not_above", higher)
            )
            yield Fault(name, Problem(key, other=other))
    lubricants = [name for name in LUBRICATION_FIELDS if values.get(name)]
    for name in lubricants:
        if "lubrication" in values:
            if values["lubrication"] not in LUBRICATION_FIELDS[name]:
                yield _clash(name, "lubrication", values)
        elif not set(LUBRICATION_FIELDS[name]) & set(LUBRICATION_FIELDS[lubricants[0]]):
            yield Fault(name, Problem("input.one_of", other=lubricants[0]))
