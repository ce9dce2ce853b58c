"""Life factors: looked up, or as the user gave them, each with its basis."""

from collections import defaultdict
from collections.abc import Sequence
from functools import cache, lru_cache
from typing import NamedTuple

from advisor.calc.curves import Points, bracket, read_curve
from advisor.calc.working import Working
from advisor.catalogue.tables import Table
from advisor.common.errors import KnowledgeError
from advisor.methods.common.protocol import LifeFactor, LifeRecord, NoFigure, Service, Shaft, Shafts
from advisor.model.base import Basis, Source

USER = Source(doc="advisor", at="factors")
STAND_IN = Source(doc="advisor", at="docs/methods.md")
LEAST_PV = 1e-12  # so that a case with next to no load divides by something
# A family's materials share their curves, and an advice reads them at the same speed, heat and finish again and again.
_READINGS_KEPT = 32


def exact(name: str, value: float, basis: Basis, source: Source) -> LifeFactor:
    return LifeFactor(name, value, value, value, basis, source)


def given(service: Service, name: str) -> LifeFactor | None:
    return exact(name, service.factors[name], "user", USER) if name in service.factors else None


class Product(NamedTuple):
    """Of several factors. It is estimated if one of them is."""

    factors: tuple[LifeFactor, ...]
    nominal: float
    low: float
    high: float
    basis: Basis


def product(factors: Sequence[LifeFactor]) -> Product:
    nominal = low = high = 1.0
    basis: Basis = "printed"
    for each in factors:
        nominal, low, high = nominal * each.value, low * each.low, high * each.high
        if each.basis == "estimated":
            basis = "estimated"
    return Product(tuple(factors), nominal, low, high, basis)


def scaled_life(hours: float, by: Product, working: Working, *, gain_past_floor: float) -> LifeRecord:
    """Of a life that is in proportion to each of its factors, so that their ranges give its own."""
    low, high = hours * (by.low / by.nominal), hours * (by.high / by.nominal)
    return LifeRecord(
        hours, low, high, by.factors, tuple(working), at_floor=gain_past_floor > 1, gain_past_floor=gain_past_floor
    )


class Curve:
    """A printed factor against one figure. Below its first point that point holds; past its last is the `gap`.

    With `extended_below`, that the first point holds below it is our reading.
    """

    def __init__(self, name: str, points: Points, source: Source, gap: str, *, extended_below: bool = False) -> None:
        self.name, self.points, self.source, self.end = name, points, source, points[-1][0]
        self._gap, self._extended_below = gap, extended_below
        self.at = lru_cache(_READINGS_KEPT)(self._read_at)

    @classmethod
    def of(cls, name: str, table: Table, column: str, gap: str) -> "Curve":
        return cls(name, table.points(column), table.source, gap)

    def _read_at(self, x: float) -> LifeFactor:
        if (found := read_curve(self.points, x)) is None:
            raise NoFigure(self._gap)
        value, basis = found
        is_extended = self._extended_below and x < self.points[0][0]
        return LifeFactor(self.name, value, value, value, "estimated" if is_extended else basis, self.source)


class ChartPoint(NamedTuple):
    family: str
    curve: str
    x: float
    y: float


@cache
def chart(table: Table, family: str, name: str, gap: str) -> Curve:
    """One curve of a maker's own charts."""
    points = [(row.x, row.y) for row in table.rows_as(ChartPoint) if (row.family, row.curve) == (family, name)]
    if not points or points != sorted(points):
        raise KnowledgeError([f"{table.place}: {family} needs the points of {name}, in ascending order"])
    return Curve(name, points, table.source, gap, extended_below=True)


class Multiplier(NamedTuple):
    condition: str
    factor: float
    high: float


class StandInPoint(NamedTuple):
    family: str
    factor: str
    x: float
    nominal: float
    low: float
    high: float
    basis: Basis


class StandIn:
    """A curve that stands in for a lost chart. Only its `printed` points are the maker's."""

    def __init__(self, name: str, points: list[StandInPoint], source: Source) -> None:
        self.name, self.points, self.source, self.end = name, points, source, points[-1].x
        self.xs = [each.x for each in points]
        self.at = lru_cache(_READINGS_KEPT)(self._read_at)

    def _read_at(self, x: float, printed_for_material: bool = False) -> LifeFactor:
        if (found := bracket(self.xs, x)) is None:
            raise NoFigure(f"chart_{self.name}")
        before, after, share = found
        a, b = self.points[before], self.points[after]
        value = a.nominal + share * (b.nominal - a.nominal)
        low, high = a.low + share * (b.low - a.low), a.high + share * (b.high - a.high)
        if printed_for_material and a.basis == b.basis == "printed":
            return LifeFactor(self.name, value, low, high, "printed" if a is b else "interpolated", self.source)
        return LifeFactor(self.name, value, low, high, "estimated", STAND_IN)


@cache
def stand_ins(table: Table, family: str) -> dict[str, StandIn]:
    curves = defaultdict(list)
    for point in table.rows_as(StandInPoint):
        if point.family == family:
            curves[point.factor.lower()].append(point)
    return {name: StandIn(name, points, table.source) for name, points in curves.items()}


def load_case_factors(name: str, table: Table) -> dict[str, LifeFactor]:
    return {case: exact(name, row["factor"], "printed", table.source) for case, row in table.by_key.items()}


def shafts_of(table: Table) -> Shafts:
    return Shafts({shaft.material: shaft for shaft in table.rows_as(Shaft)}, table.source)


def listed_shaft(shafts: Shafts, material: str) -> Shaft:
    if material not in shafts.by_material:
        raise NoFigure("shaft")
    return shafts.by_material[material]


def shaft_factor(name: str, shafts: Shafts, material: str) -> LifeFactor:
    shaft = listed_shaft(shafts, material)
    return LifeFactor(name, shaft.factor, shaft.factor, shaft.high, shaft.basis, shafts.source)
