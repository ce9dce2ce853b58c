"""Cited tables and single figures."""

import csv
from functools import cached_property
from importlib.resources.abc import Traversable
from typing import Any, Self

from pydantic import BaseModel, ConfigDict, model_validator

from advisor.model.base import Source

Row = dict[str, Any]


class Entry(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True)


class Figure(Entry):
    value: float
    unit: str
    about: str
    source: Source


class Table(Entry):
    """Rows are looked up by their first column."""

    about: str
    source: Source
    also: list[Source] = []
    columns: list[str]
    rows: list[list[float | str | None]]

    @model_validator(mode="after")
    def _rows_are_whole(self) -> Self:
        if ragged := [row for row in self.rows if len(row) != len(self.columns)]:
            raise ValueError(f"row {ragged[0]} does not have {len(self.columns)} cells")
        return self

    @cached_property
    def records(self) -> list[Row]:
        return [dict(zip(self.columns, row, strict=True)) for row in self.rows]

    @cached_property
    def by_key(self) -> dict[Any, Row]:
        return {record[self.columns[0]]: record for record in self.records}

    def up_to(self, value: float) -> Row | None:
        """The first row whose key is at or above `value`."""
        return next((row for key, row in self.by_key.items() if value <= key), None)

    def starting_from(self, value: float) -> Row:
        """The last row whose key is at or below `value`."""
        return next(row for key, row in reversed(self.by_key.items()) if key <= value)

    def points(self, column: str) -> list[tuple[float, float]]:
        return [(key, row[column]) for key, row in self.by_key.items() if row[column] is not None]


def csv_cells(file: Traversable) -> dict[str, Any]:
    """Columns and rows of a table that is kept in a CSV file."""
    header, *rows = csv.reader(file.read_text(encoding="utf-8").splitlines())
    return {"columns": header, "rows": [[_cell(text) for text in row] for row in rows]}


def _cell(text: str) -> float | str | None:
    try:
        return float(text)
    except ValueError:
        return text or None
