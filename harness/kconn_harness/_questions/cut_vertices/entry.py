"""The command `kconn cut-vertices`, which prints one cut vertex a line."""

from __future__ import annotations

from collections.abc import Iterator
from typing import TYPE_CHECKING, Any

import kconn
from kconn.internal import numbered
from kconn_harness._export.model import Attribute, Export
from kconn_harness._questions.entry import Entry, Fields, Listed, Request
from kconn_harness.labels import counted, quote

if TYPE_CHECKING:
    from kconn_harness._audit.base_judge import BaseJudge
    from kconn_harness._drawing.drawer import GraphDrawer
    from kconn_harness._questions.protocol import AnswerForm


class CutVerticesEntry(Entry[kconn.CutVertices]):
    """The cut vertices."""

    command_name = "cut-vertices"
    refusal_of_edge = "cut vertices are vertices; for edges, ask for bridges"
    definition = """\
The answer is each vertex whose removal increases the number of strongly connected components, in
any order."""
    in_words = "cut vertices"

    def command(self) -> Request:
        """Find the vertices whose removal disconnects a part of the graph.

        A vertex is a cut vertex, or articulation point, if the graph has more connected components
        without it. In a directed graph these are the strongly connected components. Each line of
        the output has one cut vertex.

        Example:
            kconn cut-vertices examples/islands.txt
        """
        return Request(kconn.Question("cut-vertices"))

    def fields(self, answer: kconn.CutVertices, listed: Listed) -> Fields:
        """List the cut vertices."""
        return {"cut_vertices": listed(answer.cut_vertices)}

    def oracle_fields(self, graph: kconn.Graph, found: list[int]) -> Fields:
        """List an oracle's cut vertices."""
        return {"cut_vertices": numbered(graph).labels(found)}

    def lines(self, fields: Fields) -> Iterator[str]:
        """Yield each cut vertex."""
        return map(quote, fields["cut_vertices"])

    def headline(self, question: kconn.Question, fields: Fields) -> str:
        """Count the cut vertices."""
        return counted(len(fields["cut_vertices"]), "cut vertex", "cut vertices")

    def export(self, answer: kconn.CutVertices) -> Export:
        """Say of each vertex whether it is a cut vertex."""
        found = set(map(numbered(answer.graph).number, answer))
        rows = (((v,), (v in found,)) for v in range(len(answer.graph.vertices)))
        marked = Attribute("cut_vertex", "boolean", found.__contains__)
        return Export(answer, ["vertex"], ["cut_vertex"], rows, [marked])

    def drawer(self, answer: kconn.CutVertices) -> GraphDrawer:
        from kconn_harness._questions.single_cuts.page import SingleCutDrawer

        items = [(numbered(answer.graph).number(label),) for label in answer]
        return SingleCutDrawer(answer, items, "cut vertex", "cut vertices")

    def judge(self, truth: kconn.CutVertices) -> BaseJudge[Any, Any]:
        from kconn_harness._questions.cut_vertices.judge import Judge

        return Judge(truth)

    def protocol(self) -> AnswerForm[Any]:
        from kconn_harness._questions.cut_vertices.protocol import CutVerticesForm

        return CutVerticesForm()
