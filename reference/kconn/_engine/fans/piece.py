"""A piece that shrinks as it is split, and drops its vertices of degree below k."""

from typing import Final, final

from mypy_extensions import i64

from kconn._engine.digraph import Arcs, Digraph
from kconn._engine.fans.search import REMOVED, UNPLACED
from kconn._engine.ints import Ints, counting, empty, filled, gather
from kconn._engine.longs import Longs
from kconn._engine.proof import Cut, Proof


@final
class Task:
    """A piece that waits to be examined, by its number and its vertices in the input graph."""

    def __init__(self, number: i64, members: Ints, greedy: bool) -> None:
        self.number: Final = number
        self.members: Final = members
        self.greedy: Final = greedy  # False once the greedy order has been given up


@final
class Piece:
    """The vertices of `graph` that are not REMOVED."""

    def __init__(self, graph: Digraph, number: i64, proof: Proof) -> None:
        self.graph: Final = graph
        self.number: Final = number
        self.proof: Final = proof
        self.size: i64 = graph.n
        self.rank: Final = filled(graph.n, UNPLACED)  # each vertex's place in the fans' order
        # Degrees count only the arcs, or their weights, inside the piece.
        self.out_degree: Final = graph.out.weighted_degrees()
        self.in_degree: Final = graph.into.weighted_degrees() if graph.directed else self.out_degree
        self.removed: Final = empty()  # the vertices that have left after getting a rank
        self.sides: Final[list[Task]] = []  # what was split off and is not too small
        self._low_degree: Final = empty()  # vertices whose degree has fallen below k
        self._members = empty()  # once filled, a superset of the piece
        self._marks = empty()  # once filled, the last round in which each vertex was marked
        self._round: i64 = 0

    def is_open(self) -> bool:
        """Tell whether the piece is large enough to hold a subgraph."""
        return self.size > self.proof.largest_trivial_size

    def has_shrunk(self) -> bool:
        """Tell whether any vertex has left."""
        return self.size < self.graph.n

    def members(self) -> Ints:
        """List the vertices of the piece, in amortised O(size) time."""
        if self._members.size == 0:
            self._members = counting(self.graph.n)
        self.filter(self._members)
        return self._members

    def filter(self, vertices: Ints) -> None:
        """Delete from an array the vertices that have left the piece."""
        count = vertices.size
        vertices.clear()
        for i in range(count):
            if self.rank[vertices[i]] != REMOVED:
                vertices.push(vertices[i])

    def peel(self) -> None:
        """Split off vertices of in- or out-degree below k, until there are none."""
        k = self.proof.k
        for v in range(self.graph.n):
            if min(self.out_degree[v], self.in_degree[v]) < k and self.rank[v] != REMOVED:
                self._low_degree.push(v)
                self._drop_low_degrees()

    def split(self, side: Ints, outward: bool) -> bool:
        """Split along the small cut around `side`, then peel. Tell whether `side` has left.

        The smaller of `side` and the rest leaves the piece. The time is linear in the arcs of
        `side` and of the set that leaves.
        """
        self._mark(side)
        separator = self._mark_separator(side, outward)
        leaves = 2 * side.size + separator.size <= self.size
        if not leaves:
            side, outward = self._unmarked(), not outward
        ids = self.graph.ids
        cut = Cut(outward, gather(ids, side), gather(ids, separator))
        number = self.proof.splits.record(self.number, cut)
        if side.size + separator.size > self.proof.largest_trivial_size:
            cut.side.extend(cut.separator)
            self.sides.append(Task(number, cut.side, greedy=True))
        for i in range(side.size):
            self._remove(side[i])
        self._drop_low_degrees()
        return leaves

    def _mark(self, side: Ints) -> None:
        if self._round == 0:
            self._marks = filled(self.graph.n, 0)
        self._round += 1
        for i in range(side.size):
            self._marks[side[i]] = self._round

    def _mark_separator(self, side: Ints, outward: bool) -> Ints:
        if not self.proof.by_vertex:
            return empty()
        separator, arcs = empty(), self.graph.arcs(outward)
        for i in range(side.size):
            for arc in range(arcs.first[side[i]], arcs.first[side[i] + 1]):
                w = arcs.heads[arc]
                if self._marks[w] != self._round and self.rank[w] != REMOVED:
                    self._marks[w] = self._round
                    separator.push(w)
        return separator

    def _unmarked(self) -> Ints:
        members, rest = self.members(), empty()
        for i in range(members.size):
            if self._marks[members[i]] != self._round:
                rest.push(members[i])
        return rest

    def _drop_low_degrees(self) -> None:
        while self._low_degree.size > 0 and self.is_open():
            v = self._low_degree.pop()
            if self.rank[v] != REMOVED:
                self._record_drop(v)
                self._remove(v)

    def _record_drop(self, v: i64) -> None:
        """Record the split whose side is v alone, and whose separator is v's few neighbours."""
        outward = self.out_degree[v] <= self.in_degree[v]
        degree = self.out_degree[v] if outward else self.in_degree[v]
        separator = degree if self.proof.by_vertex else 0
        splits, ids = self.proof.splits, self.graph.ids
        splits.begin(self.number, outward, 1, separator)
        splits.log.push(ids[v])
        if separator > 0:
            arcs = self.graph.arcs(outward)
            for arc in range(arcs.first[v], arcs.first[v + 1]):
                if self.rank[arcs.heads[arc]] != REMOVED:
                    splits.log.push(ids[arcs.heads[arc]])

    def _remove(self, v: i64) -> None:
        if self.rank[v] != UNPLACED:
            self.removed.push(v)
        self.rank[v] = REMOVED
        self.size -= 1
        self._lower_degrees(self.graph.out, v, self.in_degree)
        if self.graph.directed:
            self._lower_degrees(self.graph.into, v, self.out_degree)

    def _lower_degrees(self, arcs: Arcs, v: i64, degrees: Longs) -> None:
        k, heads, left, weighted = self.proof.k, arcs.heads.items, degrees.items, arcs.weighted
        for arc in range(arcs.first[v], arcs.first[v + 1]):
            w = i64(heads[arc])
            degree = left[w]
            left[w] = lowered = degree - (arcs.weights[arc] if weighted else 1)
            if (lowered < k) != (degree < k):  # one rare branch is faster than two comparisons
                self._low_degree.push(w)
