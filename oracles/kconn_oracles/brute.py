"""Brute force: try every set of vertices against the definition."""

from collections.abc import Iterable

from kconn_oracles._answers import Edge
from kconn_oracles._brute_force import MAX_VERTICES, BruteForce
from kconn_oracles._graph import Graph
from kconn_oracles._question import Question
from kconn_oracles._questions import subgraphs_by_brute_force

__all__ = ["MAX_VERTICES", "maximal_subgraphs"]


def maximal_subgraphs(
    n: int,
    edges: Iterable[Edge],
    k: int,
    connectivity: str = "edge",
    *,
    directed: bool = True,
    multigraph: bool = False,
) -> list[frozenset[int]]:
    """Return the maximal k-connected sets of the vertices 0 to n - 1, largest first.

    This takes O(3^n n) time. It raises `TooLargeError` if n exceeds `MAX_VERTICES`.

    >>> bow_tie = [(0, 1), (1, 2), (2, 0), (2, 3), (3, 4), (4, 2)]
    >>> maximal_subgraphs(5, bow_tie, 2, "vertex", directed=False)
    [frozenset({0, 1, 2}), frozenset({2, 3, 4})]
    """
    question = Question("subgraphs", connectivity, k)
    graph = Graph(n, edges, directed=directed, multigraph=multigraph)
    return subgraphs_by_brute_force(BruteForce(graph, question.by_vertex), question)
