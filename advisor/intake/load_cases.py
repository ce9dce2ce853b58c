"""A load case as a plain duty: what it leaves out comes from the duty."""

from collections.abc import Mapping
from typing import Any

from advisor.intake.motions import MOTION_FIELDS, RATE_FIELDS, TRAVEL_FIELDS, motion_of
from advisor.model.load_cases import SHARE

Values = Mapping[str, Any]
EXTREMES = {"peak_load_n": max, "peak_temperature_c": max, "min_temperature_c": min}


def plain_duties(values: Values) -> list[dict[str, Any]]:
    """One complete duty for each load case; without load cases, the duty itself."""
    return [_in_case(values, case) for case in values["load_cases"]] if "load_cases" in values else [dict(values)]


def _in_case(duty: Values, case: Values) -> dict[str, Any]:
    motion = _motion_in(duty, case)
    left_out = {"load_cases", "motion"}
    if motion:
        left_out |= {*TRAVEL_FIELDS, *RATE_FIELDS} - {*MOTION_FIELDS[motion], "sliding_speed_m_s"}
    if motion == "static" or case.keys() & RATE_FIELDS:
        left_out |= {*RATE_FIELDS}
    if case.get("load_kind") == "steady":
        left_out.add("load_cycles_per_min")
    if case.get("load_cycles_per_min") and duty.get("load_kind") == "steady":
        left_out.add("load_kind")
    if (temperature := case.get("temperature_c")) is not None:
        if duty.get("peak_temperature_c", temperature) < temperature:
            left_out.add("peak_temperature_c")
        if duty.get("min_temperature_c", temperature) > temperature:
            left_out.add("min_temperature_c")
    own = {name: value for name, value in case.items() if name != SHARE}
    if motion == "static" and "motion" not in case:  # a rate of 0 means standstill, whatever the swing
        own = {name: value for name, value in own.items() if name not in TRAVEL_FIELDS}
    inherited = {name: value for name, value in duty.items() if name not in left_out}
    # Where both the case and the duty state an extreme, the worse one counts.
    own |= {name: worse(own[name], duty[name]) for name, worse in EXTREMES.items() if name in own and name in duty}
    return inherited | own | ({"motion": motion} if motion else {})


def _motion_in(duty: Values, case: Values) -> str | None:
    if "motion" in case:
        return str(case["motion"])
    if (rates := [case[name] for name in RATE_FIELDS if name in case]) and not any(rates):
        return "static"
    own = motion_of({name: value for name, value in case.items() if name != "sliding_speed_m_s"})
    return own or duty.get("motion") or motion_of({**duty, **case})
