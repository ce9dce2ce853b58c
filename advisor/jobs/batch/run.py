"""Runs a parts list: a row with a part is checked, one without is advised, one with only a part is looked up."""

import os
import shutil
import tempfile
from collections import Counter
from collections.abc import Callable, Generator, Iterator, Mapping, Sequence
from contextlib import AbstractContextManager, closing
from functools import partial
from itertools import islice
from pathlib import Path
from typing import IO

from advisor.common.errors import InputError, excerpt
from advisor.common.language import Lang
from advisor.common.style import Style, Units
from advisor.evaluation.knowledge import Knowledge, Packs, knowledge_with, load_knowledge
from advisor.intake.lists.layout import Layout
from advisor.intake.lists.plan import ListRow, plan_of
from advisor.jobs.batch.executors import Check, core_count, on_cores, on_dask
from advisor.jobs.batch.result_files import Take, csv_file, left_out_of_workbook, workbook_writer
from advisor.jobs.batch.rows import answer_rows
from advisor.jobs.batch.spectra import Spectrum, spectra_of
from advisor.jobs.batch.subject import names_a_part
from advisor.jobs.batch.summary import summary_of, summary_rows
from advisor.jobs.batch.workbook import has_macros
from advisor.jobs.options import style_of
from advisor.model.batch import Answer, BatchSummary
from advisor.rulebook.files import Document

ROWS_PER_TASK = 100
OUTPUT_FORMATS = ("csv", "xlsx", "xlsm")
_NO_DATA = {"repeat": "batch.repeated_heading", "note": "batch.a_note", "outside": "batch.outside"}
Task = list[tuple[ListRow, Layout | None, Spectrum]]


def batch(
    source: str | Path,
    out: str | Path,
    *,
    lang: Lang = "en",
    units: Units = "metric",
    rules: Packs = None,
    workers: int | None = None,
    scheduler: str | None = None,
    progress: Callable[[int, int], None] = lambda done, total: None,
    sheet: str | Sequence[str] | None = None,
    columns: str | Sequence[str] | Mapping[str, str] | None = None,
) -> BatchSummary:
    """Answer every row of a spreadsheet or CSV file into `out`, which appears only once it is whole.

    `sheet` names the sheets to read. `columns` corrects how columns are read: `{"F1": "radial_load_n:kN"}`.
    """
    source, out = Path(source), Path(out)
    if out.exists() and source.exists() and out.samefile(source):
        raise InputError.of("out", "batch.overwrites_input")
    if (kind := out.suffix.lower().lstrip(".")) not in OUTPUT_FORMATS:
        raise InputError.of("out", "batch.output_format")
    if isinstance(columns, Mapping):
        columns = [f"{heading}={field}" for heading, field in columns.items()]
    run = BatchRun(
        source,
        load_knowledge(rules),
        style_of(lang, units),
        sheets=_listed(sheet),
        columns=_listed(columns),
        workers=workers,
        scheduler=scheduler,
    )
    try:
        # The draft has no name, so that not even a killed run leaves it behind.
        with tempfile.TemporaryFile(dir=out.parent) as draft:
            with run.file_writer(draft, kind) as take, closing(run.write_to(take)) as rows_done:
                for done in rows_done:
                    progress(done, run.total)
            _put_in_place(draft, out)
    except OSError as error:
        raise InputError.of("out", "input.unwritable", path=excerpt(out, 200), detail=error.strerror) from None
    return run.summary()


def _put_in_place(draft: IO[bytes], out: Path) -> None:
    with tempfile.TemporaryDirectory(dir=out.parent, prefix=".bearing-advisor-") as folder:
        with (whole := Path(folder) / out.name).open("wb") as file:
            draft.seek(0)
            shutil.copyfileobj(draft, file)
        os.replace(whole, out)


def _listed(given: str | Sequence[str] | None) -> Sequence[str]:
    return [given] if isinstance(given, str) else given or ()


class BatchRun:
    """Creating one plans how the file is read. A plan with faults can still be shown, but not run."""

    def __init__(
        self,
        source: Path,
        knowledge: Knowledge,
        style: Style,
        *,
        sheets: Sequence[str] = (),
        columns: Sequence[str] = (),
        workers: int | None = None,
        scheduler: str | None = None,
        start_method: str | None = None,
    ) -> None:
        self.source, self.knowledge, self.style = source, knowledge, style
        self.plan = plan_of(source, names_a_part, sheets, columns, american=style.is_american)
        self.total = sum(table.row_count for table in self.plan.tables)
        self._workers, self._scheduler, self._start_method = workers or core_count(), scheduler, start_method
        self._verdicts: Counter[str] = Counter()
        self._notes: list[str] = []

    def file_writer(self, file: IO[bytes], kind: str) -> AbstractContextManager[Take]:
        if kind == "csv":
            return csv_file(self.plan, file)
        self._notes = left_out_of_workbook(self.source, self.plan, kind, self.style)
        if kind == "xlsm" and (self.plan.book.format != "xlsx" or self._notes or not has_macros(self.source)):
            raise InputError.of("out", "batch.output_format")
        return workbook_writer(
            self.source,
            self.plan,
            file,
            lambda: summary_rows(self.summary(), self.style),
            macros=kind == "xlsm",
            style=self.style,
        )

    def write_to(self, take: Take, check: Check = lambda: None) -> Generator[int, None, None]:
        """Hands over every row but the headings, in order, yielding the number of rows done as it goes."""
        if self.plan.faults:
            raise InputError(self.plan.faults)
        with closing(self._answered(check)) as answered:
            for task, answers in answered:
                for (entry, *_), answer in zip(task, answers, strict=True):
                    take(entry, answer)
                    self._verdicts[answer.verdict] += entry.kind != "outside"
                yield self._verdicts.total()

    def _answered(self, check: Check) -> Generator[tuple[Task, list[Answer]], None, None]:
        tables, spectra = self.plan.tables, spectra_of(self.plan)
        rows: Iterator[tuple[ListRow, Layout | None, Spectrum]] = (
            (entry, None, ())
            if entry.table is None
            else (entry, tables[entry.table].layout, spectra.get((entry.table, entry.row.number), ()))
            for entry in self.plan.entries()
            if entry.kind != "heading"
        )
        tasks = iter(lambda: list(islice(rows, ROWS_PER_TASK)), [])
        work = partial(_answer_task, self.knowledge.packs, self.knowledge.version, self.style)
        if self._scheduler:
            return on_dask(work, tasks, check, self._scheduler)
        if self.total <= 2 * ROWS_PER_TASK or (self._workers == 1 and not self._start_method):
            return ((task, work(task, check)) for task in tasks)
        return on_cores(work, tasks, check, self._workers, self._start_method)

    def summary(self) -> BatchSummary:
        return summary_of(self.plan, self._verdicts, self._notes, self.knowledge, self.style)


def _answer_task(
    packs: tuple[Document, ...], version: str, style: Style, task: Task, check: Check = lambda: None
) -> list[Answer]:
    knowledge = knowledge_with(packs)
    if knowledge.version != version:
        raise InputError.of("scheduler", "batch.other_knowledge")
    answers = []
    of_spectrum: dict[tuple[int | None, int], Answer] = {}
    for entry, layout, spectrum in task:
        check()
        if not layout or entry.kind != "data":
            answers.append(Answer("skipped", reasons=style.say(_NO_DATA[entry.kind])))
        elif not spectrum:
            answers.append(answer_rows(knowledge, layout, [entry.row], style))
        else:
            if (key := (entry.table, spectrum[0].number)) not in of_spectrum:
                of_spectrum[key] = answer_rows(knowledge, layout, spectrum, style)
            answers.append(of_spectrum[key])
    return answers
