"""The rule for a split, applied to one vertex set at a time, for callers with no certificate."""

from collections.abc import Collection, Sequence

from kconn_check._fast.arrays import HUGE, NONE, Stack, i32, i64, vec
from kconn_check._fast.cuts import Cut, Piece
from kconn_check._fast.graph import Digraph, match_names
from kconn_check._fast.reader import Reader
from kconn_check.checker import Graph, MalformedError


class CutChecker:
    """Checks many cuts in one graph. A vertex is its position in `names`.

    The graph is built once. A check then costs about the size of the set, plus for each vertex
    of the side its degree or the size of the set, whichever is less.
    """

    def __init__(self, graph: Graph, names: Sequence[str]) -> None:
        self.graph = Digraph(graph, match_names(graph.names, names))
        self.cut = Cut(self.graph, Reader(b"{}", "cut"))

    def check(
        self,
        members: Collection[int],
        k: int,
        connectivity: str,
        direction: str,
        side: Collection[int],
        separator: Collection[int],
    ) -> list[tuple[int, int, int]]:
        """Raise a `CheckError` unless this is a valid split of `members`, smaller side and all.

        Return the crossing arcs in order, each as its end in the side, its other end and its
        weight, which in a multigraph is the number of parallel edges.
        """
        cut, outward = self.cut, direction == "out"
        self._load(sorted(set(members)), cut.side)
        piece = Piece(vec[i32]([i32(v) for v in cut.side.items[: cut.side.size]]), min(k, HUGE))
        self._load(side, cut.side)
        self._load(separator, cut.separator)
        cut.require_split(piece, outward, connectivity == "vertex")

        arcs = self.graph.forward if outward else self.graph.backward
        crossing: list[tuple[int, int, int]] = []
        for u in sorted(side):
            first, end, others = arcs.first[u], arcs.end[u], piece.members
            for head in arcs.heads[first:end] if end - first <= len(others) else others:
                v = i64(head)
                if piece.has(v) and (arc := arcs.find(u, v)) != NONE:
                    crossing.append((u, v, arcs.weight(arc)))
        return crossing

    def _load(self, vertices: Collection[int], into: Stack) -> None:
        into.size = 0
        for v in vertices:
            if not 0 <= v < int(self.graph.n):
                raise MalformedError("range", "cut", f"{v} is not the number of a vertex")
            into.push(v)
