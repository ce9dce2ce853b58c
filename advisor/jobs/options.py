"""The options that every job takes."""

from advisor.common.errors import InputError, excerpt
from advisor.common.language import LANGUAGES, Lang
from advisor.common.style import UNIT_SYSTEMS, Style, Units


def style_of(lang: Lang, units: Units | str) -> Style:
    for field, value, allowed in (("lang", lang, LANGUAGES), ("units", units, UNIT_SYSTEMS)):
        if value not in allowed:
            raise InputError.of(field, "input.unknown_option", value=excerpt(value), options=", ".join(allowed))
    return Style(lang, "inch" if units == "inch" else "metric")
