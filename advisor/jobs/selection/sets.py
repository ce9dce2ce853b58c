"""A plain bush with a thrust washer, in place of a flanged bush."""

from collections.abc import Collection
from typing import Any, NamedTuple

from advisor.common.style import Style
from advisor.evaluation.duty import Duty, Rating
from advisor.explanation.findings import reasons_text
from advisor.jobs.selection.ranking import any_large_enough, best_parts, first_choice, nearest_miss, ranked, winner
from advisor.jobs.selection.scaling import figures

_MOST_SETS = 3
ONLY_OF_THE_BUSH = (
    *("radial_load_n", "peak_load_n", "bush_spacing_mm", "load_offset_mm"),
    *("min_width_mm", "max_width_mm", "max_clearance_mm"),
)


class Set(NamedTuple):
    """`both` is the two as one part with all their faces, which is how they are ranked."""

    bush: Rating
    washer: Rating
    both: Rating


class Sets(NamedTuple):
    bush_duty: Duty
    washer_duty: Duty
    best: list[Set]


def bush_duty(duty: Duty) -> Duty:
    return duty.derived("bush", lambda: _without(duty, ["axial_load_n"]) | {"form": "bush"})


def washer_duty(duty: Duty) -> Duty:
    return duty.derived("washer", lambda: _of_the_washer(duty))


def _of_the_washer(duty: Duty) -> dict[str, Any]:
    """It turns at the shaft's rate, so a sliding speed, which is the bore's, is given as that rate."""
    values = _without(duty, [*ONLY_OF_THE_BUSH, "sliding_speed_m_s"])
    values["form"] = "thrust_washer"
    cases = duty.cases if figures(duty.values, ["sliding_speed_m_s"]) else []
    for case in (each.facts for each in cases if each.facts["sliding_speed_m_s"]):
        rate = "speed_rpm" if case["motion"] == "rotating" else "cycles_per_min"
        for target in [values["load_cases"][number - 1] for number in case["case.numbers"]] or [values]:
            target |= {rate: case[rate], "motion": case["motion"]}
    return values


def _without(duty: Duty, names: Collection[str]) -> dict[str, Any]:
    values = {name: value for name, value in duty.values.items() if name not in names}
    if "load_cases" in values:
        cases = values["load_cases"]
        values["load_cases"] = [{name: value for name, value in case.items() if name not in names} for case in cases]
    return values


def takes_a_set(duty: Duty) -> bool:
    return duty.values.get("form") == "flanged_bush" and {"radial_load_n", "axial_load_n"} <= {*duty.loads}


def sets_for(duty: Duty) -> Sets | None:
    """Pairs of one material, and the best bush with the best washer. Of equals, one material comes first."""
    if not takes_a_set(duty):
        return None
    knowledge, for_bush, for_washer = duty.knowledge, bush_duty(duty), washer_duty(duty)
    if not (bushes := [*best_parts(for_bush)]) or not (washers := [*best_parts(for_washer)]):
        return None
    pairs = [(bush, washer) for bush in bushes for washer in washers if bush.part.material == washer.part.material]
    steps = knowledge.ranking.materials
    pairs = list(dict.fromkeys([*pairs, (winner(steps, bushes), winner(steps, washers))]))
    found = [Set(bush, washer, Rating(bush.part, bush.faces + washer.faces, [])) for bush, washer in pairs]
    by_both = {each.both: each for each in found if turn_easily_enough(each.bush, each.washer)}
    best = [by_both[both] for both in ranked(knowledge, by_both)[:_MOST_SETS]]
    return Sets(for_bush, for_washer, best) if best else None


def turn_easily_enough(bush: Rating, washer: Rating) -> bool:
    torques = _torques(bush, washer)
    return None in torques or sum(torques) <= bush.governing["max_friction_torque_nm"]


def _torques(*parts: Rating) -> list[Any]:
    return [each.governing["friction.torque_nm"] for each in parts]


def why_no_set(duty: Duty, style: Style) -> str:
    """What stands against the nearest bush or washer, or against the two together."""
    chosen = []
    for key, own_duty in (("no_bush_for_set", bush_duty(duty)), ("no_washer_for_set", washer_duty(duty))):
        if not (choice := first_choice(own_duty)):
            reason = reasons_text(duty.knowledge, nearest_miss(own_duty).traces, style, "exclude", 1)
            return style.say(f"advice.{key}", reason=reason)
        chosen.append(choice)
    torque = style.guide(sum(_torques(*chosen)), "N·m", duty.values["max_friction_torque_nm"])
    return style.say("advice.set_too_stiff", names=names_of(chosen, style), torque=torque)


def beats(duty: Duty, offered: Set, flanged: Rating | None) -> bool:
    return flanged is None or winner(duty.knowledge.ranking.sets, [flanged, offered.both]) is offered.both


def leading_parts(duty: Duty) -> list[Rating]:
    """What `advise` would lead with: nothing, one part, or a bush and its washer."""
    flanged, sets = first_choice(duty), sets_for(duty)
    if sets and beats(duty, sets.best[0], flanged):
        return [sets.best[0].bush, sets.best[0].washer]
    return [flanged] if flanged else []


def has_large_enough(duty: Duty) -> bool:
    """Some part or set is not too small, whatever else may speak against it."""
    return any_large_enough(duty) or (
        takes_a_set(duty) and any_large_enough(bush_duty(duty)) and any_large_enough(washer_duty(duty))
    )


def names_of(parts: list[Rating], style: Style) -> str | None:
    names = [each.part.designation for each in parts]
    return style.say("advice.set", bush=names[0], washer=names[1]) if len(names) > 1 else next(iter(names), None)
