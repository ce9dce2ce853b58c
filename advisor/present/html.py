"""Renders templates. Everything put into one is escaped."""

from collections.abc import Callable
from functools import cache, partial
from importlib.resources import files
from typing import Any

from jinja2 import Environment, PackageLoader, StrictUndefined

from advisor.common.style import Style
from advisor.common.translations import LANGUAGES, language_name
from advisor.model.fields import field_label, option_label
from advisor.present import charts, duty_charts, duty_phrases, fit_phrases, phrases
from advisor.present.joint_phrases import joint_rows
from advisor.present.joint_sketch import joint_sketch
from advisor.present.unbroken import unbroken_html


@cache
def static_text(name: str) -> str:
    return (files("advisor.present") / "static" / name).read_text(encoding="utf-8")


def site_css() -> str:
    return static_text("site.css") + static_text("drawings.css")


def sheet_css() -> str:
    return site_css() + static_text("sheet.css")


def _settings(style: Style) -> list[tuple[str, str, str, str]]:
    """The switches in a page's header: each one's setting, value, caption and full name."""
    return [
        *(("lang", lang, lang.upper().replace("_", "-"), language_name(lang, style.lang)) for lang in LANGUAGES),
        ("units", "metric", "mm", style.say("pages.set_metric")),
        ("units", "inch", "in", style.say("pages.set_inch")),
    ]


@cache
def _environment(style: Style) -> Environment:
    environment = Environment(
        loader=PackageLoader("advisor.present"),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        auto_reload=False,
    )
    styled: list[Callable[..., Any]] = [
        *(phrases.size_text, phrases.part_text, phrases.decoded_text, phrases.life_text, phrases.life_basis),
        *(phrases.duty_rows, phrases.source_text, charts.pv_chart, charts.life_chart),
        *(phrases.lining_text, phrases.offer_text, phrases.grouped_rejections, charts.opinion_chart),
        *(phrases.size_and_class, duty_phrases.stated_rows, duty_phrases.case_rows, duty_phrases.reserve_rows),
        *(phrases.by_size, phrases.step_source, duty_phrases.set_name, duty_phrases.set_life, duty_charts.load_chart),
        *(fit_phrases.fit_rows, fit_phrases.drawn_limits, fit_phrases.drawn_clearance),
        *(joint_rows, joint_sketch, phrases.smallest_text),
    ]
    environment.globals.update({function.__name__: partial(function, style=style) for function in styled})
    environment.globals.update(
        style=style,
        say=style.say,
        t=lambda key, /, **values: style.say(f"pages.{key}", **values),
        word=lambda key, /, **values: style.say(f"show.{key}", **values),
        label=lambda name: field_label(name).in_(style.lang),
        option=lambda vocabulary, name: option_label(vocabulary, name).in_(style.lang),
        settings=partial(_settings, style),
        factor_symbol=phrases.factor_symbol,
        alike_groups=phrases.alike_groups,
        own_warnings=phrases.own_warnings,
        set_cautions=duty_phrases.set_cautions,
        findings_beside_rows=fit_phrases.findings_beside_rows,
        step_label=partial(phrases.step_label, style=style),
        selection_path=phrases.selection_path,
    )
    return environment


def render(template: str, style: Style, /, **context: Any) -> str:
    return unbroken_html(_environment(style).get_template(template).render(context))
