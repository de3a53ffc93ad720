"""Digraphs on the vertices 0 to n - 1, in compressed sparse rows."""

from typing import Final, final

from mypy_extensions import i64

from kconn._engine import longs
from kconn._engine.ints import NONE, Ints, counting, empty, filled
from kconn._engine.longs import Longs

_NO_WEIGHTS: Final = longs.empty()


@final
class Arcs:
    """One direction of a digraph. The arcs from v are numbered first[v] to first[v + 1] - 1."""

    def __init__(self, first: Ints, heads: Ints, weights: Longs | None = None) -> None:
        self.first: Final = first
        self.heads: Final = heads
        self.weighted: Final = weights is not None
        self.weights: Final = _NO_WEIGHTS if weights is None else weights  # by arc
        # Searches start each row here. Only in a prunable copy does that differ from `first`.
        self.first_live = first
        self.prunable = False

    def prunable_copy(self) -> "Arcs":
        """Return a copy whose arcs can be set aside. Its rows do not stay sorted."""
        arcs = Arcs(self.first, self.heads.copy(), self.weights.copy() if self.weighted else None)
        arcs.first_live, arcs.prunable = self.first.copy(), True
        return arcs

    def set_aside(self, v: i64, arc: i64) -> None:
        """Hide an arc from searches, by moving it in front of the live arcs of its row."""
        front = self.first_live[v]
        self.first_live[v] = front + 1
        self.heads[front], self.heads[arc] = self.heads[arc], self.heads[front]
        if self.weighted:
            self.weights[front], self.weights[arc] = self.weights[arc], self.weights[front]

    def weight(self, arc: i64) -> i64:
        """Return how many parallel arcs one arc stands for."""
        return self.weights[arc] if self.weighted else 1

    def degree(self, v: i64) -> i64:
        """Count the arcs from v, ignoring their weights."""
        return self.first[v + 1] - self.first[v]

    def degrees(self) -> Ints:
        """Count the arcs from each vertex, ignoring their weights."""
        degrees = filled(self.first.size - 1, 0)
        for v in range(degrees.size):
            degrees[v] = self.degree(v)
        return degrees

    def weighted_degrees(self) -> Longs:
        """Sum the weights of the arcs from each vertex."""
        first, degrees = self.first.items, longs.filled(self.first.size - 1, 0).items
        for v in range(self.first.size - 1):
            if self.weighted:
                for arc in range(self.first[v], self.first[v + 1]):
                    degrees[v] += self.weights[arc]
            else:
                degrees[v] = i64(first[v + 1] - first[v])
        return Longs(degrees)

    def transposed(self) -> "Arcs":
        """Return the reverse arcs, each row sorted, in O(n + m) time."""
        first = _row_starts(self.first.size - 1, [self.heads])
        free = first.copy()
        tails = filled(self.heads.size, 0)
        weights = longs.filled(self.weights.size, 0)
        for v in range(first.size - 1):
            for arc in range(self.first[v], self.first[v + 1]):
                w = self.heads[arc]
                tails[free[w]] = v
                if self.weighted:
                    weights[free[w]] = self.weights[arc]
                free[w] += 1
        return Arcs(first, tails, weights if self.weighted else None)

    def locate(self, v: i64, w: i64) -> i64:
        """Return the first arc in the sorted row of v whose head is w or more."""
        low, high = self.first[v], self.first[v + 1]
        while low < high:
            middle = (low + high) >> 1
            if self.heads[middle] < w:
                low = middle + 1
            else:
                high = middle
        return low


@final
class Digraph:
    """A digraph with no loops. If it is weighted, it has no parallel arcs and none of weight 0.

    An undirected graph has two arcs for each edge, and its `into` is its `out`.
    """

    def __init__(self, out: Arcs, into: Arcs, ids: Ints) -> None:
        self.out: Final = out
        self.into: Final = into
        self.ids: Final = ids  # the number that each vertex has in the input graph
        self.n: Final = ids.size
        self.m: Final = out.heads.size
        self.directed: Final = into is not out
        self.weighted: Final = out.weighted

    def arcs(self, outward: bool) -> Arcs:
        """Return the graph's arcs, or those of its reverse."""
        return self.out if outward else self.into

    def directions(self) -> list[bool]:
        """List the values of `outward` that differ: an undirected graph is its own reverse."""
        return [True, False] if self.directed else [True]

    def prunable_copy(self) -> "Digraph":
        """Return a copy whose arcs can be set aside."""
        out = self.out.prunable_copy()
        return Digraph(out, self.into.prunable_copy() if self.directed else out, self.ids)

    def has_parallel_arcs(self) -> bool:
        """Tell whether any arc is repeated. Rows must be sorted."""
        first, heads = self.out.first, self.out.heads
        for v in range(self.n):
            for arc in range(first[v] + 1, first[v + 1]):
                if heads[arc] == heads[arc - 1]:
                    return True
        return False

    def merged(self) -> "Digraph":
        """Return the graph without parallel arcs and without weights. Rows must be sorted."""
        return from_rows(_simplified(self.out, _FIRST, weighted=False), self.directed, self.ids)

    def bundled(self) -> "Digraph":
        """Merge parallel arcs into one arc whose weight is their number. Rows must be sorted."""
        return from_rows(_simplified(self.out, _SUM, weighted=True), self.directed, self.ids)


def from_rows(out: Arcs, directed: bool, ids: Ints) -> Digraph:
    """Return the digraph with these arcs. If it is not directed, each must have its reverse."""
    return Digraph(out, out.transposed() if directed else out, ids)


def build(
    n: i64, tails: Ints, heads: Ints, directed: bool, merge: bool, weights: Longs | None = None
) -> Digraph:
    """Build a digraph with sorted rows, so the same for any order of the edges, in O(n + m).

    If `merge`, a repeated edge is set aside. Otherwise it is kept, or its weight is added.
    """
    out = _reversed_edges(n, tails, heads, directed, weights).transposed()
    repeats: i64 = _FIRST if merge else _SUM if out.weighted else _KEEP
    return from_rows(_simplified(out, repeats, out.weighted), directed, counting(n))


def count_loops(tails: Ints, heads: Ints) -> i64:
    """Count the edges whose ends are equal."""
    loops: i64 = 0
    for edge in range(tails.size):
        if tails[edge] == heads[edge]:
            loops += 1
    return loops


# What becomes of parallel arcs: all are kept, or only the first, or their weights are summed.
_KEEP: Final = 0
_FIRST: Final = 1
_SUM: Final = 2


def _simplified(arcs: Arcs, repeats: i64, weighted: bool) -> Arcs:
    """Return sorted rows without their loops and their arcs of weight 0."""
    first = filled(arcs.first.size, 0)
    heads, weights = empty(arcs.heads.size), longs.empty()
    for v in range(first.size - 1):
        previous: i64 = NONE
        for arc in range(arcs.first[v], arcs.first[v + 1]):
            w = arcs.heads[arc]
            if w == v or arcs.weight(arc) == 0:
                continue
            if w != previous or repeats == _KEEP:
                heads.push(w)
                if weighted:
                    weights.push(arcs.weight(arc))
            elif repeats == _SUM:
                weights[heads.size - 1] += arcs.weight(arc)
            previous = w
        first[v + 1] = heads.size
    return Arcs(first, heads, weights if weighted else None)


def _reversed_edges(n: i64, tails: Ints, heads: Ints, directed: bool, given: Longs | None) -> Arcs:
    """Return the arcs from each head to its tail, and back if undirected, in unsorted rows."""
    first = _row_starts(n, [heads] if directed else [heads, tails])
    free, ends = first.copy(), filled(first[n], 0)
    weights = longs.filled(0 if given is None else first[n], 0)
    for _ in range(1 if directed else 2):
        for edge in range(tails.size):
            arc = free[heads[edge]]
            free[heads[edge]] = arc + 1
            ends[arc] = tails[edge]
            if given is not None:
                weights[arc] = given[edge]
        tails, heads = heads, tails
    return Arcs(first, ends, None if given is None else weights)


def _row_starts(n: i64, arrays: list[Ints]) -> Ints:
    """Return where each row starts, given arrays that hold the row of every arc."""
    first = filled(n + 1, 0)
    for rows in arrays:
        for arc in range(rows.size):
            first[rows[arc] + 1] += 1
    for v in range(n):
        first[v + 1] += first[v]
    return first


@final
class Inducer:
    """Copies induced subgraphs out of a graph whose rows are sorted."""

    def __init__(self, graph: Digraph) -> None:
        self.graph: Final = graph
        self.local: Final = filled(graph.n, NONE)  # NONE everywhere between calls

    def induce(self, members: Ints) -> Digraph:
        """Return the subgraph in which vertex i is members[i]."""
        for i in range(members.size):
            self.local[members[i]] = i
        out = self._rows(self.graph.out, members)
        for i in range(members.size):
            self.local[members[i]] = NONE
        return from_rows(out, self.graph.directed, members)

    def _rows(self, arcs: Arcs, members: Ints) -> Arcs:
        first = filled(members.size + 1, 0)
        heads, weights = empty(4 * members.size), longs.empty()
        for i in range(members.size):
            v = members[i]
            # A hub may be in very many small subgraphs, and must not be scanned for each.
            if arcs.degree(v) > 16 * members.size:
                for j in range(members.size):
                    for arc in range(arcs.locate(v, members[j]), arcs.locate(v, members[j] + 1)):
                        heads.push(j)
                        if arcs.weighted:
                            weights.push(arcs.weights[arc])
            else:
                for arc in range(arcs.first[v], arcs.first[v + 1]):
                    j = self.local[arcs.heads[arc]]
                    if j != NONE:
                        heads.push(j)
                        if arcs.weighted:
                            weights.push(arcs.weights[arc])
            first[i + 1] = heads.size
        return Arcs(first, heads, weights if arcs.weighted else None)
