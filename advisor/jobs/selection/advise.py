"""Which part should do this duty?"""

from advisor.common.language import Lang
from advisor.common.style import Style, Units
from advisor.intake.application import ApplicationLike, read_duty
from advisor.jobs.options import style_of
from advisor.jobs.selection.alternatives import alternatives
from advisor.jobs.selection.open_shaft import Shafted, with_a_shaft
from advisor.jobs.selection.ranking import Candidate, candidate, candidates, ranked, why_first
from advisor.jobs.selection.sets import ONLY_OF_THE_BUSH, Set, Sets, beats, names_of, sets_for, takes_a_set, why_no_set
from advisor.model.results import Advice, Alternative, Assessment, BushAndWasher, Finding, Rejection, UnusedField, Width
from advisor.reasoning.assessment import assessment
from advisor.reasoning.evaluation import Duty, Evaluation, Trace
from advisor.reasoning.findings import default_assumptions, findings, findings_of_faces, rule_assumptions
from advisor.reasoning.knowledge import Knowledge, Packs, load_knowledge
from advisor.reasoning.life_words import life_of
from advisor.reasoning.unused import same_outcome, unused_fields


def advise(application: ApplicationLike, *, lang: Lang = "en", units: Units = "metric", rules: Packs = None) -> Advice:
    """The best part of each material, ranked; why the others fail; and ways out if nothing fits or is sure to last."""
    style, knowledge = style_of(lang, units), load_knowledge(rules)
    given = Duty(knowledge, read_duty(application))
    duty = (shafted := with_a_shaft(given)).duty
    found = list(candidates(duty))
    order = ranked(knowledge, [each.best for each in found if each.best and each.works])
    first, sets = next(iter(order), None), sets_for(duty)
    leading_set = sets.best[0] if sets and beats(duty, sets.best[0], first) else None
    leader = leading_set.both if leading_set else first
    recommendations = [assessment(duty, each, style, with_opinions=each is first) for each in order]
    offered_sets = _sets(sets, style) if sets else []
    shown = [*recommendations, *(part for each in offered_sets for part in (each.bush, each.washer))]
    # With nothing to recommend, what was assumed of the materials may be what ruled them out.
    assumed_in = leader.faces if leader else [each.trace for each in found]
    return Advice(
        recommendations=recommendations,
        why_first=why_first(knowledge.ranking.materials, order, style) if len(order) > 1 else None,
        sets=offered_sets,
        set_first=leading_set is not None,
        why_set=_why_set(knowledge, leading_set, first, style) if leading_set and first else None,
        why_no_set=why_no_set(duty, style) if takes_a_set(duty) and not sets else None,
        other_widths=_other_widths(duty, first, style) if first else [],
        rejected=[_rejected(knowledge, each, style, nothing_fits=not leader) for each in found if not each.works],
        alternatives=_ways_out(shafted, first, style),
        notes=_special_orders(knowledge, found, style),
        assumptions=[
            *shafted.assumptions(style),
            *default_assumptions(duty, style),
            *rule_assumptions(knowledge, assumed_in, style),
        ],
        unused=_unused(given, duty, found, shown, style, has_sets=bool(sets)),
        switched_off=knowledge.switched_off,
        application=dict(duty.values),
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


def _why_set(knowledge: Knowledge, leading: Set, flanged: Evaluation, style: Style) -> str:
    name = names_of([leading.bush, leading.washer], style)
    return why_first(knowledge.ranking.sets, [leading.both, flanged], style, name)


def _ways_out(shafted: Shafted, first: Evaluation | None, style: Style) -> list[Alternative]:
    """Each was tried on the shaft that was found, so it names that shaft."""
    ways = alternatives(shafted.duty, first, style)
    if shafted.works is None:
        return ways
    shaft = {"shaft_diameter_mm": shafted.duty.values["shaft_diameter_mm"]}
    return [way.model_copy(update={"change": shaft | way.change}) for way in ways]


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


def _unused(
    given: Duty, duty: Duty, found: list[Candidate], shown: list[Assessment], style: Style, *, has_sets: bool
) -> list[UnusedField]:
    def same_without(field: str) -> bool:
        # A washer is not given what only a bush can have.
        told = [each for each in shown if each.part.serves_as != "thrust_washer" or field not in ONLY_OF_THE_BUSH]
        if not all(field in [unused.field for unused in each.unused] for each in told):
            return False
        if given is not duty and shown and (duty.sketch or _changes_the_shaft(given, duty, field)):
            return False
        other = duty.without(field)
        if takes_a_set(duty) and not has_sets and sets_for(other):
            return False
        return all(same_outcome(duty.knowledge, each.traces, candidate(other, each.material).traces) for each in found)

    return unused_fields(duty, same_without, style)


def _changes_the_shaft(given: Duty, duty: Duty, field: str) -> bool:
    return with_a_shaft(given.without(field)).duty.values != duty.without(field).values


def _special_orders(knowledge: Knowledge, found: list[Candidate], style: Style) -> list[Finding]:
    notes: dict[str, Finding] = {}
    for trace in (trace for each in found for trace in each.traces):
        if fired := [rule for rule in trace.fired if rule in knowledge.special_orders]:
            notes |= {note.rule: note for note in findings(knowledge, Trace(trace.facts, fired), style, beside=[trace])}
    return list(notes.values())
