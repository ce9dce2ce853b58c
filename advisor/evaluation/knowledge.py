"""Everything that the advisor knows: the catalogue, the shipped rules and any rule packs, as one decision graph."""

import hashlib
import os
from collections.abc import Iterable, Sequence
from dataclasses import replace
from functools import cached_property, lru_cache
from pathlib import Path

from advisor.catalogue.load import Catalogue, shipped_catalogue
from advisor.common.errors import KnowledgeError
from advisor.common.language import Lang
from advisor.engine.facts import FactSpec
from advisor.engine.graph import DecisionGraph
from advisor.engine.matching import MatcherFactory, default_matcher
from advisor.engine.nodes import Rule
from advisor.engine.parser import unknown_name
from advisor.evaluation import input_facts
from advisor.evaluation.calculations import CALCULATIONS
from advisor.evaluation.facts import (
    CaseFacts,
    Facts,
    JammingFacts,
    OpinionFacts,
    ReserveFacts,
    SpectrumFacts,
    TorqueFacts,
    WholeDutyFacts,
    name_of,
)
from advisor.evaluation.input_facts import failure_specs
from advisor.evaluation.version import shipped_digest
from advisor.model.base import Source
from advisor.model.diagnosis import CAUSE_IDS
from advisor.model.results import SwitchedOff
from advisor.rulebook.citations import cited
from advisor.rulebook.defaults import load_defaults
from advisor.rulebook.files import Document, RuleFiles, pack_documents, read_rule_files, shipped_documents
from advisor.rulebook.name_clashes import set_clashes_aside
from advisor.rulebook.pack_media import with_pack_media
from advisor.rulebook.ranking import compile_ranking
from advisor.rulebook.rules import compile_rules, declared_specs
from advisor.rulebook.schema import EVIDENCE

# A face is rated in each load case as far as its life. The vote is on the life of all cases together. That is all that
# a second opinion needs, or passing over a size that is too small.
_ONLY_FOR = {
    "rating": [name_of(Facts.life_hours)],
    "vote": [name_of(Facts.life_vote), name_of(Facts.life_trusted_hours), name_of(Facts.rank_too_small)],
}
RULES_VARIABLE = "BEARING_ADVISOR_RULES"


class Knowledge:
    """Raises KnowledgeError, with every problem found, unless all rules are valid."""

    def __init__(
        self, rule_files: RuleFiles, packs: Sequence[Document] = (), matcher: MatcherFactory | None = None
    ) -> None:
        self.packs = tuple(packs)
        self.catalogue = with_pack_media(shipped_catalogue(), rule_files)
        self.matcher_name, default = default_matcher()
        calculated = [calculation.sets for calculation in CALCULATIONS]
        figures = input_facts.figure_specs(self.catalogue)
        scopes = {
            "application": input_facts.application_specs() | figures | CaseFacts.specs,
            "material": input_facts.material_specs(self.catalogue) | WholeDutyFacts.specs,
            "rating": input_facts.part_specs(),
            "vote": SpectrumFacts.specs,
            "part": OpinionFacts.specs | ReserveFacts.specs | TorqueFacts.specs | JammingFacts.specs,
            "failure": failure_specs(rule_ids=()),
        }
        set_clashes_aside(rule_files, [name for group in (*scopes.values(), *calculated) for name in group])
        scopes["failure"] = failure_specs(rule_ids=[placed.item.id for placed in rule_files.rules])
        specs = {name: spec for group in (*scopes.values(), *calculated) for name, spec in group.items()}
        self.specs = _with_media_ids(specs | declared_specs(rule_files, specs), self.catalogue)
        self.rules = compile_rules(rule_files, self.specs, CAUSE_IDS)
        self.switched_off = list(self._switch_offs(rule_files))
        off = {switch.rule for switch in self.switched_off}
        active = [written.rule for name, written in self.rules.items() if name not in off]
        try:
            self.graph = DecisionGraph(self.specs, scopes, [*CALCULATIONS, *active], matcher or default, _ONLY_FOR)
        except KnowledgeError as error:
            raise KnowledgeError([*rule_files.problems, *error.problems]) from None
        self.ranking = compile_ranking(rule_files, self.graph)
        if problems := [*rule_files.problems, *self._misplaced(off)]:
            raise KnowledgeError(problems)
        self.special_orders = {each.rule for each in self.rules.values() if each.entry.topic == "special_order"}
        self.excluding, self.cautioning = self.rules_that("exclude"), self.rules_that("caution")
        # A pack cannot set the shipped facts. Only by switching off a rule that sets one can it change what they mean.
        self.keeps_shipped_facts = not any(self.rules[name].rule.sets for name in off)
        self.defaults = load_defaults(self.specs)
        self.fields_with_defaults = {default.field for default in self.defaults}
        self.material_facts = {
            name: input_facts.material_facts(self.catalogue, each) for name, each in self.catalogue.materials.items()
        }

    def _switch_offs(self, rule_files: RuleFiles) -> Iterable[SwitchedOff]:
        for placed in rule_files.switch_off:
            name = placed.item.rule
            if name not in self.rules:
                rule_files.problems.append(f"{placed.place}: {unknown_name(name, self.rules, 'rule')}")
            elif self.rules[name].entry.then is None:
                rule_files.problems.append(f"{placed.place}: {name} feeds the calculations and cannot be switched off")
            else:
                yield SwitchedOff(rule=name, reason=placed.item.reason, pack=placed.pack or "")

    def _misplaced(self, off: set[str]) -> Iterable[str]:
        for name, written in self.rules.items():
            finding = written.entry.then and written.entry.then not in EVIDENCE
            if finding and name not in off and self.graph.scope_of(written.rule) == "failure":
                yield f"{written.rule.place}: {name}: only evidence for a cause may read the facts of a failure"

    @cached_property
    def version(self) -> str:
        """Changes whenever an answer can."""
        digest = hashlib.sha256(shipped_digest())
        for document in self.packs:
            digest.update(document.name.encode() + document.content.replace(b"\r\n", b"\n"))
        return digest.hexdigest()[:12]

    def rules_that(self, outcome: str) -> frozenset[Rule]:
        return self._by_outcome.get(outcome, frozenset())

    @cached_property
    def _by_outcome(self) -> dict[str | None, frozenset[Rule]]:
        written = self.rules.values()
        outcomes = {each.entry.then for each in written}
        return {then: frozenset(each.rule for each in written if each.entry.then == then) for then in outcomes}

    def cite(self, source: Source, lang: Lang = "en") -> Source:
        return self.cite_place(source.doc, source.at, lang)

    def maker_of(self, source: Source) -> str | None:
        """Whose materials the publication speaks of; None for a standard or a house rule."""
        publication = self.catalogue.publications.get(source.doc)
        return publication.maker if publication else None

    def cite_place(self, doc: str, at: str, lang: Lang = "en") -> Source:
        publication = self.catalogue.publications.get(doc)
        return cited(doc, at, publication.short if publication else doc, lang)


Packs = Knowledge | str | os.PathLike[str] | Sequence[str | os.PathLike[str]] | None


def load_knowledge(rules: Packs = None) -> Knowledge:
    """The shipped knowledge with the packs in these folders, or else with those that BEARING_ADVISOR_RULES names."""
    if isinstance(rules, Knowledge):
        return rules
    if rules is None:
        rules = [folder for folder in os.environ.get(RULES_VARIABLE, "").split(os.pathsep) if folder]
    folders = [rules] if isinstance(rules, str | os.PathLike) else rules
    return knowledge_with(tuple(document for folder in folders for document in pack_documents(Path(folder))))


@lru_cache(8)
def knowledge_with(packs: tuple[Document, ...]) -> Knowledge:
    return Knowledge(read_rule_files([*shipped_documents(), *packs]), packs)


def _with_media_ids(specs: dict[str, FactSpec], catalogue: Catalogue) -> dict[str, FactSpec]:
    names = {medium.id: medium.name.text for medium in catalogue.media.by_id.values()}
    return specs | {name: replace(specs[name], options=names) for name in map(name_of, (Facts.medium_id, Facts.oil_id))}
