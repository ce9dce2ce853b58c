"""Forgiving comparison of typed names."""

import difflib
import re
import unicodedata
from collections.abc import Iterable

_UMLAUTS = str.maketrans({"ä": "ae", "ö": "oe", "ü": "ue"})


def folded(text: str) -> str:
    """Letters and digits only, so that case, spacing, punctuation and umlaut spelling do not matter.

    >>> folded("Essig-Säure ") == folded("essigsaeure")
    True
    """
    return re.sub(r"[\W_]+", "", unicodedata.normalize("NFKC", text).casefold().translate(_UMLAUTS))


def closest(text: str, names: Iterable[str]) -> str | None:
    """The name that `text` most likely meant."""
    by_key = {folded(name): name for name in names}
    key = folded(text[:80])
    longer = [name for name in by_key if len(key) > 2 and name.startswith(key)]
    matches = difflib.get_close_matches(key, longer or by_key, n=1, cutoff=0 if longer else 0.7)
    return by_key[matches[0]] if matches else None
