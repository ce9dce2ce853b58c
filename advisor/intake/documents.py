"""Bytes to text, and JSON or YAML text to data, within the stated limits."""

import codecs
import json
import re
from collections.abc import Iterable
from typing import Any

from advisor.common.errors import InputError, excerpt
from advisor.common.limits import MAX_DOCUMENT_BYTES, MAX_NESTING
from advisor.common.yaml_data import YamlError, load_yaml

_BYTE_ORDER_MARKS = (
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


def encoding_of(chunks: Iterable[bytes]) -> str:
    """The encoding that a file marks or proves; Windows-1252 for what is not Unicode."""
    decoder = codecs.getincrementaldecoder("utf-8")()
    try:
        for index, chunk in enumerate(chunks):
            if index == 0:
                for mark, encoding in _BYTE_ORDER_MARKS:
                    if chunk.startswith(mark):
                        return encoding
                if b"\0" in chunk[:4]:
                    return "utf-16-be" if chunk[0] == 0 else "utf-16-le"
            decoder.decode(chunk)
        decoder.decode(b"", final=True)
    except UnicodeDecodeError:
        return "cp1252"
    return "utf-8"


def text_of(content: bytes) -> str:
    return content.decode(encoding_of([content])).lstrip("\ufeff").rstrip("\x1a")


def decoded(content: bytes, field: str) -> str:
    if len(content) > MAX_DOCUMENT_BYTES:
        raise InputError.of(field, "input.too_large", limit=MAX_DOCUMENT_BYTES // 1024)
    try:
        return text_of(content)
    except UnicodeError:
        raise InputError.of(field, "input.not_a_text_file") from None


def parse_json(text: str, field: str) -> Any:
    def unique(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
        mapping: dict[str, Any] = {}
        for key, value in pairs:
            if key in mapping:
                raise InputError.of(excerpt(key), "input.given_twice")
            mapping[key] = value
        return mapping

    _refuse_deep_nesting(text, field)
    try:
        # Python refuses to convert very long integers; as floats they fail the range checks instead.
        return json.loads(text, object_pairs_hook=unique, parse_int=lambda n: int(n) if len(n) < 19 else float(n))
    except json.JSONDecodeError as error:
        raise InputError.of(field, "input.json_syntax", line=error.lineno, detail=error.msg) from None


def parse_yaml(text: str, field: str) -> Any:
    try:
        return load_yaml(text, typed=False)
    except YamlError as error:
        values = {"line": error.line, "detail": excerpt(error.detail), "limit": MAX_NESTING}
        raise InputError.of(field, f"input.yaml_{error.kind}", **values) from None


def _refuse_deep_nesting(text: str, field: str) -> None:
    if text.count("[") + text.count("{") <= MAX_NESTING:
        return
    depth = 0
    for token in re.findall(r'"(?:[^"\\]|\\.)*+"?|[][{}]', text):
        depth += (token in "[{") - (token in "]}")
        if depth > MAX_NESTING:
            raise InputError.of(field, "input.nesting", limit=MAX_NESTING)
