"""A finding on one maker's part cites another maker only as borrowed."""

from contextlib import suppress

import pytest

import advisor
from advisor.common.style import Style
from advisor.explanation.findings import findings
from advisor.jobs.reference.listings import rule_info
from advisor.jobs.reference.rule_examples import example_traces
from advisor.model.application import FIELDS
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


def test_no_catalogue_is_cited_for_a_radiation_limit_that_it_does_not_speak_of():
    checked = advisor.check("PAP 2020 P10", LIGHT | {"radiation_gy": 100})
    assert [each.source.doc for each in checked.findings if each.rule == "limits.radiation-not-known"] == ["advisor"]


def rows_read():
    """Each material in each medium and on each mating surface, in the conditions that their rules ask about."""
    for material in KNOWLEDGE.catalogue.materials:
        for medium in KNOWLEDGE.catalogue.media.by_id:
            for condition in ({}, {"temperature_c": 110}, {"medium_percent": 1}, {"medium_percent": 99}):
                yield {"material": material, "medium": medium} | condition
        for surface in FIELDS["shaft_material"].options:
            for condition in ({}, {"shaft_coating_mm": 0.001}):
                yield {"material": material, "shaft_material": surface} | condition


def test_the_table_row_that_a_finding_cites_is_on_its_rules_page():
    citing = {name: rule for name, rule in KNOWLEDGE.rules.items() if rule.entry.cites}
    cited = set()
    for example in rows_read():
        for trace in example_traces(KNOWLEDGE, citing["media.resistant"], example):
            fired = trace._replace(fired=[rule for rule in trace.fired if rule.id in citing])
            cited |= {(each.rule, each.source.doc, each.source.at) for each in findings(KNOWLEDGE, fired, Style())}
    pages = [rule_info(KNOWLEDGE, name, Style()) for name in citing]
    shown = {(page.id, source.doc, source.at) for page in pages for source in (page.source, *page.also)}
    # No shipped material has a source of its own for its limits; tests/makers has one.
    assert {name for name, _, _ in cited} == {name for name in citing if citing[name].entry.cites != "material.source"}
    assert ("media.resistant", "ina-706", "p. 38") in cited
    assert sorted(cited - shown) == []
