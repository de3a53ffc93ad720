"""Fans of edge-disjoint paths."""

from typing import Final, final

from librt.vecs import vec
from mypy_extensions import i64

from kconn._engine.digraph import Arcs
from kconn._engine.fans.search import REMOVED, SOURCE, Search
from kconn._engine.ints import NONE, Ints, empty, filled
from kconn._engine.proof import Fans


@final
class EdgeSearch(Search):
    """A flow in which each arc carries at most one unit.

    A node's `via` is the arc that it was reached by, or ~unit if it was reached against a unit.
    """

    def __init__(self, arcs: Arcs, rank: Ints) -> None:
        super().__init__(arcs, rank)
        self.saturated: Final = vec[bool]([False] * arcs.heads.size)  # by arc
        # The units of flow. Those that enter one vertex form a linked list.
        self.unit_arc: Final = empty()
        self.unit_tail: Final = empty()  # NONE once the unit is cancelled
        self.unit_next: Final = empty()
        self.entering: Final = filled(rank.size, NONE)
        self.last_units: Final = empty()  # the units that enter a target

    def expand(self, node: i64) -> bool:
        """Follow the residual arcs from one node."""
        u, arcs = self.reached[node], self.arcs
        # Cancelling comes first, so that no undirected edge is ever used in both directions.
        unit = self.entering[u]
        while unit != NONE:
            w = self.unit_tail[unit]
            if w != NONE and self.seen[w] != self.round:
                self.seen[w] = self.round
                self.add_node(node, w, ~unit)
            unit = self.unit_next[unit]
        first, end = arcs.first_live[u], arcs.first[u + 1]
        for arc in range(first, end):
            w = arcs.heads[arc]
            if self.seen[w] == self.round or self.saturated[arc]:
                continue
            rank = self.rank[w]
            if rank < self.limit:
                self._augment(node, arc)
                if node != SOURCE or self.missing == 0:
                    self.scanned += arc + 1 - first
                    return True
            elif rank != REMOVED:
                self.seen[w] = self.round
                self.add_node(node, w, arc)
            elif arcs.prunable:
                self.note_dead_arc(u, arc)
        self.scanned += end - first
        return False

    def _augment(self, node: i64, last_arc: i64) -> None:
        """Send a unit down the tree to a node, and on to a target."""
        self.missing -= 1
        self.last_units.push(self.unit_arc.size)
        self._add_unit(self.reached[node], last_arc)
        while node != SOURCE:
            via, node = self.via[node], self.parent[node]
            if via >= 0:
                self._add_unit(self.reached[node], via)
            else:
                self.unit_tail[~via] = NONE
                self.saturated[self.unit_arc[~via]] = False

    def _add_unit(self, tail: i64, arc: i64) -> None:
        head = self.arcs.heads[arc]
        self.saturated[arc] = True
        self.unit_next.push(self.entering[head])
        self.entering[head] = self.unit_arc.size
        self.unit_arc.push(arc)
        self.unit_tail.push(tail)

    def write_paths(self, source: i64, fans: Fans) -> None:
        """Walk back from each target, using up the units on the way."""
        steps = fans.steps
        for i in range(self.last_units.size):
            begin, unit = steps.size, self.last_units[i]
            steps.push(~self.arcs.heads[self.unit_arc[unit]])
            u = self.unit_tail[unit]
            while u != source:
                unit = self.entering[u]
                self.entering[u] = self.unit_next[unit]
                if self.unit_tail[unit] != NONE:
                    steps.push(u)
                    u = self.unit_tail[unit]
            steps.reverse_from(begin)

    def clear_flow(self) -> None:
        """Empty every arc that has carried a unit."""
        while self.unit_arc.size > 0:
            arc = self.unit_arc.pop()
            self.saturated[arc] = False
            self.entering[self.arcs.heads[arc]] = NONE
        self.unit_tail.clear()
        self.unit_next.clear()
        self.last_units.clear()
