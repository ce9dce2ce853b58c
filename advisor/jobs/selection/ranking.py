"""Puts rated parts in order, by the steps of rules/ranking.yaml."""

from collections.abc import Iterable, Sequence

from advisor.common.style import Style
from advisor.evaluation.knowledge import Knowledge
from advisor.evaluation.rating import Rating
from advisor.explanation.life_words import life_of
from advisor.rulebook.ranking import Preference


def winner(steps: Sequence[Preference], contenders: list[Rating]) -> Rating:
    return _left_after(steps, contenders)[0]


def ranked(knowledge: Knowledge, ratings: Iterable[Rating]) -> list[Rating]:
    """The winner, then the winner of the rest, and so on. What no step settles stays in the order given."""
    left, order = list(ratings), []
    while left:
        order.append(first := winner(knowledge.ranking.materials, left))
        left.remove(first)
    return order


def why_first(steps: Sequence[Preference], order: list[Rating], style: Style, name: str | None = None) -> str:
    """The reason of the step at which the second fell behind."""
    first, second, *_ = order
    names = {"first": name or first.part.designation, "second": second.part.designation}
    for at, step in enumerate(steps, start=1):
        if first.scores[step] == second.scores[step] or (step.within and second in _left_after(steps[:at], order)):
            continue
        if (step.entry.most or "").startswith("life.") and second.governing.life_hours is not None:
            lives = {"life": life_of(first, style), "other_life": life_of(second, style)}
            return style.say("advice.why_lives", reason=step.entry.reason.text, **names, **lives)
        return style.say("advice.why", reason=step.entry.reason.text, **names)
    return style.say("advice.why_equal", **names)


def _left_after(steps: Sequence[Preference], contenders: list[Rating]) -> list[Rating]:
    for step in steps:
        if len(contenders) == 1:
            break
        limit = step.alike_up_to(min([each.scores[step] for each in contenders]), contenders[0].facts[0].by_name)
        contenders = [each for each in contenders if each.scores[step] <= limit]
    return contenders
