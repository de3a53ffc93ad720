"""kconn's own functions, with another seed than the judge's and without their check."""

from __future__ import annotations

from typing import Any

import kconn


def subgraphs(n: int, edges: Any, k: int, kind: Any, directed: bool) -> Any:
    """Call `kconn.solve`."""
    return kconn.solve(_graph(n, edges, directed), k, kind, check=False, seed=1).subgraphs


def hierarchy(n: int, edges: Any, k: int, kind: Any, directed: bool) -> Any:
    """Call `kconn.hierarchy`."""
    blocks = kconn.hierarchy(_graph(n, edges, directed), kind, check=False, seed=1)
    return [(block.connectivity, block.vertices) for block in blocks]


def components(n: int, edges: Any, k: int, kind: Any, directed: bool) -> Any:
    """Call `kconn.components`."""
    return kconn.components(_graph(n, edges, directed), k, kind, check=False).components


def connectivity(n: int, edges: Any, k: int, kind: Any, directed: bool, *pair: int) -> Any:
    """Call `kconn.connectivity`."""
    graph, between = _graph(n, edges, directed), (pair[0], pair[1]) if pair else None
    found = kconn.connectivity(graph, kind, between=between, check=False, seed=1)
    cut = found.cut and {"separator": found.cut.separator, "edges": found.cut.edges}
    paths = {"paths": found.paths, "amounts": found.amounts} if pair else {}
    return {"value": found.value, "cut": cut, **paths}


def bridges(n: int, edges: Any, k: int, kind: Any, directed: bool) -> Any:
    """Call `kconn.bridges`."""
    return kconn.bridges(_graph(n, edges, directed), check=False).bridges


def cut_vertices(n: int, edges: Any, k: int, kind: Any, directed: bool) -> Any:
    """Call `kconn.cut_vertices`."""
    return kconn.cut_vertices(_graph(n, edges, directed), check=False).cut_vertices


def _graph(n: int, edges: Any, directed: bool) -> kconn.Graph:
    weights = [edge[2] for edge in edges] if edges and len(edges[0]) == 3 else None
    pairs = [edge[:2] for edge in edges]
    return kconn.Graph(
        pairs, vertices=range(n), directed=directed, multigraph=True, weights=weights
    )
