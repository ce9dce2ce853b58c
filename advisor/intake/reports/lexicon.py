"""Matches a typed word to the vocabulary's words: by its lemma, as a German compound, or as a slip of the pen.

A word that the dictionary knows is never corrected into another.
"""

import re
import threading
from collections.abc import Collection, Iterable, Mapping
from functools import cache, lru_cache
from math import inf
from typing import NamedTuple

from rapidfuzz import process
from rapidfuzz.distance import OSA
from simplemma.strategies import StreamDictionaryFactory

from advisor.common.spelling import folded

Key = tuple[str, str]  # a language, and a word as the vocabulary lists it
LANGUAGES = ("en", "de")

_LOOKING_UP = threading.Lock()
_SHORTEST_CORRECTED = 6
_SHORTEST_FOREIGN = 6  # German “die” is not English “died”
_SHORTEST_HALF = 3
_SHORTEST_LONE_HALF = 4
_LONGEST_WORD = 40
_LINKS = ("", "s", "n", "en", "e")
_ENDINGS = ("e", "en", "er", "es", "em", "n", "s")
_ENDINGS_OF_A_TYPO = {"en": ("", "ing", "ed", "s", "es"), "de": ("", "en")}
# Words of the vocabulary that stand for numbers.
_NUMBERS = {"anynumber": (0, inf), "belowone": (0, 0.6), "fiveplus": (5, 99), "hundredodd": (100, 299)}
_UMLAUTS = {"ae": "ä", "oe": "ö", "ue": "ü"}


class Piece(NamedTuple):
    """A word, or half of a compound, with the vocabulary's words that it can be."""

    word: str
    keys: frozenset[Key]


@cache
def dictionary(lang: str) -> Mapping[str, str]:
    """Each word's lemma. It ships with simplemma, and is read in place: loaded whole, German takes 110 MB."""
    return StreamDictionaryFactory().get_dictionary(lang)


@lru_cache(16384)
def lemmas(lang: str, word: str) -> frozenset[str]:
    """The word's folded lemmas; none if the dictionary lacks it. German is also tried with a capital and umlauts."""
    spellings = {word.lower()}
    if lang == "de":
        for pair, umlaut in _UMLAUTS.items():
            spellings |= {each.replace(pair, umlaut) for each in spellings}
        spellings |= {each.capitalize() for each in spellings}
    with _LOOKING_UP:
        return frozenset(folded(lemma) for each in spellings if (lemma := dictionary(lang).get(each)))


class Lexicon:
    """A word that is listed in its base form stands for all its inflections; an inflected one only for itself."""

    def __init__(self, words: Iterable[Key], plain: Collection[str], heads: Collection[str], parts: Collection[str]):
        """`plain` words mean only themselves. `heads` name things, and `parts` are halves that mean nothing."""
        self._keys, self._plain, self._heads, self._parts = set(words), plain, heads, parts
        self._correctable = {
            lang: sorted(word for of, word in self._keys if of == lang and len(word) >= _SHORTEST_CORRECTED - 1)
            for lang in LANGUAGES
        }
        self.pieces = lru_cache(8192)(self._pieces)

    def _pieces(self, typed: str, lang: str) -> list[Piece]:
        word = folded(typed)
        if len(word) > _LONGEST_WORD:
            return [Piece(word, frozenset())]
        own = (lang,) if lang else LANGUAGES
        if re.fullmatch(r"[0-9]+(?:[.,][0-9]+)?", typed):
            value = float(typed.replace(",", "."))
            names = [typed, *(name for name, (least, most) in _NUMBERS.items() if least <= value <= most)]
            return [Piece(word, frozenset(self._keys & {(each, name) for each in own for name in names}))]
        if keys := frozenset().union(*(self._listed(each, typed) for each in own)):
            return [Piece(word, keys)]
        is_real = not word.isalpha() or word in self._plain or any(lemmas(each, typed) for each in own)
        if not is_real and len(word) >= _SHORTEST_FOREIGN:
            keys = frozenset().union(*(self._listed(each, typed) for each in LANGUAGES))
            is_real = any(lemmas(each, typed) for each in LANGUAGES)
        may_be_a_compound = not keys and "de" in own and word.isalpha() and word not in self._plain
        if may_be_a_compound and (halves := self._compound_halves(word, is_real=is_real)):
            return halves
        return [Piece(word, keys if keys or is_real else self._corrected(word, own))]

    def _listed(self, lang: str, typed: str) -> frozenset[Key]:
        word = folded(typed)
        forms = {word} if word in self._plain else {word, *lemmas(lang, typed)}
        if lang == "de" and word not in self._plain and len(word) > _SHORTEST_CORRECTED:
            forms |= {word.removesuffix(ending) for ending in _ENDINGS if word.removesuffix(ending)[-1] in "tnhgd"}
        return frozenset(key for form in forms if (key := (lang, form)) in self._keys)

    def _corrected(self, word: str, langs: tuple[str, ...]) -> frozenset[Key]:
        if len(word) < _SHORTEST_CORRECTED:
            return frozenset()
        for lang in langs:
            stems = [word.removesuffix(ending) for ending in _ENDINGS_OF_A_TYPO[lang]]
            for stem in (each for each in dict.fromkeys(stems) if len(each) >= _SHORTEST_CORRECTED - 1):
                near = process.extract(stem, self._correctable[lang], scorer=OSA.distance, score_cutoff=1)
                if found := [listed for listed, _, _ in near if listed[0] == stem[0]]:
                    return frozenset([(lang, min(found))])
        return frozenset()

    def _compound_halves(self, word: str, *, is_real: bool) -> list[Piece]:
        """Splits a German compound. The last half decides its meaning, so “Spielraum” is not read as “Spiel”."""
        for cut in range(2, len(word) - _SHORTEST_HALF + 1):
            first, last = word[:cut], word[cut:]
            stems = [first.removesuffix(link) for link in _LINKS]
            head = frozenset().union(*(self._listed("de", stem) for stem in stems if len(stem) >= 2))
            tail = self._listed("de", last)
            head_counts = bool(head) and (len(first) > _SHORTEST_HALF or first in self._parts)
            if (head_counts or first in self._parts) and (tail or last in self._parts):
                return [Piece(first, head), Piece(last, tail)]
            names_a_thing = any(name in self._heads for _, name in tail)
            may_be_a_sign = bool(tail) and not is_real and any(lemmas("de", stem) for stem in stems)
            if min(len(first), len(last)) >= _SHORTEST_LONE_HALF and (names_a_thing or may_be_a_sign):
                return [Piece(first, frozenset()), Piece(last, tail)]
        return []
