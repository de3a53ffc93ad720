"""The links between anchors, each as a fan that ends at one vertex's neighbours."""

from typing import Final, final

from mypy_extensions import i64

from kconn._engine.digraph import Digraph
from kconn._engine.fans.search import REMOVED
from kconn._engine.fans.vertex_search import VertexSearch
from kconn._engine.ints import NONE, Ints, empty
from kconn._engine.proof import Fans, new_fans, vertex_of

TARGET: Final = -1  # a rank below all others


@final
class Linker:
    """Finds paths that share no inner vertex, and stores them in `fans`."""

    def __init__(self, graph: Digraph, search: VertexSearch, fans: Fans) -> None:
        self.graph: Final = graph
        self.search: Final = search
        self.fans: Final = fans
        self.targets: Final = empty()
        self.their_ranks: Final = empty()
        self.found: Final = new_fans(0, fans.outward, 0)  # one link, without its last vertex

    def link_all(self, anchors: Ints, k: i64) -> bool:
        """Link each anchor to each earlier one, or leave a small cut in `search.reached`."""
        links = self.fans.links
        links.clear()
        for _ in range(anchors.size * (anchors.size - 1) // 2):
            links.push(NONE)
        linked = True
        for j in range(anchors.size - 1):
            self.aim_at(anchors[j])
            for i in range(j + 1, anchors.size):
                links[i * (i - 1) // 2 + j] = self.fans.steps.size
                linked = linked and self._link(anchors[i], anchors[j], k)
            self._restore_ranks()
            if not linked:
                break
        return linked

    def aim_at(self, end: i64) -> None:
        """Make targets of the vertices that have an arc to `end`."""
        rank, arcs = self.search.rank, self.graph.arcs(not self.fans.outward)
        for arc in range(arcs.first[end], arcs.first[end + 1]):
            w = arcs.heads[arc]
            if rank[w] != REMOVED:
                self.targets.push(w)
                self.their_ranks.push(rank[w])
                rank[w] = TARGET

    def push_found(self, end: i64) -> None:
        """Push the paths of `found` on the steps of `fans`, each with one more step to `end`."""
        steps, found = self.fans.steps, self.found.steps
        for i in range(found.size):
            steps.push(vertex_of(found[i]))
            if found[i] < 0:
                steps.push(~end)

    def _restore_ranks(self) -> None:
        while self.targets.size > 0:
            self.search.rank[self.targets.pop()] = self.their_ranks.pop()

    def _link(self, source: i64, end: i64, k: i64) -> bool:
        """Store the edge from `source` to `end`, or else k paths. Tell whether they exist."""
        steps, search = self.fans.steps, self.search
        start = steps.size
        if search.rank[source] == TARGET:
            steps.push(start + 2)
            steps.push(~end)
            return True
        # Anchors lie close together, so most paths of the link before can serve again.
        search.old_paths = self.found.steps.copy()
        self.found.steps.clear()
        linked = search.find(self.graph.arcs(self.fans.outward), source, 0, k, self.found)
        search.old_paths.clear()
        if linked:
            steps.push(start + 1 + self.found.steps.size + k)
            self.push_found(end)
        return linked
