"""Permaglide's life method for P1 and P2."""

from advisor.calc import life as formulas
from advisor.calc.working import Working
from advisor.catalogue.load import Catalogue
from advisor.engine.facts import Facts
from advisor.reasoning.calculations.factors import (
    LifeRecord,
    Reading,
    basis_of,
    chart,
    curve,
    exact,
    given,
    products,
    shaft_factor,
)

_CHARTS = (("f_p", "p_mpa"), ("f_v", "v_m_s"), ("f_t", "temperature_c"), ("f_r", "rz_um"))


def permaglide_life(catalogue: Catalogue, facts: Facts) -> LifeRecord:
    work = Working()
    method = catalogue.tables["permaglide_life"].by_key[facts["material.family"]]
    factors = _factors(catalogue, facts, work)
    nominal, low, high = products(factors)
    at_floor = facts["pv"] < method["pv_floor"]
    terms = method["constant"], max(facts["pv"], method["pv_floor"]), method["exponent"]
    hours = work.do(formulas.permaglide_life, *terms, nominal, basis=basis_of(factors))
    return LifeRecord(
        hours, hours * (low / nominal), hours * (high / nominal), tuple(factors), tuple(work), at_floor=at_floor
    )


def _factors(catalogue: Catalogue, facts: Facts, work: Working) -> list[Reading]:
    family, printed, tables = facts["material.family"], facts["material.factors_printed"], catalogue.tables
    load_case = tables["permaglide_load_case"]
    factors = [exact("f_a", load_case.by_key[facts["load_case"]]["factor"], "printed", load_case.source)]
    factors += [given(facts, name) or chart(catalogue, family, name, facts[x], printed) for name, x in _CHARTS]
    factors.append(given(facts, "f_w") or shaft_factor(catalogue, "f_w", "permaglide_shafts", facts["shaft_material"]))
    if facts["motion"] == "linear":
        contact, constant = facts["duty.record"].contact, catalogue.figures["linear_constant"]
        value = work.do(formulas.linear_factor, constant.value, contact.extent, facts["stroke_mm"], basis=contact.basis)
        factors.append(exact("f_l", value, contact.basis, constant.source))
    conditions = tables["permaglide_conditions"]
    if family == "P1" and (row := conditions.by_key.get(facts["condition"])):
        factors.append(Reading("f_s", row["factor"], row["factor"], row["high"], "printed", conditions.source))
    if facts["sizing_mm"] and facts["face"] == "radial":
        factors.append(curve(catalogue, "f_c", "permaglide_sizing", "factor", facts["sizing_mm"], "sizing"))
    return factors
