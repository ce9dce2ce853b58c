"""The decision graph: what each rule and calculation reads and sets gives the order of evaluation."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence

import networkx as nx

from advisor.common.errors import KnowledgeError
from advisor.engine.facts import FactSpec, FactValues
from advisor.engine.matching import MatcherFactory
from advisor.engine.nodes import Calculation, Rule
from advisor.engine.parser import unknown_name
from advisor.engine.stages import CalculationStage, RuleStage, Stage

Node = str | Rule | Calculation  # a fact is its name


class DecisionGraph:
    """`scopes` names each nested scope's inputs, outermost first. A node runs in the innermost that it depends on.

    A scope in `only_for` runs just what leads to those facts, and leaves the rest to the next scope.
    """

    def __init__(
        self,
        specs: Mapping[str, FactSpec],
        scopes: Mapping[str, Iterable[str]],
        nodes: Sequence[Rule | Calculation],
        matcher: MatcherFactory,
        only_for: Mapping[str, Iterable[str]] | None = None,
    ) -> None:
        self.specs, self.nodes, self.scopes = specs, nodes, list(scopes)
        self.graph = _linked(specs, nodes)
        self.setters: dict[str, list[Rule | Calculation]] = {}
        for node in nodes:
            for name in node.sets:
                self.setters.setdefault(name, []).append(node)
        self._matcher = matcher
        self._blank = {name: spec.default for name, spec in specs.items()}
        depths = {name: depth for depth, names in enumerate(scopes.values()) for name in names}
        goals = {self.scopes.index(scope): names for scope, names in (only_for or {}).items()}
        self._rivals: nx.Graph[Node] = nx.Graph(
            (node, name) for node in nodes if isinstance(node, Rule) for name in node.sets
        )
        self._position = _positions(self.graph, self._rivals, depths, goals)
        self._behind: dict[Rule, set[str]] = {}
        self._stages: dict[str, list[Stage]] = {}

    def blank_facts(self) -> FactValues:
        return self._blank.copy()

    def scope_of(self, node: Node) -> str:
        return self.scopes[self._position[node][0]]

    def in_order(self) -> list[Rule | Calculation]:
        """Every rule and calculation, each after all that it depends on."""
        return [node for node in self._position if not isinstance(node, str)]

    def downstream(self, node: Node) -> set[Node]:
        return nx.descendants(self.graph, node)

    def facts_behind(self, rule: Rule) -> set[str]:
        """All that it reads, and all that those are worked out from."""
        if rule not in self._behind:
            self._behind[rule] = {node for node in nx.ancestors(self.graph, rule) if isinstance(node, str)}
        return self._behind[rule]

    def run(self, scope: str, facts: FactValues) -> list[Rule]:
        """Add what follows in this scope to `facts`, and return the rules that fired."""
        fired: list[Rule] = []
        for stage in self.stages(scope):
            fired += stage.run(facts)
        return fired

    def stages(self, scope: str) -> list[Stage]:
        """Built on first use, so that a command pays only for the scopes that it runs."""
        if scope not in self._stages:
            self._stages[scope] = list(self._staged(scope))
        return self._stages[scope]

    def _staged(self, scope: str) -> Iterator[Stage]:
        """Level by level, the calculations and then the rules whose facts the next level reads."""
        calculations: dict[int, list[Calculation]] = defaultdict(list)
        setters: dict[int, list[Rule]] = defaultdict(list)
        last: list[Rule] = []
        for node in self.in_order():
            if self.scope_of(node) == scope:
                level = self._position[node][1]
                if isinstance(node, Calculation):
                    calculations[level].append(node)
                else:
                    (setters[level] if self._is_awaited(node) else last).append(node)
        for level in sorted({*calculations, *setters}):
            yield from map(CalculationStage, calculations[level])
            if setters[level]:
                yield RuleStage(setters[level], self.specs, self._matcher)
        if last:
            yield RuleStage(last, self.specs, self._matcher)

    def _is_awaited(self, rule: Rule) -> bool:
        """Something in its own scope reads what it or a rival sets. The other rules are all matched last, at once."""
        rivals = nx.node_connected_component(self._rivals, rule) if rule.sets else ()
        readers = (node for name in rivals if isinstance(name, str) for node in self.graph.successors(name))
        return any(self.scope_of(node) == self.scope_of(rule) for node in readers)


def _linked(specs: Mapping[str, FactSpec], nodes: Sequence[Rule | Calculation]) -> "nx.DiGraph[Node]":
    graph: nx.DiGraph[Node] = nx.DiGraph()
    graph.add_nodes_from(specs)
    problems = []
    for node in nodes:
        shows = node.shows if isinstance(node, Rule) else ()
        problems += [
            f"{_place(node)}: {unknown_name(name, specs)}"
            for name in (*node.reads, *shows, *node.sets)
            if name not in specs
        ]
        graph.add_node(node)
        graph.add_edges_from(((name, node) for name in shows), decides=False)
        graph.add_edges_from(((name, node) for name in node.reads), decides=True)
        graph.add_edges_from(((node, name) for name in node.sets), decides=True)
    if problems:
        raise KnowledgeError(problems)
    return graph


def _positions(
    graph: "nx.DiGraph[Node]",
    rivals: "nx.Graph[Node]",
    depths: Mapping[str, int],
    goals: Mapping[int, Iterable[str]],
) -> dict[Node, tuple[int, int]]:
    """Scope and level of every node, in an order of evaluation."""
    # Rules that compete for a fact must be matched together, so each waits for what any of them reads.
    waiting = graph.copy()
    groups = list(nx.connected_components(rivals))
    for group in groups:
        rules = [node for node in group if isinstance(node, Rule)]
        reads = {name for rule in rules for name in graph.predecessors(rule)}
        waiting.add_edges_from((name, rule) for rule in rules for name in reads)
    try:
        order = list(nx.topological_sort(waiting))
    except nx.NetworkXUnfeasible:
        raise KnowledgeError([_cycle(graph if not nx.is_directed_acyclic_graph(graph) else waiting)]) from None
    needed: dict[int, set[Node]] = {}
    for scope, names in goals.items():
        leading = {node for name in names for node in (name, *nx.ancestors(waiting, name))}
        needed[scope] = leading.union(*(group for group in groups if not leading.isdisjoint(group)))
    positions: dict[Node, tuple[int, int]] = {}
    for node in order:
        earliest = [(depths.get(node, 0) if isinstance(node, str) else 0, 0)]
        for before in waiting.predecessors(node):
            scope, level = positions[before]
            earliest.append((scope, level + isinstance(before, Rule)))
        scope, level = max(earliest)
        while scope in needed and not isinstance(node, str) and node not in needed[scope]:
            scope, level = scope + 1, 0
        positions[node] = scope, level
    return positions


def _cycle(graph: "nx.DiGraph[Node]") -> str:
    cycle = [edge[0] for edge in nx.find_cycle(graph)]
    places = [_place(node) for node in cycle if isinstance(node, Rule)] or ["calculations"]
    names = [node if isinstance(node, str) else node.id for node in cycle]
    return f"{places[-1]}: cycle: {' → '.join([*names, names[0]])}"


def _place(node: Rule | Calculation) -> str:
    return f"{node.place}: {node.id}" if isinstance(node, Rule) else f"calculation {node.id}"
