"""Part searches, equivalents, compatibility and diagnoses as terminal text."""

from collections import defaultdict
from functools import partial

from advisor.common.style import Style
from advisor.model.batch import BatchSummary
from advisor.model.diagnosis import Cause, Diagnosis, Evidence
from advisor.model.identification import Identification, Instruction
from advisor.model.lookup import Compatibility, Equivalents, PartSearch
from advisor.model.part import Part
from advisor.present import phrases
from advisor.present.terminal import add_assessment, add_finding, add_footer
from advisor.present.text_block import Block

_CAUSES_IN_FULL = 2


def _part_row(part: Part, style: Style) -> tuple[str, str]:
    return (
        part.designation,
        f"{phrases.part_text(part, style)}, {phrases.lining_text(part, style)}",
    )


def search_text(found: PartSearch, style: Style) -> str:
    block = Block()
    if found.decoded:
        block.line(f"{style.say('show.read_as')}: {phrases.decoded_text(found.decoded, style)}")
    if not found.recognised:
        block.line(style.say("show.not_recognised", text=found.query))
    for title, parts in (("matches", found.matches), ("same_size", found.same_size)):
        if parts:
            block.heading(style.say(f"show.{title}"))
            block.table([_part_row(part, style) for part in parts])
    if found.note:
        block.heading(found.note)
    block.section(style.say("show.did_you_mean"), found.suggestions)
    return str(block)


def identification_text(found: Identification, style: Style) -> str:
    def cited(each: Instruction) -> str:
        return f"{each.text} [{each.source}]" if each.source else each.text

    block = Block()
    block.line(style.say(f"identify.{found.kind}"))
    block.line(found.summary, "  ")
    block.heading(cited(found.greasing))
    if found.size_text:
        block.heading(found.size_text)
    for size, parts in phrases.by_size(found.matches, style):
        block.line(f"{size}: {', '.join(phrases.designation_text(part, style) for part in parts)}", "  - ")
    block.section(style.say("identify.fitting"), map(cited, found.fitting))
    steps = [f"bearing-advisor diagnose --interview --kind {found.kind}"] if found.kind in ("dry", "greased") else []
    steps += [f'bearing-advisor equivalents "{part.designation}"' for part in found.matches[:1]]
    block.section(style.say("identify.next"), steps, "  ")
    return str(block)


def equivalents_text(found: Equivalents, style: Style) -> str:
    block = Block()
    if found.assessment:
        add_assessment(block, found.assessment, style, full=False, about=_part_row(found.assessment.part, style)[1])
    elif found.part:
        block.line(": ".join(_part_row(found.part, style)))
    elif found.decoded:
        block.line(f"{style.say('show.read_as')}: {phrases.decoded_text(found.decoded, style)}")
    block.heading(f"{style.say('show.lead_free_option')}: {found.lead_free_text}")
    if found.successors:
        block.line(found.successors)
    block.heading(found.note or style.say("show.same_size" if found.equivalents else "show.no_equivalents"))
    for each in found.equivalents:
        checked = each.assessment
        verdict = (
            f" – {style.say(f'show.{checked.verdict}')}, {phrases.life_text(checked.life, style)}" if checked else ""
        )
        lining = f", {style.say(f'parts.fluoropolymer_{each.part.fluoropolymer}')}" if found.part else ""
        block.line(f"{each.part.designation} ({each.part.maker}{lining}){verdict}", "  ")
        details = "; ".join(each.differences if found.part else [_part_row(each.part, style)[1], *each.differences])
        if details and not (checked and checked.verdict == "unsuitable"):
            block.line(details, "      ")
        for finding in (checked.findings_of("exclude") or checked.findings_of("caution")) if checked else ():
            add_finding(block, finding.model_copy(update={"remedy": None}), style, cited=False, indent="      ")
    if checked_first := next((each.assessment for each in found.equivalents if each.assessment), None):
        add_footer(block, checked_first.assumptions, checked_first.switched_off, style)
    return str(block)


def compatibility_text(found: Compatibility, style: Style) -> str:
    block = Block()
    if found.suggestion:
        block.line(style.say("show.unlisted_medium", medium=found.query["medium"], guess=found.suggestion))
    rows = []
    remedies: dict[str, dict[str, None]] = defaultdict(dict)
    for each in found.materials:
        shown = [finding for finding in each.findings if finding.severity == each.findings[0].severity]
        text = " ".join(f"{finding.text} [{phrases.source_text(finding, style)}]" for finding in shown) or style.say(
            "show.nothing_against"
        )
        rows.append((each.material, style.say(f"show.{each.rating}"), text))
        for finding in shown:
            if finding.remedy and finding.severity == "caution":
                remedies[finding.remedy][each.material] = None
    block.table(rows, indent="")
    block.section(style.say("show.advice"), (f"{', '.join(names)}: {text}" for text, names in remedies.items()))
    add_footer(block, found.assumptions, found.switched_off, style)
    return str(block)


def diagnosis_text(diagnosis: Diagnosis, style: Style, *, full: bool = False, had_text: bool = False) -> str:
    block, quoted = Block(), partial(style.say, "show.quoted")
    block.line(diagnosis.summary)
    if had_text:
        names = [
            f"{each.name if each.present else style.say('show.denied', name=each.name)} ({quoted(text=each.words)})"
            for each in diagnosis.understood
        ]
        block.line("; ".join(names) or style.say("show.nothing_understood"), style.say("show.understood") + ": ")
    if aside := [
        f"{quoted(text=each.words)} ({style.say(f'diagnosis.aside_{each.why}')})" for each in diagnosis.set_aside
    ]:
        block.line("; ".join(aside), style.say("show.set_aside") + ": ")
    if diagnosis.wear_stage and diagnosis.wear_stage.text != diagnosis.summary:
        block.line(diagnosis.wear_stage.text, style.say("show.wear") + ": ")
    shown = len(diagnosis.causes) if full else 1 if diagnosis.healthy else _CAUSES_IN_FULL
    for place, cause in enumerate(diagnosis.causes[:shown], start=1):
        _add_cause(block, place, cause, style)
    if others := [f"{cause.name} ({style.say(f'show.{cause.strength}')})" for cause in diagnosis.causes[shown:]]:
        block.gap()
        block.line("; ".join(others), style.say("show.other_causes") + ": ")
    block.section(
        style.say("show.ruled_out"), (f"{each.name}: {each.reason.text}" for each in diagnosis.ruled_out), "  x "
    )
    if question := diagnosis.question:
        choices = "; ".join(question.options[sign] for sign in question.signs) if question.signs[1:] else ""
        block.section(style.say("show.check_next"), [f"{question.text} {choices}"])
        block.line(style.say("show.go_on_with_interview"), "  ")
    if replacement := diagnosis.replacement:
        block.section(
            style.say("show.replacement"), [replacement.text, *(each.text for each in replacement.alternatives)]
        )
        if replacement.assessment:
            add_assessment(block, replacement.assessment, style, full=False)
    add_footer(block, diagnosis.assumptions, diagnosis.switched_off, style)
    return str(block)


def _add_cause(block: Block, place: int, cause: Cause, style: Style) -> None:
    def listed(evidence: list[Evidence]) -> str:
        pieces = (
            " ".join([each.text, *(f.text for f in each.findings)]).rstrip(".")
            + f" ({style.say('show.inferred')})" * each.inferred
            for each in evidence
        )
        return "; ".join(pieces)

    block.heading(f"{place}. {cause.name} – {style.say(f'show.{cause.strength}')}")
    block.line(f"{cause.text} [{cause.source}]", "  ")
    rows = [
        ("evidence_for", listed(cause.evidence)),
        ("evidence_against", listed(cause.against)),
        ("confirm", cause.check),
    ]
    rows += [(remedy.when, remedy.text) for remedy in cause.remedies]
    block.table([(style.say(f"show.{key}"), text) for key, text in rows if text])


def batch_text(summary: BatchSummary, style: Style) -> str:
    block = Block()
    if len(summary.sheets) > 1:
        block.heading(style.say("batch.sheets"))
        block.table([(sheet.name, sheet.text) for sheet in summary.sheets])
    block.heading(style.say("batch.columns"))
    block.table([(summary.title_of(column)[:40], column.text) for column in summary.columns])
    for note in summary.notes:
        block.line(note)
    if summary.decimal_mark:
        block.line(style.say("batch.decimal", mark=summary.decimal_mark))
    add_footer(block, [], summary.switched_off, style)
    block.heading(summary.text)
    return str(block)
