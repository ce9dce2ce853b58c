"""A pack's own fact or rule may bear a name that a later release has taken. The pack's then gets a suffix."""

import re
from collections.abc import Collection, Mapping
from dataclasses import replace
from typing import Any

from advisor.catalogue.wording import Wording
from advisor.rulebook.files import RuleFiles
from advisor.rulebook.material_lists import material_lists
from advisor.rulebook.placeholders import PLACEHOLDER
from advisor.rulebook.schema import RuleEntry
from advisor.rulebook.shipped import shipped_rule_data

_NAME_OR_TEXT = re.compile(r""""[^"]*"|'[^']*'|[\w.]+""")


def set_clashes_aside(files: RuleFiles, built_in: Collection[str]) -> None:
    """A clash with a name that format 1 had is a mistake, and is left to be reported."""
    facts = {name for name, placed in files.facts if placed.pack}
    facts &= {*built_in, *material_lists(), *(name for name, placed in files.facts if not placed.pack)}
    rules = {each.item.id for each in files.rules if each.pack} & {
        each.item.id for each in files.rules if not each.pack
    }
    if not facts and not rules:
        return
    old = shipped_rule_data("format-1-names")
    new_facts = {name: f"{name}_own" for name in facts - {*old["facts"].split()}}
    new_rules = {name: f"{name}.own" for name in rules - {*old["rules"].split()}}
    files.facts = [(new_facts.get(name, name) if each.pack else name, each) for name, each in files.facts]
    files.rules = [
        replace(each, item=_renamed(each.item, new_facts, new_rules)) if each.pack else each for each in files.rules
    ]
    files.switch_off = [
        replace(each, item=each.item.model_copy(update={"rule": new_rules.get(each.item.rule, each.item.rule)}))
        for each in files.switch_off
    ]


def _renamed(rule: RuleEntry, facts: Mapping[str, str], rules: Mapping[str, str]) -> RuleEntry:
    def in_blanks(text: Any) -> Any:
        if isinstance(text, dict):
            return {lang: in_blanks(each) for lang, each in text.items()}
        return (
            PLACEHOLDER.sub(lambda blank: f"{{{facts.get(blank[1], blank[1])}}}", text) if type(text) is str else text
        )

    words = {**facts, **{f"{mark}{old}{mark}": f'"{new}"' for old, new in rules.items() for mark in "\"'"}}
    update: dict[str, Any] = {
        "id": rules.get(rule.id, rule.id),
        "when": _NAME_OR_TEXT.sub(lambda word: words.get(word[0], word[0]), rule.when),
        "sets": {facts.get(name, name): in_blanks(value) for name, value in rule.sets.items()},
        "value": rule.value and facts.get(rule.value, rule.value),
    }
    for name in ("say", "remedy"):
        if wording := getattr(rule, name):
            update[name] = Wording(in_blanks(wording.root))
    return rule.model_copy(update=update)
