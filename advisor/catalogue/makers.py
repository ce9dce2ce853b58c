"""A maker, as its folder under knowledge/makers/ describes it."""

from collections.abc import Mapping
from dataclasses import dataclass

from pydantic import Field

from advisor.catalogue.tables import Entry, Table
from advisor.catalogue.wording import Wording
from advisor.common.errors import KnowledgeError
from advisor.model.base import Source


class Publication(Entry):
    short: str
    title: str
    maker: str | None = Field(default=None, description="Whose materials it speaks of.")


class Spellings(Entry):
    """How people write the maker's order numbers. knowledge/order_numbers.yaml explains the keys."""

    names: list[str] = []
    marks: list[str] = []
    rewrite: list[tuple[str, str]] = []
    patterns: list[str] = []
    usual_series: str = ""
    only_exactly: str | None = None
    variants: dict[str, float] = {}


class Successors(Entry):
    say: Wording
    source: Source


class MakerEntry(Entry):
    name: str
    order: int
    publications: dict[str, Publication]
    formulas: dict[str, Source] = Field(default={}, description="Where it prints a formula that makers share.")
    successors: Successors | None = Field(default=None, description="What it names in place of its materials.")
    labels: dict[str, Wording] = Field(default={}, description="Of its own formulas, factors and traits.")


@dataclass(frozen=True, eq=False)
class Maker:
    id: str
    entry: MakerEntry
    tables: Mapping[str, Table]
    spellings: Spellings

    def table(self, name: str) -> Table:
        if name not in self.tables:
            raise KnowledgeError([f"makers/{self.id}/tables: the table {name} is missing"])
        return self.tables[name]
