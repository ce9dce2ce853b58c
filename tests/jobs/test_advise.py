"""Advice as an application engineer would give it."""

import pytest

import advisor
from tests.support import LIGHT, ROLLER, faults, materials_of, parts_of, rules_of

DRY = {"P10", "P11", "P14", "P147", "DU", "DU-B", "E40", "E40-B", "SKF-PTFE"}
NOT_BARRED_FOR_LEAD = {"P14", "P147", "E40", "E40-B", "SKF-PTFE"}


def test_every_material_is_recommended_once_or_rejected_with_its_reason(knowledge):
    advice = advisor.advise(ROLLER)
    named = [each.part.material for each in advice.recommendations] + [each.material for each in advice.rejected]
    assert sorted(named) == sorted(knowledge.catalogue.materials)
    assert all(each.findings and {f.severity for f in each.findings} == {"exclude"} for each in advice.rejected)
    assert (parts_of(advice)[0], advice.recommendations[0].verdict) == ("EGB2025-E40", "suitable")
    assert parts_of(advice)[0] in advice.why_first and parts_of(advice)[1] in advice.why_first


def test_a_rejection_holds_the_rule_and_the_numbers():
    rejected = {each.material: each for each in advisor.advise(LIGHT | {"speed_rpm": 1200}).rejected}
    finding = next(each for each in rejected["P14"].findings if each.rule == "limits.speed")
    assert (finding.facts["v_m_s"], finding.facts["limit.v_m_s"]) == (pytest.approx(1.2566, abs=1e-4), 1)
    assert "1.26 m/s" in finding.text and finding.remedy and finding.source.doc == "ks-2019"


@pytest.mark.parametrize(
    ("change", "materials"),
    [
        ({}, DRY),
        ({"lead_free": True}, NOT_BARRED_FOR_LEAD),
        ({"food_contact": True}, NOT_BARRED_FOR_LEAD),
        ({"lead_free": True, "medium": "seawater"}, NOT_BARRED_FOR_LEAD - {"P14"}),
        ({"non_magnetic": True}, {"P11", "DU-B", "E40-B"}),
        ({"machinable_bore": True, "lubrication": "grease_regular"}, {"P22", "P202", "SKF-POM"}),
        ({"lubrication": "grease_once", "temperature_c": 130}, {"DU", "DU-B"}),
    ],
)
def test_demands_leave_the_materials_that_the_catalogues_allow(change, materials):
    assert materials_of(advisor.advise(LIGHT | change)) == materials


def test_a_greased_bearing_gets_a_pocketed_material_and_no_dry_permaglide():
    advice = advisor.advise(LIGHT | {"lubrication": "grease_once"})
    assert advice.recommendations[0].part.material_class == "greased"
    assert not materials_of(advice) & {"P10", "P11", "P14", "P147"}


def test_defaults_are_reported_and_given_values_are_not():
    assumed = {each.field: each.value for each in advisor.advise(LIGHT | {"shaft_material": "steel"}).assumptions}
    assert (assumed["temperature_c"], assumed["lubrication"], "shaft_material" in assumed) == (20, "dry", False)


@pytest.mark.parametrize(
    ("duty", "form"),
    [
        ({"shaft_diameter_mm": 20, "axial_load_n": 200, "speed_rpm": 50}, "thrust_washer"),
        (LIGHT | {"axial_load_n": 50}, "flanged_bush"),
        (
            {"normal_load_n": 500, "slide_length_mm": 60, "slide_width_mm": 20, "stroke_mm": 20, "cycles_per_min": 9},
            "strip",
        ),
    ],
)
def test_the_form_follows_from_the_loads(duty, form):
    assert {each.part.serves_as for each in advisor.advise(duty).recommendations} == {form}


def test_an_inch_shaft_gets_an_inch_bush():
    best = advisor.advise(LIGHT | {"shaft_diameter_mm": "3/4 in"}).recommendations[0].part
    assert (best.inch, best.inner_diameter_mm) == (True, 19.05)


@pytest.mark.parametrize(
    ("duty", "ways"),
    [
        (LIGHT | {"shaft_diameter_mm": 21}, [{"shaft_diameter_mm": 22}, {"shaft_diameter_mm": 20}]),
        (ROLLER | {"max_width_mm": 10}, [{"max_width_mm": 20}]),
        (ROLLER | {"required_life_h": 3000}, [{"shaft_material": "stainless_steel"}, {"lubrication": "grease_once"}]),
        (ROLLER | {"shaft_rz_um": 6, "required_life_h": 1700}, [{"shaft_rz_um": 1.5}]),
    ],
)
def test_when_nothing_fits_the_smallest_changes_are_offered(duty, ways):
    advice = advisor.advise(duty)
    assert advice.recommendations == []
    assert [way for way in ways if way not in [each.change for each in advice.alternatives]] == []


def test_a_lower_load_comes_with_a_figure_near_the_greatest_that_works():
    duty = ROLLER | {"radial_load_n": 3000}
    way = next(each for each in advisor.advise(duty).alternatives if each.change.keys() == {"radial_load_n"})
    assert f"{way.change['radial_load_n']:.0f} N" in way.text
    assert advisor.advise(duty | {"radial_load_n": way.change["radial_load_n"] * 1.1}).recommendations == []


def test_german_and_inch_change_the_words_and_not_the_numbers():
    english, german = (
        advisor.check("PAP 2015 P10", ROLLER),
        advisor.check("PAP 2015 P10", ROLLER, lang="de", units="inch"),
    )
    assert (german.p_mpa, german.life.hours, rules_of(german)) == (english.p_mpa, english.life.hours, rules_of(english))
    assert not {each.text for each in german.findings} & {each.text for each in english.findings}
    assert "lbf" in " ".join(each.text for each in german.findings)


def test_a_model_serves_as_well_as_a_dict():
    assert advisor.advise(advisor.Application(**ROLLER)) == advisor.advise(ROLLER)


def test_every_fault_comes_at_once_with_its_mend():
    found = faults(
        advisor.advise,
        {
            "shaft_diameter": 20,
            "radial_load_n": -3,
            "speed_rpm": float("nan"),
            "temperature_c": "5 kg",
            "duty": "allways",
        },
    )
    assert found.keys() == {"shaft_diameter", "radial_load_n", "speed_rpm", "temperature_c", "duty"}
    assert "shaft_diameter_mm" in found["shaft_diameter"] and "°F" in found["temperature_c"]
    assert faults(advisor.advise, {}).keys() == {"shaft_diameter_mm", "radial_load_n", "motion"}


@pytest.mark.parametrize(
    ("change", "field"),
    [
        ({"motion": "static"}, "speed_rpm"),
        ({"swing_deg": 30}, "swing_deg"),
        ({"form": "thrust_washer"}, "radial_load_n"),
        ({"lubrication": "dry", "grease_thickener": "lithium"}, "grease_thickener"),
        ({"temperature_c": 50, "min_temperature_c": 60}, "min_temperature_c"),
        ({"shaft_rz_um": 2, "shaft_ra_um": 1}, "shaft_ra_um"),
        ({"max_outer_diameter_mm": 19}, "max_outer_diameter_mm"),
        ({"radial_load_n": True}, "radial_load_n"),
        ({"radial_load_n": 10**400}, "radial_load_n"),
        ({"materials": ["P99"]}, "materials"),
        ({"factors": {"f_x": 1}}, "factors"),
        ({"format": 2}, "format"),
    ],
)
def test_contradictions_and_nonsense_name_their_field(change, field):
    assert field in faults(advisor.advise, LIGHT | change)


def test_a_part_that_does_not_fit_the_shaft_is_unsuitable():
    assert "size.wrong-bore" in rules_of(advisor.check("PAP 2520 P10", LIGHT))
