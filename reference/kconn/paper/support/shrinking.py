"""The graph G that the local searches work on, and the list L of vertices to search from."""

from collections.abc import Iterator
from typing import Final, final

from mypy_extensions import i64

from kconn._engine.digraph import Arcs, Digraph
from kconn._engine.ints import NONE, Ints, counting, empty, filled
from kconn._engine.proof import Cut
from kconn.paper.support.counter import WorkCounter
from kconn.paper.support.parts import Part
from kconn.paper.support.splitting import Splitter, separate_components
from kconn.paper.support.traversals import Bfs, Dfs, Rows, SearchGraph


@final
class ShrinkingPart:
    """G and L during the while loop of 2ECS, 2VCS or kECS. The first search copies G."""

    def __init__(self, part: Part) -> None:
        self.m: i64 = part.graph.m  # the arcs that are left
        self.directed: Final = part.graph.directed
        self.worklist: Final = Worklist(part.listed)
        self._part: Final = part
        self._splitter: Final = Splitter(part)
        self._copy: ShrinkingGraph | None = None

    def forward(self) -> SearchGraph:
        """Return G, for a local search."""
        return self._graph().forward

    def reverse(self) -> SearchGraph:
        """Return the reverse of G, for a local search."""
        return self._graph().reverse

    def cut_off(self, found: Cut) -> None:
        """Delete the arcs between a set and the rest of G, and add their ends in the rest to L."""
        graph, counter = self._graph(), self._part.counter
        graph.remove(found.side, self.worklist)  # x loses arcs too, so it joins L
        self._splitter.split_off(found, graph.members)
        counter.local_splits += 1
        counter.count_global(self.m - graph.m)
        self.m = graph.m

    def strong_components(self) -> Iterator[Part]:
        """Yield the strongly connected components. If nothing was cut off, that is the part."""
        if self.m == self._part.graph.m:
            yield self._part
            return
        for part in self._splitter.finish(self._graph().members):
            part.set_list(everything=False)  # the ends of the arcs that it lacks have been in L
            yield from separate_components(part)

    def _graph(self) -> "ShrinkingGraph":
        if self._copy is None:
            self._copy = ShrinkingGraph(self._part.graph, self._part.k, self._part.counter)
            self._part.counter.count_global(self.m)
        return self._copy


@final
class Worklist:
    """The list L: a queue that holds no vertex twice."""

    def __init__(self, listed: Ints) -> None:
        self.size: i64 = 0
        self._listed: Final = listed  # by vertex: 1 if it is in L. The caller's array is updated.
        self._queue: Final = empty(listed.size)
        self._front: i64 = 0
        for v in range(listed.size):
            if listed[v] == 1:
                self._queue.push(v)
                self.size += 1

    def add(self, v: i64) -> None:
        """Add a vertex, unless it is in the list already."""
        if self._listed[v] == 0:
            self._listed[v] = 1
            self._queue.push(v)
            self.size += 1

    def discard(self, v: i64) -> None:
        """Remove a vertex, if it is in the list."""
        self.size -= self._listed[v]
        self._listed[v] = 0

    def extract(self) -> i64:
        """Remove and return the vertex that has waited longest. The list must not be empty."""
        while self._listed[self._queue[self._front]] == 0:
            self._front += 1
        v = self._queue[self._front]
        self._front += 1
        self.discard(v)
        return v


@final
class ShrinkingGraph:
    """A copy of a digraph from which an arc is deleted in O(1) time. Making it takes O(n + m).

    Deleted arcs leave no gap, so that a search never has to step over one. Each row has k - 1
    spare places, for the ends of the paths that a local search reverses.
    """

    def __init__(self, graph: Digraph, k: i64, counter: WorkCounter) -> None:
        self.m: i64 = graph.m
        self.members: Final = counting(graph.n)  # the vertices that are left, in any order
        self._position: Final = counting(graph.n)  # of each vertex in `members`
        self.out: Final = _empty_rows(graph.out, k - 1, outward=True)
        self.into: Final = _empty_rows(graph.into, k - 1, outward=False)
        depth_first = [Dfs(self.out, counter) for _ in range(k)]
        breadth_first = Bfs(self.out, counter)
        self.forward: Final = SearchGraph(self.out, depth_first, breadth_first)
        self.reverse: Final = SearchGraph(self.into, depth_first, breadth_first)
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
