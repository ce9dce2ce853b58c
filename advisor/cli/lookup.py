"""`part`, `identify`, `equivalents` and `compatibility`."""

from argparse import Namespace

from advisor.cli.arguments import flag_values, style_from
from advisor.cli.common import duty_from, job_options, show, split_off_file, with_flag_faults
from advisor.common.errors import InputError
from advisor.intake.case_file import load_case
from advisor.jobs.parts.equivalents import equivalents
from advisor.jobs.parts.find_part import find_part
from advisor.jobs.parts.identify import identify
from advisor.jobs.reference.compatibility import compatibility
from advisor.model.application import COMPATIBILITY_FIELDS
from advisor.model.identification import Found
from advisor.model.inputs import field_kinds
from advisor.present.terminal_lookup import compatibility_text, equivalents_text, identification_text, search_text


def part_command(args: Namespace) -> int:
    found = find_part(" ".join(args.words), lang=args.lang, units=args.units)
    show(args, found, lambda: search_text(found, style_from(args)))
    return 0 if found.recognised else 1


def identify_command(args: Namespace) -> int:
    if len(args.words) > 1:
        raise InputError.of("file", "input.one_file")
    args.has_file = bool(args.words)
    given = (load_case(args.words[0]) if args.words else {}) | flag_values(args, field_kinds(Found))
    found = with_flag_faults(args, lambda: identify(given, **job_options(args)))
    show(args, found, lambda: identification_text(found, style_from(args)))
    return 0


def equivalents_command(args: Namespace) -> int:
    part, file = split_off_file(args.words)
    found = with_flag_faults(args, lambda: equivalents(part, duty_from(args, file), **job_options(args)))
    show(args, found, lambda: equivalents_text(found, style_from(args)))
    return 0 if any(not each.assessment or each.assessment.verdict != "unsuitable" for each in found.equivalents) else 1


def compatibility_command(args: Namespace) -> int:
    query = {"medium": " ".join(args.words)} | flag_values(args, COMPATIBILITY_FIELDS)
    found = with_flag_faults(args, lambda: compatibility(query, **job_options(args)))
    show(args, found, lambda: compatibility_text(found, style_from(args)))
    return 0
