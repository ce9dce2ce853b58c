"""Limit dimensions, clearance and press fit of a bush, and what heat, swelling and plating do to them."""

from dataclasses import dataclass
from functools import lru_cache
from typing import Any, NamedTuple

from advisor.calc import fit as formulas
from advisor.calc.working import Worked, Working
from advisor.catalogue.load import Catalogue
from advisor.catalogue.tables import Row
from advisor.common.units import settled
from advisor.engine.facts import Facts, FactSpec
from advisor.evaluation.calculations.registry import RECORD, calculation, guide, number
from advisor.methods import method_of
from advisor.methods.common.protocol import Span
from advisor.model.base import Basis
from advisor.model.part import Part
from advisor.model.results import Fit

_OWN_CHOICES = ("shaft_tolerance", "housing_tolerance", "fit.finest_grade", "fit.printed_tight_shaft")


@dataclass(frozen=True, eq=False)
class FitRecord:
    fit: Fit
    steps: tuple[Worked, ...]


class Seat(NamedTuple):
    shaft_tolerance: str | None
    housing_tolerance: str | None
    shaft: Span
    housing: Span
    wall: Span | None
    outside_basis: Basis


@calculation(
    """part.designation material.backing shaft_tolerance housing_tolerance advised_housing_tolerance housing_material
    housing_wall_mm sizing_mm fit.finest_grade fit.printed_tight_shaft mount.tight_shaft_min_mm
    mount.tight_shaft_max_mm max_clearance_mm fit.first_grade_tried fit.last_grade_tried""",
    {
        "fit.shaft_tolerance": FactSpec("text", "The shaft's tolerance class"),
        "fit.housing_tolerance": FactSpec("text", "The housing's tolerance class"),
        "fit.clearance_min_mm": number("mm", "Least clearance in a rigid housing"),
        "fit.clearance_max_mm": number("mm", "Greatest clearance in a rigid housing"),
        "fit.usual_clearance_max_mm": number("mm", "The same with the recommended tolerances"),
        "fit.clearance_expanded_mm": number("mm", "Least clearance once the press fit has widened the housing"),
        "fit.interference_min_mm": number("mm", "Least interference"),
        "fit.press_force_max_n": guide("N", "Greatest press-in force, dry"),
        "fit.housing_wall_mm": guide("mm", "Housing wall, given or assumed"),
        "fit.usual_wall_min_mm": guide("mm", "Thinnest usual housing wall"),
        "fit.wall_share": number("", "The housing wall over the thinnest usual one"),
        "fit.record": RECORD,
    },
)
def fit(catalogue: Catalogue, facts: Facts) -> Facts:
    part = catalogue.parts.by_designation[facts["part.designation"]]
    if part.form not in ("bush", "flanged_bush"):
        return {}
    working, seat, outside = Working(), _close_enough(catalogue, part, facts), part.outer_diameter_mm or 0
    values: dict[str, Any] = {"shaft_tolerance": seat.shaft_tolerance, "housing_tolerance": seat.housing_tolerance}
    values["shaft_min_mm"], values["shaft_max_mm"] = seat.shaft
    values["housing_min_mm"], values["housing_max_mm"] = seat.housing
    if seat.wall:
        widening = facts["sizing_mm"] or 0
        values["clearance_min_mm"] = working.run(
            formulas.clearance, seat.housing[0], seat.wall[1], seat.shaft[1], widening, end="min"
        )
        values["clearance_max_mm"] = working.run(
            formulas.clearance, seat.housing[1], seat.wall[0], seat.shaft[0], widening, end="max"
        )
    thinnest, thickest = ((catalogue.figure(f"housing_ratio_{end}") - 1) * outside / 2 for end in ("min", "max"))
    wall = facts["housing_wall_mm"] or (thinnest + thickest) / 2
    # No catalogue gives the outside diameter's limits of an inch bush.
    pressed, expansion = ({}, None) if part.inch else _press_fit(catalogue, part, seat, facts, wall, working)
    result = Fit(**values, **pressed)
    shown = ("shaft_tolerance", "housing_tolerance", "clearance_min_mm", "clearance_max_mm", "interference_min_mm")
    found: Facts = {f"fit.{name}": getattr(result, name) for name in (*shown, "press_force_max_n")}
    if seat.wall:
        usual = _seat(catalogue, part, facts | dict.fromkeys(_OWN_CHOICES))
        found["fit.usual_clearance_max_mm"] = _greatest_clearance(usual, facts)
    if expansion is not None and result.clearance_min_mm is not None:
        found["fit.clearance_expanded_mm"] = round(result.clearance_min_mm + expansion, 4)
    return found | {
        "fit.housing_wall_mm": wall,
        "fit.usual_wall_min_mm": thinnest,
        "fit.wall_share": settled(wall / thinnest),
        "fit.record": FitRecord(result, tuple(working)),
    }


def _close_enough(catalogue: Catalogue, part: Part, facts: Facts) -> Seat:
    """The first seat that keeps to the greatest clearance; if none does, the closest."""
    seat = _seat(catalogue, part, facts)
    if not (wanted := facts["max_clearance_mm"]) or not seat.wall:
        return seat
    grades = range(int(facts["fit.first_grade_tried"]), int(facts["fit.last_grade_tried"]) - 1, -1)
    seats = [seat, *(_seat(catalogue, part, facts | {"fit.finest_grade": grade}) for grade in grades)]
    return min(seats, key=lambda each: max(_greatest_clearance(each, facts), wanted))


def _greatest_clearance(seat: Seat, facts: Facts) -> float:
    assert seat.wall is not None
    return formulas.clearance(seat.housing[1], seat.wall[0], seat.shaft[0], facts["sizing_mm"] or 0)


def _band(catalogue: Catalogue, table: str, size: float) -> Row:
    row = catalogue.tables[table].up_to(size)
    assert row is not None, f"{table} ends below {size} mm"
    return row


def _seat(catalogue: Catalogue, part: Part, facts: Facts) -> Seat:
    bore, outside = part.inner_diameter_mm or 0, part.outer_diameter_mm or 0
    usual, grade = method_of(catalogue, part.material).fit(part), int(facts["fit.finest_grade"] or 0)
    shaft, housing = usual.shaft, usual.housing
    if grade:  # of printed limits, the ends that set the least clearance stay
        shaft_band, housing_band = (_band(catalogue, "iso_286", size)[f"IT{grade}"] / 1000 for size in (bore, outside))
        shaft = (
            _finer(shaft, grade)
            if isinstance(shaft, str)
            else (max(shaft[0], settled(shaft[1] - shaft_band)), shaft[1])
        )
        housing = (
            _finer(housing, grade)
            if isinstance(housing, str)
            else (housing[0], min(housing[1], settled(housing[0] + housing_band)))
        )
    shaft = facts["shaft_tolerance"] or shaft
    housing = facts["housing_tolerance"] or facts["advised_housing_tolerance"] or housing
    if facts["fit.printed_tight_shaft"]:
        shaft = facts["mount.tight_shaft_min_mm"], facts["mount.tight_shaft_max_mm"]
    return Seat(
        shaft_tolerance=shaft if isinstance(shaft, str) else None,
        housing_tolerance=housing if isinstance(housing, str) else None,
        shaft=_limits(catalogue, bore, shaft),
        housing=_limits(catalogue, outside, housing),
        wall=usual.wall,
        outside_basis=usual.outside_basis,
    )


def _limits(catalogue: Catalogue, size: float, tolerance: str | Span) -> Span:
    if isinstance(tolerance, str):
        return formulas.limit_dimensions(size, tolerance, _band(catalogue, "iso_286", size))
    return tolerance


def _finer(tolerance: str, grade: int) -> str:
    """The class in that grade, or in the next finer one if it is already as fine."""
    return f"{tolerance[0]}{min(grade, int(tolerance[1:]) - 1)}"


def _press_fit(
    catalogue: Catalogue, part: Part, seat: Seat, facts: Facts, wall: float, working: Working
) -> tuple[dict[str, Any], float | None]:
    """The Fit's interference and forces, and how far the narrowest housing widens at the least."""
    tables, outside, backing = catalogue.tables, part.outer_diameter_mm or 0, facts["material.backing"]
    deviations = _band(catalogue, "outside_deviations", outside)
    smallest, largest = (outside + deviations[f"{backing}_{end}"] for end in ("lower", "upper"))
    smoothing = [catalogue.figure(name) for name in ("smoothing", "housing_rz_um", "back_rz_um")]
    basis = seat.outside_basis
    overlaps = {
        "min": working.run(formulas.interference, smallest, seat.housing[1], *smoothing, basis=basis, end="min"),
        "max": working.run(formulas.interference, largest, seat.housing[0], *smoothing, basis=basis, end="max"),
    }
    values: dict[str, Any] = {f"interference_{end}_mm": overlap for end, overlap in overlaps.items()}
    if (friction := tables["press_friction"].by_key.get(facts["housing_material"])) is None:
        return values, None
    basis = values["press_force_basis"] = friction["basis"] if basis == "printed" else basis
    housing, back = (tables["elasticity"].by_key[name] for name in (facts["housing_material"], backing))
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


@calculation(
    """material.id part.outer_diameter_mm fit.clearance_min_mm fit.clearance_expanded_mm expansion_covers hottest_c
    housing_material swelling_mm plating_mm""",
    {
        "fit.total_loss_mm": number("mm", "Clearance lost to heat and swelling"),
        "fit.clearance_hot_min_mm": number("mm", "Least clearance after both"),
        "fit.hot_allowance_mm": number("mm", "That loss, and whatever the clearance lacks even when cold"),
        "fit.hot_reduction_mm": number("mm", "How much smaller a hot non-ferrous housing and its shaft are made"),
        "fit.plating_allowance_mm": number("mm", "How much larger the housing of a plated bush is made"),
    },
    recurs=False,
)
def fit_corrections(catalogue: Catalogue, facts: Facts) -> Facts:
    per_100_k = method_of(catalogue, facts["material.id"]).hot_clearance_loss_mm
    cold = facts["fit.clearance_expanded_mm" if facts["expansion_covers"] else "fit.clearance_min_mm"]
    housing = facts["housing_material"], facts["part.outer_diameter_mm"], facts["plating_mm"] or 0.0
    return _corrections(catalogue, per_100_k, facts["hottest_c"], facts["swelling_mm"] or 0, cold, *housing)


@lru_cache(64)  # materials and widths of one size share them
def _corrections(
    catalogue: Catalogue,
    per_100_k: float,
    hottest_c: float,
    swelling: float,
    cold: float | None,
    housing_material: str,
    outside: float | None,
    plating: float,
) -> Facts:
    room = catalogue.figure("room_c")
    heat = max(hottest_c, room), room
    loss = formulas.thermal_change(per_100_k, *heat) + 2 * swelling
    found = {"fit.total_loss_mm": round(loss, 6), "fit.plating_allowance_mm": 2 * plating}
    if cold is not None:
        found["fit.hot_allowance_mm"] = round(loss - min(cold, 0), 6)
        found["fit.clearance_hot_min_mm"] = round(cold - loss, 6) + 0.0
    if (row := catalogue.tables["hot_housings"].by_key.get(housing_material)) and outside:
        found["fit.hot_reduction_mm"] = formulas.thermal_change(outside * row["percent"] / 100, *heat)
    return found
