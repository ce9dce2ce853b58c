"""All that a rule's firing depends on. Numbers count only by how they compare, so a new duty is seldom new here."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from math import nan
from operator import eq, ge, gt, itemgetter
from typing import Any

from advisor.engine.conditions import Comparison, facts_read
from advisor.engine.facts import FactSpec, Ref

Values = tuple[Any, ...]
Operand = str | float
Question = tuple[Callable[[float, float], bool], Operand, Operand]


def values_getter(keys: Sequence[Any]) -> Callable[[Any], Values]:
    return itemgetter(*keys) if len(keys) > 1 else lambda source: tuple([source[key] for key in keys])


class Situations:
    """A situation is a tuple of the facts that are no numbers, and of the answers to what is asked of numbers."""

    def __init__(self, tests: Iterable[Comparison], reads: Sequence[str], specs: Mapping[str, FactSpec]) -> None:
        self._specs = specs
        entries = list(dict.fromkeys(entry for test in tests for entry in self._entries(test)))
        plain = [entry for entry in entries if isinstance(entry, str)]
        asked = {op: [each for each in entries if not isinstance(each, str) and each[0] is op] for op in (gt, ge, eq)}
        operands = list(dict.fromkeys(side for group in asked.values() for each in group for side in each[1:]))
        names = [each for each in operands if isinstance(each, str)]
        self._constants = [each for each in operands if not isinstance(each, str)]
        place = {operand: at for at, operand in enumerate([*names, *self._constants])}
        self._plain_of = values_getter([reads.index(name) for name in plain])
        self._numbers_of = values_getter([reads.index(name) for name in names])
        self._comparisons = [
            (op, values_getter([place[each[1]] for each in group]), values_getter([place[each[2]] for each in group]))
            for op, group in asked.items()
            if group
        ]
        self._place = {entry: at for at, entry in enumerate([*plain, *asked[gt], *asked[ge], *asked[eq]])}

    def of(self, values: Values) -> list[Any]:
        # An unknown number is NaN, for which no comparison holds, not even that it equals itself.
        numbers = [nan if each is None else each for each in self._numbers_of(values)] + self._constants
        situation = [*self._plain_of(values)]
        for compare, left_of, right_of in self._comparisons:
            situation += map(compare, left_of(numbers), right_of(numbers))
        return situation

    def part_for(self, tests: Iterable[Comparison]) -> Callable[[list[Any]], Values]:
        """Picks from a situation what settles these tests."""
        return values_getter(sorted({self._place[entry] for test in tests for entry in self._entries(test)}))

    def _entries(self, test: Comparison) -> Sequence[str | Question]:
        if self._specs[test.fact].kind != "number":
            return facts_read(test)
        are_known: list[Question] = [(eq, name, name) for name in facts_read(test)]
        if test.value is None:
            return are_known
        fact, other = test.fact, test.value.name if isinstance(test.value, Ref) else test.value
        questions: dict[str, list[Question]] = {
            ">": [(gt, fact, other)],
            ">=": [(ge, fact, other)],
            "<": [(gt, other, fact)],
            "<=": [(ge, other, fact)],
            "==": [(eq, fact, other)],
            "!=": [(eq, fact, other), *are_known],
        }
        return questions[test.op]
