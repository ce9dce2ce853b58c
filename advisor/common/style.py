"""How results are worded: the language, and metric or inch units."""

import math
from collections.abc import Sequence
from itertools import groupby
from typing import Any, Literal, NamedTuple

from advisor.common.language import Lang, Text, message
from advisor.common.units import INCH_UNITS

Units = Literal["metric", "inch"]
UNIT_SYSTEMS: tuple[Units, ...] = ("metric", "inch")
_LENGTH_DECIMALS = {"mm": 3, "in": 4}
_UNIT_WORDS = {
    "cycles": Text("cycles", "Zyklen"),
    "years": Text("years", "Jahre"),
    "1/day": Text("/day", "/Tag"),
    "h/day": Text("h/day", "h/Tag"),
    "days/year": Text("days/year", "Tage/Jahr"),
}


class Quantity(NamedTuple):
    """A metric value as a message blank, shown in the reader's units."""

    value: float
    unit: str
    digits: int = 3


class Style(NamedTuple):
    lang: Lang = "en"
    units: Units = "metric"

    def say(self, key: str, /, **values: Any) -> str:
        return self.fill(message(key), **values)

    def fill(self, text: Text, /, **values: Any) -> str:
        return text.in_(self.lang).format(**{name: self.show(value) for name, value in values.items()})

    def show(self, value: Any) -> str:
        if isinstance(value, Text):
            return value.in_(self.lang)
        if isinstance(value, Quantity):
            return self.quantity(*value)
        return self.number(value) if isinstance(value, float) else str(value)

    def number(self, value: float, digits: int = 3) -> str:
        """At least `digits` significant digits; whole numbers keep all theirs."""
        if value and not 1e-6 <= abs(value) < 1e12:
            return self._marked(f"{value:.{digits}g}")
        magnitude = math.floor(math.log10(abs(value))) if value else 0
        return self._trimmed(value, max(0, digits - 1 - magnitude))

    def converted(self, value: float, unit: str) -> Quantity:
        if self.units == "inch" and unit in INCH_UNITS:
            inch_unit, conversion = INCH_UNITS[unit]
            return Quantity((value - conversion.offset) / conversion.factor, inch_unit)
        return Quantity(value, unit)

    def unit(self, unit: str) -> str:
        return self.unit_word(self.converted(0, unit).unit)

    def unit_word(self, unit: str) -> str:
        return _UNIT_WORDS[unit].in_(self.lang) if unit in _UNIT_WORDS else unit

    def amount(self, value: float, unit: str, digits: int = 3) -> str:
        """The number alone, in the reader's units. Lengths keep their micrometres."""
        value, unit, _ = self.converted(value, unit)
        if unit in _LENGTH_DECIMALS:
            return self._trimmed(value, _LENGTH_DECIMALS[unit] + digits - 3)
        return self.number(round(value, 9), digits)

    def quantity(self, value: float, unit: str, digits: int = 3) -> str:
        if unit == "years" and self.amount(value, unit, digits) == "1":
            return self.say("advice.one_year")
        return self.amount(value, unit, digits) + self._suffix(unit)

    def span(self, low: float, high: float, unit: str) -> str:
        """`low – high unit`, or one value where they read alike. Lengths show every decimal, as on a drawing."""
        if unit == "mm":
            places = _LENGTH_DECIMALS[self.unit(unit)]
            ends = [self._marked(f"{self.converted(end, unit).value:z.{places}f}") for end in (low, high)]
        else:
            ends = [self.amount(end, unit) for end in (low, high)]
        return " – ".join(dict.fromkeys(ends)) + self._suffix(unit)

    def _suffix(self, unit: str) -> str:
        return self.unit(unit) if unit in ("", "°", "1/day") else " " + self.unit(unit)

    def _trimmed(self, value: float, decimals: int) -> str:
        # Thousands are set off by a space: a comma or a point would be misread in the other language.
        text = f"{value:z,.{decimals}f}".replace(",", " " if abs(value) >= 10_000 else "")
        return self._marked(text.rstrip("0").rstrip(".") if decimals else text)

    def _marked(self, text: str) -> str:
        return text.replace(".", ",") if self.lang == "de" else text


def numbers_text(numbers: Sequence[int]) -> str:
    """
    >>> numbers_text([1, 2, 3, 5, 6])
    '1–3, 5, 6'
    """
    runs = [[each for _, each in run] for _, run in groupby(enumerate(numbers), lambda pair: pair[1] - pair[0])]
    return ", ".join(f"{run[0]}–{run[-1]}" if len(run) > 2 else ", ".join(map(str, run)) for run in runs)


def capitalised(text: str) -> str:
    """
    >>> capitalised("mit Taschen")
    'Mit Taschen'
    """
    return text[:1].upper() + text[1:]
