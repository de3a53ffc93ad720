"""Procedure 1EdgeOut (section 3.1): a small set around u that at most one arc leaves.

If such a set exists, a long search must leave it by that arc, and does most of its work outside.
So the arc lies on the search's heavy path. With that path reversed, no arc leaves the set.

It takes O(delta) time: at most 3 delta + 2 scans.
"""

from mypy_extensions import i64

from kconn._engine.proof import Cut
from kconn.paper.support.traversals import SearchGraph


def one_edge_out(graph: SearchGraph, u: i64, delta: i64) -> Cut | None:
    """Return such a set of at most 2 delta arcs. None means that none has delta arcs or fewer."""
    first = graph.start_dfs(u, 1)
    if not first.extend(2 * delta + 1):
        return first.reached()
    heavy_end = first.heavy_end(delta)
    first.reverse_path(heavy_end)
    second = graph.start_dfs(u, 2)
    escaped = second.extend(delta + 1)
    first.restore_path(heavy_end)
    return None if escaped else second.reached()
