"""The life of one face of a part, by its maker's method."""

from math import inf

from advisor.catalogue.load import Catalogue
from advisor.common.language import message
from advisor.common.units import settled
from advisor.engine.facts import Facts, FactSpec, options
from advisor.evaluation.calculations.range_edge import edges_of_range, has_an_edge
from advisor.evaluation.calculations.registry import RECORD, calculation, flag, guide, number
from advisor.evaluation.spectrum import derived_from
from advisor.methods import method_of
from advisor.methods.common.protocol import Method, NoFigure, Service

_GAPS = (
    *("at_rest", "greased_linear", "p2_in_liquid", "du_linear_bush", "attacked", "high_load", "beyond_limits"),
    *("shaft", "temperature", "sizing", "overload", "chart_f_p", "chart_f_v", "chart_f_t", "chart_f_r"),
    *("chart_f_pv", "too_rough", "too_slow", "linear", "strip", "swing_unknown"),
)


@calculation(
    "material.id condition",
    {
        "method.p_valid_mpa": number("MPa", "Greatest specific load for which the life formula holds"),
        "method.t_max_c": number("°C", "Last temperature in the maker's table for this operating condition"),
        "method.sizing_max_mm": number("mm", "Greatest tabled widening by sizing"),
    },
)
def method_range(catalogue: Catalogue, facts: Facts) -> Facts:
    validity = method_of(catalogue, facts["material.id"]).validity(facts["condition"])
    return {f"method.{name}": value for name, value in validity._asdict().items()}


@calculation(
    """no_method duty.record p_mpa v_m_s pv limit.p_mpa load_case condition motion duty temperature_c rz_um ra_um
    shaft_ra_um shaft_material sizing_mm stroke_mm swings_per_min fatigue_cycles_per_min factors required_life_h
    material.id material.pv_max material.trusted_life_h life.no_better_than_grease usage.per_min usage.hours_per_day
    days_per_year""",
    {
        "life.hours": guide("h", "Nominal life"),
        "life.cycles": guide("cycles", "Nominal life in cycles or turns"),
        "life.years": guide("years", "Nominal life in years, if the use of a day is given"),
        "life.low_hours": guide("h", "Life with every estimated factor at its low end"),
        "life.high_hours": guide("h", "…and at its high end"),
        "life.margin": guide("", "Nominal life over the required life"),
        "life.trusted_hours": guide("h", "Nominal life, up to the longest figure that its maker trusts"),
        "life.trusted_margin": guide("", "That over the required life"),
        "life.at_most_hours": guide("h", "With no figure: the life in the nearest easier case that the method covers"),
        "life.continuous_hours": guide("h", "Life without the credit for pauses, where that is a trusted figure"),
        "life.at_floor": flag("The life is a minimum: it was taken at the formula's floor, or one load case's is"),
        "life.below_range": flag("pv is below the formula's range"),
        "life.limited_by": FactSpec("choice", "What ends the life", options=options("wear", "fatigue")),
        "life.gap": FactSpec(
            "choice", "Why there is no life figure", options={gap: message(f"working.gap_{gap}") for gap in _GAPS}
        ),
        "life.turning_fatigue_h": guide("h", "DU's fatigue life if every turn of the bush counted as a load cycle"),
        "life.record": RECORD,
    },
    recurs=False,
)
def life(catalogue: Catalogue, facts: Facts) -> Facts:
    method, service = method_of(catalogue, facts["material.id"]), _service(facts)
    try:
        if facts["no_method"]:
            raise NoFigure(facts["no_method"])
        record = method.life(service)
    except NoFigure as no_figure:
        is_bounded = has_an_edge(gap := no_figure.args[0], no_better_than_grease=facts["life.no_better_than_grease"])
        return {"life.gap": gap, "life.at_most_hours": _at_most(method, service) if is_bounded else None}
    found = {
        "life.hours": record.hours,
        "life.low_hours": settled(record.low),
        "life.high_hours": record.high,
        "life.at_floor": record.at_floor,
        "life.below_range": record.at_floor,
        "life.limited_by": record.limited_by,
        "life.turning_fatigue_h": record.turning_fatigue_h,
        "life.record": record,
    }
    found |= derived_from(record.hours, facts)
    if service.condition == "intermittent" and service.pv <= (facts["material.pv_max"] or inf):
        trusted = facts["material.trusted_life_h"] or inf
        unpaused = _hours_or_none(method, service._replace(condition="normal"))
        found["life.continuous_hours"] = unpaused if unpaused is not None and unpaused <= trusted else None
    return found


def _service(facts: Facts) -> Service:
    duty = facts["duty.record"]
    return Service(
        load=duty.load,
        contact=duty.contact,
        motion=facts["motion"],
        rpm=duty.rpm,
        stroke_mm=facts["stroke_mm"] or 0,
        p_mpa=facts["p_mpa"],
        v_m_s=facts["v_m_s"],
        pv=facts["pv"],
        p_limit_mpa=facts["limit.p_mpa"],
        load_case=facts["load_case"],
        condition=facts["condition"],
        intermittent=facts["duty"] == "intermittent",
        temperature_c=facts["temperature_c"],
        rz_um=facts["rz_um"],
        ra_um=facts["ra_um"],
        given_as_rz=facts["shaft_ra_um"] is None,
        shaft_material=facts["shaft_material"],
        sizing_mm=facts["sizing_mm"] or 0,
        swings_per_min=facts["swings_per_min"] or 0,
        load_cycles_per_min=facts["fatigue_cycles_per_min"] or 0,
        factors=dict(facts["factors"] or ()),
    )


def _hours_or_none(method: Method, service: Service) -> float | None:
    """None also where the figure is only a minimum, which bounds nothing from above."""
    try:
        record = method.life(service)
    except NoFigure as no_figure:
        return 0.0 if no_figure.args[0] == "overload" else None
    return None if record.at_floor else record.hours


def _at_most(method: Method, service: Service) -> float | None:
    bounds = (_hours_or_none(method, edge) for edge in edges_of_range(method, service))
    return min((hours for hours in bounds if hours is not None), default=None)


@calculation("hours_run life.hours", {"life_used": number("", "Hours run over the calculated life")})
def life_used(catalogue: Catalogue, facts: Facts) -> Facts:
    hours, life = facts["hours_run"], facts["life.hours"]
    return {"life_used": hours / life} if hours is not None and life else {}
