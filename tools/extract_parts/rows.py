"""The rows that the readers produce. Field order is column order."""

import re
from dataclasses import dataclass
from decimal import Decimal

MM_PER_INCH = Decimal("25.4")


@dataclass(frozen=True, kw_only=True)
class Part:
    designation: str
    material: str
    form: str
    inch: bool = False
    on_request: bool = False
    inner_diameter_mm: Decimal | None = None
    outer_diameter_mm: Decimal | None = None
    width_mm: Decimal | None = None
    wall_mm: Decimal | None = None
    flange_diameter_mm: Decimal | None = None
    flange_thickness_mm: Decimal | None = None
    length_mm: Decimal | None = None
    usable_width_mm: Decimal | None = None
    pin_circle_mm: Decimal | None = None
    pin_hole_mm: Decimal | None = None
    recess_depth_mm: Decimal | None = None
    oil_hole_mm: Decimal | None = None
    mass_g: Decimal | None = None
    doc: str
    at: str


@dataclass(frozen=True)
class InchFit:
    series: str
    unit: str
    bore: Decimal
    wall_min: Decimal
    wall_max: Decimal
    shaft_min: Decimal
    shaft_max: Decimal
    housing_min: Decimal
    housing_max: Decimal


@dataclass(frozen=True)
class PrintedFit:
    doc: str
    at: str
    material: str
    form: str
    unit: str
    bore: Decimal
    outer: Decimal
    clearance_min: Decimal
    clearance_max: Decimal
    misprint: str = ""


def number(text: str) -> Decimal:
    """Read a figure with a decimal comma or point, keeping its trailing zeros."""
    return Decimal(text.replace(",", "."))


def nominal_inches(inches: Decimal) -> Decimal:
    """The nearest 32nd. The texts garble mixed fractions ("19/32" is also 1 9/32), but not the decimals beside them."""
    return Decimal(round(inches * 32)) / 32


def between(text: str, start: str, end: str) -> str:
    """The text from the first `start` to the next `end`."""
    _, found_start, rest = text.partition(start)
    section, found_end, _ = rest.partition(end)
    if not (found_start and found_end):
        raise ValueError(f"no section from {start!r} to {end!r}")
    return section


def matching_lines(pattern: str, text: str) -> list[re.Match[str]]:
    """The lines that match as a whole once their white space is reduced to single spaces."""
    return [match for line in text.splitlines() if (match := re.fullmatch(pattern, " ".join(line.split())))]
