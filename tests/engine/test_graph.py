"""The decision graph, on a toy that has nothing to do with bearings."""

import pytest

from advisor.common.errors import KnowledgeError
from advisor.engine.facts import FactSpec
from advisor.engine.graph import DecisionGraph
from advisor.engine.matching import tree_matcher
from advisor.engine.nodes import Calculation, Rule
from advisor.engine.outlook import Outlook
from advisor.engine.parser import parse_condition

SPECS = {name: FactSpec("number") for name in ("price", "count", "total", "discount")}
TOTAL = Calculation(
    "total", ("price", "count"), {"total": SPECS["total"]}, lambda price, count: {"total": price * count}
)


def rule(name, when, priority=0, **sets):
    return Rule(name, *parse_condition(when, SPECS), sets=sets, priority=priority, place="toy:1")


def graph(*nodes):
    return DecisionGraph(SPECS, {"order": ["price", "count"]}, nodes, tree_matcher)


def test_each_node_runs_after_what_it_reads_and_the_highest_priority_wins():
    toy = graph(
        rule("generous", "discount > 7"),
        rule("bulk", "total > 100", 1, discount=10.0),
        rule("any", "count > 0", discount=5.0),
        TOTAL,
    )
    for count, discount, fired in ((30.0, 10, {"generous", "bulk", "any"}), (2.0, 5, {"any"})):
        facts = toy.blank_facts() | {"price": 4.0, "count": count}
        assert ({each.id for each in toy.run("order", facts)}, facts["discount"]) == (fired, discount)


def test_a_cycle_is_refused_with_its_path():
    with pytest.raises(KnowledgeError, match=r"toy:1.*cycle"):
        graph(rule("a", "total > 1", discount=1.0), rule("b", "discount > 1", total=1.0))


def test_a_rule_waits_only_on_open_inputs_that_can_still_decide_it():
    cheap_bulk = rule("cheap-bulk", "price < 1 and total > 100")
    toy = graph(cheap_bulk, TOTAL)
    waits = []
    for price in (0.5, 4.0):
        toy.run("order", facts := toy.blank_facts() | {"price": price, "count": 1.0})
        waits.append(Outlook(toy, facts, {"count"}).rule_waits_on(cheap_bulk))
    assert waits == [{"count"}, set()]


def test_a_rule_rests_on_what_its_facts_are_worked_out_from():
    generous = rule("generous", "discount > 7")
    assert graph(generous, rule("any", "count > 0", discount=5.0), TOTAL).facts_behind(generous) == {
        "discount",
        "count",
    }
