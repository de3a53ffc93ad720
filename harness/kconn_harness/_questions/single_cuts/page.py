"""The page of bridges or of cut vertices, which lists each with the cut that it makes."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from heapq import nlargest
from itertools import chain
from typing import Final

import kconn
from kconn.internal import NumberedCut, cut_at
from kconn_harness._drawing.charts import size_chart
from kconn_harness._drawing.cuts import cut_pane, draw_cut
from kconn_harness._drawing.drawer import GraphDrawer
from kconn_harness._drawing.model import Choice
from kconn_harness._drawing.page import Page
from kconn_harness.labels import counted

_LISTED: Final = 200  # in a large graph

Item = tuple[int, ...]  # the two ends of a bridge, or one cut vertex


class SingleCutDrawer(GraphDrawer):
    """Draws the plain graph. `name` and `plural` say what the items are."""

    def __init__(
        self,
        answer: kconn.Bridges | kconn.CutVertices,
        items: Sequence[Item],
        name: str,
        plural: str,
    ) -> None:
        super().__init__(answer.graph)
        self._answer, self._items, self._name, self._plural = answer, items, name, plural

    def add_answer(self, page: Page) -> list[Choice]:
        """List the items, those that cut off the most first, after a view of them all."""
        items = self._items
        sizes = {item: len(self._cut(item).side) for item in items}
        ranked = nlargest(_LISTED if self.whole is None else len(items), items, sizes.__getitem__)
        if self.whole is None and items:
            title = f"{self._plural.capitalize()} by the vertices they cut off"
            page.chart = size_chart(list(sizes.values()), title)
        choices = chain(self._all_items(), map(self._choice, ranked))
        footnote = "These cut off the most; the command's output has them all."
        return page.add(self._plural.replace(" ", "-"), len(items), choices, footnote)

    def _cut(self, item: Item) -> NumberedCut:
        cut = cut_at(self._answer, *item)
        if cut is None:
            raise kconn.InternalError(f"the answer has no cut at {item}")
        return cut

    def _all_items(self) -> Iterator[Choice]:
        items, name = self._items, self._name
        edges = [item for item in items if len(item) == 2]
        vertices = {item[0] for item in items if len(item) == 1}
        roles = "".join("x" if v in vertices else "o" for v in range(len(self.graph.vertices)))
        sentences = [f"The graph has more {self.connected} components when a {name} is removed."]
        sentences.append("Choose one to see what it cuts off." if items else "This graph has none.")
        return self.overview(sentences, roles=roles, cut=edges, legend={"cut": name, "x": name})

    def _choice(self, item: Item) -> Choice:
        cut, name, directed = self._cut(item), self._name, self.graph.directed
        edges = [(item[0], item[1])] if len(item) == 2 else []
        pane = cut_pane(self, cut, draw_cut(self, cut, edges), edges=edges)
        pane = replace(pane, legend={"cut": name, "x": name, ".": "in another component"})
        side = counted(len(cut.side), "vertex", "vertices")
        ends = f"the side of {side}", f"the other {len(cut):,}"
        way = "from {} to {}" if directed else "between {} and {}"
        way = way.format(*(ends if cut.outward or not directed else reversed(ends)))
        sentence = (
            f"It lies in a {self.connected} component of {len(cut.piece):,} vertices. "
            f"Without this {name}, no path leads {way}."
        )
        title = self.walk_in_words(item)
        return Choice(title, f"cuts off {side}", [pane], [sentence], about=list(item))
