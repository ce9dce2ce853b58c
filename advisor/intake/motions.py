"""The kinds of motion, and the fields that describe each."""

from collections.abc import Collection, Mapping
from typing import Any

MOTION_FIELDS = {
    "rotating": ("speed_rpm",),
    "oscillating": ("swing_deg", "cycles_per_min"),
    "linear": ("stroke_mm", "cycles_per_min"),
    "static": (),
}
TRAVEL_FIELDS = ("swing_deg", "stroke_mm")
RATE_FIELDS = ("speed_rpm", "cycles_per_min", "sliding_speed_m_s")


def motion_of(values: Mapping[str, Any], faulty: Collection[str] = ()) -> str | None:
    """The motion that the figures imply."""

    def given(*names: str) -> bool:
        return any(values.get(name) or name in faulty for name in names)

    for motion, fields in MOTION_FIELDS.items():
        if given(*fields[:1]):
            return motion
    slides = values.get("form") == "strip" or given("normal_load_n")
    if given("sliding_speed_m_s"):
        return "linear" if slides else "rotating"
    if 0 in (values.get("speed_rpm"), values.get("sliding_speed_m_s")):
        return "static"
    if given("cycles_per_day", "required_life_cycles") and not given("load_cases", "load_cycles_per_min"):
        return "linear" if slides else "oscillating"
    return None
