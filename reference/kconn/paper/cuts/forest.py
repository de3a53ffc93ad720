"""One tree of Gabow's algorithm: a set of arcs that has no cycle when direction is ignored."""

from typing import Final, final

from mypy_extensions import i64

from kconn._engine.ints import NONE, Ints, empty, filled


@final
class Forest:
    """An arc comes or goes in O(1) time. Parents and depths change only in `orient`."""

    def __init__(self, n: i64, tail: Ints, head: Ints) -> None:
        self.tail: Final = tail  # by arc, for the whole graph
        self.head: Final = head
        self.degree: Final = filled(n, 0)  # by vertex, as are the next four
        self.incident: Final = filled(n, 0)  # the exclusive or of its arcs, which names a last one
        self.parent_arc = empty()
        self.depth: Final = filled(n, 0)
        self.labelled: Final = filled(n, 0)  # the last round in which it was in a labelled subtree
        self.round: i64 = 0
        self.top: i64 = NONE  # the highest vertex of the labelled subtree, which is Gabow's L_i
        self.changed = True  # since the last `orient`
        self._descent: Final = empty()

    def toggle(self, arc: i64, step: i64) -> None:
        """Add an arc if `step` is 1, or remove it if that is -1."""
        u, v = self.tail[arc], self.head[arc]
        self.degree[u] += step
        self.degree[v] += step
        self.incident[u] ^= arc
        self.incident[v] ^= arc
        self.changed = True

    def orient(self, roots: Ints, root_of: Ints) -> None:
        """Root each component at its one vertex in `roots`, and fill `root_of`, in O(n) time.

        Leaves are removed until only the roots are left. A leaf's last arc leads to its parent.
        """
        degree, arcs, removed = self.degree.copy(), self.incident.copy(), empty(self.degree.size)
        for i in range(roots.size):
            degree[roots[i]], self.depth[roots[i]], root_of[roots[i]] = NONE, 0, roots[i]
        self.parent_arc, self.changed = arcs, False
        for start in range(degree.size):
            v = start
            while degree[v] == 1:
                removed.push(v)
                parent = self._parent(v)
                degree[v] = 0
                degree[parent] -= 1
                arcs[parent] ^= arcs[v]
                v = parent
        while removed.size > 0:
            v = removed.pop()
            parent = self._parent(v)
            self.depth[v], root_of[v] = self.depth[parent] + 1, root_of[parent]

    def start_subtree(self, z: i64, current_round: i64) -> None:
        """Make z the labelled subtree. The searches of one round never meet."""
        self.top, self.round = z, current_round
        self.labelled[z] = current_round

    def extend_subtree(self, arc: i64, f_tree: Ints, z: i64, path: Ints) -> i64:
        """Extend the labelled subtree from one end of an arc to the other, within z's f-tree.

        Fill `path` with the new arcs, from the subtree outward. If the way leaves the f-tree,
        return an arc by which it does, and otherwise NONE.

        Of the two ends of the way it is always the deeper that climbs. So the arc that is returned
        holds up a part of this tree, which the exchange attaches to a part of the same f-tree
        that reaches at least as high. An f-tree does that once a round, so no cycle can come of it.
        """
        labelled, descent = self.labelled, self._descent
        v = self.head[arc] if labelled[self.tail[arc]] == self.round else self.tail[arc]
        path.clear()
        descent.clear()
        while labelled[v] != self.round:
            climber = v if self.depth[v] >= self.depth[self.top] else self.top
            parent = self._parent(climber)
            if f_tree[parent] != z:
                path.extend(descent)
                return self.parent_arc[climber]
            if climber == v:
                descent.push(self.parent_arc[v])
                labelled[v], v = self.round, parent
            else:
                path.push(self.parent_arc[climber])
                labelled[parent], self.top = self.round, parent
        while descent.size > 0:
            path.push(descent.pop())
        return NONE

    def _parent(self, v: i64) -> i64:
        arc = self.parent_arc[v]
        return self.tail[arc] ^ self.head[arc] ^ v
