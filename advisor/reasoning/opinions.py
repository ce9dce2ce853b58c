"""Second opinions: what the like part lasts by each other maker's method."""

from collections.abc import Sequence
from statistics import median_low
from typing import NamedTuple

from advisor.engine.aggregates import least
from advisor.engine.facts import Facts, FactSpec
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


class Rating(NamedTuple):
    """A part as far as its life, with the facts of each loaded face."""

    part: Part
    faces: list[Facts]
    trusted_hours: float | None
    vote: str | None

    @classmethod
    def of(cls, part: Part, faces: list[Facts]) -> "Rating":
        votes = {facts["life.vote"] for facts in faces}
        vote = "short" if "short" in votes else "enough" if votes == {"enough"} else None
        return cls(part, faces, None if "none" in votes else least(faces, "life.trusted_hours"), vote)


def heard(asked: Sequence[tuple[Rating, bool]]) -> list[Rating]:
    """Those with something to say: a figure, or that the life falls short. A wider stand-in can only say the latter."""
    return [each for each, wider in asked if each.vote == "short" or (each.trusted_hours and not wider)]


def opinion_facts(own: Rating, asked: Sequence[tuple[Rating, bool]]) -> Facts:
    """Of an even number of figures, the median is the lower of the middle two."""
    others = heard(asked)
    votes = [each.vote for each in others]
    figures = [each.trusted_hours for each in (own, *others) if each.trusted_hours is not None]
    # A size must not look better because a strict method lacks it, or has left its range.
    assured = [each.trusted_hours or 0.0 for each, _ in asked if each.trusted_hours or _at_most(each) is not None]
    bounds = [_at_most(each) for each, _ in asked if each.faces[0]["method.counts_fatigue"]]
    return {
        "opinions.enough": float(votes.count("enough")),
        "opinions.short": float(votes.count("short")),
        "opinions.fatigue_hours": min([hours for hours in bounds if hours is not None], default=None),
        "life.agreed_hours": own.trusted_hours and min(own.trusted_hours, median_low(figures)),
        "life.assured_hours": own.trusted_hours and median_low([own.trusted_hours, *assured]),
    }


def _at_most(rating: Rating) -> float | None:
    bounds = [
        0.0 if facts["life.gap"] == "overload" else facts["life.hours"] or facts["life.at_most_hours"]
        for facts in rating.faces
    ]
    return min([hours for hours in bounds if hours is not None], default=None)
