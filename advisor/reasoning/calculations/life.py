"""The life of one face of a part, by its maker's method."""

from math import inf

from advisor.calc.life import fatigue_life
from advisor.catalogue.load import Catalogue
from advisor.common.language import message
from advisor.common.units import settled
from advisor.engine.facts import Facts, FactSpec, options
from advisor.reasoning.calculations.du_life import cycles_allowed, du_life
from advisor.reasoning.calculations.factors import LifeRecord, NoFigure
from advisor.reasoning.calculations.permaglide_life import permaglide_life
from advisor.reasoning.calculations.range_edge import edges_of_range, has_an_edge
from advisor.reasoning.calculations.registry import RECORD, calculation, flag, number

_GAPS = (
    *("at_rest", "greased_linear", "p2_in_liquid", "du_linear_bush", "attacked", "high_load", "beyond_limits"),
    *("shaft", "temperature", "sizing", "overload", "chart_f_p", "chart_f_v", "chart_f_t", "chart_f_r"),
)


@calculation(
    "material.family condition",
    {
        "method.p_valid_mpa": number("MPa", "Greatest specific load for which Permaglide's life formula holds"),
        "method.t_max_c": number("°C", "Last temperature in DU's table for this operating condition"),
        "method.sizing_max_mm": number("mm", "Greatest tabled widening by sizing"),
    },
)
def method_range(catalogue: Catalogue, facts: Facts) -> Facts:
    tables = catalogue.tables
    if facts["material.family"] == "DU":
        last_temperature = tables["du_temperature"].points(facts["condition"])[-1][0]
        return {"method.t_max_c": last_temperature, "method.sizing_max_mm": max(tables["du_sizing"].by_key)}
    return {
        "method.p_valid_mpa": tables["permaglide_life"].by_key[facts["material.family"]]["p_valid_mpa"],
        "method.sizing_max_mm": max(tables["permaglide_sizing"].by_key),
    }


@calculation(
    """no_method material.family material.factors_printed part.form part.inner_diameter_mm face duty.record p_mpa v_m_s
    pv limit.p_mpa load_case condition motion temperature_c rz_um shaft_material sizing_mm stroke_mm slide_length_mm
    slide_width_mm swings_per_min fatigue_cycles_per_min factors required_life_h duty stroke_limit_mm method.p_valid_mpa
    method.t_max_c material.v_max_m_s material.pv_max material.pv_short_max material.trusted_life_h
    life.no_better_than_grease""",
    {
        "life.hours": number("h", "Nominal life"),
        "life.low_hours": number("h", "Life with every estimated factor at its low end"),
        "life.margin": number("", "Nominal life over the required life"),
        "life.trusted_hours": number("h", "Nominal life, up to the longest figure that its maker trusts"),
        "life.trusted_margin": number("", "That over the required life"),
        "life.at_most_hours": number("h", "With no figure: the life in the nearest easier case that the method covers"),
        "life.continuous_hours": number("h", "Life without the credit for pauses, where that is a trusted figure"),
        "life.at_floor": flag("pv is below the formula's range, so the life was taken at its floor"),
        "life.limited_by": FactSpec("choice", "What ends the life", options=options("wear", "fatigue")),
        "life.gap": FactSpec(
            "choice", "Why there is no life figure", options={gap: message(f"working.gap_{gap}") for gap in _GAPS}
        ),
        "life.turning_fatigue_h": number("h", "DU's fatigue life if every turn of the bush counted as a load cycle"),
        "life.record": RECORD,
    },
)
def life(catalogue: Catalogue, facts: Facts) -> Facts:
    try:
        if facts["no_method"]:
            raise NoFigure(facts["no_method"])
        record = _by_its_method(catalogue, facts)
    except NoFigure as no_figure:
        gap = no_figure.args[0]
        return {"life.gap": gap, "life.at_most_hours": _at_most(catalogue, facts) if has_an_edge(gap, facts) else None}
    trusted = facts["material.trusted_life_h"] or inf
    found = {
        "life.hours": record.hours,
        "life.low_hours": settled(record.low),
        "life.trusted_hours": min(record.hours, trusted),
        "life.at_floor": record.at_floor,
        "life.limited_by": record.limited_by,
        "life.record": record,
    }
    if required := facts["required_life_h"]:
        found |= {"life.margin": record.hours / required, "life.trusted_margin": min(record.hours, trusted) / required}
    if facts["condition"] == "intermittent" and facts["pv"] <= facts["material.pv_max"]:
        unpaused = _hours_or_none(catalogue, facts | {"condition": "normal"})
        found["life.continuous_hours"] = unpaused if unpaused is not None and unpaused <= trusted else None
    if facts["material.family"] == "DU" and facts["load_case"] == "circumferential" and facts["motion"] == "rotating":
        cycles = cycles_allowed(catalogue, "pulsating_mpa", facts["p_mpa"])
        found["life.turning_fatigue_h"] = fatigue_life(cycles, facts["duty.record"].rpm)
    return found


def _by_its_method(catalogue: Catalogue, facts: Facts) -> LifeRecord:
    return (du_life if facts["material.family"] == "DU" else permaglide_life)(catalogue, facts)


def _hours_or_none(catalogue: Catalogue, facts: Facts) -> float | None:
    """None also where the figure is only a minimum, which bounds nothing from above."""
    try:
        record = _by_its_method(catalogue, facts)
    except NoFigure as no_figure:
        return 0.0 if no_figure.args[0] == "overload" else None
    return None if record.at_floor else record.hours


def _at_most(catalogue: Catalogue, facts: Facts) -> float | None:
    bounds = (_hours_or_none(catalogue, edge) for edge in edges_of_range(catalogue, facts))
    return min((hours for hours in bounds if hours is not None), default=None)


@calculation("hours_run life.hours", {"life_used": number("", "Hours run over the calculated life")})
def life_used(catalogue: Catalogue, facts: Facts) -> Facts:
    hours, life = facts["hours_run"], facts["life.hours"]
    return {"life_used": hours / life} if hours is not None and life else {}
