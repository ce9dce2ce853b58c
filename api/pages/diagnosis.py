"""Pages for failure analysis."""

from typing import Any

from fastapi import APIRouter, HTTPException, Request, Response
from fastapi.responses import HTMLResponse

from advisor.common.errors import InputError
from advisor.jobs.diagnosis.diagnose import diagnose, list_symptoms
from advisor.model.diagnosis import Diagnosis, Report
from advisor.present.sheets import service_sheet
from advisor.reasoning.failure_facts import MEASUREMENTS, cause_entries, symptom_entries

from .controls import control, controls, grouped_controls
from .page import Page

router = APIRouter()


def _report(page: Page) -> dict[str, Any]:
    """The address is flat; a Report holds its duty apart."""
    case = page.without()
    duty = {name: text for name, text in case.items() if name not in Report.model_fields}
    return {name: text for name, text in case.items() if name not in duty} | {"application": duty}


def _diagnosed(page: Page) -> Diagnosis | None:
    try:
        return diagnose(_report(page), **page.options)
    except InputError as error:
        page.refuse(error)
        return None


def _show(page: Page, diagnosis: Diagnosis | None) -> Response:
    picked, absent = (
        [name.strip() for name in page.query.get(field, "").split(",") if name.strip()]
        for field in ("symptoms", "absent")
    )
    return page.show(
        "diagnose",
        diagnosis=diagnosis,
        case=page.without(),
        picked=picked,
        absent=absent,
        symptoms=list_symptoms(lang=page.style.lang),
        text=control(page, "text"),
        measures=controls(page, ("part", "material", *MEASUREMENTS)),
        groups=grouped_controls(page),
    )


@router.get("/diagnose")
def diagnose_page(request: Request) -> Response:
    page = Page(request)
    return _show(page, _diagnosed(page) if page.without() or "text" in request.query_params else None)


@router.get("/diagnose/report")
def service_report(request: Request) -> Response:
    page = Page(request)
    if diagnosis := _diagnosed(page):
        return HTMLResponse(service_sheet(page.knowledge, diagnosis, _report(page), page.style))
    return _show(page, None)


@router.get("/diagnose/causes")
def causes(request: Request) -> Response:
    return Page(request).show("causes", causes=cause_entries())


@router.get("/diagnose/causes/{name}")
def cause(request: Request, name: str) -> Response:
    if name not in cause_entries():
        raise HTTPException(404)
    page = Page(request)
    rules = [rule.entry for rule in page.knowledge.rules.values() if name in rule.entry.causes]
    return page.show("cause", cause=cause_entries()[name], symptoms=symptom_entries(), rules=rules)
