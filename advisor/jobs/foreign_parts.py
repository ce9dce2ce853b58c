"""Decodes other makers' order numbers to form, size and class of material."""

import re
from functools import cache
from importlib.resources import files
from typing import Any

from advisor.catalogue.parts import Parts
from advisor.common.yaml_data import load_shipped
from advisor.intake.order_numbers import split_dimensions
from advisor.model.lookup import Decoded

_THICKEST_WALL_MM = 3


@cache
def numbering() -> dict[str, Any]:
    schemes: dict[str, Any] = load_shipped(files("advisor.knowledge") / "order_numbers.yaml")
    return schemes


def decode_foreign(words: str, parts: Parts) -> Decoded | None:
    for scheme in numbering()["foreign"]:
        if (match := re.fullmatch(scheme["pattern"], words.replace(" ", ""))) and (
            size := _size(scheme, match["size"], parts)
        ):
            kind = next(name for name, codes in numbering()["kinds"].items() if match["kind"] in codes)
            return Decoded(family=scheme["family"], form=scheme["form"], material_class=kind, **size)
    return None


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
