"""From the groups of edge connectivity, whose splits part nodes, to a tree that names vertices."""

from typing import Final, final

from mypy_extensions import i64

from kconn._engine.digraph import Digraph
from kconn._engine.hierarchy.edge_levels import Group, find_groups
from kconn._engine.hierarchy.tree import Tree, empty_tree
from kconn._engine.ints import NONE, Ints, counting, empty, filled
from kconn._engine.proof import Ticker


def edge_tree(graph: Digraph, seed: i64, ticker: Ticker) -> Tree:
    """Return the blocks of edge connectivity. The graph has two vertices or more."""
    groups = find_groups(graph, seed, ticker)
    builder = _Builder(groups)
    tree = builder.tree
    if groups[0].connectivity == 0:
        builder.divide(groups[0], NONE, 0)
    else:
        tree.add(NONE, 0, graph.n)
        builder.blocks.append(groups[0])
    for number, group in enumerate(builder.blocks):  # the list grows on the way
        block = tree.blocks[number]
        block.connectivity, block.first_split = group.connectivity, tree.splits.log.size
        builder.divide(group, number, block.piece)
    return tree


@final
class _Builder:
    def __init__(self, groups: list[Group]) -> None:
        self.groups: Final = groups
        self.n: Final = groups[0].size
        self.tree: Final = empty_tree()
        self.blocks: Final[list[Group]] = []  # by their number in the tree
        self.stack: Final = empty()

    def divide(self, group: Group, number: i64, piece: i64) -> None:
        """Write a group's splits, add its children to the tree, and list its own vertices."""
        tree, children = self.tree, group.children
        pieces, head = self._write_splits(group, piece), i64(NONE)
        for i in range(children.size):
            if children[i] >= self.n:
                self.blocks.append(self.groups[children[i] - self.n])
                child = tree.add(number, pieces[i], self._size(children[i]))
                if number != NONE and tree.blocks[number].head == child:
                    head = i
        if number != NONE:
            own = tree.blocks[number].own
            for i in range(children.size):
                if i != head:
                    self._push_vertices(children[i], own)

    def _write_splits(self, group: Group, piece: i64) -> Ints:
        """Return the piece that each child ends in.

        The solver has named the side with fewer nodes. The checker wants the one with fewer
        vertices, so now and then the two change places.
        """
        log, splits, children = group.splits.log, self.tree.splits, group.children
        home = filled(children.size, 0)  # each child's piece, as the solver numbers them
        number, size = filled(1, piece), filled(1, group.size)  # by those pieces
        members = {0: counting(children.size)}  # supersets, for pieces with several children
        at: i64 = 0
        while at < log.size:
            old, outward, end = log[at], log[at + 1] == 1, group.splits.after(at)
            side_size: i64 = 0
            for i in range(at + 4, end):
                home[log[i]] = number.size
                side_size += self._size(children[log[i]])
            if end - at > 5:
                members[number.size] = Ints(log.items[at + 4 : end])
            size[old] -= side_size
            size.push(side_size)
            if side_size <= size[old]:
                splits.begin(number[old], outward, side_size, 0)
                for i in range(at + 4, end):
                    self._push_vertices(children[log[i]], splits.log)
                number.push(splits.count)
            else:
                splits.begin(number[old], not outward, size[old], 0)
                members[old] = rest = _at_home(members[old], home, old)
                for i in range(rest.size):
                    self._push_vertices(children[rest[i]], splits.log)
                number.push(number[old])
                number[old] = splits.count
            at = end
        for i in range(home.size):
            home[i] = number[home[i]]
        return home

    def _size(self, node: i64) -> i64:
        return 1 if node < self.n else self.groups[node - self.n].size

    def _push_vertices(self, node: i64, vertices: Ints) -> None:
        self.stack.push(node)
        while self.stack.size > 0:
            node = self.stack.pop()
            if node < self.n:
                vertices.push(node)
            else:
                self.stack.extend(self.groups[node - self.n].children)


def _at_home(children: Ints, home: Ints, piece: i64) -> Ints:
    kept = empty()
    for i in range(children.size):
        if home[children[i]] == piece:
            kept.push(children[i])
    return kept
