"""Every error is application/problem+json, or a page for a browser."""

import logging
import traceback
from collections.abc import Mapping

from fastapi import FastAPI, Request, Response
from starlette.exceptions import HTTPException
from starlette.requests import ClientDisconnect
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from advisor.common.errors import InputError, excerpt

from .bodies import ProblemDetails
from .guards import TooLarge
from .negotiation import prefers_html
from .pages.page import Page
from .requests import lenient_style, own_path
from .upload_queue import Busy

PROBLEM_JSON = "application/problem+json"
_STATUS_OF_FAULT = {
    "input.json_syntax": 400,
    "input.not_a_text_file": 400,
    "batch.too_large": 413,
    "batch.unpacks_too_large": 413,
    "batch.too_many_rows": 413,
    "batch.worker_lost": 503,
}
_FAULT_OF_STATUS = {
    404: ("path", "not_found"),
    405: ("method", "wrong_method"),
    408: ("body", "stalled"),
    503: ("service", "busy"),
}


def install(app: FastAPI) -> None:
    app.add_exception_handler(InputError, _bad_input)
    app.add_exception_handler(HTTPException, _http_error)
    app.add_exception_handler(ClientDisconnect, _http_error)


async def _bad_input(request: Request, error: Exception) -> Response:
    assert isinstance(error, InputError)
    first = error.faults[0]
    no_such_rule = first.field == "id" and "id" in request.path_params
    status = 404 if no_such_rule else _STATUS_OF_FAULT.get(first.problem.key, 422)
    return _answer(request, status, error, Busy().headers if status == 503 else None)


async def _http_error(request: Request, error: Exception) -> Response:
    status, headers = (error.status_code, error.headers) if isinstance(error, HTTPException) else (400, None)
    if status == 405:
        headers = {"Allow": _allowed_methods(request)}
        if request.method == "OPTIONS":
            return Response(status_code=204, headers=headers)
    if isinstance(error, TooLarge):
        fault = InputError.of("body", "pages.request_too_large", limit=error.limit // 1024)
    else:
        field, key = _FAULT_OF_STATUS.get(status, ("body", "bad_request"))
        fault = InputError.of(field, f"pages.{key}", detail=excerpt(getattr(error, "detail", "")))
    return _answer(request, status, fault, headers)


def _allowed_methods(request: Request) -> str:
    path = own_path(request.scope)
    routes = (route for route in request.app.state.routes if route.path_regex.match(path))
    methods = {"OPTIONS"}.union(*(route.methods for route in routes))
    return ", ".join(sorted(methods | ({"HEAD"} if "GET" in methods else set())))


class Unforeseen:
    """Answers a bug with 500, and logs its type and place. Its message could hold the case, and is left out."""

    def __init__(self, app: ASGIApp) -> None:
        self.app = app

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] != "http":
            return await self.app(scope, receive, send)
        has_started = False

        async def watched(message: Message) -> None:
            nonlocal has_started
            has_started = True
            await send(message)

        try:
            await self.app(scope, receive, watched)
        except Exception as error:
            if not any(isinstance(each, ClientDisconnect) for each in (error, error.__cause__)):
                _log(error, scope)
            if not has_started:
                await _answer(Request(scope), 500, InputError.of("service", "pages.unforeseen"))(scope, receive, send)


def _log(error: BaseException, scope: Scope) -> None:
    route, frames = getattr(scope.get("route"), "path", "?"), "".join(traceback.format_tb(error.__traceback__))
    logging.getLogger("uvicorn.error").error("%s in %s %s\n%s", type(error).__name__, scope["method"], route, frames)


def _answer(request: Request, status: int, error: InputError, headers: Mapping[str, str] | None = None) -> Response:
    errors = error.worded(lenient_style(request))
    if not own_path(request.scope).startswith(("/v1/", "/healthz")) and prefers_html(request.headers.get("accept", "")):
        page = Page(request).show("error", status, status=status, message=" ".join(each["message"] for each in errors))
        page.headers.update(headers or {})
        return page
    return Response(ProblemDetails.of(status, errors).model_dump_json(), status, headers, PROBLEM_JSON)
