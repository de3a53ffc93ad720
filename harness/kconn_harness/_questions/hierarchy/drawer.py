"""Drawings of a hierarchy, in which a vertex has the colour of its level.

Blocks nest, so their sizes can add up to the square of the graph's. No large block is ever listed
here: a vertex is in a block if it is an own vertex of that block or of one inside it.
"""

from bisect import bisect_left
from collections.abc import Iterable, Iterator
from dataclasses import dataclass

import kconn
from kconn.internal import own_numbers
from kconn_harness._drawing.drawer import GraphDrawer
from kconn_harness._drawing.model import SHADES, Drawing


class BlockDrawer(GraphDrawer):
    """Draws a graph with its hierarchy. A block is given by its place in `Hierarchy.blocks`."""

    answer_is_sets = True

    def __init__(self, answer: kconn.Hierarchy, levels: list[int]) -> None:
        super().__init__(answer.graph, noun="block")
        self.blocks, self.connectivity = answer.blocks, answer.connectivity
        self.levels = levels  # the highest connectivity of a block around each vertex
        self.children: list[list[int]] = [[] for _ in self.blocks]  # largest first
        self.owners: dict[int, list[int]] = {}  # the blocks of which a vertex is an own vertex
        for place, block in enumerate(self.blocks):
            if block.parent is not None:
                self.children[block.parent].append(place)
            for v in own_numbers(block):
                self.owners.setdefault(v, []).append(place)
        self.ends = list(range(1, len(self.blocks) + 1))  # where the blocks inside each one end
        for place in reversed(range(len(self.blocks))):
            if self.children[place]:
                self.ends[place] = self.ends[self.children[place][-1]]
        self.shades = _shades(sorted({block.connectivity for block in self.blocks}))
        self._scale = _scale(self.shades)

    def draw(self, vertices: Iterable[int], sets: Iterable[int] = ()) -> Drawing:
        """Draw some vertices, each with its level."""
        drawing = super().draw(vertices)
        drawing.levels = [f"{self.levels[v]:,}" for v in drawing.ids]
        drawing.shades = [self.shades.get(self.levels[v], 0) for v in drawing.ids]
        drawing.scale = self._scale
        return drawing


@dataclass(frozen=True)
class BlockMembers:
    """The vertices of a block, as a collection that takes no room."""

    drawer: BlockDrawer
    place: int

    def __len__(self) -> int:
        return len(self.drawer.blocks[self.place])

    def __contains__(self, v: object) -> bool:
        owners = self.drawer.owners.get(v, []) if isinstance(v, int) else []
        at = bisect_left(owners, self.place)
        return at < len(owners) and owners[at] < self.drawer.ends[self.place]

    def __iter__(self) -> Iterator[int]:
        """Yield the vertices of the outermost blocks first."""
        seen: set[int] = set()
        for block in self.drawer.blocks[self.place : self.drawer.ends[self.place]]:
            own = own_numbers(block)
            yield from (v for v in own if v not in seen)
            seen.update(own)


def _shades(levels: list[int]) -> dict[int, int]:
    """Spread the levels that occur evenly over the shades, so that the highest gets the last."""
    if len(levels) > len(SHADES):
        return {k: SHADES[i * len(SHADES) // len(levels)] for i, k in enumerate(levels)}
    steps = max(1, len(levels) - 1)
    return {k: SHADES[round(i * (len(SHADES) - 1) / steps)] for i, k in enumerate(levels)}


def _scale(shades: dict[int, int]) -> dict[int, str]:
    lowest = {shade: k for k, shade in reversed(shades.items())}
    highest = {shade: k for k, shade in shades.items()}
    return {
        shade: f"level {k:,}" if lowest[shade] == k else f"levels {lowest[shade]:,}\N{EN DASH}{k:,}"
        for shade, k in highest.items()
    }
