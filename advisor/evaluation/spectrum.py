"""The life of one face over a load spectrum. The rules then judge every case against the life of the whole."""

from collections.abc import Callable, Sequence
from math import inf

from advisor.calc import usage
from advisor.common.units import settled
from advisor.engine.aggregates import damage_sum
from advisor.engine.facts import Facts, FactSpec

CASE_SPECS = {
    "spectrum.cases": FactSpec("number", "How many different load cases the duty has", default=1.0),
    "spectrum.moves": FactSpec("flag", "Something slides in one of several load cases", default=False),
    "case.share_percent": FactSpec("number", "This load case's share of the time", "%", default=100.0),
    "case.numbers": FactSpec("record", default=()),
}
SUM_SPECS = {
    "spectrum.firm_hours": FactSpec(
        "number", "The damage sum of the cases whose life has an upper bound", "h", guide=True
    ),
    "case.damage_percent": FactSpec("number", "This load case's share of the damage", "%"),
}


def rests(facts: Facts) -> bool:
    """Nothing wears or tires the lining in this case."""
    return facts["life.gap"] == "at_rest" and not facts["fatigue_cycles_per_min"]


def add_up(cases: Sequence[Facts]) -> None:
    """Replaces each case's life by that of the whole. Its own stays in `life.record`."""
    if all(map(rests, cases)):
        return
    shares = [facts["case.share_percent"] for facts in cases]

    def total(life_of: Callable[[Facts], float | None]) -> float | None:
        hours = damage_sum([inf if rests(facts) else life_of(facts) for facts in cases], shares)
        return None if hours is None or hours == inf else settled(hours)

    hours, firm = total(lambda facts: facts["life.hours"]), total(_upper_bound)
    whole = {
        "life.hours": hours,
        "life.low_hours": total(lambda facts: facts["life.low_hours"]),
        "life.high_hours": total(lambda facts: facts["life.high_hours"]),
        "life.at_floor": hours is not None and any(map(_is_a_minimum, cases)),
        "spectrum.firm_hours": firm,
        **derived_from(hours, cases[0]),
    }
    stricter = {
        "life.continuous_hours": total(lambda facts: facts["life.continuous_hours"] or facts["life.hours"]),
        "life.turning_fatigue_h": total(lambda facts: facts["life.turning_fatigue_h"] or facts["life.hours"]),
    }
    for facts, share in zip(cases, shares, strict=True):
        own = None if rests(facts) else facts["life.hours"]
        facts["case.damage_percent"] = hours and (100 * share / sum(shares) * hours / own if own else 0.0)
        if rests(facts):
            facts["life.gap"] = None
        if facts["life.at_most_hours"] is not None:
            facts["life.at_most_hours"] = firm
        facts |= whole | {name: value for name, value in stricter.items() if facts[name]}


def derived_from(hours: float | None, facts: Facts) -> Facts:
    """What follows from a life: the part of it that is trusted, its margins, its cycles and its years."""
    if hours is None:
        return dict.fromkeys(("life.trusted_hours", "life.margin", "life.trusted_margin", "life.cycles", "life.years"))
    trusted, required = min(hours, facts["material.trusted_life_h"] or inf), facts["required_life_h"]
    rate, daily = facts["usage.per_min"], facts["usage.hours_per_day"]
    return {
        "life.trusted_hours": trusted,
        "life.margin": required and hours / required,
        "life.trusted_margin": required and trusted / required,
        "life.cycles": rate and usage.life_in_cycles(rate, hours),
        "life.years": daily and usage.life_in_years(hours, facts["days_per_year"], daily),
    }


def _is_a_minimum(facts: Facts) -> bool:
    return bool(facts["life.at_floor"] or facts["film"] or facts["film.mixed"])


def _upper_bound(facts: Facts) -> float:
    bounds = (facts["life.hours"], facts["life.at_most_hours"], 0.0 if facts["life.gap"] == "overload" else inf)
    return inf if _is_a_minimum(facts) else next(each for each in bounds if each is not None)
