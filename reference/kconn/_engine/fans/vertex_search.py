"""Fans of paths that share only their start."""

from typing import Final, final

from mypy_extensions import i64

from kconn._engine.digraph import Arcs
from kconn._engine.fans.search import REMOVED, SOURCE, Search
from kconn._engine.ints import NONE, Ints, empty, filled
from kconn._engine.proof import Fans, vertex_of

_MANY_MISSING: Final = 4  # so many paths are worth a depth-first pass over the tree


@final
class VertexSearch(Search):
    """A flow in which each vertex carries at most one unit. The graph has no parallel arcs.

    Think of each vertex as an entry node and an exit node. One residual arc leaves an entry node.
    It leads to the vertex's own exit node if the vertex is free, and otherwise to that of the
    vertex before it on its path. So the tree holds exit nodes, and `via` and `seen` entry nodes.
    """

    def __init__(self, arcs: Arcs, rank: Ints) -> None:
        super().__init__(arcs, rank)
        self.before: Final = filled(rank.size, NONE)  # the previous vertex on the same path
        self.touched: Final = empty()  # every vertex whose `before` has been set
        self.ends: Final = empty()
        self.old_paths = empty()  # steps of an earlier search, which the next may use again
        self.depth = empty()  # once filled, the level of each entry node in the last tree

    def expand(self, node: i64) -> bool:
        """Follow the residual arcs from one exit node."""
        u, arcs = self.reached[node], self.arcs
        if self.seen[u] != self.round:
            self._enter(node, u)  # u was reached against its path, so go on against it
        first, end = arcs.first_live[u], arcs.first[u + 1]
        for arc in range(first, end):
            w = arcs.heads[arc]
            if self.seen[w] == self.round:
                continue
            rank = self.rank[w]
            if rank < self.limit and self.before[w] == NONE:
                self._augment(node, w)
                if node != SOURCE or self.missing == 0:
                    self.scanned += arc + 1 - first
                    return True
            elif rank != REMOVED:
                self._enter(node, w)
            elif arcs.prunable:
                self.note_dead_arc(u, arc)
        self.scanned += end - first
        return False

    def start_flow(self, source: i64) -> None:
        """Take from each old path the part from a neighbour of the source to a free target."""
        old = self.old_paths
        if old.size == 0:
            return
        self.round += 1
        for arc in range(self.arcs.first_live[source], self.arcs.first[source + 1]):
            self.seen[self.arcs.heads[arc]] = self.round
        begin: i64 = NONE
        for at in range(old.size):
            w = vertex_of(old[at])
            if w == source:
                begin = NONE
            elif self.seen[w] == self.round:
                begin = at
            if self.rank[w] < self.limit and begin != NONE and self.missing > 0:
                self.missing -= 1
                self.ends.push(w)
                for step in range(begin, at + 1):
                    before = old[step - 1] if step > begin else source
                    self._set_before(vertex_of(old[step]), before)
                begin = NONE
            elif old[at] < 0:
                begin = NONE

    def finish_round(self) -> None:
        """Add a blocking flow along the levels of the tree, as Dinic's algorithm does.

        In a dense graph one branch holds most of the next level, so a round alone may add just
        one path. Here the tree's arrays serve as the stack, and `branch` as its cursors.
        """
        if self.missing < _MANY_MISSING:
            return
        self._note_depths()
        arcs, cursors = self.arcs, self.branch
        self.reached.size = self.parent.size = self.via.size = cursors.size = 1
        cursors[SOURCE] = arcs.first_live[self.reached[SOURCE]] - 1
        while cursors.size > 0 and self.missing > 0:
            node = cursors.size - 1
            w = self._next_entry_node(node)
            if w == NONE:
                self.reached.size = self.parent.size = self.via.size = cursors.size = node
            elif self.rank[w] < self.limit and self.before[w] == NONE:
                self._augment(node, w)
                self.reached.size = self.parent.size = self.via.size = cursors.size = 1
            else:
                self._enter(node, w)
                if cursors.size > node + 1:
                    cursors[node + 1] = arcs.first_live[self.reached[node + 1]] - 1

    def _note_depths(self) -> None:
        if self.depth.size == 0:
            self.depth = filled(self.rank.size, 0)
        self.depth[self.reached[SOURCE]] = 0
        for node in range(1, self.reached.size):
            parent = self.parent[node]
            self.depth[self.via[node]] = 1 if parent == SOURCE else self.depth[self.via[parent]] + 1

    def _next_entry_node(self, node: i64) -> i64:
        """Return a free target, or an entry node of the next level that has not been tried."""
        u, arcs, cursor = self.reached[node], self.arcs, self.branch[node]
        first, end = arcs.first_live[u], arcs.first[u + 1]
        for arc in range(cursor, end):
            w = u if arc < first else arcs.heads[arc]  # first the residual arc against u's path
            if (self.seen[w] == self.round and self.depth[w] == node + 1) or (
                self.rank[w] < self.limit and self.before[w] == NONE
            ):
                self.depth[w] = NONE
                self.branch[node] = arc + 1
                self.scanned += arc + 1 - cursor
                return w
        self.scanned += end - cursor
        return NONE

    def _set_before(self, w: i64, before: i64) -> None:
        self.before[w] = before
        self.touched.push(w)

    def _enter(self, node: i64, w: i64) -> None:
        self.seen[w] = self.round
        before = self.before[w]
        if before == NONE:
            self.add_node(node, w, w)
        elif before != self.reached[SOURCE]:
            self.add_node(node, before, w)

    def _augment(self, node: i64, target: i64) -> None:
        """Send a unit down the tree to a node, and on to a free target."""
        self.missing -= 1
        self.ends.push(target)
        self.seen[target] = self.round
        w = target
        while True:
            u = self.reached[node]
            self._set_before(w, NONE if u == w else u)
            if node == SOURCE:
                return
            w, node = self.via[node], self.parent[node]

    def write_paths(self, source: i64, fans: Fans) -> None:
        """Walk back from each target."""
        steps = fans.steps
        for i in range(self.ends.size):
            begin = steps.size
            steps.push(~self.ends[i])
            u = self.before[self.ends[i]]
            while u != source:
                steps.push(u)
                u = self.before[u]
            steps.reverse_from(begin)

    def clear_flow(self) -> None:
        """Free every vertex that has carried a unit."""
        while self.touched.size > 0:
            self.before[self.touched.pop()] = NONE
        self.ends.clear()
