"""The materials that a duty bars by its words alone, such as a greased lining in a dry duty."""

from collections.abc import Callable
from functools import lru_cache

from advisor.engine.conditions import AllOf, branches, facts_read, truth
from advisor.engine.facts import Facts
from advisor.engine.situations import Values, values_getter
from advisor.evaluation.knowledge import Knowledge
from advisor.rulebook.rules import WrittenRule

_Exclusion = tuple[AllOf, WrittenRule]


def plainly_barred(knowledge: Knowledge, application: Facts) -> dict[str, WrittenRule]:
    """Each with the first rule that bars it."""
    _, _, values_of = _plain_exclusions(knowledge)
    return _barred(knowledge, values_of(application))


@lru_cache(8)
def _plain_exclusions(knowledge: Knowledge) -> tuple[list[_Exclusion], list[str], Callable[[Facts], Values]]:
    """Their branches that read only a material's own traits and the duty's words. With no numbers, answers recur."""
    graph, traits = knowledge.graph, set().union(*knowledge.material_facts.values())
    words = {
        name
        for name, spec in knowledge.specs.items()
        if graph.scope_of(name) == "application" and spec.kind != "number"
    }
    active = (knowledge.rules[rule.id] for rule in knowledge.rules_that("exclude").intersection(graph.nodes))
    ordered = sorted(active, key=lambda written: written.position)
    cases = ((AllOf(branch), written) for written in ordered for branch in branches(written.rule.condition))
    exclusions = [(each, written) for each, written in cases if set(facts_read(each)) <= traits | words]
    reads = sorted(words & {name for condition, _ in exclusions for name in facts_read(condition)})
    return exclusions, reads, values_getter(reads)


@lru_cache(1024)
def _barred(knowledge: Knowledge, values: Values) -> dict[str, WrittenRule]:
    exclusions, reads, _ = _plain_exclusions(knowledge)
    words, barred = dict(zip(reads, values, strict=True)), {}
    for material, traits in knowledge.material_facts.items():
        facts = words | traits
        if first := next((written for condition, written in exclusions if truth(condition, facts)), None):
            barred[material] = first
    return barred
