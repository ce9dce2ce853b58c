"""Writes a run's answers as CSV, into the user's own workbook, or into a plain one.

Each writer is a context manager that yields the function which takes a row and its answer.
"""

import codecs
from collections.abc import Callable, Iterator
from contextlib import AbstractContextManager, contextmanager
from itertools import count
from pathlib import Path
from typing import IO, Any, TextIO, cast

from advisor.common.limits import MAX_KEPT_WORKBOOK_BYTES
from advisor.common.style import Style
from advisor.intake.lists.cells import Row, Sheet
from advisor.intake.lists.columns import ANSWER_ROLE, Column, answer_name
from advisor.intake.lists.plan import ListRow, Plan
from advisor.jobs.batch.flat import FlatTable, added_headings, plain_cell
from advisor.jobs.batch.output import csv_writer
from advisor.jobs.batch.plain_workbook import PlainSheet, PlainWorkbook, plain_workbook
from advisor.jobs.batch.summary import added_labels
from advisor.jobs.batch.workbook import SUMMARY_WIDTHS, Addition, has_macros, size_of_sheets, write_workbook
from advisor.model.batch import ADDED_COLUMNS, Answer

Take = Callable[[ListRow, Answer], object]
SummaryRows = Callable[[], list[list[str]]]  # called once every answer has been taken


def workbook_writer(
    source: Path, plan: Plan, out: IO[bytes], summary: SummaryRows, *, macros: bool, style: Style
) -> AbstractContextManager[Take]:
    if plan.book.delimiter:
        return _from_text(plan, out, summary, style)
    return _into_workbook(source, plan, out, summary, added_labels(style), macros=macros)


def left_out_of_workbook(source: Path, plan: Plan, kind: str, style: Style) -> list[str]:
    if plan.book.delimiter:
        return []
    if plan.book.format != "xlsx":
        return [style.say("batch.plain_for_format", format=plan.book.format.upper())]
    if not _is_kept(source, plan):
        return [style.say("batch.plain_for_size", limit=MAX_KEPT_WORKBOOK_BYTES // 2**20)]
    return [style.say("batch.macros_left_out")] if kind != "xlsm" and has_macros(source) else []


def _is_kept(source: Path, plan: Plan) -> bool:
    return plan.book.format == "xlsx" and size_of_sheets(source) <= MAX_KEPT_WORKBOOK_BYTES


def csv_rows(plan: Plan, stream: TextIO, delimiter: str = ",", line_end: str = "\r\n") -> Take:
    decimal = "." if delimiter == "," else plan.decimal or ("," if delimiter == ";" else ".")
    table, write = FlatTable(plan), csv_writer(stream, delimiter, decimal, line_end)
    write(table.headings)
    return lambda entry, answer: write(table.row(entry, answer))


@contextmanager
def csv_file(plan: Plan, out: IO[bytes]) -> Iterator[Take]:
    """Writes CSV with the input's delimiter, and with a byte order mark if its spreadsheet program needs one."""
    is_plain = plan.book.encoding == "utf-8" and plan.book.delimiter == ","
    text = codecs.getwriter("utf-8" if is_plain else "utf-8-sig")(out)
    yield csv_rows(plan, cast(TextIO, text), plan.book.delimiter or ",")


@contextmanager
def _from_text(plan: Plan, out: IO[bytes], summary: SummaryRows, style: Style) -> Iterator[Take]:
    table, title = FlatTable(plan, numbers=True), []
    with plain_workbook(out) as book:
        sheet = book.add_table(table.headings, added_labels(style))

        def take(entry: ListRow, answer: Answer) -> None:
            if entry.kind == "outside":
                title.append(entry.row.cells)
            else:
                sheet.append(table.row(entry, answer))

        yield take
        _add_summary(book, plan, [*summary(), *([[], [style.say("batch.title_rows")], *title] if title else [])])


@contextmanager
def _into_workbook(
    source: Path, plan: Plan, out: IO[bytes], summary: SummaryRows, labels: list[str], *, macros: bool
) -> Iterator[Take]:
    additions = {
        sheet.name: _addition(plan, sheet, labels)
        for sheet in plan.book.sheets
        if plan.sheets.get(sheet.name) == "read"
    }

    def take(entry: ListRow, answer: Answer) -> None:
        if entry.kind != "outside":
            additions[entry.sheet].answers[entry.row.number] = answer.cells

    yield take
    if _is_kept(source, plan):
        write_workbook(source, out, additions, plan.summary_sheet, summary(), macros=macros)
        return
    with plain_workbook(out) as book:
        for sheet in plan.book.sheets:
            if sheet.name in plan.sheets:
                addition = additions.get(sheet.name)
                _copy(plan, sheet, addition, book.add_sheet(sheet.name, addition.widths if addition else {}))
        _add_summary(book, plan, summary())


def _addition(plan: Plan, sheet: Sheet, labels: list[str]) -> Addition:
    """Places the answer columns where an earlier run put them, or else to the right of everything on the sheet."""
    tables = [table for table in plan.tables if table.sheet == sheet.name]
    earlier = {
        tuple((answer_name(column), at) for at, column in enumerate(table.layout.columns) if column.role == ANSWER_ROLE)
        for table in tables
        if table.heading_rows
    }
    places = dict(earlier.pop()) if len(earlier) == 1 else {}
    free = count(max(max([len(row.cells), *(at + 1 for at in row.merged)]) for row in sheet.rows()))
    theirs = [
        column.heading
        for table in tables
        for column in table.layout.columns
        if column.role != ANSWER_ROLE or not places
    ]
    heading_rows = {table.main_heading_row for table in tables if table.main_heading_row}
    columns = [places[name] if name in places else next(free) for name in ADDED_COLUMNS]
    return Addition(columns, added_headings(theirs), dict(zip(columns, labels, strict=True)), heading_rows, {})


def _copy(plan: Plan, sheet: Sheet, addition: Addition | None, target: PlainSheet) -> None:
    tables = [table for table in plan.tables if table.sheet == sheet.name]
    for row in sheet.rows():
        table = next((table for table in reversed(tables) if table.first_row <= row.number), None)
        is_heading = bool(table and row.number in table.heading_rows)
        cells = _plain_cells(row, table.layout.columns if table else (), is_heading=is_heading)
        if addition and (
            ours := addition.headings if row.number in addition.heading_rows else addition.answers.get(row.number)
        ):
            cells += [None] * (max(addition.columns) + 1 - len(cells))
            for at, value in zip(addition.columns, ours, strict=True):
                cells[at] = value
        labels = addition.labels if addition and row.number in addition.heading_rows else {}
        target.append(cells, bold=is_heading, number=row.number, hidden=row.hidden, labels=labels)


def _plain_cells(row: Row, columns: tuple[Column, ...], *, is_heading: bool) -> list[Any]:
    cells = [plain_cell(cell, columns[at] if at < len(columns) else None) for at, cell in enumerate(row.cells)]
    for at, first in sorted(row.merged.items()) if is_heading else ():  # the copy has no merged cells
        cells += [None] * (at + 1 - len(cells))
        cells[at] = cells[first]
    return cells


def _add_summary(book: PlainWorkbook, plan: Plan, rows: list[list[str]]) -> None:
    sheet = book.add_sheet(plan.summary_sheet, SUMMARY_WIDTHS)
    for row in rows:
        sheet.append(row, bold=len(row) == 1)
