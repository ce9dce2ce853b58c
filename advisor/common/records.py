"""The base of the small records of which an advice makes hundreds."""

from typing import Any, Self

from msgspec import Struct, structs


class Record(Struct, frozen=True):
    """Made and read about three times as fast as a NamedTuple."""

    def replaced(self, **changes: Any) -> Self:
        return structs.replace(self, **changes)
