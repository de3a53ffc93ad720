"""The page of `kconn components`."""

from typing import Final

import kconn
from kconn_harness._drawing.model import Choice, Drawing
from kconn_harness._drawing.page import Page
from kconn_harness._questions.vertex_sets.page import SetsDrawer
from kconn_harness.labels import counted

_SURROUNDINGS: Final = 500  # vertices near a component of a large graph, for its paths


class ComponentDrawer(SetsDrawer[kconn.Components]):
    """Draws a graph with its k-connected components, and paths between their vertices."""

    def add_answer(self, page: Page) -> list[Choice]:
        """Add the list of components."""
        paths = counted(self._k, f"{self.answer.connectivity}-disjoint path")
        paths = f"paths of total weight {self._k:,}" if self.graph.weighted else paths
        promise = (
            f"Each of its vertices has {paths} to each other one. They may leave the component."
        )
        return self.add_sets(page, promise, "Choose a vertex to see its paths to another.")

    def add_paths(self, drawing: Drawing, number: int) -> None:
        """Join each drawn vertex of one component to another, if that can be done nearby."""
        places, everything = drawing.places(), range(len(self.graph.vertices))
        drawn = [v for v in drawing.ids if v in self.members[number]]
        if self._budget < 0 or len(drawn) < 2:
            return
        within = drawing.ids if drawing.whole else self.near(drawn, _SURROUNDINGS, everything)
        cost = min(self._degrees(within), len(within) ** 2) + 20 * len(within)
        for v, partner in zip(drawn, [drawn[1], *drawn[:-1]], strict=True):
            found = self._example(within, cost, v, partner)
            self._add_fan(drawing, places, (v, number, 0, True), found)
