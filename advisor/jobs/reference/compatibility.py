"""How does every material get on with a medium, a grease or a shaft material? No duty is needed."""

from collections.abc import Mapping
from contextlib import suppress
from typing import Any

from advisor.catalogue.media import names_of
from advisor.common.errors import InputError, Problem
from advisor.common.language import Lang
from advisor.common.spelling import closest
from advisor.common.style import Units
from advisor.evaluation.duty import Duty
from advisor.evaluation.knowledge import Knowledge, Packs, load_knowledge
from advisor.explanation.findings import default_assumptions, findings, rule_assumptions
from advisor.intake.consistency import contradictions
from advisor.intake.notation import as_meant
from advisor.intake.values import read_values
from advisor.jobs.options import style_of
from advisor.model.application import COMPATIBILITY_FIELDS, COMPATIBILITY_SUBJECTS
from advisor.model.fields import is_blank
from advisor.model.lookup import Compatibility, CompatibilityClass, MaterialCompatibility
from advisor.model.results import Finding

# The rules that answer each subject, by the start of their ids.
_RULES_ON = {
    "medium": (
        "media.",
        "ph.",
        "corrosion.",
        "lead.food",
        "lead.may-meet-food",
        "lead.not-stated",
        "fit.swells",
        "limits.too-hot",
    ),
    "grease": ("grease.",),
    "shaft": ("surface.",),
}
# A rule whose id starts with its maker's goes by its topic.
_SUBJECT_OF_TOPIC = {"media": "media.", "lubrication": "grease.", "surface": "surface."}


def compatibility(
    query: Mapping[str, Any] | str | None = None,
    /,
    *,
    lang: Lang = "en",
    units: Units = "metric",
    rules: Packs = None,
    **fields: Any,
) -> Compatibility:
    """Ask with Application fields, as a mapping or as keywords: `compatibility(medium="seawater")`."""
    style, knowledge = style_of(lang, units), load_knowledge(rules)
    typed = {**({"medium": query} if isinstance(query, str) else query or {}), **fields}
    values, faults = read_values(_in_its_own_field(knowledge, as_meant(typed, style)), COMPATIBILITY_FIELDS)
    if faults := faults + contradictions(values):
        raise InputError(faults)
    asked = {
        name for name, value in values.items() if value is not False and (name != "lubrication" or "grease" in value)
    }
    about = tuple(
        start for subject, names in COMPATIBILITY_SUBJECTS.items() if asked & set(names) for start in _RULES_ON[subject]
    )
    if not about:
        raise InputError.of("medium", "input.nothing_to_compare")
    # A grease is judged at its best: renewed regularly, unless the question says otherwise.
    duty = Duty(
        knowledge, {"motion": "rotating", **({"lubrication": "grease_regular"} if "grease." in about else {}), **values}
    )
    traces = {
        name: duty.with_material(name) for name, material in knowledge.catalogue.materials.items() if material.rated
    }
    rows = []
    for material, trace in traces.items():
        relevant = [
            finding
            for finding in findings(knowledge, trace, style)
            if _is_about(knowledge, finding, about)
            or (knowledge.rules[finding.rule].pack and _reads_any(finding, asked))
        ]
        rows.append(MaterialCompatibility(material=material, rating=_rating(relevant), findings=relevant))
    listed = duty.trace.facts.medium_id
    names = [name for medium in knowledge.catalogue.media.by_id.values() for name in names_of(medium)]
    return Compatibility(
        query=values,
        medium=listed,
        suggestion=closest(values["medium"], names) if "medium" in values and not listed else None,
        materials=rows,
        assumptions=[
            each
            for each in default_assumptions(duty, style)
            if each.field in values or (each.field == "temperature_c" and "media." in about)
        ]
        + rule_assumptions(knowledge, traces.values(), style),
        switched_off=knowledge.switched_off,
        knowledge_version=knowledge.version,
    )


def _in_its_own_field(knowledge: Knowledge, typed: dict[str, Any]) -> dict[str, Any]:
    """A lone word such as “bronze” or “MoS2” arrives as the medium, though it names a shaft or a grease."""
    word = typed.get("medium")
    if isinstance(word, str) and not is_blank(word) and not knowledge.catalogue.media.find(word):
        for name in ("shaft_material", "grease_additives", "grease_thickener"):
            with suppress(Problem):
                if is_blank(typed.get(name)) and COMPATIBILITY_FIELDS[name].read(word):
                    return typed | {"medium": None, name: word}
    return typed


def _is_about(knowledge: Knowledge, finding: Finding, about: tuple[str, ...]) -> bool:
    if finding.rule.partition(".")[0] in knowledge.catalogue.makers:
        return _SUBJECT_OF_TOPIC.get(finding.topic) in about
    return finding.rule.startswith(about)


def _reads_any(finding: Finding, fields: set[str]) -> bool:
    return any(name.partition(".")[0] in fields for name in finding.facts)


def _rating(found: list[Finding]) -> CompatibilityClass:
    if any(finding.severity == "exclude" for finding in found):
        return "not_compatible"
    cautions = [finding for finding in found if finding.severity == "caution"]
    if cautions:
        return "not_known" if any(finding.not_known for finding in cautions) else "conditional"
    return "acceptable" if any(finding.rule == "media.acceptable" for finding in found) else "compatible"
