"""Reads a catalogue order number by its maker's patterns, however it was typed."""

import re
from collections.abc import Iterator
from functools import cache
from typing import NamedTuple

from advisor.catalogue.load import Catalogue


class OrderCode(NamedTuple):
    """The pieces of a catalogue order number. Either `series` or `material` may have been left out."""

    maker: str
    series: str
    size: str
    material: str | None


@cache
def _patterns(catalogue: Catalogue, maker: str) -> list[re.Pattern[str]]:
    own = sorted((name for name, each in catalogue.materials.items() if each.maker_id == maker), key=len, reverse=True)
    return [re.compile(each.replace("MATERIAL", "|".join(own))) for each in catalogue.makers[maker].spellings.patterns]


def codes_of(catalogue: Catalogue, maker: str, words: str) -> Iterator[OrderCode]:
    """Every way to read the words. `P202530` can be P20 2530 or P202 530; the parts tables settle it."""
    for typed, meant in catalogue.makers[maker].spellings.rewrite:
        words = re.sub(typed, meant, words)
    for pattern in _patterns(catalogue, maker):
        if match := pattern.fullmatch(words) or pattern.fullmatch(words.replace(" ", "")):
            series, size, material = (match.groupdict().get(name) or "" for name in ("series", "size", "material"))
            yield OrderCode(maker, series, size.replace(" ", ""), material.replace(" ", "") or None)
