"""Writes an evaluation out as an Assessment. Nothing is decided here."""

from collections.abc import Iterable
from functools import lru_cache

from advisor.calc.working import Worked, Working
from advisor.common.language import Lang
from advisor.common.style import Style
from advisor.engine.aggregates import least
from advisor.engine.facts import Facts
from advisor.evaluation.calculations.fit import FitRecord
from advisor.evaluation.duty import Duty, Rating
from advisor.evaluation.friction import friction
from advisor.evaluation.knowledge import Knowledge
from advisor.evaluation.opinions import Estimate
from advisor.explanation.findings import default_assumptions, findings_of_faces, rule_assumptions
from advisor.explanation.life_words import hours_text
from advisor.explanation.lives import life, life_of_case, required_life
from advisor.explanation.steps import damage_step, step
from advisor.explanation.unused import unused_by_part
from advisor.intake.load_cases import plain_duties
from advisor.methods import method_of
from advisor.model.application import CASE_FIELDS
from advisor.model.load_cases import SHARE
from advisor.model.results import Assessment, Face, Fit, Limit, LimitName, LoadCase, SecondOpinion, Step, TwoBushes

_LIMITS: tuple[tuple[LimitName, str, str, str], ...] = (
    ("p", "p_mpa", "limit.p_mpa", "MPa"),
    ("v", "v_m_s", "limit.v_m_s", "m/s"),
    ("pv", "pv", "limit.pv", "MPa·m/s"),
    ("p_peak", "peak.p_mpa", "material.p_static_mpa", "MPa"),
)


def assessment(duty: Duty, evaluation: Rating, style: Style, *, with_opinions: bool = False) -> Assessment:
    knowledge, governing = duty.knowledge, evaluation.governing
    faces, conversions = evaluation.facts, Working()
    running_friction, friction_work = friction(knowledge.catalogue, faces)
    own_life = life(knowledge, evaluation, conversions, style.lang)
    return Assessment(
        part=evaluation.part,
        verdict=evaluation.verdict,
        p_mpa=governing["p_mpa"],
        v_m_s=governing["v_m_s"],
        pv=governing["pv"],
        limits=_nearest([limit for facts in faces for limit in _limits(facts)]),
        life=own_life,
        required_life=required_life(governing),
        cases=_cases(duty, evaluation, style.lang) if "load_cases" in duty.values else [],
        two_bushes=_two_bushes(duty),
        second_opinions=[second_opinion(knowledge, each, style) for each in evaluation.opinions if with_opinions],
        friction=running_friction,
        fit=fit_of(faces),
        findings=findings_of_faces(knowledge, evaluation.faces, style),
        steps=_steps(duty, evaluation, friction_work, conversions, style.lang),
        assumptions=default_assumptions(duty, style) + rule_assumptions(knowledge, evaluation.faces, style),
        unused=unused_by_part(duty, evaluation, style),
        switched_off=knowledge.switched_off,
        knowledge_version=knowledge.version,
    )


def _steps(duty: Duty, evaluation: Rating, friction_work: list[Working], last: Working, lang: Lang) -> list[Step]:
    knowledge, governing = duty.knowledge, evaluation.governing
    maker, is_spectrum = governing["material.maker_id"], len(duty.cases) > 1

    def shown(worked: Iterable[Worked], face: Face | None = None, facts: Facts | None = None) -> list[Step]:
        case = facts["case.numbers"][0] if facts and is_spectrum else None
        return [step(knowledge, maker, each, face, lang, case) for each in worked]

    steps = [each for case in duty.cases for each in shown(case.facts["case.steps"], None, case.facts)]
    steps += shown(duty.usage_steps)
    for at, (facts, working) in enumerate(zip(evaluation.facts, friction_work, strict=True), start=1):
        life_steps = facts["life.record"].steps if facts["life.record"] else ()
        worked = [*facts["duty.record"].steps, *(facts["peak.steps"] or ()), *(facts["film.steps"] or ()), *life_steps]
        steps += shown([*worked, *working], facts["face"], facts)
        if is_spectrum and at % len(duty.cases) == 0 and facts["life.hours"]:
            steps.append(damage_step(knowledge, evaluation.facts[at - len(duty.cases) : at], lang))
    steps += shown(last)
    return steps + _fit_steps(knowledge, maker, governing["fit.record"], lang) if governing["fit.record"] else steps


@lru_cache(1024)
def _fit_steps(knowledge: Knowledge, maker: str, record: FitRecord, lang: Lang) -> list[Step]:
    return [step(knowledge, maker, each, None, lang) for each in record.steps]


def second_opinion(knowledge: Knowledge, rating: Estimate, style: Style) -> SecondOpinion:
    shortest = min(rating.faces, key=lambda facts: facts["life.hours"] or 0)
    hours, trusted = shortest["life.hours"], shortest["material.trusted_life_h"]
    at_least = bool(shortest["life.at_floor"] or shortest["film"])
    text = hours_text(hours, at_least, trusted, shortest["required_life_h"], style)
    return SecondOpinion(
        method=method_of(knowledge.catalogue, rating.part.material).name,
        part=rating.part,
        hours=hours,
        at_least=at_least,
        trusted_up_to_hours=trusted,
        life_text=style.say("show.falls_short") if hours is None else text,
    )


def _limits(facts: Facts) -> list[Limit]:
    return [
        Limit(name=name, face=facts["face"], actual=actual, limit=limit, utilisation=actual / limit, unit=unit)
        for name, figure, allowed, unit in _LIMITS
        if (limit := facts[allowed]) and (actual := facts[figure]) is not None
    ]


def _nearest(limits: list[Limit]) -> list[Limit]:
    """Of each kind and face, the one with the least to spare."""
    nearest: dict[tuple[str, str], Limit] = {}
    for each in limits:
        if each.utilisation > nearest.setdefault((each.face, each.name), each).utilisation:
            nearest[each.face, each.name] = each
    return list(nearest.values())


def _cases(duty: Duty, evaluation: Rating, lang: Lang) -> list[LoadCase]:
    cases, face = [], evaluation.governing["face"]
    for number, (case, plain) in enumerate(zip(duty.values["load_cases"], plain_duties(duty.values), strict=True), 1):
        faces = [facts for facts in evaluation.facts if number in facts["case.numbers"]]
        facts = next(each for each in faces if each["face"] == face)
        damage = facts["case.damage_percent"] if len(duty.cases) > 1 else facts["life.hours"] and 100
        of_its_like = case[SHARE] / sum(duty.values["load_cases"][each - 1][SHARE] for each in facts["case.numbers"])
        cases.append(
            LoadCase(
                number=number,
                share_percent=case[SHARE],
                duty={name: value for name, value in plain.items() if name in CASE_FIELDS},
                at_rest=facts["motion"] == "static" and not facts["fatigue_cycles_per_min"],
                limits=[limit for each in faces for limit in _limits(each)],
                life=life_of_case(duty.knowledge, facts, lang),
                damage_percent=damage and damage * of_its_like,
            )
        )
    return cases


def _two_bushes(duty: Duty) -> TwoBushes | None:
    """In the load case with the greatest reaction."""
    if not (shared := [case.facts for case in duty.cases if case.facts["shaft.load_n"] is not None]):
        return None
    facts = max(shared, key=lambda each: each["radial_load_n"])
    forces = {name: facts[f"shaft.{name}"] for name in ("load_n", "first_n", "second_n")}
    case = facts["case.numbers"][0] if len(duty.cases) > 1 else None
    return TwoBushes(spacing_mm=facts["bush_spacing_mm"], offset_mm=facts["load_offset_mm"], case=case, **forces)


def fit_of(faces: list[Facts]) -> Fit | None:
    if faces[0]["fit.record"] is None:
        return None
    fit: Fit = faces[0]["fit.record"].fit
    return fit.model_copy(update={"clearance_hot_min_mm": least(faces, "fit.clearance_hot_min_mm")})
