"""Writes a rating out as an Assessment. Nothing is decided here."""

from collections.abc import Iterable
from functools import lru_cache

from advisor.calc.working import Worked, Working
from advisor.common.language import Lang
from advisor.common.style import Style
from advisor.evaluation.duty import Duty
from advisor.evaluation.facts import Facts, FitRecord
from advisor.evaluation.friction import friction
from advisor.evaluation.knowledge import Knowledge
from advisor.evaluation.rating import Estimate, Rating
from advisor.explanation.findings import default_assumptions, findings_of_faces, rule_assumptions
from advisor.explanation.joint import fit_of, joint_of, joint_steps, two_bushes_of
from advisor.explanation.life_words import hours_text
from advisor.explanation.lives import life, life_of_case, required_life
from advisor.explanation.steps import damage_step, step
from advisor.explanation.unused import unused_by_part
from advisor.intake.load_cases import plain_duties
from advisor.model.application import CASE_FIELDS
from advisor.model.load_cases import SHARE
from advisor.model.results import Assessment, Face, Limit, LimitName, LoadCase, SecondOpinion, Step


def assessment(duty: Duty, rating: Rating, style: Style, *, with_opinions: bool = False) -> Assessment:
    knowledge, governing = duty.knowledge, rating.governing
    faces, conversions = rating.facts, Working()
    running_friction, friction_work = friction(faces)
    own_life = life(knowledge, rating, conversions, style.lang)
    return Assessment(
        part=rating.part,
        verdict=rating.verdict,
        p_mpa=governing.p_mpa,
        v_m_s=governing.v_m_s,
        pv=governing.pv,
        limits=_nearest([limit for facts in faces for limit in _limits(facts)]),
        life=own_life,
        required_life=required_life(governing),
        cases=_cases(duty, rating, style.lang) if "load_cases" in duty.values else [],
        two_bushes=two_bushes_of([case.facts for case in duty.cases]),
        joint=joint_of(rating),
        second_opinions=[_second_opinion(each, rating, style) for each in rating.opinions if with_opinions],
        friction=running_friction,
        fit=fit_of(rating),
        findings=findings_of_faces(knowledge, rating.faces, style),
        steps=_steps(duty, rating, friction_work, conversions, style.lang),
        assumptions=default_assumptions(duty, style) + rule_assumptions(knowledge, rating.faces, style),
        unused=unused_by_part(duty, rating, style),
        switched_off=knowledge.switched_off,
        knowledge_version=knowledge.version,
    )


def _steps(duty: Duty, rating: Rating, friction_work: list[Working], last: Working, lang: Lang) -> list[Step]:
    knowledge, governing = duty.knowledge, rating.governing
    maker, is_spectrum = governing.material.maker_id, len(duty.cases) > 1

    def shown(worked: Iterable[Worked], face: Face | None = None, facts: Facts | None = None) -> list[Step]:
        case = facts.case_numbers[0] if facts and is_spectrum else None
        return [step(knowledge, maker, each, face, lang, case) for each in worked]

    steps = [each for case in duty.cases for each in shown(case.facts.case_steps, None, case.facts)]
    steps += shown(duty.usage_steps)
    for at, (facts, working) in enumerate(zip(rating.facts, friction_work, strict=True), start=1):
        life_steps = facts.life_record.steps if facts.life_record else ()
        worked = [*facts.load_record.steps, *facts.peak_steps, *facts.film_steps, *life_steps]
        steps += shown([*worked, *working], facts.face, facts)
        if is_spectrum and at % len(duty.cases) == 0 and facts.life_hours:
            steps.append(damage_step(knowledge, rating.facts[at - len(duty.cases) : at], lang))
    steps += shown(last)
    steps += [each for facts, worked in joint_steps(rating) for each in shown(worked, None, facts)]
    if governing.fit_record:
        steps += [*_fit_steps(knowledge, maker, governing.fit_record, lang), *shown(governing.fit_correction_steps)]
    return steps


@lru_cache(1024)
def _fit_steps(knowledge: Knowledge, maker: str, record: FitRecord, lang: Lang) -> list[Step]:
    return [step(knowledge, maker, each, None, lang) for each in record.steps]


def _second_opinion(estimate: Estimate, own: Rating, style: Style) -> SecondOpinion:
    shortest = min(estimate.facts, key=lambda facts: facts.life_hours or 0)
    hours, trusted = shortest.life_hours, shortest.material.trusted_life_h
    at_most = own.life_at_most and own.hours is not None  # a tilted shaft does as much harm by any method
    at_least = (shortest.life_at_floor or shortest.film) and not at_most
    text = hours_text(hours, at_least, trusted, shortest.required_life_h, style, at_most=at_most)
    return SecondOpinion(
        method=shortest.method.name,
        part=estimate.part,
        hours=hours,
        at_least=at_least,
        trusted_up_to_hours=trusted,
        life_text=style.say("show.falls_short") if hours is None else text,
    )


def _limits(facts: Facts) -> list[Limit]:
    figures: tuple[tuple[LimitName, float | None, float | None, str], ...] = (
        ("p", facts.p_mpa, facts.limit_p_mpa, "MPa"),
        ("v", facts.v_m_s, facts.limit_v_m_s, "m/s"),
        ("pv", facts.pv, facts.limit_pv, "MPa·m/s"),
        ("p_peak", facts.peak_p_mpa, facts.material.p_static_mpa, "MPa"),
    )
    return [
        Limit(name=name, face=facts.face, actual=actual, limit=limit, utilisation=actual / limit, unit=unit)
        for name, actual, limit, unit in figures
        if limit and actual is not None
    ]


def _nearest(limits: list[Limit]) -> list[Limit]:
    """Of each kind and face, the one with the least to spare."""
    nearest: dict[tuple[str, str], Limit] = {}
    for each in limits:
        if each.utilisation > nearest.setdefault((each.face, each.name), each).utilisation:
            nearest[each.face, each.name] = each
    return list(nearest.values())


def _cases(duty: Duty, rating: Rating, lang: Lang) -> list[LoadCase]:
    cases, face = [], rating.governing.face
    for number, (case, plain) in enumerate(zip(duty.values["load_cases"], plain_duties(duty.values), strict=True), 1):
        faces = [facts for facts in rating.facts if number in facts.case_numbers]
        facts = next(each for each in faces if each.face == face)
        damage = facts.case_damage_percent if len(duty.cases) > 1 else facts.life_hours and 100
        of_its_like = case[SHARE] / sum(duty.values["load_cases"][each - 1][SHARE] for each in facts.case_numbers)
        cases.append(
            LoadCase(
                number=number,
                share_percent=case[SHARE],
                duty={name: value for name, value in plain.items() if name in CASE_FIELDS},
                at_rest=facts.motion == "static" and not facts.fatigue_cycles_per_min,
                limits=[limit for each in faces for limit in _limits(each)],
                life=life_of_case(duty.knowledge, facts, lang),
                damage_percent=damage and damage * of_its_like,
            )
        )
    return cases
