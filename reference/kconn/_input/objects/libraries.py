"""The graphs of kconn, NetworkX, igraph, rustworkx and NetworKit."""

from collections.abc import Mapping
from typing import Any

from kconn._errors import InputError
from kconn._input.objects.edge_list import EdgeList


def add_kconn(edges: EdgeList, graph: Any) -> None:
    """Copy the edges that count, and their weights if it has any."""
    edges.directed, edges.multigraph = graph.directed, graph.multigraph
    edges.weights = [] if graph.weighted else edges.weights
    edges.add_vertices(graph.vertices)
    weigh = graph.weight if graph.weighted else lambda u, v: None
    edges.add_edges((u, v, weigh(u, v)) for u, v in graph.edges())


def add_networkx(edges: EdgeList, graph: Any) -> None:
    """Labels are the nodes, and the class gives the kind of graph."""
    edges.directed, edges.multigraph = graph.is_directed(), graph.is_multigraph()
    edges.add_vertices(graph.nodes)
    edges.add_edges(graph.edges(data=edges.wanted is not None))


def add_edge_view(edges: EdgeList, view: Any) -> None:
    """Read `G.edges` or `G.edges(...)`, whose class tells what kind of graph G is."""
    kind = type(view).__name__
    edges.directed, edges.multigraph = kind.startswith(("Out", "In")), "Multi" in kind
    if isinstance(view, Mapping):
        view = view.data(edges.wanted is not None)  # type: ignore[attr-defined]
    if edges.multigraph and getattr(view, "keys", None) is True:
        view = ((u, v, *data) for u, v, _, *data in view)
    edges.add_edges(view)


def add_igraph(edges: EdgeList, graph: Any) -> None:
    """Labels are the names. A vertex that has none is called by its index."""
    names = graph.vs["name"] if "name" in graph.vs.attributes() else [None] * graph.vcount()
    labels = [index if name is None else name for index, name in enumerate(names)]
    unnamed = names.count(None)
    try:
        distinct = len(set(labels)) == len(labels)
    except TypeError:
        raise InputError('the "name" attribute of the igraph graph is not hashable') from None
    if not distinct:
        given = [name for name in names if name is not None]
        if len(set(given)) < len(given):
            raise InputError('two vertices of the igraph graph have the same "name" attribute')
        raise InputError(
            'only some vertices of the igraph graph have a "name", and the index of another '
            "equals one of those names; name them all"
        )
    if 0 < unnamed < len(names):
        edges.warnings.append(f'vertices without a "name" ({unnamed:,}) are called by their index')
    edges.directed, edges.multigraph = graph.is_directed(), None
    weights = None
    if edges.wanted is not None and graph.ecount():
        if edges.attribute not in graph.es.attributes():
            raise InputError(f"the edges of the igraph graph have no {edges.attribute!r}")
        weights = graph.es[edges.attribute]
    edges.add_vertices(labels)
    pairs = graph.get_edgelist()
    edges.add_columns([labels[u] for u, _ in pairs], [labels[v] for _, v in pairs], weights)


def add_rustworkx(edges: EdgeList, graph: Any, directed: bool) -> None:
    """Labels are the indices. The payload of an edge is its weight, or a dict that holds it."""
    edges.directed, edges.multigraph = directed, None
    edges.add_vertices(graph.node_indices())
    edges.add_edges(graph.weighted_edge_list())


def add_networkit(edges: EdgeList, graph: Any) -> None:
    """Labels are the ids."""
    if edges.wanted is not None and (edges.attribute != "weight" or not graph.isWeighted()):
        raise InputError(f"the edges of the NetworKit graph have no {edges.attribute!r}")
    edges.directed, edges.multigraph = graph.isDirected(), None
    edges.add_vertices(graph.iterNodes())
    edges.add_edges(graph.iterEdgesWeights())
