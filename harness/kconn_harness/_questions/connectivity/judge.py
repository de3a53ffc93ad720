"""A claim about the connectivity: a value, cuts, paths, a flow, or several of them.

A smallest cut is not unique, and nor are the paths, so each is judged by what it does.
"""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from decimal import Decimal

import kconn
from kconn.internal import numbered
from kconn_harness._audit.base_judge import BaseJudge
from kconn_harness._audit.claims.given import Given
from kconn_harness._audit.cores import degree
from kconn_harness._audit.edges import Edges
from kconn_harness._audit.finding import Finding, Labels
from kconn_harness._audit.neighbours import Neighbour
from kconn_harness._audit.witnesses import describe_cut
from kconn_harness._questions.connectivity.claim import ConnectivityClaim, read_connectivity
from kconn_harness._questions.connectivity.claimed_cut import CutJudge
from kconn_harness._questions.connectivity.claimed_flow import judge_flow
from kconn_harness._questions.connectivity.claimed_paths import describe_paths, judge_paths
from kconn_harness.labels import counted, quote


class Judge(BaseJudge[kconn.Connectivity, ConnectivityClaim]):
    """The true cut refutes a value that is too high, and the true paths one that is too low."""

    kinds = (
        "value-too-high",
        "value-too-low",
        "not-a-cut",
        "cut-too-large",
        "not-a-path",
        "paths-overlap",
        "too-few-paths",
        "not-a-flow",
        "flow-too-small",
    )

    def read(self, given: Given) -> ConnectivityClaim:
        """Read whichever parts the claim has."""
        return read_connectivity(given)

    def lists(self, claim: ConnectivityClaim) -> Iterable[Labels]:
        """Yield the parts of each cut, each path, and each edge that a flow uses."""
        yield from (labels for cut in claim.cuts for labels in cut.lists())
        yield from ((u, v) for u, v, amount in claim.flow or () if amount)
        yield from (path.labels for path in claim.paths or ())

    def findings(self, claim: ConnectivityClaim) -> Iterator[Finding]:
        """Judge each part alone."""
        truth = self.truth
        yield from (self._wrong_value(v) for v in dict.fromkeys(claim.values) if v != truth.value)
        if claim.has_no_cut and truth.cut is not None:
            reason = describe_cut(truth.cut, self.graph, "the graph")
            yield Finding(
                "missing", f"the claim is that there is no cut, but {reason}", cut=truth.cut
            )
        edges = Edges(self.graph)
        for number, cut in enumerate(claim.cuts, start=1):
            place = f"cut {number}: " if claim.cuts[1:] else ""
            for finding in CutJudge(self, edges).findings(cut):
                yield replace(finding, message=place + finding.message)
        if claim.flow is not None:
            yield from judge_flow(self, edges, claim.flow)
        if claim.paths is not None:
            yield from judge_paths(self, claim.paths, claim.amounts)

    def hints(self, claim: ConnectivityClaim, findings: Sequence[Finding]) -> Iterator[str]:
        """Try the common neighbours, other pairs of ends, degrees, and other ways to give a cut."""
        graph, between = self.graph, self.question.between
        yield from self.hints_from_neighbours(claim, "either")
        if between is not None and graph.directed:
            back = replace(self.question, between=(between[1], between[0]))
            words = f"from {quote(between[1])} to {quote(between[0])}"
            yield from self.hints_from(claim, [Neighbour(words, graph, back)])
        if between is not None and claim.paths is None and claim.flow is None:
            whole = replace(self.question, between=None)
            yield from self.hints_from(claim, [Neighbour("for the whole graph", graph, whole)])
        too_high = any(finding.kind == "value-too-high" for finding in findings)
        if too_high and self._smallest_degree() in claim.values:
            where = "" if between is None else " of the two vertices"
            yield f"the value is the smallest degree{where}, which only bounds the connectivity"
        if len(claim.cuts) == 1 and any(finding.kind == "not-a-cut" for finding in findings):
            for words, cut in CutJudge(self, Edges(graph)).other_readings(claim.cuts[0]):
                if self.accepts(replace(claim, cuts=[cut])):
                    yield f"the claim is right if {words}"

    def _wrong_value(self, value: int | Decimal) -> Finding:
        truth, n = self.truth, len(self.graph.vertices)
        message = f"the {truth.connectivity} connectivity is {truth.value}, not {value}: "
        if value > truth.value:
            if truth.cut is not None:
                message += describe_cut(truth.cut, self.graph, "the graph")
            else:
                message += f"the graph has only {counted(n, 'vertex', 'vertices')}"
            return Finding("value-too-high", message, cut=truth.cut)
        if value < 0:
            return Finding("value-too-low", f"{message}it is never negative")
        if self.question.between is None:
            message += "the checked certificate proves that no smaller cut exists"
            return Finding("value-too-low", message, witness=self.graph.vertices)
        return Finding("value-too-low", message + describe_paths(truth), paths=truth.paths)

    def _smallest_degree(self) -> int | None:
        graph, between = self.graph, self.question.between
        if between is not None:
            u, v = numbered(graph).pair(*between)
            return min(degree(graph, u), degree(graph, v, outward=False))
        ways = (True, False) if graph.directed else (True,)
        vertices = range(len(graph.vertices))
        return min((degree(graph, v, way) for v in vertices for way in ways), default=None)
