"""A plan's rows as one table under one row of headings, for CSV and JSON. It reads back as the input did."""

import re
from collections import Counter
from collections.abc import Sequence
from typing import Any

from advisor.common.errors import Problem
from advisor.common.quantities import DecimalMark, read_quantity
from advisor.intake.lists.cells import FormattedNumber, UnsavedFormula, is_empty
from advisor.intake.lists.columns import ANSWER_ROLE, Column
from advisor.intake.lists.plan import ListRow, Plan
from advisor.model.batch import ADDED_COLUMNS, Answer

_A_NUMBER = re.compile(r"-?(0|[1-9][0-9]{0,11})([.,][0-9]+)*")
_SHEET = "Sheet"


def added_headings(theirs: Sequence[str]) -> list[str]:
    """The headings of the answer columns, with a number added where the user has a column of the same name."""
    return [
        next(option for option in (name, *(f"{name}_{n}" for n in range(2, len(theirs) + 3))) if option not in theirs)
        for name in ADDED_COLUMNS
    ]


def plain_cell(cell: Any, column: Column | None) -> Any:
    """A cell's value for a file without formats. A unit that only its format showed is written out if it can matter."""
    if isinstance(cell, FormattedNumber):
        return cell.value if column and column.role in ("other", "identifier") else cell.text
    return cell.formula if isinstance(cell, UnsavedFormula) else cell


class FlatTable:
    def __init__(self, plan: Plan, *, numbers: bool = False) -> None:
        """With `numbers`, text that can only be a number becomes one."""
        self._plan, self._numbers = plan, numbers
        self._names_sheets = len({table.sheet for table in plan.tables}) > 1
        places: dict[tuple[str, int], int] = {}
        self._places: list[dict[int, int]] = []
        self._from_title: list[dict[int, Any]] = []
        for table in plan.tables:
            seen: Counter[str] = Counter()
            self._places.append({})
            for at, column in enumerate(table.layout.columns):
                if column.role != ANSWER_ROLE:
                    seen[column.heading] += 1
                    self._places[-1][at] = places.setdefault((column.heading, seen[column.heading]), len(places))
            own = {column.field: self._places[-1][at] for at, column in enumerate(table.layout.columns) if column.field}
            for field in [field for field, _ in table.layout.from_title if field not in own]:
                own[field] = places.setdefault((field, 1), len(places))
            self._from_title.append({own[field]: value for field, value in table.layout.from_title})
        theirs = [heading for heading, _ in places] + [_SHEET] * self._names_sheets
        self._width = len(theirs)
        self.headings = [*theirs, *added_headings(theirs)]

    def row(self, entry: ListRow, answer: Answer) -> list[Any]:
        cells = entry.row.cells
        theirs: list[Any] = [None] * self._width
        if entry.table is None:
            known = min(len(cells), self._width - self._names_sheets)
            theirs[:known] = [plain_cell(cell, None) for cell in cells[:known]]
        else:
            layout = self._plan.tables[entry.table].layout
            known = len(layout.columns)
            for at, place in self._places[entry.table].items():
                if at < len(cells):
                    theirs[place] = self._cell(cells[at], layout.columns[at], layout.decimal)
            for place, value in self._from_title[entry.table].items():
                theirs[place] = value if is_empty(theirs[place]) and answer.verdict != "skipped" else theirs[place]
        if self._names_sheets:
            theirs[-1] = entry.sheet
        return [*theirs, *answer.cells, *(plain_cell(cell, None) for cell in cells[known:] if not is_empty(cell))]

    def _cell(self, cell: Any, column: Column, decimal: DecimalMark | None) -> Any:
        is_a_name = column.field == "part" or column.role in ("identifier", "name")
        if not self._numbers or is_a_name or type(cell) is not str or not _A_NUMBER.fullmatch(cell.strip()):
            return plain_cell(cell, column)
        try:
            return read_quantity(cell, "", decimal)
        except Problem:
            return cell
