"""Load and speed on one face of a part, by its maker's formulas."""

from typing import NamedTuple

from advisor.calc import load_and_speed as formulas
from advisor.calc import usage
from advisor.calc.working import Worked, Working
from advisor.catalogue.load import Catalogue
from advisor.common.units import settled
from advisor.engine.facts import Facts
from advisor.evaluation.calculations.registry import RECORD, calculation, number
from advisor.intake.consistency import LOAD_FIELDS
from advisor.methods import method_of
from advisor.methods.common.protocol import Contact, Load
from advisor.model.base import Basis

LOAD_ON_FACE = {"radial": "radial_load_n", "axial": "axial_load_n", "flat": "normal_load_n"}


class DutyRecord(NamedTuple):
    load: Load
    rpm: float
    contact: Contact
    steps: tuple[Worked, ...]


@calculation(
    """part.designation face motion radial_load_n axial_load_n normal_load_n slide_length_mm
    slide_width_mm speed_rpm swing_deg stroke_mm cycles_per_min sliding_speed_m_s""",
    {
        "p_mpa": number("MPa", "Specific load"),
        "v_m_s": number("m/s", "Sliding speed"),
        "pv": number("MPa·m/s", "Their product"),
        "stroke_limit_mm": number("mm", "Longest stroke at this width, where the method limits it"),
        "method.pv_limit": number("MPa·m/s", "The pv allowed at this speed, where the maker's limit is a chart"),
        "duty.record": RECORD,
    },
    recurs=False,
)
def load_and_speed(catalogue: Catalogue, facts: Facts) -> Facts:
    part, face, motion = catalogue.parts.by_designation[facts["part.designation"]], facts["face"], facts["motion"]
    slide = facts["slide_length_mm"] or 0, facts["slide_width_mm"] or 0
    load, working = Load(part, face, facts[LOAD_ON_FACE[face]], motion == "static", *slide), Working()
    method = method_of(catalogue, part.material)
    contact = method.contact(load, working)
    found: Facts = {}
    rpm = speed = 0.0
    if motion == "linear":
        speed = working.run(formulas.linear_speed, facts["stroke_mm"], facts["cycles_per_min"])
        found["stroke_limit_mm"] = settled(catalogue.figure("stroke_ratio") * contact.extent)
    elif motion == "oscillating" and not facts["swing_deg"]:
        return {"p_mpa": contact.pressure, "duty.record": DutyRecord(load, rpm, contact, tuple(working))}
    elif facts["sliding_speed_m_s"] and part.serves_as == "thrust_washer":
        speed = facts["sliding_speed_m_s"]
        rpm = working.run(usage.speed_from_sliding, speed, contact.speed_diameter)
    elif motion != "static":
        rpm = facts["speed_rpm"] or working.run(formulas.equivalent_speed, facts["swing_deg"], facts["cycles_per_min"])
        speed = working.run(formulas.turning_speed, contact.speed_diameter, rpm)
    if face == "radial" or motion == "linear":  # as given, free of the dust of converting there and back
        speed = facts["sliding_speed_m_s"] or speed
    pv = working.run(formulas.pv_value, contact.pressure, speed)
    return found | {
        "p_mpa": contact.pressure,
        "v_m_s": speed,
        "pv": pv,
        "method.pv_limit": method.pv_limit(speed) if speed else None,
        "duty.record": DutyRecord(load, rpm, contact, tuple(working)),
    }


@calculation(
    "can_float face material.id duty.record v_m_s fluid.viscosity_cp fluid.warm_viscosity_cp fluid.estimated",
    {
        "film.p_mpa": number("MPa", "Greatest specific load that a full film carries"),
        "film.warm_p_mpa": number("MPa", "The same if the fluid runs warmer than its surroundings"),
        "film.steps": RECORD,
    },
    recurs=False,
    only_with="can_float",
)
def film_capacity(catalogue: Catalogue, facts: Facts) -> Facts:
    viscosity, warm = facts["fluid.viscosity_cp"], facts["fluid.warm_viscosity_cp"]
    if facts["face"] != "radial" or not viscosity:
        return {}
    working, contact, speed = Working(), facts["duty.record"].contact, facts["v_m_s"]
    geometry = catalogue.figure("film_constant"), contact.extent, contact.speed_diameter
    is_own = catalogue.speaks_of(catalogue.figures["film_constant"].source, catalogue.materials[facts["material.id"]])
    basis: Basis = "printed" if is_own and not facts["fluid.estimated"] else "estimated"
    return {
        "film.p_mpa": working.run(formulas.film_pressure, speed, viscosity, *geometry, basis=basis),
        "film.warm_p_mpa": settled(formulas.film_pressure(speed, warm, *geometry)) if warm else None,
        "film.steps": tuple(working),
    }


@calculation(
    "p_mpa v_m_s pv limit.p_mpa limit.v_m_s limit.pv",
    {
        "limit.utilisation": number("", "How near the face comes to the nearest of its limits"),
        "limit.load_share": number("", "How near it comes to its load limit"),
    },
    recurs=False,
)
def utilisation(catalogue: Catalogue, facts: Facts) -> Facts:
    greatest = load_share = facts["p_mpa"] / facts["limit.p_mpa"]
    for figure, limit in (("v_m_s", "limit.v_m_s"), ("pv", "limit.pv")):
        if facts[figure] and facts[limit]:
            greatest = max(greatest, facts[figure] / facts[limit])
    return {"limit.utilisation": greatest, "limit.load_share": load_share}


@calculation(
    "peak_load_n face duty.record",
    {"peak.p_mpa": number("MPa", "Specific load under the peak load, taken at rest"), "peak.steps": RECORD},
    recurs=False,
    only_with="peak_load_n",
)
def peak_pressure(catalogue: Catalogue, facts: Facts) -> Facts:
    load, working = facts["duty.record"].load, Working()
    if LOAD_ON_FACE[facts["face"]] != LOAD_FIELDS[load.part.serves_as][0]:
        return {}
    peak = load._replace(newtons=facts["peak_load_n"], at_rest=True)
    pressure = method_of(catalogue, load.part.material).contact(peak, working).pressure
    return {"peak.p_mpa": pressure, "peak.steps": (working[-1]._replace(end="max"),)}
