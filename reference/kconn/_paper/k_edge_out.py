"""Procedure kEOut (section 5.1): a small set around u that fewer than k arcs leave.

Reversing a path from u to a vertex outside the set takes away one of its ways out. A search in
2k - 1 chunks offers one path for each chunk, and at least one of those ends outside. Nothing tells
which, so all are tried, k - 1 levels deep.
"""

from typing import Final, final

from mypy_extensions import i64

from kconn._engine.proof import Cut
from kconn._paper.counter import WorkCounter
from kconn._paper.dfs import ROOT, Dfs, Rows
from kconn._paper.local_search import LocalSearch, reached


def largest_set(k: int, delta: int) -> int:
    """Bound the size of a set that kEOut returns: it is below the paper's l(k - 1, delta)."""
    return (2 * k - 1) * (delta + 1) - 1


def most_scans(k: int, delta: int) -> int:
    """Bound the scans of one kEOut. This is within the paper's O((2k)^(k + 1) delta)."""
    chunks = 1
    for _ in range(k - 1):
        chunks = 2 * k - 1 + (2 * k - 2) * chunks
    return chunks * (delta + 1)


@final
class KEdgeOut(LocalSearch):
    """kEOut. It scans at most `most_scans` arcs, and returns a set of at most `largest_set`."""

    def __init__(self, n: i64, k: i64, counter: WorkCounter) -> None:
        super().__init__(counter, k - 1)
        self.k: Final = k
        self.searches: Final = [Dfs(n) for _ in range(k)]  # F1 to Fk

    def largest(self, delta: i64) -> i64:
        """Bound the size of a set that `find` returns."""
        return largest_set(self.k, delta)

    def find(self, rows: Rows, u: i64, delta: i64) -> Cut | None:
        """Return a (k - 1)-edge-out component of u, or None if none has at most `delta` arcs."""
        return self._search(rows, u, delta, 1)

    def _search(self, rows: Rows, u: i64, delta: i64, depth: i64) -> Cut | None:
        """Search with depth - 1 paths reversed. This recurses at most k deep."""
        dfs = self.searches[depth - 1]
        dfs.start(rows, u)
        if depth == self.k:  # if every path was right, u is shut in with at most delta arcs
            return None if self.explore(dfs, rows, delta + 1) else reached(dfs, rows)
        for _ in range(2 * self.k - 1):
            if not self.explore(dfs, rows, delta + 1):
                return reached(dfs, rows)
            if dfs.highest != ROOT:  # an empty path, such as the first chunk's, ends inside
                dfs.reverse_path(rows, dfs.highest)
                found = self._search(rows, u, delta, depth + 1)
                dfs.restore_path(rows, dfs.highest)
                if found is not None:
                    return found
        return None
