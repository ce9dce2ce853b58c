"""Results by their key, for look-ups too frequent for the bookkeeping of `lru_cache`."""

from collections.abc import Callable
from typing import TypeVar

Key = TypeVar("Key")
Value = TypeVar("Value")
REMEMBERED = 4096


class Memo(dict[Key, Value]):
    """Once full, it starts afresh."""

    def __init__(self, work_out: Callable[[Key], Value]) -> None:
        self._work_out = work_out

    def __missing__(self, key: Key) -> Value:
        if len(self) >= REMEMBERED:
            self.clear()
        value = self[key] = self._work_out(key)
        return value
