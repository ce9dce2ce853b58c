"""Limits from the catalogues, each tried just below, at and just above.

A row is a rule, its case as a function of one figure, the limit, and the sides on which the rule fires.
Cases are filled up like a rule's examples: a 20 × 20 mm P10 bush, 300 N, 100 rpm.
"""

import math

import advisor
from advisor.common.units import settled
from tests.support import rpm

ABOVE, BELOW, FROM, UP_TO = (False, False, True), (True, False, False), (False, True, True), (True, True, False)
AREA = 20 * 20
UNIT_FACTORS = {"f_p": 1, "f_v": 1, "f_t": 1, "f_r": 1}
GREASED = {"material": "P20", "lubrication": "grease_once"}
DU = {"material": "DU"}
PULSES_6000 = {"material": "DU", "radial_load_n": 17000, "speed_rpm": 5}  # table 4: 46 MPa for 6000 cycles
HALF_STEADY = [{"share_percent": 50}, {"share_percent": 50, "motion": "static", "load_kind": "steady"}]
HALF_AT_REST = [{"share_percent": 50}, {"share_percent": 50, "motion": "static"}]


def field(name, **rest):
    return lambda value: {name: value, **rest}


def pressure(**rest):
    return lambda mpa: {"radial_load_n": mpa * AREA, **rest}


def speed(**rest):
    return lambda m_s: {"radial_load_n": 10, "speed_rpm": rpm(m_s), **rest}


def pv(**rest):
    """At 1 m/s, so that pv is p."""
    return pressure(speed_rpm=rpm(1), **rest)


# 400 / 1^1.2 = 400 h.
LASTS_400_H = {"radial_load_n": AREA, "speed_rpm": rpm(1), "factors": UNIT_FACTORS}
# GGB 5.2.1: p = v · η / 7.5 · B / D, so 1.5 m/s at 10 cP carry 2 MPa.
FLOATS_TO_2_MPA = {"lubrication": "oil", "viscosity_cp": 10, "speed_rpm": rpm(1.5)}
FLOATING = {"lubrication": "oil", "viscosity_cp": 100}
WARM = {"radial_load_n": 300, "speed_rpm": 500, "temperature_c": 70}


NO_FILM = DU | {"lubrication": "oil", "viscosity_cp": 0.01}
# The curve for f_R ends at Rz 6.3 with 0.12.
PAST_THE_ROUGHNESS_CURVE = LASTS_400_H | {"shaft_rz_um": 7, "factors": {"f_p": 1, "f_v": 1, "f_t": 1}}
GENEROUS_BOUND = PAST_THE_ROUGHNESS_CURVE | {"factors": {"f_p": 10, "f_v": 1, "f_t": 1}}
# At 46 MPa GGB's table 4 allows 6000 load cycles.
FATIGUES_IN_100_H = {"material": "E40", "radial_load_n": 46 * AREA, "speed_rpm": 0.1, "load_cycles_per_min": 1}
# As in du_life below, with the credit for oil taken out.
MIXED_5000_H = NO_FILM | {
    "radial_load_n": 2800,
    "speed_rpm": 90,
    "factors": {"a_t": 1, "a_b": 6.125 * 126 / 133, "a_l": 125},
}


def lasting(hours):
    return LASTS_400_H | {"factors": UNIT_FACTORS | {"f_p": hours / 400}}


def du_life(hours):
    """GGB 3.8: L = 615 / pU − a_L. Here pU is 0.12, and a_L takes off the rest."""
    return DU | {"radial_load_n": 5600, "speed_rpm": 9, "factors": {"a_b": 1.225, "a_l": 5125 - hours}}


def shorter_du_life(hours):
    return du_life(hours) | {"factors": {"a_b": 0.98, "a_l": 4100 - hours}}


def du_bound(hours):
    """On a shaft that is not listed, the bound takes the factor of plain steel."""
    factors = {"a_b": 0.98, "a_l": 4100 - hours}
    return du_life(hours) | {"shaft_material": "other", "factors": factors}


def turning_du_life(hours):
    """At 46 MPa table 4 allows 6000 load cycles, which is 100 h at 1 rpm. Wear allows 1230 / 2 − a_L."""
    factors = {"a_b": 0.1035, "a_l": 615 - hours}
    return DU | {"rotating_part": "bush", "radial_load_n": 46 * AREA, "speed_rpm": 1, "factors": factors}


# On 20 mm, the section modulus is 785.4 mm³. A stub pin's lever is 10 mm; 4/3 of the mean shear times √3 is tension.
MODULUS = math.pi * 20**3 / 32
STUB = {"layout": "cantilever", "motion": "static"}


def bending(mpa):
    return STUB | {"radial_load_n": mpa * MODULUS / 10}


def shearing(mpa):
    """In a fork with thin cheeks, so that shear comes before bending."""
    load = mpa / math.sqrt(3) * 3 / 4 * 2 * math.pi * 100
    return {
        "part": "PAP 2010 P10",
        "cheek_thickness_mm": 0.01,
        "motion": "static",
        "radial_load_n": load,
        "shaft_yield_mpa": 100,
    }


def tilting(mm):
    """θ = F · l² / (2EI), over 20 mm."""
    return STUB | {"radial_load_n": mm / 20 * 2 * 210_000 * (MODULUS * 10) / 100}


def borrowing(hours):
    """DU has no linear method. KS's gives 400 h · 0.65 · 20 / (20 + 20) times f_p, and Schaeffler's less."""
    duty = {
        "material": "DU",
        "radial_load_n": AREA,
        "stroke_mm": 20,
        "cycles_per_min": 1500,
        "shaft_material": "zinc_plated",
    }
    return duty | {"factors": {"f_v": 1, "f_t": 1, "f_r": 1, "f_w": min(hours / 130, 10), "f_p": 1}}


def borrowing_for_a_strip(hours):
    """Schaeffler has no method for strips. KS's gives 130 h times f_w, as above, and GGB's nothing."""
    duty = {"part": "EGS15260-E40-S3E", "slide_length_mm": 20, "slide_width_mm": 20, "normal_load_n": AREA}
    factors = UNIT_FACTORS | {"f_w": hours / 130, "a_t": 0.001}
    return duty | {"stroke_mm": 20, "cycles_per_min": 1500, "factors": factors}


def under_the_floor(share):
    """At half of P1's least pv, the formula would give 400 / 0.015^1.2."""
    duty = {"radial_load_n": AREA * 0.015, "speed_rpm": rpm(1), "factors": UNIT_FACTORS}
    return duty | {"required_life_h": share * settled(settled(400 / 0.03**1.2) * 2**1.2)}


def on_an_unlisted_shaft(hours):
    return LASTS_400_H | {"shaft_material": "other", "factors": {"f_p": 10, "f_v": 10, "f_t": 10, "f_r": hours / 4e5}}


THRESHOLDS = [
    ("life.too-short-past-the-floor", under_the_floor, 1, ABOVE),
    ("life.at-most", on_an_unlisted_shaft, 1e6, BELOW),
    (
        "life.borrowed",
        lambda hours: borrowing(1000) | {"factors": dict.fromkeys(UNIT_FACTORS, 10) | {"f_w": hours / 1.3e6}},
        1e6,
        BELOW,
    ),
    ("joint.weaker-when-hot", lambda share: bending(150 * share) | {"temperature_c": 101}, 0.6, ABOVE),
    (
        "joint.weaker-when-hot",
        lambda share: bending(100 * share) | {"temperature_c": 101, "shaft_material": "aluminium"},
        0.2,
        ABOVE,
    ),
    ("joint.yields", bending, 500, ABOVE),
    ("joint.shears", shearing, 100, ABOVE),
    ("joint.lacks-margin", bending, 150, ABOVE),
    ("joint.lacks-margin", shearing, 100, ABOVE),
    ("joint.strong-enough", bending, 150, UP_TO),
    ("joint.least-bending", lambda mpa: {"motion": "static", "radial_load_n": mpa * MODULUS * 8 / 20}, 150, ABOVE),
    ("joint.tilted", tilting, 0.02, ABOVE),
    ("joint.too-limber", tilting, 0.02, ABOVE),
    (
        "fit.binds-when-hot",
        field("temperature_c", shaft_material="aluminium", shaft_tolerance="h8"),
        20 + 0.005 / 230e-6,
        ABOVE,
    ),
    (
        "fit.binds-when-cold",
        field("min_temperature_c", housing_material="zinc", part="PAP 4040 P10", shaft_tolerance="h8"),
        20 - 0.005 / 620e-6,
        BELOW,
    ),
    ("life.some-say-no", field("required_life_h", **lasting(4000)), 4000, UP_TO),
    ("life.wants-reserve", field("required_life_h", **lasting(4000)), 4000, UP_TO),
    ("fatigue.by-another-method", field("required_life_h", **FATIGUES_IN_100_H), 100, ABOVE),
    ("fatigue.by-another-method", lambda hours: FATIGUES_IN_100_H | {"load_cycles_per_min": 100 / hours}, 100, BELOW),
    ("life.too-short-by-any-method", field("required_life_h", **borrowing(1000)), 1000, ABOVE),
    ("life.too-short-by-any-method", borrowing_for_a_strip, 1, BELOW),
    ("life.borrowed-is-short", borrowing, 1000, BELOW),
    *(
        row
        for case, p, v, limit in (
            ({"material": "P10"}, 56, 2, 1.8),
            ({"material": "P11"}, 56, 2, 1.8),
            ({"material": "P14"}, 56, 1, 1.6),
            ({"material": "P147"}, 56, 0.8, 1.4),
            (GREASED, 70, 3, 3),
            (GREASED | {"material": "P200"}, 70, 3.3, 3.3),
            (DU, 140, 2.5, 1.8),
        )
        for row in (
            ("limits.load", pressure(speed_rpm=rpm(0.03), **case), p, ABOVE),
            ("limits.speed", speed(**case), v, ABOVE),
            ("limits.pv", pv(**case), limit, ABOVE),
        )
    ),
    ("limits.load", pressure(motion="static"), 250, ABOVE),
    ("limits.load", pressure(motion="static", material="DU-B"), 140, ABOVE),
    ("limits.load", pressure(speed_rpm=1), 140, ABOVE),
    ("limits.load", pressure(load_kind="pulsating", speed_rpm=1, **DU), 60, ABOVE),
    ("limit.creeping", speed(), 0.013, UP_TO),
    ("limits.pv-short-spells", pv(duty="intermittent"), 1.8, ABOVE),
    ("limits.pv-short-spells", pv(duty="intermittent"), 3.6, UP_TO),
    ("limits.too-hot", field("temperature_c"), 280, ABOVE),
    ("limits.too-hot", field("temperature_c", **GREASED), 110, ABOVE),
    ("limits.peak-too-hot", field("peak_temperature_c", **GREASED), 140, ABOVE),
    ("limits.too-cold", field("min_temperature_c"), -200, BELOW),
    ("limits.too-cold", field("min_temperature_c", **GREASED), -40, BELOW),
    ("limits.du-condition-too-hot", field("temperature_c", lubrication="wet_dry", **DU), 60, ABOVE),
    ("limits.du-condition-too-hot", field("temperature_c", lubrication="wet_dry", **DU), 280, UP_TO),
    ("limits.p2-warm", field("temperature_c", **GREASED), 70, ABOVE),
    ("limits.p2-warm", field("temperature_c", **GREASED), 110, UP_TO),
    ("limits.du-deforms", pressure(motion="static", **DU), 250, UP_TO),
    ("limits.stroke", field("stroke_mm", cycles_per_min=10), 2.5 * 20, ABOVE),
    ("grease.too-much-mos2", field("grease_mos2_percent", **GREASED), 5, ABOVE),
    ("ph.outside-limits", field("ph"), 3, BELOW),
    ("ph.outside-limits", field("ph"), 12, ABOVE),
    ("ph.older-edition", field("ph"), 3, FROM),
    ("ph.older-edition", field("ph"), 12, UP_TO),
    ("ph.not-known", field("ph", **DU), 9, ABOVE),
    ("fit.swells", field("temperature_c", lubrication="oil"), 100, ABOVE),
    ("fit.misaligned", field("misalignment_mm"), 0.02, ABOVE),
    ("fit.binds-when-hot", field("temperature_c", part="PAP 0606 P10"), 50, FROM),
    ("fit.binds-when-hot", field("temperature_c"), 20 + 100 * 0.010 / 0.008, ABOVE),
    ("fit.hot-housing-lets-go", field("temperature_c", housing_material="aluminium"), 50, FROM),
    ("surface.too-rough", field("shaft_rz_um"), 3, ABOVE),
    ("surface.too-rough-for-du", field("shaft_ra_um", **DU), 0.4, ABOVE),
    ("film.forms", pressure(**FLOATS_TO_2_MPA), 2, UP_TO),
    ("film.mixed-friction", pressure(**FLOATS_TO_2_MPA), 2, ABOVE),
    ("film.relied-on", pressure(**FLOATS_TO_2_MPA), 2, UP_TO),
    ("film.relied-on", pv(**FLOATING), 1.8, ABOVE),
    ("film.relied-on", speed(**FLOATING), 2, ABOVE),
    # ISO VG 46 has 40 cP at 40 °C, which is 25 K above 15 °C.
    ("film.lost-when-warm", pressure(oil="ISO VG 46", temperature_c=15, speed_rpm=rpm(1.5)), 8, ABOVE),
    ("film.too-fast", speed(**FLOATING), 3, ABOVE),
    ("film.cavitation", speed(**FLOATING, **DU), 3, ABOVE),
    ("film.cavitation", speed(**FLOATING, **DU), 10, UP_TO),
    ("method.beyond-limits", speed(), 2, ABOVE),
    ("method.beyond-limits", pv(), 1.8, ABOVE),
    ("method.beyond-limits", pv(duty="intermittent", **DU), 3.6, ABOVE),
    ("method.beyond-limits", field("stroke_mm", cycles_per_min=10), 50, ABOVE),
    ("limits.only-viscosity-missing", pv(lubrication="oil"), 1.8, ABOVE),
    ("limits.only-viscosity-missing", speed(lubrication="oil"), 2, ABOVE),
    ("limits.only-viscosity-missing", speed(lubrication="oil"), 3, UP_TO),
    ("limits.du-short-spells", pv(duty="intermittent", **DU), 1.8, ABOVE),
    ("limits.du-short-spells", pv(duty="intermittent", **DU), 3.6, UP_TO),
    ("limits.in-oil", pv(**NO_FILM), 5, ABOVE),
    ("limits.in-oil", speed(**NO_FILM), 5, ABOVE),
    ("film.rated-in-oil", pressure(**FLOATS_TO_2_MPA, **DU), 2, ABOVE),
    ("film.beyond-dry-limits", pv(**NO_FILM), 1.8, ABOVE),
    ("film.beyond-dry-limits", pv(**NO_FILM), 5, UP_TO),
    ("film.beyond-dry-limits", speed(**NO_FILM), 2.5, ABOVE),
    ("life.too-short-at-the-edge", field("required_life_h", **PAST_THE_ROUGHNESS_CURVE), 400 * 0.12, ABOVE),
    ("life.too-short-past-trust", lambda hours: shorter_du_life(hours) | {"required_life_h": 9000}, 4000, ABOVE),
    ("life.bound-past-trust", du_bound, 4000, ABOVE),
    ("film.rated-in-oil", pressure(**NO_FILM), 10, UP_TO),
    ("film.rated-in-oil", speed(**NO_FILM), 0.05, ABOVE),
    ("life.short", lasting, 100, BELOW),
    ("life.not-ample", lasting, 1000, BELOW),
    ("skf.harden", lambda limit: pv(material="SKF-PTFE")(limit * 30_500 / (80 * AREA)), 0.9, ABOVE),  # by its C
    ("life.others-say-no", field("required_life_h", **lasting(4000)), 4000, UP_TO),
    ("life.past-range-and-others-say-no", field("required_life_h", **GENEROUS_BOUND), 480, UP_TO),
    (
        "life.not-ample-to-others",
        lambda hours: lasting(hours / 4) | {"material": "P11", "duty": "intermittent", "shaft_material": "hard_chrome"},
        1000,
        BELOW,
    ),
    ("fatigue.others-say-no", field("required_life_h", **FATIGUES_IN_100_H), 100, ABOVE),
    ("fatigue.others-say-no", lambda hours: FATIGUES_IN_100_H | {"load_cycles_per_min": 100 / hours}, 1, BELOW),
    ("opinion.short", field("required_life_h", **LASTS_400_H), 400, ABOVE),
    ("opinion.short", field("required_life_h", **PAST_THE_ROUGHNESS_CURVE), 48, ABOVE),
    ("life.next-to-none", lasting, 1, BELOW),
    ("life.mixed-friction", field("required_life_h", **MIXED_5000_H), 5000, ABOVE),
    ("life.no-figure-wants-width", pv(material="P20", lubrication="oil"), 0.2, ABOVE),
    ("life.too-short", field("required_life_h", **LASTS_400_H), 400, ABOVE),
    ("life.met", field("required_life_h", **LASTS_400_H), 400, UP_TO),
    ("life.low-figure-short", field("required_life_h", **LASTS_400_H), 400, (False,) * 3),
    ("life.low-figure-short", field("required_life_h", **WARM), advisor.check("PAP 2020 P10", WARM).life.hours, UP_TO),
    ("life.only-a-floor", field("required_life_h", speed_rpm=1, factors=UNIT_FACTORS), 400 / 0.03**1.2, ABOVE),
    ("life.du-unreliable", shorter_du_life, 4000, ABOVE),
    ("life.du-required-beyond-method", field("required_life_h", **du_life(5000)), 5000, UP_TO),
    ("fatigue.rotating-bush", turning_du_life, 100, ABOVE),
    (
        "fatigue.rotating-bush",
        pressure(rotating_part="bush", speed_rpm=10, factors={"a_b": 10, "a_m": 10}, **DU),
        10,
        ABOVE,
    ),
    (
        "mounting.debris-grooves",
        lambda mpa: {"part": "WC08DU", "speed_rpm": 5, "axial_load_n": mpa * math.pi / 4 * (20**2 - 10**2)},
        35,
        ABOVE,
    ),
    ("limits.peak-load", field("peak_load_n"), 250 * AREA, ABOVE),
    ("limits.peak-at-rest", field("peak_load_n"), 56 * AREA, ABOVE),
    ("limits.peak-at-rest", field("peak_load_n"), 250 * AREA, UP_TO),
    ("spectrum.too-short", field("required_life_h", **LASTS_400_H, load_cases=HALF_AT_REST), 800, ABOVE),
    ("spectrum.too-short", field("load_cycles_per_min", **PULSES_6000, load_cases=HALF_STEADY), 200, ABOVE),
    ("opinion.short", field("required_life_h", **LASTS_400_H, load_cases=HALF_AT_REST), 800, ABOVE),
    ("special.p16", field("required_life_h", **LASTS_400_H), 400, ABOVE),
    ("special.p16", field("min_temperature_c", required_life_h=1e6), -40, FROM),
    ("special.p16", field("peak_temperature_c", required_life_h=1e6), 160, UP_TO),
    ("evidence.life-reached", field("hours_run", **LASTS_400_H), 0.7 * 400, FROM),
    ("evidence.life-not-reached", field("hours_run", **LASTS_400_H), 0.25 * 400, BELOW),
    ("evidence.within-limits", pv(), 1.8, UP_TO),
    ("evidence.within-limits", pressure(speed_rpm=rpm(0.03)), 56, UP_TO),
    ("evidence.limits-broken-first", pv(), 1.8, ABOVE),
    ("evidence.limits-broken-first", pressure(speed_rpm=rpm(0.03)), 56, ABOVE),
    ("evidence.limits-broken-first", speed(), 2, ABOVE),
    ("evidence.roughness-is-right", field("shaft_rz_um"), 0.8, FROM),
]


def cases_around(case, limit, sides):
    step = abs(limit) * 1e-3
    return [(case(value), fires) for value, fires in zip((limit - step, limit, limit + step), sides, strict=True)]
