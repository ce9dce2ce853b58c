"""`diagnose --interview` in the terminal. Questions go to standard error, so that the result can be piped."""

from argparse import Namespace
from typing import Any

from advisor.cli.arguments import style_from
from advisor.cli.common import job_options
from advisor.cli.prompts import Back, list_choices, read_line, tell, tell_wrapped
from advisor.common.style import Style
from advisor.jobs.diagnosis.answers import answers_in, with_answer
from advisor.jobs.diagnosis.diagnose import diagnose, first_signs
from advisor.model.diagnosis import MAX_REPORT_LENGTH, Diagnosis, InterviewQuestion

Report = dict[str, Any]
_SHORT_ANSWERS = {"y": "yes", "j": "yes", "ja": "yes", "n": "no", "nein": "no", "?": "unsure"}


def interviewed(args: Namespace, report: Report) -> Report:
    """The report with the user's answers added. If the user breaks off, it has those given so far."""
    style, reports = style_from(args), [report]
    diagnose(report, **job_options(args))  # a faulty report is refused before any question
    tell_wrapped(style.say("show.interview_intro"))
    while True:
        try:
            if (after := _next_report(args, reports[-1], style)) is None:
                return reports[-1]
            reports.append(after)
        except Back:
            del reports[max(len(reports) - 1, 1) :]
        except (EOFError, KeyboardInterrupt):
            tell("")
            return reports[-1]


def _next_report(args: Namespace, report: Report, style: Style) -> Report | None:
    diagnosis = diagnose(report, **job_options(args))
    if question := _confirmation(diagnosis, report, style) or diagnosis.question:
        answer = _answer_to(question, style)
        is_misread = answer == "no" and question is not diagnosis.question
        return with_answer(report, question.id, "unsure" if is_misread else answer) if answer else None
    if diagnosis.causes or diagnosis.healthy:
        return None
    if report.get("text"):
        tell(f"  {diagnosis.summary}")
    return _with_a_first_sign(report, style)


def _confirmation(diagnosis: Diagnosis, report: Report, style: Style) -> InterviewQuestion | None:
    """A question on the first sign that was read from the text and is not yet confirmed."""
    for each in diagnosis.understood:
        if each.present and each.id not in answers_in(report):
            text = style.say("show.is_that_so", name=each.name, words=each.words)
            options = {name: style.say(f"show.answer_{name}") for name in ("yes", "no")}
            return InterviewQuestion(id=each.id, signs=[each.id], text=text, options=options)
    return None


def _answer_to(question: InterviewQuestion, style: Style) -> str | None:
    """Asks until the answer is valid. Returns None if the user quits."""
    options = question.options | {"unsure": style.say("show.answer_unsure")}
    list_choices(question.text, dict(enumerate(options.values(), start=1)))
    by_typed = {str(at): name for at, name in enumerate(options, start=1)} | {name: name for name in options}
    while (typed := read_line("  > ").casefold()) != "q":
        if answer := by_typed.get(_SHORT_ANSWERS.get(typed, typed)):
            return answer
        tell(f"    {style.say('show.pick_a_number', last=len(options))}")
    return None


def _with_a_first_sign(report: Report, style: Style) -> Report | None:
    signs = [each for each in first_signs(style.lang) if each.id not in answers_in(report)]
    list_choices(style.say("show.first_sign_or_words"), {at: each.name for at, each in enumerate(signs, start=1)})
    if (typed := read_line("  > ")).casefold() in ("", "q"):
        return None
    if typed.isdecimal() and 0 < int(typed[:3]) <= len(signs):
        return with_answer(report, signs[int(typed[:3]) - 1].id, "yes")
    return report | {"text": "\n".join(filter(None, (report.get("text"), typed)))[:MAX_REPORT_LENGTH]}
