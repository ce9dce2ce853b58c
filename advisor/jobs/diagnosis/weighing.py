"""Adds up the evidence for and against each cause, and finds the look that best tells the leaders apart."""

from dataclasses import dataclass, field
from functools import cache, lru_cache

from advisor.common.language import Lang
from advisor.common.style import Style
from advisor.engine.conditions import comparisons
from advisor.jobs.diagnosis.failure_case import Examined, Failure
from advisor.model.diagnosis import Evidence, NextCheck, Strength
from advisor.reasoning.failure_facts import CauseEntry, cause_entries, symptom_entries, weighing
from advisor.reasoning.findings import findings_of_faces, is_borrowed, source_of
from advisor.reasoning.knowledge import Knowledge
from advisor.reasoning.rulebook import WrittenRule
from advisor.reasoning.wording import filled

_LEADERS = 3
_MOST_CHECKS = 3
_STRENGTHS: tuple[Strength, ...] = ("strong", "possible", "weak")


@dataclass
class Case:
    """The evidence on one cause."""

    id: str
    entry: CauseEntry
    points: int = 0
    evidence: list[Evidence] = field(default_factory=list)
    against: list[Evidence] = field(default_factory=list)
    ruled_out: Evidence | None = None

    @property
    def strength(self) -> Strength | None:
        return next((name for name in _STRENGTHS if self.points >= weighing()["strength_from"][name]), None)

    def add(self, points: int, evidence: Evidence) -> None:
        self.points += points
        (self.evidence if points > 0 else self.against).append(evidence)


@cache
def sign_points(cause: str) -> dict[str, tuple[int, int]]:
    """What each symptom adds to the cause if it is found, and if it is looked for and not found."""
    entry, points, absent = cause_entries()[cause], weighing()["points"], weighing()["absent_points"]
    expected = {name: (points[weight], -absent[weight]) for name, weight in (entry.signs | entry.inferred).items()}
    return expected | {name: (-points[weight], 0) for name, weight in entry.against.items()}


def weigh(knowledge: Knowledge, failure: Failure, examined: Examined, style: Style) -> list[Case]:
    """Every cause with some evidence for it, best supported first."""
    cases = {name: Case(name, entry) for name, entry in cause_entries().items()}
    for case in cases.values():
        table = sign_points(case.id)
        for symptom, present in failure.signs.items():
            if symptom in table and (points := table[symptom][not present]):
                case.add(points, _sign(knowledge, case.id, symptom, present, style.lang))
    for written in sorted((knowledge.rules[rule.id] for rule in examined.fired), key=lambda written: written.position):
        entry = written.entry
        evidence = _rule_evidence(knowledge, written, examined, style) if entry.causes else None
        for cause in entry.causes if evidence else ():
            if entry.then == "rules_out":
                cases[cause].ruled_out = evidence
            elif evidence:
                cases[cause].add(weighing()["points"][entry.weight] * (1 if entry.then == "supports" else -1), evidence)
    return sorted(
        (case for case in cases.values() if case.evidence), key=lambda case: (-case.points, len(case.against))
    )


@lru_cache(2048)
def _sign(knowledge: Knowledge, cause: str, symptom: str, present: bool, lang: Lang) -> Evidence:
    entry, name = cause_entries()[cause], symptom_entries()[symptom].name
    text = name.in_(lang) if present else Style(lang).say("diagnosis.not_found", name=name)
    return Evidence(
        text=text,
        symptom=symptom,
        inferred=not present or symptom not in entry.signs,
        source=knowledge.cite(entry.source, lang),
    )


def _rule_evidence(knowledge: Knowledge, written: WrittenRule, examined: Examined, style: Style) -> Evidence:
    named = {test.value for test in comparisons(written.rule.condition) if test.fact == "findings"}
    traces = [trace._replace(fired=[rule for rule in trace.fired if rule.id in named]) for trace in examined.traces]
    maker = examined.facts["material.maker"]
    source = source_of(knowledge, written.entry, examined.facts, examined.facts["material.family"], maker)
    return Evidence(
        text=filled(written.say, examined.facts, knowledge.specs, style) if written.say else "",
        rule=written.entry.id,
        findings=findings_of_faces(knowledge, traces, style) if named else [],
        inferred=written.entry.inferred or is_borrowed(knowledge, source, maker),
        source=knowledge.cite(source, style.lang),
    )


def next_checks(standing: list[Case], failure: Failure, style: Style) -> list[NextCheck]:
    leaders = [case.id for case in standing[:_LEADERS]]

    @cache
    def effects(symptom: str) -> list[int]:
        return [found - absent for found, absent in (sign_points(cause).get(symptom, (0, 0)) for cause in leaders)]

    def separation(symptom: str) -> float:
        first, *rivals = effects(symptom)
        # The runner-up counts most; among equals, a look that could confirm the leader.
        return sum(abs(first - rival) / place for place, rival in enumerate(rivals, start=1)) + first / 10

    unasked = dict.fromkeys(name for cause in leaders for name in sign_points(cause) if name not in failure.signs)
    telling = [name for name in unasked if max(effects(name)) > 0 and separation(name) > 0]
    return [
        NextCheck(
            symptom=name,
            text=symptom_entries()[name].look.in_(style.lang),
            if_yes=[
                cause for cause, effect in zip(leaders, effects(name), strict=True) if effect == max(effects(name))
            ],
            if_no=[cause for cause, effect in zip(leaders, effects(name), strict=True) if effect < max(effects(name))],
        )
        for name in sorted(telling, key=separation, reverse=True)[:_MOST_CHECKS]
    ]
