"""The life of one face of a part, by its maker's method."""

from advisor.calc.life import fatigue_life
from advisor.catalogue.load import Catalogue
from advisor.common.language import message
from advisor.common.units import settled
from advisor.engine.facts import Facts, FactSpec, options
from advisor.reasoning.calculations.du_life import cycles_allowed, du_life
from advisor.reasoning.calculations.factors import NoFigure
from advisor.reasoning.calculations.permaglide_life import permaglide_life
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
    slide_width_mm swings_per_min fatigue_cycles_per_min factors required_life_h""",
    {
        "life.hours": number("h", "Nominal life"),
        "life.low_hours": number("h", "Life with every estimated factor at its low end"),
        "life.margin": number("", "Nominal life over the required life"),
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
    if facts["no_method"]:
        return {"life.gap": facts["no_method"]}
    du = facts["material.family"] == "DU"
    try:
        record = (du_life if du else permaglide_life)(catalogue, facts)
    except NoFigure as gap:
        return {"life.gap": gap.args[0]}
    found = {
        "life.hours": record.hours,
        "life.low_hours": settled(record.low),
        "life.at_floor": record.at_floor,
        "life.limited_by": record.limited_by,
        "life.record": record,
    }
    if facts["required_life_h"]:
        found["life.margin"] = record.hours / facts["required_life_h"]
    if du and facts["load_case"] == "circumferential" and facts["motion"] == "rotating":
        cycles = cycles_allowed(catalogue, "pulsating_mpa", facts["p_mpa"])
        found["life.turning_fatigue_h"] = fatigue_life(cycles, facts["duty.record"].rpm)
    return found


@calculation("hours_run life.hours", {"life_used": number("", "Hours run over the calculated life")})
def life_used(catalogue: Catalogue, facts: Facts) -> Facts:
    hours, life = facts["hours_run"], facts["life.hours"]
    return {"life_used": hours / life} if hours is not None and life else {}
