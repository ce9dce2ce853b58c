"""When nothing fits, or nothing is sure to last: the smallest changes that would work, each verified by running it."""

from advisor.catalogue.parts import is_inch_size
from advisor.common.style import Style, capitalised
from advisor.evaluation.duty import Duty, Rating
from advisor.explanation.life_words import life_of
from advisor.explanation.wording import fact_text, filled
from advisor.jobs.selection.easing import EASING_SEARCHES
from advisor.jobs.selection.remedies import WayOut, life_is_known, sure_to_last, washer_of, ways_to
from advisor.jobs.selection.scaling import Change, changed
from advisor.model.fields import field_label
from advisor.model.results import VERDICTS, Alternative
from advisor.rulebook.placeholders import placeholders

_MOST_FIGURES = 4


def wants_a_way_out(choice: Rating | None) -> bool:
    return not choice or choice.on_any_face("life.wants_way_out")


def alternatives(duty: Duty, choice: Rating | None, style: Style, *, may_ease: bool = True) -> list[Alternative]:
    """With no `choice`, any part is a way out. Beside one, only a part whose life is not in doubt is."""
    if not wants_a_way_out(choice):
        return []
    goals = [sure_to_last] if choice else [lambda each: not each.on_any_face("life.makeshift"), lambda _: True]
    found: list[WayOut] = next(filter(None, (ways_to(duty, goal, may_ease=may_ease) for goal in goals)), [])
    found.sort(key=lambda out: (not life_is_known(out.choice), VERDICTS.index(out.choice.verdict)))
    described = [_described(duty, out, style) for out in found]
    return [each for at, each in enumerate(described) if all(each.change != other.change for other in described[:at])]


def _described(duty: Duty, out: WayOut, style: Style) -> Alternative:
    specs, parts, phrases = duty.knowledge.specs, [out.choice], []
    change: Change = {}
    for way, step in out.steps:
        if washer := washer_of(changed(duty, change), way):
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


def _outcome(choice: Rating, style: Style) -> str:
    facts = choice.governing
    hours, required = facts["life.trusted_hours"], facts["required_life_h"]
    if facts["film"]:
        key = "way_out_film_life" if hours and required else "way_out_film"
    else:
        key = "way_out_life" if hours else "way_out" if sure_to_last(choice) else "way_out_unproven"
    text = style.say(f"advice.{key}", part=choice.part.designation, life=life_of(choice, style))
    falls_short = required and key != "way_out_unproven" and not sure_to_last(choice) and (hours or 0) < required
    return style.say("advice.way_out_not_shown", outcome=text) if falls_short else text
