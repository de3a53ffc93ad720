"""Even's search for a cut of fewer than k vertices, in O(k m (n + k^2)) time.

The source is S. Even, "An algorithm for determining whether the connectivity of a graph is at
least k" (1975). A graph has no such cut if k paths join each pair of the first k vertices, and
each later vertex has k paths to distinct earlier ones, all in both directions. Any order of the
vertices will do, and in a random one most paths are short.

The default method builds such paths too. This search shares no code with it, so that the basic
algorithm is a second opinion.
"""

from typing import Final, final

from librt.random import Random
from mypy_extensions import i64

from kconn._engine.digraph import Arcs, Digraph
from kconn._engine.ints import NONE, Ints, counting, empty, filled
from kconn._engine.proof import Cut
from kconn.paper.support.counter import WorkCounter


def even_cut(graph: Digraph, k: i64, counter: WorkCounter, seed: i64) -> Cut | None:
    """Return a side with a separator of fewer than k vertices, if there is one. Here n > k."""
    order, random = counting(graph.n), Random(seed)
    for i in range(1, graph.n):
        j = random.randrange(i + 1)
        order[i], order[j] = order[j], order[i]
    for outward in graph.directions():
        flow = _Flow(graph.arcs(outward), graph.n, counter)
        if not (
            _pairs_pass(flow, graph.arcs(not outward), order, k) and _rest_pass(flow, order, k)
        ):
            return Cut(outward, flow.queue, flow.separator())
    return None


def _pairs_pass(flow: "_Flow", reverse: Arcs, order: Ints, k: i64) -> bool:
    """Test the first k vertices. Paths to a vertex are paths to distinct tails of its arcs."""
    for i in range(k):
        tails = Ints(reverse.heads.items[reverse.first[order[i]] : reverse.first[order[i] + 1]])
        for j in range(tails.size):
            flow.is_target[tails[j]] = 1
        for j in range(i):
            if flow.is_target[order[j]] == 0 and not flow.has_paths(order[j], k):
                return False
        for j in range(tails.size):
            flow.is_target[tails[j]] = 0
    return True


def _rest_pass(flow: "_Flow", order: Ints, k: i64) -> bool:
    for i in range(order.size):
        if i >= k and not flow.has_paths(order[i], k):
            return False
        flow.is_target[order[i]] = 1
    return True


@final
class _Flow:
    """Paths that share only their start. A search *enters* a vertex, and may later *leave* it."""

    def __init__(self, arcs: Arcs, n: i64, counter: WorkCounter) -> None:
        self.arcs: Final = arcs
        self.counter: Final = counter
        self.is_target: Final = filled(n, 0)
        self.previous: Final = filled(n, NONE)  # the vertex before it, if it is on a path
        self.on_paths: Final = empty()  # a superset of the vertices that are
        # The latest search, breadth-first:
        self.entered: Final = empty()
        self.queue: Final = empty()  # the vertices that it can leave
        self.entered_from: Final = filled(n, NONE)  # itself, if the search steps back through it
        self.left_after: Final = filled(n, NONE)  # the vertex whose entry has let it leave

    def has_paths(self, start: i64, k: i64) -> bool:
        """Tell whether k paths lead to distinct targets. If not, `queue` is a side of a cut."""
        while self.on_paths.size > 0:
            self.previous[self.on_paths.pop()] = NONE
        for _ in range(k):
            v = self._search(start)
            if v == NONE:
                return False
            while v != start:
                u = self.entered_from[v]
                self.previous[v] = NONE if u == v else u
                self.on_paths.push(v)
                v = self.left_after[u]
        return True

    def separator(self) -> Ints:
        """List what a failed search has entered and could not leave."""
        found = empty()
        for i in range(self.entered.size):
            if self.left_after[self.entered[i]] == NONE:
                found.push(self.entered[i])
        return found

    def _search(self, start: i64) -> i64:
        """Return a free target that an augmenting path reaches, or NONE."""
        while self.entered.size > 0:
            self.entered_from[self.entered.pop()] = NONE
        while self.queue.size > 0:
            self.left_after[self.queue.pop()] = NONE
        self._enter(start, start)
        done: i64 = 0
        while done < self.queue.size:
            u = self.queue[done]
            done += 1
            self._enter(u, u)
            for arc in range(self.arcs.first[u], self.arcs.first[u + 1]):
                self.counter.count_global(1)
                if self._enter(self.arcs.heads[arc], u):
                    return self.arcs.heads[arc]
        return NONE

    def _enter(self, v: i64, tail: i64) -> bool:
        """Enter v, and tell whether it is a free target. On a path, the way on is backward."""
        if self.entered_from[v] != NONE:
            return False
        self.entered_from[v] = tail
        self.entered.push(v)
        if self.previous[v] == NONE and self.is_target[v] == 1:
            return True
        onward = v if self.previous[v] == NONE else self.previous[v]
        if self.left_after[onward] == NONE:
            self.left_after[onward] = v
            self.queue.push(onward)
        return False
