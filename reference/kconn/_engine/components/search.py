"""The search for k disjoint paths, from both ends at once.

The end that has done less work grows next. So a search that fails costs about as much as the
smaller side of its cut, however large the graph is.
"""

from typing import Final, final

from mypy_extensions import i64

from kconn._engine.components.flow import Flow
from kconn._engine.components.members import Members
from kconn._engine.components.sides import Side, Sides
from kconn._engine.components.tree import INNER_SIDES, NO_JUMPS, OUTER_SIDES, Tree
from kconn._engine.ints import LARGEST, NONE, empty, filled
from kconn._engine.proof import Fans

# How a search, or one round of it, ends.
FOUND: Final = 0
SPLIT: Final = 1
TOO_FAR: Final = 2
_CLOSED: Final = 3

PLAIN_ROUNDS: Final = 8  # capacity scaling begins after this many paths for each arc of the start


@final
class Search:
    """Finds a fan or a link, or else records a split and leaves its side in `side`."""

    def __init__(self, sides: Sides, members: Members) -> None:
        graph = sides.graph
        self.sides: Final = sides
        self.members: Final = members
        self.k: Final = sides.proof.k
        self.flow: Final = Flow(graph, sides.proof.by_vertex)
        met = filled(self.flow.nodes, 0)
        self.near = Tree(self.flow, sides, outward=True, met=met)  # grows from the start
        self.far = Tree(self.flow, sides, outward=False, met=met)
        self.last = self.near  # the tree that has ended the round
        self.no_targets: Final = empty()
        self.side: Final = Side()
        self.plain_rounds: i64 = PLAIN_ROUNDS  # tests lower this
        self.start: i64 = NONE
        self.end: i64 = NONE  # NONE for a fan
        self.max_depth: i64 = 0  # the depth at which the near tree gives up
        self.missing: i64 = 0

    def fan(self, start: i64, fans: Fans, max_depth: i64) -> i64:
        """Search for paths from a vertex to the pending members, and append them to `fans`."""
        self._prepare(start, NONE, fans.outward, max_depth)
        if self._write_direct_arcs(fans):
            return FOUND
        return self._run(fans)

    def link(self, start: i64, end: i64, fans: Fans) -> i64:
        """Search for paths between two vertices, and append them to `fans`."""
        self._prepare(start, end, fans.outward, LARGEST)
        return self._run(fans)

    def _prepare(self, start: i64, end: i64, outward: bool, max_depth: i64) -> None:
        if self.near.outward != outward:
            self.near, self.far = self.far, self.near
        self.near.targets = self.members.pending_at if end == NONE else self.no_targets
        self.far.targets = self.no_targets
        self.start, self.end, self.max_depth, self.missing = start, end, max_depth, self.k

    def _write_direct_arcs(self, fans: Fans) -> bool:
        """Write the fan if arcs straight to targets are enough. If not, add them to the flow."""
        arcs, steps, targets = self.near.arcs, fans.steps, self.members.pending_at
        first, last = arcs.first[self.start], arcs.first[self.start + 1]
        if last - first > 16 * self.members.pending.size:  # a hub in one of many small pieces
            return False
        begin, missing = steps.size, self.k
        for at in range(first, last):
            if targets[arcs.heads[at]] >= 0:
                steps.push(~arcs.heads[at])
                if arcs.weighted:
                    fans.set_amount(min(missing, arcs.weight(at)))
                missing -= arcs.weight(at)
                if missing <= 0:
                    return True
        steps.size, self.missing = begin, missing
        if missing < self.k:
            for at in range(first, last):
                if targets[arcs.heads[at]] >= 0:
                    self._saturate_direct_arc(at)
        return False

    def _saturate_direct_arc(self, at: i64) -> None:
        near, flow = self.near, self.flow
        w = near.arcs.heads[at]
        start, amount = near.exit_node(self.start), near.arcs.weight(at)
        flow.send(near.outward, start, near.entry_node(w), near.numbers[at], amount)
        if flow.shift == 1:
            flow.send(near.outward, near.entry_node(w), near.exit_node(w), flow.m + w, 1)

    def _run(self, fans: Fans) -> i64:
        outcome = self._complete_flow()
        if outcome == FOUND:
            self.flow.write_paths(self.near.exit_node(self.start), fans)
        self.flow.clear()
        return outcome

    def _complete_flow(self) -> i64:
        """Add one path a round. Capacity scaling keeps their number below O(m log k)."""
        min_capacity: i64 = 1
        plain = self.plain_rounds * self.near.arcs.degree(self.start)
        jumps: i64 = OUTER_SIDES
        while self.missing > 0:
            outcome = self._run_round(min_capacity, jumps if min_capacity == 1 else i64(NO_JUMPS))
            if outcome == TOO_FAR:
                return TOO_FAR
            if outcome == _CLOSED and min_capacity > 1:
                min_capacity >>= 1
            elif outcome == _CLOSED:
                self.last.describe(self.side)
                if self.sides.record(self.side):
                    return SPLIT
                jumps = self._smaller_jumps()
            elif self.near.jumped.size > 0 or self.far.jumped.size > 0:
                jumps = self._smaller_jumps()  # only a round without jumps can list a path
            else:
                self._augment()
                scale = plain == 0 and self.flow.arcs.weighted
                min_capacity = self.missing if scale else min(min_capacity, self.missing)
                jumps, plain = OUTER_SIDES, plain - 1
        return FOUND

    def _smaller_jumps(self) -> i64:
        return INNER_SIDES if self.near.widened or self.far.widened else NO_JUMPS

    def _run_round(self, min_capacity: i64, jumps: i64) -> i64:
        """Grow both trees until they meet, or one is closed, or the near one is too deep."""
        near, far = self.near, self.far
        self.sides.proof.tick(self.members.settled.size)
        near.reset(min_capacity, jumps)
        far.reset(min_capacity, jumps)
        near.add_root(near.exit_node(self.start))
        if self.end == NONE:
            far.work = self.members.pending.size  # what its roots will cost, if it gets a turn
        else:
            far.add_root(far.exit_node(self.end))
        while near.depth <= self.max_depth:
            tree = near if near.work <= far.work else far
            if tree.nodes.size == 0:
                for i in range(self.members.pending.size):
                    far.add_root(near.exit_node(self.members.pending[i]))
            closed = tree.is_closed()
            if closed or tree.grow():
                self.last = tree
                return _CLOSED if closed else FOUND
        return TOO_FAR

    def _augment(self) -> None:
        last, other = self.last, self.far if self.last is self.near else self.near
        item = last.nodes.size - 1
        other_item = other.item_of(last.nodes[item])
        amount = other.bottleneck(other_item, last.bottleneck(item, self.missing))
        last.send(item, amount)
        other.send(other_item, amount)
        self.missing -= amount
