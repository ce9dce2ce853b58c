"""A bush with no order number."""

import pytest

import advisor
from tests.support import faults

SIZE = ("inner_diameter_mm", "outer_diameter_mm", "width_mm")
WRAPPED = {"magnetic": True, "split": True}


def identified(*readings, **seen):
    return advisor.identify(dict(zip(SIZE, readings, strict=False)) | WRAPPED | seen)


@pytest.mark.parametrize(
    ("readings", "seen", "kind", "expected"),
    [
        ((20.5, 23.3, 19.9), {"pockets": False}, "dry", {"PAP 2020 P10", "2020DU", "EGB2020-E40", "PCM 202320 E"}),
        ((25.2, 28.1, 30), {"pockets": True}, "greased", {"PAP 2530 P20", "EGB2530-E50", "PCM 252830 M"}),
        ((20, 23, 20), {"pockets": False, "magnetic": False}, "dry", {"PAP 2020 P11", "2020DUB"}),
        (("0.755 in", "0.88 in", "3/4 in"), {"pockets": False}, "dry", {"12DU12"}),
        ((20.1, 23.1, 16.5), {"pockets": False, "flange_diameter_mm": 30}, "dry", {"PAF 20165 P10"}),
    ],
)
def test_a_worn_or_sprung_bush_is_found_with_all_makers(readings, seen, kind, expected):
    found = identified(*readings, **seen)
    assert (found.kind, found.grease) == (kind, kind == "greased")
    assert expected <= {part.designation for part in found.matches}


@pytest.mark.parametrize(("readings", "seen"), [((20, 23, 20), {"split": False}), ((20, 28, 20), {"split": None})])
def test_a_solid_bush_is_said_to_be_another_kind(readings, seen):
    found = identified(*readings, **seen)
    assert (found.kind, found.matches, found.grease) == ("other", [], None)


def test_with_the_pockets_unseen_greasing_is_not_known():
    found = identified(20, 23, 20)
    assert (found.kind, found.grease) == ("not_known", None)
    assert {"PAP 2020 P10", "PAP 2020 P20"} <= {part.designation for part in found.matches}


def test_swapped_readings_are_refused():
    assert faults(advisor.identify, {"inner_diameter_mm": 23, "outer_diameter_mm": 20}).keys() == {"outer_diameter_mm"}


def test_the_command_and_the_route(command, client):
    assert "Do not grease" in command("identify", "--inner-diameter-mm", "20", "--pockets", "no", "--split", "yes")[1]
    assert client.post("/v1/identify", json={"pockets": True, "split": True}).json()["kind"] == "greased"
