"""The graphs that Python programs have, turned into one plain form. No library is imported here.

A library's object is recognised only if that library has been imported already.
"""

import os
import sys
from collections.abc import Hashable, Iterable, Mapping
from typing import Any

from kconn._errors import InputError
from kconn._input.objects.edge_list import EdgeList, Weights


def edges_of(source: Any, weights: Weights, vertices: Iterable[Hashable] = ()) -> EdgeList:
    """Return the edges of any input that `solve` takes, which is left unchanged."""
    from kconn._input.objects import arrays, frames, libraries, records  # files need none of these

    edges = EdgeList(weights, vertices)
    if type(source) in (list, tuple):
        records.add_rows(edges, source)
    elif _is_instance(source, "kconn", "Graph"):
        libraries.add_kconn(edges, source)
    elif _is_instance(source, "networkx", "Graph"):
        libraries.add_networkx(edges, source)
    elif _is_edge_view(source):
        libraries.add_edge_view(edges, source)
    elif _is_instance(source, "igraph", "Graph"):
        libraries.add_igraph(edges, source)
    elif _is_instance(source, "rustworkx", "PyGraph", "PyDiGraph"):
        libraries.add_rustworkx(edges, source, _is_instance(source, "rustworkx", "PyDiGraph"))
    elif _is_instance(source, "networkit", "Graph"):
        libraries.add_networkit(edges, source)
    elif "scipy.sparse" in sys.modules and sys.modules["scipy.sparse"].issparse(source):
        arrays.add_sparse_matrix(edges, source)
    elif (frame := frames.as_frame(source)) is not None:
        frames.add_frame(edges, frame)
    elif _is_instance(source, "numpy", "ndarray") and source.dtype.names:
        records.add_columns(edges, {name: source[name].tolist() for name in source.dtype.names})
    elif hasattr(source, "__array__") and "numpy" in sys.modules:
        arrays.add_array(edges, source)
    elif isinstance(source, str | bytes | os.PathLike):
        raise InputError("expected a graph, not a path; read the file with kconn.read_graph")
    elif isinstance(source, Mapping):
        records.add_mapping(edges, source)
    elif isinstance(source, Iterable):
        records.add_rows(edges, source)
    else:
        raise InputError(
            "expected a graph, a matrix, a data frame, a dict of neighbours or an iterable of "
            f"edges, not {type(source).__name__}"
        )
    edges.refuse_missing_ends()
    return edges


def _is_instance(source: object, module: str, *names: str) -> bool:
    return any(isinstance(source, getattr(sys.modules.get(module), name, ())) for name in names)


def _is_edge_view(source: object) -> bool:
    views = "OutEdgeView", "OutEdgeDataView"  # all the others derive from these
    return _is_instance(source, "networkx.classes.reportviews", *views)
