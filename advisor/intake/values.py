"""Reads a flat mapping against a table of fields, collecting every fault."""

from collections.abc import Collection, Mapping
from typing import Any

from advisor.common.errors import Fault, Problem, excerpt
from advisor.common.limits import MAX_REPORTED_UNKNOWN_FIELDS
from advisor.common.quantities import DecimalMark
from advisor.common.spelling import closest
from advisor.model.fields import FieldKind, is_blank
from advisor.model.shorthand import spelt_out


def read_values(
    data: Mapping[Any, Any], kinds: Mapping[str, FieldKind], decimal: DecimalMark | None = None
) -> tuple[dict[str, Any], list[Fault]]:
    values = {}
    data, faults = spelt_out(data, kinds, decimal)
    for name, raw in data.items():
        if name in kinds and not is_blank(raw):
            try:
                value = kinds[name].read(raw, decimal)
            except Problem as problem:
                faults.append(Fault(name, problem))
            else:
                if not is_blank(value):
                    values[name] = value
    return values, faults + unknown_fields(data, kinds)


def unknown_fields(data: Mapping[Any, Any], known: Collection[str]) -> list[Fault]:
    faults = []
    for name in [excerpt(name) for name in data if name not in known][:MAX_REPORTED_UNKNOWN_FIELDS]:
        guess = closest(name, known)
        faults.append(
            Fault(name, Problem("input.near_field", guess=guess) if guess else Problem("input.unknown_field"))
        )
    return faults
