"""Symptoms and causes as rules/diagnosis/ describes them, and the facts of a failure."""

from collections.abc import Iterable
from functools import cache
from typing import Any, NamedTuple, Self

from pydantic import ConfigDict, model_validator

from advisor.catalogue.tables import Entry
from advisor.common.language import Text
from advisor.engine.facts import FactSpec, options
from advisor.model.application import FIELDS
from advisor.model.base import Source
from advisor.model.diagnosis import Report
from advisor.model.inputs import field_kinds
from advisor.reasoning.defaults import shipped_rule_data
from advisor.reasoning.input_facts import field_spec
from advisor.reasoning.schema import Weight

MEASUREMENTS = ("hours_run", "bronze_exposed_percent", "wear_mm")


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

    name: Text
    what: Text
    occurs: Text
    source: Source
    also: list[Source] = []
    signs: dict[str, Weight] = {}
    inferred: dict[str, Weight] = {}
    against: dict[str, Weight] = {}
    check: Text
    now: Text
    design: Text
    change: dict[str, Any] = {}
    more_life: bool = False
    harmless: bool = False

    @model_validator(mode="after")
    def _names_exist(self) -> Self:
        unknown = {
            *self.signs,
            *self.inferred,
            *self.against,
        } - symptom_entries().keys() | self.change.keys() - FIELDS.keys()
        if unknown:
            raise ValueError(f"unknown symptom or field: {', '.join(sorted(unknown))}")
        return self


@cache
def symptom_entries() -> dict[str, SymptomEntry]:
    return {
        name: SymptomEntry(
            group=group,
            name=Text(*entry["name"]),
            look=Text(*entry["look"]),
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
    return {name: CauseEntry.model_validate(entry) for name, entry in shipped_rule_data("diagnosis/causes").items()}


@cache
def weighing() -> dict[str, Any]:
    return dict(shipped_rule_data("diagnosis/weighing"))


def failure_specs(rule_ids: Iterable[str]) -> dict[str, FactSpec]:
    return {name: field_spec(name, field_kinds(Report)[name]) for name in MEASUREMENTS} | {
        "signs": FactSpec("list", "The symptoms that were found", options=options(*symptom_entries())),
        "findings": FactSpec("list", "The rules that fired for the part and its duty", options=options(*rule_ids)),
        "stated": FactSpec("list", "The duty's fields that were given, not assumed", options=options(*FIELDS)),
        "kind": FactSpec(
            "choice", "The kind of bush, where its material is not known", options=options("dry", "greased")
        ),
        "trouble_seen": FactSpec("flag", "A symptom was found that running-in does not explain"),
        "damage_seen": FactSpec("flag", "A symptom was found that takes the part out of service"),
    }
