"""Case files as they are saved."""

import json

import pytest

import advisor
from advisor.intake.case_file import case_text
from tests.support import faults

CLEAN = {"shaft_diameter_mm": 20, "radial_load_n": 1200.5, "speed_rpm": 50, "medium": "Essigsäure", "lead_free": True}
YAML = "shaft_diameter_mm: 20\nradial_load_n: 1200.5\nspeed_rpm: 50\nmedium: Essigsäure\nlead_free: true\n"
SAVED = {
    "byte-order mark": YAML.encode("utf-8-sig"),
    "UTF-16": YAML.encode("utf-16"),
    "UTF-16 without a mark": YAML.encode("utf-16-le"),
    "Windows-1252 and CRLF": YAML.replace("\n", "\r\n").encode("cp1252"),
    "decimal comma": YAML.replace("1200.5", "1.200,5").encode(),
    "case, tabs and ja": YAML.replace("speed_rpm: ", "\nSpeed RPM:\t").replace("true", "Ja ").encode(),
    "format 1": f"format: 1\n{YAML}".encode(),
    "JSON": json.dumps(CLEAN, indent="\t").encode("utf-16"),
}
REFUSED = {
    "alias": ("a: &a [1]\nb: *a\n", "alias"),
    "nesting": ("a: " + "[" * 20 + "]" * 20, "nested"),
    "JSON nesting": ('{"a": ' + "[" * 5000, "nested"),
    "size": ("#" * 70_000, "larger than"),
    "twice": ("speed_rpm: 1\nspeed_rpm: 2\n", "second time"),
    "syntax": ("a: 1\n b: [\n", "Line 2"),
    "no mapping": ("just words", "field names"),
}


@pytest.mark.parametrize("content", SAVED.values(), ids=SAVED)
def test_it_gives_the_same_advice_as_the_clean_case(tmp_path, content):
    (tmp_path / "case").write_bytes(content)
    assert advisor.advise(advisor.load_case(tmp_path / "case")) == advisor.advise(CLEAN)


@pytest.mark.parametrize(("text", "complaint"), REFUSED.values(), ids=REFUSED)
def test_it_is_refused_with_the_reason(tmp_path, text, complaint):
    (tmp_path / "case").write_text(text)
    assert complaint in faults(advisor.load_case, tmp_path / "case")["file"]


def test_an_ambiguous_load_is_refused(tmp_path):
    (tmp_path / "case").write_text(YAML.replace("1200.5", "1,500"), encoding="utf-8")
    assert "ambiguous" in faults(advisor.advise, advisor.load_case(tmp_path / "case"))["radial_load_n"]


def test_a_saved_case_opens_whole(tmp_path):
    advice = advisor.advise(
        CLEAN | {"radial_load_n": 1.125, "medium": 'no: "#"', "materials": ["P14"], "factors": {"f_p": 0.9}}
    )
    (tmp_path / "case").write_text(case_text(advice.application), encoding="utf-8")
    assert advisor.advise(advisor.load_case(tmp_path / "case")) == advice
