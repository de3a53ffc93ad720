"""The page of subgraphs or components: the list of sets, and the paths of each drawn vertex."""

from collections.abc import Iterable, Sequence
from itertools import chain
from typing import Final, Generic, TypeVar

import kconn
from kconn.internal import Carrying, PathFinder, numbered
from kconn_harness._drawing.charts import size_chart
from kconn_harness._drawing.drawer import DRAWN_PART, DRAWN_WHOLE, GraphDrawer, located
from kconn_harness._drawing.model import Choice, Drawing, Fan, Pane
from kconn_harness._drawing.page import Page
from kconn_harness.labels import counted

MOST_STEPS: Final = 1_000  # of the paths of one vertex in one direction
_MOST_UNDRAWN: Final = 1_000  # vertices that a drawing names only because paths go through them
_MOST_SEARCHED: Final = 20_000_000  # edges, in all searches for paths that no certificate has

Sets = TypeVar("Sets", bound=kconn.Result | kconn.Components)


class SetsDrawer(GraphDrawer, Generic[Sets]):
    """Draws sets in which each vertex has k disjoint paths."""

    answer_is_sets = shows_all_sets = True

    def __init__(self, answer: Sets, sets: Iterable[Sequence[int]], noun: str) -> None:
        super().__init__(answer.graph, sets, noun)
        self.answer, self._k = answer, answer.k
        self._finder = PathFinder(numbered(self.graph), answer.connectivity)
        self._budget = _MOST_SEARCHED

    def add_sets(self, page: Page, promise: str, advice: str, share: float = 1.0) -> list[Choice]:
        """Add the list of sets, and for a large graph their chart. `promise` holds of each."""
        sizes = list(map(len, self.members.values()))
        if sizes and self.whole is None:
            page.remarks.append(self._coverage())
            page.chart = size_chart(sizes, f"{self.noun.capitalize()}s by their number of vertices")
        footnote = "These are the largest; the command's output has them all."
        overview = self.overview([self._coverage(), advice])
        choices = chain(overview, (self._choice(number, promise) for number in self.members))
        return page.add(f"{self.noun}s", len(sizes), choices, footnote, share)

    def _coverage(self) -> str:
        """Say how many vertices are in a set, in several, and in none."""
        n, inside = len(self.graph.vertices), len(self.homes)
        shared = sum(len(own) > 1 for own in self.homes.values())
        several = f", {shared:,} of them in more than one" if shared else ""
        vertices = counted(inside, "vertex", "vertices")
        return f"In a {self.noun}: {vertices}{several}. In none: {n - inside:,}."

    def _choice(self, number: int, promise: str) -> Choice:
        members = self.members[number]
        drawing = self.whole or self._draw_part(number)
        drawn = located(drawing.places(), members)
        size = f"{len(members):,} vertices"
        if shared := sum(len(self.homes[v]) > 1 for v in members):
            size += f", {shared:,} shared"
        sentences = [promise, f"Vertices: {self.in_words(members)}."]
        title = (
            f"{len(drawn):,} of its {len(members):,} vertices" if len(drawn) < len(members) else ""
        )
        panes = [Pane(drawing, title, focus=drawn)]
        name = f"{self.noun.capitalize()} {number:,}"
        return Choice(name, size, panes, sentences, self.colours[number])

    def _draw_part(self, number: int) -> Drawing:
        """Draw a set of a large graph, or some of it, and a few of its neighbours."""
        members = self.members[number]
        inside = sorted(members)
        if len(inside) > DRAWN_WHOLE:
            start = next((v for v in inside if len(self.homes[v]) > 1), inside[0])
            inside = self.near([start], DRAWN_PART, members)
        drawing = self.draw([*inside, *self.around(inside, members)], [number])
        self.add_paths(drawing, number)
        return drawing

    def _example(self, within: Sequence[int], cost: int, u: int, v: int) -> list[Carrying]:
        """Find k paths from u to v and, if directed, back. `cost` bounds the edges within."""
        pairs = [(u, v), (v, u)] if self.graph.directed else [(u, v)]
        if self._budget < 0 or (self._k > MOST_STEPS and not self.graph.weighted):
            return []
        self._budget -= cost * len(pairs)
        found = [self._finder.between(within, *pair, self._k) or [] for pair in pairs]
        return found if all(found) else []

    def _add_fan(
        self,
        drawing: Drawing,
        places: dict[int, int],
        fan: tuple[int, int, int, bool],
        found: list[Carrying],
    ) -> None:
        """Add a fan, given as its vertex, set, place and whether it is an example, if it fits."""
        walks = [path for paths in found for path, _ in paths]
        undrawn = sorted({w for path in walks for w in path if w not in places})
        steps = max((sum(len(path) - 1 for path, _ in paths) for paths in found), default=0)
        if steps > MOST_STEPS or len(places) + len(undrawn) > len(drawing.ids) + _MOST_UNDRAWN:
            found, undrawn = [], []
        for w in undrawn:
            places[w] = len(drawing.labels)
            drawing.labels.append(self.label(w))
        shown = [[[places[w] for w in path] for path, _ in paths] for paths in found]
        amounts = [[f"{amount:,}" for _, amount in paths] for paths in found if self.graph.weighted]
        drawing.k, drawing.connectivity = f"{self._k}", self.answer.connectivity
        drawing.fans.append(Fan(places[fan[0]], *fan[1:], shown, amounts))

    def _degrees(self, vertices: Iterable[int]) -> int:
        return sum(len(self.simple.neighbours(v)) for v in vertices)


def subgraph_promise(drawer: GraphDrawer, connectivity: str, k: int) -> str:
    """Say what it means that a set is a maximal k-connected subgraph."""
    graph, connected = drawer.graph, drawer.connected
    if k == 1:
        return f"It is {connected}, and no set that contains it is."
    lost = counted(k - 1, connectivity, "edges" if connectivity == "edge" else "vertices")
    lost = f"edges of total weight {k - 1:,} or less" if graph.weighted else lost
    return f"It stays {connected} after the loss of any {lost}, and no set that contains it does."
