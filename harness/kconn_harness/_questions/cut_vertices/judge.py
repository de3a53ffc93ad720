"""A claim of the cut vertices: those whose removal increases the number of strong components."""

from collections.abc import Iterable, Iterator
from dataclasses import replace
from functools import cached_property

import kconn
from kconn.internal import numbered
from kconn_harness._audit.base_judge import BaseJudge
from kconn_harness._audit.claims.given import ClaimedSet, Given
from kconn_harness._audit.claims.lists import read_list
from kconn_harness._audit.claims.words import Word
from kconn_harness._audit.finding import Finding, Labels, braces
from kconn_harness._audit.witnesses import describe_cut
from kconn_harness._questions.single_cuts.strong_components import StrongComponents
from kconn_harness.labels import quote

Vertices = list[ClaimedSet]


class Judge(BaseJudge["kconn.CutVertices", Vertices]):
    """A true cut vertex splits its component, and a false one leaves it in one piece."""

    kinds = ("not-a-cut-vertex",)

    def read(self, given: Given) -> Vertices:
        """Read a list of vertices."""
        return read_list(given, Word.CUT_VERTEX, of_edges=False)

    def lists(self, claim: Vertices) -> Iterable[Labels]:
        """Yield each vertex, as a list of one."""
        return (vertex.labels for vertex in claim)

    def findings(self, claim: Vertices) -> Iterator[Finding]:
        """Yield the faults of each claimed vertex, and then the missing ones."""
        places: dict[int, str] = {}
        for place, labels in claim:
            if unknown := self.unknown_vertices(place, labels):
                yield unknown
                continue
            (v,) = self.numbers(labels)
            own = self.labels([v])
            name = f"{place} ({quote(own[0])})"
            if v in places:
                yield Finding("listed-twice", f"{name} repeats {places[v]}", own, own)
            elif v not in self._cut_vertices:
                yield self._refute(v, name)
            places.setdefault(v, place)
        yield from (self._missing(v) for v in self._cut_vertices if v not in places)

    def accepts(self, claim: Vertices) -> bool:
        """Compare the two lists."""
        if len(claim) != len(self._cut_vertices):
            return False
        return {self.names.find(v.labels[0]) for v in claim} == self._cut_vertices.keys()

    def _refute(self, v: int, name: str) -> Finding:
        component, connected = self._components.around([v]), self._components.connected
        reason = f"without it the rest of its component {braces(component)} is still {connected}"
        if not component:
            reason = f"it is {connected} to no other vertex"
        message = f"{name} is not a cut vertex: {reason}"
        return Finding("not-a-cut-vertex", message, self.labels([v]), component)

    def _missing(self, v: int) -> Finding:
        own, cut = self.labels([v]), None
        message = f"the cut vertex {quote(own[0])} is not listed"
        if self.witnesses.may_search("missing"):
            number = numbered(self.graph).by_label
            others = frozenset(number[label] for label in self._components.around([v])) - {v}
            cut = self.witnesses.cut_inside(others, 1)
            if cut is None:
                raise kconn.InternalError(f"the cut vertex {own[0]!r} cuts nothing")
            cut = replace(cut, separator=own)
            message += f": {describe_cut(cut, self.graph, 'its component')}"
        return Finding("missing", message, (), own, cut)

    @cached_property
    def _cut_vertices(self) -> dict[int, None]:
        return dict.fromkeys(map(numbered(self.graph).number, self.truth.cut_vertices))

    @cached_property
    def _components(self) -> StrongComponents:
        return StrongComponents(self.graph)
