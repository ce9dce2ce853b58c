"""Limit dimensions, clearance and press-in force. Lengths in mm."""

from collections.abc import Mapping
from math import pi

from advisor.calc.working import formula


def limit_dimensions(nominal: float, tolerance: str, row: Mapping[str, float]) -> tuple[float, float]:
    """Least and greatest size of an ISO 286 class, from the table's `row` for that nominal size (µm).

    >>> limit_dimensions(20, "f7", {"f": -20, "IT7": 21})
    (19.959, 19.98)
    """
    letter, width = tolerance[0], row[f"IT{tolerance[1:]}"]
    if letter.islower():
        upper = row[letter]
    elif tolerance in row:
        upper = row[tolerance]
    else:
        upper = width - row[letter.lower()]
    return round(nominal + (upper - width) / 1000, 6), round(nominal + upper / 1000, 6)


@formula("Δs = {d_G} − 2 · {s_3} − {d_W} + {Δd}", "mm", "ks-2019", "8.3, formulas 12 and 13")
def clearance(housing: float, wall: float, shaft: float, widening: float) -> float:
    """In a rigid housing. `widening` is what sizing adds to the bore."""
    return round(housing - 2 * wall - shaft + widening, 6) + 0.0


@formula("Δd = {k} · ({T} − {T_0}) / 100", "mm", "ks-2019", "8.3, table 35")
def thermal_change(per_100_k: float, temperature: float, room: float) -> float:
    return per_100_k * (temperature - room) / 100


@formula("U = {D_o} − {d_G} − {k} · ({Rz_G} + {Rz_L}) / 1000", "mm", "ina-706", "p. 33, formulas 17 and 18")
def interference(outside: float, housing: float, smoothing: float, housing_rz_um: float, back_rz_um: float) -> float:
    return outside - housing - smoothing * (housing_rz_um + back_rz_um) / 1000


@formula(
    "K_G = ((1 + 2 · {s_G} / {d_G})^2 + 1) / ((1 + 2 · {s_G} / {d_G})^2 − 1) + {ν_G}",
    "",
    "ina-706",
    "p. 33, formula 22",
)
def housing_term(wall: float, bore: float, poisson: float) -> float:
    ratio = 1 + 2 * wall / bore
    return (ratio**2 + 1) / (ratio**2 - 1) + poisson


@formula(
    "K_L = (1 + (1 − 2 · {s_1} / {D_o})^2) / (1 − (1 − 2 · {s_1} / {D_o})^2) − {ν_L}",
    "",
    "ina-706",
    "p. 33, formula 23",
)
def bush_term(backing: float, outside: float, poisson: float) -> float:
    ratio = 1 - 2 * backing / outside
    return (1 + ratio**2) / (1 - ratio**2) - poisson


@formula("p_1 = {U} / {d_G} · {E_G} / ({K_G} + {E_G} / {E_L} · {K_L})", "MPa", "ina-706", "p. 32, formula 14")
def joint_pressure(
    overlap: float, bore: float, housing_modulus: float, k_g: float, bush_modulus: float, k_l: float
) -> float:
    """
    >>> round(joint_pressure(0.062, 23, 70_000, 1.496, 210_000, 8.843), 1)  # Catalogue 706, p. 34
    42.5
    """
    return overlap / bore * housing_modulus / (k_g + housing_modulus / bush_modulus * k_l)


@formula("F = {p_1} · {μ} · π · {D_o} · {B}", "N", "ina-706", "p. 32, formulas 13 and 16")
def press_force(pressure: float, friction: float, outside: float, width: float) -> float:
    return pressure * friction * pi * outside * width


@formula("Δd_G = {p_1} · {d_G} · {K_G} / {E_G}", "mm", "ina-706", "p. 32, formula 14")
def housing_expansion(pressure: float, bore: float, k_g: float, modulus: float) -> float:
    """The housing's share of the interference."""
    return pressure * bore * k_g / modulus
