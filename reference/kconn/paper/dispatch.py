"""Choose the algorithm for a question, or refuse the question, and make the recursive calls."""

from collections.abc import Callable
from typing import Final

from kconn._errors import InputError
from kconn.paper.baseline import basic
from kconn.paper.k_edge_subgraphs import k_ecs
from kconn.paper.local_k_edge_cut import largest_set, most_scans
from kconn.paper.support.parts import Part
from kconn.paper.support.splitting import separate_components
from kconn.paper.two_edge_subgraphs import two_ecs
from kconn.paper.two_vertex_subgraphs import two_vcs

SCAN_LIMIT: Final = 10_000_000_000  # some minutes of compiled code
LARGEST_K: Final = 8  # beyond it, a single kEOut may pass SCAN_LIMIT for any delta
_ADVICE: Final = 'use the default method, "auto"'


def run(whole: Part, k: int, method: str) -> None:
    """Report all subgraphs of a graph, by the method "paper" or "basic".

    The recursive calls wait on a stack, because they go deeper than Python allows.
    """
    algorithm = _paper_algorithm(whole, k) if method == "paper" else basic
    calls = separate_components(whole)
    while calls:
        calls += algorithm(calls.pop())


def require_affordable(k: int, delta: int, searches: int) -> None:
    """Raise `InputError` if this many calls of kEOut may take too long."""
    if k > LARGEST_K or searches * most_scans(k, delta) > SCAN_LIMIT:
        raise InputError(
            f"the paper's local search is exponential in k, and with k = {k} and delta = {delta} "
            f"it may scan over {SCAN_LIMIT:,} edges of this graph; {_ADVICE}"
        )


def _paper_algorithm(whole: Part, k: int) -> Callable[[Part], list[Part]]:
    graph, by_vertex = whole.graph, whole.counter.proof.by_vertex
    if by_vertex and k > 2:
        raise InputError(f"the paper has no algorithm for {k}-vertex connectivity; {_ADVICE}")
    if k == 2:
        return two_vcs if by_vertex else two_ecs
    if k == 1 or int(graph.m) <= largest_set(k, whole.delta):
        return basic  # this is kECS without its while loop, which it would never enter
    require_affordable(k, whole.delta, 2 * graph.n if graph.directed else graph.n)
    return k_ecs
