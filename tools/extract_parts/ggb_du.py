"""GGB DU handbook (2016): chapter 8.

A cell that spans several rows stands only in the first of them, so each reader carries cells downwards and tells
from a row's length which ones it has. Rows are sorted into tables by the shape of their order numbers, because the
headings of 8.2 and 8.6 stand ahead of the last rows of the tables before them.
"""

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from decimal import Decimal
from typing import NamedTuple

from .rows import MM_PER_INCH, InchFit, Part, PrintedFit, between, nominal_inches

FILE = "ggb-du-2016-de.txt"
DOC = "ggb-du"

ORDER_NUMBER = re.compile(r"(?:BB|BS|WC|S)?\d+DUB?|\d*DU\d+")
CELL = re.compile(r"[\d./]+|[fhH][678]|kein|Stiftloch")
BUSH_SECTIONS = {
    ("DU", "bush"): "8.1",
    ("DU", "flanged_bush"): "8.2",
    ("DU-B", "bush"): "8.5",
    ("DU-B", "flanged_bush"): "8.6",
}
# Given in the drawing of 8.3, not in its table.
FLANGED_WASHER_THICKNESS = Decimal(2)
# Section 1.3 has inch sizes on request, although chapter 8 lists them among the standard parts.
INCH_ON_REQUEST = True

MISPRINTS = {
    ("8.1", Decimal(80)): "clearance_max should be 0.201",
    ("8.6", Decimal(8)): "clearance_min should be 0.003",
}


class Limits(NamedTuple):
    least: Decimal
    most: Decimal

    @property
    def mid(self) -> Decimal:
        return (self.least + self.most) / 2


@dataclass(frozen=True)
class Bush:
    part: Part
    fit: PrintedFit
    inch_fit: InchFit | None = None


def parts(text: str) -> list[Part]:
    found = [bush.part for bush in _bushes(text)]
    found += [*_flanged_washers(text), *_washers(text, inch=False), *_washers(text, inch=True), *_strips(text)]
    # 2225DUB is printed twice.
    return sorted(dict.fromkeys(found), key=lambda part: int(part.at.removeprefix("8.")))


def inch_fits(text: str) -> list[InchFit]:
    return list(dict.fromkeys(bush.inch_fit for bush in _bushes(text) if bush.inch_fit))


def printed_fits(text: str) -> list[PrintedFit]:
    fits = dict.fromkeys(bush.fit for bush in _bushes(text))
    return [replace(fit, misprint=MISPRINTS.get((fit.at, fit.bore), "")) for fit in fits]


def _rows(text: str, shape: str) -> list[tuple[str, list[str]]]:
    """The order numbers of one shape, each with its cells up to the next order number or line of prose."""
    rows: list[tuple[str, list[str]]] = []
    in_row = False
    for line in between(text, "8.1 DU Zylindrische Buchsen\n", "9 Prüfmethoden").splitlines():
        words = line.split()
        if words and ORDER_NUMBER.fullmatch(words[0]):
            rows.append((words[0], words[1:]))
            in_row = True
        elif in_row and all(CELL.fullmatch(word) for word in words):
            rows[-1][1].extend(words)
        else:
            in_row = False
    return [row for row in rows if re.fullmatch(shape, row[0])]


def _limits(cells: list[str], pattern: str = r"\d+\.\d+") -> list[Limits]:
    """Pair up the figures that match. The tables put the upper limit first, except for the bores of 8.4."""
    figures = [Decimal(cell) for cell in cells if re.fullmatch(pattern, cell)]
    return [Limits(min(pair), max(pair)) for pair in zip(figures[::2], figures[1::2], strict=True)]


def _material(designation: str) -> str:
    return "DU-B" if designation.endswith("DUB") else "DU"


def _bushes(text: str) -> list[Bush]:
    return [*_metric_bushes(text), *_inch_bushes(text)]


def _metric_bushes(text: str) -> Iterator[Bush]:
    for designation, cells in _rows(text, r"(BB)?\d+DUB?"):
        flanged = designation.startswith("BB")
        # The number of decimals tells the columns apart: widths and flanges have two, the fit has three.
        nominal = [Decimal(cell) for cell in cells if re.fullmatch(r"\d+(\.\d)?", cell)]
        coarse = _limits(cells, r"\d+\.\d\d")
        fine = _limits(cells, r"\d+\.\d{3}")
        if nominal:
            inner, outer = nominal
            wall = (outer - inner) / 2
            if flanged and coarse[0].most < outer:
                flange_thickness = coarse.pop(0)
            flange = coarse.pop(0).mid if flanged else None
        if coarse:
            (width,) = coarse
        if fine and fine[-1].most < 1:
            clearance = fine[-1]
        # Only limits are printed for the flange's thickness; the wall that it is bent from is its nominal size.
        if flanged and not flange_thickness.least <= wall <= flange_thickness.most:
            raise ValueError(f"{designation}: the flange is not as thick as the wall")

        material, form = _material(designation), "flanged_bush" if flanged else "bush"
        at = BUSH_SECTIONS[material, form]
        part = Part(
            designation=designation,
            material=material,
            form=form,
            inner_diameter_mm=inner,
            outer_diameter_mm=outer,
            width_mm=width.mid,
            wall_mm=wall,
            flange_diameter_mm=flange,
            flange_thickness_mm=wall if flanged else None,
            doc=DOC,
            at=at,
        )
        yield Bush(part, PrintedFit(DOC, at, material, form, "mm", inner, outer, *clearance))


def _inch_bushes(text: str) -> Iterator[Bush]:
    for designation, cells in _rows(text, r"\d+DU\d+"):
        limits = _limits(cells)
        if limits[-1].most < Decimal("0.02"):
            clearance = limits.pop()
        if limits[0].most < Decimal("0.1"):
            wall = limits.pop(0)
        # The upper limit, because the lower one is misprinted for 36DU32 and 025DU025.
        width = nominal_inches(limits.pop(0).most - Decimal("0.01"))
        if limits:
            shaft, housing, fitted_bore = limits
        inner, outer = nominal_inches(fitted_bore.mid), nominal_inches(housing.mid)

        part = Part(
            designation=designation,
            material="DU",
            form="bush",
            inch=True,
            on_request=INCH_ON_REQUEST,
            inner_diameter_mm=inner * MM_PER_INCH,
            outer_diameter_mm=outer * MM_PER_INCH,
            width_mm=width * MM_PER_INCH,
            wall_mm=(outer - inner) / 2 * MM_PER_INCH,
            doc=DOC,
            at="8.7",
        )
        fit = PrintedFit(DOC, "8.7", "DU", "bush", "in", inner, outer, *clearance)
        yield Bush(part, fit, InchFit("dry", "in", inner, *wall, *shaft, *housing))


def _flanged_washers(text: str) -> Iterator[Part]:
    for designation, cells in _rows(text, r"BS\d+DU"):
        inner, outer, collar, circle = _limits(cells)
        yield Part(
            designation=designation,
            material="DU",
            form="flanged_washer",
            inner_diameter_mm=inner.least,
            outer_diameter_mm=outer.most,
            width_mm=FLANGED_WASHER_THICKNESS,
            wall_mm=FLANGED_WASHER_THICKNESS,
            # Both are toleranced downwards from a round figure.
            flange_diameter_mm=collar.most,
            pin_circle_mm=circle.most,
            doc=DOC,
            at="8.3",
        )


def _washers(text: str, *, inch: bool) -> Iterator[Part]:
    scale = MM_PER_INCH if inch else Decimal(1)
    hole = circle = None
    for designation, cells in _rows(text, r"DU\d+" if inch else r"WC\d+DU"):
        inner, outer, *rest = _limits(cells)
        # Thickness and recess depth change together, and stand either side of the pin's columns.
        if rest[-1].most < inner.least:
            thickness, *rest, depth = rest
        if rest:
            circle = rest.pop().mid * scale
        if rest:
            hole = rest.pop().mid * scale
        yield Part(
            designation=designation,
            material="DU",
            form="thrust_washer",
            inch=inch,
            on_request=inch and INCH_ON_REQUEST,
            inner_diameter_mm=inner.least * scale,
            outer_diameter_mm=outer.most * scale,
            width_mm=thickness.most * scale,
            wall_mm=thickness.most * scale,
            pin_circle_mm=circle,
            pin_hole_mm=hole,
            recess_depth_mm=depth.mid * scale,
            doc=DOC,
            at="8.8" if inch else "8.4",
        )


def _strips(text: str) -> Iterator[Part]:
    for designation, cells in _rows(text, r"S\d+DUB?"):
        (thickness,) = _limits(cells)
        whole = [Decimal(cell) for cell in cells if cell.isdigit()]
        if whole:
            *lengths, width, usable = whole
            if lengths:
                length = min(lengths)
        material = _material(designation)
        yield Part(
            designation=designation,
            material=material,
            form="strip",
            width_mm=width,
            # The upper limit, which is how the Permaglide tables state a strip's thickness.
            wall_mm=thickness.most,
            length_mm=length,
            usable_width_mm=usable,
            doc=DOC,
            at="8.9" if material == "DU" else "8.10",
        )
