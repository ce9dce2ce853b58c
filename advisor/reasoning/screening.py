"""The materials that a duty bars by its words alone, such as a greased lining in a dry duty."""

from collections.abc import Callable
from functools import lru_cache

from advisor.engine.conditions import AllOf, Condition, branches, facts_read, truth
from advisor.engine.facts import Facts
from advisor.engine.situations import Values, values_getter
from advisor.reasoning.knowledge import Knowledge


def plainly_barred(knowledge: Knowledge, application: Facts) -> frozenset[str]:
    _, _, values_of = _plain_exclusions(knowledge)
    return _barred(knowledge, values_of(application))


@lru_cache(8)
def _plain_exclusions(knowledge: Knowledge) -> tuple[list[Condition], list[str], Callable[[Facts], Values]]:
    """Their branches that read only a material's own traits and the duty's words. With no numbers, answers recur."""
    graph, traits = knowledge.graph, set().union(*knowledge.material_facts.values())
    words = {
        name
        for name, spec in knowledge.specs.items()
        if graph.scope_of(name) == "application" and spec.kind != "number"
    }
    active = knowledge.rules_that("exclude").intersection(graph.nodes)
    cases = (AllOf(branch) for rule in active for branch in branches(rule.condition))
    conditions: list[Condition] = [each for each in cases if set(facts_read(each)) <= traits | words]
    reads = sorted(words & {name for condition in conditions for name in facts_read(condition)})
    return conditions, reads, values_getter(reads)


@lru_cache(1024)
def _barred(knowledge: Knowledge, values: Values) -> frozenset[str]:
    conditions, reads, _ = _plain_exclusions(knowledge)
    words = dict(zip(reads, values, strict=True))
    facts = {material: words | traits for material, traits in knowledge.material_facts.items()}
    return frozenset(material for material in facts if any(truth(each, facts[material]) for each in conditions))
