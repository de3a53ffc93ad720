"""A low-high order of dominator trees, from two divergent spanning trees, in O(n) time.

It is a preorder in which each vertex but a root has an arc from its parent, or else one from an
earlier vertex and one from a vertex after its subtree. That proves that no dominator is missing.
The method is that of Georgiadis and Tarjan, "Dominator tree certification and divergent spanning
trees" (2016).

Only the order of siblings is open. A node that lacks the arc from its parent must stand between
two of its siblings, its *bounds*: those whose subtrees hold its parents in the divergent trees.
Among such nodes, one is always a bound at most once. It is taken out, and the node that it bounds
takes over its bound from the same tree. Once the others are in order, it goes back beside that
bound, on the side that faces its other one.
"""

from typing import Final, final

from mypy_extensions import i64

from kconn._engine.dominators.trees import DominatorForest
from kconn._engine.ints import NONE, Ints, empty, filled


def low_high_order(forest: DominatorForest) -> tuple[Ints, Ints]:
    """Return the vertices in a low-high order, and the depth at each place of that order."""
    n, parent = forest.vertex.size, forest.parent
    depth = filled(n, 0)
    for node in range(n):
        if parent[node] != NONE:
            depth[node] = depth[parent[node]] + 1
    siblings = _Siblings(forest, _bounds(forest, depth))
    siblings.take_out()
    place = siblings.put_back()
    order, depths = filled(n, NONE), filled(n, 0)
    for node in range(n):
        place[node] = node if parent[node] == NONE else place[parent[node]] + 1 + place[node]
        order[place[node]], depths[place[node]] = forest.vertex[node], depth[node]
    return order, depths


def _bounds(forest: DominatorForest, depth: Ints) -> Ints:
    """Return the bounds of each node in the *slots* 2 node and 2 node + 1, or NONE in both."""
    n, tails = depth.size, forest.tails
    # At first this links the slots that have the same tail, and `first_slot` starts each list.
    bounds, first_slot = filled(2 * n, NONE), filled(n, NONE)
    for node in range(n):
        if tails[2 * node] != forest.parent[node] != tails[2 * node + 1]:
            for slot in range(2 * node, 2 * node + 2):
                bounds[slot], first_slot[tails[slot]] = first_slot[tails[slot]], slot
    ancestor = filled(n, NONE)  # of the tail, by depth
    for tail in range(n):
        ancestor[depth[tail]] = tail
        slot = first_slot[tail]
        while slot != NONE:
            following = bounds[slot]
            bounds[slot] = ancestor[depth[slot >> 1]]
            slot = following
    return bounds


@final
class _Siblings:
    """Orders the children of all nodes at once."""

    def __init__(self, forest: DominatorForest, bounds: Ints) -> None:
        n = forest.vertex.size
        self.parent: Final = forest.parent
        self.bounds: Final = bounds
        self.uses: Final = filled(n, 0)  # how many slots hold this node; NONE once it is out
        self.users: Final = filled(n, 0)  # the exclusive or of those slots, which names a last one
        # The places that a node needs: its subtree's, and those of the nodes that go beside it.
        self.room: Final = forest.size.copy()
        self.taken: Final = empty(n)  # for each node that is out, the slot that it goes beside

    def take_out(self) -> None:
        """Take out every node that has bounds."""
        bounds, uses = self.bounds, self.uses
        for slot in range(bounds.size):
            if bounds[slot] != NONE:
                uses[bounds[slot]] += 1
                self.users[bounds[slot]] ^= slot
        done: i64 = 0
        for node in range(uses.size):
            self._take_if_ready(node)
            while done < self.taken.size:
                self._take_if_ready(bounds[self.taken[done]])
                self._take_if_ready(bounds[self.taken[done] ^ 1])
                done += 1

    def put_back(self) -> Ints:
        """Return for each node how many places its earlier siblings and their subtrees take."""
        n, room = self.parent.size, self.room
        start, used = filled(n, 0), filled(n, 0)
        for node in range(n):
            if self.parent[node] != NONE and self.bounds[2 * node] == NONE:
                start[node] = used[self.parent[node]]
                used[self.parent[node]] += room[node]
        for i in range(self.taken.size - 1, -1, -1):
            slot = self.taken[i]
            node, beside, other = slot >> 1, self.bounds[slot], self.bounds[slot ^ 1]
            room[beside] -= room[node]
            if start[other] < start[beside]:
                start[node] = start[beside]
                start[beside] += room[node]
            else:
                start[node] = start[beside] + room[beside]
        return start

    def _take_if_ready(self, node: i64) -> None:
        bounds, uses, users = self.bounds, self.uses, self.users
        if bounds[2 * node] == NONE or not 0 <= uses[node] <= 1:
            return
        user = users[node]
        slot = 2 * node + (user & 1)
        beside, other = bounds[slot], bounds[slot ^ 1]
        if uses[node] == 1:
            bounds[user] = beside
            uses[beside] += 1
            users[beside] ^= user
        uses[beside] -= 1
        users[beside] ^= slot
        uses[other] -= 1
        users[other] ^= slot ^ 1
        uses[node] = NONE
        self.room[beside] += self.room[node]
        self.taken.push(slot)
