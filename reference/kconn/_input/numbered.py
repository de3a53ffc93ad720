"""A graph whose vertices are the numbers 0 to n - 1, with the way back to their labels."""

from collections.abc import Collection, Hashable, Iterable, Iterator
from functools import cached_property

from kconn._engine.digraph import Digraph
from kconn._errors import InputError


class NumberedGraph:
    """Vertex v has the label `vertices[v]`, and a certificate calls it `names[v]`."""

    def __init__(
        self, vertices: tuple[Hashable, ...], names: list[str], digraph: Digraph, multigraph: bool
    ) -> None:
        self.vertices = vertices
        self.names = names
        self.digraph = digraph
        self.directed = digraph.directed
        self._parallel = multigraph and digraph.has_parallel_arcs()

    @cached_property
    def by_label(self) -> dict[Hashable, int]:
        """The number of each label."""
        return {label: v for v, label in enumerate(self.vertices)}

    @cached_property
    def by_name(self) -> dict[str, int]:
        """The number of each name."""
        return {name: v for v, name in enumerate(self.names)}

    def find(self, label: Hashable) -> int | None:
        """Find a vertex by its label or else its name, so that 7 finds the "7" of a file."""
        number = self.by_label.get(label)
        return self.by_name.get(str(label)) if number is None else number

    def number(self, label: Hashable) -> int:
        """Find a vertex as `find` does, or raise `InputError`."""
        number = self.find(label)
        if number is None:
            raise InputError(f"the graph has no vertex {label!r}")
        return number

    def pair(self, u: Hashable, v: Hashable) -> tuple[int, int]:
        """Find two different vertices, or raise `InputError`."""
        pair = self.number(u), self.number(v)
        if pair[0] == pair[1]:
            raise InputError(f"give two different vertices, not {u!r} twice")
        return pair

    def labels(self, numbers: Iterable[int]) -> tuple[Hashable, ...]:
        """Return the labels of these vertices."""
        return tuple(map(self.vertices.__getitem__, numbers))

    def neighbours(self, v: int, outward: bool = True) -> memoryview:
        """Return the head of each arc from v, or the tail of each arc to it, in sorted order."""
        arcs = self.digraph.arcs(outward)
        return arcs.heads.view()[arcs.first[v] : arcs.first[v + 1]]

    def edges(self) -> Iterator[tuple[int, int]]:
        """Yield the edges that count: an undirected one once, and a weighted one once."""
        for u in range(len(self.vertices)):
            for v in self.neighbours(u):
                if self.directed or u < v:
                    yield u, v

    def capacity(self, u: int, v: int) -> int:
        """Count the arcs from u to v, or give their weight, in O(log n) time."""
        arcs = self.digraph.out
        first, end = arcs.locate(u, v), arcs.locate(u, v + 1)
        return int(arcs.weights[first] if arcs.weighted and first < end else end - first)

    def crossing(
        self, side: Iterable[int], rest: Collection[int], outward: bool
    ) -> list[tuple[int, int]]:
        """Return the edges from `side` to `rest` if `outward`, else those back, as (tail, head).

        A vertex of the side costs its degree or the size of the rest, whichever is less.
        """
        arcs = self.digraph.arcs(outward)
        pairs: list[tuple[int, int]] = []
        listed: list[int] = []  # the rest, once it is needed
        for u in sorted(side):
            heads: Iterable[int]
            if arcs.degree(u) <= len(rest):
                heads = (v for v in self.neighbours(u, outward) if v in rest)
            else:
                listed = listed or sorted(rest)
                bundles = ((v, arcs.locate(u, v + 1) - arcs.locate(u, v)) for v in listed)
                heads = (v for v, count in bundles for _ in range(count))
            pairs += ((u, v) if outward else (v, u) for v in heads)
        return pairs

    def digraph_for(self, connectivity: str) -> Digraph:
        """Return the digraph to solve, which has no parallel arcs.

        They add no vertex connectivity, and for edge connectivity they become one weighted arc.
        """
        return self._merged if connectivity == "vertex" else self._bundled

    @cached_property
    def _bundled(self) -> Digraph:
        return self.digraph.bundled() if self._parallel else self.digraph

    @cached_property
    def _merged(self) -> Digraph:
        return self.digraph.merged() if self._parallel else self.digraph
