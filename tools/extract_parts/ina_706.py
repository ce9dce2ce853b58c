"""INA Catalogue 706 (2007): the dimension tables and tables 12 and 14."""

import re
from dataclasses import replace
from decimal import Decimal

from .permaglide import metric_fits, metric_part
from .rows import MM_PER_INCH, InchFit, Part, PrintedFit, between, matching_lines, nominal_inches, number

FILE = "ina-706-2007-de.txt"
DOC = "ina-706"

# The text has lost most page numbers; these are from the catalogue's index.
PAGES = {
    ("PAP", "P10"): "pp. 53-55",
    ("PAP", "P11"): "p. 59",
    ("PAF", "P10"): "p. 60",
    ("PAF", "P11"): "p. 60",
    ("PAW", "P10"): "p. 61",
    ("PAS", "P10"): "p. 62",
    ("PAS", "P11"): "p. 62",
    ("PAP", "P20"): "p. 63",
    ("PAW", "P20"): "p. 64",
    ("PAS", "P20"): "p. 65",
    ("PAS", "P21"): "p. 65",
    ("PAS", "P22"): "p. 65",
}
FIRST_INCH_PAGE = 56
# Said in the notes under the tables on p. 65.
ON_REQUEST = {"P21", "P22"}

# The line in mm is the one that ends in the width's tolerance.
INCH_ROW = re.compile(r"(PAPZ \d+ P10) ([\d,]+)\s.*?([\d,]+) +([\d,]+) +([\d,]+)[±\ufffd]0,25", re.DOTALL)

# Against the limits in the same rows of table 14.
INCH_MISPRINTS = {
    Decimal("1.75"): "clearance_max should be 0.0064",
    Decimal(2): "clearance_max should be 0.0068",
}


def parts(text: str) -> list[Part]:
    return _metric_parts(text) + _inch_parts(text)


def _metric_parts(text: str) -> list[Part]:
    found = []
    for row in matching_lines(r"(?:\d+ )?(PA[PFWS]) (\d+) (P\d+)((?: [\d,]+){4,}(?: –1\))?)", text):
        series, size, material, figures = row.groups()
        cells = figures.split()
        if series == "PAS":
            # Some masses have a space after the thousands.
            cells = ["".join(cells[:-4]), *cells[-4:]]
        part = metric_part(series, size, material, cells, doc=DOC, at=PAGES[series, material])
        found.append(replace(part, on_request=material in ON_REQUEST))
    return found


def _inch_parts(text: str) -> list[Part]:
    found = []
    # The note on tolerances stands once on each page, ahead of the rows.
    pages = between(text, "Baureihe PAPZ..P10", "Baureihe PAP..P11").split("Empfohlene Einbautoleranzen")[1:]
    for page, rows in enumerate(pages, FIRST_INCH_PAGE):
        for designation, mass, *rounded_mm in INCH_ROW.findall(rows):
            inner, outer, width = (nominal_inches(number(mm) / MM_PER_INCH) * MM_PER_INCH for mm in rounded_mm)
            found.append(
                Part(
                    designation=designation,
                    material="P10",
                    form="bush",
                    inch=True,
                    inner_diameter_mm=inner,
                    outer_diameter_mm=outer,
                    width_mm=width,
                    wall_mm=(outer - inner) / 2,
                    mass_g=number(mass),
                    doc=DOC,
                    at=f"p. {page}",
                )
            )
    return found


def _table_14(text: str) -> list[list[Decimal]]:
    """Bore and outside diameter, then least and greatest wall, shaft, housing and clearance, in inches."""
    rows = matching_lines(r"[\d/]+ PAPZ \d+((?: [\d,]+){10})", between(text, "Tabelle 14 ·", "Tabelle 15 ·"))
    return [[number(cell) for cell in row[1].split()] for row in rows]


def inch_fits(text: str) -> list[InchFit]:
    return [InchFit("dry", "in", bore, *limits) for bore, _outer, *limits, _least, _most in _table_14(text)]


def printed_fits(text: str) -> list[PrintedFit]:
    metric = metric_fits(between(text, "Tabelle 12 ·", "Tabelle 13 ·"), doc=DOC, at="table 12")
    inch = [
        PrintedFit(DOC, "table 14", "P10", "bush", "in", bore, outer, least, most, INCH_MISPRINTS.get(bore, ""))
        for bore, outer, *_limits, least, most in _table_14(text)
    ]
    return metric + inch
