"""Split pieces until every member of each has its fans.

Members are settled from the highest number down, so the innermost of nested sides is found first.
One whose search goes too deep waits for the next sweep, which may go deeper. Meanwhile it is a
target for its neighbours, and that keeps the paths along a cycle short.
"""

from typing import Final, final

from mypy_extensions import i64

from kconn._engine.components.members import Members
from kconn._engine.components.parts import Parts
from kconn._engine.components.search import FOUND, SPLIT, Search
from kconn._engine.components.sides import Sides
from kconn._engine.digraph import Digraph
from kconn._engine.ints import NONE, Ints, empty
from kconn._engine.proof import Fans, Proof, Witness, new_fans

FIRST_MAX_DEPTH: Final = 16  # the depth of the searches in the first sweep
DEPTH_FACTOR: Final = 4


class TooManyPiecesError(Exception):
    """The splits have made more pieces than the caller allows."""


@final
class Solver:
    """Adds to a proof the splits and witnesses of all components."""

    def __init__(self, graph: Digraph, proof: Proof, most_pieces: i64) -> None:
        self.proof: Final = proof
        self.directed: Final = graph.directed
        self.most_pieces: Final = most_pieces
        self.parts: Final = Parts(graph)
        self.graph: Final = self.parts.graph
        self.sides: Final = Sides(self.graph, proof)
        self.members: Final = Members(self.graph.n)
        self.search: Final = Search(self.sides, self.members)
        self.first_max_depth: i64 = FIRST_MAX_DEPTH  # tests lower this
        n = self.graph.n
        self.directions: Final = [new_fans(n, way, 4 * n) for way in self.graph.directions()]
        self.links: Final[dict[int, int]] = {}  # where each link is; pieces may share anchors
        self.waiting: Final[list[tuple[int, Ints]]] = []  # pieces, with their members
        self.leaving: Final = empty()

    def run(self) -> None:
        """Find and prove all components."""
        self._drop_low_degrees()
        while self.waiting:
            piece, vertices = self.waiting.pop()
            self.sides.piece = piece
            self.members.start(vertices)
            self._examine()
            if len(self.waiting) + len(self.proof.witnesses) > self.most_pieces:
                raise TooManyPiecesError

    def _drop_low_degrees(self) -> None:
        """Split off each vertex whose arcs out, or in, weigh less than k. Queue what remains."""
        graph, starts, side, k = self.graph, self.parts.starts, self.search.side, self.proof.k
        out_degrees = graph.out.weighted_degrees()
        in_degrees = graph.into.weighted_degrees() if graph.directed else out_degrees
        for i in range(starts.size - 1):
            self.sides.piece = self.parts.part_of[graph.ids[starts[i]]]
            vertices = empty()
            for v in range(starts[i], starts[i + 1]):
                if out_degrees[v] >= k and in_degrees[v] >= k:
                    vertices.push(v)
                else:
                    side.reset(out_degrees[v] < k)
                    side.listed.push(v)
                    self.sides.record(side)
            self._queue(self.sides.piece, vertices)

    def _queue(self, piece: i64, vertices: Ints) -> None:
        if vertices.size > 1:
            self.waiting.append((piece, vertices))

    def _examine(self) -> None:
        """Split sides off the current piece, and prove what is left."""
        members, max_depth = self.members, self.first_max_depth
        members.queue_all()
        while True:
            if members.pending.size <= self.proof.largest_trivial_size:
                if self._link_anchors():
                    break
            elif members.queue.ranks.size == 0:
                max_depth *= DEPTH_FACTOR
                members.queue_all()
            else:
                v = members.queue.pop()
                if members.pending_at[v] != NONE:
                    self._try_to_settle(v, max_depth)
        anchors = members.pending.size
        order = members.finish()
        if order.size > 1:
            self.proof.witnesses.append(self._witness(order, anchors))
            self.proof.proved += order.size

    def _try_to_settle(self, v: i64, max_depth: i64) -> None:
        self.members.withdraw(v)
        for fans in self.directions:
            start = fans.start[v] = fans.steps.size
            fans.steps.push(NONE)
            outcome = self.search.fan(v, fans, max_depth)
            fans.steps[start] = fans.steps.size
            if outcome != FOUND:
                self.members.add(v)
                if outcome == SPLIT:
                    self.members.queue.push(v)
                    self._split()
                return
        self.members.settle(v, self.directions)

    def _link_anchors(self) -> bool:
        """Link each pending member to each before it, or split. Tell whether all are linked."""
        anchors = self.members.pending
        for fans in self.directions:
            fans.links.clear()
            for i in range(anchors.size):
                for j in range(i):
                    start = self._link(anchors[i], anchors[j], fans)
                    if start == NONE:
                        self._split()
                        return False
                    fans.links.push(start)
        return True

    def _link(self, u: i64, v: i64, fans: Fans) -> i64:
        """Return where the link from u to v is, or NONE."""
        key = int(u * self.graph.n + v) * (1 if fans.outward else -1)
        if key not in self.links:
            start = fans.steps.size
            fans.steps.push(NONE)
            if self.search.link(u, v, fans) != FOUND:
                return NONE
            fans.steps[start] = fans.steps.size
            self.links[key] = start
        return self.links[key]

    def _split(self) -> None:
        """Move the members in the failed search's side to the new piece."""
        side, members, leaving = self.search.side, self.members, self.leaving
        leaving.clear()
        for i in range(side.listed.size):
            if members.has(side.listed[i]):
                leaving.push(side.listed[i])
        vertices = leaving.copy()
        for i in range(side.separator.size):
            if members.has(side.separator[i]):
                vertices.push(side.separator[i])
        self._queue(self.sides.newest_piece(), vertices)
        members.remove(leaving)

    def _witness(self, order: Ints, anchors: i64) -> Witness:
        """Return the proof of a piece. Later pieces reuse `Fans.start`, so all goes in `links`."""
        kept: list[Fans] = []
        for fans in self.directions:
            starts = fans.links.copy()
            for i in range(anchors, order.size):
                starts.push(fans.start[order[i]])
            kept.append(Fans(fans.outward, fans.steps, empty(), starts, fans.amounts))
        if self.directed and not self.graph.directed:
            kept.append(kept[0])
        return Witness(self.sides.piece, self.graph.ids, order, order.size, kept)
