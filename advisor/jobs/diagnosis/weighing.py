"""Adds up the evidence for and against each cause, by rules/diagnosis/weighing.yaml."""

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
from advisor.rulebook.diagnosis_settings import OrderStep, weighing_settings
from advisor.rulebook.failures import CauseEntry, cause_entries, symptom_entries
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
    stays_weak: bool = False  # it rests on one loosely tied word, or on mere hints
    best_points: int = 0  # of its one best reason

    @property
    def strength(self) -> Strength | None:
        steps = _STRENGTHS[-1:] if self.stays_weak or not self.has_symptom else _STRENGTHS
        return next((name for name in steps if self.points >= weighing_settings().strength_from[name]), None)

    def add(self, points: int, evidence: Evidence) -> None:
        self.points += points
        self.best_points = max(self.best_points, points)
        self.rule_points += points if evidence.rule else 0
        (self.evidence if points > 0 else self.against).append(evidence)


@cache
def sign_points(cause: str) -> dict[str, tuple[int, int]]:
    """What each symptom adds to the cause if it is found, and if it is looked for and not found."""
    entry, points, absent = cause_entries()[cause], weighing_settings().points, weighing_settings().absent_points
    expected = {name: (points[weight], -absent[weight]) for name, weight in (entry.signs | entry.inferred).items()}
    return expected | {name: (-points[weight], 0) for name, weight in entry.against.items()}


def weigh(knowledge: Knowledge, failure: Failure, examined: Examined, style: Style) -> list[Suspect]:
    """Every cause with some evidence for it, best supported first."""
    settings, suspects = weighing_settings(), {name: Suspect(name, entry) for name, entry in cause_entries().items()}
    for suspect in suspects.values():
        _add_signs(knowledge, suspect, failure, style.lang)
    for written in sorted((knowledge.rules[rule.id] for rule in examined.fired), key=lambda written: written.position):
        if not (entry := written.entry).causes:
            continue
        evidence = _rule_evidence(knowledge, written, examined, style)
        for cause in entry.causes:
            if entry.then == "rules_out":
                suspects[cause].ruled_out = evidence
            else:
                suspects[cause].add(settings.points[entry.weight] * (1 if entry.then == "supports" else -1), evidence)
    supported = [suspect for suspect in suspects.values() if suspect.evidence]
    for suspect in supported:
        _grade_evidence(suspect, failure)
    return sorted(supported, key=lambda suspect: [-_merits(suspect)[step] for step in settings.order])


def _merits(suspect: Suspect) -> dict[OrderStep, int]:
    """The key by which suspects are sorted, the likeliest cause having the greatest."""
    return {
        "has_symptom": suspect.has_symptom,
        "more_than_weak": suspect.strength not in (None, "weak"),
        "most_points": suspect.points,
        "least_against": -len(suspect.against),
        "best_single_reason": suspect.best_points,
    }


def _add_signs(knowledge: Knowledge, suspect: Suspect, failure: Failure, lang: Lang) -> None:
    settings, table, lost = weighing_settings(), sign_points(suspect.id), 0
    for symptom, present in failure.signs.items():
        if symptom in table and (points := table[symptom][not present]):
            suspect.add(points, _sign_evidence(knowledge, suspect.id, symptom, present, lang))
            lost -= 0 if present else points
    if suspect.evidence:  # give back what the absent signs took beyond their limits
        may_lose = min(settings.most_absent_points, max(suspect.points + lost - settings.least_points_left, 0))
        suspect.points += max(lost - may_lose, 0)


def _grade_evidence(suspect: Suspect, failure: Failure) -> None:
    settings, entries = weighing_settings(), symptom_entries()
    signs = [each.symptom for each in suspect.evidence if each.symptom]
    rules = {each.rule for each in suspect.evidence if each.rule}
    suspect.has_symptom = bool(rules - settings.circumstance_rules) or not all(
        entries[name].is_circumstance for name in signs
    )
    is_firm = any(name in failure.picked or name in failure.text.firm for name in signs)
    is_one_word = len(suspect.evidence) == 1 and bool(signs) and not is_firm and entries[signs[0]].is_trouble
    suspect.stays_weak = is_one_word or suspect.best_points <= settings.points[settings.weak_if_none_over]


@lru_cache(2048)
def _sign_evidence(knowledge: Knowledge, cause: str, symptom: str, present: bool, lang: Lang) -> Evidence:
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
    maker = examined.facts.material_maker
    source = source_of(knowledge, written.entry, examined.facts.by_name, examined.facts.material_family, maker)
    return Evidence(
        text=filled(written.say, examined.facts.by_name, knowledge.specs, style) if written.say else "",
        rule=written.entry.id,
        findings=findings_of_faces(knowledge, traces, style) if named else [],
        inferred=written.entry.inferred or is_borrowed(knowledge, source, maker),
        source=knowledge.cite(source, style.lang),
    )
