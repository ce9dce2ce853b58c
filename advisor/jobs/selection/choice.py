"""The one answer to “which part?”. An advice, a list row, a way out and a replacement all show a Choice."""

from typing import NamedTuple

from advisor.catalogue.parts import is_inch_size
from advisor.common.lazy import lazy
from advisor.common.units import SAME_SIZE_MM
from advisor.evaluation import effort
from advisor.evaluation.duty import Duty
from advisor.evaluation.rating import Rating
from advisor.jobs.selection.changes import changed
from advisor.jobs.selection.ranking import ranked, winner
from advisor.jobs.selection.search import Candidate, candidates
from advisor.jobs.selection.sets import Set, best_sets, bush_duty, takes_a_set, washer_duty
from advisor.model.part import Part


class OpenShaft(NamedTuple):
    """How the search for a shaft ended, where the `given` duty names only a least diameter."""

    given: Duty
    found_a_part: bool
    cut_short_at_mm: float | None = None


class Choice:
    """For a duty that has its shaft. Each attribute is worked out when it is first read."""

    def __init__(self, duty: Duty) -> None:
        self.duty = duty
        self.candidates = list(candidates(duty))
        self.open_shaft: OpenShaft | None = None

    @lazy
    def working(self) -> list[Rating]:
        """The best part of each material that has one."""
        return [each.best for each in self.candidates if each.best]

    @lazy
    def first(self) -> Rating | None:
        contenders: list[Rating] = []
        for each in self.candidates:
            if each.parts and not any(map(each.is_sure_to_lose_to, contenders)) and each.best:
                contenders.append(each.best)
        return winner(self.duty.knowledge.ranking.materials, contenders) if contenders else None

    @lazy
    def order(self) -> list[Rating]:
        rest = (each for each in self.working if each is not self.first)
        return [self.first, *ranked(self.duty.knowledge, rest)] if self.first else []

    @lazy
    def smallest(self) -> Rating | None:
        """The narrowest part that lasts by its own method, where the first is wider so that every method passes it."""
        if not (first := self.first) or self.set_first or not first.governing.life_sizes_the_part:
            return None
        allowed = self.duty.with_material(first.part.material).cautions
        rivals = (each for each in self.candidates if each.best and each.trace.cautions <= allowed)
        smaller = (part for each in rivals for part in each.parts if _size(part) < _size(first.part))
        ratings = (self.duty.rating(part) for part in smaller if not self.duty.estimate(part).exclusions)
        lasting = [each for each in ratings if not each.exclusions and any(on.life_lacks_reserve for on in each.facts)]
        lasting = [each for each in lasting if each.vote == "enough" and each.part.on_request <= first.part.on_request]
        least_size = min((_size(each.part) for each in lasting), default=None)
        least = [each for each in lasting if _size(each.part) == least_size]
        own = [each for each in least if each.part.material == first.part.material]
        return winner(self.duty.knowledge.ranking.materials, own or least) if least else None

    @lazy
    def of_the_bush(self) -> "Choice":
        """Where a plain bush and a thrust washer stand in for a flanged bush."""
        return Choice(bush_duty(self.duty))

    @lazy
    def of_the_washer(self) -> "Choice":
        return Choice(washer_duty(self.duty))

    @lazy
    def sets(self) -> list[Set]:
        if not takes_a_set(self.duty) or not self.of_the_bush.working:
            return []
        return best_sets(self.duty.knowledge, self.of_the_bush.working, self.of_the_washer.working)

    @lazy
    def set_first(self) -> bool:
        if not self.sets or not self.first:
            return bool(self.sets)
        return winner(self.duty.knowledge.ranking.sets, [self.first, self.sets[0].both]) is not self.first

    @property
    def leader(self) -> Rating | None:
        """What is recommended, with a set as one part."""
        return self.sets[0].both if self.set_first else self.first

    @property
    def leading_parts(self) -> list[Rating]:
        """Nothing, one part, or a bush and its washer."""
        return [self.sets[0].bush, self.sets[0].washer] if self.set_first else [self.first] if self.first else []

    @property
    def nearest_miss(self) -> Candidate:
        """Where nothing works: the material of which a size was tried and breaks the fewest rules."""
        return min(self.candidates, key=lambda each: (each.shown is None, (each.shown or each.trace).exclusions))


def has_an_open_shaft(duty: Duty) -> bool:
    values = duty.values
    return "shaft_diameter_mm" not in values and "min_shaft_diameter_mm" in values and values.get("form") != "strip"


def choose(duty: Duty) -> Choice:
    """With only a least shaft diameter, it is made on the smallest shaft on which a part works.

    A shaft on which the part is only a makeshift is taken if no larger one does better.
    """
    if not has_an_open_shaft(duty):
        return Choice(duty)
    shafts, found, cut_short_at = shafts_from(duty), None, None
    with effort.counted() as count:
        enough = count.spent + effort.FOR_SHAFTS
        for shaft in shafts:
            tried = Choice(changed(duty, {"shaft_diameter_mm": shaft}))
            if tried.leader and not tried.leader.is_makeshift:
                found = tried
                break
            found = found or (tried if tried.leader else None)
            if count.spent > enough and shaft != shafts[-1]:
                count.was_cut, cut_short_at = True, shaft
                break
    choice = found or Choice(changed(duty, {"shaft_diameter_mm": shafts[0]}))
    choice.open_shaft = OpenShaft(duty, found is not None, cut_short_at)
    return choice


def _size(part: Part) -> float:
    return part.width_mm if part.is_bush else part.envelope_mm


def shafts_from(duty: Duty) -> list[float]:
    """The bores of bushes in the least diameter's own system, inch or metric; past the last inch size, metric."""
    least, room = duty.values["min_shaft_diameter_mm"], duty.values.get("max_outer_diameter_mm")
    bores = duty.knowledge.catalogue.parts.bores("bush")
    above = [bore for bore in bores if bore >= least - SAME_SIZE_MM and (not room or bore < room)]
    inch = [bore for bore in above if bores[bore]] if is_inch_size(least) else []
    return inch + [bore for bore in above if not bores[bore] and bore > max(inch, default=0)] or [least]
