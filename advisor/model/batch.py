"""What a run over a parts list reports."""

from typing import NamedTuple

from pydantic import Field

from advisor.model.base import Result
from advisor.model.results import SwitchedOff

ROW_VERDICTS = ("suitable", "conditional", "unsuitable", "not_checked", "skipped", "error")


class Answer(NamedTuple):
    """The columns that are added to a row, and last the life as a page shows it."""

    verdict: str
    result_part: str = ""
    low_life_h: float | None = None
    nominal_life_h: float | None = None
    high_life_h: float | None = None
    reasons: str = ""
    contains_lead: str = ""
    lead_free_option: str = ""
    equivalents: str = ""
    assumptions: str = ""
    error: str = ""
    fluoropolymer: str = ""
    successors: str = ""
    life_text: str = ""

    @property
    def cells(self) -> tuple[str | float | None, ...]:
        return self[: len(ADDED_COLUMNS)]


ADDED_COLUMNS = Answer._fields[:-1]


class ColumnReading(Result):
    """How a column was read."""

    heading: str
    field: str | None = Field(description="Null for a column that was only carried along.")
    unit: str | None
    text: str
    sheet: str = Field(default="", description="Empty for a text file.")
    letter: str = Field(default="", description="As a spreadsheet names the column.")


class SheetReading(Result):
    """What became of a sheet of a workbook."""

    name: str
    read: bool
    text: str


class BatchSummary(Result):
    """`verdicts` counts the tables' rows by suitable, conditional, unsuitable, not_checked, skipped and error."""

    rows: int
    verdicts: dict[str, int]
    columns: list[ColumnReading]
    sheets: list[SheetReading] = []
    notes: list[str] = Field(default=[], description="What else was found in the file, and what the output leaves out.")
    decimal_mark: str | None = Field(description="Null if the file proves none, or both.")
    text: str
    switched_off: list[SwitchedOff]
    knowledge_version: str

    def title_of(self, column: ColumnReading) -> str:
        title = column.heading or column.letter
        return f"{column.sheet}: {title}" if sum(sheet.read for sheet in self.sheets) > 1 else title


class BatchTable(Result):
    """A whole result as JSON: the user's columns, then ours."""

    summary: BatchSummary
    headings: list[str]
    rows: list[list[str | float | bool | None]]
