"""The functions of NetworkX. Each converts conventions, and never repairs an answer."""

from __future__ import annotations

from itertools import count
from typing import Any

import networkx as nx


def unchanged(name: str, n: int, edges: Any, k: int, kind: str, directed: bool, *pair: int) -> Any:
    """Call a function that needs no adapter of its own."""
    return getattr(nx, name)(_graph(n, edges, directed), *pair)


def k_edge_subgraphs(n: int, edges: Any, k: int, kind: str, directed: bool) -> Any:
    """Return the sets as they are."""
    return nx.k_edge_subgraphs(_plain_graph(n, edges, directed), k)


def k_components_at_k(n: int, edges: Any, k: int, kind: str, directed: bool) -> Any:
    """Return one level."""
    return nx.k_components(_plain_graph(n, edges, directed)).get(k, [])


def k_components(n: int, edges: Any, k: int, kind: str, directed: bool) -> Any:
    """Return each set once, with the highest level at which it is listed."""
    levels = sorted(nx.k_components(_plain_graph(n, edges, directed)).items())
    highest = {frozenset(members): level for level, sets in levels for members in sets}
    return [(level, members) for members, level in highest.items()]


def bridge_components(n: int, edges: Any, k: int, kind: str, directed: bool) -> Any:
    """Return the sets as they are."""
    return nx.connectivity.bridge_components(_plain_graph(n, edges, directed))


def k_edge_components(n: int, edges: Any, k: int, kind: str, directed: bool) -> Any:
    """Return the sets as they are."""
    return nx.k_edge_components(_plain_graph(n, edges, directed), k)


def biconnected_components(n: int, edges: Any, k: int, kind: str, directed: bool) -> Any:
    """Leave out the blocks that are only an edge."""
    return [s for s in nx.biconnected_components(_graph(n, edges, directed)) if len(s) > 2]


def is_k_edge_connected(n: int, edges: Any, k: int, kind: str, directed: bool) -> Any:
    """Return the last k before the first for which it says no."""
    graph = _plain_graph(n, edges, directed)
    return next(k - 1 for k in count(1) if not nx.is_k_edge_connected(graph, k))


def minimum_edge_cut(n: int, edges: Any, k: int, kind: str, directed: bool, *pair: int) -> Any:
    """Take each pair of the cut for all the parallel edges between its ends."""
    graph = _graph(n, edges, directed)
    cut = nx.minimum_edge_cut(graph, *pair)
    copies = [edge for edge in cut for _ in range(max(graph.number_of_edges(*edge[:2]), 1))]
    return {"cut": {"edges": [edge[:2] for edge in copies]}}


def minimum_node_cut(n: int, edges: Any, k: int, kind: str, directed: bool, *pair: int) -> Any:
    """Return the cut. A complete graph has none, so there the size of the set is the value."""
    graph = _graph(n, edges, directed)
    if graph.has_edge(*pair) if pair else not nx.is_connected(graph.to_undirected()):
        raise NotImplementedError
    cut = nx.minimum_node_cut(graph, *pair)
    return len(cut) if not pair and _is_complete(graph) else {"cut": {"separator": cut}}


def all_node_cuts(n: int, edges: Any, k: int, kind: str, directed: bool) -> Any:
    """Return the first cut, or an empty one if it finds none. Decline a complete graph."""
    graph = _graph(n, edges, directed)
    if _is_complete(graph):
        raise NotImplementedError
    return {"cut": {"separator": next(nx.all_node_cuts(graph), ())}}


def stoer_wagner(n: int, edges: Any, k: int, kind: str, directed: bool) -> Any:
    """Return the value and one side."""
    value, (side, _) = nx.stoer_wagner(_plain_graph(n, edges, directed))
    return {"value": value, "cut": {"side": side}}


def edge_disjoint_paths(n: int, edges: Any, k: int, kind: str, directed: bool, *pair: int) -> Any:
    """Return the paths."""
    return _paths(nx.edge_disjoint_paths(_graph(n, edges, directed), *pair))


def node_disjoint_paths(n: int, edges: Any, k: int, kind: str, directed: bool, *pair: int) -> Any:
    """Return the paths."""
    return _paths(nx.node_disjoint_paths(_graph(n, edges, directed), *pair))


def minimum_cut(n: int, edges: Any, k: int, kind: str, directed: bool, *pair: int) -> Any:
    """Return the value and the side of the first vertex."""
    value, (side, _) = nx.minimum_cut(_plain_graph(n, edges, directed), *pair, capacity="weight")
    return {"value": value, "cut": {"side": side}}


def maximum_flow_value(n: int, edges: Any, k: int, kind: str, directed: bool, *pair: int) -> Any:
    """Return the value."""
    return nx.maximum_flow_value(_plain_graph(n, edges, directed), *pair, capacity="weight")


def _graph(n: int, edges: Any, directed: bool) -> Any:
    """Return a multigraph only if an edge is repeated."""
    _turn_off_backends()
    for kind in (nx.DiGraph, nx.MultiDiGraph) if directed else (nx.Graph, nx.MultiGraph):
        graph = kind()
        graph.add_nodes_from(range(n))
        weighted = edges and len(edges[0]) == 3
        (graph.add_weighted_edges_from if weighted else graph.add_edges_from)(edges)
        if graph.number_of_edges() == len(edges):
            break
    return graph


def _turn_off_backends() -> None:
    """Keep NetworkX from passing calls to a backend such as kconn. The process is a test's own."""
    priority = getattr(getattr(nx, "config", None), "backend_priority", [])
    if isinstance(priority, list):  # before NetworkX 3.4
        priority.clear()
    else:
        for name in list(priority):
            priority[name] = []


def _plain_graph(n: int, edges: Any, directed: bool) -> Any:
    """Decline a multigraph, as NetworkX does. A repeated loop is enough to make one."""
    graph = _graph(n, edges, directed)
    if graph.is_multigraph():
        raise NotImplementedError
    return graph


def _is_complete(graph: Any) -> bool:
    return all(len(set(graph[v]) - {v}) == len(graph) - 1 for v in graph)


def _paths(found: Any) -> Any:
    try:
        return {"paths": list(found)}
    except nx.NetworkXNoPath:
        return {"paths": []}
