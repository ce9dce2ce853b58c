"""The seam between rules and Python: every fact that Python reads or sets, with the name that rules know it by.

Each class is what one step sets, and `Facts` is all of them. A fact is None while it is unknown. The types are those
that hold once its scope has run for a complete duty.
"""

from dataclasses import dataclass
from typing import Literal, NamedTuple, get_args

from advisor.calc.working import Worked
from advisor.catalogue.load import Catalogue
from advisor.catalogue.media import ResistanceClass, Trait
from advisor.common.language import Text, message
from advisor.common.style import Range
from advisor.engine.facts import FactSpec, FactValues, options
from advisor.evaluation.fact_record import Fact, FactRecord, choice, fact, flag, guide, label, number, record, text
from advisor.methods.common.protocol import Contact, LifeRecord, Load, Method, Service
from advisor.model.base import Source
from advisor.model.fields import option_label
from advisor.model.part import Material, Part
from advisor.model.results import Face, Fit

Steps = tuple[Worked, ...]

# Worst first: where a bearing meets both a medium and an oil, the worse answer counts.
RESISTANCE_ANSWERS = (
    *("not_recommended", "unlisted", "silent", "weaker", "too_hot", "too_strong", "acceptable", "resistant"),
)
_TABLED = options(*get_args(ResistanceClass), "unlisted", "silent")
_GAPS = (
    *("at_rest", "greased_linear", "p2_in_liquid", "du_linear_bush", "attacked", "high_load", "beyond_limits"),
    *("shaft", "temperature", "sizing", "overload", "chart_f_p", "chart_f_v", "chart_f_t", "chart_f_r"),
    *("chart_f_pv", "too_rough", "too_slow", "linear", "strip", "swing_unknown", "no_formula"),
)


class LoadRecord(NamedTuple):
    load: Load
    rpm: float
    contact: Contact
    steps: Steps


@dataclass(frozen=True, eq=False)
class FitRecord:
    fit: Fit
    steps: Steps


class FieldFacts(FactRecord):
    """The duty's fields, with their defaults applied."""

    form: str = fact()
    shaft_diameter_mm: float | None = fact()
    min_shaft_diameter_mm: float | None = fact()
    max_width_mm: float | None = fact()
    max_outer_diameter_mm: float | None = fact()
    slide_length_mm: float | None = fact()
    slide_width_mm: float | None = fact()
    radial_load_n: float | None = fact()
    axial_load_n: float | None = fact()
    normal_load_n: float | None = fact()
    peak_load_n: float | None = fact()
    load_kind: str = fact()
    load_cycles_per_min: float | None = fact()
    layout: str | None = fact()
    cheek_thickness_mm: float | None = fact()
    gap_mm: float | None = fact()
    drive_offset_mm: float | None = fact()
    bush_spacing_mm: float | None = fact()
    load_offset_mm: float | None = fact()
    motion: str = fact()
    speed_rpm: float | None = fact()
    swing_deg: float | None = fact()
    stroke_mm: float | None = fact()
    cycles_per_min: float | None = fact()
    sliding_speed_m_s: float | None = fact()
    duty: str = fact()
    required_life_h: float | None = fact()
    required_life_cycles: float | None = fact()
    required_life_years: float | None = fact()
    life_margin_given: float | None = fact("life_margin")
    hours_per_day: float | None = fact()
    cycles_per_day: float | None = fact()
    days_per_year: float = fact()
    temperature_c: float = fact()
    min_temperature_c: float | None = fact()
    peak_temperature_c: float | None = fact()
    medium: str | None = fact()
    ph: float | None = fact()
    oil: str | None = fact()
    viscosity_cp: float | None = fact()
    shaft_material: str = fact()
    shaft_grade: str | None = fact()
    shaft_yield_mpa: float | None = fact()
    shaft_rz_um: float | None = fact()
    shaft_ra_um: float | None = fact()
    shaft_tolerance: str | None = fact()
    housing_material: str = fact()
    housing_wall_mm: float | None = fact()
    housing_tolerance: str | None = fact()
    misalignment_mm: float | None = fact()
    misalignment_deg: float | None = fact()
    sizing_mm: float | None = fact()
    plating_mm: float | None = fact()
    max_clearance_mm: float | None = fact()
    max_friction_torque_nm: float | None = fact()
    makers: tuple[str, ...] | None = fact()
    materials: tuple[str, ...] | None = fact()
    factors: tuple[tuple[str, float], ...] | None = fact()


class RuleFacts(FactRecord):
    """What the shipped rules decide, and Python acts on. Their files declare them."""

    washer_bore_ratio: float = fact()
    washer_bore_gap_mm: float = fact()
    running: str = fact()
    condition: str = fact()
    fluid_frozen: bool = fact("fluid.frozen")
    medium_rating_beyond: str | None = fact("medium_rating.beyond")
    oil_rating_beyond: str | None = fact("oil_rating.beyond")
    limit_p_mpa: float = fact("limit.p_mpa")
    limit_v_m_s: float | None = fact("limit.v_m_s")
    limit_pv: float | None = fact("limit.pv")
    lead_in_doubt: bool = fact("lead.in_doubt")
    can_float: bool = fact()
    film: bool = fact()
    film_mixed: bool = fact("film.mixed")
    load_case: str = fact()
    swings_per_min: float | None = fact()
    fatigue_cycles_per_min: float | None = fact()
    no_method: str | None = fact()
    life_vote: str | None = fact("life.vote")
    life_in_doubt: bool = fact("life.in_doubt")
    life_wants_way_out: bool = fact("life.wants_way_out")
    life_sizes_the_part: bool = fact("life.sizes_the_part")
    life_no_better_than_grease: bool = fact("life.no_better_than_grease")
    life_makeshift: bool = fact("life.makeshift")
    rank_too_small: bool = fact("rank.too_small")
    advised_housing_tolerance: str | None = fact()
    swelling_mm: float | None = fact()
    expansion_covers: bool = fact()
    fit_wrapped: bool = fact("fit.wrapped")
    fit_first_grade_tried: float = fact("fit.first_grade_tried")
    fit_last_grade_tried: float = fact("fit.last_grade_tried")
    fit_finest_grade: float | None = fact("fit.finest_grade")
    fit_printed_tight_shaft: bool = fact("fit.printed_tight_shaft")
    fit_for_heat_mm: float | None = fact("fit.for_heat_mm")
    fit_for_frost_mm: float | None = fact("fit.for_frost_mm")
    fit_for_seat_mm: float | None = fact("fit.for_seat_mm")
    fit_for_plating_mm: float | None = fact("fit.for_plating_mm")
    fit_wear_mm: float | None = fact("fit.wear_mm")
    joint_reverses: bool = fact("joint.reverses")
    joint_margin: float = fact("joint.margin")
    joint_cheek_share: float = fact("joint.cheek_share")
    joint_in_doubt: bool = fact("joint.in_doubt")
    life_is_a_bound: bool = fact("life.is_a_bound")
    life_lacks_reserve: bool = fact("life.lacks_reserve")
    wear_stage: Literal["run_in", "mid_life", "worn_out", "damaged"] | None = fact()


class CaseFacts(FactRecord):
    """Set for each load case before any rule runs."""

    catalogue: Catalogue = record("catalogue.record")
    case_steps: Steps = record("case.steps", default=())
    case_numbers: tuple[int, ...] = record("case.numbers", default=())
    case_share_percent: float = number("case.share_percent", "%", "This load case's share of the time", default=100.0)
    spectrum_cases: float = number("spectrum.cases", "", "How many different load cases the duty has", default=1.0)
    spectrum_moves: bool = flag("spectrum.moves", "Something slides in one of several load cases")
    usage_least_per_min: float | None = number(
        "usage.least_per_min", "1/min", "The slowest rate at which a day's cycles fit into its hours"
    )
    usage_per_min: float | None = number(
        "usage.per_min", "1/min", "Cycles or turns a minute; of a load spectrum, the mean"
    )
    usage_hours_per_day: float | None = number(
        "usage.hours_per_day", "h/day", "Hours a day in motion, or in the load spectrum"
    )
    usage_counts_turns: bool = flag("usage.counts_turns", "Nothing swings or slides to and fro, so a cycle is a turn")
    usage_turns_per_day: float | None = number(
        "usage.turns_per_day", "1/day", "The day's cycles, where they are taken as turns"
    )
    shaft_middle_mm: float | None = number("shaft.middle_mm", "mm", "Half the spacing of two bushes")
    shaft_load_n: float | None = number("shaft.load_n", "N", "The radial load on a shaft with two bushes")
    shaft_peak_n: float | None = number("shaft.peak_n", "N", "The peak load on it")
    joint_layout_given: bool = flag(
        "joint.layout_given", "The layout was stated, or follows from a field that only it has"
    )
    shaft_first_n: float | None = number("shaft.first_n", "N", "What its first bush carries; negative against the load")
    shaft_second_n: float | None = number("shaft.second_n", "N", "What its second bush carries")
    shaft_overhung: bool = flag("shaft.overhung", "The load acts outside the two bushes")


class WholeDutyFacts(FactRecord):
    """Of all load cases together. One joint has one shaft and one fit."""

    whole_hottest_c: float = number("whole.hottest_c", "°C", "Highest temperature of any load case")
    whole_coldest_c: float = number("whole.coldest_c", "°C", "Lowest temperature of any load case")
    whole_reverses: bool = flag("whole.reverses", "The shaft's bending stress changes its sign in some load case")


class WantedFacts(FactRecord):
    one_maker_wanted: bool = flag("one_maker_wanted", "`makers` and `materials` leave only one maker")


class ShaftMetalFacts(FactRecord):
    shaft_metal: str = text("shaft.metal", "The metal under the mating surface, as in knowledge/tables/shafts.yaml")
    shaft_modulus_mpa: float = number("shaft.modulus_mpa", "MPa", "The shaft's modulus of elasticity")
    shaft_expansion: float | None = number("shaft.expansion", "", "Its thermal expansion, in 10⁻⁶/K")
    shaft_weakest_mpa: float | None = number(
        "shaft.weakest_mpa", "MPa", "Its yield strength; if not known, that of the weakest usual grade"
    )
    shaft_strongest_mpa: float | None = number("shaft.strongest_mpa", "MPa", "The same, or that of the strongest")


class JointFacts(FactRecord):
    joint_bending_stress_mpa: float | None = number("joint.bending_stress_mpa", "MPa", "Greatest bending stress")
    joint_shear_stress_mpa: float | None = number("joint.shear_stress_mpa", "MPa", "Greatest shear stress")
    joint_shear_as_tension_mpa: float | None = number(
        "joint.shear_as_tension_mpa", "MPa", "The yield strength at which that shear begins to yield the shaft"
    )
    joint_needed_yield_mpa: float | None = number("joint.needed_yield_mpa", "MPa", "The bending stress with its margin")
    joint_yield_share: float | None = number("joint.yield_share", "", "That over what the shaft can be counted on for")
    joint_least_stress_mpa: float | None = number(
        "joint.least_stress_mpa", "MPa", "With no layout: the bending stress that any layout has at least"
    )
    joint_least_yield_mpa: float | None = number("joint.least_yield_mpa", "MPa", "That with its margin")
    joint_deflection_mm: float | None = guide("joint.deflection_mm", "mm", "Deflection under the load")
    joint_slope: float | None = number("joint.slope", "", "The shaft's slope at the bush, in radians")
    joint_cheek_mm: float | None = number("joint.cheek_mm", "mm", "A fork's cheek, given or assumed")
    joint_steps: Steps = record("joint.steps", default=())


class TiltFacts(FactRecord):
    joint_tilt_mm: float | None = number("joint.tilt_mm", "mm", "Tilt over the width, by bending and misalignment")
    joint_given_tilt_mm: float | None = number("joint.given_tilt_mm", "mm", "The part of it that is misalignment")
    joint_tilt_steps: Steps = record("joint.tilt_steps", default=())


class JammingFacts(FactRecord):
    joint_jamming: float | None = number("joint.jamming", "", "How near a carriage is to jamming, which it does at 1")
    joint_jamming_steps: Steps = record("joint.jamming_steps", default=())


class MaterialFacts(FactRecord):
    """Rules read the fields of the material and its method's traits one by one; see input_facts.py."""

    material: Material = record("material.record")
    method: Method = record("method.record")
    material_source: Source | None = record("material.source")  # of its limits, where no rule cites its maker
    material_construction: str = fact("material.construction")
    material_maker: str | None = fact("material.maker")
    material_family: str | None = fact("material.family")


class PartFacts(FactRecord):
    """Rules read the fields of the part one by one; see input_facts.py."""

    part: Part = record("part.record")
    part_designation: str | None = fact("part.designation")
    face: Face = choice(
        "face", "The loaded face being judged", {name: option_label("face", name) for name in get_args(Face)}
    )


class TemperatureFacts(FactRecord):
    coldest_c: float = number("coldest_c", "°C", "Lowest temperature given")
    hottest_c: float = number("hottest_c", "°C", "Highest temperature given")


class RoughnessFacts(FactRecord):
    rz_um: float = number("rz_um", "µm", "Shaft roughness Rz, given or converted")
    ra_um: float = number("ra_um", "µm", "The same as Ra")


class MediaFacts(FactRecord):
    medium_id: str | None = choice("medium.id", "The listed medium that `medium` names", {})
    oil_id: str | None = choice("oil.id", "The listed medium that `oil` names", {})
    medium_name: Text | None = label(
        "medium.name", "The medium's name; the oil's if there is none, or only the oil holds water"
    )
    medium_hot: bool = fact("medium.hot")
    medium_liquid: bool = flag("medium.liquid", "The medium is a listed liquid")
    oil_lubricant: bool = flag("oil.lubricant", "The oil is a listed lubricant")
    oil_water: bool = flag("oil.water", "The oil is a water-based fluid")
    oil_watery: bool = flag("oil.watery", "The oil's name says that it holds water")
    ph_value: float | None = number("ph_value", "", "The pH given, or else the medium's usual one")

    def with_traits(self, traits: set[Trait]) -> "MediaFacts":
        self.by_name |= {f"medium.{trait}": True for trait in traits}
        return self


MediaFacts.specs |= {
    f"medium.{trait}": FactSpec("flag", f"Medium or oil has the trait {trait}", default=False)
    for trait in get_args(Trait)
}


class FluidFacts(FactRecord):
    fluid_viscosity_cp: float | None = number(
        "fluid.viscosity_cp", "cP", "Viscosity given, or tabled or estimated at the temperature"
    )
    fluid_warm_viscosity_cp: float | None = number(
        "fluid.warm_viscosity_cp", "cP", "The same if the fluid runs warmer than its surroundings"
    )
    fluid_estimated: bool = flag("fluid.estimated", "The viscosity is outside GGB's table and was estimated")


class TabledRating(NamedTuple):
    """What a maker's tables say of one medium."""

    rating: str | None = None
    percent: float | None = None
    temperature_c: float | None = None
    source: Source | None = None


class TabledRatingFacts(FactRecord):
    medium_rating: TabledRating = record("medium_rating.record")
    medium_rating_tabled: str | None = choice("medium_rating.tabled", "What the tables say of the medium", _TABLED)
    medium_rating_percent: float | None = number("medium_rating.percent", "%", "…at this concentration")
    medium_rating_temperature_c: float | None = number("medium_rating.temperature_c", "°C", "…and this temperature")
    medium_rating_source: Source | None = record("medium_rating.source")
    oil_rating: TabledRating = record("oil_rating.record")
    oil_rating_tabled: str | None = choice("oil_rating.tabled", "What the tables say of the oil", _TABLED)
    oil_rating_percent: float | None = number("oil_rating.percent", "%", "…at this concentration")
    oil_rating_temperature_c: float | None = number("oil_rating.temperature_c", "°C", "…and this temperature")
    oil_rating_source: Source | None = record("oil_rating.source")


class ResistanceFacts(FactRecord):
    resistance_answer: str | None = choice(
        "resistance.answer", "The tables' rating, or why they give none", options(*RESISTANCE_ANSWERS)
    )
    resistance_to: Text | None = label("resistance.to", "The medium or oil that the answer is about")
    resistance_percent: float | None = number("resistance.percent", "%", "The tabled concentration")
    resistance_temperature_c: float | None = number("resistance.temperature_c", "°C", "The tabled temperature")
    resistance_source: Source | None = record("resistance.source")


class SurfaceFacts(FactRecord):
    surface_factor: float | None = number(
        "surface.factor", "", "The maker's life factor for the shaft material; steel is 1"
    )
    surface_coating_mm: float | None = number("surface.coating_mm", "mm", "The coating thickness that the factor needs")
    surface_source: Source | None = record("surface.source")


class SizeFacts(FactRecord):
    sizes_count: float | None = number("sizes.count", "", "How many parts of this material and form go with the shaft")
    sizes_made: bool = flag("sizes.made", "The material comes in this form at all")
    sizes_shaft_too_thin: bool = flag("sizes.shaft_too_thin", "The shaft is thinner than the least that is given")
    sizes_parts: tuple[Part, ...] = record("sizes.parts", default=())


class MethodRangeFacts(FactRecord):
    method_p_valid_mpa: float | None = number(
        "method.p_valid_mpa", "MPa", "Greatest specific load for which the life formula holds"
    )
    method_t_max_c: float | None = number(
        "method.t_max_c", "°C", "Last temperature in the maker's table for this operating condition"
    )
    method_sizing_max_mm: float | None = number("method.sizing_max_mm", "mm", "Greatest tabled widening by sizing")


class PartSizeFacts(FactRecord):
    part_fits_shaft: bool = flag("part.fits_shaft", "The bore goes with the shaft")
    part_holds_slide: bool = flag("part.holds_slide", "The slide can be cut from the strip, lengthwise or across")
    part_envelope_mm: float | None = number("part.envelope_mm", "mm", "The greatest diameter, with the flange")
    part_width_ratio: float | None = number("part.width_ratio", "", "Width over bore")


class LoadFacts(FactRecord):
    p_mpa: float = number("p_mpa", "MPa", "Specific load")
    v_m_s: float | None = number("v_m_s", "m/s", "Sliding speed")
    pv: float | None = number("pv", "MPa·m/s", "Their product")
    stroke_limit_mm: float | None = number(
        "stroke_limit_mm", "mm", "Longest stroke at this width, where the method limits it"
    )
    method_pv_limit: float | None = number(
        "method.pv_limit", "MPa·m/s", "The pv allowed at this speed, where the maker's limit is a chart"
    )
    load_record: LoadRecord = record("duty.record")


class FilmFacts(FactRecord):
    film_p_mpa: float | None = number("film.p_mpa", "MPa", "Greatest specific load that a full film carries")
    film_warm_p_mpa: float | None = number(
        "film.warm_p_mpa", "MPa", "The same if the fluid runs warmer than its surroundings"
    )
    film_steps: Steps = record("film.steps", default=())


class UtilisationFacts(FactRecord):
    limit_utilisation: float = number("limit.utilisation", "", "How near the face comes to the nearest of its limits")
    limit_load_share: float = number("limit.load_share", "", "How near it comes to its load limit")


class PeakFacts(FactRecord):
    peak_p_mpa: float | None = number("peak.p_mpa", "MPa", "Specific load under the peak load, taken at rest")
    peak_steps: Steps = record("peak.steps", default=())


class ServiceFacts(FactRecord):
    life_service: Service = record("life.service")


class LifeFacts(FactRecord):
    """In a load spectrum the hours become those of the whole. The case's own stay in the record."""

    life_hours: float | None = guide("life.hours", "h", "Nominal life")
    life_low_hours: float | None = guide("life.low_hours", "h", "Life with every estimated factor at its low end")
    life_high_hours: float | None = guide("life.high_hours", "h", "…and at its high end")
    life_at_most_hours: float | None = guide(
        "life.at_most_hours", "h", "With no figure: the life in the nearest easier case that the method covers"
    )
    life_continuous_hours: float | None = guide(
        "life.continuous_hours", "h", "Life without the credit for pauses, where that is a trusted figure"
    )
    life_turning_fatigue_h: float | None = guide(
        "life.turning_fatigue_h", "h", "DU's fatigue life if every turn of the bush counted as a load cycle"
    )
    life_most_hours: float | None = guide("life.most_hours", "h", "Life if the formula held below its floor too")
    life_fatigue_hours: float | None = guide(
        "life.fatigue_hours", "h", "Life by fatigue alone, if the method counts it"
    )
    life_at_floor: bool = flag(
        "life.at_floor", "The life is a minimum: it was taken at the formula's floor, or one load case's is"
    )
    life_below_range: bool = flag("life.below_range", "pv is below the formula's range")
    life_limited_by: str | None = choice("life.limited_by", "What ends the life", options("wear", "fatigue"))
    life_gap: str | None = choice(
        "life.gap", "Why there is no life figure", {gap: message(f"working.gap_{gap}") for gap in _GAPS}
    )
    life_record: LifeRecord | None = record("life.record")


class SpectrumFacts(FactRecord):
    spectrum_firm_hours: float | None = guide(
        "spectrum.firm_hours", "h", "The damage sum of the cases whose life has an upper bound"
    )
    case_damage_percent: float | None = number("case.damage_percent", "%", "This load case's share of the damage")


class LifeMarginFacts(FactRecord):
    life_cycles: float | None = guide("life.cycles", "cycles", "Nominal life in cycles or turns")
    life_years: float | None = guide("life.years", "years", "Nominal life in years, if the use of a day is given")
    life_margin: float | None = guide("life.margin", "", "Nominal life over the required life")
    life_trusted_hours: float | None = guide(
        "life.trusted_hours", "h", "Nominal life, up to the longest figure that its maker trusts"
    )
    life_trusted_margin: float | None = guide("life.trusted_margin", "", "That over the required life")


class OpinionFacts(FactRecord):
    opinions_enough: float = number(
        "opinions.enough", "", "How many other methods find the like part to last the required life"
    )
    opinions_short: float = number("opinions.short", "", "How many find it too short-lived")
    opinions_fatigue_hours: float | None = guide(
        "opinions.fatigue_hours", "h", "The most it lasts by another method that counts fatigue"
    )
    life_agreed_hours: float | None = guide(
        "life.agreed_hours", "h", "The trusted life, up to the median of all methods' figures"
    )
    life_assured_hours: float | None = guide(
        "life.assured_hours", "h", "That median with wider stand-ins, and no life past a method's range"
    )


class ReserveFacts(FactRecord):
    """What the other methods make of these very dimensions, whether or not their makers list them."""

    reserve_short: float = number("reserve.short", "", "How many other methods find these dimensions too short-lived")
    reserve_least_hours: float | None = guide("reserve.least_hours", "h", "The life by the strictest of them")
    reserve_method: str | None = label("reserve.method", "That method")
    reserve_fatigue_hours: float | None = guide(
        "reserve.fatigue_hours", "h", "Their life by fatigue alone, by another method that counts it"
    )
    reserve_fatigue_method: str | None = label("reserve.fatigue_method", "The method that counts it")
    life_borrowed_hours: float | None = guide(
        "life.borrowed_hours", "h", "With no figure or bound of its own: the most that any other method gives"
    )
    life_borrowed_method: str | None = label("life.borrowed_method", "The method that gives it")


class TorqueFacts(FactRecord):
    friction_torque_nm: float | None = guide(
        "friction.torque_nm",
        "N·m",
        "Greatest friction torque, of both bushes if there are two; known if there is a demand on it",
    )


class FitFacts(FactRecord):
    fit_shaft_tolerance: str | None = text("fit.shaft_tolerance", "The shaft's tolerance class")
    fit_housing_tolerance: str | None = text("fit.housing_tolerance", "The housing's tolerance class")
    fit_clearance_min_mm: float | None = number("fit.clearance_min_mm", "mm", "Least clearance in a rigid housing")
    fit_clearance_max_mm: float | None = number("fit.clearance_max_mm", "mm", "Greatest clearance in a rigid housing")
    fit_usual_clearance_max_mm: float | None = number(
        "fit.usual_clearance_max_mm", "mm", "The same with the recommended tolerances"
    )
    fit_clearance_expanded_mm: float | None = number(
        "fit.clearance_expanded_mm", "mm", "Least clearance once the press fit has widened the housing"
    )
    fit_interference_min_mm: float | None = number("fit.interference_min_mm", "mm", "Least interference")
    fit_press_force_max_n: float | None = guide("fit.press_force_max_n", "N", "Greatest press-in force, dry")
    fit_housing_wall_mm: float | None = guide("fit.housing_wall_mm", "mm", "Housing wall, given or assumed")
    fit_usual_wall_min_mm: float | None = guide("fit.usual_wall_min_mm", "mm", "Thinnest usual housing wall")
    fit_wall_share: float | None = number("fit.wall_share", "", "The housing wall over the thinnest usual one")
    fit_record: FitRecord | None = record("fit.record")


class CorrectionFacts(FactRecord):
    fit_total_loss_mm: float | None = number("fit.total_loss_mm", "mm", "Clearance lost to heat and swelling")
    fit_hot_expansion_mm: float | None = number(
        "fit.hot_expansion_mm", "mm", "The part of it by which the shaft outgrows the housing"
    )
    fit_cold_loss_mm: float | None = number("fit.cold_loss_mm", "mm", "Clearance lost at the lowest temperature")
    fit_clearance_cold_min_mm: float | None = number("fit.clearance_cold_min_mm", "mm", "Least clearance after that")
    fit_lacking_mm: float | None = number("fit.lacking_mm", "mm", "What the least clearance lacks at room temperature")
    fit_expansion_known: bool = flag("fit.expansion_known", "The expansion of both shaft and housing is tabled")
    fit_correction_steps: Steps = record("fit.correction_steps", default=())
    fit_clearance_hot_min_mm: float | None = number("fit.clearance_hot_min_mm", "mm", "Least clearance after both")
    fit_hot_allowance_mm: float | None = number(
        "fit.hot_allowance_mm", "mm", "That loss, and whatever the clearance lacks even when cold"
    )
    fit_hot_reduction_mm: float | None = number(
        "fit.hot_reduction_mm", "mm", "How much smaller a hot non-ferrous housing and its shaft are made"
    )
    fit_plating_allowance_mm: float | None = number(
        "fit.plating_allowance_mm", "mm", "How much larger the housing of a plated bush is made"
    )


class DrawingFacts(FactRecord):
    fit_drawing_shaft: Range | None = label("fit.drawing_shaft", "The shaft's limits, with every correction")
    fit_drawing_housing: Range | None = label("fit.drawing_housing", "The bore's limits, with every correction")
    fit_is_corrected: bool = flag("fit.is_corrected", "They differ from the usual limits")
    fit_drawing_clearance_min_mm: float | None = number(
        "fit.drawing_clearance_min_mm", "mm", "Least clearance with those limits, at room temperature"
    )
    fit_drawing_clearance_max_mm: float | None = number(
        "fit.drawing_clearance_max_mm", "mm", "Greatest clearance with those limits"
    )
    fit_worn_clearance_mm: float | None = number("fit.worn_clearance_mm", "mm", "The same at the end of the life")


class MountingFacts(FactRecord):
    mount_chamfer_mm: float | None = number("mount.chamfer_mm", "mm", "Width of the housing's chamfer")
    mount_chamfer_tolerance_mm: float | None = number("mount.chamfer_tolerance_mm", "mm", "Its tolerance")
    mount_ring_min_mm: float | None = number("mount.ring_min_mm", "mm", "Least bore of the auxiliary ring")
    mount_ring_max_mm: float | None = number("mount.ring_max_mm", "mm", "Greatest bore of the auxiliary ring")
    mount_outer_edge_max_mm: float | None = number("mount.outer_edge_max_mm", "mm", "Longest outer chamfer of the bush")
    mount_inner_edge_max_mm: float | None = number(
        "mount.inner_edge_max_mm", "mm", "Longest inner edge break of the bush"
    )
    mount_mandrel_mm: float | None = number("mount.mandrel_mm", "mm", "Sizing mandrel over the pressed-in bore")
    mount_life_left_percent: float | None = number("mount.life_left_percent", "%", "Life left after sizing")
    mount_tight_shaft_min_mm: float | None = number(
        "mount.tight_shaft_min_mm", "mm", "Least shaft for the maker's tight fit"
    )
    mount_tight_shaft_max_mm: float | None = number(
        "mount.tight_shaft_max_mm", "mm", "Greatest shaft for the maker's tight fit"
    )
    mount_wall_check_lines: float | None = number("mount.wall_check_lines", "", "Lines on which the wall is measured")


class FailureFacts(FactRecord):
    """What a failure report adds; see input_facts.py."""

    hours_run: float | None = fact()
    signs: tuple[str, ...] = fact()
    findings: tuple[str, ...] = fact()
    stated: tuple[str, ...] = fact()
    kind: str | None = fact()
    trouble_seen: bool = fact()
    damage_seen: bool = fact()


class LifeUsedFacts(FactRecord):
    life_used: float | None = number("life_used", "", "Hours run over the calculated life")


class Facts(
    FieldFacts, RuleFacts, CaseFacts, MaterialFacts, PartFacts, TemperatureFacts, RoughnessFacts, MediaFacts,
    FluidFacts, TabledRatingFacts, ResistanceFacts, SurfaceFacts, SizeFacts, MethodRangeFacts, PartSizeFacts, LoadFacts,
    FilmFacts, UtilisationFacts, PeakFacts, ServiceFacts, LifeFacts, SpectrumFacts, LifeMarginFacts, OpinionFacts,
    TorqueFacts, FitFacts, CorrectionFacts, MountingFacts, FailureFacts, LifeUsedFacts, WholeDutyFacts, WantedFacts,
    ShaftMetalFacts, JointFacts, TiltFacts, JammingFacts, DrawingFacts, ReserveFacts,
):  # fmt: skip
    """All facts of one run of the graph. `by_name` also holds those that only rules read."""

    def __init__(self, by_name: FactValues) -> None:
        self.by_name = by_name

    def add(self, found: FactRecord) -> None:
        self.by_name |= found.by_name


def name_of(attribute: object) -> str:
    """The name that rules use: `name_of(Facts.life_hours)` is "life.hours"."""
    assert isinstance(attribute, Fact)
    return attribute.name
