"""A function written out as Python and compiled, as `dataclasses` does with `__init__`.

The scopes of the graph run a hundred times in an advice, and loops over their stages and comparisons are slower.
"""

import sys
from collections.abc import Callable, Iterable
from types import FunctionType
from typing import Any

from advisor.engine.facts import Facts


class Program:
    """Of what a rule file says, only the names of facts go into the source, and they are quoted.

    >>> program = Program("sum")
    >>> program.add(f"return {program.name_for(max)}({looked_up(['a', 'b'])})")
    >>> print(program.source)
    def run(facts):
        return object_0(facts['a'], facts['b'])
    >>> program.compiled()({"a": 1, "b": 2})
    2
    """

    def __init__(self, title: str) -> None:
        self._title = title
        self._lines = ["def run(facts):"]
        self._objects: dict[str, Any] = {}

    def add(self, *lines: str) -> None:
        self._lines += lines

    def name_for(self, value: object) -> str:
        self._objects[name := f"object_{len(self._objects)}"] = value
        return name

    @property
    def source(self) -> str:
        return "\n    ".join(self._lines)

    def compiled(self) -> Callable[[Facts], Any]:
        exec(compile(self.source, f"<{self._title}>", "exec"), self._objects)
        run: FunctionType = self._objects["run"]
        # Its names of facts become the very strings that `facts.interned` makes the keys.
        constants = tuple(sys.intern(each) if isinstance(each, str) else each for each in run.__code__.co_consts)
        run.__code__ = run.__code__.replace(co_consts=constants)
        return run


def looked_up(names: Iterable[str]) -> str:
    return ", ".join(f"facts[{name!r}]" for name in names)


def as_key(names: Iterable[str]) -> str:
    """A tuple, even of one fact or none."""
    return f"({''.join(f'{looked_up([name])}, ' for name in names)})"
