"""Decodes other makers' order numbers to form, size and class of material."""

import re
from functools import cache
from importlib.resources import files
from typing import Any

from advisor.catalogue.load import shipped_catalogue
from advisor.catalogue.parts import Parts
from advisor.common.yaml_data import load_shipped
from advisor.intake.order_numbers import split_dimensions
from advisor.model.lookup import Decoded

_THICKEST_WALL_MM = 3
_NAMES = ("bore", "outside", "width")


@cache
def numbering() -> dict[str, Any]:
    schemes: dict[str, Any] = load_shipped(files("advisor.knowledge") / "order_numbers.yaml")
    for maker in shipped_catalogue().makers.values():
        schemes["makers"] += maker.spellings.names
        schemes["words"]["marks"] += maker.spellings.marks
    return schemes


@cache
def _words(kind: str) -> re.Pattern[str]:
    return re.compile("|".join(numbering()["words"][kind]))


def has_word(kind: str, text: str) -> re.Match[str] | None:
    """`kind` names one of the lists under `words` in order_numbers.yaml."""
    return _words(kind).search(text.lower())


@cache
def _schemes() -> list[tuple[re.Pattern[str], dict[str, Any]]]:
    optional_spaces = re.compile(r" (?![^\[]*\]|\))")  # not inside a class, nor the last of a look-ahead
    return [(re.compile(optional_spaces.sub(" ?", each["pattern"])), each) for each in numbering()["foreign"]]


def decode_foreign(words: str, parts: Parts) -> Decoded | None:
    for pattern, scheme in _schemes():
        if (match := pattern.fullmatch(words)) and (size := _dimensions(scheme, match.groupdict(), parts)):
            code = match["kind"].replace(" ", "")
            kind = next(name for name, codes in numbering()["kinds"].items() if code in codes)
            return Decoded(family=scheme["family"], form=scheme["form"], material_class=kind, **size)
    return None


def _dimensions(scheme: dict[str, Any], groups: dict[str, str], parts: Parts) -> dict[str, Any] | None:
    pieces = groups["size"].split() if "size" in groups else [groups[name] for name in _NAMES if name in groups]
    if "size" in groups and (len(pieces) != len(scheme.get("size", ())) or len(pieces) == 1):
        return _size(scheme, "".join(pieces), parts)
    if not all(re.fullmatch(r"0*[1-9][0-9]{0,2}(\.5)?", piece) for piece in pieces):
        return None
    bore, *outside, width = map(float, pieces)
    return {"inner_diameter_mm": bore, "outer_diameter_mm": outside[0] if outside else None, "width_mm": width}


def _size(scheme: dict[str, Any], digits: str, parts: Parts) -> dict[str, Any] | None:
    form = scheme["form"]
    if twin := next(
        (p for p in parts.listed if "like" in scheme and p.designation.startswith(f"{scheme['like']} {digits} ")), None
    ):
        return {
            "inner_diameter_mm": twin.inner_diameter_mm,
            "outer_diameter_mm": twin.outer_diameter_mm,
            "width_mm": twin.width_mm,
        }
    if "like" in scheme and form != "bush":
        tenths = re.fullmatch(r"([0-9]{2})([0-9]{3})", digits) if form == "flanged_bush" else None
        return {"inner_diameter_mm": float(tenths[1]), "width_mm": int(tenths[2]) / 10} if tenths else None
    readings = list(split_dimensions(digits, len(scheme.get("size", ("bore", "width")))))
    if readings and len(readings[0]) == 3:
        thickest = float("inf") if form == "thrust_washer" else 2 * _THICKEST_WALL_MM
        readings = [reading for reading in readings if 0 < reading[1] - reading[0] <= thickest]
    if not readings:
        return None
    # 10050 is 100 × 50, not 10 × 50; of two readings, a bush is nearer square.
    bore, *outside, width = min(readings, key=lambda reading: max(reading[0] / reading[-1], reading[-1] / reading[0]))
    return {"inner_diameter_mm": bore, "outer_diameter_mm": outside[0] if outside else None, "width_mm": width}
