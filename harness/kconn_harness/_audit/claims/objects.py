"""The results of kconn and of other libraries as plain data, without importing those libraries."""

import sys
from collections.abc import Hashable, Iterator, Mapping, Sequence
from typing import Any

import kconn
from kconn.internal import given_order, numbered
from kconn_harness._audit.claims.given import Keyed, Row, Rows


def as_data(claim: Any, graph: kconn.Graph) -> Any:
    """Return a claim as Python's own values, `Keyed` or `Rows`. It can be read more than once."""
    if _is_instance(claim, "igraph", "Clustering") or _is_instance(claim, "igraph", "Cover"):
        return _from_igraph(claim, graph)
    if _is_instance(claim, "pandas", "Series"):
        return Keyed(list(zip(claim.index.tolist(), claim.tolist(), strict=True)))
    if _is_instance(claim, "pandas", "DataFrame"):
        return _from_frame(
            [[claim.index.name, *claim.columns], *claim.itertuples()], has_index=True
        )
    if _is_instance(claim, "polars", "DataFrame"):
        return _from_frame([claim.columns, *claim.rows()])
    if _is_instance(claim, "pyarrow", "Table"):
        return _from_frame([claim.column_names, *zip(*claim.to_pydict().values(), strict=True)])
    if hasattr(claim, "to_pylist"):
        return claim.to_pylist()
    if isinstance(claim, Iterator):
        claim = list(claim)
    if type(claim) is list and any(isinstance(item, Iterator) for item in claim):
        return [list(item) if isinstance(item, Iterator) else item for item in claim]
    if isinstance(claim, Mapping) and _is_instance(
        claim, "networkx.classes.reportviews", "NodeView"
    ):
        return set(claim)
    if isinstance(claim, Mapping) and type(claim).__name__.endswith("EdgeView"):
        return [edge[:2] for edge in claim]
    return claim


def is_missing(value: object) -> bool:
    """Tell whether a value is None, NaN, or one of pandas' marks for a gap."""
    if value is None or type(value).__name__ in ("NAType", "NaTType"):
        return True
    return isinstance(value, Hashable) and bool(value != value)


def _is_instance(value: object, module: str, name: str) -> bool:
    return isinstance(value, getattr(sys.modules.get(module), name, ()))


def _from_frame(table: list[Sequence[Any]], has_index: bool = False) -> Rows:
    """Return the rows that the frame would have as a CSV file."""
    cells = (["" if is_missing(cell) else str(cell) for cell in row] for row in table)
    return Rows([Row(line, row) for line, row in enumerate(cells, start=1)], ",", has_index)


def _from_igraph(clustering: Any, graph: kconn.Graph) -> Any:
    """Put labels in place of the indices of a clustering, a cover, cohesive blocks or a cut."""
    label = _igraph_labels(getattr(clustering, "graph", None), clustering.n, graph)
    sets = [[label[index] for index in members] for members in clustering]
    if hasattr(clustering, "cohesions"):
        fields = zip(clustering.cohesions(), sets, clustering.parents(), strict=True)
        keys = "connectivity", "vertices", "parent"
        return {"blocks": [dict(zip(keys, block, strict=True)) for block in fields]}
    if hasattr(clustering, "value") and len(sets) == 2:
        return {"value": clustering.value, "cut": {"side": sets[0], "rest": sets[1]}}
    return sets


def _igraph_labels(own: Any, n: int, graph: kconn.Graph) -> Sequence[Hashable]:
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
