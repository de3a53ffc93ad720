"""The members of the piece at hand, and which of them still need their fans."""

from typing import Final, final

from mypy_extensions import i64

from kconn._engine.fans.repairs import RankHeap
from kconn._engine.ints import NONE, Ints, empty, filled
from kconn._engine.proof import Fans


@final
class Members:
    """A member is *pending*, or else *settled*: it has fans to those that were pending then.

    So the pending ones, followed by the settled ones from last to first, are a valid order.
    """

    def __init__(self, n: i64) -> None:
        self.pending: Final = empty()
        self.pending_at: Final = filled(n, NONE)  # by vertex: its place in `pending`
        self.settled: Final = empty()  # NONE in the place of one that is no longer settled
        self.settled_at: Final = filled(n, NONE)
        self.queue: Final = RankHeap()  # pending members that await a search, highest first
        # For each vertex, a linked list of the fans that end there, by their place in `settled`.
        self.last_end: Final = filled(n, NONE)
        self.end_owner: Final = empty()
        self.end_before: Final = empty()

    def start(self, vertices: Ints) -> None:
        """Begin a piece, with all its vertices pending."""
        for i in range(vertices.size):
            self.last_end[vertices[i]] = NONE
            self.add(vertices[i])

    def has(self, v: i64) -> bool:
        """Tell whether a vertex is in the piece."""
        return self.pending_at[v] != NONE or self.settled_at[v] != NONE

    def add(self, v: i64) -> None:
        """Make a vertex pending."""
        self.pending_at[v] = self.pending.size
        self.pending.push(v)

    def withdraw(self, v: i64) -> None:
        """Let a member be neither pending nor settled."""
        if self.pending_at[v] != NONE:
            last = self.pending.pop()
            if last != v:
                self.pending[self.pending_at[v]] = last
                self.pending_at[last] = self.pending_at[v]
            self.pending_at[v] = NONE
        else:
            self.settled[self.settled_at[v]] = NONE
            self.settled_at[v] = NONE

    def queue_all(self) -> None:
        """Queue each pending member for a search."""
        for i in range(self.pending.size):
            self.queue.push(self.pending[i])

    def settle(self, v: i64, directions: list[Fans]) -> None:
        """Take note of a withdrawn member's new fans."""
        for fans in directions:
            steps = fans.steps
            for at in range(fans.start[v] + 1, steps[fans.start[v]]):
                if steps[at] < 0:
                    self.end_before.push(self.last_end[~steps[at]])
                    self.last_end[~steps[at]] = self.end_owner.size
                    self.end_owner.push(self.settled.size)
        self.settled_at[v] = self.settled.size
        self.settled.push(v)

    def remove(self, leaving: Ints) -> None:
        """Take members out of the piece. Those whose fans end there are pending again."""
        for i in range(leaving.size):
            self.withdraw(leaving[i])
        for i in range(leaving.size):
            end = self.last_end[leaving[i]]
            while end != NONE:
                owner = self.settled[self.end_owner[end]]
                if owner != NONE:
                    self.withdraw(owner)
                    self.add(owner)
                    self.queue.push(owner)
                end = self.end_before[end]

    def finish(self) -> Ints:
        """Return the members in a valid order, and forget the piece."""
        order = self.pending.copy()
        for at in range(self.settled.size - 1, -1, -1):
            if self.settled[at] != NONE:
                order.push(self.settled[at])
        for i in range(order.size):
            self.pending_at[order[i]] = self.settled_at[order[i]] = NONE
        self.pending.size = self.settled.size = self.end_owner.size = self.end_before.size = 0
        self.queue.ranks.clear()
        return order
