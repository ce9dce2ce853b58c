"""The shaft in its layout, against values worked out by beam theory."""

from math import pi, radians

import pytest
from pytest import approx

import advisor
from advisor.intake.case_file import case_text, parse_case
from tests.support import LIGHT, faults, rules_of

AT_REST = {"motion": "static"}
LONG_SHAFT = {"shaft_diameter_mm": 16, "radial_load_n": 1500, "speed_rpm": 30, "bush_spacing_mm": 800}
OVERHUNG = {"radial_load_n": 1200, "speed_rpm": 30, "bush_spacing_mm": 80, "load_offset_mm": 200}
STIFFNESS = 210_000 * pi * 20**4 / 64  # of a 20 mm steel shaft


def joint(part, **duty):
    return advisor.check(part, duty).joint


def test_a_clevis_pin():
    pin = joint("PAP 4040 P10", radial_load_n=50_000, layout="clevis", cheek_thickness_mm=25, **AT_REST)
    assert (pin.bending_stress_mpa, pin.needed_yield_mpa) == approx((89.5, 1.5 * 89.5), rel=1e-3)
    assert (pin.shear_stress_mpa, pin.tilt_mm) == approx((4 / 3 * 50_000 / (2 * pi * 20**2), 0))


def test_a_fork_s_cheeks_are_half_the_width_unless_given_and_its_gap_counts_four_times():
    checked = advisor.check("PAP 2020 P10", {"radial_load_n": 8000, "layout": "clevis", "gap_mm": 2} | AT_REST)
    assert checked.joint.bending_stress_mpa == approx(8000 * (20 + 20 + 8) / 8 * 32 / (pi * 20**3))
    assert ("cheek_thickness_mm", 10) in [(each.field, each.value) for each in checked.assumptions]


def test_a_stub_pin_is_stressed_by_the_peak_and_tilted_by_the_running_load():
    pin = joint("PAP 2020 P10", radial_load_n=1000, peak_load_n=3000, layout="cantilever", gap_mm=15, **AT_REST)
    assert pin.bending_stress_mpa == approx(3000 * 25 * 32 / (pi * 20**3))
    assert (pin.tilt_mm, pin.deflection_mm) == approx(
        (1000 * 25**2 / (2 * STIFFNESS) * 20, 3000 * 25**3 / 3 / STIFFNESS)
    )


@pytest.mark.parametrize(("shares", "on_one"), [({}, 1250), ({"bush_spacing_mm": 500, "load_offset_mm": 100}, 2000)])
def test_each_of_two_pins_is_a_stub_under_its_share(shares, on_one):
    checked = advisor.check("PAP 2020 P10", {"radial_load_n": 2500, "layout": "two_pins"} | shares | AT_REST)
    assert (checked.p_mpa, checked.joint.bending_stress_mpa) == approx((on_one / 400, on_one * 10 * 32 / (pi * 20**3)))


def test_a_load_between_two_bushes():
    shaft = joint("PAP 1615 P10", **LONG_SHAFT)
    assert (shaft.bending_stress_mpa, shaft.deflection_mm) == approx((746, 23.7), rel=1e-3)
    assert shaft.reverses and shaft.needed_yield_mpa == approx(3 * 746, rel=1e-3)
    aside = joint("PAP 2020 P10", radial_load_n=1000, bush_spacing_mm=100, load_offset_mm=70, **AT_REST)
    assert aside.tilt_mm == approx(1000 * 70 * 30 * 170 / (6 * STIFFNESS * 100) * 20)


@pytest.mark.parametrize("offset", [200, -120])
def test_a_load_outside_two_bushes(offset):
    checked = advisor.check("PAP 2015 P10", OVERHUNG | {"load_offset_mm": offset})
    shaft = checked.joint
    assert (shaft.bending_stress_mpa, shaft.tilt_mm) == approx((183.3, 0.0349), rel=2e-3)
    assert (shaft.torque_min_nm, shaft.torque_max_nm) == approx((0.07 * 4800 * 0.01, 0.15 * 4800 * 0.01))
    assert checked.verdict == "conditional" and checked.life.at_most
    assert {"lever_moment", "bending_stress", "overhang_slope", "tilt"} <= {step.name for step in checked.steps}


def test_a_spacing_with_no_layout_asks_which_it_is():
    first = advisor.advise(LONG_SHAFT).recommendations[0]
    assert first.verdict == "conditional" and "joint.which-layout" in rules_of(first)
    assert advisor.advise(LONG_SHAFT | {"layout": "two_pins"}).recommendations[0].verdict == "suitable"


def test_a_shaft_that_yields_has_no_part_and_ways_out_that_work():
    duty = LONG_SHAFT | {"layout": "two_bushes"}
    advice = advisor.advise(duty)
    assert not advice.leading
    assert {"shaft_diameter_mm", "bush_spacing_mm"} <= {name for way in advice.alternatives for name in way.change}
    assert all(advisor.advise(duty | way.change).leading[0].verdict == "suitable" for way in advice.alternatives)


def test_a_stronger_grade_is_a_way_out():
    """At 20 mm wide the pin sees 127 MPa, reversing, and so needs 382 MPa."""
    duty = {"shaft_diameter_mm": 20, "radial_load_n": 20_000, "speed_rpm": 1, "layout": "clevis", "min_width_mm": 20}
    ways = advisor.advise(duty).alternatives
    assert "42CrMo4" in [way.change.get("shaft_grade") for way in ways]


def test_a_free_shaft_is_the_smallest_that_is_strong_and_stiff_enough():
    """M is 300 N·m, and 1.5 · σ ≤ 225 MPa asks for 27.3 mm."""
    duty = {"min_shaft_diameter_mm": 8, "radial_load_n": 2000, "swing_deg": 60, "cycles_per_min": 2}
    first = advisor.advise(duty | {"bush_spacing_mm": 60, "load_offset_mm": 210}).recommendations[0]
    assert (first.part.inner_diameter_mm, first.verdict) == (28, "suitable") and first.joint.tilt_mm <= 0.02


@pytest.mark.parametrize(
    ("shaft", "verdict"),
    [
        ({}, "conditional"),  # 300 MPa: past the margin of the weakest plain steel, short of yielding the strongest
        ({"shaft_material": "S235"}, "unsuitable"),
        ({"shaft_material": "42CrMo4"}, "suitable"),
        ({"shaft_material": "42CrMo4 hard chromed"}, "suitable"),
        ({"shaft_material": "42CrMo4+A"}, "conditional"),
        ({"shaft_grade": "1.4057"}, "suitable"),
        ({"shaft_material": "1.4404"}, "unsuitable"),
        ({"shaft_material": "1.4404", "shaft_yield_mpa": "70 ksi"}, "suitable"),
    ],
)
def test_a_grade_is_used(shaft, verdict):
    load = 300 * pi * 20**3 / 32 * 8 / 40
    assert (
        advisor.check("PAP 2020 P10", {"radial_load_n": load, "layout": "clevis"} | AT_REST | shaft).verdict == verdict
    )


def test_a_grade_is_kept_through_a_result_and_a_case_file():
    duty = LIGHT | {"layout": "clevis", "shaft_material": "42CrMo4"}
    stored = advisor.advise(duty).application
    assert (stored["shaft_material"], stored["shaft_grade"]) == ("alloy_steel", "42CrMo4")
    assert advisor.advise(parse_case(case_text(stored).encode())).leading[0].joint.yield_mpa == 650


@pytest.mark.parametrize(
    ("duty", "margin"),
    [
        ({"speed_rpm": 5}, 3),
        ({"speed_rpm": 5, "rotating_part": "bush"}, 1.5),
        (AT_REST | {"load_kind": "alternating"}, 3),
    ],
)
def test_a_stress_that_reverses_needs_twice_the_margin(duty, margin):
    pin = joint("PAP 2020 P10", radial_load_n=1000, layout="clevis", **duty)
    assert pin.needed_yield_mpa == approx(margin * pin.bending_stress_mpa)


def test_the_greatest_load_of_any_case_counts_and_so_does_a_turning_one():
    cases = [{"share_percent": 90, "radial_load_n": 500}, {"share_percent": 10, "radial_load_n": 8000, "speed_rpm": 0}]
    pin = joint("PAP 2020 P10", speed_rpm=20, layout="clevis", load_cases=cases)
    assert pin.needed_yield_mpa == approx(3 * 8000 * 5 * 32 / (pi * 20**3))


@pytest.mark.parametrize(("degrees", "verdict"), [(0.05, "suitable"), (0.1, "conditional"), (0.4, "unsuitable")])
def test_misalignment_in_degrees(degrees, verdict):
    checked = advisor.check("PAP 2020 P10", LIGHT | {"misalignment_mm": f"{degrees}°"})
    assert (checked.joint.tilt_mm, checked.verdict) == (approx(20 * radians(degrees)), verdict)


@pytest.mark.parametrize(("offset", "verdict"), [(100, "suitable"), (150, "conditional"), (200, "unsuitable")])
def test_a_carriage_jams_by_the_two_to_one_rule(offset, verdict):
    duty = {"radial_load_n": 400, "stroke_mm": 40, "cycles_per_min": 10, "bush_spacing_mm": 100}
    checked = advisor.check("PAP 2020 P10", duty | {"drive_offset_mm": offset})
    assert (checked.joint.jamming, checked.verdict) == (approx(2 * 0.25 * offset / 100), verdict)
    assert checked.joint.force_max_n == (approx(0.25 * 400 / (1 - offset / 200)) if offset < 200 else None)


def test_a_stainless_shaft_outgrows_its_housing_and_the_drawing_allows_for_it():
    """40 · (16 − 11.5) · 180 is 0.0324 mm, beside the lining's 0.0144."""
    duty = {"radial_load_n": 2000, "swing_deg": 90, "temperature_c": 200}
    checked = advisor.check("PAP 4020 P14", duty | {"shaft_material": "1.4404"})
    fit = checked.fit
    assert (checked.verdict, fit.clearance_hot_min_mm) == ("conditional", approx(0.015 - 0.0144 - 0.0324))
    assert fit.shaft_max_mm - fit.drawing_shaft_max_mm == approx(0.047)
    assert not advisor.check("PAP 4020 P14", duty | {"shaft_material": "1.4057"}).fit.corrected


def test_frost_closes_an_aluminium_housing():
    duty = {"radial_load_n": 1500, "swing_deg": 60, "housing_material": "aluminium"}
    warm, cold = (advisor.check("PAP 1515 P10", duty | {"min_temperature_c": each}) for each in (20, -40))
    assert warm.fit.clearance_cold_min_mm - cold.fit.clearance_cold_min_mm == approx(15 * 11.5e-6 * 60)
    assert (warm.verdict, cold.verdict) == ("suitable", "conditional")


def test_all_corrections_end_in_one_instruction_for_every_load_case():
    """At 170 °C the aluminium seat is 0.1 % per 100 K smaller, 0.035 mm; plating widens it by 0.02 mm."""
    cases = [{"share_percent": 50, "temperature_c": each} for each in (60, 170)]
    duty = LIGHT | {"housing_material": "aluminium", "plating_mm": 0.01, "load_cases": cases}
    checked = advisor.check("PAP 2020 P10", duty)
    fit, (instruction,) = checked.fit, [each for each in checked.findings if each.rule == "fit.drawing"]
    assert fit.drawing_housing_min_mm == approx(fit.housing_min_mm - 0.035 + 0.02)
    assert fit.drawing_shaft_max_mm == approx(fit.shaft_max_mm - 0.035 - 0.012)
    assert instruction.text.startswith(f"Put on the drawing: shaft {fit.drawing_shaft_min_mm:.3f}")


@pytest.mark.parametrize(("turning", "sides"), [("shaft", 1), ("bush", 2)])
def test_the_play_at_the_end_of_the_life(turning, sides):
    fit = advisor.check("PAP 2020 P10", LIGHT | {"rotating_part": turning}).fit
    assert fit.clearance_worn_max_mm == approx(0.112 + sides * 0.05)


@pytest.mark.parametrize(
    ("given", "field"),
    [
        ({"layout": "two_bushes"}, "bush_spacing_mm"),
        ({"layout": "clevis", "bush_spacing_mm": 90}, "bush_spacing_mm"),
        ({"layout": "carriage", "bush_spacing_mm": 90}, "layout"),
        ({"gap_mm": 3}, "layout"),
        ({"cheek_thickness_mm": 9, "bush_spacing_mm": 90}, "cheek_thickness_mm"),
        ({"shaft_material": "S235", "shaft_grade": "42CrMo4"}, "shaft_material"),
        ({"shaft_material": "aluminium", "shaft_grade": "C45"}, "shaft_grade"),
    ],
)
def test_a_joint_that_cannot_be_is_refused_by_its_field(given, field):
    assert list(faults(advisor.advise, LIGHT | given)) == [field]


def test_the_form_keeps_a_grade_and_a_flag_replaces_a_file_s(client, command, tmp_path):
    assert '<option value="S235 hard chromed" selected' in client.get("/form?shaft_material=S235+hard+chromed").text
    (tmp_path / "case.yaml").write_text(case_text(LIGHT | {"layout": "clevis", "shaft_grade": "42CrMo4"}))
    assert '"yield_mpa": 225' in command("advise", tmp_path / "case.yaml", "--shaft-material", "S235", "--json")[1]
