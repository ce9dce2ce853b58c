"""All that a rule's firing depends on: which comparisons hold. Kept as bits, a new duty is seldom new here."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from functools import lru_cache
from math import nan
from operator import call, eq, ge, gt, itemgetter
from typing import Any

from advisor.engine.conditions import Comparison, facts_read, truth
from advisor.engine.facts import Facts, FactSpec, Ref

Values = tuple[Any, ...]
Operand = str | float
Question = tuple[Callable[[float, float], bool], Operand, Operand]

_REMEMBERED = 4096
_BITS_PER_QUESTION = 8  # the answers are packed as bytes, which is quickest


def values_getter(keys: Sequence[Any]) -> Callable[[Any], Values]:
    if len(keys) == 1:
        (key,) = keys
        return lambda source: (source[key],)
    return itemgetter(*keys) if keys else lambda source: ()


class Situations:
    """A situation is an integer, from bit `first` on: the answers to what is asked of numbers, then the other tests."""

    def __init__(self, tests: Iterable[Comparison], specs: Mapping[str, FactSpec], first: int = 0) -> None:
        self._specs, self._first = specs, first
        distinct = list(dict.fromkeys(tests))
        self._word_tests = [test for test in distinct if specs[test.fact].kind != "number"]
        self._words = list(dict.fromkeys(name for test in self._word_tests for name in facts_read(test)))
        self._words_of, self._bits_of_words = values_getter(self._words), lru_cache(_REMEMBERED)(self._word_bits)

        asks = {test: self._questions(test) for test in distinct if specs[test.fact].kind == "number"}
        questions = list(dict.fromkeys(question for each in asks.values() for question in each))
        operands = list(dict.fromkeys(side for each in questions for side in each[1:]))
        names = [each for each in operands if isinstance(each, str)]
        self._numbers_of, self._constants = values_getter(names), [each for each in operands if each not in names]
        place = {operand: at for at, operand in enumerate([*names, *self._constants])}
        self._operators = [compare for compare, _, _ in questions]
        self._left_of = values_getter([place[left] for _, left, _ in questions])
        self._right_of = values_getter([place[right] for _, _, right in questions])

        bit = {question: 1 << first + at * _BITS_PER_QUESTION for at, question in enumerate(questions)}
        first_word = first + len(questions) * _BITS_PER_QUESTION
        self.masks = {test: sum({bit[question] for question in each}) for test, each in asks.items()}
        self.masks |= {test: 1 << first_word + at for at, test in enumerate(self._word_tests)}
        self.end = first_word + len(self._word_tests)

    def of(self, facts: Facts) -> int:
        bits = self._bits_of_words(self._words_of(facts))
        if not self._operators:
            return bits
        # An unknown number is NaN, for which no comparison holds, not even that it equals itself.
        numbers = [nan if each is None else each for each in self._numbers_of(facts)] + self._constants
        answers = map(call, self._operators, self._left_of(numbers), self._right_of(numbers))
        return bits | int.from_bytes(answers, "little") << self._first

    def _word_bits(self, values: Values) -> int:
        words = dict(zip(self._words, values, strict=True))
        return sum([self.masks[test] for test in self._word_tests if truth(test, words)])

    def _questions(self, test: Comparison) -> list[Question]:
        are_known: list[Question] = [(eq, name, name) for name in facts_read(test)]
        if test.value is None:
            return are_known
        fact, other = test.fact, test.value
        if isinstance(other, Ref):
            other = self._specs[other.name].default if self._specs[other.name].constant else other.name
        questions: dict[str, list[Question]] = {
            ">": [(gt, fact, other)],
            ">=": [(ge, fact, other)],
            "<": [(gt, other, fact)],
            "<=": [(ge, other, fact)],
            "==": [(eq, fact, other)],
            "!=": [(eq, fact, other), *are_known],
        }
        return questions[test.op]
