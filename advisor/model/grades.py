"""Reads a grade such as C45 or 1.4301 as one of our materials."""

import re
from functools import cache
from importlib.resources import files
from typing import Any, Self

from advisor.common.spelling import folded
from advisor.common.yaml_data import load_shipped


class Graded(str):
    """An option that was read from a grade. It keeps what was typed, so that the reading can be shown."""

    typed: str

    def __new__(cls, option: str, typed: str = "") -> Self:
        graded = super().__new__(cls, option)
        graded.typed = typed
        return graded


def option_for_grade(text: str, used_as: str) -> str | None:
    """`used_as` is shaft or housing."""
    return next((row[used_as] for row in _table()["grades"] if is_grade(text, "|".join(row["patterns"]))), None)


def grade_in(text: str) -> tuple[str, str] | None:
    """The words of a shaft's description that name a grade, and the material that it counts as.

    >>> grade_in("42CrMo4 hard chromed")
    ('42CrMo4', 'alloy_steel')
    """
    words = text.split()
    runs = (" ".join(words[at : at + size]) for size in range(len(words), 0, -1) for at in {0, len(words) - size})
    return next(((run, option) for run in runs if (option := option_for_grade(run, "shaft"))), None)


def is_softened(text: str) -> bool:
    """
    >>> is_softened("42CrMo4+A"), is_softened("42CrMo4+QT")
    (True, False)
    """
    return bool(re.search(_table()["softened"], text, re.IGNORECASE))


def is_grade(text: str, pattern: str) -> bool:
    return bool(_with_affixes(pattern).fullmatch(folded(text)))


@cache
def _table() -> dict[str, Any]:
    return dict(load_shipped(files("advisor.knowledge") / "grades.yaml"))


@cache
def _with_affixes(pattern: str) -> re.Pattern[str]:
    return re.compile(f"({_table()['before']}){{0,2}}({pattern})({_table()['after']}){{0,2}}")
