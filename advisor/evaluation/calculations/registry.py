"""Declares a calculation: the facts that it reads, and those that it sets."""

from collections.abc import Callable
from functools import partial

from advisor.catalogue.load import Catalogue
from advisor.engine.facts import Facts, FactSpec
from advisor.engine.nodes import Calculation

Body = Callable[[Catalogue, Facts], Facts]
Unbound = Callable[[Catalogue], Calculation]
RECORD = FactSpec("record")


def calculation(
    reads: str, sets: dict[str, FactSpec], *, recurs: bool = True, only_with: str | None = None
) -> Callable[[Body], Unbound]:
    def declare(body: Body) -> Unbound:
        return lambda catalogue: Calculation(
            body.__name__, tuple(reads.split()), sets, partial(body, catalogue), recurs, only_with
        )

    return declare


def number(unit: str, about: str) -> FactSpec:
    return FactSpec("number", about, unit)


def guide(unit: str, about: str) -> FactSpec:
    return FactSpec("number", about, unit, guide=True)


def flag(about: str) -> FactSpec:
    return FactSpec("flag", about, default=False)
