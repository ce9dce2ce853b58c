"""Which of the given fields make no difference? Each is left out in turn, and the outcome compared."""

from collections.abc import Callable, Sequence
from functools import partial
from typing import Any

from advisor.common.style import Style
from advisor.evaluation import effort
from advisor.evaluation.duty import Duty
from advisor.evaluation.facts import Facts
from advisor.evaluation.input_facts import application_facts
from advisor.evaluation.knowledge import Knowledge
from advisor.evaluation.rating import Rating, Trace
from advisor.explanation.lives import required_life
from advisor.explanation.wording import fact_text
from advisor.intake.consistency import LOAD_FIELDS, SLIDE_FIELDS
from advisor.intake.load_cases import EXTREMES
from advisor.intake.motions import MOTION_FIELDS
from advisor.model.fields import field_label
from advisor.model.grades import Graded
from advisor.model.results import UnusedField
from advisor.rulebook.rules import WrittenRule

# No answer can be worked out without these.
_ALWAYS_USED = {
    *("form", "motion", "temperature_c", "sliding_speed_m_s", "load_cases"),
    *(name for table in (LOAD_FIELDS, MOTION_FIELDS) for names in table.values() for name in names),
}


def unused_fields(duty: Duty, same_without: Callable[[str], bool], style: Style) -> list[UnusedField]:
    sizes = SLIDE_FIELDS if duty.values.get("form") == "strip" else ("shaft_diameter_mm",)
    unused = []
    for name, value in duty.values.items():
        # A grade is shown as an assumption.
        may_be = name not in _ALWAYS_USED and name not in sizes and value is not False and not isinstance(value, Graded)
        may_be = may_be and not (name == "shaft_grade" and isinstance(duty.values.get("shaft_material"), Graded))
        if _is_replaced_in_every_case(duty, name) or (
            may_be and not _confirms_an_assumption(duty, name) and same_without(name)
        ):
            unused.append(_described(duty.knowledge, name, value, style))
    return unused


def unused_by_part(duty: Duty, rating: Rating, style: Style) -> list[UnusedField]:
    with effort.at_most(until=effort.UNTIL_ALL_ENDS):
        return unused_fields(duty, partial(is_alike_without, duty, rating), style)
    return []


def is_alike_without(duty: Duty, rating: Rating, field: str) -> bool:
    """The last test decides. Those before it are quicker, and fail only where it would."""
    knowledge, part = duty.knowledge, rating.part
    if is_in_a_text(knowledge, rating, field):
        return False
    other = duty.without(field)
    return (
        same_outcome(knowledge, [duty.with_material(part.material)], [other.with_material(part.material)])
        and rating.trusted_hours == other.estimate(part).trusted_hours
        and same_outcome(knowledge, rating.faces, other.rating(part).faces)
    )


def is_in_a_text(knowledge: Knowledge, rating: Rating, field: str) -> bool:
    return any(field in knowledge.rules[rule.id].placeholders for rule in rating.faces[0].fired)


def same_outcome(knowledge: Knowledge, these: Sequence[Trace], those: Sequence[Trace]) -> bool:
    if [_said(knowledge, each) for each in these] != [_said(knowledge, each) for each in those]:
        return False
    return [_figures(each.facts) for each in these] == [_figures(each.facts) for each in those]


def _said(knowledge: Knowledge, trace: Trace) -> tuple[list[WrittenRule], list[Any]]:
    """The findings and assumptions, and the values in their texts."""
    spoken = [written for rule in trace.fired if (written := knowledge.rules[rule.id]).entry.then]
    return spoken, [trace.facts.by_name[name] for each in spoken for name in each.placeholders]


def _figures(facts: Facts) -> list[object]:
    """Those that an assessment shows."""
    if facts.part_designation is None:
        return []
    life, fit, daily = facts.life_record, facts.fit_record, facts.usage_hours_per_day
    return [
        facts.part_designation,
        life and (life.hours, life.low, life.high, daily and daily * facts.days_per_year),
        required_life(facts),
        fit and fit.fit,
        *(facts.fit_clearance_hot_min_mm, facts.fit_clearance_cold_min_mm, facts.fit_drawing_shaft),
        *(facts.peak_p_mpa, facts.shaft_first_n, facts.life_at_most_hours, facts.life_borrowed_hours),
        *(facts.joint_needed_yield_mpa, facts.joint_deflection_mm, facts.joint_jamming),
        facts.joint_tilt_mm if facts.face == "radial" else None,
        facts.joint_needed_yield_mpa and (facts.shaft_weakest_mpa, facts.bush_spacing_mm),
        *(facts.limit_p_mpa, facts.limit_v_m_s, facts.limit_pv),
    ]


def _is_replaced_in_every_case(duty: Duty, name: str) -> bool:
    cases = duty.values.get("load_cases", ())
    return bool(cases) and name not in ("motion", *EXTREMES) and all(name in case for case in cases)


def _confirms_an_assumption(duty: Duty, name: str) -> bool:
    if name not in duty.knowledge.fields_with_defaults:
        return False
    return any(each.field == name and each.value == duty.values[name] for each in duty.without(name).assumed)


def _described(knowledge: Knowledge, name: str, value: Any, style: Style) -> UnusedField:
    shown = fact_text(application_facts({name: value})[name], knowledge.specs[name], style)
    return UnusedField(field=name, value=value, text=f"{field_label(name).in_(style.lang)}: {shown}")
