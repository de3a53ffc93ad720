"""The graph of one recursive call, and how its subgraphs are copied out of it."""

from typing import Final, final

from mypy_extensions import i64

from kconn._engine.digraph import Arcs, Digraph
from kconn._engine.ints import NONE, Ints, empty, filled, gather
from kconn._paper.counter import WorkCounter


@final
class Part:
    """The arguments (G, L) of a call, and the piece of the certificate that G is."""

    def __init__(self, graph: Digraph, listed: Ints, piece: i64, depth: i64, delta: i64) -> None:
        self.graph: Final = graph
        self.listed: Final = listed  # by vertex: 1 if it is in L
        self.piece: Final = piece
        self.depth: i64 = depth  # how many global cuts have led to it
        self.delta: i64 = delta  # the reach of its local searches
        self._local: Final = filled(graph.n, NONE)  # NONE everywhere between calls

    def set_list(self, everything: bool) -> None:
        """Make L all vertices, or none."""
        for v in range(self.graph.n):
            self.listed[v] = 1 if everything else 0

    def induce(self, members: Ints, piece: i64, counter: WorkCounter) -> "Part":
        """Return the subgraph on some vertices, in time linear in their arcs."""
        return self.split(NONE, members, piece, counter)

    def split(self, x: i64, side: Ints, piece: i64, counter: WorkCounter) -> "Part":
        """Return the subgraph on a side and on a new copy of x, unless x is NONE.

        This is split(x, N) of section 4.2, where N is the neighbours of x in the side. The arcs of
        the copy are found from their other ends, since x may be a hub that is split many times.
        Whatever has lost an arc joins L.
        """
        members = side.copy()
        if x != NONE:
            members.push(x)
        for i in range(members.size):
            self._local[members[i]] = i
        out = self._arcs_of(side, counter)
        if x != NONE:
            self._add_arcs_from(x, side, out, counter)
        for i in range(members.size):
            self._local[members[i]] = NONE
        into = out.transposed() if self.graph.directed else out
        graph = Digraph(out, into, gather(self.graph.ids, members))
        listed = gather(self.listed, members)
        for i in range(members.size):
            if _degree(graph, i) < _degree(self.graph, members[i]):
                listed[i] = 1
        return Part(graph, listed, piece, self.depth, self.delta)

    def _arcs_of(self, side: Ints, counter: WorkCounter) -> Arcs:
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
        counter.count_global(scans)
        return Arcs(first, heads)

    def _add_arcs_from(self, x: i64, side: Ints, out: Arcs, counter: WorkCounter) -> None:
        into = self.graph.into
        for i in range(side.size):
            for arc in range(into.first[side[i]], into.first[side[i] + 1]):
                if into.heads[arc] == x:
                    out.heads.push(i)
            counter.count_global(into.degree(side[i]))
        out.first.push(out.heads.size)


def whole_graph(graph: Digraph, delta: i64 = 0) -> Part:
    """Return the arguments of the first call: L is all vertices."""
    return Part(graph, filled(graph.n, 1), 0, 0, delta)


def _degree(graph: Digraph, v: i64) -> i64:
    return graph.out.degree(v) + graph.into.degree(v)
