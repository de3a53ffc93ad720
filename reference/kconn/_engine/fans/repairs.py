"""Which fans must be built again after vertices have left a piece."""

from typing import Final, final

from mypy_extensions import i64

from kconn._engine.fans.search import REMOVED
from kconn._engine.ints import LARGEST, NONE, Ints, empty, filled
from kconn._engine.proof import Fans, vertex_of


@final
class RankHeap:
    """A binary heap of ranks, with the latest on top."""

    def __init__(self) -> None:
        self.ranks: Final = empty()

    def push(self, rank: i64) -> None:
        """Add a rank."""
        ranks, at = self.ranks, self.ranks.size
        ranks.push(rank)
        while at > 0 and ranks[(at - 1) >> 1] < rank:
            ranks[at] = ranks[(at - 1) >> 1]
            at = (at - 1) >> 1
        ranks[at] = rank

    def pop(self) -> i64:
        """Remove and return the latest rank."""
        ranks = self.ranks
        latest, rank = ranks[0], ranks.pop()
        at: i64 = 0
        while 2 * at + 1 < ranks.size:
            child = 2 * at + 1
            if child + 1 < ranks.size and ranks[child + 1] > ranks[child]:
                child += 1
            if ranks[child] <= rank:
                break
            ranks[at] = ranks[child]
            at = child
        ranks[at] = rank
        return latest


@final
class FanIndex:
    """For each vertex, the fans of one direction that pass through it.

    Fans are indexed only once a vertex has left, so a piece that stays whole is never indexed.
    """

    def __init__(self, fans: Fans, rank: Ints, queue: RankHeap) -> None:
        self.fans: Final = fans
        self.rank: Final = rank
        self.queue: Final = queue
        self.fresh: Final = empty()  # once the index is in use, the owners that it still lacks
        # A linked list of visits for each vertex. Those of discarded fans stay in it.
        self.latest = empty()
        self.visit_owner: Final = empty()
        self.visit_before: Final = empty()
        self.first_visit = empty()  # by owner: visits before this one are of its earlier fans

    def note_built(self, owner: i64) -> None:
        """Take note of a new fan."""
        if self.latest.size > 0:
            self.fresh.push(owner)

    def discard_through(self, removed: Ints) -> None:
        """Discard each fan that passes through a removed vertex, and queue its owner."""
        if self.latest.size == 0:
            self.latest = filled(self.rank.size, NONE)
            self.first_visit = filled(self.rank.size, LARGEST)
            for owner in range(self.rank.size):
                if self.fans.start[owner] != NONE:
                    self.fresh.push(owner)
        for i in range(removed.size):
            visit = self.latest[removed[i]]
            while visit != NONE:
                owner = self.visit_owner[visit]
                if visit >= self.first_visit[owner] and self.rank[owner] != REMOVED:
                    self._discard(owner)
                visit = self.visit_before[visit]
        while self.fresh.size > 0:
            owner = self.fresh.pop()
            if self.rank[owner] != REMOVED:
                self._index(owner)

    def _index(self, owner: i64) -> None:
        start, steps = self.fans.start[owner], self.fans.steps
        self.first_visit[owner] = self.visit_owner.size
        for at in range(start + 1, steps[start]):
            w = vertex_of(steps[at])
            if self.rank[w] == REMOVED:
                self._discard(owner)
                return
            self.visit_before.push(self.latest[w])
            self.latest[w] = self.visit_owner.size
            self.visit_owner.push(owner)

    def _discard(self, owner: i64) -> None:
        self.fans.start[owner] = NONE
        self.first_visit[owner] = LARGEST
        self.queue.push(self.rank[owner])
