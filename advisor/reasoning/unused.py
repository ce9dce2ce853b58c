"""Which of the given fields make no difference? Each is left out in turn, and the outcome compared."""

from collections.abc import Callable, Hashable, Sequence
from typing import Any

from advisor.common.style import Style
from advisor.intake.consistency import LOAD_FIELDS, MOTION_FIELDS, SLIDE_FIELDS
from advisor.model.fields import field_label
from advisor.model.grades import Graded
from advisor.model.results import UnusedField
from advisor.reasoning.evaluation import Duty, Evaluation, Trace
from advisor.reasoning.input_facts import application_facts
from advisor.reasoning.knowledge import Knowledge
from advisor.reasoning.wording import fact_text

# No answer can be worked out without these.
_ALWAYS_USED = {
    *("form", "motion", "temperature_c"),
    *(name for table in (LOAD_FIELDS, MOTION_FIELDS) for names in table.values() for name in names),
}


def unused_fields(duty: Duty, same_without: Callable[[str], bool], style: Style) -> list[UnusedField]:
    sizes = SLIDE_FIELDS if duty.values.get("form") == "strip" else ("shaft_diameter_mm",)
    return [
        _described(duty.knowledge, name, value, style)
        for name, value in duty.values.items()
        if name not in _ALWAYS_USED
        and name not in sizes
        and value is not False
        and not isinstance(value, Graded)  # it is shown as an assumption
        and not _confirms_an_assumption(duty, name)
        and same_without(name)
    ]


def unused_by_part(duty: Duty, evaluation: Evaluation, style: Style) -> list[UnusedField]:
    knowledge, part = duty.knowledge, evaluation.part

    def same_without(field: str) -> bool:
        # All but the last test only save its work.
        if any(field in knowledge.rules[rule.id].placeholders for rule in evaluation.faces[0].fired):
            return False
        other = duty.without(field)
        return (
            same_outcome(knowledge, [duty.with_material(part.material)], [other.with_material(part.material)])
            and duty.rating(part).trusted_hours == other.rating(part).trusted_hours
            and same_outcome(knowledge, evaluation.faces, other.with_part(part).faces)
        )

    return unused_fields(duty, same_without, style)


def same_outcome(knowledge: Knowledge, these: Sequence[Trace], those: Sequence[Trace]) -> bool:
    if [_figures(each) for each in these] != [_figures(each) for each in those]:
        return False
    return [_said(knowledge, each) for each in these] == [_said(knowledge, each) for each in those]


def _figures(trace: Trace) -> Hashable:
    facts = trace.facts
    life, fit = facts["life.record"], facts["fit.record"]
    lives = life and (life.hours, life.low, life.high)
    return facts["part.designation"], lives, fit and fit.fit, facts["fit.clearance_hot_min_mm"]


def _said(knowledge: Knowledge, trace: Trace) -> list[Any]:
    """The findings and assumptions, each with the values in its text."""
    written = (knowledge.rules[rule.id] for rule in trace.fired)
    return [(each, [trace.facts[name] for name in each.placeholders]) for each in written if each.entry.then]


def _confirms_an_assumption(duty: Duty, name: str) -> bool:
    if name not in duty.knowledge.fields_with_defaults:
        return False
    return any(each.field == name and each.value == duty.values[name] for each in duty.without(name).assumed)


def _described(knowledge: Knowledge, name: str, value: Any, style: Style) -> UnusedField:
    shown = fact_text(application_facts({name: value})[name], knowledge.specs[name], style)
    return UnusedField(field=name, value=value, text=f"{field_label(name).in_(style.lang)}: {shown}")
