"""Pages to look things up in: materials, compatibility, parts and rules."""

from functools import lru_cache

from fastapi import APIRouter, Request, Response

from advisor.common.errors import InputError
from advisor.common.style import Style
from advisor.evaluation.knowledge import Knowledge
from advisor.jobs.parts.equivalents import equivalents
from advisor.jobs.parts.find_part import find_part
from advisor.jobs.reference.compatibility import compatibility
from advisor.jobs.reference.listings import list_materials, list_rules, rule_info
from advisor.model.application import COMPATIBILITY_FIELDS
from advisor.model.lookup import Compatibility

from .controls import controls, grouped_controls
from .page import Page

router = APIRouter()

_ASKED_FIRST = (
    "medium",
    "medium_percent",
    "temperature_c",
    "grease_thickener",
    "grease_mos2_percent",
    "shaft_material",
)


@router.get("/materials")
def materials(request: Request) -> Response:
    page = Page(request)
    return page.show("materials", materials=list_materials(page.knowledge, page.style))


@router.get("/compatibility")
def compatibility_page(request: Request) -> Response:
    page, answer = Page(request), None
    try:
        answer = compatibility(page.without(), **page.options) if page.without() else None
    except InputError as error:
        page.refuse(error)
    fields = controls(page, dict.fromkeys((*_ASKED_FIRST, *COMPATIBILITY_FIELDS)))
    # Here an empty field is simply not asked about.
    fields = [each if each.name == "temperature_c" else each._replace(default="") for each in fields]
    return page.show("compatibility", answer=answer, controls=fields, matrix=_matrix(page.knowledge, page.style))


@lru_cache(4)
def _matrix(knowledge: Knowledge, style: Style) -> list[tuple[str, Compatibility]]:
    media = knowledge.catalogue.media
    rows = []
    for medium in media.by_id.values():
        if medium.kind_of is None and "harmless" not in medium.traits:
            tabled = next((row.percent for table in media.tables for row in table.rows if medium.id in row.media), None)
            answer = compatibility(medium=medium.id, medium_percent=tabled, lang=style.lang, rules=knowledge)
            rows.append((medium.name.text.in_(style.lang), answer))
    return rows


@router.get("/parts")
def parts(request: Request) -> Response:
    page, found, alike = Page(request), None, None
    query, case = page.query.get("q", ""), page.without("q")
    try:
        found = find_part(query, lang=page.style.lang, units=page.style.units) if query else None
        alike = equivalents(query, case, **page.options) if found and found.recognised else None
    except InputError as error:
        page.refuse(error)
    return page.show("parts", query=query, case=case, found=found, alike=alike, groups=grouped_controls(page))


@router.get("/rules")
def rules(request: Request) -> Response:
    page = Page(request)
    return page.show("rules", rules=list_rules(page.knowledge, page.style))


@router.get("/rules/{id}")
def rule(request: Request) -> Response:
    page = Page(request)
    return page.show("rule", rule=rule_info(page.knowledge, request.path_params["id"], page.style))
