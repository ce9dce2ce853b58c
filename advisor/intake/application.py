"""Turns a mapping into an Application, or says everything that is wrong with it."""

from collections.abc import Mapping
from typing import Any

from advisor.common.errors import Fault, InputError, Problem, excerpt
from advisor.common.quantities import DecimalMark
from advisor.intake.consistency import contradictions, form_of, missing
from advisor.intake.motions import motion_of
from advisor.intake.values import read_values
from advisor.model.application import FIELDS, Application
from advisor.model.part import Part

CASE_FORMAT = 1
ApplicationLike = Application | Mapping[str, Any]


def read_fields(data: object, decimal: DecimalMark | None = None) -> tuple[dict[str, Any], list[Fault]]:
    """Each field read on its own, with no demand that the duty be complete."""
    if isinstance(data, Application):
        data = data.given()
    if not isinstance(data, Mapping):
        return {}, [Fault("application", Problem("input.not_a_mapping"))]
    values, faults = read_values({name: raw for name, raw in data.items() if name != "format"}, FIELDS, decimal)
    if data.get("format") not in (None, CASE_FORMAT, str(CASE_FORMAT)):
        faults.append(Fault("format", Problem("input.format", value=excerpt(data["format"]), format=CASE_FORMAT)))
    return values, faults


def read_application(data: object, part: Part | None = None, decimal: DecimalMark | None = None) -> Application:
    return Application.model_construct(**read_duty(data, part, decimal))


def read_duty(data: object, part: Part | None = None, decimal: DecimalMark | None = None) -> dict[str, Any]:
    """A complete duty with its form and motion filled in. With a `part`, the size comes from that."""
    values, faults = read_fields(data, decimal)
    if not isinstance(data, Application | Mapping):
        raise InputError(faults)
    # A field that was given but is faulty, or misspelt, is not also reported as missing.
    faulty = {fault.problem.values.get("guess", "") for fault in faults if fault.problem.key == "input.near_field"}
    faulty |= {fault.field for fault in faults}
    if part and part.inner_diameter_mm:
        values.setdefault("shaft_diameter_mm", part.inner_diameter_mm)
    form = values.get("form") or (part.serves_as if part else form_of(values, faulty))
    motion = values.get("motion") or motion_of(values | {"form": form}, faulty)
    values |= {name: value for name, value in (("form", form), ("motion", motion)) if value and name not in faulty}
    faults += missing(values, faulty, part) + contradictions(values, part)
    if faults:
        raise InputError(faults)
    return {name: values[name] for name in FIELDS if name in values}
