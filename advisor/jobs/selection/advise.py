"""Which part should do this duty? The Choice, written out in full."""

from advisor.common.language import Lang
from advisor.common.style import Style, Units
from advisor.evaluation import effort
from advisor.evaluation.duty import Duty
from advisor.evaluation.knowledge import Knowledge, Packs, load_knowledge
from advisor.evaluation.rating import Rating, Trace
from advisor.explanation.assessment import assessment
from advisor.explanation.findings import findings, findings_of_faces, reasons_text
from advisor.explanation.life_words import life_of
from advisor.intake.application import ApplicationLike, read_duty
from advisor.intake.notation import as_meant
from advisor.jobs.options import style_of
from advisor.jobs.selection.alternatives import alternatives
from advisor.jobs.selection.choice import Choice, choose
from advisor.jobs.selection.choice_words import assumptions, why_a_set, why_no_set, why_not_the_second
from advisor.jobs.selection.search import Candidate, other_widths
from advisor.jobs.selection.unused_in_choice import unused_in
from advisor.model.results import Advice, BushAndWasher, Finding, Rejection, Width


def advise(application: ApplicationLike, *, lang: Lang = "en", units: Units = "metric", rules: Packs = None) -> Advice:
    """The best part of each material, ranked; why the others fail; and ways out if nothing fits or is sure to last."""
    style, knowledge = style_of(lang, units), load_knowledge(rules)
    with effort.counted() as count:
        choice = choose(Duty(knowledge, read_duty(as_meant(application, style))))
        duty, first = choice.duty, choice.first
        return Advice(
            why_first=why_not_the_second(choice, style),
            why_set=why_a_set(choice, style),
            why_no_set=why_no_set(choice, style),
            alternatives=(ways_out := alternatives(choice, style)),
            unused=unused_in(choice, ways_out, style),
            recommendations=[assessment(duty, each, style, with_opinions=each is first) for each in choice.order],
            smallest=assessment(duty, choice.smallest, style, with_opinions=True) if choice.smallest else None,
            sets=_sets(choice, style),
            set_first=choice.set_first,
            other_widths=[_width(knowledge, each, style) for each in other_widths(duty, first)] if first else [],
            rejected=[_rejected(choice, each, style) for each in choice.candidates if not each.best],
            notes=_special_orders(knowledge, choice.candidates, style),
            assumptions=assumptions(choice, style),
            switched_off=knowledge.switched_off,
            application=dict(duty.values),
            cut_short=style.say("advice.cut_short") if count.was_cut else None,
            knowledge_version=knowledge.version,
        )


def _sets(choice: Choice, style: Style) -> list[BushAndWasher]:
    return [
        BushAndWasher(
            bush=assessment(choice.of_the_bush.duty, each.bush, style, with_opinions=each is choice.sets[0]),
            washer=assessment(choice.of_the_washer.duty, each.washer, style, with_opinions=each is choice.sets[0]),
            verdict=each.both.verdict,
        )
        for each in choice.sets
    ]


def _rejected(choice: Choice, candidate: Candidate, style: Style) -> Rejection:
    knowledge = choice.duty.knowledge
    reasons = findings_of_faces(knowledge, candidate.traces, style, ["exclude"])
    part = candidate.shown.part.designation if candidate.shown else None
    return rejection(knowledge, candidate.material, part, reasons, nothing_fits=not choice.leader)


def rejection(
    knowledge: Knowledge, material: str, part: str | None, reasons: list[Finding], *, nothing_fits: bool
) -> Rejection:
    listed = ("always", "if_nothing_fits") if nothing_fits else ("always",)
    in_question = all(knowledge.rules[each.rule].entry.in_question in listed for each in reasons)
    return Rejection(material=material, part=part, findings=reasons, in_question=in_question)


def _width(knowledge: Knowledge, rating: Rating, style: Style) -> Width:
    return Width(
        part=rating.part,
        verdict=rating.verdict,
        life_hours=rating.hours,
        life_text=life_of(rating, style),
        reason=reasons_text(knowledge, rating.faces, style, "exclude", 1) if rating.exclusions else None,
    )


def _special_orders(knowledge: Knowledge, found: list[Candidate], style: Style) -> list[Finding]:
    notes: dict[str, Finding] = {}
    for trace in (trace for each in found for trace in each.traces):
        if fired := [rule for rule in trace.fired if rule in knowledge.special_orders]:
            notes |= {note.rule: note for note in findings(knowledge, Trace(trace.facts, fired), style, beside=[trace])}
    return list(notes.values())
