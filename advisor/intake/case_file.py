"""Saved cases: an Application as YAML or JSON."""

import json
import re
import sys
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from advisor.common.errors import InputError, excerpt
from advisor.common.limits import MAX_DOCUMENT_BYTES
from advisor.common.quantities import plain_number
from advisor.intake.application import CASE_FORMAT
from advisor.intake.documents import decoded, parse_json, parse_yaml
from advisor.model.diagnosis import Report

_REPORT_TEXT = re.compile(r"""^(?P<key>text: +)(?P<value>(?!null$|~$)[^\s"'|>].*(?:\n+ +\S.*)*)""", re.M | re.I)
_NUMBERED_NAME = re.compile(r"""^(?P<key> *(?:medium|oil): +)(?P<value>[^\s"'|>#][^#\n]* #[0-9][^#\n]*)""", re.M)
_DASH = re.compile(r"^(?P<key> *\w+: +)(?P<value>-)(?= *(#.*)?$)", re.M)


def load_case(path: str | Path) -> dict[str, Any]:
    """The mapping in a case file, values as typed. `-` reads standard input."""
    return parse_case(_content(path))


def load_report(path: str | Path) -> dict[str, Any]:
    """As `load_case`, but a file that names no field of a report is the report's text."""
    content = _content(path)
    text, fields = decoded(content, "file"), "|".join([*Report.model_fields, "format"]).replace("_", "[ _-]")
    return parse_case(content) if re.search(rf'(?im)^\s*(\{{|"?({fields})"? *:)', text) else {"text": text}


def _content(path: str | Path) -> bytes:
    try:
        if path == "-":
            return sys.stdin.buffer.read(MAX_DOCUMENT_BYTES + 1)
        with Path(path).open("rb") as file:
            return file.read(MAX_DOCUMENT_BYTES + 1)
    except OSError as error:
        raise InputError.of("file", "input.unreadable", path=excerpt(path, 200), detail=error.strerror) from None


def parse_case(content: bytes) -> dict[str, Any]:
    text = decoded(content, "file").replace("\u00a0", " ").expandtabs(2)
    is_json = re.match(r'\s*\{\s*"', text)
    data = parse_json(text, "file") if is_json else parse_yaml(_with_prose_quoted(text), "file")
    if not isinstance(data, dict):
        raise InputError.of("file", "input.not_a_mapping")
    return _with_tidy_keys(data)


def case_text(values: Mapping[str, Any]) -> str:
    """A case file that reads back as `values`."""
    lines = []
    for name, value in {"format": CASE_FORMAT, **values}.items():
        is_a_table = name == "load_cases"
        lines += [f"{name}:", *(f"  - {_yaml(case)}" for case in value)] if is_a_table else [f"{name}: {_yaml(value)}"]
    return "\n".join([*lines, ""])


def _with_prose_quoted(text: str) -> str:
    """Quotes free text before it is parsed. Unquoted, YAML cuts it off at “ #3” and refuses a colon or a lone dash."""

    def quoted(match: re.Match[str]) -> str:
        lines = match["value"].split("\n")  # as many lines as before, so that later errors name the right one
        return match["key"] + json.dumps(" ".join(map(str.strip, lines)), ensure_ascii=False) + "\n" * (len(lines) - 1)

    for pattern in (_REPORT_TEXT, _NUMBERED_NAME, _DASH):
        text = pattern.sub(quoted, text)
    return text


def _with_tidy_keys(data: dict[str, Any]) -> dict[str, Any]:
    tidy: dict[str, Any] = {}
    for typed, value in data.items():
        name = re.sub(r"[\s-]+", "_", typed.strip().casefold())
        if name in tidy:
            raise InputError.of(excerpt(name), "input.given_twice")
        if isinstance(value, list):
            value = [_with_tidy_keys(each) if isinstance(each, dict) else each for each in value]
        tidy[name] = _with_tidy_keys(value) if isinstance(value, dict) else value
    return tidy


def _yaml(value: Any) -> str:
    if isinstance(value, Mapping):
        return "{" + ", ".join(f"{name}: {_yaml(item)}" for name, item in value.items()) + "}"
    if isinstance(value, list | tuple):
        return "[" + ", ".join(map(_yaml, value)) + "]"
    if isinstance(value, float):
        return plain_number(value)
    if isinstance(value, str) and re.fullmatch(r"[A-Za-z][\w-]*", value) and value not in ("null", "true", "false"):
        return value
    return json.dumps(value, ensure_ascii=False)
