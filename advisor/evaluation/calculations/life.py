"""The life of one face of a part, by its maker's method."""

from functools import lru_cache
from math import inf

from advisor.calc import usage
from advisor.common.units import settled
from advisor.evaluation.calculations.range_edge import edges_of_range, has_an_edge
from advisor.evaluation.facts import (
    Facts,
    LifeFacts,
    LifeMarginFacts,
    LifeUsedFacts,
    LoadRecord,
    MethodRangeFacts,
    ServiceFacts,
)
from advisor.evaluation.rating import least_known
from advisor.methods.common.protocol import Method, NoFigure, Service
from advisor.model.part import Material


@lru_cache(256)
def method_range(method: Method = Facts.method, condition: str = Facts.condition) -> MethodRangeFacts:
    ends = method.validity(condition)
    return MethodRangeFacts(
        method_p_valid_mpa=ends.p_valid_mpa, method_t_max_c=ends.t_max_c, method_sizing_max_mm=ends.sizing_max_mm
    )


def service(
    loaded: LoadRecord = Facts.load_record,
    motion: str = Facts.motion,
    stroke_mm: float | None = Facts.stroke_mm,
    v_m_s: float | None = Facts.v_m_s,
    pv: float | None = Facts.pv,
    p_limit_mpa: float = Facts.limit_p_mpa,
    load_case: str = Facts.load_case,
    condition: str = Facts.condition,
    duty: str = Facts.duty,
    temperature_c: float = Facts.temperature_c,
    rz_um: float = Facts.rz_um,
    ra_um: float = Facts.ra_um,
    given_ra_um: float | None = Facts.shaft_ra_um,
    shaft_material: str = Facts.shaft_material,
    sizing_mm: float | None = Facts.sizing_mm,
    swings_per_min: float | None = Facts.swings_per_min,
    load_cycles_per_min: float | None = Facts.fatigue_cycles_per_min,
    factors: tuple[tuple[str, float], ...] | None = Facts.factors,
) -> ServiceFacts:
    """All that a maker's method is told of the face and its duty."""
    return ServiceFacts(
        life_service=Service(
            load=loaded.load,
            contact=loaded.contact,
            motion=motion,
            rpm=loaded.rpm,
            stroke_mm=stroke_mm or 0,
            p_mpa=loaded.contact.pressure,
            v_m_s=v_m_s or 0,
            pv=pv or 0,
            p_limit_mpa=p_limit_mpa,
            load_case=load_case,
            condition=condition,
            intermittent=duty == "intermittent",
            temperature_c=temperature_c,
            rz_um=rz_um,
            ra_um=ra_um,
            given_as_rz=given_ra_um is None,
            shaft_material=shaft_material,
            sizing_mm=sizing_mm or 0,
            swings_per_min=swings_per_min or 0,
            load_cycles_per_min=load_cycles_per_min or 0,
            factors=dict(factors or ()),
        )
    )


def life(
    material: Material = Facts.material,
    method: Method = Facts.method,
    service: Service = Facts.life_service,
    not_covered: str | None = Facts.no_method,
    no_better_than_grease: bool = Facts.life_no_better_than_grease,
) -> LifeFacts:
    try:
        if not_covered:
            raise NoFigure(not_covered)
        record = method.life(service)
    except NoFigure as no_figure:
        is_bounded = has_an_edge(gap := no_figure.args[0], no_better_than_grease=no_better_than_grease)
        at_most = _at_most(method, service, gap) if is_bounded else None
        return LifeFacts(life_gap=gap, life_at_most_hours=at_most, life_fatigue_hours=method.fatigue_hours(service))
    return LifeFacts(
        life_hours=record.hours,
        life_low_hours=settled(record.low),
        life_high_hours=record.high,
        life_continuous_hours=_without_pauses(material, method, service),
        life_fatigue_hours=method.fatigue_hours(service),
        life_most_hours=settled(record.most_hours),
        life_at_floor=record.at_floor,
        life_below_range=record.at_floor,
        life_limited_by=record.limited_by,
        life_turning_fatigue_h=record.turning_fatigue_h,
        life_record=record,
    )


def _without_pauses(material: Material, method: Method, service: Service) -> float | None:
    if service.condition != "intermittent" or service.pv > (material.pv_max or inf):
        return None
    try:
        record = method.life(service._replace(condition="normal"))
    except NoFigure as no_figure:
        return 0.0 if no_figure.args[0] == "overload" else None
    return record.hours if not record.at_floor and record.hours <= (material.trusted_life_h or inf) else None


def _hours_or_none(method: Method, service: Service) -> float | None:
    """The most that the method allows."""
    try:
        record = method.life(service)
    except NoFigure as no_figure:
        return 0.0 if no_figure.args[0] == "overload" else None
    return settled(record.most_hours)


def _at_most(method: Method, service: Service, gap: str) -> float | None:
    return least_known(_hours_or_none(method, edge) for edge in edges_of_range(method, service, gap))


def life_margins(
    material: Material = Facts.material,
    hours: float | None = Facts.life_hours,
    required: float | None = Facts.required_life_h,
    cycles_per_min: float | None = Facts.usage_per_min,
    hours_per_day: float | None = Facts.usage_hours_per_day,
    days_per_year: float = Facts.days_per_year,
) -> LifeMarginFacts | None:
    if hours is None:
        return None
    trusted = min(hours, material.trusted_life_h or inf)
    return LifeMarginFacts(
        life_trusted_hours=trusted,
        life_margin=required and hours / required,
        life_trusted_margin=required and trusted / required,
        life_cycles=cycles_per_min and usage.life_in_cycles(cycles_per_min, hours),
        life_years=hours_per_day and usage.life_in_years(hours, days_per_year, hours_per_day),
    )


def life_used(hours_run: float | None = Facts.hours_run, life: float | None = Facts.life_hours) -> LifeUsedFacts:
    return LifeUsedFacts(life_used=hours_run / life if hours_run is not None and life else None)
