"""One end of a search: a breadth-first tree in the residual network of a flow."""

from typing import Final, final

from mypy_extensions import i64

from kconn._engine.components.flow import Flow, arc_numbers
from kconn._engine.components.sides import Side, Sides
from kconn._engine.ints import LARGEST, NONE, Ints, empty, filled

FIRST_SCAN: Final = 16  # arcs of a vertex to scan before others get their turn; then it doubles

# What a tree jumps over when it meets a vertex of an earlier side. A search tries them in turn.
OUTER_SIDES: Final = 2  # the root of the vertex's home, which may have further exits
INNER_SIDES: Final = 1  # the home, but the way out may then lead through many more
NO_JUMPS: Final = 0
MOST_INNER_JUMPS: Final = 16


@final
class Tree:
    """A tree that grows along the arcs if `outward`, and against them otherwise.

    Where a vertex is two nodes, the tree arrives at its entry node and leaves from its exit node.
    """

    def __init__(self, flow: Flow, sides: Sides, outward: bool, met: Ints) -> None:
        self.flow: Final = flow
        self.sides: Final = sides
        self.outward: Final = outward
        self.arcs: Final = sides.graph.arcs(outward)
        self.numbers: Final = arc_numbers(sides.graph, outward)
        self.home: Final = sides.home(outward)
        self.forward_uses: Final = flow.used_arcs(outward)
        self.backward_uses: Final = flow.used_arcs(not outward)
        self.shift: Final = flow.shift
        self.exit_bit: Final[i64] = flow.shift if outward else 0
        # By node, for both ends: the `mark` of the tree that has it. Older marks are smaller.
        self.met: Final = met
        self.mark: i64 = 0 if outward else 1
        self.targets = empty()  # if filled, at least 0 where an exit node ends the search
        self.min_capacity: i64 = 1  # residual arcs with less capacity are skipped
        self.jumps: i64 = NO_JUMPS
        self.widened = False  # whether it has jumped over more than a vertex's home
        # The items, in the order of the queue. An item with its parent's node stands for the
        # rest of that node's arcs, and then `via` is the first of them.
        self.nodes: Final = empty()
        self.parents: Final = empty()
        self.via: Final = empty()  # the arc from the parent, or ~use if its flow is cancelled
        self.expanded: i64 = 0
        self.level_end: i64 = 0
        self.depth: i64 = 0
        self.work: i64 = 0
        self.jumped: Final = empty()  # the sides that the tree has jumped over
        self.jump_marks: Final = filled(0, 0)  # by split: the mark of the last tree that did

    def exit_node(self, v: i64) -> i64:
        """Return the node of a vertex that arcs leave, in the direction of the tree."""
        return v << self.shift | self.exit_bit

    def entry_node(self, v: i64) -> i64:
        """Return the node of a vertex that arcs lead to."""
        return self.exit_node(v) ^ self.shift

    def reset(self, min_capacity: i64, jumps: i64) -> None:
        """Make the tree empty. Both ends must do so together."""
        if self.mark > LARGEST - 4:
            self._forget_marks()
        self.mark += 2
        self.min_capacity, self.jumps, self.widened = min_capacity, jumps, False
        self.nodes.size = self.parents.size = self.via.size = self.jumped.size = 0
        self.expanded = self.level_end = self.depth = self.work = 0

    def add_root(self, node: i64) -> None:
        """Start from a node that neither end has."""
        self.met[node] = self.mark
        self._push(node, NONE, NONE)

    def is_closed(self) -> bool:
        """Tell whether the tree can grow no further."""
        return self.expanded == self.nodes.size

    def grow(self) -> bool:
        """Expand one item. Tell whether the newest item is a target, or at the other end.

        After a jump, True means only that there may be a path.
        """
        item = self.expanded
        if item == self.level_end:
            self.depth += 1
            self.level_end = self.nodes.size
        self.expanded += 1
        self.work += 1
        node, parent = self.nodes[item], self.parents[item]
        v = node >> self.shift
        if parent != NONE and self.nodes[parent] == node:
            return self._scan(item, v, self.via[item])
        use = self.backward_uses.first[node]
        while use != NONE:
            self.work += 1
            enough = self.flow.amounts[use] >= self.min_capacity
            if enough and self._reach(self.backward_uses.end[use], item, ~use):
                return True
            use = self.backward_uses.next[use]
        if self.home[v] != NONE and (split := self._side_to_jump(v)) != NONE:
            self.widened = self.widened or split != self.home[v]
            return self._jump(split)
        if node == self.exit_node(v):
            return self._scan(item, v, self.arcs.first[v])
        return self._follow_inner_arc(item, v)

    def item_of(self, node: i64) -> i64:
        """Return an item of a node, or NONE."""
        item = self.nodes.size - 1
        while item != NONE and self.nodes[item] != node:
            item -= 1
        return item

    def bottleneck(self, item: i64, amount: i64) -> i64:
        """Return the least residual capacity on the path from a root to an item, up to `amount`."""
        while item != NONE and self.parents[item] != NONE:
            via, parent = self.via[item], self.parents[item]
            if self.nodes[parent] != self.nodes[item]:
                capacity = self.flow.residual_capacity(via) if via >= 0 else self.flow.amounts[~via]
                amount = min(amount, capacity)
            item = parent
        return amount

    def send(self, item: i64, amount: i64) -> None:
        """Add to the flow on the path from a root to an item."""
        while item != NONE and self.parents[item] != NONE:
            via, parent = self.via[item], self.parents[item]
            if via < 0:
                self.flow.amounts[~via] -= amount
            elif self.nodes[parent] != self.nodes[item]:
                self.flow.send(self.outward, self.nodes[parent], self.nodes[item], via, amount)
            item = parent

    def describe(self, side: Side) -> None:
        """Fill in the side that a closed tree has reached."""
        side.reset(self.outward)
        for item in range(self.nodes.size):
            node, parent = self.nodes[item], self.parents[item]
            v = node >> self.shift
            if self._side_to_jump(v) != NONE or (parent != NONE and self.nodes[parent] == node):
                continue
            if node == self.exit_node(v):
                side.listed.push(v)
            elif self.met[self.exit_node(v)] != self.mark:
                side.separator.push(v)
        for i in range(self.jumped.size):
            side.nested.push(self.jumped[i])

    def _push(self, node: i64, parent: i64, via: i64) -> None:
        self.nodes.push(node)
        self.parents.push(parent)
        self.via.push(via)

    def _reach(self, node: i64, parent: i64, via: i64) -> bool:
        """Add a node unless the tree has it, and tell whether that ends the search."""
        met = self.met[node]
        if met == self.mark:
            return False
        self.met[node] = self.mark
        self._push(node, parent, via)
        if met == self.mark ^ 1:
            return True
        v = node >> self.shift
        return self.targets.size > 0 and self.targets[v] >= 0 and node == self.exit_node(v)

    def _follow_inner_arc(self, item: i64, v: i64) -> bool:
        """Follow the inner arc of a vertex, from its entry node to its exit node."""
        inner = self.flow.m + v
        if self.flow.use_of[inner] != NONE and self.flow.residual_capacity(inner) == 0:
            return False
        return self._reach(self.exit_node(v), item, inner)

    def _scan(self, item: i64, v: i64, begin: i64) -> bool:
        """Follow some arcs of a vertex, and queue the rest, so that a hub delays no search."""
        arcs, last = self.arcs, self.arcs.first[v + 1]
        end = min(last, 2 * begin - arcs.first[v] + FIRST_SCAN)
        self.work += end - begin
        heads, met, mark, shift = arcs.heads, self.met, self.mark, self.shift
        entry_bit = self.entry_node(0)
        no_flow = self.min_capacity == 1 and self.forward_uses.first[self.exit_node(v)] == NONE
        for at in range(begin, end):
            node = heads[at] << shift | entry_bit
            if met[node] != mark and (no_flow or self._capacity(at) >= self.min_capacity):
                if self._reach(node, item, self.numbers[at]):
                    return True
                if shift == 1 and self._follow_inner_arc(self.nodes.size - 1, heads[at]):
                    return True
        if end < last:
            self._push(self.exit_node(v), item, end)
        return False

    def _capacity(self, arc: i64) -> i64:
        return self.flow.residual_capacity(self.numbers[arc])

    def _side_to_jump(self, v: i64) -> i64:
        home, sides = self.home[v], self.sides
        if home == NONE or self.jumps == NO_JUMPS:
            return NONE
        if self.jumps == OUTER_SIDES and sides.can_nest(sides.root(home)):
            return sides.root(home)
        return home if sides.can_nest(home) else i64(NONE)

    def _jump(self, split: i64) -> bool:
        """Take a whole side as reached, and go on from its exits. They get no parent."""
        sides = self.sides
        while self.jump_marks.size <= split:
            self.jump_marks.push(0)
        if self.jump_marks[split] == self.mark:
            return False
        self.jump_marks[split] = self.mark
        self.jumped.push(split)
        if self.jumps == INNER_SIDES and self.jumped.size > MOST_INNER_JUMPS:
            return True
        for at in range(sides.first_exit[split], sides.first_exit[split + 1]):
            self.work += 1
            arc = sides.exits[at]
            if arc < 0 or self._capacity(arc) > 0:
                w = ~arc if arc < 0 else self.arcs.heads[arc]
                if self._reach(self.entry_node(w), NONE, NONE):
                    return True
        return False

    def _forget_marks(self) -> None:
        self.mark &= 1
        self.jump_marks.clear()
        for node in range(self.met.size):
            self.met[node] = 0
