"""SKF's method for its PTFE and POM composites, after publication 11004."""

from math import inf
from typing import NamedTuple

from advisor.calc.curves import read_log_log, read_proportional
from advisor.calc.load_and_speed import mean_diameter
from advisor.calc.working import Working, formula
from advisor.catalogue.load import Catalogue
from advisor.common.units import settled
from advisor.methods.common import friction
from advisor.methods.common.contacts import contact_by_area, strip_contact
from advisor.methods.common.factors import (
    LEAST_PV,
    STAND_IN,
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


@formula("p = {K} · {F} / {C}", "MPa", "skf-11004", "p. 10 to 13")
def rated_pressure(limit: float, load: float, rating: float) -> float:
    """`rating` is the tabled load at which the pressure reaches `limit`.

    >>> round(rated_pressure(80, 800, 39_000), 2)  # 11004, p. 14
    1.64
    """
    return limit * load / rating


@formula("L = {c} · {K_M} / {pv}^{n}", "h", "skf-11004", "p. 10 to 13")
def skf_life(factors: float, constant: float, pv: float, exponent: float) -> float:
    """
    >>> round(skf_life(1.3 * 0.6 * 1.5, 480, 0.025, 1), -2)  # 11004, p. 14
    22500.0
    """
    return float(factors * constant / pv**exponent)


class SkfConstants(NamedTuple):
    family: str
    radial: float
    axial: float
    pv_floor: float
    steep_above_pv: float | None
    steep_exponent: float | None


class Zone(NamedTuple):
    """Of the friction chart, with the name of the curve that is its upper boundary."""

    boundary: str
    low: float
    high: float


class SKF(Method):
    def __init__(self, catalogue: Catalogue, material: Material) -> None:
        maker, family, dry = catalogue.makers[material.maker_id], material.family, material.runs == "dry"
        self.name = f"SKF {family}"
        self.traits = Traits(travelling_swing_deg=catalogue.figure("skf_travelling_swing_deg"))
        self.shafts = shafts_of(maker.table("shafts"))
        self.hot_clearance_loss_mm = 5 * maker.table("hot_clearance").by_key[family]["per_20_k_mm"]
        self._material, self._constants = material, maker.table("life").row_as(SkfConstants, family)
        factors, ranges = maker.table("charts"), maker.table("pv_ranges")
        self._c1, self._c2 = chart(factors, family, "c1", "high_load"), chart(factors, family, "c2", "beyond_limits")
        self._c3, self._c4 = chart(factors, family, "c3", "temperature"), chart(factors, family, "c4", "too_rough")
        self._range_1, self._range_3 = (chart(ranges, family, name, "").points for name in ("range_1", "range_3"))
        self._roughest_rz_um = catalogue.figure(f"skf_{family.lower()}_rz_um")
        self._own_ra = maker.table("roughness").points("ra_um")
        self._load_cases = load_case_factors("c5", maker.table("load_cases"))
        self._fits = TabledFits(maker, material)
        self._greased_friction = None if dry else friction.overall(maker.table("friction_greased"))
        zones = maker.table("friction_zones").rows_as(Zone) if dry else []
        self._zones = [(zone, chart(maker.table("friction_chart"), family, zone.boundary, "").points) for zone in zones]
        # SKF is silent on these. Silence must not look better, so Schaeffler's losses are borrowed, and no credit.
        lender = catalogue.makers["schaeffler"]
        self._borrowed_wet_dry = lender.table("conditions").row_as(Multiplier, "wet_dry").factor
        self._borrowed_sizing = Curve.of("f_c", lender.table("sizing"), "factor", gap="sizing")

    def contact(self, load: Load, working: Working) -> Contact:
        part, radial = load.part, load.face == "radial"
        bore, outside = part.inner_diameter_mm, part.flange_diameter_mm or part.outer_diameter_mm
        if bore is None or outside is None:
            return strip_contact(load, working, "estimated")
        if load.at_rest:
            limit, rating = self._material.p_static_mpa, part.c0_radial_n if radial else part.c0_axial_n
        else:
            limit, rating = self._material.p_moving_mpa, part.c_radial_n if radial else part.c_axial_n
        if not limit or not rating:  # a size that SKF does not list
            by_area = contact_by_area(load, working, part.flange_radius_mm or 0, "estimated")
            return by_area._replace(speed_diameter=by_area.friction_diameter)
        pressure = working.run(rated_pressure, limit, load.newtons, rating)
        if radial:
            return Contact(pressure, part.width_mm, speed_diameter=bore, friction_diameter=bore)
        mean = working.run(mean_diameter, outside, bore)
        return Contact(pressure, outside - bore, speed_diameter=mean, friction_diameter=mean)

    def pv_limit(self, v_m_s: float) -> float:
        """Where range III of the pv chart ends."""
        return settled(read_log_log(self._range_3, v_m_s) * v_m_s)

    def life(self, service: Service) -> LifeRecord:
        slowest, own_pv = self._range_1[0][0], max(service.pv, LEAST_PV)
        if service.v_m_s < slowest:  # taken at the chart's edge, as a pv below the floor is
            service = service._replace(v_m_s=slowest, pv=settled(service.p_mpa * slowest))
        self._refuse_outside_range_1(service)
        working, constants, load = Working(), self._constants, service.load
        factors = product(self._factors(service))
        pv = max(service.pv, constants.pv_floor)
        exponent = constants.steep_exponent if pv > (constants.steep_above_pv or inf) else None
        is_a_flange = load.face == "axial" and load.part.form == "flanged_bush"  # it takes the washer's constant
        basis: Basis = "estimated" if is_a_flange else factors.basis
        constant = constants.radial if load.face == "radial" else constants.axial
        hours = working.run(skf_life, factors.nominal, constant, pv, exponent or 1, basis=basis)
        return scaled_life(hours, factors, working, gain_past_floor=pv / own_pv)

    def _refuse_outside_range_1(self, service: Service) -> None:
        if service.motion == "linear":
            raise NoFigure("linear")
        most_mpa = read_log_log(self._range_1, service.v_m_s)
        if service.v_m_s > self._range_1[-1][0] or settled(service.p_mpa) > settled(most_mpa):
            raise NoFigure("beyond_limits")

    def _factors(self, service: Service) -> list[LifeFactor]:
        factors = [
            self._c1.at(service.p_mpa),
            self._c2.at(service.v_m_s),
            self._c3.at(service.temperature_c),
            self._roughness_factor(service),
            self._load_cases[service.load_case],
        ]
        if (shaft := shaft_factor("f_w", self.shafts, service.shaft_material)).value != 1:
            factors.append(shaft)
        if service.condition == "wet_dry":
            factors.append(exact("f_s", self._borrowed_wet_dry, "estimated", STAND_IN))
        if service.sizing_mm and service.load.face == "radial":
            factors.append(self._borrowed_sizing.at(service.sizing_mm)._replace(basis="estimated", source=STAND_IN))
        return factors

    def _roughness_factor(self, service: Service) -> LifeFactor:
        """The chart is in Ra. An Rz is converted as for the other makers, and for the high figure as SKF pairs them."""
        if not service.given_as_rz:
            return self._c4.at(service.ra_um)
        if service.rz_um > self._roughest_rz_um:
            raise NoFigure("too_rough")
        cautious = self._c4.at(min(service.ra_um, self._c4.end))
        own = self._c4.at(read_proportional(self._own_ra, service.rz_um))
        basis = cautious.basis if service.ra_um <= self._c4.end else "estimated"
        return cautious._replace(high=max(own.value, cautious.value), basis=basis)

    def ends(self, service: Service) -> Ends:
        speed = min(service.v_m_s, self._range_1[-1][0])
        return Ends(
            p_mpa=self._range_1[0][1],
            v_m_s=speed,
            pv=read_log_log(self._range_1, speed) * speed,
            temperature_c=self._c3.end,
            rz_um=self._roughest_rz_um,
            ra_um=self._c4.end,
        )

    def validity(self, condition: str) -> Validity:
        return Validity(p_valid_mpa=self._material.p_moving_mpa, sizing_max_mm=self._borrowed_sizing.end)

    def fit(self, bush: Part) -> UsualFit:
        return self._fits.of(bush)

    def tooling(self, bush: Part, sizing_mm: float) -> Tooling:
        is_tabled = 0 < sizing_mm <= self._borrowed_sizing.end
        return Tooling(life_left_percent=100 * self._borrowed_sizing.at(sizing_mm).value if is_tabled else None)

    def friction(self, p_mpa: float, v_m_s: float, *, dry: bool) -> Coefficients:
        if self._greased_friction:
            return self._greased_friction
        *lower, (top_zone, top) = self._zones
        # Where a boundary ends, the chart's upper edge continues it.
        holding = (
            zone
            for zone, boundary in lower
            if p_mpa <= read_log_log(boundary if v_m_s <= boundary[-1][0] else top, v_m_s)
        )
        zone = next(holding, top_zone)
        is_on_the_chart = dry and p_mpa <= read_log_log(top, v_m_s)
        return Coefficients(zone.low, zone.high, "printed" if is_on_the_chart else "estimated")


method = SKF
