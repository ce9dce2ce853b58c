"""Why did this bearing fail, what would confirm it, and what should replace it?"""

from advisor.common.language import Lang, Text
from advisor.common.style import Style, Units
from advisor.evaluation.input_facts import application_facts
from advisor.evaluation.knowledge import Knowledge, Packs, load_knowledge
from advisor.explanation.assessment import assessment
from advisor.explanation.findings import default_assumptions
from advisor.explanation.wording import fact_text
from advisor.intake.notation import as_meant
from advisor.jobs.diagnosis.believing import SOUND
from advisor.jobs.diagnosis.failure_case import (
    Examined,
    Failure,
    ReportLike,
    examine,
    failure_facts,
    read_failure,
    without_the_text,
)
from advisor.jobs.diagnosis.interview import belief_in, next_checks, question
from advisor.jobs.diagnosis.weighing import Suspect, weigh
from advisor.jobs.options import style_of
from advisor.jobs.selection.alternatives import alternatives
from advisor.jobs.selection.ranking import first_choice
from advisor.jobs.selection.scaling import Change, changed
from advisor.jobs.selection.searches import freed_from_its_part
from advisor.model.application import FIELDS
from advisor.model.diagnosis import (
    Action,
    Cause,
    Diagnosis,
    Remedy,
    Replacement,
    RuledOut,
    SetAside,
    Symptom,
    Understood,
    WearStage,
)
from advisor.model.fields import field_label, option_label
from advisor.model.results import Assumption
from advisor.rulebook.failures import symptom_entries, weighing

_NO_SYMPTOMS = {SOUND, "runs_well"}
_ACTIONS: dict[str, Action] = {"run_in": "keep", "mid_life": "watch", "worn_out": "replace", "damaged": "replace"}


def diagnose(report: ReportLike | str, *, lang: Lang = "en", units: Units = "metric", rules: Packs = None) -> Diagnosis:
    """Rank the causes of a failure from symptoms, free text, measurements and whatever is known of the duty."""
    style, knowledge = style_of(lang, units), load_knowledge(rules)
    failure = read_failure(as_meant(report, style))
    examined = examine(knowledge, failure)
    has_symptom = _has_something_to_explain(failure, examined)
    cases = weigh(knowledge, failure, examined, style) if has_symptom else []
    standing = [case for case in cases if case.strength and not case.ruled_out]
    if standing and not standing[0].has_symptom:
        standing = []
    stage = _wear_stage(knowledge, failure, examined, style)
    is_of_unknown_extent = stage is None and failure.signs.get("bronze_showing")
    is_harmless = _is_healthy(standing, stage) and not (examined.facts["trouble_seen"] or is_of_unknown_extent)
    healthy = is_harmless or (not has_symptom and _is_said_sound(failure))
    belief = belief_in(cases, failure)
    checks = next_checks(standing, belief, failure, style) if has_symptom else []
    entries = symptom_entries()
    return Diagnosis(
        summary=_summary(standing, healthy, stage, failure, style),
        healthy=healthy,
        causes=[_cause(knowledge, case, style) for case in standing],
        ruled_out=[
            RuledOut(id=case.id, name=case.entry.name.in_(lang), reason=case.ruled_out)
            for case in cases
            if case.ruled_out
        ],
        understood=[
            Understood(id=m.symptom, name=entries[m.symptom].name.in_(lang), present=m.present, words=m.words)
            for m in failure.text.mentions
        ],
        set_aside=[
            SetAside(id=m.symptom, name=entries[m.symptom].name.in_(lang), words=m.words, why=why)
            for m, why in failure.text.aside
            if m.symptom not in failure.picked
        ],
        wear_stage=stage,
        question=question(standing, belief, failure, style, has_stage=bool(stage)) if has_symptom else None,
        next_checks=checks,
        assessment=assessment(examined.duty, examined.evaluation, style, with_opinions=True)
        if examined.evaluation
        else None,
        replacement=_replacement(standing, failure, examined, style) if examined.complete and not healthy else None,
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
    return [by_id[name] for name in weighing()["interview"]["first_signs"]]


def _has_something_to_explain(failure: Failure, examined: Examined) -> bool:
    found = {name for name, there in failure.signs.items() if there and not symptom_entries()[name].is_circumstance}
    return bool(found - _NO_SYMPTOMS or failure.measured.keys() - {"hours_run"}) or examined.evaluation is not None


def _is_said_sound(failure: Failure) -> bool:
    """…and no trouble was overruled for it."""
    return bool(failure.signs.get(SOUND)) and all(why != "said_sound" for _, why in failure.text.aside)


def _is_healthy(standing: list[Suspect], stage: WearStage | None) -> bool:
    if not standing or not standing[0].entry.harmless or standing[0].against or (stage and stage.action != "keep"):
        return False
    if stage is None and standing[0].strength != "strong" and all(each.inferred for each in standing[0].evidence):
        return False  # “runs well” alone says nothing about the lining
    # Without a measurement, the harmless reading must lead outright.
    rivals = [case for case in standing if not case.entry.harmless]
    telling = weighing()["points"]["telling"]
    return all(case.points < telling and (case.points < standing[0].points or stage is not None) for case in rivals)


def _summary(standing: list[Suspect], healthy: bool, stage: WearStage | None, failure: Failure, style: Style) -> str:
    if not standing:
        troubles = [name for name, there in failure.signs.items() if there and symptom_entries()[name].is_trouble]
        if troubles or failure.measured:
            return style.say("diagnosis.no_cause")
        if failure.signs.get(SOUND):
            return style.say("diagnosis.said_sound" if _is_said_sound(failure) else "diagnosis.said_sound_but")
        if reasons := {why for _, why in failure.text.aside}:
            return style.say("diagnosis.not_enough" if "not_tied" in reasons else "diagnosis.no_failure")
        return style.say("diagnosis.no_known_failure" if failure.has_text else "diagnosis.no_symptom")
    first = standing[0]
    if healthy:
        return style.say("diagnosis.healthy", name=first.entry.name)
    if stage and stage.action == "watch" and first.strength != "strong":
        return stage.text
    if len(standing) > 1 and standing[1].points == first.points:
        if first.strength == "weak":
            return style.say("diagnosis.several_fit")
        return style.say("diagnosis.tied", name=first.entry.name, other=standing[1].entry.name)
    return style.say(f"diagnosis.leads_{first.strength}", name=first.entry.name)


def _cause(knowledge: Knowledge, case: Suspect, style: Style) -> Cause:
    entry, lang = case.entry, style.lang
    return Cause(
        id=case.id,
        name=entry.name.in_(lang),
        strength=case.strength or "weak",
        text=entry.what.in_(lang),
        evidence=case.evidence,
        against=case.against,
        check=entry.check.in_(lang),
        remedies=[Remedy(when="now", text=entry.now.in_(lang)), Remedy(when="by_design", text=entry.design.in_(lang))],
        source=knowledge.cite(entry.source, lang),
    )


def _wear_stage(knowledge: Knowledge, failure: Failure, examined: Examined, style: Style) -> WearStage | None:
    if (stage := examined.facts["wear_stage"]) is None:
        return None
    setter = next(rule for rule in examined.fired if rule.sets.get("wear_stage") == stage)
    action, text = _ACTIONS[stage], style.say(f"diagnosis.{stage}")
    if action == "keep" and examined.facts["trouble_seen"]:
        action, text = "watch", style.say("diagnosis.run_in_but")
    own = failure_facts(knowledge, without_the_text(failure), examined.duty_facts, examined.traces)[0]["wear_stage"]
    confirmed = own is not None and _ACTIONS[own] == _ACTIONS[stage]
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
    if examined.facts["wear_stage"] in ("run_in", "mid_life") and not failure.kind:
        found.append(Assumption(field="material", value=None, text=style.say("diagnosis.dry_material_assumed")))
    if assumed := examined.assumed:
        found.append(
            Assumption(field=assumed["field"], value=assumed["value"], text=Text.of(assumed["say"]).in_(style.lang))
        )
    return found + (default_assumptions(examined.duty, style) if examined.complete else [])


def _replacement(standing: list[Suspect], failure: Failure, examined: Examined, style: Style) -> Replacement | None:
    harmful = [case for case in standing if not case.entry.harmless]
    causes = [case for place, case in enumerate(harmful) if case.strength == "strong" or place == 0]
    if not causes or not (free := freed_from_its_part(examined.duty)):
        return None
    change = _change_against(causes, failure, examined)
    duty = changed(free, change)
    choice = first_choice(duty)
    specs, facts = duty.knowledge.specs, application_facts(change)
    terms = "; ".join(
        f"{field_label(name).in_(style.lang)}: {fact_text(value, specs[name], style)}" for name, value in facts.items()
    )
    key = "no_replacement" if not choice else "same_part" if choice.part == failure.part else "replacement"
    text = style.say(f"diagnosis.{key}", part=choice.part.designation if choice else "")
    return Replacement(
        change=change,
        application=dict(duty.values),
        text=f"{text} {style.say('diagnosis.chosen_for', terms=terms)}" if terms else text,
        assessment=assessment(duty, choice, style) if choice else None,
        alternatives=alternatives(duty, choice, style),
    )


def _change_against(causes: list[Suspect], failure: Failure, examined: Examined) -> Change:
    values = examined.duty.values
    change: Change = {}
    for case in reversed(causes):  # the leading cause has the last word
        change |= {name: value and FIELDS[name].read(value) for name, value in case.entry.change.items()}
    # The new part must outlast what the old one did, or what it was calculated to do if it fell short of that.
    reached = max(failure.measured.get("hours_run", 0), examined.facts["life.hours"] or 0)
    if reached and any(case.entry.more_life for case in causes) and examined.duty.trace.facts["motion"] != "static":
        wanted = float(f"{reached * weighing()['replacement_life_ratio']:.2g}")
        change["required_life_h"] = min(max(wanted, values.get("required_life_h", 0)), 1e7)
    return {name: value for name, value in change.items() if value != values.get(name)}
