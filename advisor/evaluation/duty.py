"""Runs the decision graph: for the duty, then for a material, then for each loaded face of a part, in each load case.

A face is first run as far as its life. It is judged once the other makers' methods have had their say.
"""

import weakref
from collections.abc import Callable, Iterator, Mapping
from itertools import compress
from operator import ne
from typing import Any

from advisor.calc.working import Working
from advisor.common.lazy import lazy
from advisor.engine.facts import FactValues
from advisor.evaluation.cases import Stated, stated_cases
from advisor.evaluation.effort import spend
from advisor.evaluation.facts import Facts, WholeDutyFacts
from advisor.evaluation.friction import jamming_facts, torque_facts
from advisor.evaluation.input_facts import face_facts
from advisor.evaluation.knowledge import Knowledge
from advisor.evaluation.like_parts import like_parts, same_size_parts
from advisor.evaluation.opinions import Asked, heard, opinion_facts, reserve_facts
from advisor.evaluation.rating import Estimate, Rating, Trace
from advisor.evaluation.spectrum import add_up
from advisor.intake.consistency import loads_in
from advisor.model.part import Part
from advisor.rulebook.defaults import Default


class Duty:
    """A duty, complete or not. It works each thing out when it is first asked for, and keeps it."""

    def __init__(self, knowledge: Knowledge, values: Mapping[str, Any], origin: "Duty | None" = None) -> None:
        self.knowledge, self.values = knowledge, values
        self._origin = origin and weakref.ref(origin)  # it may keep this one, and a cycle would keep both in memory
        self.loads = tuple(loads_in(values))
        self._materials: dict[str, list[Trace]] = {}
        self._estimates: dict[str, Estimate] = {}
        self._ratings: dict[str, Rating] = {}
        self._derived: dict[str, Duty] = {}

    @property
    def origin(self) -> "Duty | None":
        """The duty that this one was changed from."""
        return self._origin() if self._origin else None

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
        cases = [self._run("application", Trace(facts, [])) for facts in self._stated.cases]
        whole = WholeDutyFacts(
            whole_hottest_c=max(case.facts.hottest_c for case in cases),
            whole_coldest_c=min(case.facts.coldest_c for case in cases),
            whole_reverses=any(case.facts.joint_reverses for case in cases),
        )
        for case in cases:
            case.facts.add(whole)
        return cases

    @lazy
    def trace(self) -> Trace:
        """The hardest load case, which stands for the duty where only one can."""
        return max(self.cases, key=_hardness)

    def without(self, field: str) -> "Duty":
        return self.derived(field, lambda: {name: value for name, value in self.values.items() if name != field})

    def derived(self, name: str, values: Callable[[], Mapping[str, Any]]) -> "Duty":
        """Another duty, kept under this name so that it is not worked out twice."""
        if name not in self._derived:
            self._derived[name] = Duty(self.knowledge, values(), self)
        return self._derived[name]

    def with_material(self, material: str) -> Trace:
        """In the hardest load case, unless another rules it out."""
        cases = self._material_in_cases(material)
        return cases[0] if len(cases) == 1 else max(cases, key=lambda trace: (trace.exclusions, _hardness(trace)))

    def excludes(self, material: str) -> bool:
        """A rule that excludes it in the origin does so here, unless a fact that the rule rests on has changed."""
        if self.origin and self._changed_facts is not None:
            rules = self.knowledge.excluding.intersection(self.origin.with_material(material).fired)
            if any(self._changed_facts.isdisjoint(self.knowledge.graph.facts_behind(rule)) for rule in rules):
                return True
        return bool(self.with_material(material).exclusions)

    @lazy
    def _changed_facts(self) -> set[str] | None:
        """None if the load cases cannot be compared with the origin's."""
        if not self.origin or len(self.cases) != len(self.origin.cases):
            return None
        pairs = zip(self.cases, self.origin.cases, strict=True)
        return {name for new, old in pairs for name in _differences(new.facts.by_name, old.facts.by_name)}

    def estimate(self, part: Part) -> Estimate:
        if part.designation not in self._estimates:
            faces = []
            for inputs in face_facts(part, self.loads):
                cases = [self._run("rating", _with(case, inputs)) for case in self._material_in_cases(part.material)]
                if len(cases) > 1:
                    add_up([case.facts for case in cases])
                faces += [self._run("vote", case) for case in cases]
            self._estimates[part.designation] = Estimate(part, faces)
        return self._estimates[part.designation]

    def rating(self, part: Part) -> Rating:
        """It adds to the estimate's own facts, which spares a load spectrum much memory."""
        if part.designation not in self._ratings:
            own, catalogue = self.estimate(part), self.knowledge.catalogue
            like = like_parts(catalogue, part) if self._wears else ()
            asked = [Asked(self.estimate(other), is_wider) for other, is_wider in like]
            same_size = [self.estimate(other) for other in same_size_parts(catalogue, part) if self._wears]
            found = opinion_facts(own, asked).by_name | reserve_facts(own, same_size).by_name
            if "max_friction_torque_nm" in self.values:
                found |= torque_facts(own.facts).by_name
            for facts in own.facts:
                facts.by_name |= found
                if facts.drive_offset_mm is not None:
                    facts.add(jamming_facts(facts))
            self._ratings[part.designation] = Rating(
                part, [self._run("part", face) for face in own.faces], heard(asked)
            )
        return self._ratings[part.designation]

    def _material_in_cases(self, material: str) -> list[Trace]:
        if material not in self._materials:
            inputs = self.knowledge.material_facts[material]
            self._materials[material] = [self._run("material", _with(case, inputs)) for case in self.cases]
        return self._materials[material]

    @lazy
    def _wears(self) -> bool:
        """Something wears or tires the lining, so the other methods have something to say."""
        return any(case.facts.motion != "static" or case.facts.load_kind != "steady" for case in self.cases)

    def _run(self, scope: str, before: Trace) -> Trace:
        """Adds to the facts of `before`."""
        spend()
        fired = self.knowledge.graph.run(scope, before.facts.by_name)
        return Trace(
            before.facts,
            before.fired + fired,
            before.exclusions + len(self.knowledge.excluding.intersection(fired)),
            before.cautions + len(self.knowledge.cautioning.intersection(fired)),
        )


def _with(outer: Trace, inputs: FactValues) -> Trace:
    """Where a run of the next scope starts."""
    return Trace(Facts(outer.facts.by_name | inputs), outer.fired, outer.exclusions, outer.cautions)


def _differences(new: FactValues, old: FactValues) -> Iterator[str]:
    """Both began as the graph's blank facts, so their names stand in one order."""
    return compress(new, map(ne, new.values(), old.values()))


def _hardness(case: Trace) -> tuple[bool, float]:
    facts = case.facts
    load = facts.radial_load_n or facts.axial_load_n or facts.normal_load_n or 0
    return facts.motion != "static", load * facts.case_share_percent
