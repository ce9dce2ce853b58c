"""The shapes of the settings in rules/diagnosis/. The files explain each entry."""

from collections.abc import Callable, Collection
from functools import cache
from typing import Annotated, Any, Literal, get_args

from pydantic import AfterValidator, Field

from advisor.catalogue.tables import Entry
from advisor.engine.conditions import Condition
from advisor.engine.facts import FactSpec, options
from advisor.engine.parser import parse_condition, unknown_name
from advisor.intake.reports.owners import THINGS
from advisor.model.application import FIELDS
from advisor.model.diagnosis import CAUSE_IDS, Action, Stage, Strength, WhyAside
from advisor.model.part import Construction
from advisor.rulebook.failures import MEASUREMENTS, WrittenText, symptom_entries
from advisor.rulebook.schema import Weight
from advisor.rulebook.shipped import shipped_settings


def _one_of(what: str, known: Callable[[], Collection[str]]) -> AfterValidator:
    def checked(name: str) -> str:
        if name not in known():
            raise ValueError(unknown_name(name, dict.fromkeys(known()), what))
        return name

    return AfterValidator(checked)


def _groups() -> set[str]:
    return {entry.group for entry in symptom_entries().values()}


SignId = Annotated[str, _one_of("symptom", symptom_entries)]
GroupId = Annotated[str, _one_of("group", _groups)]
SignOrGroup = Annotated[str, _one_of("symptom or group", lambda: {*symptom_entries(), *_groups()})]
CauseId = Annotated[str, _one_of("cause", lambda: CAUSE_IDS)]
FieldName = Annotated[str, _one_of("field", lambda: FIELDS)]
Measurement = Annotated[str, _one_of("measurement", lambda: MEASUREMENTS)]
OwnerId = Annotated[str, _one_of("owner", lambda: THINGS)]
Share = Annotated[float, Field(gt=0, lt=1)]
BushKind = Literal["dry", "greased"]
KindId = Annotated[str, _one_of("kind", lambda: get_args(BushKind))]
OrderStep = Literal["has_symptom", "more_than_weak", "most_points", "least_against", "best_single_reason"]


class AssumedField(Entry):
    field: FieldName
    value: Any
    say: WrittenText


class WeighingSettings(Entry):
    points: dict[Weight, int] = Field(min_length=3)
    absent_points: dict[Weight, int] = Field(min_length=3)
    most_absent_points: int
    least_points_left: int
    strength_from: dict[Strength, int] = Field(min_length=3)
    weak_if_none_over: Weight
    order: list[OrderStep]
    circumstance_rules: set[str]
    circumstance_measurements: set[Measurement]
    no_complaint: set[SignId]
    assumed_by_kind: dict[KindId, AssumedField]


class StageSettings(Entry):
    action: Action
    with_trouble: Action | None = None
    assumes_dry: bool = False


class ReplacementSettings(Entry):
    also_against: list[Strength]
    life_ratio: float = Field(ge=1)
    life_digits: int = Field(ge=1)


def health_condition(text: str) -> Condition:
    specs = dict.fromkeys(("first.points", "rival.points", "points.telling"), FactSpec("number"))
    specs |= dict.fromkeys(
        ("first.harmless", "first.contradicted", "first.only_inferred", "trouble_seen"), FactSpec("flag")
    )
    specs["first.strength"] = FactSpec("choice", options=options(*get_args(Strength)))
    specs["action"] = FactSpec("choice", options=options(*get_args(Action)))
    specs["signs_found"] = FactSpec("list", options=options(*symptom_entries()))
    return parse_condition(text, specs).condition


class OutcomeSettings(Entry):
    construction: Construction
    signs_of_its_lining: set[SignId]
    stages: dict[Stage, StageSettings] = Field(min_length=len(get_args(Stage)))
    part_of_running_in: set[SignId]
    spoil_running_in: set[SignId]
    healthy: list[Annotated[Any, AfterValidator(health_condition)]] = Field(min_length=1)
    replacement: ReplacementSettings


class InterviewSettings(Entry):
    shows: dict[Weight | Literal["unlinked", "against"], Share] = Field(min_length=5)
    with_any_wear: dict[SignId, Share]
    causes_without_wear: set[CauseId]
    with_any_cause: dict[SignId, Share]
    odds_per_point: float = Field(ge=1)
    decisive_strength: Strength
    decisive_lead: int = Field(ge=1)
    most_questions: int
    dismissed_at_once: float = Field(ge=1)
    least_gain: float
    first_signs: list[SignId]
    never_asked: set[SignId]
    extent_of: dict[SignId, list[SignId]]
    asked_last: list[SignId]
    asked_together: dict[Literal["seen", "running", "history"], set[GroupId]]
    most_options: int
    most_candidates: int
    least_gain_of_an_option: float
    only_asked_alone: set[SignId]
    checks_offered: int
    causes_per_answer: int
    most_checks: int
    kind_matters_from: Share
    kind_matters_with: list[SignId]
    depend_on_kind: list[CauseId]
    impossible_for_kind: dict[KindId, set[CauseId]]


class TieSettings(Entry):
    by_owner: dict[Annotated[str, _one_of("owner", lambda: (*THINGS, "else"))], list[float]]
    unowned: float
    unowned_in_terse: float
    share_by_group: dict[GroupId, Share]
    bush_only_near: float
    bush_only_far: float
    bush_only_within: int


class SupportSettings(Entry):
    needed: float
    needed_to_condemn: float
    terse: float
    per_point_of_agreement: float
    per_denied_sign: float
    most_denied_signs: int
    bush_called_sound: float
    lining_called_sound: float
    by_design: float
    inspected_with_no_finding: float
    finding_from_tie: float


class ReadingSettings(Entry):
    can_show: dict[OwnerId, set[SignOrGroup]]
    foreign_within: int
    sound_sign: SignId
    sound_owners: set[OwnerId]
    sound_within: int
    ties: TieSettings
    bush_only_signs: set[SignId]
    terse_words: int
    support: SupportSettings
    firm_from: float
    condemns_from: float
    condemns_against_sound_from: float
    groups_that_never_condemn: set[GroupId]
    trouble_though_set_aside: set[WhyAside]
    kind_by_concept: dict[str, BushKind]
    not_read_if_absent: dict[SignId, Measurement]


@cache
def weighing_settings() -> WeighingSettings:
    return shipped_settings("diagnosis/weighing", WeighingSettings)


@cache
def outcome_settings() -> OutcomeSettings:
    return shipped_settings("diagnosis/outcome", OutcomeSettings)


@cache
def interview_settings() -> InterviewSettings:
    return shipped_settings("diagnosis/interview", InterviewSettings)


@cache
def reading_settings() -> ReadingSettings:
    return shipped_settings("diagnosis/reading", ReadingSettings)
