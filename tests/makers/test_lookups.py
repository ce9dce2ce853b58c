"""Schaeffler's and SKF's parts in the jobs that need no duty."""

import pytest

import advisor


@pytest.mark.parametrize(
    ("query", "barred"),
    [
        ({"lubrication": "grease_once"}, {"E40", "E40-B", "SKF-PTFE"}),  # TPI 211, p. 39; SKF 11004, p. 25
        ({"grease_mos2_percent": 20}, {"E40", "E40-B", "SKF-PTFE", "SKF-POM"}),
        ({"grease_additives": ["graphite"]}, {"E40", "E40-B", "SKF-PTFE", "SKF-POM"}),
    ],
)
def test_a_forbidden_grease_is_not_compatible(query, barred):
    assert barred <= {
        each.material for each in advisor.compatibility(query).materials if each.rating == "not_compatible"
    }


@pytest.mark.parametrize("query", [{"shaft_ra_um": 1.6}, {"grease_thickener": "lithium", "temperature_c": 100}])
def test_what_skf_warns_of_is_not_simply_compatible(query):
    ratings = {each.material: each.rating for each in advisor.compatibility(query).materials}
    assert ratings["SKF-POM"] != "compatible"


def test_a_suffix_that_the_tables_lack_is_never_dropped():
    stainless, thicker = advisor.find_part("EGB2530-E40-S"), advisor.find_part("PCM 202320 E/VB055")
    assert (stainless.matches, thicker.matches) == ([], [])
    assert "EGB2530-E40" in [each.designation for each in stainless.same_size]
    assert (thicker.decoded.outer_diameter_mm, thicker.same_size) == (23.5, [])
    assert advisor.find_part("pcm 030403 e/vb055").matches[0].outer_diameter_mm == 4.5


@pytest.mark.parametrize("part", ["PCM 202320 M", "EGB2020-E50"])
def test_a_report_that_names_a_greased_part_is_read_as_one(part):
    """Bronze is normal on a dry lining, and the end of a greased one."""
    assert advisor.diagnose({"text": f"{part}, a few specks of bronze"}).wear_stage.stage == "worn_out"
