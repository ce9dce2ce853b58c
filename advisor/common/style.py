"""How results are worded: the language, and metric or inch units."""

import math
from collections.abc import Iterable, Sequence
from itertools import combinations, groupby
from typing import Any, Literal, NamedTuple

from advisor.common.language import Lang, Text, message, message_file
from advisor.common.rounding import GUIDE_DIGITS, guide_value, is_computed, significant, significant_digits
from advisor.common.translations import decimal_mark
from advisor.common.units import INCH_UNITS, settled

Units = Literal["metric", "inch"]
UNIT_SYSTEMS: tuple[Units, ...] = ("metric", "inch")
_LENGTH_DECIMALS = {"mm": 3, "in": 4}
_USUAL_DIGITS = 3


class Quantity(NamedTuple):
    """A metric value as a message blank, shown in the reader's units."""

    value: float
    unit: str
    digits: int | None = None


class Range(NamedTuple):
    low: float
    high: float
    unit: str


class Style(NamedTuple):
    lang: Lang = "en"
    units: Units = "metric"

    @property
    def is_american(self) -> bool:
        """Then `1,200` is twelve hundred, and a size such as `1 x 1.125 x 1` is in inches."""
        return self.lang == "en" and self.units == "inch"

    def say(self, key: str, /, **values: Any) -> str:
        return message(key).in_(self.lang).format(**{name: self.show(value) for name, value in values.items()})

    def show(self, value: Any) -> str:
        if isinstance(value, Text):
            return value.in_(self.lang)
        if isinstance(value, Quantity):
            return self.quantity(*value)
        if isinstance(value, Range):
            return self.span(*value)
        return self.number(value) if isinstance(value, float) else str(value)

    def number(self, value: float, digits: int = 3) -> str:
        """At least `digits` significant digits; whole numbers keep all theirs."""
        if value and not 1e-6 <= abs(value) < 1e12:
            return self.with_decimal_mark(f"{value:.{digits}g}")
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
        return message(f"units.{unit}").in_(self.lang) if unit in message_file("units") else unit

    def amount(self, value: float, unit: str, digits: int | None = None) -> str:
        """The number alone, in the reader's units. Without `digits`, it is no more precise than its source."""
        shown, shown_unit, _ = self.converted(value, unit)
        follows_source = digits is None and shown_unit != unit and is_computed(shown)
        if shown_unit in _LENGTH_DECIMALS:  # a fit keeps its micrometres
            is_nominal = follows_source and value == round(value, 1)
            return self._trimmed(
                shown, _LENGTH_DECIMALS[shown_unit] + (digits or _USUAL_DIGITS) - _USUAL_DIGITS - is_nominal
            )
        if unit == "°C":
            shown = round(shown) if digits is None and value % 1 == 0 else shown
        elif unit == "N":  # a load is exact, so it keeps every whole digit
            shown = settled(shown)
        elif follows_source:
            shown = significant(shown, min(max(significant_digits(value), GUIDE_DIGITS), _USUAL_DIGITS))
        elif unit in INCH_UNITS and is_computed(shown):
            shown = significant(shown, digits or _USUAL_DIGITS)
        return self.number(round(shown, 9), digits or _USUAL_DIGITS)

    def quantity(self, value: float, unit: str, digits: int | None = None) -> str:
        return self._with_unit(self.amount(value, unit, digits), unit)

    def given(self, value: float, unit: str) -> str:
        """An input: with every digit that was typed, unless it has been converted."""
        shown = self.converted(value, unit).value
        if is_computed(shown) or (unit == "°C" and shown != value):
            return self.quantity(value, unit, None if unit in ("mm", "°C") else _USUAL_DIGITS)
        return self._with_unit(self.number(round(shown, 9), 6), unit)

    def guide(self, value: float, unit: str, *demands: float | None, down: bool = False) -> str:
        """An estimate, such as a life. It is never rounded across one of the `demands`, and with `down` never up."""
        return self._with_unit(self._guide_amount(value, unit, demands, down), unit)

    def greatest(self, value: float, unit: str, *demands: float | None) -> str:
        """The most that a load or a speed may be: never rounded up, nor across one of the `demands`."""
        return self._with_unit(self._guide_amount(value, unit, demands, down=True, digits=_USUAL_DIGITS), unit)

    def guide_span(self, low: float, high: float, unit: str, *demands: float | None) -> str:
        ends = [self._guide_amount(end, unit, demands) for end in (low, high)]
        return " – ".join(dict.fromkeys(ends)) + self._suffix(unit)

    def digits_to_compare(self, values: Iterable[float], unit: str) -> int | None:
        """Values that lie close get the same digits, and enough to part them: never “56 MPa is over 56 MPa”."""
        close = [pair for pair in combinations(set(values), 2) if math.isclose(*pair, rel_tol=0.1, abs_tol=0.01)]
        digits = _USUAL_DIGITS
        while digits < 8 and any(self.amount(a, unit, digits) == self.amount(b, unit, digits) for a, b in close):
            digits += 1
        return digits if close else None

    def span(self, low: float, high: float, unit: str) -> str:
        """`low – high unit`, or one value where they read alike. Lengths show every decimal, as on a drawing."""
        if unit == "mm":
            places = _LENGTH_DECIMALS[self.unit(unit)]
            ends = [self.with_decimal_mark(f"{self.converted(end, unit).value:z.{places}f}") for end in (low, high)]
        else:
            ends = [self.amount(end, unit) for end in (low, high)]
        return " – ".join(dict.fromkeys(ends)) + self._suffix(unit)

    def _guide_amount(
        self, value: float, unit: str, demands: Iterable[float | None], down: bool = False, digits: int = GUIDE_DIGITS
    ) -> str:
        kept = [settled(self.converted(each, unit).value) for each in demands if each]
        return self.number(guide_value(settled(self.converted(value, unit).value), kept, down=down, digits=digits), 8)

    def _with_unit(self, amount: str, unit: str) -> str:
        return self.say("advice.one_year") if (amount, unit) == ("1", "years") else amount + self._suffix(unit)

    def _suffix(self, unit: str) -> str:
        return self.unit(unit) if unit in ("", "°", "1/day") else " " + self.unit(unit)

    def _trimmed(self, value: float, decimals: int) -> str:
        # Thousands are set off by a space: a comma or a point would be misread in another language.
        text = f"{value:z,.{decimals}f}".replace(",", " " if abs(value) >= 10_000 else "")
        return self.with_decimal_mark(text.rstrip("0").rstrip(".") if decimals else text)

    def with_decimal_mark(self, text: str) -> str:
        return text.replace(".", decimal_mark(self.lang))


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
