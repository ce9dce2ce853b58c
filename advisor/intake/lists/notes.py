"""What titles, footnotes and comments say of the duty: it is either read, or held against the rows as unread."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from advisor.common.quantities import with_unit
from advisor.common.units import find_conversion
from advisor.intake.headers import COLUMN_KINDS, as_unit, base_unit, patterns, read_heading, role_of, vocabulary
from advisor.intake.lists.cells import Cells, text_of_cell
from advisor.intake.values import read_values

_LONGEST_NOTE = 300
_MOST_UNREAD = 200


class Unread(NamedTuple):
    """A note that seems to concern the duty but was not understood. `row` is None if it concerns every row."""

    text: str
    row: int | None = None


@dataclass(frozen=True)
class Notes:
    units: dict[str, str] = field(default_factory=dict)  # by base unit
    fields: dict[str, Any] = field(default_factory=dict)
    unread: tuple[Unread, ...] = ()

    def __or__(self, later: "Notes") -> "Notes":
        unread = tuple(dict.fromkeys(self.unread + later.unread))[:_MOST_UNREAD]
        return Notes(self.units | later.units, self.fields | later.fields, unread)

    def with_footnotes(self, below: "Notes") -> "Notes":
        """Adds what the footnotes say. A value that contradicts the title is also recorded as unread."""
        clashes = [name for name, value in below.fields.items() if self.fields.get(name, value) != value]
        return below | self | Notes(unread=tuple(Unread(f"{name}: {below.fields[name]}") for name in clashes))


def is_a_note(filled: Cells) -> bool:
    """Whether a row inside a table is a note: a single text, or a label and its value."""
    if not 0 < len(filled) <= 2 or type(filled[0]) is not str:
        return False
    label = filled[0].strip()
    return len(filled) == 1 or label.endswith(":") or _names_duty(label) or role_of(label) == "unit"


def notes_in(rows: Iterable[Cells]) -> Notes:
    notes = Notes()
    for cells in rows:
        texts = [text[:_LONGEST_NOTE] for cell in cells if (text := text_of_cell(cell))]
        fields, rest = _labelled_values(texts)
        unread = (Unread(text) for text in rest if _speaks_of_duty(text))
        notes |= Notes(_units_in(": ".join(texts) if len(texts) == 2 else " ".join(texts)), fields, tuple(unread))
    return notes


def comment_notes(comments: Iterable[tuple[int | None, str]]) -> Notes:
    said = (Unread(text[:_LONGEST_NOTE], row) for row, text in comments)
    return Notes() | Notes(
        unread=tuple(
            each for each in said if _speaks_of_duty(each.text) or patterns("duty_in_remarks").search(each.text.lower())
        )
    )


def _names_duty(label: str) -> bool:
    return read_heading(label).field not in (None, "part")


def _speaks_of_duty(text: str) -> bool:
    return any(patterns(kind).search(text.lower()) for kind in ("duty_anywhere", "duty_in_notes"))


def _labelled_values(texts: Sequence[str]) -> tuple[dict[str, Any], list[str]]:
    """The fields in “Temperature: 120 °C”, in one cell or two, and the texts that are left over."""
    pieces = [piece.strip() for text in texts for piece in re.split(r"[:=;]|, (?=[^,]*[:=])", text) if piece.strip()]
    fields, rest = {}, []
    while pieces:
        label = pieces.pop(0)
        if pieces and (found := _field_in(label, pieces[0])):
            fields.update(found)
            pieces.pop(0)
        elif pieces and (_names_duty(label) or role_of(label) in ("condition", "quantity")):
            rest.append(f"{label}: {pieces.pop(0)}")
        else:
            rest.append(label)
    return fields, rest


def _field_in(label: str, typed: str) -> dict[str, Any]:
    _, name, unit = read_heading(label)
    own_unit = re.sub(r"^.*[0-9] ?", "", typed)
    name = name or (read_heading(f"{label} [{own_unit}]").field if as_unit(own_unit) else None)  # T = 300 °C
    if not name or name == "part" or as_unit(typed) or read_heading(typed).field:
        return {}
    value = with_unit(typed, unit) if unit else typed
    # A number that cannot be read is passed on all the same, so that each row says so.
    is_a_value = not read_values({name: value}, COLUMN_KINDS)[1] or (base_unit(name) and re.search("[0-9]", typed))
    return {name: value} if is_a_value else {}


def _units_in(text: str) -> dict[str, str]:
    """The units that a note such as “All loads in kN” gives to a whole table."""
    found = {}
    for match in re.finditer(r"(?:\bin\s+|[(\[]|[:,;=]\s*)(?=([^\s,;:()\[\]]+))", text):
        unit = match[1].rstrip(".!") if match[1] != "in." else match[1]
        clause = re.split(r"[,;]|\.\s", text[: match.start()].lower())[-1]
        for base, subject in vocabulary("subjects").items():
            is_telling = unit.casefold() in [each.casefold() for each in vocabulary("telling_units")]
            if find_conversion(unit, base) and (is_telling or re.search(subject, clause)):
                found[base] = unit
    return found
