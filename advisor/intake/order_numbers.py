"""Takes an order number apart, however it was typed."""

import re
import unicodedata
from collections.abc import Iterable, Iterator
from itertools import combinations
from typing import NamedTuple

from advisor.common.errors import Problem
from advisor.common.quantities import read_quantity, with_unit

_LABEL = r"(?:[Øø⌀]|(?:ID|OD|D[iao]?|[MLBW]) ?[=:]? ?)"
_DIMENSION = rf"""{_LABEL}?(?:[0-9][ -](?=[0-9]+/[0-9]))?\.?[0-9]+(?:[.,/][0-9]+)?(?: ?(?:mm|inch|in(?![a-w])|"))?"""
_SIZE = re.compile(
    rf"(?:(?<![A-Za-z0-9.,/])|(?<=DU)|(?<=[A-Za-z][,.])){_DIMENSION}"
    rf"(?: ?[x×*] ?{_DIMENSION}){{1,2}}(?![0-9]| ?[x×*] ?[0-9])",
    re.I,
)
_FILLERS = ("BUSHING", "BUSH", "BUCHSE", "GLEITLAGER", "BEARINGS", "BEARING")


def words_of(text: str, makers: Iterable[str]) -> str:
    """Capitals and digits with single spaces, decimal marks as points, and makers' names removed."""
    text = unicodedata.normalize("NFKC", re.sub("[®™]", " ", text)).upper()
    text = re.sub(r"(?<=[0-9])[.,](?=5(?![0-9]))", "\0", text.replace("\0", " "))
    text = re.sub(r"[^A-Z0-9\0]+", " ", text).replace("\0", ".").strip()
    names = "|".join((*makers, *_FILLERS))
    return " ".join(re.sub(rf"^(?:(?:{names}) ?)+|\b(?:{names})\b", " ", text).split())


class Size(NamedTuple):
    dimensions: list[float]
    rest: str  # the text around it


def read_size(text: str, unit: str = "mm") -> Size | None:
    """The dimensions in `25x28x30`, `M5x7x8`, `ID10 x OD12 x 10`, `20/23x20` or `3/4 x 7/8 x 1`."""
    text = re.sub(r"(?i)(?<=[0-9]) ?(?:mm )?(?:ID|OD|LG|long)\b", "", text)
    if not (match := _SIZE.search(text)):
        return None
    pieces = [re.sub(f"^{_LABEL}", "", piece.strip(), flags=re.I) for piece in re.split("[xX×*]", match[0])]
    if len(pieces) == 2 and (diameters := re.fullmatch(r"([0-9]+)/([0-9]+)", pieces[0])) and not _is_inch(pieces[0]):
        pieces = [*diameters.groups(), pieces[1]]
    unit = "in" if any(map(_is_inch, pieces)) else "mm" if "mm" in match[0].lower() else unit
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
