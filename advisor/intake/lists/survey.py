"""What the cells of a table show about its columns, gathered in one pass and in bounded memory."""

import re
from collections import defaultdict
from collections.abc import Callable, Iterable, Sequence

from advisor.common.quantities import DecimalMark, decimal_mark_of
from advisor.common.units import find_conversion
from advisor.intake.headers import as_unit, base_unit
from advisor.intake.lists.cells import FormattedNumber, Row, is_empty, text_of_cell
from advisor.intake.lists.columns import Column

_ROWS_KEPT = 200
_TEXTS_KEPT = 40
_LONGEST_UNIT = 10
_UNIT_AFTER_A_NUMBER = re.compile(r"[0-9]([^0-9]+)$")
_USUAL_MARK: dict[str | None, DecimalMark] = {";": ",", ",": "."}


class Survey:
    def __init__(self) -> None:
        self.rows = self.width = 0
        self.narrowest: int | None = None
        self.last: Row | None = None
        self.sample: list[Row] = []
        self.short_words: dict[int, set[str]] = defaultdict(set)  # which may be units
        self.marks: dict[tuple[int, DecimalMark], set[str]] = defaultdict(set)  # numbers that prove a decimal mark
        self._units: dict[int, set[str]] = defaultdict(set)  # that follow the numbers in a column
        self._shapes: set[int] = set()  # which columns a row fills, as bits
        self._beside: dict[int, int] = defaultdict(int)  # for each column, all that are ever filled with it

    def add(self, row: Row) -> None:
        self.rows, self.last = self.rows + 1, row
        self.narrowest = min(self.narrowest or len(row.cells), len(row.cells))
        if len(self.sample) < _ROWS_KEPT:
            self.sample.append(row)
        shape = 0
        for at, cell in enumerate(row.cells):
            if not is_empty(cell):
                shape |= 1 << at
                if type(cell) is str and len(cell) < 30:
                    self._note(at, cell)
                elif type(cell) is FormattedNumber:
                    self._note_unit(at, cell.text)
        if shape not in self._shapes:
            self._shapes = {shape} if len(self._shapes) > _ROWS_KEPT else self._shapes | {shape}
            self.width = max(self.width, shape.bit_length())
            for at in range(shape.bit_length()):
                self._beside[at] |= shape if shape >> at & 1 else 0

    def _note(self, at: int, text: str) -> None:
        mark = decimal_mark_of(text) if "." in text or "," in text else None
        if mark and len(proofs := self.marks[at, mark]) < _TEXTS_KEPT:
            proofs.add(text)
        if len(text) <= _LONGEST_UNIT and not text.isdigit() and len(words := self.short_words[at]) < _TEXTS_KEPT:
            words.add(text.strip())
        if not text[-1].isdigit():
            self._note_unit(at, text)

    def _note_unit(self, at: int, text: str) -> None:
        if len(units := self._units[at]) < _TEXTS_KEPT and (unit := _UNIT_AFTER_A_NUMBER.search(text)):
            units.add(unit[1].strip())

    def other_unit(self, at: int, column: Column) -> str | None:
        """A unit other than the usual one that some cells state, where the heading states none."""
        if not (base := base_unit(column.field)) or (column.unit or "").lstrip("±"):
            return None
        stated = self._units[at] | (set() if column.unit_column is None else self.short_words[column.unit_column])
        usual = (None, find_conversion(base, base))
        return next(
            (unit for unit in sorted(stated) if find_conversion(as_unit(unit) or unit, base) not in usual), None
        )

    def texts_in(self, at: int) -> list[str]:
        return [text for row in self.sample if at < len(row.cells) and (text := text_of_cell(row.cells[at]))]

    def filled_together(self, one: int, other: int) -> bool:
        return bool(self._beside[one] >> other & 1)

    def parts_in(self, at: int, names_a_part: Callable[[str], bool]) -> int:
        cells = (row.cells[at] for row in self.sample if at < len(row.cells))
        return sum(type(cell) is str and names_a_part(cell) for cell in cells)

    def holds_a_list(self, columns: Sequence[Column], names_a_part: Callable[[str], bool]) -> bool:
        """Whether the table has loads or names a part, which tells a parts list from a title block."""
        loads = [at for at, column in enumerate(columns) if base_unit(column.field) == "N"]
        return any(self._beside[at] for at in loads) or any(self.parts_in(at, names_a_part) for at in range(self.width))


def decimal_mark(tables: Iterable[tuple[Sequence[Column], Survey]], delimiter: str | None) -> DecimalMark | None:
    """The decimal mark that the file's numbers show, or None. A single odd cell does not decide it either way."""
    votes: dict[DecimalMark, int] = {".": 0, ",": 0}
    voters: dict[DecimalMark, set[str]] = {".": set(), ",": set()}
    for columns, survey in tables:
        for (at, mark), proofs in survey.marks.items():
            # Positions (1.2), grades (1.4301) and dates only look like numbers.
            if at < len(columns) and (
                base_unit(columns[at].field) or (columns[at].role in ("other", "size", "quantity"))
            ):
                numbers = [text for text in proofs if base_unit(columns[at].field) or not re.search("[a-zA-Z]", text)]
                votes[mark] += sum(2 if "." in text and "," in text else 1 for text in numbers)
                voters[mark] |= {columns[at].heading} if numbers else set()
    mark, other = sorted(votes, key=votes.__getitem__, reverse=True)
    usual = _USUAL_MARK.get(delimiter)
    needed = 1 if mark == usual else 2 if usual is None else 3
    if votes[other] > 1 or votes[mark] < (4 if votes[other] else needed):
        return None
    return mark if usual in (None, mark) or len(voters[mark]) > 1 else None
