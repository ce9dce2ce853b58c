"""Which of the given fields make no difference to an advice? The choice is made again without each."""

from advisor.common.style import Style
from advisor.evaluation import effort
from advisor.evaluation.duty import Duty
from advisor.explanation.unused import is_alike_without, is_in_a_text, same_outcome, unused_fields
from advisor.jobs.selection.alternatives import alternatives, wants_a_way_out
from advisor.jobs.selection.choice import Choice, choose
from advisor.jobs.selection.search import other_widths
from advisor.jobs.selection.sets import ONLY_OF_THE_BUSH
from advisor.model.part import Part
from advisor.model.results import Alternative, UnusedField


def unused_in(choice: Choice, ways_out: list[Alternative], style: Style) -> list[UnusedField]:
    def makes_no_difference(field: str) -> bool:
        if not _rates_its_parts_alike_without(choice, field):  # the quickest test goes first
            return False
        other = Choice(choice.duty.without(field))
        if choice.open_shaft:
            other.open_shaft = choice.open_shaft._replace(given=choice.open_shaft.given.without(field))
        return (
            _has_the_same_outcomes(choice, other)
            and _keeps_its_shaft_without(choice, field)
            and _has_the_same_ways(other, ways_out, style)
        )

    with effort.at_most(until=effort.UNTIL_ALL_ENDS):
        return unused_fields(choice.duty, makes_no_difference, style)
    return []


def _rates_its_parts_alike_without(choice: Choice, field: str) -> bool:
    shown = [(choice.duty, each) for each in choice.order]
    shown += [(choice.of_the_bush.duty, each.bush) for each in choice.sets]
    shown += [(choice.of_the_washer.duty, each.washer) for each in choice.sets if field not in ONLY_OF_THE_BUSH]
    if any(is_in_a_text(duty.knowledge, each, field) for duty, each in shown):
        return False
    return all(is_alike_without(duty, each, field) for duty, each in shown)


def _has_the_same_outcomes(choice: Choice, other: Choice) -> bool:
    pairs = zip(choice.candidates, other.candidates, strict=True)
    if not all(same_outcome(choice.duty.knowledge, this.traces, that.traces) for this, that in pairs):
        return False
    if not choice.sets and other.sets:
        return False
    return not choice.first or _beside(choice.duty, choice.first.part) == _beside(other.duty, choice.first.part)


def _beside(duty: Duty, first: Part) -> list[object]:
    """Only the first part comes with second opinions and other widths."""
    rating = duty.rating(first)
    widths = [(each.verdict, each.hours) for each in other_widths(duty, rating)]
    return [*(each.hours for each in rating.opinions), *widths]


def _keeps_its_shaft_without(choice: Choice, field: str) -> bool:
    if not choice.open_shaft or not choice.leader:
        return True
    return choose(choice.open_shaft.given.without(field)).duty.values == choice.duty.without(field).values


def _has_the_same_ways(other: Choice, ways_out: list[Alternative], style: Style) -> bool:
    """A long search is not made twice, so after one no field is said to be unused."""
    if not wants_a_way_out(other):
        return not ways_out
    with effort.counted() as count:
        if count.spent > effort.WORTH_REPEATING:
            return False
    return [way.text for way in alternatives(other, style)] == [way.text for way in ways_out]
