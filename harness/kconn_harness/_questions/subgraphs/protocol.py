"""The maximal k-connected subgraphs: one set of vertices on each line."""

import kconn
from kconn.internal import numbers
from kconn_harness._audit.finding import braces
from kconn_harness._questions.rows import Row
from kconn_harness.labels import line

Sets = tuple[tuple[int, ...], ...]

DEFINITION = """\
The answer is the maximal k-connected subgraphs, one on each line. Compare answers as sets of sets,
without the sets of one vertex."""


def expected(truth: kconn.Result) -> Sets:
    """Return each subgraph sorted, the largest first."""
    return tuple(tuple(numbers(subgraph)) for subgraph in truth.subgraphs)


def parse(rows: list[Row]) -> Sets:
    """Read one set from each line."""
    return tuple(row.integers() for row in rows)


def lines(answer: Sets) -> list[str]:
    """Write one set on each line."""
    return list(map(line, answer))


def items(answer: Sets) -> list[str]:
    """Show each set in braces."""
    return list(map(braces, answer))


def claim(answer: Sets) -> object:
    """The audit takes sets as they are."""
    return answer


def is_plainly_right(answer: Sets, expected: Sets, n: int) -> bool:
    """Compare without regard to order or to single vertices."""
    sets = (tuple(sorted(s)) for s in answer if len(s) > 1 or not 0 <= s[0] < n)
    return sorted(sets) == sorted(expected)


def connectivity_in(expected: Sets) -> int:
    """The question has the k, and the answer has none."""
    return 0
