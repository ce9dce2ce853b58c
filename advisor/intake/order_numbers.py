"""Takes an order number apart, however it was typed."""

import re
import unicodedata
from collections.abc import Iterable, Iterator
from itertools import combinations
from typing import NamedTuple

from advisor.common.errors import Problem
from advisor.common.quantities import read_quantity
from advisor.model.application import MATERIAL_IDS

_GRADES = "|".join(sorted((name for name in MATERIAL_IDS if name.startswith("P")), key=len, reverse=True))
_SERIES = "PAPZ|PAP|PAF|PAW|PAS"
_PERMAGLIDE = [
    re.compile(rf"(?P<series>{_SERIES})? ?(?P<size>[0-9 ]+?) ?(?P<material>{_GRADES})?"),
    re.compile(rf"(?P<material>{_GRADES}) ?(?P<series>{_SERIES}) ?(?P<size>[0-9 ]+)"),
    re.compile(rf"(?P<series>{_SERIES})? ?(?P<material>{_GRADES}) ?(?P<size>[0-9 ]+)"),
]
_DU = [
    re.compile(r"(?P<series>BB|WC|BS|S)?(?P<size>[0-9]+)(?P<material>DUB?)?"),
    re.compile(r"(?P<material>DUB?)(?P<series>BB|WC|BS|S)?(?P<size>[0-9]+)"),
    re.compile(r"(?P<series>BB|WC|BS|S)(?P<material>DUB?)(?P<size>[0-9]+)"),
    re.compile(r"(?P<series>)(?P<material>DUB)(?P<size>[0-9]+)"),
]
_FILLERS = ("BUSHING", "BUSH", "BUCHSE", "GLEITLAGER", "BEARINGS", "BEARING")


class Coded(NamedTuple):
    """An order number of ours; either `series` or `material` may have been left out."""

    series: str | None
    size: str
    material: str | None


def words_of(text: str, makers: Iterable[str]) -> str:
    """Capitals and digits with single spaces, decimal marks as points, and makers' names removed."""
    text = unicodedata.normalize("NFKC", re.sub("[®™]", " ", text)).upper()
    text = re.sub(r"(?<=[0-9])[.,](?=5(?![0-9]))", "\0", text.replace("\0", " "))
    text = re.sub(r"[^A-Z0-9\0]+", " ", text).replace("\0", ".").strip()
    names = "|".join((*makers, *_FILLERS))
    return " ".join(re.sub(rf"^(?:(?:{names}) ?)+|\b(?:{names})\b", " ", text).split())


def permaglide_codes(words: str) -> Iterator[Coded]:
    """Every reading. With no spaces, `P202530` can be P20 2530 or P202 530; the catalogue settles it."""
    words = re.sub(r"\bP (?=[0-9])", "P", words)
    for pattern in _PERMAGLIDE:
        if match := pattern.fullmatch(words) or pattern.fullmatch(words.replace(" ", "")):
            yield Coded(match["series"], match["size"].replace(" ", ""), match["material"])
    if match := re.fullmatch(rf"({_SERIES})?(P[0-9]{{2}})([0-9]+)", words):
        yield Coded(match[1], match[3], match[2])


def du_codes(words: str) -> Iterator[Coded]:
    for pattern in _DU:
        if match := pattern.fullmatch(words.replace(" ", "")):
            yield Coded(match["series"] or "", match["size"], match["material"])


def read_size(text: str, makers: Iterable[str]) -> tuple[list[float], str] | None:
    """The dimensions in `25x28x30` or `25 x 30 P10`, and the material named beside them, if any."""
    match = re.fullmatch(
        r"(.*?)(?<![A-Za-z0-9])([Øø]?[0-9][0-9.,/]*(?:\s*(?:mm|in|\")?\s*[xX×*]\s*[0-9][0-9.,/]*){1,2})\s*(mm|in\b|\")?(.*)",
        text,
    )
    if not match:
        return None
    unit = match[3] or ""
    try:
        sizes = [piece.strip() for piece in re.split("[xX×*]", match[2])]
        numbers = [
            read_quantity(size + unit * size[-1].isdigit(), "mm", plausible=lambda mm: mm < 1000) for size in sizes
        ]
    except Problem:
        return None
    return (numbers, words_of(f"{match[1]} {match[4]}", makers).replace(" ", "")) if min(numbers) > 0 else None


def split_dimensions(digits: str, count: int) -> Iterator[tuple[float, ...]]:
    """Every way to read run-together digits as `count` dimensions of two or three digits each."""
    for cuts in combinations(range(1, min(len(digits), 16)), count - 1):
        pieces = [digits[a:b] for a, b in zip((0, *cuts), (*cuts, None), strict=True)]
        if all(re.fullmatch(r"([0-9]{2}|[1-9][0-9]{2})(\.5)?", piece) and float(piece) for piece in pieces):
            yield tuple(map(float, pieces))
