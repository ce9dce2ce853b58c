"""Changes the language or the units of a half-filled form, or carries its answers to another form."""

from fastapi import APIRouter, HTTPException, Request, Response
from fastapi.responses import RedirectResponse

from advisor.common.language import LANGUAGES
from advisor.common.style import UNIT_SYSTEMS

from .page import Page

router = APIRouter()

_FORMS = ("form", "check", "wizard", "diagnose", "identify", "parts", "compatibility")


@router.get("/switch/{name}")
def switch(request: Request, name: str) -> Response:
    if name not in _FORMS:
        raise HTTPException(404)
    page = Page(request)
    wanted = page.query.pop("to", "")
    setting = {"lang": wanted} if wanted in LANGUAGES else {"units": wanted} if wanted in UNIT_SYSTEMS else {}
    typed = page.query if name == "wizard" else page.without("done")
    if name != "check":
        return RedirectResponse(page.link(f"/{name}", typed, **setting), 303)
    # The form shows a check's field for the part even while that is empty, and does not yet judge the duty.
    return RedirectResponse(page.link("/form", typed, **setting) + ("" if "part" in typed else "&part="), 303)
