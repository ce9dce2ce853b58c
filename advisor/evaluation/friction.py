"""Running friction of a part, and of the whole joint."""

from collections import defaultdict
from collections.abc import Callable, Sequence
from math import inf
from typing import NamedTuple

from advisor.calc import load_and_speed as formulas
from advisor.calc.shaft import jamming
from advisor.calc.working import Working
from advisor.common.units import settled
from advisor.evaluation.facts import Facts, JammingFacts, TorqueFacts
from advisor.methods.common.friction import overall
from advisor.methods.common.protocol import Coefficients, Span
from advisor.model.base import Basis
from advisor.model.results import Friction

_NO_LOAD_MPA = 0.01
_HALVINGS = 30
_Reading = Callable[[Facts, float], Coefficients | None]


def friction(faces: Sequence[Facts]) -> tuple[Friction | None, list[Working]]:
    """The sum over the loaded faces, from the easiest load case to the hardest; and each face's working."""
    workings, ranges = [Working() for _ in faces], []
    sums: dict[tuple[str, object], list[float]] = defaultdict(lambda: [0.0, 0.0])
    for facts, working in zip(faces, workings, strict=True):
        if facts.motion == "static":
            continue
        if (found := _coefficients(facts, facts.p_mpa)) is None:
            return None, [Working() for _ in faces]
        duty, (low, high, basis) = facts.load_record, found
        if facts.motion == "linear":
            name, formula, terms = "force_{}_n", formulas.friction_force, [duty.load.newtons]
        else:
            name, formula = "torque_{}_nm", formulas.friction_torque
            terms = [duty.load.newtons, duty.contact.friction_diameter]
        of_case = sums[name, facts.case_numbers]
        of_case[0] += formula(low, *terms)
        of_case[1] += working.run(formula, high, *terms, basis=basis, end="max")
        ranges.append(found)
    if not ranges:
        return None, workings
    totals: dict[str, float] = {}
    for (name, _), (least, most) in sums.items():
        totals[name.format("min")] = min(least, totals.get(name.format("min"), least))
        totals[name.format("max")] = max(most, totals.get(name.format("max"), most))
    low, high, basis = _span(ranges)
    return Friction(coefficient_min=low, coefficient_max=high, basis=basis, **totals), workings


class JointFriction(NamedTuple):
    """From the easiest load case to the hardest."""

    torque: Span | None = None
    force: Span | None = None


def joint_friction(faces: Sequence[Facts], read: _Reading | None = None) -> JointFriction:
    """The sum over all faces of all its bushes. A carriage's drive also overcomes the friction that it makes itself."""
    sums: dict[tuple[bool, object], list[float]] = defaultdict(lambda: [0.0, 0.0])
    for facts in (each for each in faces if each.motion != "static"):
        loaded, slides = facts.load_record, facts.motion == "linear"
        reactions = facts.shaft_first_n, facts.shaft_second_n
        loads = reactions if facts.shaft_load_n and facts.face == "radial" else (loaded.load.newtons,)
        for load in (abs(each) for each in loads if each):
            if (found := (read or _coefficients)(facts, facts.p_mpa * load / loaded.load.newtons)) is None:
                return JointFriction()
            for end, coefficient in enumerate((found.low, found.high)):
                sums[slides, facts.case_numbers][end] += _resistance(facts, coefficient, load)

    def span(of_sliding: bool) -> Span | None:
        cases = [ends for (slides, _), ends in sums.items() if slides == of_sliding]
        most = max((high for _, high in cases), default=inf)
        return None if most == inf else (settled(min(low for low, _ in cases)), settled(most))

    return JointFriction(torque=span(False), force=span(True))


def _resistance(facts: Facts, coefficient: float, load: float) -> float:
    if facts.motion != "linear":
        return formulas.friction_torque(coefficient, load, facts.load_record.contact.friction_diameter)
    nearness = jamming(coefficient, facts.drive_offset_mm or 0, facts.bush_spacing_mm or 1)
    return formulas.friction_force(coefficient, load) / (1 - nearness) if nearness < 1 else inf


def torque_facts(faces: Sequence[Facts]) -> TorqueFacts:
    """For a demand on it. Friction falls in steps as the load rises, so a lighter load may take more torque."""
    torque = joint_friction(faces, _up_to_this_load).torque
    return TorqueFacts(friction_torque_nm=torque and torque[1])


def _up_to_this_load(facts: Facts, p_mpa: float) -> Coefficients | None:
    """With the high end that gives the greatest torque of any load up to this one."""
    found, lighter = _coefficients(facts, p_mpa), _coefficients(facts, p_mpa / 3)
    if not found or not lighter or lighter.high <= found.high:
        return found
    below, above, high = p_mpa / 3, p_mpa, lighter.high
    for _ in range(_HALVINGS):
        at_middle = _coefficients(facts, middle := (below + above) / 2) or found
        below, above, high = (middle, above, at_middle.high) if at_middle.high > found.high else (below, middle, high)
    return found._replace(high=max(found.high, high * below / p_mpa))


def jamming_facts(facts: Facts) -> JammingFacts:
    """With the greatest friction, which is that of the lightest load: a carriage also runs empty."""
    if facts.motion != "linear" or not facts.bush_spacing_mm:
        return JammingFacts()
    if not (found := [each for p_mpa in (facts.p_mpa, _NO_LOAD_MPA) if (each := _coefficients(facts, p_mpa))]):
        return JammingFacts()
    working, (_, high, basis) = Working(), _span(found)
    nearness = working.run(jamming, high, facts.drive_offset_mm or 0, facts.bush_spacing_mm, basis=basis)
    return JammingFacts(joint_jamming=nearness, joint_jamming_steps=tuple(working))


def _coefficients(facts: Facts, p_mpa: float) -> Coefficients | None:
    if facts.film:
        table = facts.catalogue.tables["friction_film"]
        return overall(table, "printed" if facts.catalogue.speaks_of(table.source, facts.material) else "estimated")
    speeds = (1e-6, facts.limit_v_m_s or 1e-6) if facts.v_m_s is None else (facts.v_m_s,)
    found = [each for speed in speeds if (each := facts.method.friction(p_mpa, speed, dry=facts.running == "dry"))]
    return _span(found) if found else None


def _span(ranges: Sequence[Coefficients]) -> Coefficients:
    lows, highs, bases = zip(*ranges, strict=True)
    basis: Basis = "estimated" if "estimated" in bases else "printed"
    return Coefficients(min(lows), max(highs), basis)
