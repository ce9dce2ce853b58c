"""Takes an order number apart, however it was typed."""

import re
import unicodedata
from collections.abc import Iterable, Iterator
from itertools import combinations
from typing import NamedTuple

from advisor.common.errors import Problem
from advisor.common.quantities import read_quantity, with_unit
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
_LABEL = r"(?:[Øø⌀]|(?:ID|OD|D[iao]?|[MLBW]) ?[=:]? ?)"
_DIMENSION = rf"""{_LABEL}?(?:[0-9][ -](?=[0-9]+/[0-9]))?\.?[0-9]+(?:[.,/][0-9]+)?(?: ?(?:mm|inch|in(?![a-w])|"))?"""
_SIZE = re.compile(
    rf"(?:(?<![A-Za-z0-9.,/])|(?<=DU)|(?<=[A-Za-z][,.])){_DIMENSION}"
    rf"(?: ?[x×*] ?{_DIMENSION}){{1,2}}(?![0-9]| ?[x×*] ?[0-9])",
    re.I,
)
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
    # GGB's American numbers: MB2025DU is 2025DU, and FMB2015DU is BB2015DU.
    code = re.sub("^MB", "", re.sub("^FMB", "BB", words.replace(" ", "")))
    for pattern in _DU:
        if match := pattern.fullmatch(code):
            yield Coded(match["series"] or "", match["size"], match["material"])


class Size(NamedTuple):
    dimensions: list[float]
    rest: str  # the text around it


def read_size(text: str) -> Size | None:
    """The dimensions in `25x28x30`, `M5x7x8`, `ID10 x OD12 x 10`, `20/23x20` or `3/4 x 7/8 x 1`."""
    text = re.sub(r"(?i)(?<=[0-9]) ?(?:mm )?(?:ID|OD|LG|long)\b", "", text)
    if not (match := _SIZE.search(text)):
        return None
    pieces = [re.sub(f"^{_LABEL}", "", piece.strip(), flags=re.I) for piece in re.split("[xX×*]", match[0])]
    if len(pieces) == 2 and (diameters := re.fullmatch(r"([0-9]+)/([0-9]+)", pieces[0])) and not _is_inch(pieces[0]):
        pieces = [*diameters.groups(), pieces[1]]
    unit = "in" if any(map(_is_inch, pieces)) else "mm"
    try:
        numbers = [read_quantity(with_unit(piece, unit), "mm", plausible=lambda mm: mm < 1000) for piece in pieces]
    except Problem:
        return None
    return Size(numbers, f"{text[: match.start()]} {text[match.end() :]}") if min(numbers) > 0 else None


def _is_inch(piece: str) -> bool:
    fraction = re.search(r"([0-9]+)/(2|4|8|16|32|64)\b", piece)
    return piece.lower().endswith(('"', "in", "inch")) or bool(fraction and int(fraction[1]) % 2)


def split_dimensions(digits: str, count: int) -> Iterator[tuple[float, ...]]:
    """Every way to read run-together digits as `count` dimensions of two or three digits each."""
    for cuts in combinations(range(1, min(len(digits), 16)), count - 1):
        pieces = [digits[a:b] for a, b in zip((0, *cuts), (*cuts, None), strict=True)]
        if all(re.fullmatch(r"([0-9]{2}|[1-9][0-9]{2})(\.5)?", piece) and float(piece) for piece in pieces):
            yield tuple(map(float, pieces))
