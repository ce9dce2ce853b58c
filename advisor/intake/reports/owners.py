"""Finds the part that a sign is said of: the lining, the back, the shaft, the housing or another machine part."""

from typing import NamedTuple

from advisor.intake.reports.phrases import Hit
from advisor.intake.reports.sentences import Grammar, Sentence

OF_THE_BUSH = ("bush", "lining", "back")
OF_THE_BEARING = (*OF_THE_BUSH, "shaft", "housing")
OTHER, UNKNOWN = "other_part", "unknown_part"
THINGS = (*OF_THE_BEARING, OTHER)
_NOUN_PHRASE_LENGTH = 4


class Thing(NamedTuple):
    """A noun in a sentence. One that `is_a_place` stands after a preposition, and so is no subject."""

    kind: str
    first: int
    last: int
    is_a_place: bool


class Owner(NamedTuple):
    """`distance` is 0 where the sign's own clause names it, 1 where its sentence does, and grows with each sentence."""

    kind: str | None
    distance: int = 0


class Owners:
    """Of one sentence. `topic` is what the sentences before it were last about."""

    def __init__(self, sentence: Sentence, hits: list[Hit], grammar: Grammar, topic: Owner) -> None:
        self._sentence, self._tokens, self._grammar, self._topic = sentence, sentence.tokens, grammar, topic
        named = [(hit.concept, hit.first, hit.last) for hit in hits if hit.concept in THINGS and self._is_a_noun(hit)]
        named += [(UNKNOWN, at, at) for at in range(len(self._tokens)) if self._is_another_noun(at)]
        self.things = self._head_nouns(sorted(named, key=lambda each: each[1]))

    def _is_a_noun(self, hit: Hit) -> bool:
        """“Back” is one in “its back”, but not in “put it back”."""
        before = (self._sentence.word_at(hit.first - steps) for steps in (1, 2))
        is_in_doubt = self._tokens[hit.first].word in self._grammar["seldom_nouns"] and hit.first == hit.last
        follows = self._sentence.word_at(hit.last + 1) in ("of", *self._grammar["verbs"])
        return not is_in_doubt or follows or next(before) in (*self._grammar["articles"], "steel", "bush", "bare")

    def _is_another_noun(self, at: int) -> bool:
        """Without a tagger: German nouns have capitals, and English ones an article before or a verb after."""
        token, grammar = self._tokens[at], self._grammar
        if token.used or token.is_first_half or not token.word.isalpha() or token.word in grammar["no_things"]:
            return False
        before, after = self._sentence.word_at(at - 1), self._sentence.word_at(at + 1)
        if self._sentence.lang == "de":
            return token.is_capital and (at > 0 or after in grammar["verbs"])
        return before in grammar["articles"] or (after in grammar["verbs"] and not token.word.endswith(("ly", "ed")))

    def _head_nouns(self, named: list[tuple[str, int, int]]) -> list[Thing]:
        """Reduces each noun phrase to its part: “shock bush” is a bush, “back of the bracket” a bracket."""
        things: list[Thing] = []
        for kind, first, last in named:
            if things and self._tokens[(before := things[-1]).last].part == self._tokens[first].part:
                between = [token.word for token in self._tokens[before.last + 1 : first]]
                if not between and not self._is_apposition(before, first):
                    is_its_own = kind == UNKNOWN and before.kind != UNKNOWN and self._sentence.lang != "de"
                    things[-1] = before._replace(kind=_joined(before.kind, kind, is_its_own), last=last)
                    continue
                belongs = between and between[0] in self._grammar["of"] and len(between) <= 2
                if belongs and before.kind in ("back", "lining", "housing") and kind == OTHER:
                    things[-1] = before._replace(kind=OTHER)
                if belongs:
                    things.append(Thing(kind, first, last, is_a_place=True))
                    continue
            things.append(Thing(kind, first, last, self._follows_a_preposition(first)))
        return things

    def _is_apposition(self, before: Thing, first: int) -> bool:
        """Whether two adjacent nouns are two things. In German they are, since a compound is written as one word."""
        return self._sentence.lang == "de" and not self._tokens[first - 1].is_first_half and before.kind in OF_THE_BUSH

    def _follows_a_preposition(self, first: int) -> bool:
        for at in range(first - 1, max(first - _NOUN_PHRASE_LENGTH, 0) - 1, -1):
            word = self._tokens[at].word
            if self._tokens[at].part != self._tokens[first].part or word in self._grammar["verbs"]:
                return False
            if word in self._grammar["prepositions"]:
                return True
            if word in self._grammar["articles"]:
                return self._sentence.word_at(at - 1) in self._grammar["prepositions"]
            if self._tokens[at].is_capital and not self._tokens[at].is_first_half:
                return False
        return False

    def of(self, hit: Hit) -> Owner:
        tokens, part = self._tokens, self._tokens[hit.first].part
        near = [thing for thing in self.things if tokens[thing.first].part == part]
        if joined := next((thing for thing in near if self._is_joined_to(hit, thing)), None):
            return Owner(joined.kind)
        subjects = [thing for thing in near if not thing.is_a_place]
        before = [thing for thing in subjects if thing.first < hit.first]
        places = sorted((each for each in near if each.is_a_place), key=lambda each: abs(each.first - hit.last))
        named = [*before[::-1], *(each for each in subjects if each not in before)]
        # “Scores in the lining” are the lining's, whoever found them; “the bush is loose in the arm” stays the bush's.
        for kinds in (OF_THE_BEARING, (OTHER,), (UNKNOWN,)):
            if named and named[0].kind in kinds:
                return Owner(named[0].kind)
            if kinds == OF_THE_BEARING and named and named[0].kind == OTHER and before:
                continue
            if owner := next((each for each in (*named, *places) if each.kind in kinds), None):
                if owner.kind == UNKNOWN or (owner.kind == OTHER and self._speaks_of_it(part)):
                    break
                return Owner(owner.kind)
        earlier = self._subject_before(hit.first)
        return Owner(earlier, 1) if earlier else self._topic

    def _is_joined_to(self, hit: Hit, thing: Thing) -> bool:
        """Whether the sign is directly attached to the noun, as in “cracked bracket” and “Wellenriefen”."""
        if thing.first < hit.first:
            return thing.last == hit.first - 1 and self._tokens[thing.last].is_first_half and thing.kind != UNKNOWN
        return thing.first == hit.last + 1 and thing.kind != UNKNOWN

    def _speaks_of_it(self, part: int) -> bool:
        return any(token.part == part and token.word in self._grammar["pronouns"] for token in self._tokens)

    def _subject_before(self, at: int) -> str | None:
        """The last part named before this word, as a subject or, if it is the bush, in any role."""
        earlier = [thing for thing in self.things if thing.first < at]
        spoken_of = [thing for thing in earlier if not thing.is_a_place or thing.kind in OF_THE_BUSH]
        listed = [thing for thing in spoken_of if thing.kind != UNKNOWN] or spoken_of
        return listed[-1].kind if listed else None

    def topic_after(self) -> Owner:
        kinds = [thing.kind for thing in self.things]
        last = self._subject_before(len(self._tokens))
        if last in (OTHER, UNKNOWN, "housing", "shaft") and "bush" in kinds:
            return Owner("bush", 3)
        if last == UNKNOWN and self._topic.kind in OF_THE_BEARING:
            return self._topic._replace(distance=self._topic.distance + 2)
        return Owner(last, 2) if last else self._topic._replace(distance=self._topic.distance + 1)


def _joined(first: str, last: str, last_may_be_no_noun: bool) -> str:
    if last_may_be_no_noun:
        return first
    return OTHER if first == OTHER and last in ("housing", "back") else last
