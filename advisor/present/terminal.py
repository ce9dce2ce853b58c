"""Advice and assessments as terminal text: a glance by default, everything with `full`."""

from collections.abc import Iterable

from advisor.common.style import Style
from advisor.model.capacity import Capacity
from advisor.model.results import (
    Advice,
    Assessment,
    Assumption,
    BushAndWasher,
    Finding,
    SwitchedOff,
    UnusedField,
    Width,
)
from advisor.model.wizard import WhatIf
from advisor.present import duty_phrases, phrases
from advisor.present.fit_phrases import findings_beside_rows, fit_rows
from advisor.present.joint_phrases import joint_rows
from advisor.present.text_block import Block
from advisor.present.unbroken import NO_BREAK

_MARKS = {"exclude": "x", "caution": "!", "advice": "-", "benefit": "+"}
_MOST_CASES = 8


def advice_text(advice: Advice, style: Style, *, full: bool = False, what_if: Iterable[WhatIf] = ()) -> str:
    block = Block()
    if advice.leading_set:
        _add_leading_set(block, advice, advice.leading_set, style, full=full)
    elif advice.recommendations:
        first, *others = advice.recommendations
        offer = phrases.offer_text(advice, style)
        add_assessment(block, first, style, full=full, title=style.say("show.recommended") + ": ", about=offer)
        if smallest := advice.smallest:
            block.gap()
            named = f"{phrases.designation_text(smallest.part, style)}, {phrases.smallest_text(smallest, style)}."
            block.line(named, style.say("show.smallest") + ": ")
        block.section(style.say("show.surer_ways"), _ways_out(advice, style))
        if len(advice.other_widths) > 1:
            _add_widths(block, advice.other_widths, style, full=full)
        equals, *other_groups = phrases.alike_groups(advice.recommendations)
        if other_groups:
            block.heading(style.say("show.also_possible"))
            block.table(_runners_up(other_groups, first, style))
        if advice.why_first and (full or others[0] not in equals):
            block.heading(advice.why_first)
        for each in others if full else ():
            add_assessment(block, each, style, full=False)
    else:
        block.line(style.say("show.nothing_fits"))
        block.section(style.say("show.ways_out"), _ways_out(advice, style) or _no_way_out(advice, style))
    if sets := advice.sets[1:] if advice.set_first else advice.sets:
        block.heading(style.say("show.other_sets" if advice.set_first else "show.sets"))
        block.table([_set_row(each, style) for each in sets])
    for note in filter(None, (advice.why_no_set, advice.cut_short)):
        block.heading(note)
    ruled_out = style.say("show.flanged_ruled_out" if advice.sets else "show.ruled_out")
    block.section(ruled_out, _rejections(advice, style, full=full), "  x ")
    block.section(style.say("show.special_orders"), (note.text for note in advice.notes))
    block.section(style.say("show.what_if"), (each.text for each in what_if))
    add_footer(block, _assumptions_to_show(advice.assumptions, full=full), advice.switched_off, style)
    _add_unused(block, advice.unused, "unused" if advice.leading else "unused_by_rejections", style)
    _add_closing(block, advice.knowledge_version, style, full=full)
    return str(block)


def _add_leading_set(block: Block, advice: Advice, both: BushAndWasher, style: Style, *, full: bool) -> None:
    block.line(
        f"{style.say('show.recommended')}: {duty_phrases.set_name(both, style)} – {style.say(f'show.{both.verdict}')}"
    )
    block.line(f"{style.say('show.set_lead')} {advice.why_set or style.say('show.no_flanged')}", "  ")
    for each in (both.bush, both.washer):
        add_assessment(block, each, style, full=full)
    if both.verdict != "suitable":
        block.section(style.say("show.ways_out"), _ways_out(advice, style))
    if advice.recommendations:
        block.heading(style.say("show.flanged_instead"))
        block.table(_runners_up(phrases.alike_groups(advice.recommendations), both.bush, style)[: None if full else 2])


def _set_row(both: BushAndWasher, style: Style) -> tuple[str, str]:
    warning = next((each.text for each in duty_phrases.set_cautions(both)), "")
    said = f"{duty_phrases.set_name(both, style)}: {duty_phrases.set_life(both, style)}. {warning}"
    return style.say(f"show.{both.verdict}"), said.strip()


def capacity_text(capacity: Capacity, style: Style) -> str:
    block = Block()
    block.line(f"{style.say('show.reserve', part=capacity.part.designation)} – {style.say(f'show.{capacity.verdict}')}")
    for row in duty_phrases.reserve_rows(capacity, style):
        block.heading(f"{row.name}: {row.greatest}; {style.say('show.now_at', value=row.now)}")
        for key, finding in (("past_it", row.set_by), ("at_it", row.caution)):
            if finding:
                lead = "" if key == "past_it" and not row.has_value else style.say(f"show.{key}") + " "
                cited = f"[{phrases.source_text(finding, style)}]"
                block.line(f"{lead}{finding.text} {cited}", f"  {_MARKS[finding.severity]} ")
    block.heading(style.say("show.reserve_note"))
    return str(block)


def assessment_text(assessment: Assessment, style: Style, *, full: bool = False) -> str:
    block = Block()
    add_assessment(block, assessment, style, full=full)
    add_footer(block, _assumptions_to_show(assessment.assumptions, full=full), assessment.switched_off, style)
    _add_unused(block, assessment.unused, "unused", style)
    _add_closing(block, assessment.knowledge_version, style, full=full)
    return str(block)


def add_assessment(
    block: Block, assessment: Assessment, style: Style, *, full: bool, title: str = "", about: str = ""
) -> None:
    part, life = assessment.part, assessment.life
    block.heading(f"{title}{part.designation} – {style.say(f'show.{assessment.verdict}')}")
    block.line(about or phrases.part_text(part, style), "  ")
    life_row = phrases.life_text(life, style) + (f", {phrases.life_basis(life, style)}" if life else "")
    block.table(
        [
            (style.say("show.life"), life_row),
            *duty_phrases.stated_rows(assessment, style),
            *([(style.say("show.by_others"), phrases.opinions_text(assessment))] if assessment.second_opinions else []),
            *phrases.duty_rows(assessment, style),
            *joint_rows(assessment, style),
            *fit_rows(assessment, style, press_fit=full),
        ]
    )
    for finding in findings_beside_rows(assessment):
        if full or (finding.beside_verdict and finding.severity != "benefit"):
            add_finding(block, finding, style, cited=full or finding.severity != "advice", with_id=full)
    if not full and (benefits := assessment.findings_of("benefit")):
        block.line(" ".join(each.text for each in benefits), f"  {_MARKS['benefit']} ")
    if assessment.cases:
        _add_cases(block, assessment, style, full=full)
    if full:
        _add_working(block, assessment, style)


def _add_cases(block: Block, assessment: Assessment, style: Style, *, full: bool) -> None:
    rows = duty_phrases.case_rows(assessment, style)
    gravest = sorted(rows, key=lambda row: (not row.is_over, -row.damage_percent))[: None if full else _MOST_CASES]
    headings = [style.say(f"show.{key}") for key in ("case", "time", "damage", "life_alone", "case_duty")]
    cells = [(str(row.number), row.share, row.damage, row.life, f"{row.duty}; {row.strain}") for row in sorted(gravest)]
    block.gap()
    block.table([headings, *cells])
    if len(rows) > len(gravest):
        block.line(style.say("show.more_cases", count=len(rows) - len(gravest)), "  ")


def add_finding(
    block: Block, finding: Finding, style: Style, *, cited: bool = True, with_id: bool = False, indent: str = "  "
) -> None:
    text, source = " ".join(filter(None, (finding.text, finding.remedy))), phrases.source_text(finding, style)
    citation = f" [{finding.rule}; {source}]" if with_id else f" [{source}]" if cited else ""
    block.line(text + citation, f"{indent}{_MARKS[finding.severity]} ")


def add_footer(block: Block, assumptions: list[Assumption], switched_off: list[SwitchedOff], style: Style) -> None:
    if assumptions:
        block.gap()
        block.line(" ".join(each.text for each in assumptions), style.say("show.assumed") + ": ")
    block.section(
        style.say("show.switched_off"), (f"{each.rule} ({each.pack}): {each.reason}" for each in switched_off)
    )


def _assumptions_to_show(assumptions: list[Assumption], *, full: bool) -> list[Assumption]:
    """A short answer leaves out the housing's wall, which matters only for the press-in force in the full one."""
    return [each for each in assumptions if full or each.field != "housing_wall_mm"]


def _add_unused(block: Block, unused: list[UnusedField], title: str, style: Style) -> None:
    block.section(style.say(f"show.{title}"), (each.text for each in unused))


def _add_closing(block: Block, version: str, style: Style, *, full: bool) -> None:
    last = (
        f"{style.say('show.range_note')} {style.say('show.version', version=version)}."
        if full
        else style.say("show.more_with_full")
    )
    block.heading(f"{style.say('show.guide_values')} {last}")


def _ways_out(advice: Advice, style: Style) -> list[str]:
    mark = f" ({style.say('show.conditional')})"
    return [way.text + mark if way.verdict == "conditional" else way.text for way in advice.alternatives]


def _no_way_out(advice: Advice, style: Style) -> list[str]:
    return [] if advice.cut_short else [style.say("show.no_way_out")]


def _add_widths(block: Block, widths: list[Width], style: Style, *, full: bool) -> None:
    title = style.say("show.widths", material=widths[0].part.material)
    if full:
        block.heading(title)
        block.table([(w.part.designation, style.say(f"show.{w.verdict}"), w.life_text, w.reason or "") for w in widths])
    else:
        block.gap()
        block.line("; ".join(_width_text(each, style) for each in widths), f"{title}: ")


def _width_text(width: Width, style: Style) -> str:
    part = width.part
    name = part.designation if part.serves_as == "thrust_washer" else style.quantity(part.width_mm, "mm")
    if width.verdict == "unsuitable":
        return f"{name}: {style.say('show.unsuitable')}".replace(" ", NO_BREAK)
    doubt = f" ({style.say('show.conditional')})" if width.verdict == "conditional" else ""
    return f"{name}: {width.life_text}{doubt}".replace(" ", NO_BREAK)


def _runners_up(groups: list[list[Assessment]], first: Assessment, style: Style) -> list[tuple[str, ...]]:
    """The rows under “Also possible”. Groups with the same verdict, life and warning share a row."""
    lines: dict[tuple[str, str, str], list[Assessment]] = {}
    for group in groups:
        rule = next((each.rule for each in phrases.own_warnings(group[0], first)), "")
        life = phrases.life_text(group[0].life, style, with_range=False)
        lines.setdefault((group[0].verdict, life, rule), []).extend(group)
    rows: list[tuple[str, ...]] = []
    for (verdict, life, _), parts in lines.items():
        warning = next((each.text for each in phrases.own_warnings(parts[0], first)), "")
        names = ", ".join(phrases.designation_text(each.part, style) for each in parts)
        lives_differ = any(phrases.life_text(each.life, style, with_range=False) != life for each in parts)
        lives = style.say("show.the_first", life=life, part=parts[0].part.designation) if lives_differ else life
        rows.append((style.say(f"show.{verdict}"), f"{names}: {lives}. {warning}".strip()))
    return rows


def _rejections(advice: Advice, style: Style, *, full: bool) -> Iterable[str]:
    if full:
        return [
            f"{each.material}: {f.text} [{f.rule}; {phrases.source_text(f, style)}]"
            for each in advice.rejected
            for f in each.findings
        ]
    return [finding.text for finding in phrases.grouped_rejections(advice.rejected, style)]


def _add_working(block: Block, assessment: Assessment, style: Style) -> None:
    if assessment.life and assessment.life.factors:
        block.heading(style.say("show.factors"))
        block.table(
            [
                (
                    phrases.factor_symbol(each.name),
                    style.number(each.value),
                    style.span(each.low, each.high, "") * (each.low != each.high),
                    f"{each.label}; {style.say(f'working.{each.basis}')} [{each.source}]",
                )
                for each in assessment.life.factors
            ]
        )
    block.heading(style.say("show.working"))
    for step in assessment.steps:
        block.line(f"{phrases.step_label(step, style)} [{phrases.step_source(step, style)}]", "  ")
        block.line(
            f"{step.formula} = {step.numbers} = {style.number(step.result, 4)} {style.unit_word(step.unit)}", "      "
        )
