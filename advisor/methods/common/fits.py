"""A bush's recommended seat, from its maker's tables of tolerances."""

from typing import Literal, NamedTuple

from advisor.catalogue.makers import Maker
from advisor.catalogue.parts import same_size
from advisor.common.errors import KnowledgeError
from advisor.common.units import MM_PER_INCH, settled
from advisor.methods.common.protocol import Span, UsualFit
from advisor.model.base import Basis
from advisor.model.part import Material, Part


class Series(NamedTuple):
    material: str
    shaft: str
    wall: str | None
    outside_basis: Basis


class ShaftTolerance(NamedTuple):
    series: str
    from_mm: float
    tolerance: str


class HousingTolerance(NamedTuple):
    up_to_mm: float
    tolerance: str


class WallDeviation(NamedTuple):
    series: str
    from_mm: float
    only_wall_mm: float | None
    upper_mm: float
    lower_mm: float


class InchFit(NamedTuple):
    series: str
    unit: Literal["in", "mm"]
    bore: float
    wall_min: float
    wall_max: float
    shaft_min: float
    shaft_max: float
    housing_min: float
    housing_max: float

    def in_mm(self, low: float, high: float) -> Span:
        scale = MM_PER_INCH if self.unit == "in" else 1
        return settled(low * scale), settled(high * scale)


class TabledFits:
    def __init__(self, maker: Maker, material: Material) -> None:
        table = maker.table("bush_series")
        self._series = next((row for row in table.rows_as(Series) if row.material == material.id), None)
        self._shafts = maker.table("shaft_tolerances").rows_as(ShaftTolerance)
        self._housings = maker.table("housing_tolerances").rows_as(HousingTolerance)
        self._walls = maker.table("wall_deviations").rows_as(WallDeviation)
        self._inch = maker.table("inch_fits").rows_as(InchFit) if "inch_fits" in maker.tables else []

    def of(self, bush: Part) -> UsualFit:
        bore, outside, series = bush.inner_diameter_mm or 0, bush.outer_diameter_mm or 0, self._series
        try:
            if series is None:
                raise LookupError
            if bush.inch:
                return self._printed(series, bore)
            shaft = [row for row in self._shafts if row.series == series.shaft and row.from_mm <= bore][-1]
            housing = [row for row in reversed(self._housings) if outside <= row.up_to_mm][-1]
            wall = self._wall(series.wall, bush) if series.wall else None
        except LookupError:
            raise KnowledgeError([f"{bush.designation}: its maker's tables of fits have no row for it"]) from None
        return UsualFit(shaft.tolerance, housing.tolerance, wall, series.outside_basis)

    def _wall(self, series: str, bush: Part) -> Span:
        rows = [row for row in self._walls if row.series == series and row.only_wall_mm in (None, bush.wall_mm)]
        row = [row for row in rows if row.from_mm <= (bush.inner_diameter_mm or 0)][-1]
        return bush.wall_mm + row.lower_mm, bush.wall_mm + row.upper_mm

    def _printed(self, series: Series, bore: float) -> UsualFit:
        for row in self._inch:
            if row.series == series.wall and same_size(row.in_mm(row.bore, row.bore)[0], bore):
                shaft, housing = row.in_mm(row.shaft_min, row.shaft_max), row.in_mm(row.housing_min, row.housing_max)
                wall = row.in_mm(row.wall_min, row.wall_max)
                return UsualFit(shaft, housing, wall, series.outside_basis)
        raise LookupError
