"""The steps of rules/ranking.yaml, checked and ready to score a part."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from math import inf
from typing import NamedTuple

from advisor.engine.conditions import Condition, facts_read
from advisor.engine.facts import FactSpec, FactValues
from advisor.engine.graph import DecisionGraph
from advisor.engine.parser import ConditionError, parse_condition, unknown_name
from advisor.rulebook.files import FileEntry, RuleFiles
from advisor.rulebook.schema import PART_SCOPES, PreferenceEntry

BEST, WORST = -inf, inf


@dataclass(frozen=True, eq=False, slots=True)
class Preference:
    entry: PreferenceEntry
    prefer: Condition | None
    only_if: Condition | None
    measure: Callable[[FactValues], float] | None
    within: str | None
    reads: tuple[str, ...]
    needs_part: bool  # it cannot be told from the material and the duty
    needs_rating: bool  # …nor from those and the part's dimensions

    def score(self, faces: Sequence[FactValues], cautions: int) -> float:
        """Less is better. A part does as well as its worst face."""
        if self.only_if and not any(map(self.only_if.holds, faces)):
            return BEST
        if self.prefer:
            return BEST if all(map(self.prefer.holds, faces)) else WORST
        if self.measure:
            return max(map(self.measure, faces))
        return 1 if cautions and self.entry.by == "verdict" else cautions

    def best_possible(self, material: FactValues, cautions: int) -> float:
        """No part of a material with these facts and cautions scores less."""
        can_tell = not self.needs_part or (self.entry.by and not self.only_if)
        return self.score([material], cautions) if can_tell else BEST

    def alike_up_to(self, best: float, facts: FactValues) -> float:
        """The worst score that still counts as equal to `best`."""
        if self.within and (ratio := facts[self.within]):
            return float(max(best, best * ratio, best / ratio))
        return best


def _measure(entry: PreferenceEntry) -> Callable[[FactValues], float] | None:
    if not (name := entry.least or entry.most):
        return None
    is_most, off, up_to = bool(entry.most), entry.off, entry.up_to

    def measured(facts: FactValues) -> float:
        value: float | None = facts[name]
        if value is None or (off and facts[off] is None):
            return WORST
        if is_most:
            return -min(value, facts[up_to] or inf) if up_to else -value
        return round(abs(value - facts[off]), 6) if off else value

    return measured


class Scores(dict[Preference, float]):
    """Of one part, each worked out when it is first asked for."""

    def __init__(self, faces: Sequence[FactValues], cautions: int) -> None:
        self._faces, self._cautions = faces, cautions

    def __missing__(self, step: Preference) -> float:
        score = self[step] = step.score(self._faces, self._cautions)
        return score


class Ranking(NamedTuple):
    widths: tuple[Preference, ...]
    materials: tuple[Preference, ...]
    sets: tuple[Preference, ...]


def compile_ranking(files: RuleFiles, graph: DecisionGraph) -> Ranking:
    """The last list of each kind holds. Problems are added to `files`."""
    known: dict[str, dict[str, Preference]] = {among: {} for among in Ranking._fields}
    orders: dict[str, tuple[Preference, ...]] = dict.fromkeys(Ranking._fields, ())
    for among, written, place in files.orders:
        steps = []
        for each in written:
            try:
                steps.append(_step(each, known["materials"] | known[among] if among == "sets" else known[among], graph))
            except ConditionError as error:
                where = place if isinstance(each, str) else f"{each.place}: {each.item.id}"
                files.problems.append(f"{where}: {error}")
        orders[among] = tuple(steps)
        known[among] |= {step.entry.id: step for step in steps}
    return Ranking(**orders)


def _step(
    written: FileEntry[PreferenceEntry] | str, known: Mapping[str, Preference], graph: DecisionGraph
) -> Preference:
    if isinstance(written, str):
        if written not in known:
            raise ConditionError(unknown_name(written, known, "step"))
        return known[written]
    entry = written.item
    prefer, only_if = (
        parse_condition(text, graph.specs).condition if text else None for text in (entry.prefer, entry.only_if)
    )
    numbers = [
        _number(name, graph.specs) for name in (entry.least, entry.most, entry.off, entry.up_to, entry.within) if name
    ]
    reads = (*numbers, *(name for condition in (prefer, only_if) if condition for name in facts_read(condition)))
    if any(graph.scope_of(name) == "failure" for name in reads):
        raise ConditionError("a ranking may not read the facts of a failure")
    of_part = [name for name in reads if graph.scope_of(name) in PART_SCOPES]
    worked_out = bool(entry.by) or any(name in graph.setters or not name.startswith("part.") for name in of_part)
    margin_varies = entry.within is not None and graph.scope_of(entry.within) != "application"
    return Preference(
        entry,
        prefer=prefer,
        only_if=only_if,
        measure=_measure(entry),
        within=entry.within,
        reads=reads,
        needs_part=worked_out or bool(of_part) or margin_varies,
        needs_rating=worked_out,
    )


def _number(name: str, specs: Mapping[str, FactSpec]) -> str:
    if name not in specs:
        raise ConditionError(unknown_name(name, specs))
    if specs[name].kind != "number":
        raise ConditionError(f"{name} is no number; use it in `prefer`")
    return name
