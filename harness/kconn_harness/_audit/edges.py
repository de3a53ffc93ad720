"""The edges that a claim names, by the numbers of their ends."""

from collections import Counter
from functools import cached_property

import kconn
from kconn.internal import given_order, numbered

Pair = tuple[int, int]


class Edges:
    """Looks up edges of one graph, each in logarithmic time."""

    def __init__(self, graph: kconn.Graph) -> None:
        self._graph = graph
        self.capacity = numbered(graph).capacity

    def key(self, u: int, v: int) -> Pair:
        """Return the same pair for both spellings of an undirected edge."""
        return (u, v) if self._graph.directed or u < v else (v, u)

    def absence(self, u: int, v: int) -> str | None:
        """Say why a pair is no edge, unless it is one. An edge of weight 0 is one."""
        if u == v:
            return "is a loop, and loops never count"
        if self.capacity(u, v) or (self._graph.weighted and self.copies(self.key(u, v))):
            return None
        reverse = ", though the opposite arc is" if self.capacity(v, u) else ""
        return f"is not in the graph{reverse}"

    def copies(self, key: Pair) -> int:
        """Count the parallel edges of a pair, whatever their weights."""
        return self._listed[key] if self._graph.multigraph else min(self._listed[key], 1)

    @cached_property
    def _listed(self) -> Counter[Pair]:
        given, number = self._graph.plain(), given_order(self._graph)
        ends = zip(given.tails, given.heads, strict=True)
        return Counter(self.key(number[u], number[v]) for u, v in ends)
