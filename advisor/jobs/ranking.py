"""Finds each material's best part, and puts the materials in order."""

from collections.abc import Iterator
from math import inf
from typing import NamedTuple

from advisor.common.style import Quantity, Style
from advisor.engine.facts import Facts
from advisor.model.part import Part
from advisor.model.results import VERDICTS
from advisor.reasoning.evaluation import Duty, Evaluation, Trace, utilisation


class Rank(NamedTuple):
    """Less is better; an earlier field outweighs all later ones."""

    verdict: int
    on_request: bool
    needless_special: bool
    life_in_doubt: bool
    cautions: int
    size: float


class Candidate(NamedTuple):
    """A material's outcome. `best` is None if no size was tried, and unsuitable if none works."""

    material: str
    trace: Trace
    best: Evaluation | None

    @property
    def works(self) -> bool:
        return self.best is not None and not self.best.exclusions


def candidates(duty: Duty) -> Iterator[Candidate]:
    for material in duty.knowledge.catalogue.materials:
        trace = duty.with_material(material)
        yield Candidate(material, trace, None if trace.exclusions else _best_part(duty, trace))


def first_choice(duty: Duty) -> Evaluation | None:
    """What `advise` would put first. A material that cannot beat the best so far is not tried."""
    working: list[Evaluation] = []
    for material in duty.knowledge.catalogue.materials:
        trace = duty.with_material(material)
        if trace.exclusions or any(rank(each)[:3] < _best_possible(trace) for each in working):
            continue
        if (best := _best_part(duty, trace)) and not best.exclusions:
            working.append(best)
    return ranked(working)[0] if working else None


def _best_possible(material: Trace) -> tuple[int, bool, bool]:
    """The first three fields of Rank."""
    on_request = all(part.on_request for part in material.facts["sizes.parts"])
    return min(material.cautions, 1), on_request, _needlessly_special(material.facts)


def _needlessly_special(facts: Facts) -> bool:
    return bool(facts["material.special"] and not facts["special_needed"])


def _best_part(duty: Duty, material: Trace) -> Evaluation | None:
    facts = material.facts
    tried = []
    for part in sorted(
        facts["sizes.parts"], key=lambda part: (part.on_request, _size(part, facts), _tiebreak(part, facts))
    ):
        tried.append(evaluation := duty.with_part(part, material))
        if not evaluation.exclusions and evaluation.cautions == material.cautions:
            break  # no later part can rank higher
    if working := [evaluation for evaluation in tried if not evaluation.exclusions]:
        return min(working, key=rank)
    # The one that came closest: it fits the space, breaks the fewest rules and is loaded least.
    return min(
        tried, key=lambda each: (_outgrows_space(duty, each), each.exclusions, each.governing["p_mpa"]), default=None
    )


def _outgrows_space(duty: Duty, evaluation: Evaluation) -> bool:
    entries = (duty.knowledge.rules[rule.id].entry for rule in evaluation.faces[0].fired)
    return any(entry.then == "exclude" and entry.topic == "size" for entry in entries)


def _size(part: Part, facts: Facts) -> float:
    if part.inner_diameter_mm is None:
        return 0
    if part.serves_as == "thrust_washer":
        return part.outer_diameter_mm or 0
    return part.width_mm if _must_last(facts) else round(abs(part.width_mm - part.inner_diameter_mm), 6)


def _tiebreak(part: Part, facts: Facts) -> float:
    return abs(part.wall_mm - facts["usual_strip_mm"]) if part.form == "strip" else -part.width_mm


def _must_last(facts: Facts) -> bool:
    """Nothing wears at rest, so a required life does not size the part."""
    return bool(facts["required_life_h"]) and facts["motion"] != "static"


def _life_in_doubt(evaluation: Evaluation) -> bool:
    lives = (face.facts["life.low_hours"] or 0 for face in evaluation.faces)
    return _must_last(evaluation.governing) and min(lives) < evaluation.governing["required_life_h"]


def rank(evaluation: Evaluation) -> Rank:
    facts, part = evaluation.governing, evaluation.part
    needless = _needlessly_special(facts)
    verdict = VERDICTS.index(evaluation.verdict)
    return Rank(verdict, part.on_request, needless, _life_in_doubt(evaluation), evaluation.cautions, _size(part, facts))


def ranked(evaluations: list[Evaluation]) -> list[Evaluation]:
    """`evaluations` come in the catalogue's order of materials, which settles what nothing else does."""
    waiting, order = [(rank(evaluation), evaluation) for evaluation in evaluations], []
    while waiting:
        best = min(each for each, _ in waiting)
        leader, *rivals = [evaluation for each, evaluation in waiting if each == best]
        for rival in rivals:
            if _has_more_margin(rival, leader):
                leader = rival
        order.append(leader)
        waiting = [pair for pair in waiting if pair[1] is not leader]
    return order


def _has_more_margin(rival: Evaluation, leader: Evaluation) -> bool:
    a, b = rival.governing, leader.governing
    if a["life.hours"] is None and b["life.hours"] is None:
        return utilisation(a) < utilisation(b)
    if a["material.family"] == b["material.family"] or None in (a["life.hours"], b["life.hours"]):
        return (a["life.hours"] or 0) > (b["life.hours"] or 0)
    # Across methods a few per cent decide nothing, nor does a figure that is a mere floor or past its maker's trust.
    return bool(_trusted_life(a) > (inf if b["life.at_floor"] else b["life.hours"] * b["decisive_margin"]))


def _trusted_life(facts: Facts) -> float:
    return float(
        min(facts["life.hours"], facts["figure.du_reliable_life_h"] if facts["material.family"] == "DU" else inf)
    )


def why_first(first: Evaluation, second: Evaluation, style: Style) -> str:
    a, b = first.governing, second.governing
    reason = next((field for field, x, y in zip(Rank._fields, rank(first), rank(second), strict=True) if x != y), None)
    if reason == "size":
        reason = "smaller" if first.part.serves_as == "thrust_washer" else "narrower" if _must_last(a) else "squarer"
    if reason is None and _has_more_margin(first, second):
        reason = "less_loaded" if a["life.hours"] is None else "has_life" if b["life.hours"] is None else "longer_life"
    lives = {name: Quantity(facts["life.hours"] or 0, "h") for name, facts in (("life", a), ("other_life", b))}
    if reason is None:
        reason = "equal" if a["life.hours"] == b["life.hours"] else "methods_differ"
    return style.say(f"advice.why_{reason}", first=first.part.designation, second=second.part.designation, **lives)
