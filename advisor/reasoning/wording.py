"""A rule's text with its facts filled in."""

import re
from collections.abc import Iterable, Mapping
from functools import lru_cache
from typing import Any

from advisor.common.language import Lang, Text, message_file
from advisor.common.style import Style
from advisor.engine.facts import FactSpec
from advisor.model.base import Source

PLACEHOLDER = re.compile(r"\{([^{}]*)\}")


def placeholders(*texts: Text | None) -> list[str]:
    return list(dict.fromkeys(name for text in texts if text for each in text for name in PLACEHOLDER.findall(each)))


@lru_cache(2048)
def _pieces(template: str) -> tuple[list[str], list[str]]:
    pieces = PLACEHOLDER.split(template)
    return pieces[0::2], pieces[1::2]


def filled(text: Text, facts: Mapping[str, Any], specs: Mapping[str, FactSpec], style: Style) -> str:
    literals, names = _pieces(text.in_(style.lang))
    if not names:
        return literals[0]
    shown = [fact_text(facts[name], specs[name], style) for name in names]
    if _read_alike(shown, [facts[name] for name in names]):  # never “56 MPa is over 56 MPa”
        shown = [fact_text(facts[name], specs[name], style, digits=7) for name in names]
    return "".join([literal + value for literal, value in zip(literals, shown, strict=False)]) + literals[-1]


def _read_alike(shown: list[str], values: list[Any]) -> bool:
    return len(set(shown)) < len(set(values))


def fact_text(value: Any, spec: FactSpec, style: Style, digits: int = 3) -> str:
    if value is None:
        return style.say("advice.not_known")
    if spec.kind == "number":
        return style.quantity(value, spec.unit, digits)
    if spec.kind == "flag":
        return style.say("advice.yes" if value else "advice.no")
    if spec.kind == "record":
        return "; ".join(f"{name}={style.number(number, 6)}" for name, number in dict(value).items())
    items: Iterable[Any] = value if spec.kind == "list" else [value]
    return ", ".join(style.show(spec.options.get(item, item)) for item in items)


@lru_cache(2048)
def cited(doc: str, at: str, title: str, lang: Lang) -> Source:
    """A source with the words of its place in the reader's language."""
    if lang != "en":
        words = dict(message_file("places").values())
        at = re.sub(r"\b(?:" + "|".join(map(re.escape, words)) + r")(?!\w)", lambda match: words[match[0]], at)
        title = words.get(title, title)
    return Source(doc=doc, at=at, title=title)
