"""Second opinions: what the like part lasts by each other maker's method."""

from collections.abc import Sequence
from statistics import median_low
from typing import NamedTuple

from advisor.engine.aggregates import least
from advisor.engine.facts import Facts, FactSpec
from advisor.engine.nodes import Rule
from advisor.model.part import Part

OPINION_SPECS = {
    "opinions.enough": FactSpec("number", "How many other methods find the like part to last the required life"),
    "opinions.short": FactSpec("number", "How many find it too short-lived"),
    "opinions.fatigue_hours": FactSpec(
        "number", "The most it lasts by another method that counts fatigue", "h", guide=True
    ),
    "life.agreed_hours": FactSpec(
        "number", "The trusted life, up to the median of all methods' figures", "h", guide=True
    ),
    "life.assured_hours": FactSpec(
        "number", "That median with wider stand-ins, and no life past a method's range", "h", guide=True
    ),
}


class Estimate(NamedTuple):
    """A part as far as its life, with the facts of each loaded face and the rules that have fired on it."""

    part: Part
    faces: list[Facts]
    fired: list[list[Rule]]
    trusted_hours: float | None
    vote: str | None
    is_too_small: bool

    @classmethod
    def of(cls, part: Part, faces: list[Facts], fired: list[list[Rule]]) -> "Estimate":
        votes, is_too_small = set(), False
        for facts in faces:
            votes.add(facts["life.vote"])
            is_too_small = is_too_small or facts["rank.too_small"]
        vote = "short" if "short" in votes else "enough" if votes == {"enough"} else None
        hours = None if "none" in votes else least(faces, "life.trusted_hours")
        return cls(part, faces, fired, hours, vote, is_too_small)


def heard(asked: Sequence[tuple[Estimate, bool]]) -> list[Estimate]:
    """Those with something to say: a figure, or that the life falls short. A wider stand-in can only say the latter."""
    return [each for each, wider in asked if each.vote == "short" or (each.trusted_hours and not wider)]


def opinion_facts(own: Estimate, asked: Sequence[tuple[Estimate, bool]], opinions: Sequence[Estimate]) -> Facts:
    """Of an even number of figures, the median is the lower of the middle two."""
    votes, figures, assured, fatigue = [], [], [], []
    for each in opinions:
        votes.append(each.vote)
        if each.trusted_hours is not None:
            figures.append(each.trusted_hours)
    for each, _ in asked:
        # A size must not look better because a strict method lacks it, or has left its range.
        if each.trusted_hours or life_at_most(each) is not None:
            assured.append(each.trusted_hours or 0.0)
        if each.faces[0]["method.counts_fatigue"] and (bound := life_at_most(each)) is not None:
            fatigue.append(bound)
    hours = own.trusted_hours
    return {
        "opinions.enough": float(votes.count("enough")),
        "opinions.short": float(votes.count("short")),
        "opinions.fatigue_hours": min(fatigue) if fatigue else None,
        "life.agreed_hours": hours and min(hours, median_low([hours, *figures])),
        "life.assured_hours": hours and median_low([hours, *assured]),
    }


def life_at_most(rating: Estimate) -> float | None:
    shortest = None
    for facts in rating.faces:
        hours = 0.0 if facts["life.gap"] == "overload" else facts["life.hours"] or facts["life.at_most_hours"]
        if hours is not None and (shortest is None or hours < shortest):
            shortest = hours
    return shortest
