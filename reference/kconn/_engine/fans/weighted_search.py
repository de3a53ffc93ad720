"""Fans in a weighted graph, where a path carries an amount and an arc at most its weight."""

from typing import Final, final

from mypy_extensions import i64

from kconn._engine import longs
from kconn._engine.digraph import Arcs
from kconn._engine.fans.search import REMOVED, SOURCE, Search
from kconn._engine.ints import NONE, Ints, empty, filled
from kconn._engine.proof import Fans


@final
class WeightedSearch(Search):
    """Each augmenting path is used to its bottleneck, so the time does not depend on the weights.

    A node's `via` is the arc that it was reached by, or ~entry if it was reached against a flow.
    """

    def __init__(self, arcs: Arcs, rank: Ints) -> None:
        super().__init__(arcs, rank)
        self.flow: Final = longs.filled(arcs.heads.size, 0)  # by arc
        # An entry for each arc that has begun to carry flow. Those of one head form a linked list.
        self.entry_arc: Final = empty()
        self.entry_tail: Final = empty()
        self.entry_next: Final = empty()
        self.entering: Final = filled(rank.size, NONE)
        self.walk: Final = empty()  # the entries of the path that is being written, last first

    def expand(self, node: i64) -> bool:
        """Follow the residual arcs from one node."""
        u, arcs = self.reached[node], self.arcs
        # Cancelling comes first, so that no undirected edge is ever used in both directions.
        entry = self.entering[u]
        while entry != NONE:
            w = self.entry_tail[entry]
            if self.seen[w] != self.round and self.flow[self.entry_arc[entry]] > 0:
                self.seen[w] = self.round
                self.add_node(node, w, ~entry)
            entry = self.entry_next[entry]
        first, end = arcs.first_live[u], arcs.first[u + 1]
        for arc in range(first, end):
            w = arcs.heads[arc]
            if self.seen[w] == self.round or self.flow[arc] == arcs.weights[arc]:
                continue
            rank = self.rank[w]
            if rank < self.limit:
                if self._augment(node, arc):
                    self.scanned += arc + 1 - first
                    return True
            elif rank != REMOVED:
                self.seen[w] = self.round
                self.add_node(node, w, arc)
            elif arcs.prunable:
                self.note_dead_arc(u, arc)
        self.scanned += end - first
        return False

    def _augment(self, node: i64, last_arc: i64) -> bool:
        """Augment along the tree path and one more arc. Tell whether that saturates the former."""
        bottleneck, at = self.missing, node
        while at != SOURCE:
            via, at = self.via[at], self.parent[at]
            capacity = self._residual_capacity(via) if via >= 0 else self.flow[self.entry_arc[~via]]
            bottleneck = min(bottleneck, capacity)
        amount = min(bottleneck, self._residual_capacity(last_arc))
        self.missing -= amount
        self._add(self.reached[node], last_arc, amount)
        while node != SOURCE:
            via, node = self.via[node], self.parent[node]
            if via >= 0:
                self._add(self.reached[node], via, amount)
            else:
                self.flow[self.entry_arc[~via]] -= amount
        return amount == bottleneck

    def _residual_capacity(self, arc: i64) -> i64:
        return self.arcs.weights[arc] - self.flow[arc]

    def _add(self, tail: i64, arc: i64, amount: i64) -> None:
        if self.flow[arc] == 0:
            head = self.arcs.heads[arc]
            self.entry_next.push(self.entering[head])
            self.entering[head] = self.entry_arc.size
            self.entry_arc.push(arc)
            self.entry_tail.push(tail)
        self.flow[arc] += amount

    def write_paths(self, source: i64, fans: Fans) -> None:
        """Walk back from each arc into a target, until it is empty. Each walk empties an arc."""
        walk, heads = self.walk, self.arcs.heads
        for last in range(self.entry_arc.size):
            target = heads[self.entry_arc[last]]
            while self.rank[target] < self.limit and self.flow[self.entry_arc[last]] > 0:
                if self._walk_back(source, last):
                    for i in range(walk.size - 1, 0, -1):
                        fans.steps.push(heads[self.entry_arc[walk[i]]])
                    fans.steps.push(~target)
                    fans.set_amount(self._remove_walk(0))

    def _walk_back(self, source: i64, entry: i64) -> bool:
        """Follow the flow back to the source. If it runs in a cycle, remove that instead."""
        self.round += 1
        self.walk.clear()
        while True:
            self.walk.push(entry)
            u = self.entry_tail[entry]
            if u == source:
                return True
            if self.seen[u] == self.round:
                begin = self.walk.size - 1
                while self.entry_tail[self.walk[begin - 1]] != u:
                    begin -= 1
                self._remove_walk(begin)
                return False
            self.seen[u] = self.round
            entry = self.entering[u]
            while self.flow[self.entry_arc[entry]] == 0:
                entry = self.entering[u] = self.entry_next[entry]

    def _remove_walk(self, begin: i64) -> i64:
        """Subtract from the walk, from this place on, its smallest flow. Return that amount."""
        amount = self.flow[self.entry_arc[self.walk[begin]]]
        for i in range(begin + 1, self.walk.size):
            amount = min(amount, self.flow[self.entry_arc[self.walk[i]]])
        for i in range(begin, self.walk.size):
            self.flow[self.entry_arc[self.walk[i]]] -= amount
        return amount

    def clear_flow(self) -> None:
        """Empty every arc that has carried flow."""
        while self.entry_arc.size > 0:
            arc = self.entry_arc.pop()
            self.flow[arc] = 0
            self.entering[self.arcs.heads[arc]] = NONE
        self.entry_tail.clear()
        self.entry_next.clear()
