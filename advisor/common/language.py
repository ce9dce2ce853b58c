"""English and German wording, kept as data in advisor/messages/."""

from functools import cache
from importlib.resources import files
from typing import Any, Literal, NamedTuple

from advisor.common.yaml_data import load_shipped

Lang = Literal["en", "de"]
LANGUAGES: tuple[Lang, ...] = ("en", "de")


class Text(NamedTuple):
    en: str
    de: str

    @classmethod
    def of(cls, written: Any) -> "Text":
        """A text as a shipped YAML file gives it."""
        return cls(**written) if isinstance(written, dict) else cls(*written)

    @classmethod
    def verbatim(cls, text: str) -> "Text":
        """The same in every language."""
        return cls(text, text)

    def in_(self, lang: Lang) -> str:
        return self.de if lang == "de" else self.en


@cache
def message_file(name: str) -> dict[str, Any]:
    content: dict[str, Any] = load_shipped(files("advisor") / "messages" / f"{name}.yaml")
    return content


@cache
def message(key: str) -> Text:
    """The wording for `file.entry`. An entry is an [English, German] pair."""
    name, _, entry = key.partition(".")
    return Text(*message_file(name)[entry])
