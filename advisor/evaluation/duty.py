"""Runs the decision graph: for the duty, then for a material, then for each loaded face of a part, in each load case.

A face is first rated, which gives its life, and then judged, once the other makers' methods have had their say.
"""

from collections.abc import Callable, Iterable, Mapping
from functools import lru_cache
from typing import Any, NamedTuple

from advisor.calc.working import Working
from advisor.catalogue.load import Catalogue
from advisor.common.lazy import lazy
from advisor.engine.aggregates import on_any
from advisor.engine.facts import Facts, interned
from advisor.engine.nodes import Rule
from advisor.evaluation.calculations.duty import LOAD_ON_FACE
from advisor.evaluation.cases import Stated, stated_cases
from advisor.evaluation.effort import spend
from advisor.evaluation.friction import torque_facts
from advisor.evaluation.input_facts import part_facts
from advisor.evaluation.knowledge import Knowledge
from advisor.evaluation.like_parts import like_parts
from advisor.evaluation.opinions import Estimate, heard, opinion_facts
from advisor.evaluation.screening import plainly_barred
from advisor.evaluation.sketch import sketched
from advisor.evaluation.spectrum import add_up
from advisor.intake.consistency import LOAD_FIELDS, loads_in
from advisor.model.part import Part
from advisor.model.results import Verdict
from advisor.rulebook.defaults import Default
from advisor.rulebook.ranking import Scores
from advisor.rulebook.rules import WrittenRule

_FACE_OF_LOAD = {load: face for face, load in LOAD_ON_FACE.items()}


class Trace(NamedTuple):
    """The facts at the end of a scope, and every rule that fired up to there."""

    facts: Facts
    fired: list[Rule]
    exclusions: int = 0
    cautions: int = 0


class Rating:
    """One part in one duty: the record from which its Assessment is written."""

    def __init__(self, part: Part, faces: list[Trace], opinions: list[Estimate]) -> None:
        """`faces` go face by face, and each through every load case."""
        self.part, self.faces, self.opinions = part, faces, opinions
        self.facts: list[Facts] = []
        self.exclusions = self.cautions = 0
        for face in faces:
            self.facts.append(face.facts)
            self.exclusions, self.cautions = max(self.exclusions, face.exclusions), max(self.cautions, face.cautions)
        self.verdict: Verdict = "unsuitable" if self.exclusions else "conditional" if self.cautions else "suitable"
        self.scores = Scores(self.facts, self.cautions)

    @lazy
    def governing(self) -> Facts:
        """The facts of the face with the shortest life, in the load case that does it most damage.

        One with no figure comes first: it could be shorter still.
        """
        if len(self.facts) == 1:
            return self.facts[0]
        return min(
            self.facts,
            key=lambda facts: (
                facts["life.hours"] or 0,
                facts["life.gap"] is None,
                -(facts["case.damage_percent"] or 0),
                -facts["limit.utilisation"],
            ),
        )

    def on_any_face(self, flag: str) -> bool:
        return on_any(self.facts, flag)

    @property
    def life_at_least(self) -> bool:
        """The life figure is a minimum."""
        return bool(self.governing["life.at_floor"] or self.governing["film"])


class Duty:
    """A duty, complete or not, with its defaults applied and the application rules run."""

    def __init__(self, knowledge: Knowledge, values: Mapping[str, Any]) -> None:
        self.knowledge, self.values = knowledge, values
        self._excluding, self._against = knowledge.rules_that("exclude"), knowledge.excluding_or_cautioning
        self._materials: dict[str, list[Trace]] = {}
        self._ratings: dict[str, Estimate] = {}
        self._parts: dict[str, Rating] = {}
        self._derived: dict[str, Duty] = {}
        self.loads = tuple(loads_in(values))
        self.enough_width_mm = 0.0  # where the last search among widths ended; the next starts there

    @lazy
    def _stated(self) -> Stated:
        return stated_cases(self.knowledge, self.values)

    @property
    def assumed(self) -> list[Default]:
        return self._stated.assumed

    @property
    def usage_steps(self) -> Working:
        return self._stated.usage

    @lazy
    def cases(self) -> list[Trace]:
        return [self._traced("application", facts, []) for facts in self._stated.cases]

    @lazy
    def trace(self) -> Trace:
        """The hardest load case, which stands for the duty where only one can."""
        return self.cases[0] if len(self.cases) == 1 else max(self.cases, key=_hardness)

    @lazy
    def sketch(self) -> "Duty | None":
        values = sketched(self.values, lambda: self._stated.cases[0]["required_life_h"])
        return Duty(self.knowledge, values) if values else None

    def without(self, field: str) -> "Duty":
        return self.derived(field, lambda: {name: value for name, value in self.values.items() if name != field})

    def derived(self, name: str, values: Callable[[], Mapping[str, Any]]) -> "Duty":
        """Kept under its name, so that what has been worked out for it is not worked out again."""
        if name not in self._derived:
            self._derived[name] = self.with_values(values())
        return self._derived[name]

    def with_values(self, values: Mapping[str, Any]) -> "Duty":
        """Another duty that is much like this one."""
        other = Duty(self.knowledge, values)
        other.enough_width_mm = self.enough_width_mm
        return other

    def _run(self, scope: str, facts: Facts) -> list[Rule]:
        spend()
        return self.knowledge.graph.run(scope, facts)

    def _traced(self, scope: str, facts: Facts, before: list[Rule]) -> Trace:
        fired = before + self._run(scope, facts)
        if not (against := self._against.intersection(fired)):
            return Trace(facts, fired)
        exclusions = len(against & self._excluding)
        return Trace(facts, fired, exclusions, len(against) - exclusions)

    def with_material(self, material: str) -> Trace:
        """In the hardest load case, unless another rules it out."""
        cases = self._material_in_cases(material)
        return cases[0] if len(cases) == 1 else max(cases, key=lambda trace: (trace.exclusions, _hardness(trace)))

    def _material_in_cases(self, material: str) -> list[Trace]:
        if (cases := self._materials.get(material)) is None:
            traits = _traits(self.knowledge, material)
            cases = [self._traced("material", case.facts | traits, case.fired) for case in self.cases]
            self._materials[material] = cases
        return cases

    def may_work(self, material: str) -> bool:
        """A quick look, for those who need no reasons: it comes in this form, and no plain rule bars it."""
        if not self.knowledge.catalogue.parts.of(material, self.trace.facts["form"]):
            return False
        return material not in self.plainly_barred

    @lazy
    def plainly_barred(self) -> dict[str, WrittenRule]:
        return plainly_barred(self.knowledge, self.trace.facts)

    def is_too_small(self, part: Part) -> bool:
        """It is overloaded or too short-lived, which its rating alone shows. So is then every narrower bush."""
        return bool(self.sketch and self.sketch.is_too_small(part)) or self.rating(part).is_too_small

    def rating(self, part: Part) -> Estimate:
        return self._ratings.get(part.designation) or self._rated(part)

    def ratings_so_far(self) -> Iterable[Estimate]:
        return self._ratings.values()

    def _rated(self, part: Part) -> Estimate:
        cases = self._material_in_cases(part.material)
        faces: list[Facts] = []
        fired: list[list[Rule]] = []
        for inputs in _loaded_faces(self.knowledge.catalogue, part.designation, self.loads):
            for case in cases:
                faces.append(facts := case.facts | inputs)
                fired.append(case.fired + self._run("rating", facts))
            if len(cases) > 1:
                add_up(faces[-len(cases) :])
        for at, facts in enumerate(faces):
            fired[at] += self._run("vote", facts)
        rating = self._ratings[part.designation] = Estimate.of(part, faces, fired)
        return rating

    def with_part(self, part: Part) -> Rating:
        if (evaluation := self._parts.get(part.designation)) is None:
            evaluation = self._parts[part.designation] = self._judged(self.rating(part), self._like_ratings(part))
        return evaluation

    def with_other_width(self, part: Part, known: Rating) -> Rating:
        """Enough for a verdict. The other methods are not asked where they cannot change it."""
        is_wider = part.serves_as != "thrust_washer" and part.width_mm > known.part.width_mm
        is_unopposed = not any(each.vote == "short" for each in known.opinions)
        if self._can_fall_short and not (is_wider and is_unopposed) and not self.is_too_small(part):
            return self.with_part(part)
        return self.by_its_own_method(part)

    def by_its_own_method(self, part: Part) -> Rating:
        """Enough for its life figure."""
        if part.designation in self._parts:
            return self._parts[part.designation]
        own = self.rating(part)
        return self._judged(own._replace(faces=[facts.copy() for facts in own.faces]), [])

    def _judged(self, own: Estimate, asked: list[tuple[Estimate, bool]]) -> Rating:
        """It adds to the rating's own facts, which spares a load spectrum much memory."""
        said = opinion_facts(own, asked, opinions := heard(asked))
        if "max_friction_torque_nm" in self.values:
            said |= torque_facts(self.knowledge.catalogue, own.faces)
        faces = []
        for at, facts in enumerate(own.faces):
            facts |= said
            faces.append(self._traced("part", facts, own.fired[at]))
        return Rating(own.part, faces, opinions)

    @lazy
    def _can_fall_short(self) -> bool:
        return self._pulsates or self.trace.facts["required_life_h"] is not None

    @lazy
    def _pulsates(self) -> bool:
        return any(case.facts["load_kind"] == "pulsating" for case in self.cases)

    def _like_ratings(self, part: Part) -> list[tuple[Estimate, bool]]:
        if self.trace.facts["motion"] == "static" and not self._pulsates:
            return []
        alike = like_parts(self.knowledge.catalogue, part.designation)
        return [(self.rating(other), wider) for other, wider in alike]


def _hardness(case: Trace) -> tuple[bool, float]:
    facts = case.facts
    load = facts["radial_load_n"] or facts["axial_load_n"] or facts["normal_load_n"] or 0
    return facts["motion"] != "static", load * facts["case.share_percent"]


@lru_cache(4096)
def _loaded_faces(catalogue: Catalogue, designation: str, loads: tuple[str, ...]) -> list[Facts]:
    part = catalogue.parts.by_designation[designation]
    known = _known(part_facts(part))
    return [known | {"face": _FACE_OF_LOAD[load]} for load in LOAD_FIELDS[part.serves_as] if load in loads]


@lru_cache(256)
def _traits(knowledge: Knowledge, material: str) -> Facts:
    return _known(knowledge.material_facts[material])


def _known(facts: Facts) -> Facts:
    """The rest is unknown already, and need not be copied into every run."""
    return interned({name: value for name, value in facts.items() if value is not None})
