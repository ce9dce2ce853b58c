"""The steps of a run. Each adds to the facts, and returns the rules that fired in it."""

from collections.abc import Hashable, Mapping, Sequence

from advisor.engine.conditions import AllOf, Comparison, Predicate, branches, facts_read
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
        self._branches: list[tuple[AllOf, list[Comparison]]] = []
        for branch in (each for rule in rules for each in branches(rule.condition)):
            on_numbers = [test for test in branch if specs[test.fact].kind == "number"]
            self._branches.append((AllOf(tuple(test for test in branch if test not in on_numbers)), on_numbers))
        words = dict.fromkeys(name for on_words, _ in self._branches for name in facts_read(on_words))
        self._words = values_getter(list(words))
        self._seen: dict[Hashable, tuple[list[Predicate], dict[Hashable, list[Rule]]]] = {}

    def fired(self, facts: FactValues) -> list[Rule]:
        if (seen := self._seen.get(words := self._words(facts))) is None:
            if len(self._seen) >= SITUATIONS_KEPT:
                self._seen.clear()
            seen = self._seen[words] = self._tests_left_open(facts), {}
        tests, by_outcome = seen
        if (fired := by_outcome.get(outcome := tuple([holds(facts) for holds in tests]))) is None:
            fired = by_outcome[outcome] = [self._rules[at] for at in self._match(facts)]
        return fired

    def _tests_left_open(self, facts: FactValues) -> list[Predicate]:
        """The tests of numbers in those branches that the words do not already rule out."""
        tests = (test for on_words, on_numbers in self._branches if on_words.holds(facts) for test in on_numbers)
        return [test.holds for test in dict.fromkeys(tests)]


Stage = CalculationStage | RuleStage
