"""Clearance and press fit of a wrapped bush."""

from functools import lru_cache
from typing import Any

from advisor.calc import fit as formulas
from advisor.calc.working import Working
from advisor.catalogue.load import Catalogue
from advisor.common.units import settled
from advisor.evaluation.calculations.seats import Seat, band, seat_of
from advisor.evaluation.facts import Facts, FitFacts, FitRecord
from advisor.methods.common.protocol import Method
from advisor.model.base import Basis
from advisor.model.part import Part
from advisor.model.results import Fit


@lru_cache(4096)
def fit(
    catalogue: Catalogue = Facts.catalogue,
    method: Method = Facts.method,
    part: Part = Facts.part,
    is_wrapped: bool = Facts.fit_wrapped,
    given_shaft: str | None = Facts.shaft_tolerance,
    given_housing: str | None = Facts.housing_tolerance,
    advised_housing: str | None = Facts.advised_housing_tolerance,
    housing_material: str = Facts.housing_material,
    housing_wall_mm: float | None = Facts.housing_wall_mm,
    sizing_mm: float | None = Facts.sizing_mm,
    finest_grade: float | None = Facts.fit_finest_grade,
    takes_tight_shaft: bool = Facts.fit_printed_tight_shaft,
    tight_min_mm: float | None = Facts.mount_tight_shaft_min_mm,
    tight_max_mm: float | None = Facts.mount_tight_shaft_max_mm,
    max_clearance_mm: float | None = Facts.max_clearance_mm,
    first_grade_tried: float = Facts.fit_first_grade_tried,
    last_grade_tried: float = Facts.fit_last_grade_tried,
) -> FitFacts | None:
    if not (is_wrapped and part.is_bush and (usual := method.fit(part))):
        return None
    widening, outside = sizing_mm or 0, part.outer_diameter_mm or 0
    shaft = (tight_min_mm, tight_max_mm) if takes_tight_shaft and tight_min_mm and tight_max_mm else given_shaft
    housing, wall = given_housing or advised_housing, usual.wall
    seat = seat_of(catalogue, part, usual, shaft, housing, finest_grade)
    if max_clearance_mm and wall:  # the first seat that keeps to it; if none does, the closest
        grades = range(int(first_grade_tried), int(last_grade_tried) - 1, -1)
        seats = [seat, *(seat_of(catalogue, part, usual, shaft, housing, grade) for grade in grades)]
        seat = min(seats, key=lambda each: max(each.greatest_clearance(wall, widening), max_clearance_mm))
    working, least, greatest, usual_greatest = Working(), None, None, None
    if wall:
        least = working.run(formulas.clearance, seat.housing[0], wall[1], seat.shaft[1], widening, end="min")
        greatest = working.run(formulas.clearance, seat.housing[1], wall[0], seat.shaft[0], widening, end="max")
        usual_greatest = seat_of(catalogue, part, usual, housing=advised_housing).greatest_clearance(wall, widening)
    thinnest, thickest = ((catalogue.figure(f"housing_ratio_{end}") - 1) * outside / 2 for end in ("min", "max"))
    housing_wall = housing_wall_mm or (thinnest + thickest) / 2
    pressed, expansion = _press_fit(catalogue, part, seat, usual.outside_basis, housing_material, housing_wall, working)
    result = Fit(
        shaft_tolerance=seat.shaft_tolerance,
        housing_tolerance=seat.housing_tolerance,
        shaft_min_mm=seat.shaft[0],
        shaft_max_mm=seat.shaft[1],
        housing_min_mm=seat.housing[0],
        housing_max_mm=seat.housing[1],
        clearance_min_mm=least,
        clearance_max_mm=greatest,
        **pressed,
    )
    return FitFacts(
        fit_shaft_tolerance=seat.shaft_tolerance,
        fit_housing_tolerance=seat.housing_tolerance,
        fit_clearance_min_mm=least,
        fit_clearance_max_mm=greatest,
        fit_usual_clearance_max_mm=usual_greatest,
        fit_clearance_expanded_mm=None if least is None or expansion is None else round(least + expansion, 4),
        fit_interference_min_mm=result.interference_min_mm,
        fit_press_force_max_n=result.press_force_max_n,
        fit_housing_wall_mm=housing_wall,
        fit_usual_wall_min_mm=thinnest,
        fit_wall_share=settled(housing_wall / thinnest),
        fit_record=FitRecord(result, tuple(working)),
    )


def _press_fit(
    catalogue: Catalogue, part: Part, seat: Seat, basis: Basis, housing_material: str, wall: float, working: Working
) -> tuple[dict[str, Any], float | None]:
    """The Fit's interference and forces, and how far the narrowest housing widens at the least."""
    tables, outside, backing = catalogue.tables, part.outer_diameter_mm or 0, catalogue.materials[part.material].backing
    if part.inch or not backing:  # no catalogue gives the limits of an inch bush's outside diameter
        return {}, None
    deviations = band(catalogue, "outside_deviations", outside)
    smallest, largest = (outside + deviations[f"{backing}_{end}"] for end in ("lower", "upper"))
    smoothing = [catalogue.figure(name) for name in ("smoothing", "housing_rz_um", "back_rz_um")]
    overlaps = {
        "min": working.run(formulas.interference, smallest, seat.housing[1], *smoothing, basis=basis, end="min"),
        "max": working.run(formulas.interference, largest, seat.housing[0], *smoothing, basis=basis, end="max"),
    }
    values: dict[str, Any] = {f"interference_{end}_mm": overlap for end, overlap in overlaps.items()}
    if (friction := tables["press_friction"].by_key.get(housing_material)) is None:
        return values, None
    basis = values["press_force_basis"] = friction["basis"] if basis == "printed" else basis
    housing, back = (tables["elasticity"].by_key[name] for name in (housing_material, backing))
    k_g = working.run(formulas.housing_term, wall, outside, housing["poisson"])
    k_l = working.run(formulas.bush_term, part.wall_mm - catalogue.figure("lining_mm"), outside, back["poisson"])
    stiffness = outside, housing["modulus_mpa"], k_g, back["modulus_mpa"], k_l
    for end, overlap in overlaps.items():
        pressure = working.run(formulas.joint_pressure, max(overlap, 0), *stiffness, basis=basis, end=end)
        dry, oiled = friction[f"{backing}_dry"], friction[f"{backing}_oiled"]
        values[f"press_force_{end}_n"] = working.run(
            formulas.press_force, pressure, dry, outside, part.width_mm, basis=basis, end=end
        )
        values[f"press_force_oiled_{end}_n"] = settled(formulas.press_force(pressure, oiled, outside, part.width_mm))
    least = formulas.joint_pressure(max(formulas.interference(smallest, seat.housing[0], *smoothing), 0), *stiffness)
    return values, formulas.housing_expansion(least, outside, k_g, housing["modulus_mpa"])
