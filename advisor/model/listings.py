"""Rules as the API shows them."""

from typing import Any

from pydantic import Field

from advisor.model.base import Result, Source


class RuleInfo(Result):
    """A rule as written. `{name}` in its texts stands for that fact's value."""

    id: str
    topic: str
    maker: str | None = Field(default=None, description="The rule holds for this maker's materials only.")
    when: str
    then: str | None
    sets: dict[str, Any]
    causes: list[str]
    say: str | None
    remedy: str | None
    source: Source
    also: list[Source]
    inferred: bool
    facts: dict[str, str] = Field(description="What each fact that it reads means.")
    examples: dict[str, list[dict[str, Any]]]
    place: str = Field(description="File and line.")
    pack: str | None
    switched_off: str | None = Field(description="The reason, if a pack has switched it off.")


class Health(Result):
    status: str
    version: str
    knowledge_version: str
    engine: str = Field(description="What matches the rules: durable-rules or condition-tree.")
    rules: int
