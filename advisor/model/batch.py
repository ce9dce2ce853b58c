"""What a run over a parts list reports."""

from pydantic import Field

from advisor.model.base import Result
from advisor.model.results import SwitchedOff


class ColumnReading(Result):
    """How a column was read."""

    heading: str
    field: str | None = Field(description="Null for a column that was only carried along.")
    unit: str | None
    text: str


class BatchSummary(Result):
    """`verdicts` counts the rows by suitable, conditional, unsuitable, not_checked and error."""

    rows: int
    verdicts: dict[str, int]
    columns: list[ColumnReading]
    decimal_mark: str | None = Field(description="Null if the file proves none, or both.")
    text: str
    switched_off: list[SwitchedOff]
    knowledge_version: str


class BatchTable(Result):
    """A whole result as JSON: the user's columns, then ours."""

    summary: BatchSummary
    headings: list[str]
    rows: list[list[str | float | bool | None]]
