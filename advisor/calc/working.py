"""Formulas that can show themselves, and the record of a calculation."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import lru_cache
from typing import NamedTuple

from advisor.common.units import settled
from advisor.model.base import Basis


@dataclass(frozen=True, eq=False)
class Formula:
    """`pattern` has one blank per argument, in their order of first use. A test evaluates it against `function`."""

    name: str
    symbol: str
    pattern: str
    unit: str
    doc: str
    at: str
    function: Callable[..., float]

    def __call__(self, *arguments: float) -> float:
        return self.function(*arguments)


def formula(equation: str, unit: str, doc: str, at: str) -> Callable[[Callable[..., float]], Formula]:
    symbol, pattern = equation.split(" = ")
    return lambda function: Formula(function.__name__, symbol, pattern, unit, doc, at, function)


class Worked(NamedTuple):
    formula: Formula
    arguments: tuple[float, ...]
    result: float
    basis: Basis
    end: str  # "min" or "max" where a formula is run for both ends of a range


@lru_cache(256)  # materials of one size share most of their working
def _worked(formula: Formula, basis: Basis, end: str, *arguments: float) -> Worked:
    return Worked(formula, arguments, settled(formula.function(*arguments)), basis, end)


class Working(list[Worked]):
    def run(self, formula: Formula, *arguments: float, basis: Basis = "printed", end: str = "") -> float:
        self.append(worked := _worked(formula, basis, end, *arguments))
        return worked.result

    def run_named(self, formula: Formula, basis: Basis, /, **arguments: float) -> float:
        """For a formula of many arguments."""
        code = formula.function.__code__
        return self.run(formula, *[arguments[name] for name in code.co_varnames[: code.co_argcount]], basis=basis)
