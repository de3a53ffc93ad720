"""The sides that have been split off, and the way out of each large one.

A side that holds an earlier one names it as *nested* and does not list its vertices again. A
search likewise jumps over it. Without that, a chain of blocks would take quadratic time and space.
"""

from typing import Final, final

from mypy_extensions import i64

from kconn._engine.digraph import Digraph
from kconn._engine.ints import NONE, Ints, empty, filled
from kconn._engine.proof import Proof

SMALL_SIDE: Final = 32  # up to this many arcs, walking a side again is cheaper than a jump


@final
class Side:
    """One side of a cut of the whole graph."""

    def __init__(self) -> None:
        self.outward = True  # whether few arcs leave it, or few enter
        self.listed: Final = empty()
        self.separator: Final = empty()
        self.nested: Final = empty()

    def reset(self, outward: bool) -> None:
        """Make the side empty."""
        self.outward = outward
        self.listed.size = self.separator.size = self.nested.size = 0


@final
class Sides:
    """The log of splits. The first makes piece `proof.n`; here they are counted from 0."""

    def __init__(self, graph: Digraph, proof: Proof) -> None:
        self.graph: Final = graph
        self.proof: Final = proof
        self.small_side: i64 = SMALL_SIDE  # tests lower this, to nest sides in small graphs
        self.piece: i64 = NONE  # the piece that is being split
        self.nested: Final = empty()  # for each split: how many pieces it names, then those
        self.divided: Final = empty()  # by split: the piece that it divided
        self.above: Final = empty()  # by split: the way to its root, as in a union-find forest
        # By vertex: the last split of each direction that listed it, if that side was large.
        self.out_home: Final = filled(graph.n, NONE)
        self.in_home: Final = filled(graph.n, NONE) if graph.directed else self.out_home
        # The exits of split s are exits[first_exit[s] : first_exit[s + 1]]. An exit is a crossing
        # arc, or ~x for a vertex of the separator. A small side keeps none.
        self.first_exit: Final = filled(1, 0)
        self.exits: Final = empty()
        self.stamp: i64 = 0  # it marks what the side at hand covers, in the next two arrays
        self.vertex_stamps: Final = filled(graph.n, 0)
        self.split_stamps: Final = empty()

    def home(self, outward: bool) -> Ints:
        """Return the homes for one direction."""
        return self.out_home if outward else self.in_home

    def can_nest(self, split: i64) -> bool:
        """Tell whether the checker knows that a side has no vertex of the current piece."""
        divided, made_by = self.divided[split], self.piece - self.proof.n
        return divided == self.piece or (split < made_by and divided == self.divided[made_by])

    def root(self, split: i64) -> i64:
        """Follow a split to the first one that nested it, and so on while there is one."""
        above = self.above
        while above[split] != split:
            above[split] = above[above[split]]
            split = above[split]
        return split

    def record(self, side: Side) -> bool:
        """Split the current piece, unless a side with nested ones turns out to have a large cut."""
        large = side.nested.size > 0 or self._count_arcs(side) > self.small_side
        if large and self._find_exits(side) >= self.proof.k:
            self.exits.size = self.first_exit[self.divided.size]
            return False
        splits, home, ids = self.proof.splits, self.home(side.outward), self.graph.ids
        outward = side.outward or not self.graph.directed
        splits.begin(self.piece, outward, side.listed.size, side.separator.size)
        for i in range(side.listed.size):
            splits.log.push(ids[side.listed[i]])
            home[side.listed[i]] = self.divided.size if large else NONE
        for i in range(side.separator.size):
            splits.log.push(ids[side.separator[i]])
        self.nested.push(side.nested.size)
        for i in range(side.nested.size):
            self.nested.push(self.proof.n + side.nested[i])
            if self.above[side.nested[i]] == side.nested[i]:
                self.above[side.nested[i]] = self.divided.size
        self.above.push(self.divided.size)
        self.divided.push(self.piece)
        self.split_stamps.push(0)
        self.first_exit.push(self.exits.size)
        return True

    def newest_piece(self) -> i64:
        """Return the piece that the last split has made."""
        return self.proof.n + self.divided.size - 1

    def _count_arcs(self, side: Side) -> i64:
        arcs = self.graph.arcs(side.outward)
        count: i64 = 0
        for i in range(side.listed.size):
            count += arcs.degree(side.listed[i])
        return count

    def _find_exits(self, side: Side) -> i64:
        """Append the exits of a side, and return the size of its cut."""
        arcs, home = self.graph.arcs(side.outward), self.home(side.outward)
        self.stamp += 1
        self._mark(side.listed, self.vertex_stamps)
        self._mark(side.separator, self.vertex_stamps)
        self._mark(side.nested, self.split_stamps)
        crossing: set[int] = set()
        for i in range(side.listed.size):
            for arc in range(arcs.first[side.listed[i]], arcs.first[side.listed[i] + 1]):
                if not self._covers(arcs.heads[arc], home):
                    crossing.add(arc)
        for i in range(side.nested.size):
            for at in range(self.first_exit[side.nested[i]], self.first_exit[side.nested[i] + 1]):
                arc = self.exits[at]
                if arc >= 0 and not self._covers(arcs.heads[arc], home):
                    crossing.add(arc)
        size = side.separator.size
        for crossing_arc in sorted(crossing):
            self.exits.push(crossing_arc)
            size += arcs.weight(crossing_arc)
        for i in range(side.separator.size):
            self.exits.push(~side.separator[i])
        return size

    def _mark(self, items: Ints, stamps: Ints) -> None:
        for i in range(items.size):
            stamps[items[i]] = self.stamp

    def _covers(self, v: i64, home: Ints) -> bool:
        if self.vertex_stamps[v] == self.stamp:
            return True
        split, stamps = home[v], self.split_stamps
        if split == NONE:
            return False
        return stamps[split] == self.stamp or stamps[self.root(split)] == self.stamp
