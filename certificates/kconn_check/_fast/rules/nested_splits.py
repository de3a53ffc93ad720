"""The splits of `components.py`: cuts of the whole graph, whose sides may hold earlier sides.

The side T of a split is the vertices that it lists, and the T of each split that it nests. Two
things hold after it. T has no vertex of the piece that was divided. And an arc that leaves T,
within a part, ends in the separator or is one of the split's crossing arcs.
"""

from typing import Final

from kconn_check._fast.arrays import HUGE, NONE, Marks, Stack, i32, i64, vec, zeros
from kconn_check._fast.cuts import Piece, Pieces
from kconn_check._fast.graph import Digraph
from kconn_check._fast.reader import Reader
from kconn_check.checker import MalformedError, RejectedError


def read_parts(graph: Digraph, reader: Reader) -> Stack:
    """Read the part of each vertex. No arc may lead to a lower part, so no cycle leaves one."""
    parts, arcs = Stack(), graph.forward
    reader.one_for_each_vertex(reader.fields["parts"], "parts", parts)
    for u in range(graph.n):
        for arc in range(arcs.first[u], arcs.end[u]):
            if parts.items[i64(arcs.heads[arc])] < parts.items[u]:
                reason = f"an edge from {graph.name(u)!r:.40} leads to a lower part"
                raise RejectedError("part-order", "parts", reason)
    return parts


def first_pieces(parts: Stack) -> list[Piece | None]:
    """Return each part as a piece, or None if it has fewer than two vertices."""
    sizes = zeros(parts.size)
    for v in range(parts.size):
        sizes[parts.items[v]] += 1
    pieces = [Piece(vec[i32]([0] * size), 1) if size > 1 else None for size in sizes]
    for v in range(parts.size - 1, -1, -1):
        part = parts.items[v]
        if (piece := pieces[part]) is not None:
            sizes[part] -= 1
            piece.members[sizes[part]] = i32(v)
    return pieces


class NestedSplits(Pieces):
    """The first n pieces are the parts. Split s, counted from 0, makes piece n + s."""

    def __init__(self, graph: Digraph, reader: Reader, k: i64, by_vertex: bool) -> None:
        super().__init__(graph, reader, 1, by_vertex)  # with k = 1, any two vertices are open
        self.graph: Final = graph
        self.k: Final = k
        self.parts: Final = read_parts(graph, reader)
        self.pieces[:] = first_pieces(self.parts)
        # The last split that has listed vertex v: at 2v + 1 for "out", and at 2v for "in".
        self.homes: Final = vec[i64]([NONE] * (2 * graph.n))
        # By split:
        self.divided: Final = Stack()
        self.directions: Final = Stack()  # 1 for "out"
        self.above: Final = Stack()  # a split on the way to its root, or itself if it is one
        self.nested_by: Final = Stack()  # the last split that has nested it
        self.bounds: Final = Stack()  # its exits are exits[bounds[s] : bounds[s + 1]]
        self.bounds.push(0)
        self.exits: Final = Stack()  # each crossing arc, and ~x for each x in the separator
        # Of the split at hand:
        self.direction: i64 = 0
        self.arcs = graph.backward
        self.nested: Final = Stack()
        self.crossing: Final = Marks(len(graph.forward.heads))
        self.leaving: Final = Stack()

    def split(self) -> None:
        """Check a split and carry it out."""
        reader, cut = self.reader, self.cut
        number = self.read_split()
        self.require_form(reader.more())
        self.nested.size = 0
        reader.enter()
        while reader.more():
            self.nested.push(reader.integer() - self.graph.n)
        self.require_form(not reader.more())

        reader.mark_distinct(cut.side, cut.marks)
        if not cut.marks.add_all(cut.separator):
            raise MalformedError("repeat", reader.place(), "lists a vertex twice")
        if not 0 <= number < len(self.pieces):
            raise RejectedError("open-piece", reader.place(), "names no piece")
        self.direction = i64(self.outward)
        self.arcs = self.graph.forward if self.outward else self.graph.backward
        self.require_nested(number)
        if cut.separator.size >= (self.k if self.by_vertex else i64(1)):
            reason = "the separator has too many vertices"
            raise RejectedError("separator-size", reader.place(), reason)
        self.find_exits()
        self.require_small_cut()
        self.divide(self.pieces[number])
        self.remember(number)

    def require_form(self, kept: bool) -> None:
        """Refuse a split that does not have its five parts."""
        if not kept:
            reason = 'is not [piece, "out" or "in", side, separator, nested]'
            raise MalformedError("fields", self.reader.place(), reason)

    def require_nested(self, number: i64) -> None:
        """Require nested splits whose sides are known to hold no vertex of this piece."""
        reader, now, divided = self.reader, self.divided.size, self.divided.items
        maker = number - self.graph.n  # the split that made the piece, if one did
        for i in range(self.nested.size):
            split = self.nested.items[i]
            if not 0 <= split < now or self.directions.items[split] != self.direction:
                reason = "a nested split is not an earlier one of the same direction"
                raise RejectedError("nested-split", reader.place(), reason)
            if divided[split] != number and not (
                split < maker and divided[split] == divided[maker]
            ):
                reason = "a nested side may hold vertices of the piece"
                raise RejectedError("nested-piece", reader.place(), reason)
            if self.nested_by.items[split] == now:
                raise MalformedError("repeat", reader.place(), "nests a split twice")
            self.nested_by.items[split] = now

    def covers(self, v: i64) -> bool:
        """Tell whether a vertex is known to be in the side or the separator."""
        if self.cut.marks.has(v):
            return True
        home = self.homes[2 * v + self.direction]
        if home == NONE:
            return False
        now, nested_by = self.divided.size, self.nested_by.items
        return nested_by[home] == now or nested_by[self.root(home)] == now

    def root(self, split: i64) -> i64:
        """Go from a split to the first that nested it, and so on. This halves the way there."""
        above = self.above.items
        while above[split] != split:
            above[split] = above[above[split]]
            split = above[split]
        return split

    def find_exits(self) -> None:
        """List the crossing arcs, among those of the listed vertices and of the nested splits."""
        arcs, side, parts = self.arcs, self.cut.side, self.parts.items
        self.crossing.clear()
        for i in range(side.size):
            u = side.items[i]
            for arc in range(arcs.first[u], arcs.end[u]):
                if parts[i64(arcs.heads[arc])] == parts[u]:
                    self.consider(arc, i64(arcs.heads[arc]))
        for i in range(self.nested.size):
            split = self.nested.items[i]
            for at in range(self.bounds.items[split], self.bounds.items[split + 1]):
                arc = self.exits.items[at]
                if arc >= 0:
                    self.consider(arc, i64(arcs.heads[arc]))
                elif not self.covers(~arc):
                    reason = "a vertex of a nested separator is left out"
                    raise RejectedError("nested-separator", self.reader.place(), reason)

    def consider(self, arc: i64, head: i64) -> None:
        """List an arc if it crosses the cut, but only once."""
        if not self.covers(head) and self.crossing.add(arc):
            self.exits.push(arc)

    def require_small_cut(self) -> None:
        """Require that the separator and the arcs just listed make fewer than k."""
        weight: i64 = 0
        for at in range(self.bounds.items[self.divided.size], self.exits.size):
            more = i64(1) if self.by_vertex else self.arcs.weight(self.exits.items[at])
            weight = min(weight + more, i64(HUGE))  # both arcs of an edge may cross
        if self.cut.separator.size + weight >= self.k:
            reason = f"too many edges cross the cut: {weight}"
            raise RejectedError("cut-size", self.reader.place(), reason)

    def divide(self, piece: Piece | None) -> None:
        """Move the listed members to a new piece, and copy those in the separator."""
        moved, side, separator = self.leaving, self.cut.side, self.cut.separator
        moved.size = 0
        if piece is not None:
            for i in range(side.size):
                if piece.has(side.items[i]):
                    moved.push(side.items[i])
            piece.take(moved)
            for i in range(separator.size):
                if piece.has(separator.items[i]):
                    moved.push(separator.items[i])
        if moved.size > 1:
            members = [i32(v) for v in moved.items[: moved.size]]
            self.pieces.append(Piece(vec[i32](sorted(members)), 1))
        else:
            self.pieces.append(None)

    def remember(self, number: i64) -> None:
        """Keep what a later split needs in order to nest this one."""
        now, side, separator = self.divided.size, self.cut.side, self.cut.separator
        for i in range(side.size):
            self.homes[2 * side.items[i] + self.direction] = now
        for i in range(separator.size):
            self.exits.push(~separator.items[i])
        for i in range(self.nested.size):
            if self.above.items[self.nested.items[i]] == self.nested.items[i]:
                self.above.items[self.nested.items[i]] = now
        self.divided.push(number)
        self.directions.push(self.direction)
        self.above.push(now)
        self.nested_by.push(NONE)
        self.bounds.push(self.exits.size)
