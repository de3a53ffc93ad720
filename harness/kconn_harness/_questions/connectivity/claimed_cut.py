"""Judge a claimed cut by what it does: it must cut, and be no larger than the connectivity."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import replace
from typing import Any

import kconn
from kconn.internal import numbered
from kconn_harness._audit.base_judge import BaseJudge
from kconn_harness._audit.edges import Edges, Pair
from kconn_harness._audit.finding import Edge, Finding, Labels, braces, route
from kconn_harness._audit.witnesses import describe_cut, without
from kconn_harness._questions.connectivity.claim import ClaimedCut
from kconn_harness.labels import counted, quote


class CutJudge:
    """Judges one cut, which is given by what it removes, by its sides, or by both."""

    def __init__(self, judge: BaseJudge[kconn.Connectivity, Any], edges: Edges) -> None:
        self._judge, self._graph, self._edges = judge, judge.graph, edges
        self._by_vertex = judge.question.by_vertex
        between = judge.question.between
        self._pair = None if between is None else numbered(judge.graph).pair(*between)
        self._separator: set[int] = set()
        self._removed = Counter[Pair]()  # how many edges, or how much weight, each pair loses

    def findings(self, cut: ClaimedCut) -> Iterator[Finding]:
        """Yield the faults of the cut's spelling or, if there are none, its one fault as a cut."""
        labels = tuple(label for part in cut.lists() for label in part)
        if unknown := self._judge.unknown_vertices("the cut", labels):
            yield unknown
            return
        if faults := [*self._repeated_vertices(cut), *self._take_edges(cut)]:
            yield from faults
            return
        self._separator = set(self._judge.numbers(cut.separator or ()))
        by_sides = cut.side is not None or cut.rest is not None
        fault = self._judge_sides(cut) if by_sides else self._judge_removal()
        if fault := fault or self._judge_size():
            yield fault

    def other_readings(self, cut: ClaimedCut) -> Iterator[tuple[str, ClaimedCut]]:
        """Yield other conventions for a cut, each with the cut that the claim then means."""
        if self._graph.directed and (cut.side is not None or cut.rest is not None):
            words = "the cut's edges lead from its rest to its side"
            yield words, replace(cut, side=cut.rest, rest=cut.side)
        if cut.edges and self._graph.multigraph and not self._graph.weighted:
            keys = {self._edges.key(*self._judge.numbers(edge)): edge for edge in cut.edges}
            bundles = replace(
                cut, edges=list(keys.values()), weights=list(map(self._capacity, keys))
            )
            yield "each pair stands for all its parallel edges", bundles
        if self._by_vertex and self._pair and not cut.edges and self._edges.capacity(*self._pair):
            words = "the edge between the two vertices is added to the cut"
            yield words, replace(cut, edges=[self._edge(self._pair)], weights=None)

    def _repeated_vertices(self, cut: ClaimedCut) -> Iterator[Finding]:
        parts = (*(cut.separator or ()), *(cut.side or ()), *(cut.rest or ()))
        uses = Counter(self._judge.numbers(parts))
        if twice := self._judge.labels(sorted(v for v, n in uses.items() if n > 1)):
            yield Finding(
                "listed-twice", f"the cut names {braces(twice)} more than once", twice, twice
            )

    def _take_edges(self, cut: ClaimedCut) -> Iterator[Finding]:
        """Count what each pair loses. It loses all, unless the graph counts its parallel edges."""
        graph, listed, stated = self._graph, Counter[Pair](), Counter[Pair]()
        for place, labels in enumerate(cut.edges or ()):
            u, v = self._judge.numbers(labels)
            listed[self._edges.key(u, v)] += 1
            stated[self._edges.key(u, v)] += 1 if cut.weights is None else cut.weights[place]
        loses_all = graph.weighted or self._by_vertex
        for key, times in listed.items():
            edge, whole = self._edge(key), self._capacity(key)
            name = f"the cut's edge {route(edge, graph.directed)}"
            self._removed[key] = whole if loses_all else stated[key]
            if absence := self._edges.absence(*key):
                yield Finding("unknown-edge", f"{name} {absence}", edge, edge)
            elif self._removed[key] > whole or (times > 1 and times > self._edges.copies(key)):
                message = f"{name} is listed more often than the graph has it"
                yield Finding("listed-twice", message, edge, edge, edges=(edge,))
            elif graph.weighted and cut.weights is not None and stated[key] != whole:
                message = f"{name} has weight {whole:,}, not {stated[key]:,}"
                yield Finding("unknown-edge", message, edge, edge, edges=(edge,))

    def _judge_removal(self) -> Finding | None:
        """Remove the cut, and have the checker pass what is still connected."""
        graph, n = self._graph, len(self._graph.vertices)
        if fault := self._wrong_kind():
            return fault
        gone = (key for key, lost in self._removed.items() if lost == self._capacity(key))
        rest = without(graph, self._separator, gone)
        if self._pair is not None:
            paths = kconn.connectivity(rest, between=self._edge(self._pair)).paths[:1]
            if not paths:
                return None
            reason = f"the path {route(paths[0], graph.directed)} is left"
            return replace(self._not_a_cut(reason), paths=paths)
        left = n - len(self._separator)
        if left < 2:
            complete = ", and a complete graph has no vertex cut" * (self._judge.truth.cut is None)
            reason = f"it leaves fewer than two vertices{complete}"
            return self._not_a_cut(reason) if self._separator else None
        for part in kconn.solve(rest, 1):
            if len(part) == left:
                connected = "strongly connected" if graph.directed else "connected"
                return self._not_a_cut(f"without it the graph is still {connected}", part.vertices)
        return None

    def _judge_sides(self, cut: ClaimedCut) -> Finding | None:
        """Find the edges from the side to the rest, and require that the cut removes them."""
        side, rest = self._sides(cut)
        everything = range(len(self._graph.vertices))
        if fault := self._wrong_kind():
            return fault
        if len(side) + len(rest) + len(self._separator) < len(everything):
            lost = self._judge.labels(sorted(set(everything) - side - rest - self._separator))
            return self._not_a_cut(f"none of its parts has {braces(lost)}", lost)
        if not side or not rest:
            return self._not_a_cut("one of its two sides is empty")
        if self._pair is not None:
            u, v = self._pair
            if not self._graph.directed and u in rest:
                side, rest = rest, side
            if u not in side or v not in rest:
                ends = self._edge(self._pair)
                first, second = map(quote, ends)
                reason = f"it does not have {first} in its side and {second} in its rest"
                return self._not_a_cut(reason, ends)
        for arc in dict.fromkeys(numbered(self._graph).crossing(side, rest, True)):
            key = self._edges.key(*arc)
            if cut.edges is None and (arc == self._pair or not self._by_vertex):
                self._removed[key] = self._capacity(key)
            elif self._removed[key] < self._capacity(key):
                edge = self._edge(arc)
                reason = f"an edge {route(edge, self._graph.directed)} is left between its sides"
                return replace(self._not_a_cut(reason), paths=(edge,))
        return None

    def _sides(self, cut: ClaimedCut) -> tuple[set[int], set[int]]:
        """Return side and rest. One of them gives the other, and also a separator not stated."""
        everything = set(range(len(self._graph.vertices)))
        side, rest = (set(self._judge.numbers(part or ())) for part in (cut.side, cut.rest))
        derive = self._by_vertex and cut.separator is None
        if cut.side is not None and cut.rest is not None:
            self._separator |= everything - side - rest if derive else set()
            return side, rest
        outward = cut.side is not None
        given = side if outward else rest
        if derive:
            border = {w for v in given for w in numbered(self._graph).neighbours(v, outward)}
            self._separator = border - given - set(self._pair or ())
        other = everything - given - self._separator
        return (given, other) if outward else (other, given)

    def _wrong_kind(self) -> Finding | None:
        direct = None if self._pair is None else self._edges.key(*self._pair)
        if self._separator and not self._by_vertex:
            return self._not_a_cut(
                "it removes vertices, and a cut of edge connectivity removes edges"
            )
        if self._by_vertex and any(key != direct for key in self._removed):
            return self._not_a_cut(
                "it removes edges, and a cut of vertex connectivity removes vertices"
            )
        if ends := self._judge.labels(v for v in self._pair or () if v in self._separator):
            return self._not_a_cut(f"it removes {quote(ends[0])}, one of the two vertices", ends)
        return None

    def _judge_size(self) -> Finding | None:
        truth, size = self._judge.truth, len(self._separator) + self._removed.total()
        if size == truth.value:
            return None
        if size < truth.value or truth.cut is None:
            raise kconn.InternalError("a claim has a smaller cut than the checked answer")
        words = f"weight {size:,}" if self._graph.weighted else counted(size, "edge")
        if self._by_vertex:
            words = f"size {size:,}"
        message = f"the cut has {words}, but {describe_cut(truth.cut, self._graph, 'the graph')}"
        separator, edges = self._as_claimed()
        return Finding("cut-too-large", message, separator, cut=truth.cut, edges=edges)

    def _not_a_cut(self, reason: str, witness: Labels = ()) -> Finding:
        separator, edges = self._as_claimed()
        return Finding(
            "not-a-cut", f"the claim is not a cut: {reason}", separator, witness, edges=edges
        )

    def _as_claimed(self) -> tuple[Labels, tuple[Edge, ...]]:
        return self._judge.labels(sorted(self._separator)), tuple(map(self._edge, self._removed))

    def _capacity(self, key: Pair) -> int:
        """Parallel edges are one path for vertex connectivity, and so one edge of its cut."""
        capacity = self._edges.capacity(*key)
        return min(capacity, 1) if self._by_vertex else capacity

    def _edge(self, pair: Pair) -> Edge:
        return self._graph.vertices[pair[0]], self._graph.vertices[pair[1]]
