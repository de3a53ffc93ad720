"""The results of kconn and of other libraries as plain data, without importing those libraries."""

import sys
from collections.abc import Hashable, Iterable, Iterator, Mapping, Sequence
from numbers import Number
from typing import Any, Final

import kconn
from kconn.internal import Row, given_order, numbered
from kconn_harness._audit.claims.given import Keyed, Rows

_OF_A_SPLIT: Final = ("side", "separator", "rest", "edges", "weights", "direction")


def as_data(claim: Any, graph: kconn.Graph, depth: int = 3) -> Any:
    """Return a claim as Python's own values, `Keyed` or `Rows`. It can be read more than once."""
    if isinstance(claim, str | Number) or not depth:
        return claim
    if type(claim) is dict:
        return {key: as_data(value, graph, depth - 1) for key, value in claim.items()}
    if type(claim) in (list, tuple) or isinstance(claim, Iterator):
        items = (as_data(item, graph, depth - 1) for item in claim)
        return tuple(items) if isinstance(claim, tuple) else list(items)
    if isinstance(claim, kconn.Split):
        return {key: getattr(claim, key) for key in _OF_A_SPLIT}
    if is_instance(claim, "igraph", "Clustering", "Cover"):
        return _from_igraph(claim, graph)
    if is_instance(claim, "igraph", "Vertex", "Edge", "VertexSeq", "EdgeSeq"):
        return _igraph_items(claim, _labels(claim.graph, claim.graph.vcount(), graph))
    if is_instance(claim, "pandas", "Series"):
        return Keyed(list(zip(claim.index.tolist(), claim.tolist(), strict=True)))
    if is_instance(claim, "pandas", "DataFrame"):
        return table_of(["", *claim.columns], claim.itertuples())
    if is_instance(claim, "polars", "DataFrame"):
        return table_of(claim.columns, claim.rows())
    if is_instance(claim, "pyarrow", "Table"):
        return table_of(claim.column_names, zip(*claim.to_pydict().values(), strict=True))
    if type(claim).__name__ == "MaximumFlowResult":  # of SciPy
        label, arcs = _labels(None, claim.flow.shape[0], graph), claim.flow.todok().items()
        return {"value": claim.flow_value, "flow": [(label[u], label[v], x) for (u, v), x in arcs]}
    if hasattr(claim, "to_pylist"):
        return claim.to_pylist()
    if isinstance(claim, Mapping) and type(claim).__name__.endswith(("NodeView", "EdgeView")):
        return set(claim) if type(claim).__name__ == "NodeView" else [edge[:2] for edge in claim]
    return claim


def is_instance(value: object, module: str, *names: str) -> bool:
    """Tell whether a value has one of a library's types, if that library is loaded."""
    return any(isinstance(value, getattr(sys.modules.get(module), name, ())) for name in names)


def is_null(value: object) -> bool:
    """Tell whether a value is None, NaN, or one of pandas' marks for a gap."""
    if value is None or type(value).__name__ in ("NAType", "NaTType"):
        return True
    return not isinstance(value, Iterable) and bool(value != value)


def table_of(header: Iterable[object], rows: Iterable[Iterable[Any]], noun: str = "line") -> Rows:
    """Return the rows that a table would have as a CSV file, except that its lists stay lists."""

    def cell(value: object) -> Any:
        return value if isinstance(value, Iterable) else "" if is_null(value) else str(value)

    lines = enumerate(rows, start=2 if noun == "line" else 1)
    return Rows([Row(n, list(map(cell, row))) for n, row in lines], [*map(str, header)], noun=noun)


def _from_igraph(clustering: Any, graph: kconn.Graph) -> Any:
    """Put labels in place of the indices of a clustering, a cover, blocks, a cut or a flow."""
    label = _labels(getattr(clustering, "graph", None), clustering.n, graph)
    sets = [[label[index] for index in members] for members in clustering]
    if hasattr(clustering, "cohesions"):
        fields = zip(clustering.cohesions(), sets, clustering.parents(), strict=True)
        keys = "connectivity", "vertices", "parent"
        return {"blocks": [dict(zip(keys, block, strict=True)) for block in fields]}
    if not hasattr(clustering, "value") or len(sets) != 2:
        return sets
    edges = _igraph_items(clustering.es, label)
    edges = edges if graph.multigraph else list(dict.fromkeys(edges))
    parts = {"value": clustering.value, "side": sets[0], "rest": sets[1], "edges": edges}
    if hasattr(clustering, "flow"):
        arcs = zip(_igraph_items(clustering.graph.es, label), clustering.flow, strict=True)
        parts["flow"] = [(*arc, amount) for arc, amount in arcs]
    return parts


def _igraph_items(own: Any, label: Sequence[Hashable]) -> Any:
    if is_instance(own, "igraph", "VertexSeq", "EdgeSeq"):
        return [_igraph_items(item, label) for item in own]
    return (label[own.source], label[own.target]) if hasattr(own, "source") else label[own.index]


def _labels(own: Any, n: int, graph: kconn.Graph) -> Sequence[Hashable]:
    """Return the label of each index: the first choice under which igraph's edges are ours."""
    attributes = () if own is None else own.vs.attributes()
    choices: list[Sequence[Hashable]] = [own.vs[a] for a in ("name", "_nx_name") if a in attributes]
    if n == len(graph.vertices):
        choices.append(numbered(graph).labels(given_order(graph)))
    choices.append(range(n))
    edges = [] if own is None else own.get_edgelist()
    for labels in choices:
        vertex = [v for v in map(numbered(graph).find, labels) if v is not None]
        if len(vertex) == n and all(_are_joined(graph, vertex[u], vertex[v]) for u, v in edges):
            return labels
    return choices[0] if "name" in attributes or "_nx_name" in attributes else range(n)


def _are_joined(graph: kconn.Graph, u: int, v: int) -> bool:
    return u == v or numbered(graph).capacity(u, v) > 0 or numbered(graph).capacity(v, u) > 0
