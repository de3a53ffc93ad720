"""Drawings of the subgraphs, with the fans that a click on a vertex shows."""

import kconn
from kconn.internal import Carrying, Fans, numbers
from kconn_harness._drawing.model import Drawing
from kconn_harness._questions.vertex_sets.drawer import MOST_STEPS, DrawerWithPaths


class SubgraphDrawer(DrawerWithPaths):
    """Draws a graph with its maximal k-connected subgraphs, and the fans that prove them."""

    def __init__(self, result: kconn.Result) -> None:
        super().__init__(result, map(numbers, result), "subgraph")
        self.result = result

    def add_paths(self, drawing: Drawing, number: int) -> None:
        """Give the drawn vertices of one subgraph their fans, or an example if they have none."""
        fans, places = Fans(self.result.subgraphs[number - 1]), drawing.places()
        drawn = [(i, v) for i, v in enumerate(fans.order) if v in places]
        cost = min(self._degrees(fans.order), len(fans.order) ** 2)
        for i, v in reversed(drawn):  # the latest have the shortest paths, and get the room first
            anchor = i < fans.anchors
            partner = drawn[-1][1] if v != drawn[-1][1] else fans.order[i - 1]
            found = self._example(fans.order, cost, v, partner) if anchor else self._fan(fans, i)
            self._add_fan(drawing, places, (v, number, i + 1, anchor), found)

    def _fan(self, fans: Fans, place: int) -> list[Carrying]:
        return list(fans.at(place)) if self._k <= MOST_STEPS or self.graph.weighted else []
