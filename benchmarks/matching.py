"""`./run bench matching`: our matchers against zen-engine on the same rules and facts, and with ten times the rules."""

import json
from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import partial
from itertools import islice
from time import perf_counter
from timeit import repeat
from typing import Any

import zen

from advisor.engine.conditions import AllOf, Comparison, Condition, facts_read
from advisor.engine.facts import FactValues, Ref
from advisor.engine.matching import default_matcher, tree_matcher
from advisor.engine.nodes import Rule
from advisor.evaluation.duty import Duty
from advisor.evaluation.knowledge import Knowledge, load_knowledge
from advisor.intake.application import read_application
from advisor.jobs.selection.advise import advise
from advisor.jobs.selection.search import candidates
from advisor.rulebook.files import read_rule_files, shipped_documents
from benchmarks.workload import duties

_DUTIES = 150
_FACTS_PER_TURN = 20
_COMPARED = [
    ("ours", "zen"),
    ("tree", "zen"),
    ("ours", "tree"),
    ("tenfold", "ours"),
    ("advice by ours", "advice by tree"),
]


def real_rules_and_facts() -> tuple[list[Condition], list[FactValues]]:
    """Every selection rule at once, and the final facts of the parts that real advices tried."""
    knowledge = load_knowledge([])
    rules = [
        node for node in knowledge.graph.nodes if isinstance(node, Rule) and knowledge.graph.scope_of(node) != "failure"
    ]
    found = (
        each
        for duty in islice(duties(1), _DUTIES)
        for each in candidates(Duty(knowledge, read_application(duty).given()))
    )
    return [rule.condition for rule in rules], [
        facts.by_name for each in found if each.shown for facts in each.shown.facts
    ]


def _zen_expression(condition: Condition) -> str:
    if not isinstance(condition, Comparison):
        return (
            "("
            + (" and " if isinstance(condition, AllOf) else " or ").join(map(_zen_expression, condition.terms))
            + ")"
        )
    fact, value = condition.fact.replace(".", "__"), condition.value
    if value is None:
        return f"{fact} {'!=' if condition.op == 'known' else '=='} null"
    other = (
        value.name.replace(".", "__")
        if isinstance(value, Ref)
        else json.dumps(int(value) if isinstance(value, float) and value.is_integer() else value)
    )
    test = {"has": f"{other} in {fact}", "lacks": f"{other} not in {fact}"}.get(
        condition.op, f"{fact} {condition.op} {other}"
    )
    guards = [fact, other] if isinstance(value, Ref) else [] if condition.op == "==" else [fact]
    return "(" + " and ".join([*(f"{name} != null" for name in guards), test]) + ")"


def zen_matcher(conditions: Sequence[Condition]) -> Callable[[FactValues], list[int]]:
    """One decision table that collects every row that holds. It is given only the facts that it reads."""
    rows = [{"_id": str(at), "when": _zen_expression(each), "rule": str(at)} for at, each in enumerate(conditions)]
    table = {
        "hitPolicy": "collect",
        "inputs": [{"id": "when", "name": "when"}],
        "outputs": [{"id": "rule", "name": "rule", "field": "rule"}],
        "rules": rows,
    }
    graph = {
        "nodes": [
            {"id": "in", "name": "in", "type": "inputNode"},
            {"id": "table", "name": "table", "type": "decisionTableNode", "content": table},
            {"id": "out", "name": "out", "type": "outputNode"},
        ],
        "edges": [
            {"id": "a", "sourceId": "in", "targetId": "table"},
            {"id": "b", "sourceId": "table", "targetId": "out"},
        ],
    }
    decision = zen.ZenEngine().create_decision(zen.ZenDecisionContent(json.dumps(graph)))
    names = {name: name.replace(".", "__") for each in conditions for name in facts_read(each)}

    def match(facts: FactValues) -> list[int]:
        context = json.dumps({key: facts[name] for name, key in names.items() if facts[name] is not None})
        result: Any = decision.evaluate(context)["result"]
        return [int(row["rule"]) for row in result]

    return match


def _varied(condition: Condition, factor: float) -> Condition:
    """A copy with other thresholds, if it has any."""
    if isinstance(condition, Comparison):
        return replace(condition, value=condition.value * factor) if isinstance(condition.value, float) else condition
    return replace(condition, terms=tuple(_varied(term, factor) for term in condition.terms))


def _match_all(match: Callable[[FactValues], list[int]], facts: list[FactValues]) -> None:
    for each in facts:
        match(each)


def measure() -> dict[str, float]:
    conditions, facts = real_rules_and_facts()
    factory = default_matcher()[1]
    matchers = {
        "ours": factory(conditions),
        "tree": tree_matcher(conditions),
        "zen": zen_matcher(conditions),
        "tenfold": factory([_varied(each, 1 + copy / 100) for copy in range(10) for each in conditions]),
    }
    if [matchers["ours"](each) for each in facts] != [matchers["zen"](each) for each in facts]:
        raise AssertionError("the engines fire different rules")
    # Short turns, so that noise hits all alike.
    seconds = dict.fromkeys(matchers, 0.0)
    for start in range(0, len(facts), _FACTS_PER_TURN):
        turn = facts[start : start + _FACTS_PER_TURN]
        for name, match in matchers.items():
            seconds[name] += min(repeat(partial(_match_all, match, turn), number=1, repeat=3)) / len(facts)
    print(f"{len(conditions)} rules, {len(facts)} sets of facts, identical firings")
    return seconds | _advice_seconds()


def _advice_seconds() -> dict[str, float]:
    """Whole advices with either matcher, which must be identical."""
    by = {"advice by ours": default_matcher()[1], "advice by tree": tree_matcher}
    rules = {name: Knowledge(read_rule_files(shipped_documents()), matcher=each) for name, each in by.items()}
    seconds = dict.fromkeys(by, 0.0)
    for number, duty in enumerate(islice(duties(1), _DUTIES)):
        answers = []
        for name in list(by)[:: 1 if number % 2 else -1]:  # the second finds more in memory
            start = perf_counter()
            answers.append(advise(duty, rules=rules[name]))
            seconds[name] += (perf_counter() - start) / _DUTIES
        if answers[0] != answers[1]:
            raise AssertionError("the matchers give different answers")
    return seconds


def main() -> None:
    seconds = measure()
    for name, base in _COMPARED:
        times = f"{seconds[name] * 1000:.2f} / {seconds[base] * 1000:.2f} ms"
        print(f"{name + ' / ' + base:35}{seconds[name] / seconds[base]:6.2f}  ({times})")


if __name__ == "__main__":
    main()
