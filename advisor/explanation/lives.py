"""A rating's life as a result: in hours, cycles and years, and case by case."""

from functools import lru_cache
from typing import Any

from advisor.calc import usage
from advisor.calc.working import Working
from advisor.common.language import Lang
from advisor.evaluation.facts import Facts
from advisor.evaluation.knowledge import Knowledge
from advisor.evaluation.rating import Rating
from advisor.explanation.steps import working_label
from advisor.methods.common.protocol import LifeFactor
from advisor.model.results import Factor, Life, RequiredLife


def life(knowledge: Knowledge, rating: Rating, working: Working, lang: Lang) -> Life | None:
    governing = rating.governing
    hours, low, high = governing.life_hours, rating.low_hours, rating.high_hours
    if hours is None or low is None or high is None:
        return _bound(rating, rating.bound_hours, working) if rating.bound_hours else None
    cycles, years = in_their_terms(governing, hours, working)
    figures = {"hours": hours, "low_hours": low, "high_hours": high, "cycles": cycles, "years": years}
    return _life(knowledge, governing, figures | {"at_most": rating.life_at_most}, rating.life_at_least, lang)


def _bound(rating: Rating, hours: float, working: Working) -> Life:
    facts = rating.governing
    cycles, years = in_their_terms(facts, hours, working)
    lender = facts.life_borrowed_method if hours == facts.life_borrowed_hours else None
    return Life(
        hours=hours,
        cycles=cycles,
        years=years,
        low_hours=0,
        high_hours=hours,
        at_least=False,
        at_most=True,
        borrowed=lender is not None,
        required_hours=facts.required_life_h,
        limited_by="wear",
        method=lender or facts.method.name,
        face=facts.face,
        factors=[],
    )


def life_of_case(knowledge: Knowledge, facts: Facts, lang: Lang) -> Life | None:
    if (record := facts.life_record) is None:
        return None
    figures = {"hours": record.hours, "low_hours": record.low, "high_hours": record.high}
    at_least = (record.at_floor or facts.film) and not facts.life_is_a_bound
    return _life(knowledge, facts, figures | {"at_most": facts.life_is_a_bound}, at_least, lang)


def required_life(facts: Facts) -> RequiredLife | None:
    if facts.life_gap == "at_rest" and facts.load_kind == "steady":
        return None
    if hours := facts.required_life_h:
        cycles, years = in_their_terms(facts, hours, Working())
        return RequiredLife(hours=hours, cycles=cycles and round(cycles, 1), years=years and round(years, 6))
    margin = facts.life_margin_given or 1
    cycles, years = (each and margin * each for each in (facts.required_life_cycles, facts.required_life_years))
    if years and facts.cycles_per_day:
        cycles = max(cycles or 0, usage.cycles_in_years(years, facts.days_per_year, facts.cycles_per_day))
    return RequiredLife(hours=None, cycles=cycles, years=years) if cycles or years else None


def in_their_terms(facts: Facts, hours: float, working: Working) -> tuple[float | None, float | None]:
    """Cycles and years. Turns are counted only for a duty that counts them."""
    rate, daily = facts.usage_per_min, facts.usage_hours_per_day
    counts = not facts.usage_counts_turns or facts.required_life_cycles or facts.usage_turns_per_day
    cycles = working.run(usage.life_in_cycles, rate, hours) if rate and counts else None
    return cycles, working.run(usage.life_in_years, hours, facts.days_per_year, daily) if daily else None


def _life(knowledge: Knowledge, facts: Facts, figures: dict[str, Any], at_least: bool, lang: Lang) -> Life:
    record, maker = facts.life_record, facts.material.maker_id
    assert record is not None
    return Life(
        **figures,
        at_least=at_least,
        trusted_up_to_hours=facts.material.trusted_life_h,
        required_hours=facts.required_life_h,
        limited_by=record.limited_by,
        method=facts.method.name,
        face=facts.face,
        factors=[_factor(knowledge, maker, reading, lang) for reading in record.factors],
    )


@lru_cache(1024)
def _factor(knowledge: Knowledge, maker: str, reading: LifeFactor, lang: Lang) -> Factor:
    return Factor(
        name=reading.name,
        label=working_label(knowledge, maker, reading.name, lang),
        value=reading.value,
        low=reading.low,
        high=reading.high,
        basis=reading.basis,
        source=knowledge.cite(reading.source, lang),
    )
