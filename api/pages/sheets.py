"""The calculation sheet and the service report, as a page or as PDF."""

from collections.abc import Callable

from fastapi import APIRouter, HTTPException, Request, Response
from fastapi.responses import HTMLResponse

from advisor.common.errors import InputError
from advisor.jobs.diagnosis.diagnose import diagnose
from advisor.jobs.selection.advise import advise
from advisor.jobs.selection.check import check
from advisor.present.pdf import can_write_pdf, pdf_of
from advisor.present.sheets import Frame, SheetLinks, advice_sheet, check_sheet, service_sheet

from .diagnosis import diagnosis_form, report_in
from .page import Page
from .selection import duty_form

router = APIRouter()


@router.get("/sheet")
@router.get("/sheet.pdf")
def calculation_sheet(request: Request) -> Response:
    page = Page(request)

    def sheet(frame: Frame) -> str:
        case = page.without("part")
        if "part" not in page.query:
            return advice_sheet(page.knowledge, advise(case, **page.options), page.style, frame)
        return check_sheet(page.knowledge, check(page.query["part"], case, **page.options), case, page.style, frame)

    try:
        return _answer(page, sheet, "/check" if "part" in page.query else "/advice", "calculation-sheet")
    except InputError as error:
        return duty_form(page, error)


@router.get("/diagnose/report")
@router.get("/diagnose/report.pdf")
def service_report(request: Request) -> Response:
    page = Page(request)

    def sheet(frame: Frame) -> str:
        report = report_in(page)
        return service_sheet(page.knowledge, diagnose(report, **page.options), report, page.style, frame)

    try:
        return _answer(page, sheet, "/diagnose", "service-report")
    except InputError as error:
        page.refuse(error)
        return diagnosis_form(page, None)


def _answer(page: Page, sheet: Callable[[Frame], str], back: str, filename: str) -> Response:
    title = page.title_block
    if page.path.endswith(".pdf"):
        if not can_write_pdf():
            raise HTTPException(404)
        headers = {"Content-Disposition": f'attachment; filename="{filename}.pdf"'}
        return Response(pdf_of(sheet(Frame(title, for_pdf=True))), media_type="application/pdf", headers=headers)
    # The case is metric or has its units, so the title block's form must not say that it was typed in inches.
    kept = [*page.without().items(), ("lang", page.style.lang), ("units", page.style.units)]
    served = SheetLinks(page.root + page.path, kept, page.root + back, can_write_pdf())
    return HTMLResponse(sheet(Frame(title, served)))
