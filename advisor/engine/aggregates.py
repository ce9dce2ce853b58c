"""One figure from the several runs of a scope. An unknown value makes the result unknown: it could be the worst."""

from collections.abc import Sequence
from itertools import repeat
from math import inf
from operator import itemgetter

from advisor.engine.conditions import Condition, truth
from advisor.engine.facts import Facts


def least(runs: Sequence[Facts], name: str) -> float | None:
    """
    >>> least([{"h": 5}, {"h": 3}], "h"), least([{"h": 5}, {"h": None}], "h")
    (3, None)
    """
    lowest = inf
    for facts in runs:
        if (value := facts[name]) is None:
            return None
        if value < lowest:
            lowest = value
    return lowest


def greatest(runs: Sequence[Facts], name: str) -> float | None:
    values = [facts[name] for facts in runs]
    return None if None in values else max(values)


def on_any(runs: Sequence[Facts], flag: str) -> bool:
    return any(map(itemgetter(flag), runs))


def holds_for_any(condition: Condition, runs: Sequence[Facts]) -> bool:
    return any(map(truth, repeat(condition), runs))


def holds_for_all(condition: Condition, runs: Sequence[Facts]) -> bool:
    return all(map(truth, repeat(condition), runs))


def damage_sum(lives: Sequence[float | None], shares: Sequence[float]) -> float | None:
    """The life of runs that take turns, each for its share of the time: Σ share / Σ (share / life).

    >>> damage_sum([100, 300], [50, 50]), damage_sum([100, inf], [25, 75]), damage_sum([100, None], [99, 1])
    (150.0, 400.0, None)
    """
    if len(known := [life for life in lives if life is not None]) < len(lives):
        return None
    if 0 in known:
        return 0.0
    damage = sum(share / life for life, share in zip(known, shares, strict=True))
    return sum(shares) / damage if damage else inf
