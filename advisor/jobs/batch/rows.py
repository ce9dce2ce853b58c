"""The answer to one row of a parts list."""

from collections.abc import Iterable
from typing import Any, NamedTuple

from advisor.common.errors import InputError, Problem
from advisor.common.style import Style
from advisor.intake.application import read_application, read_fields
from advisor.intake.consistency import LOAD_FIELDS, MOTION_FIELDS, SLIDE_FIELDS
from advisor.intake.parts_list import Layout
from advisor.intake.sheet_files import Cells
from advisor.jobs.find_part import find_part, material_class, not_one_part
from advisor.jobs.ranking import candidates, first_choice, ranked
from advisor.jobs.searches import changed, freed_from_its_part
from advisor.model.application import FIELDS
from advisor.model.fields import field_label
from advisor.model.lookup import PartSearch
from advisor.model.part import Part
from advisor.reasoning.evaluation import Duty, Evaluation, Trace
from advisor.reasoning.findings import findings_of_faces
from advisor.reasoning.knowledge import Knowledge
from advisor.reasoning.rulebook import CONDITION
from advisor.reasoning.wording import fact_text

_MOST_REASONS = 3
_DUTY_FIELDS = {
    "motion",
    *(name for table in (LOAD_FIELDS, MOTION_FIELDS) for names in table.values() for name in names),
}


class Answer(NamedTuple):
    """The columns that are added to a row."""

    verdict: str
    result_part: str = ""
    low_life_h: float | None = None
    nominal_life_h: float | None = None
    high_life_h: float | None = None
    reasons: str = ""
    contains_lead: str = ""
    lead_free_option: str = ""
    equivalents: str = ""
    assumptions: str = ""
    error: str = ""


def answer_row(knowledge: Knowledge, layout: Layout, cells: Cells, style: Style) -> Answer:
    try:
        return _Row(knowledge, layout, style).answer(layout.fields(cells))
    except InputError as error:
        headings = {column.field: column.heading for column in layout.columns}
        if "load" in headings:
            headings = {loads[0]: headings["load"] for loads in LOAD_FIELDS.values()} | headings
        faults = (f"{headings.get(field, field)}: {problem.worded(style)}" for field, problem in error.faults)
        return Answer("error", error=" ".join(faults))


class _Row(NamedTuple):
    knowledge: Knowledge
    layout: Layout
    style: Style

    def answer(self, fields: dict[str, Any]) -> Answer:
        found = find_part(fields.pop("part"), lang=self.style.lang) if "part" in fields else None
        if found and len(found.matches) != 1 and not (found.decoded and found.decoded.family):
            raise InputError(
                [*not_one_part(found).faults, *read_fields(_placed_load(fields, None), self.layout.decimal)[1]]
            )
        own = found.matches[0] if found and found.matches else None
        sample = own or (found.same_size[0] if found and found.same_size else None)
        fields = _placed_load(fields, sample)
        if found and (sample is None or not fields.keys() & _DUTY_FIELDS):
            if faults := read_fields(fields, self.layout.decimal)[1]:
                raise InputError(faults)
            return self._unchecked(found, own)
        duty = Duty(self.knowledge, read_application(fields, sample, self.layout.decimal).given())
        if found is None:
            return self._advised(duty)
        others = [duty.with_part(part) for part in found.same_size if part.listed]
        working = ranked(self.knowledge, [each for each in others if not each.exclusions])
        listed = self._list(f"{each.part.designation} ({self.style.say(f'show.{each.verdict}')})" for each in working)
        if own is None:
            option = self._lead_free_option(duty, others, same_size=True)
            return Answer(
                "not_checked",
                reasons=found.note or "",
                contains_lead=self.style.say("advice.not_known"),
                lead_free_option=option,
                equivalents=listed,
                assumptions=self._assumed(duty),
            )
        checked = duty.with_part(own)
        option = self._lead_free_option(duty, [checked, *others], same_size=True)
        return self._rated(duty, checked)._replace(lead_free_option=option, equivalents=listed)

    def _unchecked(self, found: PartSearch, own: Part | None) -> Answer:
        wanted = material_class(own) if own else found.decoded.material_class if found.decoded else None
        alike = [part for part in (*found.matches, *found.same_size) if part.listed or part is own]
        lead_free = [
            part
            for part in alike
            if not part.contains_lead and (material_class(part) == "greased") == (wanted == "greased")
        ]
        return Answer(
            "not_checked",
            result_part=own.designation if own else "",
            reasons=found.note or self.style.say("batch.no_duty"),
            contains_lead=self._yes_or_no(own.contains_lead) if own else self.style.say("advice.not_known"),
            lead_free_option=self.style.say("batch.unchecked_option", part=self._named(lead_free[0]))
            if lead_free
            else self.style.say("batch.none_listed"),
            equivalents=self._list(part.designation for part in alike if part is not own),
        )

    def _advised(self, duty: Duty) -> Answer:
        found = list(candidates(duty))
        tried = [each.best for each in found if each.best]
        if order := ranked(self.knowledge, [each for each in tried if not each.exclusions]):
            return self._rated(duty, order[0])._replace(
                lead_free_option=self._lead_free_option(duty, tried, same_size=False)
            )
        nearest = min(found, key=lambda each: (each.best is None, (each.best or each.trace).exclusions))
        reasons = self._reasons(nearest.best.faces if nearest.best else [nearest.trace], "exclude")
        return Answer("unsuitable", reasons=reasons, assumptions=self._assumed(duty))

    def _rated(self, duty: Duty, evaluation: Evaluation) -> Answer:
        severity = {"unsuitable": "exclude", "conditional": "caution", "suitable": "benefit"}[evaluation.verdict]
        reasons, records = (
            self._reasons(evaluation.faces, severity),
            [face.facts["life.record"] for face in evaluation.faces],
        )
        lives = [None if None in records else round(min(record[end] for record in records), 1) for end in (1, 0, 2)]
        if not evaluation.exclusions:
            advice = findings_of_faces(self.knowledge, evaluation.faces, self.style, [CONDITION])
            reasons = " ".join(filter(None, [reasons, *(each.text for each in advice)]))
        if lives[0] is not None and evaluation.life_at_least:
            reasons += " " + self.style.say("batch.at_least")
        low, nominal, high = lives
        lead = self._yes_or_no(evaluation.part.contains_lead)
        return Answer(
            evaluation.verdict,
            evaluation.part.designation,
            low,
            nominal,
            high,
            reasons,
            lead,
            assumptions=self._assumed(duty),
        )

    def _lead_free_option(self, duty: Duty, tried: list[Evaluation], *, same_size: bool) -> str:
        lead_free = [each for each in tried if not each.part.contains_lead]
        if working := ranked(self.knowledge, [each for each in lead_free if not each.exclusions]):
            return self._option(working[0])
        free = freed_from_its_part(duty) if same_size else None
        if free and (other := first_choice(changed(free, {"lead_free": True}))):
            return self.style.say("batch.other_size", option=self._option(other))
        # The reason that matters is that of the nearest lead-free material: one that suits the lubrication.
        traces = [each.faces for each in lead_free] + [
            [duty.with_material(name)]
            for name, each in self.knowledge.catalogue.materials.items()
            if not each.contains_lead
        ]
        failing = [faces for faces in traces if any(face.exclusions for face in faces)]
        if not failing:
            return self.style.say("batch.none_listed")
        nearest = min(failing, key=lambda faces: any(self._topic(rule.id) == "lubrication" for rule in faces[0].fired))
        return self.style.say("batch.no_option", reason=self._reasons(nearest, "exclude", 1))

    def _topic(self, rule: str) -> str | None:
        entry = self.knowledge.rules[rule].entry
        return entry.topic if entry.then == "exclude" else None

    def _option(self, evaluation: Evaluation) -> str:
        part = self._named(evaluation.part)
        if evaluation.verdict == "suitable":
            return part
        return self.style.say(
            "batch.conditional_option", part=part, reason=self._reasons(evaluation.faces, "caution", 1)
        )

    def _named(self, part: Part) -> str:
        return part.designation + f" ({self.style.say('show.on_request')})" * part.on_request

    def _reasons(self, faces: list[Trace], severity: str, most: int = _MOST_REASONS) -> str:
        return " ".join(
            finding.text for finding in findings_of_faces(self.knowledge, faces, self.style, [severity])[:most]
        )

    def _assumed(self, duty: Duty) -> str:
        specs, lang = self.knowledge.specs, self.style.lang
        return self._list(
            f"{field_label(each.field).in_(lang)} {fact_text(each.value, specs[each.field], self.style)}"
            for each in duty.assumed
        )

    def _yes_or_no(self, value: bool) -> str:
        return self.style.say("advice.yes" if value else "advice.no")

    @staticmethod
    def _list(items: Iterable[str]) -> str:
        return "; ".join(items)


def _placed_load(fields: dict[str, Any], part: Part | None) -> dict[str, Any]:
    """A column headed just “Load” is the load on the part's main face."""
    if "load" not in fields:
        return fields
    try:
        form = (
            part.serves_as
            if part
            else FIELDS["form"].read(fields.get("form", "strip" if fields.keys() & SLIDE_FIELDS else "bush"))
        )
    except Problem:
        form = "bush"  # the faulty form is reported with the row's other fields
    if (target := LOAD_FIELDS[form][0]) in fields:
        raise InputError.of("load", "input.one_of", other=target)
    return {target if name == "load" else name: value for name, value in fields.items()}
