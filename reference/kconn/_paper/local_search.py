"""What the three local searches have in common."""

from typing import Final

from mypy_extensions import i64

from kconn._engine.ints import empty
from kconn._engine.proof import Cut
from kconn._paper.counter import WorkCounter
from kconn._paper.dfs import Dfs, Rows


class LocalSearch:
    """A search for a small set that holds a vertex u and has few ways out.

    On the rows of the reverse graph, it finds one with few ways in. The size of a set is the
    number of arcs with both ends in it. A search leaves the rows as it found them.
    """

    def __init__(self, counter: WorkCounter, spare: i64) -> None:
        self.counter: Final = counter
        self.spare: Final = spare  # how many paths it holds reversed at a time

    def find(self, rows: Rows, u: i64, delta: i64) -> Cut | None:
        """Return such a set. None means that there is none of size `delta` or less."""
        raise NotImplementedError

    def largest(self, delta: i64) -> i64:
        """Bound the size of a set that `find` returns."""
        return 2 * delta

    def explore(self, dfs: Dfs, rows: Rows, arcs: i64) -> bool:
        """Extend a search and count its scans. Tell whether it could traverse this many arcs."""
        before = dfs.scans
        enough = dfs.extend(rows, arcs)
        self.counter.count_local(dfs.scans - before)
        return enough


def reached(dfs: Dfs, rows: Rows) -> Cut:
    """Return the vertices of a search that has run out of arcs."""
    return Cut(rows.outward, dfs.vertex.copy(), empty())
