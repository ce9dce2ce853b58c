"""The two things that a decision graph runs: rules and calculations."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from typing import Any

from advisor.engine.conditions import Condition
from advisor.engine.facts import FactSpec, FactValues


@dataclass(frozen=True, eq=False)
class Rule:
    """Fires when its condition is true. Of several rules that set one fact, the highest priority wins."""

    id: str
    condition: Condition
    reads: tuple[str, ...]  # what decides whether it fires and what it sets
    shows: tuple[str, ...] = ()  # what only its wording needs
    sets: Mapping[str, Any] = field(default_factory=dict)  # a value, or a Ref to another fact
    priority: int = 0
    place: str = ""

    @property
    def named(self) -> tuple[str, ...]:
        return self.reads + self.shows


@dataclass(frozen=True, eq=False)
class Calculation:
    """A pure function. `run` takes the values of `reads`, in order. What it does not return stays unknown."""

    id: str
    reads: tuple[str, ...]
    sets: Mapping[str, FactSpec]
    run: Callable[..., FactValues]
