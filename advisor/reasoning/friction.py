"""Running friction of an evaluated part."""

from advisor.calc import load_and_speed as formulas
from advisor.calc.working import Working
from advisor.catalogue.load import Catalogue
from advisor.engine.facts import Facts
from advisor.methods import method_of
from advisor.methods.common.friction import overall
from advisor.methods.common.protocol import Coefficients
from advisor.model.results import Friction


def friction(catalogue: Catalogue, faces: list[Facts]) -> tuple[Friction | None, list[Working]]:
    """The sum over the loaded faces, and each face's working."""
    workings = [Working() for _ in faces]
    if faces[0]["motion"] == "static":
        return None, workings
    linear = faces[0]["motion"] == "linear"
    ranges = [_coefficients(catalogue, facts) for facts in faces]
    least = most = 0.0
    for facts, working, (low, high, basis) in zip(faces, workings, ranges, strict=True):
        duty = facts["duty.record"]
        formula, *terms = (
            (formulas.friction_force, duty.load.newtons)
            if linear
            else (formulas.friction_torque, duty.load.newtons, duty.contact.friction_diameter)
        )
        least += formula(low, *terms)
        most += working.run(formula, high, *terms, basis=basis, end="max")
    totals = {"force_min_n": least, "force_max_n": most} if linear else {"torque_min_nm": least, "torque_max_nm": most}
    lows, highs, bases = zip(*ranges, strict=True)
    basis = "estimated" if "estimated" in bases else "printed"
    return Friction(coefficient_min=min(lows), coefficient_max=max(highs), basis=basis, **totals), workings


def _coefficients(catalogue: Catalogue, facts: Facts) -> Coefficients:
    material = catalogue.materials[facts["material.id"]]
    if facts["film"]:
        table = catalogue.tables["friction_film"]
        return overall(table, "printed" if catalogue.speaks_of(table.source, material) else "estimated")
    return method_of(catalogue, material.id).friction(facts["p_mpa"], facts["v_m_s"], dry=facts["running"] == "dry")
