"""An answer that is a list of sets: one set of vertices on each line."""

from typing import Any

from kconn_harness._audit.finding import braces
from kconn_harness._questions.protocol import AnswerForm, Row
from kconn_harness.labels import line

Sets = tuple[tuple[int, ...], ...]


class SetsForm(AnswerForm[Sets]):
    """A list of sets."""

    def expected(self, truth: Any) -> Sets:
        """Return each set sorted, the largest first."""
        return tuple(map(tuple, truth))

    def parse(self, rows: list[Row]) -> Sets:
        """Read one set from each line."""
        return tuple(row.integers() for row in rows)

    def lines(self, answer: Sets) -> list[str]:
        """Write one set on each line."""
        return list(map(line, answer))

    def items(self, answer: Sets) -> list[str]:
        """Show each set in braces."""
        return list(map(braces, answer))

    def matches(self, answer: Sets, expected: Sets, n: int) -> bool:
        """Compare without regard to order or to single vertices."""
        sets = (tuple(sorted(s)) for s in answer if len(s) > 1 or not 0 <= s[0] < n)
        return sorted(sets) == sorted(expected)
