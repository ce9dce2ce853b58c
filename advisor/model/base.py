"""What all results share."""

from typing import Literal

from pydantic import BaseModel, ConfigDict, Field

Basis = Literal["printed", "interpolated", "estimated", "user"]


class Result(BaseModel):
    model_config = ConfigDict(frozen=True, extra="forbid", defer_build=True)


class Source(Result):
    """Where a statement or a figure comes from."""

    doc: str = Field(min_length=1, description="Id of the publication, e.g. ks-2019.")
    at: str = Field(min_length=1, description="Section, page or table.")
    title: str = Field(default="", description="The publication's short title.")

    def __hash__(self) -> int:
        return hash(self.at)

    def __str__(self) -> str:
        # Where the advisor's own methods are written up is a path, which tells a reader nothing.
        return self.title if self.doc == "advisor" and self.title else f"{self.title or self.doc}, {self.at}"
