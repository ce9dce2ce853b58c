"""Load and speed on one face of a part, by its maker's formulas."""

from advisor.calc import load_and_speed as formulas
from advisor.calc import usage
from advisor.calc.working import Working
from advisor.catalogue.load import Catalogue
from advisor.common.units import settled
from advisor.evaluation.facts import Facts, FilmFacts, LoadFacts, LoadRecord, PeakFacts, UtilisationFacts
from advisor.intake.consistency import LOAD_FIELDS
from advisor.methods.common.protocol import Load, Method
from advisor.model.base import Basis
from advisor.model.part import Material, Part
from advisor.model.results import Face

FACE_OF_LOAD: dict[str, Face] = {"radial_load_n": "radial", "axial_load_n": "axial", "normal_load_n": "flat"}


def load_and_speed(
    catalogue: Catalogue = Facts.catalogue,
    method: Method = Facts.method,
    part: Part = Facts.part,
    face: Face = Facts.face,
    motion: str = Facts.motion,
    radial_n: float | None = Facts.radial_load_n,
    axial_n: float | None = Facts.axial_load_n,
    normal_n: float | None = Facts.normal_load_n,
    slide_length_mm: float | None = Facts.slide_length_mm,
    slide_width_mm: float | None = Facts.slide_width_mm,
    speed_rpm: float | None = Facts.speed_rpm,
    swing_deg: float | None = Facts.swing_deg,
    stroke_mm: float | None = Facts.stroke_mm,
    cycles_per_min: float | None = Facts.cycles_per_min,
    sliding_m_s: float | None = Facts.sliding_speed_m_s,
) -> LoadFacts:
    newtons = radial_n if face == "radial" else axial_n if face == "axial" else normal_n
    load = Load(part, face, newtons or 0, motion == "static", slide_length_mm or 0, slide_width_mm or 0)
    contact = method.contact(load, working := Working())
    rpm, speed, stroke_limit = 0.0, 0.0, None
    if motion == "linear":
        speed = working.run(formulas.linear_speed, stroke_mm or 0, cycles_per_min or 0)
        stroke_limit = settled(catalogue.figure("stroke_ratio") * contact.extent)
    elif motion == "oscillating" and not swing_deg:
        return LoadFacts(p_mpa=contact.pressure, load_record=LoadRecord(load, rpm, contact, tuple(working)))
    elif sliding_m_s and part.serves_as == "thrust_washer":
        speed = sliding_m_s
        rpm = working.run(usage.speed_from_sliding, speed, contact.speed_diameter)
    elif motion != "static":
        rpm = speed_rpm or working.run(formulas.equivalent_speed, swing_deg or 0, cycles_per_min or 0)
        speed = working.run(formulas.turning_speed, contact.speed_diameter, rpm)
    if face == "radial" or motion == "linear":  # as given, without the rounding of converting there and back
        speed = sliding_m_s or speed
    pv = working.run(formulas.pv_value, contact.pressure, speed)
    return LoadFacts(
        p_mpa=contact.pressure,
        v_m_s=speed,
        pv=pv,
        stroke_limit_mm=stroke_limit,
        method_pv_limit=method.pv_limit(speed) if speed else None,
        load_record=LoadRecord(load, rpm, contact, tuple(working)),
    )


def film_capacity(
    catalogue: Catalogue = Facts.catalogue,
    material: Material = Facts.material,
    can_float: bool = Facts.can_float,
    loaded: LoadRecord = Facts.load_record,
    speed: float | None = Facts.v_m_s,
    viscosity_cp: float | None = Facts.fluid_viscosity_cp,
    warm_cp: float | None = Facts.fluid_warm_viscosity_cp,
    is_estimated: bool = Facts.fluid_estimated,
) -> FilmFacts | None:
    if not can_float or loaded.load.face != "radial" or not viscosity_cp or speed is None:
        return None
    working = Working()
    geometry = catalogue.figure("film_constant"), loaded.contact.extent, loaded.contact.speed_diameter
    is_own = catalogue.speaks_of(catalogue.figures["film_constant"].source, material)
    basis: Basis = "printed" if is_own and not is_estimated else "estimated"
    return FilmFacts(
        film_p_mpa=working.run(formulas.film_pressure, speed, viscosity_cp, *geometry, basis=basis),
        film_warm_p_mpa=settled(formulas.film_pressure(speed, warm_cp, *geometry)) if warm_cp else None,
        film_steps=tuple(working),
    )


def utilisation(
    p: float = Facts.p_mpa,
    v: float | None = Facts.v_m_s,
    pv: float | None = Facts.pv,
    p_limit: float = Facts.limit_p_mpa,
    v_limit: float | None = Facts.limit_v_m_s,
    pv_limit: float | None = Facts.limit_pv,
) -> UtilisationFacts:
    shares = p / p_limit, v / v_limit if v and v_limit else 0, pv / pv_limit if pv and pv_limit else 0
    return UtilisationFacts(limit_utilisation=max(shares), limit_load_share=shares[0])


def peak_pressure(
    method: Method = Facts.method, peak_n: float | None = Facts.peak_load_n, loaded: LoadRecord = Facts.load_record
) -> PeakFacts | None:
    """The peak load acts on the part's main face."""
    if not peak_n or loaded.load.face != FACE_OF_LOAD[LOAD_FIELDS[loaded.load.part.serves_as][0]]:
        return None
    contact = method.contact(loaded.load._replace(newtons=peak_n, at_rest=True), working := Working())
    return PeakFacts(peak_p_mpa=contact.pressure, peak_steps=(working[-1]._replace(end="max"),))
