"""The answer to one row of a parts list."""

from collections.abc import Iterable, Iterator, Sequence, Set
from typing import Any, NamedTuple

from advisor.calc.working import Working
from advisor.common.errors import Fault, InputError, Problem, excerpt
from advisor.common.language import message
from advisor.common.naming import Named
from advisor.common.style import Style, numbers_text
from advisor.evaluation.duty import Duty
from advisor.evaluation.knowledge import Knowledge
from advisor.evaluation.rating import Rating, Trace
from advisor.explanation.findings import findings_of_faces, grade_assumptions, reasons_text
from advisor.explanation.life_words import life_in_their_terms, life_of
from advisor.explanation.lives import life
from advisor.explanation.wording import fact_text
from advisor.intake.application import read_duty, read_fields
from advisor.intake.consistency import LOAD_FIELDS, SLIDE_FIELDS
from advisor.intake.headers import fields_in_a_name
from advisor.intake.lists.cells import Cells, Row, is_empty
from advisor.intake.lists.columns import earlier_answer
from advisor.intake.lists.layout import Layout
from advisor.intake.motions import MOTION_FIELDS
from advisor.jobs.batch.spectra import filled_columns, joined_fields, row_numbers
from advisor.jobs.batch.subject import Subject, subject_of
from advisor.jobs.parts.compliance import (
    best_lead_free_parts,
    checked_lead_free,
    is_greased,
    successors,
    unchecked_lead_free,
)
from advisor.jobs.parts.find_part import not_one_part, search
from advisor.jobs.parts.foreign_parts import has_word
from advisor.jobs.selection.changes import changed
from advisor.jobs.selection.choice import Choice, choose
from advisor.jobs.selection.choice_words import names_of, shaft_assumptions
from advisor.jobs.selection.ranking import ranked
from advisor.model.application import CASE_FIELDS, FIELDS
from advisor.model.batch import Answer
from advisor.model.fields import field_label
from advisor.model.labels import by_label, label_of
from advisor.model.load_cases import SHARE, InCases
from advisor.model.lookup import PartSearch
from advisor.model.part import STATED, Part
from advisor.model.results import VERDICTS, Life
from advisor.rulebook.rules import CONDITION

_MOST_REASONS = 3
_COUNTS_DAYS_OR_CYCLES = {"required_life_cycles", "hours_per_day", "cycles_per_day"}
_SHAFTS = {"shaft_diameter_mm", "min_shaft_diameter_mm"}
_NOT_OF_THE_TABLE = (message("batch.outside"), message("batch.repeated_heading"))
_MOTIONS = {name for names in MOTION_FIELDS.values() for name in names}
_DUTY_FIELDS = {
    "load",
    "load_cases",
    "motion",
    "sliding_speed_m_s",
    *_MOTIONS,
    *(name for names in LOAD_FIELDS.values() for name in names),
}


def answer_rows(knowledge: Knowledge, layout: Layout, rows: Sequence[Row], style: Style) -> Answer:
    """One row, or the rows of one load spectrum."""
    cells = rows[0].cells
    earlier = earlier_answer(cells, layout.columns).get("reasons")
    if earlier and any(earlier in text.in_every_language() for text in _NOT_OF_THE_TABLE):
        return Answer("skipped", reasons=style.say("batch.outside"))
    subject = Subject()
    try:
        subject = _one_subject([subject_of(layout, row.cells, style) for row in rows], rows)
        return _with_reservations(_Row(knowledge, layout, style, rows).answer(subject), layout, rows, style)
    except InputError as error:
        headings = _headings_by_field(layout, cells, subject)
        faults = (text for fault in error.faults for text in _placed(fault, headings, rows, style))
        return Answer("error", error=" ".join(faults))


def _placed(fault: Fault, headings: dict[str | None, str], rows: Sequence[Row], style: Style) -> Iterator[str]:
    """The fault's message, after its column's heading and, in a spectrum of several rows, its row number."""

    def heading(field: str) -> str:
        return headings.get(field) or label_of(field, style.lang)

    if isinstance(fault.problem, InCases) and len(rows) > 1:
        for number, (field, problem) in fault.problem.faults:
            place = style.say("batch.in_row", heading=heading(field), row=rows[number - 1].number)
            yield f"{place}: {problem.worded(style, by_label(style))}"
    else:
        yield f"{heading(fault.field)}: {fault.problem.worded(style, by_label(style))}"


def _one_subject(subjects: list[Subject], rows: Sequence[Row]) -> Subject:
    """A later row of a spectrum may call itself by its case, such as “lifting”."""
    named = [each for each in subjects if each.found]
    if any(each.found and named[0].found and each.found.matches != named[0].found.matches for each in named):
        raise InputError.of("part", "batch.rows_differ", rows=row_numbers(rows))
    return next(iter(named + [each for each in subjects if each.is_bush]), subjects[0])


def _with_reservations(answer: Answer, layout: Layout, rows: Sequence[Row], style: Style) -> Answer:
    if answer.verdict not in VERDICTS:
        return answer
    units = [
        style.say("batch.unit_assumed", heading=name, unit=unit) for name, unit in layout.units_assumed(rows[0].cells)
    ]
    answer = answer._replace(assumptions="; ".join(filter(None, [*units, answer.assumptions])))
    unread = next((each.text for each in layout.unread if each.row in (None, *(row.number for row in rows))), None)
    if unread is None or answer.verdict == "unsuitable":
        return answer
    reservation = style.say("batch.unread_note", value=excerpt(unread, 120))
    return answer._replace(verdict="conditional", reasons=f"{reservation} {answer.reasons}")


def _headings_by_field(layout: Layout, cells: Cells, subject: Subject) -> dict[str | None, str]:
    filled = [at for at, cell in enumerate(cells[: len(layout.columns)]) if not is_empty(cell)]
    headings = {layout.columns[at].field: layout.name_of(at) for at in (*range(len(layout.columns)), *filled)}
    if subject.column is not None:
        headings["part"] = layout.name_of(subject.column)
    if SHARE in headings:
        headings.setdefault("load_cases", headings[SHARE])
    if "load" in headings:
        headings = {loads[0]: headings["load"] for loads in LOAD_FIELDS.values()} | headings
    return headings


class _Row(NamedTuple):
    knowledge: Knowledge
    layout: Layout
    style: Style
    rows: Sequence[Row]

    def answer(self, subject: Subject) -> Answer:
        fields, faults = self.layout.fields(self.rows[0].cells)
        if SHARE in fields:
            fields, faults = joined_fields(self.layout, self.rows)
        found, own = subject.found, fields.keys() - dict(self.layout.from_title).keys()
        has_duty = bool(faults or fields.keys() & _DUTY_FIELDS) if found else _asks_for_advice(own) or bool(faults)
        is_a_place = "shaft_diameter_mm" in own and bool(own & _MOTIONS)  # a “hinge bolt” that turns needs a bush
        if subject.is_no_bush or (subject.is_fastener and not is_a_place):
            return Answer("skipped", reasons=self.style.say("batch.no_bush"))
        doubts = [
            each for row in self.rows for each in self.layout.doubts(row.cells, has_part=bool(found), has_duty=has_duty)
        ]
        if not (found or subject.is_bush or has_duty or self._may_hide_a_bush(subject, own, doubts)):
            return Answer("skipped", reasons=self.style.say("batch.no_bush"))
        if unknown := self._unknown_part(subject, fields, has_duty):
            faults += [*unknown.faults, *read_fields(_placed_load(fields, None), self.layout.decimal)[1]]
        if faults or doubts:
            raise InputError([*faults, *doubts])
        if found and (not has_duty or not (found.matches or found.same_size)):
            return self._unchecked(found)
        answer = self._worked(found, fields_in_a_name(subject.text) | fields)
        if not found and subject.column is not None and self.layout.columns[subject.column].field == "part":
            chosen = self.style.say("batch.chosen_instead", value=excerpt(subject.text))
            return answer._replace(reasons=f"{chosen} {answer.reasons}".strip())
        return answer

    @staticmethod
    def _may_hide_a_bush(subject: Subject, own: Set[str], doubts: list[Fault]) -> bool:
        """Its name is a formula with no value, or it has a shaft and figures that were not understood."""
        return any(fault.problem.key == "batch.unsaved_formula" for fault in doubts) or (
            bool(doubts) and ("shaft_diameter_mm" in own or not subject.text)
        )

    def _unknown_part(self, subject: Subject, fields: dict[str, Any], has_duty: bool) -> InputError | None:
        """A row that means some part must never be advised another, and pass for checked."""
        if found := subject.found:
            is_known = found.matches or found.same_size or (found.decoded and found.decoded.family)
            return None if is_known else not_one_part(found)
        if subject.column is None:
            return None
        is_part_column = self.layout.columns[subject.column].field == "part"
        is_a_number = any(character.isdigit() for character in subject.text)
        describes_a_place = has_duty and bool(fields.keys() & _SHAFTS) and not has_word("coded", subject.text)
        if describes_a_place and not (is_part_column and is_a_number and self.layout.names_parts):
            return None
        return not_one_part(search(subject.text, self.style))

    def _worked(self, found: PartSearch | None, fields: dict[str, Any]) -> Answer:
        own, alike = _own_and_alike(found) if found else (None, [])
        sample = own or next(iter(alike), None)
        fields = _placed_load(fields, sample)
        duty = Duty(self.knowledge, read_duty(fields, sample, self.layout.decimal))
        if found is None:
            return self._advised(duty)
        alike = [part for part in alike if part.listed and sample and part.serves_as == sample.serves_as]
        others = [duty.rating(part) for part in alike if not duty.with_material(part.material).exclusions]
        working = ranked(self.knowledge, [each for each in others if not each.exclusions])
        listed = self._list(f"{each.part.designation} ({self.style.say(f'show.{each.verdict}')})" for each in working)
        tried = [duty.rating(own), *others] if own else others
        option = checked_lead_free(duty, tried, self.style, same_size=True).text
        if own:
            return self._rated(duty, tried[0])._replace(lead_free_option=option, equivalents=listed)
        reasons = found.note or self.style.say("batch.size_only")
        answer = Answer("not_checked", reasons=reasons, lead_free_option=option, equivalents=listed)
        return self._declared(answer._replace(assumptions=self._assumed(duty)), None)

    def _unchecked(self, found: PartSearch) -> Answer:
        own, _ = _own_and_alike(found)
        alike = [part for part in (*found.matches, *found.same_size) if part.listed or part is own]
        answer = Answer(
            "not_checked",
            reasons=found.note or self.style.say("batch.no_duty" if own else "batch.size_only"),
            lead_free_option=unchecked_lead_free(alike, greased=is_greased(found), style=self.style).text,
            equivalents=self._list(part.designation for part in alike if part is not own),
        )
        return self._declared(answer, own)

    def _advised(self, duty: Duty) -> Answer:
        answer = self._chosen(choice := choose(duty))
        said = [each.text for each in shaft_assumptions(choice, self.style)]
        return answer._replace(reasons=" ".join([*said, answer.reasons]))

    def _chosen(self, choice: Choice) -> Answer:
        duty, parts = choice.duty, choice.leading_parts
        if not choice.leader:
            reasons = self._reasons(choice.nearest_miss.traces, "exclude")
            return Answer("unsuitable", reasons=reasons, assumptions=self._assumed(duty))
        # The declaration is that of the part of which the worse is to be said.
        worse = max((each.part for each in parts), key=lambda part: (False, None, True).index(part.contains_lead))
        return self._declared(self._rated(duty, choice.leader), worse)._replace(
            result_part=names_of(parts, self.style) or "",
            lead_free_option=self._lead_free_option(choice, is_lead_free=worse.contains_lead is False),
        )

    def _lead_free_option(self, choice: Choice, *, is_lead_free: bool) -> str:
        if not choice.set_first:
            tried = choice.leading_parts if is_lead_free else best_lead_free_parts(choice)
            return checked_lead_free(choice.duty, tried, self.style, same_size=False).text
        parts = (choice if is_lead_free else choose(changed(choice.duty, {"lead_free": True}))).leading_parts
        is_declared = all(each.part.contains_lead is False for each in parts)
        return (is_declared and names_of(parts, self.style)) or self.style.say("batch.none_listed")

    def _in_their_terms(self, duty: Duty, rating: Rating, own: Life | None) -> list[str]:
        said, governing = [], rating.governing
        if duty.values.keys() & _COUNTS_DAYS_OR_CYCLES and (terms := life_in_their_terms(own, self.style)):
            said.append(f"{self.style.say('show.life')}: {terms}.")
        if len(self.rows) > 1:
            said.append(self.style.say("batch.one_spectrum", rows=row_numbers(self.rows)))
            if filled := filled_columns(self.layout, self.rows):
                said.append(self.style.say("batch.cells_filled", headings=", ".join(filled)))
        if damage := governing.case_damage_percent:
            numbers = governing.case_numbers
            where = row_numbers([self.rows[each - 1] for each in numbers]) if len(self.rows) > 1 else None
            key = "batch.damage_in_row" if where else "batch.damage_in_case"
            said.append(self.style.say(key, place=where or numbers_text(numbers), share=f"{damage:.0f}"))
        return said

    def _rated(self, duty: Duty, rating: Rating) -> Answer:
        severity = {"unsuitable": "exclude", "conditional": "caution", "suitable": "benefit"}[rating.verdict]
        reasons = self._reasons(rating.faces, severity)
        own = life(self.knowledge, rating, Working(), self.style.lang)
        low, nominal, high = (
            [round(each, 1) for each in (own.low_hours, own.hours, own.high_hours)] if own else [None] * 3
        )
        if not rating.exclusions:
            advice = findings_of_faces(self.knowledge, rating.faces, self.style, [CONDITION])
            reasons = " ".join(filter(None, [reasons, *(each.text for each in advice)]))
        if nominal is not None and rating.life_at_least:
            reasons += " " + self.style.say("batch.at_least")
        if own and own.at_most:
            reasons += " " + self.style.say("batch.at_most")
        reasons = " ".join([reasons, *self._in_their_terms(duty, rating, own)])
        answer = Answer(rating.verdict, "", low, nominal, high, reasons, assumptions=self._assumed(duty))
        life_text = "" if nominal is None else life_of(rating, self.style)
        return self._declared(answer._replace(life_text=life_text), rating.part)

    def _reasons(self, faces: list[Trace], severity: str) -> str:
        return reasons_text(self.knowledge, faces, self.style, severity, _MOST_REASONS)

    def _declared(self, answer: Answer, part: Part | None) -> Answer:
        """Fills in the part's name, and whether its maker states lead, a fluoropolymer or a successor."""
        if part is None:
            unknown = self.style.say("advice.not_known")
            return answer._replace(contains_lead=unknown, fluoropolymer=unknown)
        lead = STATED[part.contains_lead]
        return answer._replace(
            result_part=part.designation,
            contains_lead=self.style.say(f"advice.{lead}"),
            fluoropolymer=self.style.say(f"advice.{part.fluoropolymer}"),
            successors=successors(self.knowledge, part, self.style) or "",
        )

    def _assumed(self, duty: Duty) -> str:
        specs, lang = self.knowledge.specs, self.style.lang
        defaults = (
            f"{field_label(each.field).in_(lang)} {fact_text(each.value, specs[each.field], self.style)}"
            for each in duty.assumed
        )
        return self._list([*(each.text.rstrip(".") for each in grade_assumptions(duty, self.style)), *defaults])

    @staticmethod
    def _list(items: Iterable[str]) -> str:
        return "; ".join(items)


def _own_and_alike(found: PartSearch) -> tuple[Part | None, list[Part]]:
    """A size that comes in several materials names no one part."""
    if len(found.matches) == 1:
        return found.matches[0], found.same_size
    return None, [*found.matches, *found.same_size]


def _asks_for_advice(fields: Set[str]) -> bool:
    has_load = any(name in ("load", "load_cases") or name.endswith("_load_n") for name in fields)
    return has_load or ("shaft_diameter_mm" in fields and bool(fields & _DUTY_FIELDS))


def _placed_load(fields: dict[str, Any], part: Part | None) -> dict[str, Any]:
    """A column headed just “Load” is the load on the part's main face."""
    cases = fields.get("load_cases")
    if isinstance(cases, list):
        placed = [_placed_load(fields | {"load_cases": None} | case, part) for case in cases]
        return fields | {"load_cases": [{name: each[name] for name in CASE_FIELDS if name in each} for each in placed]}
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
        raise InputError.of("load", "input.one_of", other=Named(target))
    return {target if name == "load" else name: value for name, value in fields.items()}
