"""The command `kconn solve`."""

from __future__ import annotations

from collections.abc import Iterator
from typing import TYPE_CHECKING, Any

import kconn
from kconn.internal import Progress, numbers
from kconn_harness._questions.entry import Request
from kconn_harness._questions.vertex_sets.entry import SetsEntry

if TYPE_CHECKING:
    from kconn_harness._audit.base_judge import BaseJudge
    from kconn_harness._drawing.drawer import GraphDrawer
    from kconn_harness._questions.options import Delta, K, Kind, MethodOption


class SubgraphsEntry(SetsEntry[kconn.Result]):
    """The maximal k-connected subgraphs."""

    command_name = "solve"
    answer_noun = "subgraphs"
    has_version_1 = True
    noun, adjective = "subgraph", "maximal"
    definition = """\
The answer is the maximal k-connected subgraphs, one on each line. Compare answers as sets of sets,
without the sets of one vertex."""

    def command(
        self, k: K, kind: Kind, *, method: MethodOption = "auto", delta: Delta = None
    ) -> Request:
        """Find the maximal k-connected subgraphs.

        A subgraph is k-connected if it stays connected when any k - 1 of its edges are removed, or
        any k - 1 of its vertices with --vertex. In a directed graph it must stay strongly
        connected. Each line of the output lists the vertices of one subgraph, and the largest comes
        first.

        Example:
            kconn solve examples/islands.txt -k 2 --vertex
        """

        def solver(graph: kconn.Graph, seed: int, progress: Progress) -> kconn.Result:
            return kconn.solve(
                graph, k, kind.connectivity, method, False, seed, progress=progress, delta=delta
            )

        return Request(kconn.Question("subgraphs", kind.connectivity, k), solver)

    def by_number(self, answer: kconn.Result) -> list[list[int]]:
        """Return the vertices of each subgraph by their numbers."""
        return list(map(numbers, answer))

    def drawer(self, answer: kconn.Result) -> GraphDrawer:
        from kconn_harness._questions.subgraphs.page import SubgraphDrawer

        return SubgraphDrawer(answer, self.by_number(answer), self.noun)

    def judge(self, truth: kconn.Result) -> BaseJudge[Any, Any]:
        from kconn_harness._questions.subgraphs.judge import Judge

        return Judge(truth)

    def explain(self, answer: kconn.Result, u: str, v: str) -> Iterator[str]:
        from kconn_harness._questions.subgraphs.explanation import explanation

        return explanation(answer, u, v)
