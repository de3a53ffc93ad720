"""The public graph: the caller's labels around an integer digraph."""

import math
from collections import Counter
from collections.abc import Callable, Hashable, Iterable, Iterator, Sequence
from typing import Any, NamedTuple, cast

import kconn_check
from kconn._engine import digraph, ints
from kconn._engine.ints import Ints
from kconn._engine.longs import Longs
from kconn._errors import InputError, warn
from kconn._input.numbered import NumberedGraph
from kconn._input.objects import edges_of
from kconn._input.objects.edge_list import EdgeList
from kconn._input.weights import (
    count_weighted_repeats,
    require_one_each,
    valid_weights,
    zero_weights,
)


class OtherNames(NamedTuple):
    """Names that a file gives its vertices, other than their labels. They may be None or repeat."""

    attribute: str  # "id" if the vertices are labelled by an attribute, and their ids set aside
    names: Sequence[str | None]


class EdgeIds(NamedTuple):
    """The column of a table that identifies its edges, in the order of the rows."""

    column: str
    cells: Callable[[], list[str]]


class Graph:
    """An immutable graph whose vertices are any hashable labels.

    `edges` is an iterable of pairs, or any other graph that `solve` takes. `directed` and
    `multigraph` override what that says of itself; pairs are directed, and no multigraph.

    Loops are set aside, and so are repeated edges unless it is a multigraph. Vertices are kept in
    the order of their names, whole numbers first, so that nothing depends on the order of the
    input. Building one takes O(n log n + m) time.

    `weights` gives each edge a whole number, and an edge of weight w counts as w parallel edges.
    It may also name an attribute or a column, or be True for triples and the values of a matrix.
    In a multigraph the weights of repeated edges add up. Otherwise they must be equal.

    >>> graph = Graph([("a", "b"), ("b", "a"), ("b", "b")], vertices=["c"], directed=False)
    >>> graph.vertices, graph.edge_count, graph.repeats, graph.loops
    (('a', 'b', 'c'), 1, 1, 1)
    """

    vertices: tuple[Hashable, ...]
    directed: bool
    multigraph: bool
    weighted: bool
    edge_count: int  # without loops, and without repeats unless it is a multigraph
    total_weight: int  # of those edges; `edge_count` if the graph is not weighted
    loops: int
    repeats: int
    format: str | None = None  # the format of the file that it was read from
    notices: tuple[str, ...] = ()  # what was assumed or set aside in reading it
    _warnings: tuple[str, ...] = ()  # those notices that suggest a misreading
    _other_names: OtherNames | None = None  # in the order in which the vertices were given
    _listed: int | None = None  # how many edges were listed, if they start `_as_given` unchanged
    _edge_ids: EdgeIds | None = None

    def __init__(
        self,
        edges: Any = (),
        *,
        vertices: Iterable[Hashable] = (),
        directed: bool | None = None,
        multigraph: bool | None = None,
        weights: Iterable[int] | str | bool | None = None,
    ) -> None:
        named = weights is True or isinstance(weights, str)
        given = edges_of(edges, cast(Hashable, weights) if named else None, vertices)
        if isinstance(weights, Iterable) and not named:
            given.weights = list(weights)
            require_one_each(given.weights, len(given.tails))
        elif weights and not named:
            raise InputError(f"weights must be numbers, a name or True, not {weights!r:.40}")
        self._build_from(given, directed, multigraph)

    def _build_from(self, given: EdgeList, directed: bool | None, multigraph: bool | None) -> None:
        listed = len(given.tails)
        kind = given.settle(directed, multigraph)
        self._listed = listed if listed <= len(given.tails) else None
        ends = ints.from_buffer(given.tails), ints.from_buffer(given.heads)
        self._build(list(given.number), *ends, *kind, given.weights, in_order=False)
        self._warnings = tuple(given.warnings)
        self.notices = (*given.notices, *given.warnings, *self.notices)
        warn(given.warnings)

    @classmethod
    def _from_indices(
        cls,
        labels: Sequence[Hashable],
        tails: Ints,
        heads: Ints,
        *,
        directed: bool,
        multigraph: bool,
        weights: Iterable[int] | Longs | None = None,
        in_order: bool = False,
    ) -> "Graph":
        """Build from distinct labels, and edges as positions among them.

        `in_order` promises that the labels are strings, already as `_in_order` would put them.
        """
        graph = cls.__new__(cls)
        graph._build(labels, tails, heads, directed, multigraph, weights, in_order)
        return graph

    def _build(
        self,
        labels: Sequence[Hashable],
        tails: Ints,
        heads: Ints,
        directed: bool,
        multigraph: bool,
        given_weights: Iterable[int] | Longs | None,
        in_order: bool,
    ) -> None:
        self.directed, self.multigraph = bool(directed), bool(multigraph)
        names = list(map(str, labels)) if in_order else _names(labels)
        weights: Longs | None = None
        if given_weights is not None:
            weights = valid_weights(given_weights, labels, tails, heads)
        self.weighted = weights is not None
        # The checker gets the edges as they came, so it need not trust the steps below.
        self._as_given = (names, tails, heads, weights)
        if not in_order:
            order = _in_order(names)
            place = ints.inverse(ints.from_values(order))
            tails, heads = ints.gather(place, tails), ints.gather(place, heads)
            labels, names = [labels[i] for i in order], [names[i] for i in order]
        self.vertices = tuple(labels)
        built = digraph.build(len(names), tails, heads, self.directed, not multigraph, weights)
        self._numbered = NumberedGraph(self.vertices, names, built, self.multigraph)
        arcs_per_edge = 1 if directed else 2
        self.total_weight = self.edge_count = int(built.m) // arcs_per_edge
        self.loops = digraph.count_loops(tails, heads)
        self.repeats = int(tails.size) - self.loops - self.edge_count
        if weights is not None:
            self.total_weight = sum(built.out.weights.view()) // arcs_per_edge
            self.notices = zero_weights(weights)
            merged = self.repeats and not multigraph
            self.repeats = (
                count_weighted_repeats(self._numbered, tails, heads, weights) if merged else 0
            )

    def edges(self) -> Iterator[tuple[Hashable, Hashable]]:
        """Yield the edges that count, an undirected one once."""
        return ((self.vertices[u], self.vertices[v]) for u, v in self._numbered.edges())

    def weight(self, u: Hashable, v: Hashable) -> int:
        """Return the weight of the edge from u to v, or else count such edges. 0 means none."""
        return self._numbered.capacity(self._numbered.number(u), self._numbered.number(v))

    def plain(self) -> kconn_check.Graph:
        """Return the graph in the form that `kconn_check.check` takes."""
        names, tails, heads, weights = self._as_given
        ends, given = (tails.view(), heads.view()), None if weights is None else weights.view()
        return kconn_check.Graph(tuple(names), *ends, self.directed, self.multigraph, given)

    def __repr__(self) -> str:
        kind = kconn_check.checker.describe(self.directed, self.multigraph)
        return f"<kconn {kind}: {len(self.vertices)} vertices, {self.edge_count} edges>"

    def __reduce__(self) -> tuple[object, ...]:
        names, tails, heads, weights = self._as_given
        labels = self._numbered.labels(map(self._numbered.by_name.__getitem__, names))
        state = {"format": self.format, "notices": self.notices, "_other_names": self._other_names}
        given = None if weights is None else weights.to_list()
        kind = self.directed, self.multigraph
        return _unpickle, (labels, tails.to_list(), heads.to_list(), *kind, given), state


def _in_order(names: list[str]) -> list[int]:
    """Return the positions of the whole numbers by value, then those of the other names."""
    order = sorted(range(len(names)), key=names.__getitem__)
    lengths = [len(name) if name.isdigit() and name.isascii() else math.inf for name in names]
    order.sort(key=lengths.__getitem__)  # two plain sorts are much faster than one by pairs
    return order


def _names(labels: Sequence[Hashable]) -> list[str]:
    """Give each label a distinct name for the certificate: `str(label)` wherever that will do."""
    names = list(map(str, labels))
    taken = Counter(names)
    if len(taken) == len(names):
        return names
    for i, label in enumerate(labels):
        if taken[names[i]] > 1 and type(label) is not str:
            names[i] = f"{type(label).__name__}:{label!r}"
            while taken[names[i]]:
                names[i] += "'"
            taken[names[i]] = 1
    return names


def _unpickle(
    labels: Sequence[Hashable],
    tails: list[int],
    heads: list[int],
    directed: bool,
    multigraph: bool,
    weights: list[int] | None = None,
) -> Graph:
    ends = ints.from_values(tails), ints.from_values(heads)
    return Graph._from_indices(
        labels, *ends, directed=directed, multigraph=multigraph, weights=weights
    )
