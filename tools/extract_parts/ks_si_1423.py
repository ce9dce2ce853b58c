"""KS Service Information SI 1423 (2015): table 6."""

from .permaglide import metric_fits
from .rows import PrintedFit, between

FILE = "ks-si-1423-2015-de.txt"
DOC = "ks-si-1423"


def printed_fits(text: str) -> list[PrintedFit]:
    return metric_fits(between(text, "Buchsendurchmesser Lagerspiel", "Tab. 7: "), doc=DOC, at="table 6")
