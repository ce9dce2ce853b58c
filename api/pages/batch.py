"""The upload page. Its answer is streamed, so that progress shows without a script and nothing has to be stored."""

import base64
import tempfile
from collections.abc import AsyncIterator, Generator, Sequence
from pathlib import Path
from typing import Any

import anyio
from fastapi import APIRouter, HTTPException, Request, Response
from fastapi.responses import StreamingResponse
from starlette.concurrency import run_in_threadpool

from advisor.common.errors import InputError
from advisor.common.limits import MAX_LIST_BYTES, MAX_ROWS
from advisor.jobs.batch.rows import Answer
from advisor.jobs.batch.template import write_template
from advisor.present.html import render

from ..uploads import MEDIA_TYPES, Upload
from .page import Page

router = APIRouter()

_PREVIEW_ROWS = 100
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
    run, kind, width = upload.run, upload.kind, len(upload.run.list.layout.columns)
    start, _, rest = page.html("batch", running=True, **_LIMITS).partition("<!--progress-->")
    middle, _, end = rest.partition("<!--result-->")
    preview: list[tuple[Any, Answer]] = []
    try:
        yield start + _progress(page, 0, run.total)
        with run.file_writer(upload.output(kind), kind) as write:

            def write_and_keep(cells: Sequence[Any]) -> None:
                write(cells)
                if cells is not run.headings and len(preview) < _PREVIEW_ROWS:
                    preview.append((cells[0], Answer(*cells[width : width + len(Answer._fields)])))

            shown = 0
            for done in upload.work(write_and_keep):
                if (done - shown) * _PROGRESS_STEPS >= run.total:
                    yield _progress(page, shown := done, run.total)
        content = base64.b64encode(upload.output(kind).read_bytes()).decode()
        download = {"filename": f"bearings.{kind}", "media_type": MEDIA_TYPES[kind], "content": content}
        yield (
            middle
            + render(
                "parts/batch_result.html",
                page.style,
                summary=run.summary(),
                first_heading=run.headings[0],
                rows=preview,
                **download,
            )
            + end
        )
    finally:
        upload.close()


def _progress(page: Page, done: int, total: int) -> str:
    text = page.style.say("batch.progress", done=done, total=total)
    return f'<p>{text}<progress value="{done}" max="{total}"></progress></p>'
