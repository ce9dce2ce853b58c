"""The condition language, and the two matchers held equal."""

from importlib.util import find_spec
from unittest.mock import Mock

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from advisor.engine.facts import FactSpec, options
from advisor.engine.graph import DecisionGraph
from advisor.engine.matching import default_matcher, tree_matcher
from advisor.engine.nodes import Rule
from advisor.engine.parser import ConditionError, parse_condition

SPECS = {
    "a": FactSpec("number"),
    "b": FactSpec("number"),
    "on": FactSpec("flag"),
    "kind": FactSpec("choice", options=options("x", "y", "z")),
    "name": FactSpec("text"),
    "tags": FactSpec("list", options=options("x", "y", "z")),
}
NOTHING_KNOWN = dict.fromkeys(SPECS)
needs_durable = pytest.mark.skipif(not find_spec("durable_rules_engine"), reason="durable-rules is not installed")


def parsed(text):
    return parse_condition(text, SPECS).condition


@pytest.mark.parametrize(
    ("text", "facts", "expected"),
    [
        ("a > 1", {}, False),
        ("not a > 1", {}, False),
        ("a > 1 and on", {"on": False}, False),
        ("a > 1 and on", {"on": True}, False),
        ("a > 1 or on", {"on": True}, True),
        ("a > 1 or on", {"on": False}, False),
        ("not known(a)", {}, True),
        ("1 < a <= b", {"a": 2, "b": 2}, True),
        ("a == b", {}, False),
        ('kind not in ["x", "y"]', {"kind": "z"}, True),
        ('kind not in ["x", "y"]', {}, False),
        ("kind in tags", {"kind": "x", "tags": ("x",)}, True),
        ('not (on or "y" in tags)', {"on": False, "tags": ("x",)}, True),
    ],
)
def test_neither_a_test_of_an_unknown_fact_nor_its_opposite_holds(text, facts, expected):
    assert parsed(text).holds(NOTHING_KNOWN | facts) is expected


@pytest.mark.parametrize(
    "text",
    [
        "a + 1 > 2",
        "a",
        'a > "9"',
        "kind > 1",
        'kind == "w"',
        "c > 1",
        "1 < 2",
        "a is b",
        "len(tags) > 0",
        "",
        "(" * 500,
    ],
)
def test_what_is_not_a_typed_condition_is_refused(text):
    with pytest.raises(ConditionError):
        parsed(text)


WORDS = [*SPECS, *'and or not in known ( ) [ ] , < <= == != > 1 -2.5 1e999 true . \\ \0 \' "x" é lambda :'.split()]


@settings(max_examples=600)
@given(st.one_of(st.text(max_size=40), st.lists(st.sampled_from(WORDS), max_size=9).map(" ".join)))
def test_any_text_parses_or_is_refused_in_words(text):
    try:
        condition = parsed(text)
    except ConditionError as error:
        assert str(error)
    else:
        assert condition.holds(NOTHING_KNOWN) in (True, False)


NUMBERS = st.sampled_from([0.0, 1.0, -1.0, 9.0, 10.0, 0.1, 0.30000000000000004, 0.3, 5e-05, 1e16, 2e15, -273.15])
TESTS = st.one_of(
    st.builds("a {} {}".format, st.sampled_from(["<", "<=", "==", "!=", ">", ">="]), NUMBERS | st.just("b")),
    st.sampled_from(
        ["on", "known(b)", 'kind == "x"', 'kind in ["y", "z"]', 'name == "9"', '"x" in tags', "kind in tags"]
    ),
)
CONDITIONS = st.recursive(
    TESTS,
    lambda inner: st.builds("({} {} {})".format, inner, st.sampled_from(["and", "or", "and not", "or not"]), inner),
    max_leaves=6,
)
FACTS = st.fixed_dictionaries(
    {
        "a": st.none() | NUMBERS,
        "b": st.none() | NUMBERS,
        "on": st.none() | st.booleans(),
        "kind": st.sampled_from([None, "x", "y", "z"]),
        "name": st.sampled_from([None, "9", '"}', "ü"]),
        "tags": st.sampled_from([None, ("x",), ("y", "z")]),
    }
)


@needs_durable
@given(st.lists(CONDITIONS, min_size=1, max_size=12), st.lists(FACTS, min_size=5, max_size=12))
def test_durable_rules_and_the_tree_fire_alike(texts, fact_sets):
    name, factory = default_matcher()
    conditions = [parsed(text) for text in texts]
    assert name == "durable-rules"
    assert list(map(factory(conditions), fact_sets)) == list(map(tree_matcher(conditions), fact_sets))


@given(st.lists(CONDITIONS, min_size=1, max_size=20), st.lists(FACTS, min_size=10, max_size=20))
def test_remembered_firings_are_those_of_a_fresh_match(texts, fact_sets):
    rules = [Rule(f"r{at:02}", *parse_condition(text, SPECS)) for at, text in enumerate(texts)]
    graph = DecisionGraph(SPECS, {"outer": ["a", "on"], "inner": ["b", "kind", "name", "tags"]}, rules, tree_matcher)
    for facts in map(dict, fact_sets):
        fired = graph.run("outer", facts) + graph.run("inner", facts)
        assert set(fired) == {rule for rule in rules if rule.condition.holds(facts)}


@needs_durable
@pytest.mark.parametrize("call", ["start_action_for_state", "complete_and_start_action", "retract_fact"])
def test_a_match_that_is_broken_off_leaves_nothing_for_the_next(monkeypatch, call):
    match = default_matcher()[1]([parsed("a > 0"), parsed("a > 5"), parsed("a < 0")])
    assert match(NOTHING_KNOWN | {"a": 1.0}) == [0]
    with monkeypatch.context() as broken, pytest.raises(KeyboardInterrupt):
        broken.setattr(f"durable_rules_engine.{call}", Mock(side_effect=KeyboardInterrupt))
        match(NOTHING_KNOWN | {"a": 9.0})
    assert match(NOTHING_KNOWN | {"a": -1.0}) == [2]


@needs_durable
def test_hundreds_of_identical_or_sibling_conditions_all_fire():
    match = default_matcher()[1]([parsed("a > 0")] * 300 + [parsed(f"a > {-n}") for n in range(300)])
    assert match(NOTHING_KNOWN | {"a": 1.0}) == list(range(600))
    assert match(NOTHING_KNOWN) == []
