"""Cited tables and single figures."""

import csv
from contextlib import suppress
from functools import cached_property
from importlib.resources.abc import Traversable
from typing import Any, Self, TypeVar

from pydantic import BaseModel, ConfigDict, TypeAdapter, ValidationError, model_validator

from advisor.common.errors import KnowledgeError
from advisor.model.base import Source

Row = dict[str, Any]
Typed = TypeVar("Typed")


class Entry(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True)


class Figure(Entry):
    value: float
    unit: str
    about: str
    source: Source


class Table(Entry):
    """Rows are looked up by their first column. A cell is a number or null, unless its column is among the `words`."""

    place: str
    about: str
    source: Source
    also: list[Source] = []
    columns: list[str]
    words: list[str] = []
    rows: list[list[float | str | None]]

    @model_validator(mode="after")
    def _rows_fit_the_columns(self) -> Self:
        for row in self.rows:
            if len(row) != len(self.columns):
                raise ValueError(f"row {row} does not have {len(self.columns)} cells")
            for column, cell in zip(self.columns, row, strict=True):
                if cell is not None and isinstance(cell, str) != (column in self.words):
                    raise ValueError(f"{column}: '{cell}' is not a {'word' if column in self.words else 'number'}")
        return self

    def __hash__(self) -> int:
        return hash(self.place)

    @cached_property
    def records(self) -> list[Row]:
        return [dict(zip(self.columns, row, strict=True)) for row in self.rows]

    @cached_property
    def by_key(self) -> dict[Any, Row]:
        return {record[self.columns[0]]: record for record in self.records}

    def rows_as(self, row_type: type[Typed]) -> list[Typed]:
        """As named tuples. A column that is missing, misspelt or wrongly empty is refused."""
        if row_type not in self._typed:
            try:
                self._typed[row_type] = TypeAdapter(list[row_type]).validate_python(self.records)  # type: ignore[valid-type]
            except ValidationError as error:
                raise KnowledgeError(
                    f"{self.place}: row {int(each['loc'][0]) + 1}: {each['loc'][-1]}: {each['msg']}"
                    for each in error.errors()
                ) from None
        return self._typed[row_type]

    def row_as(self, row_type: type[Typed], key: str) -> Typed:
        if key not in self.by_key:
            raise KnowledgeError([f"{self.place}: there is no row for {key}"])
        return self.rows_as(row_type)[self.records.index(self.by_key[key])]

    @cached_property
    def _typed(self) -> dict[type, list[Any]]:
        return {}

    def up_to(self, value: float) -> Row | None:
        """The first row whose key is at or above `value`."""
        return next((row for key, row in self.by_key.items() if value <= key), None)

    def points(self, column: str) -> list[tuple[float, float]]:
        if column not in self.columns:
            raise KnowledgeError([f"{self.place}: the column {column} is missing"])
        return [(key, row[column]) for key, row in self.by_key.items() if row[column] is not None]


def csv_cells(file: Traversable, words: list[str]) -> dict[str, Any]:
    """Columns and rows of a table that is kept in a CSV file."""
    header, *rows = csv.reader(file.read_text(encoding="utf-8").splitlines())
    worded = {at for at, column in enumerate(header) if column in words}
    return {"columns": header, "rows": [[_cell(text, at in worded) for at, text in enumerate(row)] for row in rows]}


def _cell(text: str, is_word: bool) -> float | str | None:
    if not is_word:
        with suppress(ValueError):
            return float(text)
    return text or None
