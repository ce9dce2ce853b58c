"""Says what is wrong with the input in the words in which it was given: flags, or the names in a case file."""

import json
import sys
from argparse import Namespace

from advisor.cli.arguments import flag_of, style_from
from advisor.common.errors import InputError
from advisor.common.naming import Named, by_name
from advisor.model.labels import by_label
from advisor.model.load_cases import InCases

_OTHER_FLAGS = {"report", "guide", "save", "out", "sheet", "column", "scheduler", "symptoms", "absent", "unsure"}


def refuse(error: InputError, args: Namespace) -> int:
    style = style_from(args)

    def as_typed(named: Named) -> str:
        is_flag = named.field in getattr(args, "fields", ()) and (
            getattr(args, named.field, None) is not None or not args.has_file
        )
        is_other_flag = named.field in _OTHER_FLAGS and getattr(args, named.field, None)
        return named.option or (flag_of(named.field) if is_flag or is_other_flag else named.field)

    if args.json:
        print_as_json(error.worded(style))
    for field, problem in error.faults:
        is_of_a_list = problem.key.startswith("batch.")
        naming = by_name if isinstance(problem, InCases) else by_label(style) if is_of_a_list else as_typed
        print(f"{as_typed(Named(field))}: {problem.worded(style, naming)}", file=sys.stderr)
    return 2


def print_as_json(errors: list[dict[str, str]]) -> None:
    print(json.dumps({"errors": errors}, ensure_ascii=False, indent=2))
