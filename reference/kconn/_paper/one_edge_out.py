"""Procedure 1EdgeOut (section 3.1): a small set around u that at most one arc leaves.

If such a set exists, a long search must leave it by that arc, and does most of its work beyond.
So the arc lies on the search's heavy path. With that path reversed, u is shut in.
"""

from typing import Final, final

from mypy_extensions import i64

from kconn._engine.proof import Cut
from kconn._paper.counter import WorkCounter
from kconn._paper.dfs import Dfs, Rows
from kconn._paper.local_search import LocalSearch, reached


@final
class OneEdgeOut(LocalSearch):
    """1EdgeOut. It scans at most 3 delta + 2 arcs, and returns a set of at most 2 delta."""

    def __init__(self, n: i64, counter: WorkCounter) -> None:
        super().__init__(counter, 1)
        self.first: Final = Dfs(n)  # F1
        self.second: Final = Dfs(n)  # F2

    def find(self, rows: Rows, u: i64, delta: i64) -> Cut | None:
        """Return a 1-edge-out component of u, or None if none has at most `delta` arcs."""
        first, second = self.first, self.second
        first.start(rows, u)
        if not self.explore(first, rows, 2 * delta + 1):
            return reached(first, rows)
        heavy_end = first.heavy_end(delta)
        first.reverse_path(rows, heavy_end)
        second.start(rows, u)
        escaped = self.explore(second, rows, delta + 1)
        first.restore_path(rows, heavy_end)
        return None if escaped else reached(second, rows)
