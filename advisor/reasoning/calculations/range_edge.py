"""A duty that is past its life method's range, taken back to the edge of that range."""

from collections.abc import Iterator
from math import inf

from advisor.catalogue.load import Catalogue
from advisor.engine.facts import Facts
from advisor.reasoning.calculations.factors import chart_end, given

_PAST_THE_RANGE = ("high_load", "beyond_limits", "temperature", "chart_f_p", "chart_f_v", "chart_f_t", "chart_f_r")


def has_an_edge(gap: str, facts: Facts) -> bool:
    """A shaft that is not listed counts as the best that is; a liquid that is no lubricant as grease."""
    return gap in _PAST_THE_RANGE or gap == "shaft" or (gap == "p2_in_liquid" and facts["life.no_better_than_grease"])


def edges_of_range(catalogue: Catalogue, facts: Facts) -> Iterator[Facts]:
    """Each is no harder than the duty in any respect. Too high a pv gives two: less load, and less speed."""
    edge = {name: min(facts[name], end) for name, end in _ends(catalogue, facts).items() if facts[name] is not None}
    shafts = catalogue.tables["du_shafts" if facts["material.family"] == "DU" else "permaglide_shafts"].by_key
    if facts["shaft_material"] not in shafts:
        edge["shaft_material"] = max(shafts, key=lambda name: shafts[name]["factor"])
    pressure, speed, most_pv = edge["p_mpa"], edge["v_m_s"], edge["pv"]
    within = pressure * speed <= most_pv
    for p, v in [(pressure, speed)] if within else [(most_pv / speed, speed), (pressure, most_pv / pressure)]:
        duty = facts["duty.record"]
        eased = duty._replace(load=duty.load * p / facts["p_mpa"], rpm=duty.rpm * v / facts["v_m_s"])
        yield facts | edge | {"p_mpa": p, "v_m_s": v, "pv": p * v, "duty.record": eased}


def _ends(catalogue: Catalogue, facts: Facts) -> dict[str, float]:
    family, speed, pv = facts["material.family"], facts["material.v_max_m_s"], facts["material.pv_max"]

    def end(of: str, factor: str) -> float:
        return inf if family != "DU" and given(facts, factor) else chart_end(catalogue, of, factor)

    if family == "DU":
        pv = facts["material.pv_short_max"] if facts["duty"] == "intermittent" else pv
        return {
            "p_mpa": inf,
            "v_m_s": speed,
            "pv": pv,
            "temperature_c": facts["method.t_max_c"],
            "rz_um": end("P1", "f_r"),
        }
    return {
        "p_mpa": facts["method.p_valid_mpa"],
        "v_m_s": min(speed, end(family, "f_v")),
        "pv": pv,
        "temperature_c": end(family, "f_t"),
        "rz_um": end(family, "f_r"),
        "stroke_mm": facts["stroke_limit_mm"] or inf,
    }
