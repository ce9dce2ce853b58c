"""When nothing fits, or nothing is sure to last: the smallest changes that would work, each verified by running it."""

from advisor.catalogue.parts import is_inch_size
from advisor.common.style import Style, capitalised
from advisor.evaluation.duty import Duty
from advisor.evaluation.rating import Rating
from advisor.explanation.life_words import life_of
from advisor.explanation.wording import fact_text, filled
from advisor.jobs.selection.changes import Change
from advisor.jobs.selection.choice import Choice
from advisor.jobs.selection.reductions import REDUCTIONS, Goal
from advisor.jobs.selection.ways_out import WayOut, ways_to
from advisor.model.fields import field_label
from advisor.model.results import VERDICTS, Alternative
from advisor.rulebook.placeholders import placeholders

_MOST_FIGURES = 4


def wants_a_way_out(choice: Choice) -> bool:
    return not choice.first or choice.first.wants_a_way_out


def alternatives(choice: Choice, style: Style) -> list[Alternative]:
    """Where nothing fits, any part is a way out. Beside a first choice, only a part whose life is not in doubt is."""
    if not wants_a_way_out(choice):
        return []
    # Where no shaft would do, the shaft stays open. Where one was found, the changes start from it and name it.
    is_open = choice.open_shaft and not choice.open_shaft.found_a_part
    duty = choice.open_shaft.given if choice.open_shaft and is_open else choice.duty
    goals: list[Goal] = [lambda part: not part.is_makeshift, lambda _: True]
    if choice.first:
        goals = [lambda part: part.is_sure_to_last]
    is_met_by_a_set = choice.set_first and not choice.sets[0].both.wants_a_way_out
    found = next(filter(None, (ways_to(duty, goal, may_reduce=not is_met_by_a_set) for goal in goals)), list[WayOut]())
    found.sort(key=lambda out: (not out.part.life_is_known, VERDICTS.index(out.verdict)))
    described = [_described(duty, out, style) for out in found]
    distinct = [
        each for at, each in enumerate(described) if all(each.change != other.change for other in described[:at])
    ]
    shaft = {"shaft_diameter_mm": duty.values["shaft_diameter_mm"]} if choice.open_shaft and not is_open else {}
    return [each.model_copy(update={"change": shaft | each.change}) for each in distinct]


def _described(duty: Duty, out: WayOut, style: Style) -> Alternative:
    specs, parts, phrases = duty.knowledge.specs, filter(None, [out.part, out.washer]), []
    change: Change = {}
    for way, step in out.steps:
        change |= {name: value for name, value in step.items() if value is not None or name in duty.values}
        phrase = filled(way.say, out.part.governing.by_name, specs, style)
        if way.search and not placeholders(way.say) and way.search != "separate_washer":
            phrase += f" ({_figures(duty, step, style, reduces=way.search in REDUCTIONS)})"
        elif style.units == "inch" and (shaft := step.get("shaft_diameter_mm")) and not is_inch_size(shaft):
            phrase += f" ({Style(style.lang).quantity(shaft, 'mm')})"
        phrases.append(phrase)
    what = style.say("advice.and").join(phrases)
    text = f"{capitalised(what)}: {'; '.join(_outcome(each, style) for each in parts)}."
    return Alternative(change=change, text=text, part=out.part.part, verdict=out.verdict)


def _figures(duty: Duty, change: Change, style: Style, *, reduces: bool) -> str:
    """Of load cases, the values of each field that changes, case by case."""
    cases = change.get("load_cases", ())
    pairs = zip(cases, duty.values.get("load_cases", ()), strict=False)
    in_cases = dict.fromkeys(name for new, old in pairs for name in new if new[name] != old.get(name))
    figures = {}
    for name in dict.fromkeys([*(name for name in change if name != "load_cases"), *in_cases]):
        values, spec = [each[name] for each in (change, *cases) if each.get(name)], duty.knowledge.specs[name]
        # A reduced figure is the most that works, so in other units it must not be rounded up.
        texts = {each: style.greatest(each, spec.unit) if reduces else fact_text(each, spec, style) for each in values}
        is_few = len(texts) <= _MOST_FIGURES
        figures[name] = " / ".join(texts.values()) if is_few else style.say("advice.up_to", value=texts[max(texts)])
    if reduces and len(figures) == 1:
        return figures.popitem()[1]
    return ", ".join(f"{field_label(name).in_(style.lang)} {shown}" for name, shown in figures.items())


def _outcome(rating: Rating, style: Style) -> str:
    facts = rating.governing
    hours, required = facts.life_trusted_hours, facts.required_life_h
    if facts.film:
        key = "way_out_film_life" if hours and required else "way_out_film"
    else:
        key = (
            "way_out_life"
            if hours or rating.bound_hours
            else "way_out"
            if rating.is_sure_to_last
            else "way_out_unproven"
        )
    text = style.say(f"advice.{key}", part=rating.part.designation, life=life_of(rating, style))
    falls_short = required and key != "way_out_unproven" and not rating.is_sure_to_last and (hours or 0) < required
    return style.say("advice.way_out_not_shown", outcome=text) if falls_short else text
