"""Which part should do this duty?"""

from advisor.common.language import Lang
from advisor.common.style import Style, Units
from advisor.intake.application import ApplicationLike, read_duty
from advisor.jobs.options import style_of
from advisor.jobs.selection.alternatives import alternatives
from advisor.jobs.selection.ranking import Candidate, candidate, candidates, ranked, why_first
from advisor.model.results import Advice, Assessment, Finding, Rejection, UnusedField, Width
from advisor.reasoning.assessment import assessment
from advisor.reasoning.evaluation import Duty, Evaluation, Trace
from advisor.reasoning.findings import default_assumptions, findings, findings_of_faces, rule_assumptions
from advisor.reasoning.knowledge import Knowledge, Packs, load_knowledge
from advisor.reasoning.life_words import life_of
from advisor.reasoning.unused import same_outcome, unused_fields


def advise(application: ApplicationLike, *, lang: Lang = "en", units: Units = "metric", rules: Packs = None) -> Advice:
    """The best part of each material, ranked; why the others fail; and ways out if nothing fits or is sure to last."""
    style, knowledge = style_of(lang, units), load_knowledge(rules)
    duty = Duty(knowledge, read_duty(application))
    found = list(candidates(duty))
    order = ranked(knowledge, [each.best for each in found if each.best and each.works])
    recommendations = [assessment(duty, each, style, in_depth=each is order[0]) for each in order]
    # With nothing to recommend, what was assumed of the materials may be what ruled them out.
    assumed_in = order[0].faces if order else [each.trace for each in found]
    return Advice(
        recommendations=recommendations,
        why_first=why_first(knowledge, order, style) if len(order) > 1 else None,
        other_widths=_other_widths(duty, order[0], style) if order else [],
        rejected=[_rejected(knowledge, each, style, nothing_fits=not order) for each in found if not each.works],
        alternatives=alternatives(duty, order[0] if order else None, style),
        notes=_special_orders(knowledge, found, style),
        assumptions=default_assumptions(duty, style) + rule_assumptions(knowledge, assumed_in, style),
        unused=_unused(duty, found, recommendations, style),
        switched_off=knowledge.switched_off,
        application=dict(duty.values),
        knowledge_version=knowledge.version,
    )


def _rejected(knowledge: Knowledge, candidate: Candidate, style: Style, *, nothing_fits: bool) -> Rejection:
    reasons = findings_of_faces(knowledge, candidate.traces, style, ["exclude"])
    part = candidate.best.part.designation if candidate.best else None
    return rejection(knowledge, candidate.material, part, reasons, nothing_fits=nothing_fits)


def rejection(
    knowledge: Knowledge, material: str, part: str | None, reasons: list[Finding], *, nothing_fits: bool
) -> Rejection:
    listed = ("always", "if_nothing_fits") if nothing_fits else ("always",)
    in_question = all(knowledge.rules[each.rule].entry.in_question in listed for each in reasons)
    return Rejection(material=material, part=part, findings=reasons, in_question=in_question)


def _other_widths(duty: Duty, winner: Evaluation, style: Style) -> list[Width]:
    if winner.part.form == "strip":  # its thicknesses all rate the same
        return []
    parts = sorted(winner.governing["sizes.parts"], key=lambda part: (part.outer_diameter_mm, part.width_mm))
    return [_width(duty.knowledge, duty.with_other_width(part, winner), style) for part in parts]


def _width(knowledge: Knowledge, evaluation: Evaluation, style: Style) -> Width:
    against = findings_of_faces(knowledge, evaluation.faces, style, ["exclude"]) if evaluation.exclusions else []
    return Width(
        part=evaluation.part,
        verdict=evaluation.verdict,
        life_hours=evaluation.governing["life.hours"],
        life_text=life_of(evaluation, style),
        reason=against[0].text if against else None,
    )


def _unused(duty: Duty, found: list[Candidate], recommendations: list[Assessment], style: Style) -> list[UnusedField]:
    def same_without(field: str) -> bool:
        if recommendations and field not in [unused.field for unused in recommendations[0].unused]:
            return False
        other = duty.without(field)
        return all(same_outcome(duty.knowledge, each.traces, candidate(other, each.material).traces) for each in found)

    return unused_fields(duty, same_without, style)


def _special_orders(knowledge: Knowledge, found: list[Candidate], style: Style) -> list[Finding]:
    notes: dict[str, Finding] = {}
    for trace in (trace for each in found for trace in each.traces):
        if fired := [rule for rule in trace.fired if rule in knowledge.special_orders]:
            notes |= {note.rule: note for note in findings(knowledge, Trace(trace.facts, fired), style, beside=[trace])}
    return list(notes.values())
