"""Steps of an evaluation. Each is a pure function of the facts that it reads, so its recent results are kept."""

from collections.abc import Callable, Mapping, Sequence
from functools import lru_cache
from typing import NamedTuple

from advisor.engine.conditions import Comparison, comparisons, facts_read
from advisor.engine.facts import Facts, FactSpec, Ref
from advisor.engine.matching import MatcherFactory
from advisor.engine.nodes import Calculation, Rule
from advisor.engine.situations import Situations, Values, values_getter

REMEMBERED_FOR_A_DUTY = 64
REMEMBERED_ACROSS_DUTIES = 4096
# Fewer rules meet fewer situations, and so go to the matcher less often.
RULES_MATCHED_TOGETHER = 16
Outcome = tuple[Facts, tuple[Rule, ...]]


class Stage(NamedTuple):
    values_of: Callable[[Facts], Values]
    run: Callable[[Values], Outcome]


def calculation_stage(calculation: Calculation) -> Stage:
    def run(values: Values) -> Outcome:
        return calculation.run(dict(zip(calculation.reads, values, strict=True))), ()

    remembered = REMEMBERED_ACROSS_DUTIES if calculation.recurs else REMEMBERED_FOR_A_DUTY
    return Stage(values_getter(calculation.reads), lru_cache(remembered)(run))


def rule_stage(rules: Sequence[Rule], specs: Mapping[str, FactSpec], matcher: MatcherFactory) -> Stage:
    # Ties go by id, so that the order in which rules were written never matters.
    ordered = sorted(rules, key=lambda rule: (rule.priority, rule.id))
    copied = [value.name for rule in ordered for value in rule.sets.values() if isinstance(value, Ref)]
    reads = list(dict.fromkeys([*(name for test in _tests(ordered) for name in facts_read(test)), *copied]))
    place = {name: at for at, name in enumerate(reads)}
    situations = Situations(_tests(ordered), reads, specs)
    groups = [ordered[at : at + RULES_MATCHED_TOGETHER] for at in range(0, len(ordered), RULES_MATCHED_TOGETHER)]
    matched = [
        (
            situations.part_for(_tests(group)),
            dict[Values, tuple[Rule, ...]](),
            group,
            matcher([rule.condition for rule in group]),
        )
        for group in groups
    ]

    def fire(values: Values) -> tuple[Rule, ...]:
        situation = situations.of(values)
        fired: tuple[Rule, ...] = ()
        for part_of, seen, group, match in matched:
            if (of_group := seen.get(part := part_of(situation))) is None:
                if len(seen) >= REMEMBERED_ACROSS_DUTIES:
                    seen.clear()
                of_group = seen[part] = tuple([group[at] for at in match(dict(zip(reads, values, strict=True)))])
            fired += of_group
        return fired

    def run(values: Values) -> Outcome:
        fired = fire(values)
        updates = {
            name: values[place[value.name]] if type(value) is Ref else value
            for rule in fired
            for name, value in rule.sets.items()
        }
        return updates, fired

    if not any(rule.sets for rule in rules):  # findings read so much that the same values hardly recur
        return Stage(values_getter(reads), lambda values: ({}, fire(values)))
    return Stage(values_getter(reads), lru_cache(REMEMBERED_FOR_A_DUTY)(run))


def _tests(rules: Sequence[Rule]) -> list[Comparison]:
    return [test for rule in rules for test in comparisons(rule.condition)]
