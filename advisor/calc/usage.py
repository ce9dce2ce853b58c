"""From a life in years or cycles to the hours that the makers' formulas give, and from a sliding speed to a rate."""

from math import pi

from advisor.calc.working import formula

_OURS = "advisor", "docs/methods.md"


@formula("Z = {Y} · {d_a} · {Z_d}", "cycles", *_OURS)
def cycles_in_years(years: float, days_per_year: float, cycles_per_day: float) -> float:
    """
    >>> cycles_in_years(10, 365, 20)
    73000
    """
    return years * days_per_year * cycles_per_day


@formula("L_req = {Y} · {d_a} · {h_d}", "h", *_OURS)
def hours_in_years(years: float, days_per_year: float, hours_per_day: float) -> float:
    return years * days_per_year * hours_per_day


@formula("L_req = {Z} / (60 · {n})", "h", *_OURS)
def hours_in_cycles(cycles: float, per_minute: float) -> float:
    return cycles / (60 * per_minute)


@formula("Z = 60 · {n} · {L}", "cycles", *_OURS)
def life_in_cycles(per_minute: float, hours: float) -> float:
    return 60 * per_minute * hours


@formula("h_d = {Z_d} / (60 · {n})", "h/day", *_OURS)
def hours_a_day(cycles_per_day: float, per_minute: float) -> float:
    return cycles_per_day / (60 * per_minute)


@formula("Y = {L} / ({d_a} · {h_d})", "years", *_OURS)
def life_in_years(hours: float, days_per_year: float, hours_per_day: float) -> float:
    return hours / (days_per_year * hours_per_day)


@formula("n = 60000 · {v} / (π · {D})", "1/min", *_OURS)
def speed_from_sliding(speed_m_s: float, diameter: float) -> float:
    return 60_000 * speed_m_s / (pi * diameter)


@formula("n_osc = 360 · {n} / (2 · {φ})", "1/min", *_OURS)
def swings_from_speed(rpm: float, swing_deg: float) -> float:
    return 360 * rpm / (2 * swing_deg)


@formula("n = 60000 · {v} / (2 · {H})", "1/min", *_OURS)
def strokes_from_sliding(speed_m_s: float, stroke: float) -> float:
    return 60_000 * speed_m_s / (2 * stroke)


@formula("L = {S} · {L_0}", "h", "advisor", "docs/duties.md")
def life_with_margin(margin: float, hours: float) -> float:
    return margin * hours
