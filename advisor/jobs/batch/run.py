"""Runs a parts list: a row with a part is checked, one without is advised, one with only a part is looked up."""

import os
import tempfile
from collections import Counter
from collections.abc import Callable, Iterator
from contextlib import AbstractContextManager, contextmanager
from functools import partial
from itertools import islice
from pathlib import Path
from typing import Any

from advisor.common.errors import InputError, excerpt
from advisor.common.language import Lang
from advisor.common.style import Style, Units
from advisor.intake.headers import COLUMN_KINDS, Column, near_field
from advisor.intake.parts_list import Layout, open_parts_list
from advisor.intake.sheet_files import Cells
from advisor.jobs.batch.executors import core_count, dask_cluster, in_order, process_pool
from advisor.jobs.batch.output import RowWriter, csv_writer, xlsx_writer
from advisor.jobs.batch.rows import Answer, answer_row
from advisor.jobs.options import style_of
from advisor.model.batch import BatchSummary, ColumnReading
from advisor.model.fields import Number
from advisor.reasoning.knowledge import Knowledge, Packs, knowledge_with, load_knowledge
from advisor.reasoning.rule_files import Document

ROWS_PER_TASK = 100
OUTPUT_FORMATS = ("csv", "xlsx")
_VERDICTS = ("suitable", "conditional", "unsuitable", "not_checked", "error")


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
) -> BatchSummary:
    """Answer every row of a CSV or XLSX file into `out`, which appears only once it is whole."""
    source, out = Path(source), Path(out)
    if out.exists() and source.exists() and out.samefile(source):
        raise InputError.of("out", "batch.overwrites_input")
    if (kind := out.suffix.lower().lstrip(".")) not in OUTPUT_FORMATS:
        raise InputError.of("out", "batch.output_format")
    run = BatchRun(source, load_knowledge(rules), style_of(lang, units), workers=workers, scheduler=scheduler)
    try:
        with tempfile.TemporaryDirectory(dir=out.parent, prefix=".bearing-advisor-") as folder:
            draft = Path(folder) / out.name
            with run.file_writer(draft, kind) as write:
                for done in run.write_to(write):
                    progress(done, run.total)
            os.replace(draft, out)
    except OSError as error:
        raise InputError.of("out", "input.unwritable", path=excerpt(out, 200), detail=error.strerror) from None
    return run.summary()


class BatchRun:
    def __init__(
        self,
        source: Path,
        knowledge: Knowledge,
        style: Style,
        *,
        workers: int | None = None,
        scheduler: str | None = None,
        start_method: str | None = None,
    ) -> None:
        self.list, self.knowledge, self.style = open_parts_list(source), knowledge, style
        self.total = self.list.row_count
        self.headings = _with_added_columns([column.heading for column in self.list.layout.columns])
        self._workers, self._scheduler, self._start_method = workers or core_count(), scheduler, start_method
        self._verdicts: Counter[str] = Counter()

    def write_to(self, write: RowWriter) -> Iterator[int]:
        """Writes the headings and every row in order, yielding the number of rows done as it goes."""
        write(self.headings)
        width = len(self.list.layout.columns)
        for rows, answers in self._answered():
            for cells, answer in zip(rows, answers, strict=True):
                surplus = [cell for cell in cells[width:] if cell not in (None, "")]
                write([*cells[:width], *[None] * (width - len(cells)), *answer, *surplus])
                self._verdicts[answer.verdict] += 1
            yield self._verdicts.total()

    def _answered(self) -> Iterator[tuple[list[Cells], list[Answer]]]:
        rows = self.list.rows()
        tasks = iter(lambda: list(islice(rows, ROWS_PER_TASK)), [])
        work = partial(_answer_rows, self.knowledge.packs, self.knowledge.version, self.list.layout, self.style)
        if not self._scheduler and (self.total <= 2 * ROWS_PER_TASK or (self._workers == 1 and not self._start_method)):
            yield from ((task, work(task)) for task in tasks)
            return
        with (
            dask_cluster(self._scheduler) if self._scheduler else process_pool(self._workers, self._start_method) as (
                executor,
                size,
            )
        ):
            yield from in_order(executor, work, tasks, ahead=3 * size)

    def file_writer(self, path: Path, kind: str) -> AbstractContextManager[RowWriter]:
        if kind == "xlsx":
            summary = self.summary()
            notes = [(column.heading, column.text) for column in summary.columns] + [
                ("knowledge_version", summary.knowledge_version)
            ]
            notes += [("", self.style.say("batch.switched_off", **dict(switch))) for switch in summary.switched_off]
            return xlsx_writer(path, self.headings, self.style.say("batch.columns"), notes)
        return self._csv_file(path)

    @contextmanager
    def _csv_file(self, path: Path) -> Iterator[RowWriter]:
        """In the input's own manner, so that the spreadsheet program that saved it opens this too."""
        layout = self.list.layout
        plain = self.list.grid.encoding == "utf-8" and layout.delimiter == ","
        decimal = layout.decimal or ("," if layout.delimiter == ";" else ".")
        with path.open("w", encoding="utf-8" if plain else "utf-8-sig", newline="") as file:
            yield csv_writer(file, layout.delimiter or ",", decimal if layout.delimiter not in (",", None) else ".")

    def summary(self) -> BatchSummary:
        verdicts = {name: self._verdicts[name] for name in _VERDICTS}
        counts = ", ".join(f"{count} {self.style.say(f'show.{name}')}" for name, count in verdicts.items() if count)
        return BatchSummary(
            rows=self.total,
            verdicts=verdicts,
            columns=[_reading(column, self.style) for column in self.list.layout.columns if column.heading],
            decimal_mark=self.list.layout.decimal,
            text=self.style.say("batch.summary", rows=self.total, counts=counts or "–"),
            switched_off=self.knowledge.switched_off,
            knowledge_version=self.knowledge.version,
        )


def _answer_rows(
    packs: tuple[Document, ...], version: str, layout: Layout, style: Style, rows: list[Cells]
) -> list[Answer]:
    knowledge = knowledge_with(packs)
    if knowledge.version != version:
        raise InputError.of("scheduler", "batch.other_knowledge")
    return [answer_row(knowledge, layout, cells, style) for cells in rows]


def _with_added_columns(headings: list[str]) -> list[Any]:
    for name in Answer._fields:
        options = (name, *(f"{name}_{number}" for number in range(2, len(headings) + 3)))
        headings.append(next(option for option in options if option not in headings))
    return headings


def _reading(column: Column, style: Style) -> ColumnReading:
    kind = COLUMN_KINDS.get(column.field or "")
    unit = column.unit or (kind.unit or None if isinstance(kind, Number) else None)
    guess = None if column.field else near_field(column.heading)
    key = "read_in" if unit else "read_as" if column.field else "carried_near" if guess else "carried"
    text = style.say(f"batch.{key}", field=column.field, unit=unit, guess=guess)
    return ColumnReading(heading=column.heading, field=column.field, unit=unit, text=text)
