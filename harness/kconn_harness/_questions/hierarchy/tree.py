"""The tree of a hierarchy as a diagram. Each block is a bar below the block that encloses it.

Connectivity grows downward: a bar covers the values of k for which its block is a maximal subgraph.
"""

import math
from collections.abc import Iterator, Sequence
from typing import Final, NamedTuple
from xml.etree.ElementTree import Element

from kconn_harness._drawing.elements import tag

_ROW: Final = 26  # pixels for each connectivity, if there is room
_HEIGHT: Final = 190  # pixels for all of them
_THIN: Final = 4  # pixels, below which a border would hide a bar
_LINE: Final = 13  # pixels that a text needs


class Node(NamedTuple):
    """A block, in a list in which each is followed by those inside it."""

    number: int
    parent: int | None  # its position in the list
    depth: int
    connectivity: int
    size: int
    colour: int


def tree_diagram(nodes: Sequence[Node], first_choice: int) -> Element:
    """Draw the tree. A click on the bar of node i chooses entry `first_choice + i` of the list."""
    levels = sorted({node.connectivity for node in nodes})
    row = min(_ROW, _HEIGHT / len(levels))
    bottoms = {k: row * (i + 1) for i, k in enumerate(levels)}
    height = math.ceil(row * len(levels))
    bars = tag("svg", height=height, role="img", aria_label="The tree of blocks", class_="bars")
    if row < _THIN:
        bars.set("class", "bars thin")
    for i, (node, (left, width)) in enumerate(zip(nodes, _spans(nodes), strict=True)):
        top = 0 if node.parent is None else bottoms[nodes[node.parent].connectivity]
        box = left, top, width, bottoms[node.connectivity] - top
        bars.append(_bar(node, first_choice + i, *box))
    axis = tag("svg", *_ticks(levels, row), height=height, aria_hidden="true", class_="axis")
    axis.set("width", str(7 * len(f"k = {levels[-1]:,}")))
    return tag("div", axis, bars, id="tree", data_section="blocks")


def _spans(nodes: Sequence[Node]) -> list[tuple[float, float]]:
    """Return the left end and the width of each bar, in percent.

    A bar is as wide as its children's together, plus the square root of the number of its other
    vertices. On a linear scale, small blocks would not show beside a giant one.
    """
    widths, others = [0.0] * len(nodes), [node.size for node in nodes]
    for i, node in reversed(list(enumerate(nodes))):
        widths[i] += math.sqrt(max(others[i], 0))
        if node.parent is not None:
            widths[node.parent] += widths[i]
            others[node.parent] -= node.size
    total = sum(width for node, width in zip(nodes, widths, strict=True) if node.parent is None)
    spans: list[tuple[float, float]] = []
    free: dict[int | None, float] = {None: 0.0}  # where each bar's next child begins
    for i, node in enumerate(nodes):
        spans.append((free[node.parent], 100 * widths[i] / total))
        free[i] = free[node.parent]
        free[node.parent] += spans[i][1]
    return spans


def _bar(node: Node, choice: int, left: float, top: float, width: float, height: float) -> Element:
    words = f"Block {node.number:,}: connectivity {node.connectivity:,}, {node.size:,} vertices"
    box = {"x": f"{left:.3f}%", "y": f"{top:.1f}", "width": f"{width:.3f}%"}
    shape = tag("rect", tag("title", words), **box, height=f"{height:.1f}")
    bar = tag("g", shape, class_=f"c{node.colour}", data_choice=choice)
    text = f"#{node.number:,}" + (f" · {node.size:,} vertices" if width > 18 else "")
    if height >= _LINE and width > 1.2 * len(f"#{node.number:,}"):
        bar.append(tag("text", text, x=f"{left + width / 2:.3f}%", y=f"{top + height / 2:.1f}"))
    return bar


def _ticks(levels: list[int], row: float) -> Iterator[Element]:
    """Name the highest level, and as many others as there is room for."""
    for i in range(len(levels) - 1, -1, -math.ceil(1.3 * _LINE / row)):
        yield tag("text", f"k = {levels[i]:,}", x="100%", y=f"{row * (i + 0.5):.1f}")
