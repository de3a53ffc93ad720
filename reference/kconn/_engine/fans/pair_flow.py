"""The most disjoint paths from one given vertex to another, and a smallest cut between them."""

from typing import Final, final

from mypy_extensions import i64

from kconn._engine.digraph import Digraph
from kconn._engine.fans.fan_builder import cut_around, new_search
from kconn._engine.fans.links import TARGET, Linker
from kconn._engine.fans.search import REMOVED, UNPLACED
from kconn._engine.fans.vertex_search import VertexSearch
from kconn._engine.ints import NONE, filled
from kconn._engine.proof import Cut, new_fans


@final
class PairFlow:
    """Up to `most` paths from u to v, as the fan at place 0 of `fans`. They may be walks."""

    def __init__(self, graph: Digraph, u: i64, v: i64, most: i64, by_vertex: bool) -> None:
        self.graph: Final = graph
        self.fans: Final = new_fans(0, outward=True, room=0)
        self.search: Final = new_search(graph, filled(graph.n, UNPLACED), by_vertex)
        self.value: i64 = 0
        self.fans.steps.push(NONE)
        if isinstance(self.search, VertexSearch):
            self._by_vertices(self.search, u, v, most)
        else:
            self.search.rank[v] = TARGET
            self.value = self.search.find_most(graph.out, u, 0, most, self.fans)
        self.fans.steps[0] = self.fans.steps.size

    def cut(self) -> Cut:
        """Return a cut of `value`, which must be below `most`. The arc from u to v may cross it."""
        return cut_around(self.graph, self.search, outward=True)

    def _by_vertices(self, search: VertexSearch, u: i64, v: i64, most: i64) -> None:
        linker = Linker(self.graph, search, self.fans)
        linker.aim_at(v)
        if search.rank[u] == TARGET:  # the edge is one path, and the others must avoid it
            self.fans.steps.push(~v)
            self.value = 1
        search.rank[u], search.rank[v] = UNPLACED, REMOVED
        self.value += search.find_most(self.graph.out, u, 0, most - self.value, linker.found)
        linker.push_found(v)
