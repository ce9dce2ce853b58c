"""Sheets, rows and cells, as every file format hands them over."""

import re
from bisect import bisect_left, bisect_right
from collections.abc import Callable, Iterable, Iterator, Mapping
from typing import Any, NamedTuple

from advisor.common.errors import InputError, excerpt
from advisor.common.limits import MAX_COLUMNS, MAX_ROWS

Cells = list[Any]


class FormattedNumber(NamedTuple):
    """A number that its cell's format shows with a unit or a sign, such as 30 as “30.0 kN”."""

    value: float
    text: str


class UnsavedFormula(NamedTuple):
    """A formula whose value is not in the file."""

    formula: str


class Row(NamedTuple):
    """A row that is not empty. `merged` maps a column to the one on its left that its merged cell starts in."""

    number: int
    cells: Cells
    hidden: bool = False
    merged: Mapping[int, int] = {}


class Merge(NamedTuple):
    """Rows count from 1 and columns from 0; both ends are included."""

    first_row: int
    last_row: int
    first_column: int
    last_column: int


class Sheet(NamedTuple):
    name: str
    rows: Callable[[], Iterator[Row]]
    comments: tuple[tuple[int, str], ...] = ()  # with their rows


class Book(NamedTuple):
    """A text file is a book of one sheet with no name, and only it has a delimiter and an encoding."""

    format: str
    sheets: list[Sheet]
    delimiter: str | None = None
    encoding: str | None = None


def is_empty(cell: Any) -> bool:
    return cell is None or (type(cell) is str and not cell.strip())


def text_of_cell(cell: Any) -> str:
    if isinstance(cell, FormattedNumber):
        return cell.text
    if isinstance(cell, UnsavedFormula):
        return cell.formula
    return "" if cell is None else str(cell).strip()


def column_letter(index: int) -> str:
    """
    >>> column_letter(0), column_letter(27)
    ('A', 'AB')
    """
    return (column_letter(index // 26 - 1) if index >= 26 else "") + chr(ord("A") + index % 26)


def column_index(letters: str) -> int:
    return sum((ord(letter) - ord("A") + 1) * 26**place for place, letter in enumerate(reversed(letters))) - 1


def cell_position(reference: str) -> tuple[int, int]:
    """The row and column of `B7`."""
    letters, digits = re.findall(r"[A-Z]+|[0-9]+", reference)
    return int(digits), column_index(letters)


def refuse_past_row_limit(rows: int) -> None:
    if rows > MAX_ROWS + 1:  # with the heading
        raise InputError.of("file", "batch.too_many_rows", limit=MAX_ROWS)


def refuse_past_column_limit(sheet: str, row: int, column: int) -> None:
    if column >= MAX_COLUMNS:
        cell = f"{excerpt(sheet)}!" * bool(sheet) + f"{column_letter(column)}{row}"
        raise InputError.of("file", "batch.too_many_columns", limit=MAX_COLUMNS, cell=cell)


def workbook_sheet(name: str, values: Mapping[int, dict[int, Any]], hidden: set[int], merges: Iterable[Merge]) -> Sheet:
    """Builds a sheet from its filled cells, by row and column. A cell merged downwards is copied into each row."""
    merged: dict[int, dict[int, int]] = {}
    numbers = sorted(values)
    for first_row, last_row, first_column, last_column in merges:
        if (value := values.get(first_row, {}).get(first_column)) is None:
            continue
        covered = dict.fromkeys(range(first_column + 1, min(last_column + 1, MAX_COLUMNS)), first_column)
        for number in numbers[bisect_left(numbers, first_row) : bisect_right(numbers, last_row)]:
            values[number][first_column] = value
            merged.setdefault(number, {}).update(covered)
    rows = []
    for number in numbers:
        refuse_past_column_limit(name, number, last := max(values[number]))
        cells = [values[number].get(column) for column in range(last + 1)]
        rows.append(Row(number, cells, number in hidden, merged.get(number, {})))
    return Sheet(name, rows.__iter__)
