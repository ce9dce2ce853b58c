"""Bytes to text, and JSON or YAML text to data, within the stated limits."""

import codecs
import json
import re
from collections.abc import Iterable
from typing import Any, cast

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


# Decoding with these `errors` reads a stray byte as Windows-1252, which is where it most likely came from.
STRAY_BYTES = "advisor.stray_bytes"
codecs.register_error(STRAY_BYTES, lambda error: _stray_bytes_as_cp1252(cast(UnicodeDecodeError, error)))
_SAMPLE_BYTES = 64 * 1024
# Western European code pages. Text in another one, read as these, has runs of accents and symbols inside words.
_WESTERN_CODE_PAGES = ("cp1252", "cp850", "mac_roman")
_OTHER_CODE_PAGES = (
    *("cp1252", "cp1250", "cp1251", "cp1253", "cp1254", "cp1255", "cp1256", "cp1257", "cp852", "cp866", "koi8_r"),
    *("cp932", "gb18030", "big5", "cp949"),
)
_WESTERN_SIGNS = "°±µØø²³¼½¾×€£§®©™„“”‘’‚–—…·•«»´\u00a0"
_NOT_WESTERN = re.compile(
    rf"[^\0-\x7fäöüÄÖÜßáàâãåæçéèêëíìîïñóòôõúùûÀÅÆÇÉÈÑ{_WESTERN_SIGNS}]|[À-ÿ]{{4}}|[a-z][„“”³¼½¾§£™‚][a-z]"
)


def _stray_bytes_as_cp1252(error: UnicodeDecodeError) -> tuple[str, int]:
    return error.object[error.start : error.end].decode("cp1252", "replace"), error.end


def encoding_of(chunks: Iterable[bytes]) -> str:
    """The encoding that a file marks or proves, or else the likeliest."""
    sample = b""
    for index, chunk in enumerate(chunks):
        if index == 0:
            for mark, encoding in _BYTE_ORDER_MARKS:
                if chunk.startswith(mark):
                    return encoding
            if b"\0" in chunk[:4]:
                return "utf-16-be" if chunk[0] == 0 else "utf-16-le"
        if not chunk.isascii():
            sample += b"".join(line for line in chunk.splitlines(keepends=True) if not line.isascii())
            if len(sample) > _SAMPLE_BYTES:
                break
    as_utf8 = sample.decode("utf-8", "replace")
    broken = as_utf8.count("\ufffd")
    if sum(not character.isascii() for character in as_utf8) >= 2 * broken:
        return "utf-8"
    return _code_page(sample[:_SAMPLE_BYTES])


def _code_page(sample: bytes) -> str:
    oddities = {page: len(_NOT_WESTERN.findall(sample.decode(page, "replace"))) for page in _WESTERN_CODE_PAGES}
    best = min(oddities, key=oddities.__getitem__)
    if 20 * oddities[best] <= sum(byte > 127 for byte in sample):
        return best
    from charset_normalizer import from_bytes

    guess = from_bytes(sample, cp_isolation=list(_OTHER_CODE_PAGES)).best()
    return guess.encoding if guess else "cp1252"


def text_of(content: bytes) -> str:
    """Decodes a file's content. Raises UnicodeError if it is not text."""
    text = content.decode(encoding_of([content]), STRAY_BYTES).lstrip("\ufeff").rstrip("\x1a")
    if "\0" in text:
        raise UnicodeError
    return text


def decoded(content: bytes, field: str) -> str:
    if len(content) > MAX_DOCUMENT_BYTES:
        raise InputError.of(field, "input.too_large", limit=MAX_DOCUMENT_BYTES // 1024)
    try:
        return text_of(content).replace("\r\n", "\n").replace("\r", "\n")
    except UnicodeError:
        raise InputError.of(field, "input.not_a_text_file") from None


def _unique(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    mapping: dict[str, Any] = {}
    for key, value in pairs:
        if key in mapping:
            raise InputError.of(excerpt(key), "input.given_twice")
        mapping[key] = value
    return mapping


# Python refuses to convert very long integers; as floats they fail the range checks instead.
_JSON = json.JSONDecoder(object_pairs_hook=_unique, parse_int=lambda n: int(n) if len(n) < 19 else float(n))


def parse_json(text: str, field: str) -> Any:
    _refuse_deep_nesting(text, field)
    try:
        return _JSON.decode(text)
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
