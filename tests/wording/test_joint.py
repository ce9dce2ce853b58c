"""How the joint reads. The figures are docs/joint.md's worked values, or are worked out beside them."""

import re

import pytest

import advisor
from advisor.common.style import Style
from advisor.present.charts import life_chart
from advisor.present.joint_sketch import joint_sketch
from advisor.present.terminal import advice_text, assessment_text, capacity_text
from tests.support import LIGHT, ROLLER

OVERHUNG = {"radial_load_n": 1200, "speed_rpm": 30, "bush_spacing_mm": 80, "load_offset_mm": 200}
CLEVIS = {"layout": "clevis", "radial_load_n": 50_000, "cheek_thickness_mm": 25, "swing_deg": 30, "cycles_per_min": 1}
CARRIAGE = {"radial_load_n": 300, "stroke_mm": 40, "cycles_per_min": 10, "bush_spacing_mm": 100, "drive_offset_mm": 100}
HOT = {"radial_load_n": 2000, "swing_deg": 90, "cycles_per_min": 2, "temperature_c": 200, "shaft_material": "1.4404"}
LONG_STROKE = {"shaft_diameter_mm": 20, "stroke_mm": 300, "cycles_per_min": 60, "radial_load_n": 1500}
TURNING = {"speed_rpm": 30}


def one_line(text):
    return " ".join(text.split())


def said(part, duty, lang="en", units="metric", full=False):
    checked = advisor.check(part, duty, lang=lang, units=units)
    return one_line(assessment_text(checked, Style(lang, units), full=full))


def page_text(client, path, duty):
    return one_line(re.sub("<style>.*?</style>|<[^>]*>", " ", client.get(path, params=duty).text, flags=re.S))


def drawing(part, duty):
    return joint_sketch(advisor.check(part, duty), Style()).drawing


def lines(drawn, kind):
    return [each for each in drawn.lines if each.kind == kind]


def test_an_overhung_shaft_has_its_row_and_the_friction_of_both_bushes():
    text = said("PAP 2015 P10", OVERHUNG)
    # 3 × 183.3 MPa; 1200 · 120² · 200 / (3 · 210 000 · 7854) = 0.70 mm
    assert "183 MPa in the shaft, reversing; needs a yield strength of 550 MPa, has at least 225 MPa" in text
    assert "deflection 0.7 mm; tilt 0.035 mm" in text
    assert "2.1 – 4.5 N·m for one bush; 3.4 – 7.2 N·m for both" in text
    assert "Life at most" in text


@pytest.mark.parametrize(
    ("lang", "units", "row"),
    [
        ("en", "metric", "Bending 89.5 MPa in the shaft, not reversing; needs a yield strength of 134 MPa"),
        ("de", "metric", "Biegung 89,5 MPa in der Welle, nicht wechselnd; Streckgrenze nötig 134 MPa"),
        ("en", "inch", "Bending 13 000 psi in the shaft, not reversing; needs a yield strength of 19 500 psi"),
    ],
)
def test_a_clevis_pin_in_each_language_and_unit(lang, units, row):
    text = said("PAP 4040 P10", CLEVIS, lang, units, full=True)
    assert row in text and "562 500 N·mm" in text


def test_one_bush_with_no_layout_has_neither_row_nor_sketch():
    assert "Bending" not in said("PAP 2020 P10", LIGHT)
    assert joint_sketch(advisor.check("PAP 2020 P10", LIGHT), Style()) is None


def test_a_carriage_has_its_drive_force_and_nearness_to_jamming():
    # μ 0.07 to 0.25, and 2·e/s = 2: 21 N / (1 − 0.14) and 75 N / (1 − 0.5)
    assert "drive force 24 – 150 N; nearness to jamming 0.5 of 1" in said("PAP 2020 P10", CARRIAGE)


def test_corrected_limits_are_said_once_and_without_their_class():
    text = said("PAP 4020 P14", HOT, full=True).partition("Life factors")[0]
    # f7 is 39.950 – 39.975; the lining takes 0.0144 and the stainless shaft 0.0324 mm
    assert "Shaft 39.903 – 39.928 mm on the drawing" in text and text.count("39.903") == 1
    # 0.047 mm more than f7's 0.015 – 0.135, which the heat takes again
    assert "Clearance 0.062 – 0.182 mm; least when hot 0.015 mm" in text
    assert "f7" not in text and "39.975" not in text and "Housing H7 44.000 – 44.025 mm" in text


@pytest.mark.parametrize("path", ["/check", "/sheet"])
def test_the_sketch_of_the_fit_has_the_corrected_limits_too(client, path):
    text = page_text(client, path, HOT | {"part": "PAP 4020 P14"})
    assert "Shaft Ø 40 39.903 – 39.928 mm" in text and "Put on the drawing" not in text


def test_the_least_clearance_in_frost_stands_only_where_it_differs():
    # 20 mm · (23 − 11.5) · 10⁻⁶ · 25 K = 0.006 mm, of the 0.008 mm in the widened housing
    assert "least when cold 0.002 mm" in said(
        "PAP 2020 P10", LIGHT | {"housing_material": "aluminium", "min_temperature_c": -5}
    )
    assert "least when" not in said("PAP 2020 P10", LIGHT | {"min_temperature_c": -5})


def test_the_play_at_the_end_is_the_greatest_clearance_and_the_wear():
    assert "Play up to 0.162 mm at the end of the life" in said("PAP 2020 P10", LIGHT)  # 0.112 + 0.05
    assert "Play" not in said("PAP 2020 P10", {"radial_load_n": 300, "motion": "static"})


def test_a_borrowed_bound_says_so_in_text_page_and_chart(client):
    checked = advisor.check("2030DU", LONG_STROKE)
    bound = r"at most [\d .]+ h \(borrowed\)"
    (bar,) = life_chart([checked], None, Style()).bars
    assert bar.at_most and re.fullmatch(bound, bar.label)
    assert re.search(f"Life {bound}", said("2030DU", LONG_STROKE))
    assert re.search(f"Life {bound}", page_text(client, "/sheet", LONG_STROKE | {"part": "2030DU"}))


def test_the_smallest_part_stands_beside_the_first_choice(client):
    texts = [
        advice_text(advisor.advise(ROLLER), Style()),
        *(page_text(client, at, ROLLER) for at in ("/advice", "/sheet")),
    ]
    assert all(re.search(r"Smallest: [^×]+, 20 × 23 × 20 mm: 1200 h", one_line(text)) for text in texts)
    assert "Smallest" not in advice_text(advisor.advise(ROLLER | {"makers": "ks"}), Style())


@pytest.mark.parametrize("path", ["/check", "/sheet"])
@pytest.mark.parametrize(("units", "each"), [("metric", "1250 N"), ("inch", "281 lbf")])
def test_a_load_is_not_rounded_like_an_estimate(client, path, units, each):
    duty = TURNING | {"part": "PAP 2020 P10", "radial_load_n": 2500, "layout": "two_pins", "units": units}
    text = page_text(client, path, duty)
    assert f"{each} on each" in text and f"{each} {each}" in text


def test_nor_is_a_static_limit_or_a_required_number_of_cycles():
    at_rest = advisor.capacity("PAP 2025 P10", {"radial_load_n": 1000, "motion": "static"})
    assert "Load: 125 000 N" in capacity_text(at_rest, Style())  # 250 MPa on 20 × 25 mm
    assert "12 345 cycles" in said("PAP 2020 P10", LIGHT | {"required_life_cycles": 12_345})


@pytest.mark.parametrize(
    ("part", "diameter", "spacing", "offset", "upward"),
    [
        ("PAP 1620 P10", 16, 800, 400, [True, True]),
        ("PAP 0812 P10", 8, 60, 210, [False, True]),
        ("PAP 2015 P10", 20, 80, -120, [True, False]),
    ],
)
def test_two_bushes_are_drawn_to_one_scale(part, diameter, spacing, offset, upward):
    drawn = drawing(part, TURNING | {"radial_load_n": 1500, "bush_spacing_mm": spacing, "load_offset_mm": offset})
    (first, second), (load,) = lines(drawn, "reaction"), lines(drawn, "load")
    scale = (second.x1 - first.x1) / spacing
    assert (load.x1 - first.x1) / scale == pytest.approx(offset, rel=0.01)
    assert drawn.boxes[-1].height / scale == pytest.approx(diameter, rel=0.01)
    assert [each.y2 < each.y1 for each in (first, second)] == upward


@pytest.mark.parametrize(
    ("part", "duty", "labels"),
    [
        ("PAP 4040 P10", CLEVIS | {"gap_mm": 2}, ["50 000 N", "25 000 N", "cheek 25 mm", "gap 2 mm", "bush 40 mm"]),
        ("PAP 0812 P10", LIGHT | {"shaft_diameter_mm": 8, "layout": "cantilever", "gap_mm": 150}, ["156 mm", "Ø 8"]),
        ("PAP 2020 P10", LIGHT | {"layout": "two_pins"}, ["300 N", "150 N"]),
        ("PAP 2015 P10", OVERHUNG, ["1200 N", "1800 N", "3000 N", "120 mm", "80 mm"]),
        ("PAP 2020 P10", CARRIAGE | {"drive_offset_mm": 900}, ["Drive", "900 mm", "100 mm", "150 N"]),
    ],
)
def test_each_layout_is_labelled_and_stays_in_its_picture(part, duty, labels):
    drawn = drawing(part, duty)
    assert set(labels) <= {each.text for each in drawn.labels}
    assert all(0 < box.x < box.x + box.width < 360 and 0 < box.y < drawn.height - box.height for box in drawn.boxes)


@pytest.mark.parametrize(
    ("headings", "cells"),
    [
        ("Layout,Cheek thickness (mm),Side gap,Yield strength (ksi),Life margin", "clevis,25,0,10,2"),
        ("Anordnung,Wangendicke,Axialspalt,Streckgrenze (MPa),Lebensdauerreserve", "Gabel,25,0,69,2"),
    ],
)
def test_a_list_names_the_joint_in_either_language(command, tmp_path, headings, cells):
    (source := tmp_path / "in.csv").write_text(f"Part,Load (N),Motion,{headings}\nPAP 4040 P10,50000,static,{cells}\n")
    command("batch", source, "--out", tmp_path / "out.csv")
    assert "The shaft yields: it sees 89.5 MPa" in (tmp_path / "out.csv").read_text("utf-8-sig")
