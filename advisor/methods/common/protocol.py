"""What a maker's method is asked, and what it answers."""

from abc import abstractmethod
from math import inf
from typing import Literal, NamedTuple, Protocol

from advisor.calc.working import Worked, Working
from advisor.model.base import Basis, Source
from advisor.model.part import Part
from advisor.model.results import Face

Span = tuple[float, float]


class Traits(NamedTuple):
    """What the method covers. Rules read these as `method.…`."""

    counts_fatigue: bool = False
    has_multipliers: bool = False  # for grease and liquids, at any temperature
    credits_pauses: bool = False
    rates_short_spells: bool = False  # up to the pv that is allowed briefly
    allows_for_cooling: bool = False
    limits_stroke: bool = False
    linear_strips_only: bool = False
    turning_load_pulsates: bool = False  # for the load limit of a bush that turns
    travelling_swing_deg: float = 360.0  # from this swing on, a turning bush spreads its wear


class Load(NamedTuple):
    """On one face of a part. Only a strip has a slide."""

    part: Part
    face: Face
    newtons: float
    at_rest: bool
    slide_length_mm: float
    slide_width_mm: float


class Contact(NamedTuple):
    pressure: float
    extent: float  # bearing width, slide length, or outside less inside diameter
    speed_diameter: float = 0
    friction_diameter: float = 0
    basis: Basis = "printed"


class Service(NamedTuple):
    """One face in its duty. A figure that does not apply, such as the stroke of a rotation, is 0."""

    load: Load
    contact: Contact
    motion: str
    rpm: float
    stroke_mm: float
    p_mpa: float
    v_m_s: float
    pv: float
    p_limit_mpa: float
    load_case: str
    condition: str
    intermittent: bool
    temperature_c: float
    rz_um: float
    ra_um: float
    given_as_rz: bool
    shaft_material: str
    sizing_mm: float
    swings_per_min: float
    load_cycles_per_min: float
    factors: dict[str, float]  # the user's own


class Validity(NamedTuple):
    """Where the method's tables end. The rules say what lies beyond."""

    p_valid_mpa: float | None = None
    t_max_c: float | None = None
    sizing_max_mm: float | None = None


class Ends(NamedTuple):
    """The hardest service that still has a life figure."""

    p_mpa: float = inf
    v_m_s: float = inf
    pv: float = inf
    temperature_c: float = inf
    rz_um: float = inf
    ra_um: float = inf
    stroke_mm: float = inf
    sizing_mm: float = inf


class NoFigure(Exception):
    """The method ends before this duty. The argument is one of `life.gap`'s options."""


class LifeFactor(NamedTuple):
    """A factor of the life."""

    name: str
    value: float
    low: float
    high: float
    basis: Basis
    source: Source


class LifeRecord(NamedTuple):
    hours: float
    low: float
    high: float
    factors: tuple[LifeFactor, ...]
    steps: tuple[Worked, ...]
    limited_by: Literal["wear", "fatigue"] = "wear"
    at_floor: bool = False
    turning_fatigue_h: float | None = None  # if every turn of the bush counted as a load cycle
    gain_past_floor: float = 1  # what the formula would add if it held below its floor

    @property
    def most_hours(self) -> float:
        return self.hours * self.gain_past_floor


class Shaft(NamedTuple):
    """A row of a maker's table of mating surfaces."""

    material: str
    factor: float
    high: float
    coating_mm: float | None
    basis: Basis
    offset_h: float = 0


class Shafts(NamedTuple):
    by_material: dict[str, Shaft]
    source: Source


class UsualFit(NamedTuple):
    """A bush's recommended seat: tolerance classes, or printed limits. No `wall` means that it is machined to size."""

    shaft: str | Span
    housing: str | Span
    wall: Span | None
    outside_basis: Basis  # of the outside diameter's limits, which all take from KS


class Tooling(NamedTuple):
    """What only some makers give for a bush. Rules read these as `mount.…`."""

    outer_edge_max_mm: float | None = None
    inner_edge_max_mm: float | None = None
    tight_shaft_min_mm: float | None = None
    tight_shaft_max_mm: float | None = None
    life_left_percent: float | None = None
    mandrel_mm: float | None = None


class Coefficients(NamedTuple):
    low: float
    high: float
    basis: Basis


class Method(Protocol):
    """A maker's formulas for one of its materials."""

    name: str
    traits: Traits
    shafts: Shafts
    hot_clearance_loss_mm: float | None  # per 100 K

    @abstractmethod
    def contact(self, load: Load, working: Working) -> Contact: ...

    @abstractmethod
    def life(self, service: Service) -> LifeRecord:
        """Raises NoFigure where the method gives none."""

    @abstractmethod
    def ends(self, service: Service) -> Ends: ...

    def fit(self, bush: Part) -> UsualFit | None:
        return None

    def friction(self, p_mpa: float, v_m_s: float, *, dry: bool) -> Coefficients | None:
        return None

    def fatigue_hours(self, service: Service) -> float | None:
        """By fatigue alone. None where the method does not count it, or the load is too light to tire the lining."""
        return None

    def pv_limit(self, v_m_s: float) -> float | None:
        """Where the limit is a chart, and not the material's one figure."""
        return None

    def validity(self, condition: str) -> Validity:
        return Validity()

    def tooling(self, bush: Part, sizing_mm: float) -> Tooling:
        return Tooling()
