"""Forgiving comparison of typed names."""

import difflib
import re
import unicodedata
from collections.abc import Iterable

_UMLAUTS = str.maketrans({"ä": "ae", "ö": "oe", "ü": "ue"})
_NOT = re.compile("un(?!it)|non|not(?!e)|nicht|ohne|kein|without|no(?![rmdit])")
_WITHOUT = re.compile("free|frei|less$|los$")


def folded(text: str) -> str:
    """Letters and digits only, so that case, spacing, punctuation and umlaut spelling do not matter.

    >>> folded("Essig-Säure ") == folded("essigsaeure")
    True
    """
    return re.sub(r"[\W_]+", "", unicodedata.normalize("NFKC", text).casefold().translate(_UMLAUTS))


def closest(text: str, names: Iterable[str]) -> str | None:
    """The name that `text` most likely meant. It is never the opposite, which is often spelt nearly alike.

    >>> closest("unhardened", ["hardened"]), closest("hardend", ["hardened"])
    (None, 'hardened')
    """
    key = folded(text[:80])
    by_key = {each: name for name in names if not _opposed(key, each := folded(name))}
    longer = [name for name in by_key if len(key) > 2 and name.startswith(key)]
    matches = difflib.get_close_matches(key, longer or by_key, n=1, cutoff=0 if longer else 0.7)
    return by_key[matches[0]] if matches else None


def _opposed(typed: str, name: str) -> bool:
    if {typed[:3], name[:3]} == {"min", "max"} or (_WITHOUT.search(typed) and not _WITHOUT.search(name)):
        return True
    return bool(_NOT.match(typed)) != bool(_NOT.match(name))
