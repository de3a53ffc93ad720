"""The search for a fan: k disjoint paths from one vertex to the nearest targets.

This is a maximum flow that stays local, since every path stops at the first target. Each round
grows one breadth-first tree in the residual graph. The tree's branches are disjoint, so each may
add an augmenting path. A round ends with the first level on which a path is found. One or two
rounds usually complete a fan.
"""

from typing import Final

from mypy_extensions import i64

from kconn._engine.digraph import Arcs
from kconn._engine.ints import LARGEST, NONE, Ints, empty, filled
from kconn._engine.proof import Fans

REMOVED: Final = LARGEST  # the rank of a vertex that no path may use
UNPLACED: Final = LARGEST - 1  # the rank of a vertex that is not yet in the order
SOURCE: Final = 0  # the node at the root of the tree
# Later rounds add only shortest paths, which bounds their number whatever the weights are.
_ROUNDS_WITH_LOOKAHEAD: Final = 3


class Search:
    """The rounds of a search. Subclasses hold the flow, for edges, weights or vertices.

    The targets are the vertices whose `rank` is below a limit. A search clears only what it has
    touched, so its time does not depend on the size of the graph.
    """

    def __init__(self, arcs: Arcs, rank: Ints) -> None:
        self.rank: Final = rank
        self.arcs = arcs
        self.limit: i64 = 0
        self.arcs_to_targets = empty()  # by vertex, if filled; only an estimate
        self.missing: i64 = 0  # how many paths the flow lacks, also after a failed search
        self.scanned: i64 = 0
        self.round: i64 = 0
        self.seen: Final = filled(rank.size, 0)  # the last round that met each vertex
        self.dead_arcs: Final = empty()  # tail and arc, for each one found to a REMOVED vertex
        # The tree, by node. After a failed search, `reached` is the side of a smallest cut.
        self.reached: Final = empty(rank.size)  # the node's vertex
        self.parent: Final = empty(rank.size)
        self.via: Final = empty(rank.size)  # how the parent leads here; see the subclass
        self.branch: Final = empty(rank.size)  # the ancestor that is a child of the source

    def find(self, arcs: Arcs, source: i64, limit: i64, k: i64, fans: Fans) -> bool:
        """Push k disjoint paths on the steps of `fans`, or return False."""
        found = self._find_edges(arcs, source, limit, k, fans)
        if not found:
            found = self._find_flow(arcs, source, limit, k, fans, keep_fewer=False)
        if self.dead_arcs.size > 0:
            self._set_dead_arcs_aside(arcs)
        return found

    def find_most(self, arcs: Arcs, source: i64, limit: i64, k: i64, fans: Fans) -> i64:
        """Push as many disjoint paths as there are, up to k, and return their number."""
        self._find_flow(arcs, source, limit, k, fans, keep_fewer=True)
        return k - self.missing

    def _find_edges(self, arcs: Arcs, source: i64, limit: i64, k: i64, fans: Fans) -> bool:
        """Handle the common case, in which k arcs lead straight to targets."""
        steps, missing = fans.steps, k
        begin, first, end = steps.size, arcs.first_live[source], arcs.first[source + 1]
        heads, rank, prunable = arcs.heads.items, self.rank.items, arcs.prunable
        for arc in range(first, end):
            w = i64(heads[arc])
            if i64(rank[w]) < limit:
                steps.push(~w)
                if arcs.weighted:
                    fans.set_amount(min(missing, arcs.weights[arc]))
                missing -= arcs.weights[arc] if arcs.weighted else 1
                if missing <= 0:
                    self.scanned += arc + 1 - first
                    return True
            elif prunable and rank[w] == REMOVED:
                self.note_dead_arc(source, arc)
        self.scanned += end - first
        steps.size = begin
        return False

    def _find_flow(
        self, arcs: Arcs, source: i64, limit: i64, k: i64, fans: Fans, keep_fewer: bool
    ) -> bool:
        self.arcs, self.limit, self.missing = arcs, limit, k
        self.start_flow(source)
        rounds: i64 = 0
        while self.missing > 0 and self._grow_tree(source, rounds < _ROUNDS_WITH_LOOKAHEAD):
            rounds += 1
            self.finish_round()
        if self.missing == 0 or keep_fewer:
            self.write_paths(source, fans)
        self.clear_flow()
        return self.missing == 0

    def _grow_tree(self, source: i64, lookahead: bool) -> bool:
        """Run one round, and tell whether it has added a path."""
        self.round += 1
        self.seen[source] = self.round
        self.reached.size = self.parent.size = self.via.size = self.branch.size = 0
        self.add_node(SOURCE, source, NONE)
        lookahead = lookahead and self.arcs_to_targets.size > 0
        missing = self.missing
        self.expand(SOURCE)
        still_missing = self.missing
        begin: i64 = 1
        while begin < self.reached.size and self.missing == still_missing and still_missing > 0:
            end = self.reached.size
            for node in range(begin, end):
                branch = self.branch[node]
                # A saturated branch is skipped. To mark it, its root gets the source's branch.
                if self.branch[branch] != SOURCE and self._expand_ahead(node, lookahead):
                    self.branch[branch] = SOURCE
                    if self.missing == 0:
                        break
            begin = end
        return self.missing < missing

    def _expand_ahead(self, node: i64, lookahead: bool) -> bool:
        """Expand a node, then its children next to a target. That saves the widest level."""
        children = self.reached.size
        if self.expand(node):
            return True
        if not lookahead:
            return False
        for child in range(children, self.reached.size):
            if self.arcs_to_targets[self.reached[child]] > 0 and self.expand(child):
                return True
        return False

    def add_node(self, parent: i64, vertex: i64, via: i64) -> None:
        """Add a leaf to the tree."""
        node = self.reached.size
        self.reached.push(vertex)
        self.parent.push(parent)
        self.via.push(via)
        self.branch.push(node if parent == SOURCE else self.branch[parent])

    def note_dead_arc(self, tail: i64, arc: i64) -> None:
        """Note an arc to a REMOVED vertex, to be hidden from all later searches."""
        self.dead_arcs.push(tail)
        self.dead_arcs.push(arc)

    def _set_dead_arcs_aside(self, arcs: Arcs) -> None:
        for i in range(0, self.dead_arcs.size, 2):
            tail, arc = self.dead_arcs[i], self.dead_arcs[i + 1]
            if arc >= arcs.first_live[tail] and self.rank[arcs.heads[arc]] == REMOVED:
                arcs.set_aside(tail, arc)
        self.dead_arcs.clear()

    def start_flow(self, source: i64) -> None:
        """Add the paths, if any, that are known before the first round."""

    def finish_round(self) -> None:
        """Add more paths, if the tree of a successful round shows where they are."""

    def expand(self, node: i64) -> bool:
        """Add a node's children. At a target, add a path to the flow.

        Stop and return True once no path is missing, or the tree path to the node is saturated.
        """
        raise NotImplementedError

    def write_paths(self, source: i64, fans: Fans) -> None:
        """Decompose the flow into paths."""
        raise NotImplementedError

    def clear_flow(self) -> None:
        """Forget the flow, in time linear in its size."""
        raise NotImplementedError
