"""Values as people say them."""

import io

import pytest

import advisor
from advisor.intake.application import read_fields
from tests.support import LIGHT, faults

G = 9.80665


def read(**typed):
    values, refused = read_fields(typed)
    assert not refused
    return values


@pytest.mark.parametrize(
    ("field", "typed", "meant"),
    [
        ("radial_load_n", "300 kg", {"radial_load_n": 300 * G}),
        ("axial_load_n", "2 t", {"axial_load_n": 2000 * G}),
        ("radial_load_n", "ca. 300", {"radial_load_n": 300}),
        ("radial_load_n", "max. 500", {"radial_load_n": 500}),
        ("shaft_diameter_mm", "20 h7", {"shaft_diameter_mm": 20, "shaft_tolerance": "h7"}),
        ("shaft_diameter_mm", "Ø20f7", {"shaft_diameter_mm": 20, "shaft_tolerance": "f7"}),
        ("shaft_diameter_mm", '1-1/4"', {"shaft_diameter_mm": 31.75}),
        ("swing_deg", "±30°", {"swing_deg": 60}),
        ("cycles_per_min", "10/h", {"cycles_per_min": 10 / 60}),
        ("shaft_rz_um", "Ra 0,4", {"shaft_ra_um": 0.4}),
        ("temperature_c", "80°", {"temperature_c": 80}),
        ("temperature_c", "-20...+80", {"min_temperature_c": -20, "temperature_c": 80}),
        ("temperature_c", "20-80", {"min_temperature_c": 20, "temperature_c": 80}),
        ("temperature_c", "32 to 212 °F", {"min_temperature_c": 0, "temperature_c": 100}),
        *(("medium", word, {}) for word in ("no", "keine", "-", "n/a")),
        *(("lubrication", word, {"lubrication": "dry"}) for word in ("no", "ungeschmiert", "not greased")),
        ("shaft_material", "unhardened steel", {"shaft_material": "steel"}),
        ("housing_material", "stainless steel", {"housing_material": "stainless_steel"}),
    ],
)
def test_it_is_read_as_it_is_meant(field, typed, meant):
    assert read(**{field: typed}) == pytest.approx(meant)


@pytest.mark.parametrize(
    ("field", "typed"),
    [
        ("speed_rpm", "750/1500"),
        ("swing_deg", "30/60"),
        ("required_life_h", "24/7"),
        ("shaft_diameter_mm", "20/23"),
        ("shaft_diameter_mm", "3/4"),
        ("radial_load_n", "1/2 kN"),
        ("radial_load_n", "min. 500"),
    ],
)
def test_what_gives_no_one_value_is_refused(field, typed):
    assert [fault.field for fault in read_fields({field: typed})[1]] == [field]


def test_two_tolerances_that_differ_are_refused():
    assert "shaft_diameter_mm" in faults(
        advisor.advise, LIGHT | {"shaft_diameter_mm": "20 h7", "shaft_tolerance": "f7"}
    )


@pytest.mark.parametrize(
    ("grade", "material"),
    [
        ("C45", "steel"),
        ("42CrMo4", "alloy_steel"),
        ("tool steel", "alloy_steel"),
        ("1.4301", "stainless_steel"),
        (316, "stainless_steel"),
        ("GG25", "cast_iron"),
        ("6061-T6", "aluminium"),
    ],
)
def test_a_grade_counts_as_a_material_and_the_result_says_so(grade, material):
    checked = advisor.check("2020DU", LIGHT | {"shaft_material": grade})
    assert checked.life == advisor.check("2020DU", LIGHT | {"shaft_material": material}).life
    assert any(str(grade) in each.text for each in checked.assumptions)


@pytest.mark.parametrize("typed", ["ungefetet", "ungeschmirt", "not greaced"])
def test_a_suggestion_never_offers_the_opposite(typed):
    assert "mean grease" not in faults(advisor.advise, LIGHT | {"lubrication": typed})["lubrication"]


@pytest.mark.parametrize(("word", "subject"), [("grease", "grease"), ("bronze", "copper alloy")])
def test_compatibility_takes_a_lubricant_or_a_metal_as_its_one_word(command, word, subject):
    status, output, _ = command("compatibility", word)
    assert status == 0 and subject in output and "P10" in output


@pytest.mark.parametrize("words", [["advise", "--shaft-diameter-mm", "20"], ["diagnose", "hot", "--part", "2020DU"]])
def test_a_unit_that_strays_from_its_flag_is_joined_to_it(command, words):
    duty = [*words, "--json", "--speed-rpm", "50", "--radial-load-n"]
    assert command(*duty, "2,5", "kN") == command(*duty, "2500")


@pytest.mark.parametrize(
    "saved",
    [
        "text: Runs hot at station #3, deep scoring\n",
        "text: Finding: runs hot, deep scoring\n",
        "Runs hot, deep scoring.\n",
    ],
)
def test_a_report_keeps_its_whole_text(command, tmp_path, saved):
    (tmp_path / "report.yaml").write_text(saved)
    text = saved.removeprefix("text: ").strip()
    assert command("diagnose", tmp_path / "report.yaml", "--json") == command("diagnose", text, "--json")


@pytest.mark.parametrize("ending", ["\r", "\r\n"])
def test_a_report_keeps_its_fields_whatever_ends_its_lines(command, tmp_path, ending):
    (tmp_path / "report.yaml").write_bytes(ending.join(["# greased", "text: runs hot", "part: 2020DU", ""]).encode())
    typed = command("diagnose", "runs hot", "--part", "2020DU", "--json")
    assert command("diagnose", tmp_path / "report.yaml", "--json") == typed


def test_a_dash_in_a_case_file_is_no_value(tmp_path):
    (tmp_path / "case.yaml").write_text(
        "shaft_diameter_mm: 20 # measured\nradial_load_n: 300\nspeed_rpm: 100\nmedium: -\n"
    )
    assert advisor.advise(advisor.load_case(tmp_path / "case.yaml")) == advisor.advise(LIGHT)


def test_the_terminal_wizard_takes_a_fit_with_the_size(command, monkeypatch):
    monkeypatch.setattr("sys.stdin", io.StringIO("1\n1\n20 h7\n300 kg\n\n\n"))
    _, _, told = command("wizard")
    assert "shaft_tolerance: h7" in told and "radial_load_n: 2941.99" in told
