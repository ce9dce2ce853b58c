"""KS Permaglide catalogue 50003863-01 (2019): chapter 10 and table 34."""

import re
from dataclasses import replace

from .permaglide import metric_fits, metric_part
from .rows import Part, PrintedFit, between

FILE = "ks-permaglide-2019-de.txt"
DOC = "ks-2019"

HEADING = re.compile(r"#+ (10\.\d\.\d) ")
# The shaft column before the order number is skipped: it is shifted by a row in places.
ROW = re.compile(r"(PA[PFWS]) ?(\d+)\s+((?:(?:\.\.\. )?P\d+\*?/?)+)\t(.+)")
# Section 10.7.1 says this in a note; its rows carry no stars.
STRIPS_ON_REQUEST = {"P22", "P23", "P200", "P202", "P203"}


def parts(text: str) -> list[Part]:
    found = []
    at = ""
    for line in between(text, "## 10.1 ", "## 10.8 ").splitlines():
        if heading := HEADING.match(line):
            at = heading[1]
        elif row := ROW.search(line):
            series, size, materials, cells = row.groups()
            for material, star in re.findall(r"(P\d+)(\*?)", materials):
                part = metric_part(series, size, material, cells.strip().split("\t"), doc=DOC, at=at)
                noted = part.form == "strip" and material in STRIPS_ON_REQUEST
                found.append(replace(part, on_request=bool(star) or noted))
    return found


def printed_fits(text: str) -> list[PrintedFit]:
    return metric_fits(between(text, "Tab. 33: ", "Tab. 34: "), doc=DOC, at="table 34")
