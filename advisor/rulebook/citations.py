"""Sources and the meanings of facts, in the reader's language."""

import re
from functools import lru_cache

from advisor.common.language import Lang, Text, message, message_file
from advisor.engine.facts import FactSpec
from advisor.model.application import FIELDS
from advisor.model.base import Source


def fact_description(name: str, spec: FactSpec) -> Text:
    """A pack's own fact is in no catalogue, so it reads as its author wrote it."""
    return Text(spec.about, context=f"{'fields' if name in FIELDS else 'facts'}.{name}")


def fact_meaning(name: str, spec: FactSpec, lang: Lang) -> str:
    return fact_description(name, spec).in_(lang)


@lru_cache(2048)
def cited(doc: str, at: str, title: str, lang: Lang) -> Source:
    """A source with the words of its place in the reader's language."""
    words = {english: message(f"places.{key}") for key, english in message_file("places").items()}
    at = re.sub(r"\b(?:" + "|".join(map(re.escape, words)) + r")(?!\w)", lambda match: words[match[0]].in_(lang), at)
    return Source(doc=doc, at=at, title=publication_title(title, lang))


def publication_title(title: str, lang: Lang) -> str:
    return Text(title, context="publication").in_(lang)
