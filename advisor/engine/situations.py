"""All that a rule's firing depends on: which comparisons hold. Kept as bits, a new duty is seldom new here."""

import sys
from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from operator import itemgetter
from typing import Any

from advisor.engine.conditions import Comparison, facts_read, truth
from advisor.engine.facts import Facts, FactSpec, Ref
from advisor.engine.memo import Memo
from advisor.engine.program import Program, as_key, looked_up

Values = tuple[Any, ...]


def values_getter(names: Sequence[str]) -> Callable[[Facts], Values]:
    keys = list(map(sys.intern, names))
    if len(keys) == 1:
        (key,) = keys
        return lambda source: (source[key],)
    return itemgetter(*keys) if keys else lambda source: ()


class Situations:
    """A situation is an integer with a bit for each test, from bit `first` on."""

    def __init__(self, tests: Iterable[Comparison], specs: Mapping[str, FactSpec], first: int = 0) -> None:
        self.masks = {test: 1 << at for at, test in enumerate(dict.fromkeys(tests), start=first)}
        self.end = first + len(self.masks)
        self._on_words = [test for test in self.masks if specs[test.fact].kind != "number"]
        self._words = list(dict.fromkeys(name for test in self._on_words for name in facts_read(test)))
        self._on_numbers: dict[str, list[Comparison]] = defaultdict(list)
        for test in self.masks:
            if specs[test.fact].kind == "number":
                self._on_numbers[test.fact].append(test)

    def lines(self, program: Program) -> Iterator[str]:
        """They leave the situation in `bits`. Words recur, so their bits are remembered."""
        yield f"bits = {program.name_for(Memo(self._word_bits))}[{as_key(self._words)}]"
        for name, tests in self._on_numbers.items():
            yield f"if (number := {looked_up([name])}) is not None:"
            yield from (f"    {_guard(test, program)}bits |= {self.masks[test]}" for test in tests)

    def _word_bits(self, values: Values) -> int:
        words = dict(zip(self._words, values, strict=True))
        return sum([self.masks[test] for test in self._on_words if truth(test, words)])


def _guard(test: Comparison, program: Program) -> str:
    """The bit of `unknown`, like that of `known`, says that the number is known."""
    if test.value is None:
        return ""
    if isinstance(test.value, Ref):
        return f"if (other := {looked_up([test.value.name])}) is not None and number {test.op} other: "
    return f"if number {test.op} {program.name_for(test.value)}: "
