"""Self-contained sheets for the record: the calculation sheet and the service report."""

from collections.abc import Iterable, Mapping
from typing import Any

from advisor.common.style import Style
from advisor.intake.application import read_fields
from advisor.jobs.diagnosis.failure_case import read_failure
from advisor.jobs.selection.check import check
from advisor.model.diagnosis import Diagnosis
from advisor.model.fields import field_label
from advisor.model.load_cases import SHARE
from advisor.model.results import Advice, Assessment
from advisor.present.html import render, static_text
from advisor.present.phrases import Rows
from advisor.reasoning.input_facts import application_facts
from advisor.reasoning.knowledge import Knowledge
from advisor.reasoning.wording import fact_text


def input_rows(knowledge: Knowledge, values: Mapping[str, Any], style: Style) -> Rows:
    facts, rows = application_facts(values), []
    for name, spec in knowledge.specs.items():
        if name == "load_cases":
            for number, case in enumerate(values.get(name, ()), start=1):
                said = (": ".join(row) for row in input_rows(knowledge, case, style))
                share = style.quantity(case[SHARE], "%")
                rows.append((f"{style.say('advice.case', numbers=number)}, {share}", "; ".join(said)))
        elif name in facts:
            digits = 4 if spec.unit != "mm" else 3
            rows.append((field_label(name).in_(style.lang), fact_text(facts[name], spec, style, digits)))
    return rows


def charted(knowledge: Knowledge, advice: Advice, style: Style) -> list[Assessment]:
    """What the p–v chart shows: the recommendations, then the nearest part of each material that failed."""
    if advice.set_first:
        return advice.leading
    near_misses = [each.part for each in advice.rejected if each.part and each.findings[0].topic != "size"]
    return [
        *advice.recommendations,
        *(check(part, advice.application, lang=style.lang, units=style.units, rules=knowledge) for part in near_misses),
    ]


def advice_sheet(knowledge: Knowledge, advice: Advice, style: Style) -> str:
    compared = charted(knowledge, advice, style)
    return _calculation_sheet(knowledge, advice, advice.leading, advice.application, compared, style)


def check_sheet(knowledge: Knowledge, assessment: Assessment, application: Mapping[str, Any], style: Style) -> str:
    return _calculation_sheet(knowledge, None, [assessment], read_fields(application)[0], [assessment], style)


def service_sheet(knowledge: Knowledge, diagnosis: Diagnosis, report: Mapping[str, Any], style: Style) -> str:
    failure = read_failure(report)
    rows = [
        (field_label(name).in_(style.lang), value)
        for name, value in (("part", failure.part and failure.part.designation), ("material", failure.material))
        if value
    ]
    return render(
        "sheets/service.html",
        style,
        css=static_text("site.css"),
        diagnosis=diagnosis,
        text=report.get("text") or "",
        inputs=rows + input_rows(knowledge, failure.stated | failure.measured, style),
        signs=failure.sign_names(style),
        publications=publications_cited(knowledge, (cause.source.doc for cause in diagnosis.causes)),
        version=knowledge.version,
    )


def _calculation_sheet(
    knowledge: Knowledge,
    advice: Advice | None,
    shown: list[Assessment],
    values: Mapping[str, Any],
    compared: list[Assessment],
    style: Style,
) -> str:
    findings = [
        *(finding for each in shown for finding in each.findings),
        *(f for each in (advice.rejected if advice else ()) for f in each.findings),
    ]
    cited = [
        *(finding.source.doc for finding in findings),
        *(step.source.doc for each in shown for step in each.steps),
    ]
    return render(
        "sheets/calculation.html",
        style,
        css=static_text("site.css"),
        advice=advice,
        assessment=next(iter(shown), None),
        shown=shown,
        leading_set=advice.leading_set if advice else None,
        result=advice or shown[0],
        compared=compared,
        inputs=input_rows(knowledge, values, style),
        publications=publications_cited(knowledge, cited),
        version=knowledge.version,
    )


def publications_cited(knowledge: Knowledge, cited: Iterable[str]) -> list[str]:
    docs = set(cited) - {"advisor"}
    return [f"{each.short}: {each.title}" for doc, each in knowledge.catalogue.publications.items() if doc in docs]
