"""A remedy that serves every maker names no product; the makers' data fills in the names."""

import re

import advisor
from advisor.common.language import Text
from advisor.model.makers import FAMILIES, MATERIAL_IDS
from advisor.rulebook.failures import cause_entries
from advisor.rulebook.material_lists import material_lists
from tests.support import LIGHT, ROOT, write_pack

POLYMERS = {"PTFE", "POM"}  # SKF's families go by these common names
PRODUCT = re.compile(rf"\b({'|'.join({*MATERIAL_IDS, *FAMILIES, 'Permaglide'} - POLYMERS)})\b")


def test_no_shared_remedy_names_a_product_in_any_language(knowledge):
    remedies = [rule.remedy for rule in knowledge.rules.values() if rule.remedy and not rule.maker]
    for cause in cause_entries().values():
        remedies += [cause.check, cause.now, cause.design, Text.verbatim(str(cause.change))]
    assert [text for remedy in remedies for text in remedy.in_every_language() if PRODUCT.search(text)] == []


def test_no_way_out_names_a_product():
    assert PRODUCT.findall((ROOT / "rules" / "alternatives.yaml").read_text("utf-8")) == []


def test_a_remedy_lists_every_makers_materials():
    findings = advisor.check("2020DU", LIGHT | {"non_magnetic": True}).findings
    remedy = next(each.remedy for each in findings if each.rule == "magnetism.steel-back")
    assert remedy.endswith(": P11, DU-B, E40-B.")  # KS 5.1.1, GGB 2.1 and TPI 211


def test_no_list_is_empty_and_unstated_lead_is_not_lead_free(knowledge):
    lists = {name: knowledge.specs[name].default for name in material_lists()}
    assert all(lists.values())
    assert "SKF-PTFE" not in lists["materials.lead_free_dry"] + lists["materials.wet_leaded"]


def test_a_pack_keeps_its_own_fact_of_a_lists_name(tmp_path):
    pack = """format: 1
facts: {materials.machinable: {kind: text, about: Ours, default: brass}}
rules:
  - {id: ours, when: '"P22" in materials.with_pockets or speed_rpm > 1', then: advice, say: "{materials.machinable}",
     source: {doc: x, at: y}, examples: {fires: [{}], quiet: [{speed_rpm: 1}]}}
"""
    findings = advisor.check("2020DU", LIGHT, rules=write_pack(tmp_path / "pack", pack)).findings
    assert [each.text for each in findings if each.rule == "ours"] == ["brass"]
