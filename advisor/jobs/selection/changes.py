"""Changes to a duty, which may reach into its load cases."""

from collections.abc import Callable, Collection, Mapping
from typing import Any, NamedTuple

from advisor.evaluation.duty import Duty

Change = dict[str, Any]


class Trial(NamedTuple):
    """A change, and the duty after it, which keeps what has been worked out for it."""

    change: Change
    duty: Duty

    @classmethod
    def of(cls, duty: Duty, change: Change) -> "Trial":
        return cls(change, changed(duty, change))


def values_after(duty: Duty, change: Mapping[str, Any]) -> dict[str, Any]:
    return {name: value for name, value in {**duty.values, **change}.items() if value is not None}


def changed(duty: Duty, change: Mapping[str, Any]) -> Duty:
    return Duty(duty.knowledge, values_after(duty, change), duty)


def figures(values: Mapping[str, Any], names: Collection[str]) -> list[float]:
    """Every value of these fields, in the duty and in its load cases."""
    return [each[name] for each in (values, *values.get("load_cases", ())) for name in names if name in each]


def mapped(values: Mapping[str, Any], names: Collection[str], to: Callable[[float], float]) -> Change:
    """The change that puts each of those values through `to`."""
    change: Change = {name: to(values[name]) for name in names if name in values}
    if any(name in case for case in values.get("load_cases", ()) for name in names):
        change["load_cases"] = [case | mapped(case, names, to) for case in values["load_cases"]]
    return change
