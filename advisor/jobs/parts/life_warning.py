"""Warns where a part of the same size is rated far lower, which its limits alone do not show."""

from functools import cache, lru_cache
from typing import Any

from advisor.common.style import Style
from advisor.evaluation.duty import Duty
from advisor.evaluation.knowledge import Knowledge
from advisor.evaluation.rating import Rating
from advisor.explanation.life_words import life_of
from advisor.explanation.wording import fact_text
from advisor.intake.consistency import LOAD_FIELDS
from advisor.model.fields import field_label
from advisor.model.part import Part
from advisor.rulebook.shipped import shipped_rule_data


@lru_cache(1024)
def much_shorter_life(knowledge: Knowledge, own: Part, other: Part, style: Style) -> str | None:
    if own.inner_diameter_mm is None or own.serves_as != other.serves_as:
        return None
    duty = _ordinary_duty(own.inner_diameter_mm, own.serves_as)
    before, after = (_run(knowledge, part, duty) for part in (own, other))
    hours, other_hours = before.governing.life_trusted_hours, after.governing.life_hours
    if not hours or after.life_at_least or other_hours != after.governing.life_trusted_hours:
        return None
    if other_hours and other_hours * _settings()["far_lower_ratio"] > hours:
        return None
    if not other_hours and not after.exclusions:  # it has no figure, which says nothing of its life
        return None
    terms = ", ".join(
        f"{field_label(name).in_(style.lang)} {fact_text(value, knowledge.specs[name], style)}"
        for name, value in duty.items()
    )
    life = life_of(after, style) if other_hours else style.say("parts.overloaded")
    return style.say("parts.far_lower", life=life, own=own.designation, own_life=life_of(before, style), duty=terms)


@cache
def _settings() -> dict[str, float]:
    return dict(shipped_rule_data("equivalents"))


def _ordinary_duty(bore: float, form: str) -> dict[str, float]:
    settings = _settings()
    duty = {name: settings[f"{name.removesuffix('_n')}_per_bore_squared_mpa"] * bore**2 for name in LOAD_FIELDS[form]}
    duty["speed_rpm"] = settings["speed_times_bore_mm_per_min"] / bore
    return {name: float(f"{value:.2g}") for name, value in duty.items()}


def _run(knowledge: Knowledge, part: Part, duty: dict[str, Any]) -> Rating:
    lubrication = "grease_regular" if part.material_class == "greased" else "dry"
    values = duty | {"form": part.serves_as, "motion": "rotating", "lubrication": lubrication}
    return Duty(knowledge, values).rating(part)
