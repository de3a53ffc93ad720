"""The rules for splits: no k-connected set lies on both sides of one."""

from typing import Final

from kconn_check._fast.arrays import NONE, Marks, Stack, i32, i64, search, vec
from kconn_check._fast.graph import Arcs, Digraph
from kconn_check._fast.reader import Reader
from kconn_check._fast.syntax import Field
from kconn_check.checker import MalformedError, RejectedError


def too_small(size: i64, k: i64, by_vertex: bool) -> bool:
    """Tell whether a set has too few vertices to be k-connected."""
    return size <= k if by_vertex else size <= 1


class Piece:
    """A set of vertices in which k-connected sets are sought.

    It began as the sorted `members`. A piece that is split from it inherits `k` and `owner`.
    """

    def __init__(self, members: vec[i32], k: i64, owner: i64 = NONE) -> None:
        self.members: Final = members
        self.present: Final = vec[i32]([1] * len(members))
        self.size: i64 = len(members)
        self.k = k
        self.owner = owner

    def find(self, v: i64) -> i64:
        """Return the position of a vertex in `members`, or NONE. In piece 0 it is the vertex."""
        if v < len(self.members) and i64(self.members[v]) == v:
            return v
        return search(self.members, 0, len(self.members), v)

    def has(self, v: i64) -> bool:
        """Tell whether a vertex is still in the piece."""
        i = self.find(v)
        return i != NONE and self.present[i] == 1

    def take(self, vertices: Stack) -> bool:
        """Remove some vertices. Return False at the first that is not there."""
        for i in range(vertices.size):
            at = self.find(vertices.items[i])
            if at == NONE or self.present[at] == 0:
                return False
            self.present[at] = 0
        self.size -= vertices.size
        return True

    def put_back(self, vertices: Stack) -> None:
        """Undo `take`."""
        for i in range(vertices.size):
            self.present[self.find(vertices.items[i])] = 1
        self.size += vertices.size


def everything(n: i64, k: i64) -> Piece:
    """Return the piece of all vertices."""
    members = vec[i32]([0] * n)
    for v in range(n):
        members[v] = i32(v)
    return Piece(members, k)


class Cut:
    """A side and a separator. The other vertices of a piece are the rest."""

    def __init__(self, graph: Digraph, reader: Reader) -> None:
        self.graph: Final = graph
        self.reader: Final = reader
        self.side: Final = Stack()
        self.separator: Final = Stack()
        self.marks: Final = Marks(graph.n)

    def read(self, vertices: Stack) -> None:
        """Read the side or the separator."""
        self.reader.vertices(vertices)
        if vertices.size > 1:
            self.reader.mark_distinct(vertices, self.marks)

    def take_from(self, piece: Piece) -> None:
        """Require disjoint subsets of the piece, and remove them, which leaves the rest."""
        if not (piece.take(self.side) and piece.take(self.separator)):
            reason = "side and separator are not disjoint subsets of the piece"
            raise RejectedError("split-subsets", self.reader.place(), reason)

    def crossing(self, arcs: Arcs, rest: Piece) -> i64:
        """Return the weight of the arcs from the side to the rest."""
        weight: i64 = 0
        for i in range(self.side.size):
            u = self.side.items[i]
            # Walk the shorter list, so that a hub costs little in each of its small pieces.
            if arcs.end[u] - arcs.first[u] <= len(rest.members):
                for arc in range(arcs.first[u], arcs.end[u]):
                    weight += arcs.weight(arc) * i64(rest.has(i64(arcs.heads[arc])))
            else:
                for v in rest.members:
                    if (arc := arcs.find(u, i64(v))) != NONE and rest.has(i64(v)):
                        weight += arcs.weight(arc)
        return weight

    def require_split(self, piece: Piece, outward: bool, by_vertex: bool) -> None:
        """Require a cut that no k-connected subset of the piece can straddle, and take it out."""
        self.take_from(piece)
        # Each vertex is then in O(log n) sides, which bounds the time of the check.
        if not 0 < self.side.size <= piece.size:
            reason = "the side is empty, or larger than the rest"
            raise RejectedError("smaller-side", self.reader.place(), reason)
        if self.separator.size >= (piece.k if by_vertex else i64(1)):
            reason = "the separator has too many vertices"
            raise RejectedError("separator-size", self.reader.place(), reason)
        crossing = self.crossing(self.graph.forward if outward else self.graph.backward, piece)
        if crossing >= (i64(1) if by_vertex else piece.k):
            reason = f"too many edges cross the cut: {crossing}"
            raise RejectedError("cut-size", self.reader.place(), reason)


class Pieces:
    """Split i makes piece i. A piece that was too small from the start, or is done, is None."""

    def __init__(self, graph: Digraph, reader: Reader, k: i64, by_vertex: bool) -> None:
        self.reader: Final = reader
        self.by_vertex: Final = by_vertex
        self.cut: Final = Cut(graph, reader)  # of the split at hand
        self.outward = False  # its direction
        self.pieces: Final[list[Piece | None]] = [everything(graph.n, k)]

    def open_piece(self, number: i64) -> Piece:
        """Return the piece of this number, which must be large enough to matter."""
        piece = self.pieces[number] if 0 <= number < len(self.pieces) else None
        if piece is None or too_small(piece.size, piece.k, self.by_vertex):
            raise RejectedError("open-piece", self.reader.place(), "names no open piece")
        return piece

    def split_all(self, field: Field, label: str) -> None:
        """Check a list of splits and carry them out."""
        self.reader.enter_field(field, label)
        self.reader.label = "split"
        while self.reader.more():
            self.reader.index = len(self.pieces)
            self.split()

    def split(self) -> None:
        """Check a split and carry it out."""
        number, cut = self.read_split(), self.cut
        self.require_form(not self.reader.more())
        piece = self.open_piece(number)
        cut.require_split(piece, self.outward, self.by_vertex)
        piece.put_back(cut.separator)
        if too_small(cut.side.size + cut.separator.size, piece.k, self.by_vertex):
            self.pieces.append(None)
        else:
            members = [*cut.side.items[: cut.side.size], *cut.separator.items[: cut.separator.size]]
            self.pieces.append(Piece(vec[i32](sorted(members)), piece.k, piece.owner))

    def read_split(self) -> i64:
        """Read the first four parts of a split, and return the number of its piece."""
        reader, cut = self.reader, self.cut
        reader.enter()
        self.require_form(reader.more())
        number = reader.integer()
        self.require_form(reader.more())
        self.outward = self.read_direction()
        self.require_form(reader.more())
        cut.read(cut.side)
        self.require_form(reader.more())
        cut.read(cut.separator)
        return number

    def read_direction(self) -> bool:
        """Tell whether the arcs that count are those out of the side."""
        if self.reader.skip(b'"out"'):
            return True
        if self.reader.skip(b'"in"'):
            return False
        direction = self.reader.value()  # it may be spelt with escapes
        self.require_form(direction in ("out", "in"))
        return direction == "out"

    def require_form(self, kept: bool) -> None:
        """Refuse a split that does not have its four parts."""
        if not kept:
            reason = 'is not [piece, "out" or "in", side, separator]'
            raise MalformedError("fields", self.reader.place(), reason)

    def require_whole(self, piece: Piece, vertices: Stack, others: i64) -> None:
        """Require that a list holds all but `others` of the piece's vertices, and nothing else."""
        if not piece.take(vertices) or piece.size != others:
            self.reader.mark_distinct(vertices, self.cut.marks)  # a repeat is the first fault
            reason = "its vertices are not those of its piece"
            raise RejectedError("whole-piece", self.reader.place(), reason)
        piece.put_back(vertices)

    def require_none_open(self) -> None:
        """Require that no piece which matters is left."""
        for number, piece in enumerate(self.pieces):
            if piece is not None and not too_small(piece.size, piece.k, self.by_vertex):
                raise RejectedError("piece-left", f"piece {number}", "is not split or reported")
