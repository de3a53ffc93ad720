"""The functions that each built-in adapter offers, and the cases that each of them takes.

A function is spared only what its library documents as outside its domain.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any, Final

from kconn_harness._suite.support import Support
from kconn_harness._suite.variant import Variant


@dataclass(frozen=True)
class Offer:
    """One function of a library, as a program for one question."""

    name: str  # in the library
    variant: Variant
    support: Support
    convention: str  # what the adapter converts or declines
    adapter_function: str  # its name in the library's file of this folder, or else in the library
    max_vertices: int | None  # larger graphs take it too long, unless the user asks for them


def _offers(name: str, *variants: Variant, **details: Any) -> Iterator[Offer]:
    """Take `convention`, `function`, `up_to` (vertices), the only `k`, and a support."""
    convention, function = details.pop("convention", ""), details.pop("function", name)
    up_to, k = details.pop("up_to", None), details.pop("k", None)
    support = Support(min_k=k or 1, max_k=k, **details)
    return (Offer(name, v, support, convention, function, up_to) for v in variants)


def _with_weights(*variants: Variant) -> list[Variant]:
    return [
        Variant(v.question, v.between, weighted) for v in variants for weighted in (False, True)
    ]


_SUBGRAPHS: Final = Variant("subgraphs")
_HIERARCHY: Final = Variant("hierarchy")
_COMPONENTS: Final = Variant("components")
_WHOLE: Final = Variant("connectivity")
_PAIR: Final = Variant("connectivity", between=True)
_BRIDGES: Final = Variant("bridges")
_CUT_VERTICES: Final = Variant("cut-vertices")
_WEIGHTED_PAIR: Final = Variant("connectivity", between=True, weighted=True)

_Limits = dict[str, Any]
_EDGE: Final[_Limits] = {"connectivity": "edge"}
_VERTEX: Final[_Limits] = {"connectivity": "vertex"}
_UNDIRECTED: Final[_Limits] = {"directed": False}
_NO_PARALLEL: Final[_Limits] = {"parallel": False}
_SIMPLE: Final[_Limits] = {"parallel": False, "loops": False}
_CONNECTED: Final[_Limits] = {"disconnected": False, "min_vertices": 2}
_FLOATS: Final[_Limits] = {"max_total_weight": 2**53}
# Listing every smallest separator can take minutes on a cycle of a hundred vertices, and so can a
# flow in plain Python for each vertex of a larger graph.
_SLOW: Final[_Limits] = {"up_to": 30}
_QUADRATIC: Final[_Limits] = {"up_to": 300}
_BLOCKS: Final[_Limits] = {"k": 2, **_VERTEX, **_UNDIRECTED}

_BRIDGE_BLOCKS: Final = "It lists a bridge as a block of two vertices, which the adapter drops."
_NO_MULTIGRAPH: Final = "It takes no multigraph."
_NO_LOOPS: Final = "It assumes that there are no loops and no parallel edges."
_IN_FLOATS: Final = "It computes in floating point, so the weights add up to at most 2^53."
_NO_CUT: Final = "The adapter declines a complete graph, which has no cut."


def _kconn() -> Iterator[Offer]:
    yield from _offers("solve", *_with_weights(_SUBGRAPHS), function="subgraphs")
    yield from _offers("hierarchy", *_with_weights(_HIERARCHY))
    yield from _offers("components", *_with_weights(_COMPONENTS))
    yield from _offers("connectivity", *_with_weights(_WHOLE, _PAIR))
    yield from _offers("bridges", *_with_weights(_BRIDGES))
    yield from _offers("cut_vertices", _CUT_VERTICES)


def _networkx() -> Iterator[Offer]:
    plain: _Limits = {"convention": _NO_MULTIGRAPH, **_NO_PARALLEL}
    levels = plain | _VERTEX | _UNDIRECTED | _SLOW
    yield from _offers("k_edge_subgraphs", _SUBGRAPHS, **plain, **_EDGE, **_SLOW)
    yield from _offers("k_components", _SUBGRAPHS, function="k_components_at_k", **levels)
    yield from _offers("k_components", _HIERARCHY, **levels)
    yield from _offers("connected_components", _SUBGRAPHS, k=1, **_UNDIRECTED)
    for name in "strongly_connected_components", "kosaraju_strongly_connected_components":
        yield from _offers(name, _SUBGRAPHS, k=1, directed=True)
    yield from _offers("bridge_components", _SUBGRAPHS, k=2, **plain, **_EDGE, **_UNDIRECTED)
    yield from _offers("k_edge_components", _COMPONENTS, **plain, **_EDGE, **_SLOW)
    yield from _offers("biconnected_components", _COMPONENTS, convention=_BRIDGE_BLOCKS, **_BLOCKS)
    two: _Limits = {"min_vertices": 2, **_SLOW}
    few = "It is not asked about fewer than two vertices."
    yield from _offers("edge_connectivity", _WHOLE, convention=few, **two, **_EDGE)
    yield from _offers("node_connectivity", _WHOLE, convention=few, **two, **_VERTEX)
    yield from _offers("is_k_edge_connected", _WHOLE, **plain, **two, **_EDGE, **_UNDIRECTED)
    connected, needs = _CONNECTED | _SLOW, "It needs a connected graph."
    yield from _offers("minimum_edge_cut", _WHOLE, convention=needs, **connected, **_EDGE)
    cuts = connected | _VERTEX | {"convention": f"{needs} {_NO_CUT}"}
    weakly = "It needs a weakly connected graph. For a complete one, it returns n - 1 vertices."
    yield from _offers("minimum_node_cut", _WHOLE, convention=weakly, **two, **_VERTEX)
    yield from _offers("all_node_cuts", _WHOLE, **cuts, **_UNDIRECTED)
    whole = connected | plain | _EDGE | _UNDIRECTED | {"convention": f"{needs} {_NO_MULTIGRAPH}"}
    yield from _offers("stoer_wagner", *_with_weights(_WHOLE), **whole)
    for name in "edge_connectivity", "minimum_edge_cut", "edge_disjoint_paths":
        yield from _offers(name, _PAIR, **_EDGE, **_QUADRATIC)
    for name in "node_connectivity", "node_disjoint_paths":
        yield from _offers(name, _PAIR, **_VERTEX, **_QUADRATIC)
    joined = (
        "The adapter declines an edge from the first vertex to the second, which no vertex cuts."
    )
    yield from _offers("minimum_node_cut", _PAIR, convention=joined, **_VERTEX, **_QUADRATIC)
    for name in "minimum_cut", "maximum_flow_value":
        yield from _offers(name, _WEIGHTED_PAIR, **plain, **_QUADRATIC)
    yield from _offers("bridges", _BRIDGES, **_UNDIRECTED)
    yield from _offers("articulation_points", _CUT_VERTICES, **_UNDIRECTED)


def _igraph() -> Iterator[Offer]:
    blocks = (
        _VERTEX | _UNDIRECTED | _SIMPLE | _SLOW | {"convention": "It takes only simple graphs."}
    )
    yield from _offers("cohesive_blocks", _SUBGRAPHS, function="cohesive_blocks_at_k", **blocks)
    yield from _offers("cohesive_blocks", _HIERARCHY, **blocks)
    yield from _offers("connected_components", _SUBGRAPHS, k=1)
    yield from _offers("biconnected_components", _COMPONENTS, convention=_BRIDGE_BLOCKS, **_BLOCKS)
    flows = _EDGE | _FLOATS | {"convention": _IN_FLOATS}
    tree = flows | _UNDIRECTED | _QUADRATIC
    yield from _offers("gomory_hu_tree", *_with_weights(_COMPONENTS), **tree)
    yield from _offers("edge_connectivity", _WHOLE, **_EDGE, **_QUADRATIC)
    yield from _offers("vertex_connectivity", _WHOLE, **_VERTEX, **_SLOW)
    cuts = _VERTEX | _UNDIRECTED | _CONNECTED | _SLOW | {"convention": _NO_CUT}
    yield from _offers("minimum_size_separators", _WHOLE, **cuts)
    whole = flows | _QUADRATIC | {"min_vertices": 2}
    yield from _offers("mincut", *_with_weights(_WHOLE), **whole)
    yield from _offers("edge_connectivity", _PAIR, **_EDGE)
    joined = "It refuses two vertices that an edge joins."
    yield from _offers("vertex_connectivity", _PAIR, convention=joined, **_VERTEX)
    for name in "st_mincut", "maxflow_value":
        yield from _offers(name, *_with_weights(_PAIR), **flows)
    weak = "It ignores direction, so it is asked only about undirected graphs."
    yield from _offers("bridges", _BRIDGES, convention=weak, **_UNDIRECTED)
    yield from _offers("articulation_points", _CUT_VERTICES, convention=weak, **_UNDIRECTED)


def _rustworkx() -> Iterator[Offer]:
    yield from _offers("connected_components", _SUBGRAPHS, k=1, **_UNDIRECTED)
    yield from _offers("strongly_connected_components", _SUBGRAPHS, k=1, directed=True)
    blocks = _BLOCKS | _SIMPLE | {"convention": f"{_NO_LOOPS} {_BRIDGE_BLOCKS}"}
    yield from _offers("biconnected_components", _COMPONENTS, **blocks)
    cuts = _EDGE | _UNDIRECTED | _FLOATS | _QUADRATIC | {"convention": _IN_FLOATS}
    yield from _offers("stoer_wagner_min_cut", *_with_weights(_WHOLE), **cuts)
    simple = _UNDIRECTED | _SIMPLE | {"convention": _NO_LOOPS}
    yield from _offers("bridges", _BRIDGES, **simple)
    yield from _offers("articulation_points", _CUT_VERTICES, **simple)


def _scipy() -> Iterator[Offer]:
    yield from _offers("connected_components", _SUBGRAPHS, k=1)
    narrow = "It computes in 32-bit integers, so the weights add up to less than 2^30."
    flows = _EDGE | {"convention": narrow, "max_total_weight": 2**30 - 1}
    yield from _offers("maximum_flow", *_with_weights(_PAIR), **flows)


# By the name of the library's module.
CATALOGUE: Final = {
    "kconn": tuple(_kconn()),
    "networkx": tuple(_networkx()),
    "igraph": tuple(_igraph()),
    "rustworkx": tuple(_rustworkx()),
    "scipy": tuple(_scipy()),
}
