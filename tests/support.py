"""Duties and small helpers that many tests share."""

import math
import shutil
import time
from pathlib import Path

import pytest
import yaml
from hypothesis import strategies as st

import advisor

ROOT = Path(__file__).parent.parent
CASES = ROOT / "tests" / "cases"
EXAMPLES = ROOT / "examples"
# Catalogue 706, p. 17.
ROLLER = {"shaft_diameter_mm": 20, "radial_load_n": 300, "speed_rpm": 500, "temperature_c": 35, "required_life_h": 1000}
LIGHT = {"shaft_diameter_mm": 20, "radial_load_n": 300, "speed_rpm": 100}


def cases(name):
    return yaml.safe_load((CASES / name).read_text(encoding="utf-8"))


def rpm(speed_m_s, diameter_mm=20):
    return speed_m_s * 60_000 / (math.pi * diameter_mm)


def rules_of(result):
    return {finding.rule for finding in result.findings}


def parts_of(advice):
    return [each.part.designation for each in advice.recommendations]


def materials_of(advice):
    return {each.part.material for each in advice.recommendations}


def faults(job, *arguments, **options):
    """The message for each field that the job refuses."""
    with pytest.raises(advisor.InputError) as caught:
        job(*arguments, **options)
    return {error["field"]: error["message"] for error in caught.value.errors}


def _log(low, high):
    return st.integers(0, 200).map(lambda step: float(f"{low * (high / low) ** (step / 200):.3g}"))


_MOTIONS = st.one_of(
    st.fixed_dictionaries({"speed_rpm": _log(1, 1500)}),
    st.fixed_dictionaries({"swing_deg": _log(3, 180), "cycles_per_min": _log(1, 200)}),
    st.fixed_dictionaries({"stroke_mm": _log(2, 60), "cycles_per_min": _log(1, 200)}),
    st.just({"motion": "static"}),
)
_EXTRAS = st.fixed_dictionaries(
    {},
    optional={
        "required_life_h": _log(50, 8000),
        "temperature_c": st.integers(-30, 170),
        "lubrication": st.sampled_from(["dry", "grease_once", "grease_regular", "oil"]),
        "load_kind": st.sampled_from(["steady", "pulsating"]),
        "rotating_part": st.sampled_from(["shaft", "bush"]),
        "duty": st.sampled_from(["continuous", "intermittent"]),
        "medium": st.sampled_from(["air", "water", "seawater", "diesel", "orange juice"]),
        "shaft_material": st.sampled_from(["steel", "stainless_steel", "hard_chrome", "zinc_plated"]),
        "shaft_rz_um": _log(0.5, 5),
        "housing_material": st.sampled_from(["steel", "aluminium"]),
        "lead_free": st.booleans(),
        "max_width_mm": st.sampled_from([15, 25, 40]),
    },
)


@st.composite
def duties(draw, shafts=(10, 20, 25, 40)):
    """Bushes mostly, with washers and flanged bushes among them."""
    motion, load = draw(_MOTIONS), draw(_log(20, 20_000))
    loads = [{"radial_load_n": load}] * 3
    if "stroke_mm" not in motion:
        loads += [{"axial_load_n": load}, {"radial_load_n": load, "axial_load_n": load / 20}]
    return {"shaft_diameter_mm": draw(st.sampled_from(shafts))} | draw(st.sampled_from(loads)) | motion | draw(_EXTRAS)


def eventually(condition, seconds=40):
    deadline = time.monotonic() + seconds
    while not (found := condition()):
        assert time.monotonic() < deadline, "it did not happen"
        time.sleep(0.05)
    return found


def write_pack(folder, text, name="house.yaml"):
    folder.mkdir(exist_ok=True)
    (folder / name).write_text(text, encoding="utf-8")
    return folder


_CASE = "shaft_diameter_mm=20&radial_load_n=300&speed_rpm=500&required_life_h=1000"
_STATED = (
    "min_shaft_diameter_mm=12&bush_spacing_mm=200&load_offset_mm=260&required_life_years=5&hours_per_day=2"
    "&load_cases=share_percent=30;radial_load_n=900;speed_rpm=40|share_percent=70;radial_load_n=200;speed_rpm=0"
)
_FAILURE = "text=black+paste,+runs+hot&part=2020DU&hours_run=90&radial_load_n=300&speed_rpm=500"
PAGES = [
    *("/", "/wizard", "/form", "/check", "/materials", "/compatibility", "/parts", "/rules", "/batch"),
    *("/diagnose", "/diagnose/causes", "/diagnose/causes/fatigue", "/rules/limits.pv"),
    f"/advice?{_CASE}",
    f"/advice?{_CASE}&max_width_mm=10",
    "/advice?shaft_diameter_mm=20&radial_load_n=300&axial_load_n=40&speed_rpm=50",
    "/advice?shaft_diameter_mm=20&axial_load_n=900&motion=static",
    "/advice?normal_load_n=500&slide_length_mm=60&slide_width_mm=20&stroke_mm=20&cycles_per_min=9",
    "/advice?shaft_diameter_mm=20&radial_load_n=1000&axial_load_n=500&speed_rpm=50&lubrication=grease_once",
    f"/advice?{_STATED}",
    f"/form?{_STATED}",
    f"/advice?{_CASE}&layout=clevis&gap_mm=1&temperature_c=160",
    "/sheet?shaft_diameter_mm=20&radial_load_n=300&stroke_mm=300&cycles_per_min=9&bush_spacing_mm=90&drive_offset_mm=60",
    "/advice?shaft_diameter_mm=20&radial_load_n=80+kg&cycles_per_day=20&required_life_h=10+years",
    f"/check?part=PAP+2015+P10&{_CASE}",
    f"/sheet?{_CASE}",
    f"/sheet?{_STATED}",
    f"/sheet?part=2020DU&{_CASE}",
    f"/parts?q=EGB2020-E40&{_CASE}",
    "/parts?q=PAP+2020+P10",
    "/compatibility?medium=seawater",
    f"/diagnose?{_FAILURE}",
    *("/diagnose?symptoms=play", "/diagnose?symptoms=bronze_showing&unsure=play", "/diagnose/guide", "/identify"),
    "/identify?inner_diameter_mm=20.1&outer_diameter_mm=23.3&width_mm=19.9&pockets=no&magnetic=yes&split=yes",
    f"/diagnose/report?{_FAILURE}",
]


def copy_of_the_package(folder):
    """Laid out as a wheel installs it."""
    package, ignore = folder / "advisor", shutil.ignore_patterns("__pycache__")
    shutil.copytree(ROOT / "advisor", package, ignore=ignore)
    for name in "api", "knowledge", "rules":
        shutil.copytree(ROOT / name, package / name, ignore=ignore)
    return package
