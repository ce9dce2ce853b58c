"""The typed facts that Python reads, against the facts that the graph has."""

import ast
import re
from collections import Counter
from typing import get_args, get_type_hints

from advisor.evaluation.fact_record import FactRecord
from advisor.evaluation.facts import Facts
from tests.support import ROOT

RECORDS = [each for each in Facts.__mro__ if issubclass(each, FactRecord) and each not in (Facts, FactRecord)]
TYPE_OF_KIND = {"number": float, "flag": bool}
SOURCES = [path for folder in ("advisor", "api") for path in (ROOT / folder).rglob("*.py")]


def test_every_attribute_names_a_fact_of_its_type(knowledge):
    for record in RECORDS:
        hints = get_type_hints(record)
        for attribute, name in record.names.items():
            types, spec = get_args(hints[attribute]) or [hints[attribute]], knowledge.specs[name]
            assert [kind for kind, each in TYPE_OF_KIND.items() if each in types] == [spec.kind] * (
                spec.kind in TYPE_OF_KIND
            ), name


def test_no_attribute_hides_another():
    attributes = Counter(attribute for record in RECORDS for attribute in record.names)
    assert len(attributes) > 150 and max(attributes.values()) == 1


def test_no_fact_of_the_graph_is_looked_up_by_a_string():
    assert [
        path.name for path in SOURCES if re.search(r"""(by_name|governing|\.facts)\[["']""", path.read_text("utf-8"))
    ] == []


def test_no_code_is_written_as_text_and_run():
    calls = (node for path in SOURCES for node in ast.walk(ast.parse(path.read_text("utf-8"))))
    assert not {node.id for node in calls if isinstance(node, ast.Name)} & {"exec", "eval", "compile"}


def test_no_two_classes_share_a_name():
    trees = (ast.parse(path.read_text("utf-8")) for path in SOURCES)
    names = Counter(node.name for tree in trees for node in tree.body if isinstance(node, ast.ClassDef))
    assert [name for name, count in names.items() if count > 1 and not name.startswith("_")] == []
