"""Why a Choice came out as it did, and what it assumed."""

from advisor.common.style import Quantity, Style
from advisor.evaluation.rating import Rating
from advisor.explanation.findings import default_assumptions, reasons_text, rule_assumptions
from advisor.jobs.selection.choice import Choice
from advisor.jobs.selection.ranking import why_first
from advisor.jobs.selection.sets import takes_a_set
from advisor.model.results import Assumption


def names_of(parts: list[Rating], style: Style) -> str | None:
    names = [each.part.designation for each in parts]
    return style.say("advice.set", bush=names[0], washer=names[1]) if len(names) > 1 else next(iter(names), None)


def why_not_the_second(choice: Choice, style: Style) -> str | None:
    return why_first(choice.duty.knowledge.ranking.materials, choice.order, style) if len(choice.order) > 1 else None


def why_a_set(choice: Choice, style: Style) -> str | None:
    if not choice.set_first or not choice.first:
        return None
    rivals = [choice.sets[0].both, choice.first]
    return why_first(choice.duty.knowledge.ranking.sets, rivals, style, names_of(choice.leading_parts, style))


def why_no_set(choice: Choice, style: Style) -> str | None:
    """What stands against the nearest bush or washer, or against the two together."""
    if choice.sets or not takes_a_set(choice.duty):
        return None
    chosen = []
    for key, own in (("no_bush_for_set", choice.of_the_bush), ("no_washer_for_set", choice.of_the_washer)):
        if not own.first:
            reason = reasons_text(choice.duty.knowledge, own.nearest_miss.traces, style, "exclude", 1)
            return style.say(f"advice.{key}", reason=reason)
        chosen.append(own.first)
    torque = sum(each.governing.friction_torque_nm or 0 for each in chosen)
    shown = style.guide(torque, "N·m", choice.duty.values["max_friction_torque_nm"])
    return style.say("advice.set_too_stiff", names=names_of(chosen, style), torque=shown)


def assumptions(choice: Choice, style: Style) -> list[Assumption]:
    """Those of the leading part. Where nothing fits, those of every material, since one may have ruled it out."""
    assumed_in = choice.leader.faces if choice.leader else [each.trace for each in choice.candidates]
    return [
        *shaft_assumptions(choice, style),
        *default_assumptions(choice.duty, style),
        *rule_assumptions(choice.duty.knowledge, assumed_in, style),
    ]


def shaft_assumptions(choice: Choice, style: Style) -> list[Assumption]:
    if not (search := choice.open_shaft):
        return []
    shaft, least = (choice.duty.values[name] for name in ("shaft_diameter_mm", "min_shaft_diameter_mm"))
    key = "smallest_shaft" if search.found_a_part else "no_shaft_so_far" if search.cut_short_at_mm else "no_shaft"
    sizes = {"shaft": shaft, "least": least, "last": search.cut_short_at_mm or shaft}
    text = style.say(f"advice.{key}", **{name: Quantity(size, "mm") for name, size in sizes.items()})
    return [Assumption(field="shaft_diameter_mm", value=shaft, text=text)]
