"""Finds the vocabulary's concepts in a sentence, and whether each is denied."""

from collections.abc import Iterable, Mapping
from typing import Any, NamedTuple

from advisor.intake.reports.lexicon import Key
from advisor.intake.reports.sentences import Grammar, Sentence, Token

_GAP_IN_PHRASE = 2
_NEGATION_REACH = 4
_TRAILING_REACH = 5


class Hit(NamedTuple):
    concept: str
    positions: tuple[int, ...]
    negated: bool = False

    @property
    def first(self) -> int:
        return self.positions[0]

    @property
    def last(self) -> int:
        return self.positions[-1]


class Phrases:
    def __init__(self, entries: Iterable[tuple[str, list[Key]]], terms: Mapping[str, Any], grammar: Grammar) -> None:
        """`terms` say which concepts are `unbroken`, which are matched `as_listed`, and which are `verdicts`."""
        self._grammar = grammar
        self._unbroken, self._as_listed = set(terms["unbroken"]), set(terms["as_listed"])
        self._verdicts, self._nouns = set(terms["verdicts"]), set(terms["nouns"])
        self._starting_with: dict[Key, list[tuple[str, list[Key]]]] = {}
        for concept, keys in entries:
            self._starting_with.setdefault(keys[0], []).append((concept, keys))

    def hits_in(self, sentence: Sentence) -> list[Hit]:
        """The concepts in a sentence. Of overlapping phrases the longest wins, then the tightest, then the exact."""
        tokens, possible = sentence.tokens, []
        for start, token in enumerate(tokens):
            for key in sorted(token.keys):
                for concept, keys in self._starting_with.get(key, ()):
                    positions = _phrase_at(keys, start, tokens, 0 if concept in self._unbroken else _GAP_IN_PHRASE)
                    if positions and self._fits(concept, keys, positions, tokens):
                        order = -len(positions), positions[-1] - start, key[1] != token.word
                        possible.append((order, Hit(concept, positions)))
        taken: dict[Hit, object] = {}
        for order, hit in sorted(possible):
            same_words = any(other.positions == hit.positions and its == order for other, its in taken.items())
            if same_words or not any(tokens[at].used for at in hit.positions):
                taken[hit] = order
                for at in hit.positions:
                    tokens[at].used = True
        hits = sorted(taken, key=lambda hit: hit.positions)
        denied = {clause for hit in hits if hit.concept == "none_found" for clause in _clauses_denied_by(hit, tokens)}
        return [hit._replace(negated=self._negated(hit, tokens, denied)) for hit in hits]

    def _fits(self, concept: str, keys: list[Key], positions: tuple[int, ...], tokens: list[Token]) -> bool:
        last, (lang, listed) = tokens[positions[-1]], keys[-1]
        if concept in self._as_listed and [tokens[at].word for at in positions] != [word for _, word in keys]:
            return False
        if concept in self._nouns and lang == "en" and last.word != listed and last.word.endswith(("ed", "ing")):
            return False  # “covered” is no cover
        is_a_verdict = concept in self._verdicts or listed in self._grammar["verdicts"]
        if is_a_verdict and len(keys) == 1:  # “it is fine”, but not “fine dust”
            following = tokens[positions[-1] + 1 : positions[-1] + 2]
            return all(each.part != last.part or each.word in self._grammar["after_a_verdict"] for each in following)
        return True

    def _negated(self, hit: Hit, tokens: list[Token], denied_clauses: set[int]) -> bool:
        first, last, grammar = hit.first, hit.last, self._grammar
        if tokens[last].clause in denied_clauses and hit.concept not in (*self._as_listed, "none_found"):
            return True
        if any(self._denies(at, tokens) for at in range(first, last)):
            return True
        rest = [token for token in tokens[last + 1 :] if token.part == tokens[last].part]
        if not rest and len(after := [token for token in tokens if token.clause == tokens[last].clause + 1]) == 1:
            rest = after  # “cracks: none”
        if len(rest) > 2 and rest[0].word in grammar["alternatives"]:
            rest = rest[2:]  # “Riefen oder Partikel nicht gefunden” denies both
        if rest and (rest[0].word in ("frei", "free") or (len(rest) <= _TRAILING_REACH and self._trails(rest))):
            return True
        in_list = any(token.word in grammar["alternatives"] for token in tokens[max(first - 1, 0) : last + 3])
        reach = _NEGATION_REACH + 2 * in_list
        for at in range(first - 1, max(first - reach, 0) - 1, -1):
            if tokens[at].word in grammar["joins"] or (tokens[at].clause != tokens[first].clause and not in_list):
                break
            if self._denies(at, tokens):
                return True
        return False

    def _trails(self, rest: list[Token]) -> bool:
        closing = rest[-2] if len(rest) > 1 and rest[-1].word in self._grammar["closings"] else rest[-1]
        between = rest[: rest.index(closing)]
        return closing.word in self._grammar["trailing"] and not any(token.used for token in between)

    def _denies(self, at: int, tokens: list[Token]) -> bool:
        negations, token = self._grammar["negations"], tokens[at]
        return not token.used and (token.word in negations or f"{tokens[at - 1].word} {token.word}" in negations)


def _phrase_at(keys: list[Key], start: int, tokens: list[Token], gap: int) -> tuple[int, ...] | None:
    positions = [start]
    for key in keys[1:]:
        window = range(positions[-1] + 1, min(positions[-1] + 2 + gap, len(tokens)))
        following = next((at for at in window if key in tokens[at].keys), None)
        if following is None or tokens[following].clause != tokens[start].clause:
            return None
        positions.append(following)
    return tuple(positions)


def _clauses_denied_by(hit: Hit, tokens: list[Token]) -> list[int]:
    """The clause that a “none found” denies: its own, or the one before if it stands alone."""
    clause = tokens[hit.first].clause
    stands_alone = sum(token.clause == clause for token in tokens) == len(hit.positions)
    return [clause - 1 if stands_alone else clause]
