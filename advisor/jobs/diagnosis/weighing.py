"""Adds up the evidence for and against each cause, and finds the look that best tells the leaders apart."""

from dataclasses import dataclass, field
from functools import cache, lru_cache

from advisor.common.language import Lang
from advisor.common.style import Style
from advisor.engine.conditions import comparisons
from advisor.evaluation.knowledge import Knowledge
from advisor.explanation.findings import findings_of_faces, is_borrowed, source_of
from advisor.explanation.wording import filled
from advisor.jobs.diagnosis.failure_case import Examined, Failure
from advisor.model.diagnosis import Evidence, Strength
from advisor.rulebook.failures import CauseEntry, cause_entries, symptom_entries, weighing
from advisor.rulebook.rules import WrittenRule

_STRENGTHS: tuple[Strength, ...] = ("strong", "possible", "weak")


@dataclass
class Suspect:
    """The evidence on one cause."""

    id: str
    entry: CauseEntry
    points: int = 0
    rule_points: int = 0  # the part of them that rules gave
    evidence: list[Evidence] = field(default_factory=list)
    against: list[Evidence] = field(default_factory=list)
    ruled_out: Evidence | None = None
    has_symptom: bool = False  # something speaks for it that is more than a circumstance
    is_loose: bool = False  # all that does is one loose word, or mere hints
    best_points: int = 0  # of its one best reason

    @property
    def strength(self) -> Strength | None:
        steps = _STRENGTHS[-1:] if self.is_loose or not self.has_symptom else _STRENGTHS
        return next((name for name in steps if self.points >= weighing()["strength_from"][name]), None)

    def add(self, points: int, evidence: Evidence) -> None:
        self.points += points
        self.best_points = max(self.best_points, points)
        self.rule_points += points if evidence.rule else 0
        (self.evidence if points > 0 else self.against).append(evidence)


@cache
def sign_points(cause: str) -> dict[str, tuple[int, int]]:
    """What each symptom adds to the cause if it is found, and if it is looked for and not found."""
    entry, points, absent = cause_entries()[cause], weighing()["points"], weighing()["absent_points"]
    expected = {name: (points[weight], -absent[weight]) for name, weight in (entry.signs | entry.inferred).items()}
    return expected | {name: (-points[weight], 0) for name, weight in entry.against.items()}


def weigh(knowledge: Knowledge, failure: Failure, examined: Examined, style: Style) -> list[Suspect]:
    """Every cause with some evidence for it, best supported first."""
    cases = {name: Suspect(name, entry) for name, entry in cause_entries().items()}
    for case in cases.values():
        table, missed = sign_points(case.id), 0
        for symptom, present in failure.signs.items():
            if symptom in table and (points := table[symptom][not present]):
                case.add(points, _sign(knowledge, case.id, symptom, present, style.lang))
                missed -= 0 if present else points
        # Signs that are missing weaken a cause, but do not take away the ones that are there.
        may_lose = min(weighing()["most_absent_points"], max(case.points + missed - 1, 0)) if case.evidence else missed
        case.points += max(missed - may_lose, 0)
    for written in sorted((knowledge.rules[rule.id] for rule in examined.fired), key=lambda written: written.position):
        entry = written.entry
        evidence = _rule_evidence(knowledge, written, examined, style) if entry.causes else None
        for cause in entry.causes if evidence else ():
            if entry.then == "rules_out":
                cases[cause].ruled_out = evidence
            elif evidence:
                cases[cause].add(weighing()["points"][entry.weight] * (1 if entry.then == "supports" else -1), evidence)
    for case in cases.values():
        _note_its_footing(case, failure)
    standing = (case for case in cases.values() if case.evidence)
    return sorted(
        standing,
        key=lambda case: (
            not case.has_symptom,
            case.strength in (None, "weak"),
            -case.points,
            len(case.against),
            -case.best_points,
        ),
    )


def _note_its_footing(case: Suspect, failure: Failure) -> None:
    signs = [each.symptom for each in case.evidence if each.symptom]
    symptoms = [name for name in signs if not symptom_entries()[name].is_circumstance]
    # A duty that breaks a limit, or a measured wear, is more than a circumstance.
    by_rule = any(each.rule and each.rule not in weighing()["only_circumstances"] for each in case.evidence)
    case.has_symptom = bool(symptoms) or by_rule
    is_firm = any(name in failure.picked or name in failure.text.firm for name in signs)
    is_one_word = len(case.evidence) == 1 and bool(signs) and not is_firm and symptom_entries()[signs[0]].is_trouble
    case.is_loose = is_one_word or case.best_points <= weighing()["points"]["hint"]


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
