"""Disjoint paths by vertex number, with cycles cut out."""

from collections.abc import Iterable, Sequence

from kconn._engine import ints
from kconn._engine.digraph import Inducer
from kconn._engine.fans.pair_flow import PairFlow
from kconn._engine.longs import WEIGHT_LIMIT
from kconn._input.numbered import NumberedGraph

Carrying = list[tuple[list[int], int]]  # paths, each with the amount that it carries


class PathFinder:
    """Finds disjoint paths inside sets of vertices of one graph."""

    def __init__(self, graph: NumberedGraph, connectivity: str) -> None:
        self._graph = graph
        self._by_vertex = connectivity == "vertex"
        self._inducer = Inducer(graph.digraph_for(connectivity))

    def between(self, members: Sequence[int], u: int, v: int, k: int) -> Carrying | None:
        """Return k disjoint paths from u to v inside a set, shortest first, if there are any."""
        inside = self._inducer.induce(ints.from_values(members))
        ends = members.index(u), members.index(v)
        flow = PairFlow(inside, *ends, min(k, WEIGHT_LIMIT), self._by_vertex)
        if flow.value < k:
            return None
        return shortest_first(self._graph, u, flow.fans.paths(0, inside.ids))


def from_source(graph: NumberedGraph, source: int, walks: Carrying) -> Carrying:
    """Put their start in front of walks. Without weights, repeat each so that it carries 1."""
    if graph.digraph.weighted:
        return [([source, *walk], amount) for walk, amount in walks]
    return [([source, *walk], 1) for walk, amount in walks for _ in range(amount)]


def shortest_first(graph: NumberedGraph, source: int, walks: Carrying) -> Carrying:
    """Return what `from_source` does, as paths that visit no vertex twice."""
    paths = ((_without_cycles(walk), amount) for walk, amount in from_source(graph, source, walks))
    return sorted(paths, key=lambda path: len(path[0]))


def amounts_of(paths: Iterable[tuple[list[int], int]]) -> tuple[int, ...]:
    """Return what each path carries."""
    return tuple(amount for _, amount in paths)


def _without_cycles(walk: list[int]) -> list[int]:
    last_visit = {v: i for i, v in enumerate(walk)}
    path, i = [], 0
    while i < len(walk):
        path.append(walk[i])
        i = last_visit[walk[i]] + 1
    return path
