"""Bridges: the arcs that are the only way into a subtree of a dominator tree.

docs/certificates/bridges.md has the format and the proof.
"""

from itertools import groupby

from kconn_check._fast.arrays import i64
from kconn_check._fast.graph import Digraph
from kconn_check._fast.reader import Reader
from kconn_check._fast.rules.dominators import read_forests


def prove(graph: Digraph, reader: Reader, _k: i64, _kind: bool) -> list[tuple[str, str]]:
    """Check the trees, and return the bridges in the order of the names."""
    n = graph.n
    found: list[int] = []  # the arc from u to v is u * n + v; both forests may show it
    for forest in read_forests(graph, reader):
        for i in range(n):
            if forest.ways_in[i] == 1:
                u, v = forest.order.items[forest.parent[i]], forest.order.items[i]
                as_found = forest.key == "out" if graph.directed else u < v
                found.append(u * n + v if as_found else v * n + u)
    return [(graph.name(arc // n), graph.name(arc % n)) for arc, _ in groupby(sorted(found))]
