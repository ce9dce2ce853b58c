"""What the upload page shows: the plan with a menu per column, and the rows with problems first."""

import base64
import re
from collections import defaultdict
from itertools import islice
from typing import NamedTuple

from advisor.common.errors import excerpt
from advisor.common.limits import MAX_LIST_BYTES
from advisor.common.style import Style
from advisor.intake.headers import COLUMN_KINDS
from advisor.intake.lists.cells import column_letter, text_of_cell
from advisor.intake.lists.columns import ANSWER_ROLE, IGNORE
from advisor.intake.lists.plan import ListRow, Plan
from advisor.model.batch import Answer, BatchSummary
from advisor.model.fields import field_label

from ..uploads import Upload

_ROWS_SHOWN = 200
_ROWS_SAMPLED = 500
_VALUES_SHOWN = 3
_GRAVEST_FIRST = ("error", "unsuitable", "conditional", "not_checked", "suitable")
# Carried in the form, a file grows by a third, and must still be within the limit.
_LARGEST_CARRIED = MAX_LIST_BYTES // 2


class Menu(NamedTuple):
    name: str  # as a correction names the column
    values: str
    field: str
    unit: str
    text: str
    as_read: str  # empty once the user has changed it, so that the change is sent again


class PlanForm(NamedTuple):
    summary: BatchSummary
    menus: list[Menu]
    options: list[tuple[str, str]]
    content: str | None


def plan_form(upload: Upload, style: Style) -> PlanForm:
    run, menus = upload.run, {}
    summary, values = run.summary(), _sample_values(run.plan)
    texts = {(each.sheet, each.letter, each.heading): each.text for each in summary.columns}
    for table in run.plan.tables:
        for at, column in enumerate(table.layout.columns):
            name, text = table.layout.name_of(at), texts.get((table.sheet, column_letter(at), column.heading))
            if text and column.role != ANSWER_ROLE and name not in menus:
                field, unit = column.field or (IGNORE if column.role == "ignored" else ""), column.unit or ""
                menus[name] = Menu(
                    name, "; ".join(values[name]), field, unit, text, "" if column.chosen else f"{field}:{unit}"
                )
    labels = {name: field_label(name).in_(style.lang) for name in COLUMN_KINDS}
    options = [(IGNORE, style.say("pages.column_ignore")), *sorted(labels.items(), key=lambda pair: pair[1])]
    is_small = run.source.stat().st_size <= _LARGEST_CARRIED
    return PlanForm(
        summary, list(menus.values()), options, base64.b64encode(run.source.read_bytes()).decode() if is_small else None
    )


def _sample_values(plan: Plan) -> dict[str, dict[str, None]]:
    values: dict[str, dict[str, None]] = defaultdict(dict)
    for entry in islice(plan.entries(), _ROWS_SAMPLED):
        if entry.kind == "data" and entry.table is not None:
            layout = plan.tables[entry.table].layout
            for at, cell in enumerate(entry.row.cells[: len(layout.columns)]):
                if (text := text_of_cell(cell)) and len(seen := values[layout.name_of(at)]) < _VALUES_SHOWN:
                    seen[excerpt(text, 30)] = None
    return values


def with_menu_for_flag(message: str, style: Style) -> str:
    """The message with each `--column` flag replaced by the name of the page's menu."""
    return re.sub(r'--column "[^"]*"', lambda _: style.say("pages.column_menu"), message)


class ShownRow(NamedTuple):
    place: str
    name: str
    answer: Answer


class ShownRows:
    """Keeps the first rows of each verdict. Skipped rows are only counted."""

    def __init__(self, plan: Plan) -> None:
        self._plan, self._names_sheets = plan, len({table.sheet for table in plan.tables}) > 1
        self._by_verdict: dict[str, list[ShownRow]] = {verdict: [] for verdict in _GRAVEST_FIRST}

    def add(self, entry: ListRow, answer: Answer) -> None:
        rows = self._by_verdict.get(answer.verdict)
        if rows is not None and len(rows) < _ROWS_SHOWN and entry.table is not None:
            cells, searched = entry.row.cells, self._plan.tables[entry.table].layout.searched
            names = [
                text for at in searched if at < len(cells) and not (text := text_of_cell(cells[at])).isdigit() and text
            ]
            place = f"{entry.sheet}, {entry.row.number}" if self._names_sheets else str(entry.row.number)
            rows.append(ShownRow(place, excerpt(next(iter(names), "")), answer))

    def in_order(self) -> list[ShownRow]:
        return [row for rows in self._by_verdict.values() for row in rows][:_ROWS_SHOWN]
