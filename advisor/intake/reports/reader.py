"""Reads the signs in a report's text, in English or German, by the vocabulary in rules/diagnosis/."""

import re
from collections.abc import Iterator, Mapping
from typing import Any, Literal, NamedTuple

from advisor.common.spelling import folded
from advisor.intake.reports.lexicon import Lexicon
from advisor.intake.reports.owners import OF_THE_BEARING, THINGS, Owner, Owners
from advisor.intake.reports.phrases import Hit, Phrases
from advisor.intake.reports.sentences import Sentence, language_of, sentences_in, words_in

_QUALIFIER_REACH = 7
_CLAUSE_DISTANCE = 4
Mood = Literal["finding", "not_a_finding", "earlier"]


class Mention(NamedTuple):
    """A sign as one place in the text names it. Whether it counts is for the diagnosis to say."""

    symptom: str
    present: bool
    words: str
    owner: Owner
    mood: Mood


class ParsedReport(NamedTuple):
    mentions: list[Mention]
    findings: str  # the sentences that neither ask nor suppose
    concepts: set[str]  # named in those, and not denied
    word_count: int


class Meaning(NamedTuple):
    qualifiers: tuple[str, ...]
    anywhere: tuple[str, ...]
    symptom: str | None
    when_negated: str | None


class ParsedSentence(NamedTuple):
    typed: str
    sentence: Sentence
    hits: list[Hit]
    moods: list[Mood]


def _entries(text: str) -> list[list[str]]:
    return [words for entry in text.split(",") if (words := [folded(word) for word in words_in(entry)])]


class SymptomReader:
    def __init__(self, vocabulary: Mapping[str, Any], grammar: Mapping[str, str]) -> None:
        entries = [
            (concept, [(lang, word) for word in words])
            for concept, by_lang in vocabulary["concepts"].items()
            for lang, text in by_lang.items()
            for words in _entries(text)
        ]
        self._grammar = {name: {" ".join(words) for words in _entries(text)} for name, text in grammar.items()}
        parts = self._grammar["compound_parts"]
        small_words = ("articles", "prepositions", "pronouns", "verbs", "negations", "breaks", "ands", "small_words")
        plain = set().union(*(self._grammar[name] for name in (*small_words, "uninflected")))
        self._grammar["no_things"] |= set().union(*(self._grammar[name] for name in small_words))
        self._grammar["after_a_verdict"] |= self._grammar["prepositions"] | self._grammar["verbs"]
        heads = {keys[0][1] for concept, keys in entries if concept in THINGS and len(keys) == 1}
        self._lexicon = Lexicon((key for _, keys in entries for key in keys), plain, heads, parts)
        self._phrases = Phrases(entries, vocabulary, self._grammar)
        self.meanings: dict[str, list[Meaning]] = {}
        for pattern, target in vocabulary["meanings"].items():
            nearby, *anywhere = pattern.split(" & ")
            head, *qualifiers = nearby.split(" + ")
            symptom, _, when_negated = (target or "").partition(" not ")
            meaning = Meaning(tuple(qualifiers), tuple(anywhere), symptom or None, when_negated or None)
            self.meanings.setdefault(head, []).append(meaning)

    def read(self, text: str) -> ParsedReport:
        parsed = list(self._parsed(text))
        concepts = {
            hit.concept
            for each in parsed
            for hit in each.hits
            if each.moods[hit.first] == "finding" and not hit.negated
        }
        mentions, topic = [], Owner(None)
        for _, sentence, hits, moods in parsed:
            owners = Owners(sentence, hits, self._grammar, topic)
            for hit in hits:
                if found := self._meaning(hit, hits, sentence, owner := owners.of(hit), concepts):
                    mentions.append(Mention(*found, owner, moods[hit.first]))
            topic = owners.topic_after()
        findings = " ".join(dict.fromkeys(each.typed for each in parsed if {*each.moods} == {"finding"}))
        return ParsedReport(mentions, findings, concepts, sum(len(each.sentence.tokens) for each in parsed))

    def _parsed(self, text: str) -> Iterator[ParsedSentence]:
        lang = language_of(text, self._grammar)
        for typed in re.split(r"(?<=[.!?])\s+(?=[^\Wa-z\d])|\n", text):
            for sentence in sentences_in(typed, lang, self._lexicon, self._grammar):
                hits = self._phrases.hits_in(sentence)
                yield ParsedSentence(typed, sentence, hits, self._moods(sentence, hits))

    def _moods(self, sentence: Sentence, hits: list[Hit]) -> list[Mood]:
        """The mood of each word. A question, guess or plan covers its clause and a following “that” clause."""
        tokens, grammar = sentence.tokens, self._grammar
        moods: list[Mood] = ["earlier" if any(hit.concept == "earlier" for hit in hits) else "finding"] * len(tokens)
        starts = [at for at, token in enumerate(tokens) if at == 0 or tokens[at - 1].clause != token.clause]
        if sentence.asks:
            opening = [at for at in starts if tokens[at].word in grammar["ask"]] or starts[-1:]
            if tokens[opening[0]].word not in grammar["ask_why"]:  # “why is it scored?” says that it is
                moods[opening[0] :] = ["not_a_finding"] * (len(tokens) - opening[0])
        for cue in (hit for hit in hits if hit.concept == "supposed"):
            own = max(at for at in starts if at <= cue.first)
            # A German verb comes second, after the thing that it speaks of.
            start = own if sentence.lang == "de" else cue.first
            ends = (at for at in starts if at > cue.last and tokens[at].word not in grammar["that"])
            end = next(ends, len(tokens))
            moods[start:end] = ["not_a_finding"] * (end - start)
        for cue in (hit for hit in hits if hit.concept == "sought"):  # a list of what was looked for
            ends = (at for at in range(cue.last, len(tokens)) if tokens[at].word in grammar["ends_a_search"])
            end = next(ends, len(tokens))
            moods[cue.last + 1 : end] = ["not_a_finding"] * (end - cue.last - 1)
        return moods

    def _meaning(
        self, hit: Hit, hits: list[Hit], sentence: Sentence, owner: Owner, concepts: set[str]
    ) -> tuple[str, bool, str] | None:
        if hit.concept not in self.meanings:
            return None
        tokens = sentence.tokens

        def distance(other: Hit) -> int:
            a, b = sorted((hit, other), key=lambda each: each.positions)
            return max(b.first - a.last, 0) + _CLAUSE_DISTANCE * abs(tokens[b.first].clause - tokens[a.last].clause)

        near = [each for each in hits if each is not hit and distance(each) <= _QUALIFIER_REACH]
        nearest = {
            _as_qualifier(each.concept): (distance(each), each.positions)
            for each in sorted(near, key=distance, reverse=True)
            if hit.negated or not each.negated or each.concept in THINGS
        }
        if owner.kind in OF_THE_BEARING and owner.distance <= (2 if owner.kind in ("bush", "lining") else 1):
            at, positions = nearest.get(name := _as_qualifier(owner.kind), (_QUALIFIER_REACH, ()))
            nearest[name] = (at if owner.distance or owner.kind == "bush" else 0), positions
        fitting = [
            each
            for each in self.meanings[hit.concept]
            if nearest.keys() >= {*each.qualifiers} and concepts >= {*each.anywhere}
        ]
        if not fitting:
            return None
        meaning = min(
            fitting,
            key=lambda each: (-len(each.qualifiers), -len(each.anywhere), sum(nearest[q][0] for q in each.qualifiers)),
        )
        symptom, present = meaning.symptom, not hit.negated
        if hit.negated and meaning.when_negated:
            symptom, present = meaning.when_negated, True
        positions = tuple(sorted({*hit.positions, *(at for name in meaning.qualifiers for at in nearest[name][1])}))
        return (symptom, present, " ".join(dict.fromkeys(tokens[at].typed for at in positions))) if symptom else None


def _as_qualifier(concept: str) -> str:
    """A sign in the housing counts as one on the back of the bush."""
    return "back" if concept == "housing" else concept
