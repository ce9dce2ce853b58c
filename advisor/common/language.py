"""Texts in the reader's language. The English stands in advisor/messages/, rules/ and knowledge/."""

from collections.abc import Mapping
from dataclasses import KW_ONLY, dataclass
from functools import cache
from importlib.resources import files
from typing import Any

from advisor.common.translations import ENGLISH, LANGUAGES, Lang, translations
from advisor.common.yaml_data import load_shipped

__all__ = ["LANGUAGES", "Lang", "Text", "message", "message_file"]


@dataclass(frozen=True, slots=True)
class Text:
    """The catalogues translate it by its `context` and its English, unless it brings its `own` translations."""

    en: str
    _: KW_ONLY
    context: str = ""
    own: tuple[tuple[Lang, str], ...] = ()

    @classmethod
    def of(cls, written: str | Mapping[Lang, str]) -> "Text":
        """A text as YAML gives it: alone, or by language. Without English, the first language stands in for it.

        >>> Text.of({"de": "Zu schnell.", "fr": "Trop vite."}).in_("en")
        'Zu schnell.'
        """
        if isinstance(written, str):
            return cls(written)
        return cls(written.get(ENGLISH) or next(iter(written.values())), own=tuple(written.items()))

    @classmethod
    def verbatim(cls, text: str) -> "Text":
        """The same in every language."""
        return cls(text, context="verbatim")

    def in_(self, lang: Lang) -> str:
        if lang == ENGLISH:
            return self.en
        if self.own and (own := dict(self.own).get(lang)):
            return own
        return translations(lang).get((self.context, self.en), self.en)

    def as_written(self) -> list[str]:
        """In the languages that its author wrote. This reads no catalogue."""
        return [text for _, text in self.own] or [self.en]

    def in_every_language(self) -> list[str]:
        return list(dict.fromkeys([*self.as_written(), *map(self.in_, LANGUAGES)]))


@cache
def message_file(name: str) -> dict[str, Any]:
    content: dict[str, Any] = load_shipped(files("advisor") / "messages" / f"{name}.yaml")
    return content


@cache
def message(key: str) -> Text:
    """The wording for `file.entry`. The key is its context in the catalogues."""
    name, _, entry = key.partition(".")
    return Text(message_file(name)[entry], context=key)
