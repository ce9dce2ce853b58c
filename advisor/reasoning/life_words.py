"""A life figure in words that claim no more than is known."""

from advisor.common.style import Quantity, Style
from advisor.reasoning.evaluation import Evaluation


def hours_text(hours: float | None, at_least: bool, trusted_up_to: float | None, style: Style) -> str:
    if hours is None:
        return style.say("show.no_life")
    if trusted_up_to and hours > trusted_up_to:
        return style.say("show.over", life=Quantity(trusted_up_to, "h"))
    return style.say("show.at_least", life=Quantity(hours, "h")) if at_least else style.quantity(hours, "h")


def life_of(evaluation: Evaluation, style: Style) -> str:
    facts = evaluation.governing
    return hours_text(facts["life.hours"], evaluation.life_at_least, facts["material.trusted_life_h"], style)
