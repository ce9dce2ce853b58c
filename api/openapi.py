"""Describes the routes, which read their own bodies and parameters, in OpenAPI."""

from collections.abc import Mapping
from typing import Any

from fastapi import FastAPI
from pydantic import BaseModel
from pydantic.json_schema import models_json_schema

from advisor.common.language import LANGUAGES
from advisor.common.style import UNIT_SYSTEMS
from advisor.model.application import Application
from advisor.model.diagnosis import Report
from advisor.model.fields import FieldKind, field_label
from advisor.model.identification import Found

from .answers import DETAILS
from .bodies import CheckRequest, EquivalentsRequest, ProblemDetails, WizardRequest
from .examples import add_examples

_REFERENCE = "#/components/schemas/{model}"
_MODELS: tuple[type[BaseModel], ...] = (
    Application,
    CheckRequest,
    EquivalentsRequest,
    WizardRequest,
    Report,
    Found,
    ProblemDetails,
)
_UNITS = {
    "_mm": "mm",
    "_n": "N",
    "_nm": "N·m",
    "_mpa": "MPa",
    "_m_s": "m/s",
    "_c": "°C",
    "_g": "g",
    "hours": "h",
    "_percent": "%",
}


def parameter(
    name: str, description: str, *, where: str = "query", example: str | None = None, **schema: Any
) -> dict[str, Any]:
    described = {"name": name, "in": where, "description": description, "schema": {"type": "string", **schema}}
    return described | ({"required": True, "example": example} if example else {})


def field_parameters(kinds: Mapping[str, FieldKind]) -> list[dict[str, Any]]:
    return [parameter(name, field_label(name).en + ", as in an Application.") for name in kinds]


def problem(description: str) -> dict[str, Any]:
    schema = {"$ref": _REFERENCE.format(model="ProblemDetails")}
    return {"description": description, "content": {"application/problem+json": {"schema": schema}}}


def operation(body: type[BaseModel] | None = None, *parameters: dict[str, Any]) -> dict[str, Any]:
    detail = parameter("detail", "brief leaves out the working, good practice and facts.", enum=list(DETAILS))
    described: dict[str, Any] = {
        "parameters": [
            *parameters,
            parameter("lang", "The language of texts; else Accept-Language decides.", enum=list(LANGUAGES)),
            parameter("units", "The units in texts. Numbers are always metric.", enum=list(UNIT_SYSTEMS)),
            *([detail] if body else []),
        ],
        "responses": {
            "422": problem("Bad input: every fault, each with its field and the mend."),
            "4XX": problem("A request that cannot be read, is too large, or names nothing."),
        },
    }
    if body:
        examples = {
            f"example {at}": {"value": each} for at, each in enumerate(body.model_json_schema()["examples"], start=1)
        }
        content = {"schema": {"$ref": _REFERENCE.format(model=body.__name__)}, "examples": examples}
        described["requestBody"] = {"required": True, "content": {"application/json": content}}
        described["responses"]["503"] = problem("Too many hard requests wait. Send it again after Retry-After seconds.")
    return described


def install(app: FastAPI) -> None:
    generate = app.openapi

    def openapi() -> dict[str, Any]:
        if app.openapi_schema is None:
            schemas = generate()["components"]["schemas"]
            schemas |= models_json_schema([(model, "validation") for model in _MODELS], ref_template=_REFERENCE)[1][
                "$defs"
            ]
            for model in schemas.values():
                _name_units(model.get("properties", {}))
            add_examples(generate()["paths"], app.state.knowledge)
            _allow_brief(generate()["paths"])
        assert app.openapi_schema is not None
        return app.openapi_schema

    app.openapi = openapi  # type: ignore[method-assign]


def _allow_brief(paths: dict[str, Any]) -> None:
    brief = {"title": "Brief", "type": "object", "description": "With ?detail=brief: some of the same fields."}
    for described in (each for methods in paths.values() for each in methods.values()):
        if any(each["name"] == "detail" for each in described.get("parameters", ())):
            content = described["responses"]["200"]["content"]["application/json"]
            content["schema"] = {"anyOf": [content["schema"], brief]}


def _name_units(properties: dict[str, dict[str, Any]]) -> None:
    for name, schema in properties.items():
        if "x-unit" not in schema and (
            unit := next((unit for end, unit in _UNITS.items() if name.endswith(end)), None)
        ):
            schema |= {"x-unit": unit, "description": f"{schema.get('description', '')} In {unit}.".strip()}
