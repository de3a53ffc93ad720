"""Dominator trees, which prove both `bridges.py` and `cut_vertices.py`.

If `read_forests` returns, each tree spans one strongly connected component. Within it, every path
from the root to w passes through v if and only if v is w or an ancestor of w.
docs/certificates/bridges.md has the format and the proof.
"""

from typing import Final

from kconn_check._fast.arrays import Marks, Stack, i32, i64, vec, zeros
from kconn_check._fast.graph import Arcs, Digraph
from kconn_check._fast.reader import Reader
from kconn_check.checker import MalformedError, RejectedError


class Forest:
    """Trees in preorder. The subtree at place i of the order takes the places up to `end[i]`."""

    def __init__(self, graph: Digraph, key: str) -> None:
        self.graph: Final = graph
        self.key: Final = key
        self.order: Final = Stack()
        self.place: Final = vec[i32]([0] * graph.n)  # by vertex; the others are by place
        self.parent: Final = zeros(graph.n)  # a root is its own parent
        self.root: Final = zeros(graph.n)
        self.end: Final = zeros(graph.n)
        self.ways_in: Final = zeros(graph.n)  # the weight of the tree's arcs that enter the subtree

    def read(self, reader: Reader) -> None:
        """Read the order and the depths, and make the trees from them."""
        reader.go(reader.fields[self.key], self.key)
        record, depths = reader.record("order depths"), Stack()
        reader.one_for_each_vertex(record.fields["order"], f"{self.key}, order", self.order)
        reader.mark_distinct(self.order, Marks(self.graph.n))
        reader.one_for_each_vertex(record.fields["depths"], f"{self.key}, depths", depths)
        self._link(depths)

    def _link(self, depths: Stack) -> None:
        latest = zeros(depths.size)  # the last place so far that has each depth
        deepest: i64 = 0
        for i in range(depths.size):
            depth = depths.items[i]
            if depth > deepest:
                reason = f"the depth {depth} at place {i} leaves its vertex without a parent"
                raise MalformedError("range", f"{self.key}, depths", reason)
            latest[depth], deepest = i, depth + 1
            self.place[self.order.items[i]] = i32(i)
            self.parent[i] = latest[depth - 1] if depth > 0 else i
            self.root[i], self.end[i] = latest[0], i + 1
        for i in range(depths.size - 1, -1, -1):
            self.end[self.parent[i]] = max(self.end[self.parent[i]], self.end[i])

    def require_dominators(self, reverse: Arcs) -> None:
        """Check the arcs into each vertex, apart from those that come from later trees."""
        place, tails = self.place, reverse.heads
        for i in range(self.graph.n):
            v, parent, end = self.order.items[i], self.parent[i], self.end[i]
            parent_end, tree_end = self.end[parent], self.end[self.root[i]]
            low = high = parent == i
            for arc in range(reverse.first[v], reverse.end[v]):
                tail = i64(place[i64(tails[arc])])
                if tail < parent or parent_end <= tail < tree_end:
                    reason = f"an edge from {self.show(tail)} to {self.show(i)} bypasses"
                    raise RejectedError("tree-parent", self.key, f"{reason} {self.show(parent)}")
                if tail < i or end <= tail < tree_end:
                    self.ways_in[i] += reverse.weight(arc)
                    low = low or tail < i
                    high = high or tail > i or tail == parent
            if not low:
                reason = f"{self.show(i)} has no edge from an earlier vertex"
                raise RejectedError("tree-low", self.key, reason)
            if not high:
                reason = f"{self.show(i)} has no edge from its parent or from after its subtree"
                raise RejectedError("tree-high", self.key, reason)

    def root_of(self, v: i64) -> i64:
        """Return the vertex at the root of a vertex's tree."""
        return self.order.items[self.root[i64(self.place[v])]]

    def show(self, i: i64) -> str:
        """Name the vertex at a place, in a message."""
        return f"{self.graph.name(self.order.items[i])!r:.40}"


def read_forests(graph: Digraph, reader: Reader) -> list[Forest]:
    """Check the graph's forest, and in a digraph also that of its reverse."""
    out = Forest(graph, "out")
    out.read(reader)
    out.require_dominators(graph.backward)
    if not graph.directed:
        if reader.get("in") is not None:
            raise MalformedError("type", "in", "must be null for an undirected graph")
        return [out]
    into = Forest(graph, "in")
    into.read(reader)
    into.require_dominators(graph.forward)
    for v in range(graph.n):
        if out.root_of(v) != into.root_of(v):
            reason = f"{graph.name(v)!r:.40} has different roots in the two forests"
            raise RejectedError("tree-roots", "in", reason)
    return [out, into]
