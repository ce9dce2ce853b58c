"""Finds each material's best part for a duty.

It rates fewer parts than there are. Each saving holds for any rule pack, and a test holds the result against rating
every part.
- A material or an estimate that a rule has excluded is not taken further: no rule undoes an exclusion.
- Parts are tried in the order that their dimensions give them, until one has the best score that any can have.
- If the widest bush is too small, so are all; unless a pack has switched off a rule that this rests on.
- The first choice is not looked for in a material whose best possible scores lose to a part already found.
"""

from collections.abc import Iterator, Sequence
from functools import lru_cache
from itertools import takewhile
from math import inf
from typing import Any, NamedTuple

from advisor.common.lazy import lazy
from advisor.evaluation.duty import Duty
from advisor.evaluation.facts import Facts
from advisor.evaluation.input_facts import part_facts
from advisor.evaluation.rating import Rating, Trace
from advisor.jobs.selection.ranking import winner
from advisor.model.part import Part
from advisor.rulebook.ranking import BEST, Preference


class Candidate:
    """One material in one duty."""

    def __init__(self, duty: Duty, material: str) -> None:
        self.duty, self.material = duty, material

    @lazy
    def trace(self) -> Trace:
        return self.duty.with_material(self.material)

    @lazy
    def parts(self) -> list[Part]:
        """Its sizes for the shaft, in the order in which they are tried. None if the material is excluded."""
        if self.duty.excludes(self.material):
            return []
        steps, facts = self.duty.knowledge.ranking.widths, self.trace.facts
        return _in_order(steps, facts.sizes_parts, tuple([facts.by_name[name] for name in _split(steps).reads]))

    @lazy
    def has_a_large_enough_part(self) -> bool:
        tried = self.parts
        if tried and tried[0].is_bush and self.duty.knowledge.keeps_shipped_facts:
            tried = [max(tried, key=lambda part: part.width_mm)]
        return not all(self.duty.estimate(part).is_too_small for part in tried)

    @lazy
    def best(self) -> Rating | None:
        """None if no size works."""
        # A duty is mostly changed because it was too hard, so there the widest part is the quickest to tell.
        if self.duty.origin and not self.has_a_large_enough_part:
            return None
        steps, working = self.duty.knowledge.ranking.widths, []
        for part in self.parts:
            if self.duty.estimate(part).exclusions:
                if not self.has_a_large_enough_part:
                    break
            elif not (rating := self.duty.rating(part)).exclusions:
                if self._cannot_be_beaten(rating, _split(steps).worked_out):
                    return rating
                working.append(rating)
        return winner(steps, working) if working else None

    @lazy
    def shown(self) -> Rating | None:
        """The best part, or else the one that came closest. Of bushes that are all too small, the widest with room."""
        if self.best or not (parts := self.parts):
            return self.best
        if parts[0].is_bush and not self.has_a_large_enough_part:
            room = self.trace.facts.max_width_mm or inf
            widest = max([part.width_mm for part in parts if part.width_mm <= room], default=None)
            parts = [part for part in parts if widest in (None, part.width_mm)]
        return min(map(self.duty.rating, parts), key=_shortfall)

    @property
    def traces(self) -> list[Trace]:
        return self.shown.faces if self.shown else [self.trace]

    def is_sure_to_lose_to(self, rival: Rating) -> bool:
        """The rival keeps up with every part of this material, until a step of the ranking that they all lose."""
        facts, cautions = self.trace.facts.by_name, self.trace.cautions
        for step in self.duty.knowledge.ranking.materials:
            score, hope = rival.scores[step], step.best_possible(facts, cautions)
            if score != hope:
                return step.alike_up_to(score, facts) < hope
        return False

    def _cannot_be_beaten(self, rating: Rating, steps: Sequence[Preference]) -> bool:
        facts, cautions = self.trace.facts.by_name, self.trace.cautions
        return all(
            rating.scores[step] == BEST or rating.scores[step] == step.best_possible(facts, cautions) for step in steps
        )


def candidates(duty: Duty) -> Iterator[Candidate]:
    """In the catalogue's order of materials, which settles what no step of the ranking does."""
    return (Candidate(duty, material) for material in duty.knowledge.catalogue.materials)


def other_widths(duty: Duty, first: Rating) -> list[Rating]:
    """Every size of its material for the shaft. The thicknesses of a strip all rate the same."""
    parts = () if first.part.form == "strip" else first.governing.sizes_parts
    return [duty.rating(part) for part in sorted(parts, key=lambda part: (part.outer_diameter_mm, part.width_mm))]


def overrun(facts: Facts) -> float:
    """How many times the room that there is the part needs; 1 if it fits."""
    if facts.part_designation is None or facts.part.form == "strip":
        return 1
    rooms = (facts.part.width_mm, facts.max_width_mm), (facts.part.envelope_mm, facts.max_outer_diameter_mm)
    return max([1, *(size / room for size, room in rooms if room)])


def _shortfall(rating: Rating) -> tuple[float, int, float]:
    """The part that came closest overruns the room least, breaks the fewest rules and is loaded least."""
    return overrun(rating.governing), rating.exclusions, sum(facts.p_mpa for facts in rating.facts)


class _Split(NamedTuple):
    worked_out: tuple[Preference, ...]
    by_dimensions: tuple[Preference, ...]
    reads: list[str]  # of the latter


@lru_cache(8)
def _split(steps: tuple[Preference, ...]) -> _Split:
    """The last steps need only a part's dimensions, so the parts can be tried in their order."""
    plain = len(list(takewhile(lambda step: not step.needs_rating and not step.within, reversed(steps))))
    worked_out, by_dimensions = steps[: len(steps) - plain], steps[len(steps) - plain :]
    return _Split(worked_out, by_dimensions, list(dict.fromkeys(name for step in by_dimensions for name in step.reads)))


@lru_cache(4096)
def _in_order(steps: tuple[Preference, ...], parts: tuple[Part, ...], values: tuple[Any, ...]) -> list[Part]:
    split = _split(steps)
    facts = dict(zip(split.reads, values, strict=True))
    return sorted(parts, key=lambda part: [step.score([facts | part_facts(part)], 0) for step in split.by_dimensions])
