"""What the graph has found of a part: first an Estimate of its life, then its Rating."""

from collections.abc import Iterable
from math import inf
from typing import NamedTuple

from advisor.common.lazy import lazy
from advisor.engine.nodes import Rule
from advisor.evaluation.facts import Facts
from advisor.model.part import Part
from advisor.model.results import Verdict
from advisor.rulebook.ranking import Scores


class Trace(NamedTuple):
    """The facts at the end of a scope, and every rule that fired up to there."""

    facts: Facts
    fired: list[Rule]
    exclusions: int = 0
    cautions: int = 0


class Estimate:
    """A part as far as its life by its own maker's method. That is all that a second opinion needs."""

    def __init__(self, part: Part, faces: list[Trace]) -> None:
        """`faces` go face by face, and each through every load case."""
        self.part, self.faces = part, faces
        self.facts = [face.facts for face in faces]
        self.exclusions = max([face.exclusions for face in faces], default=0)

    @property
    def is_too_small(self) -> bool:
        """It is overloaded or too short-lived, and so is every narrower bush of its material."""
        return any(facts.rank_too_small for facts in self.facts)

    @property
    def hours(self) -> float | None:
        return least(facts.life_hours for facts in self.facts)

    @property
    def low_hours(self) -> float | None:
        return least(facts.life_low_hours for facts in self.facts)

    @property
    def high_hours(self) -> float | None:
        return least(facts.life_high_hours for facts in self.facts)

    @lazy
    def trusted_hours(self) -> float | None:
        return least([None if facts.life_vote == "none" else facts.life_trusted_hours for facts in self.facts])

    @lazy
    def hours_at_most(self) -> float | None:
        """The life figure, or without one what the nearest easier case would last."""
        return least_known(map(_figure_or_bound, self.facts))

    @lazy
    def upper_bound(self) -> float | None:
        """The most that it lasts: infinite on an oil film, and None where the method says nothing."""
        return least_known(map(_upper_bound, self.facts))

    @property
    def lacks_a_bound(self) -> bool:
        """Some face in some case has neither a figure nor a bound by its own method."""
        return any(
            facts.life_gap not in (None, "at_rest", "overload") and facts.life_at_most_hours is None
            for facts in self.facts
        )

    @lazy
    def fatigue_hours(self) -> float | None:
        return least_known(facts.life_fatigue_hours for facts in self.facts)

    @property
    def method_name(self) -> str:
        return self.facts[0].method.name

    @lazy
    def vote(self) -> str | None:
        """Whether it lasts the required life: "enough", "short", or None where the method cannot say."""
        votes = {facts.life_vote for facts in self.facts}
        return "short" if "short" in votes else "enough" if votes == {"enough"} else None


class Rating(Estimate):
    """One part in one duty, judged by every rule. Each view of a part is written from this."""

    def __init__(self, part: Part, faces: list[Trace], opinions: list[Estimate]) -> None:
        super().__init__(part, faces)
        self.opinions = opinions
        self.cautions = max([face.cautions for face in faces], default=0)
        self.verdict: Verdict = "unsuitable" if self.exclusions else "conditional" if self.cautions else "suitable"
        self.scores = Scores([facts.by_name for facts in self.facts], self.cautions)

    @lazy
    def governing(self) -> Facts:
        """The facts of the face with the shortest life, in the load case that does it most damage.

        One with no figure comes first: it could be shorter still.
        """
        return min(
            self.facts,
            key=lambda facts: (
                facts.life_hours or 0,
                facts.life_gap is None,
                -(facts.case_damage_percent or 0),
                -facts.limit_utilisation,
            ),
        )

    @property
    def life_at_least(self) -> bool:
        """The life figure is a minimum."""
        return (self.governing.life_at_floor or self.governing.film) and not self.life_at_most

    @property
    def life_at_most(self) -> bool:
        """The life figure is a bound, or there is only a bound."""
        return any(facts.life_is_a_bound for facts in self.facts)

    @lazy
    def bound_hours(self) -> float | None:
        """Where it has no life figure: the most that it lasts, by its own method or a borrowed one."""
        if self.hours is not None or not self.life_at_most:
            return None
        bounds = [hours for hours in (self.upper_bound, self.governing.life_borrowed_hours) if hours and hours != inf]
        return min(bounds, default=None)

    @property
    def life_is_known(self) -> bool:
        """There is a life figure, or none is needed."""
        facts = self.governing
        return not facts.life_sizes_the_part or facts.film or facts.life_hours is not None

    @property
    def is_sure_to_last(self) -> bool:
        return not any(facts.life_in_doubt or facts.joint_in_doubt for facts in self.facts)

    @property
    def is_makeshift(self) -> bool:
        return any(facts.life_makeshift or facts.joint_in_doubt for facts in self.facts)

    @property
    def wants_a_way_out(self) -> bool:
        return any(facts.life_wants_way_out or facts.joint_in_doubt for facts in self.facts)

    @property
    def lead_is_in_doubt(self) -> bool:
        return any(facts.lead_in_doubt for facts in self.facts)


def _upper_bound(facts: Facts) -> float | None:
    if facts.spectrum_firm_hours is not None:
        return facts.spectrum_firm_hours
    if facts.film or facts.film_mixed:
        return inf
    return facts.life_most_hours or _figure_or_bound(facts)


def _figure_or_bound(facts: Facts) -> float | None:
    if facts.life_gap == "overload":
        return 0.0
    return facts.life_at_most_hours if facts.life_hours is None else facts.life_hours


def least_known(values: Iterable[float | None]) -> float | None:
    """For upper bounds: one that is unknown takes nothing from the others."""
    return min([value for value in values if value is not None], default=None)


def least(values: Iterable[float | None]) -> float | None:
    """An unknown value makes the result unknown: it could be the worst.

    >>> least([5, 3]), least([5, None])
    (3, None)
    """
    lowest = None
    for value in values:
        if value is None:
            return None
        if lowest is None or value < lowest:
            lowest = value
    return lowest
