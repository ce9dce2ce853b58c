"""Second opinions: what the like part lasts by each other maker's method."""

from collections.abc import Sequence
from math import inf
from statistics import median_low
from typing import NamedTuple

from advisor.evaluation.facts import OpinionFacts, ReserveFacts
from advisor.evaluation.rating import Estimate, least_known


class Asked(NamedTuple):
    estimate: Estimate
    is_wider: bool  # its maker lacks the width


def heard(asked: Sequence[Asked]) -> list[Estimate]:
    """Those with something to say: a figure, or that the life falls short. A wider stand-in can only say the latter."""
    return [each for each, is_wider in asked if each.vote == "short" or (each.trusted_hours and not is_wider)]


def opinion_facts(own: Estimate, asked: Sequence[Asked]) -> OpinionFacts:
    """Of an even number of figures, the median is the lower of the middle two."""
    opinions, hours = heard(asked), own.trusted_hours
    votes = [each.vote for each in opinions]
    figures = [each.trusted_hours for each in opinions if each.trusted_hours is not None]
    # A size must not look better because a strict method lacks it, or has left its range.
    assured = [each.trusted_hours or 0.0 for each, _ in asked if each.trusted_hours or each.hours_at_most is not None]
    with_fatigue = [each.hours_at_most for each, _ in asked if each.facts[0].method.traits.counts_fatigue]
    return OpinionFacts(
        opinions_enough=float(votes.count("enough")),
        opinions_short=float(votes.count("short")),
        opinions_fatigue_hours=least_known(with_fatigue),
        life_agreed_hours=hours and min(hours, median_low([hours, *figures])),
        life_assured_hours=hours and median_low([hours, *assured]),
    )


def reserve_facts(own: Estimate, same_size: Sequence[Estimate]) -> ReserveFacts:
    short = [each for each in same_size if each.vote == "short"]
    found = ReserveFacts(reserve_short=float(len(short)))
    if short:
        strictest = min(short, key=lambda each: each.upper_bound or 0)
        found.reserve_least_hours, found.reserve_method = strictest.upper_bound, strictest.method_name
    if tiring := [each for each in same_size if each.fatigue_hours is not None]:
        strictest = min(tiring, key=lambda each: each.fatigue_hours or 0)
        found.reserve_fatigue_hours, found.reserve_fatigue_method = strictest.fatigue_hours, strictest.method_name
    if own.lacks_a_bound and (lenders := [each for each in same_size if each.upper_bound is not None]):
        generous = max(lenders, key=lambda each: each.upper_bound or 0)
        if generous.upper_bound != inf:
            found.life_borrowed_hours, found.life_borrowed_method = generous.upper_bound, generous.method_name
    return found
