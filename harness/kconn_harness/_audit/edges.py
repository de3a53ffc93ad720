"""The edges that a claim names, by the numbers of their ends."""

from functools import cached_property

import kconn
from kconn.internal import numbered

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
        if self.capacity(u, v) or (self._graph.weighted and self.key(u, v) in self._weightless):
            return None
        reverse = ", though the opposite arc is" if self.capacity(v, u) else ""
        return f"is not in the graph{reverse}"

    @cached_property
    def _weightless(self) -> set[Pair]:
        given, number = self._graph.plain(), numbered(self._graph).by_name
        return {
            self.key(number[given.names[u]], number[given.names[v]])
            for u, v, weight in zip(given.tails, given.heads, given.weights or (), strict=True)
            if weight == 0
        }
