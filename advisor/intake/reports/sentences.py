"""Cuts a report into sentences, clauses and words."""

import re
import unicodedata
from collections.abc import Iterator, Mapping, Set
from dataclasses import dataclass

from advisor.common.spelling import folded
from advisor.intake.reports.lexicon import Key, Lexicon

Grammar = Mapping[str, Set[str]]
_SENTENCE_ENDS = frozenset(".;!?\n")
_PAUSES = frozenset(",:()–—")


@dataclass
class Token:
    """A word or half a compound. A `part` is a clause, or its stretch between two “and”."""

    word: str
    typed: str
    keys: frozenset[Key]
    clause: int
    part: int
    is_capital: bool = False  # as a German noun is
    is_first_half: bool = False
    used: bool = False


@dataclass
class Sentence:
    tokens: list[Token]
    asks: bool
    lang: str

    def word_at(self, at: int) -> str:
        return self.tokens[at].word if 0 <= at < len(self.tokens) else ""


def words_in(text: str) -> list[str]:
    """Words as typed, with `isn't` as `is not` and `won't` as `cannot`, and the marks that end clauses."""
    text = unicodedata.normalize("NFKC", text).replace("’", "'").replace("°", " grad ")
    for pattern, plain in (
        (r"\b(?:can'?t|can not|won'?t|will not|(?:would|could)(?:n'?t| not))\b", " cannot "),
        (r"\b(do|does|did|is|was|were|are|has|have|had|should)n'?t\b", r"\1 not"),
        (r"(?<=\w)'(?:s|re)\b", " is"),
        (r"(?<=\w)'(?:ve|m)\b", " have"),
        (r"(?<=\w)'(?:ll|d)\b", " will"),
        (r"\bi\. ?o\b\.?", "io"),
        (r"(?<=[0-9]):(?=[0-9])|(?<=\bca)\.|(?<=\bapprox)\.|(?<=\b[a-z])\.(?= ?[a-z]\b)|(?<=\bbzw)\.", ""),
        (r"(?<=[0-9])(?=(?:mm|c|deg)\b)|(?<=\brz)(?=[0-9])", " "),
        (r" - ", " – "),
    ):
        text = re.sub(pattern, plain, text, flags=re.I)
    return re.findall(r"[0-9]+[.,][0-9]+|[^\W_]+|[.;!?\n,:()–—]", text)


def language_of(text: str, grammar: Grammar) -> str:
    """`en` or `de`, by their common words; empty if the counts are equal."""
    words = [folded(word) for word in words_in(text)]
    english, german = (sum(word in grammar[name] for word in words) for name in ("english", "german"))
    return "" if english == german else "en" if english > german else "de"


def sentences_in(text: str, lang: str, lexicon: Lexicon, grammar: Grammar) -> Iterator[Sentence]:
    words = words_in(text)
    tokens: list[Token] = []
    clause = part = 0
    for typed in (*words, "."):
        word = folded(typed)
        if typed in _SENTENCE_ENDS:
            if tokens:
                yield Sentence(tokens, typed == "?", lang)
            tokens = []
            continue
        if typed in _PAUSES or word in grammar["breaks"]:
            clause, part = clause + 1, part + 1
        part += word in grammar["ands"]
        pieces = lexicon.pieces(typed, lang) if word else []
        is_capital = lang == "de" and typed[0].isupper() and not typed.isupper()
        tokens += [
            Token(piece.word, typed, piece.keys, clause, part, is_capital, is_first_half=at < len(pieces) - 1)
            for at, piece in enumerate(pieces)
        ]
