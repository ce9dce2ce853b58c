"""Reads the files under rules/ that hold settings and tables, not rules."""

from importlib.resources import files
from typing import Any

from advisor.common.yaml_data import load_shipped


def shipped_rule_data(name: str) -> Any:
    return load_shipped(files("advisor.rules") / f"{name}.yaml")
