"""The page of `kconn components`."""

from collections.abc import Iterator
from typing import Final

import kconn
from kconn_harness._drawing.model import Choice, Drawing
from kconn_harness._drawing.page import Page
from kconn_harness._questions.components.printing import by_number
from kconn_harness._questions.vertex_sets.drawer import DrawerWithPaths
from kconn_harness._questions.vertex_sets.page import add_sets
from kconn_harness.labels import counted

_SURROUNDINGS: Final = 500  # vertices near a component of a large graph, for its paths


class ComponentDrawer(DrawerWithPaths):
    """Draws a graph with its k-connected components, and paths between their vertices."""

    def __init__(self, answer: kconn.Components) -> None:
        super().__init__(answer, by_number(answer), "component")

    def add_paths(self, drawing: Drawing, number: int) -> None:
        """Join each drawn vertex of one component to another, if that can be done nearby."""
        places, everything = drawing.places(), range(len(self.graph.vertices))
        drawn = [v for v in drawing.ids if v in self.members[number]]
        if self._budget < 0 or len(drawn) < 2:
            return
        within = drawing.ids if drawing.whole else self.near(drawn, _SURROUNDINGS, everything)
        cost = min(self._degrees(within), len(within) ** 2) + 20 * len(within)
        for v, partner in _with_partners(drawn):
            found = self._example(within, cost, v, partner)
            self._add_fan(drawing, places, (v, number, 0, True), found)


def _with_partners(vertices: list[int]) -> Iterator[tuple[int, int]]:
    return zip(vertices, [vertices[1], *vertices[:-1]], strict=True)


def drawer_for(answer: kconn.Components) -> ComponentDrawer:
    """Draw the components as regions."""
    return ComponentDrawer(answer)


def add_answer(page: Page, answer: kconn.Components, drawer: ComponentDrawer) -> list[Choice]:
    """Add the list of components."""
    paths = counted(answer.k, f"{answer.connectivity}-disjoint path")
    paths = f"paths of total weight {answer.k:,}" if answer.graph.weighted else paths
    promise = f"Each of its vertices has {paths} to each other one. They may leave the component."
    return add_sets(page, drawer, promise, "Choose a vertex to see its paths to another.")
