"""A finding on one maker's part cites another maker only as borrowed."""

from contextlib import suppress

import pytest

import advisor
from advisor.common.style import Style
from advisor.explanation.findings import findings
from advisor.jobs.reference.rule_examples import example_traces
from advisor.present.phrases import source_text
from advisor.rulebook.schema import SEVERITIES
from tests.support import LIGHT

KNOWLEDGE = advisor.load_knowledge([])
FINDING_RULES = {name: rule for name, rule in KNOWLEDGE.rules.items() if rule.entry.then in SEVERITIES}
OWN = {"GGB": ("ggb-",), "KS Permaglide": ("ks-", "ina-"), "Schaeffler": ("tpi-", "hg-"), "SKF": ("skf-",)}
FOREIGN = {maker: tuple(doc for other in OWN if other != maker for doc in OWN[other]) for maker in OWN}


def on_every_maker(rule):
    """Its finding in each of its examples, as written and with each maker's material."""
    for example in rule.entry.examples.fires:
        for swap in ({}, *({"material": each} for each in ("P10", "P20", "DU", "E40", "SKF-PTFE"))):
            with suppress(advisor.InputError):
                for trace in example_traces(KNOWLEDGE, rule, example | swap):
                    if rule.rule in trace.fired:
                        (finding,) = findings(KNOWLEDGE, trace._replace(fired=[rule.rule]), Style())
                        yield trace.facts.material_maker, finding


@pytest.mark.parametrize("rule", FINDING_RULES.values(), ids=FINDING_RULES)
def test_another_makers_word_is_marked(rule):
    found = list(on_every_maker(rule))
    assert found
    for maker, finding in found:
        foreign = finding.source.doc.startswith(FOREIGN[maker])
        assert finding.borrowed == foreign == ("borrowed" in source_text(finding, Style()))
        assert finding.inferred or not foreign


def test_a_makers_own_word_is_preferred():
    for part, doc in (("2020DU", "ggb-du"), ("PAP 2020 P10", "ks-2019")):
        assert advisor.check(part, LIGHT | {"max_width_mm": 10}).findings[0].source.doc == doc


@pytest.mark.parametrize("name", ["life.only-a-floor", "life.at-floor", "fit.aluminium-gives"])
def test_our_own_readings_say_so(name):
    assert all(finding.inferred for _, finding in on_every_maker(KNOWLEDGE.rules[name]))
