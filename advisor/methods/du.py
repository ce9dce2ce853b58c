"""GGB's method for DU and DU-B. The life is the lesser of wear and fatigue."""

from math import inf
from typing import NamedTuple

from advisor.calc.load_and_speed import bush_pressure, mean_diameter, ring_pressure
from advisor.calc.working import Working, formula
from advisor.catalogue.load import Catalogue
from advisor.methods.common import friction
from advisor.methods.common.contacts import strip_contact
from advisor.methods.common.factors import (
    STAND_IN,
    Curve,
    exact,
    given,
    listed_shaft,
    product,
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
    NoFigure,
    Service,
    Tooling,
    Traits,
    UsualFit,
    Validity,
)
from advisor.model.base import Basis
from advisor.model.part import Material, Part


@formula("p = {F} / ({k} · ({D_fl}^2 − {D_i}^2))", "MPa", "ggb-du", "3.2, formula 3.2.3")
def du_flange_pressure(load: float, share: float, flange: float, bore: float) -> float:
    return load / (share * (flange**2 - bore**2))


@formula("a_E = ({p_lim} − {p}) / {p_lim}", "", "ggb-du", "3.8, formula 3.8.4")
def high_load_factor(limit: float, pressure: float) -> float:
    """At or below zero, the bearing is overloaded."""
    return (limit - pressure) / limit


@formula("a_B = ({D_0} / {D})^{e}", "", "advisor", "docs/methods.md")
def large_size_factor(reference: float, diameter: float, exponent: float) -> float:
    return float((reference / diameter) ** exponent)


@formula(
    "pU = {k} · {F} · {n} / ({a_E} · {B} · {a_T} · {a_M} · {a_B})", "MPa·m/s", "ggb-du", "3.8, formulas 3.8.5 to 3.8.7"
)
def corrected_pu(
    constant: float, load: float, rpm: float, a_e: float, extent: float, a_t: float, a_m: float, a_b: float
) -> float:
    """`extent` is a bush's width, or outside less inside diameter of a thrust face."""
    return constant * load * rpm / (a_e * extent * a_t * a_m * a_b)


@formula("L = {K} / {pU} − {a_L}", "h", "ggb-du", "3.8, formulas 3.8.9 to 3.8.12")
def du_life(constant: float, pu: float, offset: float) -> float:
    """
    >>> round(du_life(615, 0.53, 200))  # handbook, 3.9, first example
    960
    """
    return constant / pu - offset


@formula(
    "L = ({l} · {W} − {F} / {p_lim}) · {K} · {a_T} · {a_M} / ({F} · {v}) · {l} / ({l} + {H}) − {a_L}",
    "h",
    "ggb-du",
    "3.8, formulas 3.8.14 to 3.8.17",
)
def du_strip_life(
    length: float,
    width: float,
    load: float,
    limit: float,
    constant: float,
    a_t: float,
    a_m: float,
    speed: float,
    stroke: float,
    offset: float,
) -> float:
    return (length * width - load / limit) * constant * a_t * a_m / (load * speed) * length / (length + stroke) - offset


@formula("L = {L_0} · {f}", "h", "ggb-du", "3.8, formula 3.8.13")
def reduced_life(life: float, factors: float) -> float:
    return life * factors


@formula("L = {Q} / (60 · {n})", "h", "ggb-du", "3.8, formulas 3.8.18 and 3.8.19")
def fatigue_life(cycles: float, per_minute: float) -> float:
    return cycles / (60 * per_minute)


class DuConstants(NamedTuple):
    case: str
    pu_constant: float
    life_constant: float


class Endurance(NamedTuple):
    cycles: float
    swinging_mpa: float
    pulsating_mpa: float


class TightShaft(NamedTuple):
    bore_up_to_mm: float
    upper_mm: float
    lower_mm: float


class WearFactors(NamedTuple):
    temperature: float
    shaft: float
    offset_h: float
    size: float = 1


class Wear(NamedTuple):
    """The life by wear alone."""

    hours: float = inf
    low: float = inf
    high: float = inf
    factors: tuple[LifeFactor, ...] = ()


class DU(Method):
    name = "GGB DU"
    traits = Traits(
        counts_fatigue=True,
        credits_pauses=True,
        rates_short_spells=True,
        allows_for_cooling=True,
        linear_strips_only=True,
        turning_load_pulsates=True,
    )

    def __init__(self, catalogue: Catalogue, material: Material) -> None:
        maker = catalogue.makers[material.maker_id]
        temperatures = maker.table("temperature")
        self.shafts = shafts_of(maker.table("shafts"))
        self._material, self._figure = material, catalogue.figure
        self._constants = {row.case: row for row in maker.table("life").rows_as(DuConstants)}
        self._endurance = maker.table("fatigue").rows_as(Endurance)
        self._temperature = {
            each: Curve.of("a_t", temperatures, each, "temperature") for each in temperatures.columns[1:]
        }
        self._size = Curve.of("a_b", maker.table("size"), "factor", gap="")
        self._sizing = Curve.of("a_c", maker.table("sizing"), "factor", gap="sizing")
        self._tight_shafts = maker.table("tight_fit").rows_as(TightShaft)
        self._fits = TabledFits(maker, material)
        # GGB's own charts are lost or silent, so these three are borrowed from Permaglide P1.
        self.hot_clearance_loss_mm = catalogue.figure("hot_clearance_loss_mm")
        self._borrowed_roughness = stand_ins(catalogue.makers["ks"].table("charts"), "P1")["f_r"]
        self._borrowed_friction = catalogue.makers["ks"].table("friction_dry").rows_as(friction.Band)

    def contact(self, load: Load, working: Working) -> Contact:
        part = load.part
        bore, outside = part.inner_diameter_mm, part.outer_diameter_mm
        if bore is None or outside is None:
            return strip_contact(load, working, "printed")
        if load.face == "radial":
            pressure = working.run(bush_pressure, load.newtons, bore, part.width_mm)
            return Contact(pressure, part.width_mm, speed_diameter=bore, friction_diameter=bore)
        if part.form == "flanged_bush":
            outside = part.flange_diameter_mm or outside
            pressure = working.run(du_flange_pressure, load.newtons, self._figure("du_flange_area"), outside, bore)
        else:
            pressure = working.run(ring_pressure, load.newtons, outside, bore)
        mean = working.run(mean_diameter, outside, bore)
        return Contact(pressure, outside - bore, speed_diameter=mean, friction_diameter=mean)

    def life(self, service: Service) -> LifeRecord:
        working, fatigue = Working(), inf
        wear = Wear() if service.motion == "static" else self._wear(service, working)
        if service.swings_per_min:
            fatigue = working.run(fatigue_life, self._swings(service), service.swings_per_min)
        if service.load_cycles_per_min:
            fatigue = min(fatigue, working.run(fatigue_life, self._pulses(service), service.load_cycles_per_min))
        if min(wear.hours, fatigue) == inf:
            raise NoFigure("at_rest")
        bush_turns = service.load_case == "circumferential" and service.motion == "rotating"
        return LifeRecord(
            hours=min(wear.hours, fatigue),
            low=min(wear.low, fatigue),
            high=min(wear.high, fatigue),
            factors=wear.factors,
            steps=tuple(working),
            limited_by="fatigue" if fatigue < wear.hours else "wear",
            turning_fatigue_h=fatigue_life(self._pulses(service), service.rpm) if bush_turns else None,
        )

    def fatigue_hours(self, service: Service) -> float | None:
        """The table's last column is where it ends, not where the lining does."""
        most = max(row.cycles for row in self._endurance)
        counts = (self._swings, service.swings_per_min), (self._pulses, service.load_cycles_per_min)
        lives = (fatigue_life(cycles, rate) for count, rate in counts if rate and (cycles := count(service)) < most)
        return min(lives, default=None)

    def _swings(self, service: Service) -> float:
        return max([row.cycles for row in self._endurance if row.swinging_mpa >= service.p_mpa], default=0)

    def _pulses(self, service: Service) -> float:
        return max([row.cycles for row in self._endurance if row.pulsating_mpa >= service.p_mpa], default=0)

    def _wear(self, service: Service, working: Working) -> Wear:
        a_t = given(service, "a_t") or self._temperature[service.condition].at(service.temperature_c)
        a_m = given(service, "a_m") or shaft_factor("a_m", self.shafts, service.shaft_material)
        factors = [a_t, a_m, given(service, "a_l") or self._offset(service.shaft_material)]
        if bore := service.load.part.inner_diameter_mm:
            factors.append(given(service, "a_b") or self._size_factor(bore, working))
        values, basis = WearFactors(*[factor.value for factor in factors]), product(factors).basis
        if (base := self._base_life(service, values, working, basis)) <= 0:
            raise NoFigure("overload")
        best = base
        if a_m.high != a_m.value:
            best = self._base_life(service, values._replace(shaft=a_m.high), Working(), basis)
        if not (reductions := self._reductions(service)):
            return Wear(base, base, best, tuple(factors))
        by = product(reductions)
        hours = working.run(reduced_life, base, by.nominal, basis=product(factors + reductions).basis)
        low, high = hours * (by.low / by.nominal), hours * (best / base) * (by.high / by.nominal)
        return Wear(hours, low, high, (*factors, *reductions))

    def _base_life(self, service: Service, factors: WearFactors, working: Working, basis: Basis) -> float:
        load = service.load
        if load.face == "flat":
            return working.run_named(
                du_strip_life,
                basis,
                length=load.slide_length_mm,
                width=load.slide_width_mm,
                load=load.newtons,
                limit=service.p_limit_mpa,
                constant=self._figure("du_strip_constant"),
                a_t=factors.temperature,
                a_m=factors.shaft,
                speed=service.v_m_s,
                stroke=service.stroke_mm,
                offset=factors.offset_h,
            )
        if (a_e := working.run(high_load_factor, service.p_limit_mpa, service.p_mpa)) <= 0:
            return 0
        thrust_face = "flange" if load.part.form == "flanged_bush" else "washer"
        constants = self._constants[service.load_case if load.face == "radial" else thrust_face]
        duty = constants.pu_constant, load.newtons, service.rpm, a_e, service.contact.extent
        pu = working.run(corrected_pu, *duty, factors.temperature, factors.shaft, factors.size, basis=basis)
        return working.run(du_life, constants.life_constant, pu, factors.offset_h, basis=basis)

    def _offset(self, shaft_material: str) -> LifeFactor:
        shaft = listed_shaft(self.shafts, shaft_material)
        return exact("a_l", shaft.offset_h, shaft.basis, self.shafts.source)

    def _size_factor(self, bore: float, working: Working) -> LifeFactor:
        if bore <= self._size.end:
            return self._size.at(bore)
        reference, exponent = self._figure("du_size_reference_mm"), self._figure("du_size_exponent")
        value = working.run(large_size_factor, reference, bore, exponent, basis="estimated")
        return exact("a_b", value, "estimated", STAND_IN)

    def _reductions(self, service: Service) -> list[LifeFactor]:
        reductions = []
        if service.sizing_mm and service.load.face == "radial":
            # GGB tables the mandrel's oversize, which is read here as the bore's widening.
            reductions.append(given(service, "a_c") or self._sizing.at(service.sizing_mm)._replace(basis="estimated"))
        if service.rz_um > (smooth_rz := self._figure("du_rz_dry_um")):
            rough, smooth = self._borrowed_roughness.at(service.rz_um), self._borrowed_roughness.at(smooth_rz).value
            value, low, high = rough.value / smooth, rough.low / smooth, rough.high / smooth
            reductions.append(LifeFactor("a_r", value, low, high, "estimated", STAND_IN))
        return reductions

    def ends(self, service: Service) -> Ends:
        material = self._material
        return Ends(
            v_m_s=material.v_max_m_s or inf,
            pv=(material.pv_short_max if service.intermittent else material.pv_max) or inf,
            temperature_c=self._temperature[service.condition].end,
            rz_um=self._borrowed_roughness.end,
        )

    def validity(self, condition: str) -> Validity:
        return Validity(t_max_c=self._temperature[condition].end, sizing_max_mm=self._sizing.end)

    def fit(self, bush: Part) -> UsualFit:
        return self._fits.of(bush)

    def tooling(self, bush: Part, sizing_mm: float) -> Tooling:
        bore, tooling = bush.inner_diameter_mm or 0, Tooling()
        if not bush.inch and (tight := next((row for row in self._tight_shafts if bore <= row.bore_up_to_mm), None)):
            tooling = Tooling(tight_shaft_min_mm=bore + tight.lower_mm, tight_shaft_max_mm=bore + tight.upper_mm)
        if 0 < sizing_mm <= self._sizing.end:
            return tooling._replace(life_left_percent=100 * self._sizing.at(sizing_mm).value)
        return tooling

    def friction(self, p_mpa: float, v_m_s: float, *, dry: bool) -> Coefficients:
        return friction.by_load_and_speed(self._borrowed_friction, p_mpa, v_m_s, "estimated")


method = DU
