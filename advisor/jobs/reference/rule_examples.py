"""Runs the examples that every rule carries."""

from collections.abc import Iterator, Mapping
from copy import copy
from typing import Any, NamedTuple

from advisor.common.errors import InputError
from advisor.evaluation.duty import Duty
from advisor.evaluation.knowledge import Knowledge
from advisor.evaluation.rating import Trace
from advisor.intake.application import read_duty, read_fields
from advisor.intake.consistency import LOAD_FIELDS
from advisor.intake.motions import MOTION_FIELDS
from advisor.intake.values import unknown_fields
from advisor.jobs.diagnosis.failure_case import examine, read_failure
from advisor.jobs.parts.find_part import resolve_part
from advisor.model.diagnosis import Report
from advisor.model.part import Part
from advisor.rulebook.rules import WrittenRule
from advisor.rulebook.schema import ExampleDuty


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


def example_duty(
    knowledge: Knowledge, usual: ExampleDuty, example: Mapping[str, Any]
) -> tuple[dict[str, Any], Part | None, str]:
    """An example filled up to a whole case: its fields, part and material."""
    fields = {name: value for name, value in example.items() if name not in ("part", "material")}
    material = str(example.get("material", usual.material))
    if material not in knowledge.catalogue.materials:
        raise InputError.of(
            "material", "input.unknown_option", value=material, options=", ".join(knowledge.catalogue.materials)
        )
    bushes = knowledge.catalogue.parts.of(material, "bush")
    square = next((part for part in bushes if part.inner_diameter_mm == part.width_mm == usual.bush_mm), None)
    part = resolve_part(example["part"]) if "part" in example else square
    form = part.serves_as if part else "bush"
    fillers: dict[str, Any] = {} if part else {"shaft_diameter_mm": usual.bush_mm}
    motion = {"speed_rpm": usual.speed_rpm}
    if form == "strip":
        fillers = {"slide_length_mm": usual.slide_length_mm, "slide_width_mm": usual.slide_width_mm}
        motion = {"stroke_mm": usual.stroke_mm, "cycles_per_min": usual.cycles_per_min}
    if not any(name in fields for name in LOAD_FIELDS[form]):
        fillers[LOAD_FIELDS[form][0]] = usual.load_n
    if not fields.keys() & {
        "motion",
        "sliding_speed_m_s",
        *(name for names in MOTION_FIELDS.values() for name in names),
    }:
        fillers |= motion
    return fillers | fields, part, part.material if part else material


def example_traces(knowledge: Knowledge, rule: WrittenRule, example: Mapping[str, Any]) -> list[Trace]:
    if traits := {name: value for name, value in example.items() if name.startswith("material.")}:
        knowledge = _with_traits(knowledge, traits)
        example = {name: value for name, value in example.items() if name not in traits}
    if knowledge.graph.scope_of(rule.rule) == "failure":
        return [_failure_trace(knowledge, rule.example_duty, example)]
    fields, part, material = example_duty(knowledge, rule.example_duty, example)
    duty = Duty(knowledge, read_duty(fields, part))
    return duty.rating(part).faces if part else [duty.with_material(material)]


def _with_traits(knowledge: Knowledge, traits: Mapping[str, Any]) -> Knowledge:
    if faults := unknown_fields(traits, knowledge.specs):
        raise InputError(faults)
    changed = copy(knowledge)
    changed.material_facts = {name: facts | dict(traits) for name, facts in knowledge.material_facts.items()}
    return changed


def _failure_trace(knowledge: Knowledge, usual: ExampleDuty, example: Mapping[str, Any]) -> Trace:
    """A failure's duty stays as incomplete as the example leaves it, unless the example gives a load."""
    report = {name: value for name, value in example.items() if name in Report.model_fields}
    fields = {name: value for name, value in example.items() if name not in report}
    if any(name.endswith("_load_n") for name in read_fields(fields)[0]):
        fields, part, _ = example_duty(
            knowledge, usual, fields | {name: report[name] for name in ("part", "material") if name in report}
        )
        report["part"] = part
    examined = examine(knowledge, read_failure(report | {"application": fields}))
    return Trace(examined.facts, examined.fired)
