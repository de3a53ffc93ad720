"""NetworkX's functions, answered by kconn. The checker accepts each answer before it is returned.

Each has the name, the result and the exceptions of NetworkX's, and the parameters that kconn
honours. Where NetworkX's is a generator function, so is this one, and it raises just as late.
"""

from collections.abc import Iterator
from typing import Any

import networkx as nx

import kconn
from kconn.internal import Kind, strong_component
from kconn_networkx._graph import Converted, Node, edge_weights


def k_edge_subgraphs(graph: Any, k: int) -> Iterator[set[Node]]:
    """Partition the nodes into maximal k-edge-connected subgraphs and single nodes."""
    if k < 1:
        raise ValueError("k cannot be less than 1")
    converted = Converted(graph)
    return converted.partition(kconn.solve(converted.graph, int(k)))


def k_edge_components(graph: Any, k: int) -> Iterator[set[Node]]:
    """Partition the nodes into k-edge-connected components and single nodes."""
    if k <= (1 if graph.is_directed() else 2):
        return k_edge_subgraphs(graph, k)  # the same sets, found sooner
    converted = Converted(graph)
    return converted.partition(kconn.components(converted.graph, int(k)))


def bridge_components(graph: Any) -> Iterator[set[Node]]:
    """Yield the connected components that are left when the bridges are removed."""
    yield from k_edge_subgraphs(graph, 2)


def k_components(graph: Any) -> dict[int, list[set[Node]]]:
    """Map each k, from the highest down, to the maximal k-vertex-connected subgraphs."""
    converted = Converted(graph)
    blocks = kconn.hierarchy(converted.graph, "vertex").blocks
    highest = max((block.connectivity for block in blocks), default=0)
    levels: dict[int, list[set[Node]]] = {k: [] for k in range(highest, 0, -1)}
    for block in blocks:
        enclosing = 0 if block.parent is None else blocks[block.parent].connectivity
        for k in range(enclosing + 1, block.connectivity + 1):
            levels[k].append(converted.node_set(block))
    return levels


def biconnected_components(graph: Any) -> Iterator[set[Node]]:
    """Yield the maximal 2-vertex-connected subgraphs, and then the two ends of each bridge."""
    converted = Converted(graph)
    sets = *kconn.solve(converted.graph, 2, "vertex"), *kconn.bridges(converted.graph)
    yield from map(converted.node_set, sets)


def articulation_points(graph: Any) -> Iterator[Node]:
    """Yield the cut vertices, in the order of the nodes."""
    converted = Converted(graph)
    yield from converted.node_list(kconn.cut_vertices(converted.graph))


def bridges(graph: Any, root: Node | None = None) -> Iterator[tuple[Node, Node]]:
    """Yield the bridges as `G.edges` gives them; with a root, only those of its component."""
    if root is not None and root not in graph:
        raise nx.NodeNotFound(f"Root node {root} is not in graph")
    converted = Converted(graph, parallel=True)
    answer = kconn.bridges(converted.graph)
    wanted = None if root is None else strong_component(answer, converted.position[root])
    heads: dict[Node, set[Node]] = {}
    for bridge in answer:
        if wanted is None or bridge[0] in wanted:
            u, v = converted.node_list(bridge)
            heads.setdefault(u, set()).add(v)
    yield from [(u, v) for u, ends in heads.items() for v in graph.neighbors(u) if v in ends]


def is_k_edge_connected(graph: Any, k: int) -> bool:
    """Tell whether the whole graph is its one maximal k-edge-connected subgraph."""
    if k < 1:
        raise ValueError(f"k must be positive, not {k}")
    return [len(found) for found in kconn.solve(Converted(graph).graph, int(k))] == [len(graph)]


def edge_connectivity(
    graph: Any, s: Node | None = None, t: Node | None = None, cutoff: int | None = None
) -> int:
    """Return the edge connectivity of the graph or from s to t, but at most `cutoff`."""
    value = _connectivity(graph, "edge", s, t)[1].value
    return value if cutoff is None else min(value, int(cutoff))


def node_connectivity(graph: Any, s: Node | None = None, t: Node | None = None) -> int:
    """Return the vertex connectivity of the graph or from s to t."""
    return _connectivity(graph, "vertex", s, t)[1].value


def minimum_edge_cut(
    graph: Any, s: Node | None = None, t: Node | None = None
) -> set[tuple[Node, ...]]:
    """Return the edges of a smallest cut, each from the side of s to the side of t."""
    converted, answer = _connectivity(graph, "edge", s, t, connected=True)
    return {tuple(converted.node_list(edge)) for edge in (answer.cut.edges if answer.cut else ())}


def minimum_node_cut(graph: Any, s: Node | None = None, t: Node | None = None) -> set[Node]:
    """Return the nodes of a smallest cut, with NetworkX's conventions where there is none."""
    converted, answer = _connectivity(graph, "vertex", s, t, connected=True)
    if answer.cut is None:  # a complete graph
        return set(converted.nodes[1:])
    if answer.cut.edges:  # an edge from s to t
        return set()
    return converted.node_set(answer.cut.separator)


def edge_disjoint_paths(
    graph: Any, s: Node, t: Node, cutoff: int | None = None
) -> Iterator[list[Node]]:
    """Yield the most paths from s to t that share no edge, but at most `cutoff`."""
    return _disjoint_paths(graph, "edge", s, t, cutoff)


def node_disjoint_paths(
    graph: Any, s: Node, t: Node, cutoff: int | None = None
) -> Iterator[list[Node]]:
    """Yield the most paths from s to t that share no inner node, but at most `cutoff`."""
    return _disjoint_paths(graph, "vertex", s, t, cutoff)


def stoer_wagner(graph: Any, weight: Any = "weight") -> tuple[Any, tuple[list[Node], list[Node]]]:
    """Return the checked weight of a lightest cut, and the cut's two sides."""
    if len(graph) < 2:
        raise nx.NetworkXError("graph has less than two nodes.")
    weights = edge_weights(graph, weight)
    if min(weights, default=0) < 0:
        _require_connected(graph, "graph is not connected.")
        raise nx.NetworkXError("graph has a negative-weighted edge.")
    converted = Converted(graph, weights=map(int, weights))
    answer = kconn.connectivity(converted.graph)
    if not answer:  # either it is not connected, or some edges weigh nothing
        _require_connected(graph, "graph is not connected.")
    if answer.cut is None:
        raise kconn.InternalError("a graph of two or more vertices has no edge cut")
    as_float = any(isinstance(w, float) for w in weights) and float(answer.value) == answer.value
    value = float(answer.value) if as_float else answer.value
    return value, (converted.node_list(answer.cut.side), converted.node_list(answer.cut.rest))


def _connectivity(
    graph: Any, kind: Kind, s: Node | None, t: Node | None, *, connected: bool = False
) -> tuple[Converted, kconn.Connectivity]:
    """Ask about two nodes, or else about the whole graph, which may have to be `connected`."""
    if (s is None) != (t is None):
        raise nx.NetworkXError("Both source and target must be specified.")
    if s is not None:
        _require_nodes(graph, s, t)
    elif len(graph) == 0:
        raise nx.NetworkXPointlessConcept("Connectivity is undefined for the null graph.")
    converted = Converted(graph, parallel=kind == "edge")
    between = None if s is None else (converted.position[s], converted.position[t])
    answer = kconn.connectivity(converted.graph, kind, between=between)
    if connected and s is None and not answer:
        _require_connected(graph, "Input graph is not connected")
    return converted, answer


def _disjoint_paths(
    graph: Any, kind: Kind, s: Node, t: Node, cutoff: int | None
) -> Iterator[list[Node]]:
    _require_nodes(graph, s, t)
    converted, answer = _connectivity(graph, kind, s, t)
    if not answer:
        raise nx.NetworkXNoPath
    yield from map(converted.node_list, answer.paths[: None if cutoff is None else int(cutoff)])


def _require_nodes(graph: Any, *nodes: Node) -> None:
    for node in nodes:
        if node not in graph:
            raise nx.NetworkXError(f"node {node} not in graph")


def _require_connected(graph: Any, message: str) -> None:
    """Raise `NetworkXError` unless the graph is connected when directions are ignored."""
    if len(graph) > 1 and not is_k_edge_connected(graph.to_undirected(as_view=True), 1):
        raise nx.NetworkXError(message)
