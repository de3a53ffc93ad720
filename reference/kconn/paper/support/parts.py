"""The graph of one recursive call, and how its subgraphs are copied out of it."""

from math import isqrt
from typing import Final, final

from mypy_extensions import i64

from kconn._engine.digraph import Arcs, Digraph, from_rows
from kconn._engine.fans.solver import certify
from kconn._engine.ints import NONE, Ints, empty, filled, gather
from kconn.paper.support.counter import WorkCounter


@final
class Part:
    """The arguments (G, L) of a call, and the settings of its run. At first, L is all vertices."""

    def __init__(self, graph: Digraph, delta: i64, counter: WorkCounter, seed: i64) -> None:
        self.graph: Final = graph
        self.listed: Final = filled(graph.n, 1)  # by vertex: 1 if it is in L
        self.k: Final = counter.proof.k
        self.delta: i64 = delta
        self.counter: Final = counter
        self.seed: Final = seed
        self.piece: i64 = 0  # the number that G has in the certificate
        self.depth: i64 = 0  # how many global cuts have led to it
        self._local: Final = filled(graph.n, NONE)  # NONE everywhere between calls

    def report_as_subgraph(self) -> None:
        """Add G to the answer, with the fans that prove it k-connected."""
        certify(self.graph, self.piece, self.counter.proof, self.seed)

    def set_list(self, everything: bool) -> None:
        """Make L all vertices, or none."""
        for v in range(self.graph.n):
            self.listed[v] = 1 if everything else 0

    def split(self, x: i64, side: Ints, piece: i64) -> "Part":
        """Return the subgraph on a side and on a new copy of x, unless x is NONE.

        This is split(x, N) of section 4.2, where N is the neighbours of x in the side. Each vertex
        that has lost an arc joins L. The time is linear in the arcs of the side: those of the copy
        are found from their other ends, because x may be a hub that is split many times.
        """
        members = side.copy()
        if x != NONE:
            members.push(x)
        for i in range(members.size):
            self._local[members[i]] = i
        out = self._arcs_of(side)
        if x != NONE:
            self._add_arcs_from(x, side, out)
        for i in range(members.size):
            self._local[members[i]] = NONE
        graph = from_rows(out, self.graph.directed, gather(self.graph.ids, members))
        part = Part(graph, self.delta, self.counter, self.seed)
        part.piece, part.depth = piece, self.depth
        for i in range(members.size):
            if _degree(graph, i) == _degree(self.graph, members[i]):
                part.listed[i] = self.listed[members[i]]
        return part

    def _arcs_of(self, side: Ints) -> Arcs:
        arcs = self.graph.out
        scans: i64 = 0
        for i in range(side.size):
            scans += arcs.degree(side[i])
        first, heads = filled(side.size + 1, 0), empty(scans)
        for i in range(side.size):
            for arc in range(arcs.first[side[i]], arcs.first[side[i] + 1]):
                w = self._local[arcs.heads[arc]]
                if w != NONE:
                    heads.push(w)
            first[i + 1] = heads.size
        self.counter.count_global(scans)
        return Arcs(first, heads)

    def _add_arcs_from(self, x: i64, side: Ints, out: Arcs) -> None:
        into = self.graph.into
        for i in range(side.size):
            for arc in range(into.first[side[i]], into.first[side[i] + 1]):
                if into.heads[arc] == x:
                    out.heads.push(i)
            self.counter.count_global(into.degree(side[i]))
        out.first.push(out.heads.size)


def default_delta(graph: Digraph, by_vertex: bool) -> int:
    """Return sqrt(m), or m / sqrt(n) for edge connectivity in an undirected graph."""
    n, m = int(graph.n), int(graph.m)
    return max(1, isqrt(m if graph.directed or by_vertex else m * m // max(1, n)))


def _degree(graph: Digraph, v: i64) -> i64:
    return graph.out.degree(v) + graph.into.degree(v)
