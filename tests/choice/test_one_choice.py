"""Under any rule pack, the search finds what rating every part finds, and every view shows the same Choice."""

import csv
import random

import pytest

import advisor
from advisor.evaluation.duty import Duty
from advisor.intake.application import read_duty
from advisor.jobs.selection.brief import brief_advice
from advisor.jobs.selection.changes import changed
from advisor.jobs.selection.choice import Choice
from advisor.jobs.selection.ranking import ranked, winner
from advisor.model.application import FIELDS
from tests.choice.house_rules import house_rule, knowledge_of, random_duty, random_knowledge

SEEDS = range(6)


def by_rating_every_part(duty):
    best = []
    for material in duty.knowledge.catalogue.materials:
        ratings = map(duty.rating, duty.with_material(material).facts.sizes_parts)
        if working := [each for each in ratings if not each.exclusions]:
            best.append(winner(duty.knowledge.ranking.widths, working))
    return ranked(duty.knowledge, best)


def outline(ratings):
    return [(each.part.designation, each.verdict, each.hours) for each in ratings]


@pytest.mark.parametrize("seed", SEEDS)
def test_the_search_finds_what_rating_every_part_finds(tmp_path, seed):
    knowledge, chance, found = random_knowledge(tmp_path, seed), random.Random(seed), 0
    for _ in range(25):
        values = read_duty({"shaft_diameter_mm": 30} | random_duty(chance))
        change = chance.choice([{}, {"temperature_c": 60.0}, {"shaft_diameter_mm": 40.0}, {"lubrication": "oil"}])
        expected = by_rating_every_part(Duty(knowledge, values | change))
        assert outline(Choice(changed(Duty(knowledge, values), change)).order) == outline(expected), values | change
        found += bool(expected)
    assert found


def rows_for(folder, duties, knowledge):
    def cell(value):
        if isinstance(value, list):
            return " | ".join("; ".join(f"{name}={each}" for name, each in case.items()) for case in value)
        return value

    with (source := folder / "list.csv").open("w", newline="", encoding="utf-8") as file:
        writer = csv.DictWriter(file, list(dict.fromkeys(name for duty in duties for name in duty)))
        writer.writeheader()
        writer.writerows({name: cell(value) for name, value in duty.items()} for duty in duties)
    advisor.batch(source, folder / "out.csv", rules=knowledge, workers=1)
    with (folder / "out.csv").open(encoding="utf-8-sig") as file:
        return list(csv.DictReader(file))


def assert_views_agree(duty, row, knowledge):
    advice = advisor.advise(duty, rules=knowledge)
    names = [each.part.designation for each in advice.leading]
    verdict = advice.sets[0].verdict if advice.set_first else advice.leading[0].verdict if names else "unsuitable"
    assert row["verdict"] == verdict and all(name in row["result_part"] for name in names)
    assert row["reasons"] or verdict == "suitable"
    if len(names) == 1 and (life := advice.leading[0].life):
        assert float(row["nominal_life_h"]) == round(life.hours, 1)

    full = [(each.part.designation, each.verdict) for each in advice.recommendations]
    brief = [
        (each["part"]["designation"], each["verdict"])
        for each in brief_advice(duty, rules=knowledge)["recommendations"]
    ]
    assert brief == full[: len(brief)] and bool(brief) == bool(full)
    assert advisor.next_step(duty, [*FIELDS.keys() - duty.keys()], rules=knowledge).advice == advice

    for way in advice.alternatives[:2]:
        first = advisor.advise(duty | way.change, rules=knowledge).recommendations[0]
        assert (first.part, first.verdict) == (way.part, way.verdict)

    replacement = advisor.diagnose({"symptoms": ["scoring"], "application": duty}, rules=knowledge).replacement
    advised = advisor.advise(replacement.application, rules=knowledge).recommendations
    assert (replacement.assessment and replacement.assessment.part) == (advised[0].part if advised else None)


@pytest.mark.parametrize("seed", SEEDS)
def test_every_view_shows_the_same_choice(tmp_path, seed):
    knowledge, chance = random_knowledge(tmp_path / "pack", seed), random.Random(-seed)
    duties = [random_duty(chance) for _ in range(3)]
    for duty, row in zip(duties, rows_for(tmp_path, duties, knowledge), strict=True):
        assert_views_agree(duty, row, knowledge)


def test_a_house_rule_against_light_loads_spares_ten_cases_just_above_it(tmp_path):
    knowledge = knowledge_of(tmp_path / "pack", rules=[house_rule("house.light", "radial_load_n < 100", "exclude")])
    cases = [{"share_percent": 10, "radial_load_n": 105 + at} for at in range(10)]
    duty = {"shaft_diameter_mm": 20, "speed_rpm": 100, "load_cases": cases}
    (row,) = rows_for(tmp_path, [duty], knowledge)
    assert row["verdict"] == "suitable"
    assert_views_agree(duty, row, knowledge)
