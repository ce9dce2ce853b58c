"""Lays out terminal text."""

import shutil
import textwrap
from collections.abc import Iterable, Sequence

from advisor.common.errors import excerpt
from advisor.present.unbroken import NO_BREAK, unbroken

_WIDEST = 110


class Block:
    def __init__(self) -> None:
        self._lines: list[str] = []
        self._width = max(min(shutil.get_terminal_size((_WIDEST, 24)).columns, _WIDEST), 50)

    def line(self, text: str, lead: str = "") -> None:
        """Wrapped under its own start. Control characters in a user's text are blanked."""
        text = unbroken(NO_BREAK.join(excerpt(piece, len(piece)) for piece in text.split(NO_BREAK)))
        wrapped = textwrap.wrap(text, max(self._width - len(lead), 30), break_on_hyphens=False) or [""]
        self._lines += [(lead if at == 0 else " " * len(lead)) + each for at, each in enumerate(wrapped)]

    def gap(self) -> None:
        if self._lines and self._lines[-1]:
            self._lines.append("")

    def heading(self, text: str) -> None:
        self.gap()
        self.line(text)

    def section(self, title: str, lines: Iterable[str], lead: str = "  - ") -> None:
        if lines := list(lines):
            self.heading(title)
            for line in lines:
                self.line(line, lead)

    def table(self, rows: Sequence[Sequence[str]], indent: str = "  ") -> None:
        """Columns are padded; the last one wraps."""
        widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
        for *first, last in rows:
            self.line(
                last,
                indent
                + "".join(
                    excerpt(cell, len(cell)).ljust(width + 2) for cell, width in zip(first, widths, strict=False)
                ),
            )

    def __str__(self) -> str:
        return "\n".join(line.rstrip().replace(NO_BREAK, " ") for line in self._lines)
