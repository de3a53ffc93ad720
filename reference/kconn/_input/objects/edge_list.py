"""The edges of a Python object, and what that object says about itself."""

from array import array
from collections import Counter
from collections.abc import Hashable, Iterable, Mapping, Set
from itertools import repeat
from typing import Any

from kconn._engine import digraph, ints, properties
from kconn._errors import InputError

Weights = Hashable  # the name of an attribute or a column, True for the obvious one, or None


class EdgeList:
    """Labels by number, and edges as such numbers, in the order in which they were given."""

    def __init__(self, wanted: Weights, vertices: Iterable[Hashable]) -> None:
        self.wanted = wanted
        self.number = {label: v for v, label in enumerate(dict.fromkeys(vertices))}
        self.tails, self.heads = array("i"), array("i")
        self.weights: list[Any] | None = None if wanted is None else []
        self.directed: bool | None = None  # None if the object does not say
        self.multigraph: bool | None = False  # None if it is one just where it has parallel edges
        self.is_matrix = False
        self.notices: list[str] = []
        self.warnings: list[str] = []  # further notices, which suggest a misreading
        self.is_table = False  # in which None marks a missing value, and so is no label

    @property
    def attribute(self) -> Hashable:
        """The name of the weights."""
        return "weight" if self.wanted is True else self.wanted

    def add_vertices(self, labels: Iterable[Hashable]) -> list[int]:
        """Return the number of each label, which may be new."""
        number = self.number
        return [number.setdefault(label, len(number)) for label in labels]

    def add_edges(self, edges: Iterable[Any]) -> None:
        """Append pairs. A third item is a weight or a dict of attributes."""
        number, tails, heads, weights = self.number, self.tails, self.heads, self.weights
        pairs = False  # whether there has been one; rows of several widths may be anything
        for edge in edges:
            try:
                u, v, *more = edge
                if type(edge) is not tuple and isinstance(edge, str | bytes | Mapping):
                    raise TypeError
                if not more:
                    pairs = True
                elif more[1:] or isinstance(edge, Set) or (pairs and type(more[0]) is not dict):
                    raise ValueError
                tail = number.setdefault(u, len(number))
                heads.append(number.setdefault(v, len(number)))
            except (TypeError, ValueError):
                problem = "is not a pair of hashable labels, or a triple among triples"
                raise InputError(f"edge {len(tails)} {problem}: {edge!r:.60}") from None
            tails.append(tail)
            if weights is not None:
                weights.append(self._weight(u, v, more))

    def add_columns(self, tails: list[Any], heads: list[Any], weights: list[Any] | None) -> None:
        """Append the edges that lists of equal length give."""
        if len(tails) != len(heads) or (weights is not None and len(weights) != len(tails)):
            raise InputError("the columns of the edges differ in length")
        values = repeat(None) if weights is None else weights
        self.add_edges(zip(tails, heads, values, strict=False))

    def _weight(self, u: Hashable, v: Hashable, more: list[Any]) -> Any:
        weight = more[0] if more else None
        if isinstance(weight, Mapping):
            weight = weight.get(self.attribute)
        if weight is None:
            raise InputError(f"the edge ({u!r:.40}, {v!r:.40}) has no {self.attribute!r}")
        return weight

    def refuse_missing_ends(self) -> None:
        """Raise `InputError` if NaN or its like is an end of an edge. Warn of None in a pair."""
        for label, v in self.number.items():
            if type(label) not in (str, int) and _is_missing(label):
                places = [ends.index(v) for ends in (self.tails, self.heads) if v in ends]
                if places and label is None and not self.is_table:
                    self.warnings.append(
                        f"None, an end of edge {min(places)}, was read as a vertex"
                    )
                elif places:
                    problem = f"has {label!r} for an end; drop such edges, or name the vertex"
                    raise InputError(f"edge {min(places)} {problem}")

    def settle(self, directed: bool | None, multigraph: bool | None) -> tuple[bool, bool]:
        """Make the edges fit the kind of graph that the caller asks for, and return that kind."""
        arcs = self.directed is not False if directed is None else directed
        if multigraph and self.is_matrix and self.weights is None:
            raise InputError(
                "a matrix has no parallel edges; give weights=True to count its values"
            )
        if arcs and self.directed is False:
            self._add_reverses()
        if multigraph is None and self.multigraph is None:
            if self.directed and not arcs:
                self._join_opposite_arcs()
            return arcs, self._has_parallel_edges(arcs)
        parallel = bool(self.multigraph if multigraph is None else multigraph)
        if parallel and not arcs and self.directed is not False and self._counts_edges_twice():
            self.warnings.append(
                "opposite arcs were counted as two parallel edges; "
                "give multigraph=False to count them once"
            )
        return arcs, parallel

    def _add_reverses(self) -> None:
        self.tails, self.heads = self.tails + self.heads, self.heads + self.tails
        if self.weights is not None:
            self.weights *= 2

    def _has_parallel_edges(self, arcs: bool) -> bool:
        ends = ints.from_buffer(self.tails), ints.from_buffer(self.heads)
        return bool(digraph.build(len(self.number), *ends, arcs, False).has_parallel_arcs())

    def _counts_edges_twice(self) -> bool:
        """A digraph needs one pair of opposite arcs. Plain pairs must all be listed both ways."""
        if self.directed:
            arcs = set(zip(self.tails, self.heads, strict=True))
            return any(u != v and (v, u) in arcs for u, v in arcs)
        ends = ints.from_buffer(self.tails), ints.from_buffer(self.heads)
        symmetric = properties.unmatched_listing(len(self.number), *ends) is None
        return symmetric and self.tails != self.heads

    def _join_opposite_arcs(self) -> None:
        """Let an arc and one opposite arc of the same weight be one edge."""
        weights = repeat(1) if self.weights is None else map(_hashable, self.weights)
        arcs = list(zip(self.tails, self.heads, weights, strict=False))
        waiting = Counter(arc for arc in arcs if arc[0] < arc[1])
        kept = []
        for place, (u, v, weight) in enumerate(arcs):
            if u > v and waiting[v, u, weight]:
                waiting[v, u, weight] -= 1
            else:
                kept.append(place)
        alone = {arc[:2] for arc, count in waiting.items() if count}
        for u, v, _ in map(arcs.__getitem__, kept):
            if u > v and (v, u) in alone:
                labels = list(self.number)
                raise InputError(
                    f"the arcs between {labels[v]!r:.40} and {labels[u]!r:.40} differ in weight; "
                    "give multigraph=True to add them"
                )
        self.tails, self.heads = (array("i", (arcs[i][end] for i in kept)) for end in (0, 1))
        if self.weights is not None:
            self.weights = [self.weights[place] for place in kept]


def _hashable(value: Any) -> Any:
    return value if isinstance(value, Hashable) else id(value)


def _is_missing(label: Any) -> bool:
    try:
        return label is None or bool(label != label)
    except TypeError:  # pandas' NA is neither equal nor unequal to itself
        return True
