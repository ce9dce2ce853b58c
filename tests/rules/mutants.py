"""Changed copies of a rule's condition, and whether the rule's cases tell them from the original."""

from dataclasses import replace

from advisor.engine.conditions import Comparison
from advisor.jobs.reference.rule_examples import example_traces

OPPOSITE = {"<": ">=", "<=": ">", "==": "!=", "has": "lacks", "known": "unknown"}
OPPOSITE |= {b: a for a, b in OPPOSITE.items()}
OTHER_SIDE_OF_LIMIT = {"<": "<=", "<=": "<", ">": ">=", ">=": ">"}


def mutants(condition, swaps):
    """Pairs of a comparison and the whole condition with that one comparison changed."""
    if isinstance(condition, Comparison):
        if condition.op in swaps:
            yield condition, replace(condition, op=swaps[condition.op])
        return
    for at, term in enumerate(condition.terms):
        for comparison, mutant in mutants(term, swaps):
            yield comparison, replace(condition, terms=(*condition.terms[:at], mutant, *condition.terms[at + 1 :]))


def survivors(knowledge, rule, swaps, more_cases=()):
    """The graph has no cycles, so a changed rule sees the same facts as the original."""
    examples = rule.entry.examples
    cases = [*((each, True) for each in examples.fires), *((each, False) for each in examples.quiet), *more_cases]
    seen = [(example_traces(knowledge, rule, case), fires) for case, fires in cases]
    return [
        comparison
        for comparison, mutant in mutants(rule.rule.condition, swaps)
        if all(any(mutant.holds(trace.facts.by_name) for trace in traces) == fires for traces, fires in seen)
    ]
