"""Changes the language or the units of a half-filled form, or carries its answers to another form."""

from typing import Any

from fastapi import APIRouter, HTTPException, Request, Response
from fastapi.responses import RedirectResponse

from advisor.common.language import LANGUAGES
from advisor.common.style import UNIT_SYSTEMS
from advisor.intake.notation import ambiguities

from .page import Page

router = APIRouter()

_SETTINGS = {"lang": LANGUAGES, "units": UNIT_SYSTEMS}
_FORMS = ("form", "check", "wizard", "diagnose", "identify", "parts", "compatibility")


@router.get("/switch/{name}")
def switch(request: Request, name: str) -> Response:
    if name not in _FORMS:
        raise HTTPException(404)
    page = Page(request)
    wanted = page.query.pop("to", "")
    setting: dict[str, Any] = {kind: wanted for kind, values in _SETTINGS.items() if wanted in values}
    if page.style._replace(**setting).is_american and ambiguities(page.query):
        setting = {"unclear": "yes"}  # the new style would silently decide what `1,200` means
    typed = page.query if name == "wizard" else page.without("done")
    if name != "check":
        return RedirectResponse(page.link(f"/{name}", typed, **setting), 303)
    # The form shows a check's field for the part even while that is empty, and does not yet judge the duty.
    return RedirectResponse(page.link("/form", typed, **setting) + ("" if "part" in typed else "&part="), 303)
