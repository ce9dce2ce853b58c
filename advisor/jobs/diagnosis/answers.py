"""An interview's answers, kept in the report itself."""

from collections.abc import Mapping
from typing import Any

_LISTS = {"yes": "symptoms", "no": "absent", "unsure": "unsure"}


def answers_in(report: Mapping[str, Any]) -> dict[str, str]:
    """Each question's id with `yes`, `no` or `unsure`; for `kind`, the kind."""
    given = {name: answer for answer, field in _LISTS.items() for name in _ids(report.get(field))}
    return ({"kind": str(report["kind"])} if report.get("kind") else {}) | given


def with_answer(report: Mapping[str, Any], question: str, answer: str | None) -> dict[str, Any]:
    """The report with this answer added; None takes it back. Picking one of several signs leaves the others open."""
    changed, asked = dict(report), _ids(question)
    if answer in asked:
        asked, answer = [answer], "yes"
    for each, field in _LISTS.items():
        changed[field] = [name for name in _ids(report.get(field)) if name not in asked]
        if each == answer:
            changed[field] += asked
    if question == "kind":
        changed["kind"] = None if answer in _LISTS else answer
    return changed


def _ids(raw: Any) -> list[str]:
    return [name for each in (raw.split(",") if isinstance(raw, str) else raw or ()) if (name := str(each).strip())]
