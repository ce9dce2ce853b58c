"""Which of the given fields make no difference? Each is left out in turn, and the outcome compared."""

from collections.abc import Callable, Hashable, Sequence
from functools import lru_cache, partial
from operator import itemgetter
from typing import Any

from advisor.common.style import Style
from advisor.engine.facts import Facts
from advisor.engine.nodes import Rule
from advisor.engine.situations import Values, values_getter
from advisor.evaluation import effort
from advisor.evaluation.duty import Duty, Rating, Trace
from advisor.evaluation.input_facts import application_facts
from advisor.evaluation.knowledge import Knowledge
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
_shown_figures = itemgetter(
    *("part.designation", "fit.clearance_hot_min_mm", "peak.p_mpa", "shaft.first_n"),
    *("limit.p_mpa", "limit.v_m_s", "limit.pv"),
)


def unused_fields(duty: Duty, same_without: Callable[[str], bool], style: Style) -> list[UnusedField]:
    sizes = SLIDE_FIELDS if duty.values.get("form") == "strip" else ("shaft_diameter_mm",)
    unused = []
    for name, value in duty.values.items():
        # A grade is shown as an assumption.
        may_be = name not in _ALWAYS_USED and name not in sizes and value is not False and not isinstance(value, Graded)
        if _is_replaced_in_every_case(duty, name) or (
            may_be and not _confirms_an_assumption(duty, name) and same_without(name)
        ):
            unused.append(_described(duty.knowledge, name, value, style))
    return unused


def unused_by_part(duty: Duty, evaluation: Rating, style: Style) -> list[UnusedField]:
    with effort.at_most(until=effort.UNTIL_ALL_ENDS):
        return unused_fields(duty, partial(is_alike_without, duty, evaluation), style)
    return []


def is_alike_without(duty: Duty, evaluation: Rating, field: str) -> bool:
    """All but the last test only save its work."""
    knowledge, part = duty.knowledge, evaluation.part
    if is_in_a_text(knowledge, evaluation, field):
        return False
    other = duty.without(field)
    if not evaluation.exclusions and not other.may_work(part.material):
        return False
    return (
        same_outcome(knowledge, [duty.with_material(part.material)], [other.with_material(part.material)])
        and duty.rating(part).trusted_hours == other.rating(part).trusted_hours
        and same_outcome(knowledge, evaluation.faces, other.with_part(part).faces)
    )


def is_in_a_text(knowledge: Knowledge, evaluation: Rating, field: str) -> bool:
    return not _rules_showing(knowledge, field).isdisjoint(evaluation.faces[0].fired)


@lru_cache(512)
def _rules_showing(knowledge: Knowledge, field: str) -> frozenset[Rule]:
    return frozenset(each.rule for each in knowledge.rules.values() if field in each.placeholders)


def same_outcome(knowledge: Knowledge, these: Sequence[Trace], those: Sequence[Trace]) -> bool:
    if [_said(knowledge, each) for each in these] != [_said(knowledge, each) for each in those]:
        return False
    return [_figures(each) for each in these] == [_figures(each) for each in those]


def _figures(trace: Trace) -> Hashable:
    facts = trace.facts
    if facts["part.designation"] is None:
        return None
    life, fit, daily = facts["life.record"], facts["fit.record"], facts["usage.hours_per_day"]
    lives = life and (life.hours, life.low, life.high, daily and daily * facts["days_per_year"])
    return lives, fit and fit.fit, required_life(facts), _shown_figures(facts)


def _said(knowledge: Knowledge, trace: Trace) -> tuple[list[WrittenRule], Values]:
    """The findings and assumptions, and the values in their texts."""
    spoken, values_of = _spoken(knowledge, tuple(trace.fired))
    return spoken, values_of(trace.facts)


@lru_cache(2048)
def _spoken(knowledge: Knowledge, fired: tuple[Rule, ...]) -> tuple[list[WrittenRule], Callable[[Facts], Values]]:
    spoken = [written for rule in fired if (written := knowledge.rules[rule.id]).entry.then]
    return spoken, values_getter([name for each in spoken for name in each.placeholders])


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
