"""The connectivity of a graph, or of two vertices, with a smallest cut."""

import json
from collections.abc import Hashable
from dataclasses import replace
from functools import cached_property

import kconn_check
from kconn._arguments import valid_seed
from kconn._engine import ints
from kconn._engine.fans.connectivity import WholeConnectivity
from kconn._engine.fans.pair_flow import PairFlow
from kconn._engine.ints import pick
from kconn._engine.longs import WEIGHT_LIMIT
from kconn._engine.proof import Cut, Ticker, Witness
from kconn._engine.writer import Writer
from kconn._input.graph import Graph
from kconn._input.interop import as_graph
from kconn._questions.answer import Answer, Progress, answered
from kconn._questions.cuts import NumberedCut, Split
from kconn._questions.paths import Carrying, amounts_of, shortest_first
from kconn._questions.question import Kind, Question


class Connectivity(Answer[Hashable]):
    """A connectivity with its proof. Made by `kconn.connectivity`.

    Iterating gives what a smallest cut removes: its vertices, and then its edges as pairs.
    """

    def __init__(
        self,
        graph: Graph,
        question: Question,
        value: int,
        cut: Cut | None,
        witness: Witness | None = None,
        paths: Carrying | None = None,
    ) -> None:
        super().__init__(graph, question)
        self.connectivity = question.connectivity
        self.value = value
        self._cut, self._witness, self._paths = cut, witness, paths or []

    @cached_property
    def cut(self) -> Split | None:
        """A smallest cut, from its side to its rest. A complete graph has no vertex cut."""
        if self._cut is None:
            return None
        everything = set(range(len(self.graph.vertices)))
        split = NumberedCut.of(self._cut, everything).labelled(self.graph._numbered)
        # Parallel arcs between the two vertices are one path, and so one arc of their cut.
        return replace(split, edges=split.edges[:1]) if self.question.by_vertex else split

    @cached_property
    def paths(self) -> tuple[tuple[Hashable, ...], ...]:
        """The disjoint paths between the two vertices, shortest first. A whole graph has none."""
        return tuple(self.graph._numbered.labels(path) for path, _ in self._paths)

    @property
    def amounts(self) -> tuple[int, ...]:
        """What each of `paths` carries. That is 1 unless the graph is weighted."""
        return amounts_of(self._paths)

    def __bool__(self) -> bool:
        """Tell whether the connectivity is more than 0."""
        return self.value > 0

    def __repr__(self) -> str:
        pair = "" if self._pair is None else " from {!r} to {!r}".format(*self._pair_labels())
        return f"<Connectivity: {self.connectivity} connectivity {self.value}{pair}>"

    @cached_property
    def _pair(self) -> tuple[int, int] | None:
        between = self.question.between
        return None if between is None else self.graph._numbered.pair(*between)

    def _pair_labels(self) -> tuple[Hashable, ...]:
        return self.graph._numbered.labels(self._pair or ())

    def _items(self) -> tuple[Hashable, ...]:
        return () if self.cut is None else (*self.cut.separator, *self.cut.edges)

    def _fields(self) -> dict[str, object]:
        return {"connectivity": self.connectivity, "value": self.value, "between": self._pair}

    def _write_proof(self, writer: Writer) -> None:
        writer.write(b',\n"cut":')
        if self._cut is None:
            writer.write(b"null")
        else:
            writer.write(b'{"side":')
            writer.numbers(self._cut.side, 0, self._cut.side.size)
            writer.write(b',"separator":')
            writer.numbers(self._cut.separator, 0, self._cut.separator.size)
            writer.write(b"}")
        if self._pair is not None:
            weighted = self.graph.weighted
            paths = [[amount, *path[1:]] if weighted else path[1:] for path, amount in self._paths]
            writer.write(b',\n"paths":' + json.dumps(paths, separators=(",", ":")).encode())
        elif self._witness is None:
            writer.write(b',\n"order":[],"out":[],"in":[]')
        else:
            writer.write(b',\n"order":')
            writer.witness(self._witness, self.value)

    def _is_proved_by(self, verdict: kconn_check.Verdict) -> bool:
        names, cut = self.graph._numbered.names, self._cut
        between = self._pair and tuple(names[v] for v in self._pair)
        parts = [[], []] if cut is None else [pick(names, cut.side), pick(names, cut.separator)]
        return list(verdict.answer) == [self.value, between, *parts]


def connectivity(
    graph: object,
    connectivity: Kind = "edge",
    *,
    between: tuple[Hashable, Hashable] | None = None,
    check: bool = True,
    seed: int = 0,
    directed: bool | None = None,
    multigraph: bool | None = None,
    weights: str | bool | None = None,
    progress: Progress | None = None,
) -> Connectivity:
    """Return the largest k for which a graph is k-connected, and a smallest cut, with a proof.

    With `between`, return the most disjoint paths from the first vertex to the second, and a
    smallest cut between them. An edge from one to the other is one vertex-disjoint path, and is
    then in the cut. The other arguments are those of `solve`.

    >>> diamond = [(0, 1), (0, 2), (0, 3), (1, 2), (2, 3)]
    >>> whole = connectivity(diamond, "vertex", directed=False)
    >>> whole.value, whole.cut.separator
    (2, (0, 2))
    >>> connectivity(diamond, between=(0, 2), directed=False).paths
    ((0, 2), (0, 1, 2), (0, 3, 2))
    """
    question, seed = Question("connectivity", connectivity, between=between), valid_seed(seed)
    source = as_graph(graph, directed, multigraph, weights)
    return answered(answer, source, question, check, seed, progress)


def answer(graph: Graph, question: Question, seed: int, progress: Progress) -> Connectivity:
    """Build fans for the whole graph, or find one maximum flow between two vertices."""
    numbered = graph._numbered
    digraph = numbered.digraph_for(question.connectivity)
    if question.between is None:
        whole = WholeConnectivity(digraph, question.by_vertex, seed, Ticker(digraph.n, progress))
        cut = whole.cut and _outward(whole.cut, digraph.n)
        return Connectivity(graph, question, int(whole.value), cut, whole.witness)
    u, v = numbered.pair(*question.between)
    flow = PairFlow(digraph, u, v, WEIGHT_LIMIT, question.by_vertex)
    paths = shortest_first(numbered, u, flow.fans.paths(0, digraph.ids))
    return Connectivity(graph, question, int(flow.value), flow.cut(), paths=paths)


def _outward(cut: Cut, n: int) -> Cut:
    """Name a cut by the part that its few edges leave."""
    if cut.outward:
        return cut
    rest = set(range(n)).difference(cut.side.view(), cut.separator.view())
    return Cut(outward=True, side=ints.from_values(sorted(rest)), separator=cut.separator)
