"""Prove a piece k-connected: give every vertex its fans, and split wherever a search fails.

When all remaining vertices have their fans, the piece is k-connected (Even, 1975). The first
vertices of the order are its *anchors*: one for edge connectivity, and k for vertex connectivity.
They have no fans; instead each pair of them has a *link*, which is an edge or k disjoint paths.
"""

from typing import Final, final

from librt.random import Random
from mypy_extensions import i64

from kconn._engine.fans.fan_builder import FanBuilder
from kconn._engine.fans.orders import GreedyOrder, highest_degree_vertex, random_order
from kconn._engine.fans.piece import Piece
from kconn._engine.fans.repairs import FanIndex, RankHeap
from kconn._engine.fans.search import REMOVED
from kconn._engine.ints import NONE, empty
from kconn._engine.proof import Fans, Witness

# The greedy order is given up after this many failed searches that reach most of the piece.
LARGE_FAILURE_LIMIT: Final = 3


@final
class SubgraphProver:
    """One attempt at one piece, which must be open and peeled."""

    def __init__(self, piece: Piece, first_split_only: bool) -> None:
        graph, proof = piece.graph, piece.proof
        self.piece: Final = piece
        self.rank: Final = piece.rank
        self.k: Final = proof.k
        self.first_split_only: Final = first_split_only
        self.builder: Final = FanBuilder(graph, piece.rank, proof.k, proof.by_vertex)
        self.order: Final = empty(piece.size)  # by rank; it keeps vertices that have left
        self.anchors: Final = empty()
        self.anchored: i64 = 0  # every rank below this belongs to an anchor or has left
        self.queue: Final = RankHeap()  # the ranks of vertices that lack a fan
        self.directions: Final = [
            FanIndex(fans, piece.rank, self.queue) for fans in self.builder.directions
        ]
        self.greedy: GreedyOrder | None = None  # while that order is being built
        self.large_failed_searches: i64 = 0
        self.budgeted = False  # whether to give up where the random order would do better
        self.stopped = False

    def run_greedily(self) -> bool:
        """Build each vertex's fans as it joins the order. Tell whether the piece is proved."""
        piece = self.piece
        self.greedy = greedy = GreedyOrder(piece.graph, self.rank, self.k)
        self.budgeted = True
        v = highest_degree_vertex(piece.members(), piece.out_degree, piece.in_degree)
        while v != NONE and not self.stopped:
            self._place(v)
            if self._build_fans(v):
                greedy.placed(v)
                for fans in self.builder.directions:
                    greedy.prefer_midpoints(v, fans)
            v = greedy.next()
        self.greedy = None
        self.builder.search.arcs_to_targets = empty()
        return self._finish()

    def run_randomly(self, random: Random) -> bool:
        """Draw the whole order first. Tell whether the piece is proved."""
        drawn = random_order(self.piece.graph, self.piece.members(), random)
        for i in range(drawn.size):
            self._place(drawn[i])
        for rank in range(drawn.size - 1, -1, -1):
            self.queue.push(rank)
        return self._finish()

    def witness(self) -> Witness:
        """Return the proof of a piece that is proved."""
        piece, fans = self.piece, self.builder.directions
        piece.filter(self.order)
        return Witness(piece.number, piece.graph.ids, self.order, self.anchors.size, fans)

    def _place(self, v: i64) -> None:
        self.rank[v] = self.order.size
        self.order.push(v)
        self._fill_anchors()

    def _fill_anchors(self) -> None:
        while (
            self.anchors.size < self.piece.proof.largest_trivial_size
            and self.anchored < self.order.size
        ):
            if self.rank[self.order[self.anchored]] != REMOVED:
                self.anchors.push(self.order[self.anchored])
            self.anchored += 1

    def _finish(self) -> bool:
        """Build the missing fans, latest vertex first: cheap searches come before long ones."""
        removed = self.piece.removed
        while not self.stopped:
            if removed.size > 0:
                for direction in self.directions:
                    direction.discard_through(removed)
                removed.clear()
            if self.queue.ranks.size > 0:
                self._build_fans(self.order[self.queue.pop()])
            elif self._link_anchors():
                return True
        return False

    def _build_fans(self, v: i64) -> bool:
        """Give a vertex the fans that it lacks. Tell whether it is still in the piece."""
        for direction in self.directions:
            fans = direction.fans
            while self.anchored <= self.rank[v] < REMOVED and fans.start[v] == NONE:
                if self.stopped:
                    return False
                if self._build_fan(v, fans):
                    direction.note_built(v)
                else:
                    self._split(fans.outward)
        return self.rank[v] != REMOVED

    def _build_fan(self, v: i64, fans: Fans) -> bool:
        builder, greedy = self.builder, self.greedy
        self.piece.proof.tick(self.order.size - self.queue.ranks.size)
        if greedy is not None:
            builder.search.arcs_to_targets = greedy.counts(fans.outward)
        found = builder.build(v, fans, self.k)
        if self.budgeted and builder.search.scanned > builder.scan_budget:
            self.stopped = True
        return found

    def _link_anchors(self) -> bool:
        failed = self.builder.link(self.anchors, self.k)
        if failed is not None:
            self._split(failed.outward)
        return failed is None

    def _split(self, outward: bool) -> None:
        """Split off what the failed search has reached, and replace the anchors that leave."""
        if not self.piece.split(self.builder.search.reached, outward):
            self.large_failed_searches += 1
        if self.first_split_only or not self.piece.is_open():
            self.stopped = True
        if self.budgeted and self.large_failed_searches > LARGE_FAILURE_LIMIT:
            self.stopped = True
        self.piece.filter(self.anchors)
        self._fill_anchors()
