"""Symptoms and causes as rules/diagnosis/ describes them, and the facts of a failure."""

from functools import cache
from typing import Annotated, Any, NamedTuple, Self

from pydantic import BeforeValidator, ConfigDict, model_validator

from advisor.catalogue.tables import Entry
from advisor.common.language import Text
from advisor.model.application import FIELDS
from advisor.model.base import Source
from advisor.rulebook.material_lists import material_lists
from advisor.rulebook.schema import Weight
from advisor.rulebook.shipped import shipped_rule_data, shipped_settings

MEASUREMENTS = ("hours_run", "bronze_exposed_percent", "wear_mm")
WrittenText = Annotated[Text, BeforeValidator(Text.of)]


class SymptomEntry(NamedTuple):
    group: str
    name: Text
    look: Text
    damage: bool
    benign: bool
    implies: tuple[str, ...]
    answered_by: tuple[str, ...]

    @property
    def is_circumstance(self) -> bool:
        return self.group == "history"

    @property
    def is_trouble(self) -> bool:
        return not self.is_circumstance and not self.benign


class CauseEntry(Entry):
    model_config = ConfigDict(defer_build=True)

    name: WrittenText
    what: WrittenText
    occurs: WrittenText
    source: Source
    also: list[Source] = []
    signs: dict[str, Weight] = {}
    inferred: dict[str, Weight] = {}
    against: dict[str, Weight] = {}
    check: WrittenText
    now: WrittenText
    design: WrittenText
    change: dict[str, Any] = {}
    materials_from: str | None = None
    more_life: bool = False
    harmless: bool = False

    @model_validator(mode="after")
    def _names_exist(self) -> Self:
        unknown = {
            *self.signs,
            *self.inferred,
            *self.against,
        } - symptom_entries().keys() | self.change.keys() - FIELDS.keys()
        if self.materials_from and self.materials_from not in material_lists():
            unknown.add(self.materials_from)
        if unknown:
            raise ValueError(f"unknown symptom, field or list: {', '.join(sorted(unknown))}")
        return self


@cache
def symptom_entries() -> dict[str, SymptomEntry]:
    return {
        name: SymptomEntry(
            group=group,
            name=Text(entry["name"], context="symptom"),
            look=Text.of(entry["look"]),
            damage=entry.get("damage", False),
            benign=entry.get("benign", False),
            implies=tuple(entry.get("implies", ())),
            answered_by=tuple(entry.get("answered_by", ())),
        )
        for group, entries in shipped_rule_data("diagnosis/symptoms").items()
        for name, entry in entries.items()
    }


@cache
def cause_entries() -> dict[str, CauseEntry]:
    return shipped_settings("diagnosis/causes", dict[str, CauseEntry])
