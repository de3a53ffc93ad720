"""The functions of rustworkx. Each converts conventions, and never repairs an answer."""

from __future__ import annotations

from typing import Any

import rustworkx


def unchanged(name: str, n: int, edges: Any, k: int, kind: str, directed: bool, *pair: int) -> Any:
    """Call a function that needs no adapter of its own."""
    return getattr(rustworkx, name)(_graph(n, edges, directed), *pair)


def biconnected_components(n: int, edges: Any, k: int, kind: str, directed: bool) -> Any:
    """Gather the ends of each block's edges, and leave out the blocks that are only an edge."""
    blocks: dict[int, set[int]] = {}
    for edge, number in rustworkx.biconnected_components(_graph(n, edges, directed)).items():
        blocks.setdefault(number, set()).update(edge)
    return [members for members in blocks.values() if len(members) > 2]


def stoer_wagner_min_cut(n: int, edges: Any, k: int, kind: str, directed: bool) -> Any:
    """Return the value and one side. It gives None for fewer than two vertices, which means 0."""
    found = rustworkx.stoer_wagner_min_cut(_graph(n, edges, directed), float)
    if found is None:
        return 0
    value, side = found
    return {"value": int(value) if value.is_integer() else value, "cut": {"side": list(side)}}


def _graph(n: int, edges: Any, directed: bool) -> Any:
    graph = rustworkx.PyDiGraph() if directed else rustworkx.PyGraph()
    graph.add_nodes_from(range(n))
    graph.add_edges_from([(u, v, weight[0] if weight else 1) for u, v, *weight in edges])
    return graph
