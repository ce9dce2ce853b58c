"""A maker is one folder and one module. They are added to a copy of the installed package, and nothing else is."""

import shutil

import pytest

from tests.makers.copies import HERE, answer, package_with, run
from tests.support import rpm

# 400 N on 20 × 20 mm at 0.5 m/s is pv 0.5, for which the toy formula gives 400 / 0.5 = 800 h.
DUTY = ["--radial-load-n", "400", "--speed-rpm", str(rpm(0.5))]


@pytest.fixture
def package(tmp_path):
    package = package_with("toy", tmp_path)
    shutil.copy(HERE / "toy_method.py", package / "methods" / "toy.py")
    return package


def test_it_is_rated_by_its_own_method_and_works_everywhere(package):
    checked = answer(package, "check", "toy 2020", *DUTY)
    assert (checked["life"]["method"], checked["life"]["hours"]) == ("Toy", pytest.approx(800))
    assert all(each["borrowed"] or each["source"]["doc"] in ("toy-1", "advisor") for each in checked["findings"])
    advice = answer(package, "advise", "--shaft-diameter-mm", "21", "--materials", "T1", *DUTY)
    assert [each["part"]["designation"] for each in advice["recommendations"]] == ["TOY-2120"]
    assert "TOY-2020" in run(package, "equivalents", "PAP 2020 P10", *DUTY).stdout
    assert "T1" in run(package, "compatibility", "water").stdout
    assert "Toy life" in run(package, "check", "TOY-2020", "--full", *DUTY).stdout


@pytest.mark.parametrize(
    ("file", "old", "new", "complaint"),
    [
        ("materials.yaml", "  method: toy\n", "", "T1: it needs a `method`"),
        ("materials.yaml", "method: toy", "method: toys", "T1: there is no method 'toys'"),
        ("materials.yaml", "method: toy", "method: permaglide", "makers/toy/tables/life.yaml"),
        ("tables/life.yaml", "shafts:", "shaft:", "the table shafts is missing"),
        ("tables/life.yaml", "400", "4OO", "constant: '4OO' is not a number"),
        ("tables/life.yaml", "400", "null", "row 1: constant"),
    ],
)
def test_what_it_lacks_is_refused_at_load(package, file, old, new, complaint):
    path = package / "knowledge" / "makers" / "toy" / file
    path.write_text(path.read_text("utf-8").replace(old, new), "utf-8")
    refused = run(package, "rules", "check")
    assert refused.returncode == 2 and complaint in refused.stderr
