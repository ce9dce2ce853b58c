"""An uploaded parts list, kept in a temporary folder for the length of its request."""

import shutil
import tempfile
import threading
from collections.abc import Iterator
from pathlib import Path

from fastapi import Request
from starlette.concurrency import run_in_threadpool
from starlette.datastructures import UploadFile

from advisor.common.errors import InputError
from advisor.common.style import Style
from advisor.jobs.batch.executors import core_count
from advisor.jobs.batch.output import RowWriter
from advisor.jobs.batch.run import BatchRun

from .requests import knowledge_of

MEDIA_TYPES = {"csv": "text/csv", "xlsx": "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"}


class Upload:
    # Lists are worked one after the other, so that many uploads cannot multiply the worker processes.
    _turn = threading.Lock()

    def __init__(self, folder: tempfile.TemporaryDirectory[str], run: BatchRun) -> None:
        self._folder, self.run = folder, run
        self.kind = "csv" if run.list.layout.delimiter else "xlsx"

    @classmethod
    async def receive(cls, request: Request, style: Style) -> "Upload":
        """From a form's `file`, or else the body itself."""
        folder = tempfile.TemporaryDirectory(prefix="bearing-advisor-")
        source = Path(folder.name) / "list"
        try:
            with source.open("wb") as file:
                if request.headers.get("content-type", "").startswith("multipart/form-data"):
                    async with request.form(max_files=1, max_fields=10) as form:
                        if not isinstance(upload := form.get("file"), UploadFile):
                            raise InputError.of("file", "pages.no_file")
                        await run_in_threadpool(shutil.copyfileobj, upload.file, file)
                else:
                    async for chunk in request.stream():
                        file.write(chunk)
            # Spawned, not forked: this process has threads and open sockets.
            run = await run_in_threadpool(
                BatchRun, source, knowledge_of(request), style, workers=core_count(), start_method="spawn"
            )
        except BaseException:
            folder.cleanup()
            raise
        return cls(folder, run)

    def output(self, kind: str) -> Path:
        return Path(self._folder.name) / f"result.{kind}"

    def work(self, write: RowWriter) -> Iterator[int]:
        with self._turn:
            yield from self.run.write_to(write)

    def close(self) -> None:
        self._folder.cleanup()
