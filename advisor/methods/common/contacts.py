"""Specific load as force over area."""

from advisor.calc import load_and_speed as formulas
from advisor.calc.working import Working
from advisor.methods.common.protocol import Contact, Load
from advisor.model.base import Basis


def strip_contact(load: Load, working: Working, basis: Basis) -> Contact:
    length, width = load.slide_length_mm, load.slide_width_mm
    return Contact(working.run(formulas.strip_pressure, load.newtons, length, width, basis=basis), length, basis=basis)


def contact_by_area(load: Load, working: Working, flange_radius_mm: float, basis: Basis) -> Contact:
    """A flange's radius bears nothing, and a thrust face slides at its outside."""
    part = load.part
    bore, outside, flange = part.inner_diameter_mm, part.outer_diameter_mm, part.flange_diameter_mm
    if bore is None or outside is None:
        return strip_contact(load, working, basis)
    if load.face == "radial":
        width, thickness = part.width_mm, part.flange_thickness_mm or 0
        if flange:
            width = working.run(formulas.flanged_width, width, thickness, flange_radius_mm, basis=basis)
        pressure = working.run(formulas.bush_pressure, load.newtons, bore, width, basis=basis)
        return Contact(pressure, width, speed_diameter=bore, friction_diameter=bore, basis=basis)
    if flange:
        bore, outside = working.run(formulas.flange_inside, outside, flange_radius_mm, basis=basis), flange
    pressure = working.run(formulas.ring_pressure, load.newtons, outside, bore, basis=basis)
    mean = formulas.mean_diameter(outside, bore)
    return Contact(pressure, outside - bore, speed_diameter=outside, friction_diameter=mean, basis=basis)
