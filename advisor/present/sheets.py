"""Self-contained sheets for the record: the calculation sheet and the service report."""

from collections.abc import Iterable, Mapping
from datetime import date
from typing import Any, NamedTuple

from advisor.common.errors import InputError
from advisor.common.language import Lang
from advisor.common.style import Style
from advisor.evaluation.input_facts import application_facts
from advisor.evaluation.knowledge import Knowledge
from advisor.explanation.wording import fact_text
from advisor.intake.application import read_fields
from advisor.intake.notation import as_meant
from advisor.intake.values import read_values
from advisor.jobs.diagnosis.failure_case import read_failure
from advisor.jobs.selection.check import check
from advisor.model.diagnosis import Diagnosis
from advisor.model.fields import field_label
from advisor.model.inputs import field_kinds
from advisor.model.load_cases import SHARE
from advisor.model.results import Advice, Assessment
from advisor.model.title_block import TitleBlock
from advisor.present.html import render, sheet_css
from advisor.present.phrases import Rows
from advisor.rulebook.citations import publication_title


class SheetLinks(NamedTuple):
    """The links of a sheet that is shown as a web page."""

    path: str
    case: Rows
    back: str
    offers_pdf: bool


class Frame(NamedTuple):
    """What stands around a sheet's content: the fields of its TitleBlock, and its buttons."""

    title: Mapping[str, Any] = {}
    served: SheetLinks | None = None
    for_pdf: bool = False


PLAIN = Frame()


def input_rows(knowledge: Knowledge, values: Mapping[str, Any], style: Style) -> Rows:
    facts, rows = application_facts(values), []
    for name, spec in knowledge.specs.items():
        if name == "load_cases":
            for number, case in enumerate(values.get(name, ()), start=1):
                said = (": ".join(row) for row in input_rows(knowledge, case, style))
                share = style.quantity(case[SHARE], "%")
                rows.append((f"{style.say('advice.case', numbers=number)}, {share}", "; ".join(said)))
        elif name in facts:
            text = style.given(facts[name], spec.unit) if spec.kind == "number" else fact_text(facts[name], spec, style)
            rows.append((field_label(name).in_(style.lang), text))
    return rows


def charted_parts(knowledge: Knowledge, advice: Advice, style: Style) -> list[Assessment]:
    """What the p–v chart shows: the recommendations, then the nearest part of each material that failed."""
    if advice.set_first:
        return advice.leading
    near_misses = [each.part for each in advice.rejected if each.part and each.findings[0].topic != "size"]
    return [
        *advice.recommendations,
        *(check(part, advice.application, lang=style.lang, units=style.units, rules=knowledge) for part in near_misses),
    ]


def advice_sheet(knowledge: Knowledge, advice: Advice, style: Style, frame: Frame = PLAIN) -> str:
    compared = charted_parts(knowledge, advice, style)
    return _calculation_sheet(knowledge, advice, advice.leading, advice.application, compared, style, frame)


def check_sheet(
    knowledge: Knowledge, assessment: Assessment, application: Mapping[str, Any], style: Style, frame: Frame = PLAIN
) -> str:
    values = read_fields(as_meant(application, style))[0]
    return _calculation_sheet(knowledge, None, [assessment], values, [assessment], style, frame)


def service_sheet(
    knowledge: Knowledge, diagnosis: Diagnosis, report: Mapping[str, Any], style: Style, frame: Frame = PLAIN
) -> str:
    failure = read_failure(as_meant(report, style))
    rows = [
        (field_label(name).in_(style.lang), value)
        for name, value in (("part", failure.part and failure.part.designation), ("material", failure.material))
        if value
    ]
    return render_sheet(
        "service",
        knowledge,
        (cause.source.doc for cause in diagnosis.causes),
        style,
        frame,
        diagnosis=diagnosis,
        text=report.get("text") or "",
        inputs=rows + input_rows(knowledge, failure.stated | failure.measured, style),
        signs=failure.sign_names(style),
    )


def _calculation_sheet(
    knowledge: Knowledge,
    advice: Advice | None,
    shown: list[Assessment],
    values: Mapping[str, Any],
    compared: list[Assessment],
    style: Style,
    frame: Frame,
) -> str:
    findings = [
        *(finding for each in shown for finding in each.findings),
        *(f for each in (advice.rejected if advice else ()) for f in each.findings),
    ]
    cited = [
        *(finding.source.doc for finding in findings),
        *(step.source.doc for each in shown for step in each.steps),
    ]
    return render_sheet(
        "calculation",
        knowledge,
        cited,
        style,
        frame,
        advice=advice,
        assessment=next(iter(shown), None),
        shown=shown,
        leading_set=advice.leading_set if advice else None,
        result=advice or shown[0],
        compared=compared,
        inputs=input_rows(knowledge, {name: value for name, value in values.items() if name != "load_cases"}, style),
        case_inputs=input_rows(knowledge, {"load_cases": values.get("load_cases", ())}, style),
    )


def render_sheet(
    name: str, knowledge: Knowledge, cited: Iterable[str], style: Style, frame: Frame, /, **context: Any
) -> str:
    return render(
        f"sheets/{name}.html",
        style,
        css=sheet_css(),
        frame=frame,
        title_block=_title_block(frame.title, style),
        publications=_publications(knowledge, cited, style.lang),
        version=knowledge.version,
        **context,
    )


def _title_block(typed: Mapping[str, Any], style: Style) -> list[tuple[str, str, int]]:
    """The name, text and greatest length of each field of the title block."""
    kinds = field_kinds(TitleBlock)
    values, faults = read_values(typed, kinds)
    if faults:
        raise InputError(faults)
    values.setdefault("date", date.today().strftime(style.say("pages.date_format")))
    return [(name, values.get(name, ""), kind.schema()["maxLength"]) for name, kind in kinds.items()]


def _publications(knowledge: Knowledge, cited: Iterable[str], lang: Lang) -> list[str]:
    docs = set(cited) - {"advisor"}
    return [
        f"{publication_title(each.short, lang)}: {publication_title(each.title, lang)}"
        for doc, each in knowledge.catalogue.publications.items()
        if doc in docs
    ]
