"""The duty that a bearing has to do."""

from collections.abc import Mapping
from typing import Annotated, Any

from pydantic import model_validator

from advisor.common.errors import InputError
from advisor.model.fields import Flag, NamedNumbers, Number, OneOf, SomeOf, Words
from advisor.model.inputs import InputModel, field_kinds
from advisor.model.load_cases import SHARE, SHARE_KIND, Cases
from advisor.model.makers import MAKER_IDS, MATERIAL_IDS
from advisor.model.shorthand import spelt_out

SHAFT_TOLERANCES = tuple(f"{letter}{grade}" for letter in "efgh" for grade in range(5, 12))
HOUSING_TOLERANCES = (*(f"{letter}{grade}" for letter in "FGH" for grade in range(5, 12)), "J7", "K7", "M7", "N7")
_FACTORS = (
    *((name, Number("", 0.001, 10)) for name in ("f_p", "f_v", "f_t", "f_r", "f_w", "a_t", "a_m", "a_b", "a_c")),
    ("a_l", Number("", 0, 999)),
)

# The bounds only keep out nonsense. What a material can take is for the rules to say.
Size = Annotated[float | None, Number("mm", 0.1, 999)]
Length = Annotated[float | None, Number("mm", 0.001, 20_000)]
Distance = Annotated[float | None, Number("mm", 0, 20_000, worst="most")]
Deviation = Annotated[float | None, Number("mm", 0, 10)]
Load = Annotated[float | None, Number("N", 0.001, 1e9, or_zero=True, worst="most")]
Rate = Annotated[float | None, Number("1/min", 1e-6, 1e6, or_zero=True, worst="most")]
Temperature = Annotated[float | None, Number("°C", -273.15, 2000, worst="most")]
Percent = Annotated[float | None, Number("%", 0, 100)]
Roughness = Annotated[float | None, Number("µm", 0.001, 500, worst="most")]
YesNo = Annotated[bool | None, Flag()]
Offset = Annotated[float | None, Number("mm", -20_000, 20_000)]
LoadKind = Annotated[str | None, OneOf("load_kind")]
RotatingPart = Annotated[str | None, OneOf("rotating_part")]
Motion = Annotated[str | None, OneOf("motion")]
Swing = Annotated[float | None, Number("°", 0.001, 3600, end_to_end=True, worst="most")]
Stroke = Annotated[float | None, Number("mm", 0.001, 20_000, end_to_end=True, worst="most")]
SlidingSpeed = Annotated[float | None, Number("m/s", 1e-7, 100, or_zero=True, worst="most")]
Running = Annotated[str | None, OneOf("duty")]
LowestTemperature = Annotated[float | None, Number("°C", -273.15, 2000)]

_OF_A_CASE: dict[str, Any] = {
    **dict.fromkeys(("radial_load_n", "axial_load_n", "normal_load_n", "peak_load_n"), Load),
    **{"load_kind": LoadKind, "load_cycles_per_min": Rate, "rotating_part": RotatingPart, "shock_loads": YesNo},
    **{"load_offset_mm": Offset, "motion": Motion, "speed_rpm": Rate, "swing_deg": Swing, "stroke_mm": Stroke},
    **{"cycles_per_min": Rate, "sliding_speed_m_s": SlidingSpeed, "duty": Running},
    **{"temperature_c": Temperature, "min_temperature_c": LowestTemperature, "peak_temperature_c": Temperature},
}
CASE_FIELDS = {SHARE: SHARE_KIND} | {name: typed.__metadata__[0] for name, typed in _OF_A_CASE.items()}


class Application(InputModel):
    """Only size, load and motion are required. A default that fills a gap is reported as an assumption."""

    form: Annotated[str | None, OneOf("form", ("bush", "flanged_bush", "thrust_washer", "strip"))] = None
    shaft_diameter_mm: Size = None
    min_shaft_diameter_mm: Size = None
    min_width_mm: Length = None
    max_width_mm: Length = None
    max_outer_diameter_mm: Length = None
    slide_length_mm: Length = None
    slide_width_mm: Length = None

    radial_load_n: Load = None
    axial_load_n: Load = None
    normal_load_n: Load = None
    peak_load_n: Load = None
    load_kind: LoadKind = None
    load_cycles_per_min: Rate = None
    rotating_part: RotatingPart = None
    shock_loads: YesNo = None

    layout: Annotated[str | None, OneOf("layout")] = None
    bush_spacing_mm: Length = None
    load_offset_mm: Offset = None
    cheek_thickness_mm: Length = None
    gap_mm: Distance = None
    drive_offset_mm: Distance = None

    motion: Motion = None
    speed_rpm: Rate = None
    swing_deg: Swing = None
    stroke_mm: Stroke = None
    cycles_per_min: Rate = None
    sliding_speed_m_s: SlidingSpeed = None
    duty: Running = None

    load_cases: Annotated[list[dict[str, Any]] | None, Cases(tuple(CASE_FIELDS.items()))] = None

    required_life_h: Annotated[float | None, Number("h", 0.001, 1e7)] = None
    required_life_cycles: Annotated[float | None, Number("cycles", 1, 1e13)] = None
    required_life_years: Annotated[float | None, Number("years", 0.001, 200)] = None
    life_margin: Annotated[float | None, Number("", 1, 100)] = None
    hours_per_day: Annotated[float | None, Number("h/day", 0.0001, 24, worst="most")] = None
    cycles_per_day: Annotated[float | None, Number("1/day", 0.001, 1e9, worst="most")] = None
    days_per_year: Annotated[float | None, Number("days/year", 1, 366, worst="most")] = None

    temperature_c: Temperature = None
    min_temperature_c: LowestTemperature = None
    peak_temperature_c: Temperature = None
    medium: Annotated[str | None, Words()] = None
    medium_percent: Percent = None
    ph: Annotated[float | None, Number("", 0, 14)] = None
    corrosive: YesNo = None
    outdoors: YesNo = None
    dirt: YesNo = None
    sealed: YesNo = None
    radiation_gy: Annotated[float | None, Number("Gy", 0, 1e15)] = None
    neutron_dose_nvt: Annotated[float | None, Number("nvt", 0, 1e25)] = None

    lubrication: Annotated[str | None, OneOf("lubrication")] = None
    oil: Annotated[str | None, Words()] = None
    viscosity_cp: Annotated[float | None, Number("cP", 0.01, 1e6)] = None
    grease_thickener: Annotated[str | None, OneOf("grease_thickener")] = None
    grease_mos2_percent: Percent = None
    grease_additives: Annotated[list[str] | None, SomeOf("grease_additives")] = None

    shaft_material: Annotated[str | None, OneOf("shaft_material")] = None
    shaft_grade: Annotated[str | None, Words()] = None
    shaft_yield_mpa: Annotated[float | None, Number("MPa", 10, 3000, worst="least")] = None
    shaft_rz_um: Roughness = None
    shaft_ra_um: Roughness = None
    shaft_finish: Annotated[str | None, OneOf("shaft_finish")] = None
    shaft_coating_mm: Deviation = None
    shaft_tolerance: Annotated[str | None, OneOf("tolerance", SHAFT_TOLERANCES)] = None

    housing_material: Annotated[str | None, OneOf("housing_material")] = None
    housing_wall_mm: Size = None
    housing_tolerance: Annotated[str | None, OneOf("tolerance", HOUSING_TOLERANCES)] = None
    heat_dissipation: Annotated[str | None, OneOf("heat_dissipation")] = None
    misalignment_mm: Deviation = None
    misalignment_deg: Annotated[float | None, Number("°", 0, 30, worst="most")] = None
    sizing_mm: Deviation = None
    plating_mm: Deviation = None

    lead_free: YesNo = None
    food_contact: YesNo = None
    non_magnetic: YesNo = None
    machinable_bore: YesNo = None
    tight_clearance: YesNo = None
    max_clearance_mm: Annotated[float | None, Number("mm", 0.001, 10)] = None
    max_friction_torque_nm: Annotated[float | None, Number("N·m", 1e-6, 1e7)] = None
    makers: Annotated[list[str] | None, SomeOf("maker", MAKER_IDS)] = None
    materials: Annotated[list[str] | None, SomeOf("material", MATERIAL_IDS)] = None
    factors: Annotated[dict[str, float] | None, NamedNumbers(_FACTORS)] = None

    @model_validator(mode="before")
    @classmethod
    def _spelt_out(cls, data: Any) -> Any:
        if not isinstance(data, Mapping):
            return data
        fields, faults = spelt_out(data, field_kinds(cls))
        if faults:
            raise InputError(faults)
        return fields

    @classmethod
    def examples(cls) -> list[dict[str, Any]]:
        return [
            {"shaft_diameter_mm": 20, "radial_load_n": 300, "speed_rpm": 500, "required_life_h": 1000},
            {"shaft_diameter_mm": "3/4 in", "radial_load_n": "2,5 kN", "swing_deg": 60, "cycles_per_min": 10},
        ]


FIELDS = field_kinds(Application)


def _grouped(**first_fields: str) -> dict[str, tuple[str, ...]]:
    names = list(FIELDS)
    starts = [names.index(first) for first in first_fields.values()]
    return {group: tuple(names[a:b]) for group, a, b in zip(first_fields, starts, [*starts[1:], None], strict=True)}


FIELD_GROUPS = _grouped(
    size="form",
    load="radial_load_n",
    joint="layout",
    motion="motion",
    cases="load_cases",
    life="required_life_h",
    surroundings="temperature_c",
    lubrication="lubrication",
    shaft="shaft_material",
    housing="housing_material",
    demands="lead_free",
)

# What `compatibility` can be asked about, and what qualifies the question.
COMPATIBILITY_SUBJECTS = {
    "medium": ("medium", "oil", "ph", "corrosive"),
    "grease": ("grease_thickener", "grease_mos2_percent", "grease_additives", "lubrication"),
    "shaft": ("shaft_material", "shaft_rz_um", "shaft_ra_um", "shaft_finish", "shaft_coating_mm"),
}
COMPATIBILITY_FIELDS = {
    name: FIELDS[name]
    for names in (*COMPATIBILITY_SUBJECTS.values(), ("medium_percent", "temperature_c", "housing_material"))
    for name in names
}
