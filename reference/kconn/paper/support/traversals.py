"""The traversals of the local searches, which stop after a given number of arcs.

Their arrays are allocated once. A traversal clears at most what the one before it has reached, so
its time does not depend on the size of the graph.
"""

from typing import Final, final

from mypy_extensions import i64

from kconn._engine import longs
from kconn._engine.ints import NONE, Ints, empty, filled
from kconn._engine.proof import Cut
from kconn.paper.support.counter import WorkCounter

ROOT: Final = 0


@final
class Rows:
    """One direction of a digraph. The arcs from v lead to heads[first[v] : end[v]]."""

    def __init__(self, first: Ints, end: Ints, heads: Ints, outward: bool) -> None:
        self.first: Final = first
        self.end: Final = end
        self.heads: Final = heads
        self.outward: Final = outward  # False for the reverse graph


@final
class Dfs:
    """The paper's depth-first search F and its tree T. Nodes are numbered in preorder."""

    def __init__(self, rows: Rows, counter: WorkCounter) -> None:
        n = rows.first.size
        self.rows = rows
        self.counter: Final = counter
        self.node: Final = filled(n, NONE)  # by vertex; NONE unless it has been reached
        self.vertex: Final = empty(n)  # by node, as are the next five
        self.parent: Final = filled(n, NONE)
        self.via: Final = filled(n, NONE)  # the place in `heads` of the tree arc to it
        self._cursor: Final = filled(n, 0)  # the place of its next arc
        self._entered: Final = filled(n, 0)  # the value of `scans` when the search came to it
        self._left: Final = filled(n, NONE)  # and when it retreated from it, or else NONE
        self._current: i64 = ROOT
        self.scans: i64 = 0
        self.common_ancestor: i64 = ROOT  # the nearest one of what the last `extend` visited

    def start(self, rows: Rows, u: i64) -> None:
        """Begin a new search at u."""
        while self.vertex.size > 0:
            self.node[self.vertex.pop()] = NONE
        self.rows, self.scans = rows, 0
        self._current = self._add_node(u, NONE, NONE)

    def extend(self, arcs: i64) -> bool:
        """Traverse this many more arcs, or all that are left. Tell whether there were as many."""
        rows, before, goal = self.rows, self.scans, self.scans + arcs
        node = highest = self._current
        while self.scans < goal:
            slot = self._cursor[node]
            if slot < rows.end[self.vertex[node]]:
                self._cursor[node] = slot + 1
                self.scans += 1
                w = rows.heads[slot]
                if self.node[w] == NONE:
                    node = self._add_node(w, node, slot)
            elif node == ROOT:
                break
            else:
                self._left[node] = self.scans
                node = self.parent[node]
                highest = min(highest, node)
        self._current, self.common_ancestor = node, highest
        self.counter.count_local(self.scans - before)
        return self.scans == goal

    def reached(self) -> Cut:
        """Return the vertices of a search that has run out of arcs, as the side of a cut."""
        return Cut(self.rows.outward, self.vertex.copy(), empty())

    def weight(self, node: i64) -> i64:
        """Return w(v): how many of the traversed arcs start in this node's subtree."""
        left = self._left[node]
        return (self.scans if left == NONE else left) - self._entered[node]

    def heavy_end(self, threshold: i64) -> i64:
        """Return the end of the heavy path, which holds the nodes of at least this weight."""
        node = self.vertex.size - 1
        while self.weight(node) < threshold:
            node -= 1
        return node

    def is_heavy_below(self, v: i64, x: i64, threshold: i64) -> bool:
        """Tell whether vertex v is on the heavy path, and deeper than its vertex x."""
        return self.node[v] > self.node[x] and self.weight(self.node[v]) >= threshold

    def reverse_path(self, last: i64) -> None:
        """Reverse the tree path from the root to a node, in time linear in its length.

        An inner vertex trades its arc to the next vertex for one to the previous, in place. So
        only the root's row shrinks, and only the last vertex needs a spare place.
        """
        if last == ROOT:
            return
        rows = self.rows
        slot = rows.end[self.vertex[last]]
        rows.end[self.vertex[last]] = slot + 1
        node = last
        while node != ROOT:
            rows.heads[slot] = self.vertex[self.parent[node]]
            slot, node = self.via[node], self.parent[node]
        u = self.vertex[ROOT]
        rows.end[u] -= 1
        rows.heads[slot] = rows.heads[rows.end[u]]

    def restore_path(self, last: i64) -> None:
        """Undo the latest `reverse_path` exactly, so that this search can go on."""
        if last == ROOT:
            return
        rows = self.rows
        rows.end[self.vertex[last]] -= 1
        rows.end[self.vertex[ROOT]] += 1
        node = last
        while node != ROOT:
            rows.heads[self.via[node]] = self.vertex[node]
            node = self.parent[node]

    def _add_node(self, v: i64, parent: i64, via: i64) -> i64:
        node = self.vertex.size
        self.vertex.push(v)
        self.node[v] = node
        self.parent[node] = parent
        self.via[node] = via
        self._cursor[node] = self.rows.first[v]
        self._entered[node] = self.scans
        self._left[node] = NONE
        return node


@final
class Bfs:
    """A breadth-first search that explores only the vertices that its caller chooses."""

    def __init__(self, rows: Rows, counter: WorkCounter) -> None:
        self.rows = rows
        self.counter: Final = counter
        self.scans: i64 = 0
        self._limit: i64 = 0
        self._search: i64 = 0  # the number of the current search
        self._seen: Final = longs.filled(rows.first.size, 0)  # the last one that met each vertex
        self._queue: Final = empty(rows.first.size)  # the vertices to explore
        self._front: i64 = 0  # the first of them that has not been begun
        self._slot: i64 = 0  # the arcs from here to `_end` are counted, and wait to be traversed
        self._end: i64 = 0

    def start(self, rows: Rows, u: i64, limit: i64) -> None:
        """Begin a new search at u, for up to `limit` arcs."""
        self._search += 1
        self.rows, self._limit = rows, limit
        self.scans = self._front = self._slot = self._end = self._queue.size = 0
        self._seen[u] = self._search
        self.explore(u)

    def next_new_vertex(self) -> i64:
        """Traverse arcs until one leads to a new vertex. Return NONE once the search has ended."""
        heads, seen, search = self.rows.heads, self._seen, self._search
        while True:
            for slot in range(self._slot, self._end):
                w = heads[slot]
                if seen[w] != search:
                    seen[w], self._slot = search, slot + 1
                    return w
            if self._front == self._queue.size or self.scans == self._limit:
                self.counter.count_local(self.scans)
                return NONE
            v = self._queue[self._front]
            self._front += 1
            self._slot = self.rows.first[v]
            self._end = min(self.rows.end[v], self._slot + self._limit - self.scans)
            self.scans += self._end - self._slot

    def explore(self, v: i64) -> None:
        """Have the arcs of a vertex traversed, after those of the vertices before it."""
        self._queue.push(v)

    def reached(self, x: i64) -> Cut:
        """Return the explored vertices as the side of a cut whose separator is x."""
        return Cut(self.rows.outward, self._queue.copy(), filled(1, x))


@final
class SearchGraph:
    """The argument G of a local search: a graph or its reverse, and traversals to run on it.

    The arcs of a set are those with both ends in it. A search leaves the graph as it found it.
    """

    def __init__(self, rows: Rows, depth_first: list[Dfs], breadth_first: Bfs) -> None:
        self._rows: Final = rows
        self._depth_first: Final = depth_first
        self._breadth_first: Final = breadth_first

    def start_dfs(self, u: i64, number: i64) -> Dfs:
        """Begin the paper's F1, F2 and so on. Those with lower numbers can still be extended."""
        dfs = self._depth_first[number - 1]
        if number == 1:
            dfs.counter.local_searches += 1
        dfs.start(self._rows, u)
        return dfs

    def start_bfs(self, u: i64, limit: i64) -> Bfs:
        """Begin a breadth-first search for up to `limit` arcs."""
        self._breadth_first.start(self._rows, u, limit)
        return self._breadth_first
