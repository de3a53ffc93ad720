"""A claim of the bridges: the edges whose removal increases the number of strong components."""

from collections.abc import Iterable, Iterator
from functools import cached_property

import kconn
from kconn.internal import numbered
from kconn_harness._audit.base_judge import BaseJudge
from kconn_harness._audit.claims.given import ClaimedSet, Given
from kconn_harness._audit.claims.lists import read_list
from kconn_harness._audit.claims.words import Word
from kconn_harness._audit.edges import Edges, Pair
from kconn_harness._audit.finding import Edge, Finding, Labels, braces, route
from kconn_harness._audit.witnesses import describe_cut
from kconn_harness._questions.single_cuts.strong_components import StrongComponents

Pairs = list[ClaimedSet]


class Judge(BaseJudge["kconn.Bridges", Pairs]):
    """A false bridge has a way around it or is on no cycle. A true one is a cut of one edge."""

    kinds = ("not-a-bridge",)

    def read(self, given: Given) -> Pairs:
        """Read a list of edges."""
        return read_list(given, Word.BRIDGE, of_edges=True)

    def lists(self, claim: Pairs) -> Iterable[Labels]:
        """Yield each edge."""
        return (edge.labels for edge in claim)

    def findings(self, claim: Pairs) -> Iterator[Finding]:
        """Yield the faults of each claimed edge, and then the missing ones."""
        places: dict[Pair, str] = {}
        for place, labels in claim:
            if unknown := self.unknown_vertices(place, labels):
                yield unknown
                continue
            u, v = self.numbers(labels)
            edge, key = self._edge(u, v), self._edges.key(u, v)
            name = f"{place} ({route(edge, self.graph.directed)})"
            if absence := self._edges.absence(u, v):
                yield Finding("unknown-edge", f"{name} {absence}", edge, edge)
            elif key in places:
                message = f"{name} repeats {places[key]}"
                yield Finding("listed-twice", message, edge, edge, edges=(edge,))
            elif key not in self._bridges:
                yield self._refute(u, v, name)
            places.setdefault(key, place)
        yield from (self._missing(*key) for key in self._bridges if key not in places)

    def accepts(self, claim: Pairs) -> bool:
        """Compare the two lists."""
        if len(claim) != len(self._bridges):
            return False
        pairs = (self.numbers(edge.labels) for edge in claim)
        return {self._edges.key(*pair) for pair in pairs if len(pair) == 2} == self._bridges.keys()

    def _refute(self, u: int, v: int, name: str) -> Finding:
        edge, capacity = self._edge(u, v), self._edges.capacity(u, v)
        component, paths, cut = self._components.around([u, v]), list[Labels](), None
        if self.graph.weighted and capacity != 1:
            reason = f"it has weight {capacity:,}"
        elif capacity > 1:
            reason = f"it is one of {capacity:,} parallel edges"
        elif not component:
            reason = "it is on no cycle, so its ends are not strongly connected even with it"
            if self.witnesses.may_search("not-a-bridge"):
                cut = self.witnesses.between(v, u).cut
        elif self.witnesses.may_search("not-a-bridge"):
            paths = [path for path in self.witnesses.between(u, v).paths if len(path) > 2][:1]
            if not paths:
                raise kconn.InternalError(f"{name} has no way around it, yet is no bridge")
            reason = f"the path {route(paths[0], self.graph.directed)} goes around it"
        else:
            reason = f"without it {braces(component)} is still {self._components.connected}"
        message = f"{name} is not a bridge: {reason}"
        return Finding("not-a-bridge", message, edge, component, cut, tuple(paths), (edge,))

    def _missing(self, u: int, v: int) -> Finding:
        edge = self._edge(u, v)
        message = f"the bridge {route(edge, self.graph.directed)} is not listed"
        cut = self.witnesses.between(u, v).cut if self.witnesses.may_search("missing") else None
        if cut is not None:
            message += f": {describe_cut(cut, self.graph, 'the graph')}"
        return Finding("missing", message, (), edge, cut, edges=(edge,))

    def _edge(self, u: int, v: int) -> Edge:
        return self.graph.vertices[u], self.graph.vertices[v]

    @cached_property
    def _bridges(self) -> dict[Pair, None]:
        pairs = (numbered(self.graph).pair(*edge) for edge in self.truth.bridges)
        return dict.fromkeys(self._edges.key(*pair) for pair in pairs)

    @cached_property
    def _edges(self) -> Edges:
        return Edges(self.graph)

    @cached_property
    def _components(self) -> StrongComponents:
        return StrongComponents(self.graph)
