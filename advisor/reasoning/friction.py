"""Running friction of an evaluated part."""

from advisor.calc import load_and_speed as formulas
from advisor.calc.working import Working
from advisor.catalogue.load import Catalogue
from advisor.engine.facts import Facts
from advisor.model.base import Basis
from advisor.model.results import Friction


def friction(catalogue: Catalogue, faces: list[Facts]) -> tuple[Friction | None, list[Working]]:
    """The sum over the loaded faces, and each face's working."""
    workings = [Working() for _ in faces]
    if faces[0]["motion"] == "static":
        return None, workings
    linear = faces[0]["motion"] == "linear"
    ranges = [_coefficients(catalogue, facts) for facts in faces]
    least = most = 0.0
    for facts, work, (low, high, basis) in zip(faces, workings, ranges, strict=True):
        duty = facts["duty.record"]
        formula, *terms = (
            (formulas.friction_force, duty.load)
            if linear
            else (formulas.friction_torque, duty.load, duty.contact.friction_diameter)
        )
        least += formula(low, *terms)
        most += work.do(formula, high, *terms, basis=basis, end="max")
    totals = {"force_min_n": least, "force_max_n": most} if linear else {"torque_min_nm": least, "torque_max_nm": most}
    lows, highs, bases = zip(*ranges, strict=True)
    basis = "estimated" if "estimated" in bases else "printed"
    return Friction(coefficient_min=min(lows), coefficient_max=max(highs), basis=basis, **totals), workings


def _coefficients(catalogue: Catalogue, facts: Facts) -> tuple[float, float, Basis]:
    family = facts["material.family"]
    if facts["film"]:
        rows, printed = catalogue.tables["friction_film"].records, family == "DU"
    elif family == "P2":
        rows, printed = catalogue.tables["friction_p2"].records, True
    else:
        # The table pairs loads with speeds. A duty that falls in two rows gets the span of both.
        table = catalogue.tables["friction_dry"].records
        by_load = next(row for row in table if facts["p_mpa"] > row["p_from_mpa"] or row is table[-1])
        by_speed = next(row for row in table if facts["v_m_s"] <= row["v_up_to_m_s"] or row is table[-1])
        rows, printed = [by_load, by_speed], family == "P1" and facts["running"] == "dry"
    return min([row["low"] for row in rows]), max([row["high"] for row in rows]), "printed" if printed else "estimated"
