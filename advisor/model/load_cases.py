"""The field that holds a load spectrum: a list of cases, each with its share of the time."""

import json
import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from advisor.common.errors import Fault, Problem, excerpt
from advisor.common.limits import MAX_DOCUMENT_BYTES, MAX_LIST_ITEMS, MAX_REPORTED_UNKNOWN_FIELDS
from advisor.common.naming import Named, Naming, by_name
from advisor.common.quantities import DecimalMark
from advisor.common.style import Quantity, Style
from advisor.model.fields import FieldKind, Number, is_blank
from advisor.model.shorthand import spelt_out

SHARE = "share_percent"
SHARE_KIND = Number("%", 1e-6, 100)
_SHARES_MAY_MISS_BY = 0.1001  # so that three times 33.3 will do
_NEXT_NAME = r"[;,]\s*(?=\w+\s*[=:])"


class InCases(Problem):
    """Faults of single cases, each with the case's number."""

    def __init__(self, faults: Sequence[tuple[int, Fault]]) -> None:
        super().__init__("input.in_case")
        self.faults = faults[:MAX_REPORTED_UNKNOWN_FIELDS]

    def worded(self, style: Style, naming: Naming = by_name) -> str:
        return " ".join(
            style.say(self.key, number=number, field=naming(Named(field)), problem=problem.worded(style, naming))
            for number, (field, problem) in self.faults
        )


@dataclass(frozen=True)
class Cases(FieldKind):
    """A list of mappings; as text, JSON or `share_percent=70; radial_load_n=2 kN | share_percent=30; speed_rpm=0`."""

    kind = "cases"
    fields: tuple[tuple[str, FieldKind], ...]

    def read(self, raw: object, decimal: DecimalMark | None = None) -> list[dict[str, Any]]:
        read = [self._case(typed, decimal) for typed in typed_cases(raw)]
        if faults := [(number, fault) for number, (_, own) in enumerate(read, start=1) for fault in own]:
            raise InCases(faults)
        cases = [values for values, _ in read]
        if abs((total := sum(case[SHARE] for case in cases)) - 100) > _SHARES_MAY_MISS_BY:
            raise Problem("input.shares", total=Quantity(total, "%", 5))
        return cases

    def _case(self, typed: Mapping[Any, Any], decimal: DecimalMark | None) -> tuple[dict[str, Any], list[Fault]]:
        kinds, values = dict(self.fields), {}
        given, faults = spelt_out(typed, kinds, decimal)
        if is_blank(given.get(SHARE)):
            faults.append(Fault(SHARE, Problem("input.required")))
        for name, raw in given.items():
            try:
                if name not in kinds:
                    raise Problem("input.not_of_a_case", fields=[Named(each) for each in kinds])
                if not is_blank(raw):
                    values[name] = kinds[name].read(raw, decimal)
            except Problem as problem:
                faults.append(Fault(excerpt(name), problem))
        return values, faults

    def schema(self) -> dict[str, Any]:
        properties = {name: kind.schema() for name, kind in self.fields}
        case = {"type": "object", "properties": properties, "required": [SHARE], "additionalProperties": False}
        return {"type": ["array", "null"], "items": case, "maxItems": MAX_LIST_ITEMS}


def typed_cases(raw: object) -> list[Mapping[Any, Any]]:
    """The cases with their values still as typed."""
    cases = _from_text(raw) if isinstance(raw, str) and len(raw) <= MAX_DOCUMENT_BYTES else raw
    if not isinstance(cases, list | tuple) or not cases or not all(isinstance(case, Mapping) for case in cases):
        raise Problem("input.not_cases")
    if len(cases) > MAX_LIST_ITEMS:
        raise Problem("input.too_many_cases", count=len(cases), limit=MAX_LIST_ITEMS)
    return list(cases)


def _from_text(text: str) -> object:
    try:
        return json.loads(text, object_pairs_hook=_once_each)
    except Problem:
        raise
    except (ValueError, RecursionError):
        pieces = (
            piece.strip(" \t\r,;[]{-") for piece in re.split(r"[|}\n]", re.sub(r"""['"](\w+)['"]""", r"\1", text))
        )
        return [_once_each([_pair(each) for each in re.split(_NEXT_NAME, piece)]) for piece in pieces if piece]


def _pair(text: str) -> tuple[str, str]:
    if not (pair := re.fullmatch(r"\s*(\w+)\s*[=:](.*)", text)):
        raise Problem("input.not_cases")
    return pair[1], pair[2].strip().strip("'\"")


def _once_each(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    if len(case := dict(pairs)) < len(pairs):
        raise Problem("input.not_cases")
    return case
