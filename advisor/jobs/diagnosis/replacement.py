"""The part to fit in place of a failed one: what `advise` picks once the duty is changed against the causes."""

from advisor.common.style import Style
from advisor.evaluation.input_facts import application_facts
from advisor.explanation.assessment import assessment
from advisor.explanation.wording import fact_text
from advisor.jobs.diagnosis.failure_case import Examined, Failure
from advisor.jobs.diagnosis.weighing import Suspect
from advisor.jobs.selection.alternatives import alternatives
from advisor.jobs.selection.changes import Change, changed
from advisor.jobs.selection.choice import choose
from advisor.jobs.selection.design_changes import freed_from_its_part
from advisor.model.application import FIELDS
from advisor.model.diagnosis import MAX_HOURS, Replacement
from advisor.model.fields import field_label
from advisor.rulebook.diagnosis_settings import outcome_settings


def replacement(suspects: list[Suspect], failure: Failure, examined: Examined, style: Style) -> Replacement | None:
    harmful = [each for each in suspects if not each.entry.harmless]
    strengths = outcome_settings().replacement.also_against
    causes = harmful[:1] + [each for each in harmful[1:] if each.strength in strengths]
    if not causes or not (free := freed_from_its_part(examined.duty)):
        return None
    change = _change_against(causes, failure, examined)
    choice = choose(changed(free, change))
    duty, first = choice.duty, choice.first
    specs, facts = duty.knowledge.specs, application_facts(change)
    terms = "; ".join(
        f"{field_label(name).in_(style.lang)}: {fact_text(value, specs[name], style)}" for name, value in facts.items()
    )
    key = "no_replacement" if not first else "same_part" if first.part == failure.part else "replacement"
    text = style.say(f"diagnosis.{key}", part=first.part.designation if first else "")
    return Replacement(
        change=change,
        application=dict(duty.values),
        text=f"{text} {style.say('diagnosis.chosen_for', terms=terms)}" if terms else text,
        assessment=assessment(duty, first, style) if first else None,
        alternatives=alternatives(choice, style),
    )


def _change_against(causes: list[Suspect], failure: Failure, examined: Examined) -> Change:
    values, settings = examined.duty.values, outcome_settings().replacement
    change: Change = {}
    for cause in reversed(causes):  # so that the leading cause's change wins
        change |= {name: value and FIELDS[name].read(value) for name, value in cause.entry.change.items()}
        if cause.entry.materials_from:
            change["materials"] = list(examined.duty.knowledge.specs[cause.entry.materials_from].default)
    reached = max(failure.measured.get("hours_run", 0), examined.facts.life_hours or 0)
    if reached and any(each.entry.more_life for each in causes) and examined.duty.trace.facts.motion != "static":
        wanted = float(f"{reached * settings.life_ratio:.{settings.life_digits}g}")
        change["required_life_h"] = min(max(wanted, values.get("required_life_h", 0)), MAX_HOURS)
    return {name: value for name, value in change.items() if value != values.get(name)}
