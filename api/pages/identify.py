"""The page that tells what a bush is."""

from fastapi import APIRouter, Request, Response

from advisor.common.errors import InputError
from advisor.jobs.parts.identify import identify
from advisor.model.identification import Found

from .controls import controls
from .page import Page

router = APIRouter()


@router.get("/identify")
def identify_page(request: Request) -> Response:
    page, result = Page(request), None
    try:
        if page.without() or "width_mm" in request.query_params:
            result = identify(page.without(), **page.options)
    except InputError as error:
        page.refuse(error)
    return page.show("identify", result=result, controls=controls(page, Found.model_fields))
