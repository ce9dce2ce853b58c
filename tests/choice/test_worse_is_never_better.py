"""Making any one field worse never improves a verdict or revives a part, except where speed builds an oil film."""

import random

import pytest

import advisor
from advisor.evaluation.duty import Duty
from advisor.intake.application import read_duty
from advisor.model.application import FIELDS
from advisor.model.results import VERDICTS
from tests.choice.worse import NO_WORSE_OR_BETTER, WORSE

BUILD_A_FILM, TRAVELS = ("speed_rpm", "sliding_speed_m_s", "duty"), ("swing_deg", "stroke_mm")
PAIRS_FOR_A_FIELD = 40


def between(chance, low, high):
    return float(f"{low * (high / low) ** chance.random():.3g}")


def some_duty(chance):
    """From a crawl to past every limit, with each optional field now and then."""

    def maybe(share, *options):
        return chance.choice(options) if chance.random() < share else {}

    load, shaft = between(chance, 30, 60_000), chance.choice([20, 20, 25, 37, 50])
    rate, rpm, swing = between(chance, 0.2, 300), between(chance, 0.05, 3000), between(chance, 2, 300)
    turning = [{"speed_rpm": rpm}, {"speed_rpm": rpm}, {"swing_deg": swing, "cycles_per_min": rate}]
    turning += [{"sliding_speed_m_s": between(chance, 0.001, 3), "motion": "rotating"}]
    stroke = {"stroke_mm": between(chance, 3, 300), "cycles_per_min": rate}
    bush = {"shaft_diameter_mm": shaft, "radial_load_n": load}
    cases = [{"share_percent": 40, "radial_load_n": load}, {"share_percent": 60, "radial_load_n": load / 7}]
    layouts = [{"layout": "clevis", "cheek_thickness_mm": 9, "gap_mm": 1}, {"layout": "cantilever", "gap_mm": 4}]
    layouts += [{"bush_spacing_mm": 90, "layout": each} for each in ("two_bushes", "two_pins", None)]
    duty = chance.choice(
        [
            *[bush | chance.choice([*turning, stroke, {"motion": "static"}]) | maybe(0.3, *layouts)] * 6,
            bush | stroke | {"bush_spacing_mm": 100, "drive_offset_mm": between(chance, 20, 400)},
            bush | chance.choice(turning) | {"axial_load_n": load / 15},
            bush | chance.choice(turning) | {"load_cases": cases},
            {"shaft_diameter_mm": shaft, "axial_load_n": load} | chance.choice(turning),
            {"slide_length_mm": 60, "slide_width_mm": 30, "normal_load_n": load} | stroke,
        ]
    )
    years = {"required_life_years": between(chance, 0.2, 20), "days_per_year": 70}
    lives = [{"required_life_h": between(chance, 20, 30_000)}] * 4 + [
        {"required_life_cycles": between(chance, 1e4, 1e8)}
    ]
    duty |= maybe(0.7, *lives, years | {"hours_per_day": 2}, years | {"cycles_per_day": 50})
    greased = {"lubrication": "grease_regular", "grease_mos2_percent": 2}, {"grease_additives": ["ep"]}
    oiled = {"lubrication": "oil"}, {"oil": "ISO VG 46"}, {"viscosity_cp": between(chance, 1, 300)}
    wet = {"lubrication": "process_fluid", "medium": "water"}, {"medium": "sulphuric acid", "medium_percent": 8}
    duty |= maybe(0.5, {"lubrication": "grease_once"}, *greased, *oiled, *wet, {"ph": chance.choice([5.5, 8.5])})
    duty |= maybe(0.5, {"temperature_c": between(chance, 20, 250)})
    duty |= maybe(0.3, {"shaft_rz_um": between(chance, 1, 7)}, {"shaft_ra_um": between(chance, 0.2, 1.3)})
    shafts = [{"shaft_material": each} for each in ("steel", "stainless_steel")]
    duty |= maybe(0.3, *shafts, {"shaft_material": "hard_chrome", "shaft_coating_mm": 0.02}, {"shaft_yield_mpa": 400})
    duty |= maybe(0.2, {"load_kind": "pulsating"}, {"load_cycles_per_min": between(chance, 1, 600)})
    duty |= maybe(0.3, {"duty": "intermittent"}, {"rotating_part": "bush"}, {"dirt": True, "sealed": True})
    duty |= maybe(
        0.15, {"max_friction_torque_nm": load * shaft / 2000 * between(chance, 0.05, 0.3)}, {"max_clearance_mm": 0.12}
    )
    return duty | maybe(0.2, {"housing_material": "aluminium"}, {"housing_wall_mm": 6}, {"misalignment_mm": 0.03})


def pairs(field, chance):
    """Valid duties, each with the same duty made worse."""
    knowledge = advisor.load_knowledge()
    for _ in range(20_000):
        duty = some_duty(chance)
        if chance.random() < 0.5:  # so that a field which a plain duty lacks is also raised from a value
            duty |= {field: WORSE[field](duty.get(field), chance) or duty.get(field)}
        if (value := WORSE[field](duty.get(field), chance)) in (None, duty.get(field)):
            continue
        try:
            before, after = Duty(knowledge, read_duty(duty)), Duty(knowledge, read_duty(duty | {field: value}))
        except advisor.InputError:
            continue
        # A faster rate gets through the required cycles in fewer hours, so it changes two things.
        if (after.trace.facts.required_life_h or 0) >= (before.trace.facts.required_life_h or 0):
            yield before, after


def improved(field, before, after, chance):
    """A few parts of each duty, whatever their verdict."""
    parts = [
        part
        for material in before.knowledge.catalogue.materials
        for part in before.with_material(material).facts.sizes_parts
        if before.with_material(material).exclusions <= (chance.random() < 0.1)
    ]
    for part in chance.sample(parts, min(len(parts), 6)):
        was, now = before.rating(part), after.rating(part)
        builds_a_film = field in BUILD_A_FILM and any(facts.film or facts.film_mixed for facts in now.facts)
        # A longer travel is no worse while it is too short to coat the shaft.
        was_too_short = field in TRAVELS and any(rule.id == "limits.micro-motion" for rule in was.faces[0].fired)
        if VERDICTS.index(now.verdict) < VERDICTS.index(was.verdict) and not builds_a_film and not was_too_short:
            yield was, now


def test_every_field_is_made_worse_or_has_a_reason_why_not():
    assert sorted([*WORSE, *(name for names in NO_WORSE_OR_BETTER.values() for name in names)]) == sorted(FIELDS)


@pytest.mark.parametrize("field", WORSE)
def test_a_worse_value_gives_no_part_a_better_verdict(field):
    chance = random.Random(field)
    duties = pairs(field, chance)
    for _ in range(PAIRS_FOR_A_FIELD):
        before, after = next(duties)
        better = [was.part.designation for was, _ in improved(field, before, after, chance)]
        assert better == [], (before.values, after.values[field])
