"""The backend's answers against brute force, and against NetworkX where that is right."""

from collections import Counter
from itertools import pairwise
from random import Random

import networkx as nx
import numpy as np
import pytest

import kconn_oracles
from kconn_networkx import FUNCTIONS
from tests.backend.support import KINDS, call, outcome, random_graph
from tests.support import as_sets

SIMPLE, UNDIRECTED = (nx.Graph, nx.DiGraph), (nx.Graph, nx.MultiGraph)


def graphs(kinds, count=120, loops=True):
    random = Random(16)
    return [random_graph(random, kinds[i % len(kinds)], loops) for i in range(count)]


def oracle(graph, *question, weights=None, **options):
    kind = {"directed": graph.is_directed(), "multigraph": graph.is_multigraph()}
    plain = kconn_oracles.Graph(len(graph), list(graph.edges()), weights=weights, **kind)
    return kconn_oracles.ask(plain, kconn_oracles.Question(*question, **options))


def with_single_nodes(graph, sets):
    return {*sets, *(frozenset([v]) for v in set(graph).difference(*sets))}


def is_weakly_connected(graph):
    return nx.is_connected(nx.Graph(graph))


def is_strongly_connected(graph):
    return nx.is_strongly_connected(graph.to_directed())


@pytest.mark.parametrize("question", ["subgraphs", "components"])
@pytest.mark.parametrize("k", [1, 2, 3, 4])
def test_partitions(question, k):
    for graph in graphs(SIMPLE, 60):
        expected = with_single_nodes(graph, oracle(graph, question, "edge", k))
        assert as_sets(call(f"k_edge_{question}", graph, k)) == expected


def test_is_k_edge_connected():
    for graph in graphs([nx.Graph]):
        value = oracle(graph, "connectivity").value
        assert value == 0 or call("is_k_edge_connected", graph, value) is True
        assert call("is_k_edge_connected", graph, value + 1) is False


def test_k_components():
    for graph in graphs(UNDIRECTED, 60):
        levels = {k: set(oracle(graph, "subgraphs", "vertex", k)) for k in range(6, 0, -1)}
        found = [(k, as_sets(sets)) for k, sets in call("k_components", graph).items()]
        assert found == [(k, sets) for k, sets in levels.items() if sets]


def test_bridges_cut_vertices_and_blocks():
    for graph in graphs(UNDIRECTED):
        assert sorted(tuple(sorted(e)) for e in call("bridges", graph)) == oracle(graph, "bridges")
        assert sorted(call("articulation_points", graph)) == oracle(graph, "cut-vertices")
        blocks = oracle(graph, "subgraphs", "vertex", 2) + oracle(nx.Graph(graph), "bridges")
        assert as_sets(call("biconnected_components", graph)) == as_sets(blocks)


@pytest.mark.parametrize(("item", "kind"), [("edge", "edge"), ("node", "vertex")])
def test_connectivity_and_cuts_of_the_whole_graph(item, kind):
    for graph in graphs(KINDS):
        value = oracle(graph, "connectivity", kind).value
        assert call(f"{item}_connectivity", graph) == value
        if is_weakly_connected(graph) and not (graph.is_multigraph() and item == "edge"):
            cut = call(f"minimum_{item}_cut", graph)
            getattr(graph, f"remove_{item}s_from")(cut)
            assert len(cut) == value
            assert len(graph) == 1 or not is_strongly_connected(graph)


@pytest.mark.parametrize(("item", "kind"), [("edge", "edge"), ("node", "vertex")])
def test_connectivity_and_cuts_of_two_nodes(item, kind):
    for graph in graphs(KINDS):
        value = oracle(graph, "connectivity", kind, between=(0, 1)).value
        assert call(f"{item}_connectivity", graph, 0, 1) == value
        if item == "node" and graph.has_edge(0, 1):
            assert call("minimum_node_cut", graph, 0, 1) == set()
        elif not (graph.is_multigraph() and item == "edge"):
            cut = call(f"minimum_{item}_cut", graph, 0, 1)
            getattr(graph, f"remove_{item}s_from")(cut)
            assert (len(cut), nx.has_path(graph, 0, 1)) == (value, False)


@pytest.mark.parametrize(("item", "kind"), [("edge", "edge"), ("node", "vertex")])
def test_disjoint_paths(item, kind):
    for graph in graphs(KINDS):
        value = oracle(graph, "connectivity", kind, between=(0, 1)).value
        paths = outcome(f"{item}_disjoint_paths", graph, 0, 1)
        if value == 0:
            assert paths == (nx.NetworkXNoPath, "")
            continue
        assert [(type(path), path[0], path[-1]) for path in paths] == [(list, 0, 1)] * value
        ends = tuple if graph.is_directed() else frozenset
        used = Counter(ends(edge) for path in paths for edge in pairwise(path))
        assert all(count <= graph.number_of_edges(*edge) for edge, count in used.items())
        inner = [v for path in paths for v in path[1:-1]]
        assert item == "edge" or len(set(inner)) == len(inner)
        assert call(f"{item}_disjoint_paths", graph, 0, 1, cutoff=2) == paths[:2]


def test_stoer_wagner():
    for graph in filter(nx.is_connected, graphs([nx.Graph])):
        weights = [weight for _, _, weight in graph.edges(data="weight")]
        value, (side, rest) = call("stoer_wagner", graph)
        assert value == oracle(graph, "connectivity", weights=weights).value
        assert sorted(side + rest) == sorted(graph)
        assert (nx.cut_size(graph, side, rest, "weight"), bool(side and rest)) == (value, True)


def comparable(name, result):
    """Keep the types, and the order where docs/networkx.md promises it."""
    if name in ("bridges", "bridge_components") or not isinstance(result, list | set | dict):
        return result[0] if name == "stoer_wagner" and not isinstance(result[0], type) else result
    if name.endswith(("_cut", "_paths")):
        return type(result), len(result), set(map(type, result))
    if name == "k_components":
        return [(k, comparable("sets", sets)) for k, sets in result.items()]
    return Counter((type(x), frozenset(x) if isinstance(x, set) else x) for x in result)


def arguments_for(name):
    if name.startswith(("k_edge", "is_k")):
        return [(k,) for k in (0, 1, 2, 3.0)]
    pairs = [(0, 1), (0, "absent"), ("absent", 0), (0, None)]
    if name.endswith("_paths"):
        return [*pairs, (0, 1, None, 1)]
    if name == "edge_connectivity":
        return [(), *pairs, (0, 1, None, 2), (None, None, None, 2)]
    if name.endswith(("_cut", "_connectivity")):
        return [(), *pairs]
    return {"bridges": [(), ("absent",)], "stoer_wagner": [(), ("absent",)]}.get(name, [()])


@pytest.mark.parametrize("name", FUNCTIONS)
def test_results_and_exceptions_are_those_of_networkx(name):
    kinds = [nx.Graph] if name in ("node_connectivity", "minimum_node_cut") else SIMPLE
    cases = graphs(kinds, 40, loops=False)
    for graph in [nx.Graph(), *(g for g in cases if name != "k_components" or len(g) < 6)]:
        for arguments in arguments_for(name):
            ours = outcome(name, graph, *arguments)
            theirs = outcome(name, graph, *arguments, backend="networkx")
            assert comparable(name, ours) == comparable(name, theirs), (graph.edges, arguments)


def test_bridges_of_one_component():
    for graph in graphs(UNDIRECTED):
        ours, theirs = (call("bridges", graph, root=0, backend=b) for b in ("kconn", "networkx"))
        assert as_sets(ours) == as_sets(theirs)


@pytest.mark.parametrize(
    ("weights", "expected"),
    [
        ([3.0, 2.0, 4.0], 5.0),
        ([3, None, 4], 4),
        ([0, 0, 4], 0),
        ([3, -1, 4], (nx.NetworkXError, "graph has a negative-weighted edge.")),
    ],
)
def test_kinds_of_weights(weights, expected):
    graph = nx.cycle_graph(3)
    for (u, v), weight in zip(graph.edges, weights, strict=True):
        graph[u][v].update({} if weight is None else {"cost": weight})
    graph.add_edge(0, 0, cost=-0.5)
    for backend in "kconn", "networkx":
        found = comparable("stoer_wagner", outcome("stoer_wagner", graph, "cost", backend=backend))
        assert (found, type(found)) == (expected, type(expected))


@pytest.mark.parametrize(
    ("weights", "expected"),
    [
        ([2.0**53, 1.0, 2.0**55], 2**53 + 1),  # a sum of floats loses the 1
        (np.array([100, 100, 120], dtype=np.int8), 200),  # a sum of these overflows
    ],
)
def test_stoer_wagner_returns_the_checked_value_and_not_a_sum_of_weights(weights, expected):
    graph = nx.cycle_graph(3)
    nx.set_edge_attributes(graph, dict(zip(graph.edges, weights, strict=True)), "weight")
    value, _ = call("stoer_wagner", graph)
    assert (value, type(value)) == (expected, int)
