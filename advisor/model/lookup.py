"""What looking up an order number, its equivalents or a compatibility returns."""

from typing import Any, Literal

from pydantic import Field

from advisor.model.base import Result
from advisor.model.part import MaterialClass, Part, PartForm
from advisor.model.results import Assessment, Assumption, Finding, SwitchedOff

CompatibilityClass = Literal["compatible", "acceptable", "conditional", "not_known", "not_compatible"]


class Decoded(Result):
    """What a size, or another maker's order number, says."""

    family: str | None = Field(default=None, description="The other maker or family; null for a plain size.")
    form: PartForm | None = None
    material_class: MaterialClass | None = None
    inner_diameter_mm: float
    outer_diameter_mm: float | None = None
    width_mm: float


class PartSearch(Result):
    """`matches` are what the text names. `same_size` only share its dimensions. `suggestions` are near misses."""

    query: str
    recognised: bool
    matches: list[Part]
    same_size: list[Part]
    suggestions: list[str]
    decoded: Decoded | None
    note: str | None


class Equivalent(Result):
    """A part of the same size."""

    part: Part
    differences: list[str]
    assessment: Assessment | None = Field(description="Where a duty was given.")


class Equivalents(Result):
    """Parts of the same size in other materials and from the other makers."""

    query: str
    part: Part | None = Field(description="Null for a size or another maker's number.")
    decoded: Decoded | None
    note: str | None
    assessment: Assessment | None
    equivalents: list[Equivalent]
    lead_free_option: Part | None = Field(default=None, description="From any maker; checked, if a duty was given.")
    lead_free_text: str = Field(default="", description="That option in words, or why there is none.")
    successors: str | None = Field(default=None, description="What the part's own maker names in its place, unrated.")
    knowledge_version: str


class MaterialCompatibility(Result):
    """How one material gets on with what was asked about."""

    material: str
    rating: CompatibilityClass
    findings: list[Finding]


class Compatibility(Result):
    """A medium, a grease or a shaft material against every material."""

    query: dict[str, Any]
    medium: str | None = Field(description="The id of the listed medium; null if none was given or it is not listed.")
    suggestion: str | None = Field(description="A listed medium with a similar name. It was not used.")
    materials: list[MaterialCompatibility]
    assumptions: list[Assumption]
    switched_off: list[SwitchedOff]
    knowledge_version: str
