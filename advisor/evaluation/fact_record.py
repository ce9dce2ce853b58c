"""How Python reads and writes facts: as typed attributes, so that mypy finds a misspelt one.

>>> class Heat(FactRecord):
...     heat_rise_k: float = number("heat.rise_k", "K", "Rise in temperature")
>>> Heat(heat_rise_k=12).by_name
{'heat.rise_k': 12}
"""

import inspect
from collections.abc import Callable, Mapping
from typing import Any, ClassVar, dataclass_transform, get_args

from advisor.common.language import Text
from advisor.engine.facts import FactSpec, FactValues
from advisor.engine.nodes import Calculation


class Fact:
    """An attribute that stands for the fact which rules call `name`. With a `spec`, it also declares that fact."""

    def __init__(self, name: str, spec: FactSpec | None = None) -> None:
        self.name, self.spec = name, spec

    def __set_name__(self, owner: type, attribute: str) -> None:
        self.name = self.name or attribute

    def __get__(self, record: "FactRecord | None", owner: type) -> Any:
        return self if record is None else record.by_name[self.name]

    def __set__(self, record: "FactRecord", value: Any) -> None:
        record.by_name[self.name] = value


@dataclass_transform(kw_only_default=True, eq_default=False)
class FactRecord:
    """Holds the facts that it is given, under the names that rules use."""

    names: ClassVar[dict[str, str]]  # of the facts, by attribute
    specs: ClassVar[dict[str, FactSpec]]

    def __init_subclass__(cls) -> None:
        facts = {attribute: each for attribute, each in vars(cls).items() if isinstance(each, Fact)}
        cls.names = {attribute: each.name for attribute, each in facts.items()}
        cls.specs = {each.name: each.spec for each in facts.values() if each.spec}

    def __init__(self, **values: Any) -> None:
        names = self.names
        self.by_name: FactValues = {names[attribute]: value for attribute, value in values.items()}


def fact(name: str = "") -> Any:
    """One that is declared elsewhere: a field, or a fact of a rule file. Its name is the attribute's unless given."""
    return Fact(name)


def number(name: str, unit: str, about: str, default: float | None = None) -> Any:
    return Fact(name, FactSpec("number", about, unit, default=default))


def guide(name: str, unit: str, about: str) -> Any:
    """A number that is only a guide, so text gives it few digits."""
    return Fact(name, FactSpec("number", about, unit, guide=True))


def flag(name: str, about: str) -> Any:
    return Fact(name, FactSpec("flag", about, default=False))


def choice(name: str, about: str, options: Mapping[str, Text]) -> Any:
    return Fact(name, FactSpec("choice", about, options=options))


def text(name: str, about: str) -> Any:
    return Fact(name, FactSpec("text", about))


def label(name: str, about: str) -> Any:
    return Fact(name, FactSpec("label", about))


def record(name: str, default: Any = None) -> Any:
    """A Python object that one calculation hands to another. Rules cannot read it."""
    return Fact(name, FactSpec("record", default=default))


def calculation(function: Callable[..., FactRecord | None]) -> Calculation:
    """The node for a function whose parameters name their facts as defaults: `rz: float = Facts.rz_um`.

    It sets the facts of the record that it returns, or none if it returns None.
    """
    signature = inspect.signature(function)
    result, *_ = get_args(signature.return_annotation) or [signature.return_annotation]

    def run(*values: Any) -> FactValues:
        found = function(*values)
        return found.by_name if found else {}

    reads = tuple(parameter.default.name for parameter in signature.parameters.values())
    return Calculation(function.__name__, reads, result.specs, run)
