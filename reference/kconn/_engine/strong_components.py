"""Strongly connected components, by Tarjan's algorithm (1972) in O(n + m) time."""

from typing import Final, final

from mypy_extensions import i64

from kconn._engine.digraph import Digraph
from kconn._engine.ints import LARGEST, NONE, Ints, empty, filled

_DONE: Final = LARGEST  # the index of a vertex whose component is complete


@final
class StrongComponents:
    """The components, in an order in which no arc leads to a later one."""

    def __init__(self, vertices: Ints, starts: Ints) -> None:
        self.vertices: Final = vertices  # one component after another
        self.starts: Final = starts  # where each begins in `vertices`, and where the last one ends
        self.count: Final[i64] = starts.size - 1

    def members(self, component: i64) -> Ints:
        """List the vertices of one component."""
        return Ints(self.vertices.items[self.starts[component] : self.starts[component + 1]])

    def representatives(self) -> Ints:
        """List one vertex of each component."""
        found = filled(self.count, NONE)
        for component in range(self.count):
            found[component] = self.vertices[self.starts[component]]
        return found


def strong_components(graph: Digraph, without: Ints | None = None) -> StrongComponents:
    """Return the components of a graph, or of what is left of it without some vertices."""
    search = _Tarjan(graph)
    if without is not None:
        for i in range(without.size):
            search.index[without[i]] = _DONE
    for v in range(graph.n):
        if search.index[v] == NONE:
            search.explore(v)
    return StrongComponents(search.vertices, search.starts)


@final
class _Tarjan:
    def __init__(self, graph: Digraph) -> None:
        self.arcs: Final = graph.out
        self.open: Final = filled(graph.n, NONE)  # a stack of the vertices reached and not done
        self.open_count: i64 = 0
        self.index: Final = filled(graph.n, NONE)  # each vertex's place in `open`
        # By depth, for each vertex on the path of the search:
        self.path: Final = filled(graph.n, NONE)
        self.cursor: Final = filled(graph.n, 0)  # its next arc
        self.low: Final = filled(graph.n, 0)  # the least index that its subtree has an arc to
        self.vertices: Final = empty(graph.n)
        self.starts: Final = filled(1, 0)

    def explore(self, root: i64) -> None:
        first, heads, index = self.arcs.first, self.arcs.heads, self.index
        depth: i64 = 0
        self._enter(root, depth)
        while depth >= 0:
            v = self.path[depth]
            arc, end, low = self.cursor[depth], first[v + 1], self.low[depth]
            while arc < end and (seen := index[heads[arc]]) != NONE:
                low = min(low, seen)
                arc += 1
            if arc < end:
                self.cursor[depth], self.low[depth] = arc + 1, low
                depth += 1
                self._enter(heads[arc], depth)
                continue
            depth -= 1
            if low < index[v]:
                self.low[depth] = min(self.low[depth], low)
            else:
                self._close(index[v])

    def _enter(self, v: i64, depth: i64) -> None:
        self.path[depth], self.cursor[depth] = v, self.arcs.first[v]
        self.index[v] = self.low[depth] = self.open_count
        self.open[self.open_count] = v
        self.open_count += 1

    def _close(self, begin: i64) -> None:
        """Make a component of the open vertices from this index on."""
        for i in range(begin, self.open_count):
            self.index[self.open[i]] = _DONE
            self.vertices.push(self.open[i])
        self.open_count = begin
        self.starts.push(self.vertices.size)
