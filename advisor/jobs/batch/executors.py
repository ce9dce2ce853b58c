"""Runs a list's tasks on this machine's cores or on a Dask cluster. Every wait can be interrupted."""

import multiprocessing
import os
import signal
import threading
import time
from collections import deque
from collections.abc import Callable, Generator, Iterable
from concurrent.futures import CancelledError
from contextlib import suppress
from multiprocessing.connection import Connection, wait
from typing import Any, TypeVar

from advisor.common.errors import InputError, excerpt
from advisor.common.memory import collect_seldom

Task = TypeVar("Task")
Outcome = TypeVar("Outcome")
Check = Callable[[], None]  # called while waiting; it raises to stop the run
_TASKS_AHEAD_PER_WORKER = 3  # so that memory stays flat
_SECONDS_BETWEEN_CHECKS = 0.2
_DASK_PATIENCE_SECONDS = 5


def core_count() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def on_cores(
    work: Callable[[Task], Outcome], tasks: Iterable[Task], check: Check, workers: int, start_method: str | None
) -> Generator[tuple[Task, Outcome], None, None]:
    """In order. Each worker has a pipe of its own: with ProcessPoolExecutor's shared one, a kill can hang the rest."""
    context: Any = multiprocessing.get_context(start_method)
    processes, pipes = [], []
    try:
        for _ in range(workers):
            ours, theirs = context.Pipe()
            pipes.append(ours)
            process = context.Process(target=_serve, args=(theirs, work), daemon=True)
            process.start()
            processes.append(process)
            theirs.close()
        yield from _results_in_order(pipes, tasks, check)
    finally:
        for process in processes:
            process.kill()
        for process in processes:
            process.join()
        for pipe in pipes:
            pipe.close()


def _results_in_order(pipes: list[Any], tasks: Iterable[Task], check: Check) -> Generator[tuple[Task, Any], None, None]:
    """Hands tasks to idle workers, and yields each with its result in the order given."""
    idle, to_do = list(pipes), iter(tasks)
    busy: dict[Any, list[Any]] = {}
    started: deque[tuple[Task, list[Any]]] = deque()  # each with a box for its outcome
    while True:
        while idle and len(started) < _TASKS_AHEAD_PER_WORKER * len(pipes) and (task := next(to_do, None)):
            busy[pipe := idle.pop()] = box = list[Any]()
            started.append((task, box))
            _over_a_pipe(pipe.send, task)
        if not started:
            return
        if started[0][1]:
            done, (outcome,) = started.popleft()
            if isinstance(outcome, Exception):
                raise outcome
            yield done, outcome
        check()
        ready: Any = wait(pipes, 0 if not started or started[0][1] else _SECONDS_BETWEEN_CHECKS)
        for pipe in ready:
            outcome = _over_a_pipe(pipe.recv)
            busy.pop(pipe).append(outcome)
            idle.append(pipe)


def _over_a_pipe(action: Callable[..., Any], *arguments: Any) -> Any:
    try:
        return action(*arguments)
    except (EOFError, OSError):
        raise InputError.of("workers", "batch.worker_lost") from None


def _serve(pipe: Connection, work: Callable[[Any], Any]) -> None:
    signal.signal(signal.SIGTERM, signal.SIG_DFL)  # a forked worker has its parent's handlers
    for name in ("SIGINT", "SIGHUP", "SIGQUIT"):  # a terminal sends these to all; the parent then ends the workers
        if hasattr(signal, name):
            signal.signal(getattr(signal, name), signal.SIG_IGN)
    threading.Thread(target=_end_with_the_parent, daemon=True).start()
    collect_seldom()
    with suppress(EOFError, OSError):
        while True:
            task = pipe.recv()
            try:
                outcome = work(task)
            except Exception as error:
                outcome = error
            pipe.send(outcome)


def _end_with_the_parent() -> None:
    if parent := multiprocessing.parent_process():
        parent.join()
        os._exit(1)


def on_dask(
    work: Callable[[Task], Outcome], tasks: Iterable[Task], check: Check, address: str
) -> Generator[tuple[Task, Outcome], None, None]:
    try:
        from distributed import Client, KilledWorker
    except ImportError:
        raise InputError.of("scheduler", "batch.needs_cluster_extra") from None
    connect: Any = Client
    try:
        client = connect(address, timeout=_DASK_PATIENCE_SECONDS, set_as_default=False)
    except (OSError, ValueError):
        raise InputError.of("scheduler", "batch.no_scheduler", address=excerpt(address)) from None
    waiting: deque[tuple[Task, Any]] = deque()
    try:
        ahead = _TASKS_AHEAD_PER_WORKER * max(sum(client.nthreads().values()), 1)
        for task in tasks:
            waiting.append((task, client.submit(work, task, pure=False)))
            if len(waiting) > ahead:
                done, future = waiting.popleft()
                yield done, _outcome_of(future, client, check)
        for done, future in waiting:
            yield done, _outcome_of(future, client, check)
    except KilledWorker:
        raise InputError.of("workers", "batch.worker_lost") from None
    except (OSError, CancelledError):
        raise InputError.of("scheduler", "batch.scheduler_lost", address=excerpt(address)) from None
    finally:
        with suppress(OSError):
            client.close(timeout=_DASK_PATIENCE_SECONDS)


def _outcome_of(future: Any, client: Any, check: Check) -> Any:
    """Waits for a Dask result. It gives up if the cluster has no workers, for whom Dask would wait for ever."""
    last_seen = time.monotonic()
    while True:
        with suppress(TimeoutError):
            return future.result(timeout=_SECONDS_BETWEEN_CHECKS)
        check()
        if client.status != "running":
            raise ConnectionError
        if client.nthreads(callback_timeout=_DASK_PATIENCE_SECONDS):
            last_seen = time.monotonic()
        elif time.monotonic() - last_seen > _DASK_PATIENCE_SECONDS:
            raise InputError.of("scheduler", "batch.no_workers", seconds=_DASK_PATIENCE_SECONDS)
