"""The cut vertices of a graph, which in a digraph are its strong articulation points."""

from collections.abc import Hashable
from functools import cached_property

import kconn_check
from kconn._engine.dominators.strong_cuts import sides_of_roots, strong_cut_vertices
from kconn._engine.dominators.trees import DominatorForest
from kconn._engine.ints import NONE, pick
from kconn._errors import InputError
from kconn._input.graph import Graph
from kconn._input.interop import as_graph
from kconn._questions.answer import Progress, answered
from kconn._questions.cuts import NumberedCut, Split
from kconn._questions.dominator_answer import DominatorAnswer, dominator_forests
from kconn._questions.question import Question


class CutVertices(DominatorAnswer[Hashable]):
    """The cut vertices of a graph, with their proof. Made by `kconn.cut_vertices`."""

    def __init__(self, graph: Graph, question: Question, forests: list[DominatorForest]) -> None:
        super().__init__(graph, question, forests)
        self._sides_of_roots = sides_of_roots(graph._numbered.digraph, forests[0])
        self._numbers = strong_cut_vertices(forests, list(self._sides_of_roots))

    @cached_property
    def cut_vertices(self) -> tuple[Hashable, ...]:
        """The cut vertices, in the order of `Graph.vertices`."""
        return self.graph._numbered.labels(self._numbers.view())

    def cut_at(self, v: Hashable) -> Split:
        """Show why v is a cut vertex: return a cut of its component whose separator is v alone.

        Raise `InputError` if it is no cut vertex.
        """
        numbered = self.graph._numbered
        cut = self._numbered_cut(numbered.number(v))
        if cut is None:
            raise InputError(f"{v!r} is not a cut vertex")
        return cut.labelled(numbered)

    def __repr__(self) -> str:
        count = self._numbers.size
        return f"<CutVertices: {count} cut {'vertex' if count == 1 else 'vertices'}>"

    def _numbered_cut(self, v: int) -> NumberedCut | None:
        if v in self._sides_of_roots:
            side = set(self._sides_of_roots[v].view())
            cut = NumberedCut(outward=True, side=side, separator={v}, piece=self._component(v))
            return cut.by_smaller_side()
        for forest in self._forests:
            node = forest.node[v]
            if forest.parent[node] != NONE and forest.size[node] > 1:
                return self._cut_above(forest, node, by_vertex=True)
        return None

    def _items(self) -> tuple[Hashable, ...]:
        return self.cut_vertices

    def _is_proved_by(self, verdict: kconn_check.Verdict) -> bool:
        found = pick(self.graph._numbered.names, self._numbers)
        return list(verdict.answer) == found


def cut_vertices(
    graph: object,
    *,
    check: bool = True,
    directed: bool | None = None,
    multigraph: bool | None = None,
    weights: str | bool | None = None,
    progress: Progress | None = None,
) -> CutVertices:
    """Return the vertices whose removal increases the number of strongly connected components.

    In an undirected graph these are the articulation points, and in a digraph the strong ones.
    Weights mean nothing here, so a weighted graph raises `InputError`. The arguments are those of
    `solve`, and the time is O(m log n).

    >>> edges = [(0, 1), (1, 2), (2, 0), (2, 3)]
    >>> cut_vertices(edges, directed=False).cut_vertices
    (2,)
    >>> cut_vertices(edges).cut_vertices
    (0, 1, 2)
    """
    source = as_graph(graph, directed, multigraph, weights)
    return answered(answer, source, Question("cut-vertices"), check, 0, progress)


def answer(graph: Graph, question: Question, seed: int, progress: Progress) -> CutVertices:
    """Find the cut vertices. The method makes no random choice, so it ignores the seed."""
    return CutVertices(graph, question, dominator_forests(graph, progress))
