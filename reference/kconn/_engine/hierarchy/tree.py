"""The tree of blocks, for either kind of connectivity."""

from typing import Final, final

from mypy_extensions import i64

from kconn._engine.ints import NONE, Ints, empty
from kconn._engine.proof import Splits


@final
class TreeBlock:
    """One block. Its head is its largest child, and it stores only the vertices outside that."""

    def __init__(self, parent: i64, piece: i64, size: i64) -> None:
        self.parent: Final = parent  # the number of a block, or NONE
        self.piece: Final = piece
        self.size: Final = size
        self.head: i64 = NONE
        self.connectivity: i64 = 0
        self.own = empty()
        self.first_split: i64 = 0  # where the splits that part its children begin in the log

    def __reduce__(self) -> tuple[object, ...]:
        state = self.head, self.connectivity, self.own, self.first_split
        return TreeBlock, (self.parent, self.piece, self.size), state

    def __setstate__(self, state: tuple[int, int, Ints, int]) -> None:
        self.head, self.connectivity, self.own, self.first_split = state


@final
class Tree:
    """Blocks by number, each after its parent, and their splits in the same order."""

    def __init__(self, blocks: list[TreeBlock], splits: Splits) -> None:
        self.blocks: Final = blocks
        self.splits: Final = splits

    def __reduce__(self) -> tuple[object, ...]:
        return Tree, (self.blocks, self.splits)

    def add(self, parent: i64, piece: i64, size: i64) -> i64:
        """Add a block, and return its number."""
        number = len(self.blocks)
        self.blocks.append(TreeBlock(parent, piece, size))
        if parent != NONE:
            above = self.blocks[parent]
            if above.head == NONE or size > self.blocks[above.head].size:
                above.head = number
        return number

    def end_of_splits(self, number: i64) -> i64:
        """Return where a block's splits end in the log. Those of NONE, the graph, come first."""
        last = number + 1 == len(self.blocks)
        return self.splits.log.size if last else self.blocks[number + 1].first_split

    def members(self, number: i64) -> Ints:
        """Return all vertices of a block: its own, then those of its head, and so on."""
        members = empty(self.blocks[number].size)
        while number != NONE:
            members.extend(self.blocks[number].own)
            number = self.blocks[number].head
        return members


def empty_tree() -> Tree:
    """Return a tree with no block."""
    return Tree([], Splits(empty()))
