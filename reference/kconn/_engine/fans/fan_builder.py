"""Builds and stores the fans of one graph, with the search that suits the question."""

from typing import Final, final

from mypy_extensions import i64

from kconn._engine.digraph import Digraph
from kconn._engine.fans.edge_search import EdgeSearch
from kconn._engine.fans.links import Linker
from kconn._engine.fans.search import REMOVED, Search
from kconn._engine.fans.vertex_search import VertexSearch
from kconn._engine.fans.weighted_search import WeightedSearch
from kconn._engine.ints import NONE, Ints, empty, filled
from kconn._engine.proof import Cut, Fans, new_fans

SCAN_LIMIT: Final = 40  # per arc and path of a fan, before the greedy order is given up


@final
class FanBuilder:
    """A vertex's fans lead to vertices of lower `rank`, and avoid those that are REMOVED."""

    def __init__(self, graph: Digraph, rank: Ints, k: i64, by_vertex: bool) -> None:
        self.graph: Final = graph
        self.rank: Final = rank
        self.search: Final = new_search(graph, rank, by_vertex)
        paths = min(k, graph.m // graph.n + 1)  # with weights, a fan has far fewer than k
        self.scan_budget: Final[i64] = SCAN_LIMIT * paths * graph.m
        # A cycle needs about log n steps for each vertex. Unused room costs no memory.
        room = (paths + int(graph.n).bit_length()) * graph.n
        self.directions: Final = [new_fans(graph.n, way, room) for way in graph.directions()]

    def build(self, v: i64, fans: Fans, k: i64) -> bool:
        """Give a vertex its fan in one direction, or leave a small cut in `search.reached`."""
        steps = fans.steps
        start = steps.size
        steps.push(NONE)
        if self.search.find(self.graph.arcs(fans.outward), v, self.rank[v], k, fans):
            steps[start] = steps.size
            fans.start[v] = start
            return True
        steps.size = start
        return False

    def link(self, anchors: Ints, k: i64) -> Fans | None:
        """Link the anchors. Return the direction that fails, with its cut in `search.reached`."""
        search = self.search
        if isinstance(search, VertexSearch):
            for fans in self.directions:
                if not Linker(self.graph, search, fans).link_all(anchors, k):
                    return fans
        return None


def new_search(graph: Digraph, rank: Ints, by_vertex: bool) -> Search:
    """Return the search for disjoint vertices, for weights or for disjoint edges."""
    if by_vertex:
        return VertexSearch(graph.out, rank)
    return WeightedSearch(graph.out, rank) if graph.weighted else EdgeSearch(graph.out, rank)


def cut_around(graph: Digraph, search: Search, outward: bool) -> Cut:
    """Return the cut around what a failed search has reached, in the numbers of `graph`."""
    side, separator = search.reached.copy(), empty()
    if isinstance(search, VertexSearch):
        arcs, listed = graph.arcs(outward), filled(graph.n, 0)
        for i in range(side.size):
            listed[side[i]] = 1
        for i in range(side.size):
            for arc in range(arcs.first[side[i]], arcs.first[side[i] + 1]):
                w = arcs.heads[arc]
                if listed[w] == 0 and search.rank[w] != REMOVED:
                    listed[w] = 1
                    separator.push(w)
    return Cut(outward, side, separator)
