"""Pages for failure analysis."""

from typing import Any, NamedTuple

from fastapi import APIRouter, HTTPException, Request, Response
from fastapi.responses import HTMLResponse

from advisor.common.errors import InputError
from advisor.jobs.diagnosis.answers import answers_in, with_answer
from advisor.jobs.diagnosis.diagnose import diagnose, first_signs, list_symptoms
from advisor.jobs.diagnosis.failure_case import READ_FROM_TEXT, read_failure
from advisor.model.diagnosis import Diagnosis, Report
from advisor.present.pocket_guide import pocket_guide
from advisor.rulebook.failures import MEASUREMENTS, cause_entries, symptom_entries

from .controls import control, controls, grouped_controls
from .page import Page

router = APIRouter()


def report_in(page: Page) -> dict[str, Any]:
    """The report in the page's address, with the duty's fields gathered under `application`."""
    case = page.without()
    duty = {name: text for name, text in case.items() if name not in Report.model_fields}
    return {name: text for name, text in case.items() if name not in duty} | {"application": duty}


def _diagnosed(page: Page) -> Diagnosis | None:
    try:
        return diagnose(report_in(page), **page.options)
    except InputError as error:
        page.refuse(error)
        return None


class Answers(NamedTuple):
    """The interview as it stands in a page's address."""

    page: Page

    @property
    def given(self) -> dict[str, str]:
        known = {*symptom_entries(), *READ_FROM_TEXT}
        return {name: answer for name, answer in answers_in(self.page.query).items() if name in known}

    @property
    def kept(self) -> list[tuple[str, str]]:
        """The answers that the form has no control for, to be sent as hidden fields."""
        return [(name, self.page.query[name]) for name in ("absent", "unsure") if name in self.page.query]

    def link(self, question: str, answer: str | None) -> str:
        return self.page.link("/diagnose", with_answer(self.page.without(), question, answer))


def diagnosis_form(page: Page, diagnosis: Diagnosis | None) -> Response:
    symptoms = list_symptoms(lang=page.style.lang)
    return page.show(
        "diagnose",
        diagnosis=diagnosis,
        case=page.without(),
        answers=Answers(page),
        symptoms=symptoms,
        first_signs=first_signs(page.style.lang),
        group_of={each.id: each.group for each in symptoms},
        name_of={each.id: each.name for each in symptoms},
        read_from_text=read_failure(report_in(page)).from_text if diagnosis else (),
        text=control(page, "text"),
        measures=controls(page, ("part", "material", "kind", *MEASUREMENTS)),
        groups=grouped_controls(page),
    )


@router.get("/diagnose")
def diagnose_page(request: Request) -> Response:
    page = Page(request)
    has_begun = page.without("kind") or "text" in request.query_params
    return diagnosis_form(page, _diagnosed(page) if has_begun else None)


@router.get("/diagnose/guide")
def guide(request: Request) -> Response:
    page = Page(request)
    return HTMLResponse(pocket_guide(page.knowledge, page.style))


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
