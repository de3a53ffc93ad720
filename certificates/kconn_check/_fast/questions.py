"""Check a certificate of any version, with the rules of the question that it answers."""

from collections.abc import Callable

from kconn_check._fast.arrays import HUGE
from kconn_check._fast.graph import Digraph, bind
from kconn_check._fast.reader import Reader
from kconn_check._fast.rules import (
    bridges,
    components,
    connectivity,
    cut_vertices,
    hierarchy,
    subgraphs,
)
from kconn_check.checker import Graph, Verdict, check_header, conclude, parse_header

# Each takes the graph, the reader, k (or 0 if there is none), and whether the kind is vertex.
PROOFS: dict[str, Callable[[Digraph, Reader, int, bool], object]] = {
    "subgraphs": subgraphs.prove,
    "connectivity": connectivity.prove,
    "hierarchy": hierarchy.prove,
    "components": components.prove,
    "bridges": bridges.prove,
    "cut-vertices": cut_vertices.prove,
}


def check(
    graph: Graph,
    text: bytes,
    k: int | None = None,
    connectivity: str | None = None,
    question: str | None = None,
) -> Verdict:
    """Do as `checker.check`."""
    reader = Reader(text, "certificate")
    header = parse_header(reader.header())
    check_header(graph, header, k, connectivity, question)
    reader.weighted = header["weighted"]
    own_k, by_vertex = min(header["k"] or 0, HUGE), header["connectivity"] == "vertex"
    answer = PROOFS[header["question"]](bind(graph, reader), reader, own_k, by_vertex)
    return conclude(header, answer)
