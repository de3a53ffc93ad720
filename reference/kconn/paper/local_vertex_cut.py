"""Procedure 1VertexOut (section 4.1): a small set around u that arcs leave from one vertex x only.

If such a set exists, x lies on the heavy path of a long search, and the path never returns to the
set. A second search therefore stops at the deepest heavy vertex that it has reached. Either that
vertex is x, or the search finds a way around it to a deeper one.

It takes O(delta) time: at most 3 delta + 2 scans. The arcs of x are never scanned, because there
may be many. The graph must have no parallel arcs.
"""

from mypy_extensions import i64

from kconn._engine.ints import NONE
from kconn._engine.proof import Cut
from kconn.paper.support.traversals import SearchGraph


def one_vertex_out(graph: SearchGraph, u: i64, delta: i64) -> Cut | None:
    """Return such a set of at most 2 delta arcs. None means that none has delta arcs or fewer.

    Its vertex x, if it has one, is the separator of the cut.
    """
    first = graph.start_dfs(u, 1)
    if not first.extend(2 * delta + 1):
        return first.reached()
    x = u  # the vertices below x on the heavy path are blocked
    second = graph.start_bfs(u, delta + 1)
    while (v := second.next_new_vertex()) != NONE:
        if first.is_heavy_below(v, x, delta + 1):
            if x != u:  # the pseudocode omits that a vertex is explored once it is unblocked
                second.explore(x)
            x = v
        else:
            second.explore(v)
    return None if second.scans > delta else second.reached(x)
