"""A result in the terms in which its duty was stated: cycles and years, load cases, two bushes, sets and reserves."""

import math
from collections.abc import Mapping
from typing import Any, NamedTuple

from advisor.common.rounding import is_computed, significant
from advisor.common.style import Style
from advisor.common.units import settled
from advisor.explanation.life_words import life_in_their_terms
from advisor.model.application import CASE_FIELDS
from advisor.model.capacity import Capacity, Reserve
from advisor.model.fields import Number, field_label, option_label
from advisor.model.results import Assessment, BushAndWasher, Finding, LoadCase, TwoBushes
from advisor.present.phrases import Rows, life_text, trusted_hours

_LOADS = {"radial_load_n": "radial", "axial_load_n": "axial", "normal_load_n": None}


def stated_rows(assessment: Assessment, style: Style) -> Rows:
    rows = []
    if terms := life_in_their_terms(assessment.life, style):
        rows.append((style.say("show.that_is"), terms))
    if (required := assessment.required_life) and (required.cycles or required.years):
        cycles = required.cycles
        if cycles and is_computed(cycles):
            cycles = significant(cycles, 3)
        figures = ((required.years, "years"), (cycles, "cycles"), (required.hours, "h"))
        rows.append(
            (
                style.say("show.required_row"),
                " = ".join(style.quantity(value, unit) for value, unit in figures if value),
            )
        )
    if two := assessment.two_bushes:
        case = f"{style.say('advice.case', numbers=two.case)}: " if two.case else ""
        rows.append((style.say("show.two_bushes"), case + reactions_text(two, style)))
    return rows


def reactions_text(two: TwoBushes, style: Style) -> str:
    forces = {name: style.quantity(abs(getattr(two, name)), "N") for name in ("first_n", "second_n")}
    if two.first_n == two.second_n:
        return style.say("show.equal_reactions", force=forces["first_n"])
    key = "first_reversed" if two.first_n < 0 else "second_reversed" if two.second_n < 0 else "reactions"
    return style.say(f"show.{key}", **forces)


class CaseRow(NamedTuple):
    number: int
    share: str
    duty: str
    strain: str
    life: str
    damage: str
    damage_percent: float
    is_over: bool


def case_rows(assessment: Assessment, style: Style) -> list[CaseRow]:
    return [_case_row(case, assessment, style) for case in assessment.cases]


def _case_row(case: LoadCase, assessment: Assessment, style: Style) -> CaseRow:
    limits = [each for each in case.limits if each.name != "p_peak"]
    nearest, damage = max(limits, key=lambda limit: limit.utilisation), case.damage_percent
    differing = [name for name in case.duty if any(each.duty.get(name) != case.duty[name] for each in assessment.cases)]
    return CaseRow(
        number=case.number,
        share=style.quantity(case.share_percent, "%"),
        duty=load_case_text(case.duty, style, differing),
        strain=style.say("show.share_of_limit", name=nearest.name, share=f"{100 * nearest.utilisation:.0f}"),
        life=style.say("show.no_wear") if case.at_rest else life_text(case.life, style, with_range=False),
        damage="–" if damage is None else f"{damage:.0f} %" if damage >= 1 or not damage else "< 1 %",
        damage_percent=damage or 0,
        is_over=nearest.utilisation > 1,
    )


def load_case_text(case: Mapping[str, Any], style: Style, also: list[str]) -> str:
    """A load case in words: its loads, its motion and the fields named in `also`."""
    loads = [name for name in _LOADS if case.get(name)]
    names_faces = len(loads) > 1 or ("axial_load_n" in also and "radial_load_n" in also)
    said = [
        style.quantity(case[name], "N") + (f" {face}" if (face := _LOADS[name]) and names_faces else "")
        for name in loads
    ] or [style.say("show.no_load")]
    figures = ["speed_rpm", "swing_deg", "stroke_mm", "cycles_per_min", "sliding_speed_m_s"]
    if case.get("motion") == "static":
        said.append(option_label("motion", "static").in_(style.lang))
    said += [_value_text(name, case[name], style) for name in figures if case.get(name)]
    for name in (name for name in also if name not in (*_LOADS, *figures, "motion")):
        shown = _value_text(name, case[name], style)
        said.append(shown if name == "temperature_c" else f"{field_label(name).in_(style.lang)}: {shown}")
    return ", ".join(said)


def _value_text(name: str, value: Any, style: Style) -> str:
    if isinstance(kind := CASE_FIELDS[name], Number):
        return style.quantity(value, kind.unit)
    if isinstance(value, bool):
        return style.say("advice.yes" if value else "advice.no")
    return option_label(name, value).in_(style.lang)


def set_name(both: BushAndWasher, style: Style) -> str:
    return style.say("advice.set", bush=both.bush.part.designation, washer=both.washer.part.designation)


def set_life(both: BushAndWasher, style: Style) -> str:
    """The shorter life of bush and washer; not known if either has no figure."""
    lives = [each.life for each in (both.bush, both.washer)]
    return life_text(
        min(lives, key=lambda life: trusted_hours(life, life.hours) if life else 0), style, with_range=False
    )


def set_cautions(both: BushAndWasher) -> list[Finding]:
    return list({each.text: each for part in (both.bush, both.washer) for each in part.findings_of("caution")}.values())


class ReserveRow(NamedTuple):
    name: str
    now: str
    greatest: str
    has_value: bool
    set_by: Finding | None
    caution: Finding | None


def reserve_rows(capacity: Capacity, style: Style) -> list[ReserveRow]:
    figures: list[tuple[Reserve, float | None, str]] = [
        ("max_load_n", capacity.load_n, "N"),
        ("max_speed_m_s", capacity.speed_m_s, "m/s"),
        ("max_temperature_c", capacity.temperature_c, "°C"),
    ]
    return [
        ReserveRow(
            name=style.say(f"show.{name}"),
            now=style.quantity(now, unit),
            greatest=_greatest(getattr(capacity, name), now, unit, style),
            has_value=getattr(capacity, name) is not None,
            set_by=capacity.set_by.get(name),
            caution=capacity.cautions.get(name),
        )
        for name, now, unit in figures
        if now is not None
    ]


def _greatest(value: float | None, now: float, unit: str, style: Style) -> str:
    if value is None:
        return style.say("show.no_value_helps")
    if unit == "°C":
        degrees = math.floor(settled(style.converted(value, unit).value))
        return f"{degrees} {style.unit(unit)}"
    shown, ratio = style.greatest(value, unit, now), style.guide(value / now, "", 1, down=True)
    return style.say("show.times", value=shown, ratio=ratio)
