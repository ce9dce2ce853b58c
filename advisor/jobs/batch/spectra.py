"""Rows of a list that have the same position and a share of the time form one load spectrum."""

from collections import defaultdict
from collections.abc import Sequence
from typing import Any

from advisor.common.errors import Fault, Problem
from advisor.common.limits import MAX_LIST_ITEMS
from advisor.common.style import numbers_text
from advisor.intake.consistency import ALL_LOADS
from advisor.intake.headers import patterns
from advisor.intake.lists.cells import Row, is_empty, text_of_cell
from advisor.intake.lists.layout import Layout
from advisor.intake.lists.plan import Plan
from advisor.intake.motions import RATE_FIELDS, TRAVEL_FIELDS
from advisor.model.application import CASE_FIELDS
from advisor.model.fields import is_blank
from advisor.model.load_cases import SHARE

Spectrum = tuple[Row, ...]
_LOADS = (*ALL_LOADS, "load")
_OF_A_CASE = {*CASE_FIELDS, "load"}


def spectra_of(plan: Plan) -> dict[tuple[int, int], Spectrum]:
    """By table and row number. A row with a share and no position goes on with the position above it."""
    columns = {at: _columns(table.layout) for at, table in enumerate(plan.tables)}
    if not any(columns.values()):
        return {}
    groups: dict[tuple[int, object], list[Row]] = defaultdict(list)
    position: object = None
    for entry in plan.entries():
        if entry.kind != "data" or entry.table is None or (found := columns[entry.table]) is None:
            continue
        share, place = (entry.row.cells[at] if at is not None and at < len(entry.row.cells) else None for at in found)
        if is_blank(share):
            position = None
            continue
        if not is_empty(place):
            position = text_of_cell(place).strip().casefold()
        elif position is None or found[1] is None:
            position = entry.row.number
        groups[entry.table, position].append(entry.row)
    spectra = {key: tuple(rows[: MAX_LIST_ITEMS + 1]) for key, rows in groups.items()}
    return {(key[0], row.number): spectra[key] for key, rows in groups.items() for row in rows}


def _columns(layout: Layout) -> tuple[int, int | None] | None:
    """Of the share, and of the position."""
    share = next((at for at, column in enumerate(layout.columns) if column.field == SHARE), None)
    free = [(at, each) for at, each in enumerate(layout.columns) if not each.field and each.role != "ignored"]
    free = [(at, column) for at, column in free if not patterns("case_names").search(column.heading.lower())]
    named = [at for at, column in free if patterns("positions").search(column.heading.lower())]
    numbered = [at for at, column in free if column.role == "identifier"]
    return None if share is None else (share, next(iter(named + numbered), None))


def joined_fields(layout: Layout, rows: Sequence[Row]) -> tuple[dict[str, Any], list[Fault]]:
    """What belongs to no case may stand in any of the rows. What a case leaves out comes from the first row."""
    read = [layout.fields(row.cells) for row in rows]
    faults = [fault for _, own in read for fault in own]
    duty: dict[str, Any] = {}
    for fields, _ in read:
        for name in [name for name in fields if name not in _OF_A_CASE]:
            if str(duty.setdefault(name, fields[name])).strip() != str(fields[name]).strip():
                faults.append(Fault(name, Problem("batch.rows_differ", rows=row_numbers(rows))))
    cases = [{name: value for name, value in fields.items() if name in _OF_A_CASE} for fields, _ in read]
    if not any(name in case for case in cases for name in _LOADS):  # a share of something else, such as of the cost
        return {name: value for name, value in (duty | cases[0]).items() if name != SHARE}, faults
    return duty | {"load_cases": [_with_what_it_lacks(case, cases[0]) for case in cases]}, faults


def _with_what_it_lacks(case: dict[str, Any], first: dict[str, Any]) -> dict[str, Any]:
    """Loads go together, and so does a motion: a row that gives part of either takes none of the rest."""
    own = set(case)
    if not own.isdisjoint(_LOADS):
        own |= {*_LOADS}
    if not own.isdisjoint(("motion", "speed_rpm", *TRAVEL_FIELDS)):
        own |= {"motion", *TRAVEL_FIELDS, *RATE_FIELDS}
    if not own.isdisjoint(RATE_FIELDS):
        own |= {"motion", *RATE_FIELDS}
    return {name: value for name, value in first.items() if name not in own} | case


def row_numbers(rows: Sequence[Row]) -> str:
    return numbers_text([row.number for row in rows])
