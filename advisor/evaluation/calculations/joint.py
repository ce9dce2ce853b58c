"""The shaft in its layout: stress, deflection, and its tilt in the bush."""

from functools import lru_cache
from typing import NamedTuple

from advisor.calc import shaft as formulas
from advisor.calc.working import Working
from advisor.catalogue.load import Catalogue
from advisor.catalogue.shaft_metals import shaft_metal
from advisor.common.units import settled
from advisor.evaluation.facts import Facts, JointFacts, ShaftMetalFacts, TiltFacts
from advisor.model.part import Part


@lru_cache(256)
def shaft_figures(
    catalogue: Catalogue = Facts.catalogue,
    material: str = Facts.shaft_material,
    grade: str | None = Facts.shaft_grade,
    given_mpa: float | None = Facts.shaft_yield_mpa,
) -> ShaftMetalFacts:
    metal = shaft_metal(catalogue, material, grade)
    return ShaftMetalFacts(
        shaft_metal=metal.name,
        shaft_modulus_mpa=metal.modulus_mpa,
        shaft_expansion=metal.expansion,
        shaft_weakest_mpa=given_mpa or metal.weakest_mpa,
        shaft_strongest_mpa=given_mpa or metal.strongest_mpa,
    )


class _Loads(NamedTuple):
    running: float
    greatest: float


class _Beam(NamedTuple):
    moment: float
    shear_force: float
    sections: float = 1
    slope: float = 0
    deflection: float | None = None


_Stiffness = tuple[float, float]  # modulus and second moment of area


def joint(
    part: Part = Facts.part,
    layout: str | None = Facts.layout,
    on_bush_n: float | None = Facts.radial_load_n,
    peak_on_bush_n: float | None = Facts.peak_load_n,
    on_shaft_n: float | None = Facts.shaft_load_n,
    peak_on_shaft_n: float | None = Facts.shaft_peak_n,
    spacing: float | None = Facts.bush_spacing_mm,
    offset: float | None = Facts.load_offset_mm,
    given_cheek: float | None = Facts.cheek_thickness_mm,
    cheek_share: float = Facts.joint_cheek_share,
    gap: float | None = Facts.gap_mm,
    modulus: float = Facts.shaft_modulus_mpa,
    margin: float = Facts.joint_margin,
    strength: float | None = Facts.shaft_weakest_mpa,
) -> JointFacts | None:
    """Strength and deflection are for the greatest load, and the slope for the running one."""
    if not part.is_bush or not on_bush_n or layout == "carriage":
        return None
    working, diameter, width = Working(), part.inner_diameter_mm or 0, part.width_mm
    loads = _Loads(on_bush_n, max(on_bush_n, peak_on_bush_n or 0))
    if layout in (None, "single"):
        least = formulas.bending_stress(formulas.least_moment(loads.greatest, width), diameter)
        return JointFacts(joint_least_stress_mpa=settled(least), joint_least_yield_mpa=settled(margin * least))
    cheek = None
    if layout == "clevis":
        cheek = given_cheek or cheek_share * width
        beam = _Beam(working.run(formulas.clevis_moment, loads.greatest, width, cheek, gap or 0), loads.greatest, 2)
    else:
        stiffness = modulus, working.run(formulas.second_moment, diameter)
        if layout == "two_bushes" and spacing and on_shaft_n:
            loads = _Loads(on_shaft_n, max(on_shaft_n, peak_on_shaft_n or 0))
            beam = _on_two_bushes(loads, spacing, offset or 0, stiffness, working)
        else:
            beam = _stub(loads, working.run(formulas.stub_lever, gap or 0, width), stiffness, working)
    stress = working.run(formulas.bending_stress, beam.moment, diameter)
    shear = working.run(formulas.shear_stress, beam.shear_force, beam.sections, diameter)
    return JointFacts(
        joint_bending_stress_mpa=stress,
        joint_shear_stress_mpa=shear,
        joint_needed_yield_mpa=working.run(formulas.needed_yield, margin, stress, basis="estimated"),
        joint_yield_share=strength and round(margin * stress / strength, 6),
        joint_shear_as_tension_mpa=round(formulas.shear_as_tension(shear), 6),
        joint_deflection_mm=beam.deflection,
        joint_slope=beam.slope,
        joint_cheek_mm=cheek,
        joint_steps=tuple(working),
    )


def _stub(loads: _Loads, lever: float, stiffness: _Stiffness, working: Working) -> _Beam:
    beam = _Beam(working.run(formulas.lever_moment, loads.greatest, lever), loads.greatest)
    return beam._replace(
        slope=working.run(formulas.stub_slope, loads.running, lever, *stiffness, basis="estimated"),
        deflection=working.run(formulas.stub_deflection, loads.greatest, lever, *stiffness, basis="estimated"),
    )


def _on_two_bushes(loads: _Loads, spacing: float, offset: float, stiffness: _Stiffness, working: Working) -> _Beam:
    near, far = sorted((offset, spacing - offset))
    if near < 0:
        return _overhung(loads, -near, spacing, stiffness, working)
    beam = _Beam(working.run(formulas.span_moment, loads.greatest, near, far, spacing), loads.greatest * far / spacing)
    return beam._replace(
        slope=working.run(formulas.span_slope, loads.running, near, far, spacing, *stiffness, basis="estimated"),
        deflection=working.run(
            formulas.span_deflection, loads.greatest, near, far, *stiffness, spacing, basis="estimated"
        ),
    )


def _overhung(loads: _Loads, overhang: float, spacing: float, stiffness: _Stiffness, working: Working) -> _Beam:
    shear_force = loads.greatest * max(1, overhang / spacing)  # outside the bushes, or between them
    beam = _Beam(working.run(formulas.lever_moment, loads.greatest, overhang), shear_force)
    geometry = overhang, spacing, *stiffness
    return beam._replace(
        slope=working.run(formulas.overhang_slope, loads.running, *geometry, basis="estimated"),
        deflection=working.run(formulas.overhang_deflection, loads.greatest, *geometry, basis="estimated"),
    )


def tilt(
    part: Part = Facts.part,
    slope: float | None = Facts.joint_slope,
    degrees: float | None = Facts.misalignment_deg,
    misalignment_mm: float | None = Facts.misalignment_mm,
) -> TiltFacts | None:
    """Over the width of a bush, and across a washer or a strip."""
    if slope is None and degrees is None and misalignment_mm is None:
        return None
    working, extent = Working(), part.width_mm if part.is_bush else part.outer_diameter_mm or part.width_mm
    given = degrees or 0, extent, misalignment_mm or 0
    return TiltFacts(
        joint_tilt_mm=working.run(formulas.tilt, slope or 0, *given, basis="estimated" if slope else "printed"),
        joint_given_tilt_mm=settled(formulas.tilt(0, *given)),
        joint_tilt_steps=tuple(working),
    )
