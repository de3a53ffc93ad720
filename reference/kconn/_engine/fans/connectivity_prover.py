"""Fans for a whole set, without splitting it: where a search fails, k is lowered instead.

A fan for a larger k still serves, so one run finds the set's connectivity and proves it.
"""

from typing import Final, final

from librt.random import Random
from mypy_extensions import i64

from kconn._engine.digraph import Digraph
from kconn._engine.fans.fan_builder import FanBuilder, cut_around
from kconn._engine.fans.orders import GreedyOrder, highest_degree_vertex, random_order
from kconn._engine.fans.search import REMOVED, UNPLACED
from kconn._engine.ints import NONE, Ints, empty, filled
from kconn._engine.proof import Cut, Fans, Ticker, Witness


@final
class ConnectivityProver:
    """A set that starts empty, and is k-connected after each call of `add`."""

    def __init__(self, graph: Digraph, k: i64, by_vertex: bool, seed: i64, ticker: Ticker) -> None:
        self.graph: Final = graph
        self.k = k  # it only falls
        self.by_vertex: Final = by_vertex
        self.random: Final = Random(seed)
        self.ticker: Final = ticker
        self.rank: Final = filled(graph.n, REMOVED)
        self.order: Final = empty(graph.n)
        self.builder: Final = FanBuilder(graph, self.rank, k, by_vertex)
        self.greedy: Final = GreedyOrder(graph, self.rank, k)
        self.cut: Cut | None = None  # of size k, if a search has failed

    def add(self, vertices: Ints, k: i64) -> Witness:
        """Add vertices, and lower k to this one or as far as needed. The first call adds over k.

        Return the proof for the new vertices. It is unfinished if k has fallen to 0.
        """
        self.k, begin = min(self.k, k), self.order.size
        for i in range(vertices.size):
            self.rank[vertices[i]] = UNPLACED
        self.greedy.lower_k(self.k, vertices)
        if begin == 0:
            out_degree = self.graph.out.weighted_degrees()
            in_degree = self.graph.into.weighted_degrees() if self.graph.directed else out_degree
            self.greedy.offer(highest_degree_vertex(vertices, out_degree, in_degree), 0)
        self._place_greedily(begin + vertices.size)
        if self.k > 0 and self.order.size < begin + vertices.size:
            self._place_randomly(vertices)
        anchors = self._link_anchors() if begin == 0 else 0
        new = Ints(self.order.items[begin : self.order.size])
        return Witness(NONE, self.graph.ids, new, anchors, self.builder.directions)

    def _anchors(self) -> i64:
        return self.k if self.by_vertex else 1

    def _place_greedily(self, size: i64) -> None:
        search, greedy = self.builder.search, self.greedy
        while self.order.size < size and self.k > 0 and search.scanned <= self.builder.scan_budget:
            v = greedy.next()
            self._place(v)
            for fans in self.builder.directions:
                search.arcs_to_targets = greedy.counts(fans.outward)
                self._build(v, fans)
            greedy.placed(v)
            for fans in self.builder.directions:
                greedy.prefer_midpoints(v, fans)
        search.arcs_to_targets = empty()

    def _place_randomly(self, vertices: Ints) -> None:
        left = empty()
        for i in range(vertices.size):
            if self.rank[vertices[i]] == UNPLACED:
                left.push(vertices[i])
        drawn = random_order(self.graph, left, self.random)
        for i in range(drawn.size):
            self._place(drawn[i])
            for fans in self.builder.directions:
                self._build(drawn[i], fans)

    def _place(self, v: i64) -> None:
        self.ticker.tick(self.order.size)
        self.rank[v] = self.order.size
        self.order.push(v)

    def _build(self, v: i64, fans: Fans) -> None:
        """Give a vertex that is no anchor its fan, for as large a k as it allows."""
        if self.rank[v] >= self._anchors() and fans.start[v] == NONE:
            while self.k > 0 and not self.builder.build(v, fans, self.k):
                self._lower_k(fans)

    def _lower_k(self, failed: Fans) -> None:
        self.k -= self.builder.search.missing
        self.cut = cut_around(self.graph, self.builder.search, failed.outward)

    def _link_anchors(self) -> i64:
        """Link the anchors and count them. As k falls, the last ones get fans instead."""
        while self.by_vertex and self.k > 0:
            k = self.k
            for rank in range(k, self.order.size):
                for fans in self.builder.directions:
                    self._build(self.order[rank], fans)
            if self.k == k:
                failed = self.builder.link(Ints(self.order.items[:k]), k)
                if failed is None:
                    break
                self._lower_k(failed)
        return self._anchors()
