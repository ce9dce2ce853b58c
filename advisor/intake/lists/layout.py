"""Reads one row against its table's plan. What could bear on the duty is either read or raised as a doubt."""

import re
from dataclasses import dataclass
from datetime import date, time
from typing import Any

from advisor.common.errors import Fault, Problem, excerpt
from advisor.common.quantities import DecimalMark, with_unit, without_hedge
from advisor.common.units import find_conversion
from advisor.intake.headers import as_unit, base_unit, near_field, patterns
from advisor.intake.lists.cells import Cells, FormattedNumber, UnsavedFormula, column_letter, is_empty, text_of_cell
from advisor.intake.lists.columns import ANSWER_ROLE, Column
from advisor.intake.lists.notes import Unread
from advisor.model.fields import EITHER_WAY, is_blank
from advisor.model.makers import MATERIAL_IDS

_NO_VALUE = re.compile(r"#(N/A|NV|REF!|BEZUG!|DIV/0!|VALUE!|WERT!|NAME\?|NUM!|ZAHL!|NULL!)|#{3,}|Err:[0-9]+", re.I)
_DITTO = {'"', "''", "〃", "„", "dto.", "dito", "ditto", "s.o.", "s. o.", "see above", "wie oben"}
_STARTS_WITH_NUMBER = re.compile(r"[-+±~<>≤≥'= \"]*([a-z]{2,6}\.? ?)?[0-9]", re.I)
_ROLES_OUTSIDE_THE_DUTY = (ANSWER_ROLE, "ignored", "other", "identifier")


@dataclass(frozen=True)
class Layout:
    """All that is needed to read a row. It travels to the workers."""

    columns: tuple[Column, ...]
    searched: tuple[int, ...]  # the columns that may hold an order number, likeliest first
    names_parts: bool  # order numbers were seen in some column
    from_title: tuple[tuple[str, Any], ...]  # fields that the title block gives for every row
    unread: tuple[Unread, ...]  # notes that seem to bear on the duty
    decimal: DecimalMark | None
    usual_width: int | None  # of a text file's rows; more than the headings where each ends in a delimiter

    def name_of(self, at: int) -> str:
        return self.columns[at].heading or column_letter(at)

    def fields(self, cells: Cells) -> tuple[dict[str, Any], list[Fault]]:
        """The duty's fields as typed in a row, and a fault for each cell that cannot be used."""
        fields, faults = dict(self.from_title), []
        for at, (column, cell) in enumerate(zip(self.columns, cells, strict=False)):
            if column.field and column.field != "part" and not is_blank(cell):
                try:
                    fields[column.field] = self._value(column, cell, cells)
                except Problem as problem:
                    faults.append(Fault(self.name_of(at), problem))
        return fields, faults

    def units_assumed(self, cells: Cells) -> list[tuple[str, str]]:
        """Heading and assumed unit of each load or temperature for which the file states no unit."""
        return [
            (column.heading, base)
            for column, cell in zip(self.columns, cells, strict=False)
            if (base := base_unit(column.field)) in ("N", "°C")
            and not (
                column.unit or is_blank(cell) or column.heading == column.field or self._unit_beside(column, cells)
            )
            and with_unit(cell, base) != cell
        ]

    def _value(self, column: Column, cell: Any, cells: Cells) -> Any:
        if isinstance(cell, UnsavedFormula):
            raise Problem("batch.unsaved_formula", formula=excerpt(cell.formula))
        if isinstance(cell, date | time):
            raise Problem("batch.is_a_date", value=excerpt(cell))
        value = cell.text if isinstance(cell, FormattedNumber) else cell
        if type(value) is str:
            value = re.sub('^\'?="(.*)"$', r"\1", value.strip()).removeprefix("'")
            if _NO_VALUE.fullmatch(value) or value in _DITTO:
                raise Problem("batch.no_value", value=excerpt(value))
        if not (base := base_unit(column.field)):
            return value
        unit, beside = (column.unit or "").lstrip("±"), self._unit_beside(column, cells)
        if unit and beside and find_conversion(unit, base) != find_conversion(beside, base):
            raise Problem("batch.two_units", unit=excerpt(unit), other=excerpt(beside))
        if column.other_unit and not beside and with_unit(value, base) != value:
            raise Problem("batch.which_unit", value=excerpt(value), unit=excerpt(column.other_unit))
        value = with_unit(value, unit or beside) if unit or beside else value
        if (column.unit or "").startswith("±"):
            text, _ = without_hedge(str(with_unit(value, base)))
            return text if re.match(EITHER_WAY, text) else f"±{text}"
        return value

    def _unit_beside(self, column: Column, cells: Cells) -> str:
        if column.unit_column is None or column.unit_column >= len(cells) or is_blank(cells[column.unit_column]):
            return ""
        text = text_of_cell(cells[column.unit_column])
        return as_unit(text) or text

    def doubts(self, cells: Cells, *, has_part: bool, has_duty: bool) -> list[Fault]:
        """Faults for cells that were not read, though they look like part of the duty."""
        if self._has_shifted(cells) and any(column.field not in (None, "part") for column in self.columns):
            return [Fault("row", Problem("batch.extra_cells"))]
        faults = []
        for at, (column, cell) in enumerate(zip(self.columns, cells, strict=False)):
            if column.field not in (None, "part") or column.role in _ROLES_OUTSIDE_THE_DUTY or is_blank(cell):
                continue
            if isinstance(cell, UnsavedFormula):
                faults.append(Fault(self.name_of(at), Problem("batch.unsaved_formula", formula=excerpt(cell.formula))))
            elif key := self._doubt(at, cell, has_part, has_duty):
                field = near_field(column.heading) or "FIELD"
                values = {
                    "value": excerpt(text_of_cell(cell)),
                    "heading": excerpt(self.name_of(at), 120),
                    "field": field,
                }
                faults.append(Fault(self.name_of(at), Problem(f"batch.{key}", **values)))
        return faults

    def _doubt(self, at: int, cell: Any, has_part: bool, has_duty: bool) -> str | None:
        column, text = self.columns[at], text_of_cell(cell)
        is_number = not isinstance(cell, date) and bool(_STARTS_WITH_NUMBER.match(text))
        if column.role == "quantity" and is_number:
            return "not_understood"
        if not has_duty:
            return None
        is_unheaded = not column.heading and at > min(self.searched, default=0) and column.role != "unit"
        chooses_the_part = not has_part and ((column.role == "size" and is_number) or text.upper() in MATERIAL_IDS)
        if column.role == "condition" or (is_unheaded and is_number) or chooses_the_part:
            return "not_understood"
        is_remark = column.role == "remark" or is_unheaded
        if patterns("duty_anywhere").search(text.lower()) or (
            is_remark and patterns("duty_in_remarks").search(text.lower())
        ):
            return "speaks_of_duty"
        return None

    def _has_shifted(self, cells: Cells) -> bool:
        """Whether the row has too many cells, as an unquoted `1,500` causes in a comma-separated file."""
        if self.usual_width is None or len(cells) <= len(self.columns):
            return False
        return len(cells) > self.usual_width or not all(map(is_empty, cells[len(self.columns) :]))
