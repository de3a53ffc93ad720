"""Choose the algorithm and delta for a question, or refuse it."""

from typing import Final

from kconn._engine.digraph import Digraph
from kconn._engine.proof import Proof
from kconn._errors import InputError
from kconn._paper.basic import basic
from kconn._paper.counter import WorkCounter
from kconn._paper.k_edge_out import KEdgeOut, largest_set, most_scans
from kconn._paper.one_edge_out import OneEdgeOut
from kconn._paper.one_vertex_out import OneVertexOut
from kconn._paper.subgraphs import Decomposition, default_delta

SCAN_LIMIT: Final = 10_000_000_000  # some minutes of compiled code
LARGEST_K: Final = 8  # beyond it, a single kEOut may pass SCAN_LIMIT for any delta
_ADVICE: Final = 'use the default method, "auto"'


def run(
    graph: Digraph, proof: Proof, k: int, method: str, delta: int | None, seed: int
) -> tuple[WorkCounter, int | None]:
    """Complete a proof by the method "paper" or "basic". Return its counters and its delta."""
    counter = WorkCounter(proof)
    if method == "basic":
        basic(graph, counter, seed)
    else:
        delta = delta or default_delta(graph, proof.by_vertex)
        _run_paper(graph, counter, k, min(delta, int(graph.m) + 1), seed)
    return counter, delta


def require_affordable(k: int, delta: int, searches: int) -> None:
    """Raise `InputError` if this many calls of kEOut may take too long."""
    if k > LARGEST_K or searches * most_scans(k, delta) > SCAN_LIMIT:
        raise InputError(
            f"the paper's local search is exponential in k, and with k = {k} and delta = {delta} "
            f"it may scan over {SCAN_LIMIT:,} edges of this graph; {_ADVICE}"
        )


def _run_paper(graph: Digraph, counter: WorkCounter, k: int, delta: int, seed: int) -> None:
    n, by_vertex = int(graph.n), counter.proof.by_vertex
    if by_vertex and k > 2:
        raise InputError(f"the paper has no algorithm for {k}-vertex connectivity; {_ADVICE}")
    if k == 2:
        search = OneVertexOut(n, counter) if by_vertex else OneEdgeOut(n, counter)
        Decomposition(search, seed).decompose(graph, delta)
    elif k > 2 and int(graph.m) > largest_set(k, delta):
        require_affordable(k, delta, 2 * n if graph.directed else n)
        Decomposition(KEdgeOut(n, k, counter), seed).decompose(graph, delta)
    else:
        # kECS never enters its while loop here, and without that loop it is the basic algorithm
        # step for step. This spares it the k arrays of a search that it would not run.
        basic(graph, counter, seed)
