"""The list that the pages of bridges and of cut vertices share: each with the cut that it makes."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from heapq import nlargest
from typing import Final, NamedTuple

import kconn
from kconn.internal import NumberedCut, cut_at
from kconn_harness._drawing.charts import size_chart
from kconn_harness._drawing.cuts import cut_pane, draw_cut
from kconn_harness._drawing.drawer import GraphDrawer
from kconn_harness._drawing.model import Choice, Drawing, Pane
from kconn_harness._drawing.page import Page
from kconn_harness.labels import counted

_LISTED: Final = 200  # in a large graph

Item = tuple[int, ...]  # the two ends of a bridge, or one cut vertex


class Names(NamedTuple):
    """What the items are called."""

    one: str
    many: str


def add_single_cuts(
    page: Page,
    answer: kconn.Bridges | kconn.CutVertices,
    drawer: GraphDrawer,
    items: Sequence[Item],
    names: Names,
) -> list[Choice]:
    """List the items, those that cut off the most first, after a view of them all if it fits."""
    sizes = [len(_cut(answer, item).side) for item in items]
    count = _LISTED if drawer.whole is None else len(items)
    ranked = [items[i] for i in nlargest(count, range(len(items)), key=sizes.__getitem__)]
    if drawer.whole is None and items:
        page.chart = size_chart(sizes, f"{names.many.capitalize()} by the vertices they cut off")

    def choices() -> Iterator[Choice]:
        if drawer.whole is not None and drawer.graph.vertices:
            yield _overview(drawer.whole, items, names)
        yield from (_choice(drawer, item, _cut(answer, item), names) for item in ranked)

    footnote = "These cut off the most; the command's output has them all."
    return page.add(names.many.replace(" ", "-"), len(items), choices(), footnote)


def _cut(answer: kconn.Bridges | kconn.CutVertices, item: Item) -> NumberedCut:
    cut = cut_at(answer, *item)
    if cut is None:
        raise kconn.InternalError(f"the answer has no cut at {item}")
    return cut


def _overview(whole: Drawing, items: Sequence[Item], names: Names) -> Choice:
    edges = [(item[0], item[1]) for item in items if len(item) == 2]
    vertices = {item[0] for item in items if len(item) == 1}
    roles = "".join("x" if v in vertices else "o" for v in whole.ids)
    pane = Pane(whole, roles=roles, cut=edges, legend={"cut": names.one, "x": names.one})
    kind = "strongly connected" if whole.directed else "connected"
    sentences = [f"The graph has more {kind} components when a {names.one} is removed."]
    sentences.append("Choose one to see what it cuts off." if items else "This graph has none.")
    size = counted(len(whole.ids), "vertex", "vertices")
    return Choice("Whole graph", size, [pane], sentences, overview=True)


def _choice(drawer: GraphDrawer, item: Item, cut: NumberedCut, names: Names) -> Choice:
    edges = [(item[0], item[1])] if len(item) == 2 else []
    pane = cut_pane(drawer, cut, draw_cut(drawer, cut, edges), edges=edges)
    pane = replace(pane, legend={"cut": names.one, "x": names.one, ".": "in another component"})
    side = counted(len(cut.side), "vertex", "vertices")
    ends = f"the side of {side}", f"the other {len(cut):,}"
    way = "from {} to {}" if drawer.graph.directed else "between {} and {}"
    way = way.format(*(ends if cut.outward or not drawer.graph.directed else reversed(ends)))
    kind = "strongly connected" if drawer.graph.directed else "connected"
    sentences = [
        f"It lies in a {kind} component of {len(cut.piece):,} vertices. "
        f"Without this {names.one}, no path leads {way}."
    ]
    title = drawer.walk_in_words(item)
    return Choice(title, f"cuts off {side}", [pane], sentences, about=list(item))
