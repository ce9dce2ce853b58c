"""The upload page. Its answer is streamed, so that progress shows without a script and nothing has to be stored."""

import base64
import tempfile
from collections.abc import AsyncIterator, Generator
from pathlib import Path

import anyio
from fastapi import APIRouter, HTTPException, Request, Response
from fastapi.responses import StreamingResponse
from starlette.concurrency import run_in_threadpool

from advisor.common.errors import InputError
from advisor.common.limits import MAX_LIST_BYTES, MAX_ROWS
from advisor.intake.lists.plan import Entry
from advisor.jobs.batch.template import write_template
from advisor.model.batch import Answer
from advisor.present.html import render

from ..uploads import MEDIA_TYPES, Upload
from .batch_views import ShownRows, for_the_page, plan_form
from .page import Page

router = APIRouter()

_PROGRESS_STEPS = 100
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
    try:
        upload = await Upload.receive(request, page.style)
    except InputError as error:
        page.refuse(error)
        return page.show("batch", running=False, **_LIMITS)
    if upload.wants_preview or upload.run.plan.faults:
        try:
            page.faults = {
                fault.field: for_the_page(fault.problem.worded(page.style), page.style)
                for fault in upload.run.plan.faults
            }
            return page.show(
                "batch", running=False, plan=await run_in_threadpool(plan_form, upload, page.style), **_LIMITS
            )
        finally:
            upload.close()
    return StreamingResponse(_in_threads(_pieces(page, upload)), media_type="text/html")


async def _in_threads(pieces: Generator[str, None, None]) -> AsyncIterator[str]:
    """Closes the generator if the browser leaves, which stops the workers and removes the files."""
    try:
        while (piece := await run_in_threadpool(next, pieces, None)) is not None:
            yield piece
    finally:
        with anyio.CancelScope(shield=True):
            await run_in_threadpool(pieces.close)


def _pieces(page: Page, upload: Upload) -> Generator[str, None, None]:
    run, kind, shown_rows = upload.run, upload.kind, ShownRows(upload.run.plan)
    try:
        html = page.html("batch", running=True, plan=plan_form(upload, page.style), **_LIMITS)
        start, _, rest = html.partition("<!--progress-->")
        middle, _, end = rest.partition("<!--result-->")
        yield start + _progress(page, 0, run.total)
        with run.file_writer(upload.output(kind), kind) as take:

            def take_and_keep(entry: Entry, answer: Answer) -> None:
                take(entry, answer)
                shown_rows.add(entry, answer)

            shown = 0
            for done in upload.work(take_and_keep):
                if (done - shown) * _PROGRESS_STEPS >= run.total:
                    yield _progress(page, shown := done, run.total)
        content = base64.b64encode(upload.output(kind).read_bytes()).decode()
        download = {"filename": f"bearings.{kind}", "media_type": MEDIA_TYPES[kind], "content": content}
        result = render(
            "parts/batch_result.html",
            page.style,
            summary=run.summary(),
            rows=shown_rows.in_order(page.style),
            **download,
        )
        yield middle + result + end
    finally:
        upload.close()


def _progress(page: Page, done: int, total: int) -> str:
    text = page.style.say("batch.progress", done=done, total=total)
    return f'<p>{text}<progress value="{done}" max="{total}"></progress></p>'
