"""Where the rows are worked: here, on this machine's cores, or on a Dask cluster."""

import multiprocessing
import os
import signal
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import Executor, Future, ProcessPoolExecutor
from contextlib import contextmanager
from typing import TypeVar

from advisor.common.errors import InputError, excerpt
from advisor.common.memory import collect_seldom

Task = TypeVar("Task")
Outcome = TypeVar("Outcome")
_CONNECT_SECONDS = 10


def core_count() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def _start_worker() -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl+C is for the parent, which then cancels the rest
    collect_seldom()


@contextmanager
def process_pool(workers: int, start_method: str | None = None) -> Iterator[tuple[Executor, int]]:
    pool = ProcessPoolExecutor(workers, multiprocessing.get_context(start_method), _start_worker)
    try:
        yield pool, workers
    finally:
        pool.shutdown(cancel_futures=True)


@contextmanager
def dask_cluster(address: str) -> Iterator[tuple[Executor, int]]:
    try:
        from distributed import Client
    except ImportError:
        raise InputError.of("scheduler", "batch.needs_cluster_extra") from None
    try:
        client = Client(address, timeout=_CONNECT_SECONDS, set_as_default=False)  # type: ignore[no-untyped-call]
    except (OSError, ValueError):
        raise InputError.of("scheduler", "batch.no_scheduler", address=excerpt(address)) from None
    with client:
        yield client.get_executor(pure=False), max(sum(client.nthreads().values()), 1)  # type: ignore[no-untyped-call]


def in_order(
    executor: Executor, work: Callable[[Task], Outcome], tasks: Iterable[Task], ahead: int
) -> Iterator[tuple[Task, Outcome]]:
    """Like `Executor.map`, but never more than `ahead` tasks are read and waiting, so memory stays flat."""
    waiting: deque[tuple[Task, Future[Outcome]]] = deque()
    for task in tasks:
        waiting.append((task, executor.submit(work, task)))
        if len(waiting) > ahead:
            done, future = waiting.popleft()
            yield done, future.result()
    for done, future in waiting:
        yield done, future.result()
