"""Steps of an evaluation. Each is a pure function of the facts that it reads, so its recent results are kept."""

from collections.abc import Callable, Sequence
from functools import lru_cache
from operator import itemgetter
from typing import Any

from advisor.engine.conditions import facts_read
from advisor.engine.facts import Facts, Ref
from advisor.engine.matching import MatcherFactory
from advisor.engine.nodes import Calculation, Rule

REMEMBERED_RESULTS = 512
Outcome = tuple[Facts, tuple[Rule, ...]]


class Stage:
    def __init__(self, reads: Sequence[str], work: Callable[[Facts], Outcome]) -> None:
        self.reads = tuple(reads)
        self.values_of = values_getter(self.reads)
        self.run = lru_cache(REMEMBERED_RESULTS)(lambda values: work(dict(zip(self.reads, values, strict=True))))


def values_getter(names: Sequence[str]) -> Callable[[Facts], tuple[Any, ...]]:
    return itemgetter(*names) if len(names) > 1 else lambda facts: tuple(facts[name] for name in names)


def calculation_stage(calculation: Calculation) -> Stage:
    return Stage(calculation.reads, lambda facts: (calculation.run(facts), ()))


def rule_stage(rules: Sequence[Rule], matcher: MatcherFactory) -> Stage:
    # Ties go by id, so that the order in which rules were written never matters.
    ordered = sorted(rules, key=lambda rule: (rule.priority, rule.id))
    match = matcher([rule.condition for rule in ordered])
    reads = [name for rule in ordered for name in facts_read(rule.condition)]
    reads += [value.name for rule in ordered for value in rule.sets.values() if isinstance(value, Ref)]

    def work(facts: Facts) -> Outcome:
        fired = tuple([ordered[index] for index in match(facts)])
        updates = {
            name: facts[value.name] if isinstance(value, Ref) else value
            for rule in fired
            for name, value in rule.sets.items()
        }
        return updates, fired

    return Stage(list(dict.fromkeys(reads)), work)
