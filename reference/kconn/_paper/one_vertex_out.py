"""Procedure 1VertexOut (section 4.1): a small set around u that only one vertex x has arcs out of.

If such a set exists, x lies on the heavy path of a long search, and the path never comes back to
the set. A second search therefore holds back the deepest heavy vertex that it has reached: either
that is x, or the search finds a way round it to a deeper one.
"""

from typing import Final, final

from mypy_extensions import i64

from kconn._engine.ints import NONE, empty, filled
from kconn._engine.proof import Cut
from kconn._paper.counter import WorkCounter
from kconn._paper.dfs import ROOT, Dfs, Rows
from kconn._paper.local_search import LocalSearch, reached


@final
class OneVertexOut(LocalSearch):
    """1VertexOut. It scans at most 3 delta + 2 arcs, and returns a set of at most 2 delta.

    The graph must have no parallel arcs. The arcs of x are never scanned, as it may be a hub.
    """

    def __init__(self, n: i64, counter: WorkCounter) -> None:
        super().__init__(counter, 0)
        self.first: Final = Dfs(n)  # F1
        self.visited: Final = empty(n)  # the queue of F2: all that it has reached, but `blocked`
        self.seen: Final = filled(n, 0)  # 1 for all that F2 has reached; 0 between searches
        self.blocked: i64 = ROOT  # the node of F1 that F2 holds back; ROOT for none

    def find(self, rows: Rows, u: i64, delta: i64) -> Cut | None:
        """Return a 1-vertex-out component of u, or None if none has at most `delta` arcs.

        Its vertex x, if it has one, is the separator of the cut.
        """
        self.first.start(rows, u)
        if not self.explore(self.first, rows, 2 * delta + 1):
            return reached(self.first, rows)
        scans = self._second_search(rows, u, delta)
        x = self.first.vertex[self.blocked]
        self.seen[x] = 0
        for i in range(self.visited.size):
            self.seen[self.visited[i]] = 0
        self.counter.count_local(scans)
        return None if scans > delta else Cut(rows.outward, self.visited.copy(), filled(1, x))

    def _second_search(self, rows: Rows, u: i64, delta: i64) -> i64:
        """Run F2 for up to delta + 1 arcs, and return how many it has traversed."""
        self.visited.clear()
        self.visited.push(u)
        self.seen[u] = 1
        self.blocked = ROOT
        scans: i64 = 0
        done: i64 = 0
        while done < self.visited.size:
            v = self.visited[done]
            done += 1
            for slot in range(rows.first[v], rows.end[v]):
                scans += 1
                if scans > delta:
                    return scans
                if self.seen[rows.heads[slot]] == 0:
                    self._reach(rows.heads[slot], delta)
        return scans

    def _reach(self, w: i64, delta: i64) -> None:
        """Queue w, unless it is blocked. Then it unblocks the heavy path above it."""
        self.seen[w] = 1
        node = self.first.node[w]
        if node == NONE or node < self.blocked or self.first.weight(node) <= delta:
            self.visited.push(w)
            return
        # The pseudocode omits this: what was reached while blocked must be explored now.
        if self.blocked != ROOT:
            self.visited.push(self.first.vertex[self.blocked])
        self.blocked = node
