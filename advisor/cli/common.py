"""What the commands share: gathering the duty, and printing or saving the result."""

from argparse import Namespace
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import Any, TypeVar

from pydantic import BaseModel

from advisor.cli.arguments import flag_values
from advisor.common.errors import InputError, excerpt
from advisor.intake.case_file import load_case
from advisor.model.application import FIELDS

Outcome = TypeVar("Outcome")


def job_options(args: Namespace) -> dict[str, Any]:
    return {"lang": args.lang, "units": args.units, "rules": args.rules}


def split_off_file(words: Sequence[str]) -> tuple[str, str | None]:
    """Words that need no quotes, such as an order number, and the file name after them, if any."""
    last = words[-1] if words else ""
    try:
        is_file = last == "-" or last.lower().endswith((".yaml", ".yml", ".json")) or Path(last).is_file()
    except (OSError, ValueError):
        is_file = False
    return (" ".join(words[:-1]), last) if is_file else (" ".join(words), None)


def duty_from(args: Namespace, file: str | None) -> dict[str, Any]:
    args.has_file |= bool(file)
    stored, flags = load_case(file) if file else {}, flag_values(args, FIELDS)
    if "shaft_material" in flags:  # the file's grade was that of another material
        stored = {name: value for name, value in stored.items() if name != "shaft_grade"}
    return stored | flags


def with_flag_faults(args: Namespace, job: Callable[[], Outcome]) -> Outcome:
    """Runs the job; mistyped flags are reported together with whatever else is wrong."""
    try:
        outcome = job()
    except InputError as error:
        meant = {fault.problem.values.get("guess", "").lstrip("-").replace("-", "_") for fault in args.faults}
        raise InputError([*args.faults, *(fault for fault in error.faults if fault.field not in meant)]) from None
    if args.faults:
        raise InputError(args.faults)
    return outcome


def show(args: Namespace, result: BaseModel, text: Callable[[], str]) -> None:
    print(result.model_dump_json(indent=2) if args.json else text())


def save(field: str, path: str, content: str | bytes, *, reading: str | None = None) -> None:
    try:
        if reading and Path(path).exists() and Path(reading).exists() and Path(path).samefile(reading):
            raise InputError.of(field, "batch.overwrites_input")
        Path(path).write_bytes(content.encode() if isinstance(content, str) else content)
    except OSError as error:
        raise InputError.of(field, "input.unwritable", path=excerpt(path, 200), detail=error.strerror) from None
