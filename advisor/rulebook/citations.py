"""Sources and the meanings of facts, in the reader's language."""

import re
from functools import lru_cache

from advisor.common.language import Lang, message_file
from advisor.engine.facts import FactSpec
from advisor.model.base import Source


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
