"""The joint and the fit of a Rating, as results. Of a load spectrum, each figure is that of its worst case."""

from collections.abc import Iterable

from advisor.calc.working import Worked
from advisor.evaluation.facts import Facts
from advisor.evaluation.friction import joint_friction
from advisor.evaluation.rating import Rating
from advisor.model.results import Fit, Joint, TwoBushes


def joint_of(rating: Rating) -> Joint | None:
    faces = [facts for facts in rating.facts if facts.face == "radial"]
    if not faces or not faces[0].layout:
        return None
    worst, resistance = _most_stressed(faces), joint_friction(rating.facts)
    return Joint(
        layout=faces[0].layout,
        layout_assumed=not worst.joint_layout_given,
        cheek_thickness_mm=worst.joint_cheek_mm,
        gap_mm=worst.gap_mm,
        drive_offset_mm=worst.drive_offset_mm,
        load_n=max(facts.shaft_load_n or facts.radial_load_n or 0 for facts in faces),
        bending_stress_mpa=worst.joint_bending_stress_mpa,
        shear_stress_mpa=_greatest(facts.joint_shear_stress_mpa for facts in faces),
        reverses=worst.whole_reverses,
        needed_yield_mpa=worst.joint_needed_yield_mpa,
        yield_mpa=worst.shaft_weakest_mpa,
        deflection_mm=_greatest(facts.joint_deflection_mm for facts in faces),
        tilt_mm=_greatest(facts.joint_tilt_mm for facts in faces),
        jamming=_greatest(facts.joint_jamming for facts in faces),
        torque_min_nm=resistance.torque and resistance.torque[0],
        torque_max_nm=resistance.torque and resistance.torque[1],
        force_min_n=resistance.force and resistance.force[0],
        force_max_n=resistance.force and resistance.force[1],
    )


def joint_steps(rating: Rating) -> list[tuple[Facts, tuple[Worked, ...]]]:
    """Each with the load case that it was worked out for."""
    stressed, tilted = _most_stressed(rating.facts), max(rating.facts, key=lambda facts: facts.joint_tilt_mm or 0)
    jammed = max(rating.facts, key=lambda facts: facts.joint_jamming or 0)
    return [(stressed, stressed.joint_steps), (tilted, tilted.joint_tilt_steps), (jammed, jammed.joint_jamming_steps)]


def two_bushes_of(cases: list[Facts]) -> TwoBushes | None:
    """In the load case with the greatest reaction."""
    if not (shared := [facts for facts in cases if facts.shaft_load_n is not None]):
        return None
    facts = max(shared, key=lambda each: each.radial_load_n or 0)
    return TwoBushes(
        spacing_mm=facts.bush_spacing_mm,
        offset_mm=facts.load_offset_mm,
        case=facts.case_numbers[0] if len(cases) > 1 else None,
        load_n=facts.shaft_load_n or 0,
        first_n=facts.shaft_first_n or 0,
        second_n=facts.shaft_second_n or 0,
    )


def fit_of(rating: Rating) -> Fit | None:
    facts = rating.facts[0]
    if not (facts.fit_record and (shaft := facts.fit_drawing_shaft) and (housing := facts.fit_drawing_housing)):
        return None
    corrected = {
        "clearance_hot_min_mm": facts.fit_clearance_hot_min_mm,
        "clearance_cold_min_mm": facts.fit_clearance_cold_min_mm,
        "clearance_worn_max_mm": _greatest(each.fit_worn_clearance_mm for each in rating.facts),
        "corrected": facts.fit_is_corrected,
        "drawing_clearance_min_mm": facts.fit_drawing_clearance_min_mm,
        "drawing_clearance_max_mm": facts.fit_drawing_clearance_max_mm,
        "drawing_shaft_min_mm": shaft.low,
        "drawing_shaft_max_mm": shaft.high,
        "drawing_housing_min_mm": housing.low,
        "drawing_housing_max_mm": housing.high,
    }
    return facts.fit_record.fit.model_copy(update=corrected)


def _most_stressed(faces: list[Facts]) -> Facts:
    return max(faces, key=lambda facts: facts.joint_bending_stress_mpa or 0)


def _greatest(values: Iterable[float | None]) -> float | None:
    return max((value for value in values if value is not None), default=None)
