"""An advice cut down to what its verdicts rest on. Whatever it holds stands in the full one under the same name."""

from typing import Any

from advisor.common.language import Lang
from advisor.common.style import Style, Units
from advisor.engine.aggregates import least
from advisor.evaluation import effort
from advisor.evaluation.duty import Duty, Rating
from advisor.evaluation.knowledge import Knowledge, Packs, load_knowledge
from advisor.explanation.assessment import fit_of, second_opinion
from advisor.explanation.findings import findings_of_faces
from advisor.intake.application import ApplicationLike, read_duty
from advisor.intake.notation import as_meant
from advisor.jobs.options import style_of
from advisor.jobs.selection.advise import rejected
from advisor.jobs.selection.choice import Choice
from advisor.jobs.selection.ranking import Candidate, other_widths
from advisor.jobs.selection.shortening import shortened
from advisor.model.part import Part
from advisor.model.results import Finding
from advisor.rulebook.rules import CONDITION

Brief = dict[str, Any]
_OF_A_LEADING_PART = ("designation", "material", "maker", "form", "inner_diameter_mm", "outer_diameter_mm", "width_mm")
_OF_A_FIT = ("shaft_tolerance", "housing_tolerance", "clearance_min_mm", "clearance_max_mm")


def brief_advice(
    application: ApplicationLike, *, lang: Lang = "en", units: Units = "metric", rules: Packs = None
) -> Brief:
    style, knowledge = style_of(lang, units), load_knowledge(rules)
    with effort.counted() as count:
        choice = Choice.for_duty(Duty(knowledge, read_duty(as_meant(application, style))))
        writer, first, leader = _Writer(knowledge, style), choice.first, choice.leader
        ways_out = choice.ways_out(style)
        unused = choice.unused(ways_out, style)
        sets = [
            {
                **{
                    name: writer.part(getattr(each, name), leads=choice.set_first and not at)
                    for name in ("bush", "washer")
                },
                "verdict": each.both.verdict,
            }
            for at, each in enumerate(choice.sets.best if choice.sets else ())
        ]
        brief = {
            "recommendations": [writer.part(each, leads=each is leader) for each in choice.order],
            "sets": sets,
            "set_first": choice.set_first,
            **choice.reasons(style),
            "other_widths": [_width(choice.duty, part, first) for part in other_widths(first)] if first else [],
            "rejected": [writer.rejection(choice, each) for each in choice.found if not each.works],
            "alternatives": [
                {"change": way.change, "text": way.text, "part": _named(way.part), "verdict": way.verdict}
                for way in ways_out
            ],
            "assumptions": [{"field": each.field, "value": each.value} for each in choice.assumptions(style)],
            "unused": [{"field": each.field} for each in unused],
            "switched_off": [each.model_dump() for each in knowledge.switched_off],
            "application": dict(choice.duty.values),
            "cut_short": style.say("advice.cut_short") if count.was_cut else None,
            "knowledge_version": knowledge.version,
        }
    return shortened(brief)


class _Writer:
    """Gives a rule's text where it first stands, and after that only its id."""

    def __init__(self, knowledge: Knowledge, style: Style) -> None:
        self._knowledge, self._style, self._said = knowledge, style, set[str]()

    def part(self, evaluation: Rating, *, leads: bool) -> Brief:
        kinds = ["caution", CONDITION] if leads else ["caution"]
        has_any = leads or evaluation.cautions
        found = findings_of_faces(self._knowledge, evaluation.faces, self._style, kinds) if has_any else []
        brief = {
            "part": _named(evaluation.part),
            "verdict": evaluation.verdict,
            "life": _life(evaluation),
            "findings": [self._finding(each, with_text=leads or each.rule not in self._said) for each in found],
        }
        return brief | self._of_a_leader(evaluation) if leads else brief

    def _of_a_leader(self, evaluation: Rating) -> Brief:
        opinions = (second_opinion(self._knowledge, each, self._style) for each in evaluation.opinions)
        fit = fit_of(evaluation.facts)
        return {
            "part": {name: getattr(evaluation.part, name) for name in _OF_A_LEADING_PART},
            **{name: evaluation.governing[name] for name in ("p_mpa", "v_m_s", "pv")},
            "fit": fit and {name: getattr(fit, name) for name in _OF_A_FIT},
            "second_opinions": [{"part": _named(each.part), "life_text": each.life_text} for each in opinions],
        }

    def rejection(self, choice: Choice, candidate: Candidate) -> Brief:
        """With one reason, and in words only if the material was in question."""
        if rule := _out_of_question_by(choice, candidate.material):
            return {"material": candidate.material, "findings": [{"rule": rule}]}
        rejection = rejected(choice, candidate, self._style)
        reason = rejection.findings[0]
        with_text = rejection.in_question and reason.rule not in self._said
        return {"material": rejection.material, "findings": [self._finding(reason, with_text=with_text)]}

    def _finding(self, finding: Finding, *, with_text: bool) -> Brief:
        if not with_text:
            return {"rule": finding.rule}
        self._said.add(finding.rule)
        return {"rule": finding.rule, "severity": finding.severity, "text": finding.text}


def _out_of_question_by(choice: Choice, material: str) -> str | None:
    """A rule that is sure to be among its reasons. With that, the material's other rules need not be run."""
    bar = choice.duty.plainly_barred.get(material)
    if bar and bar.entry.in_question != "always" and not bar.voided_by and choice.order and len(choice.duty.cases) == 1:
        return bar.entry.id
    return None


def _named(part: Part) -> Brief:
    return {"designation": part.designation, "material": part.material}


def _life(evaluation: Rating) -> Brief | None:
    facts = evaluation.governing
    if (low := least(evaluation.facts, "life.low_hours")) is None:
        return None
    life = {"hours": facts["life.hours"], "low_hours": low, "at_least": evaluation.life_at_least}
    return life | ({"trusted_up_to_hours": trusted} if (trusted := facts["material.trusted_life_h"]) else {})


def _width(duty: Duty, part: Part, winner: Rating) -> Brief:
    verdict = "unsuitable" if duty.is_too_small(part) else duty.with_other_width(part, winner).verdict
    hours = least(duty.rating(part).faces, "life.hours")
    return {"part": {"designation": part.designation}, "verdict": verdict, "life_hours": hours}


def without_detail(result: Any) -> Any:
    """Any other result, as plain data, less its working, its notes on good practice and the facts of its findings."""
    if isinstance(result, list):
        return [
            without_detail(each) for each in result if not isinstance(each, dict) or each.get("beside_verdict", True)
        ]
    if isinstance(result, dict):
        return {name: without_detail(each) for name, each in result.items() if name not in ("steps", "facts")}
    return result
