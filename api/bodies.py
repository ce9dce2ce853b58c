"""The shapes of requests and of errors, for the OpenAPI schema."""

from http import HTTPStatus

from pydantic import BaseModel, ConfigDict, Field

from advisor.model.application import Application

_DUTY = {"radial_load_n": 300, "speed_rpm": 500, "required_life_h": 1000}


class CheckRequest(BaseModel):
    """A part and its duty. The shaft size comes from the part."""

    model_config = ConfigDict(
        extra="forbid", json_schema_extra={"examples": [{"part": "PAP 2020 P10", "application": {**_DUTY}}]}
    )

    part: str = Field(description="An order number, in any spelling.")
    application: Application


class EquivalentsRequest(BaseModel):
    """A part, a size or another maker's number. With a duty, each equivalent is checked."""

    model_config = ConfigDict(
        extra="forbid",
        json_schema_extra={"examples": [{"part": "2020DU", "application": {**_DUTY, "lead_free": True}}]},
    )

    part: str = Field(description="An order number or a size such as 25x28x30.")
    application: Application | None = None


class WizardRequest(BaseModel):
    """Everything answered so far. Send all answers again with each step."""

    model_config = ConfigDict(
        extra="forbid",
        json_schema_extra={"examples": [{"answers": {"form": "bush", "motion": "oscillating"}, "skipped": []}]},
    )

    answers: Application | None = None
    skipped: list[str] | None = Field(default=None, description="Fields answered with “don't know”.")


class FieldError(BaseModel):
    """What is wrong with one field, and how to correct it."""

    field: str
    message: str


class ProblemDetails(BaseModel):
    """An error, after RFC 9457."""

    type: str = "about:blank"
    title: str
    status: int
    detail: str
    errors: list[FieldError]

    @classmethod
    def of(cls, status: int, errors: list[dict[str, str]]) -> "ProblemDetails":
        detail = " ".join(f"{each['field']}: {each['message']}" for each in errors)
        fields = [FieldError(**each) for each in errors]
        return cls(title=HTTPStatus(status).phrase, status=status, detail=detail, errors=fields)
