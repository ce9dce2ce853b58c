"""The wizard's questions, and which of their fields apply to the answers so far."""

from collections.abc import Collection, Mapping, Sequence
from functools import lru_cache
from typing import Any, NamedTuple

from advisor.common.language import Lang, Text
from advisor.engine.conditions import Condition
from advisor.engine.parser import parse_condition
from advisor.evaluation.input_facts import application_facts
from advisor.evaluation.knowledge import Knowledge
from advisor.intake.consistency import (
    ALL_LOADS,
    LAYOUT_FIELDS,
    LOAD_FIELDS,
    LUBRICATION_FIELDS,
    MAY_BE_DEMANDED,
    SLIDE_FIELDS,
)
from advisor.intake.motions import MOTION_FIELDS, RATE_FIELDS, TRAVEL_FIELDS
from advisor.model.application import FIELDS
from advisor.model.fields import Number, OneOf, field_label, option_label
from advisor.model.wizard import Preset, QuestionField
from advisor.rulebook.shipped import shipped_rule_data


class WrittenQuestion(NamedTuple):
    id: str
    text: Text
    help: Text
    fields: tuple[str, ...]
    more: tuple[str, ...]
    unless: Mapping[str, Condition]
    presets: Sequence[Mapping[str, Any]]

    def presets_for(self, asked: Collection[str], lang: Lang) -> list[Preset]:
        fitting = (each for each in self.presets if all(name in asked for name in each["answers"]))
        return [Preset(id=each["id"], label=Text(each["label"]).in_(lang), answers=each["answers"]) for each in fitting]


@lru_cache(8)
def steps(knowledge: Knowledge) -> list[WrittenQuestion]:
    return [
        WrittenQuestion(
            entry["id"],
            Text.of(entry["text"]),
            Text.of(entry["help"]),
            (*entry["fields"], *entry.get("more", ())),
            tuple(entry.get("more", ())),
            {name: parse_condition(text, knowledge.specs).condition for name, text in entry.get("unless", {}).items()},
            entry.get("presets", ()),
        )
        for entry in shipped_rule_data("questions")
    ]


def moot_fields(knowledge: Knowledge, values: Mapping[str, Any], skipped: Collection[str]) -> set[str]:
    """Fields that the answers leave no room for, such as a swing angle for a rotating shaft."""
    moot: set[str] = set()
    for table, chosen in ((MOTION_FIELDS, values.get("motion")), (LOAD_FIELDS, values.get("form"))):
        if chosen:
            moot |= {name for names in table.values() for name in names} - set(table[chosen])
    if values.get("form") not in (None, "strip"):
        moot |= set(SLIDE_FIELDS)
    if values.get("motion") == "linear":
        moot.add("axial_load_n")
    if "lubrication" in values or "lubrication" in skipped:
        moot |= {name for name, kinds in LUBRICATION_FIELDS.items() if values.get("lubrication") not in kinds}
    if layout := values.get("layout"):
        moot |= {name for name, layouts in LAYOUT_FIELDS.items() if layout not in layouts}
    if "bush_spacing_mm" in skipped:
        moot.add("load_offset_mm")
    moot.add("load_cases")  # a table is for the form
    if "load_cases" in values:
        moot |= {"motion", *RATE_FIELDS, *TRAVEL_FIELDS, *ALL_LOADS}
    if "medium" in skipped:
        moot.add("medium_percent")
    facts = knowledge.graph.blank_facts() | application_facts(values)
    if "load_kind" in skipped and "load_cycles_per_min" in skipped:
        facts["load_kind"] = "steady"
    return moot | {name for step in steps(knowledge) for name, unless in step.unless.items() if unless.holds(facts)}


def usual_default(knowledge: Knowledge, name: str) -> Any:
    """A field's last default is the one that holds when nothing else is said."""
    return next((each.value for each in reversed(knowledge.defaults) if each.field == name and each.what_if), None)


@lru_cache(512)
def question_field(knowledge: Knowledge, name: str, required: bool, more: bool, lang: Lang) -> QuestionField:
    kind = FIELDS[name]
    labels = (
        {option: option_label(kind.vocabulary, option).in_(lang) for option in kind.options}
        if isinstance(kind, OneOf)
        else {}
    )
    return QuestionField.model_validate(
        {
            "name": name,
            "label": field_label(name).in_(lang),
            "kind": kind.kind,
            "unit": kind.unit or None if isinstance(kind, Number) else None,
            "options": list(labels) or None,
            "option_labels": labels,
            "required": required,
            "optional": name not in MAY_BE_DEMANDED,
            "default": usual_default(knowledge, name),
            "more": more,
        }
    )
