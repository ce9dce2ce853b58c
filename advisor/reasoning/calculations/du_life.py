"""GGB's life method for DU and DU-B: the lesser of wear and fatigue."""

from math import inf

from advisor.calc import life as formulas
from advisor.calc.working import Working
from advisor.catalogue.load import Catalogue
from advisor.engine.facts import Facts
from advisor.model.base import Basis
from advisor.reasoning.calculations.factors import (
    STAND_IN,
    LifeRecord,
    NoFigure,
    Reading,
    basis_of,
    chart,
    curve,
    exact,
    given,
    products,
    shaft_factor,
)


def du_life(catalogue: Catalogue, facts: Facts) -> LifeRecord:
    work = Working()
    wear, factors = ((inf, inf, inf), []) if facts["motion"] == "static" else _wear(catalogue, facts, work)
    checks = (("swinging_mpa", facts["swings_per_min"]), ("pulsating_mpa", facts["fatigue_cycles_per_min"]))
    fatigue = min(
        [
            work.do(formulas.fatigue_life, cycles_allowed(catalogue, row, facts["p_mpa"]), rate)
            for row, rate in checks
            if rate
        ],
        default=inf,
    )
    hours, low, high = (min(each, fatigue) for each in wear)
    if hours == inf:
        raise NoFigure("at_rest")
    return LifeRecord(hours, low, high, tuple(factors), tuple(work), "fatigue" if fatigue < wear[0] else "wear")


def cycles_allowed(catalogue: Catalogue, column: str, pressure: float) -> float:
    """The last column of the fatigue table whose limit is at or above the load."""
    return max(
        [cycles for cycles, limit in catalogue.tables["du_fatigue"].points(column) if limit >= pressure], default=0
    )


def _wear(catalogue: Catalogue, facts: Facts, work: Working) -> tuple[tuple[float, float, float], list[Reading]]:
    shaft = facts["shaft_material"]
    a_t = given(facts, "a_t") or curve(
        catalogue, "a_t", "du_temperature", facts["condition"], facts["temperature_c"], "temperature"
    )
    a_m = given(facts, "a_m") or shaft_factor(catalogue, "a_m", "du_shafts", shaft)
    a_l = given(facts, "a_l") or shaft_factor(catalogue, "a_l", "du_shafts", shaft, "offset_h")
    factors = [a_t, a_m, a_l]
    if facts["face"] != "flat":
        factors.append(given(facts, "a_b") or _size_factor(catalogue, facts["part.inner_diameter_mm"], work))
    values = {factor.name: factor.value for factor in factors}
    basis = basis_of(factors)
    base = _base_life(catalogue, facts, values, work, basis)
    if base <= 0:
        raise NoFigure("overload")
    best = base if a_m.high == a_m.value else _base_life(catalogue, facts, values | {"a_m": a_m.high}, Working(), basis)
    if not (reductions := _reductions(catalogue, facts)):
        return (base, base, best), factors
    nominal, low, high = products(reductions)
    hours = work.do(formulas.reduced_life, base, nominal, basis=basis_of(factors + reductions))
    return (hours, hours * (low / nominal), hours * (best / base) * (high / nominal)), factors + reductions


def _base_life(catalogue: Catalogue, facts: Facts, factors: dict[str, float], work: Working, basis: Basis) -> float:
    duty, limit = facts["duty.record"], facts["limit.p_mpa"]
    a_t, a_m, a_l = factors["a_t"], factors["a_m"], factors["a_l"]
    if facts["face"] == "flat":
        slide = (
            facts["slide_length_mm"],
            facts["slide_width_mm"],
            duty.load,
            limit,
            catalogue.figure("du_strip_constant"),
        )
        return work.do(formulas.du_strip_life, *slide, a_t, a_m, facts["v_m_s"], facts["stroke_mm"], a_l, basis=basis)
    a_e = work.do(formulas.high_load_factor, limit, facts["p_mpa"])
    if a_e <= 0:
        return 0
    thrust_face = "flange" if facts["part.form"] == "flanged_bush" else "washer"
    row = catalogue.tables["du_life"].by_key[facts["load_case"] if facts["face"] == "radial" else thrust_face]
    terms = row["pu_constant"], duty.load, duty.rpm, a_e, duty.contact.extent, a_t, a_m, factors["a_b"]
    return work.do(
        formulas.du_life, row["life_constant"], work.do(formulas.corrected_pu, *terms, basis=basis), a_l, basis=basis
    )


def _size_factor(catalogue: Catalogue, bore: float, work: Working) -> Reading:
    try:
        return curve(catalogue, "a_b", "du_size", "factor", bore, "")
    except NoFigure:
        terms = catalogue.figure("du_size_reference_mm"), bore, catalogue.figure("du_size_exponent")
        return exact("a_b", work.do(formulas.large_size_factor, *terms, basis="estimated"), "estimated", STAND_IN)


def _sizing_factor(catalogue: Catalogue, widening: float) -> Reading:
    """Estimated: GGB tables the mandrel's oversize, which is read here as the bore's widening."""
    return curve(catalogue, "a_c", "du_sizing", "factor", widening, "sizing")._replace(basis="estimated")


def _reductions(catalogue: Catalogue, facts: Facts) -> list[Reading]:
    reductions = []
    if facts["sizing_mm"] and facts["face"] == "radial":
        reductions.append(given(facts, "a_c") or _sizing_factor(catalogue, facts["sizing_mm"]))
    if facts["rz_um"] > (smooth_rz := catalogue.figure("du_rz_dry_um")):
        rough, smooth = (chart(catalogue, "P1", "f_r", rz, False) for rz in (facts["rz_um"], smooth_rz))
        value, low, high = (each / smooth.value for each in (rough.value, rough.low, rough.high))
        reductions.append(Reading("a_r", value, low, high, "estimated", STAND_IN))
    return reductions
