"""Order numbers as people have them, and equivalents."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import advisor
from tests.support import LIGHT, faults, rules_of


def named(text):
    return [part.designation for part in advisor.find_part(text).matches]


@pytest.mark.parametrize(
    ("text", "designation"),
    [
        ("pap2530-p10", "PAP 2530 P10"),
        ("INA PAP2530P10", "PAP 2530 P10"),
        ("Permaglide® P10 PAP 25.30", "PAP 2530 P10"),
        ("pap 10050 p10", "PAP 10050 P10"),
        ("PAP2020P200", "PAP 2020 P200"),
        ("DU 2015", "2015DU"),
        ("GGB 20 15 du", "2015DU"),
        ("2515DU-B", "2515DUB"),
        ("wc 08 du", "WC08DU"),
        ("MB2025DU", "2025DU"),
        ("Bundbuchse PAF 20215 P10", "PAF 20215 P10"),
        ("25x28x30 P14", "PAP 2530 P14"),
    ],
)
def test_any_spelling_finds_the_one_part(text, designation):
    assert named(text) == [designation]


def test_every_order_number_is_found_without_case_or_spaces(knowledge):
    for part in knowledge.catalogue.parts.listed:
        assert named(part.designation.lower().replace(" ", "")) == [part.designation]


@pytest.mark.parametrize(
    ("text", "size"), [("WC08DU", (10, 20, 1.5)), ("BB0806DU", (8, 10, 5.5)), ("PAF 06040 P10", (6, 8, 4))]
)
def test_dimensions_come_from_the_table_and_not_the_name(text, size):
    (part,) = advisor.find_part(text).matches
    assert (part.inner_diameter_mm, part.outer_diameter_mm, part.width_mm) == size


@pytest.mark.parametrize(
    ("text", "designation"),
    [
        ("M5x7x8", "PAP 0508 P10"),
        ("ID10 x OD12 x 10", "PAP 1010 P10"),
        ("20x36x1.5", "PAW 20 P10"),
        ("3/4 x 7/8 x 1", "PAPZ 1216 P10"),
    ],
)
def test_a_size_is_read_as_people_write_it(text, designation):
    assert designation in named(text)


def test_bare_digits_are_no_order_number():
    assert named("0806") == named("2020") == []


def test_a_size_finds_both_makers():
    assert {"PAP 2530 P10", "2530DU"} <= set(named("25 × 28 × 30"))


def test_a_near_miss_gets_suggestions_and_no_substitute():
    found = advisor.find_part("PAP 2531 P10")
    assert (found.recognised, found.matches, found.suggestions[0]) == (False, [], "PAP 2530 P10")
    assert "PAP 2530 P10" in faults(advisor.check, "PAP 2531 P10", LIGHT)["part"]


@pytest.mark.parametrize(
    ("text", "first"),
    [
        ("PG 252830 F", "PAP 2530 P10"),
        ("SF-1 2530", "PAP 2530 P10"),
        ("SF-2 2530", "PAP 2530 P20"),
        ("KU2530", "PAP 2530 P10"),
        ("KX2530", "PAP 2530 P20"),
        ("MB10050DX", "PAP 10050 P20"),
        ("2020DP4", "PAP 2020 P10"),
        ("2020DP4B", "PAP 2020 P11"),
        ("TUP1 25.20", "PAP 2520 P10"),
        ("TUP2 25.20", "PAP 2520 P20"),
        ("TUF1 14.170", "PAF 14170 P10"),
        ("TUW1 10", "PAW 10 P10"),
        ("MDZB12-15", "PAP 1215 P10"),
        ("BK1 2020", "PAP 2020 P10"),
        ("SF-1F 10120", "PAF 10120 P10"),
        ("GFM-0608-04", "PAF 06040 P10"),
    ],
)
def test_other_makers_numbers_match_by_dimensions_only(text, first):
    found = advisor.find_part(text)
    assert (found.recognised, found.matches, found.same_size[0].designation) == (True, [], first)
    assert "not a rating" in found.note and "another maker" in faults(advisor.check, text, LIGHT)["part"]


@pytest.mark.parametrize(
    ("text", "first"),
    [
        ("EGB2530-E40", "PAP 2530 P10"),
        ("EGB2530-E40-B", "PAP 2530 P11"),
        ("Schaeffler egb 2530 e50", "PAP 2530 P20"),
        ("EGF20115-E40", "PAF 20115 P10"),
        ("EGW28-E50", "PAW 28 P20"),
        ("SKF PCM 252830 E", "PAP 2530 P10"),
        ("PCM 252830 M", "PAP 2530 P20"),
        ("PCM 10010550 E", "PAP 10050 P10"),
        ("PCMF 202311.5 E", "PAF 20115 P10"),
        ("PCMW 284801.5 M", "PAW 28 P20"),
    ],
)
def test_schaefflers_and_skfs_numbers_match_and_still_name_the_same_size(text, first):
    found = advisor.find_part(text)
    (match,) = found.matches
    assert (
        text.upper()
        .replace(" ", "")
        .endswith(match.designation.replace(" ", "").replace("-", "" if " e50" in text else "-"))
    )
    assert found.same_size[0].designation == first and found.decoded.form == match.form


PIECES = [" ", *"PAP PAF P P10 P200 DU B WC EGB E40 PCM PCMF E SF 1 0 00 25 2530 99999999 .5 , / x × - in ² ٣".split()]


@settings(max_examples=600)
@given(
    st.one_of(st.text(min_size=1, max_size=30), st.lists(st.sampled_from(PIECES), min_size=1, max_size=7).map("".join))
)
def test_any_text_is_read_or_refused(text):
    try:
        found = advisor.find_part(text)
    except advisor.InputError as error:
        assert error.errors[0]["field"] == "q"
    else:
        assert found.recognised == bool(found.matches or (found.decoded and found.decoded.family))


def test_equivalents_say_what_differs():
    differences = {each.part.designation: each.differences for each in advisor.equivalents("PAP 2020 P10").equivalents}
    assert {"lead-free", "not for water", "speed up to 1 m/s instead of 2 m/s"} <= set(differences["PAP 2020 P14"])
    assert "clearance 0.050 – 0.164 mm instead of 0.010 – 0.112 mm" in differences["PAP 2020 P20"]
    assert "on request" in differences["PAP 2020 P147"] and "2020DU" in differences


@pytest.mark.parametrize(
    ("change", "rule"), [({"medium": "water"}, "media.p14-in-water"), ({"speed_rpm": 1000}, "limits.speed")]
)
def test_a_lead_free_swap_that_would_fail_is_caught(change, rule):
    found = advisor.equivalents("PAP 2020 P10", LIGHT | change)
    p14 = next(each.assessment for each in found.equivalents if each.part.material == "P14")
    assert found.assessment.verdict != p14.verdict == "unsuitable" and rule in rules_of(p14)
