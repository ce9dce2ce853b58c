"""Errors that a user can mend."""

from collections.abc import Iterable
from typing import Any, NamedTuple

from advisor.common.language import message
from advisor.common.naming import Named, Naming, by_name, with_names
from advisor.common.style import Style


class Problem(ValueError):
    """What is wrong with one value, as a message key and its blanks; worded once the language is known."""

    def __init__(self, key: str, /, **values: Any) -> None:
        super().__init__(key)
        self.key, self.values = key, values

    def worded(self, style: Style, naming: Naming = by_name) -> str:
        def shown(value: Any) -> str:
            if isinstance(value, list):
                return ", ".join(map(shown, value))
            return naming(value) if isinstance(value, Named) else style.show(value)

        template = with_names(message(self.key).in_(style.lang), naming)
        return template.format(**{name: shown(value) for name, value in self.values.items()})

    def __str__(self) -> str:
        return self.worded(Style())


class Fault(NamedTuple):
    field: str
    problem: Problem


class InputError(ValueError):
    """Every fault of one input, each with its field and the mend."""

    def __init__(self, faults: Iterable[Fault]) -> None:
        self.faults = list(faults)
        super().__init__(self.faults)

    @classmethod
    def of(cls, field: str, key: str, /, **values: Any) -> "InputError":
        return cls([Fault(field, Problem(key, **values))])

    def worded(self, style: Style, naming: Naming = by_name) -> list[dict[str, str]]:
        return [{"field": field, "message": problem.worded(style, naming)} for field, problem in self.faults]

    @property
    def errors(self) -> list[dict[str, str]]:
        return self.worded(Style())

    def __str__(self) -> str:
        return "\n".join(f"{field}: {problem}" for field, problem in self.faults)


class KnowledgeError(ValueError):
    """Rules or tables that cannot be used; each problem starts with its file and line."""

    def __init__(self, problems: Iterable[str]) -> None:
        self.problems = list(problems)
        super().__init__(self.problems)

    def __str__(self) -> str:
        return "\n".join(self.problems)


def excerpt(value: object, length: int = 60) -> str:
    """A user's value, short and printable enough to quote in a message."""
    try:
        text = str(value)
    except ValueError:  # an integer too long to print
        text = "…"
    shown = "".join(character if character.isprintable() else " " for character in text[:length])
    return shown + "…" * (len(text) > length)
