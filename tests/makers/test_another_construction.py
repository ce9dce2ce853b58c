"""A maker of solid plastic bushes, with limits and no life method, goes through every job as data alone."""

import csv
import re

import pytest

from tests.makers.copies import answer, package_with, python, run
from tests.support import rpm

# 400 N on 20 × 20 mm is 1 MPa. At 0.2 m/s that is half of the material's pv of 0.4.
DUTY = ["--radial-load-n", 400, "--speed-rpm", rpm(0.2)]
OF_METAL_POLYMER = re.compile(
    r"butt|wrapped|ISO 3547|running-in|PTFE|bronze|steel back|mandrel|Related mat", re.IGNORECASE
)


@pytest.fixture(scope="module")
def package(tmp_path_factory):
    return package_with("plastic", tmp_path_factory.mktemp("plastic"))


def rules_in(result):
    return {each["rule"] for each in result["findings"]}


def test_it_is_held_to_its_limits_and_the_rest_is_not_known(package):
    checked = answer(package, "check", "PLX-2020", *DUTY, "--required-life-h", 500)
    assert (checked["part"]["construction"], checked["verdict"]) == ("plastic", "conditional")
    assert {each["name"]: each["utilisation"] for each in checked["limits"]} == pytest.approx(
        {"p": 1 / 30, "v": 0.2, "pv": 0.5}, rel=1e-5
    )
    assert [checked[name] for name in ("life", "fit", "friction", "second_opinions")] == [None, None, None, []]
    assert {"life.not-proven", "construction.fit-not-known"} <= rules_in(checked)
    assert "limits.pv" in rules_in(
        answer(package, "check", "PLX-2020", "--radial-load-n", 900, "--speed-rpm", rpm(0.2))
    )


def test_the_source_of_its_limit_is_on_the_rules_page(package):
    checked = answer(package, "check", "PLX-2020", "--radial-load-n", 900, "--speed-rpm", rpm(0.2))
    (source,) = (each["source"] for each in checked["findings"] if each["rule"] == "limits.pv")
    assert source in answer(package, "rules", "show", "limits.pv")["also"]


@pytest.mark.parametrize(
    "arguments",
    [
        [
            "PLX-2020",
            "--radial-load-n",
            400,
            "--swing-deg",
            1,
            "--temperature-c",
            80,
            "--housing-material",
            "aluminium",
        ],
        ["PLF-2016", *DUTY, "--axial-load-n", 50, "--outdoors", "--lubrication", "grease_once", "--lang", "en"],
        ["PLX-2020", *DUTY, "--machinable-bore", "--misalignment-mm", 0.1, "--medium", "vacuum", "--dirt", "--ph", 2],
        ["PLW-20", "--axial-load-n", 400, "--motion", "static", "--load-kind", "pulsating", "--non-magnetic"],
    ],
)
def test_it_gets_no_advice_that_is_meant_for_metal_polymer_parts(package, arguments):
    shown = run(package, "check", *arguments, "--full")
    assert "not known" in shown.stdout and not OF_METAL_POLYMER.findall(shown.stdout)


def test_it_is_advised_after_parts_whose_life_is_known_and_votes_on_none(package):
    advised = answer(package, "advise", "--shaft-diameter-mm", 20, *DUTY)["recommendations"]
    place = [each["part"]["material"] for each in advised].index("X1")
    assert place > 0 and not any(each["verdict"] == "suitable" for each in advised[place:])
    assert "X1" not in {each["part"]["material"] for each in advised[0]["second_opinions"]}


def test_its_reserve_ends_at_its_pv(package):
    assert answer(package, "capacity", "PLX-2020", *DUTY)["max_load_n"] == pytest.approx(800, rel=1e-3)


def test_as_an_equivalent_it_is_marked_and_is_no_unchecked_lead_free_option(package):
    found = answer(package, "equivalents", "PAP 2020 P10")
    (plastic,) = [each for each in found["equivalents"] if each["part"]["material"] == "X1"]
    assert any("solid plastic" in each for each in plastic["differences"])
    assert not any("overloaded" in each for each in plastic["differences"])
    assert found["lead_free_option"]["construction"] == "metal_polymer"
    assert "PAP 2020 P10" in run(package, "equivalents", "PLX-2020", *DUTY).stdout


def test_a_diagnosis_gives_it_no_wear_stage_and_says_why(package):
    found = answer(package, "diagnose", "some play", "--part", "PLX-2020", "--wear-mm", 0.02, *DUTY)
    assert found["wear_stage"] is None and not found["healthy"]
    assert any("solid plastic" in each["text"] for each in found["assumptions"])


def test_signs_of_a_lining_do_not_condemn_it(package):
    found = answer(package, "diagnose", "bronze showing everywhere", "--part", "PLX-2020")
    assert found["wear_stage"] is None and found["causes"] == []


def test_its_limits_are_cited_to_its_own_maker(package):
    found = answer(package, "check", "PLX-2020", "--radial-load-n", 20_000, "--speed-rpm", 1)["findings"][0]
    assert (found["rule"], found["source"]["doc"], found["borrowed"]) == ("limits.load", "plastix-1", False)


def test_a_list_rates_it(package, tmp_path):
    (tmp_path / "in.csv").write_text("part,radial_load_n,speed_rpm\nPLX-2020,400,100\nPLX-2020,20000,1\nPLW-20,,\n")
    run(package, "batch", tmp_path / "in.csv", "--out", tmp_path / "out.csv")
    rows = csv.DictReader((tmp_path / "out.csv").read_text("utf-8-sig").splitlines())
    assert [row["verdict"] for row in rows] == ["conditional", "unsuitable", "not_checked"]


PAGES = """
from fastapi.testclient import TestClient
from advisor.api.app import create_app
case = "radial_load_n=400&speed_rpm=100&max_friction_torque_nm=1&max_clearance_mm=0.2"
pages = ["/materials", "/compatibility?medium=water", "/parts?q=PLX-2020", "/wizard?shaft_diameter_mm=20&materials=X1"]
pages += ["/identify?inner_diameter_mm=20&outer_diameter_mm=23&width_mm=20", "/diagnose?symptoms=play&part=PLX-2020"]
pages += [f"/{page}?part=PLX-2020&{case}" for page in ("check", "sheet")]
pages += [f"/{page}?shaft_diameter_mm=20&materials=X1&axial_load_n=20&{case}" for page in ("advice", "sheet")]
with TestClient(create_app()) as client:
    answers = [client.get(page, headers={"accept-language": lang}) for page in pages for lang in ("en", "de")]
print({each.status_code for each in answers})
"""


def test_every_page_shows_it(package):
    done = python(package, "-c", PAGES)
    assert done.stdout.strip() == "{200}", done.stderr
