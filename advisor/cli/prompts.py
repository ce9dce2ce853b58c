"""Asking in the terminal."""

import sys
from collections.abc import Mapping
from typing import Any

from advisor.present.text_block import Block


class Back(Exception):
    """The user typed <."""


def read_line(prompt: str) -> str:
    print(prompt, end="", file=sys.stderr, flush=True)
    if (line := input().strip()) == "<":
        raise Back
    return line


def tell(text: str) -> None:
    print(text, file=sys.stderr)


def list_choices(title: str, labels: Mapping[Any, str]) -> None:
    block = Block()
    block.line(title, "  ")
    block.line(", ".join(f"{key} {label}".replace(" ", "\u00a0") for key, label in labels.items()), "    ")
    tell(str(block))
