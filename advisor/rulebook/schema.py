"""The shape of a rule file, shipped or in a pack."""

from typing import Any, Literal, Self

from pydantic import ConfigDict, Field, model_validator

from advisor.catalogue.media import Medium, ResistanceTable
from advisor.catalogue.tables import Entry
from advisor.catalogue.wording import Wording
from advisor.model.base import Source
from advisor.model.part import Construction

RULES_FORMAT = 1
SEVERITIES = ("exclude", "caution", "advice", "benefit")
PART_SCOPES = ("rating", "vote", "part")
EVIDENCE = ("supports", "contradicts", "rules_out")
Topic = Literal[
    "size", "lubrication", "limits", "demands", "media", "bore", "surface", "life", "fit", "mounting",
    "special_order", "house", "diagnosis",
]  # fmt: skip
Weight = Literal["telling", "usual", "hint"]


class Examples(Entry):
    """Cases as Application fields, plus `part` or `material`. The file's `example_duty` fills the rest.

    A key such as `material.pv_max` changes that fact of the material, for this example alone.
    """

    fires: list[dict[str, Any]] = Field(min_length=1)
    quiet: list[dict[str, Any]] = Field(min_length=1)


class ExampleDuty(Entry):
    """What an example does not say. Its part is a square bush, and a strip slides instead of turning."""

    material: str = "P10"
    bush_mm: float = 20
    load_n: float = 300
    speed_rpm: float = 100
    slide_length_mm: float = 50
    slide_width_mm: float = 20
    stroke_mm: float = 20
    cycles_per_min: float = 30


class RuleEntry(Entry):
    """A rule: a condition, and what follows when it is true."""

    id: str = Field(pattern=r"^[a-z0-9]+([._-][a-z0-9]+)*$", max_length=80)
    when: str = Field(description="A condition on facts, such as: material.contains_lead and food_contact")
    then: (
        Literal["exclude", "caution", "advice", "benefit", "assumption", "supports", "contradicts", "rules_out"] | None
    ) = None
    construction: Construction | Literal["any"] = Field(
        default="any", description="It holds only for parts that are built so. The file's, unless it gives its own."
    )
    sets: dict[str, bool | float | str | None] = Field(default={}, description='Facts to set; "{name}" copies another.')
    priority: int = Field(default=0, description="Of several rules that set a fact, the highest wins.")
    say: Wording | None = Field(default=None, description="{name} is replaced by that fact's value.")
    remedy: Wording | None = None
    source: Source
    source_for: dict[str, Source] = Field(default={}, description="The source for one family.")
    also: list[Source] = Field(default=[], description="Further places that say the same.")
    cites: str | None = Field(default=None, description="A fact that holds the source of the table row that was read.")
    inferred: bool = Field(default=False, description="Not stated by the source; inferred or borrowed.")
    not_known: bool = Field(default=False, description="The finding says that the catalogues are silent.")
    beside_verdict: bool = Field(
        default=False, description="Of advice: the verdict rests on it, so it is always shown."
    )
    voided_by: list[str] = Field(default=[], description="Rules beside which this finding is left out.")
    voids: list[str] = Field(default=[], description="Findings that are left out beside this rule.")
    in_question: Literal["always", "if_nothing_fits", "never"] = Field(
        default="always", description="Of an exclusion: when a short answer lists the material as ruled out."
    )
    topic: Topic | None = None
    field: str | None = Field(default=None, description="Of an assumption: the input that it stands in for.")
    value: str | None = Field(default=None, description="Of an assumption: the fact that holds the assumed value.")
    causes: list[str] = Field(default=[], description="Of evidence: the causes of failure that it bears on.")
    weight: Weight = Field(default="usual", description="Of evidence: how much it counts.")
    examples: Examples

    @model_validator(mode="after")
    def _has_what_its_kind_needs(self) -> Self:
        if not self.then and not self.sets:
            raise ValueError("a rule needs `then` or `sets`")
        needs = {
            "say": self.then is not None,
            "remedy": self.then in ("exclude", "caution"),
            "field": self.then == "assumption",
            "value": self.then == "assumption",
            "causes": self.then in EVIDENCE,
        }
        if absent := [name for name, needed in needs.items() if needed and not getattr(self, name)]:
            raise ValueError(f"`then: {self.then}` needs {' and '.join(absent)}")
        return self

    @property
    def sources(self) -> list[Source]:
        return [self.source, *self.source_for.values(), *self.also]


class TableEntry(Entry):
    """Rules that choose values. For each fact, the first row that holds and sets it wins."""

    about: str
    rows: list[RuleEntry]


class FactEntry(Entry):
    """A fact that rules set, or a fixed value if none does."""

    kind: Literal["number", "flag", "choice", "text"]
    about: str
    unit: str = ""
    options: list[str] = []
    default: bool | float | str | None = None


class SwitchOff(Entry):
    """A shipped rule that does not apply here. Every result shows the reason."""

    rule: str
    reason: str = Field(min_length=1, pattern=r"\S")


class PreferenceEntry(Entry):
    """One step of an order of preference. It keeps the parts that do best by it, and hands them to the next."""

    id: str
    reason: Wording = Field(description="Completes “A comes before B because …”.")
    by: Literal["verdict", "cautions"] | None = Field(default=None, description="The best verdict; fewest cautions.")
    prefer: str | None = Field(default=None, description="A condition; parts for which it holds come first.")
    least: str | None = Field(default=None, description="A number fact. A part for which it is unknown comes last.")
    most: str | None = Field(default=None, description="The same, greatest first.")
    off: str | None = Field(default=None, description="With `least`: what counts is the distance from this fact.")
    up_to: str | None = Field(default=None, description="With `most`: a fact past which more counts for nothing.")
    within: str | None = Field(default=None, description="A fact: values within this ratio of the best count alike.")
    only_if: str | None = Field(default=None, description="A condition; other parts pass this step.")

    @model_validator(mode="after")
    def _compares_one_thing(self) -> Self:
        if sum(each is not None for each in (self.by, self.prefer, self.least, self.most)) != 1:
            raise ValueError("a step needs one of `by`, `prefer`, `least` and `most`")
        if (self.off and not self.least) or (self.up_to and not self.most):
            raise ValueError("`off` goes with `least`, and `up_to` with `most`")
        return self


class RankingEntry(Entry):
    """A list replaces the shipped one. An id alone stands for the shipped step."""

    widths: list[PreferenceEntry | str] | None = Field(default=None, description="Among the sizes of one material.")
    materials: list[PreferenceEntry | str] | None = Field(default=None, description="Among the materials' best parts.")
    sets: list[PreferenceEntry | str] | None = Field(
        default=None, description="Between a flanged bush and a bush with a washer. An id is a step of `materials`."
    )


class RuleFile(Entry):
    """Rules for the plain-bearing advisor."""

    model_config = ConfigDict(defer_build=True)

    format: Literal[1]
    topic: Topic = "house"
    construction: Construction | Literal["any"] = "any"
    facts: dict[str, FactEntry] = {}
    example_duty: ExampleDuty = ExampleDuty()
    first_match: list[TableEntry] = []
    rules: list[RuleEntry] = []
    media: list[Medium] = []
    resistance: list[ResistanceTable] = []
    switch_off: list[SwitchOff] = []
    ranking: RankingEntry | None = None
