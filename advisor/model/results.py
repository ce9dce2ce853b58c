"""What `check` and `advise` return. Numbers are metric whatever units the texts are in."""

from typing import Any, Literal

from pydantic import Field

from advisor.model.base import Basis, Result, Source
from advisor.model.part import Part

Severity = Literal["exclude", "caution", "advice", "benefit"]
Verdict = Literal["suitable", "conditional", "unsuitable"]
Face = Literal["radial", "axial", "flat"]
LimitName = Literal["p", "v", "pv", "p_peak"]
VERDICTS: tuple[Verdict, ...] = ("suitable", "conditional", "unsuitable")


class Finding(Result):
    """A rule that fired, with the values it saw."""

    rule: str
    severity: Severity
    topic: str = Field(description="The stage of the selection flow that the rule belongs to.")
    text: str
    remedy: str | None
    facts: dict[str, Any]
    source: Source
    inferred: bool = Field(description="Our inference from the source, or borrowed from another material.")
    not_known: bool = Field(description="The catalogues are silent on the point.")
    borrowed: bool = Field(default=False, description="The source speaks of another maker's material.")
    beside_verdict: bool = Field(default=True, description="False for good practice, which a short answer leaves out.")


class Assumption(Result):
    """A value that was not given and had to be assumed."""

    field: str
    value: Any
    text: str


class UnusedField(Result):
    """A field that was given, and without which the answer would be the same."""

    field: str
    value: Any
    text: str


class SwitchedOff(Result):
    """A shipped rule that a rule pack has switched off."""

    rule: str
    reason: str
    pack: str


class Limit(Result):
    """A figure of the duty against what the material allows."""

    name: LimitName
    face: Face
    actual: float
    limit: float
    utilisation: float = Field(description="actual / limit")
    unit: str


class Factor(Result):
    """A correction factor of the life formula."""

    name: str
    label: str
    value: float
    low: float
    high: float
    basis: Basis
    source: Source


class Life(Result):
    """A guide value. Low and high show what estimated factors could change, not the scatter of real bearings."""

    hours: float = Field(description="In motion; of a load spectrum, with its time at rest.")
    cycles: float | None = Field(default=None, description="Out and back; or turns, if the duty counts those.")
    years: float | None = Field(default=None, description="Where the duty gives hours or cycles a day.")
    low_hours: float
    high_hours: float
    at_least: bool
    at_most: bool = Field(
        default=False, description="A bound: the shaft tilts, or the method gives no figure and `low_hours` is 0."
    )
    borrowed: bool = Field(default=False, description="The bound is by another maker's method, which `method` names.")
    trusted_up_to_hours: float | None = Field(
        default=None, description="Its maker trusts no longer figure; past it, read the life as “over” this."
    )
    required_hours: float | None = Field(default=None, description="Text never rounds the life across this.")
    limited_by: Literal["wear", "fatigue"]
    method: str
    face: Face
    factors: list[Factor]


class RequiredLife(Result):
    """The longest of the lives that the duty demands, in each of the terms that apply."""

    hours: float | None = Field(description="Null where the rate is not known.")
    cycles: float | None
    years: float | None


class LoadCase(Result):
    """One case of a load spectrum, in the order given. Life and damage are those of the face that governs."""

    number: int
    share_percent: float
    duty: dict[str, Any] = Field(description="Its loads, motion and temperature, with what it takes from the duty.")
    at_rest: bool = Field(description="It does no damage, so it needs no life.")
    limits: list[Limit]
    life: Life | None = Field(description="If this case held all the time.")
    damage_percent: float | None = Field(description="Null where the whole has no life figure.")


class TwoBushes(Result):
    """A shaft on two bushes. Both are sized for the greater reaction; a negative one acts against the load."""

    load_n: float
    spacing_mm: float | None = Field(description="Null for two pins that take equal shares.")
    offset_mm: float | None
    first_n: float
    second_n: float
    case: int | None = Field(default=None, description="Of several load cases, the one with the greatest reaction.")


class Joint(Result):
    """The shaft in its layout. Null marks what the layout or the shaft's material leaves unknown."""

    layout: str
    layout_assumed: bool
    cheek_thickness_mm: float | None = Field(description="Of a clevis, given or assumed.")
    gap_mm: float | None
    drive_offset_mm: float | None
    load_n: float = Field(description="The greatest running load on the whole joint.")
    bending_stress_mpa: float | None = Field(description="Under the greatest load, the peak included.")
    shear_stress_mpa: float | None = Field(description="The greatest in the section, 4/3 of the mean.")
    reverses: bool = Field(description="The bending stress changes its sign.")
    needed_yield_mpa: float | None = Field(description="The bending stress times our margin.")
    yield_mpa: float | None = Field(description="Given, of the grade, or of the weakest usual grade of its metal.")
    deflection_mm: float | None = Field(description="Under the load.")
    tilt_mm: float | None = Field(description="Over the bush's width, with any misalignment given.")
    jamming: float | None = Field(description="Of a carriage: it jams at 1.")
    torque_min_nm: float | None = Field(description="Running friction of all its bushes.")
    torque_max_nm: float | None
    force_min_n: float | None = Field(description="The same for sliding; of a carriage, the force that drives it.")
    force_max_n: float | None


class SecondOpinion(Result):
    """The like part's life by another maker's method. Where that maker lacks the width, a wider part that fails."""

    method: str
    part: Part
    hours: float | None = Field(description="Null where the method has no figure, but finds it too short-lived.")
    at_least: bool
    trusted_up_to_hours: float | None
    life_text: str = Field(description="The life as it may be said.")


class Step(Result):
    """One line of the working, always in metric units."""

    name: str
    label: str
    face: Face | None
    case: int | None = Field(default=None, description="The load case that it belongs to.")
    formula: str
    numbers: str
    result: float
    unit: str
    basis: Basis
    source: Source


class Friction(Result):
    """Running friction of one part's loaded faces: torque if it turns, force if it slides."""

    coefficient_min: float
    coefficient_max: float
    torque_min_nm: float | None = None
    torque_max_nm: float | None = None
    force_min_n: float | None = None
    force_max_n: float | None = None
    basis: Basis


class Fit(Result):
    """A bush in a rigid housing at room temperature. Null marks what the catalogues do not give."""

    shaft_tolerance: str | None = Field(description="Null for inch bushes, whose limits are printed directly.")
    housing_tolerance: str | None
    shaft_min_mm: float
    shaft_max_mm: float
    housing_min_mm: float
    housing_max_mm: float
    clearance_min_mm: float | None = None
    clearance_max_mm: float | None = None
    clearance_hot_min_mm: float | None = Field(default=None, description="At the highest temperature, after swelling.")
    clearance_cold_min_mm: float | None = Field(default=None, description="At the lowest temperature.")
    clearance_worn_max_mm: float | None = Field(
        default=None, description="The greatest play at the end of the life, with the limits for the drawing."
    )
    corrected: bool = Field(default=False, description="The limits for the drawing differ from those above.")
    drawing_shaft_min_mm: float | None = Field(
        default=None, description="To put on the drawing, with every correction."
    )
    drawing_shaft_max_mm: float | None = None
    drawing_housing_min_mm: float | None = None
    drawing_housing_max_mm: float | None = None
    drawing_clearance_min_mm: float | None = Field(default=None, description="With those, at room temperature.")
    drawing_clearance_max_mm: float | None = None
    interference_min_mm: float | None = None
    interference_max_mm: float | None = None
    press_force_min_n: float | None = None
    press_force_max_n: float | None = None
    press_force_oiled_min_n: float | None = None
    press_force_oiled_max_n: float | None = None
    press_force_basis: Basis | None = None


class Assessment(Result):
    """One part in one duty. p, v and pv are those of the face and the load case that govern."""

    part: Part
    verdict: Verdict
    p_mpa: float
    v_m_s: float | None = Field(description="Null only where neither swing nor rate is given.")
    pv: float | None = Field(description="MPa·m/s")
    limits: list[Limit] = Field(description="Of a load spectrum, the nearest that any case comes to each.")
    life: Life | None = Field(description="Null where no method gives a figure or a bound; a finding says why.")
    required_life: RequiredLife | None = None
    cases: list[LoadCase] = Field(default=[], description="Of a duty with `load_cases`.")
    two_bushes: TwoBushes | None = None
    joint: Joint | None = Field(default=None, description="Of a bush under a radial load.")
    second_opinions: list[SecondOpinion] = Field(
        default=[], description="Filled by `check`, and for the first recommendation."
    )
    friction: Friction | None
    fit: Fit | None
    findings: list[Finding]
    steps: list[Step]
    assumptions: list[Assumption]
    unused: list[UnusedField] = Field(default=[], description="Given, but without bearing on this part.")
    switched_off: list[SwitchedOff]
    knowledge_version: str

    def findings_of(self, *severities: Severity) -> list[Finding]:
        return [finding for finding in self.findings if finding.severity in severities]


class BushAndWasher(Result):
    """A plain bush for the radial load with a thrust washer for the axial one. The worse verdict is the set's."""

    bush: Assessment
    washer: Assessment
    verdict: Verdict


class Rejection(Result):
    """A material that is ruled out, and by what."""

    material: str
    part: str | None = Field(description="The part that came closest, where sizes were tried.")
    findings: list[Finding]
    in_question: bool = Field(default=True, description="False for one that a short answer leaves out.")


class Alternative(Result):
    """A change to the duty that was run and found to work."""

    change: dict[str, Any] = Field(description="Fields to set; null removes one.")
    text: str
    part: Part
    verdict: Verdict


class Width(Result):
    """What one size of a material would give."""

    part: Part
    verdict: Verdict
    life_hours: float | None
    life_text: str = Field(description="The life as it may be said: “at least”, “over”, or no figure.")
    reason: str | None = Field(description="What rules the size out.")


class Advice(Result):
    """The best part of each material that can do the duty, best first."""

    recommendations: list[Assessment]
    why_first: str | None = Field(description="Why the first beats the second.")
    smallest: Assessment | None = Field(
        default=None, description="A narrower part than the first, which meets the life by its own method alone."
    )
    sets: list[BushAndWasher] = Field(default=[], description="Instead of a flanged bush, best first.")
    set_first: bool = Field(default=False, description="The first set beats every recommendation.")
    why_set: str | None = Field(default=None, description="Why it beats the first recommendation.")
    why_no_set: str | None = Field(default=None, description="With radial and axial load, why `sets` is empty.")
    other_widths: list[Width] = Field(
        default=[], description="Every size of the first recommendation's material for this shaft, itself included."
    )
    rejected: list[Rejection]
    alternatives: list[Alternative] = Field(
        description="Ways out: if there is no recommendation, or the first one's life is in doubt."
    )
    notes: list[Finding] = Field(description="Special-order options that would help.")
    assumptions: list[Assumption]
    unused: list[UnusedField] = Field(default=[], description="Given, but without bearing on any material.")
    switched_off: list[SwitchedOff]
    application: dict[str, Any] = Field(
        description="The duty as it was read, in metric units, and the shaft if it was free."
    )
    cut_short: str | None = Field(default=None, description="Says so if a search was ended for its cost.")
    knowledge_version: str

    @property
    def leading_set(self) -> BushAndWasher | None:
        return self.sets[0] if self.set_first else None

    @property
    def leading(self) -> list[Assessment]:
        """What the answer leads with: nothing, one part, or a bush and its washer."""
        return [both.bush, both.washer] if (both := self.leading_set) else self.recommendations[:1]
