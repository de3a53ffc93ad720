"""Cuts by vertex number and by label, and the replay of a log of splits."""

from collections.abc import Hashable, Iterator
from collections.abc import Set as AbstractSet
from dataclasses import dataclass

from kconn._engine.proof import Cut, Splits
from kconn._input.numbered import NumberedGraph


@dataclass(frozen=True)
class Split:
    """A cut: few edges cross between its side and the rest, once the separator is removed.

    In a certificate of subgraphs, it lies inside the piece that earlier splits left, and no
    k-connected subgraph straddles it. Two vertices are parted if one is in the side and the other
    in the rest. For vertex connectivity they may also be left together in a piece of at most k.
    """

    number: int  # its place in the certificate, from 1
    direction: str  # "out": few edges go from side to rest; "in": few go from rest to side
    side: tuple[Hashable, ...]
    separator: tuple[Hashable, ...]  # none for edge connectivity
    rest: tuple[Hashable, ...]
    edges: tuple[tuple[Hashable, Hashable], ...]  # those that cross, each from tail to head
    weights: tuple[int, ...] = ()  # of those edges, if the graph is weighted


@dataclass(frozen=True)
class NumberedCut:
    """A side and a separator inside a piece. As a collection, it is the rest of the piece.

    The rest is never listed unless that is asked for, so a small side costs little.
    """

    outward: bool  # whether the few edges go from side to rest, or the other way
    side: AbstractSet[int]
    separator: AbstractSet[int]
    piece: AbstractSet[int]  # it holds the side and the separator too

    @classmethod
    def of(cls, cut: Cut, piece: AbstractSet[int]) -> "NumberedCut":
        """Return a cut that the compiled code has found in a piece."""
        return cls(cut.outward, set(cut.side.view()), set(cut.separator.view()), piece)

    def __contains__(self, v: object) -> bool:
        return v in self.piece and v not in self.side and v not in self.separator

    def __iter__(self) -> Iterator[int]:
        return (v for v in self.piece if v not in self.side and v not in self.separator)

    def __len__(self) -> int:
        return len(self.piece) - len(self.side) - len(self.separator)

    def by_smaller_side(self) -> "NumberedCut":
        """Return the same cut, with side and rest exchanged if the side is the larger."""
        if len(self.side) <= len(self):
            return self
        return NumberedCut(not self.outward, set(self), self.separator, self.piece)

    def edges(self, graph: NumberedGraph) -> list[tuple[int, int]]:
        """Return the edges that cross, each from its tail to its head."""
        return graph.crossing(self.side, self, self.outward)

    def labelled(self, graph: NumberedGraph, number: int = 1) -> Split:
        """Return the cut in the graph's labels."""
        edges = self.edges(graph)
        return Split(
            number=number,
            direction="out" if self.outward else "in",
            side=graph.labels(sorted(self.side)),
            separator=graph.labels(sorted(self.separator)),
            rest=graph.labels(sorted(self)),
            edges=tuple((graph.vertices[u], graph.vertices[v]) for u, v in edges),
            weights=tuple(graph.capacity(*edge) for edge in edges if graph.digraph.weighted),
        )


def replay(splits: Splits, n: int, largest_trivial_size: int) -> Iterator[tuple[int, NumberedCut]]:
    """Yield each split with its number. Its piece is valid until the next split is asked for."""
    pieces, at = {0: set(range(n))}, 0
    for number in range(1, int(splits.count) + 1):
        piece = pieces[splits.piece_at(at)]
        cut = NumberedCut.of(splits.cut_at(at), piece)
        yield number, cut
        piece.difference_update(cut.side)
        if len(cut.side) + len(cut.separator) > largest_trivial_size:
            pieces[number] = {*cut.side, *cut.separator}
        at = splits.after(at)
