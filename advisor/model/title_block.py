"""What a filed sheet says of its origin."""

from typing import Annotated

from advisor.model.fields import Words
from advisor.model.inputs import InputModel


class TitleBlock(InputModel):
    """What is left out stays blank, to be written in. The date is today's unless one is given."""

    project: Annotated[str | None, Words(120)] = None
    position: Annotated[str | None, Words(120)] = None
    author: Annotated[str | None, Words(120)] = None
    date: Annotated[str | None, Words(40)] = None
