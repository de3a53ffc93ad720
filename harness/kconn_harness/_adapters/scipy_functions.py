"""The functions of SciPy. Each converts conventions, and never repairs an answer."""

from __future__ import annotations

from typing import Any

from scipy import sparse
from scipy.sparse import csgraph


def connected_components(n: int, edges: Any, k: int, kind: str, directed: bool) -> Any:
    """Gather the vertices that have one label."""
    _, labels = csgraph.connected_components(_matrix(n, edges), directed, connection="strong")
    sets: dict[int, list[int]] = {}
    for v, label in enumerate(labels.tolist()):
        sets.setdefault(label, []).append(v)
    return sets.values()


def maximum_flow(n: int, edges: Any, k: int, kind: str, directed: bool, *pair: int) -> Any:
    """Return the value. An undirected edge becomes two arcs."""
    matrix = _matrix(n, edges)
    return csgraph.maximum_flow(matrix if directed else matrix + matrix.T, *pair).flow_value


def _matrix(n: int, edges: Any) -> Any:
    """The weights of parallel edges are added up."""
    tails, heads, weights = ([(*edge, 1)[i] for edge in edges] for i in range(3))
    return sparse.csr_matrix((weights, (tails, heads)), shape=(n, n), dtype="int32")
