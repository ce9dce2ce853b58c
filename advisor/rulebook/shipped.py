"""Reads the files under rules/ that hold settings and tables, not rules."""

from importlib.resources import files
from typing import Any, TypeVar

from pydantic import TypeAdapter, ValidationError

from advisor.common.errors import KnowledgeError
from advisor.common.yaml_data import load_shipped

Settings = TypeVar("Settings")


def shipped_rule_data(name: str) -> Any:
    return load_shipped(files("advisor.rules") / f"{name}.yaml")


def shipped_settings(name: str, shape: type[Settings]) -> Settings:
    """Raises KnowledgeError with every entry that does not fit the shape."""
    try:
        return TypeAdapter(shape).validate_python(shipped_rule_data(name))
    except ValidationError as error:
        raise KnowledgeError(
            f"rules/{name}.yaml: {'.'.join(map(str, each['loc']))}: {each['msg']}" for each in error.errors()
        ) from None
