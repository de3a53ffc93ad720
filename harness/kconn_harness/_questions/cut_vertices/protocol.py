"""The cut vertices: numbers, on any number of lines."""

from typing import cast

import kconn
from kconn_harness._questions.rows import Row

Vertices = tuple[int, ...]

DEFINITION = """\
The answer is each vertex whose removal increases the number of strongly connected components, in
any order."""


def expected(truth: kconn.CutVertices) -> Vertices:
    """Return the cut vertices in order."""
    return tuple(sorted(cast(Vertices, truth.cut_vertices)))


def parse(rows: list[Row]) -> Vertices:
    """Read all numbers."""
    return tuple(v for row in rows for v in row.integers())


def lines(answer: Vertices) -> list[str]:
    """Write one vertex on each line."""
    return list(map(str, answer))


items = lines


def claim(answer: Vertices) -> object:
    """The audit takes a list of vertices."""
    return list(answer)


def is_plainly_right(answer: Vertices, expected: Vertices, n: int) -> bool:
    """Compare without regard to order."""
    return tuple(sorted(answer)) == expected


def connectivity_in(expected: Vertices) -> int:
    """Cut vertices have no k."""
    return 0
