"""Every rule's examples and limits, and the proof that they guard the rule."""

import pytest

import advisor
from advisor.jobs.reference.rule_examples import example_traces, run_examples
from tests.rules.mutants import OPPOSITE, OTHER_SIDE_OF_LIMIT, survivors
from tests.rules.thresholds import THRESHOLDS, cases_around

KNOWLEDGE = advisor.load_knowledge([])
every_rule = pytest.mark.parametrize("rule", KNOWLEDGE.rules.values(), ids=KNOWLEDGE.rules)
# No bush is 180 mm outside, and 80 mm is a listed size.
NOTHING_AT_THE_LIMIT = {("inspection.tape", 180), ("special.any-diameter", 80)}


@every_rule
def test_examples_fire_and_keep_quiet(rule):
    assert [(each.example, each.problem) for each in run_examples(KNOWLEDGE, rule) if each.problem] == []


@pytest.mark.parametrize(("name", "case", "limit", "sides"), THRESHOLDS, ids=[f"{t[0]}@{t[2]:g}" for t in THRESHOLDS])
def test_just_below_at_and_just_above(name, case, limit, sides):
    rule = KNOWLEDGE.rules[name]
    fired = [
        any(rule.rule in trace.fired for trace in example_traces(KNOWLEDGE, rule, each))
        for each, _ in cases_around(case, limit, sides)
    ]
    assert tuple(fired) == sides


@every_rule
def test_flipping_any_comparison_fails_an_example(rule):
    assert survivors(KNOWLEDGE, rule, OPPOSITE) == []


@every_rule
def test_moving_any_limit_to_its_other_side_fails_a_case(rule):
    around = [each for name, *row in THRESHOLDS if name == rule.entry.id for each in cases_around(*row)]
    unguarded = [
        test
        for test in survivors(KNOWLEDGE, rule, OTHER_SIDE_OF_LIMIT, around)
        if test.value != 0 and (rule.entry.id, test.value) not in NOTHING_AT_THE_LIMIT  # `> 0` only asks “is it given?”
    ]
    assert unguarded == []


def test_the_search_for_survivors_finds_one(tmp_path):
    (tmp_path / "loose.yaml").write_text(
        """format: 1
rules:
  - {id: loose, when: dirt and speed_rpm > 50, then: advice, say: {en: a, de: a}, source: {doc: house, at: x},
     examples: {fires: [{dirt: true}], quiet: [{}]}}
"""
    )
    knowledge = advisor.load_knowledge(tmp_path)
    assert [test.fact for test in survivors(knowledge, knowledge.rules["loose"], OTHER_SIDE_OF_LIMIT)] == ["speed_rpm"]


@every_rule
def test_it_cites_a_known_publication(rule):
    assert {source.doc for source in rule.entry.sources} <= KNOWLEDGE.catalogue.publications.keys()
