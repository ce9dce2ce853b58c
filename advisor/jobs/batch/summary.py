"""The plan of a file and the count of its verdicts, in words."""

from collections.abc import Iterator, Mapping

from advisor.common.errors import excerpt
from advisor.common.style import Style
from advisor.evaluation.knowledge import Knowledge
from advisor.intake.headers import base_unit, near_field
from advisor.intake.lists.cells import column_letter
from advisor.intake.lists.columns import ANSWER_ROLE, Column
from advisor.intake.lists.plan import ListTable, Plan
from advisor.model.batch import ADDED_COLUMNS, ROW_VERDICTS, BatchSummary, ColumnReading, SheetReading
from advisor.model.labels import label_of


def summary_of(
    plan: Plan, counted: Mapping[str, int], notes: list[str], knowledge: Knowledge, style: Style
) -> BatchSummary:
    verdicts = {name: counted.get(name, 0) for name in ROW_VERDICTS}
    counts = ", ".join(f"{count} {style.say(f'show.{name}')}" for name, count in verdicts.items() if count)
    rows = sum(table.row_count for table in plan.tables)
    return BatchSummary(
        rows=rows,
        verdicts=verdicts,
        columns=list(dict.fromkeys(each for table in plan.tables for each in _readings(table, style))),
        sheets=[
            SheetReading(name=name, read=use == "read", text=style.say(f"batch.sheet_{use}"))
            for name, use in plan.sheets.items()
            if name
        ],
        notes=[*dict.fromkeys(note for table in plan.tables for note in _notes(table, style)), *notes],
        decimal_mark=plan.decimal,
        text=style.say("batch.summary" if rows != 1 else "batch.summary_of_one", rows=rows, counts=counts or "–"),
        switched_off=knowledge.switched_off,
        knowledge_version=knowledge.version,
    )


def summary_rows(summary: BatchSummary, style: Style) -> list[list[str]]:
    """The summary as rows of two cells, for a sheet."""
    rows = [[style.say("pages.result"), summary.text], *(["", note] for note in summary.notes)]
    rows += [["", style.say("batch.decimal", mark=summary.decimal_mark)]] if summary.decimal_mark else []
    rows += [["", style.say("batch.switched_off", **dict(switch))] for switch in summary.switched_off]
    rows += [["knowledge_version", summary.knowledge_version]]
    if summary.sheets:
        rows += [[], [style.say("batch.sheets")], *([sheet.name, sheet.text] for sheet in summary.sheets)]
    rows += [[], [style.say("batch.columns")], *([summary.title_of(each), each.text] for each in summary.columns)]
    rows += [[], [style.say("batch.added_columns")], *map(list, zip(ADDED_COLUMNS, added_labels(style), strict=True))]
    verdicts = ", ".join(f"{name} = {word}" for name in ROW_VERDICTS if (word := style.say(f"show.{name}")) != name)
    return [*rows, [style.say("pages.verdict"), verdicts]]


def added_labels(style: Style) -> list[str]:
    return [style.say(f"batch.column_{name}") for name in ADDED_COLUMNS]


def _readings(table: ListTable, style: Style) -> Iterator[ColumnReading]:
    for at, column in enumerate(table.layout.columns):
        if column.role != ANSWER_ROLE and (column.heading or column.field or at in table.filled_columns):
            unit = column.unit or base_unit(column.field) or None
            text = _how_read(table, column, unit, style)
            yield ColumnReading(
                heading=column.heading,
                field=column.field,
                unit=unit,
                text=text,
                sheet=table.sheet,
                letter=column_letter(at),
            )


def _how_read(table: ListTable, column: Column, unit: str | None, style: Style) -> str:
    field = label_of(column.field or "", style.lang)
    if column.unit_column is not None:
        return style.say("batch.read_with_units", field=field, heading=table.layout.name_of(column.unit_column))
    if column.field:
        return style.say("batch.read_in" if unit else "batch.read_as", field=field, unit=style.unit_word(unit or ""))
    if column.role in ("quantity", "condition"):
        guess = near_field(column.heading)
        return style.say("batch.doubtful_near" if guess else "batch.doubtful", guess=label_of(guess or "", style.lang))
    gives_units = column.role == "unit" and any(each.unit_column is not None for each in table.layout.columns)
    return style.say(
        "batch.gives_units" if gives_units else "batch.ignored" if column.role == "ignored" else "batch.carried"
    )


def _notes(table: ListTable, style: Style) -> Iterator[str]:
    where = f"{table.sheet}: " if table.sheet else ""
    if table.main_heading_row is None:
        yield where + style.say("batch.no_headings", row=table.first_row)
    elif table.heading_rows != (1,):
        yield where + style.say("batch.headings_in", rows=", ".join(map(str, table.heading_rows)))
    for each in table.layout.unread:
        yield where + style.say("batch.unread_note", value=excerpt(each.text, 120))
    for field, value in table.layout.from_title:
        yield where + style.say("batch.from_title", field=label_of(field, style.lang), value=value)
