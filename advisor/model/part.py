"""Catalogue parts and materials."""

from typing import Literal, Self

from pydantic import Field, model_validator

from advisor.model.base import Result, Source
from advisor.model.makers import FAMILIES

MaterialClass = Literal["dry", "dry_bronze", "greased"]
Construction = Literal[
    "metal_polymer", "fabric", "filament_wound", "wrapped_bronze", "solid_bronze", "sintered", "graphite_plugged",
    "plastic",
]  # fmt: skip
PartForm = Literal["bush", "flanged_bush", "thrust_washer", "flanged_washer", "strip"]


# How a maker's yes, no or silence is named in the messages.
STATED = {True: "yes", False: "no", None: "not_stated"}


class Part(Result):
    """One order number. Dimensions are nominal and in millimetres, for inch parts too."""

    designation: str = Field(description="As the maker prints it.")
    maker: str
    material: str
    material_class: MaterialClass = "dry"
    construction: Construction = Field(default="metal_polymer", description="How its material is built.")
    form: PartForm
    inch: bool = Field(description="It is an inch size.")
    on_request: bool = Field(description="It is made on request.")
    listed: bool = Field(
        default=True, description="False where the maker offers the size in words, without a table row."
    )
    contains_lead: bool | None = Field(description="Null where the maker does not state it.")
    fluoropolymer: Literal["yes", "not_stated"] = Field(default="not_stated", description="In the lining.")
    inner_diameter_mm: float | None = Field(default=None, description="Inside diameter.")
    outer_diameter_mm: float | None = Field(default=None, description="Outside diameter.")
    width_mm: float = Field(description="Of a washer: its thickness. Of a strip: its whole width.")
    wall_mm: float = Field(description="Wall thickness.")
    flange_diameter_mm: float | None = Field(default=None, description="Flange diameter.")
    flange_thickness_mm: float | None = Field(default=None, description="Flange thickness.")
    flange_radius_mm: float | None = Field(default=None, description="Flange radius.")
    length_mm: float | None = Field(default=None, description="Length of a strip.")
    usable_width_mm: float | None = Field(default=None, description="Usable width of a strip.")
    pin_circle_mm: float | None = Field(default=None, description="Diameter of the pin circle.")
    pin_hole_mm: float | None = Field(default=None, description="Diameter of the pin hole.")
    recess_depth_mm: float | None = Field(default=None, description="Depth of the housing's recess.")
    oil_hole_mm: float | None = Field(default=None, description="Diameter of the lubrication hole.")
    mass_g: float | None = Field(default=None, description="Mass.")
    c_radial_n: float | None = Field(default=None, description="Dynamic radial load rating, where one is tabled.")
    c0_radial_n: float | None = Field(default=None, description="Static radial load rating.")
    c_axial_n: float | None = Field(default=None, description="Dynamic axial load rating.")
    c0_axial_n: float | None = Field(default=None, description="Static axial load rating.")
    source: Source

    def __hash__(self) -> int:
        return hash(self.designation)

    @property
    def serves_as(self) -> str:
        """The Application form that this part answers."""
        return "thrust_washer" if self.form == "flanged_washer" else self.form

    @property
    def is_bush(self) -> bool:
        return self.form in ("bush", "flanged_bush")

    @property
    def envelope_mm(self) -> float:
        """The greatest diameter, with the flange."""
        return max(self.outer_diameter_mm or 0, self.flange_diameter_mm or 0)


class Material(Result):
    """A sliding material. A null limit is one that its maker does not print."""

    id: str = Field(description="The material.")
    maker: str = Field(description="Its maker.")
    maker_id: str = Field(description="As `makers` names it.")
    construction: Construction = Field(default="metal_polymer", description="How it is built.")
    method: str | None = Field(
        default=None,
        description="The module under advisor/methods that rates it; null where its maker has no formulas.",
    )
    family: str = Field(
        description="Materials of one family share their life formula.", json_schema_extra={"enum": list(FAMILIES)}
    )
    runs: Literal["dry", "greased"] = Field(description="A greased material needs a lubricant at all times.")
    description: str
    backing: Literal["steel", "bronze"] | None = Field(default=None, description="What its back is made of.")
    contains_lead: bool | None = Field(description="Null where the maker does not state it.")
    fluoropolymer: bool | None = Field(default=None, description="In the lining; null where none is stated.")
    special: bool = Field(description="Chosen only where the duty needs it.")
    rated: bool = Field(default=True, description="False where the maker prints neither load limits nor parts.")
    pockets: bool = Field(default=False, description="It has grease pockets.")
    machinable: bool = Field(default=False, description="It has a machining allowance.")
    can_be_bored: bool = Field(default=False, description="It is ready to fit, but its bore may be machined.")
    corrosion_resistant: bool = Field(default=False, description="It resists corrosion.")
    food_use: bool = Field(default=False, description="The maker names the food sector as a field of use.")
    barred_from_water: bool = Field(default=False, description="Its maker bars it from water.")
    damps_shocks: bool = Field(default=False, description="It damps shocks.")
    media_tabled: bool = Field(default=False, description="Its maker rates media one by one, not by kind and pH.")
    factors_printed: bool = Field(
        default=False, description="The worked examples' chart readings are for this material."
    )
    sizes_as: str | None = Field(default=None, description="Made on request in the sizes of this other material.")
    t_min_c: float | None = Field(default=None, description="Lowest temperature.")
    t_max_c: float | None = Field(default=None, description="Highest lasting temperature.")
    t_peak_c: float | None = Field(default=None, description="Highest brief temperature.")
    p_static_mpa: float | None = Field(default=None, description="Greatest specific load at rest.")
    p_creeping_mpa: float | None = Field(default=None, description="Greatest specific load at a crawl.")
    v_creeping_m_s: float | None = Field(default=None, description="Greatest speed that counts as a crawl.")
    p_moving_mpa: float | None = Field(default=None, description="Greatest specific load in motion.")
    p_pulsating_mpa: float | None = Field(default=None, description="Greatest pulsating specific load.")
    v_max_m_s: float | None = Field(default=None, description="Greatest sliding speed.")
    v_linear_m_s: float | None = Field(default=None, description="Greatest sliding speed in linear motion.")
    v_film_m_s: float | None = Field(default=None, description="Greatest sliding speed on a full film.")
    pv_max: float | None = Field(default=None, description="Greatest pv.")
    pv_short_max: float | None = Field(default=None, description="Greatest pv for short spells.")
    v_oil_m_s: float | None = Field(default=None, description="Greatest sliding speed in oil, without a full film.")
    pv_oil_max: float | None = Field(default=None, description="Greatest pv in oil, without a full film.")
    trusted_life_h: float | None = Field(default=None, description="The longest life figure that its maker trusts.")
    ph_min: float | None = Field(default=None, description="Lowest pH.")
    ph_max: float | None = Field(default=None, description="Highest pH.")
    mos2_max_percent: float | None = Field(default=None, description="Most MoS₂ in the grease.")
    swelling_mm: float | None = Field(default=None, description="Greatest growth of the wall in hot oil.")
    worn_mm: float | None = Field(default=None, description="The wear that ends its life, where its maker names one.")
    gamma_max_gy: float | None = Field(default=None, description="Greatest gamma dose.")
    neutron_max_nvt: float | None = Field(default=None, description="Greatest thermal neutron dose.")
    machining_max_c: float | None = Field(default=None, description="Highest temperature in machining.")
    joining_max_c: float | None = Field(default=None, description="Highest temperature in joining.")
    expansion_per_k: float | None = Field(default=None, description="Coefficient of thermal expansion.")
    conductivity_w_mk: float | None = Field(default=None, description="Thermal conductivity.")
    sources: list[Source] = Field(min_length=1)

    @model_validator(mode="after")
    def _has_what_rating_it_needs(self) -> Self:
        needed = ["p_static_mpa", "p_moving_mpa", "t_min_c", "t_max_c"] if self.rated else []
        if self.construction == "metal_polymer":
            needed.append("backing")
            if "method" not in self.model_fields_set:
                raise ValueError("it needs a `method`; write null if its maker has no formulas")
        if absent := [name for name in needed if getattr(self, name) is None]:
            raise ValueError(f"it needs {' and '.join(absent)}")
        return self

    def __hash__(self) -> int:
        return hash(self.id)

    @property
    def material_class(self) -> MaterialClass:
        return "greased" if self.runs == "greased" else "dry_bronze" if self.backing == "bronze" else "dry"
