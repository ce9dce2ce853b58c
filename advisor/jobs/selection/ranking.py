"""Finds each material's best part, and puts the materials in order, by the steps of rules/ranking.yaml."""

from bisect import bisect_left
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import lru_cache
from itertools import takewhile
from math import inf
from operator import attrgetter
from typing import NamedTuple

from advisor.common.style import Style
from advisor.engine.facts import Facts
from advisor.engine.situations import Values, values_getter
from advisor.evaluation.duty import Duty, Rating, Trace
from advisor.evaluation.input_facts import part_facts
from advisor.evaluation.knowledge import Knowledge
from advisor.explanation.life_words import life_of
from advisor.model.part import Part
from advisor.rulebook.ranking import BEST, Preference

Among = Sequence[str] | None  # the materials to try; None is all

_BUSHES = ("bush", "flanged_bush")
ROOM_LIMITS = {"max_width_mm": "part.width_mm", "max_outer_diameter_mm": "part.envelope_mm"}


class Candidate(NamedTuple):
    """A material's outcome. `best` is None if no size was tried, and unsuitable if none works."""

    duty: Duty
    material: str
    best: Rating | None

    @property
    def trace(self) -> Trace:
        return self.duty.with_material(self.material)

    @property
    def works(self) -> bool:
        return self.best is not None and not self.best.exclusions

    @property
    def traces(self) -> list[Trace]:
        return self.best.faces if self.best else [self.trace]


def candidate(duty: Duty, material: str) -> Candidate:
    if material in duty.plainly_barred or (trace := duty.with_material(material)).exclusions:
        return Candidate(duty, material, None)
    return Candidate(duty, material, _best_part(duty, trace) or _closest(duty, trace))


def candidates(duty: Duty) -> Iterator[Candidate]:
    return (candidate(duty, material) for material in duty.knowledge.catalogue.materials)


def nearest_miss(duty: Duty) -> Candidate:
    """Where nothing works: the material of which a size was tried and breaks the fewest rules."""
    return min(candidates(duty), key=lambda each: (each.best is None, (each.best or each.trace).exclusions))


def _hopeful_materials(duty: Duty, among: Among) -> Iterator[Trace]:
    """For those who need no reasons."""
    sketch = duty.sketch
    for material in filter((sketch or duty).may_work, duty.knowledge.catalogue.materials if among is None else among):
        if sketch and ((easier := sketch.with_material(material)).exclusions or not _has_large_enough(sketch, easier)):
            continue
        if not (trace := duty.with_material(material)).exclusions:
            yield trace


def any_large_enough(duty: Duty, among: Among = None) -> bool:
    return any(_has_large_enough(duty, material) for material in _hopeful_materials(duty, among))


def best_parts(duty: Duty, among: Among = None) -> Iterator[Rating]:
    """Of each material that works."""
    return filter(None, (_best_part(duty, material) for material in _hopeful_materials(duty, among)))


def first_choice(duty: Duty, among: Among = None) -> Rating | None:
    """What `advise` would put first. A material that cannot beat one already found is not tried."""
    steps = duty.knowledge.ranking.materials
    working: list[Rating] = []
    for material in _hopeful_materials(duty, among):
        if not any(_out_of_reach(steps, each, material) for each in working) and (best := _best_part(duty, material)):
            working.append(best)
    return winner(steps, working) if working else None


def good_choice(duty: Duty, among: Among = None) -> Rating | None:
    """The first choice; for a long load spectrum, the best size of the first material that its sketch promises."""
    if not (sketch := duty.sketch):
        return first_choice(duty, among)
    promising = (duty.with_material(each.part.material) for each in ranked(duty.knowledge, best_parts(sketch, among)))
    return next(filter(None, (_best_part(duty, each) for each in promising if not each.exclusions)), None)


def ranked(knowledge: Knowledge, evaluations: Iterable[Rating]) -> list[Rating]:
    """`evaluations` come in the catalogue's order of materials, which settles what no step does."""
    return _in_order(knowledge.ranking.materials, list(evaluations))


def _in_order(steps: Sequence[Preference], contenders: list[Rating]) -> list[Rating]:
    """The winner, then the winner of the rest, and so on."""
    for at, step in enumerate(steps if len(contenders) > 1 else ()):
        if len({each.scores[step] for each in contenders}) > 1:
            leaders, later = _leaders(step, contenders), steps[at + 1 :]
            # Who is alike within a margin depends on who is left, so there only the winner is settled.
            ahead = [winner(later, leaders)] if step.within else _in_order(later, leaders)
            return ahead + _in_order(steps[at:], [each for each in contenders if each not in ahead])
    return contenders


def why_first(steps: Sequence[Preference], order: list[Rating], style: Style, name: str | None = None) -> str:
    """The reason of the step at which the second fell behind."""
    first, second, *_ = order
    names = {"first": name or first.part.designation, "second": second.part.designation}
    for at, step in enumerate(steps, start=1):
        if first.scores[step] == second.scores[step] or (step.within and second in _left_after(steps[:at], order)):
            continue
        if (step.entry.most or "").startswith("life.") and second.governing["life.hours"] is not None:
            lives = {"life": life_of(first, style), "other_life": life_of(second, style)}
            return style.say("advice.why_lives", reason=step.entry.reason.text, **names, **lives)
        return style.say("advice.why", reason=step.entry.reason.text, **names)
    return style.say("advice.why_equal", **names)


def _leaders(step: Preference, contenders: list[Rating]) -> list[Rating]:
    scores = [each.scores[step] for each in contenders]
    limit = step.alike_up_to(min(scores), contenders[0].facts[0])
    return contenders if max(scores) <= limit else [each for each in contenders if each.scores[step] <= limit]


def winner(steps: Sequence[Preference], contenders: list[Rating]) -> Rating:
    return _left_after(steps, contenders)[0]


def _left_after(steps: Sequence[Preference], contenders: list[Rating]) -> list[Rating]:
    for step in steps:
        if len(contenders) == 1:
            break
        contenders = _leaders(step, contenders)
    return contenders


def _out_of_reach(steps: Sequence[Preference], rival: Rating, material: Trace) -> bool:
    """The rival is sure to keep up with every part of the material until a step that they all lose."""
    for step in steps:
        score, hope = rival.scores[step], step.best_possible(material.facts, material.cautions)
        if score != hope:
            return step.alike_up_to(score, material.facts) < hope
    return False


def _best_part(duty: Duty, material: Trace) -> Rating | None:
    steps, parts = duty.knowledge.ranking.widths, _parts_in_order(duty.knowledge, material)
    least_width = _least_width(duty, material, parts)
    working: list[Rating] = []
    for part in parts:
        if part.width_mm < least_width or duty.is_too_small(part) or (evaluation := duty.with_part(part)).exclusions:
            continue
        if _cannot_be_beaten(evaluation, material, _split(steps).worked_out):
            return evaluation
        working.append(evaluation)
    return winner(steps, working) if working else None


def _cannot_be_beaten(evaluation: Rating, material: Trace, steps: Sequence[Preference]) -> bool:
    scores, facts, cautions = evaluation.scores, material.facts, material.cautions
    return all(scores[step] == BEST or scores[step] == step.best_possible(facts, cautions) for step in steps)


def other_widths(winner: Rating) -> list[Part]:
    if winner.part.form == "strip":  # its thicknesses all rate the same
        return []
    return sorted(winner.governing["sizes.parts"], key=attrgetter("outer_diameter_mm", "width_mm"))


def _has_large_enough(duty: Duty, material: Trace) -> bool:
    parts = material.facts["sizes.parts"]
    if parts and material.facts["form"] in _BUSHES:
        parts = [max(parts, key=attrgetter("width_mm"))]
    return not all(map(duty.is_too_small, parts))


def _least_width(duty: Duty, material: Trace, parts: list[Part]) -> float:
    """All narrower parts are too small; infinite if every part is. The search starts where the last one ended."""
    if material.facts["form"] not in _BUSHES or not parts:
        return inf if all(map(duty.is_too_small, parts)) else 0
    if not duty.enough_width_mm and not duty.is_too_small(parts[0]):
        return 0
    by_width = sorted(parts, key=attrgetter("width_mm"))
    at = min(bisect_left(by_width, duty.enough_width_mm, key=attrgetter("width_mm")), len(by_width) - 1)
    while at > 0 and not duty.is_too_small(by_width[at]):
        at -= 1
    while at < len(by_width) and duty.is_too_small(by_width[at]):
        at += 1
    duty.enough_width_mm = by_width[at].width_mm if at < len(by_width) else inf
    return duty.enough_width_mm


def _closest(duty: Duty, material: Trace) -> Rating | None:
    """Of a material of which no size works. If each bush is too small, the widest that there is room for."""
    parts = _parts_in_order(duty.knowledge, material)
    if parts and material.facts["form"] in _BUSHES and _least_width(duty, material, parts) == inf:
        room = material.facts["max_width_mm"] or inf
        widest = max([part.width_mm for part in parts if part.width_mm <= room], default=None)
        parts = [part for part in parts if widest in (None, part.width_mm)]
    return min(map(duty.with_part, parts), key=_shortfall, default=None)


class _Split(NamedTuple):
    worked_out: tuple[Preference, ...]
    by_dimensions: tuple[Preference, ...]
    reads: list[str]  # of the latter
    values_of: Callable[[Facts], Values]


@lru_cache(8)
def _split(steps: tuple[Preference, ...]) -> _Split:
    """The last steps need only a part's dimensions, so the parts can be tried in their order."""
    plain = len(list(takewhile(lambda step: not step.needs_evaluation and not step.within, reversed(steps))))
    worked_out, by_dimensions = steps[: len(steps) - plain], steps[len(steps) - plain :]
    reads = list(dict.fromkeys(name for step in by_dimensions for name in step.reads))
    return _Split(worked_out, by_dimensions, reads, values_getter(reads))


def _parts_in_order(knowledge: Knowledge, material: Trace) -> list[Part]:
    steps, facts = knowledge.ranking.widths, material.facts
    return _sorted_parts(steps, facts["sizes.parts"], _split(steps).values_of(facts))


@lru_cache(2048)
def _sorted_parts(steps: tuple[Preference, ...], parts: tuple[Part, ...], values: Values) -> list[Part]:
    split = _split(steps)
    facts = dict(zip(split.reads, values, strict=True))
    return sorted(parts, key=lambda part: [step.score([facts | part_facts(part)], 0) for step in split.by_dimensions])


def overrun(facts: Facts) -> float:
    """How many times the room that there is a part needs; 1 if it fits."""
    limited = [(room, size) for room, size in ROOM_LIMITS.items() if facts[room] and facts["part.form"] != "strip"]
    return float(max([1, *(facts[size] / facts[room] for room, size in limited)]))


def _shortfall(evaluation: Rating) -> tuple[float, int, float]:
    """The part that came closest overruns the room least, breaks the fewest rules and is loaded least."""
    return overrun(evaluation.governing), evaluation.exclusions, sum(face.facts["p_mpa"] for face in evaluation.faces)
