"""Every error is application/problem+json, or a page for a browser."""

from collections.abc import Mapping
from http import HTTPStatus

from fastapi import FastAPI, Request, Response
from starlette.exceptions import HTTPException
from starlette.requests import ClientDisconnect

from advisor.common.errors import InputError, excerpt

from .bodies import FieldError, ProblemDetails
from .guards import TooLarge
from .pages.page import Page
from .requests import lenient_style

PROBLEM_JSON = "application/problem+json"
_STATUS_OF_FAULT = {
    "input.json_syntax": 400,
    "input.not_a_text_file": 400,
    "batch.too_large": 413,
    "batch.unpacks_too_large": 413,
    "batch.too_many_rows": 413,
}


def install(app: FastAPI) -> None:
    app.add_exception_handler(InputError, _bad_input)
    app.add_exception_handler(HTTPException, _http_error)
    app.add_exception_handler(ClientDisconnect, _http_error)


async def _bad_input(request: Request, error: Exception) -> Response:
    assert isinstance(error, InputError)
    first = error.faults[0]
    no_such_rule = first.field == "id" and "id" in request.path_params
    return _answer(request, 404 if no_such_rule else _STATUS_OF_FAULT.get(first.problem.key, 422), error)


async def _http_error(request: Request, error: Exception) -> Response:
    status, headers = (error.status_code, error.headers) if isinstance(error, HTTPException) else (400, None)
    if isinstance(error, TooLarge):
        fault = InputError.of("body", "pages.request_too_large", limit=error.limit // 1024)
    else:
        field, key = {404: ("path", "not_found"), 405: ("method", "wrong_method")}.get(status, ("body", "bad_request"))
        fault = InputError.of(field, f"pages.{key}", detail=excerpt(getattr(error, "detail", "")))
    return _answer(request, status, fault, headers)


def _answer(request: Request, status: int, error: InputError, headers: Mapping[str, str] | None = None) -> Response:
    errors = [FieldError(**each) for each in error.worded(lenient_style(request))]
    path = request.scope["path"]
    if not path.startswith(("/v1/", "/healthz")) and "text/html" in request.headers.get("accept", ""):
        return Page(request).show("error", status, status=status, message=" ".join(each.message for each in errors))
    detail = " ".join(f"{each.field}: {each.message}" for each in errors)
    problem = ProblemDetails(title=HTTPStatus(status).phrase, status=status, detail=detail, errors=errors)
    return Response(problem.model_dump_json(), status, headers, PROBLEM_JSON)
