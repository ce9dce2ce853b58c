"""Finds what a row of a bill of materials is about. Most rows are not bushes."""

import re
from functools import lru_cache
from typing import NamedTuple

from advisor.common.errors import InputError, excerpt
from advisor.common.style import Style
from advisor.intake.lists.cells import Cells, is_empty, text_of_cell
from advisor.intake.lists.layout import Layout
from advisor.intake.order_numbers import read_size
from advisor.jobs.parts.find_part import order_numbers_in, search
from advisor.jobs.parts.foreign_parts import has_word
from advisor.model.lookup import PartSearch

_LONGEST_TEXT = 200


class Subject(NamedTuple):
    """`found` is the part or size that the row names. Without one, `text` is what the row calls itself."""

    found: PartSearch | None = None
    column: int | None = None
    text: str = ""
    is_bush: bool = False
    is_no_bush: bool = False
    is_fastener: bool = False


@lru_cache(8192)
def names_a_part(text: str) -> bool:
    if not re.search("[0-9]", text):
        return False
    own = _subject_words(text)
    return bool(order_numbers_in(own)) or _is_bush_size(own) or bool(has_word("coded", own))


def subject_of(layout: Layout, cells: Cells, style: Style) -> Subject:
    texts = {
        at: _subject_words(text_of_cell(cells[at]))
        for at in layout.searched
        if at < len(cells) and not is_empty(cells[at])
    }
    if numbered := [at for at, text in texts.items() if order_numbers_in(text)]:
        _refuse_two_parts(layout, texts, numbered)
        return Subject(search(texts[numbered[0]], style), numbered[0], texts[numbered[0]], is_bush=True)
    names = {at: text for at, text in texts.items() if layout.columns[at].role != "other"}
    described = " ".join(names.values())[:_LONGEST_TEXT]
    if has_word("other_bush", described) or (has_word("no_bush", described) and not has_word("bush", described)):
        return Subject(text=described, is_no_bush=True)
    if has_word("fastener", described) and not has_word("bush", described):
        return Subject(text=described, is_fastener=True)
    # A size may stand in one column, and “bush” or “DU” in another.
    kinds = [text for text in names.values() if re.fullmatch(r"[^0-9]+|P[0-9]+", text)]
    for at, text in names.items():
        words = " ".join([text, *kinds])
        for candidate in (words[:_LONGEST_TEXT], text):
            if read_size(text) and _is_bush_size(candidate):
                return Subject(search(candidate, style), at, text, is_bush=True)
    for kind in ("coded", "bush"):
        if (column := next((at for at, text in names.items() if has_word(kind, text)), None)) is not None:
            return _in_a_remark(layout, cells, style) or Subject(None, column, names[column], is_bush=True)
    column = next((at for at in names if layout.columns[at].field == "part"), None)
    if column is not None and (size := read_size(names[column])) and len(size.dimensions) == 3:
        is_bare = not size.rest.strip() and layout.columns[column].role is None
        if is_bare and search(names[column], style).suggestions:  # a mistyped order number in the part column
            return Subject(search(names[column], style), column, names[column], is_bush=True)
    return Subject(column=column, text=described if column is None else names[column])


def _subject_words(text: str) -> str:
    """The words that name the row's own item: “pin” in “pin for PAP 2020 P10”, “bush” in “bush for pin 20x45”."""
    text = re.sub('^\'?="(.*)"$', r"\1", text[:_LONGEST_TEXT].strip())
    serves = has_word("serves", text)
    if not serves or not serves.start():
        return text
    head = text[: serves.start()]
    return text if has_word("bush", head) and not order_numbers_in(head) and order_numbers_in(text) else head


def _is_bush_size(text: str) -> bool:
    if not (size := read_size(text)) or has_word("other_bush", text):
        return False
    if has_word("bush", size.rest) or re.search(
        r"(?i)\b(du|dub|dx|dp4|sf-?[12]|bk-?[12]|p[12][0-9]{1,2})\b", size.rest
    ):
        return True
    return not size.rest.strip() and len(size.dimensions) == 3 and bool(search(text, Style()).matches)


def _in_a_remark(layout: Layout, cells: Cells, style: Style) -> Subject | None:
    for at, (column, cell) in enumerate(zip(layout.columns, cells, strict=False)):
        if column.role == "remark" and order_numbers_in(text := _subject_words(text_of_cell(cell))):
            return Subject(search(text, style), at, text, is_bush=True)
    return None


def _refuse_two_parts(layout: Layout, texts: dict[int, str], numbered: list[int]) -> None:
    """Refuses a row that names two parts. If a column is headed as the part, the others are not counted."""
    headed = [at for at in numbered if layout.columns[at].field == "part" and layout.columns[at].role is None]
    rivals = headed or numbered
    readings = {reading for at in rivals for reading in order_numbers_in(texts[at])}
    if len(readings) > 1:
        quoted = " / ".join(excerpt(texts[at]) for at in rivals)
        raise InputError.of("part", "batch.two_parts", value=quoted, heading=excerpt(layout.name_of(rivals[0]), 120))
