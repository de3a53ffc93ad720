"""The global step of every algorithm: find one cut of fewer than k edges or vertices."""

from mypy_extensions import i64

from kconn._engine.digraph import Digraph
from kconn._engine.proof import Cut
from kconn._paper.counter import WorkCounter
from kconn._paper.even import even_cut
from kconn._paper.gabow import gabow_cut
from kconn._paper.sparse_certificate import sparse_certificate
from kconn._paper.strong_cuts import articulation_cut, bridge_cut
from kconn._paper.two_edge_cut import two_edge_cut


def small_cut(graph: Digraph, counter: WorkCounter, seed: i64) -> Cut | None:
    """Return a small cut of a strongly connected graph that is not too small, if it has one."""
    k = counter.proof.k
    if k == 1:
        return None
    if counter.proof.by_vertex:
        return articulation_cut(graph, counter) if k == 2 else even_cut(graph, k, counter, seed)
    if k == 2:
        return bridge_cut(graph, counter)
    if k == 3 and not graph.directed:
        return two_edge_cut(graph, counter)
    return smallest_edge_cut(graph, k, counter)


def smallest_edge_cut(graph: Digraph, k: i64, counter: WorkCounter) -> Cut | None:
    """Run Gabow's algorithm. An undirected graph is first thinned to fewer than k n edges."""
    if graph.n < 2:
        return None
    return gabow_cut(graph if graph.directed else sparse_certificate(graph, k, counter), k, counter)
