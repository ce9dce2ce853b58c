"""Which catalogue sizes go with a shaft."""

from functools import lru_cache

from advisor.catalogue.load import Catalogue
from advisor.catalogue.parts import same_size
from advisor.common.units import SAME_SIZE_MM
from advisor.engine.facts import Facts
from advisor.evaluation.calculations.registry import RECORD, calculation, flag, number
from advisor.model.part import Part


def takes_shaft(part: Part, shaft: float | None) -> bool:
    if part.inner_diameter_mm is None or shaft is None:
        return True
    if part.serves_as == "thrust_washer":
        return part.inner_diameter_mm >= shaft - SAME_SIZE_MM
    return same_size(part.inner_diameter_mm, shaft)


@lru_cache(4096)
def parts_for_shaft(
    catalogue: Catalogue, material: str, form: str, shaft: float, bore_ratio: float, bore_gap_mm: float
) -> tuple[Part, ...]:
    parts = [part for part in catalogue.parts.of(material, form) if takes_shaft(part, shaft)]
    if form == "thrust_washer":
        widest_bore = max(shaft * bore_ratio, shaft + bore_gap_mm)
        inch_shaft = any(inch and same_size(bore, shaft) for bore, inch in catalogue.parts.bores("bush").items())
        parts = [
            part for part in parts if (part.inner_diameter_mm or 0) <= widest_bore and (inch_shaft or not part.inch)
        ]
    return tuple(parts)


@calculation(
    "material.id form shaft_diameter_mm min_shaft_diameter_mm washer_bore_ratio washer_bore_gap_mm",
    {
        "sizes.count": number("", "How many parts of this material and form go with the shaft"),
        "sizes.made": flag("The material comes in this form at all"),
        "sizes.shaft_too_thin": flag("The shaft is thinner than the least that is given"),
        "sizes.parts": RECORD,
    },
)
def listed_sizes(catalogue: Catalogue, facts: Facts) -> Facts:
    made, shaft = catalogue.parts.of(facts["material.id"], facts["form"]), facts["shaft_diameter_mm"]
    if shaft is None and facts["form"] != "strip":
        return {"sizes.made": bool(made)}
    washer_bores = facts["washer_bore_ratio"], facts["washer_bore_gap_mm"]
    parts = parts_for_shaft(catalogue, facts["material.id"], facts["form"], shaft, *washer_bores)
    too_thin = facts["form"] != "strip" and shaft < (facts["min_shaft_diameter_mm"] or 0) - SAME_SIZE_MM
    return {
        "sizes.count": float(len(parts)),
        "sizes.made": bool(made),
        "sizes.shaft_too_thin": too_thin,
        "sizes.parts": parts,
    }


@calculation(
    "part.designation shaft_diameter_mm slide_length_mm slide_width_mm",
    {
        "part.fits_shaft": flag("The bore goes with the shaft"),
        "part.holds_slide": flag("The slide can be cut from the strip, lengthwise or across"),
        "part.envelope_mm": number("mm", "The greatest diameter, with the flange"),
        "part.width_ratio": number("", "Width over bore"),
    },
)
def part_size(catalogue: Catalogue, facts: Facts) -> Facts:
    part = catalogue.parts.by_designation[facts["part.designation"]]
    if part.inner_diameter_mm is None:
        shorter, longer = sorted((facts["slide_length_mm"], facts["slide_width_mm"]))
        holds = shorter <= (part.usable_width_mm or 0) and longer <= (part.length_mm or 0)
        return {"part.fits_shaft": True, "part.holds_slide": holds}
    return {
        "part.fits_shaft": takes_shaft(part, facts["shaft_diameter_mm"]),
        "part.envelope_mm": max(part.outer_diameter_mm or 0, part.flange_diameter_mm or 0),
        "part.width_ratio": part.width_mm / part.inner_diameter_mm,
    }
