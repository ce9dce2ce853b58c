"""The limit dimensions of a bush's shaft and housing: as its maker recommends them, as given, or made finer."""

from typing import NamedTuple

from advisor.calc import fit as formulas
from advisor.catalogue.load import Catalogue
from advisor.catalogue.tables import Row
from advisor.common.units import settled
from advisor.methods.common.protocol import Span, UsualFit
from advisor.model.part import Part

Tolerance = str | Span  # a class such as "f7", or limit dimensions


class Seat(NamedTuple):
    shaft_tolerance: str | None
    housing_tolerance: str | None
    shaft: Span
    housing: Span

    def greatest_clearance(self, wall: Span, widening: float) -> float:
        return formulas.clearance(self.housing[1], wall[0], self.shaft[0], widening)


def seat_of(
    catalogue: Catalogue,
    part: Part,
    usual: UsualFit,
    shaft: Tolerance | None = None,
    housing: Tolerance | None = None,
    grade: float | None = None,
) -> Seat:
    """A tolerance that is not given is the usual one, in this `grade` if there is one."""
    bore, outside = part.inner_diameter_mm or 0, part.outer_diameter_mm or 0
    shaft = shaft or (_finer_shaft(catalogue, bore, usual.shaft, int(grade)) if grade else usual.shaft)
    housing = housing or (_finer_housing(catalogue, outside, usual.housing, int(grade)) if grade else usual.housing)
    return Seat(
        shaft_tolerance=shaft if isinstance(shaft, str) else None,
        housing_tolerance=housing if isinstance(housing, str) else None,
        shaft=_limits(catalogue, bore, shaft),
        housing=_limits(catalogue, outside, housing),
    )


def band(catalogue: Catalogue, table: str, size: float) -> Row:
    row = catalogue.tables[table].up_to(size)
    assert row is not None, f"{table} ends below {size} mm"
    return row


def _finer_shaft(catalogue: Catalogue, size: float, usual: Tolerance, grade: int) -> Tolerance:
    """Of printed limits, the end that sets the least clearance stays."""
    if isinstance(usual, str):
        return _finer_class(usual, grade)
    return max(usual[0], settled(usual[1] - _width_of_grade(catalogue, size, grade))), usual[1]


def _finer_housing(catalogue: Catalogue, size: float, usual: Tolerance, grade: int) -> Tolerance:
    if isinstance(usual, str):
        return _finer_class(usual, grade)
    return usual[0], min(usual[1], settled(usual[0] + _width_of_grade(catalogue, size, grade)))


def _finer_class(tolerance: str, grade: int) -> str:
    """The class in that grade, or in the next finer one if it is already as fine."""
    return f"{tolerance[0]}{min(grade, int(tolerance[1:]) - 1)}"


def _width_of_grade(catalogue: Catalogue, size: float, grade: int) -> float:
    return float(band(catalogue, "iso_286", size)[f"IT{grade}"] / 1000)


def _limits(catalogue: Catalogue, size: float, tolerance: Tolerance) -> Span:
    if isinstance(tolerance, str):
        return formulas.limit_dimensions(size, tolerance, band(catalogue, "iso_286", size))
    return tolerance
