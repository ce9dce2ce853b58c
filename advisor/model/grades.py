"""Reads a grade such as C45 or 1.4301 as one of our materials."""

import re
from functools import cache
from importlib.resources import files
from typing import Self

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
    return next((options[used_as] for pattern, options in _grades() if pattern.fullmatch(folded(text))), None)


@cache
def _grades() -> list[tuple[re.Pattern[str], dict[str, str]]]:
    table = load_shipped(files("advisor.knowledge") / "grades.yaml")
    return [
        (re.compile(f"({table['before']}){{0,2}}({'|'.join(row['patterns'])})({table['after']}){{0,2}}"), row)
        for row in table["grades"]
    ]
