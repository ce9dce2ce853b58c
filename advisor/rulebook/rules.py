"""Turns rule entries into the engine's rules, checking every name, type and placeholder."""

from collections import defaultdict
from collections.abc import Collection, Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from advisor.common.language import Text
from advisor.engine.conditions import AllOf, Comparison
from advisor.engine.facts import FactSpec, Ref, options
from advisor.engine.nodes import Rule
from advisor.engine.parser import ConditionError, check_literal, parse_condition, unknown_name
from advisor.model.application import FIELDS
from advisor.rulebook.files import FileEntry, RuleFiles
from advisor.rulebook.material_lists import material_list_specs
from advisor.rulebook.placeholders import DEMANDED_BY, PLACEHOLDER, placeholders
from advisor.rulebook.schema import EVIDENCE, ExampleDuty, RuleEntry

CONDITION = "condition"
CONSTRUCTION = "material.construction"


@dataclass(frozen=True, eq=False)
class WrittenRule:
    """A rule as its author wrote it, beside the form in which the engine runs it."""

    entry: RuleEntry
    rule: Rule
    pack: str | None
    position: int
    say: Text | None
    remedy: Text | None
    placeholders: tuple[str, ...]
    maker: str | None
    example_duty: ExampleDuty
    voided_by: frozenset[str]

    @cached_property
    def kinds(self) -> frozenset[str]:
        """Its severity, and CONDITION for advice that stands beside the verdict."""
        entry = self.entry
        is_condition = entry.then == "advice" and (entry.beside_verdict or entry.topic == "house")
        return frozenset([entry.then or "", CONDITION] if is_condition else [entry.then or ""])


def declared_specs(files: RuleFiles, taken: Mapping[str, FactSpec]) -> dict[str, FactSpec]:
    specs = material_list_specs(taken)
    changing = {name for placed in files.rules for name in placed.item.sets}
    for name, placed in files.facts:
        entry = placed.item
        fixed = name not in changing and entry.default is not None
        spec = FactSpec(entry.kind, entry.about, entry.unit, options(*entry.options), entry.default, fixed)
        try:
            if name in taken or name in specs:
                raise ConditionError("a fact of this name exists already")
            if entry.default is not None:
                check_literal(name, spec, entry.default)
            specs[name] = spec
        except ConditionError as error:
            files.problems.append(f"{placed.place}: {name}: {error}")
    return specs


def compile_rules(files: RuleFiles, specs: Mapping[str, FactSpec], causes: Collection[str]) -> dict[str, WrittenRule]:
    rules: dict[str, WrittenRule] = {}
    places: dict[str, str] = {}
    ids = dict.fromkeys(placed.item.id for placed in files.rules)
    voiding = defaultdict(list)
    for placed in files.rules:
        for name in placed.item.voids:
            voiding[name].append(placed.item.id)
    for position, placed in enumerate(files.rules):
        entry = placed.item
        # A pack sets only its own facts: the shipped calculations rely on theirs.
        settable = {name for name, fact in files.facts if fact.pack == placed.pack}
        problems = [f"duplicate id; it is also at {places[entry.id]}"] if entry.id in places else []
        places.setdefault(entry.id, placed.place)
        problems += _naming_problems(entry, specs, causes)
        problems += [unknown_name(name, ids, "rule") for name in (*entry.voided_by, *entry.voids) if name not in ids]
        try:
            written = _compiled(placed, position, specs, settable, voiding[entry.id])
        except ConditionError as error:
            problems.append(str(error))
        else:
            if not problems:
                rules[entry.id] = written
        files.problems += [f"{placed.place}: {entry.id}: {problem}" for problem in problems]
    return rules


def _texts(entry: RuleEntry) -> tuple[Text | None, Text | None]:
    return entry.say.text if entry.say else None, entry.remedy.text if entry.remedy else None


def _naming_problems(entry: RuleEntry, specs: Mapping[str, FactSpec], causes: Collection[str]) -> list[str]:
    problems = []
    for name in placeholders(*_texts(entry)):
        if name not in specs or specs[name].kind == "record":
            problems.append(f"placeholder {{{name}}} has no fact: {unknown_name(name, specs)}")
    if entry.value and (entry.value not in specs or specs[entry.value].kind in ("record", "label")):
        problems.append(unknown_name(entry.value, specs))
    if entry.cites and not (entry.cites in specs and entry.cites.endswith(".source")):
        problems.append("`cites` must name a fact that ends in .source")
    families = specs["material.family"].options
    problems += [unknown_name(name, families, "family") for name in entry.source_for if name not in families]
    if entry.field and entry.field not in FIELDS:
        problems.append(unknown_name(entry.field, FIELDS, "field"))
    return problems + [
        unknown_name(cause, dict.fromkeys(causes), "cause") for cause in entry.causes if cause not in causes
    ]


def _compiled(
    placed: FileEntry[RuleEntry],
    position: int,
    specs: Mapping[str, FactSpec],
    settable: Collection[str],
    voiding: list[str],
) -> WrittenRule:
    entry = placed.item
    condition, names = parse_condition(entry.when, specs)
    if placed.maker:
        condition = AllOf((Comparison("material.maker_id", "==", placed.maker), condition))
        names = ("material.maker_id", *names)
    if entry.construction != "any":
        condition = AllOf((Comparison(CONSTRUCTION, "==", entry.construction), condition))
        names = (CONSTRUCTION, *names)
    sets = {name: _set_value(name, value, specs, settable) for name, value in entry.sets.items()}
    reads = (*names, *(value.name for value in sets.values() if isinstance(value, Ref)))
    say, remedy = _texts(entry)
    shows = [*placeholders(say, remedy), *filter(None, (entry.cites, entry.value))]
    guides = [specs[name] for name in shows if name in specs and specs[name].guide]
    shows += [DEMANDED_BY[spec.unit] for spec in guides if spec.unit in DEMANDED_BY]
    if entry.source_for:
        shows.append("material.family")
    if entry.then in EVIDENCE:
        shows.append("signs")  # places the rule in the failure scope
    only_shown = tuple(name for name in dict.fromkeys(shows) if name not in reads)
    rule = Rule(entry.id, condition, tuple(dict.fromkeys(reads)), only_shown, sets, entry.priority, placed.place)
    return WrittenRule(
        entry=entry,
        rule=rule,
        pack=placed.pack,
        position=position,
        say=say,
        remedy=remedy,
        placeholders=tuple(placeholders(say, remedy)),
        maker=placed.maker,
        example_duty=placed.example_duty,
        voided_by=frozenset([*entry.voided_by, *voiding]),
    )


def _set_value(name: str, value: Any, specs: Mapping[str, FactSpec], settable: Collection[str]) -> Any:
    if name not in settable or name not in specs:
        raise ConditionError(f"cannot set '{name}'; declare a fact of your own under `facts`")
    if isinstance(value, str) and (copied := PLACEHOLDER.fullmatch(value)):
        if copied[1] not in specs:
            raise ConditionError(unknown_name(copied[1], specs))
        if (specs[copied[1]].kind, specs[copied[1]].unit) != (specs[name].kind, specs[name].unit):
            raise ConditionError(f"type mismatch: {copied[1]} cannot be copied to {name}")
        return Ref(copied[1])
    if value is not None:
        check_literal(name, specs[name], value)
    return value
