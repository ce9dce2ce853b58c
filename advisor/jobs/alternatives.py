"""When nothing fits: the smallest changes that would work, each verified by running it."""

from collections.abc import Iterator
from functools import lru_cache
from itertools import combinations, islice
from typing import NamedTuple

from advisor.common.language import Text
from advisor.common.style import Quantity, Style
from advisor.engine.conditions import Condition
from advisor.intake.consistency import contradictions
from advisor.jobs.ranking import first_choice
from advisor.jobs.searches import DESIGN_SEARCHES, EASING_SEARCHES, Change, changed, washer_duty
from advisor.model.application import FIELDS
from advisor.model.fields import field_label
from advisor.model.results import Alternative
from advisor.reasoning.defaults import holds, optional_condition, shipped_rule_data
from advisor.reasoning.evaluation import Duty, Evaluation
from advisor.reasoning.knowledge import Knowledge
from advisor.reasoning.wording import fact_text, filled, placeholders

_MOST_PAIRS = 3


class Way(NamedTuple):
    applies: Condition | None
    change: Change | None
    search: str
    alone: bool
    say: Text

    def proposals(self, duty: Duty) -> Iterator[Change]:
        if holds(self.applies, duty.trace.facts):
            yield from [self.change] if self.change else (DESIGN_SEARCHES | EASING_SEARCHES)[self.search](duty)


class WayOut(NamedTuple):
    steps: tuple[tuple[Way, Change], ...]
    choice: Evaluation


def alternatives(duty: Duty, style: Style) -> list[Alternative]:
    ways = _ways(duty.knowledge)
    design = [way for way in ways if way.search not in EASING_SEARCHES]
    easing = [way for way in ways if way.search in EASING_SEARCHES]
    pairable = [way for way in design if not way.alone]
    found = [out for way in design if (out := _tried(duty, way))]
    if not any(_life_is_known(out.choice) for out in found):
        # Sizes are searched on top of the fixed change, so the way with the search goes second.
        found += _pairs(duty, ((b, a) for a, b in combinations(pairable, 2)))
    found += [out for way in easing if (out := _tried(duty, way))]
    found = found or _pairs(duty, ((a, b) for a in pairable for b in easing))
    found.sort(key=lambda out: not _life_is_known(out.choice))
    return [_described(duty, out, style) for out in found]


@lru_cache(8)
def _ways(knowledge: Knowledge) -> list[Way]:
    return [
        Way(
            optional_condition(entry.get("if"), knowledge.specs),
            {name: value and FIELDS[name].read(value) for name, value in entry.get("change", {}).items()},
            entry.get("search", ""),
            entry.get("alone", False),
            Text(**entry["say"]),
        )
        for entry in shipped_rule_data("alternatives")
    ]


def _life_is_known(choice: Evaluation) -> bool:
    facts = choice.governing
    return (
        not facts["required_life_h"] or facts["motion"] == "static" or facts["film"] or facts["life.hours"] is not None
    )


def _tried(duty: Duty, way: Way) -> WayOut | None:
    for change in way.proposals(duty):
        after = changed(duty, change)
        if change and not contradictions(after.values) and (choice := first_choice(after)) and _washer_works(duty, way):
            return WayOut(((way, change),), choice)
    return None


def _washer(duty: Duty, way: Way) -> Evaluation | None:
    return first_choice(washer_duty(duty)) if _needs_washer(duty, way) else None


def _needs_washer(duty: Duty, way: Way) -> bool:
    return way.search == "separate_washer" and bool(duty.values.get("axial_load_n"))


def _washer_works(duty: Duty, way: Way) -> bool:
    return not _needs_washer(duty, way) or _washer(duty, way) is not None


def _pairs(duty: Duty, pairs: Iterator[tuple[Way, Way]]) -> list[WayOut]:
    def working() -> Iterator[WayOut]:
        for first, second in pairs:
            if first.search == "separate_washer":  # it goes last, so that its washer sees the other change
                first, second = second, first
            start = next(first.proposals(duty), None)
            out = _tried(changed(duty, start), second) if start else None
            if start and out and not start.keys() & out.steps[0][1].keys() and _life_is_known(out.choice):
                yield WayOut(((first, start), *out.steps), out.choice)

    return list(islice(working(), _MOST_PAIRS))


def _described(duty: Duty, out: WayOut, style: Style) -> Alternative:
    specs, parts, phrases = duty.knowledge.specs, [out.choice.part.designation], []
    change: Change = {}
    for way, step in out.steps:
        if washer := _washer(changed(duty, change), way):
            parts.append(washer.part.designation)
        change |= {name: value for name, value in step.items() if value is not None or name in duty.values}
        phrase = filled(way.say, out.choice.governing, specs, style)
        if way.search and not placeholders(way.say) and None not in step.values():
            figures = (
                f"{field_label(name).in_(style.lang)} {fact_text(value, specs[name], style)}"
                for name, value in step.items()
            )
            phrase += f" ({', '.join(figures)})"
        phrases.append(phrase)
    what = style.say("advice.and").join(phrases)
    hours = out.choice.governing["life.hours"]
    key = "way_out_life" if hours else "way_out" if _life_is_known(out.choice) else "way_out_unproven"
    key = "way_out_film" if out.choice.governing["film"] else key
    text = style.say(
        f"advice.{key}", change=what[0].upper() + what[1:], part=" + ".join(parts), life=Quantity(hours or 0, "h")
    )
    return Alternative(change=change, text=text, part=out.choice.part, verdict=out.choice.verdict)
