"""Running friction of an evaluated part."""

from collections import defaultdict
from collections.abc import Sequence

from advisor.calc import load_and_speed as formulas
from advisor.calc.working import Working
from advisor.catalogue.load import Catalogue
from advisor.common.units import settled
from advisor.engine.facts import Facts, FactSpec
from advisor.methods import method_of
from advisor.methods.common.friction import overall
from advisor.methods.common.protocol import Coefficients
from advisor.model.base import Basis
from advisor.model.results import Friction

TORQUE_SPECS = {
    "friction.torque_nm": FactSpec(
        "number",
        "Greatest friction torque, of both bushes if there are two; known if there is a demand on it",
        "N·m",
        guide=True,
    )
}


def friction(catalogue: Catalogue, faces: Sequence[Facts]) -> tuple[Friction | None, list[Working]]:
    """The sum over the loaded faces, from the easiest load case to the hardest; and each face's working."""
    workings, ranges = [Working() for _ in faces], []
    sums: dict[tuple[str, object], list[float]] = defaultdict(lambda: [0.0, 0.0])
    for facts, working in zip(faces, workings, strict=True):
        if facts["motion"] == "static":
            continue
        duty, (low, high, basis) = facts["duty.record"], (found := _coefficients(catalogue, facts, facts["p_mpa"]))
        if facts["motion"] == "linear":
            name, formula, terms = "force_{}_n", formulas.friction_force, [duty.load.newtons]
        else:
            name, formula = "torque_{}_nm", formulas.friction_torque
            terms = [duty.load.newtons, duty.contact.friction_diameter]
        of_case = sums[name, facts["case.numbers"]]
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


def torque_facts(catalogue: Catalogue, faces: Sequence[Facts]) -> Facts:
    of_case: dict[object, float] = defaultdict(float)
    for facts in faces:
        if facts["motion"] in ("rotating", "oscillating"):
            duty = facts["duty.record"]
            on_two = facts["shaft.load_n"] and facts["face"] == "radial"
            loads = (abs(facts["shaft.first_n"]), abs(facts["shaft.second_n"])) if on_two else (duty.load.newtons,)
            for load in filter(None, loads):
                high = _coefficients(catalogue, facts, facts["p_mpa"] * load / duty.load.newtons).high
                of_case[facts["case.numbers"]] += formulas.friction_torque(high, load, duty.contact.friction_diameter)
    return {"friction.torque_nm": settled(max(of_case.values())) if of_case else None}


def _coefficients(catalogue: Catalogue, facts: Facts, p_mpa: float) -> Coefficients:
    material = catalogue.materials[facts["material.id"]]
    if facts["film"]:
        table = catalogue.tables["friction_film"]
        return overall(table, "printed" if catalogue.speaks_of(table.source, material) else "estimated")
    method, dry = method_of(catalogue, material.id), facts["running"] == "dry"
    if facts["v_m_s"] is None:
        return _span([method.friction(p_mpa, speed, dry=dry) for speed in (1e-6, facts["limit.v_m_s"])])
    return method.friction(p_mpa, facts["v_m_s"], dry=dry)


def _span(ranges: Sequence[Coefficients]) -> Coefficients:
    lows, highs, bases = zip(*ranges, strict=True)
    basis: Basis = "estimated" if "estimated" in bases else "printed"
    return Coefficients(min(lows), max(highs), basis)
