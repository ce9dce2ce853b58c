"""Reads numbers as people write them: `2,5 kN`, `1 1/2 in`, `12'000`, `212 °F`."""

import math
import re
import unicodedata
from collections.abc import Callable
from decimal import Decimal
from typing import Literal

from advisor.common.errors import Problem, excerpt
from advisor.common.language import LANGUAGES, Text, message
from advisor.common.limits import MAX_TEXT_LENGTH
from advisor.common.style import Style
from advisor.common.units import TYPED_UNITS, Conversion, find_conversion, settled

DecimalMark = Literal[".", ","]
Bound = Literal["most", "least"]

_FRACTION = re.compile(r"([-+]?)(?:([0-9]+)[ -])?([0-9]+)([/⁄])([0-9]+)(.*)")
_BOUND_SIGNS = {None: "", "most": "≤ ", "least": "≥ "}
_INCH_DENOMINATORS = {2, 4, 8, 16, 32, 64, 128}
_AMOUNT = r"[-+]?[0-9][0-9.,']*"
_TWO_VALUES = re.compile(rf"{_AMOUNT} ?[^0-9 /]{{0,4}} ?(/|-|\.\.\.?|…|\bto\b|\bbis\b) ?{_AMOUNT}(?!/).*")
# Words around a number that do not change it. A bound is read as the value at the bound.
_ROUGHLY = r"ca\.?|circa|approx\.?|approximately|about|around|etwa|rd\.?|[~≈=']"
_AT_MOST = r"max\.?|maximal|maximum|up to|bis(?: zu)?|höchstens|<=?|≤"
_AT_LEAST = r"mind?\.?|minimal|minimum|mindestens|at least|>=?|≥"
_HEDGE = re.compile(
    rf"(?:(?:{_ROUGHLY})|(?P<most>{_AT_MOST})|(?P<least>{_AT_LEAST})) ?(?=[-+±Øø.,0-9]|[Rr][AaZz])", re.I
)
_TRAILING = re.compile(r"(?<=[0-9])[.,]-+(?![0-9])| max\.?$", re.I)
_NUMBER = re.compile(r"([-+]?)([.,]?[0-9]+(?:[.,][0-9]+|[ '’][0-9]{3}(?![0-9]))*)((?:[eE][-+]?[0-9]{1,3})?)(.*)")
_POWER_OF_TEN = re.compile(r"^\s*(?:([0-9]+(?:[.,][0-9]{1,2})?) ?[x×*·] ?)?10 ?(?:\^ ?([0-9]{1,2})|([²³⁴-⁹]))")
_THOUSANDS_OR_DECIMAL = re.compile(r"[1-9][0-9]{0,2}[.,][0-9]{3}")
_PATTERNS: dict[DecimalMark, re.Pattern[str]] = {
    ".": re.compile(r"([0-9]*|[1-9][0-9]{0,2}([, '’][0-9]{3})+)(\.[0-9]+)?"),
    ",": re.compile(r"([0-9]*|[1-9][0-9]{0,2}([. '’][0-9]{3})+)(,[0-9]+)?"),
}


def read_quantity(
    raw: object, unit: str, decimal: DecimalMark | None = None, plausible: Callable[[float], bool] = lambda _: True
) -> float:
    """The value in `unit`.

    `1,500` has two readings. `decimal` settles it, or else only one of them being `plausible`; otherwise it is refused.

    >>> read_quantity("2,5 kN", "N"), read_quantity("3/4 in", "mm")
    (2500.0, 19.05)
    """
    if isinstance(raw, bool) or not isinstance(raw, int | float | Decimal | str):
        raise Problem("input.not_a_number", value=excerpt(raw))
    if not isinstance(raw, str):
        return _finite(raw)
    if len(raw) > MAX_TEXT_LENGTH:
        raise Problem("input.too_long", limit=MAX_TEXT_LENGTH)
    readings, typed_unit = _readings(raw, unit, decimal)
    conversion = find_conversion(typed_unit, unit) if typed_unit.strip() else Conversion(1)
    if conversion is None:
        if _TWO_VALUES.fullmatch(_tidy(raw)):
            raise Problem("input.two_values", value=excerpt(raw))
        if not unit:
            raise Problem("input.not_a_number", value=excerpt(raw))
        raise Problem("input.wrong_unit", unit=excerpt(typed_unit.strip()), units=_usual_units(unit))
    values = [_finite(reading * conversion.factor + conversion.offset) for reading in readings]
    candidates = [value for value in values if plausible(value)] or values[:1]
    if len(candidates) > 1:
        small, large = sorted(readings, key=abs)
        as_decimal = Text.of({lang: Style(lang).with_decimal_mark(plain_number(small)) for lang in LANGUAGES})
        raise Problem("input.ambiguous", value=excerpt(raw), small=as_decimal, large=plain_number(large))
    return candidates[0]


def unit_of(text: str) -> str:
    """What follows the number."""
    number = _NUMBER.fullmatch(_tidy(without_hedge(text)[0]))
    return number[4].strip() if number else ""


def without_hedge(text: str) -> tuple[str, Bound | None]:
    """`ca. 300`, `max. 500` and `="300"` as their numbers, and the bound that they name, if any."""
    text = _TRAILING.sub("", text.strip())
    if quoted := re.fullmatch('\'?="(.*)"', text):
        text = quoted[1]
    if hedge := _HEDGE.match(text):
        return text[hedge.end() :], "most" if hedge["most"] else "least" if hedge["least"] else None
    return text, None


def decimal_mark_of(text: str) -> DecimalMark | None:
    """The convention that `text` proves, if it is a number that can be read in only one."""
    if number := _NUMBER.fullmatch(_tidy(text)):
        marks = [mark for mark, pattern in _PATTERNS.items() if pattern.fullmatch(number[2])]
        if len(marks) == 1:
            return marks[0]
    return None


def with_unit(raw: object, unit: str) -> object:
    """A bare number as text in `unit`. What carries a unit of its own, or is no number, stays as it is."""
    if isinstance(raw, int | float) and not isinstance(raw, bool) and abs(raw) < 1e30:
        return f"{plain_number(raw)} {unit}"
    if not isinstance(raw, str) or len(raw) > MAX_TEXT_LENGTH:
        return raw
    text, bound = without_hedge(raw)
    fitted = re.fullmatch(r"(.*[0-9]) ?((?:js|[a-zA-Z]) ?[0-9]{1,2})", text)  # 20 h7
    if fitted and find_conversion(unit, "mm"):
        return f"{fitted[1]} {unit} {fitted[2]}"
    if re.search(r"[0-9] ?(?:[mc]m|in|inch|[\"″]) ?[a-zA-Z]{1,2} ?[0-9]{1,2}$", text):  # 20 mm h7
        return raw
    if find_conversion(unit, "°C") and text.endswith("°"):  # says neither Celsius nor Fahrenheit
        text = text[:-1].rstrip()
    if not re.search(r"[0-9¼-¾⅐-⅞]$", text) or re.search(r"[0-9] ?[a-zA-Z]+\^?-1$", text):
        return raw
    return f"{_BOUND_SIGNS[bound]}{text} {unit}"


def plain_number(value: float) -> str:
    """Text that reads back as `value` with no convention given: 1.125 becomes `1.1250`."""
    text = format(Decimal(f"{value:.10g}"), "f")
    return text + "0" if _THOUSANDS_OR_DECIMAL.fullmatch(text.lstrip("-")) else text


def _finite(value: float | Decimal) -> float:
    try:
        number = settled(float(value))
    except (OverflowError, ValueError):
        number = math.inf
    if not math.isfinite(number):
        raise Problem("input.not_finite")
    return number


def _tidy(text: str) -> str:
    text = re.sub("[¼-¾⅐-⅞]", lambda match: " " + unicodedata.normalize("NFKC", match[0]), text)
    text = _POWER_OF_TEN.sub(
        lambda match: f"{match[1] or 1}e{unicodedata.normalize('NFKC', match[2] or match[3])}", text
    )
    return " ".join(text.replace("−", "-").replace("–", "-").split()).lstrip("Øø⌀∅ ")


def _fraction(raw: str, match: re.Match[str], unit: str) -> float:
    """A slash divides only in an inch length; anywhere else it parts two values. A sign such as ½ always does."""
    sign, whole, above, slash, below, typed_unit = match.groups()
    in_inches = unit == "mm" and find_conversion(typed_unit, "mm") == find_conversion("in", "mm")
    of_an_inch = unit == "mm" and int(below) in _INCH_DENOMINATORS and 0 < int(above) < int(below)
    if of_an_inch and not typed_unit.strip():
        raise Problem("input.fraction_needs_unit", value=excerpt(raw))
    if not (in_inches and of_an_inch) and not (slash == "⁄" and int(below)):
        raise Problem("input.two_values", value=excerpt(raw))
    value = int(whole or 0) + int(above) / int(below)
    return -value if sign == "-" else value


def _readings(raw: str, unit: str, decimal: DecimalMark | None) -> tuple[list[float], str]:
    text = _tidy(raw)
    if fraction := _FRACTION.fullmatch(text):
        return [_fraction(raw, fraction, unit)], fraction[6]
    if number := _NUMBER.fullmatch(text):
        sign, digits, exponent, typed_unit = number.groups()
        marks = [mark for mark, pattern in _PATTERNS.items() if pattern.fullmatch(digits)]
        if decimal is not None and decimal in marks:
            marks = [decimal]
        plain = (re.sub(f"[^0-9{mark}]", "", digits).replace(",", ".") for mark in marks)
        if readings := sorted({float(sign + each + exponent) for each in plain}, key=abs):
            return readings, typed_unit
    if text.casefold().lstrip("+-.") in ("nan", "inf", "infinity"):
        raise Problem("input.not_finite")
    raise Problem("input.not_a_number", value=excerpt(raw))


def _usual_units(unit: str) -> str | Text:
    usual: dict[str, str | Text] = {
        "mm": "mm, cm, m, in",
        "µm": "µm, µin",
        "N": "N, kN, kg, t, lbf",
        "°C": "°C, °F, K",
        "1/min": "rpm, 1/min, 1/h, Hz",
        "m/s": "m/s, mm/s, m/min, ft/min",
        "N·m": "Nm, Ncm, lbf·in, lbf·ft",
        **{each: message(f"units.usual_for_{each}") for each in ("h", "years", "cycles")},
        **{each: message(f"units.{each}") for each in ("1/day", "h/day", "days/year")},
    }
    return usual.get(unit, unit) if TYPED_UNITS[unit] else ""
