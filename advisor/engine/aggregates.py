"""One figure from the several runs of a scope. An unknown value makes the result unknown: it could be the worst."""

from collections.abc import Sequence

from advisor.engine.facts import Facts


def least(runs: Sequence[Facts], name: str) -> float | None:
    """
    >>> least([{"h": 5}, {"h": 3}], "h"), least([{"h": 5}, {"h": None}], "h")
    (3, None)
    """
    values = [facts[name] for facts in runs]
    return None if None in values else min(values)


def greatest(runs: Sequence[Facts], name: str) -> float | None:
    values = [facts[name] for facts in runs]
    return None if None in values else max(values)


def on_any(runs: Sequence[Facts], flag: str) -> bool:
    return any([facts[flag] for facts in runs])


def damage_sum(runs: Sequence[Facts], name: str, share: str) -> float | None:
    """The life of runs that take turns, each for its share of the time: Σ share / Σ (share / life).

    >>> damage_sum([{"h": 100, "s": 50}, {"h": 300, "s": 50}], "h", "s")
    150.0
    """
    if (shortest := least(runs, name)) is None or shortest == 0:
        return shortest
    return float(sum(facts[share] for facts in runs) / sum(facts[share] / facts[name] for facts in runs))
