"""A message names a field as its reader knows it: by name in JSON, as a flag, or by its label on a page."""

import re
from collections.abc import Callable
from typing import NamedTuple

_MARKED = re.compile(r"<([a-z0-9_]+)(?::([a-z_]+))?>")


class Named(NamedTuple):
    """A field, or one of its options."""

    field: str
    option: str | None = None


Naming = Callable[[Named], str]


def by_name(named: Named) -> str:
    return named.option or named.field


def with_names(template: str, naming: Naming) -> str:
    """
    >>> with_names("Set <motion> to <motion:static>.", by_name)
    'Set motion to static.'
    """
    return _MARKED.sub(lambda match: naming(Named(*match.groups())), template)
