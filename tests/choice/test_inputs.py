"""No input slips past a ban, and none goes unmentioned."""

import pytest

import advisor
from advisor.common.style import Style
from advisor.model.application import FIELDS
from advisor.present.terminal import advice_text
from tests.support import LIGHT, materials_of, rules_of, write_pack

SAMPLES = {
    "max_width_mm": 100, "max_outer_diameter_mm": 100, "load_kind": "pulsating", "load_cycles_per_min": 30,
    "rotating_part": "bush", "shock_loads": True, "duty": "intermittent", "required_life_h": 500,
    "min_temperature_c": 5, "peak_temperature_c": 22, "medium": "air", "ph": 7, "corrosive": True, "dirt": True,
    "radiation_gy": 0, "neutron_dose_nvt": 0, "lubrication": "grease_once", "oil": "ISO VG 46", "viscosity_cp": 40,
    "grease_thickener": "lithium", "grease_mos2_percent": 0, "grease_additives": ["ptfe"],
    "shaft_rz_um": 1, "shaft_ra_um": 0.2, "shaft_finish": "ground", "shaft_coating_mm": 0.02, "shaft_tolerance": "f7",
    "housing_material": "cast_steel", "housing_wall_mm": 9, "housing_tolerance": "H7", "heat_dissipation": "poor",
    "misalignment_mm": 0.01, "sizing_mm": 0.01, "plating_mm": 0.002, "lead_free": True, "food_contact": True,
    "non_magnetic": True, "machinable_bore": True, "tight_clearance": True, "materials": ["P10", "DU"],
    "makers": ["ks", "skf"], "factors": {"a_c": 0.5}, "shaft_material": "alloy_steel",
    "min_shaft_diameter_mm": 10, "min_width_mm": 1, "peak_load_n": 900, "bush_spacing_mm": 200, "outdoors": True,
    "sealed": True, "max_clearance_mm": 0.1, "max_friction_torque_nm": 5, "required_life_cycles": 1e5,
    "hours_per_day": 8, "cycles_per_day": 100, "days_per_year": 200, "layout": "clevis", "cheek_thickness_mm": 12,
    "life_margin": 2, "shaft_yield_mpa": 400, "misalignment_deg": 0.01,
}  # fmt: skip
NEED_ANOTHER = {"medium_percent", "load_offset_mm", "required_life_years", "sliding_speed_m_s", "load_cases"}
NEED_ANOTHER |= {"gap_mm", "drive_offset_mm", "shaft_grade"}
DUTIES = {
    "bush": LIGHT,
    "washer at rest": {"shaft_diameter_mm": 20, "axial_load_n": 300, "motion": "static"},
    "strip": {"normal_load_n": 500, "slide_length_mm": 60, "slide_width_mm": 20, "stroke_mm": 20, "cycles_per_min": 9},
}


def seen(advice):
    parts = [
        (
            each.part,
            each.life and (each.life.hours, each.life.years),
            each.required_life,
            each.limits,
            each.fit,
            each.joint and each.joint.model_dump(exclude={"yield_mpa"}),
            [finding.text for finding in each.findings],
        )
        for each in advice.recommendations
    ]
    return parts, [(each.material, [finding.text for finding in each.findings]) for each in advice.rejected]


def test_every_optional_field_has_a_sample():
    needed = {name for duty in DUTIES.values() for name in duty} | {"form", "swing_deg", "temperature_c"}
    assert FIELDS.keys() - needed - SAMPLES.keys() == NEED_ANOTHER


@pytest.mark.parametrize("duty", DUTIES.values(), ids=DUTIES)
def test_a_field_either_changes_the_answer_or_is_said_not_to(duty):
    plain = seen(advisor.advise(duty))
    for name, value in SAMPLES.items():
        advice = advisor.advise(duty | {name: value})
        assert (seen(advice) == plain) == (name in [each.field for each in advice.unused]), name


def test_the_short_answer_names_a_field_without_bearing():
    text = advice_text(advisor.advise(DUTIES["strip"] | {"shaft_diameter_mm": 20, "tight_clearance": True}), Style())
    assert "No effect on this answer" in text and "Tight clearance: yes" in text and "Shaft diameter: 20 mm" in text


@pytest.mark.parametrize(
    ("given", "assumed"),
    [
        ({"min_temperature_c": 130}, 130),
        ({"min_temperature_c": -40}, 20),
        ({"peak_temperature_c": -25}, -25),
        ({"min_temperature_c": 40, "peak_temperature_c": 90}, 40),
        ({"medium": "steam"}, 100),
        ({"medium": "hot water", "peak_temperature_c": 70}, 70),
    ],
)
def test_the_assumed_temperature_contradicts_nothing(given, assumed):
    assert {each.field: each.value for each in advisor.advise(LIGHT | given).assumptions}["temperature_c"] == assumed


@pytest.mark.parametrize(
    "given",
    [
        {"medium": "alcohol", "medium_percent": 70},
        {"medium": "mineral oil", "medium_percent": 5, "lubrication": "process_fluid"},
        {"medium": "soapy water"},
        {"medium": "Kühlschmierstoff"},
        {"oil": "water-based hydraulic fluid"},
        {"ph": 7},
    ],
    ids=str,
)
def test_what_holds_water_bars_p14_and_rusts_steel(given):
    advice = advisor.advise(LIGHT | given)
    assert "P14" not in materials_of(advice) and "surface.corrodes" in rules_of(advice.recommendations[0])


@pytest.mark.parametrize("medium", ["potable water", "kaltes Trinkwasser", "milk", "Apfelsaft"])
def test_food_and_drink_bar_lead(medium):
    assert not any(each.part.contains_lead for each in advisor.advise(LIGHT | {"medium": medium}).recommendations)


def viscosity(oil, temperature):
    duty = {"radial_load_n": 1, "speed_rpm": 900, "shaft_tolerance": "e8", "oil": oil, "temperature_c": temperature}
    checked = advisor.check("2020DU", duty)
    film = next(each for each in checked.findings if each.rule == "film.forms")
    return film.facts["fluid.viscosity_cp"], "viscosity_cp" in [each.field for each in checked.assumptions]


@pytest.mark.parametrize("grade", [10, 15, 22, 220, 320, 460, 680])
def test_a_grade_outside_ggbs_table_has_its_own_number_at_40_degrees_as_an_estimate(grade):
    assert viscosity(f"ISO VG {grade}", 40) == (pytest.approx(grade * 0.88), True)


def test_viscosity_falls_with_heat_and_rises_with_the_grade_in_and_outside_the_table():
    grades = (10, 15, 22, 32, 46, 68, 100, 150, 220, 320, 460, 680)
    table = [[viscosity(f"VG {grade}", t)[0] for t in (-10, -1, 0, 60, 140, 141, 150)] for grade in grades]
    assert all(row == sorted(row, reverse=True) for row in table)
    assert all(list(column) == sorted(column) for column in zip(*table, strict=True))
    assert viscosity("ISO VG 46", 60) == (pytest.approx(17), False)


def test_a_pack_that_has_its_own_iso_vg_220_still_opens(tmp_path):
    pack = "format: 1\nmedia:\n  - {id: iso_vg_220, name: {en: VG 220, de: VG 220}, kind_of: mineral_oil}\n"
    assert advisor.compatibility("VG 220", rules=write_pack(tmp_path, pack)).medium == "iso_vg_220"


OVERLOADED = {"shaft_diameter_mm": 50, "radial_load_n": 12140, "axial_load_n": 5706, "speed_rpm": 690}
IN_SPELLS = {"shaft_diameter_mm": 12, "axial_load_n": 126, "swing_deg": 160, "cycles_per_min": 4.6}


@pytest.mark.parametrize(
    ("duty", "field", "value", "changes"),
    [
        (OVERLOADED, "required_life_h", 5000, lambda advice: [way.text for way in advice.alternatives]),
        (IN_SPELLS | {"temperature_c": 127, "lubrication": "oil"}, "duty", "intermittent", seen),
        (LIGHT, "max_width_mm", 25, lambda advice: [each.verdict for each in advice.other_widths]),
    ],
    ids=["ways out", "limits", "other widths"],
)
def test_a_field_that_changes_only_a_side_of_the_answer_is_not_unused(duty, field, value, changes):
    advice = advisor.advise(duty | {field: value})
    assert changes(advice) != changes(advisor.advise(duty))
    assert field not in [each.field for each in advice.unused]


def test_where_nothing_fits_a_field_that_changes_no_way_out_is_still_unused():
    advice = advisor.advise(LIGHT | {"max_width_mm": 5, "radiation_gy": 0})
    assert advice.alternatives and not advice.recommendations
    assert [each.field for each in advice.unused] == ["radiation_gy"]
