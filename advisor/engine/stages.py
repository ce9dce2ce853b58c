"""Steps of an evaluation. Each is a pure function of the facts that it reads, so its recent results are kept."""

from collections.abc import Container, Mapping, Sequence
from functools import lru_cache, reduce
from operator import or_
from typing import NamedTuple

from advisor.engine.conditions import Comparison, comparisons, facts_read
from advisor.engine.facts import Facts, FactSpec, Ref, interned
from advisor.engine.matching import Matcher, MatcherFactory
from advisor.engine.memo import REMEMBERED, Memo
from advisor.engine.nodes import Calculation, Rule
from advisor.engine.program import Program, as_key, looked_up
from advisor.engine.situations import Situations, Values

# Fewer rules meet fewer situations, and so go to the matcher less often.
RULES_MATCHED_TOGETHER = 16
# Under this key, the facts of a run carry what each stage has made of its outermost scope.
SETTLED = "_settled"


def write_calculation(program: Program, calculation: Calculation) -> None:
    def results(values: Values) -> Facts:
        return interned(calculation.run(dict(zip(calculation.reads, values, strict=True))))

    if calculation.recurs:
        line = f"facts |= {program.name_for(Memo(results))}[{as_key(calculation.reads)}]"
    else:
        line = f"facts |= {program.name_for(calculation.run)}(facts)"
    program.add(f"if {looked_up([calculation.only_with])}: {line}" if calculation.only_with else line)


class _Outcome(NamedTuple):
    fired: tuple[Rule, ...]
    values: Facts
    copies: list[tuple[str, str]]  # to a fact, from another

    @classmethod
    def of(cls, fired: tuple[Rule, ...]) -> "_Outcome":
        sets = {name: value for rule in fired for name, value in rule.sets.items()}
        copies = [(name, value.name) for name, value in sets.items() if isinstance(value, Ref)]
        return cls(fired, interned({name: each for name, each in sets.items() if not isinstance(each, Ref)}), copies)


class _Group(NamedTuple):
    rules: Sequence[Rule]
    mask: int
    match: Matcher
    seen: dict[int, tuple[Rule, ...]]


class RuleStage:
    """`settled` are the facts that all runs of this stage within one run of the outermost scope share."""

    def __init__(
        self, rules: Sequence[Rule], specs: Mapping[str, FactSpec], matcher: MatcherFactory, settled: Container[str]
    ) -> None:
        # Ties go by id, so that the order in which rules were written never matters.
        ordered = sorted(rules, key=lambda rule: (rule.priority, rule.id))
        is_settled = {test: all(name in settled for name in facts_read(test)) for test in _tests(ordered)}
        self._own = Situations([test for test in is_settled if not is_settled[test]], specs)
        self._outer = Situations([test for test in is_settled if is_settled[test]], specs, first=self._own.end)
        masks = self._own.masks | self._outer.masks
        groups = [ordered[at : at + RULES_MATCHED_TOGETHER] for at in range(0, len(ordered), RULES_MATCHED_TOGETHER)]
        self._groups = [
            _Group(each, reduce(or_, map(masks.__getitem__, _tests(each))), matcher([r.condition for r in each]), {})
            for each in groups
        ]
        self._outcomes: dict[int, _Outcome] = {}

    def write(self, program: Program) -> None:
        """The lines add what follows to `facts`, and the rules that fired to `fired`."""
        stage, seen, matched = map(program.name_for, (self, self._outcomes.get, self._matched))
        program.add(
            f"if (outer := facts[{SETTLED!r}].get({stage})) is None:",
            *(f"    {line}" for line in self._outer.lines(program)),
            f"    outer = facts[{SETTLED!r}][{stage}] = bits",
            *self._own.lines(program),
            "bits |= outer",
            f"rules, values, copies = {seen}(bits) or {matched}(bits, facts)",
            "fired += rules",
            "facts |= values",
            "for name, source in copies: facts[name] = facts[source]",
        )

    def _matched(self, situation: int, facts: Facts) -> _Outcome:
        fired: tuple[Rule, ...] = ()
        for rules, mask, match, seen in self._groups:
            if (of_group := seen.get(part := situation & mask)) is None:
                if len(seen) >= REMEMBERED:
                    seen.clear()
                of_group = seen[part] = tuple([rules[at] for at in match(facts)])
            fired += of_group
        if len(self._outcomes) >= REMEMBERED:
            self._outcomes.clear()
        outcome = self._outcomes[situation] = _outcome_of(fired)
        return outcome


_outcome_of = lru_cache(REMEMBERED)(_Outcome.of)


def _tests(rules: Sequence[Rule]) -> list[Comparison]:
    return [test for rule in rules for test in comparisons(rule.condition)]
