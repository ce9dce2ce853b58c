"""Rules and tables stay where, and as, an engineer can review them."""

import advisor
from tests.support import LIGHT, ROOT, write_pack

NAMES = {"material.id", "material.family", "material.maker", "material.maker_id"}


def test_shared_rules_read_traits_and_no_names(knowledge):
    naming = [name for name, rule in knowledge.rules.items() if not rule.maker and NAMES & {*rule.rule.reads}]
    assert [name for name in naming if knowledge.rules[name].entry.source.doc != "advisor"] == []


def test_no_shipped_rule_chooses_by_priority():
    assert [file.name for file in ROOT.glob("rules/**/*.yaml") if " priority:" in file.read_text("utf-8")] == []


def test_every_file_reads_at_120_columns():
    files = (file for folder in ("rules", "knowledge", "advisor") for file in (ROOT / folder).rglob("*.yaml"))
    assert [file.name for file in files if max(map(len, file.read_text("utf-8").splitlines())) > 120] == []


TABLE = """format: 1
example_duty: {material: DU, speed_rpm: 500}
facts:
  house.pace: {kind: text, about: How fast it is}
first_match:
  - about: The pace
    rows:
      - {id: fast, when: speed_rpm > 200, sets: {house.pace: fast}, source: {doc: x, at: y},
         examples: {fires: [{}], quiet: [{speed_rpm: 5}]}}
      - {id: slow, when: speed_rpm > 10, sets: {house.pace: slow}, source: {doc: x, at: y},
         examples: {fires: [{}], quiet: [{speed_rpm: 5}]}}
rules:
  - {id: pace, when: known(house.pace), then: advice, say: {en: "{house.pace}", de: "{house.pace}"},
     source: {doc: x, at: y}, examples: {fires: [{}], quiet: [{speed_rpm: 5}]}}
"""


def test_in_a_table_the_first_match_wins(tmp_path, command):
    pack = write_pack(tmp_path / "pack", TABLE)
    assert command("rules", "check", pack)[0] == 0
    for speed, pace in (100, "slow"), (300, "fast"):
        findings = advisor.check("2020DU", LIGHT | {"speed_rpm": speed}, rules=pack).findings
        assert [each.text for each in findings if each.rule == "pace"] == [pace]
