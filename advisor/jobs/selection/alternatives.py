"""When nothing fits, or nothing is sure to last: the smallest changes that would work, each verified by running it."""

from collections.abc import Iterator
from functools import lru_cache
from itertools import combinations, islice
from typing import NamedTuple

from advisor.catalogue.parts import is_inch_size
from advisor.common.language import Text
from advisor.common.style import Style, capitalised
from advisor.engine.conditions import Condition
from advisor.intake.consistency import contradictions
from advisor.jobs.selection.easing import EASING_SEARCHES, Goal
from advisor.jobs.selection.prospects import Prospects
from advisor.jobs.selection.ranking import Among, best_parts, good_choice
from advisor.jobs.selection.scaling import Change, Trial, changed, values_after
from advisor.jobs.selection.searches import DESIGN_SEARCHES, SHAFT_SEARCHES
from advisor.jobs.selection.sets import takes_a_set, turn_easily_enough, washer_duty
from advisor.model.application import FIELDS
from advisor.model.fields import field_label
from advisor.model.results import VERDICTS, Alternative
from advisor.reasoning import effort
from advisor.reasoning.defaults import holds, optional_condition, shipped_rule_data
from advisor.reasoning.evaluation import Duty, Evaluation
from advisor.reasoning.knowledge import Knowledge
from advisor.reasoning.life_words import life_of
from advisor.reasoning.wording import fact_text, filled, placeholders

_MOST_PAIRS = 3
_MOST_FIGURES = 4


class Remedy(NamedTuple):
    """An entry of rules/alternatives.yaml."""

    applies: Condition | None
    change: Change | None
    search: str
    alone: bool
    needs_a_life: bool
    say: Text

    def trials(self, duty: Duty, goal: Goal) -> Iterator[Trial]:
        if not holds(self.applies, duty.trace.facts):
            return
        if change := self.change:  # its duty is kept, as each of its pairs starts from it
            yield Trial(change, duty.derived(repr(change), lambda: values_after(duty, change)))
        elif self.search in EASING_SEARCHES:
            yield from EASING_SEARCHES[self.search](duty, goal)
        else:
            yield from (Trial.of(duty, change) for change in DESIGN_SEARCHES[self.search](duty))


class WayOut(NamedTuple):
    steps: tuple[tuple[Remedy, Change], ...]
    choice: Evaluation


def alternatives(duty: Duty, choice: Evaluation | None, style: Style) -> list[Alternative]:
    """With no `choice`, any part is a way out. Beside one, only a part whose life is not in doubt is."""
    if choice and not choice.on_any_face("life.wants_way_out"):
        return []
    if choice:
        found = _ways_to(duty, _sure_to_last)
    else:
        found = _ways_to(duty, lambda each: not each.on_any_face("life.makeshift")) or _ways_to(duty, lambda _: True)
    found.sort(key=lambda out: (not _life_is_known(out.choice), VERDICTS.index(out.choice.verdict)))
    described = [_described(duty, out, style) for out in found]
    return [each for at, each in enumerate(described) if all(each.change != other.change for other in described[:at])]


def _ways_to(duty: Duty, goal: Goal) -> list[WayOut]:
    ways = _ways(duty.knowledge)
    design = [way for way in ways if way.search not in EASING_SEARCHES]
    easing = [way for way in ways if way.search in EASING_SEARCHES]
    pairable = [way for way in design if not way.alone]
    eased = _singles(duty, easing, goal)  # the likeliest to work, in case the effort runs out
    found = _singles(duty, design, goal)
    if not any(_life_is_known(out.choice) for out in found):
        # Sizes are searched on top of the fixed change, so the way with the search goes second.
        found += _pairs(duty, ((b, a) for a, b in combinations(pairable, 2)), goal)
    elif takes_a_set(duty) and not any(out.steps[0][0].search in ("more_room", "separate_washer") for out in found):
        # A washer is often wider than a flange.
        by_search = {way.search: way for way in design}
        found += _pairs(duty, iter([(by_search["more_room"], by_search["separate_washer"])]), goal)
    return found + eased or _pairs(duty, ((a, b) for a in pairable for b in easing), goal)


def _singles(duty: Duty, ways: list[Remedy], goal: Goal) -> list[WayOut]:
    found = []
    for way in ways:
        with effort.at_most(effort.FOR_ONE_WAY_OUT, until=effort.UNTIL_WAYS_OUT_END):
            found += [out] if (out := _tried(duty, way, goal)) else []
    return found


def _sure_to_last(choice: Evaluation) -> bool:
    return not choice.on_any_face("life.in_doubt")


@lru_cache(8)
def _ways(knowledge: Knowledge) -> list[Remedy]:
    return [
        Remedy(
            optional_condition(entry.get("if"), knowledge.specs),
            {name: value and FIELDS[name].read(value) for name, value in entry.get("change", {}).items()},
            entry.get("search", ""),
            entry.get("alone", False),
            entry.get("needs_a_life", False),
            Text(**entry["say"]),
        )
        for entry in shipped_rule_data("alternatives")["ways"]
    ]


def _life_is_known(choice: Evaluation) -> bool:
    facts = choice.governing
    return not facts["life.sizes_the_part"] or facts["film"] or facts["life.hours"] is not None


def _tried(duty: Duty, way: Remedy, goal: Goal, *, needs_a_life: bool = False) -> WayOut | None:
    def will_do(choice: Evaluation) -> bool:
        is_shown = not (needs_a_life or way.needs_a_life) or _life_is_known(choice)
        return is_shown and not choice.on_any_face("lead.in_doubt") and goal(choice)

    for trial, materials, likely in _worth_running(duty, way, goal, needs_a_life or way.needs_a_life):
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
    elif holds(way.applies, duty.trace.facts):
        changes = {change["shaft_diameter_mm"]: change for change in SHAFT_SEARCHES[way.search](duty)}
        prospects = Prospects(duty, list(changes))
        for shaft, change in changes.items():
            likely = prospects.materials(shaft, with_a_figure=needs_a_life)
            if likely and _can_be(trial := Trial(change, prospects.on(shaft))):
                yield trial, prospects.materials(shaft), likely


def _can_be(trial: Trial) -> bool:
    return bool(trial.change) and not contradictions((trial.duty.sketch or trial.duty).values)


def _washer(duty: Duty, way: Remedy) -> Evaluation | None:
    return good_choice(washer_duty(duty)) if _needs_washer(duty, way) else None


def _needs_washer(duty: Duty, way: Remedy) -> bool:
    return way.search == "separate_washer" and takes_a_set(duty)


def _washer_works(duty: Duty, way: Remedy, goal: Goal, bush: Evaluation) -> bool:
    washer = _washer(duty, way)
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


def _described(duty: Duty, out: WayOut, style: Style) -> Alternative:
    specs, parts, phrases = duty.knowledge.specs, [out.choice], []
    change: Change = {}
    for way, step in out.steps:
        if washer := _washer(changed(duty, change), way):
            parts.append(washer)
        change |= {name: value for name, value in step.items() if value is not None or name in duty.values}
        phrase = filled(way.say, out.choice.governing, specs, style)
        if way.search and not placeholders(way.say) and way.search != "separate_washer":
            phrase += f" ({_figures(duty, step, style, eases=way.search in EASING_SEARCHES)})"
        elif style.units == "inch" and (shaft := step.get("shaft_diameter_mm")) and not is_inch_size(shaft):
            phrase += f" ({Style(style.lang).quantity(shaft, 'mm')})"
        phrases.append(phrase)
    what = style.say("advice.and").join(phrases)
    text = f"{capitalised(what)}: {'; '.join(_outcome(each, style) for each in parts)}."
    return Alternative(change=change, text=text, part=out.choice.part, verdict=out.choice.verdict)


def _figures(duty: Duty, change: Change, style: Style, *, eases: bool) -> str:
    """Of load cases, the values of each field that changes, case by case."""
    cases = change.get("load_cases", ())
    pairs = zip(cases, duty.values.get("load_cases", ()), strict=False)
    in_cases = dict.fromkeys(name for new, old in pairs for name in new if new[name] != old.get(name))
    figures = {}
    for name in dict.fromkeys([*(name for name in change if name != "load_cases"), *in_cases]):
        values, spec = [each[name] for each in (change, *cases) if each.get(name)], duty.knowledge.specs[name]
        # An eased figure is the most that works, so in other units it must not be rounded up.
        texts = {
            each: style.guide(each, spec.unit, down=True) if eases else fact_text(each, spec, style) for each in values
        }
        is_few = len(texts) <= _MOST_FIGURES
        figures[name] = " / ".join(texts.values()) if is_few else style.say("advice.up_to", value=texts[max(texts)])
    if eases and len(figures) == 1:
        return figures.popitem()[1]
    return ", ".join(f"{field_label(name).in_(style.lang)} {shown}" for name, shown in figures.items())


def _outcome(choice: Evaluation, style: Style) -> str:
    facts = choice.governing
    hours, required = facts["life.trusted_hours"], facts["required_life_h"]
    if facts["film"]:
        key = "way_out_film_life" if hours and required else "way_out_film"
    else:
        key = "way_out_life" if hours else "way_out" if _sure_to_last(choice) else "way_out_unproven"
    text = style.say(f"advice.{key}", part=choice.part.designation, life=life_of(choice, style))
    falls_short = required and key != "way_out_unproven" and not _sure_to_last(choice) and (hours or 0) < required
    return style.say("advice.way_out_not_shown", outcome=text) if falls_short else text
