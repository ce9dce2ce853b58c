"""Schaeffler's method for the dry E40 and the greased E50 materials, after TPI 211."""

from math import inf
from typing import NamedTuple

from advisor.calc.load_and_speed import linear_factor, pv_value
from advisor.calc.working import Working, formula
from advisor.catalogue.load import Catalogue
from advisor.common.units import settled
from advisor.methods.common import friction
from advisor.methods.common.contacts import contact_by_area
from advisor.methods.common.factors import (
    LEAST_PV,
    Curve,
    Multiplier,
    chart,
    exact,
    load_case_factors,
    product,
    scaled_life,
    shaft_factor,
    shafts_of,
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
    NoFigure,
    Service,
    Tooling,
    Traits,
    UsualFit,
    Validity,
)
from advisor.model.base import Basis
from advisor.model.part import Material, Part


@formula("L = {K} / {pv} · {f}", "h", "tpi-211", "p. 8 to 15")
def schaeffler_life(constant: float, pv: float, factors: float) -> float:
    """`factors` is the product of all of them.

    >>> round(schaeffler_life(500, 0.39, 0.95 * 0.97))  # TPI 211, p. 16
    1181
    """
    return constant / pv * factors


class SchaefflerConstants(NamedTuple):
    family: str
    constant: float
    pv_floor: float


class Schaeffler(Method):
    def __init__(self, catalogue: Catalogue, material: Material) -> None:
        maker, dry = catalogue.makers[material.maker_id], material.runs == "dry"
        self.name = f"Schaeffler {material.family}"
        self.traits = Traits(has_multipliers=dry, credits_pauses=dry, limits_stroke=dry)
        self.shafts = shafts_of(maker.table("shafts" if dry else "shafts_greased"))
        self.hot_clearance_loss_mm = catalogue.figure("schaeffler_hot_loss_mm")
        self._material, self._dry = material, dry
        self._constants = maker.table("life").row_as(SchaefflerConstants, material.family)
        self._charts = {
            name: chart(maker.table("charts"), material.family, name, gap=f"chart_{name}")
            for name in ("f_p", "f_v", "f_pv", "f_t", "f_r")
        }
        self._load_cases = load_case_factors("f_a", maker.table("load_cases"))
        self._conditions = maker.table("conditions")
        self._multipliers = {row.condition: row for row in self._conditions.rows_as(Multiplier) if dry}
        self._sizing = Curve.of("f_c", maker.table("sizing"), "factor", gap="sizing")
        self._linear = catalogue.figures["schaeffler_linear_constant"]
        self._stroke_ratio = catalogue.figure("stroke_ratio")
        self._least_p_mpa = catalogue.figure("schaeffler_least_p_mpa")
        self._fits = TabledFits(maker, material)
        self._dry_friction = maker.table("friction_dry").rows_as(friction.Band)
        self._greased_friction = None if dry else friction.overall(maker.table("friction_greased"))

    def contact(self, load: Load, working: Working) -> Contact:
        basis: Basis = "estimated" if load.part.form == "strip" else "printed"
        return contact_by_area(load, working, load.part.flange_radius_mm or 0, basis)

    def life(self, service: Service) -> LifeRecord:
        if service.load.part.form == "strip":
            raise NoFigure("strip")
        working, constant, pv_floor = Working(), self._constants.constant, self._constants.pv_floor
        pv = max(service.pv, pv_floor)
        factors = product(self._factors(service, pv, working))
        hours = working.run(schaeffler_life, constant, pv, factors.nominal, basis=factors.basis)
        record = scaled_life(hours, factors, working, gain_past_floor=pv / max(service.pv, LEAST_PV))
        left = self._share_left_by_least_load(service, pv)
        return record if left == 1 else record._replace(low=record.low * left)

    def _share_left_by_least_load(self, service: Service, pv: float) -> float:
        """HG 1 raises a light load to 1 MPa, and TPI 211 does not. The low figure follows HG 1."""
        if (raised := settled(pv_value(self._least_p_mpa, service.v_m_s))) <= pv:
            return 1
        f_pv = self._charts["f_pv"]
        return pv / raised * f_pv.at(min(raised, f_pv.end)).value / f_pv.at(pv).value

    def _factors(self, service: Service, pv: float, working: Working) -> list[LifeFactor]:
        factors = [
            self._charts["f_p"].at(service.p_mpa),
            self._charts["f_v"].at(service.v_m_s),
            self._charts["f_pv"].at(pv),
            self._charts["f_t"].at(service.temperature_c),
            self._charts["f_r"].at(service.rz_um),
        ]
        shaft = shaft_factor("f_w", self.shafts, service.shaft_material)
        if self._dry or shaft.value != 1:
            factors.append(shaft)
        factors.append(self._load_cases[service.load_case])
        if service.motion == "linear":
            value = working.run(linear_factor, self._linear.value, service.contact.extent, service.stroke_mm)
            factors.append(exact("f_l", value, "printed", self._linear.source))
        if row := self._multipliers.get(service.condition):  # HG 1 gives no credit, so the low figure takes none
            factors.append(
                LifeFactor("f_s", row.factor, min(row.factor, 1), row.high, "printed", self._conditions.source)
            )
        if service.sizing_mm and service.load.face == "radial":
            factors.append(self._sizing.at(service.sizing_mm))
        return factors

    def ends(self, service: Service) -> Ends:
        material = self._material
        return Ends(
            p_mpa=material.p_moving_mpa or inf,
            v_m_s=self._charts["f_v"].end,
            pv=self._charts["f_pv"].end,
            temperature_c=self._charts["f_t"].end,
            rz_um=self._charts["f_r"].end,
            stroke_mm=settled(self._stroke_ratio * service.contact.extent),
        )

    def validity(self, condition: str) -> Validity:
        return Validity(p_valid_mpa=self._material.p_moving_mpa, sizing_max_mm=self._sizing.end)

    def fit(self, bush: Part) -> UsualFit:
        return self._fits.of(bush)

    def tooling(self, bush: Part, sizing_mm: float) -> Tooling:
        is_tabled = 0 < sizing_mm <= self._sizing.end
        return Tooling(life_left_percent=100 * self._sizing.at(sizing_mm).value if is_tabled else None)

    def friction(self, p_mpa: float, v_m_s: float, *, dry: bool) -> Coefficients:
        basis: Basis = "printed" if dry else "estimated"
        return self._greased_friction or friction.by_load_and_speed(self._dry_friction, p_mpa, v_m_s, basis)


method = Schaeffler
