"""Life factors: looked up, or as the user gave them, each with its basis."""

from collections import defaultdict
from functools import cache, lru_cache
from math import prod
from typing import Any, NamedTuple

from advisor.calc.curves import bracket, read_curve
from advisor.calc.working import Worked
from advisor.catalogue.load import Catalogue
from advisor.catalogue.tables import Row
from advisor.engine.facts import Facts
from advisor.model.base import Basis, Source

USER = Source(doc="advisor", at="factors")
STAND_IN = Source(doc="advisor", at="docs/methods.md")


class NoFigure(Exception):
    """The method ends before this duty. The argument is one of `life.gap`'s options."""


class Reading(NamedTuple):
    name: str
    value: float
    low: float
    high: float
    basis: Basis
    source: Source


class LifeRecord(NamedTuple):
    hours: float
    low: float
    high: float
    factors: tuple[Reading, ...]
    steps: tuple[Worked, ...]
    limited_by: str = "wear"
    at_floor: bool = False


def exact(name: str, value: float, basis: Basis, source: Source) -> Reading:
    return Reading(name, value, value, value, basis, source)


def given(facts: Facts, name: str) -> Reading | None:
    for own, value in facts["factors"] or ():
        if own == name:
            return exact(name, value, "user", USER)
    return None


def basis_of(readings: list[Reading]) -> Basis:
    """Of a result that rests on all of them."""
    return "estimated" if any(reading.basis == "estimated" for reading in readings) else "printed"


def products(readings: list[Reading]) -> tuple[float, float, float]:
    """Nominal, low and high."""
    return prod([r.value for r in readings]), prod([r.low for r in readings]), prod([r.high for r in readings])


@lru_cache(256)
def chart(catalogue: Catalogue, family: str, name: str, x: float, printed_for_material: bool) -> Reading:
    xs, rows = _charts(catalogue)[family, name]
    if (found := bracket(xs, x)) is None:
        raise NoFigure(f"chart_{name}")
    a, b, share = rows[found[0]], rows[found[1]], found[2]
    value, low, high = [a[column] + share * (b[column] - a[column]) for column in ("nominal", "low", "high")]
    if printed_for_material and a["basis"] == b["basis"] == "printed":
        return Reading(
            name,
            value,
            low,
            high,
            "printed" if a is b else "interpolated",
            catalogue.tables["permaglide_charts"].source,
        )
    return Reading(name, value, low, high, "estimated", STAND_IN)


def chart_end(catalogue: Catalogue, family: str, name: str) -> float:
    xs, _ = _charts(catalogue)[family, name]
    return xs[-1]


@lru_cache(256)
def curve(catalogue: Catalogue, name: str, table: str, column: str, x: float, gap: str) -> Reading:
    if (found := read_curve(catalogue.tables[table].points(column), x)) is None:
        raise NoFigure(gap)
    return exact(name, *found, catalogue.tables[table].source)


def shaft_factor(catalogue: Catalogue, name: str, table: str, shaft: str, column: str = "factor") -> Reading:
    if (row := catalogue.tables[table].by_key.get(shaft)) is None:
        raise NoFigure("shaft")
    high = row["high" if column == "factor" else column]
    return Reading(name, row[column], row[column], high, row["basis"], catalogue.tables[table].source)


@cache
def _charts(catalogue: Catalogue) -> dict[tuple[str, str], tuple[list[float], list[Row]]]:
    rows: dict[Any, list[Row]] = defaultdict(list)
    for row in catalogue.tables["permaglide_charts"].records:
        rows[row["family"], row["factor"].lower()].append(row)
    return {key: ([row["x"] for row in curve], curve) for key, curve in rows.items()}
