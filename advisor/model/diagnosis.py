"""A failure report, and its diagnosis."""

from typing import Annotated, Any, Literal

from pydantic import Field

from advisor.model.application import Application
from advisor.model.base import Result, Source
from advisor.model.fields import Number, OneOf, Words
from advisor.model.inputs import InputModel
from advisor.model.makers import MATERIAL_IDS
from advisor.model.results import Alternative, Assessment, Assumption, Finding, SwitchedOff

CAUSE_IDS = (
    *("normal_running_in", "end_of_life", "overload", "fatigue", "dirt_abrasion", "rough_shaft", "smooth_shaft"),
    *("paste_formation", "lubricant_starvation", "micro_motion", "wet_dry_wear", "chemical_attack", "swelling"),
    *("contact_corrosion", "shaft_corrosion", "fretting", "cavitation", "erosion", "mounting_damage"),
    *("edge_loading", "loose_fit", "too_little_clearance", "machining_damage", "uv_discolouration"),
)
MAX_REPORT_LENGTH = 4000
MAX_HOURS = 1e7  # the longest life that a duty may require
Strength = Literal["strong", "possible", "weak"]
Stage = Literal["run_in", "mid_life", "worn_out", "damaged"]
Action = Literal["keep", "watch", "replace"]
WhyAside = Literal["other_part", "no_finding", "earlier", "said_sound", "not_tied"]


class Report(InputModel):
    """What is known of a failed bearing. Every field is optional, and the duty may be incomplete."""

    symptoms: list[str] | None = Field(default=None, description="Ids of what was found; GET /v1/symptoms lists them.")
    absent: list[str] | None = Field(default=None, description="Ids of what was looked for and not found.")
    unsure: list[str] | None = Field(
        default=None, description="Ids answered with “can't tell”, or struck out of what the text was read as."
    )
    text: Annotated[str | None, Words(MAX_REPORT_LENGTH, keep_lines=True)] = None
    part: Annotated[str | None, Words()] = None
    material: Annotated[str | None, OneOf("material", MATERIAL_IDS)] = None
    kind: Annotated[str | None, OneOf("kind")] = None
    application: Application | None = None
    hours_run: Annotated[float | None, Number("h", 0, MAX_HOURS)] = None
    bronze_exposed_percent: Annotated[float | None, Number("%", 0, 100)] = None
    wear_mm: Annotated[float | None, Number("mm", 0, 10)] = None

    @classmethod
    def examples(cls) -> list[dict[str, Any]]:
        return [{"text": "black paste in the bore, runs hot, no scoring", "part": "PAP 2020 P10", "hours_run": 150}]


class Symptom(Result):
    """Something to see, hear, measure or find out."""

    id: str
    group: str
    name: str
    look: str = Field(description="How to check for it.")


class Understood(Result):
    """A symptom that was read from the text."""

    id: str
    name: str
    present: bool = Field(description="False where the text denies it.")
    words: str = Field(description="The words that it was read from.")


class SetAside(Result):
    """A sign that the text names, and that was not taken as a finding about the bearing."""

    id: str
    name: str
    words: str
    why: WhyAside


class Evidence(Result):
    """One reason for or against a cause."""

    text: str
    symptom: str | None = None
    rule: str | None = None
    findings: list[Finding] = Field(default=[], description="What `check` found that this rests on.")
    inferred: bool = Field(description="No catalogue states this link; it is our inference.")
    source: Source


class Remedy(Result):
    when: Literal["now", "by_design"]
    text: str


class Cause(Result):
    """A cause that the evidence points to. Several can hold at once."""

    id: str
    name: str
    strength: Strength
    text: str
    evidence: list[Evidence]
    against: list[Evidence]
    check: str = Field(description="The check that would confirm it.")
    remedies: list[Remedy]
    source: Source


class RuledOut(Result):
    """A cause that some evidence points to, but that cannot occur here."""

    id: str
    name: str
    reason: Evidence


class WearStage(Result):
    stage: Stage
    action: Action
    text: str
    confirmed: bool = Field(default=True, description="False while it rests on the text alone.")
    source: Source


class NextCheck(Result):
    """A look that best tells the leading causes apart."""

    symptom: str
    text: str
    if_yes: list[str] = Field(description="The causes that a yes speaks for.")
    if_no: list[str]


class InterviewQuestion(Result):
    """The one question to ask next: whether a sign is there, which of several is, or the kind of bush.

    `yes`, or an option that is a sign, puts that sign into `symptoms`. `no` puts all `signs` into `absent`.
    “Can't tell” is always an answer, and puts the `id` into `unsure`.
    """

    id: str = Field(description="The signs, joined by commas; or `kind`, the field that the answer sets.")
    signs: list[str]
    text: str
    options: dict[str, str] = Field(description="Each answer with its label.")


class Replacement(Result):
    """What `advise` picks for the duty once the cause is dealt with."""

    change: dict[str, Any] = Field(description="Fields of the duty that were set; null removes one.")
    application: dict[str, Any] = Field(description="The duty with that change, ready for `advise`.")
    text: str
    assessment: Assessment | None
    alternatives: list[Alternative] = Field(description="Where no part fits the changed duty.")


class Diagnosis(Result):
    """Likely causes, strongest first."""

    summary: str
    healthy: bool
    causes: list[Cause]
    ruled_out: list[RuledOut]
    understood: list[Understood]
    set_aside: list[SetAside] = []
    wear_stage: WearStage | None
    question: InterviewQuestion | None = Field(default=None, description="Null once the interview has ended.")
    next_checks: list[NextCheck]
    assessment: Assessment | None = Field(description="`check` of the part, where part and duty are known.")
    replacement: Replacement | None
    assumptions: list[Assumption]
    switched_off: list[SwitchedOff]
    knowledge_version: str
