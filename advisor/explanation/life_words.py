"""A life figure in words that claim no more than is known."""

from advisor.common.style import Quantity, Style
from advisor.evaluation.rating import Rating
from advisor.model.results import Life

_LONGEST_YEARS = 50  # past that, a figure for wear says nothing about a machine


def hours_text(
    hours: float | None, at_least: bool, trusted_up_to: float | None, required: float | None, style: Style
) -> str:
    if hours is None:
        return style.say("show.no_life")
    if trusted_up_to and hours > trusted_up_to:
        return style.say("show.over", life=Quantity(trusted_up_to, "h"))
    shown = style.guide(hours, "h", required, down=at_least)
    return style.say("show.at_least", life=shown) if at_least else shown


def life_of(rating: Rating, style: Style) -> str:
    facts = rating.governing
    trusted, required = facts.material.trusted_life_h, facts.required_life_h
    return hours_text(facts.life_hours, rating.life_at_least, trusted, required, style)


def life_in_their_terms(life: Life | None, style: Style) -> str:
    """No further than the hours are trusted."""
    if life is None or not life.hours:
        return ""
    share = min(1, (life.trusted_up_to_hours or life.hours) / life.hours)
    key = "show.over" if share < 1 else "show.at_least" if life.at_least else None
    required_share = (life.required_hours or 0) / life.hours
    said = []
    for value, unit in ((life.cycles, "cycles"), (life.years, "years")):
        if unit == "years" and value and value * share > (most := max(_LONGEST_YEARS, value * required_share)):
            said.append(style.say("show.over", life=Quantity(most, unit)))
        elif value:
            shown = style.guide(value * share, unit, value * required_share, down=bool(key))
            said.append(style.say(key, life=shown) if key else shown)
    return "; ".join(said)
