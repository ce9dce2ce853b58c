"""Fills empty fields from rules/defaults.yaml, and says which assumptions that makes."""

from collections.abc import Mapping
from typing import Any, NamedTuple

from advisor.common.language import Text
from advisor.engine.conditions import Condition, truth
from advisor.engine.facts import Facts, FactSpec, Ref
from advisor.engine.parser import parse_condition
from advisor.engine.predicates import Predicate, predicate
from advisor.model.application import FIELDS
from advisor.rulebook.placeholders import PLACEHOLDER
from advisor.rulebook.shipped import shipped_rule_data


class Default(NamedTuple):
    field: str
    value: Any
    applies: Predicate
    matters: Predicate
    say: Text
    what_if: tuple[Any, ...]


def optional_condition(text: str | None, specs: Mapping[str, FactSpec]) -> Condition | None:
    return parse_condition(text, specs).condition if text else None


def holds(condition: Condition | None, facts: Facts) -> bool:
    return condition is None or bool(truth(condition, facts))


def load_defaults(specs: Mapping[str, FactSpec]) -> list[Default]:
    return [
        Default(
            entry["field"],
            _value(entry["field"], entry["value"]),
            predicate_of(entry.get("if"), specs),
            predicate_of(entry.get("matters"), specs),
            Text.of(entry["say"]),
            tuple(FIELDS[entry["field"]].read(value) for value in entry.get("what_if", ())),
        )
        for entry in shipped_rule_data("defaults")
    ]


def predicate_of(text: str | None, specs: Mapping[str, FactSpec]) -> Predicate:
    """No condition always holds."""
    return predicate(condition) if (condition := optional_condition(text, specs)) else lambda _: True


def _value(field: str, written: Any) -> Any:
    copied = PLACEHOLDER.fullmatch(str(written))
    return Ref(copied[1]) if copied else FIELDS[field].read(written)


def apply_defaults(defaults: list[Default], facts: Facts) -> list[Default]:
    """Returns those that were applied and matter to this duty."""
    applied = []
    for default in defaults:
        if facts[default.field] is None and default.applies(facts):
            if isinstance(default.value, Ref):
                default = default._replace(value=facts[default.value.name])
            facts[default.field] = default.value
            applied.append(default)
    return [default for default in applied if default.matters(facts)]
