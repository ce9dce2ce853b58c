"""A plain bush with a thrust washer, in place of a flanged bush."""

from collections.abc import Collection
from typing import Any, NamedTuple

from advisor.evaluation.duty import Duty
from advisor.evaluation.knowledge import Knowledge
from advisor.evaluation.rating import Rating
from advisor.jobs.selection.changes import figures
from advisor.jobs.selection.ranking import ranked, winner

_MOST_SETS = 3
ONLY_OF_THE_BUSH = (
    *("radial_load_n", "peak_load_n", "bush_spacing_mm", "load_offset_mm"),
    *("layout", "cheek_thickness_mm", "gap_mm", "drive_offset_mm", "shaft_yield_mpa"),
    *("min_width_mm", "max_width_mm", "max_clearance_mm"),
)


class Set(NamedTuple):
    """`both` is the two as one part with all their faces, which is how they are ranked."""

    bush: Rating
    washer: Rating
    both: Rating


def bush_duty(duty: Duty) -> Duty:
    return duty.derived("bush", lambda: _without(duty, ["axial_load_n"]) | {"form": "bush"})


def washer_duty(duty: Duty) -> Duty:
    return duty.derived("washer", lambda: _of_the_washer(duty))


def _of_the_washer(duty: Duty) -> dict[str, Any]:
    """It turns at the shaft's rate, so a sliding speed, which is the bore's, is given as that rate."""
    values = _without(duty, [*ONLY_OF_THE_BUSH, "sliding_speed_m_s"])
    values["form"] = "thrust_washer"
    cases = duty.cases if figures(duty.values, ["sliding_speed_m_s"]) else []
    for case in (each.facts for each in cases if each.facts.sliding_speed_m_s):
        rate = {"speed_rpm": case.speed_rpm} if case.motion == "rotating" else {"cycles_per_min": case.cycles_per_min}
        for target in [values["load_cases"][number - 1] for number in case.case_numbers] or [values]:
            target |= rate | {"motion": case.motion}
    return values


def _without(duty: Duty, names: Collection[str]) -> dict[str, Any]:
    values = {name: value for name, value in duty.values.items() if name not in names}
    if "load_cases" in values:
        cases = values["load_cases"]
        values["load_cases"] = [{name: value for name, value in case.items() if name not in names} for case in cases]
    return values


def takes_a_set(duty: Duty) -> bool:
    return duty.values.get("form") == "flanged_bush" and {"radial_load_n", "axial_load_n"} <= {*duty.loads}


def best_sets(knowledge: Knowledge, bushes: list[Rating], washers: list[Rating]) -> list[Set]:
    """Pairs of one material, and the best bush with the best washer. Of equals, one material comes first."""
    if not bushes or not washers:
        return []
    pairs = [(bush, washer) for bush in bushes for washer in washers if bush.part.material == washer.part.material]
    steps = knowledge.ranking.materials
    pairs = list(dict.fromkeys([*pairs, (winner(steps, bushes), winner(steps, washers))]))
    found = [Set(bush, washer, Rating(bush.part, bush.faces + washer.faces, [])) for bush, washer in pairs]
    by_both = {each.both: each for each in found if turn_easily_enough(each.bush, each.washer)}
    return [by_both[both] for both in ranked(knowledge, by_both)[:_MOST_SETS]]


def turn_easily_enough(bush: Rating, washer: Rating) -> bool:
    allowed = bush.governing.max_friction_torque_nm
    return not allowed or sum(each.governing.friction_torque_nm or 0 for each in (bush, washer)) <= allowed
