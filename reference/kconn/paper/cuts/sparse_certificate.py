"""Nagamochi and Ibaraki's sparse certificate of an undirected graph, in O(n + m) time.

It is the union of k forests, each a maximal one in what the earlier ones leave. So it has fewer
than k n edges, and of every cut it keeps all edges or at least k.
"""

from typing import Final, final

from mypy_extensions import i64

from kconn._engine.digraph import Digraph, build
from kconn._engine.ints import NONE, empty, filled
from kconn.paper.support.counter import WorkCounter


def sparse_certificate(graph: Digraph, k: i64, counter: WorkCounter) -> Digraph:
    """Return the certificate of a graph, on the same vertices.

    One pass builds all forests. It takes next the vertex with the most edges to those before it,
    counting up to k. The i-th such edge of a vertex belongs to forest i.
    """
    k = min(k, graph.m + 1)
    queue = _Buckets(graph.n, k)
    tails, heads = empty(), empty()
    for _ in range(graph.n):
        v = queue.pop()
        queue.count[v] = k + 1
        for arc in range(graph.out.first[v], graph.out.first[v + 1]):
            w = graph.out.heads[arc]
            if queue.count[w] < k:
                queue.promote(w)
                tails.push(v)
                heads.push(w)
    certificate = build(graph.n, tails, heads, directed=False, merge=False)
    counter.count_global(graph.m + certificate.m)
    return certificate


@final
class _Buckets:
    """A stack of vertices for each count, as linked lists. Stale entries are skipped."""

    def __init__(self, n: i64, k: i64) -> None:
        self.count: Final = filled(n, 0)  # edges to earlier vertices; k + 1 once it is taken
        self.top: Final = filled(k + 1, NONE)
        self.vertex: Final = empty()  # by entry
        self.under: Final = empty()  # by entry
        self.fullest: i64 = 0  # no stack above this count has an entry
        self.untouched: i64 = 0  # no vertex before this one has the count 0

    def promote(self, v: i64) -> None:
        count = self.count[v] + 1
        self.count[v] = count
        self.under.push(self.top[count])
        self.top[count] = self.vertex.size
        self.vertex.push(v)
        self.fullest = max(self.fullest, count)

    def pop(self) -> i64:
        while self.fullest > 0:
            entry = self.top[self.fullest]
            if entry == NONE:
                self.fullest -= 1
                continue
            self.top[self.fullest] = self.under[entry]
            if self.count[self.vertex[entry]] == self.fullest:
                return self.vertex[entry]
        while self.count[self.untouched] != 0:
            self.untouched += 1
        return self.untouched
