"""The kinds of input field: how each reads a typed value and describes itself in JSON Schema."""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache
from typing import Any, ClassVar

from advisor.common.errors import Problem, excerpt
from advisor.common.language import Text, message, message_file
from advisor.common.limits import MAX_LIST_ITEMS, MAX_TEXT_LENGTH
from advisor.common.naming import Named
from advisor.common.quantities import Bound, DecimalMark, read_quantity, without_hedge
from advisor.common.spelling import closest, folded
from advisor.common.style import Quantity
from advisor.model.grades import Graded, option_for_grade

EITHER_WAY = r"(?:±|\+ ?/? ?-) ?"
_GRADED_AS = {"shaft_material": "shaft", "housing_material": "housing"}
_YES = {"true", "yes", "y", "ja", "j", "x", "1", "wahr", "on"}
_NO = {"false", "no", "n", "nein", "0", "falsch", "off"}
_NOTHING = {"", "-", "--", "–", "—", "n/a", "n.a.", "k.a.", "k. a."}


def field_label(name: str) -> Text:
    return message(f"fields.{name}")


def option_label(vocabulary: str, option: str) -> Text:
    words = message_file("options").get(vocabulary, {}).get(option)
    return Text(words[0], context=f"options.{vocabulary}") if words else Text.verbatim(option)


def is_blank(raw: object) -> bool:
    if isinstance(raw, str):
        return raw.strip().casefold() in _NOTHING
    return raw is None or (isinstance(raw, list | dict) and not raw)


@dataclass(frozen=True)
class FieldKind:
    kind: ClassVar[str]

    def read(self, raw: object, decimal: DecimalMark | None = None) -> Any:
        raise NotImplementedError

    def schema(self) -> dict[str, Any]:
        raise NotImplementedError


@dataclass(frozen=True)
class Number(FieldKind):
    kind = "number"
    unit: str
    least: float
    most: float
    or_zero: bool = False
    end_to_end: bool = False  # ±30 is 60
    worst: Bound | None = None  # the only bound that says how hard the duty gets: “max. 500”, but not “min. 500”

    def read(self, raw: object, decimal: DecimalMark | None = None) -> float:
        plain, times = self._unwrapped(raw) if isinstance(raw, str) else (raw, 1)
        value = times * read_quantity(plain, self.unit, decimal, self._in_range)
        if not self._in_range(value):
            shown = {"value": value, "least": self.least, "most": self.most}
            key = "input.negative" if value < 0 <= self.least else "input.out_of_range"
            raise Problem(key, **{name: Quantity(number, self.unit) for name, number in shown.items()})
        return value

    def _unwrapped(self, typed: str) -> tuple[str, int]:
        text, bound = without_hedge(typed)
        if bound and self.worst not in (None, bound):
            raise Problem("input.wrong_bound", value=excerpt(typed))
        if not (sign := re.match(EITHER_WAY, text)):
            return text, 1
        if not self.end_to_end:
            raise Problem("input.either_way")
        return text[sign.end() :], 2

    def _in_range(self, value: float) -> bool:
        return self.least <= value <= self.most or (self.or_zero and value == 0)

    def schema(self) -> dict[str, Any]:
        number = {"type": "number", "minimum": 0 if self.or_zero else self.least, "maximum": self.most}
        return {
            "anyOf": [number, {"type": "string", "maxLength": MAX_TEXT_LENGTH}, {"type": "null"}],
            "x-unit": self.unit,
        }


@dataclass(frozen=True)
class Flag(FieldKind):
    kind = "flag"

    def read(self, raw: object, decimal: DecimalMark | None = None) -> bool:
        word = excerpt(raw).strip().casefold().removesuffix(".0")
        if word not in _YES | _NO:
            raise Problem("input.not_yes_or_no", value=excerpt(raw))
        return word in _YES

    def schema(self) -> dict[str, Any]:
        return {"type": ["boolean", "null"]}


@dataclass(frozen=True)
class Words(FieldKind):
    kind = "text"
    longest: int = MAX_TEXT_LENGTH
    keep_lines: bool = False

    def read(self, raw: object, decimal: DecimalMark | None = None) -> str:
        if not isinstance(raw, str):
            raise Problem("input.not_text", value=excerpt(raw))
        if len(raw) > self.longest:
            raise Problem("input.too_long", limit=self.longest)
        lines = (" ".join(excerpt(line, self.longest).split()) for line in raw.splitlines())
        return ("\n" if self.keep_lines else " ").join(filter(None, lines))

    def schema(self) -> dict[str, Any]:
        return {"type": ["string", "null"], "maxLength": self.longest}


@dataclass(frozen=True)
class OneOf(FieldKind):
    """One option, by its id or by any of its words in messages/options.yaml."""

    kind = "choice"
    vocabulary: str
    fixed: tuple[str, ...] = ()

    @property
    def options(self) -> tuple[str, ...]:
        return self.fixed or tuple(message_file("options")[self.vocabulary])

    def _spelt(self, word: str) -> str | None:
        """The catalogues are read only for a word that is not found without them."""
        return _listed_spellings(self).get(word) or _spellings(self).get(word)

    def read(self, raw: object, decimal: DecimalMark | None = None) -> Any:
        typed = excerpt(raw, MAX_TEXT_LENGTH)
        if isinstance(raw, str | bool) and (option := self._spelt(folded(typed))):
            return option
        if self.vocabulary in _GRADED_AS and (option := self._from_grade(typed)):
            return Graded(option, typed)
        guess = None if self.fixed else closest(typed, _spellings(self))
        if guess:
            raise Problem(
                "input.near_option", value=excerpt(raw), guess=Named(self.vocabulary, _spellings(self)[guess])
            )
        options = [Named(self.vocabulary, option) for option in self.options]
        raise Problem("input.unknown_option", value=excerpt(raw), options=options)

    def _from_grade(self, typed: str) -> str | None:
        """A shaft's treatment outweighs its grade: C45 hard-chromed runs as hard chrome."""
        used_as, words = _GRADED_AS[self.vocabulary], typed.split()
        if option := option_for_grade(typed, used_as):
            return option
        for cut in range(1, len(words)):
            head, tail = " ".join(words[:cut]), " ".join(words[cut:])
            for grade, rest in ((head, tail), (tail, head)):
                if (own := option_for_grade(grade, used_as)) and (said := _spellings(self).get(folded(rest))):
                    return own if own == "stainless_steel" and said == "hardened_steel" else said
        return None

    def schema(self) -> dict[str, Any]:
        return {"type": ["string", "null"], "enum": [*self.options, None]}


@dataclass(frozen=True)
class SomeOf(OneOf):
    kind = "choices"

    def read(self, raw: object, decimal: DecimalMark | None = None) -> Any:
        items = re.split(r"[,;/+|]", raw.strip("[] ")) if isinstance(raw, str) else raw
        if not isinstance(items, list | tuple) or len(items) > MAX_LIST_ITEMS:
            raise Problem("input.not_a_list", limit=MAX_LIST_ITEMS, example=", ".join(self.options[:2]))
        if isinstance(raw, str):
            items = [word for item in items for word in ([item] if folded(item) in _spellings(self) else item.split())]
        return list(dict.fromkeys(OneOf.read(self, item) for item in items)) or None

    def schema(self) -> dict[str, Any]:
        return {"type": ["array", "null"], "items": {"enum": list(self.options)}, "maxItems": MAX_LIST_ITEMS}


@dataclass(frozen=True)
class NamedNumbers(FieldKind):
    """A mapping, or text such as `f_p=0.9; f_v=0.8`."""

    kind = "factors"
    numbers: tuple[tuple[str, Number], ...]

    def read(self, raw: object, decimal: DecimalMark | None = None) -> dict[str, float]:
        if isinstance(raw, str) and len(raw) <= MAX_TEXT_LENGTH:
            pair = r"([A-Za-z_]+)\s*[=:]\s*([-+]?[0-9]*[.,]?[0-9]+)"
            if not re.sub(pair, "", raw).strip("{},; "):
                raw = dict(re.findall(pair, raw)) or raw
        if not isinstance(raw, Mapping):
            raise Problem("input.not_factors")
        known = {folded(name): (name, number) for name, number in self.numbers}
        values = {}
        for typed, value in raw.items():
            if folded(excerpt(typed)) not in known:
                raise Problem("input.unknown_option", value=excerpt(typed), options=", ".join(dict(self.numbers)))
            name, number = known[folded(excerpt(typed))]
            values[name] = number.read(value, decimal)
        return values

    def schema(self) -> dict[str, Any]:
        properties = {name: number.schema()["anyOf"][0] for name, number in self.numbers}
        return {"type": ["object", "null"], "properties": properties, "additionalProperties": False}


@cache
def _listed_spellings(kind: OneOf) -> dict[str, str]:
    words = message_file("options").get(kind.vocabulary, {})
    return {folded(word): option for option in kind.options for word in (*words.get(option, ()), option)}


@cache
def _spellings(kind: OneOf) -> dict[str, str]:
    labels = {option: option_label(kind.vocabulary, option).in_every_language() for option in kind.options}
    return {folded(label): option for option in labels for label in labels[option]} | _listed_spellings(kind)
