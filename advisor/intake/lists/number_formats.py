"""What a spreadsheet's number format says about a number: that it is a date or a share, or has a unit."""

import operator
import re
from datetime import datetime, time
from functools import lru_cache
from typing import Any, NamedTuple

from openpyxl.styles.numbers import is_date_format
from openpyxl.utils.datetime import from_excel

from advisor.common.quantities import plain_number
from advisor.intake.lists.cells import FormattedNumber

_TOKEN = re.compile(
    r'"(?P<quoted>[^"]*)"|\\(?P<escaped>.)|\[(?P<bracket>[^\]]*)\]|[_*].|General|[Ee][-+]|(?P<other>.)', re.S
)
_CONDITION = re.compile(r"([<>]=?)(-?[0-9.]+)")
_COMPARISONS = {"<": operator.lt, "<=": operator.le, ">": operator.gt, ">=": operator.ge}
_LAST_DATE = 2_958_465
_is_date = lru_cache(512)(is_date_format)
_DIGITS = "0#?"


class FormatSection(NamedTuple):
    before: str
    after: str
    scale: float
    condition: tuple[str, float] | None


def as_formatted(value: float, number_format: str, epoch: datetime) -> Any:
    if _is_date(number_format) and 0 <= value <= _LAST_DATE:
        moment = from_excel(value, epoch)
        return moment.date() if isinstance(moment, datetime) and moment.time() == time() else moment
    return as_shown(int(value) if value.is_integer() else value, number_format)


def as_shown(value: float, number_format: str) -> Any:
    """The number, or a FormattedNumber if the format puts words or signs beside it.

    >>> as_shown(30, '0.0 "kN"').text, as_shown(30000, '0.0,"kN"').text, as_shown(0.1, "0%").text, as_shown(2, "0.00")
    ('30 kN', '30 kN', '10 %', 2)
    """
    sections = _sections(number_format)
    if any(section.condition for section in sections):
        holding = (s for s in sections if not s.condition or _COMPARISONS[s.condition[0]](value, s.condition[1]))
        section = next(holding, sections[-1])
    else:
        section = sections[1] if value < 0 and len(sections) > 1 else sections[0]
    if not section.before and not section.after:
        return value
    return FormattedNumber(value, f"{section.before}{plain_number(value * section.scale)} {section.after}".strip())


@lru_cache(512)
def _sections(number_format: str) -> list[FormatSection]:
    return [_section(text) for text in re.findall(r'(?:"[^"]*"|\\.|[^;])+', number_format)[:3] or [""]]


def _section(text: str) -> FormatSection:
    words, pattern, condition = ["", ""], "", None
    for token in _TOKEN.finditer(text):
        if (token["bracket"] or "").startswith("$"):  # a currency, or a unit that is entered as one
            words[bool(pattern)] += token["bracket"][1:].partition("-")[0]
        elif token["bracket"] is not None:
            condition = (test[1], float(test[2])) if (test := _CONDITION.fullmatch(token["bracket"])) else condition
        elif token[0] == "General" or (token["other"] and token["other"] in f"{_DIGITS}.,/@"):
            pattern += token[0]
        else:
            words[bool(pattern)] += token["quoted"] or token["escaped"] or token["other"] or ""
    thousands = len(pattern) - len(pattern.rstrip(","))  # each trailing comma divides by 1000
    scale = (100 if "%" in re.sub(r'"[^"]*"|\\.', "", text) else 1) / 1000**thousands
    before, after = (each.strip(" ()").removeprefix("-") for each in words)
    return FormatSection(before, after, scale, condition)
