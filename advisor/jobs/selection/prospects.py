"""Which materials are worth trying after a change, as one large part of each family shows."""

from collections import defaultdict
from collections.abc import Sequence
from functools import lru_cache
from math import inf
from typing import NamedTuple

from advisor.common.lazy import lazy
from advisor.engine.aggregates import holds_for_all, holds_for_any
from advisor.engine.conditions import Condition
from advisor.engine.parser import parse_condition
from advisor.evaluation.calculations.sizes import parts_for_shaft
from advisor.evaluation.duty import Duty
from advisor.evaluation.knowledge import Knowledge
from advisor.evaluation.opinions import life_at_most
from advisor.intake.consistency import LOAD_FIELDS
from advisor.jobs.selection.scaling import changed
from advisor.model.part import Part
from advisor.rulebook.shipped import shipped_rule_data


class _Terms(NamedTuple):
    """`passing_over` in rules/alternatives.yaml."""

    families: list[tuple[str, ...]]
    life_bounds_theirs: Condition
    gain: float
    no_figure: Condition


class _Largest(NamedTuple):
    """With, by shaft, the materials that have parts for it, and how many times its life those have at the most."""

    part: Part
    shaft: float
    life_shares: dict[float, dict[str, float]]


class _Rated(NamedTuple):
    life_shares: dict[float, dict[str, float]]
    hours_at_most: float | None
    has_no_figure: bool


class Prospects:
    """Of a duty on its own shaft, and on these others."""

    def __init__(self, duty: Duty, shafts: Sequence[float] = ()) -> None:
        self._duty, self._terms = duty, _terms(duty.knowledge)
        self._own = duty.values.get("shaft_diameter_mm")
        self._shafts, self._on = (self._own, *shafts), {self._own: duty}
        self._required = (duty.sketch or duty).trace.facts["required_life_h"]

    def on(self, shaft: float | None) -> Duty:
        if shaft not in self._on:
            self._on[shaft] = changed(self._duty, {"shaft_diameter_mm": shaft})
        return self._on[shaft]

    def materials(self, shaft: float | None, *, with_a_figure: bool = False) -> list[str]:
        everything = self._duty.knowledge.catalogue.materials
        if not shaft or not self._required or self._duty.values["form"] == "strip":
            return list(everything)
        hopeful = {
            material
            for life_shares, hours, has_no_figure in self._rated
            for material, share in life_shares[shaft].items()
            if share == inf
            or (not (with_a_figure and has_no_figure) and (hours is None or hours * share >= self._required))
        }
        return [material for material in everything if material in hopeful]

    @lazy
    def _rated(self) -> list[_Rated]:
        duty, terms, rated = self._duty.sketch or self._duty, self._terms, []
        for family in terms.families:
            materials = tuple(filter(duty.may_work, family))
            if largest := _largest_of(duty.knowledge, materials, duty.values["form"], duty.loads, self._shafts):
                rating = (self.on(largest.shaft).sketch or self.on(largest.shaft)).rating(largest.part)
                hours = life_at_most(rating) if holds_for_all(terms.life_bounds_theirs, rating.faces) else None
                rated.append(_Rated(largest.life_shares, hours, holds_for_any(terms.no_figure, rating.faces)))
        return rated


@lru_cache(8)
def _terms(knowledge: Knowledge) -> _Terms:
    entry, families = shipped_rule_data("alternatives")["passing_over"], defaultdict(list)
    for material, traits in knowledge.material_facts.items():
        families[tuple(traits[name] for name in entry["alike"])].append(material)
    bounds, no_figure = (parse_condition(entry[name], knowledge.specs) for name in ("life_bounds_theirs", "no_figure"))
    return _Terms([*map(tuple, families.values())], bounds.condition, entry["gain"], no_figure.condition)


@lru_cache(2048)
def _largest_of(
    knowledge: Knowledge, materials: tuple[str, ...], form: str, loads: tuple[str, ...], shafts: tuple[float, ...]
) -> _Largest | None:
    def widths(part: Part) -> list[float]:
        """Of its loaded faces."""
        ring = (part.flange_diameter_mm or part.outer_diameter_mm or 0) - (part.inner_diameter_mm or 0)
        return [part.width_mm if load == "radial_load_n" else ring for load in LOAD_FIELDS[form] if load in loads]

    washer_bores = [knowledge.specs[name].default for name in ("washer_bore_ratio", "washer_bore_gap_mm")]
    listed = [
        (part, shaft)
        for material in materials
        for shaft in shafts
        for part in parts_for_shaft(knowledge.catalogue, material, form, shaft, *washer_bores)
    ]
    if not listed:
        return None
    largest, its_shaft = max(listed, key=lambda each: widths(each[0])[0] * (each[0].inner_diameter_mm or 0))
    shares: dict[float, dict[str, float]] = {shaft: {} for shaft in shafts}
    for part, shaft in listed:
        narrower = max(own / other for own, other in zip(widths(part), widths(largest), strict=True))
        thicker = (part.inner_diameter_mm or 0) / (largest.inner_diameter_mm or 1)
        gain = 1 if thicker == 1 else max(thicker, 1) * _terms(knowledge).gain
        share = narrower * gain if narrower <= 1 else inf
        shares[shaft][part.material] = max(share, shares[shaft].get(part.material, 0))
    return _Largest(largest, its_shaft, shares)
