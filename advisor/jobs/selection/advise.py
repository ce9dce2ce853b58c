"""Which part should do this duty?"""

from advisor.common.language import Lang
from advisor.common.style import Style, Units
from advisor.evaluation import effort
from advisor.evaluation.duty import Duty, Rating, Trace
from advisor.evaluation.knowledge import Knowledge, Packs, load_knowledge
from advisor.explanation.assessment import assessment
from advisor.explanation.findings import findings, findings_of_faces
from advisor.explanation.life_words import life_of
from advisor.intake.application import ApplicationLike, read_duty
from advisor.intake.notation import as_meant
from advisor.jobs.options import style_of
from advisor.jobs.selection.choice import Choice
from advisor.jobs.selection.ranking import Candidate, other_widths
from advisor.jobs.selection.sets import Sets
from advisor.model.part import Part
from advisor.model.results import Advice, BushAndWasher, Finding, Rejection, Width


def advise(application: ApplicationLike, *, lang: Lang = "en", units: Units = "metric", rules: Packs = None) -> Advice:
    """The best part of each material, ranked; why the others fail; and ways out if nothing fits or is sure to last."""
    style, knowledge = style_of(lang, units), load_knowledge(rules)
    with effort.counted() as count:
        choice = Choice.for_duty(Duty(knowledge, read_duty(as_meant(application, style))))
        duty, first = choice.duty, choice.first
        return Advice(
            **choice.reasons(style),
            alternatives=(ways_out := choice.ways_out(style)),
            unused=choice.unused(ways_out, style),
            recommendations=[assessment(duty, each, style, with_opinions=each is first) for each in choice.order],
            sets=_sets(choice.sets, style) if choice.sets else [],
            set_first=choice.set_first,
            other_widths=[_width(duty, part, first, style) for part in other_widths(first)] if first else [],
            rejected=[rejected(choice, each, style) for each in choice.found if not each.works],
            notes=_special_orders(knowledge, choice.found, style),
            assumptions=choice.assumptions(style),
            switched_off=knowledge.switched_off,
            application=dict(duty.values),
            cut_short=style.say("advice.cut_short") if count.was_cut else None,
            knowledge_version=knowledge.version,
        )


def _sets(sets: Sets, style: Style) -> list[BushAndWasher]:
    return [
        BushAndWasher(
            bush=assessment(sets.bush_duty, each.bush, style, with_opinions=each is sets.best[0]),
            washer=assessment(sets.washer_duty, each.washer, style, with_opinions=each is sets.best[0]),
            verdict=each.both.verdict,
        )
        for each in sets.best
    ]


def rejected(choice: Choice, candidate: Candidate, style: Style) -> Rejection:
    knowledge = choice.duty.knowledge
    reasons = findings_of_faces(knowledge, candidate.traces, style, ["exclude"])
    part = candidate.best.part.designation if candidate.best else None
    return rejection(knowledge, candidate.material, part, reasons, nothing_fits=not choice.leader)


def rejection(
    knowledge: Knowledge, material: str, part: str | None, reasons: list[Finding], *, nothing_fits: bool
) -> Rejection:
    listed = ("always", "if_nothing_fits") if nothing_fits else ("always",)
    in_question = all(knowledge.rules[each.rule].entry.in_question in listed for each in reasons)
    return Rejection(material=material, part=part, findings=reasons, in_question=in_question)


def _width(duty: Duty, part: Part, winner: Rating, style: Style) -> Width:
    evaluation = duty.with_other_width(part, winner)
    against = findings_of_faces(duty.knowledge, evaluation.faces, style, ["exclude"]) if evaluation.exclusions else []
    return Width(
        part=evaluation.part,
        verdict=evaluation.verdict,
        life_hours=evaluation.governing["life.hours"],
        life_text=life_of(evaluation, style),
        reason=against[0].text if against else None,
    )


def _special_orders(knowledge: Knowledge, found: list[Candidate], style: Style) -> list[Finding]:
    notes: dict[str, Finding] = {}
    for trace in (trace for each in found for trace in each.traces):
        if fired := [rule for rule in trace.fired if rule in knowledge.special_orders]:
            notes |= {note.rule: note for note in findings(knowledge, Trace(trace.facts, fired), style, beside=[trace])}
    return list(notes.values())
