"""A life figure in words that claim no more than is known."""

from advisor.common.style import Quantity, Style
from advisor.evaluation.rating import Rating
from advisor.model.results import Life

_LONGEST_YEARS = 50  # past that, a figure for wear says nothing about a machine


def hours_text(
    hours: float | None,
    at_least: bool,
    trusted_up_to: float | None,
    required: float | None,
    style: Style,
    *,
    at_most: bool = False,
) -> str:
    if hours is None:
        return style.say("show.no_life")
    if at_most:
        return style.say("show.at_most", life=style.guide(hours, "h", required))
    if trusted_up_to and hours > trusted_up_to:
        return style.say("show.over", life=Quantity(trusted_up_to, "h"))
    shown = style.guide(hours, "h", required, down=at_least)
    return style.say("show.at_least", life=shown) if at_least else shown


def life_of(rating: Rating, style: Style) -> str:
    facts = rating.governing
    hours = rating.bound_hours or facts.life_hours
    trusted, required = facts.material.trusted_life_h, facts.required_life_h
    text = hours_text(hours, rating.life_at_least, trusted, required, style, at_most=rating.life_at_most)
    return style.say("show.borrowed_life", life=text) if hours and hours == facts.life_borrowed_hours else text


def life_in_their_terms(life: Life | None, style: Style) -> str:
    """No further than the hours are trusted."""
    if life is None or not life.hours:
        return ""
    share = 1 if life.at_most else min(1, (life.trusted_up_to_hours or life.hours) / life.hours)
    key = "show.at_most" if life.at_most else "show.over" if share < 1 else "show.at_least" if life.at_least else None
    required_share = (life.required_hours or 0) / life.hours
    said = []
    for value, unit in ((life.cycles, "cycles"), (life.years, "years")):
        if unit == "years" and value and value * share > (most := max(_LONGEST_YEARS, value * required_share)):
            said += [] if life.at_most else [style.say("show.over", life=Quantity(most, unit))]
        elif value:
            shown = style.guide(value * share, unit, value * required_share, down=bool(key) and not life.at_most)
            said.append(style.say(key, life=shown) if key else shown)
    return "; ".join(said)
