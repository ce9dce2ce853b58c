"""Uploaded lists take turns on one thread of their own. Those that wait hold a place, and no thread."""

import asyncio
import threading
import time
from collections.abc import Callable
from concurrent.futures import Future, ThreadPoolExecutor
from typing import Any, TypeVar

from fastapi import HTTPException, Request
from starlette.requests import ClientDisconnect
from starlette.types import Receive

Result = TypeVar("Result")
PLACES = 16
RETRY_AFTER_SECONDS = 10
STUCK_AFTER_SECONDS = 300  # longer than reading the largest list takes


class Busy(HTTPException):
    def __init__(self) -> None:
        super().__init__(503, headers={"Retry-After": str(RETRY_AFTER_SECONDS)})


class UploadQueue:
    def __init__(self) -> None:
        self.thread = ThreadPoolExecutor(1, "uploads")
        self.places = threading.BoundedSemaphore(PLACES)
        self.last_progress: float | None = None  # None while nothing is being worked

    def is_stuck(self) -> bool:
        return (last := self.last_progress) is not None and time.monotonic() - last > STUCK_AFTER_SECONDS


class Place:
    """One upload's place in the queue. `tidy_up` runs once it is given up and its work has stopped."""

    def __init__(self, queue: UploadQueue) -> None:
        if not queue.places.acquire(blocking=False):
            raise Busy
        self._queue, self._is_given_up = queue, False
        self._job: Future[Any] | None = None

    def submit(self, work: Callable[[], Result]) -> asyncio.Future[Result]:
        def in_turn() -> Result:
            self.note_progress()
            try:
                return work()
            finally:
                self._queue.last_progress = None

        self._job = job = self._queue.thread.submit(in_turn)
        result = asyncio.wrap_future(job)
        result.add_done_callback(lambda done: done.cancelled() or done.exception())  # or asyncio logs an unread error
        return result

    async def result_of(self, work: Callable[[], Result], request: Request) -> Result:
        result, hang_up = self.submit(work), asyncio.ensure_future(until_hung_up(request.receive))
        try:
            await asyncio.wait((result, hang_up), return_when=asyncio.FIRST_COMPLETED)
        finally:
            hang_up.cancel()
        if not result.done():
            raise ClientDisconnect
        return result.result()

    def note_progress(self) -> None:
        self._queue.last_progress = time.monotonic()

    def check(self) -> None:
        if self._is_given_up:
            raise ClientDisconnect

    def give_up(self, tidy_up: Callable[[], None]) -> None:
        self._is_given_up = True
        self._queue.places.release()
        if self._job is None or self._job.cancel():
            tidy_up()
        else:
            self._job.add_done_callback(lambda _: tidy_up())


async def until_hung_up(receive: Receive) -> None:
    while (await receive())["type"] != "http.disconnect":
        pass
