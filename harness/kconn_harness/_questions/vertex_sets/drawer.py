"""The paths that a click on a vertex of a subgraph or a component shows."""

from collections.abc import Iterable, Sequence
from typing import Final, Generic, TypeVar

import kconn
from kconn.internal import Carrying, PathFinder, numbered
from kconn_harness._drawing.drawer import GraphDrawer
from kconn_harness._drawing.model import Drawing, Fan

MOST_STEPS: Final = 1_000  # of the paths of one vertex in one direction
_MOST_UNDRAWN: Final = 1_000  # vertices that a drawing names only because paths go through them
_MOST_SEARCHED: Final = 20_000_000  # edges, in all searches for paths that no certificate has

Sets = TypeVar("Sets", bound=kconn.Result | kconn.Components)


class DrawerWithPaths(GraphDrawer, Generic[Sets]):
    """Draws sets in which each vertex has k disjoint paths."""

    answer_is_sets = shows_all_sets = True

    def __init__(self, answer: Sets, sets: Iterable[Sequence[int]], noun: str) -> None:
        super().__init__(answer.graph, sets, noun)
        self.answer, self._k = answer, answer.k
        self._finder = PathFinder(numbered(self.graph), answer.connectivity)
        self._budget = _MOST_SEARCHED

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
