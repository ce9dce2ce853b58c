"""In English with inch units, `1,200` is twelve hundred. Such numbers are rewritten to read the same in any style."""

import re
from collections.abc import Mapping
from contextlib import suppress
from typing import Any

from advisor.common.errors import Fault, Problem
from advisor.common.style import Style
from advisor.intake.values import read_values
from advisor.model.application import CASE_FIELDS, FIELDS
from advisor.model.diagnosis import Report
from advisor.model.fields import FieldKind, Number
from advisor.model.identification import Found
from advisor.model.inputs import field_kinds
from advisor.model.load_cases import InCases, typed_cases

KINDS: dict[str, FieldKind] = CASE_FIELDS | FIELDS | field_kinds(Report) | field_kinds(Found)
_TWO_WAYS = re.compile(r"(?<![0-9.,])([1-9][0-9]{0,2})([.,])([0-9]{3})(?![0-9]|[.,][0-9])")


def as_meant(data: Any, style: Style) -> Any:
    """Rewrites numbers such as `1,200` in a duty, a report or a bush's measurements, if the style is American."""
    if not style.is_american or not isinstance(data, Mapping):
        return data
    return {name: _field_as_meant(name, raw, style) for name, raw in data.items()}


def ambiguities(data: Mapping[str, Any]) -> list[Fault]:
    """Faults for the numbers whose comma or point could be either a decimal mark or a thousands separator."""

    def is_ambiguous(problem: Problem) -> bool:
        within = [fault.problem for _, fault in problem.faults] if isinstance(problem, InCases) else [problem]
        return any(each.key == "input.ambiguous" for each in within)

    return [fault for fault in read_values(data, KINDS)[1] if is_ambiguous(fault.problem)]


def _field_as_meant(name: str, raw: object, style: Style) -> object:
    if name == "application":
        return as_meant(raw, style)
    if name == "load_cases" and _TWO_WAYS.search(str(raw)):
        with suppress(Problem):  # it is reported when the field is read
            return [as_meant(case, style) for case in typed_cases(raw)]
    kind = KINDS.get(name)
    if not isinstance(raw, str) or not isinstance(kind, Number):
        return raw
    if kind.unit == "mm" and not read_values({name: raw}, KINDS)[1]:  # no shaft is 1,250 in
        return raw
    return _TWO_WAYS.sub(lambda match: match[1] + match[3] if match[2] == "," else match[0] + "0", raw)
