"""Form controls, filled with what was typed."""

from collections.abc import Iterable
from typing import NamedTuple

from advisor.common.errors import Problem
from advisor.common.language import message_file
from advisor.common.quantities import with_unit
from advisor.explanation.wording import fact_text
from advisor.intake.consistency import LAYOUT_FIELDS, MAY_BE_DEMANDED
from advisor.intake.notation import KINDS
from advisor.jobs.selection.questions import usual_default
from advisor.model.application import FIELD_GROUPS
from advisor.model.fields import Flag, Number, OneOf, option_label
from advisor.model.grades import Graded

from .case_table import CaseTable, case_table
from .page import Page

_MEDIA_FIELDS = {"medium": None, "oil": "lubricant"}


class Control(NamedTuple):
    name: str
    kind: str
    value: str
    unit: str
    options: list[tuple[str, str]]
    chosen: list[str]
    default: str
    required: bool
    optional: bool
    fault: str
    table: CaseTable | None = None
    hint: str = ""
    layouts: tuple[str, ...] = ()  # if it belongs to some only

    @property
    def in_use(self) -> bool:
        return bool(self.value or self.fault)


def shown_value(page: Page, name: str) -> str:
    return _in_the_forms_units(page, name, page.query.get(name, ""))


def _in_the_forms_units(page: Page, name: str, text: str) -> str:
    """The text for a form's field. A number in another unit than the form's has its unit written beside it."""
    kind = KINDS.get(name)
    if isinstance(kind, Number) and text and (unit := page.style.converted(0, kind.unit).unit) != kind.unit:
        return str(with_unit(text, kind.unit)).removesuffix(f" {unit}")
    return text


def control(page: Page, name: str, *, required: bool = False) -> Control:
    kind, text, style = KINDS[name], page.query.get(name, ""), page.style
    options = _options(page, name)
    chosen: list[str] = []
    if text and isinstance(kind, OneOf | Flag):
        try:
            value = kind.read(text)
            chosen = value if isinstance(value, list) else [str(value)] if value else []
            if isinstance(value, Graded):  # the option alone would lose the grade
                options, chosen = [*options, (text, text)], [text]
        except Problem:  # kept, so that the user sees what was wrong
            options, chosen = [*options, (text, text)], [text]
    default = usual_default(page.knowledge, name)
    return Control(
        name=name,
        kind=kind.kind,
        value=shown_value(page, name),
        unit=style.unit(kind.unit) if isinstance(kind, Number) else "",
        options=options,
        chosen=chosen,
        default="" if default is None else fact_text(default, page.knowledge.specs[name], style),
        required=required,
        optional=name not in MAY_BE_DEMANDED,
        fault=page.faults.get(name, ""),
        table=_table(page, text) if name == "load_cases" else None,
        hint=style.say(f"pages.hint_{name}") if f"hint_{name}" in message_file("pages") else "",
        layouts=LAYOUT_FIELDS.get(name, ()),
    )


def _table(page: Page, text: str) -> CaseTable | None:
    if (table := case_table(text)) is None:
        return None
    rows = [{name: _in_the_forms_units(page, name, cell) for name, cell in row.items()} for row in table.rows]
    units = {name: page.style.unit(kind.unit) for name in table.columns if isinstance(kind := KINDS[name], Number)}
    return table._replace(rows=rows, columns={name: units.get(name, "") for name in table.columns})


def controls(page: Page, names: Iterable[str]) -> list[Control]:
    return [control(page, name) for name in names]


def grouped_controls(page: Page) -> list[tuple[str, list[Control]]]:
    return [(group, controls(page, names)) for group, names in FIELD_GROUPS.items()]


def _options(page: Page, name: str) -> list[tuple[str, str]]:
    kind, lang, media = KINDS[name], page.style.lang, page.knowledge.catalogue.media
    if isinstance(kind, OneOf):
        return [(option, option_label(kind.vocabulary, option).in_(lang)) for option in kind.options]
    if name in _MEDIA_FIELDS:
        trait = _MEDIA_FIELDS[name]
        return [
            (each.id, each.name.text.in_(lang))
            for each in media.by_id.values()
            if trait is None or trait in media.traits(each)
        ]
    return []
