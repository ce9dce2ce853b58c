"""`batch`."""

import shutil
import signal
import sys
import tempfile
import time
from argparse import Namespace
from collections.abc import Callable
from pathlib import Path

from advisor.cli.arguments import style_from
from advisor.cli.common import job_options
from advisor.common.style import Style
from advisor.jobs.batch.result_files import csv_rows
from advisor.jobs.batch.run import BatchRun, batch
from advisor.model.batch import BatchSummary
from advisor.present.terminal_lookup import batch_text
from advisor.reasoning.knowledge import load_knowledge

_SECONDS_BETWEEN_REPORTS = 2


def run(args: Namespace) -> int:
    style = style_from(args)
    before = signal.signal(signal.SIGTERM, signal.default_int_handler)  # so that the draft is removed
    try:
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
    finally:
        signal.signal(signal.SIGTERM, before)
    report = summary.model_dump_json(indent=2) if args.json else batch_text(summary, style)
    print(report, file=sys.stderr if args.out == "-" else sys.stdout)
    return 1 if summary.verdicts["error"] else 0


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
        for done in work.write_to(csv_rows(work.plan, draft, line_end="\n")):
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
