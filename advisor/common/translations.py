"""The gettext catalogues in advisor/locale/, and what Babel knows about their languages.

Babel is imported where it is needed, so that an English answer does not wait for it.
"""

import re
from functools import cache
from importlib.resources import files
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from babel import Locale

Lang = str
ENGLISH = "en"
CATALOGUES = files("advisor") / "locale"
LANGUAGES: tuple[Lang, ...] = (
    ENGLISH,
    *sorted({file.name.removesuffix(".po") for file in CATALOGUES.iterdir() if file.name.endswith(".po")} - {ENGLISH}),
)
_BLANK = re.compile(r"\{[^{}]*\}|<[a-z0-9_:]+>|[{}]")


@cache
def translations(lang: Lang) -> dict[tuple[str, str], str]:
    """By context and English text. Entries that are empty, fuzzy or have other blanks than the English are left out."""
    if lang not in LANGUAGES[1:]:
        return {}
    from babel.messages.pofile import PoFileError, read_po

    try:
        with (CATALOGUES / f"{lang}.po").open("rb") as file:
            catalogue = read_po(file, abort_invalid=True)
    except (PoFileError, UnicodeError) as error:
        raise ValueError(f"advisor/locale/{lang}.po is not a gettext catalogue in UTF-8: {error}") from None
    return {
        (entry.context or "", entry.id): entry.string
        for entry in catalogue
        if isinstance(entry.id, str) and isinstance(entry.string, str)
        if entry.id and entry.string and not entry.fuzzy and blanks(entry.id) == blanks(entry.string)
    }


def blanks(text: str) -> set[str]:
    """What a translation must keep. A stray brace counts too, since it would break the formatting.

    >>> sorted(blanks("Set <motion:static>, or give {least}."))
    ['<motion:static>', '{least}']
    """
    return set(_BLANK.findall(text))


@cache
def decimal_mark(lang: Lang) -> str:
    if lang == ENGLISH or not (locale := _locale(lang)):
        return "."
    from babel.numbers import get_decimal_symbol

    return get_decimal_symbol(locale)


@cache
def language_name(lang: Lang, reader: Lang) -> str:
    locale = _locale(lang)
    return (locale and locale.get_display_name(_locale(reader) or ENGLISH)) or lang


def _locale(lang: Lang) -> "Locale | None":
    from babel import Locale, UnknownLocaleError

    try:
        return Locale.parse(lang)
    except (UnknownLocaleError, ValueError):
        return None
