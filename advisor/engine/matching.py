"""Finds the conditions that hold: with durable-rules where it is installed, else with the tree's own evaluator."""

from collections.abc import Callable, Sequence
from importlib.util import find_spec

from advisor.engine.conditions import Condition
from advisor.engine.facts import FactValues

# Takes facts; returns the positions of the conditions that are true, in order.
Matcher = Callable[[FactValues], list[int]]
MatcherFactory = Callable[[Sequence[Condition]], Matcher]


def tree_matcher(conditions: Sequence[Condition]) -> Matcher:
    return lambda facts: [index for index, condition in enumerate(conditions) if condition.holds(facts)]


def default_matcher() -> tuple[str, MatcherFactory]:
    """The matcher in use, and its name for /healthz."""
    if find_spec("durable_rules_engine") is None:
        return "condition-tree", tree_matcher
    from advisor.engine.durable import durable_matcher

    return "durable-rules", lambda conditions: durable_matcher(conditions, fallback=tree_matcher(conditions))
