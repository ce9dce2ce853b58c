"""KS Permaglide's method for the dry P1 and the greased P2 materials."""

from math import inf
from typing import NamedTuple

from advisor.calc.curves import read_curve
from advisor.calc.load_and_speed import linear_factor
from advisor.calc.working import Working, formula
from advisor.catalogue.load import Catalogue
from advisor.common.units import settled
from advisor.methods.common import friction
from advisor.methods.common.contacts import contact_by_area
from advisor.methods.common.factors import (
    LEAST_PV,
    Curve,
    Multiplier,
    exact,
    given,
    load_case_factors,
    product,
    scaled_life,
    shaft_factor,
    shafts_of,
    stand_ins,
)
from advisor.methods.common.fits import TabledFits
from advisor.methods.common.protocol import (
    Coefficients,
    Contact,
    Ends,
    LifeFactor,
    LifeRecord,
    Load,
    Method,
    Service,
    Tooling,
    Traits,
    UsualFit,
    Validity,
)
from advisor.model.base import Basis
from advisor.model.part import Material, Part


@formula("L = {K} / {pv}^{e} · {f}", "h", "ks-2019", "6.1, formulas 1 to 3")
def permaglide_life(constant: float, pv: float, exponent: float, factors: float) -> float:
    """Valid from the family's least pv up to its limits. `factors` is the product of all of them.

    >>> round(permaglide_life(400, 0.39, 1.2, 0.96))  # Catalogue 706, p. 17
    1189
    """
    return float(constant / pv**exponent * factors)


class PermaglideConstants(NamedTuple):
    family: str
    constant: float
    exponent: float
    pv_floor: float
    p_valid_mpa: float


class Edges(NamedTuple):
    wall_mm: float
    outer_min_mm: float
    outer_max_mm: float
    inner_min_mm: float
    inner_max_mm: float


class Permaglide(Method):
    def __init__(self, catalogue: Catalogue, material: Material) -> None:
        maker, dry = catalogue.makers[material.maker_id], material.runs == "dry"
        self.name = f"KS Permaglide {material.family}"
        self.traits = Traits(has_multipliers=dry, credits_pauses=dry, limits_stroke=dry)
        self.shafts = shafts_of(maker.table("shafts"))
        self._material, self._constants = material, maker.table("life").row_as(PermaglideConstants, material.family)
        self._charts = stand_ins(maker.table("charts"), material.family)
        self._load_cases = load_case_factors("f_a", maker.table("load_cases"))
        self._conditions = maker.table("conditions")
        self._multipliers = {row.condition: row for row in self._conditions.rows_as(Multiplier) if dry}
        self._sizing = Curve.of("f_c", maker.table("sizing"), "factor", gap="sizing")
        self._mandrels = maker.table("sizing").points("mandrel_mm")
        self._linear = catalogue.figures["linear_constant"]
        self._stroke_ratio = catalogue.figure("stroke_ratio")
        self._fits = TabledFits(maker, material)
        self.hot_clearance_loss_mm = catalogue.figure("hot_clearance_loss_mm")
        self._metric_edges = maker.table("bush_edges").rows_as(Edges)
        self._inch_edges = maker.table("inch_bush_edges").rows_as(Edges)
        self._dry_friction = maker.table("friction_dry").rows_as(friction.Band)
        self._greased_friction = None if dry else friction.overall(maker.table("friction_greased"))

    def contact(self, load: Load, working: Working) -> Contact:
        """KS prints no formulas for flanges and strips, so those are borrowed, with the wall as the flange's radius."""
        is_borrowed = load.part.form in ("flanged_bush", "strip")
        return contact_by_area(load, working, load.part.wall_mm, "estimated" if is_borrowed else "printed")

    def life(self, service: Service) -> LifeRecord:
        working, constants = Working(), self._constants
        factors, pv = product(self._factors(service, working)), max(service.pv, constants.pv_floor)
        hours = working.run(
            permaglide_life, constants.constant, pv, constants.exponent, factors.nominal, basis=factors.basis
        )
        return scaled_life(
            hours, factors, working, gain_past_floor=(pv / max(service.pv, LEAST_PV)) ** constants.exponent
        )

    def _factors(self, service: Service, working: Working) -> list[LifeFactor]:
        charts, printed = self._charts, self._material.factors_printed
        factors = [
            self._load_cases[service.load_case],
            given(service, "f_p") or charts["f_p"].at(service.p_mpa, printed),
            given(service, "f_v") or charts["f_v"].at(service.v_m_s, printed),
            given(service, "f_t") or charts["f_t"].at(service.temperature_c, printed),
            given(service, "f_r") or charts["f_r"].at(service.rz_um, printed),
            given(service, "f_w") or shaft_factor("f_w", self.shafts, service.shaft_material),
        ]
        if service.motion == "linear":
            extent, basis = service.contact.extent, service.contact.basis
            value = working.run(linear_factor, self._linear.value, extent, service.stroke_mm, basis=basis)
            factors.append(exact("f_l", value, basis, self._linear.source))
        if row := self._multipliers.get(service.condition):
            factors.append(LifeFactor("f_s", row.factor, row.factor, row.high, "printed", self._conditions.source))
        if service.sizing_mm and service.load.face == "radial":
            factors.append(self._sizing.at(service.sizing_mm))
        return factors

    def ends(self, service: Service) -> Ends:
        def end_of(factor: str) -> float:
            return inf if factor in service.factors else self._charts[factor].end

        return Ends(
            p_mpa=self._constants.p_valid_mpa,
            v_m_s=min(self._material.v_max_m_s or inf, end_of("f_v")),
            pv=self._material.pv_max or inf,
            temperature_c=end_of("f_t"),
            rz_um=end_of("f_r"),
            stroke_mm=settled(self._stroke_ratio * service.contact.extent),
        )

    def validity(self, condition: str) -> Validity:
        return Validity(p_valid_mpa=self._constants.p_valid_mpa, sizing_max_mm=self._sizing.end)

    def fit(self, bush: Part) -> UsualFit:
        return self._fits.of(bush)

    def tooling(self, bush: Part, sizing_mm: float) -> Tooling:
        tooling = Tooling()
        rows = self._inch_edges if bush.inch else self._metric_edges
        if edges := next((row for row in rows if bush.wall_mm <= row.wall_mm), None):
            tooling = Tooling(outer_edge_max_mm=edges.outer_max_mm, inner_edge_max_mm=edges.inner_max_mm)
        if sizing_mm and (mandrel := read_curve(self._mandrels, sizing_mm)):
            return tooling._replace(life_left_percent=100 * self._sizing.at(sizing_mm).value, mandrel_mm=mandrel[0])
        return tooling

    def friction(self, p_mpa: float, v_m_s: float, *, dry: bool) -> Coefficients:
        basis: Basis = "printed" if dry else "estimated"
        return self._greased_friction or friction.by_load_and_speed(self._dry_friction, p_mpa, v_m_s, basis)


method = Permaglide
