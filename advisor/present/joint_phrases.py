"""The rows on the whole joint: how its shaft bends, and its friction."""

from advisor.common.style import Quantity, Style
from advisor.model.results import Assessment, Friction, Joint
from advisor.present.phrases import Rows, marked, span_text

_LEAST_SHOWN_MM = 0.001


def joint_rows(assessment: Assessment, style: Style) -> Rows:
    rows, joint = [], assessment.joint
    if friction := assessment.friction:
        rows.append((style.say("show.friction"), _friction_text(assessment, friction, style)))
    if joint and joint.bending_stress_mpa:
        rows.append((style.say("show.bending"), _bending_text(joint, joint.bending_stress_mpa, style)))
    return rows


def _bending_text(joint: Joint, stress: float, style: Style) -> str:
    key = "show.stress_reversing" if joint.reverses else "show.stress_one_way"
    said = [style.say(key, stress=Quantity(stress, "MPa"))]
    if (needed := joint.needed_yield_mpa) and (has := joint.yield_mpa):
        digits = style.digits_to_compare((needed, has), "MPa")
        both = {"needed": Quantity(needed, "MPa", digits), "has": Quantity(has, "MPa", digits)}
        said.append(style.say("show.yield_against", **both))
    elif needed:
        said.append(style.say("show.yield_needed", needed=Quantity(needed, "MPa")))
    if sag := joint.deflection_mm:
        said.append(style.say("show.deflection", value=_unless_slight(sag, style.guide(sag, "mm"), style)))
    if tilt := joint.tilt_mm:
        said.append(style.say("show.tilt", value=_unless_slight(tilt, style.quantity(tilt, "mm"), style)))
    return "; ".join(said)


def _unless_slight(length_mm: float, text: str, style: Style) -> str:
    if length_mm >= _LEAST_SHOWN_MM:
        return text
    return style.say("show.under", value=style.span(_LEAST_SHOWN_MM, _LEAST_SHOWN_MM, "mm"))


def _friction_text(assessment: Assessment, friction: Friction, style: Style) -> str:
    allowed = [each.facts.get("max_friction_torque_nm") for each in assessment.findings]
    own, joint = _effort(friction, allowed, style), assessment.joint
    said = [f"μ {style.span(friction.coefficient_min, friction.coefficient_max, '')}"]
    said.append(style.say("show.of_one_bush", value=own) if assessment.part.is_bush else own or "")
    if joint and assessment.two_bushes and (whole := _effort(joint, allowed, style)):
        said.append(style.say("show.drive_force" if joint.layout == "carriage" else "show.of_both", value=whole))
    if joint and joint.jamming:
        said.append(style.say("show.jamming", value=style.guide(joint.jamming, "", 1)))
    return marked("; ".join(said), friction.basis, style)


def _effort(of: Friction | Joint, allowed_torques: list[float | None], style: Style) -> str | None:
    torque = span_text(of.torque_min_nm, of.torque_max_nm, "N·m", style, *allowed_torques)
    return torque or span_text(of.force_min_n, of.force_max_n, "N", style)
