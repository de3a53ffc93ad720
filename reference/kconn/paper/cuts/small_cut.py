"""The global step of every algorithm: find one cut of fewer than k edges or vertices."""

from mypy_extensions import i64

from kconn._engine.digraph import Digraph
from kconn._engine.proof import Cut
from kconn.paper.cuts.even import even_cut
from kconn.paper.cuts.gabow import gabow_cut
from kconn.paper.cuts.sparse_certificate import sparse_certificate
from kconn.paper.cuts.strong_cuts import strong_articulation_point, strong_bridge
from kconn.paper.cuts.two_edge_cut import two_edge_cut
from kconn.paper.support.counter import WorkCounter
from kconn.paper.support.parts import Part


def small_cut(part: Part) -> Cut | None:
    """Return a cut of a part by the search that suits its question, if it has one."""
    by_vertex = part.counter.proof.by_vertex
    if part.k == 1:
        return None  # a part is strongly connected
    if part.k == 2:
        return strong_articulation_point(part) if by_vertex else strong_bridge(part)
    if by_vertex:
        return even_cut(part.graph, part.k, part.counter, part.seed)
    return small_edge_cut(part)


def small_edge_cut(part: Part) -> Cut | None:
    """Return a cut of fewer than k arcs of a part, if it has one. Here k > 2."""
    if part.k == 3 and not part.graph.directed:
        return two_edge_cut(part.graph, part.counter)
    return smallest_edge_cut(part.graph, part.k, part.counter)


def smallest_edge_cut(graph: Digraph, k: i64, counter: WorkCounter) -> Cut | None:
    """Run Gabow's algorithm. An undirected graph is first thinned to fewer than k n edges."""
    if graph.n < 2:
        return None
    return gabow_cut(graph if graph.directed else sparse_certificate(graph, k, counter), k, counter)
