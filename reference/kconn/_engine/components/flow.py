"""A flow whose operations take time in proportion to the arcs that it uses.

For edge connectivity each vertex is one node of the network. For vertex connectivity vertex v is
two: arcs enter node 2v and leave node 2v + 1, and an inner arc of capacity 1 joins them. The arcs
have the numbers of `graph.out`, and the inner arc of v has number m + v.
"""

from typing import Final, final

from mypy_extensions import i64

from kconn._engine import longs
from kconn._engine.digraph import Digraph
from kconn._engine.ints import NONE, Ints, empty, filled
from kconn._engine.longs import WEIGHT_LIMIT
from kconn._engine.proof import Fans


@final
class UsedArcs:
    """The used arcs at each node, followed in one direction. Each node has a linked list."""

    def __init__(self, nodes: i64) -> None:
        self.first: Final = filled(nodes, NONE)  # by node
        self.next: Final = empty()  # by use
        self.end: Final = empty()  # by use: the node that it leads to

    def add(self, start: i64, end: i64) -> None:
        """Add the next use."""
        self.next.push(self.first[start])
        self.first[start] = self.end.size
        self.end.push(end)


@final
class Flow:
    """The amount on each arc. A *use* is the record of an arc that has carried any."""

    def __init__(self, graph: Digraph, by_vertex: bool) -> None:
        self.arcs: Final = graph.out
        self.m: Final = graph.m
        self.shift: Final[i64] = 1 if by_vertex else 0  # a node's vertex is node >> shift
        self.nodes: Final = graph.n << self.shift
        self.use_of: Final = filled(graph.m + graph.n, NONE)  # by arc
        self.used: Final = empty()  # by use: its arc
        self.amounts: Final = longs.empty()  # by use
        self.along: Final = UsedArcs(self.nodes)
        self.against: Final = UsedArcs(self.nodes)
        self.walk: Final = empty()  # the uses of the path that is being removed
        self.place: Final = filled(self.nodes, NONE)  # how many of them lead up to each node

    def used_arcs(self, outward: bool) -> UsedArcs:
        """Return the uses along the arcs, or against them."""
        return self.along if outward else self.against

    def residual_capacity(self, arc: i64) -> i64:
        """Return the capacity of an arc less its flow."""
        use = self.use_of[arc]
        return self.arcs.weight(arc) - (0 if use == NONE else self.amounts[use])

    def send(self, outward: bool, start: i64, end: i64, arc: i64, amount: i64) -> None:
        """Add to an arc, which leads from node `start` to node `end` in the given direction."""
        use = self.use_of[arc]
        if use != NONE:
            self.amounts[use] += amount
            return
        use = self.use_of[arc] = self.used.size
        self.used.push(arc)
        if use == self.amounts.size:
            self.amounts.push(0)
        self.amounts[use] = amount
        self.used_arcs(outward).add(start, end)
        self.used_arcs(not outward).add(end, start)

    def write_paths(self, source: i64, fans: Fans) -> None:
        """Decompose the flow into paths from a node. Each path or cycle empties an arc."""
        uses, walk = self.used_arcs(fans.outward), self.walk
        node = source
        while True:
            use = uses.first[node]
            if use == NONE:
                if node == source:
                    return
                self._write_walk(uses, fans)
                node = source
            elif self.amounts[use] == 0:
                uses.first[node] = uses.next[use]
            else:
                walk.push(use)
                node = uses.end[use]
                length = self.place[node]
                if length != NONE:
                    self._remove_walk(uses, length)
                self.place[node] = walk.size

    def clear(self) -> None:
        """Forget the flow."""
        while self.used.size > 0:
            self.use_of[self.used.pop()] = NONE
            self.along.first[self.against.end.pop()] = NONE
            self.against.first[self.along.end.pop()] = NONE
        self.along.next.clear()
        self.against.next.clear()

    def _write_walk(self, uses: UsedArcs, fans: Fans) -> None:
        steps = fans.steps
        for i in range(self.walk.size):
            if self.used[self.walk[i]] < self.m:
                steps.push(uses.end[self.walk[i]] >> self.shift)
        steps.push(~steps.pop())
        amount = self._remove_walk(uses, 0)
        if self.arcs.weighted:
            fans.set_amount(amount)

    def _remove_walk(self, uses: UsedArcs, length: i64) -> i64:
        """Cut the walk back to a length. Subtract from the rest its least flow, and return that."""
        walk = self.walk
        amount: i64 = WEIGHT_LIMIT
        for i in range(length, walk.size):
            amount = min(amount, self.amounts[walk[i]])
        while walk.size > length:
            use = walk.pop()
            self.amounts[use] -= amount
            self.place[uses.end[use]] = NONE
        return amount


def arc_numbers(graph: Digraph, outward: bool) -> Ints:
    """Return the number that each arc of one direction has in `graph.out`. Rows must be sorted."""
    numbers, free = filled(graph.m, 0), graph.into.first.copy()
    for arc in range(graph.m):
        if outward:
            numbers[arc] = arc
        else:
            numbers[free[graph.out.heads[arc]]] = arc
            free[graph.out.heads[arc]] += 1
    return numbers
