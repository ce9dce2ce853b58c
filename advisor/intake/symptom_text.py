"""Reads symptoms from free text in English or German, by the vocabulary in rules/diagnosis/."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Any, NamedTuple

from advisor.common.spelling import folded
from advisor.intake.lexicon import Key, Lexicon, key_of, words_in

_GAP_IN_PHRASE = 2
_NEGATION_REACH = 4
_TRAILING_REACH = 4
_QUALIFIER_REACH = 7
_CLAUSE_DISTANCE = 4
_SENTENCE_ENDS = frozenset(".;!?\n")


class Mention(NamedTuple):
    symptom: str
    present: bool
    words: str


class Meaning(NamedTuple):
    qualifiers: tuple[str, ...]
    symptom: str | None
    when_negated: str | None


@dataclass
class Token:
    word: str
    typed: str
    keys: frozenset[Key]
    clause: int
    used: bool = False


class Hit(NamedTuple):
    concept: str
    positions: tuple[int, ...]
    negated: bool = False


def _entries(text: str) -> list[list[str]]:
    return [words for entry in text.split(",") if (words := words_in(entry))]


class SymptomReader:
    def __init__(self, vocabulary: Mapping[str, Any]) -> None:
        entries = [
            (concept, lang, words)
            for concept, by_lang in vocabulary["concepts"].items()
            for lang, text in by_lang.items()
            for words in _entries(text)
        ]
        self._concepts_of_word: dict[str, set[str]] = {}
        self._phrases: dict[Key, list[tuple[str, list[Key]]]] = {}
        for concept, lang, words in entries:
            keys = [key_of(lang, word) for word in words]
            self._phrases.setdefault(keys[0], []).append((concept, keys))
            if len(words) == 1:
                self._concepts_of_word.setdefault(words[0], set()).add(concept)
                if lang == "en" and words[0].endswith("ed"):  # “flowed” is a symptom; “flow” is not
                    self._concepts_of_word.setdefault(words[0][:-2], set())
        self._grammar = {
            name: {" ".join(words) for words in _entries(text)} for name, text in vocabulary["grammar"].items()
        }
        plain = set().union(*(words for name, words in self._grammar.items() if name != "compound_parts"))
        self._lexicon = Lexicon(
            ((lang, w) for _, lang, words in entries for w in words), plain, self._grammar["compound_parts"]
        )
        self.meanings: dict[str, list[Meaning]] = {}
        for pattern, target in vocabulary["meanings"].items():
            head, *qualifiers = pattern.split(" + ")
            symptom, _, when_negated = (target or "").partition(" not ")
            self.meanings.setdefault(head, []).append(Meaning(tuple(qualifiers), symptom or None, when_negated or None))

    def read(self, text: str) -> list[Mention]:
        """One mention per symptom. Finding it anywhere outweighs denying it elsewhere."""
        found: dict[str, Mention] = {}
        for sentence in self._sentences(text):
            hits = [hit._replace(negated=self._negated(hit, sentence)) for hit in self._hits(sentence)]
            for hit in hits:
                mention = self._meaning(hit, hits, sentence)
                if mention and (mention.symptom not in found or mention.present > found[mention.symptom].present):
                    found[mention.symptom] = mention
        return list(found.values())

    def _sentences(self, text: str) -> Iterator[list[Token]]:
        spelling = {folded(typed): typed for typed in re.findall(r"[^\W_]+", text)}
        sentence: list[Token] = []
        clause = 0
        words = words_in(text)
        english, german = (sum(word in self._grammar[name] for word in words) for name in ("english", "german"))
        lang = "" if english == german else "en" if english > german else "de"
        for word in (*words, "."):
            if word in _SENTENCE_ENDS:
                yield sentence
                sentence = []
            elif word == "," or (word in self._grammar["breaks"] and not (word == "just" and sentence)):
                clause += 1
            else:
                typed = spelling.get(word, word)
                sentence += [Token(piece, typed, keys, clause) for piece, keys in self._lexicon.pieces(word, lang)]

    def _hits(self, sentence: list[Token]) -> list[Hit]:
        """Longer and closer phrases take their words first."""
        possible = [
            Hit(concept, positions)
            for start, token in enumerate(sentence)
            for key in sorted(token.keys)
            for concept, keys in self._phrases.get(key, ())
            if (positions := _phrase_at(keys, start, sentence))
            # A listed word means what it is listed for, though it shares a stem: “sand” is not “sanded”.
            and (len(keys) > 1 or concept in self._concepts_of_word.get(token.word, (concept,)))
        ]
        hits: list[Hit] = []
        for hit in sorted(possible, key=lambda hit: (-len(hit.positions), hit.positions[-1] - hit.positions[0])):
            same_words = any(other.positions == hit.positions and other.concept != hit.concept for other in hits[-3:])
            if hit not in hits and (same_words or not any(sentence[at].used for at in hit.positions)):
                hits.append(hit)
                for at in hit.positions:
                    sentence[at].used = True
        return sorted(hits, key=lambda hit: hit.positions)

    def _negated(self, hit: Hit, sentence: list[Token]) -> bool:
        first, last = hit.positions[0], hit.positions[-1]
        if any(self._denies(at, sentence) for at in range(first, last)):
            return True
        rest = [token for token in sentence[last + 1 :] if token.clause == sentence[last].clause]
        if len(rest) > 2 and rest[0].word in self._grammar["alternatives"]:
            rest = rest[2:]  # “Riefen oder Partikel nicht gefunden” denies both
        if rest and (rest[0].word in ("frei", "free") or (len(rest) <= _TRAILING_REACH and self._trails(rest))):
            return True
        in_list = any(token.word in self._grammar["alternatives"] for token in sentence[max(first - 1, 0) : last + 3])
        reach = _NEGATION_REACH + 2 * in_list
        for at in range(first - 1, max(first - reach, 0) - 1, -1):
            token = sentence[at]
            if token.word in self._grammar["joins"] or (token.clause != sentence[first].clause and not in_list):
                break
            if self._denies(at, sentence):
                return True
        return False

    def _trails(self, rest: list[Token]) -> bool:
        closing = rest[-2] if len(rest) > 1 and rest[-1].word in self._grammar["closings"] else rest[-1]
        between = rest[: rest.index(closing)]
        return (
            closing.word in self._grammar["trailing"] and not closing.used and not any(token.used for token in between)
        )

    def _denies(self, at: int, sentence: list[Token]) -> bool:
        negations, token = self._grammar["negations"], sentence[at]
        return not token.used and (token.word in negations or f"{sentence[at - 1].word} {token.word}" in negations)

    def _meaning(self, hit: Hit, hits: list[Hit], sentence: list[Token]) -> Mention | None:
        def distance(other: Hit) -> int:
            a, b = sorted((hit, other), key=lambda each: each.positions)
            clauses = sentence[b.positions[0]].clause - sentence[a.positions[-1]].clause
            return max(b.positions[0] - a.positions[-1], 0) + _CLAUSE_DISTANCE * abs(clauses)

        near = sorted(
            (other for other in hits if other is not hit and distance(other) <= _QUALIFIER_REACH),
            key=distance,
            reverse=True,
        )
        nearest = {other.concept: other for other in near if hit.negated or not other.negated}
        fitting = [
            meaning
            for meaning in self.meanings.get(hit.concept, ())
            if all(name in nearest for name in meaning.qualifiers)
        ]
        if not fitting:
            return None
        meaning = min(
            fitting, key=lambda each: (-len(each.qualifiers), sum(distance(nearest[name]) for name in each.qualifiers))
        )
        symptom, present = meaning.symptom, not hit.negated
        if hit.negated and meaning.when_negated:
            symptom, present = meaning.when_negated, True
        positions = sorted({*hit.positions, *(at for name in meaning.qualifiers for at in nearest[name].positions)})
        return (
            Mention(symptom, present, " ".join(dict.fromkeys(sentence[at].typed for at in positions)))
            if symptom
            else None
        )


def _phrase_at(keys: list[Key], start: int, sentence: list[Token]) -> tuple[int, ...] | None:
    positions = [start]
    for key in keys[1:]:
        window = range(positions[-1] + 1, min(positions[-1] + 2 + _GAP_IN_PHRASE, len(sentence)))
        following = next(
            (at for at in window if key in sentence[at].keys and sentence[at].clause == sentence[start].clause), None
        )
        if following is None:
            return None
        positions.append(following)
    return tuple(positions)
