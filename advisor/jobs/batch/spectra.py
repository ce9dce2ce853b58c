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
from advisor.model.load_cases import SHARE, InCases

Spectrum = tuple[Row, ...]
_LOADS = (*ALL_LOADS, "load")
_OF_A_CASE = {*CASE_FIELDS, "load"}
_NEVER_LEFT_OUT = {*_LOADS, *RATE_FIELDS, *TRAVEL_FIELDS, "temperature_c", "load_offset_mm"}


def spectra_of(plan: Plan) -> dict[tuple[int, int], Spectrum]:
    """Each row's spectrum, by table and row number. A row with a share but no position joins the one above it."""
    columns = {at: _share_and_position_columns(table.layout) for at, table in enumerate(plan.tables)}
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


def _share_and_position_columns(layout: Layout) -> tuple[int, int | None] | None:
    """None if the table has no column of shares."""
    share = next((at for at, column in enumerate(layout.columns) if column.field == SHARE), None)
    free = [(at, each) for at, each in enumerate(layout.columns) if not each.field and each.role != "ignored"]
    free = [(at, column) for at, column in free if not patterns("case_names").search(column.heading.lower())]
    named = [at for at, column in free if patterns("positions").search(column.heading.lower())]
    numbered = [at for at, column in free if column.role == "identifier"]
    return None if share is None else (share, next(iter(named + numbered), None))


def joined_fields(layout: Layout, rows: Sequence[Row]) -> tuple[dict[str, Any], list[Fault]]:
    """Joins the rows into one duty with load cases. An empty cell takes the value that the other rows agree on."""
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
    offers = [_values_from_other_rows(case, cases) for case in cases]
    in_doubt = [
        (number, Fault(name, Problem("batch.cell_in_doubt")))
        for number, offered in enumerate(offers, start=1)
        for name, values in offered.items()
        if len(values) > 1 and name in _NEVER_LEFT_OUT
    ]
    agreed = [{name: values[0] for name, values in offered.items() if len(values) == 1} for offered in offers]
    faults += [Fault("load_cases", InCases(in_doubt))] if in_doubt else []
    return duty | {"load_cases": [lent | case for lent, case in zip(agreed, cases, strict=True)]}, faults


def filled_columns(layout: Layout, rows: Sequence[Row]) -> list[str]:
    own = [layout.fields(row.cells)[0] for row in rows]
    cases = joined_fields(layout, rows)[0].get("load_cases", ())
    filled = {name for fields, case in zip(own, cases, strict=False) for name in case.keys() - fields.keys()}
    return [layout.name_of(at) for at, column in enumerate(layout.columns) if column.field in filled]


def _values_from_other_rows(case: dict[str, Any], cases: list[dict[str, Any]]) -> dict[str, list[Any]]:
    """For each field that this case leaves empty, the different values that the other cases give."""
    offers: dict[str, dict[str, Any]] = defaultdict(dict)
    for other in cases:
        for name, value in _fields_to_borrow(case, other).items():
            offers[name][str(value).strip()] = value
    return {name: list(values.values()) for name, values in offers.items()}


def _fields_to_borrow(case: dict[str, Any], other: dict[str, Any]) -> dict[str, Any]:
    """The other case's fields that this one lacks. A case that gives any load, or any motion, borrows no more of it."""
    own = set(case)
    if not own.isdisjoint(_LOADS):
        own |= {*_LOADS}
    if not own.isdisjoint(("motion", "speed_rpm", *TRAVEL_FIELDS)):
        own |= {"motion", *TRAVEL_FIELDS, *RATE_FIELDS}
    if not own.isdisjoint(RATE_FIELDS):
        own |= {"motion", *RATE_FIELDS}
    return {name: value for name, value in other.items() if name not in own}


def row_numbers(rows: Sequence[Row]) -> str:
    return numbers_text([row.number for row in rows])
