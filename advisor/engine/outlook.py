"""Which open inputs can still change a fact or a rule."""

from collections.abc import Iterable, Set

from advisor.engine.conditions import AnyOf, Comparison, Condition, facts_read
from advisor.engine.facts import FactValues, Ref
from advisor.engine.graph import DecisionGraph
from advisor.engine.nodes import Rule

_NOTHING: frozenset[str] = frozenset()


class Outlook:
    """`facts` were evaluated with stand-ins for the `open_inputs`; those that wait on none of them are final."""

    def __init__(self, graph: DecisionGraph, facts: FactValues, open_inputs: Set[str]) -> None:
        self._graph, self._facts, self._open = graph, facts, open_inputs
        self._waits: dict[object, frozenset[str]] = {}

    def fact_waits_on(self, fact: str) -> frozenset[str]:
        if (waits := self._waits.get(fact)) is None:
            waits = frozenset([fact]) if fact in self._open else _NOTHING
            for setter in self._graph.setters.get(fact, ()):
                if setter not in self._waits:
                    self._waits[setter] = (
                        self.rule_waits_on(setter) if isinstance(setter, Rule) else self._all(setter.reads)
                    )
                waits |= self._waits[setter]
                if isinstance(setter, Rule) and isinstance(copied := setter.sets[fact], Ref) and self._may_fire(setter):
                    waits |= self.fact_waits_on(copied.name)
            self._waits[fact] = waits
        return waits

    def rule_waits_on(self, rule: Rule) -> frozenset[str]:
        """The open inputs that can still decide whether it fires."""
        return self._weigh(rule.condition)[1]

    def surely_fires(self, rule: Rule) -> bool:
        return self._weigh(rule.condition)[0] is True

    def _may_fire(self, rule: Rule) -> bool:
        return self._weigh(rule.condition)[0] is not False

    def _all(self, facts: Iterable[str]) -> frozenset[str]:
        return _NOTHING.union(*map(self.fact_waits_on, facts))

    def _weigh(self, condition: Condition) -> tuple[bool | None, frozenset[str]]:
        """Whether it is true for good, can never be true, or neither; and then, what it waits on."""
        if isinstance(condition, Comparison):
            waits = (
                self._all(facts_read(condition)) if type(condition.value) is Ref else self.fact_waits_on(condition.fact)
            )
            if not waits:
                return condition.holds(self._facts), _NOTHING
            # Against a fact that is unknown for good, no value can make a comparison true.
            dead = any(self._facts[name] is None and not self.fact_waits_on(name) for name in facts_read(condition))
            return (False, _NOTHING) if dead else (None, waits)
        decisive, waits = isinstance(condition, AnyOf), _NOTHING
        for term in condition.terms:
            outcome, more = self._weigh(term)
            if outcome is decisive:
                return decisive, _NOTHING
            waits |= more
        return (None, waits) if waits else (not decisive, _NOTHING)
