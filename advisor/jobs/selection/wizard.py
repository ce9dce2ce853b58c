"""The wizard: one stateless function that says what to ask next."""

from collections.abc import Collection, Iterable, Mapping
from functools import lru_cache
from typing import Any, NamedTuple

from advisor.common.errors import Fault, InputError, Problem
from advisor.common.language import Lang
from advisor.common.style import Style, Units
from advisor.engine.nodes import Rule
from advisor.engine.outlook import Outlook
from advisor.evaluation.conversions import ACTS_THROUGH
from advisor.evaluation.duty import Duty
from advisor.evaluation.facts import Facts, name_of
from advisor.evaluation.knowledge import Knowledge, Packs, load_knowledge
from advisor.evaluation.rating import Trace
from advisor.explanation.findings import findings
from advisor.intake.application import ApplicationLike, read_fields
from advisor.intake.consistency import LOAD_FIELDS, contradictions, form_of, missing
from advisor.intake.motions import MOTION_FIELDS, motion_of
from advisor.intake.notation import as_meant
from advisor.intake.values import unknown_fields
from advisor.jobs.options import style_of
from advisor.jobs.selection.advise import advise, rejection
from advisor.jobs.selection.questions import WrittenQuestion, moot_fields, question_field, steps
from advisor.jobs.selection.search import overrun
from advisor.jobs.selection.sets import bush_duty, takes_a_set
from advisor.jobs.selection.what_if import what_if
from advisor.model.application import FIELDS
from advisor.model.results import Rejection
from advisor.model.wizard import Question, WizardStep
from advisor.rulebook.schema import PART_SCOPES

_LOADS = {name for names in LOAD_FIELDS.values() for name in names}
_MOTIONS = {name for names in MOTION_FIELDS.values() for name in names}
_SUPPLIERS = {
    **dict.fromkeys(_LOADS, _LOADS),
    "motion": _MOTIONS,
    "shaft_diameter_mm": {"min_shaft_diameter_mm"},
    "speed_rpm": {"sliding_speed_m_s"},
    "hours_per_day": {"cycles_per_day"},
}


class Decisive(NamedTuple):
    material_exclusions: list[Rule]
    all_rules: list[Rule]
    part_inputs: frozenset[str]
    ranked_by: frozenset[str]


def next_step(
    answers: ApplicationLike | None = None,
    skipped: Collection[str] | None = None,
    *,
    lang: Lang = "en",
    units: Units = "metric",
    rules: Packs = None,
) -> WizardStep:
    """`answers` are Application fields so far; `skipped` names those answered with “don't know”."""
    style, knowledge = style_of(lang, units), load_knowledge(rules)
    values, dont_know = _read(as_meant(answers, style), skipped)
    open_fields = FIELDS.keys() - values.keys() - dont_know - moot_fields(knowledge, values, dont_know)
    needed = _needed(values, open_fields)
    duty = Duty(knowledge, values)
    unsettled = open_fields.union(*(ACTS_THROUGH.get(name, ()) for name in open_fields))
    if "shaft_diameter_mm" not in values and "min_shaft_diameter_mm" in values:
        unsettled.add("shaft_diameter_mm")
    remaining, removed = _sift(duty, unsettled, complete=not needed, style=style)
    if takes_a_set(duty) or (values.get("form") == "flanged_bush" and needed & _LOADS):
        remaining = _sift(bush_duty(duty), unsettled, complete=False, style=style)[0] | remaining
        removed = [each for each in removed if each.material not in remaining]
    if chosen := _choose(knowledge, values, open_fields, needed, remaining):
        step, fields = chosen
        required = {fault.field for fault in missing(values, ()) if _alone_will_do(fault.field, values)}
        asked = [question_field(knowledge, name, name in required, name in step.more, lang) for name in fields]
        text, why, presets = step.text.in_(lang), step.help.in_(lang), step.presets_for(fields, lang)
        question = Question(id=step.id, text=text, help=why, fields=asked, presets=presets)
        left = sum(not open_fields.isdisjoint(each.fields) for each in steps(knowledge) if each is not step)
        return WizardStep(
            steps_left=left,
            done=False,
            step=question,
            remaining_materials=list(remaining),
            removed=removed,
            advice=None,
            what_if=[],
        )
    advice = advise(values, lang=lang, units=units, rules=knowledge)
    offered = [*advice.recommendations, *(part for each in advice.sets for part in (each.bush, each.washer))]
    return WizardStep(
        done=True,
        step=None,
        remaining_materials=(working := list(dict.fromkeys(each.part.material for each in offered))),
        removed=[each for each in advice.rejected if each.material not in working],
        advice=advice,
        what_if=what_if(knowledge, advice, style),
    )


def _read(answers: object, skipped: object) -> tuple[dict[str, Any], set[str]]:
    values, faults = read_fields({} if answers is None else answers)
    names = [] if skipped is None else skipped
    if not isinstance(names, list | tuple | set | frozenset) or not all(isinstance(name, str) for name in names):
        faults.append(Fault("skipped", Problem("input.not_a_list", limit=len(FIELDS), example="medium, ph")))
        names = []
    faults += unknown_fields(dict.fromkeys(names), FIELDS)
    # A field that is left blank has been answered, and so has one whose text went elsewhere, as “10 years” does.
    dont_know = {*names, *(answers if isinstance(answers, Mapping) else ())} - values.keys()
    if "motion" not in values and (motion := motion_of(values)):
        values["motion"] = motion
    # One load does not give the form while the other may yet be named.
    settled = values.keys() | dont_know
    if (
        "form" not in values
        and (form := form_of(values))
        and (form == "strip" or "load_cases" in values or {"radial_load_n", "axial_load_n"} <= settled)
    ):
        values["form"] = form
    if faults := faults + contradictions(values):
        raise InputError(faults)
    return values, dont_know


def _needed(values: Mapping[str, Any], open_fields: set[str]) -> set[str]:
    """Open fields that can supply what size, load and motion still lack. “Don't know” will not do for those."""
    needed, refused = set(), []
    for fault in missing(values, ()):
        suppliers = {fault.field, *_SUPPLIERS.get(fault.field, ())}
        if fault.field == "shaft_diameter_mm" and "form" not in values:
            suppliers |= {"form", *_LOADS}  # it may yet turn out to be a strip
        needed |= suppliers & open_fields
        if not suppliers & open_fields:
            refused.append(fault)
    if refused:
        raise InputError(refused)
    needed |= open_fields.intersection(MOTION_FIELDS.get(values.get("motion", ""), ()))
    return needed | ({"form", *_LOADS} & open_fields if "form" not in values else set())


def _alone_will_do(field: str, values: Mapping[str, Any]) -> bool:
    if field in _LOADS:
        return len(LOAD_FIELDS.get(values.get("form", ""), ())) == 1
    return field not in ("motion", "hours_per_day") and (field != "shaft_diameter_mm" or "form" in values)


@lru_cache(8)
def _decisive(knowledge: Knowledge) -> Decisive:
    graph = knowledge.graph
    rules = list((knowledge.excluding | knowledge.cautioning).intersection(graph.nodes))
    exclusions = [rule for rule in rules if rule in knowledge.excluding and graph.scope_of(rule) not in PART_SCOPES]
    inputs = frozenset(
        name for name in graph.specs if graph.scope_of(name) in PART_SCOPES and name not in graph.setters
    )
    ranked_by = {
        name_of(Facts.sizes_parts),
        *(name for order in knowledge.ranking for step in order for name in step.reads),
    }
    return Decisive(exclusions, rules, inputs, frozenset(ranked_by))


def _sure_exclusions(knowledge: Knowledge, trace: Trace, outlook: Outlook) -> list[Rule]:
    return [rule for rule in trace.fired if rule in knowledge.excluding and outlook.surely_fires(rule)]


def _sift(
    duty: Duty, open_fields: set[str], *, complete: bool, style: Style
) -> tuple[dict[str, Outlook], list[Rejection]]:
    """The materials that remain, and those that are out whatever the open answers will be."""
    knowledge = duty.knowledge
    remaining, removed = {}, []
    for material in knowledge.catalogue.materials:
        trace = duty.with_material(material)
        outlook = Outlook(knowledge.graph, trace.facts.by_name, open_fields | _decisive(knowledge).part_inputs)
        reasons = Trace(trace.facts, _sure_exclusions(knowledge, trace, outlook))
        if not reasons.fired and complete and not trace.exclusions and "shaft_diameter_mm" not in open_fields:
            reasons = _every_size_fails(duty, trace, open_fields) or reasons
        if reasons.fired:
            found = findings(knowledge, reasons, style)
            removed.append(rejection(knowledge, material, reasons.facts.part_designation, found, nothing_fits=True))
        else:
            remaining[material] = outlook
    return remaining, removed


def _every_size_fails(duty: Duty, material: Trace, open_fields: set[str]) -> Trace | None:
    """The reasons against the largest part that there is room for, if there are final ones against every part."""
    knowledge, failures = duty.knowledge, []
    for part in sorted(
        material.facts.sizes_parts, key=lambda part: (part.outer_diameter_mm, part.width_mm), reverse=True
    ):
        faces = duty.rating(part).faces
        reasons = (
            Trace(
                face.facts, _sure_exclusions(knowledge, face, Outlook(knowledge.graph, face.facts.by_name, open_fields))
            )
            for face in faces
        )
        if (failure := next((trace for trace in reasons if trace.fired), None)) is None:
            return None
        failures.append(failure)
    return min(failures, key=lambda trace: overrun(trace.facts), default=None)


def _choose(
    knowledge: Knowledge,
    values: Mapping[str, Any],
    open_fields: set[str],
    needed: set[str],
    remaining: Mapping[str, Outlook],
) -> tuple[WrittenQuestion, list[str]] | None:
    waiting = [step for step in steps(knowledge) if open_fields.intersection(step.fields)]
    if "lubrication" in open_fields:
        waiting = [step for step in waiting if step.id != "lubricant"]
    order = [step for step in waiting if needed.intersection(step.fields)]
    if not order:
        exclusions = _decisive(knowledge).material_exclusions
        threats = [frozenset().union(*map(outlook.rule_waits_on, exclusions)) for outlook in remaining.values()]
        order = sorted(waiting, key=lambda step: -sum(not threat.isdisjoint(step.fields) for threat in threats))
    for step in order:
        candidates = open_fields.intersection(step.fields)
        asked = (candidates & needed) | _influential(knowledge, candidates - needed, remaining.values())
        if asked:
            return step, [name for name in step.fields if name in asked]
    return None


def _influential(knowledge: Knowledge, fields: set[str], outlooks: Iterable[Outlook]) -> set[str]:
    """Those of the fields that can still change a verdict or the ranking."""
    facts_of = {field: {field, *ACTS_THROUGH.get(field, ())} for field in fields}
    unproven = set[str]().union(*facts_of.values())
    for outlook in outlooks:
        unproven.difference_update(*map(outlook.fact_waits_on, _decisive(knowledge).ranked_by))
        for fact in list(unproven):
            if any(fact in outlook.rule_waits_on(rule) for rule in _rules_behind(knowledge, fact)):
                unproven.remove(fact)
        unproven.intersection_update(set[str]().union(*(each for each in facts_of.values() if each <= unproven)))
        if not unproven:
            break
    return {field for field, facts in facts_of.items() if not facts <= unproven}


@lru_cache(512)
def _rules_behind(knowledge: Knowledge, field: str) -> list[Rule]:
    downstream = knowledge.graph.downstream(field)
    return [rule for rule in _decisive(knowledge).all_rules if rule in downstream]
