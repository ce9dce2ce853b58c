"""Most rows of a bill of materials are no bushes."""

import pytest

from tests.lists.files import BUSH

NAMES = {
    "Bundbuchse PAF 20215 P10": "PAF 20215 P10",
    "BUSHING, PAP 2530 P10, INA": "PAP 2530 P10",
    "Anlaufscheibe PAW 20 P10": "PAW 20 P10",
    "Permaglide-Buchse PAP2020-P10 (INA)": BUSH,
    "PAP 2020 P10 20x23x20": BUSH,
    "GGB DU Bush 2020DU": "2020DU",
    "Buchse DU 20x23x20": "2020DU",
    "Buchse 20/23x20 DU": "2020DU",
    "Bundbuchse DU 20x23x21.5": "BB2022DU",
    "DU bush 20 ID x 23 OD x 20 LG": "2020DU",
    "MB2020DU": "2020DU",
}
OTHER_THINGS = [
    "Hex bolt M8x30",
    "Rohr 20x23x20",
    "O-Ring 20x3",
    "6204-2RS",
    "Subtotal",
    "Pin for PAP 2020 P10",
    "Rubber bush 20x40x30",
    "Spring",
    "BUSH HOUSING",
    "Gleitlagerfett 400g",
]


def listed(names):
    rows = (f"{at};{own};{name};2" for at, (name, own) in enumerate(zip(names, ["2020", "0806"] * 20, strict=False)))
    return "\n".join(["Pos;Part No.;Materialkurztext;Menge", *rows])


def test_an_order_number_is_found_in_a_description_beside_the_firms_own(run):
    assert [row["result_part"] for row in run(listed(NAMES))] == list(NAMES.values())


def test_other_things_are_skipped_without_a_word_of_blame(run):
    *others, bush = run(listed([*OTHER_THINGS, BUSH]))
    assert {(row["verdict"], row["error"], row["result_part"]) for row in others} == {("skipped", None, None)}
    assert bush["verdict"] == "not_checked"


def test_a_bush_that_is_not_found_is_an_error(run):
    (row,) = run(listed(["Buchse PAP 2021 P10"]))
    assert row["verdict"] == "error" and BUSH in row["error"]


@pytest.mark.parametrize("heading", ["Artikel", "Kennung", ""])
def test_the_named_part_is_checked_whatever_its_column_is_called(run, heading):
    (row,) = run(f"{heading};Wellendurchmesser;Radiallast (N);Drehzahl\nPAP 2010 P10;20;3000;100\n")
    assert row["result_part"] == "PAP 2010 P10"


def test_a_size_in_a_column_with_no_heading_is_matched(run):
    bush, pin = run(",Qty,Link\nbush 5x7x8,6,shop\npin 5x45,4,shop\n")
    assert "PAP 0508 P10" in bush["equivalents"] and pin["verdict"] == "skipped"


def test_repeated_headings_and_subtotals_are_skipped(run):
    heading = "Part,Qty,Radial load (N),Speed (rpm)\n"
    rows = run(f"{heading}Assembly A,,,\n{BUSH},2,300,500\nSubtotal,2,,\n{heading}{BUSH},1,30000,50\n")
    assert [row["verdict"] for row in rows] == ["skipped", "suitable", "skipped", "skipped", "unsuitable"]


def test_two_parts_in_one_row_are_not_guessed_between(run):
    (row,) = run(f"Part,Load,Speed\n{BUSH} / PAP 2530 P10,300,50\n")
    assert row["verdict"] == "error"


def test_a_place_that_is_named_like_a_fastener_is_advised(run):
    place, bolt = run("Description;Shaft dia;Load [N];RPM\nScrew conveyor;20;300;100\nHex bolt;8;300;\n")
    assert (place["verdict"], bolt["verdict"]) == ("suitable", "skipped")


@pytest.mark.parametrize("word", ["bleifrei", "gefettet"])
def test_a_demand_in_the_parts_name_counts(run, word):
    assert run(f"Part;Load;Speed\n{BUSH} {word};300;100\n")[0]["verdict"] == "unsuitable"


def test_a_size_under_a_part_heading_is_never_skipped(run):
    assert "skipped" not in [row["verdict"] for row in run("Part;Qty\n20x32x1.5;1\nSF-1 20x20;1\n")]
