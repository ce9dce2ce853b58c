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
DEMANDED_BY = {"h": "required_life_h"}  # the fact that a guide value in this unit is never rounded across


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
    shown = [_among(name, names, facts, specs, style) for name in names]
    return "".join([literal + value for literal, value in zip(literals, shown, strict=False)]) + literals[-1]


def _among(name: str, names: list[str], facts: Mapping[str, Any], specs: Mapping[str, FactSpec], style: Style) -> str:
    """A fact beside the others of its sentence."""
    spec, value = specs[name], facts[name]
    if spec.kind != "number" or value is None:
        return fact_text(value, spec, style)
    exact = [
        facts[each] for each in names if specs[each].unit == spec.unit and _is_exact_number(specs[each], facts[each])
    ]
    if not spec.guide:
        return style.quantity(value, spec.unit, style.digits_to_compare(exact, spec.unit))
    if not spec.unit:  # a margin of 1.04 is not “1 times”
        return style.guide(value, "", 1.001)
    return style.guide(value, spec.unit, *exact, facts.get(DEMANDED_BY.get(spec.unit, "")))


def _is_exact_number(spec: FactSpec, value: Any) -> bool:
    return spec.kind == "number" and not spec.guide and value is not None


def fact_text(value: Any, spec: FactSpec, style: Style) -> str:
    if value is None:
        return style.say("advice.not_known")
    if spec.kind == "number":
        return style.quantity(value, spec.unit)
    if spec.kind == "flag":
        return style.say("advice.yes" if value else "advice.no")
    if spec.kind == "record":
        return "; ".join(f"{name}={style.number(number, 6)}" for name, number in dict(value).items())
    items: Iterable[Any] = value if spec.kind == "list" else [value]
    return ", ".join(style.show(spec.options.get(item, item)) for item in items)


def fact_meaning(name: str, spec: FactSpec, lang: Lang) -> str:
    """A pack's own fact reads as its author wrote it."""
    if lang == "en":
        return spec.about
    return str(message_file("facts").get(name) or message_file("fields").get(name, (None, spec.about))[1])


@lru_cache(2048)
def cited(doc: str, at: str, title: str, lang: Lang) -> Source:
    """A source with the words of its place in the reader's language."""
    if lang != "en":
        words = dict(message_file("places").values())
        at = re.sub(r"\b(?:" + "|".join(map(re.escape, words)) + r")(?!\w)", lambda match: words[match[0]], at)
    return Source(doc=doc, at=at, title=publication_title(title, lang))


def publication_title(title: str, lang: Lang) -> str:
    return title if lang == "en" else str(dict(message_file("places").values()).get(title, title))
