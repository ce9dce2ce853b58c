"""Reads a failure report, and runs the decision graph as far as the report allows."""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache
from typing import Any

from advisor.common.errors import Fault, InputError, Problem, excerpt
from advisor.common.limits import MAX_LIST_ITEMS
from advisor.common.spelling import closest, folded
from advisor.common.style import Style
from advisor.engine.nodes import Rule
from advisor.intake.application import read_duty, read_fields
from advisor.intake.consistency import contradictions
from advisor.intake.measures_in_text import measures_in
from advisor.intake.motions import motion_of
from advisor.intake.symptom_text import Mention, SymptomReader
from advisor.intake.values import read_values, unknown_fields
from advisor.jobs.parts.find_part import order_numbers_in, resolve_part
from advisor.model.diagnosis import Report
from advisor.model.fields import is_blank
from advisor.model.inputs import field_kinds
from advisor.model.makers import MATERIAL_IDS
from advisor.model.part import Part
from advisor.reasoning.defaults import shipped_rule_data
from advisor.reasoning.evaluation import Duty, Evaluation, Trace
from advisor.reasoning.failure_facts import MEASUREMENTS, symptom_entries, weighing
from advisor.reasoning.knowledge import Knowledge

_ROUGHNESS = {"shaft_rz_um", "shaft_ra_um"}
ReportLike = Report | Mapping[str, Any]


@dataclass
class Failure:
    """A report, read. `signs` maps each symptom that was looked for to whether it is there."""

    signs: dict[str, bool]
    mentions: list[Mention]
    part: Part | None
    material: str | None
    stated: dict[str, Any]
    measured: dict[str, float]
    from_text: dict[str, Any]

    def sign_names(self, style: Style) -> list[str]:
        names = ((symptom_entries()[name].name.in_(style.lang), there) for name, there in self.signs.items())
        return [name if there else style.say("diagnosis.not_found", name=name) for name, there in names]


@dataclass
class Examined:
    duty: Duty
    complete: bool
    assumed: Mapping[str, Any] | None
    evaluation: Evaluation | None
    traces: list[Trace]
    facts: dict[str, Any]
    fired: list[Rule]


@cache
def symptom_reader() -> SymptomReader:
    return SymptomReader(shipped_rule_data("diagnosis/vocabulary"))


def read_failure(report: object) -> Failure:
    data = report.given() if isinstance(report, Report) else {"text": report} if isinstance(report, str) else report
    if not isinstance(data, Mapping):
        raise InputError.of("report", "input.not_a_mapping")
    data = {name: raw for name, raw in data.items() if name != "format"}
    if isinstance(data.get("part"), Part):
        data["part"] = data["part"].designation
    kinds = field_kinds(Report)
    values, faults = read_values({name: raw for name, raw in data.items() if name in kinds}, kinds)
    faults += unknown_fields(data, Report.model_fields)
    present, absent = (_symptom_ids(name, data.get(name), faults) for name in ("symptoms", "absent"))
    faults += [Fault("absent", Problem("diagnosis.both", value=name)) for name in absent if name in present]
    part, material = _part_and_material(values, faults)
    stated, duty_faults = ({}, []) if is_blank(data.get("application")) else read_fields(data["application"])
    if "motion" not in stated and (motion := motion_of(stated)):
        stated["motion"] = motion
    if faults := faults + duty_faults + contradictions(stated, part):
        raise InputError(faults)
    text = values.get("text", "")
    mentions = symptom_reader().read(text) if text else []
    # What was picked outweighs what was read.
    signs = (
        {mention.symptom: mention.present for mention in mentions}
        | dict.fromkeys(absent, False)
        | dict.fromkeys(present, True)
    )
    measured = {name: values[name] for name in MEASUREMENTS if name in values}
    given = measured.keys() | (_ROUGHNESS if stated.keys() & _ROUGHNESS else set())
    from_text: dict[str, Any] = {name: value for name, value in measures_in(text).items() if name not in given}
    for name, value in from_text.items():
        (stated if name in _ROUGHNESS else measured)[name] = value
    if material is None and (material := _material_in(text)):
        from_text["material"] = material
    return Failure(signs, mentions, part, material, stated, measured, from_text)


def _material_in(text: str) -> str | None:
    """The one material that the text names, in capitals as the makers write it: “du” is a German word."""
    spellings = {name: re.escape(name).replace(r"\-", "-?") for name in MATERIAL_IDS}
    named = [name for name, each in spellings.items() if re.search(rf"(?<![A-Za-z]){each}s?\b(?!-B\b)", text)]
    # SKF's order numbers do not spell their material out.
    named = named or list({part.material for each in order_numbers_in(text) for part in each.matches})
    return named[0] if len(named) == 1 else None


@cache
def _symptoms_by_spelling() -> dict[str, str]:
    return {folded(name): name for name in symptom_entries()}


def _symptom_ids(field: str, raw: Any, faults: list[Fault]) -> list[str]:
    items = [] if is_blank(raw) else raw.split(",") if isinstance(raw, str) else raw
    if not isinstance(items, list | tuple) or len(items) > 2 * MAX_LIST_ITEMS:
        faults.append(Fault(field, Problem("input.not_a_list", limit=2 * MAX_LIST_ITEMS, example="scoring, play")))
        return []
    known, found = _symptoms_by_spelling(), []
    for typed in map(excerpt, items):
        if folded(typed) in known:
            found.append(known[folded(typed)])
        elif guess := next((mention.symptom for mention in symptom_reader().read(typed)), None) or closest(
            typed, known.values()
        ):
            faults.append(Fault(field, Problem("input.near_option", value=typed, guess=guess)))
        else:
            faults.append(Fault(field, Problem("diagnosis.unknown_symptom", value=typed)))
    return found


def _part_and_material(values: Mapping[str, Any], faults: list[Fault]) -> tuple[Part | None, str | None]:
    material = values.get("material")
    if "part" not in values:
        return None, material
    if named := next((name for name in MATERIAL_IDS if folded(name) == folded(values["part"])), None):
        return None, named
    try:
        part = resolve_part(values["part"])
    except InputError as error:
        faults += error.faults
        return None, material
    if material not in (None, part.material):
        faults.append(Fault("material", Problem("input.contradicts", other="part", value=part.designation)))
    return part, part.material


def examine(knowledge: Knowledge, failure: Failure) -> Examined:
    values = dict(failure.stated)
    runs = knowledge.catalogue.materials[failure.material].runs if failure.material else None
    assumed = weighing()["assumed_if_it_runs"].get(runs)
    if (
        assumed
        and assumed["field"] not in values
        and not contradictions(values | {assumed["field"]: assumed["value"]}, failure.part)
    ):
        values[assumed["field"]] = assumed["value"]
    else:
        assumed = None
    try:
        values, complete = read_duty(values, failure.part), True
    except InputError:
        complete = False
    duty = Duty(knowledge, values)
    evaluation = duty.with_part(failure.part) if complete and failure.part else None
    traces = (
        evaluation.faces if evaluation else [duty.with_material(failure.material) if failure.material else duty.trace]
    )
    present = tuple(name for name, there in failure.signs.items() if there)
    facts = (evaluation.governing if evaluation else traces[0].facts) | failure.measured
    facts |= {
        "signs": present,
        "findings": tuple(dict.fromkeys(rule.id for trace in traces for rule in trace.fired)),
        "stated": tuple(failure.stated),
        "damage_seen": any(symptom_entries()[name].damage for name in present),
    }
    return Examined(duty, complete, assumed, evaluation, traces, facts, knowledge.graph.run("failure", facts))
