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
from advisor.engine.nodes import Rule
from advisor.evaluation.duty import Duty
from advisor.evaluation.facts import Facts, FailureFacts
from advisor.evaluation.knowledge import Knowledge
from advisor.evaluation.rating import Rating, Trace
from advisor.intake.application import read_duty, read_fields
from advisor.intake.consistency import contradictions
from advisor.intake.motions import motion_of
from advisor.intake.reports.measures import measures_in
from advisor.intake.reports.reader import ParsedReport, SymptomReader
from advisor.intake.values import read_values, unknown_fields
from advisor.jobs.diagnosis.text_signs import TextSigns, text_signs
from advisor.jobs.parts.find_part import order_numbers_in, resolve_part
from advisor.model.diagnosis import Report
from advisor.model.fields import is_blank
from advisor.model.inputs import field_kinds
from advisor.model.makers import MATERIAL_IDS
from advisor.model.part import Part
from advisor.rulebook.diagnosis_settings import AssumedField, outcome_settings, reading_settings, weighing_settings
from advisor.rulebook.failures import MEASUREMENTS, symptom_entries
from advisor.rulebook.shipped import shipped_rule_data

_ROUGHNESS = {"shaft_rz_um", "shaft_ra_um"}
READ_FROM_TEXT = {"kind", "material", *MEASUREMENTS, *_ROUGHNESS}
ReportLike = Report | Mapping[str, Any]


@dataclass
class Failure:
    """A checked report, with what its text adds. `signs` says of each symptom that was looked for if it is there."""

    signs: dict[str, bool]
    picked: dict[str, bool]  # those of them that the technician named outright
    unsure: list[str]
    text: TextSigns
    part: Part | None
    material: str | None
    kind: str | None
    stated: dict[str, Any]  # the fields of the duty that were given
    measured: dict[str, float]
    from_text: dict[str, Any]  # the fields that were read from the text
    has_text: bool

    @property
    def found(self) -> list[str]:
        return [name for name, is_there in self.signs.items() if is_there]

    @property
    def has_measured_wear(self) -> bool:
        return bool(self.measured.keys() - weighing_settings().circumstance_measurements)

    def sign_names(self, style: Style) -> list[str]:
        names = ((symptom_entries()[name].name.in_(style.lang), there) for name, there in self.signs.items())
        return [name if there else style.say("diagnosis.not_found", name=name) for name, there in names]


@dataclass
class Examined:
    """What the rules make of a failure. `complete` says that the duty has all that a check needs."""

    duty: Duty
    complete: bool
    assumed: AssumedField | None
    rating: Rating | None
    traces: list[Trace]
    facts: Facts
    fired: list[Rule]

    @property
    def duty_facts(self) -> Facts:
        return self.rating.governing if self.rating else self.traces[0].facts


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
    read = text_signs(reading)
    read = read._replace(mentions=[each for each in read.mentions if each.symptom not in unsure])
    picked = dict.fromkeys(absent, False) | dict.fromkeys(present, True)
    signs = {mention.symptom: mention.present for mention in read.mentions} | picked
    measured = {name: values[name] for name in MEASUREMENTS if name in values}
    given = measured.keys() | (_ROUGHNESS if stated.keys() & _ROUGHNESS else set())
    given |= {name for sign, name in reading_settings().not_read_if_absent.items() if sign in absent}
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
    kinds_named = [each for concept, each in reading_settings().kind_by_concept.items() if concept in reading.concepts]
    if kinds_named and not (material or kind) and "kind" not in unsure:
        kind = from_text["kind"] = kinds_named[0]
    settings = outcome_settings()
    if material and shipped_catalogue().materials[material].construction != settings.construction:
        signs = {name: there for name, there in signs.items() if name not in settings.signs_of_its_lining}
    return Failure(
        signs, picked, unsure, read, part, material, _kind_of(material) or kind, stated, measured, from_text, bool(text)
    )


def _kind_of(material: str | None) -> str | None:
    return shipped_catalogue().materials[material].runs if material else None


def _material_in(text: str) -> str | None:
    """The one material that the text names, in capitals as the makers write it: “du” is a German word."""
    longest_first = sorted(MATERIAL_IDS, key=len, reverse=True)  # so that DU-B is not read as DU
    spellings = "|".join(re.escape(name).replace(r"\-", "-?") for name in longest_first)
    written = {each.replace("-", "") for each in re.findall(rf"(?<![A-Za-z])({spellings})s?\b", text)}
    named = [name for name in MATERIAL_IDS if name.replace("-", "") in written]
    # Some order numbers do not spell their material out.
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
    assumed = weighing_settings().assumed_by_kind.get(failure.kind or "")
    if (
        assumed
        and assumed.field not in values
        and not contradictions(values | {assumed.field: assumed.value}, failure.part)
    ):
        values[assumed.field] = assumed.value
    else:
        assumed = None
    try:
        values, complete = read_duty(values, failure.part), True
    except InputError:
        complete = False
    duty = Duty(knowledge, values)
    rating = duty.rating(failure.part) if complete and failure.part else None
    traces = rating.faces if rating else [duty.with_material(failure.material) if failure.material else duty.trace]
    facts, fired = failure_facts(knowledge, failure, rating.governing if rating else traces[0].facts, traces)
    return Examined(duty, complete, assumed, rating, traces, facts, fired)


def failure_facts(
    knowledge: Knowledge, failure: Failure, of_duty: Facts, traces: list[Trace]
) -> tuple[Facts, list[Rule]]:
    settings, found = outcome_settings(), {name: symptom_entries()[name] for name in failure.found}
    may_condemn = {*failure.text.may_condemn, *failure.picked}
    counted = [name for name, each in found.items() if not each.damage or name in may_condemn]
    still_trouble = reading_settings().trouble_though_set_aside
    doubted = {each.symptom for each, why in failure.text.set_aside if why in still_trouble}
    troubles = {name for name, each in found.items() if each.is_trouble} | (doubted - failure.picked.keys())
    facts = Facts(of_duty.by_name | failure.measured)
    facts.add(
        FailureFacts(
            signs=tuple(counted),
            findings=tuple(dict.fromkeys(rule.id for trace in traces for rule in trace.fired)),
            stated=tuple(failure.stated),
            kind=failure.kind,
            damage_seen=any(found[name].damage for name in counted),
            trouble_seen=bool(troubles - settings.part_of_running_in or found.keys() & settings.spoil_running_in),
        )
    )
    return facts, knowledge.graph.run("failure", facts.by_name)


def without_the_text(failure: Failure) -> Failure:
    """The failure with only the signs that the technician picked and the measurements that were entered."""
    measured = {name: value for name, value in failure.measured.items() if name not in failure.from_text}
    return replace(failure, signs=failure.picked, measured=measured)
