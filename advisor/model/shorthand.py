"""What people write into one field that belongs in two, or in another: `20 h7`, `-20…80 °C`, `Ra 0,4`."""

import re
from collections.abc import Callable, Mapping
from functools import partial
from typing import Any

from advisor.common.errors import Fault, Problem
from advisor.common.limits import MAX_TEXT_LENGTH
from advisor.common.naming import Named
from advisor.common.quantities import DecimalMark, unit_of, with_unit, without_hedge
from advisor.common.spelling import folded
from advisor.common.units import find_conversion
from advisor.model.fields import FieldKind, is_blank
from advisor.model.grades import grade_in

Fields = dict[str, Any]
_DEGREES = r"([-+]? ?[0-9]+(?:[.,][0-9]+)?) ?(° ?[CF]?|[CFK]|℃|℉)?"
_RANGE = re.compile(rf"(?:from |von )?{_DEGREES} ?(?:\.\.\.?|…|-|–|~|÷|to|bis) ?{_DEGREES}", re.I)
_ROOM = {"rt", "raumtemperatur", "roomtemperature"}
_NO_MEDIUM = {"no", "nein", "keine", "keiner", "ohne", "nothing", "nichts", "nomedium", "keinmedium", "false"}
_GREASE = {"grease", "fett", "schmierfett"}

# A value that is typed into the field on the left goes to the one that its unit calls for.
_OTHER_UNITS = {
    "required_life_h": {"years": "required_life_years", "cycles": "required_life_cycles"},
    "required_life_cycles": {"h": "required_life_h", "years": "required_life_years"},
    "required_life_years": {"h": "required_life_h", "cycles": "required_life_cycles"},
    "cycles_per_min": {"1/day": "cycles_per_day", "m/s": "sliding_speed_m_s"},
    "speed_rpm": {"m/s": "sliding_speed_m_s"},
    "misalignment_mm": {"°": "misalignment_deg"},
}
_ONLY_A_MULTIPLE = r"(?i)k|m|tsd\.?|mio\.?|mill?\.?|million(s|en)?|thousand|tausend|billion|mrd\.?|milliarden"


def field_for_unit(field: str, unit: str) -> str:
    """`required_life_h` in years is `required_life_years`. “20 k” does not say of what."""
    if field not in _OTHER_UNITS or re.fullmatch(_ONLY_A_MULTIPLE, unit):
        return field
    return next((other for base, other in _OTHER_UNITS[field].items() if find_conversion(unit, base)), field)


def spelt_out(
    data: Mapping[Any, Any], kinds: Mapping[str, FieldKind], decimal: DecimalMark | None = None
) -> tuple[Fields, list[Fault]]:
    """The fields, still as text, each with one value. A value that clashes with one given outright is a fault."""
    fields, faults, meant = dict(data), [], {}
    for name in sorted(_READERS.keys() & data.keys() & kinds.keys()):
        if not isinstance(raw := data[name], str | bool) or len(text := " ".join(str(raw).split())) > MAX_TEXT_LENGTH:
            continue
        if (found := _READERS[name](text, data)) is not None:
            del fields[name]
            meant[name] = found
    for name, found in meant.items():
        for other, value in found.items():
            if other not in kinds:
                if name in _OTHER_UNITS:  # left where it was typed, to be refused for its unit
                    fields[name] = value
            elif is_blank(fields.get(other)):
                fields[other] = value
            elif not _alike(kinds[other], fields[other], value, decimal):
                faults.append(Fault(name, Problem("input.says_otherwise", other=Named(other))))
    return fields, sorted(faults, key=lambda fault: fault.field)


def _alike(kind: FieldKind, one: object, other: object, decimal: DecimalMark | None) -> bool:
    try:
        return bool(kind.read(one, decimal) == kind.read(other, decimal))
    except Problem:
        return False


def _shaft(field: str, text: str, data: Mapping[str, Any]) -> Fields | None:
    fitted = re.fullmatch(r"(.*[0-9\"″] ?(?:mm|cm|inch|in)?) ?((?:js|[a-z]) ?[0-9]{1,2})", text, re.I)
    if not fitted or re.fullmatch(r"[0-9.,]+e[0-4]", text, re.I):  # 2e1 is a number; no shaft is e1
        return None
    return {field: fitted[1], "shaft_tolerance": fitted[2]}


def _temperature(text: str, data: Mapping[str, Any]) -> Fields | None:
    if folded(text) in _ROOM:
        return {"temperature_c": 20}
    if not (span := _RANGE.fullmatch(without_hedge(text)[0].replace("−", "-"))):
        return None
    low, low_unit, high, high_unit = (each and each.replace(" ", "") for each in span.groups())
    units = [unit for unit in (low_unit, high_unit) if unit and unit != "°"]
    if len(set(units)) < 2 and float(low.replace(",", ".")) > float(high.replace(",", ".")):
        low, high = high, low
    ends = (with_unit(low, units[0]), with_unit(high, units[-1])) if units else (low, high)
    return dict(zip(("min_temperature_c", "temperature_c"), ends, strict=True))


def _roughness(text: str, data: Mapping[str, Any]) -> Fields | None:
    named = re.fullmatch(r"R ?([az]) ?[:=]? ?(.+)", without_hedge(text)[0], re.I)
    return {f"shaft_r{named[1].lower()}_um": named[2]} if named else None


def _medium(text: str, data: Mapping[str, Any]) -> Fields | None:
    if folded(text) in _GREASE and is_blank(data.get("lubrication")):
        return {"lubrication": "grease_once"}
    return _oil(text, data)


def _oil(text: str, data: Mapping[str, Any]) -> Fields | None:
    return {} if folded(text) in _NO_MEDIUM else None


def _shaft_material(text: str, data: Mapping[str, Any]) -> Fields | None:
    """A grade is kept beside the material that it counts as."""
    if not (grade := grade_in(text)) or grade[1] == "other" or not re.search(r"[0-9]", text):
        return None
    given = grade_in(str(data.get("shaft_grade") or ""))
    says_the_same = given and folded(given[0]) == folded(grade[0])
    return None if says_the_same else {"shaft_material": text, "shaft_grade": text}


def _shaft_grade(text: str, data: Mapping[str, Any]) -> Fields | None:
    return _shaft_material(text, {}) if is_blank(data.get("shaft_material")) else None


def _by_its_unit(field: str, text: str, data: Mapping[str, Any]) -> Fields | None:
    other = field_for_unit(field, unit_of(text))
    return None if other == field else {other: text}


_READERS: dict[str, Callable[[str, Mapping[str, Any]], Fields | None]] = {
    **{field: partial(_shaft, field) for field in ("shaft_diameter_mm", "min_shaft_diameter_mm")},
    "temperature_c": _temperature,
    "shaft_rz_um": _roughness,
    "shaft_ra_um": _roughness,
    "shaft_material": _shaft_material,
    "shaft_grade": _shaft_grade,
    "medium": _medium,
    "oil": _oil,
    **{field: partial(_by_its_unit, field) for field in _OTHER_UNITS},
}
