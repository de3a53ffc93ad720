"""Cuts and paths that refute a claim. The solver finds each, and the checker must pass it."""

from collections import Counter
from collections.abc import Collection, Iterable
from functools import cached_property
from typing import Final

import kconn
from kconn.internal import Kind, Subsets, graph_from_numbers, numbered
from kconn_check import CheckError
from kconn_check.internal import CutChecker
from kconn_harness._audit.finding import FINDINGS_SHOWN, braces, route, some
from kconn_harness._audit.sets import Members
from kconn_harness.labels import counted

# The vertices and edges that the searches of the whole graph may cover, for each kind of finding.
_WHOLE_GRAPH_WORK: Final = 100_000
# The cuts of a multigraph may list this many parallel edges in all, beyond those of the graph.
_SPARE_EDGES: Final = 100_000


class Witnesses:
    """Finds witnesses in one graph, at a total cost near the size of the graph and the claim."""

    def __init__(self, graph: kconn.Graph, connectivity: Kind) -> None:
        self._graph, self._connectivity = graph, connectivity
        self._searches = Counter[str]()
        self._edges_left = _SPARE_EDGES + graph.edge_count

    def cut_inside(self, members: Members, k: int) -> kconn.Split | None:
        """Return a cut below k of a set's own subgraph, if it has one. The set is not too small."""
        cut = self._subsets.small_cut(members, k)
        if cut is None:
            return None
        graph, direction = numbered(self._graph), "out" if cut.outward else "in"
        side, separator = sorted(cut.side), sorted(cut.separator)
        try:
            crossing = self._rules.check(members, k, self._connectivity, direction, side, separator)
        except CheckError as error:
            raise kconn.InternalError(f"the checker refused kconn's own cut: {error}") from error
        label = graph.vertices
        edges = [
            (label[u], label[v]) if cut.outward else (label[v], label[u]) for u, v, _ in crossing
        ]
        weights = [weight for _, _, weight in crossing]
        if not self._graph.weighted and self._has_room_for(sum(weights) - len(edges)):
            edges, weights = [e for e, n in zip(edges, weights, strict=True) for _ in range(n)], []
        parts = graph.labels(side), graph.labels(separator), graph.labels(sorted(cut))
        return kconn.Split(1, direction, *parts, tuple(edges), tuple(weights))

    def may_search(self, kind: str) -> bool:
        """Tell whether one more finding of this kind can have a search of the whole graph.

        Those that the text shows always can, and on a small graph all can.
        """
        self._searches[kind] += 1
        size = len(self._graph.vertices) + self._graph.edge_count
        return self._searches[kind] <= max(FINDINGS_SHOWN, _WHOLE_GRAPH_WORK // size)

    def between(self, u: int, v: int) -> kconn.Connectivity:
        """Return the checked paths and cut from one vertex to another."""
        label = self._graph.vertices
        return kconn.connectivity(self._graph, self._connectivity, between=(label[u], label[v]))

    def _has_room_for(self, repeats: int) -> bool:
        if repeats > self._edges_left:
            return False
        self._edges_left -= repeats
        return True

    @cached_property
    def _subsets(self) -> Subsets:
        return Subsets(self._graph, self._connectivity)

    @cached_property
    def _rules(self) -> CutChecker:
        return CutChecker(self._graph.plain(), numbered(self._graph).names)


def without(
    graph: kconn.Graph, vertices: Collection[int], edges: Iterable[tuple[int, int]]
) -> kconn.Graph:
    """Return the graph without the edges at some vertices, and without all edges of some pairs."""
    gone = {arc for u, v in edges for arc in ([(u, v)] if graph.directed else [(u, v), (v, u)])}
    kept = [
        edge
        for edge in numbered(graph).edges()
        if edge not in gone and edge[0] not in vertices and edge[1] not in vertices
    ]
    return graph_from_numbers(graph.vertices, kept, directed=graph.directed, multigraph=False)


def describe_cut(cut: kconn.Split, graph: kconn.Graph, subject: str = "it") -> str:
    """Say what a cut shows, as a clause about the set or the graph that it divides."""
    ends = (braces(cut.side), "the rest")[:: 1 if cut.direction == "out" else -1]
    crossing = ("from {} to {}" if graph.directed else "between {} and {}").format(*ends)
    start = f"without {braces(cut.separator)} " if cut.separator else ""
    if not cut.edges:
        return f"{start}{subject} has no edge {crossing}"
    total = sum(cut.weights) or len(cut.edges)
    size = f"edges of total weight {total:,}" if graph.weighted else counted(total, "edge")
    edges = some((route(edge, graph.directed) for edge in cut.edges), len(cut.edges))
    return f"{start}{subject} has only {size} {crossing} ({edges})"
