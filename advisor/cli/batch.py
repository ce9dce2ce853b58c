"""`batch`."""

import logging
import shutil
import sys
import tempfile
import time
from argparse import Namespace
from collections.abc import Callable, Iterator
from contextlib import closing, contextmanager, suppress
from pathlib import Path

from advisor.cli.arguments import style_from
from advisor.cli.common import job_options
from advisor.cli.interrupts import stopped_by
from advisor.common.style import Style
from advisor.evaluation.knowledge import load_knowledge
from advisor.jobs.batch.result_files import csv_rows
from advisor.jobs.batch.run import BatchRun, batch
from advisor.model.batch import BatchSummary
from advisor.present.terminal_lookup import batch_text

_SECONDS_BETWEEN_REPORTS = 2


def run(args: Namespace) -> int:
    style = style_from(args)
    if args.scheduler:
        logging.disable()  # Dask, Tornado and asyncio log a lost connection with tracebacks, which bury our message
    with _stopped_by_signals(style):
        if args.out == "-":
            summary = _to_stdout(args, style)
        else:
            summary = batch(
                args.source,
                args.out,
                workers=args.workers,
                scheduler=args.scheduler,
                sheet=args.sheet,
                columns=args.column,
                progress=_progress(style),
                **job_options(args),
            )
    report = summary.model_dump_json(indent=2) if args.json else batch_text(summary, style)
    print(report, file=sys.stderr if args.out == "-" else sys.stdout)
    return 1 if summary.verdicts["error"] else 0


@contextmanager
def _stopped_by_signals(style: Style) -> Iterator[None]:
    try:
        with stopped_by("SIGINT", "SIGTERM", "SIGHUP", "SIGQUIT"):
            yield
    except KeyboardInterrupt:
        with suppress(OSError):  # the terminal may be gone
            print(style.say("batch.stopped"), file=sys.stderr)
        raise


def _to_stdout(args: Namespace, style: Style) -> BatchSummary:
    work = BatchRun(
        Path(args.source),
        load_knowledge(args.rules),
        style,
        sheets=args.sheet,
        columns=args.column,
        workers=args.workers,
        scheduler=args.scheduler,
    )
    report = _progress(style)
    with tempfile.TemporaryFile("w+", encoding="utf-8", newline="") as draft:
        with closing(work.write_to(csv_rows(work.plan, draft, line_end="\n"))) as rows_done:
            for done in rows_done:
                report(done, work.total)
        draft.seek(0)
        shutil.copyfileobj(draft, sys.stdout)
    return work.summary()


def _progress(style: Style) -> Callable[[int, int], None]:
    last = time.monotonic()

    def report(done: int, total: int) -> None:
        nonlocal last
        if time.monotonic() - last >= _SECONDS_BETWEEN_REPORTS:
            last = time.monotonic()
            print(
                style.say("batch.progress", done=done, total=total),
                end="\r" if sys.stderr.isatty() else "\n",
                file=sys.stderr,
            )

    return report
