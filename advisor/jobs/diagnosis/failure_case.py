"""Reads a failure report, and runs the decision graph as far as the report allows."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import cache
from typing import Any

from advisor.catalogue.load import shipped_catalogue
from advisor.common.errors import Fault, InputError, Problem, excerpt
from advisor.common.limits import MAX_LIST_ITEMS
from advisor.common.naming import Named
from advisor.common.spelling import closest, folded
from advisor.common.style import Style
from advisor.engine.facts import Facts
from advisor.engine.nodes import Rule
from advisor.evaluation.duty import Duty, Rating, Trace
from advisor.evaluation.knowledge import Knowledge
from advisor.intake.application import read_duty, read_fields
from advisor.intake.consistency import contradictions
from advisor.intake.motions import motion_of
from advisor.intake.reports.measures import measures_in
from advisor.intake.reports.reader import ParsedReport, SymptomReader
from advisor.intake.values import read_values, unknown_fields
from advisor.jobs.diagnosis.believing import Believed, believed
from advisor.jobs.parts.find_part import order_numbers_in, resolve_part
from advisor.model.diagnosis import Report
from advisor.model.fields import is_blank
from advisor.model.inputs import field_kinds
from advisor.model.makers import MATERIAL_IDS
from advisor.model.part import Part
from advisor.rulebook.failures import MEASUREMENTS, symptom_entries, weighing
from advisor.rulebook.shipped import shipped_rule_data

_ROUGHNESS = {"shaft_rz_um", "shaft_ra_um"}
READ_FROM_TEXT = {"kind", "material", *MEASUREMENTS, *_ROUGHNESS}
ReportLike = Report | Mapping[str, Any]


@dataclass
class Failure:
    """A report, read. `signs` maps each symptom that was looked for to whether it is there."""

    signs: dict[str, bool]
    picked: dict[str, bool]  # those of them that the technician named outright
    unsure: list[str]
    text: Believed
    part: Part | None
    material: str | None
    kind: str | None
    stated: dict[str, Any]
    measured: dict[str, float]
    from_text: dict[str, Any]
    has_text: bool

    def sign_names(self, style: Style) -> list[str]:
        names = ((symptom_entries()[name].name.in_(style.lang), there) for name, there in self.signs.items())
        return [name if there else style.say("diagnosis.not_found", name=name) for name, there in names]


@dataclass
class Examined:
    duty: Duty
    complete: bool
    assumed: Mapping[str, Any] | None
    evaluation: Rating | None
    traces: list[Trace]
    facts: dict[str, Any]
    fired: list[Rule]

    @property
    def duty_facts(self) -> Facts:
        return self.evaluation.governing if self.evaluation else self.traces[0].facts


@cache
def symptom_reader() -> SymptomReader:
    return SymptomReader(shipped_rule_data("diagnosis/vocabulary"), shipped_rule_data("diagnosis/grammar"))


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
    present, absent, unsure = (_symptom_ids(name, data.get(name), faults) for name in ("symptoms", "absent", "unsure"))
    faults += [
        Fault("unsure", Problem("diagnosis.answered", value=each)) for each in unsure if each in present + absent
    ]
    faults += [Fault("absent", Problem("diagnosis.both", value=name)) for name in absent if name in present]
    part, material = _part_and_material(values, faults)
    if material and values.get("kind") not in (None, _kind_of(material)):
        faults.append(
            Fault("kind", Problem("input.contradicts", other=Named("material"), value=Named("material", material)))
        )
    stated, duty_faults = ({}, []) if is_blank(data.get("application")) else read_fields(data["application"])
    if "motion" not in stated and (motion := motion_of(stated)):
        stated["motion"] = motion
    if faults := faults + duty_faults + contradictions(stated, part):
        raise InputError(faults)
    text = values.get("text", "")
    reading = symptom_reader().read(text) if text else ParsedReport([], "", set(), 0)
    read = believed(reading)
    read = read._replace(mentions=[each for each in read.mentions if each.symptom not in unsure])
    picked = dict.fromkeys(absent, False) | dict.fromkeys(present, True)
    signs = {mention.symptom: mention.present for mention in read.mentions} | picked
    measured = {name: values[name] for name in MEASUREMENTS if name in values}
    given = measured.keys() | (_ROUGHNESS if stated.keys() & _ROUGHNESS else set())
    given |= {"bronze_exposed_percent"} if "bronze_showing" in absent else set()
    from_text: dict[str, Any] = {
        name: value for name, value in measures_in(reading.findings).items() if name not in given and name not in unsure
    }
    for name, value in from_text.items():
        (stated if name in _ROUGHNESS else measured)[name] = value
    kind = values.get("kind")
    if (
        material is None
        and "material" not in unsure
        and (named := _material_in(text))
        and kind in (None, _kind_of(named))
    ):
        material = from_text["material"] = named
    if not (material or kind) and "kind" not in unsure and "greased_kind" in reading.concepts:
        kind = from_text["kind"] = "greased"
    return Failure(
        signs, picked, unsure, read, part, material, _kind_of(material) or kind, stated, measured, from_text, bool(text)
    )


def _kind_of(material: str | None) -> str | None:
    return shipped_catalogue().materials[material].runs if material else None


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
        if field == "unsure" and typed.strip() in READ_FROM_TEXT:
            found.append(typed.strip())
        elif folded(typed) in known:
            found.append(known[folded(typed)])
        elif guess := next((mention.symptom for mention in symptom_reader().read(typed).mentions), None) or closest(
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
        faults.append(
            Fault("material", Problem("input.contradicts", other=Named("part"), value=Named("part", part.designation)))
        )
    return part, part.material


def examine(knowledge: Knowledge, failure: Failure) -> Examined:
    values = dict(failure.stated)
    assumed = weighing()["assumed_if_it_runs"].get(failure.kind)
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
    facts, fired = failure_facts(knowledge, failure, evaluation.governing if evaluation else traces[0].facts, traces)
    return Examined(duty, complete, assumed, evaluation, traces, facts, fired)


def failure_facts(
    knowledge: Knowledge, failure: Failure, of_duty: Facts, traces: list[Trace]
) -> tuple[Facts, list[Rule]]:
    found = {name: symptom_entries()[name] for name, there in failure.signs.items() if there}
    # Words about the shaft say nothing of the state of the bush.
    of_the_bush = {name for name in failure.text.may_condemn if symptom_entries()[name].group != "shaft"}
    counted = [name for name, each in found.items() if not each.damage or name in {*of_the_bush, *failure.picked}]
    # Trouble that the text names still stands against “keep”, until it is struck out.
    doubted = {each.symptom for each, why in failure.text.aside if why in ("not_tied", "said_sound")}
    troubles = {name for name, each in found.items() if each.is_trouble} | (doubted - failure.picked.keys())
    facts = of_duty | failure.measured
    facts |= {
        "signs": tuple(counted),
        "findings": tuple(dict.fromkeys(rule.id for trace in traces for rule in trace.fired)),
        "stated": tuple(failure.stated),
        "kind": failure.kind,
        "damage_seen": any(found[name].damage for name in counted),
        "trouble_seen": bool(
            troubles - {*weighing()["part_of_running_in"]} or found.keys() & weighing()["spoil_running_in"]
        ),
    }
    return facts, knowledge.graph.run("failure", facts)


def without_the_text(failure: Failure) -> Failure:
    """What the technician has picked and measured."""
    measured = {name: value for name, value in failure.measured.items() if name not in failure.from_text}
    return replace(failure, signs=failure.picked, measured=measured)
