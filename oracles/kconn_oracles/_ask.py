"""The one way to put any question to either oracle."""

from collections.abc import Callable
from typing import Final, NamedTuple

from kconn_oracles import _questions
from kconn_oracles._answers import Answer
from kconn_oracles._brute_force import BruteForce
from kconn_oracles._cut_queries import CutQueries
from kconn_oracles._graph import Graph
from kconn_oracles._question import Question


class _Oracles(NamedTuple):
    by_brute_force: Callable[[BruteForce, Question], Answer]
    by_z3: Callable[[CutQueries, Question], Answer]


_ORACLES: Final = {
    "subgraphs": _Oracles(_questions.subgraphs_by_brute_force, _questions.subgraphs_by_z3),
    "hierarchy": _Oracles(_questions.hierarchy_by_brute_force, _questions.hierarchy_by_z3),
    "components": _Oracles(_questions.components_by_brute_force, _questions.components_by_z3),
    "connectivity": _Oracles(_questions.connectivity_by_brute_force, _questions.connectivity_by_z3),
    "bridges": _Oracles(_questions.bridges_by_brute_force, _questions.bridges_by_z3),
    "cut-vertices": _Oracles(_questions.cut_vertices_by_brute_force, _questions.cut_vertices_by_z3),
}


def ask(
    graph: Graph,
    question: Question,
    using: str = "brute",
    *,
    timeout: float | None = None,
    log: Callable[[str], object] | None = None,
) -> Answer:
    """Answer a question about a small graph, using "brute" force or "z3".

    Subgraphs and components are lists of frozensets, and the hierarchy is a list of `Block`s, all
    largest first. Bridges and cut vertices are sorted lists, and connectivity is a `Connectivity`.

    `timeout` is z3's time limit in seconds for all its queries together, and `log` is given each
    query as SMT-LIB text. Brute force makes no queries, and its size limit bounds its time.
    This raises `TooLargeError`, `MissingZ3Error` or `NoVerdictError` if the oracle declines.

    >>> bow_tie = Graph(5, [(0, 1), (1, 2), (2, 0), (2, 3), (3, 4), (4, 2)], directed=False)
    >>> ask(bow_tie, Question("cut-vertices"))
    [2]
    >>> ask(bow_tie, Question("connectivity", "edge", between=(0, 4)), using="z3").value
    2
    """
    oracles = _ORACLES[question.name]
    if using == "brute":
        return oracles.by_brute_force(BruteForce(graph, question.by_vertex), question)
    if using == "z3":
        return oracles.by_z3(CutQueries(graph, question.by_vertex, timeout, log), question)
    raise ValueError(f"using must be 'z3' or 'brute', not {using!r}")
