"""Bounds the searches of one answer. It counts runs of the graph, not seconds, so that an answer never varies."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass
from math import inf

# A run takes about 0.1 ms. An ordinary advice makes 300, and one of a single load case where nothing fits 4000.
FOR_SHAFTS = 120_000
FOR_ONE_WAY_OUT = 70_000
WORTH_REPEATING = 20_000  # a search for ways out, to see whether a field makes a difference to it
UNTIL_WAYS_OUT_END = 160_000
UNTIL_ALL_ENDS = 170_000
FOR_EXTRAS = 8000  # what a page adds to an advice


@dataclass
class Effort:
    spent: int = 0
    limit: float = inf
    was_cut: bool = False


class _UsedUp(Exception):
    pass


_current: ContextVar[Effort | None] = ContextVar("effort", default=None)
_watcher: ContextVar[Callable[[], None] | None] = ContextVar("watcher", default=None)


@contextmanager
def watched_by(watcher: Callable[[], None]) -> Iterator[None]:
    """It is called at every run, and may wait, or end the work by raising."""
    token = _watcher.set(watcher)
    try:
        yield
    finally:
        _watcher.reset(token)


def spend() -> None:
    if watcher := _watcher.get():
        watcher()
    if effort := _current.get():
        effort.spent += 1
        if effort.spent > effort.limit:
            raise _UsedUp


@contextmanager
def counted() -> Iterator[Effort]:
    """Within another count, it goes on with that."""
    token = _current.set(effort := _current.get() or Effort())
    try:
        yield effort
    finally:
        _current.reset(token)


@contextmanager
def at_most(runs: float = inf, *, until: float = inf) -> Iterator[None]:
    """Leaves the block once it has made that many runs, or the whole count has reached `until`."""
    with counted() as effort:
        outer = effort.limit
        effort.limit = min(outer, effort.spent + runs, until)
        try:
            yield
        except _UsedUp:
            effort.was_cut = True
        finally:
            effort.limit = outer
