"""The connectivity of a whole graph, with fans for that k and a cut of that size."""

from typing import final

from mypy_extensions import i64

from kconn._engine.digraph import Digraph
from kconn._engine.fans.connectivity_prover import ConnectivityProver
from kconn._engine.ints import Ints, counting, empty, filled
from kconn._engine.proof import Cut, Ticker, Witness


@final
class WholeConnectivity:
    """Start with k at the smallest degree, and lower it at each cut that a search finds."""

    def __init__(self, graph: Digraph, by_vertex: bool, seed: i64, ticker: Ticker) -> None:
        self.value: i64 = 0
        self.cut: Cut | None = None  # None below two vertices, or if the graph is complete
        self.witness: Witness | None = None  # None if the value is 0
        if graph.n < 2:
            return
        self._cut_off_lowest_degree(graph, by_vertex)
        if self.value > 0:
            prover = ConnectivityProver(graph, self.value, by_vertex, seed, ticker)
            witness = prover.add(counting(graph.n), self.value)
            self.value = prover.k
            if prover.cut is not None:
                self.cut = prover.cut
            self.witness = witness if self.value > 0 else None

    def _cut_off_lowest_degree(self, graph: Digraph, by_vertex: bool) -> None:
        lowest, outward = i64(0), True
        for direction in graph.directions():
            degrees = graph.arcs(direction).weighted_degrees()
            if direction:
                self.value = degrees[0]
            for v in range(graph.n):
                if degrees[v] < self.value:
                    self.value, lowest, outward = degrees[v], v, direction
        arcs = graph.arcs(outward)
        if not by_vertex:
            self.cut = Cut(outward, filled(1, lowest), empty())
        elif self.value < graph.n - 1:
            neighbours = Ints(arcs.heads.items[arcs.first[lowest] : arcs.first[lowest + 1]])
            self.cut = Cut(outward, filled(1, lowest), neighbours)
