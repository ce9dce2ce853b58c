"""The `bearing-advisor` command. Exit codes: 0 answered, 1 nothing suitable or some rows failed, 2 bad input."""

import io
import os
import sys
from collections.abc import Sequence
from importlib import import_module

from advisor.cli.interrupts import stopped_by


def main(argv: Sequence[str] | None = None) -> int:
    try:
        with stopped_by("SIGINT"):
            return _run(sys.argv[1:] if argv is None else argv)
    except KeyboardInterrupt:
        return 130


def _run(argv: Sequence[str]) -> int:
    # Imported here, so that Ctrl+C while they load ends quietly too.
    from advisor.cli.arguments import parse_arguments
    from advisor.cli.refusals import print_as_json, refuse
    from advisor.common.errors import InputError, KnowledgeError

    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="replace")  # a Windows code page has no μ or ₂
    args = parse_arguments(argv)
    try:
        if args.faults and "fields" not in args:
            raise InputError(args.faults)
        module, function = args.handler.split(":")
        status: int = getattr(import_module(f"advisor.cli.{module}"), function)(args)
        sys.stdout.flush()
    except InputError as error:
        return refuse(error, args)
    except KnowledgeError as error:
        if args.json:
            print_as_json([{"field": "rules", "message": problem} for problem in error.problems])
        print(error, file=sys.stderr)
        return 2
    except BrokenPipeError:  # as in `… | head`
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 0
    return status
