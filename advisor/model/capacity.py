"""What `capacity` returns."""

from typing import Literal

from pydantic import Field

from advisor.model.base import Result
from advisor.model.part import Part
from advisor.model.results import Finding, Verdict

Reserve = Literal["max_load_n", "max_speed_m_s", "max_temperature_c"]


class LifeAtLoad(Result):
    """A point of the life against the load."""

    load_n: float
    hours: float = Field(description="Up to the longest figure that its maker trusts.")
    at_least: bool


class Capacity(Result):
    """How far a part's duty can grow before the part is `unsuitable`, each figure with the others unchanged.

    The load is that on the main face, or on the shaft if it has two bushes. Of load cases, all grow together and the
    greatest is given. A figure is null where it does not apply, or where no value of it would make the part work.
    """

    part: Part
    verdict: Verdict = Field(description="In the duty as it is.")
    load_n: float
    speed_m_s: float | None
    temperature_c: float
    life_hours: float | None = Field(description="Up to the longest figure that its maker trusts.")
    required_life_h: float | None
    max_load_n: float | None
    max_speed_m_s: float | None
    max_temperature_c: float | None
    set_by: dict[Reserve, Finding] = Field(
        description="For each figure, the rule that rules the part out just past it."
    )
    cautions: dict[Reserve, Finding] = Field(description="For each figure, a caution that it adds to the duty's own.")
    life_by_load: list[LifeAtLoad]
    knowledge_version: str
