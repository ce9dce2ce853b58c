"""A digest of everything installed that an answer depends on. It is the same for a wheel and for a checkout."""

import hashlib
from collections.abc import Iterator
from functools import cache
from importlib.metadata import version
from importlib.resources import files
from importlib.resources.abc import Traversable

# In a wheel these lie inside `advisor`, and in a checkout beside it.
_PACKAGES_APART = ("api", "knowledge", "rules")
_SUFFIXES = (".py", ".yaml", ".csv", ".html", ".po")
_LIBRARIES_THAT_READ_TEXT = ("rapidfuzz", "simplemma")


@cache
def shipped_digest() -> bytes:
    digest = hashlib.sha256(" ".join(map(version, _LIBRARIES_THAT_READ_TEXT)).encode())
    for package in ("advisor", *(f"advisor.{name}" for name in _PACKAGES_APART)):
        for name, file in _files_in(files(package), package):
            digest.update(name.encode() + file.read_bytes().replace(b"\r\n", b"\n"))
    return digest.digest()


def _files_in(folder: Traversable, place: str) -> Iterator[tuple[str, Traversable]]:
    for entry in sorted(folder.iterdir(), key=lambda entry: entry.name):
        if entry.name.startswith(".") or entry.name == "__pycache__":
            continue
        if entry.name.endswith(_SUFFIXES):
            yield f"{place}/{entry.name}", entry
        elif entry.is_dir() and not (place == "advisor" and entry.name in _PACKAGES_APART):
            yield from _files_in(entry, f"{place}/{entry.name}")
