"""Procedure kEOut (section 5.1): a small set around u that fewer than k arcs leave.

Reversing a path from u to a vertex outside the set lowers by one the number of arcs that leave it.
A search that is extended 2k - 1 times offers one path for each extension, and at least one of those
ends outside. Which one is unknown, so all are tried, k - 1 levels deep.

It takes O(delta) time for a constant k: `most_scans` is within the paper's O((2k)^(k + 1) delta).
"""

from mypy_extensions import i64

from kconn._engine.proof import Cut
from kconn.paper.support.traversals import ROOT, SearchGraph


def k_edge_out(graph: SearchGraph, u: i64, delta: i64, k: i64, depth: i64 = 1) -> Cut | None:
    """Return such a set of at most `largest_set` arcs. None means that none has delta or fewer.

    At a given depth of the recursion, depth - 1 paths are reversed.
    """
    dfs = graph.start_dfs(u, depth)
    if depth == k:  # if every path ended outside, u now reaches at most delta arcs
        return None if dfs.extend(delta + 1) else dfs.reached()
    for _ in range(2 * k - 1):
        if not dfs.extend(delta + 1):
            return dfs.reached()
        h = dfs.common_ancestor
        if h != ROOT:  # the empty path ends inside the set
            dfs.reverse_path(h)
            found = k_edge_out(graph, u, delta, k, depth + 1)
            dfs.restore_path(h)
            if found is not None:
                return found
    return None


def largest_set(k: int, delta: int) -> int:
    """Bound the arcs of a set that kEOut returns. This is the paper's l(k - 1, delta), less 1."""
    return (2 * k - 1) * (delta + 1) - 1


def most_scans(k: int, delta: int) -> int:
    """Bound the scans of one call of kEOut, with its recursive calls."""
    extensions = 1
    for _ in range(k - 1):
        extensions = 2 * k - 1 + (2 * k - 2) * extensions
    return extensions * (delta + 1)
