"""Load and speed on one face of a part, by its maker's formulas."""

from typing import NamedTuple

from advisor.calc import load_and_speed as formulas
from advisor.calc.working import Worked, Working
from advisor.catalogue.load import Catalogue
from advisor.common.units import settled
from advisor.engine.facts import Facts
from advisor.model.base import Basis
from advisor.reasoning.calculations.registry import RECORD, calculation, number

LOAD_ON_FACE = {"radial": "radial_load_n", "axial": "axial_load_n", "flat": "normal_load_n"}


class Contact(NamedTuple):
    pressure: float
    extent: float  # bearing width, slide length, or outside less inside diameter
    speed_diameter: float = 0
    friction_diameter: float = 0
    basis: Basis = "printed"


class DutyRecord(NamedTuple):
    load: float
    rpm: float
    contact: Contact
    steps: tuple[Worked, ...]


@calculation(
    """part.designation material.family face motion radial_load_n axial_load_n normal_load_n slide_length_mm
    slide_width_mm speed_rpm swing_deg stroke_mm cycles_per_min""",
    {
        "p_mpa": number("MPa", "Specific load"),
        "v_m_s": number("m/s", "Sliding speed"),
        "pv": number("MPa·m/s", "Their product"),
        "stroke_limit_mm": number("mm", "Longest stroke for P1 at this width"),
        "duty.record": RECORD,
    },
)
def load_and_speed(catalogue: Catalogue, facts: Facts) -> Facts:
    work, load, motion = Working(), facts[LOAD_ON_FACE[facts["face"]]], facts["motion"]
    contact = _contact(catalogue, facts, load, work)
    found: Facts = {}
    rpm = speed = 0.0
    if motion == "linear":
        speed = work.do(formulas.linear_speed, facts["stroke_mm"], facts["cycles_per_min"])
        found["stroke_limit_mm"] = settled(catalogue.figure("stroke_ratio") * contact.extent)
    elif motion != "static":
        rpm = facts["speed_rpm"] or work.do(formulas.equivalent_speed, facts["swing_deg"], facts["cycles_per_min"])
        speed = work.do(formulas.turning_speed, contact.speed_diameter, rpm)
    pv = work.do(formulas.pv_value, contact.pressure, speed)
    return found | {
        "p_mpa": contact.pressure,
        "v_m_s": speed,
        "pv": pv,
        "duty.record": DutyRecord(load, rpm, contact, tuple(work)),
    }


@calculation(
    "can_float face material.family duty.record v_m_s fluid.viscosity_cp fluid.warm_viscosity_cp fluid.estimated",
    {
        "film.p_mpa": number("MPa", "Greatest specific load that a full film carries"),
        "film.warm_p_mpa": number("MPa", "The same if the fluid runs warmer than its surroundings"),
        "film.steps": RECORD,
    },
)
def film_capacity(catalogue: Catalogue, facts: Facts) -> Facts:
    viscosity, warm = facts["fluid.viscosity_cp"], facts["fluid.warm_viscosity_cp"]
    if not (facts["can_float"] and facts["face"] == "radial" and viscosity):
        return {}
    work, contact, speed = Working(), facts["duty.record"].contact, facts["v_m_s"]
    geometry = catalogue.figure("film_constant"), contact.extent, contact.speed_diameter
    basis: Basis = "printed" if facts["material.family"] == "DU" and not facts["fluid.estimated"] else "estimated"
    return {
        "film.p_mpa": work.do(formulas.film_pressure, speed, viscosity, *geometry, basis=basis),
        "film.warm_p_mpa": settled(formulas.film_pressure(speed, warm, *geometry)) if warm else None,
        "film.steps": tuple(work),
    }


@calculation(
    "p_mpa v_m_s pv limit.p_mpa limit.v_m_s limit.pv",
    {
        "limit.utilisation": number("", "How near the face comes to the nearest of its limits"),
        "limit.load_share": number("", "How near it comes to its load limit"),
    },
)
def utilisation(catalogue: Catalogue, facts: Facts) -> Facts:
    shares = [facts[name] / limit for name in ("p_mpa", "v_m_s", "pv") if (limit := facts[f"limit.{name}"])]
    return {"limit.utilisation": max(shares), "limit.load_share": facts["p_mpa"] / facts["limit.p_mpa"]}


def _contact(catalogue: Catalogue, facts: Facts, load: float, work: Working) -> Contact:
    part = catalogue.parts.by_designation[facts["part.designation"]]
    du = facts["material.family"] == "DU"
    # Permaglide prints no formulas for flanges and strips, so those are borrowed.
    basis: Basis = "estimated" if not du and part.form in ("flanged_bush", "strip") else "printed"
    bore, outside = part.inner_diameter_mm, part.outer_diameter_mm
    if bore is None or outside is None:
        length = facts["slide_length_mm"]
        return Contact(
            work.do(formulas.strip_pressure, load, length, facts["slide_width_mm"], basis=basis), length, basis=basis
        )
    flange = part.flange_diameter_mm if part.form == "flanged_bush" else None
    if facts["face"] == "radial":
        width = part.width_mm
        if flange and not du:
            width = work.do(formulas.flanged_width, width, part.flange_thickness_mm or 0, part.wall_mm, basis=basis)
        return Contact(work.do(formulas.bush_pressure, load, bore, width, basis=basis), width, bore, bore, basis)
    if flange and not du:
        bore = work.do(formulas.flange_inside, outside, part.wall_mm, basis=basis)
    outside = flange or outside
    if flange and du:
        pressure = work.do(formulas.du_flange_pressure, load, catalogue.figure("du_flange_area"), outside, bore)
    else:
        pressure = work.do(formulas.ring_pressure, load, outside, bore, basis=basis)
    mean = work.do(formulas.mean_diameter, outside, bore) if du else formulas.mean_diameter(outside, bore)
    return Contact(pressure, outside - bore, mean if du else outside, mean, basis)
