"""Why did this bearing fail, what would confirm it, and what should replace it?"""

from advisor.common.language import Lang
from advisor.common.style import Style, Units
from advisor.evaluation.knowledge import Knowledge, Packs, load_knowledge
from advisor.explanation.assessment import assessment
from advisor.explanation.findings import default_assumptions
from advisor.explanation.wording import fact_text
from advisor.intake.notation import as_meant
from advisor.jobs.diagnosis.failure_case import (
    Examined,
    Failure,
    ReportLike,
    examine,
    failure_facts,
    read_failure,
    without_the_text,
)
from advisor.jobs.diagnosis.interview import next_checks, next_question
from advisor.jobs.diagnosis.likelihoods import Likelihoods
from advisor.jobs.diagnosis.replacement import replacement
from advisor.jobs.diagnosis.weighing import Suspect, weigh
from advisor.jobs.options import style_of
from advisor.model.diagnosis import (
    Cause,
    Diagnosis,
    Remedy,
    RuledOut,
    SetAside,
    Symptom,
    Understood,
    WearStage,
)
from advisor.model.fields import field_label, option_label
from advisor.model.results import Assumption
from advisor.rulebook.diagnosis_settings import (
    interview_settings,
    outcome_settings,
    reading_settings,
    weighing_settings,
)
from advisor.rulebook.failures import symptom_entries


def diagnose(report: ReportLike | str, *, lang: Lang = "en", units: Units = "metric", rules: Packs = None) -> Diagnosis:
    """Rank the causes of a failure from symptoms, free text, measurements and whatever is known of the duty."""
    style, knowledge = style_of(lang, units), load_knowledge(rules)
    failure = read_failure(as_meant(report, style))
    examined = examine(knowledge, failure)
    has_symptom = _has_something_to_explain(failure, examined)
    suspects = weigh(knowledge, failure, examined, style) if has_symptom else []
    causes = [each for each in suspects if each.strength and not each.ruled_out]
    if causes and not causes[0].has_symptom:
        causes = []
    stage = _wear_stage(knowledge, failure, examined, style)
    healthy = _is_healthy(causes, stage, failure, examined) if has_symptom else _is_said_sound(failure)
    likelihoods = Likelihoods(suspects, failure)
    entries = symptom_entries()
    return Diagnosis(
        summary=_summary(causes, healthy, stage, failure, style),
        healthy=healthy,
        causes=[_cause(knowledge, each, style) for each in causes],
        ruled_out=[
            RuledOut(id=each.id, name=each.entry.name.in_(lang), reason=each.ruled_out)
            for each in suspects
            if each.ruled_out
        ],
        understood=[
            Understood(id=m.symptom, name=entries[m.symptom].name.in_(lang), present=m.present, words=m.words)
            for m in failure.text.mentions
        ],
        set_aside=[
            SetAside(id=m.symptom, name=entries[m.symptom].name.in_(lang), words=m.words, why=why)
            for m, why in failure.text.set_aside
            if m.symptom not in failure.picked
        ],
        wear_stage=stage,
        question=next_question(causes, likelihoods, failure, style, has_stage=bool(stage)) if has_symptom else None,
        next_checks=next_checks(causes, likelihoods, failure, style) if has_symptom else [],
        assessment=assessment(examined.duty, examined.rating, style, with_opinions=True) if examined.rating else None,
        replacement=replacement(causes, failure, examined, style) if examined.complete and not healthy else None,
        assumptions=_assumptions(failure, examined, style),
        switched_off=knowledge.switched_off,
        knowledge_version=knowledge.version,
    )


def list_symptoms(*, lang: Lang = "en") -> list[Symptom]:
    return [
        Symptom(id=name, group=entry.group, name=entry.name.in_(lang), look=entry.look.in_(lang))
        for name, entry in symptom_entries().items()
    ]


def first_signs(lang: Lang) -> list[Symptom]:
    """What people most often notice first."""
    by_id = {each.id: each for each in list_symptoms(lang=lang)}
    return [by_id[name] for name in interview_settings().first_signs]


def _has_something_to_explain(failure: Failure, examined: Examined) -> bool:
    symptoms = {name for name in failure.found if not symptom_entries()[name].is_circumstance}
    has_complaint = bool(symptoms - weighing_settings().no_complaint)
    return has_complaint or failure.has_measured_wear or examined.rating is not None


def _is_said_sound(failure: Failure) -> bool:
    """The report calls the bush sound, and names no trouble that was set aside for that reason."""
    is_called_sound = reading_settings().sound_sign in failure.found
    return is_called_sound and all(why != "said_sound" for _, why in failure.text.set_aside)


def _is_healthy(causes: list[Suspect], stage: WearStage | None, failure: Failure, examined: Examined) -> bool:
    if not causes:
        return False
    first = causes[0]
    facts = {
        "first.harmless": first.entry.harmless,
        "first.contradicted": bool(first.against),
        "first.only_inferred": all(each.inferred for each in first.evidence),
        "first.strength": first.strength,
        "first.points": first.points,
        "rival.points": max((each.points for each in causes if not each.entry.harmless), default=0),
        "points.telling": weighing_settings().points["telling"],
        "action": stage.action if stage else None,
        "trouble_seen": examined.facts.trouble_seen,
        "signs_found": failure.found,
    }
    return all(condition.holds(facts) for condition in outcome_settings().healthy)


def _summary(causes: list[Suspect], healthy: bool, stage: WearStage | None, failure: Failure, style: Style) -> str:
    if not causes:
        if failure.measured or any(symptom_entries()[name].is_trouble for name in failure.found):
            return style.say("diagnosis.no_cause")
        if reading_settings().sound_sign in failure.found:
            return style.say("diagnosis.said_sound" if _is_said_sound(failure) else "diagnosis.said_sound_but")
        if reasons := {why for _, why in failure.text.set_aside}:
            return style.say("diagnosis.not_enough" if "not_tied" in reasons else "diagnosis.no_failure")
        return style.say("diagnosis.no_known_failure" if failure.has_text else "diagnosis.no_symptom")
    first = causes[0]
    if healthy:
        return style.say("diagnosis.healthy", name=first.entry.name)
    if stage and stage.action == "watch" and first.strength != "strong":
        return stage.text
    if len(causes) > 1 and causes[1].points == first.points:
        if first.strength == "weak":
            return style.say("diagnosis.several_fit")
        return style.say("diagnosis.tied", name=first.entry.name, other=causes[1].entry.name)
    return style.say(f"diagnosis.leads_{first.strength}", name=first.entry.name)


def _cause(knowledge: Knowledge, suspect: Suspect, style: Style) -> Cause:
    entry, lang = suspect.entry, style.lang
    return Cause(
        id=suspect.id,
        name=entry.name.in_(lang),
        strength=suspect.strength or "weak",
        text=entry.what.in_(lang),
        evidence=suspect.evidence,
        against=suspect.against,
        check=entry.check.in_(lang),
        remedies=[Remedy(when="now", text=entry.now.in_(lang)), Remedy(when="by_design", text=entry.design.in_(lang))],
        source=knowledge.cite(entry.source, lang),
    )


def _wear_stage(knowledge: Knowledge, failure: Failure, examined: Examined, style: Style) -> WearStage | None:
    if (stage := examined.facts.wear_stage) is None:
        return None
    setter = next(rule for rule in examined.fired if rule.sets.get("wear_stage") == stage)
    stages = outcome_settings().stages
    action, text = stages[stage].action, style.say(f"diagnosis.{stage}")
    if (stricter := stages[stage].with_trouble) and examined.facts.trouble_seen:
        action, text = stricter, style.say(f"diagnosis.{stage}_but")
    own = failure_facts(knowledge, without_the_text(failure), examined.duty_facts, examined.traces)[0].wear_stage
    confirmed = own is not None and stages[own].action == stages[stage].action
    return WearStage(
        stage=stage,
        action=action,
        text=text if confirmed else f"{text} {style.say('diagnosis.from_text_alone')}",
        confirmed=confirmed,
        source=knowledge.cite(knowledge.rules[setter.id].entry.source, style.lang),
    )


def _assumptions(failure: Failure, examined: Examined, style: Style) -> list[Assumption]:
    found = []
    for name, value in failure.from_text.items():
        if name in ("material", "kind"):
            shown = option_label(name, value).in_(style.lang)
        else:
            shown = fact_text(value, examined.duty.knowledge.specs[name], style)
        text = style.say("diagnosis.from_text", field=field_label(name), value=shown)
        found.append(Assumption(field=name, value=value, text=text))
    if (stage := examined.facts.wear_stage) and outcome_settings().stages[stage].assumes_dry and not failure.kind:
        found.append(Assumption(field="material", value=None, text=style.say("diagnosis.dry_material_assumed")))
    if (built := examined.facts.material_construction) != outcome_settings().construction:
        text = style.say("diagnosis.other_construction", construction=option_label("construction", built))
        found.append(Assumption(field="material", value=failure.material, text=text))
    if assumed := examined.assumed:
        found.append(Assumption(field=assumed.field, value=assumed.value, text=assumed.say.in_(style.lang)))
    return found + (default_assumptions(examined.duty, style) if examined.complete else [])
