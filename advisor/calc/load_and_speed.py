"""Specific load and sliding speed. Lengths in mm, forces in N, rates per minute."""

from math import pi

from advisor.calc.working import formula


@formula("p = {F} / ({D_i} · {B})", "MPa", "ks-2019", "6.1, formula 4")
def bush_pressure(load: float, bore: float, width: float) -> float:
    """
    >>> bush_pressure(300, 20, 15)
    1.0
    """
    return load / (bore * width)


@formula("p = 4 · {F} / (π · ({D_o}^2 − {D_i}^2))", "MPa", "ks-2019", "6.1, formula 5")
def ring_pressure(load: float, outside: float, bore: float) -> float:
    return 4 * load / (pi * (outside**2 - bore**2))


@formula("p = {F} / ({L} · {W})", "MPa", "ggb-du", "3.2, formula 3.2.4")
def strip_pressure(load: float, length: float, width: float) -> float:
    return load / (length * width)


@formula("B = {B_total} − {s_FL} − {R}", "mm", "tpi-211", "flanged bushes")
def flanged_width(width: float, flange_thickness: float, radius: float) -> float:
    """The part of a flanged bush's width that bears."""
    return width - flange_thickness - radius


@formula("D_i = {D_o} + 2 · {R}", "mm", "tpi-211", "flanged bushes")
def flange_inside(outside: float, radius: float) -> float:
    """Where the flat of a flange begins."""
    return outside + 2 * radius


@formula("D = ({D_o} + {D_i}) / 2", "mm", "ggb-du", "3.4, formula 3.4.2")
def mean_diameter(outside: float, bore: float) -> float:
    return (outside + bore) / 2


@formula("n = 2 · {φ} · {n_osc} / 360", "1/min", "ks-2019", "6.1, formula 8")
def equivalent_speed(swing_deg: float, cycles: float) -> float:
    """The swing is end to end; GGB's 4φ uses half of it and gives the same.

    >>> round(equivalent_speed(40, 150), 2)
    33.33
    """
    return 2 * swing_deg * cycles / 360


@formula("v = π · {D} · {n} / 60000", "m/s", "ks-2019", "6.1, formulas 6 to 9")
def turning_speed(diameter: float, rpm: float) -> float:
    return pi * diameter * rpm / 60_000


@formula("v = 2 · {H} · {n} / 60000", "m/s", "advisor", "docs/methods.md")
def linear_speed(stroke: float, cycles: float) -> float:
    return 2 * stroke * cycles / 60_000


@formula("f_L = {k} · {B} / ({H} + {B})", "", "ks-2019", "6.1, formula 11")
def linear_factor(constant: float, width: float, stroke: float) -> float:
    return constant * width / (stroke + width)


@formula("pv = {p} · {v}", "MPa·m/s", "ks-2019", "6.1, formula 10")
def pv_value(pressure: float, speed: float) -> float:
    return pressure * speed


@formula("p_film = {v} · {η} / {k} · {B} / {D_i}", "MPa", "ggb-du", "5.2, formula 5.2.1")
def film_pressure(speed: float, viscosity_cp: float, constant: float, width: float, bore: float) -> float:
    """The greatest specific load that a full film carries, for steady rotation under a steady load."""
    return speed * viscosity_cp / constant * width / bore


@formula("M = {μ} · {F} · {D} / 2000", "N·m", "advisor", "docs/methods.md")
def friction_torque(coefficient: float, load: float, diameter: float) -> float:
    return coefficient * load * diameter / 2000


@formula("F_R = {μ} · {F}", "N", "advisor", "docs/methods.md")
def friction_force(coefficient: float, load: float) -> float:
    return coefficient * load
