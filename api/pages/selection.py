"""Pages for choosing and checking a part: the form, the result, the sheet and the case file."""

from typing import Any

from fastapi import APIRouter, Request, Response
from fastapi.responses import RedirectResponse
from starlette.datastructures import UploadFile

from advisor.common.errors import InputError
from advisor.common.limits import MAX_DOCUMENT_BYTES
from advisor.intake.application import read_fields
from advisor.intake.case_file import case_text, parse_case
from advisor.intake.notation import as_meant
from advisor.jobs.selection.advise import advise
from advisor.jobs.selection.capacity import reserves, reserves_of
from advisor.jobs.selection.check import check, part_and_duty
from advisor.jobs.selection.what_if import what_if
from advisor.model.application import Application
from advisor.present.sheets import charted_parts, input_rows

from .controls import control, grouped_controls
from .page import Page, as_text

router = APIRouter()


def duty_form(page: Page, error: InputError | None = None, *, checking: bool = False) -> Response:
    if error:
        page.refuse(error)
    return page.show(
        "form", checking=checking or "part" in page.query, part=control(page, "part"), groups=grouped_controls(page)
    )


def _result(page: Page, case: dict[str, str], values: dict[str, Any], **context: Any) -> Response:
    inputs = input_rows(page.knowledge, values, page.style)
    return page.show("result", case=case, inputs=inputs, **context)


@router.get("/")
def home(request: Request) -> Response:
    page = Page(request)
    return page.show("home", part_count=len(page.knowledge.catalogue.parts.listed), example=Application.examples()[0])


@router.get("/form")
def form(request: Request) -> Response:
    return duty_form(Page(request), checking="part" in request.query_params)


@router.get("/advice")
def advice_page(request: Request) -> Response:
    page = Page(request)
    try:
        advice = advise(case := page.without(), **page.options)
    except InputError as error:
        return duty_form(page, error)
    return _result(
        page,
        case,
        advice.application,
        advice=advice,
        first=next(iter(advice.recommendations), None),
        leading_set=advice.leading_set,
        shown=advice.leading,
        compared=charted_parts(page.knowledge, advice, page.style),
        reserves=reserves(page.knowledge, advice, page.style),
        what_if=what_if(page.knowledge, advice, page.style),
    )


@router.get("/check")
def check_page(request: Request) -> Response:
    page = Page(request)
    if not page.query and "part" not in request.query_params:
        return duty_form(page, checking=True)
    try:
        assessment = check(page.query.get("part", ""), case := page.without("part"), **page.options)
    except InputError as error:
        return duty_form(page, error, checking=True)
    return _result(
        page,
        case,
        read_fields(case)[0],
        advice=None,
        first=assessment,
        leading_set=None,
        shown=[assessment],
        compared=[assessment],
        reserves=reserves_of([part_and_duty(page.knowledge, assessment.part, case)], page.style),
        what_if=[],
    )


@router.get("/case")
def download_case(request: Request) -> Response:
    page = Page(request)
    values, faults = read_fields(page.without("part"))
    if faults:
        return duty_form(page, InputError(faults))
    return Response(
        case_text(values),
        media_type="application/yaml",
        headers={"Content-Disposition": 'attachment; filename="bearing-case.yaml"'},
    )


@router.post("/case")
async def upload_case(request: Request) -> Response:
    page = Page(request)
    try:
        async with request.form(max_files=1, max_fields=10) as fields:
            if not isinstance(file := fields.get("file"), UploadFile) or not file.filename:
                raise InputError.of("file", "pages.no_file")
            case = as_meant(parse_case(await file.read(MAX_DOCUMENT_BYTES + 1)), page.style)
    except InputError as error:
        return duty_form(page, error)
    values, faults = read_fields(case)
    if faults:
        page.query = {name: as_text(value) for name, value in case.items() if value is not None}
        return duty_form(page, InputError(faults))
    return RedirectResponse(page.link("/advice", values), 303)
