"""Writes an evaluation out as an Assessment. Nothing is decided here."""

from functools import lru_cache

from advisor.common.language import Lang
from advisor.common.style import Style
from advisor.engine.aggregates import least
from advisor.engine.facts import Facts
from advisor.methods import method_of
from advisor.methods.common.protocol import Reading
from advisor.model.results import Assessment, Factor, Fit, Life, Limit, SecondOpinion, Step
from advisor.reasoning.calculations.fit import FitRecord
from advisor.reasoning.evaluation import Duty, Evaluation
from advisor.reasoning.findings import default_assumptions, findings_of_faces, rule_assumptions
from advisor.reasoning.friction import friction
from advisor.reasoning.knowledge import Knowledge
from advisor.reasoning.life_words import hours_text
from advisor.reasoning.opinions import Rating
from advisor.reasoning.steps import label_of, step
from advisor.reasoning.unused import unused_by_part

_LIMITS = (("p", "p_mpa", "MPa"), ("v", "v_m_s", "m/s"), ("pv", "pv", "MPa·m/s"))


def assessment(duty: Duty, evaluation: Evaluation, style: Style, *, in_depth: bool = False) -> Assessment:
    """`in_depth` is for the part in question. It adds the second opinions and the fields that made no difference."""
    knowledge, governing = duty.knowledge, evaluation.governing
    faces, maker = evaluation.facts, governing["material.maker_id"]
    running_friction, friction_work = friction(knowledge.catalogue, faces)
    steps: list[Step] = []
    for facts, working in zip(faces, friction_work, strict=True):
        life_steps = facts["life.record"].steps if facts["life.record"] else ()
        worked = [*facts["duty.record"].steps, *(facts["film.steps"] or ()), *life_steps, *working]
        steps += [step(knowledge, maker, each, facts["face"], style.lang) for each in worked]
    if record := governing["fit.record"]:
        steps += _fit_steps(knowledge, maker, record, style.lang)
    return Assessment(
        part=evaluation.part,
        verdict=evaluation.verdict,
        p_mpa=governing["p_mpa"],
        v_m_s=governing["v_m_s"],
        pv=governing["pv"],
        limits=[limit for facts in faces for limit in _limits(facts)],
        life=_life(knowledge, evaluation, style),
        second_opinions=[_opinion(knowledge, each, style) for each in evaluation.opinions if in_depth],
        friction=running_friction,
        fit=_fit(governing),
        findings=findings_of_faces(knowledge, evaluation.faces, style),
        steps=steps,
        assumptions=default_assumptions(duty, style) + rule_assumptions(knowledge, evaluation.faces, style),
        unused=unused_by_part(duty, evaluation, style) if in_depth else [],
        switched_off=knowledge.switched_off,
        knowledge_version=knowledge.version,
    )


@lru_cache(1024)
def _fit_steps(knowledge: Knowledge, maker: str, record: FitRecord, lang: Lang) -> list[Step]:
    return [step(knowledge, maker, each, None, lang) for each in record.steps]


def _opinion(knowledge: Knowledge, rating: Rating, style: Style) -> SecondOpinion:
    shortest = min(rating.faces, key=lambda facts: facts["life.hours"] or 0)
    hours, trusted = shortest["life.hours"], shortest["material.trusted_life_h"]
    at_least = bool(shortest["life.at_floor"] or shortest["film"])
    return SecondOpinion(
        method=method_of(knowledge.catalogue, rating.part.material).name,
        part=rating.part,
        hours=hours,
        at_least=at_least,
        trusted_up_to_hours=trusted,
        life_text=style.say("show.falls_short") if hours is None else hours_text(hours, at_least, trusted, style),
    )


def _limits(facts: Facts) -> list[Limit]:
    return [
        Limit.model_validate(
            {
                "name": name,
                "face": facts["face"],
                "actual": facts[fact],
                "limit": limit,
                "utilisation": facts[fact] / limit,
                "unit": unit,
            }
        )
        for name, fact, unit in _LIMITS
        if (limit := facts[f"limit.{fact}"])
    ]


def _life(knowledge: Knowledge, evaluation: Evaluation, style: Style) -> Life | None:
    governing, faces = evaluation.governing, evaluation.facts
    low, high = least(faces, "life.low_hours"), least(faces, "life.high_hours")
    if low is None or high is None:
        return None
    record, maker = governing["life.record"], governing["material.maker_id"]
    return Life(
        hours=record.hours,
        low_hours=low,
        high_hours=high,
        at_least=evaluation.life_at_least,
        trusted_up_to_hours=governing["material.trusted_life_h"],
        limited_by=record.limited_by,
        method=method_of(knowledge.catalogue, evaluation.part.material).name,
        face=governing["face"],
        factors=[_factor(knowledge, maker, reading, style.lang) for reading in record.factors],
    )


@lru_cache(1024)
def _factor(knowledge: Knowledge, maker: str, reading: Reading, lang: Lang) -> Factor:
    name, value, low, high, basis, source = reading
    label = label_of(knowledge, maker, name, lang)
    return Factor(
        name=name, label=label, value=value, low=low, high=high, basis=basis, source=knowledge.cite(source, lang)
    )


def _fit(facts: Facts) -> Fit | None:
    if facts["fit.record"] is None:
        return None
    fit: Fit = facts["fit.record"].fit
    return fit.model_copy(update={"clearance_hot_min_mm": facts["fit.clearance_hot_min_mm"]})
