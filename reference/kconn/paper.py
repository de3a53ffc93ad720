"""The algorithms of the paper, one by one and with their work counted.

The paper is Chechik, Hansen, Italiano, Loitzenbauer and Parotsidis, "Faster Algorithms for
Computing Maximal 2-Connected Subgraphs in Sparse Directed Graphs" (SODA 2017). docs/paper.md maps
it to the code. For answers alone, `kconn.solve` is faster.

A `graph` is anything that `kconn.solve` takes. Pairs are read as arcs; for an undirected graph or a
multigraph, wrap them in `kconn.Graph`. Here m, delta and the size of a set count arcs, so an
undirected edge counts twice.

Two triangles with arcs both ways, and one arc from each to the other:

>>> arcs = [(u, v) for part in ("abc", "xyz") for u in part for v in part if u != v]
>>> arcs += [("c", "x"), ("z", "a")]
>>> strong_bridges(arcs)
(('c', 'x'), ('z', 'a'))
>>> LocalSearches(arcs).one_edge_out("a", delta=6).vertices
('a', 'b', 'c')
>>> run = two_ecs(arcs, delta=6)
>>> [subgraph.vertices for subgraph in run.result.subgraphs], run.counters.local_splits
([('a', 'b', 'c'), ('x', 'y', 'z')], 1)
"""

from collections.abc import Hashable
from dataclasses import dataclass

from kconn._arguments import positive, valid_seed
from kconn._errors import InputError
from kconn._input.interop import as_graph
from kconn._paper import dispatch
from kconn._paper.counter import WorkCounter
from kconn._paper.k_edge_out import KEdgeOut
from kconn._paper.local_search import LocalSearch
from kconn._paper.one_edge_out import OneEdgeOut
from kconn._paper.one_vertex_out import OneVertexOut
from kconn._paper.shrinking import ShrinkingGraph
from kconn._paper.small_cut import smallest_edge_cut
from kconn._questions.answer import verify
from kconn._questions.bridges import bridges
from kconn._questions.cut_vertices import cut_vertices
from kconn._questions.cuts import NumberedCut, Split
from kconn._questions.question import Kind, Question
from kconn._questions.result import Result
from kconn._questions.subgraphs import Method, new_proof, paper_digraph, valid_method

__all__ = [
    "Counters",
    "Found",
    "LocalSearches",
    "Run",
    "basic",
    "edge_cut",
    "k_ecs",
    "strong_articulation_points",
    "strong_bridges",
    "two_ecs",
    "two_vcs",
]


@dataclass(frozen=True, kw_only=True)
class Counters:
    """The work of a run. A scan is one look at one arc. The values may differ between releases."""

    local_searches: int  # calls of 1EdgeOut, 1VertexOut or kEOut, in either direction
    local_scans: int  # by those calls
    global_scans: int  # in finding cuts and components, and in copying and deleting
    witness_scans: int  # in building the certificate's paths, which the paper does not do
    local_splits: int  # sets that a local search has cut off
    global_splits: int  # cuts that a search of a whole component has found and removed
    depth: int  # of the recursion: the longest chain of global splits

    @property
    def scans(self) -> int:
        """The scans of the algorithm itself, local and global."""
        return self.local_scans + self.global_scans


@dataclass(frozen=True, kw_only=True)
class Run:
    """What `kconn.solve` would return, and how it was reached."""

    result: Result
    delta: int | None  # None for the basic algorithm
    counters: Counters


def two_ecs(graph: object, *, delta: int | None = None, check: bool = True, seed: int = 0) -> Run:
    """Algorithm 2ECS: the maximal 2-edge-connected subgraphs, in O(m^(3/2)) scans.

    `delta` is at least 1. It defaults to sqrt(m), or to m / sqrt(n) in an undirected graph, and
    never changes the answer. `check` and `seed` are as in `kconn.solve`.
    """
    return _run(graph, 2, "edge", "paper", delta, check, seed)


def two_vcs(graph: object, *, delta: int | None = None, check: bool = True, seed: int = 0) -> Run:
    """Algorithm 2VCS: the maximal 2-vertex-connected subgraphs, in O(m^(3/2)) scans.

    `delta` defaults to sqrt(m).
    """
    return _run(graph, 2, "vertex", "paper", delta, check, seed)


def k_ecs(
    graph: object, k: int, *, delta: int | None = None, check: bool = True, seed: int = 0
) -> Run:
    """Algorithm kECS: the maximal k-edge-connected subgraphs. For k = 2 it is `two_ecs`.

    For constant k it takes O(m^(3/2) log n) scans. An undirected graph gets the undirected variant,
    with O((m + n log n) sqrt(n)) scans. The constant is exponential in k, and `InputError` is
    raised at once if the run would take too long.
    """
    return _run(graph, k, "edge", "paper", delta, check, seed)


def basic(
    graph: object,
    k: int,
    connectivity: Kind = "edge",
    *,
    check: bool = True,
    seed: int = 0,
) -> Run:
    """The paper's baseline, for any k: O(n) rounds that each find and remove one cut."""
    return _run(graph, k, connectivity, "basic", None, check, seed)


def edge_cut(graph: object, k: int) -> Split | None:
    """Gabow's algorithm: return a smallest cut if fewer than k edges cross it, and otherwise None.

    The cut is named by its smaller side. It has no edge if the graph is not strongly connected, and
    a graph of fewer than two vertices has no cut. The time is O(n + k m log n), or for an
    undirected graph O(m + k^2 n log n). No certificate is made: `kconn.connectivity` makes one.

    >>> square = [(0, 1), (1, 2), (2, 3), (3, 0)]
    >>> edge_cut(square, 1), len(edge_cut(square, 2).edges)
    (None, 1)
    """
    source, question = as_graph(graph), Question("subgraphs", "edge", k)
    if source.weighted:
        raise InputError("Gabow's algorithm takes no weights; use kconn.connectivity")
    proof = new_proof(source, question)
    found = smallest_edge_cut(source._numbered.digraph, proof.k, WorkCounter(proof))
    if found is None:
        return None
    cut = NumberedCut.of(found, set(range(len(source.vertices))))
    return cut.by_smaller_side().labelled(source._numbered)


def strong_bridges(graph: object) -> tuple[tuple[Hashable, Hashable], ...]:
    """Return the edges whose removal adds a strongly connected component, in O(m log n) time.

    In an undirected graph these are its bridges, each once. The order is that of `Graph.edges`.
    `kconn.bridges` gives the same edges with a checked proof.
    """
    return bridges(graph, check=False).bridges


def strong_articulation_points(graph: object) -> tuple[Hashable, ...]:
    """Return the vertices whose removal adds a strongly connected component, in O(m log n) time."""
    return cut_vertices(graph, check=False).cut_vertices


@dataclass(frozen=True, kw_only=True)
class Found:
    """The outcome of a local search. It is false if the search has found nothing."""

    vertices: tuple[Hashable, ...]  # the set, with u and the separator; in the graph's order
    separator: tuple[Hashable, ...]  # the paper's x, if `one_vertex_out` has found one
    scans: int

    def __bool__(self) -> bool:
        return bool(self.vertices)


class LocalSearches:
    """The local searches of one graph. Each looks for a small set around u with few ways out.

    With `reverse` it runs on the reverse graph, and so looks for few ways in. The size of a set is
    the number of arcs with both ends in it. A search finds a set whenever there is one of size
    `delta` or less, and may find a larger one, even all that u can reach.

    The first search of each kind copies the graph. Every later one takes O(delta) time for
    constant k, and then sorts what it has found. An instance serves one thread at a time.
    """

    def __init__(self, graph: object) -> None:
        self._graph = as_graph(graph)
        self._prepared: dict[tuple[str, int], tuple[LocalSearch, ShrinkingGraph]] = {}

    def one_edge_out(self, u: Hashable, delta: int, *, reverse: bool = False) -> Found:
        """1EdgeOut: a set that at most one arc leaves.

        It has at most 2 delta arcs, and takes at most 3 delta + 2 scans.
        """
        return self._find(("1EdgeOut", 2), u, delta, reverse)

    def one_vertex_out(self, u: Hashable, delta: int, *, reverse: bool = False) -> Found:
        """1VertexOut: a set that arcs leave from at most one vertex, which is not u.

        It has at most 2 delta arcs, and takes at most 3 delta + 2 scans. Parallel arcs count once.
        """
        return self._find(("1VertexOut", 2), u, delta, reverse)

    def k_edge_out(self, u: Hashable, k: int, delta: int, *, reverse: bool = False) -> Found:
        """kEOut: a set that fewer than k arcs leave.

        It has fewer than (2k - 1)(delta + 1) arcs, and takes at most (2k)^k (delta + 1) scans.
        Raise `InputError` if that would take too long.
        """
        return self._find(("kEOut", positive("k", k)), u, delta, reverse)

    def _find(self, kind: tuple[str, int], u: Hashable, delta: int, reverse: bool) -> Found:
        start = self._graph._numbered.number(u)
        delta = min(positive("delta", delta), 2 * self._graph.edge_count + 1)
        dispatch.require_affordable(kind[1], delta, 1)
        # A search that is interrupted leaves paths reversed, so its copy is not put back.
        search, graph = self._prepared.pop(kind) if kind in self._prepared else self._prepare(*kind)
        search.counter.local_scans = 0
        cut = search.find(graph.into if reverse else graph.out, start, delta)
        self._prepared[kind] = search, graph
        side, separator = (cut.side.to_list(), cut.separator.to_list()) if cut else ([], [])
        return Found(
            vertices=self._graph._numbered.labels(sorted(side + separator)),
            separator=self._graph._numbered.labels(separator),
            scans=int(search.counter.local_scans),
        )

    def _prepare(self, name: str, k: int) -> tuple[LocalSearch, ShrinkingGraph]:
        question = Question("subgraphs", "vertex" if name == "1VertexOut" else "edge", k)
        graph = paper_digraph(self._graph, question)
        counter = WorkCounter(new_proof(self._graph, question))
        search: LocalSearch
        if name == "kEOut":
            search = KEdgeOut(graph.n, k, counter)
        elif name == "1VertexOut":
            search = OneVertexOut(graph.n, counter)
        else:
            search = OneEdgeOut(graph.n, counter)
        return search, ShrinkingGraph(graph, search.spare)


def _run(
    graph: object,
    k: int,
    connectivity: Kind,
    method: Method,
    delta: int | None,
    check: bool,
    seed: int,
) -> Run:
    question, seed = Question("subgraphs", connectivity, k), valid_seed(seed)
    k, delta = question.required_k, valid_method(method, delta)
    source = as_graph(graph)
    proof = new_proof(source, question)
    counter, delta = dispatch.run(paper_digraph(source, question), proof, k, method, delta, seed)
    counters = Counters(
        local_searches=int(counter.local_searches),
        local_scans=int(counter.local_scans),
        global_scans=int(counter.global_scans),
        witness_scans=int(proof.scanned),
        local_splits=int(counter.local_splits),
        global_splits=int(counter.global_splits),
        depth=int(counter.depth),
    )
    result = Result(source, question, proof)
    return Run(result=verify(result) if check else result, delta=delta, counters=counters)
