"""Finds the tables of a sheet: where each starts, its rows of headings, and what stands above it."""

import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from itertools import chain, islice
from typing import Any

from advisor.common.errors import InputError
from advisor.common.limits import MAX_TABLES
from advisor.intake.headers import (
    as_unit,
    base_unit,
    is_qualifier,
    is_symbol,
    known_headings,
    read_heading,
    role_of,
    unit_in,
)
from advisor.intake.lists.cells import Row, Sheet, Shown, is_empty, text_of_cell
from advisor.intake.lists.columns import OURS, Column, columns_under, was_answered
from advisor.intake.lists.notes import Notes, is_a_note, notes_in
from advisor.intake.lists.survey import Survey
from advisor.model.batch import ADDED_COLUMNS

NamesAPart = Callable[[str], bool]
_ROWS_SEARCHED = 100
_MOST_ROWS_UNDER_A_HEADING = 3
_MOST_ROWS_IN_A_TITLE = 15
_A_NUMBER = re.compile(r"""['=" ]*[-+±~<>]?[0-9][0-9.,' ]*(?![0-9]*/(min|h|s)\b)""")


@dataclass
class RowGroup:
    """A heading and the rows down to the next. `heading_rows` is empty where the rows have none."""

    heading_rows: list[Row]
    columns: list[Column]
    first_row: int
    above: list[Row] = field(default_factory=list)
    notes: Notes = field(default_factory=Notes)  # of the title, and of what stands just before it
    repeats: set[int] = field(default_factory=set)  # rows that only repeat the heading
    note_rows: set[int] = field(default_factory=set)
    names_parts: bool = False
    survey: Survey = field(default_factory=Survey)


def blocks_of(sheet: Sheet, names_a_part: NamesAPart) -> list[RowGroup]:
    rows = sheet.rows()
    start = list(islice(rows, _ROWS_SEARCHED))
    if not start:
        return []
    at = _first_heading(start, names_a_part)
    walk = _Walk(names_a_part)
    walk.run(start[: at or 0], chain(start[at or 0 :], rows), headed=at is not None)
    return walk.blocks


def _filled(row: Row) -> list[Any]:
    return [cell for cell in row.cells if not is_empty(cell)]


def _their_cells(row: Row, columns: list[Column]) -> list[Any]:
    """Those that are filled, without an earlier answer."""
    ours = {at for at, column in enumerate(columns) if column.role == OURS}
    return [cell for at, cell in enumerate(row.cells) if at not in ours and not is_empty(cell)]


def _has_number(row: Row) -> bool:
    return any(
        isinstance(cell, Shown)
        or type(cell) in (int, float)
        or (type(cell) is str and _A_NUMBER.match(cell) and not as_unit(cell))
        for cell in row.cells
    )


def _has_part(row: Row, names_a_part: NamesAPart) -> bool:
    return any(type(cell) is str and names_a_part(cell) for cell in row.cells)


def _fields_named(row: Row) -> set[str | None]:
    return {read_heading(cell.strip()).field for cell in row.cells if type(cell) is str} - {None}


def _is_plainly_a_heading(row: Row, names_a_part: NamesAPart) -> bool:
    known = known_headings(row.cells)
    if known < 2 or (any(text_of_cell(cell).endswith(":") for cell in row.cells[:1]) and known < len(_filled(row))):
        return False
    if _has_number(row):  # such as a year
        return len(_fields_named(row)) >= 3 and not _has_part(row, names_a_part)
    return (2 * known >= len(_filled(row)) or len(_fields_named(row)) >= 2) and not _has_part(row, names_a_part)


def _first_heading(rows: list[Row], names_a_part: NamesAPart) -> int | None:
    """A heading stands above the first row that names a part beside something else."""
    first_part = next(
        (at for at, row in enumerate(rows) if _has_part(row, names_a_part) and len(_filled(row)) > 1), len(rows)
    )
    plain = [at for at, row in enumerate(rows) if _is_plainly_a_heading(row, names_a_part)]
    # …unless the part stands in a title block, in which a label leads each row.
    in_title = (
        first_part < len(rows) and len(_filled(rows[first_part])) == 2 and known_headings(_filled(rows[first_part])[:1])
    )
    if plain and (plain[0] < first_part or (in_title and len(_fields_named(rows[plain[0]])) >= 2)):
        return plain[0]
    texts = [
        at for at, row in enumerate(rows[:first_part]) if not _has_number(row) and not _has_part(row, names_a_part)
    ]
    widest = max(len(_filled(row)) for row in rows[: first_part + 1])
    wide = [at for at in texts if 2 * len(_filled(rows[at])) >= widest and (widest == 1 or len(_filled(rows[at])) > 1)]
    known = [at for at in wide or texts if known_headings(rows[at].cells)]
    return next(iter(known or wide), None)


class _Walk:
    """Goes through a sheet once. A new block starts at each heading, and at each row that changes the units."""

    def __init__(self, names_a_part: NamesAPart) -> None:
        self.names_a_part = names_a_part
        self.blocks: list[RowGroup] = []
        self._notes = Notes()  # since the last row of data

    def run(self, above: list[Row], rows: Iterator[Row], *, headed: bool) -> None:
        first = next(rows)
        if headed:
            self._open(first, above)
        else:
            self.blocks.append(RowGroup([], [], first.number))
            self.blocks[-1].survey.add(first)
        previous = first
        for row in rows:
            self._take(row, previous)
            previous = row
        unread = Notes(unread=tuple(each for block in self.blocks for each in block.notes.unread))
        for block in self.blocks:
            block.notes = block.notes.with_footnotes(self._notes | unread)

    def _take(self, row: Row, previous: Row) -> None:
        block = self.blocks[-1]
        if (not block.survey.rows or not _has_number(row)) and not was_answered(row, block.columns):
            if block.survey.rows and any(_filled(row) == _filled(each) for each in block.heading_rows):
                block.repeats.add(row.number)
                return
            if not block.survey.rows and self._continues_heading(block, row):
                block.heading_rows.append(row)
                self._read_headings(block)
                return
            if self._starts_table(block, row, previous):
                self._open(
                    row, [previous] if block.survey.last is previous and self._heads_a_group(previous, row) else []
                )
                return
            if block.heading_rows and _is_units_row(row, block.columns) and not _is_labelled_unit(row):
                heading = [each for each in block.heading_rows if not _is_units_row(each, block.columns)]
                self._add(RowGroup([*heading, row], [], row.number, block.above, block.notes))
                return
        theirs = _their_cells(row, block.columns)
        if is_a_note(theirs) and not _has_part(Row(row.number, theirs), self.names_a_part):
            self._notes |= notes_in([theirs])
            if len(theirs) > 1:  # its value stands under some heading, and is none of that column's
                block.note_rows.add(row.number)
                return
        elif (self._notes.units or self._notes.fields) and block.heading_rows and _has_number(row):
            # A note between rows is for those below it.
            self._add(block := RowGroup(list(block.heading_rows), [], row.number, block.above, block.notes))
        block.survey.add(row)

    def _open(self, heading: Row, above: list[Row]) -> None:
        rows = [heading]
        while above and len(rows) < 3 and self._heads_a_group(above[-1], rows[0]):
            rows.insert(0, above.pop())
        if self.blocks:
            before = self.blocks[-1]
            above = before.above  # what a title says holds for every table of its sheet
            if before.survey.rows <= _MOST_ROWS_IN_A_TITLE and not before.survey.holds_a_list(
                before.columns, self.names_a_part
            ):
                self.blocks.pop()  # it was a title block
                above = [*before.above, *before.heading_rows, *(row for row in before.survey.sample if row not in rows)]
        self._add(RowGroup(rows, [], rows[0].number, above))

    def _add(self, block: RowGroup) -> None:
        if len(self.blocks) == MAX_TABLES:
            raise InputError.of("file", "batch.too_many_tables", limit=MAX_TABLES)
        self.blocks.append(block)
        self._read_headings(block)

    def _read_headings(self, block: RowGroup) -> None:
        block.notes = notes_in(row.cells for row in block.above) | block.notes | self._notes
        self._notes = Notes()
        block.columns = columns_under(block.heading_rows)

    def _starts_table(self, block: RowGroup, row: Row, previous: Row) -> bool:
        if not _is_plainly_a_heading(row, self.names_a_part):
            return False
        after_a_gap = row.number > previous.number + 1 or len(_filled(previous)) == 1
        same_places = sum(
            read_heading(text_of_cell(cell)).field == column.field
            for cell, column in zip(row.cells, block.columns, strict=False)
            if column.field
        )
        names_fields = len(_fields_named(row))
        is_all_known = known_headings(row.cells) == len(_filled(row))
        is_title = block.survey.rows <= _MOST_ROWS_IN_A_TITLE and not block.survey.holds_a_list(
            block.columns, self.names_a_part
        )
        return (
            same_places >= 2
            or names_fields >= 3
            or (is_title and names_fields + is_all_known >= 2)
            or (after_a_gap and is_all_known and names_fields > 0)
        )

    def _continues_heading(self, block: RowGroup, row: Row) -> bool:
        if (
            not 0 < len(block.heading_rows) <= _MOST_ROWS_UNDER_A_HEADING
            or _has_number(row)
            or _has_part(row, self.names_a_part)
        ):
            return False
        above = block.heading_rows[-1]
        pairs = [
            (text, block.columns[at].field if at < len(block.columns) else None)
            for at, cell in enumerate(row.cells)
            if (text := text_of_cell(cell))
            and text not in ADDED_COLUMNS
            and (at >= len(above.cells) or cell != above.cells[at])
        ]
        telling = [
            text
            for text, named in pairs
            if as_unit(text)
            or is_qualifier(text)
            or is_symbol(text)
            or (base_unit(named) and (re.fullmatch(r"[(\[].*[)\]]", text) or read_heading(text).field == named))
        ]
        if any(text in ("static", "statisch") and named == "motion" for text, named in pairs):
            return False
        under_groups = bool(above.merged) and row.number == above.number + 1
        known = [text for text, _ in pairs if text in telling or read_heading(text).field or role_of(text)]
        under_numbers = all(base_unit(named) for _, named in pairs)
        return bool(pairs) and (
            ((bool(telling) or under_groups) and 2 * len(known) >= len(pairs))
            or (under_numbers and len(pairs[0][0]) < 12)
        )

    def _heads_a_group(self, row: Row, heading: Row) -> bool:
        """Units or names of groups, directly above the headings. A title stands alone in the first column."""
        if row.number != heading.number - 1 or _has_number(row) or _has_part(row, self.names_a_part):
            return False
        texts = {at: text for at, cell in enumerate(row.cells) if (text := text_of_cell(cell))}
        first = next(at for at, cell in enumerate(heading.cells) if not is_empty(cell))
        if set(texts) <= set(range(first + 1)) or any(text.endswith(":") for text in texts.values()):
            return False
        named = [
            text
            for text in texts.values()
            if as_unit(text)
            or unit_in(text)
            or read_heading(text).field not in (None, "part")
            or role_of(text) in ("condition", "quantity")
        ]
        return bool(named) and (bool(row.merged) or 2 * len(named) >= len(texts))


def _is_units_row(row: Row, columns: list[Column]) -> bool:
    texts = {at: text for at, cell in enumerate(row.cells) if (text := text_of_cell(cell))}
    under_numbers = [at for at in texts if at < len(columns) and base_unit(columns[at].field)]
    return (
        bool(under_numbers) and all(as_unit(texts[at]) for at in under_numbers) and len(texts) <= len(under_numbers) + 1
    )


def _is_labelled_unit(row: Row) -> bool:
    """“Units: kN” is a note, though its unit happens to stand under the load."""
    return len(filled := _filled(row)) == 2 and role_of(text_of_cell(filled[0])) == "unit"
