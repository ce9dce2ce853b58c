"""Runs the decision graph: once for the duty, then for a material, then for each loaded face of a part."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property, lru_cache
from typing import Any, NamedTuple

from advisor.catalogue.load import Catalogue
from advisor.engine.facts import Facts
from advisor.engine.nodes import Rule
from advisor.intake.consistency import LOAD_FIELDS
from advisor.model.part import Part
from advisor.model.results import Verdict
from advisor.reasoning.calculations.duty import LOAD_ON_FACE
from advisor.reasoning.defaults import Default, apply_defaults
from advisor.reasoning.input_facts import application_facts, part_facts
from advisor.reasoning.knowledge import Knowledge

_FACE_OF_LOAD = {load: face for face, load in LOAD_ON_FACE.items()}


class Trace(NamedTuple):
    """The facts at the end of a scope, and every rule that fired up to there."""

    facts: Facts
    fired: list[Rule]
    exclusions: int = 0
    cautions: int = 0


@dataclass
class Evaluation:
    """One part in one duty: the record from which its Assessment is written."""

    part: Part
    faces: list[Trace]

    def __post_init__(self) -> None:
        self.exclusions = max([face.exclusions for face in self.faces])
        self.cautions = max([face.cautions for face in self.faces])
        self.verdict: Verdict = "unsuitable" if self.exclusions else "conditional" if self.cautions else "suitable"

    @cached_property
    def governing(self) -> Facts:
        """The facts of the face with the shortest life. One with no figure comes first: it could be shorter still."""
        return min(
            (face.facts for face in self.faces), key=lambda facts: (facts["life.hours"] or 0, -utilisation(facts))
        )


def utilisation(facts: Facts) -> float:
    """How near a face comes to the nearest of its limits."""
    return float(
        max(facts[name] / facts[f"limit.{name}"] for name in ("p_mpa", "v_m_s", "pv") if facts[f"limit.{name}"])
    )


class Duty:
    """A duty, complete or not, with its defaults applied and the application rules run."""

    def __init__(self, knowledge: Knowledge, values: Mapping[str, Any]) -> None:
        self.knowledge, self.values = knowledge, values
        facts = knowledge.graph.blank_facts() | application_facts(values)
        self.assumed: list[Default] = apply_defaults(knowledge.defaults, facts)
        self.trace = self._run("application", Trace(facts, []), {})

    def _run(self, scope: str, outer: Trace, inputs: Facts) -> Trace:
        facts = outer.facts | inputs
        fired = self.knowledge.graph.run(scope, facts)
        rules = self.knowledge.rules
        outcomes = [rules[rule.id].entry.then for rule in fired]
        return Trace(
            facts,
            outer.fired + fired,
            outer.exclusions + outcomes.count("exclude"),
            outer.cautions + outcomes.count("caution"),
        )

    def with_material(self, material: str) -> Trace:
        return self._run("material", self.trace, self.knowledge.material_facts[material])

    def with_part(self, part: Part, material: Trace | None = None) -> Evaluation:
        material = material or self.with_material(part.material)
        faces = [_FACE_OF_LOAD[load] for load in LOAD_FIELDS[part.serves_as] if self.values.get(load)]
        inputs = [_face_facts(self.knowledge.catalogue, part.designation, face) for face in faces]
        return Evaluation(part, [self._run("part", material, each) for each in inputs])


@lru_cache(4096)
def _face_facts(catalogue: Catalogue, designation: str, face: str) -> Facts:
    return part_facts(catalogue.parts.by_designation[designation]) | {"face": face}
