"""The condition tree and its one evaluator, `holds`.

A comparison with an unknown fact does not hold. The parser pushes `not` down into the comparisons, so neither does
its opposite.

>>> is_hot = Comparison("t", ">", 80)
>>> [is_hot.holds({"t": t}) for t in (90, 20, None)]
[True, False, False]
"""

import operator
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from advisor.engine.facts import FactValues, Ref

Predicate = Callable[[FactValues], bool]

COMPARISONS: dict[str, Callable[[Any, Any], bool]] = {
    "<": operator.lt,
    "<=": operator.le,
    ">": operator.gt,
    ">=": operator.ge,
    "==": operator.eq,
    "!=": operator.ne,
    "has": operator.contains,
    "lacks": lambda items, item: item not in items,
}


@dataclass(frozen=True)
class Comparison:
    """`fact op value`, with op from COMPARISONS, or `known` or `unknown`, which take no value."""

    fact: str
    op: str
    value: Any = None

    @cached_property
    def holds(self) -> Predicate:
        name, other = self.fact, self.value
        if self.op == "known":
            return lambda facts: facts[name] is not None
        if self.op == "unknown":
            return lambda facts: facts[name] is None
        compare = COMPARISONS[self.op]
        if not isinstance(other, Ref):
            return lambda facts: (value := facts[name]) is not None and compare(value, other)
        second = other.name
        return lambda facts: (a := facts[name]) is not None and (b := facts[second]) is not None and compare(a, b)


@dataclass(frozen=True)
class AllOf:
    terms: tuple["Condition", ...]

    def holds(self, facts: FactValues) -> bool:
        for term in self.terms:  # noqa: SIM110, as a loop takes half the time of all()
            if not term.holds(facts):
                return False
        return True


@dataclass(frozen=True)
class AnyOf:
    terms: tuple["Condition", ...]

    def holds(self, facts: FactValues) -> bool:
        for term in self.terms:  # noqa: SIM110
            if term.holds(facts):
                return True
        return False


Condition = Comparison | AllOf | AnyOf
ALWAYS = AllOf(())


def comparisons(condition: Condition) -> Iterator[Comparison]:
    if isinstance(condition, Comparison):
        yield condition
    else:
        for term in condition.terms:
            yield from comparisons(term)


def facts_read(condition: Condition) -> list[str]:
    names = []
    for comparison in comparisons(condition):
        names.append(comparison.fact)
        if isinstance(comparison.value, Ref):
            names.append(comparison.value.name)
    return list(dict.fromkeys(names))


def branches(condition: Condition) -> list[tuple[Comparison, ...]]:
    """The same condition as alternatives that hold only `and`."""
    if isinstance(condition, Comparison):
        return [(condition,)]
    if isinstance(condition, AnyOf):
        return [branch for term in condition.terms for branch in branches(term)]
    combined: list[tuple[Comparison, ...]] = [()]
    for term in condition.terms:
        combined = [start + end for end in branches(term) for start in combined]
    return combined
