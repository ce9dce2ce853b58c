"""The `bearing-advisor` command. Exit codes: 0 answered, 1 nothing suitable or some rows failed, 2 bad input."""

import io
import json
import os
import sys
from collections.abc import Sequence
from importlib import import_module

from advisor.cli.arguments import parse_arguments, style_from
from advisor.common.errors import InputError, KnowledgeError


def main(argv: Sequence[str] | None = None) -> int:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="replace")  # a Windows code page has no μ or ₂
    args = parse_arguments(sys.argv[1:] if argv is None else argv)
    try:
        if args.faults and "fields" not in args:
            raise InputError(args.faults)
        module, function = args.handler.split(":")
        status: int = getattr(import_module(f"advisor.cli.{module}"), function)(args)
        sys.stdout.flush()
    except InputError as error:
        return _refuse(error.worded(style_from(args)), as_json=args.json)
    except KnowledgeError as error:
        return _refuse([{"field": "rules", "message": problem} for problem in error.problems], as_json=args.json)
    except KeyboardInterrupt:
        return 130
    except BrokenPipeError:  # as in `… | head`
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 0
    return status


def _refuse(errors: list[dict[str, str]], *, as_json: bool) -> int:
    if as_json:
        print(json.dumps({"errors": errors}, ensure_ascii=False, indent=2))
    for error in errors:
        print(
            error["message"] if error["field"] == "rules" else f"{error['field']}: {error['message']}", file=sys.stderr
        )
    return 2
