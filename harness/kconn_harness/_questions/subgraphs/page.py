"""The page of `kconn solve`: the subgraphs with their fans, and the splits between them."""

import kconn
from kconn.internal import Carrying, Fans, split_count
from kconn_harness._drawing.model import Choice, Drawing
from kconn_harness._drawing.page import Page
from kconn_harness._questions.subgraphs.splits import split_choices
from kconn_harness._questions.vertex_sets.page import MOST_STEPS, SetsDrawer, subgraph_promise


class SubgraphDrawer(SetsDrawer[kconn.Result]):
    """Draws a graph with its maximal k-connected subgraphs, and the fans that prove them."""

    def add_answer(self, page: Page) -> list[Choice]:
        """Add the lists of subgraphs and splits."""
        promise = subgraph_promise(self, self.answer.connectivity, self._k)
        advice = "Choose a vertex to see its paths, or a split to see its cut."
        listed = self.add_sets(page, promise, advice, share=0.8)
        footnote = "These cut off the most; the certificate has them all."
        page.add("splits", split_count(self.answer), split_choices(self), footnote)
        return listed

    def add_paths(self, drawing: Drawing, number: int) -> None:
        """Give the drawn vertices of one subgraph their fans, or an example if they have none."""
        fans, places = Fans(self.answer.subgraphs[number - 1]), drawing.places()
        drawn = [(i, v) for i, v in enumerate(fans.order) if v in places]
        cost = min(self._degrees(fans.order), len(fans.order) ** 2)
        for i, v in reversed(drawn):  # the latest have the shortest paths, and get the room first
            anchor = i < fans.anchors
            partner = drawn[-1][1] if v != drawn[-1][1] else fans.order[i - 1]
            found = self._example(fans.order, cost, v, partner) if anchor else self._fan(fans, i)
            self._add_fan(drawing, places, (v, number, i + 1, anchor), found)

    def _fan(self, fans: Fans, place: int) -> list[Carrying]:
        return list(fans.at(place)) if self._k <= MOST_STEPS or self.graph.weighted else []
