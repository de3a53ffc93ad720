"""A depth-first search that stops after a given number of arcs, and can be resumed."""

from typing import Final, final

from mypy_extensions import i64

from kconn._engine.ints import NONE, Ints, empty, filled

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
    """The paper's traversal F and its tree T. Nodes are numbered in preorder, from ROOT.

    Its arrays are allocated once. A search clears only what the one before it has reached, so its
    time does not depend on the size of the graph.
    """

    def __init__(self, n: i64) -> None:
        self.node: Final = filled(n, NONE)  # by vertex; NONE unless it has been reached
        self.vertex: Final = empty(n)  # by node, as are the next five
        self.parent: Final = filled(n, NONE)
        self.via: Final = filled(n, NONE)  # the place in `heads` of the tree arc to it
        self._cursor: Final = filled(n, 0)  # the place of its next arc
        self._entered: Final = filled(n, 0)  # the value of `scans` when the search came to it
        self._left: Final = filled(n, NONE)  # and when it retreated from it, or else NONE
        self._current: i64 = ROOT
        self.scans: i64 = 0
        self.highest: i64 = ROOT  # the nearest common ancestor of what the last `extend` visited

    def start(self, rows: Rows, u: i64) -> None:
        """Begin a new search at u."""
        while self.vertex.size > 0:
            self.node[self.vertex.pop()] = NONE
        self.scans = 0
        self._current = self._add_node(rows, u, NONE, NONE)

    def extend(self, rows: Rows, arcs: i64) -> bool:
        """Traverse this many more arcs, or all that are left. Tell whether there were as many."""
        goal = self.scans + arcs
        node = highest = self._current
        while self.scans < goal:
            slot = self._cursor[node]
            if slot < rows.end[self.vertex[node]]:
                self._cursor[node] = slot + 1
                self.scans += 1
                w = rows.heads[slot]
                if self.node[w] == NONE:
                    node = self._add_node(rows, w, node, slot)
            elif node == ROOT:
                break
            else:
                self._left[node] = self.scans
                node = self.parent[node]
                highest = min(highest, node)
        self._current, self.highest = node, highest
        return self.scans == goal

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

    def reverse_path(self, rows: Rows, last: i64) -> None:
        """Reverse the tree path from the root to a node, in time linear in its length.

        An inner vertex trades its arc to the next vertex for one to the previous, in place. So
        only the root's row shrinks, and only the last vertex needs a spare place.
        """
        if last == ROOT:
            return
        slot = rows.end[self.vertex[last]]
        rows.end[self.vertex[last]] = slot + 1
        node = last
        while node != ROOT:
            rows.heads[slot] = self.vertex[self.parent[node]]
            slot, node = self.via[node], self.parent[node]
        u = self.vertex[ROOT]
        rows.end[u] -= 1
        rows.heads[slot] = rows.heads[rows.end[u]]

    def restore_path(self, rows: Rows, last: i64) -> None:
        """Undo the latest `reverse_path` exactly, so that this search can go on."""
        if last == ROOT:
            return
        rows.end[self.vertex[last]] -= 1
        rows.end[self.vertex[ROOT]] += 1
        node = last
        while node != ROOT:
            rows.heads[self.via[node]] = self.vertex[node]
            node = self.parent[node]

    def _add_node(self, rows: Rows, v: i64, parent: i64, via: i64) -> i64:
        node = self.vertex.size
        self.vertex.push(v)
        self.node[v] = node
        self.parent[node] = parent
        self.via[node] = via
        self._cursor[node] = rows.first[v]
        self._entered[node] = self.scans
        self._left[node] = NONE
        return node
