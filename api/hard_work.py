"""Requests that turn out to be hard take turns, so that quick ones keep their threads and half the processor."""

import asyncio
import threading
from concurrent.futures import Future

from starlette.requests import ClientDisconnect
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from advisor.evaluation import effort

from .upload_queue import Busy, until_hung_up

HARD_FROM_RUNS = 6000
PLACES = 20  # half of the thread pool
_SECONDS_BETWEEN_LOOKS = 0.1


class HardWork:
    def __init__(self, app: ASGIApp) -> None:
        self.app = app
        self.places, self.turn = threading.BoundedSemaphore(PLACES), threading.Lock()

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] != "http":
            return await self.app(scope, receive, send)
        work = _Work(self, receive)

        async def sent(message: Message) -> None:
            work.end()  # a slow reader must not keep the turn
            await send(message)

        try:
            with effort.watched_by(work.count_a_run):
                await self.app(scope, receive, sent)
        finally:
            work.end()


class _Work:
    """One request's runs of the graph. They are counted in its worker thread."""

    def __init__(self, lane: HardWork, receive: Receive) -> None:
        self._lane, self._receive, self._loop = lane, receive, asyncio.get_running_loop()
        self._runs, self._has_turn = 0, False
        self._hang_up: Future[None] | None = None

    def count_a_run(self) -> None:
        self._runs += 1
        if self._runs == HARD_FROM_RUNS:
            self._wait_for_turn()
        elif self._hang_up and self._hang_up.done():
            raise ClientDisconnect

    def _wait_for_turn(self) -> None:
        if not self._lane.places.acquire(blocking=False):
            raise Busy
        self._hang_up = hang_up = asyncio.run_coroutine_threadsafe(until_hung_up(self._receive), self._loop)
        while not self._lane.turn.acquire(timeout=_SECONDS_BETWEEN_LOOKS):
            if hang_up.done():
                raise ClientDisconnect
        self._has_turn = True

    def end(self) -> None:
        if self._has_turn:
            self._lane.turn.release()
        if self._hang_up:
            self._hang_up.cancel()
            self._lane.places.release()
        self._hang_up, self._has_turn = None, False
