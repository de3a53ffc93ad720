"""The bridges of a graph, which in a digraph are its strong bridges."""

from collections.abc import Hashable
from functools import cached_property

import kconn_check
from kconn._engine.dominators.strong_cuts import is_entered_by_bridge, strong_bridges
from kconn._engine.dominators.trees import DominatorForest
from kconn._engine.ints import pick
from kconn._errors import InputError
from kconn._input.graph import Graph
from kconn._input.interop import as_graph
from kconn._questions.answer import Progress, answered
from kconn._questions.cuts import NumberedCut, Split
from kconn._questions.dominator_answer import DominatorAnswer, dominator_forests
from kconn._questions.question import Question


class Bridges(DominatorAnswer[tuple[Hashable, Hashable]]):
    """The bridges of a graph, with their proof. Made by `kconn.bridges`."""

    def __init__(self, graph: Graph, question: Question, forests: list[DominatorForest]) -> None:
        super().__init__(graph, question, forests)
        self._tails, self._heads = strong_bridges(graph._numbered.digraph, forests)

    @cached_property
    def bridges(self) -> tuple[tuple[Hashable, Hashable], ...]:
        """The bridges, each as `Graph.edges` gives it and in that order."""
        labels = self.graph._numbered.labels
        return tuple(zip(labels(self._tails.view()), labels(self._heads.view()), strict=True))

    def cut_at(self, u: Hashable, v: Hashable) -> Split:
        """Show why an edge is a bridge: return a cut of its component that only this edge crosses.

        Raise `InputError` if there is no such bridge.
        """
        numbered = self.graph._numbered
        cut = self._numbered_cut(*numbered.pair(u, v))
        if cut is None:
            raise InputError(f"({u!r}, {v!r}) is not a bridge")
        return cut.labelled(numbered)

    def __repr__(self) -> str:
        count = self._tails.size
        return f"<Bridges: {count} bridge{'' if count == 1 else 's'}>"

    def _numbered_cut(self, u: int, v: int) -> NumberedCut | None:
        # An undirected graph has one forest, which serves both directions.
        for forest, above, below in (self._forests[0], u, v), (self._forests[-1], v, u):
            node = forest.node[below]
            is_parent = forest.parent[node] == forest.node[above]
            if is_parent and is_entered_by_bridge(self.graph._numbered.digraph, forest, node):
                return self._cut_above(forest, node, by_vertex=False)
        return None

    def _items(self) -> tuple[tuple[Hashable, Hashable], ...]:
        return self.bridges

    def _is_proved_by(self, verdict: kconn_check.Verdict) -> bool:
        names = self.graph._numbered.names
        found = list(zip(pick(names, self._tails), pick(names, self._heads), strict=True))
        return list(verdict.answer) == found


def bridges(
    graph: object,
    *,
    check: bool = True,
    directed: bool | None = None,
    multigraph: bool | None = None,
    weights: str | bool | None = None,
    progress: Progress | None = None,
) -> Bridges:
    """Return the edges whose removal increases the number of strongly connected components.

    In an undirected graph these are the usual bridges, and in a digraph the strong bridges. An
    edge with a parallel edge, or with a weight of 2 or more, is no bridge. The arguments are those
    of `solve`, and the time is O(m log n).

    A triangle with a tail has one bridge. In a directed triangle every arc is a strong bridge, but
    the tail is none, since it lies between two components:

    >>> edges = [(0, 1), (1, 2), (2, 0), (2, 3)]
    >>> bridges(edges, directed=False).bridges
    ((2, 3),)
    >>> bridges(edges).bridges
    ((0, 1), (1, 2), (2, 0))
    """
    source = as_graph(graph, directed, multigraph, weights)
    return answered(answer, source, Question("bridges"), check, 0, progress)


def answer(graph: Graph, question: Question, seed: int, progress: Progress) -> Bridges:
    """Find the bridges. The method makes no random choice, so it ignores the seed."""
    return Bridges(graph, question, dominator_forests(graph, progress))
