"""Tunes the garbage collector for a process that answers many duties."""

import gc

_OBJECTS_BETWEEN_COLLECTIONS = 50_000


def collect_seldom() -> None:
    """An advice makes thousands of short-lived objects. By default a sixth of its time goes on looking through them."""
    gc.set_threshold(_OBJECTS_BETWEEN_COLLECTIONS)
