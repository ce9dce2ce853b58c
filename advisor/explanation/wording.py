"""A rule's text with its facts filled in."""

from collections.abc import Iterable, Mapping
from functools import lru_cache
from typing import Any

from advisor.common.language import Text
from advisor.common.style import Style
from advisor.engine.facts import FactSpec
from advisor.rulebook.placeholders import DEMANDED_BY, PLACEHOLDER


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
