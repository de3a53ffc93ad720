"""The cut vertices: numbers, on any number of lines."""

from typing import cast

import kconn
from kconn_harness._questions.protocol import AnswerForm, Row

Vertices = tuple[int, ...]


class CutVerticesForm(AnswerForm[Vertices]):
    """A list of vertices."""

    def expected(self, truth: kconn.CutVertices) -> Vertices:
        """Return the cut vertices in order."""
        return tuple(sorted(cast(Vertices, truth.cut_vertices)))

    def parse(self, rows: list[Row]) -> Vertices:
        """Read all numbers."""
        return tuple(v for row in rows for v in row.integers())

    def lines(self, answer: Vertices) -> list[str]:
        """Write one vertex on each line."""
        return list(map(str, answer))

    def claim(self, answer: Vertices) -> object:
        """The audit takes a list of vertices."""
        return list(answer)
