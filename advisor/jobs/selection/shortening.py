"""Keeps a brief advice within its size. What the leading part's verdict rests on is never left out."""

from collections.abc import Iterator
from typing import Any

from pydantic_core import to_json

MOST_BYTES = 7900


def shortened(brief: dict[str, Any]) -> dict[str, Any]:
    cuts = _cuts(brief)
    while len(to_json(brief)) > MOST_BYTES and (name := next(cuts, None)):
        brief["left_out"] = list(dict.fromkeys([*brief.get("left_out", ()), name]))
    return brief


def _cuts(brief: dict[str, Any]) -> Iterator[str]:
    """Makes one cut at a time, the least missed first, and names it."""
    del brief["application"]
    yield "application"
    for way in brief["alternatives"]:
        if "load_cases" in way["change"]:
            del way["change"]
            yield "alternatives.change"
    for rejection in reversed(brief["rejected"]):
        if len(reason := rejection["findings"][0]) > 1:
            rejection["findings"] = [{"rule": reason["rule"]}]
            yield "rejected.findings.text"
    for name in ("sets", "recommendations"):
        while brief[name][1:]:
            brief[name].pop()
            yield name
