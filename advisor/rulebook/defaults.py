"""Fills empty fields from rules/defaults.yaml, and says which assumptions that makes."""

from collections.abc import Mapping
from typing import Any, NamedTuple

from advisor.common.language import Text
from advisor.engine.conditions import Condition
from advisor.engine.facts import FactSpec, FactValues, Ref
from advisor.engine.parser import condition_of
from advisor.model.application import FIELDS
from advisor.rulebook.placeholders import PLACEHOLDER
from advisor.rulebook.shipped import shipped_rule_data


class Default(NamedTuple):
    field: str
    value: Any
    applies: Condition
    matters: Condition
    say: Text
    what_if: tuple[Any, ...]


def load_defaults(specs: Mapping[str, FactSpec]) -> list[Default]:
    return [
        Default(
            entry["field"],
            _value(entry["field"], entry["value"]),
            condition_of(entry.get("if"), specs),
            condition_of(entry.get("matters"), specs),
            Text.of(entry["say"]),
            tuple(FIELDS[entry["field"]].read(value) for value in entry.get("what_if", ())),
        )
        for entry in shipped_rule_data("defaults")
    ]


def _value(field: str, written: Any) -> Any:
    copied = PLACEHOLDER.fullmatch(str(written))
    return Ref(copied[1]) if copied else FIELDS[field].read(written)


def apply_defaults(defaults: list[Default], facts: FactValues) -> list[Default]:
    """Returns those that were applied and matter to this duty."""
    applied = []
    for default in defaults:
        if facts[default.field] is None and default.applies.holds(facts):
            if isinstance(default.value, Ref):
                default = default._replace(value=facts[default.value.name])
            facts[default.field] = default.value
            applied.append(default)
    return [default for default in applied if default.matters.holds(facts)]
