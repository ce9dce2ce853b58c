"""The steps of a run. Each adds to the facts, and returns the rules that fired in it."""

from collections.abc import Hashable, Mapping, Sequence

from advisor.engine.conditions import comparisons, facts_read
from advisor.engine.facts import FactSpec, FactValues, Ref, values_getter
from advisor.engine.matching import MatcherFactory
from advisor.engine.nodes import Calculation, Rule

# Fewer rules meet fewer situations, and so go to the matcher less often.
RULES_MATCHED_TOGETHER = 28
SITUATIONS_KEPT = 4096


class CalculationStage:
    def __init__(self, calculation: Calculation) -> None:
        self._calculation, self._arguments = calculation, values_getter(calculation.reads)

    def run(self, facts: FactValues) -> Sequence[Rule]:
        facts |= self._calculation.run(*self._arguments(facts))
        return ()


class RuleStage:
    """Rules of which none reads what another sets."""

    def __init__(self, rules: Sequence[Rule], specs: Mapping[str, FactSpec], matcher: MatcherFactory) -> None:
        # The highest priority sets its facts last. Ties go by id, so that the order of writing never matters.
        ordered = sorted(rules, key=lambda rule: (rule.priority, rule.id))
        starts = range(0, len(ordered), RULES_MATCHED_TOGETHER)
        self._groups = [_RuleGroup(ordered[at : at + RULES_MATCHED_TOGETHER], specs, matcher) for at in starts]

    def run(self, facts: FactValues) -> Sequence[Rule]:
        fired: list[Rule] = []
        for group in self._groups:
            fired += group.fired(facts)
        for rule in fired:
            for name, value in rule.sets.items():
                facts[name] = facts[value.name] if isinstance(value, Ref) else value
        return fired


class _RuleGroup:
    """Asks the matcher once for each situation: the words that its rules read, and which tests of numbers hold."""

    def __init__(self, rules: Sequence[Rule], specs: Mapping[str, FactSpec], matcher: MatcherFactory) -> None:
        self._rules, self._match = rules, matcher([rule.condition for rule in rules])
        tests = dict.fromkeys(test for rule in rules for test in comparisons(rule.condition))
        words = (name for test in tests for name in facts_read(test) if specs[name].kind != "number")
        self._words = values_getter(list(dict.fromkeys(words)))
        self._number_tests = [test.holds for test in tests if specs[test.fact].kind == "number"]
        self._seen: dict[Hashable, list[Rule]] = {}

    def fired(self, facts: FactValues) -> list[Rule]:
        situation = self._words(facts), *[holds(facts) for holds in self._number_tests]
        if (fired := self._seen.get(situation)) is None:
            if len(self._seen) >= SITUATIONS_KEPT:
                self._seen.clear()
            fired = self._seen[situation] = [self._rules[at] for at in self._match(facts)]
        return fired


Stage = CalculationStage | RuleStage
