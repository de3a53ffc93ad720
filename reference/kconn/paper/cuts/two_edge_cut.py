"""A cut of at most two edges in a connected undirected graph, in O(n + m) time (section 5.3).

This is the absorb step of Tsin's algorithm. A depth-first search contracts vertices as soon as it
knows three edge-disjoint paths between them, which destroys no cut of two edges. If a vertex is
finished with at most two edges left, then what it has absorbed is the side of such a cut. If none
is, the whole graph is absorbed by the root.

What is left of the subtree of a vertex is always one path: the way down to the back edge that
reaches highest. Any other back edge closes a second cycle through a stretch of that path.
"""

from typing import Final, final

from mypy_extensions import i64

from kconn._engine.digraph import Digraph
from kconn._engine.ints import NONE, Ints, empty, filled
from kconn._engine.proof import Cut
from kconn.paper.support.counter import WorkCounter


def two_edge_cut(graph: Digraph, counter: WorkCounter) -> Cut | None:
    """Return a side of a cut of one or two edges, if there is one."""
    search = _Contraction(graph)
    node = search.run()
    counter.count_global(search.scans)
    if node == NONE:
        return None
    return Cut(outward=True, side=search.absorbed_by(node), separator=empty())


@final
class _Contraction:
    """The search. Nodes are numbered in preorder, and all arrays but the first are by node."""

    def __init__(self, graph: Digraph) -> None:
        n = graph.n
        self.arcs: Final = graph.out
        self.node: Final = filled(n, NONE)
        self.vertex: Final = empty(n)
        self.parent: Final = filled(n, NONE)
        self.unmet: Final = filled(n, NONE)  # the parent, until the tree edge is met from below
        self.cursor: Final = filled(n, 0)  # the next arc
        self.end: Final = filled(n, 0)  # once it is finished, the first node after its subtree
        self.low: Final = filled(n, 0)  # the highest node that its subtree has a back edge to
        self.below: Final = filled(n, NONE)  # the next node on its path
        self.degree: Final = filled(n, 0)  # the edges that leave it and what it has absorbed
        self.absorber: Final = filled(n, NONE)
        self.scans: i64 = 0

    def run(self) -> i64:
        """Return the first node that is finished with at most two edges, or NONE."""
        node = self._enter(0, NONE)
        while True:
            arc = self.cursor[node]
            if arc < self.arcs.first[self.vertex[node] + 1]:
                self.cursor[node] = arc + 1
                self.scans += 1
                node = self._follow(node, self.arcs.heads[arc])
            elif self.parent[node] == NONE:
                return NONE
            elif self.degree[node] <= 2:
                return node
            else:
                self.end[node] = self.vertex.size
                self._offer(self.parent[node], node, self.low[node])
                node = self.parent[node]

    def absorbed_by(self, top: i64) -> Ints:
        """List the vertices that have been contracted into a node."""
        side = filled(1, self.vertex[top])
        for node in range(top + 1, self.vertex.size):
            absorber = self.absorber[node]
            if absorber != NONE and top in (absorber, self.absorber[absorber]):
                self.absorber[node] = top
                side.push(self.vertex[node])
        return side

    def _enter(self, v: i64, parent: i64) -> i64:
        node = self.vertex.size
        self.vertex.push(v)
        self.node[v] = node
        self.parent[node] = parent
        self.unmet[node] = parent
        self.cursor[node] = self.arcs.first[v]
        self.low[node] = node
        self.degree[node] = self.arcs.degree(v)
        return node

    def _follow(self, node: i64, w: i64) -> i64:
        """Handle the edge from a node to vertex w, and return the node to go on from."""
        other = self.node[w]
        if other == NONE:
            return self._enter(w, node)
        if other == self.unmet[node]:
            self.unmet[node] = NONE
        elif other < node:
            self._offer(node, NONE, other)
        else:  # a back edge from below: it becomes a loop, with the path as far as its start
            self.degree[node] -= 2
            step = self.below[node]
            while step != NONE and step <= other < self.end[step]:
                step = self._absorb(node, step)
            self.below[node] = step
        return node

    def _offer(self, node: i64, path: i64, low: i64) -> None:
        """Of a node's path and a new one that leads up to `low`, absorb the one that ends lower."""
        if low < self.low[node]:
            self.low[node] = low
            kept, path = path, self.below[node]
            self.below[node] = kept
        while path != NONE:
            path = self._absorb(node, path)

    def _absorb(self, node: i64, step: i64) -> i64:
        """Contract the tree edge from a node to the first on a path, and return the second."""
        self.degree[node] += self.degree[step] - 2
        self.absorber[step] = node
        return self.below[step]
