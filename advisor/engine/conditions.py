"""The condition tree and its three-valued evaluator. `not` is already pushed down into the tests."""

import operator
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from typing import Any

from advisor.engine.facts import Ref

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


@dataclass(frozen=True, slots=True)
class Comparison:
    """`fact op value`, with op from COMPARISONS, or `known` or `unknown`, which take no value."""

    fact: str
    op: str
    value: Any = None


@dataclass(frozen=True, slots=True)
class AllOf:
    terms: tuple["Condition", ...]


@dataclass(frozen=True, slots=True)
class AnyOf:
    terms: tuple["Condition", ...]


Condition = Comparison | AllOf | AnyOf


def truth(condition: Condition, facts: Mapping[str, Any]) -> bool | None:
    """True, False, or None for unknown."""
    if isinstance(condition, Comparison):
        value, op, other = facts[condition.fact], condition.op, condition.value
        if other is None:
            return (value is None) == (op == "unknown")
        if type(other) is Ref:
            other = facts[other.name]
        return None if value is None or other is None else COMPARISONS[op](value, other)
    decisive = type(condition) is AnyOf
    result: bool | None = not decisive
    for term in condition.terms:
        outcome = truth(term, facts)
        if outcome is decisive:
            return decisive
        if outcome is None:
            result = None
    return result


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
