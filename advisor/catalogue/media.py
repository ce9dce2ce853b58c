"""Media, their names, and the makers' ratings of them."""

import re
from collections.abc import Iterable, Iterator, Mapping
from functools import cached_property
from typing import Literal, NamedTuple, get_args

from pydantic import Field

from advisor.catalogue.tables import Entry
from advisor.catalogue.wording import Wording
from advisor.common.language import LANGUAGES, Text
from advisor.common.spelling import folded
from advisor.common.style import Style
from advisor.model.base import Source

Trait = Literal[
    "water", "gas", "lubricant", "mineral_oil", "corrosive", "attacks_bronze", "vacuum", "harmless",
    "watery", "food", "hot", "acid", "lye",
]  # fmt: skip
_HARMFUL: set[Trait] = {"corrosive", "attacks_bronze", "hot"}
_DENIED = re.compile(r"\w+[- ]?(free|frei)\w*|\b(no|not|without|ohne|keine?) \w+")
ResistanceClass = Literal["resistant", "acceptable", "not_recommended"]


class Medium(Entry):
    """A liquid, unless it has the trait `gas`."""

    id: str = Field(pattern=r"^[a-z][a-z0-9_]*$")
    name: Wording
    synonyms: list[str] = []
    kind_of: str | None = Field(default=None, description="Inherits all of that medium's traits and ratings.")
    contains: str | None = Field(default=None, description="Inherits that medium's traits and bad ratings only.")
    traits: list[Trait] = []
    ph: float | None = Field(default=None, ge=0, le=14, description="Assumed when the duty gives none.")
    viscosity: str | None = Field(default=None, description="A column of the viscosity table, or an ISO VG grade.")
    gives_way: bool = Field(default=False, description="A rule pack may use its names for a medium of its own.")


class ResistanceRow(Entry):
    """Lists of materials by rating."""

    media: list[str] = Field(min_length=1)
    percent: float | None = Field(default=None, ge=0, le=100)
    temperature_c: float | None = None
    resistant: list[str] = []
    acceptable: list[str] = []
    not_recommended: list[str] = []

    def ratings(self) -> Iterator[tuple[str, ResistanceClass]]:
        return ((material, rating) for rating in get_args(ResistanceClass) for material in getattr(self, rating))


class ResistanceTable(Entry):
    source: Source
    rows: list[ResistanceRow]


class Resistance(NamedTuple):
    rating: ResistanceClass
    percent: float | None
    temperature_c: float | None
    source: Source


class Media:
    def __init__(
        self, media: Iterable[Medium], tables: Iterable[ResistanceTable], name_hints: Mapping[Trait, list[str]]
    ) -> None:
        self.name_hints = name_hints
        self._hints = {trait: re.compile("|".join(patterns)) for trait, patterns in name_hints.items()}
        self.by_id = {medium.id: medium for medium in media}
        self.tables = list(tables)
        self._by_written_name = {
            folded(name): medium
            for medium in self.by_id.values()
            for name in (medium.id, *medium.name.text.as_written(), *medium.synonyms)
        }
        # A later table, as from a rule pack, replaces an earlier one's rating.
        self._ratings = {
            (medium, material): Resistance(rating, row.percent, row.temperature_c, table.source)
            for table in self.tables
            for row in table.rows
            for medium in row.media
            for material, rating in row.ratings()
        }

    @cached_property
    def by_name(self) -> dict[str, Medium]:
        """In every language. That reads the catalogues, so `find` tries the written names first."""
        translated = {folded(name): medium for medium in self.by_id.values() for name in names_of(medium)}
        return translated | self._by_written_name

    def find(self, text: str) -> Medium | None:
        """By exact name only: a near miss could be another chemical."""
        return self._by_written_name.get(folded(text)) or self.by_name.get(folded(text))

    def name_of(self, typed: str) -> Text:
        if medium := self.find(typed):
            return medium.name.text
        return Text.of({lang: Style(lang).say("show.quoted", text=typed) for lang in LANGUAGES})

    def traits(self, medium: Medium) -> set[Trait]:
        parents = [self.by_id[parent] for parent in (medium.kind_of, medium.contains) if parent]
        return set(medium.traits).union(*map(self.traits, parents))

    def traits_named(self, text: str | None) -> set[Trait]:
        """The traits of the medium that `text` names, and those that its words suggest."""
        if not text:
            return set()
        hinted = {trait for trait, hint in self._hints.items() if hint.search(text.casefold())}
        if medium := self.find(text):
            return hinted | self.traits(medium)
        return hinted.union(*(self.traits(each) & _HARMFUL for each in self.ingredients(text)))

    def ingredients(self, text: str) -> list[Medium]:
        """The listed media that an unlisted name holds as whole words, as in “dilute sulphuric acid”."""
        words = [folded(word) for word in _DENIED.sub(" ", text.casefold()).replace("-", " ").split()]
        runs = ("".join(words[at : at + length]) for length in (3, 2, 1) for at in range(len(words)))
        return list({each.id: each for run in runs if (each := self.by_name.get(run))}.values())

    def resistance(self, medium: Medium, material: str) -> Resistance | None:
        if own := self._ratings.get((medium.id, material)):
            return own
        ingredient = self.resistance(self.by_id[medium.contains], material) if medium.contains else None
        if ingredient and ingredient.rating == "not_recommended":
            return ingredient
        return self.resistance(self.by_id[medium.kind_of], material) if medium.kind_of else None


def names_of(medium: Medium) -> list[str]:
    return [medium.id, *medium.name.text.in_every_language(), *medium.synonyms]
