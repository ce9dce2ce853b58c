"""Load cases as a table in a form. Its cells are named like `case2.speed_rpm`; an address holds them as JSON."""

import json
import re
from collections import defaultdict
from collections.abc import Iterable, Mapping
from typing import NamedTuple

from advisor.common.errors import Problem
from advisor.common.limits import MAX_LIST_ITEMS
from advisor.common.quantities import plain_number
from advisor.model.application import CASE_FIELDS
from advisor.model.load_cases import typed_cases

_CELL = re.compile(r"case([0-9]{1,3})\.(\w+)")
_USUAL_COLUMNS = (
    *("share_percent", "radial_load_n", "axial_load_n", "normal_load_n"),
    *("speed_rpm", "swing_deg", "stroke_mm", "cycles_per_min", "temperature_c"),
)
_BLANK_ROWS = 3


class CaseTable(NamedTuple):
    columns: dict[str, str]  # each field with its unit
    rows: list[dict[str, str]]
    can_grow: bool


def with_cells_joined(query: Mapping[str, str]) -> dict[str, str]:
    rows: dict[int, dict[str, str]] = defaultdict(dict)
    rest = {}
    for name, text in query.items():
        if cell := _CELL.fullmatch(name):
            rows[int(cell[1])][cell[2]] = text
        else:
            rest[name] = text
    return rest | {"load_cases": cases_text(rows[number] for number in sorted(rows))} if rows else rest


def cases_text(cases: Iterable[Mapping[str, str]]) -> str:
    return json.dumps(list(cases), ensure_ascii=False, separators=(",", ":"))


def field_of(name: str) -> str:
    return cell[2] if (cell := _CELL.fullmatch(name)) else name


def case_table(text: str) -> CaseTable | None:
    """The load cases as a table; None if the text cannot be read, so that it is shown as typed."""
    try:
        cases = typed_cases(text) if text else []
    except Problem:
        return None
    if any(name not in CASE_FIELDS for case in cases for name in case):
        return None
    rows = [{name: cell_text(value) for name, value in case.items() if value is not None} for case in cases]
    columns = [name for name in CASE_FIELDS if name in _USUAL_COLUMNS or any(name in row for row in rows)]
    blank = min(_BLANK_ROWS, MAX_LIST_ITEMS - len(rows))
    return CaseTable(dict.fromkeys(columns, ""), rows + [{}] * blank, len(rows) + blank < MAX_LIST_ITEMS)


def cell_text(value: object) -> str:
    if isinstance(value, bool):
        return "yes" if value else "no"
    return plain_number(value) if isinstance(value, float) else str(value)
