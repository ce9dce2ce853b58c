"""The plan of a file: its sheets, tables, columns, units and decimal mark, from headings and contents together."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import combinations, islice
from pathlib import Path
from typing import Literal, NamedTuple

from advisor.common.errors import Fault, InputError, Problem, excerpt
from advisor.common.naming import Named
from advisor.common.quantities import DecimalMark
from advisor.common.spelling import folded
from advisor.intake.headers import COLUMN_KINDS, as_unit, base_unit, known_headings, unit_fits, vocabulary
from advisor.intake.lists.cells import Book, Row, Sheet
from advisor.intake.lists.columns import ANSWER_ROLE, Column, Correction, corrected, read_corrections, with_noted_units
from advisor.intake.lists.files import open_book
from advisor.intake.lists.layout import Layout
from advisor.intake.lists.notes import Notes, Unread, comment_notes, notes_in
from advisor.intake.lists.survey import Survey, decimal_mark
from advisor.intake.lists.tables import NamesAPart, RowGroup, row_groups_of
from advisor.intake.values import read_values

SUMMARY_SHEET = "Bearing advisor"
SheetUse = Literal["read", "no_table", "not_chosen"]
_ROWS_OF_NOTES = 100
_COUNTED = {"st", "stk", "stck", "stueck", "pc", "pcs", "ea", "each", "set", "satz", "x"}


class ListTable(NamedTuple):
    sheet: str
    layout: Layout
    first_row: int
    heading_rows: tuple[int, ...]
    main_heading_row: int | None
    repeats: frozenset[int]
    note_rows: frozenset[int]
    row_count: int
    filled_columns: frozenset[int]


class ListRow(NamedTuple):
    """A row of the file. `table` counts the plan's tables, and is None above the first and on a sheet without one."""

    sheet: str
    row: Row
    table: int | None
    kind: Literal["data", "heading", "repeat", "note", "outside"]


@dataclass(frozen=True)
class Plan:
    """`faults` would spoil every row, so they stop the run; the rest of the plan still shows how to mend them."""

    book: Book
    sheets: dict[str, SheetUse]
    tables: list[ListTable]
    decimal: DecimalMark | None
    faults: list[Fault]
    summary_sheet: str  # the name for the summary sheet that is added

    def entries(self) -> Iterator[ListRow]:
        for sheet in self.book.sheets:
            if self.sheets.get(sheet.name) in ("read", "no_table"):
                yield from self._entries_of(sheet)

    def _entries_of(self, sheet: Sheet) -> Iterator[ListRow]:
        waiting = [at for at, table in enumerate(self.tables) if table.sheet == sheet.name]
        current = None
        for row in sheet.rows():
            while waiting and row.number >= self.tables[waiting[0]].first_row:
                current = waiting.pop(0)
            if current is None:
                yield ListRow(sheet.name, row, None, "outside")
            elif row.number in (table := self.tables[current]).heading_rows:
                yield ListRow(sheet.name, row, current, "heading")
            elif row.number in table.note_rows:
                yield ListRow(sheet.name, row, current, "note")
            else:
                yield ListRow(sheet.name, row, current, "repeat" if row.number in table.repeats else "data")


def plan_of(
    path: Path,
    names_a_part: NamesAPart,
    sheets: Sequence[str] = (),
    columns: Sequence[str] = (),
    *,
    american: bool = False,
) -> Plan:
    """Reads the file through once, so that anything wrong with it as a whole shows before the work starts."""
    book = open_book(path)
    corrections, faults = read_corrections(columns)
    theirs = [sheet for sheet in book.sheets if not _is_our_summary(sheet)]
    taken = {sheet.name.casefold() for sheet in theirs}
    names = (SUMMARY_SHEET, *(f"{SUMMARY_SHEET} {number}" for number in range(2, len(taken) + 2)))
    summary_sheet = next(name for name in names if name.casefold() not in taken)
    chosen = _chosen(theirs, sheets)
    found = {sheet.name: row_groups_of(sheet, names_a_part) for sheet in chosen}
    used: set[Correction] = set()
    for group in (group for groups in found.values() for group in groups):
        used |= _settle_columns(group, corrections, names_a_part, is_text=book.delimiter is not None)
    read = _sheets_to_read(chosen, found, names_a_part, forced=bool(sheets))
    groups = [(name, group) for name in read for group in found[name]]
    elsewhere = _notes_on_other_sheets([sheet for sheet in chosen if sheet.name not in read])
    for sheet in chosen:
        for group in found[sheet.name]:
            _apply_notes(group, elsewhere, sheet)
    decimal = decimal_mark([(group.columns, group.survey) for _, group in groups], book.delimiter)
    headings = ", ".join(
        dict.fromkeys(excerpt(c.heading, 30) for _, group in groups for c in group.columns if c.heading)
    )
    faults += [
        Fault("column", Problem("batch.no_such_column", heading=excerpt(each.heading), headings=excerpt(headings, 400)))
        for each in corrections
        if each not in used
    ]
    faults += [fault for _, group in groups for fault in _column_faults(group)]
    uses: dict[str, SheetUse] = {
        sheet.name: "read" if sheet.name in read else "no_table" if sheet.name in found else "not_chosen"
        for sheet in theirs
    }
    read_with = decimal or ("." if american and book.delimiter != ";" else None)
    tables = [_table(name, group, read_with, is_text=book.delimiter is not None) for name, group in groups]
    distinct = {(fault.field, fault.problem.key): fault for fault in faults}
    return Plan(book, uses, tables, decimal, list(distinct.values()), summary_sheet)


def _is_our_summary(sheet: Sheet) -> bool:
    start = islice(sheet.rows(), _ROWS_OF_NOTES) if sheet.name.startswith(SUMMARY_SHEET) else ()
    return any(row.cells[0] == "knowledge_version" for row in start)


def _notes_on_other_sheets(sheets: list[Sheet]) -> Notes:
    """Notes from sheets without a table. Their units apply; their values may be about anything, so are unread."""
    notes = notes_in(row.cells for sheet in sheets for row in islice(sheet.rows(), _ROWS_OF_NOTES))
    values = (Unread(f"{name}: {value}") for name, value in notes.fields.items())
    return Notes(notes.units, {}, (*notes.unread, *values))


def _apply_notes(group: RowGroup, elsewhere: Notes, sheet: Sheet) -> None:
    survey = group.survey
    over_nothing = [
        c.heading for at, c in enumerate(group.columns) if not survey.filled_together(at, at) and not c.field
    ]
    beside = notes_in([heading] for heading in over_nothing if re.search("[0-9]", heading))
    below_heading = max((row.number for row in group.heading_rows), default=0)
    comments = comment_notes((row if row > below_heading else None, text) for row, text in sheet.comments)
    group.notes = elsewhere | beside | group.notes | comments
    noted = with_noted_units(group.columns, group.notes.units)
    group.columns = [
        column._replace(heading=new.heading, unit=new.unit)
        if new.unit != column.unit and column.unit_column is None
        else column._replace(other_unit=survey.other_unit(at, column))
        for at, (column, new) in enumerate(zip(group.columns, noted, strict=True))
    ]


def _chosen(sheets: list[Sheet], names: Sequence[str]) -> list[Sheet]:
    by_name = {sheet.name.strip().casefold(): sheet for sheet in sheets}
    for name in names:
        if name.strip().casefold() not in by_name:
            listed = ", ".join(excerpt(sheet.name) for sheet in sheets)
            raise InputError.of(
                "sheet", "batch.no_such_sheet" if listed else "batch.has_no_sheets", value=excerpt(name), sheets=listed
            )
    wanted = [name.strip().casefold() for name in names]
    return [sheet for sheet in sheets if not names or sheet.name.strip().casefold() in wanted]


def _sheets_to_read(
    sheets: list[Sheet], found: dict[str, list[RowGroup]], names_a_part: NamesAPart, *, forced: bool
) -> list[str]:
    """The names of the sheets that hold loads or parts. If none does, of those that have headings."""
    headed = [
        name
        for name, groups in found.items()
        if any(
            any(column.field for column in group.columns) or known_headings(c.heading for c in group.columns)
            for group in groups
        )
    ]

    def holds_a_list(sheet: Sheet) -> bool:
        return any(group.survey.holds_a_list(group.columns, names_a_part) for group in found[sheet.name]) or any(
            type(cell) is str and names_a_part(cell) for row in sheet.rows() for cell in row.cells
        )

    if len(sheets) == len(headed) == 1:
        return headed
    lists = [sheet.name for sheet in sheets if (forced and sheet.name in headed) or holds_a_list(sheet)]
    if not lists and not headed:
        raise InputError.of("file", "batch.no_header")
    return lists or headed


def _settle_columns(
    group: RowGroup, corrections: Sequence[Correction], names_a_part: NamesAPart, *, is_text: bool
) -> set[Correction]:
    """Revises the columns by their cells and the user's corrections. Returns the corrections that matched a column."""
    survey, columns = group.survey, list(group.columns)
    if not is_text or not group.heading_rows:  # in a text file, extra cells are an error
        columns += [Column("", role="unknown")] * (survey.width - len(columns))
    hits = {at for at, column in enumerate(columns) if _may_name_parts(column) and survey.parts_in(at, names_a_part)}
    group.names_parts = bool(hits)
    for at, column in enumerate(columns):
        if at in hits:
            columns[at] = column._replace(field="part", role=None if column.field else "name")
        elif column.field == "part" and hits:  # the firm's own part numbers or storage places
            columns[at] = column._replace(field=None, role="name")
    columns = [_field_by_content(column, survey.texts_in(at)) for at, column in enumerate(columns)]
    if not any(column.field == "temperature_c" for column in columns):
        columns = [_as_running_temperature(column) for column in columns]
    columns, used = corrected(columns, corrections)
    if any(column.chosen and column.field == "part" for column in columns):
        columns = [c._replace(field=None, role="name") if c.field == "part" and not c.chosen else c for c in columns]
    group.columns = _with_unit_columns(columns, survey)
    return used


def _may_name_parts(column: Column) -> bool:
    return column.field == "part" or (
        column.field is None and column.role not in (ANSWER_ROLE, "remark", "unit", "ignored")
    )


def _field_by_content(column: Column, texts: list[str]) -> Column:
    """Gives an ambiguous heading its field by the cells below it: “Shaft” may hold diameters or materials."""
    for field, headings in vocabulary("by_content").items():
        if texts and folded(column.heading) in map(folded, headings):
            readable = sum(
                not read_values({field: text}, COLUMN_KINDS)[1] for text in texts if re.search("[a-zA-Z]", text)
            )
            if 2 * readable > len(texts):
                return Column(column.heading, field)
    return column


def _as_running_temperature(column: Column) -> Column:
    """Reads a “max. temperature” column as the running temperature, for a table that has no other."""
    is_just_the_highest = column.field == "peak_temperature_c" and not re.search("(?i)peak|spitze", column.heading)
    return column._replace(field="temperature_c") if is_just_the_highest else column


def _with_unit_columns(columns: list[Column], survey: Survey) -> list[Column]:
    """Links each column of units to the number column on its left, and to like columns with no unit of their own."""
    serving = {}
    for at, column in enumerate(columns):
        words = {word for word in survey.short_words[at] if folded(word) not in {*_COUNTED, ""}}
        units = {unit for word in words if (unit := as_unit(word))}
        if column.role == "unit" or (
            column.role == "unknown" and len(units) == len(words) and any(len(u) > 1 for u in units)
        ):
            left = columns[at - 1] if at else column
            if base_unit(left.field) and words and (not units or any(unit_fits(unit, left.field) for unit in units)):
                serving[at - 1] = at
            elif left.role == "other":  # the unit of an order quantity, such as kg or m
                units = {unit for unit in units if unit.casefold() in ("n", "kn", "dan", "lbf")}
            for other, each in enumerate(columns):
                if not each.unit and any(unit_fits(unit, each.field) for unit in units):
                    serving.setdefault(other, at)
    return [
        column._replace(unit_column=serving.get(at), role="unit" if at in serving.values() else column.role)
        for at, column in enumerate(columns)
    ]


def _column_faults(group: RowGroup) -> Iterator[Fault]:
    named = [(at, column) for at, column in enumerate(group.columns) if column.field not in (None, "part")]
    for _, column in named:
        unit = (column.unit or "").lstrip("±")
        if unit and not unit_fits(unit, column.field):
            values = {"unit": excerpt(unit), "field": column.field, "heading": excerpt(column.heading, 120)}
            yield Fault(excerpt(column.heading), Problem("batch.header_unit", named=Named(str(column.field)), **values))
    for (one, first), (other, second) in combinations(named, 2):
        if first.field == second.field and group.survey.filled_together(one, other):
            headings = {"other": excerpt(first.heading), "heading": excerpt(second.heading, 120)}
            problem = Problem("batch.same_field", named=Named(str(first.field)), **headings)
            yield Fault(excerpt(second.heading), problem)


def _table(sheet: str, group: RowGroup, decimal: DecimalMark | None, *, is_text: bool) -> ListTable:
    columns, survey = group.columns, group.survey
    chosen = [at for at, column in enumerate(columns) if column.chosen and column.field == "part"]
    searched = chosen or sorted(
        (at for at, column in enumerate(columns) if _may_name_parts(column)),
        key=lambda at: (columns[at].field != "part", columns[at].role is not None),
    )
    usual_width = max(len(columns), (survey.narrowest or 0) if survey.rows > 1 else 0) if is_text else None
    layout = Layout(
        tuple(columns),
        tuple(searched),
        group.names_parts,
        tuple(group.notes.fields.items()),
        group.notes.unread,
        decimal,
        usual_width,
    )
    main = max(group.heading_rows, key=lambda row: known_headings(row.cells), default=None)
    numbers = tuple(row.number for row in group.heading_rows)
    count = survey.rows + len(group.repeats) + len(group.note_rows)
    return ListTable(
        sheet,
        layout,
        group.first_row,
        numbers,
        main.number if main else None,
        frozenset(group.repeats),
        frozenset(group.note_rows),
        count,
        frozenset(at for at in range(survey.width) if survey.filled_together(at, at)),
    )
