"""The algorithms of the paper, one by one and with their work counted.

The paper is Chechik, Hansen, Italiano, Loitzenbauer and Parotsidis, "Faster Algorithms for
Computing Maximal 2-Connected Subgraphs in Sparse Directed Graphs" (SODA 2017). For answers alone,
`kconn.solve` is faster. The names in `__all__` are the interface. The modules are for reading
beside the paper, and docs/paper.md maps its lemmas to them:

    2ECS    two_edge_subgraphs      1EdgeOut      local_edge_cut
    2VCS    two_vertex_subgraphs    1VertexOut    local_vertex_cut
    kECS    k_edge_subgraphs        kEOut         local_k_edge_cut
    the basic algorithm             baseline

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

from collections.abc import Callable, Hashable
from dataclasses import dataclass
from functools import partial

from kconn._arguments import positive, valid_seed
from kconn._engine.digraph import Digraph
from kconn._engine.proof import Cut, no_progress
from kconn._errors import InputError
from kconn._input.graph import Graph
from kconn._input.interop import as_graph
from kconn._questions.answer import Progress, verify
from kconn._questions.bridges import bridges
from kconn._questions.cut_vertices import cut_vertices
from kconn._questions.cuts import NumberedCut, Split
from kconn._questions.question import Kind, Question
from kconn._questions.subgraphs import Method, Result, new_proof, valid_method
from kconn.paper import dispatch, local_edge_cut, local_k_edge_cut, local_vertex_cut
from kconn.paper.cuts.small_cut import smallest_edge_cut
from kconn.paper.support.counter import WorkCounter
from kconn.paper.support.parts import Part, default_delta
from kconn.paper.support.shrinking import ShrinkingGraph
from kconn.paper.support.traversals import SearchGraph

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

_Search = Callable[[SearchGraph, int, int], Cut | None]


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
        self._prepared: dict[Question, tuple[ShrinkingGraph, WorkCounter]] = {}

    def one_edge_out(self, u: Hashable, delta: int, *, reverse: bool = False) -> Found:
        """1EdgeOut: a set that at most one arc leaves.

        It has at most 2 delta arcs, and takes at most 3 delta + 2 scans.
        """
        return self._find(local_edge_cut.one_edge_out, "edge", 2, u, delta, reverse)

    def one_vertex_out(self, u: Hashable, delta: int, *, reverse: bool = False) -> Found:
        """1VertexOut: a set that arcs leave from at most one vertex, which is not u.

        It has at most 2 delta arcs, and takes at most 3 delta + 2 scans. Parallel arcs count once.
        """
        return self._find(local_vertex_cut.one_vertex_out, "vertex", 2, u, delta, reverse)

    def k_edge_out(self, u: Hashable, k: int, delta: int, *, reverse: bool = False) -> Found:
        """kEOut: a set that fewer than k arcs leave.

        It has fewer than (2k - 1)(delta + 1) arcs, and takes at most (2k)^k (delta + 1) scans.
        Raise `InputError` if that would take too long.
        """
        k = positive("k", k)
        return self._find(partial(local_k_edge_cut.k_edge_out, k=k), "edge", k, u, delta, reverse)

    def _find(
        self, search: _Search, kind: Kind, k: int, u: Hashable, delta: int, reverse: bool
    ) -> Found:
        question, start = Question("subgraphs", kind, k), self._graph._numbered.number(u)
        delta = min(positive("delta", delta), 2 * self._graph.edge_count + 1)
        dispatch.require_affordable(k, delta, 1)
        # A search that is interrupted leaves paths reversed, so its copy is not put back.
        is_prepared = question in self._prepared
        graph, counter = self._prepared.pop(question) if is_prepared else self._prepare(question)
        counter.local_scans = 0
        cut = search(graph.reverse if reverse else graph.forward, start, delta)
        self._prepared[question] = graph, counter
        side, separator = (cut.side.to_list(), cut.separator.to_list()) if cut else ([], [])
        return Found(
            vertices=self._graph._numbered.labels(sorted(side + separator)),
            separator=self._graph._numbered.labels(separator),
            scans=int(counter.local_scans),
        )

    def _prepare(self, question: Question) -> tuple[ShrinkingGraph, WorkCounter]:
        digraph = _digraph(self._graph, question)
        counter = WorkCounter(new_proof(self._graph, question))
        return ShrinkingGraph(digraph, question.required_k, counter), counter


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
    delta = valid_method(method, delta)
    run = _unchecked_run(as_graph(graph), question, method, delta, seed, no_progress)
    if check:
        verify(run.result)
    return run


def _unchecked_run(
    graph: Graph, question: Question, method: Method, delta: int | None, seed: int, report: Progress
) -> Run:
    digraph, proof = _digraph(graph, question), new_proof(graph, question, report)
    counter = WorkCounter(proof)
    if method == "paper":
        delta = delta or default_delta(digraph, question.by_vertex)
    whole = Part(digraph, min(delta or 0, int(digraph.m) + 1), counter, seed)
    dispatch.run(whole, question.required_k, method)
    counters = Counters(
        local_searches=int(counter.local_searches),
        local_scans=int(counter.local_scans),
        global_scans=int(counter.global_scans),
        witness_scans=int(proof.scanned),
        local_splits=int(counter.local_splits),
        global_splits=int(counter.global_splits),
        depth=int(counter.depth),
    )
    return Run(result=Result(graph, question, proof), delta=delta, counters=counters)


def _digraph(graph: Graph, question: Question) -> Digraph:
    """Return the digraph for the paper's methods, which know parallel arcs but no weights."""
    if graph.weighted:
        raise InputError('the paper\'s methods take no weights; use the method "auto"')
    numbered = graph._numbered
    return numbered.digraph_for("vertex") if question.by_vertex else numbered.digraph
