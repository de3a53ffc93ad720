"""The page of `kconn hierarchy`: the tree of blocks, and each block in the graph."""

from collections.abc import Iterator
from dataclasses import replace
from heapq import nlargest
from itertools import chain, islice
from typing import Final

from kconn_harness._drawing.drawer import DRAWN_PART, DRAWN_WHOLE, interleaved, located
from kconn_harness._drawing.model import Choice, Drawing, Pane, Region
from kconn_harness._drawing.page import Page
from kconn_harness._questions.hierarchy.drawer import BlockDrawer, BlockMembers
from kconn_harness._questions.hierarchy.tree import Node, tree_diagram
from kconn_harness._questions.vertex_sets.page import subgraph_promise
from kconn_harness.labels import counted

_LISTED: Final = 240  # blocks of a large graph
_OUTLINED: Final = 40  # blocks inside the one that is chosen


class HierarchyDrawer(BlockDrawer):
    """Lists the blocks."""

    def add_answer(self, page: Page) -> list[Choice]:
        """Add the list of blocks in the order of the tree, and the tree's diagram."""
        blocks, every = self.blocks, range(len(self.blocks))
        count = _LISTED if self.whole is None else len(blocks)
        largest = nlargest(count, every, key=lambda place: len(blocks[place]))
        best = nlargest(count, every, key=lambda place: blocks[place].connectivity)
        wanted = list(dict.fromkeys(interleaved(largest, best)))[:count]
        colours = (
            "A vertex has the colour of its level, which is the highest connectivity of a block "
            f"that holds it. {_coverage(self)}"
        )
        advice = "Choose a block in the tree or in the list to see it in the graph."
        overview = list(self.overview([colours, advice]))
        note = "These are the largest and the best connected; the command's output has them all."
        choices = (_choice(self, place) for place in wanted)
        listed = page.add("blocks", len(blocks), chain(overview, choices), note, share=0.95)
        if self.whole is None and blocks:
            page.remarks.append(_coverage(self))
        by_place = dict(
            sorted(zip(wanted, listed[len(overview) :], strict=False), key=lambda x: x[0])
        )
        if by_place:
            nodes = list(_nodes(self, list(by_place)))
            listed[len(overview) :] = (
                replace(choice, depth=node.depth)
                for choice, node in zip(by_place.values(), nodes, strict=True)
            )
            page.sections[-1].diagram = tree_diagram(nodes, len(overview))
        return listed


def _nodes(drawer: BlockDrawer, places: list[int]) -> Iterator[Node]:
    """Make a tree of the listed blocks, in which each hangs from the nearest that encloses it."""
    around: list[int] = []  # as positions in `places`
    for position, place in enumerate(places):
        while around and drawer.ends[places[around[-1]]] <= place:
            around.pop()
        block, parent = drawer.blocks[place], around[-1] if around else None
        shade = drawer.shades[block.connectivity]
        yield Node(place + 1, parent, len(around), block.connectivity, len(block), shade)
        around.append(position)


def _coverage(drawer: BlockDrawer) -> str:
    outside = len(drawer.graph.vertices) - len(drawer.owners)
    inside = counted(len(drawer.owners), "vertex", "vertices")
    return f"In a block: {inside}. In none: {outside:,}."


def _choice(drawer: BlockDrawer, place: int) -> Choice:
    block, members = drawer.blocks[place], BlockMembers(drawer, place)
    drawing = drawer.whole or _draw_part(drawer, members)
    places = drawing.places()
    drawn = located(places, members)
    outlines = [
        Region(located(places, BlockMembers(drawer, other)), other + 1, shade)
        for other in (place, *drawer.children[place][:_OUTLINED])
        for shade in [drawer.shades[drawer.blocks[other].connectivity]]
    ]
    title = f"{len(drawn):,} of its {len(block):,} vertices" if len(drawn) < len(block) else ""
    pane = Pane(drawing, title, focus=drawn, outlines=[r for r in outlines if len(r.vertices) > 1])
    sentences = [subgraph_promise(drawer, drawer.connectivity, block.connectivity)]
    sentences[0] += _relatives(drawer, place)
    some = list(islice(members, DRAWN_WHOLE))
    sentences.append(f"Vertices: {drawer.in_words(some, len(block))}.")
    summary = f"connectivity {block.connectivity:,}, {len(block):,} vertices"
    about = [v for v in drawing.ids if v in members and drawer.levels[v] == block.connectivity]
    shade = drawer.shades[block.connectivity]
    return Choice(f"Block {place + 1:,}", summary, [pane], sentences, shade, about=about)


def _relatives(drawer: BlockDrawer, place: int) -> str:
    parent, children = drawer.blocks[place].parent, drawer.children[place]
    words = "" if parent is None else f" It lies inside block {parent + 1:,}."
    if len(children) == 1:
        return f"{words} Directly inside it is block {children[0] + 1:,}."
    return f"{words} Directly inside it are {len(children):,} blocks." if children else words


def _draw_part(drawer: BlockDrawer, members: BlockMembers) -> Drawing:
    """Draw a block of a large graph, or its part around a block inside it, and a few neighbours."""
    inside = list(islice(members, DRAWN_WHOLE))
    if len(members) > DRAWN_WHOLE:
        # Smaller children show more than the largest, which is most of what a search would find.
        small = (BlockMembers(drawer, child) for child in drawer.children[members.place][1:])
        child = next((list(child) for child in small if len(child) <= DRAWN_PART // 3), [])
        inside = drawer.near(child or inside[:1], DRAWN_PART, members)
    return drawer.draw([*inside, *drawer.around(inside, members)])
