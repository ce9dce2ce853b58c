"""A table's columns: what each is read as, from the rows of headings over it and from the user's corrections."""

import re
from collections.abc import Mapping, Sequence
from itertools import pairwise
from typing import Any, NamedTuple

from advisor.common.errors import Fault, Problem, excerpt
from advisor.common.spelling import closest, folded
from advisor.common.units import find_conversion
from advisor.intake.headers import (
    COLUMN_KINDS,
    Heading,
    as_unit,
    base_unit,
    is_qualifier,
    is_symbol,
    near_field,
    patterns,
    read_heading,
    role_of,
    unit_fits,
    unit_in,
)
from advisor.intake.lists.cells import Cells, Row, column_letter, text_of_cell
from advisor.model.batch import ADDED_COLUMNS, ROW_VERDICTS
from advisor.model.fields import EITHER_WAY

IGNORE = "ignore"
ANSWER_ROLE = "ours"
_ONLY_IN_ANSWERS = {"verdict", "result_part", "low_life_h", "nominal_life_h", "high_life_h", "lead_free_option"}


class Column(NamedTuple):
    """`heading` joins all heading rows over the column, so that the output needs only one.

    A column with no `field` has a `role`: one of those in messages/headers.yaml, `unknown`, `ignored`, or `ours` for
    the answers of an earlier run.
    """

    heading: str
    field: str | None = None
    unit: str | None = None
    role: str | None = None
    unit_column: int | None = None
    chosen: bool = False  # by the user
    other_unit: str | None = None  # some of its cells have this unit, so a bare number is in doubt


class Correction(NamedTuple):
    heading: str
    field: str
    unit: str | None


def columns_under(rows: Sequence[Row]) -> list[Column]:
    """The columns that one or more heading rows describe, top row first."""
    width = max(len(row.cells) for row in rows)
    texts = [[_heading_text(row, at) for at in range(width)] for row in rows]
    for upper, lower in pairwise(texts):
        _spread_groups(upper, lower)
    return _with_answer_columns_marked(
        [_column(list(dict.fromkeys(filter(None, stack)))) for stack in zip(*texts, strict=True)]
    )


def _with_answer_columns_marked(columns: list[Column]) -> list[Column]:
    """Marks the columns that an earlier run added, wherever they now stand. Of two with one name, the last is ours."""
    ours = {name: at for at, column in enumerate(columns) if (name := answer_name(column)) in ADDED_COLUMNS}
    if len(ours.keys() & _ONLY_IN_ANSWERS) > 1:
        for at in ours.values():
            columns[at] = Column(columns[at].heading, role=ANSWER_ROLE)
    return columns


def answer_name(column: Column) -> str:
    return re.sub(r"_[0-9]+$", "", column.heading)


def earlier_answer(cells: Cells, columns: Sequence[Column]) -> dict[str, Any]:
    """What an earlier run wrote into this row."""
    return {
        answer_name(column): cell for column, cell in zip(columns, cells, strict=False) if column.role == ANSWER_ROLE
    }


def was_answered(row: Row, columns: Sequence[Column]) -> bool:
    return earlier_answer(row.cells, columns).get("verdict") in ROW_VERDICTS


def _heading_text(row: Row, at: int) -> str:
    at = row.merged.get(at, at)
    text = text_of_cell(row.cells[at]) if at < len(row.cells) else ""
    return text if text.strip("-–[]() ") else ""


def _spread_groups(upper: list[str], lower: list[str]) -> None:
    """Copies a group heading to the columns on its right that it covers. A text file has it in the first one only."""
    for at in range(1, len(upper)):
        group, below = upper[at - 1], lower[at]
        if group and not upper[at] and lower[at - 1] and below and not as_unit(group):
            joined, alone = read_heading(f"{group} {below}"), read_heading(below)
            if (
                is_qualifier(below)
                or (joined.field and joined.field != "part")
                or unit_fits(unit_in(group) or "", alone.field)
            ):
                upper[at] = group


def _column(stack: list[str]) -> Column:
    if len(stack) < 2:
        return with_units("".join(stack), [])
    units = [unit for text in stack if (unit := _unit_row_entry(text, stack))]
    labels = [text for text in stack if not _unit_row_entry(text, stack)]
    label = _one_label(labels, units)
    own = read_heading(label).unit or ""
    stated = [*(unit for text in labels if (unit := read_heading(text).unit or unit_in(text))), *units]
    field = read_heading(label).field or read_heading(f"{label} ({units[-1]})" if units else label).field
    if field:  # a group's unit is for those of its columns that it fits
        stated = [unit for unit in stated if unit in units or unit == own or unit_fits(unit.lstrip("±"), field)]
    return with_units(label, stated)


def _unit_row_entry(text: str, stack: list[str]) -> str | None:
    """The unit that a heading cell states, if any. “min” under “Temperature” and “n” under “Speed” are none."""
    if is_qualifier(text) and not any(base_unit(read_heading(each).field) == "h" for each in stack):
        return None
    others = [read_heading(each).field for each in stack if each != text]
    if is_symbol(text) and not any(unit_fits(text, field) for field in others if field):
        return None
    if unit := as_unit(text):
        return unit
    # What stands in brackets under a number's heading is meant as its unit, and is refused if it is none.
    bracketed = re.fullmatch(r"[(\[](.*)[)\]]", text)
    return bracketed[1] if bracketed and any(map(base_unit, others)) else None


def _one_label(labels: list[str], units: list[str]) -> str:
    joined = " ".join(labels)
    if len(labels) < 2 or read_heading(joined).field:
        return joined
    fields = {read_heading(f"{text} ({units[-1]})" if units and is_symbol(text) else text).field for text in labels}
    if len(fields) == 1 and None not in fields:  # the same in two languages
        return labels[0]
    *groups, last = labels
    lowest = read_heading(last).field
    # “Operating data” over “Speed” adds nothing; “Housing” over “Diameter” makes it another thing.
    changes_it = patterns("groups_that_change_a_heading")
    if lowest and not any(changes_it.search(group.lower()) for group in groups):
        return last
    return joined


def with_units(label: str, units: Sequence[str]) -> Column:
    """The column for a label, with units that stood elsewhere written into its heading."""
    reading = read_heading(label)
    sign = "±" if any(re.match(EITHER_WAY, unit) for unit in [*units, reading.unit or ""]) else ""
    bare = [unit for each in [reading.unit or "", *units] if (unit := re.sub(EITHER_WAY, "", each))]
    distinct = {find_conversion(unit, base_unit(reading.field)) or unit: unit for unit in reversed(bare)}
    unit = sign + " / ".join(reversed(distinct.values()))
    if unit and unit != reading.unit:
        heading = f"{label} ({unit})".strip() if not reading.unit else f"{_without_unit(label)} ({unit})"
        reading = Heading(heading, reading.field, unit) if base_unit(reading.field) else read_heading(heading)
    return _with_role(reading)


def _without_unit(label: str) -> str:
    return re.sub(r"\s*[(\[][^)\]]*[)\]]", "", label)


def _with_role(reading: Heading) -> Column:
    if reading.field:
        return Column(*reading)
    role = role_of(reading.text) or ("quantity" if is_symbol(reading.text) else None)
    if not role and (guess := near_field(reading.text)) and guess != "part":
        role = "quantity" if base_unit(guess) else "condition"
    return Column(reading.text, role=role or "unknown")


def with_noted_units(columns: Sequence[Column], units: Mapping[str, str]) -> list[Column]:
    """Gives the units of a note, such as “All loads in kN”, to the columns that have no unit of their own."""
    return [
        with_units(column.heading, [units[base]])
        if (base := base_unit(column.field)) in units and not (column.unit or "").lstrip("±")
        else column
        for column in columns
    ]


def read_corrections(typed: Sequence[str]) -> tuple[list[Correction], list[Fault]]:
    corrections, faults = [], []
    for text in typed:
        heading, equals, target = text.rpartition("=")
        name, _, unit = (each.strip() for each in target.partition(":"))
        field = IGNORE if name.casefold() == IGNORE else read_heading(name).field
        if not equals or not heading.strip():
            faults.append(Fault("column", Problem("batch.column_syntax", value=excerpt(text))))
        elif not field:
            guess = closest(name, [*COLUMN_KINDS, IGNORE])
            faults.append(
                Fault(
                    "column",
                    Problem("input.near_option" if guess else "batch.column_field", value=excerpt(name), guess=guess),
                )
            )
        else:
            corrections.append(Correction(heading.strip(), field, unit or None))
    return corrections, faults


def corrected(columns: Sequence[Column], corrections: Sequence[Correction]) -> tuple[list[Column], set[Correction]]:
    """The columns with the user's corrections applied, and the corrections that matched a column."""
    result, used = list(columns), set()
    for correction in corrections:
        for at in _columns_named(columns, correction.heading):
            used.add(correction)
            heading = columns[at].heading
            if correction.field == IGNORE:
                result[at] = Column(heading, role="ignored", chosen=True)
            else:
                own = columns[at].unit or _unit_of_unread(heading) if base_unit(correction.field) else None
                result[at] = Column(heading, correction.field, correction.unit or own, chosen=True)
    return result, used


def _unit_of_unread(heading: str) -> str | None:
    bracketed = re.search(r"\[([^\]]+)\]", heading)
    unit = unit_in(heading) or (bracketed[1] if bracketed else "")
    return ("±" if re.search(EITHER_WAY, heading) else "") + unit or None


def _columns_named(columns: Sequence[Column], name: str) -> list[int]:
    """The indexes of the columns with this heading, with or without its unit, or else with this letter."""
    for spelling in (str, folded, lambda text: folded(_without_unit(text))):
        wanted = name if spelling is str else folded(name)
        if wanted and (found := [at for at, column in enumerate(columns) if spelling(column.heading) == wanted]):
            return found
    return [at for at in range(len(columns)) if column_letter(at) == name]
