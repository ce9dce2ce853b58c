"""A parts list as people save it: finds its headings and decimal mark, and turns its rows into fields."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import islice
from pathlib import Path
from typing import Any

from advisor.common.errors import InputError
from advisor.common.limits import MAX_COLUMNS, MAX_ROWS
from advisor.common.quantities import DecimalMark, decimal_mark_of, with_unit
from advisor.intake.headers import COLUMN_KINDS, Column, read_heading, read_headings, with_units_row
from advisor.intake.sheet_files import Cells, Grid, grids
from advisor.model.fields import Number, is_blank

_ROWS_SEARCHED_FOR_HEADINGS = 50
_MEANS_EMPTY = {"-", "–", "—", "n/a", "n.a.", "k.a.", "k. a."}


@dataclass(frozen=True)
class Layout:
    """All that is needed to read a row. It travels to the workers."""

    columns: tuple[Column, ...]
    decimal: DecimalMark | None
    delimiter: str | None
    usual_width: int  # more than the headings where every row ends in a delimiter

    def fields(self, cells: Cells) -> dict[str, Any]:
        if self._has_shifted(cells):
            raise InputError.of("row", "batch.extra_cells")
        fields = {}
        for (_, field, unit), cell in zip(self.columns, cells, strict=False):
            if field and not is_blank(cell) and str(cell).strip().casefold() not in _MEANS_EMPTY:
                if field == "part" and isinstance(cell, int):
                    cell = str(cell)
                fields[field] = with_unit(cell, unit) if unit else cell
        return fields

    def _has_shifted(self, cells: Cells) -> bool:
        """An unquoted `1,500` in a comma-separated file adds a cell, which shows even if the last one is empty."""
        if self.delimiter is None or len(cells) <= len(self.columns):
            return False
        return len(cells) > self.usual_width or not all(map(is_blank, cells[len(self.columns) :]))


@dataclass(frozen=True)
class PartsList:
    layout: Layout
    grid: Grid
    heading_row: int
    row_count: int

    def rows(self) -> Iterator[Cells]:
        return (cells for _, cells in _data_rows(self.grid, self.heading_row))


def open_parts_list(path: Path) -> PartsList:
    """Reads the file through once, so that anything wrong with it as a whole shows before the work starts."""
    grid, heading_row, headings = _find_headings(grids(path))
    next_row, below = next(_data_rows(grid, heading_row), (0, []))
    if merged := with_units_row(headings, below):
        headings, heading_row = merged, next_row
    columns = read_headings(headings)
    numeric = [at for at, column in enumerate(columns) if isinstance(COLUMN_KINDS.get(column.field or ""), Number)]
    marks: set[DecimalMark | None] = set()
    count = widest = 0
    narrowest = MAX_COLUMNS
    for count, (_, cells) in enumerate(_data_rows(grid, heading_row), start=1):
        if count > MAX_ROWS:
            raise InputError.of("file", "batch.too_many_rows", limit=MAX_ROWS)
        widest, narrowest = max(widest, _width(cells)), min(narrowest, len(cells))
        texts = (cells[at] for at in numeric if at < len(cells) and isinstance(cells[at], str))
        marks.update(decimal_mark_of(text) for text in texts if ("." in text or "," in text) and len(text) < 50)
    if max(widest, len(columns)) > MAX_COLUMNS:
        raise InputError.of("file", "batch.too_many_columns", limit=MAX_COLUMNS)
    if grid.delimiter is None:  # a sheet's cells cannot shift, so those without a heading are simply kept
        columns += [Column("")] * (widest - len(columns))
    marks.discard(None)
    usual_width = max(len(columns), narrowest if count > 1 else 0)
    layout = Layout(tuple(columns), marks.pop() if len(marks) == 1 else None, grid.delimiter, usual_width)
    return PartsList(layout, grid, heading_row, count)


def _width(cells: Cells) -> int:
    return next((at + 1 for at in reversed(range(len(cells))) if not is_blank(cells[at])), 0)


def _data_rows(grid: Grid, heading_row: int) -> Iterator[tuple[int, Cells]]:
    """Each row below the headings that is not empty, with its index."""
    below = islice(enumerate(grid.rows()), heading_row + 1, None)
    return ((index, cells) for index, cells in below if not all(map(is_blank, cells)))


def _find_headings(candidates: Sequence[Grid]) -> tuple[Grid, int, list[str]]:
    """The row that names the most fields; of a workbook, on the first sheet that has one."""
    best: tuple[int, Grid, int, list[str]] | None = None
    failure = InputError.of("file", "batch.no_header")
    for grid in candidates:
        try:
            for index, cells in enumerate(islice(grid.rows(), _ROWS_SEARCHED_FOR_HEADINGS)):
                headings = ["" if cell is None else str(cell).strip() for cell in cells[: MAX_COLUMNS + 1]]
                named = len({read_heading(heading).field for heading in headings if heading} - {None})
                if named > (best[0] if best else 0):
                    best = named, grid, index, headings if grid.delimiter else headings[: _width(headings)]
        except InputError as error:
            # Quotes that break at this delimiter may be right at another.
            failure = error if grid.delimiter is None else failure
        if best and grid.delimiter is None and best[0] > 1:
            break
    if best is None:
        raise failure
    return best[1:]
