"""Matches a typed word to the vocabulary's words, through inflection, typos and German compounds."""

import re
import threading
import unicodedata
from collections.abc import Iterable
from functools import lru_cache

import snowballstemmer
from rapidfuzz import process
from rapidfuzz.distance import OSA

from advisor.common.spelling import folded

# A word in one language, by its stem: ("de", "rief").
Key = tuple[str, str]

_STEMMERS = {"en": snowballstemmer.stemmer("english"), "de": snowballstemmer.stemmer("german")}
_STEMMING = threading.Lock()  # a stemmer keeps its word in itself
_SHORTEST_STEMMED = 4
_SHORTEST_CORRECTED = 5
_SHORTEST_HALF = 3
_STANDS_ALONE_FROM = 5
_LONGEST_WORD = 40
_LINKS = ("", "s", "n", "en", "e")


def words_in(text: str) -> list[str]:
    """Folded words, with `isn't` as `not` and `won't` as `cannot`, and a mark for each sentence and clause ending."""
    text = unicodedata.normalize("NFKC", text).casefold().replace("’", "'")
    text = re.sub(r"\b(?:can'?t|can not|won'?t|will not|(?:would|could)(?:n'?t| not))\b", " cannot ", text)
    text = re.sub(r"\b(?:do|does|did|is|was|were|are|has|have|had)n'?t\b", " not ", text)
    text = re.sub(
        r"(?<=[0-9])[.,](?=[0-9])|(?<=\bca)\.|(?<=\bapprox)\.|(?<=\bi)\.(?=o\b)", "", text.replace("°", " grad ")
    )
    return [folded(word) or word for word in re.findall(r"[^\W_]+|[.;!?\n,]", text)]


@lru_cache(16384)
def key_of(lang: str, word: str) -> Key:
    with _STEMMING:
        return lang, _STEMMERS[lang].stemWord(word) if len(word) >= _SHORTEST_STEMMED else word


class Lexicon:
    def __init__(
        self, words: Iterable[tuple[str, str]], ordinary: Iterable[str], compound_parts: Iterable[str]
    ) -> None:
        self._by_spelling: dict[str, set[Key]] = {}
        self._words = set(words)
        for lang, word in self._words:
            key = key_of(lang, word)
            for spelling in (word, key[1]):
                self._by_spelling.setdefault(spelling, set()).add(key)
        self._keys = set().union(*self._by_spelling.values())
        self._by_initial: dict[str, list[str]] = {}
        for spelling in sorted(self._by_spelling):
            if len(spelling) >= _SHORTEST_CORRECTED:
                self._by_initial.setdefault(spelling[0], []).append(spelling)
        self._ordinary = set(ordinary)
        self._compound_parts = set(compound_parts)
        self.pieces = lru_cache(8192)(self._pieces)

    def _exact(self, word: str, lang: str) -> frozenset[Key]:
        """A short word counts only in the text's own language: German “die” is not English “died”."""
        langs = _STEMMERS if len(word) >= _SHORTEST_CORRECTED or not lang else (lang,)
        if word in self._ordinary:
            return frozenset(key_of(each, word) for each in langs if (each, word) in self._words)
        return frozenset(key for each in langs if (key := key_of(each, word)) in self._keys)

    def _pieces(self, word: str, lang: str) -> list[tuple[str, frozenset[Key]]]:
        """The word, or the halves of a compound, each with the vocabulary's words that it can be."""
        if len(word) > _LONGEST_WORD:
            return [(word, frozenset())]
        exact = self._exact(word, lang)
        if exact or word in self._ordinary or not word.isalpha():
            return [(word, exact)]
        if lang != "en" and (halves := self._split(word, both_known=True)):
            return halves
        if corrected := frozenset(key for key in self._corrected(word) if lang in ("", key[0])):
            return [(word, corrected)]
        return (lang != "en" and self._split(word, both_known=False)) or [(word, frozenset())]

    def _corrected(self, word: str) -> frozenset[Key]:
        if len(word) < _SHORTEST_CORRECTED:
            return frozenset()
        for form in dict.fromkeys((word, *(key_of(lang, word)[1] for lang in _STEMMERS))):
            near = process.extract(form, self._by_initial.get(word[0], ()), scorer=OSA.distance, score_cutoff=1)
            for spelling, _, _ in near:
                if form[:-1] == spelling[:-1] and {form[-1], spelling[-1]} == {"r", "d"}:
                    continue  # a lifter is not “lifted”
                # In a short word one changed letter is mostly another word; a swapped or dropped one is a slip.
                if len(form) > _SHORTEST_CORRECTED or len(spelling) > len(form) > 4 or set(spelling) == set(form):
                    return frozenset(self._by_spelling[spelling])
        return frozenset()

    def _split(self, word: str, *, both_known: bool) -> list[tuple[str, frozenset[Key]]]:
        for cut in range(2, len(word) - _SHORTEST_HALF + 1):
            first, last = word[:cut], word[cut:]
            head = frozenset().union(*(self._german(first.removesuffix(link)) for link in _LINKS))
            tail = self._german(last)
            if both_known:
                found = (head or first in self._compound_parts) and (
                    tail or last in self._compound_parts or last == "frei"
                )
            else:
                found = cut > _SHORTEST_HALF and any(len(stem) >= _STANDS_ALONE_FROM for _, stem in head | tail)
            if found:
                return [(first, head), (last, tail)]
        return []

    def _german(self, word: str) -> frozenset[Key]:
        key = key_of("de", word)
        return frozenset([key] if key in self._keys and len(word) >= _SHORTEST_HALF else [])
