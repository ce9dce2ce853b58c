"""Which part should do this duty?"""

from advisor.common.language import Lang
from advisor.common.style import Style, Units
from advisor.intake.application import ApplicationLike, read_application
from advisor.jobs.alternatives import alternatives
from advisor.jobs.options import style_of
from advisor.jobs.ranking import Candidate, candidates, ranked, why_first
from advisor.model.results import Advice, Finding, Rejection
from advisor.reasoning.assessment import assessment
from advisor.reasoning.evaluation import Duty, Trace
from advisor.reasoning.findings import default_assumptions, findings, findings_of_faces, rule_assumptions
from advisor.reasoning.knowledge import Knowledge, Packs, load_knowledge


def advise(application: ApplicationLike, *, lang: Lang = "en", units: Units = "metric", rules: Packs = None) -> Advice:
    """The best part of each material, ranked; why the others fail; and ways out if nothing fits."""
    style, knowledge = style_of(lang, units), load_knowledge(rules)
    duty = Duty(knowledge, read_application(application).given())
    found = list(candidates(duty))
    order = ranked([each.best for each in found if each.best and each.works])
    # With nothing to recommend, what was assumed of the materials may be what ruled them out.
    assumed_in = order[0].faces if order else [each.trace for each in found]
    return Advice(
        recommendations=[assessment(duty, evaluation, style) for evaluation in order],
        why_first=why_first(order[0], order[1], style) if len(order) > 1 else None,
        rejected=[rejection(knowledge, each, style) for each in found if not each.works],
        alternatives=[] if order else alternatives(duty, style),
        notes=_special_orders(knowledge, found, style),
        assumptions=default_assumptions(duty, style) + rule_assumptions(knowledge, assumed_in, style),
        switched_off=knowledge.switched_off,
        application=dict(duty.values),
        knowledge_version=knowledge.version,
    )


def rejection(knowledge: Knowledge, candidate: Candidate, style: Style) -> Rejection:
    best = candidate.best
    reasons = findings_of_faces(knowledge, best.faces if best else [candidate.trace], style, ["exclude"])
    return Rejection(material=candidate.material, part=best.part.designation if best else None, findings=reasons)


def _special_orders(knowledge: Knowledge, found: list[Candidate], style: Style) -> list[Finding]:
    notes: dict[str, Finding] = {}
    for candidate in found:
        for trace in candidate.best.faces if candidate.best else [candidate.trace]:
            if fired := [rule for rule in trace.fired if rule in knowledge.special_orders]:
                notes |= {note.rule: note for note in findings(knowledge, Trace(trace.facts, fired), style)}
    return list(notes.values())
