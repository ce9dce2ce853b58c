"""The parts tables against the catalogues' own figures, against geometry and against each other."""

import csv
import math
from collections import Counter
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[2]
INCH = 25.4
COLUMNS = (
    "designation,material,form,inch,on_request,inner_diameter_mm,outer_diameter_mm,width_mm,wall_mm,"
    "flange_diameter_mm,flange_thickness_mm,length_mm,usable_width_mm,pin_circle_mm,pin_hole_mm,recess_depth_mm,"
    "oil_hole_mm,mass_g,doc,at"
)

Row = dict[str, str]


def read(path: str) -> list[Row]:
    with (ROOT / path).open(encoding="utf-8", newline="") as file:
        return list(csv.DictReader(file))


KS = read("knowledge/makers/ks/parts/ks_2019.csv")
INA = read("knowledge/makers/ks/parts/ina_706.csv")
GGB = read("knowledge/makers/ggb/parts/du_2016.csv")
PARTS = {row["designation"]: row for row in KS + INA + GGB}
BUSHES = [row for row in PARTS.values() if row["form"] in ("bush", "flanged_bush")]
INA_2007 = read("tests/cases/ina_706_parts.csv")
INCH_FITS = {
    (doc, float(row["bore"])): row
    for doc, maker in (("ina-706", "ks"), ("ggb-du", "ggb"))
    for row in read(f"knowledge/makers/{maker}/tables/inch_fits.csv")
}
PRINTED_FITS = read("tests/cases/printed_fits.csv")


def mm(row: Row, *names: str) -> tuple[float, ...]:
    return tuple(float(row[f"{name}_mm"]) for name in names)


def names(rows: list[Row], **wanted: str) -> set[str]:
    return {row["designation"] for row in rows if wanted.items() <= row.items()}


def density(row: Row) -> float:
    """Printed mass over nominal volume, in g/cm³."""
    if row["form"] == "strip":
        volume = math.prod(mm(row, "width", "wall", "length"))
    else:
        inner, outer, width = mm(row, "inner_diameter", "outer_diameter", "width")
        volume = math.pi / 4 * (outer**2 - inner**2) * width
        if row["form"] == "flanged_bush":
            flange, thickness = mm(row, "flange_diameter", "flange_thickness")
            volume += math.pi / 4 * (flange**2 - outer**2) * thickness
    return 1000 * float(row["mass_g"]) / volume


@pytest.mark.parametrize(("rows", "count", "doc"), [(KS, 901, "ks-2019"), (INA, 81, "ina-706"), (GGB, 444, "ggb-du")])
def test_each_table_is_complete(rows: list[Row], count: int, doc: str) -> None:
    assert len(rows) == count
    assert ",".join(rows[0]) == COLUMNS
    assert all(row["doc"] == doc and row["at"] for row in rows)


def test_designations_are_unique() -> None:
    assert len(PARTS) == 1426


def test_designations_have_single_spaces() -> None:
    assert "PAP 2430 P11" in PARTS  # KS prints it without the first space
    assert all(len(row["designation"].split(" ")) == 3 for row in KS + INA)
    assert all(row["designation"].endswith(" " + row["material"]) for row in KS + INA)


def test_each_form_has_its_dimensions_and_no_others() -> None:
    ring = {"inner_diameter", "outer_diameter", "width", "wall"}
    required = {
        "bush": ring,
        "flanged_bush": ring | {"flange_diameter", "flange_thickness"},
        "thrust_washer": ring | {"recess_depth"},
        "flanged_washer": ring | {"flange_diameter", "pin_circle"},
        "strip": {"width", "wall", "length", "usable_width"},
    }
    optional = {"bush": {"oil_hole"}, "thrust_washer": {"pin_circle", "pin_hole"}}
    for name, row in PARTS.items():
        given = {column.removesuffix("_mm") for column, value in row.items() if column.endswith("_mm") and value}
        assert given - optional.get(row["form"], set()) == required[row["form"]], name
        assert min(mm(row, *given)) > 0, name
        assert {row["inch"], row["on_request"]} <= {"true", "false"}, name


def test_catalogue_706_adds_inch_bushes_one_bronze_bush_and_p21_strips() -> None:
    assert all(name.startswith("PAPZ ") for name in names(INA, inch="true"))
    assert names(INA, inch="false") == {"PAP 9560 P11", *(f"PAS {size}180 P21" for size in (10, 15, 20, 25))}


def test_grades_without_a_table_of_bushes_or_washers_come_only_as_strips() -> None:
    assert {row["form"] for row in KS + INA if row["material"] in ("P21", "P22", "P23", "P202", "P203")} == {"strip"}


def test_wall_is_half_the_difference_of_the_diameters() -> None:
    for row in BUSHES:
        inner, outer, wall = mm(row, "inner_diameter", "outer_diameter", "wall")
        assert wall == pytest.approx((outer - inner) / 2, abs=1e-5), row["designation"]


def test_metric_walls_follow_ks_table_30() -> None:
    steps = [(5, 0.75), (20, 1), (28, 1.5), (45, 2), (math.inf, 2.5)]
    odd = {
        row["designation"]: row["wall_mm"]
        for row in BUSHES
        if row["inch"] == "false"
        and float(row["wall_mm"]) != next(wall for below, wall in steps if float(row["inner_diameter_mm"]) < below)
    }
    assert odd == {"PAP 0406 P11": "1"}


def test_pin_holes_lie_within_their_washers() -> None:
    for name, row in PARTS.items():
        if row["pin_hole_mm"]:
            inner, outer, circle, hole = mm(row, "inner_diameter", "outer_diameter", "pin_circle", "pin_hole")
            assert inner < circle - hole < circle + hole < outer, name


def test_mass_agrees_with_volume() -> None:
    odd = set()
    for row in KS + INA:
        # Steel weighs 7.85 g/cm³ and bronze 8.8; the lining, chamfers and a flange's bend take some off.
        least = 5.9 if row["form"] == "flanged_bush" else 6.9
        most = 8.8 if row["material"] == "P11" else 8.0
        if not least < density(row) < most:
            odd.add(row["designation"])
    # KS's masses for these would need a material denser than solid bronze.
    assert odd == {f"PAS {size}180 {material}" for size in (10, 15, 20, 25) for material in ("P22", "P202")}


def test_editions_agree_but_for_six_masses() -> None:
    differences = {
        (old["designation"], column): (value, PARTS[old["designation"]][column])
        for old in INA_2007
        for column, value in old.items()
        if value != PARTS[old["designation"]][column]
    }
    assert differences == {
        ("PAP 2030 P20", "mass_g"): ("22.5", "23.1"),
        ("PAP 6040 P20", "mass_g"): ("149", "142"),
        ("PAS 10180 P22", "mass_g"): ("711", "988"),
        ("PAS 15180 P22", "mass_g"): ("1064", "1375"),
        ("PAS 20180 P22", "mass_g"): ("1418", "1833"),
        ("PAS 25180 P22", "mass_g"): ("1785", "2279"),
    }


def test_in_the_older_grades_ks_adds_one_bush_and_the_bronze_washers() -> None:
    older_grades = {row["designation"] for row in KS if row["material"] in ("P10", "P11", "P20", "P22")}
    assert older_grades - names(INA_2007) == {"PAP 6070 P20"} | names(KS, material="P11", form="thrust_washer")


@pytest.mark.parametrize(
    ("designation", "inner", "outer", "width"),
    [
        ("WC08DU", 10, 20, 1.5),
        ("WC35DU", 38, 62, 1.5),
        ("BS40DU", 40.2, 75, 2),
        ("BB0806DU", 8, 10, 5.5),
        ("PAF 06040 P10", 6, 8, 4),
        ("PAF 25215 P10", 25, 28, 21.5),
        ("PAP 10050 P10", 100, 105, 50),
        ("PAP 1005 P11", 10, 12, 5),
        ("PAF 10170 P10", 10, 12, 17),  # its shaft column reads 12
        ("BB0404DU", 4, 5.5, 4),  # its width is a merged cell
        ("300100DU", 300, 305, 100),  # likewise
        ("110115DUB", 110, 115, 115),  # its fitted bore is misprinted
        ("2225DUB", 22, 25, 25),  # printed twice
    ],
)
def test_metric_sizes_come_from_the_table(designation: str, inner: float, outer: float, width: float) -> None:
    assert mm(PARTS[designation], "inner_diameter", "outer_diameter", "width") == (inner, outer, width)


@pytest.mark.parametrize(
    ("designation", "inches"),
    [
        ("PAPZ 1212 P10", (3 / 4, 7 / 8, 3 / 4)),
        ("PAPZ 0804 P10", (1 / 2, 19 / 32, 1 / 4)),
        ("PAPZ 1808 P10", (1 + 1 / 8, 1 + 9 / 32, 1 / 2)),
        ("12DU12", (3 / 4, 7 / 8, 3 / 4)),
        ("025DU025", (5 / 32, 7 / 32, 5 / 32)),
        ("36DU32", (2 + 1 / 4, 2 + 7 / 16, 2)),  # its least width is misprinted
        ("48DU32", (3, 3 + 3 / 16, 2 + 1 / 2)),  # wider than its name says
        ("112DU60", (7, 7 + 3 / 16, 3 + 3 / 4)),
        ("DU06", (0.5, 0.875, 0.063)),
    ],
)
def test_inch_sizes_come_from_the_table(designation: str, inches: tuple[float, ...]) -> None:
    row = PARTS[designation]
    assert row["inch"] == "true"
    assert mm(row, "inner_diameter", "outer_diameter", "width") == pytest.approx([size * INCH for size in inches])


@pytest.mark.parametrize(
    ("designation", "columns", "values"),
    [
        ("BB1512DU", "flange_diameter flange_thickness", (23, 1)),
        ("PAF 40260 P11", "flange_diameter flange_thickness", (53, 2)),
        ("PAW 28 P20", "pin_circle pin_hole recess_depth", (38, 4, 1)),
        ("WC35DU", "pin_circle pin_hole recess_depth", (50, 4.25, 1.075)),
        ("PAP 10050 P20", "oil_hole", (8,)),
        ("PAS 10180 P20", "wall width usable_width length", (0.99, 180, 168, 500)),
        ("S15240DU", "wall width usable_width length", (1.52, 254, 240, 500)),
    ],
)
def test_further_dimensions(designation: str, columns: str, values: tuple[float, ...]) -> None:
    assert mm(PARTS[designation], *columns.split()) == values


def test_the_smallest_parts_have_no_hole() -> None:
    assert names(list(PARTS.values()), form="thrust_washer", pin_hole_mm="") == {"WC08DU"}
    assert names(KS, material="P20", form="bush", oil_hole_mm="") == {
        f"PAP {size} P20" for size in ("0808", "0810", "0812", "1008")
    }


def test_a_star_holds_for_one_material() -> None:
    assert [PARTS[f"PAP 0205 {grade}"]["on_request"] for grade in ("P10", "P14", "P147")] == ["false", "true", "true"]
    assert PARTS["PAP 0203 P14"]["on_request"] == "false"
    assert len(names(KS, material="P14", on_request="true")) == 26
    assert names(KS, material="P11", on_request="true") == {"PAW 14 P11"}
    assert names(KS, material="P200", on_request="false") == {"PAP 2030 P200", "PAP 6060 P200"}


@pytest.mark.parametrize(("materials", "flag"), [("P10 P20 DU-B", "false"), ("P147 P21 P22 P23 P202 P203", "true")])
def test_materials_wholly_in_stock_or_on_request(materials: str, flag: str) -> None:
    assert {row["on_request"] for row in PARTS.values() if row["material"] in materials.split()} == {flag}


def test_ggb_has_inch_sizes_on_request() -> None:
    assert names(GGB, on_request="true") == names(GGB, inch="true")


def test_every_inch_bush_has_a_fit_of_its_own_maker() -> None:
    bores = set()
    for row in BUSHES:
        if row["inch"] == "true":
            bore, outer, wall = (size / INCH for size in mm(row, "inner_diameter", "outer_diameter", "wall"))
            key = row["doc"], round(bore, 5)
            bores.add(key)
            for name, nominal in (("shaft", bore), ("housing", outer), ("wall", wall)):
                least, most = (float(INCH_FITS[key][f"{name}_{end}"]) for end in ("min", "max"))
                assert nominal - 0.008 < least < most < nominal + 0.002, (row["designation"], name)
    assert bores == set(INCH_FITS)


def test_inch_limits_give_the_printed_clearance_but_for_two_rows() -> None:
    odd = {}
    for row in PRINTED_FITS:
        if row["unit"] == "in":
            key = row["doc"], float(row["bore"])
            fit = {name: float(value) for name, value in INCH_FITS[key].items() if name.endswith(("_min", "_max"))}
            least = round(fit["housing_min"] - 2 * fit["wall_max"] - fit["shaft_max"], 4)
            most = round(fit["housing_max"] - 2 * fit["wall_min"] - fit["shaft_min"], 4)
            if (least, most) != (float(row["clearance_min"]), float(row["clearance_max"])):
                odd[key] = row["clearance_max"]
    assert odd == {("ina-706", 1.75): "0.0065", ("ina-706", 2): "0.0069"}


def test_printed_fits_have_one_row_for_each_bore() -> None:
    rows = Counter(tuple(row[name] for name in ("doc", "material", "form", "unit", "bore")) for row in PRINTED_FITS)
    assert set(rows.values()) == {1}


def test_three_permaglide_publications_print_the_same_clearances() -> None:
    columns = ("material", "bore", "outer", "clearance_min", "clearance_max")
    ks, ina, si = (
        [[row[name] for name in columns] for row in PRINTED_FITS if (row["doc"], row["unit"]) == (doc, "mm")]
        for doc in ("ks-2019", "ina-706", "ks-si-1423")
    )
    assert Counter(row[0] for row in ks) == {"P10": 50, "P20": 25}
    assert ks == ina == si


def test_misprinted_clearances_are_marked() -> None:
    assert {(row["doc"], row["at"], row["bore"]) for row in PRINTED_FITS if row["misprint"]} == {
        ("ggb-du", "8.1", "80"),
        ("ggb-du", "8.6", "8"),
        ("ina-706", "table 14", "1.75"),
        ("ina-706", "table 14", "2"),
    }
