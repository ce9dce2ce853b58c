"""`advise`, `check` and `capacity`."""

from argparse import Namespace
from functools import partial

from advisor.cli.arguments import style_from
from advisor.cli.common import duty_from, job_options, show, split_off_file, with_flag_faults
from advisor.common.errors import InputError
from advisor.evaluation.knowledge import load_knowledge
from advisor.jobs.selection.advise import advise
from advisor.jobs.selection.check import check
from advisor.present.terminal import advice_text, assessment_text, capacity_text


def advise_command(args: Namespace) -> int:
    if len(args.words) > 1:
        raise InputError.of("file", "input.one_file")
    style, file = style_from(args), next(iter(args.words), None)
    advice = with_flag_faults(args, lambda: advise(duty_from(args, file), **job_options(args)))
    if args.report:
        from advisor.cli.reports import save_sheet
        from advisor.present.sheets import advice_sheet

        save_sheet(args, "report", partial(advice_sheet, load_knowledge(args.rules), advice, style), reading=file)
    show(args, advice, lambda: advice_text(advice, style, full=args.full))
    return 0 if advice.leading else 1


def check_command(args: Namespace) -> int:
    style, (part, file) = style_from(args), split_off_file(args.words)
    duty = duty_from(args, file)
    assessment = with_flag_faults(args, lambda: check(part, duty, **job_options(args)))
    if args.report:
        from advisor.cli.reports import save_sheet
        from advisor.present.sheets import check_sheet

        save_sheet(
            args, "report", partial(check_sheet, load_knowledge(args.rules), assessment, duty, style), reading=file
        )
    show(args, assessment, lambda: assessment_text(assessment, style, full=args.full))
    return 1 if assessment.verdict == "unsuitable" else 0


def capacity_command(args: Namespace) -> int:
    from advisor.jobs.selection.capacity import capacity

    part, file = split_off_file(args.words)
    found = with_flag_faults(args, lambda: capacity(part, duty_from(args, file), **job_options(args)))
    show(args, found, lambda: capacity_text(found, style_from(args)))
    return 1 if found.verdict == "unsuitable" else 0
