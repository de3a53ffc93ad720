"""A case: one question about one graph."""

from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import KW_ONLY, dataclass, field
from functools import cached_property
from itertools import chain
from typing import Any, Final, NamedTuple, get_args

import kconn
from kconn.internal import TAKES_K, Kind, QuestionName, ask, collector_paused, graph_from_numbers
from kconn_harness._questions import DEFAULT_QUESTION
from kconn_harness._questions.protocol import AnswerForm
from kconn_harness._questions.table import QUESTIONS, is_version_1
from kconn_harness._suite.edges import Edge, bundle_of

KINDS: Final[tuple[Kind, ...]] = get_args(Kind)


class Extent(NamedTuple):
    """How large a case is in each way, or the most that several cases reach."""

    k: int = 0  # that of the question, or the largest connectivity in the answer
    vertices: int = 0
    edges: int = 0
    degree: int = 0  # the most neighbours that a vertex has in one direction
    multiplicity: int = 0  # the most parallel edges between two vertices
    weight: int = 0  # of the heaviest edge


@dataclass(frozen=True)
class Case:
    """A question about a graph on the vertices 0 to n - 1. Repeated edges are parallel edges."""

    id: str
    n: int
    edges: tuple[Edge, ...] = field(repr=False)
    k: int  # 0 for a question that has no k
    connectivity: Kind
    directed: bool
    tags: tuple[str, ...] = ()  # the faults that the case is aimed at
    _: KW_ONLY
    question: QuestionName = DEFAULT_QUESTION
    between: Edge | None = None  # for the connectivity of two vertices
    weights: tuple[int, ...] | None = field(default=None, repr=False)  # one for each edge
    suite: int = field(default=1, repr=False, compare=False)  # the version that it comes from

    def __post_init__(self) -> None:
        if self.asked.connectivity != self.connectivity:
            object.__setattr__(self, "connectivity", self.asked.connectivity)
        if self.extends_protocol:
            object.__setattr__(self, "suite", max(self.suite, 2))
        for u, v in self.edges:
            if not (0 <= u < self.n and 0 <= v < self.n):
                raise kconn.InputError(f"the edge {u} {v} has an end outside 0 to {self.n - 1}")
        if self.between is not None and len({v for v in self.between if 0 <= v < self.n}) < 2:
            raise kconn.InputError(f"between needs two different vertices from 0 to {self.n - 1}")
        if self.weights is not None:
            if self.connectivity == "vertex":
                raise kconn.InputError("weights count only for edge connectivity")
            if len(self.weights) != len(self.edges) or min(self.weights, default=0) < 0:
                raise kconn.InputError("each edge needs one weight, a whole number from 0")

    @cached_property
    def asked(self) -> kconn.Question:
        """The question without its graph."""
        k = self.k if self.k or self.question in TAKES_K else None
        return kconn.Question(self.question, self.connectivity, k, self.between)

    @property
    def extends_protocol(self) -> bool:
        """Whether the case asks for anything but the subgraphs of a graph without weights."""
        return not is_version_1(self.question, self.weights is not None)

    @property
    def form(self) -> AnswerForm[Any]:
        """How answers to this case's question are read, written and compared."""
        return QUESTIONS[self.question].protocol()

    def arguments(self) -> tuple[Any, ...]:
        """Return what a function is given: n, edges, k, connectivity, directed, and any pair."""
        graph = self.n, self._listed_edges()
        return *graph, self.k, self.connectivity, self.directed, *(self.between or ())

    def text(self) -> str:
        """Return what a program reads."""
        direction = "directed" if self.directed else "undirected"
        header = f"{self.n} {len(self.edges)} {self.k} {self.connectivity} {direction}"
        if self.extends_protocol:
            header += f" {self.question}"
        if self.between is not None:
            header += " between {} {}".format(*self.between)
        if self.weights is None:
            return f"{header}\n" + "".join(f"{u} {v}\n" for u, v in self.edges)
        lines = (f"{u} {v} {w}\n" for u, v, w in self._listed_edges())
        return f"{header} weighted\n" + "".join(lines)

    def graph(self) -> kconn.Graph:
        """Return the graph, which is a multigraph if an edge is repeated."""
        return graph_from_numbers(
            range(self.n),
            self.edges,
            directed=self.directed,
            multigraph=self.has_parallel_edges,
            weights=self.weights,
        )

    def solve(self) -> Any:
        """Return kconn's result, such as a `kconn.Result`. The checker has accepted its proof."""
        return ask(self.graph(), self.asked)

    @cached_property
    def answer(self) -> Any:
        """The checked answer, as a function would return it. Sets are sorted, the largest first."""
        with collector_paused():
            return self.form.expected(self.solve())

    @cached_property
    def has_loops(self) -> bool:
        """Whether an edge leads from a vertex to itself."""
        return any(u == v for u, v in self.edges)

    @property
    def has_parallel_edges(self) -> bool:
        """Whether an edge that is no loop is repeated."""
        return self._degree_and_multiplicity[1] > 1

    @cached_property
    def size(self) -> int:
        """A rough measure of the work: vertices, edges and the heaviest weight together."""
        return self.n + len(self.edges) + max(self.weights or [0])

    def extent(self) -> Extent:
        """Return how large the case is. For a question without a k, that takes its answer."""
        k = self.k or self.form.connectivity_in(self.answer)
        weight = max(self.weights or [0])
        return Extent(k, self.n, len(self.edges), *self._degree_and_multiplicity, weight)

    @cached_property
    def _degree_and_multiplicity(self) -> tuple[int, int]:
        bundles = Counter(bundle_of(e, self.directed) for e in self.edges if e[0] != e[1])
        ends = zip(*bundles, strict=True) if self.directed else [chain.from_iterable(bundles)]
        degree = max((count for end in ends for count in Counter(end).values()), default=0)
        return degree, max(bundles.values(), default=0)

    def _listed_edges(self) -> list[tuple[int, ...]]:
        if self.weights is None:
            return list(self.edges)
        return [(*edge, weight) for edge, weight in zip(self.edges, self.weights, strict=True)]


def both_kinds(
    name: str, n: int, edges: Iterable[Edge], directed: bool, ks: Iterable[int], tags: str
) -> Iterator[Case]:
    """Ask for the subgraphs of one graph for each k, by edges and by vertices."""
    pairs = tuple(edges)
    for k in ks:
        for kind in KINDS:
            yield Case(f"{name}/k{k}-{kind}", n, pairs, k, kind, directed, tuple(tags.split()))
