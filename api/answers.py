"""Runs a job off the event loop, and writes its result as JSON."""

from collections.abc import Callable, Sequence
from typing import Any

from fastapi import Request, Response
from pydantic import BaseModel
from pydantic_core import to_json, to_jsonable_python
from starlette.concurrency import run_in_threadpool

from advisor.common.errors import InputError, excerpt
from advisor.jobs.selection.brief import Brief, without_detail

Result = BaseModel | Sequence[BaseModel] | Brief
DETAILS = ("full", "brief")


def wants_brief(request: Request) -> bool:
    if (detail := request.query_params.get("detail", "full")) not in DETAILS:
        raise InputError.of("detail", "input.unknown_option", value=excerpt(detail), options=", ".join(DETAILS))
    return detail == "brief"


async def answered(request: Request, job: Callable[..., Result], /, *arguments: Any, **options: Any) -> Response:
    is_brief = wants_brief(request)

    def run() -> Response:
        result = job(*arguments, **options)
        is_cut_down = is_brief and isinstance(result, BaseModel)
        return as_json(without_detail(to_jsonable_python(result)) if is_cut_down else result)

    return await run_in_threadpool(run)


def as_json(result: Result) -> Response:
    return Response(to_json(result), media_type="application/json")
