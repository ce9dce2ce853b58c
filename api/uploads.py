"""An uploaded parts list, kept in a temporary folder for the length of its request."""

import base64
import binascii
import logging
import shutil
import tempfile
from collections.abc import Awaitable, Callable
from contextlib import closing
from functools import partial
from pathlib import Path
from typing import BinaryIO, NamedTuple

from fastapi import Request, Response
from starlette.concurrency import run_in_threadpool
from starlette.datastructures import FormData, UploadFile
from starlette.types import Receive, Scope, Send

from advisor.common.errors import InputError
from advisor.common.limits import MAX_LIST_BYTES
from advisor.common.style import Style
from advisor.jobs.batch.executors import core_count
from advisor.jobs.batch.result_files import Take
from advisor.jobs.batch.run import BatchRun

from .requests import knowledge_of
from .upload_queue import Place

MEDIA_TYPES = {"csv": "text/csv", "xlsx": "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"}
_MOST_FORM_FIELDS = 2000


class Upload:
    run: BatchRun
    choices: "Corrections"
    wants_preview: bool
    only_switches = False  # the language or the units, with or without a file

    def __init__(self, request: Request) -> None:
        self.place = Place(request.app.state.uploads)
        try:
            self._folder = tempfile.TemporaryDirectory(prefix="bearing-advisor-")
        except OSError:
            self.place.give_up(lambda: None)
            raise

    @property
    def kind(self) -> str:
        return "csv" if self.run.plan.book.delimiter else "xlsx"

    async def receive(self, request: Request, style: Style) -> None:
        """Saves the list from a form's `file`, or else from the body, and plans how to read it."""
        source, form = Path(self._folder.name) / "list", FormData()
        with source.open("wb") as file:
            if request.headers.get("content-type", "").startswith("multipart/form-data"):
                limits = {"max_files": 1, "max_fields": _MOST_FORM_FIELDS, "max_part_size": MAX_LIST_BYTES}
                async with request.form(**limits) as form:
                    self.only_switches = form.get("preview") == "switch"
                    await run_in_threadpool(_save, form, file)
            else:
                async for chunk in request.stream():
                    file.write(chunk)
        self.choices, self.wants_preview = Corrections.of(request, form), "preview" in form
        planned = partial(
            BatchRun,
            source,
            knowledge_of(request),
            style,
            sheets=self.choices.sheets,
            columns=self.choices.columns,
            workers=core_count(),
            start_method="spawn",  # not forked: this process has threads and open sockets
        )
        self.run = await self.place.result_of(planned, request)

    def output(self, kind: str) -> Path:
        return Path(self._folder.name) / f"result.{kind}"

    def work(self, take: Take, progress: Callable[[int], object] = lambda done: None) -> None:
        try:
            with closing(self.run.write_to(take, self.place.check)) as rows_done:
                for done in rows_done:
                    self.place.note_progress()
                    progress(done)
        except InputError as error:
            if error.faults[0].problem.key == "batch.worker_lost":
                logging.getLogger("uvicorn.error").error("A worker process was lost while it answered a list")
            raise

    def close(self) -> None:
        self.place.give_up(self._folder.cleanup)


class UploadResponse(Response):
    """Keeps an upload while its answer is made and sent, and then deletes it, also after an error."""

    def __init__(self, request: Request, answer: Callable[[Upload], Awaitable[Response]]) -> None:
        super().__init__()
        self._request, self._answer = request, answer

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        with closing(Upload(self._request)) as upload:
            response = await self._answer(upload)
            await response(scope, receive, send)


class Corrections(NamedTuple):
    """The user's corrections of the plan, as `--sheet` and `--column` take them."""

    sheets: list[str]
    columns: list[str]

    @classmethod
    def of(cls, request: Request, form: FormData) -> "Corrections":
        def texts(name: str) -> list[str]:
            return [
                each for each in (*request.query_params.getlist(name), *form.getlist(name)) if isinstance(each, str)
            ]

        # A menu counts as a correction only if the user changed it from how its column was read.
        menus = zip(texts("heading"), texts("field"), texts("unit"), texts("as_read"), strict=False)
        chosen = [
            f"{heading}={field}:{unit}"
            for heading, field, unit, as_read in menus
            if field and f"{field}:{unit}" != as_read
        ]
        return cls([name for name in texts("sheet") if name], [*filter(None, texts("column")), *chosen])


def _save(form: FormData, file: BinaryIO) -> None:
    """Writes the form's file. The page's second step sends it again in `content`, as the service stores nothing."""
    upload, carried = form.get("file"), form.get("content")
    if isinstance(upload, UploadFile) and (upload.filename or upload.size):
        shutil.copyfileobj(upload.file, file)
        return
    try:
        content = base64.b64decode(carried) if isinstance(carried, str) else b""
    except (binascii.Error, ValueError):
        content = b""
    if not content:
        raise InputError.of("file", "pages.no_file")
    file.write(content)
