"""A text as a rule file or a maker's file gives it."""

import re
from functools import cached_property
from typing import Any

from pydantic import ConfigDict, RootModel, model_validator

from advisor.common.errors import excerpt
from advisor.common.language import LANGUAGES, Text

_LANGUAGE_CODE = re.compile(r"[a-z]{2}(_[A-Za-z0-9]{2,4})*")


class Wording(RootModel[str | dict[str, str]]):
    """A text, or texts by language code: {en: Too fast., de: Zu schnell.}. One language is enough."""

    model_config = ConfigDict(frozen=True)

    @model_validator(mode="before")
    @classmethod
    def _is_text_in_some_language(cls, written: Any) -> Any:
        if not written or not isinstance(written, str | dict):
            raise ValueError("give a text, or texts by language such as {en: Too fast., de: Zu schnell.}")
        for lang, text in written.items() if isinstance(written, dict) else ():
            if lang not in LANGUAGES and not _LANGUAGE_CODE.fullmatch(lang):
                raise ValueError(
                    f"'{excerpt(lang)}' is not a language code such as en, de or pt_BR; "
                    "put a text that holds a comma, a colon or a {fact} in quotes"
                )
            if not text or not isinstance(text, str):
                raise ValueError(f"`{lang}` needs a text; write one, in quotes, or leave the language out")
        return written

    @cached_property
    def text(self) -> Text:
        return Text.of(self.root)
