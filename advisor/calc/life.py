"""Each maker's life formulas, in hours. Factors and constants come from knowledge/."""

from advisor.calc.working import formula


@formula("L = {K} / {pv}^{e} · {f}", "h", "ks-2019", "6.1, formulas 1 to 3")
def permaglide_life(constant: float, pv: float, exponent: float, factors: float) -> float:
    """Valid from the family's least pv up to its limits. `factors` is the product of all of them.

    >>> round(permaglide_life(400, 0.39, 1.2, 0.96))  # Catalogue 706, p. 17
    1189
    """
    return float(constant / pv**exponent * factors)


@formula("f_L = {k} · {B} / ({H} + {B})", "", "ks-2019", "6.1, formula 11")
def linear_factor(constant: float, width: float, stroke: float) -> float:
    return constant * width / (stroke + width)


@formula("a_E = ({p_lim} − {p}) / {p_lim}", "", "ggb-du", "3.8, formula 3.8.4")
def high_load_factor(limit: float, pressure: float) -> float:
    """At or below zero, the bearing is overloaded."""
    return (limit - pressure) / limit


@formula("a_B = ({D_0} / {D})^{e}", "", "advisor", "docs/methods.md")
def large_size_factor(reference: float, diameter: float, exponent: float) -> float:
    return float((reference / diameter) ** exponent)


@formula(
    "pU = {k} · {F} · {n} / ({a_E} · {B} · {a_T} · {a_M} · {a_B})", "MPa·m/s", "ggb-du", "3.8, formulas 3.8.5 to 3.8.7"
)
def corrected_pu(
    constant: float, load: float, rpm: float, a_e: float, extent: float, a_t: float, a_m: float, a_b: float
) -> float:
    """`extent` is a bush's width, or outside less inside diameter of a thrust face."""
    return constant * load * rpm / (a_e * extent * a_t * a_m * a_b)


@formula("L = {K} / {pU} − {a_L}", "h", "ggb-du", "3.8, formulas 3.8.9 to 3.8.12")
def du_life(constant: float, pu: float, offset: float) -> float:
    """
    >>> round(du_life(615, 0.53, 200))  # handbook, 3.9, first example
    960
    """
    return constant / pu - offset


@formula(
    "L = ({l} · {W} − {F} / {p_lim}) · {K} · {a_T} · {a_M} / ({F} · {v}) · {l} / ({l} + {H}) − {a_L}",
    "h",
    "ggb-du",
    "3.8, formulas 3.8.14 to 3.8.17",
)
def du_strip_life(
    length: float,
    width: float,
    load: float,
    limit: float,
    constant: float,
    a_t: float,
    a_m: float,
    speed: float,
    stroke: float,
    offset: float,
) -> float:
    return (length * width - load / limit) * constant * a_t * a_m / (load * speed) * length / (length + stroke) - offset


@formula("L = {L_0} · {f}", "h", "ggb-du", "3.8, formula 3.8.13")
def reduced_life(life: float, factors: float) -> float:
    return life * factors


@formula("L = {Q} / (60 · {n})", "h", "ggb-du", "3.8, formulas 3.8.18 and 3.8.19")
def fatigue_life(cycles: float, per_minute: float) -> float:
    return cycles / (60 * per_minute)
