import pytest

import advisor
from tests.support import faults, rules_of

NO, YES = "not_compatible", "compatible"


@pytest.mark.parametrize(
    ("question", "expected"),
    [
        ({"medium": "water"}, {"P10": YES, "P14": NO, "DU": "acceptable", "DU-B": YES}),
        ({"medium": "Meerwasser"}, {"P14": NO, "P11": YES, "DU": NO, "DU-B": "acceptable"}),
        ({"medium": "acetone"}, {"DU": YES, "P10": "not_known"}),
        ({"medium": "acetone", "temperature_c": 50}, {"DU": "not_known"}),
        ({"medium": "Salzsäure", "medium_percent": 5}, {"DU": NO, "DU-B": NO}),
        ({"medium": "ammonia", "medium_percent": 10}, {"DU": "acceptable", "DU-B": NO, "P11": NO}),
        ({"medium": "ammonia", "medium_percent": 25}, {"DU": "not_known"}),
        ({"oil": "hfd"}, {"DU": "conditional"}),
        ({"ph": 4}, {"P10": "conditional", "P20": NO, "P200": "not_known"}),
        ({"grease_thickener": "lithium"}, {"P20": YES, "P10": "conditional"}),
        ({"grease_mos2_percent": 6}, {"P20": NO, "P10": NO, "DU": "conditional"}),
        ({"shaft_material": "zinc_plated"}, {"P10": "conditional", "DU": "conditional"}),
        ({"shaft_material": "titanium_nitride"}, {"P10": "not_known", "DU": YES}),
    ],
)
def test_ratings_follow_the_tables_and_stop_where_they_stop(question, expected):
    ratings = {each.material: each.rating for each in advisor.compatibility(question).materials}
    assert {material: ratings[material] for material in expected} == expected


def test_an_unlisted_medium_is_not_known_and_never_taken_for_its_neighbour():
    answer = advisor.compatibility("acetate")
    assert (answer.medium, {each.rating for each in answer.materials}) == (None, {"not_known"})
    assert all("immersion test" in each.findings[0].remedy for each in answer.materials)


def test_p14_in_water_is_not_also_sent_to_an_immersion_test():
    p14 = next(each for each in advisor.compatibility("water").materials if each.material == "P14")
    assert rules_of(p14) == {"media.p14-in-water"}


def test_an_empty_question_is_refused():
    assert "medium" in faults(advisor.compatibility, {})


def test_drinking_water_is_not_compatible_with_lead():
    ratings = {each.material: each.rating for each in advisor.compatibility("Trinkwasser").materials}
    assert ratings["P10"] == ratings["DU-B"] == "not_compatible" != ratings["P147"]
