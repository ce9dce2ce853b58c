"""Running friction of an evaluated part."""

from collections import defaultdict
from collections.abc import Sequence

from advisor.calc import load_and_speed as formulas
from advisor.calc.working import Working
from advisor.common.units import settled
from advisor.evaluation.facts import Facts, TorqueFacts
from advisor.methods.common.friction import overall
from advisor.methods.common.protocol import Coefficients
from advisor.model.base import Basis
from advisor.model.results import Friction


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


def torque_facts(faces: Sequence[Facts]) -> TorqueFacts:
    of_case: dict[object, float] = defaultdict(float)
    for facts in faces:
        if facts.motion in ("rotating", "oscillating"):
            loaded = facts.load_record
            reactions = facts.shaft_first_n, facts.shaft_second_n
            loads = reactions if facts.shaft_load_n and facts.face == "radial" else (loaded.load.newtons,)
            for load in (abs(each) for each in loads if each):
                if (found := _coefficients(facts, facts.p_mpa * load / loaded.load.newtons)) is None:
                    return TorqueFacts()
                high = found.high
                of_case[facts.case_numbers] += formulas.friction_torque(high, load, loaded.contact.friction_diameter)
    return TorqueFacts(friction_torque_nm=settled(max(of_case.values())) if of_case else None)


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
