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
from advisor.intake.lists.cells import FormattedNumber, Row, Sheet, is_empty, text_of_cell
from advisor.intake.lists.columns import ANSWER_ROLE, Column, columns_under, was_answered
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


def row_groups_of(sheet: Sheet, names_a_part: NamesAPart) -> list[RowGroup]:
    rows = sheet.rows()
    start = list(islice(rows, _ROWS_SEARCHED))
    if not start:
        return []
    at = _first_heading(start, names_a_part)
    walk = _GroupFinder(names_a_part)
    walk.run(start[: at or 0], chain(start[at or 0 :], rows), headed=at is not None)
    return walk.groups


def _filled(row: Row) -> list[Any]:
    return [cell for cell in row.cells if not is_empty(cell)]


def _user_cells(row: Row, columns: list[Column]) -> list[Any]:
    """The row's filled cells, without those that an earlier run added."""
    ours = {at for at, column in enumerate(columns) if column.role == ANSWER_ROLE}
    return [cell for at, cell in enumerate(row.cells) if at not in ours and not is_empty(cell)]


def _has_number(row: Row) -> bool:
    return any(
        isinstance(cell, FormattedNumber)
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
    """The index of the first heading row, if any. It is sought above the first data row that names a part."""
    first_part = next(
        (at for at, row in enumerate(rows) if _has_part(row, names_a_part) and len(_filled(row)) > 1), len(rows)
    )
    plain = [at for at, row in enumerate(rows) if _is_plainly_a_heading(row, names_a_part)]
    # A part in a title block, where each row is a label and a value, is no data row.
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


class _GroupFinder:
    """Reads a sheet once. A new group starts at each heading, and at each row that changes the units."""

    def __init__(self, names_a_part: NamesAPart) -> None:
        self.names_a_part = names_a_part
        self.groups: list[RowGroup] = []
        self._notes = Notes()  # since the last row of data

    def run(self, above: list[Row], rows: Iterator[Row], *, headed: bool) -> None:
        first = next(rows)
        if headed:
            self._open(first, above)
        else:
            self.groups.append(RowGroup([], [], first.number))
            self.groups[-1].survey.add(first)
        previous = first
        for row in rows:
            self._take(row, previous)
            previous = row
        unread = Notes(unread=tuple(each for group in self.groups for each in group.notes.unread))
        for group in self.groups:
            group.notes = group.notes.with_footnotes(self._notes | unread)

    def _take(self, row: Row, previous: Row) -> None:
        group = self.groups[-1]
        if (not group.survey.rows or not _has_number(row)) and not was_answered(row, group.columns):
            if group.survey.rows and any(_filled(row) == _filled(each) for each in group.heading_rows):
                group.repeats.add(row.number)
                return
            if not group.survey.rows and self._continues_heading(group, row):
                group.heading_rows.append(row)
                self._read_headings(group)
                return
            if self._starts_table(group, row, previous):
                self._open(
                    row,
                    [previous] if group.survey.last is previous and self._is_upper_heading_row(previous, row) else [],
                )
                return
            if group.heading_rows and _is_units_row(row, group.columns) and not _is_labelled_unit(row):
                heading = [each for each in group.heading_rows if not _is_units_row(each, group.columns)]
                self._add(RowGroup([*heading, row], [], row.number, group.above, group.notes))
                return
        theirs = _user_cells(row, group.columns)
        if is_a_note(theirs) and not _has_part(Row(row.number, theirs), self.names_a_part):
            self._notes |= notes_in([theirs])
            if len(theirs) > 1:  # its value does not belong to the column above it
                group.note_rows.add(row.number)
                return
        elif (self._notes.units or self._notes.fields) and group.heading_rows and _has_number(row):
            # A note between rows is for those below it.
            self._add(group := RowGroup(list(group.heading_rows), [], row.number, group.above, group.notes))
        group.survey.add(row)

    def _open(self, heading: Row, above: list[Row]) -> None:
        rows = [heading]
        while above and len(rows) < 3 and self._is_upper_heading_row(above[-1], rows[0]):
            rows.insert(0, above.pop())
        if self.groups:
            before = self.groups[-1]
            above = before.above  # what a title says holds for every table of its sheet
            if before.survey.rows <= _MOST_ROWS_IN_A_TITLE and not before.survey.holds_a_list(
                before.columns, self.names_a_part
            ):
                self.groups.pop()  # it was a title block
                above = [*before.above, *before.heading_rows, *(row for row in before.survey.sample if row not in rows)]
        self._add(RowGroup(rows, [], rows[0].number, above))

    def _add(self, group: RowGroup) -> None:
        if len(self.groups) == MAX_TABLES:
            raise InputError.of("file", "batch.too_many_tables", limit=MAX_TABLES)
        self.groups.append(group)
        self._read_headings(group)

    def _read_headings(self, group: RowGroup) -> None:
        group.notes = notes_in(row.cells for row in group.above) | group.notes | self._notes
        self._notes = Notes()
        group.columns = columns_under(group.heading_rows)

    def _starts_table(self, group: RowGroup, row: Row, previous: Row) -> bool:
        if not _is_plainly_a_heading(row, self.names_a_part):
            return False
        after_a_gap = row.number > previous.number + 1 or len(_filled(previous)) == 1
        same_places = sum(
            read_heading(text_of_cell(cell)).field == column.field
            for cell, column in zip(row.cells, group.columns, strict=False)
            if column.field
        )
        names_fields = len(_fields_named(row))
        is_all_known = known_headings(row.cells) == len(_filled(row))
        is_title = group.survey.rows <= _MOST_ROWS_IN_A_TITLE and not group.survey.holds_a_list(
            group.columns, self.names_a_part
        )
        return (
            same_places >= 2
            or names_fields >= 3
            or (is_title and names_fields + is_all_known >= 2)
            or (after_a_gap and is_all_known and names_fields > 0)
        )

    def _continues_heading(self, group: RowGroup, row: Row) -> bool:
        if (
            not 0 < len(group.heading_rows) <= _MOST_ROWS_UNDER_A_HEADING
            or _has_number(row)
            or _has_part(row, self.names_a_part)
        ):
            return False
        above = group.heading_rows[-1]
        pairs = [
            (text, group.columns[at].field if at < len(group.columns) else None)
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

    def _is_upper_heading_row(self, row: Row, heading: Row) -> bool:
        """Whether the row directly above the headings holds their units or group names, and is no title."""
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
    """Whether the row is a note such as “Units: kN”, and not a row of units under the headings."""
    return len(filled := _filled(row)) == 2 and role_of(text_of_cell(filled[0])) == "unit"
