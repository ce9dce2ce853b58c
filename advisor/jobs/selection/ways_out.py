"""Runs the changes of rules/alternatives.yaml, alone and in pairs, and keeps those that reach a goal."""

from collections.abc import Iterator
from functools import lru_cache
from itertools import combinations, islice
from typing import NamedTuple

from advisor.common.language import Text
from advisor.engine.conditions import Condition
from advisor.engine.parser import condition_of
from advisor.evaluation import effort
from advisor.evaluation.duty import Duty
from advisor.evaluation.knowledge import Knowledge
from advisor.evaluation.rating import Rating
from advisor.intake.consistency import contradictions
from advisor.jobs.selection.changes import Change, Trial, changed, values_after
from advisor.jobs.selection.choice import Choice, choose, has_an_open_shaft
from advisor.jobs.selection.design_changes import DESIGN_SEARCHES, SHAFT_SEARCHES
from advisor.jobs.selection.reductions import REDUCTIONS, Goal
from advisor.jobs.selection.sets import bush_duty, takes_a_set, turn_easily_enough, washer_duty
from advisor.model.application import FIELDS
from advisor.model.results import VERDICTS, Verdict
from advisor.rulebook.shipped import shipped_rule_data

_MOST_PAIRS = 3


class Way(NamedTuple):
    """An entry of rules/alternatives.yaml."""

    applies: Condition
    change: Change | None
    search: str
    alone: bool
    needs_a_life: bool
    say: Text

    def trials(self, duty: Duty, goal: Goal) -> Iterator[Trial]:
        if not self.applies.holds(duty.trace.facts.by_name):
            return
        if change := self.change:  # its duty is kept, as each of its pairs starts from it
            yield Trial(change, duty.derived(repr(change), lambda: values_after(duty, change)))
        elif self.search in REDUCTIONS:
            yield from REDUCTIONS[self.search](duty, goal)
        else:
            yield from (Trial.of(duty, change) for change in DESIGN_SEARCHES[self.search](duty))


class WayOut(NamedTuple):
    steps: tuple[tuple[Way, Change], ...]
    part: Rating
    washer: Rating | None

    @property
    def verdict(self) -> Verdict:
        return max(self.part.verdict, (self.washer or self.part).verdict, key=VERDICTS.index)


def ways_to(duty: Duty, goal: Goal, *, may_reduce: bool = True) -> list[WayOut]:
    ways = [way for way in _ways(duty.knowledge) if may_reduce or way.search not in REDUCTIONS]
    if has_an_open_shaft(duty):  # each trial then finds its own shaft
        ways = [way for way in ways if way.search not in SHAFT_SEARCHES]
    design = [way for way in ways if way.search not in REDUCTIONS]
    reductions = [way for way in ways if way.search in REDUCTIONS]
    pairable = [way for way in design if not way.alone]
    reduced = _singles(duty, reductions, goal)  # the likeliest to work, in case the effort runs out
    found = _singles(duty, design, goal)
    worked = [out.steps[0][0] for out in (*found, *reduced)]
    if takes_a_set(duty) and (washer := next(way for way in design if way.search == "separate_washer")) not in worked:
        pairable.remove(washer)
        found += _with_a_washer(duty, [way for way in pairable if way not in worked], washer, goal)
        reduced += _with_a_washer(duty, [way for way in reductions if way not in worked], washer, goal)
    if not any(out.part.life_is_known for out in found):
        # Sizes are searched on top of the fixed change, so the way with the search goes second.
        found += _pairs(duty, ((b, a) for a, b in combinations(pairable, 2)), goal)
    return found + reduced or _pairs(duty, ((a, b) for a in pairable for b in reductions), goal)


def _with_a_washer(duty: Duty, ways: list[Way], washer: Way, goal: Goal) -> list[WayOut]:
    """The ways that do not help a flanged bush, but do help a plain one with a thrust washer."""
    found: list[WayOut] = []
    for way in ways:
        with effort.at_most(effort.FOR_ONE_WAY_OUT, until=effort.UNTIL_WAYS_OUT_END):
            trials = way.trials(duty, goal)
            if way.search in SHAFT_SEARCHES:  # plain bushes come in more sizes
                trials = (Trial.of(duty, each.change) for each in way.trials(bush_duty(duty), goal))
            for trial in filter(_can_be, trials):
                if out := _tried(trial.duty, washer, goal, needs_a_life=True):
                    found.append(WayOut(((way, trial.change), *out.steps), out.part, out.washer))
                    break
        if len(found) == _MOST_PAIRS:
            break
    return found


def _singles(duty: Duty, ways: list[Way], goal: Goal) -> list[WayOut]:
    found = []
    for way in ways:
        with effort.at_most(effort.FOR_ONE_WAY_OUT, until=effort.UNTIL_WAYS_OUT_END):
            # Asking less is worth more where it ends at a life figure, and not merely short of an exclusion.
            out = way.search in REDUCTIONS and _tried(duty, way, goal, needs_a_life=True)
            found += [out] if (out := out or _tried(duty, way, goal)) else []
    return found


@lru_cache(8)
def _ways(knowledge: Knowledge) -> list[Way]:
    return [
        Way(
            condition_of(entry.get("if"), knowledge.specs),
            {name: value and FIELDS[name].read(value) for name, value in entry.get("change", {}).items()},
            entry.get("search", ""),
            entry.get("alone", False),
            entry.get("needs_a_life", False),
            Text.of(entry["say"]),
        )
        for entry in shipped_rule_data("alternatives")["ways"]
    ]


def _tried(duty: Duty, way: Way, goal: Goal, *, needs_a_life: bool = False) -> WayOut | None:
    """Its smallest step after which the first choice reaches the goal."""

    def will_do(part: Rating) -> bool:
        is_shown = not (needs_a_life or way.needs_a_life) or part.life_is_known
        return is_shown and not part.lead_is_in_doubt and goal(part)

    for trial in filter(_can_be, way.trials(duty, will_do)):
        choice = choose(trial.duty)
        # Where a set would lead, the way out is offered together with the washer.
        if (first := choice.first) and will_do(first) and not choice.set_first:
            washer = _washer_beside(duty, way, choice)
            if not _needs_washer(duty, way) or (washer and goal(washer) and turn_easily_enough(first, washer)):
                return WayOut(((way, trial.change),), first, washer)
    return None


def _can_be(trial: Trial) -> bool:
    return bool(trial.change) and not contradictions(trial.duty.values)


def _washer_beside(duty: Duty, way: Way, bush: Choice) -> Rating | None:
    if not _needs_washer(duty, way):
        return None
    return Choice(changed(washer_duty(duty), {"shaft_diameter_mm": bush.duty.values["shaft_diameter_mm"]})).first


def _needs_washer(duty: Duty, way: Way) -> bool:
    return way.search == "separate_washer" and takes_a_set(duty)


def _pairs(duty: Duty, pairs: Iterator[tuple[Way, Way]], goal: Goal) -> list[WayOut]:
    def working() -> Iterator[WayOut]:
        for first, second in pairs:
            if first.search == "separate_washer":  # it goes last, so that its washer sees the other change
                first, second = second, first
            start = next(first.trials(duty, goal), None)
            if not start or (first.search in SHAFT_SEARCHES and second.search in SHAFT_SEARCHES):
                continue
            out = _tried(start.duty, second, goal, needs_a_life=True)
            if out and start.change.keys().isdisjoint(out.steps[0][1]):
                yield WayOut(((first, start.change), *out.steps), out.part, out.washer)

    found = []
    with effort.at_most(effort.FOR_ONE_WAY_OUT, until=effort.UNTIL_WAYS_OUT_END):
        for out in islice(working(), _MOST_PAIRS):
            found.append(out)
    return found
