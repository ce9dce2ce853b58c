"""Steps of an evaluation. Each is a pure function of the facts that it reads, so its recent results are kept."""

from collections.abc import Callable, Mapping, Sequence
from functools import lru_cache
from operator import itemgetter
from typing import Any, NamedTuple

from advisor.engine.conditions import COMPARISONS, Comparison, comparisons, facts_read
from advisor.engine.facts import Facts, FactSpec, Ref
from advisor.engine.matching import MatcherFactory
from advisor.engine.nodes import Calculation, Rule

REMEMBERED_RESULTS = 512
REMEMBERED_SITUATIONS = 4096
Outcome = tuple[Facts, tuple[Rule, ...]]


class Stage(NamedTuple):
    values_of: Callable[[Facts], tuple[Any, ...]]
    run: Callable[[tuple[Any, ...]], Outcome]


def values_getter(names: Sequence[str]) -> Callable[[Facts], tuple[Any, ...]]:
    return itemgetter(*names) if len(names) > 1 else lambda facts: tuple(facts[name] for name in names)


def calculation_stage(calculation: Calculation) -> Stage:
    def run(values: tuple[Any, ...]) -> Outcome:
        return calculation.run(dict(zip(calculation.reads, values, strict=True))), ()

    return Stage(values_getter(calculation.reads), lru_cache(REMEMBERED_RESULTS)(run))


def rule_stage(rules: Sequence[Rule], specs: Mapping[str, FactSpec], matcher: MatcherFactory) -> Stage:
    # Ties go by id, so that the order in which rules were written never matters.
    ordered = sorted(rules, key=lambda rule: (rule.priority, rule.id))
    match = matcher([rule.condition for rule in ordered])
    tests = list(dict.fromkeys(test for rule in ordered for test in comparisons(rule.condition)))
    copied = [value.name for rule in ordered for value in rule.sets.values() if isinstance(value, Ref)]
    reads = list(dict.fromkeys([*(name for test in tests for name in facts_read(test)), *copied]))
    place = {name: at for at, name in enumerate(reads)}
    situation_of = _situation(tests, place, specs)
    seen: dict[tuple[Any, ...], tuple[Rule, ...]] = {}

    def run(values: tuple[Any, ...]) -> Outcome:
        if (fired := seen.get(situation := situation_of(values))) is None:
            if len(seen) >= REMEMBERED_SITUATIONS:
                seen.clear()
            seen[situation] = fired = tuple([ordered[at] for at in match(dict(zip(reads, values, strict=True)))])
        updates = {
            name: values[place[value.name]] if type(value) is Ref else value
            for rule in fired
            for name, value in rule.sets.items()
        }
        return updates, fired

    return Stage(values_getter(reads), lru_cache(REMEMBERED_RESULTS)(run))


def _situation(
    tests: Sequence[Comparison], place: Mapping[str, int], specs: Mapping[str, FactSpec]
) -> Callable[[tuple[Any, ...]], tuple[Any, ...]]:
    """Numbers count only by how they compare, so a new duty seldom makes a situation that was not matched before."""
    numeric = [test for test in tests if specs[test.fact].kind == "number"]
    others = list(dict.fromkeys(place[name] for test in tests if test not in numeric for name in facts_read(test)))
    asked = [place[test.fact] for test in numeric if test.value is None]
    fixed = [(place[t.fact], COMPARISONS[t.op], t.value) for t in numeric if isinstance(t.value, float)]
    paired = [(place[t.fact], COMPARISONS[t.op], place[t.value.name]) for t in numeric if isinstance(t.value, Ref)]

    def situation(values: tuple[Any, ...]) -> tuple[Any, ...]:
        # Unknown and false are alike here: neither lets a rule fire.
        holds = [values[at] is None for at in asked]
        holds += [(x := values[at]) is not None and compare(x, limit) for at, compare, limit in fixed]
        holds += [(x := values[a]) is not None and (y := values[b]) is not None and op(x, y) for a, op, b in paired]
        return bytes(holds), *[values[at] for at in others]

    return situation
