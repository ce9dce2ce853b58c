"""Fired rules as findings and assumptions, in the reader's language and units."""

from collections import defaultdict
from collections.abc import Collection, Iterable, Sequence
from functools import lru_cache
from typing import Any

from advisor.common.language import Text
from advisor.common.style import Style, numbers_text
from advisor.engine.facts import FactValues
from advisor.evaluation.duty import Duty
from advisor.evaluation.knowledge import Knowledge
from advisor.evaluation.rating import Trace
from advisor.explanation.wording import filled
from advisor.model.base import Source
from advisor.model.fields import option_label
from advisor.model.grades import Graded
from advisor.model.results import Assumption, Finding
from advisor.rulebook.rules import CONDITION, CONSTRUCTION, WrittenRule
from advisor.rulebook.schema import SEVERITIES, RuleEntry

_SEVERITY_ORDER = {severity: order for order, severity in enumerate(SEVERITIES)}


def findings(
    knowledge: Knowledge,
    trace: Trace,
    style: Style,
    severities: Collection[str] = SEVERITIES,
    beside: Iterable[Trace] = (),
) -> list[Finding]:
    """Gravest first, then in the order of the selection flow. What is voided, here or `beside` it, is left out."""
    fired = {rule.id for each in (trace, *beside) for rule in each.fired}
    rules = (knowledge.rules[rule.id] for rule in trace.fired)
    said = [each for each in rules if not each.kinds.isdisjoint(severities) and fired.isdisjoint(each.voided_by)]
    facts, family, maker = trace.facts.by_name, trace.facts.material_family, trace.facts.material_maker
    return [
        _finding(knowledge, each, family, maker, tuple([facts[name] for name in each.rule.named]), style)
        for each in sorted(said, key=_order)
    ]


def findings_of_faces(
    knowledge: Knowledge, faces: list[Trace], style: Style, severities: Collection[str] = SEVERITIES
) -> list[Finding]:
    """What holds for every face is said once; the rest names its face and case. What is ruled out gets no praise."""
    if any(face.exclusions for face in faces):
        severities = [severity for severity in severities if severity != "benefit"]
    if len(faces) == 1:
        return findings(knowledge, faces[0], style, severities)
    fired = [Trace(faces[0].facts, list(dict.fromkeys(rule for face in faces for rule in face.fired)))]
    by_face: dict[str, list[Trace]] = defaultdict(list)
    for trace in faces:
        by_face[trace.facts.face].append(trace)
    per_face = [_of_cases(knowledge, cases, style, severities, fired) for cases in by_face.values()]
    shared = set.intersection(*({(finding.rule, finding.text) for finding in each} for each in per_face))
    merged = [finding for finding in per_face[0] if (finding.rule, finding.text) in shared]
    for face, each in zip(by_face, per_face, strict=True):
        label = option_label("face", face).in_(style.lang).capitalize()
        merged += [_labelled(finding, label) for finding in each if (finding.rule, finding.text) not in shared]
    return sorted(merged, key=lambda finding: _order(knowledge.rules[finding.rule]))


def _of_cases(
    knowledge: Knowledge, cases: list[Trace], style: Style, severities: Collection[str], beside: list[Trace]
) -> list[Finding]:
    """Each rule once, as it reads in the most strained case. It names its cases, unless it holds for all that move."""
    said: dict[str, list[tuple[Finding, tuple[int, ...]]]] = defaultdict(list)
    for case in sorted(cases, key=lambda trace: -(trace.facts.limit_utilisation or 0)):
        for finding in findings(knowledge, case, style, severities, beside):
            said[finding.rule].append((finding, case.facts.case_numbers))
    moving = {number for case in cases if case.facts.motion != "static" for number in case.facts.case_numbers}
    found = []
    for first in [each[0][0] for each in said.values()]:
        alike = sorted(number for each, numbers in said[first.rule] if each.text == first.text for number in numbers)
        others = sorted(number for each, numbers in said[first.rule] if each.text != first.text for number in numbers)
        if len(cases) == 1 or (moving and not others and moving <= {*alike}):
            found.append(first)
        else:
            label = _cases_text(alike, style)
            if others:
                label = style.say("advice.likewise", cases=label, others=numbers_text(others))
            found.append(_labelled(first, label))
    return found


def _cases_text(numbers: Sequence[int], style: Style) -> str:
    return style.say("advice.case" if len(numbers) == 1 else "advice.cases", numbers=numbers_text(numbers))


def _labelled(finding: Finding, label: str) -> Finding:
    return finding.model_copy(update={"text": f"{label}: {finding.text}"})


def reasons_text(knowledge: Knowledge, faces: list[Trace], style: Style, severity: str, most: int) -> str:
    return " ".join(finding.text for finding in findings_of_faces(knowledge, faces, style, [severity])[:most])


def grade_assumptions(duty: Duty, style: Style) -> list[Assumption]:
    return [
        Assumption(
            field=name,
            value=str(value),
            text=style.say(f"advice.grade_{name}", grade=value.typed, material=option_label(name, value)),
        )
        for name, value in duty.values.items()
        if isinstance(value, Graded)
    ]


def default_assumptions(duty: Duty, style: Style) -> list[Assumption]:
    return grade_assumptions(duty, style) + [
        _assumption(duty.knowledge, each.field, each.value, each.say, ((each.field, each.value),), style)
        for each in duty.assumed
    ]


def rule_assumptions(knowledge: Knowledge, traces: Iterable[Trace], style: Style) -> list[Assumption]:
    found = {}
    for trace in traces:
        for rule in filter(knowledge.rules_that("assumption").__contains__, trace.fired):
            written, facts = knowledge.rules[rule.id], trace.facts.by_name
            if (entry := written.entry).field and entry.value and written.say:
                shown = tuple((name, facts[name]) for name in rule.named)
                found[entry.field] = _assumption(knowledge, entry.field, facts[entry.value], written.say, shown, style)
    return list(found.values())


def source_of(knowledge: Knowledge, entry: RuleEntry, facts: FactValues, family: Any, maker: str | None) -> Source:
    """The table row that was read; or else, of the rule's sources, one by the material's own maker if there is one."""
    if source := (facts[entry.cites] if entry.cites else None) or entry.source_for.get(family):
        return source
    own = (each for each in (entry.source, *entry.also) if not is_borrowed(knowledge, each, maker))
    return next(own, entry.source)


def is_borrowed(knowledge: Knowledge, source: Source, maker: str | None) -> bool:
    return maker is not None and knowledge.maker_of(source) not in (None, maker)


def _order(written: WrittenRule) -> tuple[int, int]:
    return _SEVERITY_ORDER[written.entry.then or ""], written.position


@lru_cache(4096)
def _finding(
    knowledge: Knowledge,
    written: WrittenRule,
    family: str | None,
    maker: str | None,
    values: tuple[Any, ...],
    style: Style,
) -> Finding:
    entry, specs = written.entry, knowledge.specs
    facts = dict(zip(written.rule.named, values, strict=True))
    shown = [name for name in facts if specs[name].kind != "record" and name != CONSTRUCTION]  # the part has that
    source = knowledge.cite(source_of(knowledge, entry, facts, family, maker), style.lang)
    borrowed = is_borrowed(knowledge, source, maker)
    return Finding.model_validate(
        {
            "rule": entry.id,
            "severity": entry.then,
            "topic": entry.topic,
            "text": filled(written.say, facts, specs, style) if written.say else "",
            "remedy": filled(written.remedy, facts, specs, style) if written.remedy else None,
            "facts": {name: _plain(facts[name], style) for name in shown},
            "source": source,
            "inferred": entry.inferred or borrowed,
            "borrowed": borrowed,
            "beside_verdict": entry.then != "advice" or CONDITION in written.kinds,
            "not_known": entry.not_known,
        }
    )


@lru_cache(512)
def _assumption(
    knowledge: Knowledge, field: str, value: Any, say: Text, shown: tuple[tuple[str, Any], ...], style: Style
) -> Assumption:
    return Assumption(field=field, value=value, text=filled(say, dict(shown), knowledge.specs, style))


def _plain(value: Any, style: Style) -> Any:
    if isinstance(value, Text):
        return value.in_(style.lang)
    return list(value) if isinstance(value, tuple) else value
