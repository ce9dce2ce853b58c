"""The life of one face over a load spectrum. The rules then judge every case against the life of the whole."""

from collections.abc import Callable, Sequence
from math import inf

from advisor.common.units import settled
from advisor.evaluation.facts import Facts, LifeFacts


def damage_sum(lives: Sequence[float | None], shares: Sequence[float]) -> float | None:
    """The life of cases that take turns, each for its share of the time: Σ share / Σ (share / life).

    >>> damage_sum([100, 300], [50, 50]), damage_sum([100, inf], [25, 75]), damage_sum([100, None], [99, 1])
    (150.0, 400.0, None)
    """
    if len(known := [life for life in lives if life is not None]) < len(lives):
        return None
    if 0 in known:
        return 0.0
    damage = sum(share / life for life, share in zip(known, shares, strict=True))
    return sum(shares) / damage if damage else inf


def add_up(cases: Sequence[Facts]) -> None:
    """Replaces each case's life by that of the whole. Its own stays in `life_record`."""
    if all(map(_rests, cases)):
        return
    shares = [facts.case_share_percent for facts in cases]

    def total(life_of: Callable[[Facts], float | None]) -> float | None:
        hours = damage_sum([inf if _rests(facts) else life_of(facts) for facts in cases], shares)
        return None if hours is None or hours == inf else settled(hours)

    hours, firm = total(lambda facts: facts.life_hours), total(_upper_bound)
    whole = LifeFacts(
        life_hours=hours,
        life_low_hours=total(lambda facts: facts.life_low_hours),
        life_high_hours=total(lambda facts: facts.life_high_hours),
        life_at_floor=hours is not None and any(map(_is_a_minimum, cases)),
    )
    whole.life_fatigue_hours = total(
        lambda facts: inf if facts.life_fatigue_hours is None else facts.life_fatigue_hours
    )
    continuous = total(lambda facts: facts.life_continuous_hours or facts.life_hours)
    turning_fatigue = total(lambda facts: facts.life_turning_fatigue_h or facts.life_hours)
    for facts, share in zip(cases, shares, strict=True):
        own = None if _rests(facts) else facts.life_hours
        facts.case_damage_percent = hours and (100 * share / sum(shares) * hours / own if own else 0.0)
        facts.spectrum_firm_hours, facts.life_most_hours = firm, None
        if _rests(facts):
            facts.life_gap = None
        if facts.life_at_most_hours is not None:
            facts.life_at_most_hours = firm
        facts.life_continuous_hours = facts.life_continuous_hours and continuous
        facts.life_turning_fatigue_h = facts.life_turning_fatigue_h and turning_fatigue
        facts.add(whole)


def _rests(facts: Facts) -> bool:
    """Nothing wears or tires the lining in this case."""
    return facts.life_gap == "at_rest" and not facts.fatigue_cycles_per_min


def _is_a_minimum(facts: Facts) -> bool:
    return facts.life_at_floor or facts.film or facts.film_mixed


def _upper_bound(facts: Facts) -> float:
    bounds = (facts.life_most_hours, facts.life_at_most_hours, 0.0 if facts.life_gap == "overload" else inf)
    return inf if facts.film or facts.film_mixed else next(each for each in bounds if each is not None)
