"""YAML to plain data, with line numbers and without YAML 1.1's surprises (`no`, `010`, `1:30`)."""

import re
from collections.abc import Iterator
from importlib.resources.abc import Traversable
from typing import Any

import yaml

from advisor.common.limits import MAX_NESTING

_LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_WORDS = {"": None, "~": None, "null": None, "true": True, "false": False}
_NUMBER = re.compile(r"[-+]?(0|[1-9][0-9]{0,17})(\.[0-9]+)?([eE][-+]?[0-9]{1,2})?")


class YamlError(ValueError):
    """`kind` is syntax, alias, nesting, duplicate, key or documents."""

    def __init__(self, kind: str, line: int, detail: str = "") -> None:
        super().__init__(f"line {line}: YAML {kind} {detail}".strip())
        self.kind, self.line, self.detail = kind, line, detail


class Located(dict[str, Any]):
    """A mapping that remembers the line it starts on."""

    line = 0


def load_yaml(text: str, *, typed: bool = True) -> Any:
    """Parse one document. With `typed` off, numbers stay text, so that `1.500` can be questioned."""
    try:
        events = yaml.parse(text, Loader=_LOADER)
        documents: list[Any] = []
        for event in events:
            if isinstance(event, yaml.DocumentStartEvent):
                if documents:
                    raise YamlError("documents", _line(event))
                documents.append(_value(next(events), events, typed, 0))
    except yaml.MarkedYAMLError as error:
        line = error.problem_mark.line + 1 if error.problem_mark else 1
        raise YamlError("syntax", line, error.problem or "") from None
    except (yaml.YAMLError, UnicodeError):
        raise YamlError("syntax", 1, "unreadable character") from None
    return documents[0] if documents else None


def load_shipped(file: Traversable) -> Any:
    return load_yaml(file.read_text(encoding="utf-8"))


def _line(event: Any) -> int:
    return int(event.start_mark.line) + 1


def _value(event: Any, events: Iterator[Any], typed: bool, depth: int) -> Any:
    kind = type(event)
    if kind is yaml.ScalarEvent:
        return event.value if event.style else _plain(event.value, typed)
    if kind is yaml.AliasEvent:
        raise YamlError("alias", _line(event))
    if depth >= MAX_NESTING:
        raise YamlError("nesting", _line(event))
    if kind is yaml.SequenceStartEvent:
        items = []
        while type(item := next(events)) is not yaml.SequenceEndEvent:
            items.append(_value(item, events, typed, depth + 1))
        return items
    mapping = Located()
    mapping.line = _line(event)
    while type(key := next(events)) is not yaml.MappingEndEvent:
        if type(key) is not yaml.ScalarEvent:
            raise YamlError("key", _line(key))
        if key.value in mapping:
            raise YamlError("duplicate", _line(key), key.value)
        mapping[key.value] = _value(next(events), events, typed, depth + 1)
    return mapping


def _plain(text: str, typed: bool) -> Any:
    if text in _WORDS:
        return _WORDS[text]
    if typed and (number := _NUMBER.fullmatch(text)):
        return float(text) if number[2] or number[3] else int(text)
    return text
