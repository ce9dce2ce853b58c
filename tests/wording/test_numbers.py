"""Numbers in text claim no more than is known. The roller's 1178 h are catalogue 706's example, p. 17."""

import re

import pytest
from hypothesis import given
from hypothesis import strategies as st

import advisor
from advisor.common.style import Style
from advisor.present.phrases import life_text
from advisor.present.terminal import advice_text, assessment_text
from advisor.present.unbroken import unbroken_html
from tests.support import LIGHT, ROLLER, duties, faults

METRIC, INCH = Style(), Style("en", "inch")


def number(text):
    return float(re.match(r"[\d .]+", text)[0].replace(" ", ""))


@pytest.mark.parametrize(
    ("required", "shown"), [(1000, "1200 h"), (1190, "1100 h"), (1200, "1100 h"), (1150, "1200 h"), (None, "1200 h")]
)
def test_a_life_has_two_digits_wherever_it_stands_and_json_keeps_all(required, shown):
    checked = advisor.check("PAP 2020 P10", ROLLER | {"required_life_h": required})
    text = assessment_text(checked, METRIC)
    assert checked.life.hours == pytest.approx(1178, abs=1)
    assert (
        shown in text
        and "1178" not in text
        and {"1100 h", "1200 h"} & set(re.findall(r"lasts (\d+ h)", text)) <= {shown}
    )
    assert "= 1178 h" in assessment_text(checked, METRIC, full=True)


@given(st.floats(0.01, 1e7), st.floats(0.9, 1.1), st.sampled_from([METRIC, INCH]))
def test_no_rounding_crosses_a_demand(value, ratio, style):
    demand = float(f"{value * ratio:.4g}")
    shown = number(style.guide(value := float(f"{value:.6g}"), "h", demand))
    assert (shown >= demand) == (value >= demand) and shown == pytest.approx(value, rel=0.1)
    assert number(style.guide(value, "h", down=True)) <= value


@pytest.mark.parametrize(
    ("change", "text"),
    [
        ({}, "16 000 h"),
        ({"required_hours": 15_000}, "16 000 h (range 14 000 – 16 000 h)"),
        ({"low_hours": 8000}, "16 000 h (range 8000 – 16 000 h)"),
        ({"low_hours": 8000, "at_least": True}, "at least 16 000 h"),
        ({"low_hours": 2000, "trusted_up_to_hours": 4000}, "over 4000 h"),
    ],
)
def test_a_range_stands_only_where_it_tells_something(change, text):
    figures = {"hours": 16_465, "low_hours": 13_583, "high_hours": 16_465, "required_hours": None}
    assert life_text(advisor.check("PAP 2020 P10", ROLLER).life.model_copy(update=figures | change), METRIC) == text


@pytest.mark.parametrize(
    ("value", "unit", "text"),
    [
        (140, "MPa", "20 000 psi"),
        (135, "MPa", "19 600 psi"),
        (56, "MPa", "8100 psi"),
        (2, "m/s", "390 ft/min"),
        (23, "°C", "73 °F"),
        (20, "mm", "0.787 in"),
        (4.7625, "mm", "0.1875 in"),
        (1234 * 4.4482216152605, "N", "1234 lbf"),
    ],
)
def test_a_converted_value_is_as_precise_as_its_source(value, unit, text):
    assert INCH.quantity(value, unit) == text


@pytest.mark.parametrize("load", [22_350, 22_450])  # 55.9 and 56.1 MPa, either side of P10's 56
def test_converted_values_stay_on_their_side_of_a_limit(load):
    checked = advisor.check("PAP 2020 P10", {"radial_load_n": load, "speed_rpm": 29}, units="inch")
    actual, limit = re.search(r"p (\d+) of (\d+) psi", assessment_text(checked, INCH)).groups()
    assert (int(actual) > int(limit)) == (load > 22_400) and actual != limit


@given(duties(), st.sampled_from(["en", "de"]))
def test_at_80_columns_no_line_is_longer_and_none_parts_a_number(duty, lang):
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("COLUMNS", "80")
        text = advice_text(advisor.advise(duty, lang=lang), Style(lang))
    assert max(map(len, text.splitlines())) <= 80
    assert re.findall(r"\d\n +(?:\d{3} h|h|N|mm|MPa)\b(?!\d)", text) == []


def test_a_page_glues_numbers_but_not_what_was_typed():
    html = '<b title="5 kN">16 000 h</b><textarea>5 kN</textarea>'
    assert unbroken_html(html) == html.replace("16 000 h", "16\u00a0000\u00a0h")


def test_in_english_with_inches_a_comma_marks_thousands(client, tmp_path):
    duty = LIGHT | {"radial_load_n": "1,200 lbf", "speed_rpm": "1.500"}
    read = advisor.advise(duty, units="inch").application
    assert (read["radial_load_n"], read["speed_rpm"]) == (pytest.approx(5337.9, abs=0.1), 1.5)
    assert (
        "radial_load_n" in faults(advisor.advise, duty)
        and "1,2 oder 1200" in client.post("/v1/advise?lang=de&units=inch", json=duty).text
    )
    cases = "share_percent=100; radial_load_n=1,200 lbf"
    read = advisor.advise(LIGHT | {"load_cases": cases}, units="inch").application
    assert read["load_cases"][0]["radial_load_n"] == pytest.approx(5337.9, abs=0.1)
    (source := tmp_path / "in.csv").write_text('Part,Load (lbf),Speed (rpm)\n16DU16,"1,200",1\n')
    assert advisor.batch(source, tmp_path / "out.csv", units="inch").verdicts["error"] == 0
    assert advisor.batch(source, tmp_path / "out.csv").verdicts["error"] == 1


def test_in_english_with_inches_a_size_is_in_inches():
    assert "16DU16" in [part.designation for part in advisor.find_part("1 x 1.125 x 1", units="inch").matches]
    assert advisor.find_part("1 x 1.125 x 1").matches == []
    assert advisor.find_part("25x28x30", units="inch").matches == advisor.find_part("25x28x30").matches


def test_a_way_out_in_inches_has_three_digits_that_work_and_names_a_metric_shaft():
    duty = {"shaft_diameter_mm": 20, "radial_load_n": 9000, "speed_rpm": 100, "required_life_h": 1000}
    ways = {next(iter(way.change)): way for way in advisor.advise(duty, units="inch").alternatives}
    shown = number(ways["radial_load_n"].text.partition("(")[2])
    assert shown == float(f"{shown:.3g}") and 0.99 < shown * 4.448 / ways["radial_load_n"].change["radial_load_n"] <= 1
    [way] = [
        each
        for each in advisor.advise(LIGHT | {"shaft_diameter_mm": 21}, units="inch").alternatives
        if each.change == {"shaft_diameter_mm": 22}
    ]
    assert "0.866 in (22 mm)" in way.text


def test_a_thinner_shaft_whose_life_is_not_known_is_no_way_out():
    duty = {"shaft_diameter_mm": 20, "radial_load_n": 5521, "stroke_mm": 80, "cycles_per_min": 20}
    ways = advisor.advise(duty | {"required_life_h": 8760}).alternatives
    assert ways and all(way.change.get("shaft_diameter_mm", 20) >= 20 for way in ways)
