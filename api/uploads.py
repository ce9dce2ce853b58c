"""An uploaded parts list, kept in a temporary folder for the length of its request."""

import base64
import binascii
import shutil
import tempfile
import threading
from collections.abc import Iterator
from pathlib import Path
from typing import BinaryIO, NamedTuple

from fastapi import Request
from starlette.concurrency import run_in_threadpool
from starlette.datastructures import FormData, UploadFile

from advisor.common.errors import InputError
from advisor.common.limits import MAX_LIST_BYTES
from advisor.common.style import Style
from advisor.jobs.batch.executors import core_count
from advisor.jobs.batch.result_files import Take
from advisor.jobs.batch.run import BatchRun

from .requests import knowledge_of

MEDIA_TYPES = {"csv": "text/csv", "xlsx": "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"}
_MOST_FORM_FIELDS = 2000


class Upload:
    # Lists are worked one after the other, so that many uploads cannot multiply the worker processes.
    _turn = threading.Lock()

    def __init__(
        self, folder: tempfile.TemporaryDirectory[str], run: BatchRun, form: FormData, choices: "Choices"
    ) -> None:
        self._folder, self.run, self.choices = folder, run, choices
        self.kind = "csv" if run.plan.book.delimiter else "xlsx"
        self.wants_preview = "preview" in form

    @classmethod
    async def receive(cls, request: Request, style: Style) -> "Upload":
        """From a form's `file`, or else the body itself."""
        folder = tempfile.TemporaryDirectory(prefix="bearing-advisor-")
        source, form = Path(folder.name) / "list", FormData()
        try:
            with source.open("wb") as file:
                if request.headers.get("content-type", "").startswith("multipart/form-data"):
                    limits = {"max_files": 1, "max_fields": _MOST_FORM_FIELDS, "max_part_size": MAX_LIST_BYTES}
                    async with request.form(**limits) as form:
                        await run_in_threadpool(_save, form, file)
                else:
                    async for chunk in request.stream():
                        file.write(chunk)
            choices = Choices.of(request, form)
            # Spawned, not forked: this process has threads and open sockets.
            run = await run_in_threadpool(
                BatchRun,
                source,
                knowledge_of(request),
                style,
                sheets=choices.sheets,
                columns=choices.columns,
                workers=core_count(),
                start_method="spawn",
            )
        except BaseException:
            folder.cleanup()
            raise
        return cls(folder, run, form, choices)

    def output(self, kind: str) -> Path:
        return Path(self._folder.name) / f"result.{kind}"

    def work(self, take: Take) -> Iterator[int]:
        with self._turn:
            yield from self.run.write_to(take)

    def close(self) -> None:
        self._folder.cleanup()


class Choices(NamedTuple):
    """The user's corrections of the plan, as `--sheet` and `--column` take them."""

    sheets: list[str]
    columns: list[str]

    @classmethod
    def of(cls, request: Request, form: FormData) -> "Choices":
        def texts(name: str) -> list[str]:
            return [
                each for each in (*request.query_params.getlist(name), *form.getlist(name)) if isinstance(each, str)
            ]

        # Of the page's menus, only those count that differ from how their column reads by itself.
        menus = zip(texts("heading"), texts("field"), texts("unit"), texts("as_read"), strict=False)
        chosen = [
            f"{heading}={field}:{unit}"
            for heading, field, unit, as_read in menus
            if field and f"{field}:{unit}" != as_read
        ]
        return cls([name for name in texts("sheet") if name], [*filter(None, texts("column")), *chosen])


def _save(form: FormData, file: BinaryIO) -> None:
    """The page's second step carries the file in `content`, since nothing is stored between requests."""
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
