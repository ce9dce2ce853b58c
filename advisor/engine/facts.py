"""What is known about a fact before it has a value."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from operator import itemgetter
from typing import Any, Literal

from advisor.common.language import Text

FactValues = dict[str, Any]  # by the names that rules use
# A label is wording for messages and a record is a calculation's working; conditions compare neither.
FactKind = Literal["number", "flag", "choice", "text", "list", "label", "record"]


@dataclass(frozen=True)
class FactSpec:
    """A fact whose value is None is unknown. One that is `constant` always has its `default`.

    A `guide` value is computed and rough, so text gives it few digits.
    """

    kind: FactKind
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


def values_getter(names: Sequence[str]) -> Callable[[FactValues], tuple[Any, ...]]:
    """Reads these facts into a tuple. `itemgetter` is quick, but gives a tuple only for two names or more.

    >>> values_getter(["a"])({"a": 1, "b": 2})
    (1,)
    """
    return itemgetter(*names) if len(names) > 1 else lambda facts: tuple([facts[name] for name in names])
