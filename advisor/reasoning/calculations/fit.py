"""Limit dimensions, clearance and press fit of a bush, and what heat, swelling and plating do to them."""

from typing import Any, NamedTuple

from advisor.calc import fit as formulas
from advisor.calc.working import Worked, Working
from advisor.catalogue.load import Catalogue
from advisor.catalogue.parts import same_size
from advisor.catalogue.tables import Row
from advisor.common.units import MM_PER_INCH, settled
from advisor.engine.facts import Facts, FactSpec
from advisor.model.base import Basis
from advisor.model.part import Part
from advisor.model.results import Fit
from advisor.reasoning.calculations.registry import RECORD, calculation, number

Span = tuple[float, float]
_OWN_CHOICES = ("shaft_tolerance", "housing_tolerance", "fit.finest_grade", "fit.printed_tight_shaft")


class FitRecord(NamedTuple):
    fit: Fit
    steps: tuple[Worked, ...]


class Seat(NamedTuple):
    shaft_tolerance: str | None
    housing_tolerance: str | None
    shaft: Span
    housing: Span
    wall: Span | None


@calculation(
    """part.designation material.backing shaft_tolerance housing_tolerance advised_housing_tolerance housing_material
    housing_wall_mm sizing_mm fit.finest_grade fit.printed_tight_shaft mount.tight_shaft_min_mm
    mount.tight_shaft_max_mm""",
    {
        "fit.shaft_tolerance": FactSpec("text", "The shaft's tolerance class"),
        "fit.housing_tolerance": FactSpec("text", "The housing's tolerance class"),
        "fit.clearance_min_mm": number("mm", "Least clearance in a rigid housing"),
        "fit.clearance_max_mm": number("mm", "Greatest clearance in a rigid housing"),
        "fit.usual_clearance_max_mm": number("mm", "The same with the recommended tolerances"),
        "fit.clearance_expanded_mm": number("mm", "Least clearance once the press fit has widened the housing"),
        "fit.interference_min_mm": number("mm", "Least interference"),
        "fit.press_force_max_n": number("N", "Greatest press-in force, dry"),
        "fit.housing_wall_mm": number("mm", "Housing wall, given or assumed"),
        "fit.usual_wall_min_mm": number("mm", "Thinnest usual housing wall"),
        "fit.wall_share": number("", "The housing wall over the thinnest usual one"),
        "fit.record": RECORD,
    },
)
def fit(catalogue: Catalogue, facts: Facts) -> Facts:
    part = catalogue.parts.by_designation[facts["part.designation"]]
    if part.form not in ("bush", "flanged_bush"):
        return {}
    work, seat, outside = Working(), _seat(catalogue, part, facts), part.outer_diameter_mm or 0
    values: dict[str, Any] = {"shaft_tolerance": seat.shaft_tolerance, "housing_tolerance": seat.housing_tolerance}
    values["shaft_min_mm"], values["shaft_max_mm"] = seat.shaft
    values["housing_min_mm"], values["housing_max_mm"] = seat.housing
    if seat.wall:
        widening = facts["sizing_mm"] or 0
        values["clearance_min_mm"] = work.do(
            formulas.clearance, seat.housing[0], seat.wall[1], seat.shaft[1], widening, end="min"
        )
        values["clearance_max_mm"] = work.do(
            formulas.clearance, seat.housing[1], seat.wall[0], seat.shaft[0], widening, end="max"
        )
    thinnest, thickest = ((catalogue.figure(f"housing_ratio_{end}") - 1) * outside / 2 for end in ("min", "max"))
    wall = facts["housing_wall_mm"] or (thinnest + thickest) / 2
    # No catalogue gives the outside diameter's limits of an inch bush.
    pressed, expansion = ({}, None) if part.inch else _press_fit(catalogue, part, seat, facts, wall, work)
    result = Fit(**values, **pressed)
    shown = ("shaft_tolerance", "housing_tolerance", "clearance_min_mm", "clearance_max_mm", "interference_min_mm")
    found: Facts = {f"fit.{name}": getattr(result, name) for name in (*shown, "press_force_max_n")}
    if seat.wall:
        own = any(facts[name] for name in _OWN_CHOICES)
        usual = _seat(catalogue, part, facts | dict.fromkeys(_OWN_CHOICES)) if own else seat
        found["fit.usual_clearance_max_mm"] = formulas.clearance(
            usual.housing[1], seat.wall[0], usual.shaft[0], widening
        )
    if expansion is not None and result.clearance_min_mm is not None:
        found["fit.clearance_expanded_mm"] = round(result.clearance_min_mm + expansion, 4)
    return found | {
        "fit.housing_wall_mm": wall,
        "fit.usual_wall_min_mm": thinnest,
        "fit.wall_share": settled(wall / thinnest),
        "fit.record": FitRecord(result, tuple(work)),
    }


def _band(catalogue: Catalogue, table: str, size: float) -> Row:
    row = catalogue.tables[table].up_to(size)
    assert row is not None, f"{table} ends below {size} mm"
    return row


def _seat(catalogue: Catalogue, part: Part, facts: Facts) -> Seat:
    bore, outside, tables = part.inner_diameter_mm or 0, part.outer_diameter_mm or 0, catalogue.tables
    shaft_class, housing_class = facts["shaft_tolerance"], facts["housing_tolerance"]
    printed: dict[str, Span] = {}
    grade = int(facts["fit.finest_grade"] or 0)
    if part.inch:
        rows = tables["inch_fits"].records
        row = next(
            row for row in rows if row["doc"] == part.source.doc and same_size(row["bore_in"] * MM_PER_INCH, bore)
        )
        for name in ("shaft", "housing", "wall"):
            printed[name] = settled(row[f"{name}_min_in"] * MM_PER_INCH), settled(row[f"{name}_max_in"] * MM_PER_INCH)
        if grade:  # the ends that set the least clearance stay
            (shaft_min, shaft_max), (housing_min, housing_max) = printed["shaft"], printed["housing"]
            shaft_band, housing_band = (
                _band(catalogue, "iso_286", size)[f"IT{grade}"] / 1000 for size in (bore, outside)
            )
            printed["shaft"] = max(shaft_min, settled(shaft_max - shaft_band)), shaft_max
            printed["housing"] = housing_min, min(housing_max, settled(housing_min + housing_band))
    else:
        series = tables["bush_series"].by_key[part.material]
        shaft_class = shaft_class or _finer(tables["shaft_tolerances"].starting_from(bore)[series["shaft"]], grade)
        housing_class = housing_class or facts["advised_housing_tolerance"]
        housing_class = housing_class or _finer(_band(catalogue, "housing_tolerances", outside)["tolerance"], grade)
        if facts["fit.printed_tight_shaft"]:
            shaft_class, printed["shaft"] = None, (facts["mount.tight_shaft_min_mm"], facts["mount.tight_shaft_max_mm"])
        if column := series["wall"]:
            row = tables["wall_deviations"].starting_from(bore)
            printed["wall"] = part.wall_mm + row[f"{column}_lower"], part.wall_mm + row[f"{column}_upper"]
    for name, size, tolerance in (("shaft", bore, shaft_class), ("housing", outside, housing_class)):
        if tolerance:
            printed[name] = formulas.limit_dimensions(size, tolerance, _band(catalogue, "iso_286", size))
    return Seat(shaft_class, housing_class, printed["shaft"], printed["housing"], printed.get("wall"))


def _finer(tolerance: str, grade: int) -> str:
    """The class in that grade, or in the next finer one if it is already as fine. With no grade, as it is."""
    return f"{tolerance[0]}{min(grade, int(tolerance[1:]) - 1)}" if grade else tolerance


def _press_fit(
    catalogue: Catalogue, part: Part, seat: Seat, facts: Facts, wall: float, work: Working
) -> tuple[dict[str, Any], float | None]:
    """The Fit's interference and forces, and how far the narrowest housing widens at the least."""
    tables, outside, backing = catalogue.tables, part.outer_diameter_mm or 0, facts["material.backing"]
    series = tables["bush_series"].by_key[part.material]
    deviations = _band(catalogue, "outside_deviations", outside)
    smallest, largest = (outside + deviations[f"{series['outside']}_{end}"] for end in ("lower", "upper"))
    smoothing = [catalogue.figure(name) for name in ("smoothing", "housing_rz_um", "back_rz_um")]
    basis: Basis = series["outside_basis"]
    overlaps = {
        "min": work.do(formulas.interference, smallest, seat.housing[1], *smoothing, basis=basis, end="min"),
        "max": work.do(formulas.interference, largest, seat.housing[0], *smoothing, basis=basis, end="max"),
    }
    values: dict[str, Any] = {f"interference_{end}_mm": overlap for end, overlap in overlaps.items()}
    if (friction := tables["press_friction"].by_key.get(facts["housing_material"])) is None:
        return values, None
    basis = values["press_force_basis"] = friction["basis"] if basis == "printed" else basis
    housing, back = (tables["elasticity"].by_key[name] for name in (facts["housing_material"], backing))
    k_g = work.do(formulas.housing_term, wall, outside, housing["poisson"])
    k_l = work.do(formulas.bush_term, part.wall_mm - catalogue.figure("lining_mm"), outside, back["poisson"])
    stiffness = outside, housing["modulus_mpa"], k_g, back["modulus_mpa"], k_l
    for end, overlap in overlaps.items():
        pressure = work.do(formulas.joint_pressure, max(overlap, 0), *stiffness, basis=basis, end=end)
        dry, oiled = friction[f"{backing}_dry"], friction[f"{backing}_oiled"]
        values[f"press_force_{end}_n"] = work.do(
            formulas.press_force, pressure, dry, outside, part.width_mm, basis=basis, end=end
        )
        values[f"press_force_oiled_{end}_n"] = settled(formulas.press_force(pressure, oiled, outside, part.width_mm))
    least = formulas.joint_pressure(max(formulas.interference(smallest, seat.housing[0], *smoothing), 0), *stiffness)
    return values, formulas.housing_expansion(least, outside, k_g, housing["modulus_mpa"])


@calculation(
    """part.outer_diameter_mm fit.clearance_min_mm fit.clearance_expanded_mm expansion_covers hottest_c housing_material
    swelling_mm plating_mm""",
    {
        "fit.total_loss_mm": number("mm", "Clearance lost to heat and swelling"),
        "fit.clearance_hot_min_mm": number("mm", "Least clearance after both"),
        "fit.hot_allowance_mm": number("mm", "That loss, and whatever the clearance lacks even when cold"),
        "fit.hot_reduction_mm": number("mm", "How much smaller a hot non-ferrous housing and its shaft are made"),
        "fit.plating_allowance_mm": number("mm", "How much larger the housing of a plated bush is made"),
    },
)
def fit_corrections(catalogue: Catalogue, facts: Facts) -> Facts:
    room = catalogue.figure("room_c")
    heat = max(facts["hottest_c"], room), room
    loss = formulas.thermal_change(catalogue.figure("hot_clearance_loss_mm"), *heat) + 2 * (facts["swelling_mm"] or 0)
    found = {"fit.total_loss_mm": round(loss, 6), "fit.plating_allowance_mm": 2 * (facts["plating_mm"] or 0.0)}
    if (
        cold := facts["fit.clearance_expanded_mm" if facts["expansion_covers"] else "fit.clearance_min_mm"]
    ) is not None:
        found["fit.hot_allowance_mm"] = round(loss - min(cold, 0), 6)
        found["fit.clearance_hot_min_mm"] = round(cold - loss, 6) + 0.0
    row, outside = (
        catalogue.tables["hot_housings"].by_key.get(facts["housing_material"]),
        facts["part.outer_diameter_mm"],
    )
    if row and outside:
        found["fit.hot_reduction_mm"] = formulas.thermal_change(outside * row["percent"] / 100, *heat)
    return found
