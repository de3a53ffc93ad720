"""Questions to z3 about the k-connected sets of one graph, with no flow and no graph search."""

from collections.abc import Callable, Iterable

from kconn_oracles._answers import Cut, Edge
from kconn_oracles._cut_queries import MAX_EDGES, MAX_VERTICES, CutQueries
from kconn_oracles._graph import Graph
from kconn_oracles._question import Question
from kconn_oracles._questions import connected_sets

__all__ = ["MAX_EDGES", "MAX_VERTICES", "Cut", "Oracle"]


class Oracle:
    """Decides questions about one graph on the vertices 0 to n - 1, for one k and kind.

    `timeout` is in seconds from now, for all questions together. Past it, or if z3 answers
    `unknown`, a method raises `NoVerdictError`. `log` is given each query as SMT-LIB text with
    z3's answer; the pieces, joined, are a script for any SMT solver. Building an oracle raises
    `TooLargeError` past `MAX_VERTICES` or `MAX_EDGES`, and `MissingZ3Error` without z3.

    A cycle grows out of a triangle only by two vertices at once:

    >>> house = [(0, 1), (1, 2), (2, 0), (1, 3), (3, 4), (4, 2)]
    >>> oracle = Oracle(5, house, 2, "vertex", directed=False)
    >>> oracle.is_connected({0, 1, 2}), oracle.is_connected({0, 1, 2, 3})
    (True, False)
    >>> oracle.larger({0, 1, 2})
    frozenset({0, 1, 2, 3, 4})
    """

    def __init__(
        self,
        n: int,
        edges: Iterable[Edge],
        k: int,
        connectivity: str = "edge",
        *,
        directed: bool = True,
        multigraph: bool = False,
        timeout: float | None = None,
        log: Callable[[str], object] | None = None,
    ) -> None:
        question = Question("subgraphs", connectivity, k)
        graph = Graph(n, edges, directed=directed, multigraph=multigraph)
        self._k = k
        self._graph = CutQueries(graph, question.by_vertex, timeout, log)
        self._fewest = self._graph.arcs.fewest_members(k)
        self._set = self._graph.arcs.vertex_set
        self._sets = connected_sets(self._graph, k)

    def is_connected(self, members: Iterable[int]) -> bool:
        """Is this set k-connected? One vertex is not, nor are k for vertex connectivity."""
        inside = self._set(members)
        return len(inside) >= self._fewest and self.cut(inside) is None

    def cut(self, members: Iterable[int]) -> Cut | None:
        """Return a cut of the set, or None if it is k-connected.

        A set that is too small to be k-connected need have no cut, and raises `ValueError`.
        """
        inside = self._set(members)
        if len(inside) < self._fewest:
            raise ValueError(f"a set of fewer than {self._fewest} vertices is too small to cut")
        return self._graph.small_cut(inside, self._k)

    def larger(self, members: Iterable[int]) -> frozenset[int] | None:
        """Return a maximal k-connected set that strictly contains this one, or None."""
        return self._sets.larger(self._set(members))

    def missing(self, listed: Iterable[Iterable[int]]) -> frozenset[int] | None:
        """Return a maximal k-connected set that is inside none of the listed sets, or None.

        So a list is the answer if each set is connected, none has a larger and none is missing.
        """
        return self._sets.missing(map(self._set, listed))

    def maximal_subgraphs(self) -> list[frozenset[int]]:
        """Return all the maximal k-connected sets, largest first."""
        return self._sets.maximal_sets()
