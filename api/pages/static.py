"""Styles and scripts, and Swagger UI, whose files come with the package fastapi-offline."""

from functools import cache
from importlib.resources import files

from fastapi import APIRouter, HTTPException, Request, Response

from advisor.present.html import site_css

from .page import Page

router = APIRouter()

_PACKAGE_OF = {
    **dict.fromkeys(("site.css", "icon.svg", "site.js", "swagger.js"), "advisor.present"),
    **dict.fromkeys(("swagger-ui-bundle.js", "swagger-ui.css"), "fastapi_offline"),
}
_MEDIA_TYPES = {"css": "text/css", "svg": "image/svg+xml", "js": "text/javascript"}


@router.get("/static/{name}")
def static(name: str) -> Response:
    if name not in _PACKAGE_OF:
        raise HTTPException(404)
    media_type = _MEDIA_TYPES[name.rpartition(".")[2]]
    return Response(_content(name), media_type=media_type, headers={"Cache-Control": "max-age=600"})


@cache
def _content(name: str) -> bytes:
    return site_css().encode() if name == "site.css" else (files(_PACKAGE_OF[name]) / "static" / name).read_bytes()


@router.get("/docs")
def docs(request: Request) -> Response:
    return Page(request).show("docs")
