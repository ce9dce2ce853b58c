"""Runs the changes of rules/alternatives.yaml, alone and in pairs, and keeps those that reach a goal."""

from collections.abc import Iterator
from functools import lru_cache
from itertools import combinations, islice
from typing import NamedTuple

from advisor.common.language import Text
from advisor.engine.predicates import Predicate
from advisor.evaluation import effort
from advisor.evaluation.duty import Duty, Rating
from advisor.evaluation.knowledge import Knowledge
from advisor.intake.consistency import contradictions
from advisor.jobs.selection.easing import EASING_SEARCHES, Goal
from advisor.jobs.selection.prospects import Prospects
from advisor.jobs.selection.ranking import Among, best_parts, good_choice
from advisor.jobs.selection.scaling import Change, Trial, values_after
from advisor.jobs.selection.searches import DESIGN_SEARCHES, SHAFT_SEARCHES
from advisor.jobs.selection.sets import bush_duty, takes_a_set, turn_easily_enough, washer_duty
from advisor.model.application import FIELDS
from advisor.rulebook.defaults import predicate_of
from advisor.rulebook.shipped import shipped_rule_data

_MOST_PAIRS = 3


class Remedy(NamedTuple):
    """An entry of rules/alternatives.yaml."""

    applies: Predicate
    change: Change | None
    search: str
    alone: bool
    needs_a_life: bool
    say: Text

    def trials(self, duty: Duty, goal: Goal) -> Iterator[Trial]:
        if not self.applies(duty.trace.facts):
            return
        if change := self.change:  # its duty is kept, as each of its pairs starts from it
            yield Trial(change, duty.derived(repr(change), lambda: values_after(duty, change)))
        elif self.search in EASING_SEARCHES:
            yield from EASING_SEARCHES[self.search](duty, goal)
        else:
            yield from (Trial.of(duty, change) for change in DESIGN_SEARCHES[self.search](duty))


class WayOut(NamedTuple):
    steps: tuple[tuple[Remedy, Change], ...]
    choice: Rating


def ways_to(duty: Duty, goal: Goal, *, may_ease: bool = True) -> list[WayOut]:
    ways = [way for way in _ways(duty.knowledge) if may_ease or way.search not in EASING_SEARCHES]
    design = [way for way in ways if way.search not in EASING_SEARCHES]
    easing = [way for way in ways if way.search in EASING_SEARCHES]
    pairable = [way for way in design if not way.alone]
    eased = _singles(duty, easing, goal)  # the likeliest to work, in case the effort runs out
    found = _singles(duty, design, goal)
    worked = [out.steps[0][0] for out in (*found, *eased)]
    if takes_a_set(duty) and (washer := next(way for way in design if way.search == "separate_washer")) not in worked:
        pairable.remove(washer)
        found += _with_a_washer(duty, [way for way in pairable if way not in worked], washer, goal)
        eased += _with_a_washer(duty, [way for way in easing if way not in worked], washer, goal)
    if not any(life_is_known(out.choice) for out in found):
        # Sizes are searched on top of the fixed change, so the way with the search goes second.
        found += _pairs(duty, ((b, a) for a, b in combinations(pairable, 2)), goal)
    return found + eased or _pairs(duty, ((a, b) for a in pairable for b in easing), goal)


def _with_a_washer(duty: Duty, ways: list[Remedy], washer: Remedy, goal: Goal) -> list[WayOut]:
    """The ways that do not help a flanged bush, but do help a plain one with a thrust washer."""
    found: list[WayOut] = []
    for way in ways:
        with effort.at_most(effort.FOR_ONE_WAY_OUT, until=effort.UNTIL_WAYS_OUT_END):
            trials = way.trials(duty, goal)
            if way.search in SHAFT_SEARCHES:  # plain bushes come in more sizes
                trials = (Trial.of(duty, each.change) for each in way.trials(bush_duty(duty), goal))
            for trial in filter(_can_be, trials):
                if out := _tried(trial.duty, washer, goal, needs_a_life=True):
                    found.append(WayOut(((way, trial.change), *out.steps), out.choice))
                    break
        if len(found) == _MOST_PAIRS:
            break
    return found


def _singles(duty: Duty, ways: list[Remedy], goal: Goal) -> list[WayOut]:
    found = []
    for way in ways:
        with effort.at_most(effort.FOR_ONE_WAY_OUT, until=effort.UNTIL_WAYS_OUT_END):
            found += [out] if (out := _tried(duty, way, goal)) else []
    return found


def sure_to_last(choice: Rating) -> bool:
    return not choice.on_any_face("life.in_doubt")


@lru_cache(8)
def _ways(knowledge: Knowledge) -> list[Remedy]:
    return [
        Remedy(
            predicate_of(entry.get("if"), knowledge.specs),
            {name: value and FIELDS[name].read(value) for name, value in entry.get("change", {}).items()},
            entry.get("search", ""),
            entry.get("alone", False),
            entry.get("needs_a_life", False),
            Text.of(entry["say"]),
        )
        for entry in shipped_rule_data("alternatives")["ways"]
    ]


def life_is_known(choice: Rating) -> bool:
    facts = choice.governing
    return not facts["life.sizes_the_part"] or facts["film"] or facts["life.hours"] is not None


def _tried(duty: Duty, way: Remedy, goal: Goal, *, needs_a_life: bool = False) -> WayOut | None:
    def will_do(choice: Rating) -> bool:
        is_shown = not (needs_a_life or way.needs_a_life) or life_is_known(choice)
        return is_shown and not choice.on_any_face("lead.in_doubt") and goal(choice)

    for trial, materials, likely in _worth_running(duty, way, will_do, needs_a_life or way.needs_a_life):
        if likely != materials and not any(map(will_do, best_parts(trial.duty.sketch or trial.duty, likely))):
            continue
        choice = good_choice(trial.duty, materials)
        if choice and will_do(choice) and _washer_works(duty, way, goal, choice):
            return WayOut(((way, trial.change),), choice)
    return None


def _worth_running(duty: Duty, way: Remedy, goal: Goal, needs_a_life: bool) -> Iterator[tuple[Trial, Among, Among]]:
    """Each with the materials that may work, and those of them that may also have the life figure that is needed."""
    if way.search in EASING_SEARCHES:
        yield from ((trial, None, None) for trial in filter(_can_be, way.trials(duty, goal)))
    elif way.search not in SHAFT_SEARCHES:
        for trial in filter(_can_be, way.trials(duty, goal)):
            prospects, shaft = Prospects(trial.duty), trial.duty.values.get("shaft_diameter_mm")
            yield trial, prospects.materials(shaft), prospects.materials(shaft, with_a_figure=needs_a_life)
    elif way.applies(duty.trace.facts):
        changes = {change["shaft_diameter_mm"]: change for change in SHAFT_SEARCHES[way.search](duty)}
        prospects = Prospects(duty, list(changes))
        for shaft, change in changes.items():
            likely = prospects.materials(shaft, with_a_figure=needs_a_life)
            if likely and _can_be(trial := Trial(change, prospects.on(shaft))):
                yield trial, prospects.materials(shaft), likely


def _can_be(trial: Trial) -> bool:
    return bool(trial.change) and not contradictions((trial.duty.sketch or trial.duty).values)


def washer_of(duty: Duty, way: Remedy) -> Rating | None:
    return good_choice(washer_duty(duty)) if _needs_washer(duty, way) else None


def _needs_washer(duty: Duty, way: Remedy) -> bool:
    return way.search == "separate_washer" and takes_a_set(duty)


def _washer_works(duty: Duty, way: Remedy, goal: Goal, bush: Rating) -> bool:
    washer = washer_of(duty, way)
    return goal(washer) and turn_easily_enough(bush, washer) if washer else not _needs_washer(duty, way)


def _pairs(duty: Duty, pairs: Iterator[tuple[Remedy, Remedy]], goal: Goal) -> list[WayOut]:
    def working() -> Iterator[WayOut]:
        for first, second in pairs:
            if first.search == "separate_washer":  # it goes last, so that its washer sees the other change
                first, second = second, first
            start = next(first.trials(duty, goal), None)
            if not start or (first.search in SHAFT_SEARCHES and second.search in SHAFT_SEARCHES):
                continue
            out = _tried(start.duty, second, goal, needs_a_life=True)
            if out and start.change.keys().isdisjoint(out.steps[0][1]):
                yield WayOut(((first, start.change), *out.steps), out.choice)

    found = []
    with effort.at_most(effort.FOR_ONE_WAY_OUT, until=effort.UNTIL_WAYS_OUT_END):
        for out in islice(working(), _MOST_PAIRS):
            found.append(out)
    return found
