"""The command `kconn components`."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

import kconn
from kconn.internal import numbered
from kconn_harness._questions.entry import Request
from kconn_harness._questions.vertex_sets.entry import SetsEntry

if TYPE_CHECKING:
    from kconn_harness._audit.base_judge import BaseJudge
    from kconn_harness._drawing.drawer import GraphDrawer
    from kconn_harness._questions.options import K, Kind


class ComponentsEntry(SetsEntry[kconn.Components]):
    """The k-connected components."""

    command_name = "components"
    noun, adjective = "component", "pairwise"
    definition = """\
The answer is the maximal sets in which k disjoint paths of the whole graph lead from each vertex to
each other one, one set on each line. Compare answers as sets of sets, without the sets of one
vertex."""
    in_words = "components by {kind} connectivity"
    max_dense_k = 65  # a clique's proof has k paths for each of k * k pairs

    def command(self, k: K, kind: Kind) -> Request:
        """Find the k-connected components, whose paths may use the whole graph.

        A component is a maximal set in which each vertex has k disjoint paths to each other one.
        The paths share no edge, or no inner vertex with --vertex. They may leave the set, which
        those of `kconn solve` may not. Each line of the output lists the vertices of one component.

        Example:
            kconn components examples/islands.txt -k 2
        """
        return Request(kconn.Question("components", kind.connectivity, k))

    def by_number(self, answer: kconn.Components) -> list[list[int]]:
        """Return the vertices of each component by their numbers."""
        number = numbered(answer.graph).by_label
        return [[number[label] for label in members] for members in answer]

    def drawer(self, answer: kconn.Components) -> GraphDrawer:
        from kconn_harness._questions.components.page import ComponentDrawer

        return ComponentDrawer(answer, self.by_number(answer), self.noun)

    def judge(self, truth: kconn.Components) -> BaseJudge[Any, Any]:
        from kconn_harness._questions.components.judge import Judge

        return Judge(truth)
