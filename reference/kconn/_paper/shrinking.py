"""The graph G that the local searches work on, and the list L of vertices to search from."""

from typing import Final, final

from mypy_extensions import i64

from kconn._engine.digraph import Arcs, Digraph
from kconn._engine.ints import NONE, Ints, counting, empty, filled
from kconn._paper.dfs import Rows


@final
class Worklist:
    """The list L: a queue that holds no vertex twice."""

    def __init__(self, n: i64) -> None:
        self._waiting: Final = filled(n, 0)
        self._queue: Final = empty(n)
        self._front: i64 = 0

    def add(self, v: i64) -> None:
        """Add a vertex, unless it is waiting already."""
        if self._waiting[v] == 0:
            self._waiting[v] = 1
            self._queue.push(v)

    def discard(self, v: i64) -> None:
        """Drop a vertex that will never be added again."""
        self._waiting[v] = 0

    def extract(self) -> i64:
        """Remove and return the vertex that has waited longest, or NONE."""
        while self._front < self._queue.size:
            v = self._queue[self._front]
            self._front += 1
            if self._waiting[v] == 1:
                self._waiting[v] = 0
                return v
        return NONE


@final
class ShrinkingGraph:
    """A copy of a digraph from which an arc is deleted in O(1) time. Making it takes O(n + m).

    Deleted arcs leave no gap, so that a search never has to step over one. Each row has `spare`
    free places, for the ends of that many reversed paths.
    """

    def __init__(self, graph: Digraph, spare: i64) -> None:
        self.m: i64 = graph.m
        self.members: Final = counting(graph.n)  # the vertices that are left, in any order
        self._position: Final = counting(graph.n)  # of each vertex in `members`
        self.out: Final = _empty_rows(graph.out, spare, True)
        self.into: Final = _empty_rows(graph.into, spare, False)
        # Each arc has a place in `out` and one in `into`. These lead from either to the other.
        self._out_twin: Final = filled(self.out.heads.size, NONE)
        self._into_twin: Final = filled(self.into.heads.size, NONE)
        for v in range(graph.n):
            for arc in range(graph.out.first[v], graph.out.first[v + 1]):
                w = graph.out.heads[arc]
                forward, backward = _append(self.out, v, w), _append(self.into, w, v)
                self._out_twin[forward] = backward
                self._into_twin[backward] = forward

    def remove(self, side: Ints, worklist: Worklist) -> None:
        """Delete some vertices, and list each vertex that stays but loses an arc."""
        for i in range(side.size):
            v = side[i]
            self._detach(v, self.out, self._out_twin, self.into, self._into_twin, worklist)
            self._detach(v, self.into, self._into_twin, self.out, self._out_twin, worklist)
            worklist.discard(v)
            last = self.members.pop()
            self.members[self._position[v]] = last
            self._position[last] = self._position[v]

    def _detach(
        self, v: i64, rows: Rows, twin: Ints, opposite: Rows, back: Ints, worklist: Worklist
    ) -> None:
        """Delete the arcs in one row of v. In each opposite row, the last arc fills the gap."""
        for slot in range(rows.first[v], rows.end[v]):
            w, gap = rows.heads[slot], twin[slot]
            opposite.end[w] -= 1
            last = opposite.end[w]
            opposite.heads[gap] = opposite.heads[last]
            back[gap] = back[last]
            twin[back[gap]] = gap
            worklist.add(w)
        self.m -= rows.end[v] - rows.first[v]
        rows.end[v] = rows.first[v]


def _empty_rows(arcs: Arcs, spare: i64, outward: bool) -> Rows:
    n = arcs.first.size - 1
    first = filled(n, 0)
    for v in range(n):
        first[v] = arcs.first[v] + v * spare
    return Rows(first, first.copy(), filled(arcs.heads.size + n * spare, NONE), outward)


def _append(rows: Rows, v: i64, w: i64) -> i64:
    slot = rows.end[v]
    rows.heads[slot] = w
    rows.end[v] = slot + 1
    return slot
