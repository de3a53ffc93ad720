"""Gabow's search for a cut of fewer than k edges, in O(k m log n) time.

The source is H. N. Gabow, "A matroid approach to finding edge connectivity and packing
arborescences" (1995), and this is its round robin algorithm.

A *complete k-intersection* is k spanning trees, with direction ignored, that share no arc and
together have k arcs into each vertex but the root, and none into the root. By a theorem of Edmonds
there is one if and only if k arcs enter every set that lacks the root.

The trees are made one by one. The newest begins with no arc, and its components are the *f-trees*.
Each f-tree but the root's has one *deficient* vertex, which lacks an arc. A search from there stays
inside its f-tree. It finds either a cut, or a chain of exchanges that ends with an arc that *joins*
the f-tree to another. So a *round* of searches takes O(m) time, and it halves the f-trees.
"""

from typing import Final, final

from mypy_extensions import i64

from kconn._engine.digraph import Arcs, Digraph
from kconn._engine.ints import NONE, Ints, counting, empty, filled
from kconn._engine.proof import Cut
from kconn.paper.cuts.forest import Forest
from kconn.paper.support.counter import WorkCounter

ROOT: Final = 0
UNUSED: Final = NONE  # the owner of an arc that is in no tree


def gabow_cut(graph: Digraph, k: i64, counter: WorkCounter) -> Cut | None:
    """Return a side of a smallest cut, if that has fewer than k arcs. Here n > 1.

    The root may be on either side, so a digraph and its reverse get their trees in turn.
    """
    both = [Intersection(graph.arcs(not outward), counter) for outward in graph.directions()]
    for _ in range(k):
        for intersection in both:
            side = intersection.add_tree()
            if side is not None:
                return Cut(intersection is not both[0], side, empty())
    return None


@final
class Intersection:
    """The trees for one direction. Arcs are numbered as in `entering`, which lists them by head."""

    def __init__(self, entering: Arcs, counter: WorkCounter) -> None:
        n, m = entering.first.size - 1, entering.heads.size
        self.n: Final = n
        self.first: Final = entering.first
        self.tail: Final = entering.heads  # by arc, as are the next three
        self.head: Final = filled(m, NONE)
        self.owner: Final = filled(m, UNUSED)  # the number of its tree
        self.label: Final = filled(m, NONE)  # the arc before it in the chain of exchanges
        self.trees: Final[list[Forest]] = []
        self.deficient = empty()  # the root, and the deficient vertices
        self.f_tree: Final = filled(n, NONE)  # by vertex: which of those is in its f-tree
        self.round: i64 = 0
        self.joined: Final = filled(n, 0)  # by f-tree: the last round in which an arc joined it
        self.opened: Final = filled(n, 0)  # by vertex: the last round that labelled its unused arcs
        self.queue: Final = empty()  # the arcs that the current search has labelled
        self.cycle: Final = empty()
        self.counter: Final = counter
        for v in range(n):
            for arc in range(self.first[v], self.first[v + 1]):
                self.head[arc] = v
        counter.count_global(m)

    def add_tree(self) -> Ints | None:
        """Add a k-th tree, or return a set without the root that only k - 1 arcs enter."""
        self.start_tree()
        while self.deficient.size > 1:
            side = self.run_round()
            if side is not None:
                return side
        return None

    def start_tree(self) -> None:
        """Add a tree that has no arc, so that each vertex is an f-tree."""
        self.trees.append(Forest(self.n, self.tail, self.head))
        self.deficient = counting(self.n)

    def run_round(self) -> Ints | None:
        """Search from each f-tree that no arc has joined in this round. Return a cut if one fails.

        Exchanges are made at once, but the searches go on seeing the trees as the round found them.
        `Forest.extend_subtree` says why the trees survive that.
        """
        self._orient_trees()
        self.round += 1
        left = filled(1, ROOT)
        for i in range(1, self.deficient.size):
            z = self.deficient[i]
            if self.joined[z] == self.round:
                left.push(z)
                continue
            arc = self._search(z)
            if arc == NONE:
                return self._labelled_vertices(z)
            self.joined[self.f_tree[self.tail[arc]]] = self.round
            self.joined[self.f_tree[self.head[arc]]] = self.round
            self._augment(arc)
        self.deficient = left
        return None

    def _orient_trees(self) -> None:
        """Root again the trees that have changed, and name the f-trees."""
        for tree in self.trees[:-1]:
            if tree.changed:
                tree.orient(filled(1, ROOT), self.f_tree)
                self.counter.count_global(self.n - 1)
        self.trees[-1].orient(self.deficient, self.f_tree)
        self.counter.count_global(self.n - self.deficient.size)

    def _search(self, z: i64) -> i64:
        """Label arcs outward from a deficient vertex. Return the first that joins, or else NONE.

        This is *cyclic scanning*. The arcs that one tree has labelled are tried in the next tree
        only, where each has an end in the subtree that is labelled already.
        """
        queue, trees = self.queue, self.trees
        queue.clear()
        joining = self._label_unused(z, NONE, z)
        done: i64 = 0
        turn: i64 = 0
        while joining == NONE and done < queue.size:
            tree, end = trees[turn % i64(len(trees))], queue.size
            if turn < len(trees):
                tree.start_subtree(z, self.round)
            while joining == NONE and done < end:
                joining = self._label_cycle(queue[done], tree, z)
                done += 1
            turn += 1
        self.counter.count_global(done)
        return joining

    def _label_cycle(self, arc: i64, tree: Forest, z: i64) -> i64:
        """Label the arcs that this one could replace in a tree. Return one that joins, or NONE."""
        cycle = self.cycle
        joining = tree.extend_subtree(arc, self.f_tree, z, cycle)
        self.counter.count_global(cycle.size)
        if joining != NONE:
            self.label[joining] = arc
            return joining
        for i in range(cycle.size):
            self.label[cycle[i]] = arc
            self.queue.push(cycle[i])
            joining = self._label_unused(self.head[cycle[i]], cycle[i], z)
            if joining != NONE:
                break
        return joining

    def _label_unused(self, v: i64, label: i64, z: i64) -> i64:
        """Label the unused arcs into v, which could replace a used one. Return one that joins."""
        if self.opened[v] == self.round:
            return NONE
        self.opened[v] = self.round
        for arc in range(self.first[v], self.first[v + 1]):
            if self.owner[arc] == UNUSED:
                self.label[arc] = label
                if self.f_tree[self.tail[arc]] != z:
                    self.counter.count_global(arc + 1 - self.first[v])
                    return arc
                self.queue.push(arc)
        self.counter.count_global(self.first[v + 1] - self.first[v])
        return NONE

    def _augment(self, arc: i64) -> None:
        """Put a joining arc in the newest tree, and each arc of its chain in the next's place."""
        owner: i64 = len(self.trees) - 1
        while arc != NONE:
            previous = self.owner[arc]
            if previous != UNUSED:
                self.trees[previous].toggle(arc, -1)
            if owner != UNUSED:
                self.trees[owner].toggle(arc, 1)
            self.owner[arc] = owner
            arc, owner = self.label[arc], previous

    def _labelled_vertices(self, z: i64) -> Ints:
        """Return the set L that a failed search has reached.

        All k trees span L, with k (|L| - 1) arcs. They have k |L| - 1 arcs with a head in L, so
        k - 1 of them enter it. No unused arc does, or the search would have gone on.
        """
        side = filled(1, z)
        for v in range(self.n):
            if v != z and self.f_tree[v] == z and self.opened[v] == self.round:
                side.push(v)
        return side
