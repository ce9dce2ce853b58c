"""The upload page. Its answer is streamed, so that progress shows without a script and nothing has to be stored."""

import asyncio
import base64
import tempfile
from collections.abc import AsyncIterator, Callable
from functools import partial
from html import escape
from pathlib import Path

from fastapi import APIRouter, HTTPException, Request, Response
from fastapi.responses import RedirectResponse, StreamingResponse
from starlette.concurrency import run_in_threadpool

from advisor.common.errors import InputError
from advisor.common.limits import MAX_LIST_BYTES, MAX_ROWS
from advisor.intake.lists.plan import ListRow
from advisor.jobs.batch.template import write_template
from advisor.model.batch import Answer
from advisor.model.labels import by_label
from advisor.present.html import render

from ..uploads import MEDIA_TYPES, Upload, UploadResponse
from .batch_views import ShownRows, plan_form, with_menu_for_flag
from .page import Page

router = APIRouter()

_PROGRESS_STEPS = 100
_SECONDS_BETWEEN_LOOKS = 0.25
_LIMITS = {"megabytes": MAX_LIST_BYTES // 2**20, "most_rows": MAX_ROWS}


@router.get("/batch")
def batch_page(request: Request) -> Response:
    return Page(request).show("batch", running=False, **_LIMITS)


@router.get("/batch/template.{kind}")
def template(request: Request, kind: str) -> Response:
    if kind not in MEDIA_TYPES:
        raise HTTPException(404)
    with tempfile.TemporaryDirectory() as folder:
        write_template(path := Path(folder) / "template", kind, Page(request).style)
        headers = {"Content-Disposition": f'attachment; filename="parts-list.{kind}"'}
        return Response(path.read_bytes(), media_type=MEDIA_TYPES[kind], headers=headers)


@router.post("/batch")
async def run_batch(request: Request) -> Response:
    page = Page(request)

    async def answer(upload: Upload) -> Response:
        try:
            await upload.receive(request, page.style)
        except InputError as error:
            if upload.only_switches and error.faults[0].problem.key == "pages.no_file":
                return RedirectResponse(page.link("/batch"), 303)
            page.refuse(error)
            return page.show("batch", running=False, **_LIMITS)
        plan, faults = await run_in_threadpool(plan_form, upload, page.style), upload.run.plan.faults
        if upload.wants_preview or faults:
            page.refuse(InputError(faults))
            page.faults = {field: with_menu_for_flag(text, page.style) for field, text in page.faults.items()}
            return page.show("batch", running=False, plan=plan, **_LIMITS)
        html = page.html("batch", running=True, plan=plan, **_LIMITS)
        return StreamingResponse(_streamed_page(page, upload, html), media_type="text/html")

    return UploadResponse(request, answer)


async def _streamed_page(page: Page, upload: Upload, html: str) -> AsyncIterator[str]:
    """The page in pieces, with progress. The work runs on its own thread, so a browser that stalls blocks nobody."""
    start, _, rest = html.partition("<!--progress-->")
    middle, _, end = rest.partition("<!--result-->")
    total, shown, rows_done = upload.run.total, 0, [0]
    result = upload.place.submit(partial(_result, page, upload, rows_done.append))
    yield start + _progress(page, shown, total)
    while not result.done():
        await asyncio.wait([result], timeout=_SECONDS_BETWEEN_LOOKS)
        if (rows_done[-1] - shown) * _PROGRESS_STEPS >= max(total, 1):
            yield _progress(page, shown := rows_done[-1], total)
    yield middle + result.result() + end


def _result(page: Page, upload: Upload, progress: Callable[[int], object]) -> str:
    run, kind, shown_rows = upload.run, upload.kind, ShownRows(upload.run.plan)
    try:
        with upload.output(kind).open("wb") as file, run.file_writer(file, kind) as take:

            def take_and_keep(entry: ListRow, answer: Answer) -> None:
                answer = answer._replace(error=with_menu_for_flag(answer.error, page.style)) if answer.error else answer
                take(entry, answer)
                shown_rows.add(entry, answer)

            upload.work(take_and_keep, progress)
    except InputError as error:
        message = " ".join(each["message"] for each in error.worded(page.style, by_label(page.style)))
        return f'<div class="card faults finished" role="alert">{escape(message)}</div>'
    content = base64.b64encode(upload.output(kind).read_bytes()).decode()
    download = {"filename": f"bearings.{kind}", "media_type": MEDIA_TYPES[kind], "content": content}
    rows = shown_rows.in_order()
    return render("parts/batch_result.html", page.style, summary=run.summary(), rows=rows, **download)


def _progress(page: Page, done: int, total: int) -> str:
    text = page.style.say("batch.progress", done=done, total=total)
    return f'<p>{text}<progress value="{done}" max="{total}"></progress></p>'
