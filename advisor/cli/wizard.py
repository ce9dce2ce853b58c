"""`wizard` in the terminal. Questions go to standard error, so that the result can be piped."""

from argparse import Namespace
from functools import partial
from string import ascii_lowercase
from typing import Any

from advisor.cli.arguments import style_from
from advisor.cli.common import job_options, save, show
from advisor.cli.prompts import Back, list_choices, read_line, tell, tell_wrapped
from advisor.common.errors import InputError, Problem
from advisor.common.quantities import with_unit
from advisor.common.style import Quantity, Style
from advisor.evaluation.knowledge import Knowledge, load_knowledge
from advisor.intake.case_file import case_text
from advisor.intake.notation import as_meant
from advisor.intake.values import read_values
from advisor.jobs.selection.questions import moot_fields
from advisor.jobs.selection.wizard import next_step
from advisor.model.application import FIELDS
from advisor.model.fields import Flag
from advisor.model.labels import by_label, label_of
from advisor.model.wizard import Preset, Question, QuestionField, WizardStep
from advisor.present.phrases import grouped_rejections
from advisor.present.terminal import advice_text
from advisor.present.text_block import Block

Answers = dict[str, Any]  # None is “don't know”


def run(args: Namespace) -> int:
    style = style_from(args)
    remembered: Answers = {}
    tell_wrapped(style.say("show.wizard_intro"))
    try:
        step = _interview(args, style, remembered)
    except (EOFError, KeyboardInterrupt):
        given = {name: value for name, value in remembered.items() if value is not None}
        tell(f"\n{style.say('show.wizard_stopped')}\n{case_text(given)}")
        return 2
    assert step.advice is not None
    advice = step.advice
    show(args, advice, lambda: advice_text(advice, style, full=args.full, what_if=step.what_if))
    if args.save:
        save("save", args.save, case_text(advice.application))
    if args.report:
        from advisor.cli.reports import save_sheet
        from advisor.present.sheets import advice_sheet

        save_sheet(args, "report", partial(advice_sheet, load_knowledge(args.rules), advice, style))
    return 0 if advice.leading else 1


def _interview(args: Namespace, style: Style, remembered: Answers) -> WizardStep:
    """`remembered` keeps every answer ever given, and offers it again after going back."""
    pages: list[Answers] = []
    already_out: set[str] = set()
    while True:
        try:
            step = next_step(
                answers := {name: value for page in pages for name, value in page.items()}, **job_options(args)
            )
        except InputError as error:
            for field, problem in error.faults:
                tell_wrapped(f"{label_of(field, style.lang)}: {problem.worded(style, by_label(style))}", "  ")
            pages.pop()
            continue
        if step.step is None:
            return step
        _introduce(step, step.step, len(pages) + 1, already_out, style)
        already_out = {each.material for each in step.removed}
        try:
            pages.append(_ask_page(step.step, answers, remembered, style, load_knowledge(args.rules)))
        except Back:
            del pages[-1:]


def _introduce(step: WizardStep, question: Question, number: int, already_out: set[str], style: Style) -> None:
    block = Block()
    if number > 1:
        for finding in grouped_rejections((each for each in step.removed if each.material not in already_out), style):
            block.line(finding.text, "  x ")
        block.line(", ".join(step.remaining_materials) or "–", style.say("show.remaining") + ": ")
    block.heading(f"{style.say('pages.step', number=number, most=number + step.steps_left)}: {question.text}")
    block.line(question.help, "  ")
    tell(f"\n{block}")


def _ask_page(question: Question, earlier: Answers, remembered: Answers, style: Style, knowledge: Knowledge) -> Answers:
    page: Answers = {}

    def still_open(field: QuestionField) -> bool:
        """False if an answer on this page has settled the field, as a diameter settles the least diameter."""
        values = {name: value for name, value in (earlier | page).items() if value is not None}
        return field.name not in {*page, *moot_fields(knowledge, values, (earlier | page).keys() - values.keys())}

    for field in filter(still_open, (field for field in question.fields if not field.more)):
        page |= _ask(field, remembered, style, [] if page else question.presets)
    more = [field for field in question.fields if field.more and still_open(field)]
    prompt = style.say("show.wizard_more", fields=", ".join(field.label for field in more))
    wanted = bool(more) and read_line(f"  {prompt} ").casefold() in ("y", "yes", "j", "ja")
    for field in filter(still_open, more):
        page |= _ask(field, remembered, style, []) if wanted else {field.name: remembered.get(field.name)}
    return page


def _ask(field: QuestionField, remembered: Answers, style: Style, presets: list[Preset]) -> Answers:
    """Asks for one field. The answer may fill several, as `20 h7` or a preset's letter does."""
    options, earlier = field.options or [], remembered.get(field.name)
    if lettered := dict(zip(ascii_lowercase, presets, strict=False)):
        list_choices(style.say("show.wizard_presets"), {letter: each.label for letter, each in lettered.items()})
    if options:
        list_choices(field.label, {at: field.option_labels[option] for at, option in enumerate(options, start=1)})
    while True:
        typed = read_line(_prompt(field, earlier, style))
        if typed.isdecimal() and len(typed) < 3 and 0 < int(typed) <= len(options):
            typed = options[int(typed) - 1]
        raw = with_unit(typed, style.converted(0, field.unit).unit) if field.unit else typed
        chosen = (each.answers for key, each in lettered.items() if typed.casefold() in (key, each.label.casefold()))
        values, faults = read_values(
            next(chosen, as_meant({field.name: raw}, style)) if typed not in ("", "?") else {}, FIELDS
        )
        # A shaft that is left empty is asked for by its least diameter next.
        if not typed and earlier is None and field.required and field.name != "shaft_diameter_mm":
            tell(f"    {Problem('input.required').worded(style)}")
        elif faults:
            tell_wrapped(faults[0].problem.worded(style, by_label(style)), "    ")
        else:
            answers = {field.name: None if typed else earlier} | values
            remembered.update(answers)
            return answers


def _prompt(field: QuestionField, earlier: Any, style: Style) -> str:
    hints = (
        [style.unit(field.unit)]
        if field.unit
        else [style.say("show.wizard_yes_no")] * isinstance(FIELDS[field.name], Flag)
    )
    if (fallback := field.default if earlier is None else earlier) is not None:
        shown = Quantity(fallback, field.unit) if field.unit else field.option_labels.get(str(fallback), fallback)
        hints.append(style.say("show.wizard_default", value=shown))
    label = ">" if field.options else field.label
    return f"  {label} ({'; '.join(hints)}): " if hints else f"  {label}: "
