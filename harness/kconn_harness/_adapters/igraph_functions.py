"""The functions of igraph. Each converts conventions, and never repairs an answer."""

from __future__ import annotations

from typing import Any

import igraph


def unchanged(name: str, n: int, edges: Any, k: int, kind: str, directed: bool, *pair: int) -> Any:
    """Call a function that needs no adapter of its own."""
    return getattr(_graph(n, edges, directed), name)(*pair)


def cohesive_blocks_at_k(n: int, edges: Any, k: int, kind: str, directed: bool) -> Any:
    """Read level k off the hierarchy: the blocks of cohesion k or more that lie in no other."""
    blocks = _graph(n, edges, directed).cohesive_blocks()
    cohesions, parents = blocks.cohesions(), blocks.parents()
    # Cohesion rises from parent to child, so the parent speaks for all ancestors.
    return [
        blocks[place]
        for place, parent in enumerate(parents)
        if cohesions[place] >= k and (parent is None or cohesions[parent] < k)
    ]


def cohesive_blocks(n: int, edges: Any, k: int, kind: str, directed: bool) -> Any:
    """Leave out the block of cohesion 0 that stands for a disconnected graph."""
    blocks = _graph(n, edges, directed).cohesive_blocks()
    return [(c, blocks[place]) for place, c in enumerate(blocks.cohesions()) if c > 0]


def connected_components(n: int, edges: Any, k: int, kind: str, directed: bool) -> Any:
    """Return the strong components."""
    return _graph(n, edges, directed).connected_components(mode="strong")


def biconnected_components(n: int, edges: Any, k: int, kind: str, directed: bool) -> Any:
    """Leave out the blocks that are only an edge."""
    return [s for s in _graph(n, edges, directed).biconnected_components() if len(s) > 2]


def gomory_hu_tree(n: int, edges: Any, k: int, kind: str, directed: bool) -> Any:
    """Return the parts that are left of the tree without its edges below k."""
    tree = _graph(n, edges, directed).gomory_hu_tree(_capacities(edges))
    tree.delete_edges([edge.index for edge in tree.es if edge["flow"] < k])
    return tree.connected_components()


def vertex_connectivity(n: int, edges: Any, k: int, kind: str, directed: bool, *pair: int) -> Any:
    """Return the value. Decline two vertices that an edge joins."""
    graph = _graph(n, edges, directed)
    if pair and pair[1] in graph.successors(pair[0]):
        raise NotImplementedError
    return graph.vertex_connectivity(*pair)


def minimum_size_separators(n: int, edges: Any, k: int, kind: str, directed: bool) -> Any:
    """Return the first cut, or an empty one if it finds none. Decline a complete graph."""
    graph = _graph(n, edges, directed)
    if graph.copy().simplify().ecount() == n * (n - 1) // 2:
        raise NotImplementedError
    return {"cut": {"separator": next(iter(graph.minimum_size_separators()), ())}}


def mincut(n: int, edges: Any, k: int, kind: str, directed: bool, *pair: int) -> Any:
    """Return the value and the edges of the cut."""
    return _cut(_graph(n, edges, directed).mincut(*pair, capacity=_capacities(edges)), edges)


def st_mincut(n: int, edges: Any, k: int, kind: str, directed: bool, *pair: int) -> Any:
    """Return the value and the edges of the cut."""
    return _cut(_graph(n, edges, directed).st_mincut(*pair, capacity=_capacities(edges)), edges)


def maxflow_value(n: int, edges: Any, k: int, kind: str, directed: bool, *pair: int) -> Any:
    """Return the value."""
    return _whole(_graph(n, edges, directed).maxflow_value(*pair, capacity=_capacities(edges)))


def bridges(n: int, edges: Any, k: int, kind: str, directed: bool) -> Any:
    """Return the ends of each edge."""
    return [edges[place] for place in _graph(n, edges, directed).bridges()]


def _graph(n: int, edges: Any, directed: bool) -> Any:
    return igraph.Graph(n=n, edges=[edge[:2] for edge in edges], directed=directed)


def _capacities(edges: Any) -> list[int] | None:
    return [edge[2] for edge in edges] if edges and len(edges[0]) == 3 else None


def _cut(cut: Any, edges: Any) -> Any:
    if _capacities(edges) is not None:  # the protocol's edges would leave their weights open
        return {"value": _whole(cut.value), "cut": {"side": cut.partition[0]}}
    return {"value": _whole(cut.value), "cut": {"edges": [edges[place] for place in cut.cut]}}


def _whole(value: float) -> float:
    return int(value) if float(value).is_integer() else value
