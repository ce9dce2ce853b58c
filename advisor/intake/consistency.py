"""What a duty must hold, and which fields contradict each other."""

from collections.abc import Callable, Collection, Iterator, Mapping, Sequence
from itertools import combinations, islice, pairwise
from math import inf
from typing import Any

from advisor.catalogue.load import shipped_catalogue
from advisor.catalogue.shaft_metals import grade_suits
from advisor.common.errors import Fault, Problem
from advisor.common.naming import Named
from advisor.common.style import Quantity
from advisor.common.units import SAME_SIZE_MM
from advisor.intake.load_cases import plain_duties
from advisor.intake.motions import MOTION_FIELDS, RATE_FIELDS, TRAVEL_FIELDS
from advisor.model.application import CASE_FIELDS
from advisor.model.load_cases import InCases
from advisor.model.part import Part

Values = Mapping[str, Any]

LOAD_FIELDS = {
    "bush": ("radial_load_n",),
    "flanged_bush": ("radial_load_n", "axial_load_n"),
    "thrust_washer": ("axial_load_n",),
    "strip": ("normal_load_n",),
}
SLIDE_FIELDS = ("slide_length_mm", "slide_width_mm")
ALL_LOADS = ("radial_load_n", "axial_load_n", "normal_load_n")
# The fields that can become required, and the fields whose answers can make them so.
MAY_BE_DEMANDED = {
    *("shaft_diameter_mm", "min_shaft_diameter_mm", "motion", "hours_per_day", "cycles_per_day"),
    *("required_life_years", "load_offset_mm", "medium_percent"),
    *("layout", "bush_spacing_mm", "medium", *SLIDE_FIELDS, *ALL_LOADS, *TRAVEL_FIELDS, *RATE_FIELDS),
}
# The layouts that each of these fields describes.
LAYOUT_FIELDS = {
    "bush_spacing_mm": ("two_pins", "two_bushes", "carriage"),
    "load_offset_mm": ("two_pins", "two_bushes", "carriage"),
    "cheek_thickness_mm": ("clevis",),
    "gap_mm": ("clevis", "cantilever", "two_pins"),
    "drive_offset_mm": ("carriage",),
}
_GREASED = ("grease_once", "grease_regular")
LUBRICATION_FIELDS = {
    "grease_thickener": _GREASED,
    "grease_mos2_percent": _GREASED,
    "grease_additives": _GREASED,
    "oil": ("oil", "wet_dry"),
    "viscosity_cp": ("oil", "process_fluid", "wet_dry"),
}


def loads_in(values: Values) -> list[str]:
    """The loads that act, in any case."""
    if cases := values.get("load_cases"):
        return [name for name in ALL_LOADS if any(case.get(name, values.get(name)) for case in cases)]
    return list(filter(values.get, ALL_LOADS))


def form_of(values: Values, faulty: Collection[str] = ()) -> str | None:
    """The form that the loads call for."""
    loads = {*loads_in(values), *faulty}
    if "radial_load_n" in loads:
        return "flanged_bush" if "axial_load_n" in loads else "bush"
    if "axial_load_n" in loads:
        return "thrust_washer"
    return "strip" if "normal_load_n" in loads or any(name in values for name in SLIDE_FIELDS) else None


def missing(values: Values, faulty: Collection[str], part: Part | None = None) -> list[Fault]:
    def absent(name: str) -> bool:
        return not values.get(name) and name not in faulty

    form = part.serves_as if part else values.get("form")
    faults = []
    if form == "strip":
        faults += [Fault(name, Problem("input.size_missing")) for name in SLIDE_FIELDS if absent(name)]
    elif (form or "form" not in faulty) and absent("shaft_diameter_mm") and absent("min_shaft_diameter_mm"):
        faults.append(Fault("shaft_diameter_mm", Problem("input.shaft_missing")))
    if absent("bush_spacing_mm") and (
        values.get("layout") in ("two_bushes", "carriage") or "drive_offset_mm" in values
    ):
        faults.append(Fault("bush_spacing_mm", Problem("input.spacing_missing")))
    if "gap_mm" in values and absent("layout") and absent("cheek_thickness_mm") and absent("bush_spacing_mm"):
        faults.append(Fault("layout", Problem("input.layout_missing")))
    if "load_cases" in faulty:  # the unread cases may hold the loads and the motion
        return faults
    loads = LOAD_FIELDS.get(form or "", ALL_LOADS)
    if not {*loads} & {*loads_in(values), *faulty}:
        faults.append(_no_load(loads))
    elif "load_cases" in values:  # a case may say that its load is 0, but must not forget it
        faults += _faults_by_case(values, lambda case: [] if {*loads} & {*case, *faulty} else [_no_load(loads)])
    faults += _faults_by_case(values, lambda case: _motion_missing(case, faulty))
    if values.get("required_life_years") and absent("hours_per_day") and absent("cycles_per_day") and _moves(values):
        faults.append(Fault("hours_per_day", Problem("input.years_need_days")))
    return faults


def _no_load(loads: Sequence[str]) -> Fault:
    key = "input.loads_missing" if loads[1:] else "input.load_missing"
    return Fault(loads[0], Problem(key, fields=[Named(each) for each in loads]))


def _moves(values: Values) -> bool:
    return any(each.get("motion") != "static" for each in plain_duties(values))


def _motion_missing(values: Values, faulty: Collection[str]) -> list[Fault]:
    """Faults for what the motion still needs. An oscillation may leave out its swing and rate, a stroke its rate."""
    if not (motion := values.get("motion")):
        return [] if "motion" in faulty else [Fault("motion", Problem("input.motion_missing"))]
    needed = list(MOTION_FIELDS[motion])
    if values.get("sliding_speed_m_s") or "sliding_speed_m_s" in faulty:
        needed = [name for name in needed if name not in RATE_FIELDS]
    elif motion in ("oscillating", "linear") and not values.keys() & {"cycles_per_min", "sliding_speed_m_s"}:
        needed = [name for name in needed if name == "stroke_mm"]
    absent = (name for name in needed if not values.get(name) and name not in faulty)
    return [Fault(name, Problem("input.needed_for_motion", motion=Named("motion", motion))) for name in absent]


def _faults_by_case(values: Values, faults_of: Callable[[Values], list[Fault]]) -> list[Fault]:
    """Applies `faults_of` to each load case. A fault in a field that all cases share is reported only once."""
    if "load_cases" not in values:
        return faults_of(values)
    own, shared = [], {}
    for number, (case, duty) in enumerate(zip(values["load_cases"], plain_duties(values), strict=True), start=1):
        for fault in faults_of(duty):
            is_replaced = fault.field in case or fault.field not in duty
            if fault.field in CASE_FIELDS and (is_replaced or fault.field not in values):
                own.append((number, fault))
            else:
                shared[fault.field] = fault
    return [*shared.values(), *([Fault("load_cases", InCases(own))] if own else [])]


def contradictions(values: Values, part: Part | None = None) -> list[Fault]:
    def clashes(duty: Values) -> list[Fault]:
        return [*_form_clashes(duty, part), *_motion_clashes(duty, part), *_other_clashes(duty), *_peak_clashes(duty)]

    return [*_faults_by_case(values, clashes), *_day_clashes(values), *_joint_clashes(values)]


def _clash(name: str, other: str, values: Values) -> Fault:
    return Fault(name, Problem("input.contradicts", other=Named(other), value=Named(other, values[other])))


def _form_clashes(values: Values, part: Part | None) -> Iterator[Fault]:
    # A named part that cannot carry one of the loads gets a verdict, not an input error.
    if (form := values.get("form")) and not part:
        foreign = [name for name in ALL_LOADS if name not in LOAD_FIELDS[form]]
        foreign += SLIDE_FIELDS if form != "strip" else ()
        yield from (_clash(name, "form", values) for name in foreign if values.get(name))
    shaft = "shaft_diameter_mm" if "shaft_diameter_mm" in values else "min_shaft_diameter_mm"
    if not part and values.get("max_outer_diameter_mm", inf) <= values.get(shaft, 0):
        yield Fault("max_outer_diameter_mm", Problem("input.must_exceed", other=Named(shaft)))
    if not part and values.get("min_shaft_diameter_mm", 0) > values.get("shaft_diameter_mm", inf) + SAME_SIZE_MM:
        yield Fault("min_shaft_diameter_mm", Problem("input.not_above", other=Named("shaft_diameter_mm")))
    if values.get("min_width_mm", 0) > values.get("max_width_mm", inf):
        yield Fault("min_width_mm", Problem("input.not_above", other=Named("max_width_mm")))
    if "load_offset_mm" in values and "bush_spacing_mm" not in values:
        yield Fault("load_offset_mm", Problem("input.needs", other=Named("bush_spacing_mm")))


def _joint_clashes(values: Values) -> Iterator[Fault]:
    given = [name for name in LAYOUT_FIELDS if name in values]
    if layout := values.get("layout"):
        yield from (_clash(name, "layout", values) for name in given if layout not in LAYOUT_FIELDS[name])
    else:
        apart = ((a, b) for a, b in combinations(given, 2) if not {*LAYOUT_FIELDS[a]} & {*LAYOUT_FIELDS[b]})
        yield from (Fault(second, Problem("input.one_of", other=Named(first))) for first, second in islice(apart, 1))
    turns = any(each.get("motion") in ("rotating", "oscillating") for each in plain_duties(values))
    if turns and (layout == "carriage" or "drive_offset_mm" in values):
        yield Fault("layout" if layout else "drive_offset_mm", Problem("input.carriage_slides"))
    grade, material = values.get("shaft_grade"), values.get("shaft_material")
    if grade and material and not grade_suits(shipped_catalogue(), material, grade):
        yield _clash("shaft_grade", "shaft_material", values)


def _motion_clashes(values: Values, part: Part | None) -> Iterator[Fault]:
    if not (motion := values.get("motion")):
        return
    for name in ("speed_rpm", *TRAVEL_FIELDS, "cycles_per_min"):
        if values.get(name) and name not in MOTION_FIELDS[motion]:
            yield _clash(name, "motion", values)
    if values.get("sliding_speed_m_s"):
        yield from _sliding_clashes(values)
    if (part.form if part else values.get("form")) == "strip" and motion not in ("linear", "static"):
        yield Fault("motion", Problem("input.strip_slides"))
    if motion == "linear" and values.get("axial_load_n"):
        yield _clash("axial_load_n", "motion", values)


def _sliding_clashes(values: Values) -> Iterator[Fault]:
    name = "sliding_speed_m_s"
    if values["motion"] == "static":
        yield _clash(name, "motion", values)
    for other in ("speed_rpm", "cycles_per_min"):
        if values.get(other):
            yield Fault(name, Problem("input.one_of", other=Named(other)))
    if values.get("form") == "thrust_washer" and values.keys() & {"required_life_cycles", "cycles_per_day"}:
        yield Fault(name, Problem("input.turns_not_known"))


def _peak_clashes(values: Values) -> Iterator[Fault]:
    main = LOAD_FIELDS[values["form"]][0] if "form" in values else ""
    if 0 < values.get("peak_load_n", 0) < values.get(main, 0):
        yield Fault("peak_load_n", Problem("input.not_below", other=Named(main)))


def _day_clashes(values: Values) -> Iterator[Fault]:
    if "cycles_per_day" not in values:
        return
    rates = [each.get("speed_rpm") or each.get("cycles_per_min") for each in plain_duties(values)]
    if any(rates):
        hours = values["cycles_per_day"] / (60 * max(filter(None, rates)))
        if round(hours, 6) > values.get("hours_per_day", 24):
            yield Fault("cycles_per_day", Problem("input.day_too_short", hours=Quantity(hours, "h")))


def _other_clashes(values: Values) -> Iterator[Fault]:
    if values.get("load_cycles_per_min") and values.get("load_kind") == "steady":
        yield _clash("load_cycles_per_min", "load_kind", values)
    if "shaft_rz_um" in values and "shaft_ra_um" in values:
        yield Fault("shaft_ra_um", Problem("input.one_of", other=Named("shaft_rz_um")))
    if "medium_percent" in values and "medium" not in values:
        yield Fault("medium_percent", Problem("input.needs", other=Named("medium")))
    given = [name for name in ("min_temperature_c", "temperature_c", "peak_temperature_c") if name in values]
    for lower, higher in pairwise(given):
        if values[lower] > values[higher]:
            name, key, other = (
                (higher, "input.not_below", lower)
                if higher == "peak_temperature_c"
                else (lower, "input.not_above", higher)
            )
            yield Fault(name, Problem(key, other=Named(other)))
    lubricants = [name for name in LUBRICATION_FIELDS if values.get(name)]
    for name in lubricants:
        if "lubrication" in values:
            if values["lubrication"] not in LUBRICATION_FIELDS[name]:
                yield _clash(name, "lubrication", values)
        elif not set(LUBRICATION_FIELDS[name]) & set(LUBRICATION_FIELDS[lubricants[0]]):
            yield Fault(name, Problem("input.one_of", other=Named(lubricants[0])))
