"""The bridges: the two ends of one on each line."""

from typing import cast

import kconn
from kconn_harness._questions.protocol import AnswerForm, Row

Pairs = tuple[tuple[int, ...], ...]


class BridgesForm(AnswerForm[Pairs]):
    """A list of edges."""

    def expected(self, truth: kconn.Bridges) -> Pairs:
        """Return the bridges in order."""
        return tuple(sorted(cast(Pairs, truth.bridges)))

    def parse(self, rows: list[Row]) -> Pairs:
        """Read one edge from each line."""
        edges = tuple(row.integers() for row in rows)
        for row, edge in zip(rows, edges, strict=True):
            if len(edge) != 2:
                raise row.error("does not have the form `u v`")
        return edges

    def lines(self, answer: Pairs) -> list[str]:
        """Write one edge on each line."""
        return [f"{u} {v}" for u, v in answer]

    def items(self, answer: Pairs) -> list[str]:
        """Show each edge by its ends."""
        return [f"{u}-{v}" for u, v in answer]

    def claim(self, answer: Pairs) -> object:
        """The audit takes a list of pairs."""
        return list(map(tuple, answer))
