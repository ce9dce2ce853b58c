"""The `{fact}` blanks in a rule's text."""

import re

from advisor.common.language import Text

PLACEHOLDER = re.compile(r"\{([^{}]*)\}")
DEMANDED_BY = {"h": "required_life_h"}  # the fact that a guide value in this unit is never rounded across


def placeholders(*texts: Text | None) -> list[str]:
    written = (each for text in texts if text for each in text.as_written())
    return list(dict.fromkeys(name for each in written for name in PLACEHOLDER.findall(each)))
