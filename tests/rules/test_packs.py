"""Rule packs as a firm writes them, right and wrong."""

import json

import jsonschema
import pytest
import yaml

import advisor
from tests.support import EXAMPLES, LIGHT, ROLLER, ROOT, materials_of, parts_of, rules_of, write_pack

HOUSE = EXAMPLES / "house-rules"
RULE = """format: 1
rules:
  - id: house.slow
    when: speed_rpm > 50
    then: caution
    say: {en: "{speed_rpm} is fast.", de: "{speed_rpm} ist schnell."}
    remedy: {en: Slow down., de: Langsamer.}
    source: {doc: Works standard 7, at: "2"}
    examples: {fires: [{speed_rpm: 51}], quiet: [{speed_rpm: 50}]}
"""


def test_the_example_pack_bans_lead_and_doubles_the_life():
    advice = advisor.advise(ROLLER | {"required_life_h": 700}, rules=HOUSE)
    assert not any(each.part.contains_lead for each in advice.recommendations)
    assert advice.recommendations[0].life.hours >= 1400
    assert "house.no-lead" in rules_of(next(each for each in advice.rejected if each.material == "P10"))


def test_a_pack_adds_a_medium_and_its_ratings():
    ratings = {each.material: each.rating for each in advisor.compatibility("Coolant K7", rules=HOUSE).materials}
    assert (ratings["P11"], ratings["P14"], ratings["P200"]) == ("not_compatible", "not_compatible", "not_known")


def test_a_switched_off_rule_is_silent_and_its_reason_shows(command):
    duty = LIGHT | {"dirt": True}
    assert "media.dirt" in rules_of(advisor.check("PAP 2020 P14", duty))
    checked = advisor.check("PAP 2020 P14", duty, rules=HOUSE)
    assert "media.dirt" not in rules_of(checked)
    assert [(each.rule, each.pack) for each in checked.switched_off] == [("media.dirt", "house-rules")]
    assert (
        checked.switched_off[0].reason[:30] in command("advise", EXAMPLES / "conveyor-roller.yaml", "--rules", HOUSE)[1]
    )


def test_flag_variable_and_argument_load_the_same_pack(command, monkeypatch):
    file = EXAMPLES / "conveyor-roller.yaml"
    by_argument = advisor.advise(advisor.load_case(file), rules=HOUSE)
    assert by_argument.knowledge_version != advisor.advise(ROLLER).knowledge_version
    assert json.loads(command("advise", file, "--json", "--rules", HOUSE)[1]) == by_argument.model_dump(mode="json")
    monkeypatch.setenv("BEARING_ADVISOR_RULES", str(HOUSE))
    assert advisor.advise(advisor.load_case(file)) == by_argument


def test_a_pack_leaves_the_shipped_rules_alone():
    advisor.advise(ROLLER, rules=HOUSE)
    assert "P10" in materials_of(advisor.advise(ROLLER))


def test_editing_a_pack_changes_answer_and_version(tmp_path):
    first = advisor.advise(LIGHT, rules=write_pack(tmp_path / "pack", RULE))
    second = advisor.advise(LIGHT, rules=write_pack(tmp_path / "pack", RULE.replace("caution", "exclude")))
    assert (first.recommendations[0].verdict, parts_of(second)) == ("conditional", [])
    assert first.knowledge_version != second.knowledge_version


def test_the_wizard_and_a_parts_list_obey_a_pack(tmp_path):
    step = advisor.next_step({"form": "bush"}, rules=HOUSE)
    assert "P10" not in step.remaining_materials
    (tmp_path / "in.csv").write_text("part,radial_load_n,speed_rpm\n" + "PAP 2020 P10,300,100\n" * 250)
    assert advisor.batch(tmp_path / "in.csv", tmp_path / "out.csv", rules=HOUSE).verdicts["unsuitable"] == 250


@pytest.mark.parametrize(
    ("written", "english", "german"),
    [
        ('"{p_mpa} is much."', "0.75 MPa is much.", "0,75 MPa is much."),
        ('{en: "{p_mpa} is much."}', "0.75 MPa is much.", "0,75 MPa is much."),
        ('{de: "{p_mpa} ist viel."}', "0.75 MPa ist viel.", "0,75 MPa ist viel."),
        ('{en: Too much., de: "{p_mpa} ist viel."}', "Too much.", "0,75 MPa ist viel."),
        ("{fr: Trop., en: Too much.}", "Too much.", "Too much."),
        ("{fr: Trop., de: Zu viel.}", "Trop.", "Zu viel."),
    ],
)
def test_a_pack_is_written_in_any_languages(tmp_path, written, english, german):
    text = RULE.replace('{en: "{speed_rpm} is fast.", de: "{speed_rpm} ist schnell."}', written)
    jsonschema.validate(yaml.safe_load(text), json.loads((ROOT / "docs/rule-file.schema.json").read_text("utf-8")))
    pack = write_pack(tmp_path, text)
    for lang, expected in ("en", english), ("de", german):
        found = advisor.check("PAP 2020 P10", {"radial_load_n": 300, "speed_rpm": 60}, lang=lang, rules=pack)
        assert [each.text for each in found.findings if each.rule == "house.slow"] == [expected]


def test_a_packs_medium_is_known_by_each_of_its_names(tmp_path):
    media = "format: 1\nmedia:\n  - {id: k7, name: Kühlmittel K7}\n  - {id: k8, name: {de: Brühe, fr: bouillon}}\n"
    pack = write_pack(tmp_path, media)
    found = [advisor.compatibility(medium=name, rules=pack).medium for name in ("Kühlmittel K7", "Brühe", "bouillon")]
    assert found == ["k7", "k8", "k8"]


CYCLE = """format: 1
facts:
  house.a: {kind: flag, about: a}
rules:
  - {id: house.loop, when: house.a, sets: {house.a: true}, source: {doc: x, at: y},
     examples: {fires: [{}], quiet: [{}]}}
"""
MISTAKES = {
    "unknown name": (RULE.replace("when: speed_rpm", "when: sped_rpm"), 3, "did you mean 'speed_rpm'"),
    "enum value": (RULE.replace("speed_rpm > 50", 'motion == "spinning"'), 3, "unknown value 'spinning'"),
    "type": (RULE.replace("> 50", '> "fast"'), 3, "type mismatch"),
    "unit": (RULE.replace("> 50", "> temperature_c"), 3, "type mismatch"),
    "cycle": (CYCLE, 5, "cycle: "),
    "duplicate": (RULE.replace("house.slow", "limits.pv"), 3, "duplicate id"),
    "source": (RULE.replace('    source: {doc: Works standard 7, at: "2"}\n', ""), 3, "missing `source`"),
    "empty text": (RULE.replace("de: Langsamer.", "de: ''"), 3, "remedy: `de` needs a text"),
    "no text": (RULE.replace("{en: Slow down., de: Langsamer.}", "[a, b]"), 3, "remedy: give a text, or texts by"),
    "placeholder in German": (RULE.replace("{speed_rpm} ist", "{tempo} ist"), 3, "placeholder {tempo} has no fact"),
    "language": (RULE.replace("de: Langsamer.", "please"), 3, "remedy: 'please' is not a language code"),
    "placeholder": (RULE.replace("{speed_rpm} is", "{pace} is"), 3, "placeholder {pace} has no fact"),
    "no example": (RULE.replace("[{speed_rpm: 51}]", "[]"), 3, "at least one example"),
    "example does not fire": (RULE.replace("51", "49"), 3, "does not fire it"),
    "code": (RULE.replace("speed_rpm > 50", '__import__("os").getcwd() == "x"'), 3, "no arithmetic and no calls"),
    "format": (RULE.replace("format: 1", "format: 2"), 1, "format: 1"),
    "unknown key": (RULE.replace("remedy:", "remidy:"), 3, "did you mean 'remedy'"),
    "alias": ("format: 1\nrules: &a []\nmedia: *a\n", 3, "alias"),
    "switch off": ("format: 1\nswitch_off:\n  - {rule: media.dirty, reason: x}\n", 3, "did you mean 'media.dirt'"),
    "no reason": ("format: 1\nswitch_off:\n  - {rule: media.dirt}\n", 3, "missing `reason`"),
}


@pytest.mark.parametrize(("text", "line", "complaint"), MISTAKES.values(), ids=MISTAKES)
def test_rules_check_names_file_line_and_mistake(command, tmp_path, text, line, complaint):
    status, _, errors = command("rules", "check", write_pack(tmp_path / "pack", text))
    assert status == 2
    assert any(each.startswith(f"pack/house.yaml:{line}: ") and complaint in each for each in errors.splitlines())


def test_rules_check_reports_every_mistake_at_once(command, tmp_path):
    write_pack(tmp_path / "pack", MISTAKES["type"][0], "a.yaml")
    errors = command("rules", "check", write_pack(tmp_path / "pack", MISTAKES["source"][0], "b.yaml"))[2]
    assert sorted(line.split(":")[0] for line in errors.splitlines()) == ["pack/a.yaml", "pack/b.yaml"]


def test_rules_test_fails_on_a_wrong_example(command, tmp_path):
    assert command("rules", "test", HOUSE)[0] == 0
    status, output, _ = command("rules", "test", write_pack(tmp_path / "pack", RULE.replace("51", "49")))
    assert (status, output.splitlines()[-1].endswith("1 failed")) == (1, True)


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_a_pack_as_windows_saves_it(tmp_path, encoding):
    (tmp_path / "house.yaml").write_bytes(RULE.replace("schnell", "zügig").replace("\n", "\r\n").encode(encoding))
    findings = advisor.check("PAP 2020 P10", LIGHT, rules=tmp_path, lang="de").findings
    assert findings[0].text == "100 1/min ist zügig."


def test_the_json_schema_takes_every_rule_file_and_refuses_a_typo(command):
    schema = jsonschema.Draft202012Validator(json.loads(command("rules", "schema")[1]))
    files = [
        *(file for kind in ("selection", "makers", "evidence") for file in (ROOT / "rules" / kind).rglob("*.yaml")),
        *HOUSE.glob("*.yaml"),
    ]
    assert [file.name for file in files if not schema.is_valid(yaml.safe_load(file.read_text("utf-8")))] == []
    assert not schema.is_valid(yaml.safe_load(MISTAKES["unknown key"][0]))


def test_graphs_show_what_leads_to_a_rule_and_the_flow(command):
    lead = command("rules", "graph", "--rule", "lead.food")[1]
    assert "food_contact" in lead and "material.contains_lead" in lead and "speed_rpm" not in lead
    flow = command("rules", "graph", "--flow", "--format", "dot")[1]
    assert flow.startswith("digraph") and flow.index("grease.once-on-p1") < flow.index("life.too-short")


def test_a_pack_that_took_a_name_before_a_release_did_keeps_its_own_meaning(tmp_path):
    pack = """format: 1
facts: {sealed: {kind: flag, default: false, about: Our housings are sealed}}
rules:
  - {id: house.seals, when: housing_material == "steel", sets: {sealed: true}, source: {doc: house, at: x},
     examples: {fires: [{}], quiet: [{housing_material: aluminium}]}}
  - {id: media.sealed, when: sealed, then: advice, say: {en: "sealed: {sealed}", de: x}, source: {doc: house, at: x},
     examples: {fires: [{}], quiet: [{housing_material: aluminium}]}}
"""
    found = advisor.check("PAP 2020 P10", LIGHT | {"dirt": True}, rules=write_pack(tmp_path, pack))
    said = {each.rule: each.text for each in found.findings}
    assert said["media.sealed.own"] == "sealed: yes" and "media.dirt" in said
