"""Fits against the printed tables and against two independent ISO 286 packages."""

import csv

import isofits
import pressfit
import pytest

import advisor
from advisor.calc.fit import limit_dimensions
from advisor.methods import method_of
from tests.support import CASES, rules_of

AT_REST = {"radial_load_n": 100, "motion": "static"}
with (CASES / "printed_fits.csv").open(encoding="utf-8") as file:
    # The clearance tables list a 24 mm bush in P20, which no parts table has.
    PRINTED = [row for row in csv.DictReader(file) if (row["material"], row["bore"]) != ("P20", "24")]
with (CASES / "printed_fits_schaeffler_skf.csv").open(encoding="utf-8") as file:
    PRINTED_IN_MM = list(csv.DictReader(file))
BAND_ENDS = (3, 6, 10, 18, 30, 50, 80, 120, 180, 250, 305)
SIZES = [size for end in BAND_ENDS for size in (end, end + 0.5)]


def printed(row):
    ends = {end: float(row[end]) for end in ("clearance_min", "clearance_max")}
    if row["misprint"]:
        end, _, value = row["misprint"].partition(" should be ")
        ends[end] = float(value)
    return list(ends.values())


def limits(knowledge, size, tolerance):
    if not isinstance(tolerance, str):
        return tolerance
    return limit_dimensions(size, tolerance, knowledge.catalogue.tables["iso_286"].up_to(size))


def deviations_um(knowledge, size, tolerance):
    low, high = limits(knowledge, size, tolerance)
    return round((high - size) * 1000, 1), round((low - size) * 1000, 1)


@pytest.mark.parametrize("row", PRINTED, ids=lambda row: f"{row['doc']}-{row['material']}-{row['form']}-{row['bore']}")
def test_clearance_reproduces_the_printed_row(knowledge, row):
    scale = 25.4 if row["unit"] == "in" else 1
    size = pytest.approx((float(row["bore"]) * scale, float(row["outer"]) * scale), abs=0.02)
    part = next(
        part
        for part in knowledge.catalogue.parts.of(row["material"], row["form"])
        if (part.inner_diameter_mm, part.outer_diameter_mm) == size and part.inch == (scale > 1)
    )
    fit = advisor.check(part, AT_REST).fit
    assert [fit.clearance_min_mm / scale, fit.clearance_max_mm / scale] == pytest.approx(printed(row), abs=2e-5)


@pytest.mark.parametrize("row", PRINTED_IN_MM, ids=lambda row: f"{row['material']}-{row['bore']}-{row['outer']}")
def test_schaefflers_and_skfs_clearances_reproduce_the_printed_row(knowledge, row):
    """Inch rows are printed in mm, to 1 µm. Some rows are for a bush that no parts table has."""
    bore, outer, inch = float(row["bore"]), float(row["outer"]), row["inch"] == "true"
    bushes = [each for each in knowledge.catalogue.parts.of(row["material"], "bush") if each.inch == inch]
    size = pytest.approx((bore, outer), abs=0.02)
    if part := next((each for each in bushes if (each.inner_diameter_mm, each.outer_diameter_mm) == size), None):
        fit = advisor.check(part, AT_REST).fit
        found = fit.clearance_min_mm, fit.clearance_max_mm
    else:
        sizes = {"inner_diameter_mm": bore, "outer_diameter_mm": outer, "wall_mm": (outer - bore) / 2}
        usual = method_of(knowledge.catalogue, row["material"]).fit(bushes[0].model_copy(update=sizes))
        shaft, housing = limits(knowledge, bore, usual.shaft), limits(knowledge, outer, usual.housing)
        found = housing[0] - 2 * usual.wall[1] - shaft[1], housing[1] - 2 * usual.wall[0] - shaft[0]
    assert list(found) == pytest.approx(printed(row), abs=1.1e-3 if inch else 2e-5)


@pytest.mark.parametrize("tolerance", "e6 f5 f7 g5 g6 g7 h5 h6 h7 h8 h9 h10 h11 F7 G7 H6 H7 H8 H9 J7 K7 M7 N7".split())
def test_limits_agree_with_isofits(knowledge, tolerance):
    """f6 is left out: isofits has −48 µm for −68 over 120 mm."""
    body = "shaft" if tolerance.islower() else "hole"
    for size in SIZES[1:]:
        assert deviations_um(knowledge, size, tolerance) == isofits.isotol(body, size, tolerance, "both"), size


@pytest.mark.parametrize("tolerance", ["f6", "f7", "g6", "h6", "h9"])
def test_limits_up_to_3_mm_agree_with_pressfit(knowledge, tolerance):
    fit = pressfit.fit(f"H7/{tolerance}", 2)
    assert deviations_um(knowledge, 2, tolerance) == (fit.shaft_es_um, fit.shaft_ei_um)


def test_the_users_own_tolerances_are_used():
    fit = advisor.check("PAP 2020 P10", AT_REST | {"shaft_tolerance": "g6", "housing_tolerance": "H8"}).fit
    assert (fit.shaft_min_mm, fit.shaft_max_mm, fit.housing_max_mm) == (19.980, 19.993, 23.033)
    assert (fit.clearance_min_mm, fit.clearance_max_mm) == pytest.approx(
        (23 - 2 * 1.505 - 19.993, 23.033 - 2.95 - 19.98)
    )


def test_clearance_that_can_fall_below_zero_is_a_caution():
    result = advisor.check("PAP 2020 P10", AT_REST | {"shaft_tolerance": "h6"})
    assert (result.fit.clearance_min_mm, result.verdict) == (pytest.approx(-0.010), "conditional")
    assert "fit.negative-clearance" in rules_of(result)


def test_oiling_lowers_the_press_force_and_the_range_is_ordered():
    fit = advisor.check("PAP 2020 P10", AT_REST).fit
    assert 0 < fit.press_force_oiled_min_n < fit.press_force_min_n < fit.press_force_max_n
    assert fit.press_force_oiled_max_n < fit.press_force_max_n


def test_only_the_mounting_advice_for_the_part_in_hand_shows():
    bush = rules_of(advisor.check("PAP 2020 P10", AT_REST))
    washer = advisor.check("PAW 20 P10", {"axial_load_n": 100, "motion": "static"})
    assert "mounting.press-in" in bush - rules_of(washer) and "mounting.washer-recess" in rules_of(washer) - bush
    assert washer.fit is None


def test_every_part_can_be_checked(knowledge):
    loads = {
        "strip": {"normal_load_n": 50, "slide_length_mm": 30, "slide_width_mm": 20},
        "thrust_washer": {"axial_load_n": 50},
    }
    for part in knowledge.catalogue.parts.offered:
        duty = loads.get(part.serves_as, {"radial_load_n": 50}) | {"motion": "static"}
        result = advisor.check(
            part, duty | ({"lubrication": "grease_once"} if part.material_class == "greased" else {})
        )
        assert result.verdict != "unsuitable", part.designation
        assert (result.fit is not None) == (part.form in ("bush", "flanged_bush"))
