"""A bush with no order number, and what it turns out to be."""

from typing import Annotated, Any, Literal

from pydantic import Field

from advisor.model.base import Result, Source
from advisor.model.fields import Flag, Number
from advisor.model.inputs import InputModel
from advisor.model.part import Part

Kind = Literal["dry", "greased", "other", "not_known"]
Measured = Annotated[float | None, Number("mm", 0.5, 999)]
Seen = Annotated[bool | None, Flag()]


class Found(InputModel):
    """Caliper readings of a worn or sprung bush, and what anyone can see. Leave out what you cannot tell."""

    inner_diameter_mm: Measured = None
    outer_diameter_mm: Measured = None
    width_mm: Measured = None
    flange_diameter_mm: Measured = None
    pockets: Seen = None
    magnetic: Seen = None
    split: Seen = None

    @classmethod
    def examples(cls) -> list[dict[str, Any]]:
        return [
            {"inner_diameter_mm": 20.4, "outer_diameter_mm": 23.3, "width_mm": 19.9, "pockets": False, "split": True}
        ]


class Instruction(Result):
    text: str
    source: Source | None


class Identification(Result):
    """The kind of a bush, the nearest catalogue parts, and how to treat it."""

    kind: Kind
    summary: str = Field(description="What the kind rests on, or what would tell it.")
    matches: list[Part] = Field(description="Of all makers, the nearest size first. None for another kind of bush.")
    size_text: str = Field(description="How the readings were taken, or why nothing matches.")
    grease: bool | None = Field(description="Whether to grease it; null where that is not known.")
    greasing: Instruction
    fitting: list[Instruction] = Field(description="Which way round it goes.")
    knowledge_version: str
