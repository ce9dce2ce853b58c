"""What an advice decides, before any of it is put into words."""

from typing import NamedTuple

from advisor.common.style import Style
from advisor.engine.aggregates import least
from advisor.evaluation import effort
from advisor.evaluation.duty import Duty, Rating
from advisor.explanation.findings import default_assumptions, rule_assumptions
from advisor.explanation.unused import is_alike_without, is_in_a_text, same_outcome, unused_fields
from advisor.jobs.selection.alternatives import alternatives, wants_a_way_out
from advisor.jobs.selection.open_shaft import Shafted, with_a_shaft
from advisor.jobs.selection.ranking import Candidate, candidate, candidates, other_widths, ranked, why_first
from advisor.jobs.selection.sets import ONLY_OF_THE_BUSH, Sets, beats, names_of, sets_for, takes_a_set, why_no_set
from advisor.model.part import Part
from advisor.model.results import Alternative, Assumption, UnusedField


class Choice(NamedTuple):
    given: Duty
    shafted: Shafted
    duty: Duty  # with its shaft
    found: list[Candidate]
    order: list[Rating]
    sets: Sets | None
    set_first: bool

    @classmethod
    def for_duty(cls, given: Duty) -> "Choice":
        duty = (shafted := with_a_shaft(given)).duty
        found = list(candidates(duty))
        order = ranked(duty.knowledge, [each.best for each in found if each.best and each.works])
        sets = sets_for(duty)
        set_first = bool(sets and beats(duty, sets.best[0], next(iter(order), None)))
        return cls(given, shafted, duty, found, order, sets, set_first)

    @property
    def first(self) -> Rating | None:
        return next(iter(self.order), None)

    @property
    def leader(self) -> Rating | None:
        return self.sets.best[0].both if self.sets and self.set_first else self.first

    def reasons(self, style: Style) -> dict[str, str | None]:
        """Why the first part beats the second, why a set beats that, and why there is no set."""
        ranking, why_set = self.duty.knowledge.ranking, None
        if self.sets and self.set_first and self.first:
            bush, washer, both = self.sets.best[0]
            why_set = why_first(ranking.sets, [both, self.first], style, names_of([bush, washer], style))
        return {
            "why_first": why_first(ranking.materials, self.order, style) if len(self.order) > 1 else None,
            "why_set": why_set,
            "why_no_set": why_no_set(self.duty, style) if takes_a_set(self.duty) and not self.sets else None,
        }

    def ways_out(self, style: Style) -> list[Alternative]:
        """Each was tried on the shaft that was found, so it names that shaft."""
        is_met_by_a_set = self.set_first and self.leader and not self.leader.on_any_face("life.wants_way_out")
        ways = alternatives(self.duty, self.first, style, may_ease=not is_met_by_a_set)
        if self.shafted.works is None:
            return ways
        shaft = {"shaft_diameter_mm": self.duty.values["shaft_diameter_mm"]}
        return [way.model_copy(update={"change": shaft | way.change}) for way in ways]

    def assumptions(self, style: Style) -> list[Assumption]:
        """With nothing to recommend, what was assumed of the materials may be what ruled them out."""
        assumed_in = self.leader.faces if self.leader else [each.trace for each in self.found]
        return [
            *self.shafted.assumptions(style),
            *default_assumptions(self.duty, style),
            *rule_assumptions(self.duty.knowledge, assumed_in, style),
        ]

    def unused(self, ways_out: list[Alternative], style: Style) -> list[UnusedField]:
        def makes_no_difference(field: str) -> bool:
            return (
                self._is_alike_without(field)
                and self._shows_the_same_of_the_first_without(field)
                and self._has_the_same_ways_without(field, ways_out, style)
            )

        with effort.at_most(until=effort.UNTIL_ALL_ENDS):
            return unused_fields(self.duty, makes_no_difference, style)
        return []

    def _shows_the_same_of_the_first_without(self, field: str) -> bool:
        """Only it comes with second opinions and other widths."""

        def shown(duty: Duty, part: Part) -> list[object]:
            first = duty.with_part(part)
            widths = [duty.with_other_width(each, first) for each in other_widths(first)]
            return [
                *(least(each.faces, "life.hours") for each in first.opinions),
                *((each.verdict, each.governing["life.hours"]) for each in widths),
            ]

        part = self.first and self.first.part
        return not part or shown(self.duty, part) == shown(self.duty.without(field), part)

    def _has_the_same_ways_without(self, field: str, ways_out: list[Alternative], style: Style) -> bool:
        """A long search is not made twice, so after one no field is said to be unused."""
        if not wants_a_way_out(self.first):
            return True
        with effort.counted() as count:
            if count.spent > effort.FOR_ONE_WAY_OUT:
                return False
        others = self._replace(duty=self.duty.without(field)).ways_out(style)
        return [way.text for way in others] == [way.text for way in ways_out]

    def _is_alike_without(self, field: str) -> bool:
        duty, shown = self.duty, [(self.duty, each) for each in self.order]
        if self.sets:
            shown += [(self.sets.bush_duty, each.bush) for each in self.sets.best]
            if field not in ONLY_OF_THE_BUSH:
                shown += [(self.sets.washer_duty, each.washer) for each in self.sets.best]
        # The quickest tests go first.
        if any(is_in_a_text(duty.knowledge, each, field) for _, each in shown) or not self._bars_alike_without(field):
            return False
        if not all(is_alike_without(its_duty, each, field) for its_duty, each in shown):
            return False
        if self.given is not duty and shown and (duty.sketch or self._changes_the_shaft(field)):
            return False
        other = duty.without(field)
        if takes_a_set(duty) and not self.sets and sets_for(other):
            return False
        return all(
            same_outcome(duty.knowledge, each.traces, candidate(other, each.material).traces) for each in self.found
        )

    def _bars_alike_without(self, field: str) -> bool:
        duty, other = self.duty, self.duty.without(field)
        freed = (material for material in duty.plainly_barred if material not in other.plainly_barred)
        return all(other.with_material(material).exclusions for material in freed)

    def _changes_the_shaft(self, field: str) -> bool:
        return with_a_shaft(self.given.without(field)).duty.values != self.duty.without(field).values
