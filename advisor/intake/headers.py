"""Which field a column heading names, and in which unit."""

import re
from collections.abc import Iterator, Sequence
from functools import cache
from typing import NamedTuple

from advisor.common.errors import Fault, InputError, Problem, excerpt
from advisor.common.language import message_file
from advisor.common.spelling import closest, folded
from advisor.common.units import find_conversion
from advisor.model.application import FIELDS
from advisor.model.fields import FieldKind, Number, Words, field_label

COLUMN_KINDS: dict[str, FieldKind] = {**FIELDS, "part": Words(), "load": FIELDS["radial_load_n"]}
_UNIT_ENDING = re.compile(r"_(mm|n|rpm|deg|h|c|um|cp|gy|nvt|percent|per_min)$")
_BRACKETED = re.compile(r"(.*?)\s*[(\[{]\s*(?:in\s+)?([^)\]}]*?)\s*[)\]}]\s*[:*]?")


class Column(NamedTuple):
    """`field` is None for a column that is only carried along; `unit` where the heading names none."""

    heading: str
    field: str | None = None
    unit: str | None = None


@cache
def _fields_by_heading() -> dict[str, str]:
    """A field's own name outweighs a label, and a label outweighs a name without its unit."""
    names = {name: list(field_label(name)) for name in (*FIELDS, "part")}
    for name, headings in message_file("headers").items():
        names.setdefault(name, []).extend(headings)
    return (
        {folded(_UNIT_ENDING.sub("", name)): name for name in FIELDS}
        | {folded(heading): name for name, headings in names.items() for heading in headings}
        | {folded(name): name for name in names}
    )


def read_heading(heading: str) -> Column:
    text, known = " ".join(heading[:200].split()), _fields_by_heading()
    if match := _BRACKETED.fullmatch(text):
        if field := known.get(folded(match[1])):
            has_unit = isinstance(kind := COLUMN_KINDS[field], Number) and kind.unit and match[2].strip("-– ")
            return Column(heading, field, match[2] if has_unit else None)
    elif field := known.get(folded(text)):
        return Column(heading, field, "°" if text.endswith("°") and field == "swing_deg" else None)
    for label, unit in _label_and_unit(text):
        field = known.get(folded(label))
        if field and isinstance(kind := COLUMN_KINDS[field], Number) and find_conversion(unit, kind.unit):
            return Column(heading, field, unit)
    return Column(heading)


def _label_and_unit(text: str) -> Iterator[tuple[str, str]]:
    """Readings of `Load in kN`, `Load / kN` and `radial_load_lbf`."""
    for gap in re.finditer(r"\s+in\s+|\s*[/,]\s*|[\s_]+", text):
        yield text[: gap.start()], text[gap.end() :]


def near_field(heading: str) -> str | None:
    match = _BRACKETED.fullmatch(heading[:200].strip())
    guess = closest(match[1] if match else heading, (name for name in _fields_by_heading() if len(name) > 7))
    return _fields_by_heading()[guess] if guess and abs(len(guess) - len(folded(heading))) < 6 else None


def with_units_row(headings: Sequence[str], cells: Sequence[object]) -> list[str] | None:
    """The headings with their units, if `cells` are a row of units. Left unread, kN would be taken for N."""
    merged, is_units_row = list(headings), False
    for at, (column, cell) in enumerate(zip(map(read_heading, headings), cells, strict=False)):
        kind, unit = COLUMN_KINDS.get(column.field or ""), excerpt("" if cell is None else cell).strip("()[]-– ")
        if not isinstance(kind, Number) or not unit:
            continue
        if find_conversion(unit, kind.unit) or re.fullmatch(r"\s*[(\[][^0-9]+[)\]]\s*", str(cell)):
            is_units_row = True
        elif re.search("[0-9]", unit):
            return None
        if column.unit is None:
            merged[at] = f"{column.heading} ({unit})"
        elif find_conversion(column.unit, kind.unit) != find_conversion(unit, kind.unit):
            merged[at] = f"{column.field} ({column.unit} / {unit})"  # two units, which `read_headings` refuses
    return merged if is_units_row else None


def read_headings(headings: Sequence[str]) -> list[Column]:
    """A unit that cannot be right, or two columns for one field, would spoil every row, so they stop the run."""
    columns, faults = [read_heading(heading) for heading in headings], []
    seen: dict[str, str] = {}
    for heading, field, unit in columns:
        if field is None:
            continue
        if field in seen:
            faults.append(Fault(excerpt(heading), Problem("batch.same_field", other=excerpt(seen[field]), field=field)))
        if unit and isinstance(kind := COLUMN_KINDS[field], Number) and not find_conversion(unit, kind.unit):
            faults.append(Fault(excerpt(heading), Problem("batch.header_unit", unit=excerpt(unit), field=field)))
        seen.setdefault(field, heading)
    if faults:
        raise InputError(faults)
    return columns
