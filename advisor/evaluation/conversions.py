"""From a duty as its designer states it to the figures that the rules read: one load, a rate, and hours."""

from collections.abc import Sequence

from advisor.calc import reactions, usage
from advisor.calc.working import Working
from advisor.common.units import settled
from advisor.evaluation.facts import Facts

REQUIRED_LIVES = ("required_life_h", "required_life_cycles", "required_life_years")
# The facts that a field can change, beside its own.
ACTS_THROUGH = {
    **dict.fromkeys((*REQUIRED_LIVES[1:], "hours_per_day", "cycles_per_day", "days_per_year"), ("required_life_h",)),
    "life_margin": ("required_life_h",),
    **dict.fromkeys(("bush_spacing_mm", "load_offset_mm"), ("radial_load_n", "shaft.overhung")),
    "drive_offset_mm": ("joint.jamming",),
    "layout": ("radial_load_n", "joint.layout_given"),
    **dict.fromkeys(("temperature_c", "peak_temperature_c"), ("whole.hottest_c", "whole.coldest_c")),
    "min_temperature_c": ("whole.coldest_c",),
    **dict.fromkeys(("rotating_part", "load_kind"), ("whole.reverses",)),
    "sliding_speed_m_s": ("speed_rpm", "cycles_per_min"),
}


def before_defaults(facts: Facts) -> None:
    if cycles := facts.cycles_per_day:
        facts.usage_least_per_min = cycles / (60 * (facts.hours_per_day or 24))
    if spacing := facts.bush_spacing_mm:
        facts.shaft_middle_mm = spacing / 2
    of_one_layout = facts.layout, facts.cheek_thickness_mm, facts.gap_mm, facts.drive_offset_mm
    facts.joint_layout_given = any(each is not None for each in of_one_layout)


def convert_case(facts: Facts) -> Working:
    """Leaves the greater reaction as the radial load, and a rate for a sliding speed."""
    working = Working()
    if (load := facts.radial_load_n) and facts.form in ("bush", "flanged_bush"):
        if facts.bush_spacing_mm:
            _share_between_bushes(facts, load, facts.bush_spacing_mm, working)
        elif facts.layout == "two_pins":
            _share_equally(facts, load, working)
    if facts.sliding_speed_m_s:
        _rate_from_sliding(facts, facts.sliding_speed_m_s, working)
    return working


def _share_equally(facts: Facts, load: float, working: Working) -> None:
    facts.shaft_load_n, facts.shaft_peak_n = load, facts.peak_load_n
    facts.radial_load_n = facts.shaft_first_n = facts.shaft_second_n = working.run(reactions.equal_share, load)
    facts.peak_load_n = facts.peak_load_n and working.run(reactions.equal_share, facts.peak_load_n, end="max")


def _share_between_bushes(facts: Facts, load: float, spacing: float, working: Working) -> None:
    offset = facts.load_offset_mm or 0.0
    first = working.run(reactions.first_reaction, load, spacing, offset)
    second = working.run(reactions.second_reaction, load, offset, spacing)
    facts.shaft_load_n, facts.shaft_first_n, facts.shaft_second_n = load, first, second
    facts.shaft_overhung, facts.radial_load_n = not 0 <= offset <= spacing, max(first, second)
    if peak := facts.peak_load_n:
        facts.shaft_peak_n = peak
        on_greater = (reactions.first_reaction, peak, spacing, offset)
        if second > first:
            on_greater = (reactions.second_reaction, peak, offset, spacing)
        facts.peak_load_n = working.run(*on_greater, end="max")


def _rate_from_sliding(facts: Facts, speed: float, working: Working) -> None:
    if facts.stroke_mm:
        facts.cycles_per_min = working.run(usage.strokes_from_sliding, speed, facts.stroke_mm)
    elif facts.shaft_diameter_mm and facts.motion in ("rotating", "oscillating"):
        # A washer's own rate follows from its size. The one at the shaft is more, so it is safe for counting fatigue.
        working = Working() if facts.form == "thrust_washer" else working
        rpm = working.run(usage.speed_from_sliding, speed, facts.shaft_diameter_mm)
        if facts.motion == "rotating":
            facts.speed_rpm = rpm
        elif facts.swing_deg:
            facts.cycles_per_min = working.run(usage.swings_from_speed, rpm, facts.swing_deg)


def convert_usage(cases: Sequence[Facts]) -> Working:
    """Leaves the longest of the required lives, in hours, in every case's facts."""
    working, duty = Working(), cases[0]
    counted = _counted(cases)
    rate, days, hours = _mean_rate(counted), duty.days_per_year, duty.hours_per_day
    counts_turns = counted[0].motion == "rotating"
    # Beside the hours of a day, a rotating shaft's “cycles” may well be its starts.
    daily_cycles = None if counts_turns and hours else duty.cycles_per_day
    required = [duty.required_life_h]
    if (cycles := duty.required_life_cycles) and rate:
        required.append(working.run(usage.hours_in_cycles, cycles, rate))
    years = duty.required_life_years
    if (cycles := daily_cycles) and rate:
        hours = working.run(usage.hours_a_day, cycles, rate)
        if years:
            required.append(
                working.run(usage.hours_in_cycles, working.run(usage.cycles_in_years, years, days, cycles), rate)
            )
    elif years and hours:
        required.append(working.run(usage.hours_in_years, years, days, hours))
    longest = max(filter(None, required), default=None)
    if longest and (margin := duty.life_margin_given or 1) != 1:
        longest = working.run(usage.life_with_margin, margin, longest)
    for facts in cases:
        facts.required_life_h, facts.usage_per_min, facts.usage_hours_per_day = longest, rate, hours
        if counts_turns:
            facts.usage_counts_turns, facts.usage_turns_per_day = True, daily_cycles
    return working


def _counted(cases: Sequence[Facts]) -> Sequence[Facts]:
    """The cases whose cycles count: out and back; failing those, turns; and where nothing moves, load cycles."""
    to_and_fro = [facts for facts in cases if facts.motion in ("oscillating", "linear")]
    return to_and_fro or [facts for facts in cases if facts.motion == "rotating"] or cases


def _mean_rate(counted: Sequence[Facts]) -> float | None:
    total = 0.0
    for facts in counted:
        moves = facts.motion != "static"
        rate = facts.speed_rpm or facts.cycles_per_min if moves else facts.load_cycles_per_min
        if moves and (not rate or (facts.sliding_speed_m_s and facts.form == "thrust_washer")):
            return None
        total += facts.case_share_percent / 100 * (rate or 0)
    return settled(total) or None
