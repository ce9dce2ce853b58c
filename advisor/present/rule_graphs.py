"""The decision graph and the selection flow, as Mermaid or Graphviz DOT."""

import json
from typing import NamedTuple, get_args

import networkx as nx

from advisor.common.style import Style
from advisor.engine.graph import Node
from advisor.engine.nodes import Rule
from advisor.evaluation.knowledge import Knowledge
from advisor.rulebook.schema import Topic

_MERMAID_SHAPES = {"fact": "([{}])", "rule": "[{}]", "calculation": "[[{}]]"}
_DOT_SHAPES = {"fact": "ellipse", "rule": "box", "calculation": "box3d"}


class Diagram(NamedTuple):
    nodes: list[tuple[str, str]]  # kind and label
    edges: list[tuple[int, int]]
    direction: str


def decision_graph(knowledge: Knowledge, rule: str | None = None) -> Diagram:
    """What each rule and calculation reads and sets; with `rule`, only what leads to that one."""
    whole = knowledge.graph.graph
    graph: nx.DiGraph[Node] = nx.DiGraph([(a, b) for a, b in whole.edges if whole.edges[a, b]["decides"]])
    if rule and (target := knowledge.rules[rule].rule) in graph:
        wanted = nx.ancestors(graph, target) | {target, *target.sets}
        graph = nx.DiGraph([(a, b) for a, b in graph.edges if a in wanted and b in wanted])
    place = {node: at for at, node in enumerate(graph)}
    nodes = [
        ("fact", node) if isinstance(node, str) else ("rule" if isinstance(node, Rule) else "calculation", node.id)
        for node in graph
    ]
    return Diagram(nodes, [(place[a], place[b]) for a, b in graph.edges], "LR")


def selection_flow(knowledge: Knowledge, style: Style) -> Diagram:
    """The stages in order, each with the rules that remove a material there."""
    nodes, edges, previous = [("fact", ", ".join(knowledge.catalogue.materials))], [], 0
    off = {switch.rule for switch in knowledge.switched_off}
    for topic in get_args(Topic):
        if gates := [
            name
            for name, rule in knowledge.rules.items()
            if (rule.entry.topic, rule.entry.then) == (topic, "exclude") and name not in off
        ]:
            edges += [(previous, len(nodes)), (len(nodes), len(nodes) + 1)]
            previous = len(nodes)
            nodes += [
                ("calculation", style.say(f"show.topic_{topic}")),
                ("rule", "\n".join([style.say("show.ruled_out") + ":", *gates])),
            ]
    return Diagram([*nodes, ("fact", style.say("show.recommended"))], [*edges, (previous, len(nodes))], "TB")


def as_mermaid(drawing: Diagram) -> str:
    labels = (_MERMAID_SHAPES[kind].format('"' + label.replace("\n", "<br>") + '"') for kind, label in drawing.nodes)
    lines = [f"  n{at}{label}" for at, label in enumerate(labels)] + [f"  n{a} --> n{b}" for a, b in drawing.edges]
    return "\n".join([f"flowchart {drawing.direction}", *lines])


def as_dot(drawing: Diagram) -> str:
    lines = [
        f"  n{at} [shape={_DOT_SHAPES[kind]}, label={json.dumps(label, ensure_ascii=False)}];"
        for at, (kind, label) in enumerate(drawing.nodes)
    ]
    return "\n".join(
        ["digraph {", f"  rankdir={drawing.direction};", *lines, *(f"  n{a} -> n{b};" for a, b in drawing.edges), "}"]
    )
