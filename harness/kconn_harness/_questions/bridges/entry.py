"""The command `kconn bridges`, which prints the two ends of one bridge a line."""

from __future__ import annotations

from collections.abc import Iterator
from typing import TYPE_CHECKING, Any

import kconn
from kconn.internal import numbered
from kconn_harness._export.model import Attribute, Export
from kconn_harness._questions.entry import Entry, Fields, Listed, Request
from kconn_harness.labels import counted, line

if TYPE_CHECKING:
    from kconn_harness._audit.base_judge import BaseJudge
    from kconn_harness._drawing.drawer import GraphDrawer
    from kconn_harness._questions.protocol import AnswerForm


class BridgesEntry(Entry[kconn.Bridges]):
    """The bridges."""

    command_name = "bridges"
    definition = """\
The answer is each edge whose removal increases the number of strongly connected components, as a
line `u v`. The order of lines does not matter, nor that of an undirected edge's ends."""
    in_words = "bridges"

    def command(self) -> Request:
        """Find the edges whose removal disconnects a part of the graph.

        An edge is a bridge if the graph has more connected components without it. In a directed
        graph these are the strongly connected components. Each line of the output has the ends of
        one bridge.

        Example:
            kconn bridges examples/islands.txt
        """
        return Request(kconn.Question("bridges"))

    def fields(self, answer: kconn.Bridges, listed: Listed) -> Fields:
        """List the bridges."""
        return {"bridges": list(map(listed, answer.bridges))}

    def oracle_fields(self, graph: kconn.Graph, found: list[tuple[int, int]]) -> Fields:
        """List an oracle's bridges."""
        return {"bridges": list(map(numbered(graph).labels, found))}

    def lines(self, fields: Fields) -> Iterator[str]:
        """Yield each bridge."""
        return map(line, fields["bridges"])

    def headline(self, question: kconn.Question, fields: Fields) -> str:
        """Count the bridges."""
        return counted(len(fields["bridges"]), "bridge")

    def export(self, answer: kconn.Bridges) -> Export:
        """Give the table a row for each bridge, and mark the bridges among the graph's edges."""
        bridges = dict.fromkeys(_by_number(answer))
        marked = Attribute("bridge", "boolean", lambda u, v: (u, v) in bridges)
        rows = ((edge, ()) for edge in bridges)
        return Export(answer, ["source", "target"], [], rows, of_edges=[marked])

    def drawer(self, answer: kconn.Bridges) -> GraphDrawer:
        from kconn_harness._questions.single_cuts.page import SingleCutDrawer

        return SingleCutDrawer(answer, _by_number(answer), "bridge", "bridges")

    def judge(self, truth: kconn.Bridges) -> BaseJudge[Any, Any]:
        from kconn_harness._questions.bridges.judge import Judge

        return Judge(truth)

    def protocol(self) -> AnswerForm[Any]:
        from kconn_harness._questions.bridges.protocol import BridgesForm

        return BridgesForm()


def _by_number(answer: kconn.Bridges) -> list[tuple[int, int]]:
    """Return the ends of each bridge by their numbers."""
    number = numbered(answer.graph).by_label
    return [(number[u], number[v]) for u, v in answer]
