"""The one way in for the `graph` argument of the public functions."""

from typing import Any

from kconn._engine import properties
from kconn._errors import InputError, warn
from kconn._input.graph import Graph
from kconn._input.objects import edges_of

_ACYCLIC = (
    "the edges were read as arcs, and then the graph is acyclic; "
    "give directed=False if they go both ways, or else directed=True"
)


def as_graph(
    source: Any,
    directed: bool | None = None,
    multigraph: bool | None = None,
    weights: str | int | bool | None = None,
) -> Graph:
    """Return a `Graph` for any input that `solve` takes, which is left unchanged.

    `weights` names an attribute of the edges or a column. True takes the third item of each triple,
    the values of a matrix, or else what is called "weight".
    """
    if isinstance(source, Graph):
        if directed not in (None, source.directed) or multigraph not in (None, source.multigraph):
            raise InputError("a kconn graph keeps the `directed` and `multigraph` it was made with")
        if weights is not None and (weights is not False) != source.weighted:
            raise InputError("a kconn graph keeps the `weights` it was made or read with")
        return source
    if not isinstance(weights, str | int | None):
        raise InputError("weights must be a name or True; give a list of them to kconn.Graph")
    edges = edges_of(source, None if weights is False else weights)
    graph = Graph.__new__(Graph)
    graph._build_from(edges, directed, multigraph)
    assumed = directed is None and edges.directed is None and graph.edge_count
    if assumed and properties.is_acyclic(graph._numbered.digraph):
        graph.notices += (_ACYCLIC,)
        graph._warnings += (_ACYCLIC,)
        warn([_ACYCLIC])
    return graph
