"""Asking in the terminal."""

import sys
from collections.abc import Mapping
from typing import Any

from advisor.present.text_block import Block
from advisor.present.unbroken import NO_BREAK


class Back(Exception):
    """The user typed <."""


def read_line(prompt: str) -> str:
    print(prompt, end="", file=sys.stderr, flush=True)
    if (line := input().strip()) == "<":
        raise Back
    return line


def tell(text: str) -> None:
    print(text, file=sys.stderr)


def tell_wrapped(text: str, indent: str = "") -> None:
    block = Block()
    block.line(text, indent)
    tell(str(block))


def list_choices(title: str, labels: Mapping[Any, str]) -> None:
    tell_wrapped(title, "  ")
    tell_wrapped(", ".join(f"{key} {label}".replace(" ", NO_BREAK) for key, label in labels.items()), "    ")
