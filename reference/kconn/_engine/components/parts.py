"""The strong components, as the first pieces, and a copy of the graph that suits the searches."""

from typing import Final, final

from mypy_extensions import i64

from kconn._engine import longs
from kconn._engine.digraph import Arcs, Digraph
from kconn._engine.ints import NONE, Ints, empty, filled
from kconn._engine.strong_components import strong_components


@final
class Parts:
    """The strong components of two or more vertices, without the arcs between them.

    In `graph` each is a range of vertices, numbered breadth-first from one of highest degree. A
    side that lies behind another then has the higher numbers.
    """

    def __init__(self, given: Digraph) -> None:
        self.part_of: Final = topological_parts(given)  # by given vertex
        self.starts: Final = empty()  # where each range starts, and where the last one ends
        self.place: Final = filled(given.n, NONE)  # by given vertex: its number in `graph`
        order = self._number(given.out)
        out = self._rows(given.into, order).transposed()
        into = out.transposed() if given.directed else out
        # A digraph that has each arc's reverse needs fans in one direction only.
        self.graph: Final = Digraph(out, out if _are_equal(out, into) else into, order)

    def _number(self, arcs: Arcs) -> Ints:
        part_of, place, order = self.part_of, self.place, empty(self.place.size)
        roots = self._highest_degree_vertices(arcs)
        for part in range(roots.size):
            if roots[part] == NONE:
                continue
            at = place[roots[part]] = order.size
            self.starts.push(at)
            order.push(roots[part])
            while at < order.size:
                for arc in range(arcs.first[order[at]], arcs.first[order[at] + 1]):
                    w = arcs.heads[arc]
                    if place[w] == NONE and part_of[w] == part:
                        place[w] = order.size
                        order.push(w)
                at += 1
        self.starts.push(order.size)
        return order

    def _highest_degree_vertices(self, arcs: Arcs) -> Ints:
        """Return for each part its vertex of highest degree, or NONE if it has no second one."""
        best, roots = filled(self.place.size, NONE), filled(self.place.size, NONE)
        for v in range(best.size):
            part = self.part_of[v]
            if best[part] == NONE:
                best[part] = v
                continue
            if arcs.degree(v) > arcs.degree(best[part]):
                best[part] = v
            roots[part] = best[part]
        return roots

    def _rows(self, arcs: Arcs, order: Ints) -> Arcs:
        first, heads, weights = filled(order.size + 1, 0), empty(arcs.heads.size), longs.empty()
        for i in range(self.starts.size - 1):
            begin, end = self.starts[i], self.starts[i + 1]
            for v in range(begin, end):
                for arc in range(arcs.first[order[v]], arcs.first[order[v] + 1]):
                    w = self.place[arcs.heads[arc]]
                    if begin <= w < end:
                        heads.push(w)
                        if arcs.weighted:
                            weights.push(arcs.weights[arc])
                first[v + 1] = heads.size
        return Arcs(first, heads, weights if arcs.weighted else None)


def topological_parts(graph: Digraph) -> Ints:
    """Number the strong components so that no arc leads to a lower one."""
    found, part_of = strong_components(graph), filled(graph.n, 0)
    for component in range(found.count):
        for i in range(found.starts[component], found.starts[component + 1]):
            part_of[found.vertices[i]] = found.count - 1 - component
    return part_of


def _are_equal(out: Arcs, into: Arcs) -> bool:
    """Tell whether sorted rows are the same as those of their reverse."""
    if out is into:
        return True
    for v in range(out.first.size):
        if out.first[v] != into.first[v]:
            return False
    arc: i64 = 0
    while arc < out.heads.size:
        if out.heads[arc] != into.heads[arc] or out.weight(arc) != into.weight(arc):
            return False
        arc += 1
    return True
