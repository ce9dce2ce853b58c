"""A duty's load cases as facts, with their defaults applied and their figures converted. A plain duty has one."""

from collections.abc import Mapping
from typing import Any, NamedTuple

from advisor.calc.working import Working
from advisor.engine.facts import FactValues
from advisor.evaluation.conversions import before_defaults, convert_case, convert_usage
from advisor.evaluation.facts import CaseFacts, Facts
from advisor.evaluation.input_facts import application_facts
from advisor.evaluation.knowledge import Knowledge
from advisor.intake.consistency import loads_in
from advisor.intake.load_cases import plain_duties
from advisor.model.load_cases import SHARE
from advisor.rulebook.defaults import Default, apply_defaults

# The formulas divide by the load. With next to none, a case still keeps to the limits of speed and temperature.
NO_LOAD_N = 1e-6


class Stated(NamedTuple):
    cases: list[Facts]
    assumed: list[Default]
    usage: Working


def stated_cases(knowledge: Knowledge, values: Mapping[str, Any]) -> Stated:
    is_hot = any("hot" in knowledge.catalogue.media.traits_named(values.get(name)) for name in ("medium", "oil"))
    cases, assumed = [], {}
    for given in _distinct_cases(values) if "load_cases" in values else [application_facts(values)]:
        cases.append(facts := Facts(knowledge.graph.blank_facts() | given))
        facts.catalogue, facts.medium_hot = knowledge.catalogue, is_hot
        before_defaults(facts)
        for default in apply_defaults(knowledge.defaults, facts.by_name):
            assumed[default.field, default.value] = default
        facts.case_steps = tuple(convert_case(facts))
    return Stated(cases, list(assumed.values()), convert_usage(cases))


def _distinct_cases(values: Mapping[str, Any]) -> list[FactValues]:
    """Cases that are alike count as one, so that splitting a case changes nothing."""
    loads, shares = loads_in(values), [case[SHARE] for case in values["load_cases"]]
    duties = [application_facts(each) for each in plain_duties(values)]
    duties = [each | {name: each.get(name) or NO_LOAD_N for name in loads} for each in duties]
    distinct = [each for at, each in enumerate(duties) if each not in duties[:at]]
    moves = len(distinct) > 1 and any(each.get("motion") != "static" for each in distinct)
    cases = []
    for case in distinct:
        numbers = tuple(number for number, each in enumerate(duties, start=1) if each == case)
        share = 100 * sum(shares[number - 1] for number in numbers) / sum(shares)
        among_all = CaseFacts(
            spectrum_cases=float(len(distinct)), spectrum_moves=moves, case_numbers=numbers, case_share_percent=share
        )
        cases.append(case | among_all.by_name)
    return cases
