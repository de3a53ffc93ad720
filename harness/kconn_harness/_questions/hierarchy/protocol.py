"""The hierarchy: one block on each line, after its connectivity and a colon."""

from collections.abc import Iterable

import kconn
from kconn.internal import numbers
from kconn_harness._audit.finding import braces
from kconn_harness._questions.protocol import AnswerForm, Row
from kconn_harness.labels import line

Blocks = tuple[tuple[int, tuple[int, ...]], ...]


class BlocksForm(AnswerForm[Blocks]):
    """A list of blocks, each with its connectivity."""

    def expected(self, truth: kconn.Hierarchy) -> Blocks:
        """Return each block's connectivity and its sorted vertices."""
        return tuple((block.connectivity, tuple(numbers(block))) for block in truth.blocks)

    def parse(self, rows: list[Row]) -> Blocks:
        """Read one block from each line."""
        halves = (row.at_colon("`K: VERTICES`") for row in rows)
        return tuple((key.integer("a connectivity"), rest.integers()) for key, rest in halves)

    def lines(self, answer: Blocks) -> list[str]:
        """Write one block on each line."""
        return [f"{connectivity}: {line(members)}" for connectivity, members in answer]

    def items(self, answer: Blocks) -> list[str]:
        """Show each block in braces, after its connectivity."""
        return [f"{connectivity}:{braces(members)}" for connectivity, members in answer]

    def claim(self, answer: Iterable[tuple[int, Iterable[int]]]) -> object:
        """Name the two fields of each block."""
        return {"blocks": [{"connectivity": c, "vertices": list(members)} for c, members in answer]}

    def matches(self, answer: Blocks, expected: Blocks, n: int) -> bool:
        """Compare without regard to order."""
        return sorted((c, tuple(sorted(members))) for c, members in answer) == sorted(expected)

    def connectivity_in(self, expected: Blocks) -> int:
        """Return the connectivity of the best connected block."""
        return max((connectivity for connectivity, _ in expected), default=0)
