"""One step of the wizard."""

from typing import Any, Literal

from pydantic import Field

from advisor.model.base import Result
from advisor.model.results import Advice, Rejection


class QuestionField(Result):
    """An Application field to ask for."""

    name: str
    label: str
    kind: Literal["number", "flag", "text", "choice", "choices", "factors"]
    unit: str | None = Field(description="The unit of a bare number; text may carry another.")
    options: list[str] | None
    option_labels: dict[str, str]
    required: bool = Field(description="If false, it may go into `skipped`.")
    optional: bool = Field(default=False, description="Whatever else is answered, it will not be demanded.")
    default: Any = Field(description="What is assumed if it is skipped.")
    more: bool = Field(description="Rarely needed; fold it away.")


class Preset(Result):
    """A typical application, and how it answers a question."""

    id: str
    label: str
    answers: dict[str, str]


class Question(Result):
    id: str
    text: str
    help: str = Field(description="Why it matters.")
    fields: list[QuestionField]
    presets: list[Preset] = []


class WhatIf(Result):
    """An assumption that decides the choice: with this value instead, another part comes first, or none."""

    field: str
    value: Any
    part: str | None
    text: str


class WizardStep(Result):
    """The next question, or the advice once nothing more can change it."""

    done: bool
    step: Question | None
    remaining_materials: list[str]
    removed: list[Rejection] = Field(description="Materials that no further answer can bring back.")
    advice: Advice | None
    what_if: list[WhatIf]
    steps_left: int = Field(default=0, description="The most questions that can follow this one.")
