"""An advice cut down to what its verdicts rest on. Whatever it holds stands in the full one under the same name."""

from typing import Any

from advisor.common.language import Lang
from advisor.common.style import Units
from advisor.evaluation.knowledge import Knowledge, Packs, load_knowledge
from advisor.intake.application import ApplicationLike
from advisor.jobs.selection.advise import advise
from advisor.jobs.selection.shortening import shortened
from advisor.model.part import Part
from advisor.model.results import Advice, Assessment, Finding, Life, Rejection

Brief = dict[str, Any]
_OF_A_LEADING_PART = ("designation", "material", "maker", "form", "inner_diameter_mm", "outer_diameter_mm", "width_mm")
_OF_A_FIT = ("shaft_tolerance", "housing_tolerance", "clearance_min_mm", "clearance_max_mm")
_FOR_THE_DRAWING = ("drawing_shaft_min_mm", "drawing_shaft_max_mm", "drawing_housing_min_mm", "drawing_housing_max_mm")
_OF_A_JOINT = ("layout", "bending_stress_mpa", "needed_yield_mpa", "deflection_mm", "tilt_mm", "torque_max_nm")


def brief_advice(
    application: ApplicationLike, *, lang: Lang = "en", units: Units = "metric", rules: Packs = None
) -> Brief:
    knowledge = load_knowledge(rules)
    return shortened(_Cutter(knowledge).advice(advise(application, lang=lang, units=units, rules=knowledge)))


class _Cutter:
    """Gives a rule's text where it first stands, and after that only its id."""

    def __init__(self, knowledge: Knowledge) -> None:
        self._knowledge, self._said = knowledge, set[str]()

    def advice(self, advice: Advice) -> Brief:
        sets = [
            {
                "bush": self._part(each.bush, leads=advice.set_first and not at),
                "washer": self._part(each.washer, leads=advice.set_first and not at),
                "verdict": each.verdict,
            }
            for at, each in enumerate(advice.sets)
        ]
        return {
            "recommendations": [
                self._part(each, leads=not advice.set_first and not at)
                for at, each in enumerate(advice.recommendations)
            ],
            **({"smallest": self._part(advice.smallest, leads=False)} if advice.smallest else {}),
            "sets": sets,
            **_only(advice, "set_first", "why_first", "why_set", "why_no_set"),
            "other_widths": [
                {"part": _only(each.part, "designation"), **_only(each, "verdict", "life_hours")}
                for each in advice.other_widths
            ],
            "rejected": [self._rejection(each) for each in advice.rejected],
            "alternatives": [
                {**_only(way, "change", "text"), "part": _named(way.part), "verdict": way.verdict}
                for way in advice.alternatives
            ],
            "assumptions": [_only(each, "field", "value") for each in advice.assumptions],
            "unused": [_only(each, "field") for each in advice.unused],
            "switched_off": [each.model_dump() for each in advice.switched_off],
            **_only(advice, "application", "cut_short", "knowledge_version"),
        }

    def _part(self, assessment: Assessment, *, leads: bool) -> Brief:
        severities = ("caution", "advice") if leads else ("caution",)
        found = [each for each in assessment.findings if each.severity in severities and each.beside_verdict]
        brief = {
            "part": _named(assessment.part),
            "verdict": assessment.verdict,
            "life": _life(assessment.life) if assessment.life else None,
            "findings": [self._finding(each, with_text=leads or each.rule not in self._said) for each in found],
        }
        if not leads:
            return brief
        fit, joint = assessment.fit, assessment.joint
        return brief | {
            "part": _only(assessment.part, *_OF_A_LEADING_PART),
            **_only(assessment, "p_mpa", "v_m_s", "pv"),
            "fit": fit and _only(fit, *_OF_A_FIT, *(_FOR_THE_DRAWING if fit.corrected else ())),
            **({"joint": _only(joint, *_OF_A_JOINT)} if joint and joint.layout != "single" else {}),
            "second_opinions": [
                {"part": _named(each.part), "life_text": each.life_text} for each in assessment.second_opinions
            ],
        }

    def _rejection(self, rejection: Rejection) -> Brief:
        """With one reason: in words if the material was in question, else the rule that put it out of question."""
        rules = self._knowledge.rules
        out_by = [each for each in rejection.findings if rules[each.rule].entry.in_question != "always"]
        out_by.sort(key=lambda each: any(name.startswith("sizes.") for name in each.facts))  # those of any size first
        reason = rejection.findings[0] if rejection.in_question else out_by[0]
        with_text = rejection.in_question and reason.rule not in self._said
        return {"material": rejection.material, "findings": [self._finding(reason, with_text=with_text)]}

    def _finding(self, finding: Finding, *, with_text: bool) -> Brief:
        if not with_text:
            return {"rule": finding.rule}
        self._said.add(finding.rule)
        return _only(finding, "rule", "severity", "text")


def _only(result: object, *names: str) -> Brief:
    return {name: getattr(result, name) for name in names}


def _named(part: Part) -> Brief:
    return _only(part, "designation", "material")


def _life(life: Life) -> Brief:
    if_set = (name for name in ("trusted_up_to_hours", "at_most", "borrowed") if getattr(life, name))
    return _only(life, "hours", "low_hours", "at_least", *if_set)


def without_detail(result: Any) -> Any:
    """Any other result, as plain data, less its working, its notes on good practice and the facts of its findings."""
    if isinstance(result, list):
        return [
            without_detail(each) for each in result if not isinstance(each, dict) or each.get("beside_verdict", True)
        ]
    if isinstance(result, dict):
        return {name: without_detail(each) for name, each in result.items() if name not in ("steps", "facts")}
    return result
