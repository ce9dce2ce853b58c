"""One request for a page: the case in its address, links that carry the case on, and rendering."""

from collections.abc import Mapping
from typing import Any
from urllib.parse import urlencode

from fastapi import Request
from fastapi.responses import HTMLResponse

from advisor.common.errors import InputError
from advisor.common.quantities import with_unit
from advisor.common.units import INCH_UNITS
from advisor.intake.notation import KINDS, ambiguities, as_meant
from advisor.model.fields import Number
from advisor.model.labels import by_label, label_of
from advisor.model.title_block import TitleBlock
from advisor.present.html import render

from ..requests import job_options, knowledge_of, lenient_style, own_path, query_fields
from .case_table import cases_text, cell_text, field_of, with_cells_joined


def as_text(value: Any) -> str:
    """A field's value as it stands in an address or a form."""
    if isinstance(value, Mapping):
        return "; ".join(f"{name}={as_text(each)}" for name, each in value.items())
    if not isinstance(value, list | tuple):
        return cell_text(value)
    if all(isinstance(each, Mapping) for each in value):
        return cases_text(
            {str(name): as_text(cell) for name, cell in case.items() if cell is not None} for case in value
        )
    return ",".join(map(as_text, value))


class Page:
    """In an address a bare number is metric, as everywhere. A form in inches says so with `typed=inch`, and its
    numbers get their unit here, so that switching units never changes what a link means."""

    def __init__(self, request: Request) -> None:
        self.root: str = request.scope.get("root_path", "")
        self.path = own_path(request.scope)
        self.style, self.knowledge = lenient_style(request), knowledge_of(request)
        self.options = job_options(request, self.style)
        self.faults: dict[str, str] = {}
        self.query = {name: text for name, text in query_fields(request).items() if text.strip()}
        self.title_block = {name: self.query.pop(name) for name in TitleBlock.model_fields if name in self.query}
        asks_what_was_meant = self.query.pop("unclear", None)
        if self.query.pop("typed", None) == "inch":
            for name, text in self.query.items():
                if isinstance(kind := KINDS.get(field_of(name)), Number) and kind.unit in INCH_UNITS:
                    self.query[name] = str(with_unit(text, INCH_UNITS[kind.unit][0]))
        # Rewritten now, a number keeps its meaning when the language changes.
        self.query = {name: as_text(each) for name, each in as_meant(with_cells_joined(self.query), self.style).items()}
        if asks_what_was_meant:
            self.refuse(InputError(ambiguities(self.query)))

    def without(self, *names: str) -> dict[str, str]:
        # Mail and chat programs add tracking parameters to links.
        return {
            name: text
            for name, text in self.query.items()
            if name not in names and not name.startswith(("utm_", "fbclid"))
        }

    def refuse(self, error: InputError) -> None:
        for field, problem in error.faults:
            said = problem.worded(self.style, by_label(self.style))
            if said not in (earlier := self.faults.get(field, "")):
                self.faults[field] = f"{earlier} {said}".strip()

    def fault_list(self) -> list[tuple[str, str, str]]:
        return [(name, label_of(name, self.style.lang), text) for name, text in self.faults.items()]

    def link(self, path: str, case: Mapping[str, Any] | None = None, /, **changes: Any) -> str:
        values = {
            **(case or {}),
            **self.title_block,
            "lang": self.style.lang,
            "units": "inch" if self.style.units == "inch" else None,
            **changes,
        }
        return f"{self.root + path if path else ''}?" + urlencode(
            {name: as_text(value) for name, value in values.items() if value not in (None, "", [])}, safe=","
        )

    def switched(self, setting: str, value: str) -> str:
        return self.link("", self.query, **{setting: value})

    def settings(self) -> list[tuple[str, str]]:
        """Hidden fields for every form."""
        return [
            ("lang", self.style.lang),
            *self.title_block.items(),
            *([("units", "inch"), ("typed", "inch")] if self.style.units == "inch" else []),
        ]

    def html(self, template: str, /, **context: Any) -> str:
        return render(f"pages/{template}.html", self.style, page=self, **context)

    def show(self, template: str, code: int = 200, /, **context: Any) -> HTMLResponse:
        return HTMLResponse(self.html(template, **context), 422 if self.faults else code)
