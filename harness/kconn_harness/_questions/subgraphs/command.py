"""`kconn solve`."""

from typing import Annotated

import typer

import kconn
from kconn.internal import Method, Progress
from kconn_harness._questions.entry import Request
from kconn_harness._questions.options import K, Kind


def command(
    k: K,
    kind: Kind,
    *,
    method: Annotated[
        Method, typer.Option(help="The algorithm: the fastest, the paper's, or its baseline.")
    ] = "auto",
    delta: Annotated[
        int | None,
        typer.Option(metavar="N", min=1, help="The size of a local search, for --method paper."),
    ] = None,
) -> Request:
    """Find the maximal k-connected subgraphs.

    A subgraph is k-connected if it stays connected when any k - 1 of its edges are removed, or any
    k - 1 of its vertices with --vertex. In a directed graph it must stay strongly connected. Each
    line of the output lists the vertices of one subgraph, and the largest comes first.

    Example:
        kconn solve examples/islands.txt -k 2 --vertex
    """

    def solver(graph: kconn.Graph, seed: int, progress: Progress) -> kconn.Result:
        return kconn.solve(
            graph, k, kind.connectivity, method, False, seed, progress=progress, delta=delta
        )

    return Request(kconn.Question("subgraphs", kind.connectivity, k), solver)
