"""What is known about a fact before it has a value."""

import sys
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any, Literal

from advisor.common.language import Text

Facts = dict[str, Any]
# A label is wording for messages and a record is a calculation's working; conditions compare neither.
Kind = Literal["number", "flag", "choice", "text", "list", "label", "record"]


@dataclass(frozen=True)
class FactSpec:
    """A fact whose value is None is unknown. One that is `constant` always has its `default`.

    A `guide` value is computed and rough, so text gives it few digits.
    """

    kind: Kind
    about: str = ""
    unit: str = ""
    options: Mapping[str, Text] = field(default_factory=dict)
    default: Any = None
    constant: bool = False
    guide: bool = False


@dataclass(frozen=True, slots=True)
class Ref:
    """The value of another fact."""

    name: str


def options(*names: str) -> dict[str, Text]:
    return {name: Text.verbatim(name) for name in names}


def interned(facts: Mapping[str, Any]) -> Facts:
    """A dict finds a key sooner if it is the very same string. Python sees to that only for names without a dot."""
    return {sys.intern(name): value for name, value in facts.items()}
