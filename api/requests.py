"""Reads a request's options and JSON body. The jobs check the content, so that every fault is reported at once."""

from typing import Any

from fastapi import Request
from pydantic import BaseModel
from starlette.types import Scope

from advisor.common.errors import InputError
from advisor.common.language import LANGUAGES
from advisor.common.style import Style
from advisor.evaluation.knowledge import Knowledge
from advisor.intake.documents import decoded, parse_json
from advisor.intake.values import unknown_fields
from advisor.jobs.options import style_of

from .negotiation import preferred_language


def knowledge_of(request: Request) -> Knowledge:
    knowledge: Knowledge = request.app.state.knowledge
    return knowledge


def _language_by_header(request: Request) -> str:
    return preferred_language(request.headers.get("accept-language", ""), LANGUAGES)


def own_path(scope: Scope) -> str:
    """The request's path without the root path."""
    return str(scope["path"]).removeprefix(scope.get("root_path", "")) or "/"


def request_style(request: Request) -> Style:
    query = request.query_params
    return style_of(query.get("lang", _language_by_header(request)), query.get("units", "metric"))


def lenient_style(request: Request) -> Style:
    """The style for an error message. An invalid language or unit system is passed over, as it may be the error."""
    query = request.query_params
    return style_of(
        query["lang"] if query.get("lang") in LANGUAGES else _language_by_header(request),
        "inch" if query.get("units") == "inch" else "metric",
    )


def job_options(request: Request, style: Style | None = None) -> dict[str, Any]:
    style = style or request_style(request)
    return {"lang": style.lang, "units": style.units, "rules": knowledge_of(request)}


async def json_body(request: Request, envelope: type[BaseModel] | None = None) -> dict[str, Any]:
    body = parse_json(decoded(await request.body(), "body"), "body")
    if not isinstance(body, dict):
        raise InputError.of("body", "input.not_a_mapping")
    if envelope and (faults := unknown_fields(body, envelope.model_fields)):
        raise InputError(faults)
    return body


def query_fields(request: Request) -> dict[str, str]:
    """A repeated parameter, as from checkboxes, becomes a comma-separated list."""
    query = request.query_params
    return {name: ", ".join(filter(None, query.getlist(name))) for name in query if name not in ("lang", "units")}
