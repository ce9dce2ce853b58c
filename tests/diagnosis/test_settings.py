"""The settings in rules/diagnosis/ decide the answers, and a mistake in them is refused."""

from copy import deepcopy

import pytest

import advisor
from advisor.rulebook import diagnosis_settings, shipped
from advisor.rulebook.diagnosis_settings import weighing_settings

LOADERS = {
    f"diagnosis/{name}": getattr(diagnosis_settings, f"{name}_settings")
    for name in ("weighing", "outcome", "interview", "reading")
}


@pytest.fixture
def edit(monkeypatch):
    read = shipped.shipped_rule_data

    def with_entries(file, **entries):
        edited = deepcopy(read(file)) | entries
        monkeypatch.setattr(shipped, "shipped_rule_data", lambda name: edited if name == file else read(name))
        LOADERS[file].cache_clear()

    yield with_entries
    for loader in LOADERS.values():
        loader.cache_clear()


@pytest.mark.parametrize(
    ("file", "entries", "named"),
    [
        ("weighing", {"no_complaint": ["runs_wel"]}, "runs_well"),
        ("weighing", {"points": {"telling": 4}}, "points"),
        ("weighing", {"most_absent_point": 3}, "most_absent_point"),
        ("outcome", {"healthy": ["first.harmles"]}, "first.harmless"),
        ("outcome", {"stages": {"run_in": {"action": "keep"}}}, "stages"),
        ("interview", {"causes_without_wear": ["sweling"]}, "swelling"),
        ("interview", {"with_any_wear": {"worn": 80}}, "with_any_wear.worn"),
        ("reading", {"can_show": {"shaft": ["runing"]}}, "running"),
    ],
)
def test_a_mistake_is_refused_with_its_file_and_entry(edit, file, entries, named):
    edit(f"diagnosis/{file}", **entries)
    with pytest.raises(advisor.KnowledgeError) as refused:
        LOADERS[f"diagnosis/{file}"]()
    [problem] = refused.value.problems
    assert problem.startswith(f"rules/diagnosis/{file}.yaml") and named in problem


def test_the_file_says_what_is_healthy(edit):
    report = {"part": "2020DU", "bronze_exposed_percent": 10}
    assert advisor.diagnose(report).healthy
    edit("diagnosis/outcome", healthy=["first.points > 100"])
    assert not advisor.diagnose(report).healthy


def test_the_file_says_how_much_longer_a_replacement_must_last(edit):
    duty = {"radial_load_n": 300, "speed_rpm": 500}  # INA 706, p. 17: under 1200 h
    report = {"symptoms": ["bronze_mostly", "long_service"], "part": "PAP 2020 P10", "application": duty}
    edit("diagnosis/outcome", replacement={"also_against": [], "life_ratio": 3, "life_digits": 2})
    assert advisor.diagnose(report | {"hours_run": 1300}).replacement.change["required_life_h"] == 3900


def test_the_rules_that_count_as_circumstances_are_evidence(knowledge):
    assert weighing_settings().circumstance_rules <= {
        name for name, rule in knowledge.rules.items() if rule.entry.causes
    }


@pytest.mark.parametrize(
    ("text", "material"),
    [("DU-B scored", "DU-B"), ("two DUs scored", "DU"), ("E40B scored", "E40-B"), ("P10 and P14 scored", None)],
)
def test_the_one_material_that_a_text_names_is_taken(text, material):
    read = {each.field: each.value for each in advisor.diagnose(text).assumptions}
    assert read.get("material") == material
