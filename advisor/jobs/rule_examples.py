"""Runs the examples that every rule carries."""

from collections.abc import Iterator, Mapping
from typing import Any, NamedTuple

from advisor.common.errors import InputError
from advisor.intake.application import read_application, read_fields
from advisor.intake.consistency import LOAD_FIELDS, MOTION_FIELDS
from advisor.jobs.failure_case import examine, read_failure
from advisor.jobs.find_part import resolve_part
from advisor.model.diagnosis import Report
from advisor.model.part import Part
from advisor.reasoning.evaluation import Duty, Trace
from advisor.reasoning.knowledge import Knowledge
from advisor.reasoning.rulebook import WrittenRule

_USUAL_MATERIAL = "P10"
_USUAL_SIZE_MM = 20.0
_USUAL_LOAD_N = 300
_USUAL_TURNING = {"speed_rpm": 100}
_USUAL_SLIDING = {"stroke_mm": 20, "cycles_per_min": 30}
_USUAL_SLIDE = {"slide_length_mm": 50, "slide_width_mm": 20}


class ExampleResult(NamedTuple):
    rule: WrittenRule
    example: Mapping[str, Any]
    problem: str | None


def run_examples(knowledge: Knowledge, rule: WrittenRule) -> Iterator[ExampleResult]:
    for should_fire, examples in ((True, rule.entry.examples.fires), (False, rule.entry.examples.quiet)):
        for example in examples:
            try:
                fired = any(rule.rule in trace.fired for trace in example_traces(knowledge, rule, example))
            except InputError as error:
                yield ExampleResult(rule, example, "the example is not a valid case: " + str(error).replace("\n", " "))
            else:
                wrong = (
                    "an example under `fires` does not fire it" if should_fire else "an example under `quiet` fires it"
                )
                yield ExampleResult(rule, example, None if fired == should_fire else wrong)


def active_rules(knowledge: Knowledge) -> list[WrittenRule]:
    off = {switch.rule for switch in knowledge.switched_off}
    return [rule for name, rule in knowledge.rules.items() if name not in off]


def example_duty(knowledge: Knowledge, example: Mapping[str, Any]) -> tuple[dict[str, Any], Part | None, str]:
    """An example filled up to a whole case: its fields, part and material. docs/rules.md gives the fillers."""
    fields = {name: value for name, value in example.items() if name not in ("part", "material")}
    material = str(example.get("material", _USUAL_MATERIAL))
    if material not in knowledge.catalogue.materials:
        raise InputError.of(
            "material", "input.unknown_option", value=material, options=", ".join(knowledge.catalogue.materials)
        )
    bushes = knowledge.catalogue.parts.of(material, "bush")
    usual = next((part for part in bushes if part.inner_diameter_mm == part.width_mm == _USUAL_SIZE_MM), None)
    part = resolve_part(example["part"]) if "part" in example else usual
    form = part.serves_as if part else "bush"
    fillers: dict[str, Any] = (
        dict(_USUAL_SLIDE) if form == "strip" else {} if part else {"shaft_diameter_mm": _USUAL_SIZE_MM}
    )
    if not any(name in fields for name in LOAD_FIELDS[form]):
        fillers[LOAD_FIELDS[form][0]] = _USUAL_LOAD_N
    if not fields.keys() & {"motion", *(name for names in MOTION_FIELDS.values() for name in names)}:
        fillers |= _USUAL_SLIDING if form == "strip" else _USUAL_TURNING
    return fillers | fields, part, part.material if part else material


def example_traces(knowledge: Knowledge, rule: WrittenRule, example: Mapping[str, Any]) -> list[Trace]:
    if knowledge.graph.scope_of(rule.rule) == "failure":
        return [_failure_trace(knowledge, example)]
    fields, part, material = example_duty(knowledge, example)
    duty = Duty(knowledge, read_application(fields, part).given())
    return duty.with_part(part).faces if part else [duty.with_material(material)]


def _failure_trace(knowledge: Knowledge, example: Mapping[str, Any]) -> Trace:
    """A failure's duty stays as incomplete as the example leaves it, unless the example gives a load."""
    report = {name: value for name, value in example.items() if name in Report.model_fields}
    fields = {name: value for name, value in example.items() if name not in report}
    if any(name.endswith("_load_n") for name in read_fields(fields)[0]):
        fields, part, _ = example_duty(
            knowledge, fields | {name: report[name] for name in ("part", "material") if name in report}
        )
        report["part"] = part
    examined = examine(knowledge, read_failure(report | {"application": fields}))
    return Trace(examined.facts, examined.fired)
