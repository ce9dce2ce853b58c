"""What a column heading names: a field and its unit, or what else the column is."""

import re
from collections.abc import Iterable, Iterator
from functools import cache, lru_cache
from typing import Any, NamedTuple

from advisor.common.language import message_file
from advisor.common.spelling import closest, folded
from advisor.common.units import find_conversion, is_a_unit
from advisor.model.application import FIELDS
from advisor.model.fields import EITHER_WAY, FieldKind, Number, Words, field_label
from advisor.model.load_cases import SHARE, SHARE_KIND
from advisor.model.shorthand import field_for_unit

COLUMN_KINDS: dict[str, FieldKind] = {**FIELDS, SHARE: SHARE_KIND, "part": Words(), "load": FIELDS["radial_load_n"]}
_LONGEST_HEADING = 120
_UNIT_ENDING = re.compile(r"_(mm|n|rpm|deg|h|c|um|cp|gy|nvt|percent|per_min)$")
_BRACKETED = re.compile(r"[(\[{]\s*([^)\]}]*?)\s*[)\]}]")
_DUTY_UNITS = ("°C", "1/min", "cP")


class Heading(NamedTuple):
    """`field` is None for a column that names none. A `unit` that starts with ± is for half of a swing or stroke."""

    text: str
    field: str | None = None
    unit: str | None = None


def vocabulary(section: str) -> Any:
    return message_file("headers")[section]


@cache
def patterns(section: str, entry: str = "") -> re.Pattern[str]:
    return re.compile("|".join(vocabulary(section)[entry] if entry else vocabulary(section)))


def base_unit(field: str | None) -> str:
    kind = COLUMN_KINDS.get(field or "")
    return kind.unit if isinstance(kind, Number) else ""


def unit_fits(unit: str, field: str | None) -> bool:
    return find_conversion(unit, base_unit(field)) is not None


def as_unit(text: str) -> str | None:
    """The unit that a cell holds and nothing else, such as `[kN]` or `in rpm`."""
    bare = text.strip().strip("()[]{}").strip()
    unit = re.sub(r"^in\s+", "", bare)
    return unit if len(unit) < 14 and (is_a_unit(re.sub(EITHER_WAY, "", unit)) or unit == "±") else None


def _words(text: str) -> list[str]:
    words = (folded(word) for word in re.split(r"[\s_,;:/-]+|\.(?=\w)", text))
    return [vocabulary("same_words").get(word, word) for word in words if word]


@cache
def _fields_by_heading() -> dict[str | frozenset[str], str]:
    """The field for each known heading. In a clash a field's name wins, then a label, then a name without its unit."""
    names = {name: field_label(name).in_every_language() for name in (*FIELDS, SHARE, "part")}
    for name, headings in vocabulary("fields").items():
        names.setdefault(name, []).extend(headings)
    labels = [
        *((_UNIT_ENDING.sub("", name), name) for name in FIELDS),
        *((heading, name) for name, headings in names.items() for heading in headings),
        *((name, name) for name in names),
    ]
    return {key: name for label, name in labels for key in (folded(label), frozenset(_words(label)))}


def _field_of(label: str, unit: str | None) -> str | None:
    known, words = _fields_by_heading(), frozenset(_words(label))
    if field := known.get(folded(label)) or known.get(words) or known.get(words := words - {*vocabulary("fillers")}):
        return field
    if (field := known.get(words - {"max"})) and getattr(COLUMN_KINDS[field], "worst", None) == "most":
        return field
    symbols_of: dict[str, list[str]] = vocabulary("symbols")
    for field, symbols in symbols_of.items():
        rest = words - {folded(symbol) for symbol in symbols}
        if rest != words and (known.get(rest) or known.get(rest - {"max"})) == field:
            return field
        if unit and unit_fits(unit, field) and re.sub(r"(?i)[\s_.]|max", "", label) in symbols:
            return field
    # “Fr” beside “Load” says which load, and “T” beside “min temperature” says nothing new.
    named = {known.get(frozenset([word])) for word in words}
    if "load" in named and len(named) == 2 and (other := (named - {"load"}).pop()) and other.endswith("_load_n"):
        return other
    with_symbol = known.get(words - {"t"})
    return with_symbol if base_unit(with_symbol) == "°C" else None


def _labels_and_units(text: str) -> Iterator[tuple[str, str | None]]:
    """Readings of `Load [kN]`, `Load in kN`, `Load / kN`, `radial_load_lbf` and `Shaft dia "`, likeliest first."""
    brackets = [each for each in _BRACKETED.findall(text) if each.strip("-– ")]
    outside = _BRACKETED.sub(" ", text).strip(" :*")
    if units := [unit for each in brackets if (unit := as_unit(each))]:
        label = " ".join([outside, *(each for each in brackets if not as_unit(each))])
        yield label, " / ".join(dict.fromkeys(units))
    elif brackets:
        yield " ".join([outside, *brackets]), None
        yield outside, brackets[-1]
    if sign := re.search(r"""\s*(["″°%]|''|℃|℉)$""", outside):
        yield outside[: sign.start()], sign[1]
    if rate := re.fullmatch(r"(.+?) ?(?:/| per | pro | je ) ?(s|sec|min|h)", outside):
        yield rate[1], f"/{rate[2]}"
    # The whole text comes first, or “Shaft diameter mm” and “Temperature min” would end in units.
    if not brackets:
        yield outside, None
    for gap in re.finditer(r"\s+in\s+|\s*[/,]\s*|[\s_]+", outside):
        if is_a_unit(unit := outside[gap.end() :]):
            yield outside[: gap.start()], unit


@lru_cache(4096)
def read_heading(heading: str) -> Heading:
    if len(heading) > _LONGEST_HEADING:
        return Heading(heading)
    text = " ".join(re.sub(EITHER_WAY, " ", heading).split())
    sign = "±" if re.search(EITHER_WAY, heading) else ""
    for label, unit in _labels_and_units(text):
        if field := _field_of(label, unit):
            field = field_for_unit(field, unit or "")
            if not base_unit(field):
                return Heading(heading, field)
            if unit is None or unit_fits(unit, field) or unit in text.partition("(")[2] + text.partition("[")[2]:
                return Heading(heading, field, sign + (unit or "") or None)
    return _in_two_languages(heading)


def _in_two_languages(heading: str) -> Heading:
    """Reads a heading such as “Drehzahl / Speed”. It names a field only if both halves name the same one."""
    halves = [
        read_heading(half.strip())
        for half in re.split(r"\n| / |(?<=[a-z]{3})/(?=[A-Za-z]{4})", heading, maxsplit=1)
        if half != heading
    ]
    units = {half.unit for half in halves} - {None}
    if len({half.field for half in halves}) == 1 and len(units) < 2:
        return Heading(heading, halves[0].field, units.pop() if units else None)
    return Heading(heading)


def unit_in(heading: str) -> str | None:
    """Whatever unit a heading ends in, whether or not it names a field."""
    readings = _labels_and_units(" ".join(heading[:_LONGEST_HEADING].split()))
    return next((unit for _, unit in readings if unit and is_a_unit(unit)), None)


@lru_cache(4096)
def role_of(heading: str) -> str | None:
    """What a column is for if it names no field: one of the `roles` in messages/headers.yaml."""
    if len(heading) > _LONGEST_HEADING:
        return None
    if patterns("case_names").search(heading.strip().lower()):
        return "identifier"
    unit = unit_in(heading) or ""
    is_force = find_conversion(unit, "N") and unit.casefold() not in ("kg", "t", "to", "lb", "lbs")
    if is_force or any(find_conversion(unit, each) for each in _DUTY_UNITS) or re.search(r"(?i)MPa|N/mm|m/s", heading):
        return "quantity"
    text = " ".join(_BRACKETED.sub(" ", heading).replace("_", " ").lower().split())
    return next((role for role in vocabulary("roles") if patterns("roles", role).search(text)), None)


def is_symbol(text: str) -> bool:
    return any(text in symbols for symbols in vocabulary("symbols").values())


def is_qualifier(text: str) -> bool:
    words = _words(_BRACKETED.sub(" ", text))
    return len(words) == 1 and words[0] in vocabulary("qualifiers")


def known_headings(cells: Iterable[Any]) -> int:
    """How many different fields and roles the cells would name as headings."""
    texts = (cell.strip() for cell in cells if type(cell) is str and len(cell) <= _LONGEST_HEADING)
    return len({read_heading(text).field or (role_of(text) and folded(text)) for text in texts if text} - {None})


def near_field(heading: str) -> str | None:
    known = {name: field for name, field in _fields_by_heading().items() if isinstance(name, str) and len(name) > 7}
    label = _BRACKETED.sub("", heading[:_LONGEST_HEADING])
    guess = closest(label, known)
    return known[guess] if guess and abs(len(guess) - len(folded(label))) < 3 else None


def fields_in_a_name(text: str) -> dict[str, str]:
    return {each["field"]: each["value"] for each in vocabulary("in_a_name") if re.search(each["words"], text.lower())}
