"""What libraries return for each question, as objects and as they print, is a claim."""

import igraph
import networkx as nx
import numpy as np
import pandas as pd
import pytest
from scipy.sparse.csgraph import connected_components

import kconn
from kconn_harness import audit

EDGES = [(0, 1), (1, 2), (2, 0), (2, 3), (3, 4), (4, 5), (5, 3), (5, 6)]
GRAPH, IGRAPH = nx.Graph(EDGES), igraph.Graph(EDGES)
OTHER = nx.Graph([*EDGES, (0, 4), (1, 6), (0, 6), (1, 3), (2, 5)])  # all its answers differ
EDGE, VERTEX = {"question": "connectivity"}, {"question": "connectivity", "connectivity": "vertex"}
PAIR, VERTEX_PAIR = EDGE | {"between": (0, 2)}, VERTEX | {"between": (0, 4)}
HIERARCHY = {"question": "hierarchy", "connectivity": "vertex"}
BRIDGES, CUT_VERTICES = {"question": "bridges"}, {"question": "cut-vertices"}


@pytest.fixture
def saved(tmp_path):
    def saved(text):
        (tmp_path / "claim").write_text(text)
        return tmp_path / "claim"

    return saved


@pytest.mark.parametrize(
    ("claim", "asked"),
    [
        (nx.k_components(GRAPH), HIERARCHY),
        ([(1, list(range(7))), (2, [0, 1, 2]), (2, {3, 4, 5})], HIERARCHY),
        (list(nx.k_edge_components(GRAPH, 2)), {"question": "components", "k": 2}),
        (list(nx.bridges(GRAPH)), BRIDGES),
        ({frozenset(edge) for edge in nx.bridges(GRAPH)}, BRIDGES),
        (nx.Graph(nx.bridges(GRAPH)).edges, BRIDGES),
        (np.array(list(nx.bridges(GRAPH))), BRIDGES),
        (pd.DataFrame(nx.bridges(GRAPH)), BRIDGES),
        (nx.to_pandas_edgelist(nx.Graph(nx.bridges(GRAPH))), BRIDGES),
        (set(nx.articulation_points(GRAPH)), CUT_VERTICES),
        (np.array(IGRAPH.articulation_points()), CUT_VERTICES),
        (pd.Series(IGRAPH.articulation_points()), CUT_VERTICES),
        ({v: v in (2, 3, 5) for v in GRAPH}, CUT_VERTICES),
        (nx.edge_connectivity(GRAPH), EDGE),
        (IGRAPH.mincut_value(), EDGE),
        (np.int64(1), EDGE),
        (nx.minimum_edge_cut(GRAPH), EDGE),
        (nx.stoer_wagner(GRAPH), EDGE),
        (({0, 1, 2}, {3, 4, 5, 6}), EDGE),
        ((1.0, [0, 1, 2]), EDGE),
        (nx.minimum_node_cut(GRAPH), VERTEX),
        (nx.minimum_edge_cut(GRAPH, 0, 2), PAIR),
        (list(nx.edge_disjoint_paths(GRAPH, 0, 2)), PAIR),
        (list(nx.node_disjoint_paths(GRAPH, 0, 4)), VERTEX_PAIR),
        (nx.minimum_node_cut(GRAPH, 0, 4), VERTEX_PAIR),
    ],
)
def test_as_an_object_and_as_it_prints(saved, claim, asked):
    for form in claim, saved(str(claim)):
        assert audit(GRAPH, form, **asked).right
        assert not audit(OTHER, form, **asked).right


@pytest.mark.parametrize(
    ("claim", "asked"),
    [
        (IGRAPH.cohesive_blocks(), HIERARCHY),
        (IGRAPH.mincut(), EDGE),
        (IGRAPH.maxflow(0, 2), PAIR),
        (kconn.hierarchy(GRAPH, "vertex"), HIERARCHY),
        (kconn.hierarchy(GRAPH, "vertex").blocks, HIERARCHY),
        (kconn.hierarchy(GRAPH), {"k": 2}),
        (kconn.connectivity(GRAPH, between=(0, 2)), PAIR),
        (kconn.connectivity(GRAPH).cut, EDGE),
        (kconn.bridges(GRAPH), BRIDGES),
        (kconn.cut_vertices(GRAPH), CUT_VERTICES),
    ],
)
def test_results_that_are_objects(claim, asked):
    assert audit(GRAPH, claim, **asked).right
    assert not audit(OTHER, claim, **asked).right


@pytest.mark.parametrize(
    ("text", "asked"),
    [
        ("1: 0 1 2 3 4 5 6\n  2: 0 1 2\n  2: 3 4 5\n", HIERARCHY),
        ("1 [{0, 1, 2, 3, 4, 5, 6}]\n2 [{0, 1, 2}, {3, 4, 5}]\n", HIERARCHY),
        ("3 2\n5 6\n", BRIDGES),
        ("(2, 3)\n(5, 6)\n", BRIDGES),
        ('"","from","to"\n"1",2,3\n"2",5,6\n', BRIDGES),
        ("     [,1] [,2]\n[1,]    2    3\n[2,]    5    6\n", BRIDGES),
        ("+ 2/8 edges from 1f0c (vertex names):\n[1] 2 --3 5 --6\n", BRIDGES),
        ("2 3 5\n", CUT_VERTICES),
        ("node\n2\n3\n5\n", CUT_VERTICES),
        (",0\n0,2\n1,3\n2,5\n", CUT_VERTICES),
        ("+ 3/7 vertices, from 1f0c:\n[1] 2 3 5\n", CUT_VERTICES),
        ("[1] 1\n", EDGE),
        ("$value\n[1] 1\n", EDGE),
        ("2 3\n", EDGE),
        ("(5, 6)\n", EDGE),
        ("0 2\n0 1 2\n", PAIR),
        ("value: 1\nvertex: 3\npath: 0 2 3 4\n", VERTEX_PAIR),
    ],
)
def test_files(saved, text, asked):
    assert audit(GRAPH, saved(text), **asked).right
    assert not audit(OTHER, saved(text), **asked).right


@pytest.mark.parametrize(
    ("claim", "asked", "cause"),
    [
        ([[0, 1, 2]], HIERARCHY, "a hierarchy must be"),
        ({1.5: [[0, 1]]}, HIERARCHY, "whole number"),
        ([{"connectivity": 2, "vertices": [0, 1, 2], "parent": 1}], HIERARCHY, "place in the list"),
        ([0, 3], BRIDGES, "not a list of pairs"),
        ([[0, 1, 2]], BRIDGES, "not a pair"),
        ([True, False], CUT_VERTICES, "true and false"),
        ([[2, 3]], CUT_VERTICES, "item 1"),
        (float("nan"), EDGE, "must be a number"),
        (True, EDGE, "must be a number"),
        ({"size": 1}, EDGE, "must be a number"),
        ({"cut": {}}, EDGE, "a cut needs"),
        ([0, 1, 2], EDGE, "--vertex"),
        ({"paths": [[0, 1]]}, EDGE, "--between"),
        ({"paths": [[0, 2]], "amounts": [0]}, PAIR, "from 1"),
        ({"paths": [[0, 2]], "amounts": [1, 1]}, PAIR, "1 paths and 2 amounts"),
    ],
)
def test_a_claim_of_the_wrong_shape_is_refused(claim, asked, cause):
    with pytest.raises(kconn.InputError, match=cause):
        audit(GRAPH, claim, **asked)


@pytest.mark.parametrize(
    ("claim", "asked", "kinds"),
    [
        ([(2, 3), (3, 2), (5, 6), (5, 9)], BRIDGES, "unknown-vertex listed-twice"),
        ([2, 3, 5, 5, 9], CUT_VERTICES, "unknown-vertex listed-twice"),
        ({"cut": [(2, 9)]}, EDGE, "unknown-vertex"),
        ({"cut": [(0, 6)]}, EDGE, "unknown-edge"),
        ({"cut": [(2, 3), (3, 2)]}, EDGE, "listed-twice"),
        ({"cut": [2, 2]}, VERTEX, "listed-twice"),
        ({"cut": [(2, 3)]}, VERTEX, "not-a-cut"),
        ({"cut": {"side": [6], "edges": [(2, 3)]}}, EDGE, "not-a-cut"),
        ({"cut": {"side": [6], "edges": [(5, 6), (2, 3)]}}, EDGE, "cut-too-large"),
        ({"value": 1, "cut": None}, EDGE, "missing"),
        (
            {"value": 3, "cut": [], "paths": [[0, 2]]},
            PAIR,
            "value-too-high not-a-cut too-few-paths",
        ),
        ([[0, 2], [0, 1, 2], [2, 0]], PAIR, "paths-overlap"),
    ],
)
def test_faults_that_random_claims_lack(claim, asked, kinds):
    assert [finding.kind for finding in audit(GRAPH, claim, **asked).findings] == kinds.split()


def test_a_complete_graph_has_no_vertex_cut():
    complete = nx.complete_graph(4)
    assert audit(complete, {"value": 3, "cut": None}, **VERTEX).right
    assert "a complete graph has no vertex cut" in str(audit(complete, {0, 1, 2}, **VERTEX))


@pytest.mark.parametrize("n", [0, 1])
def test_graphs_with_no_edge_to_speak_of(n):
    for asked in EDGE, VERTEX, HIERARCHY, BRIDGES, CUT_VERTICES, {"k": 1}:
        assert audit(nx.empty_graph(n), [], **asked).right
    assert not audit(nx.empty_graph(n), 1, **EDGE).right


def test_weights_of_a_networkx_graph():
    graph = nx.Graph()
    graph.add_weighted_edges_from([(0, 1, 10**12), (1, 2, 3), (0, 2, 0)])
    assert audit(graph, [(1, 2), (0, 2)], **EDGE, weights="weight").right
    stated = {"cut": {"edges": [(1, 2)], "weights": [2]}}
    assert "has weight 3, not 2" in str(audit(graph, stated, **EDGE, weights="weight"))
    flow = {"paths": [[0, 1]], "amounts": [10**12]}
    assert audit(graph, flow, **EDGE, between=(0, 1), weights="weight").right


def test_labels_that_are_tuples(saved):
    grid = nx.grid_2d_graph(2, 3)
    assert audit(grid, nx.minimum_node_cut(grid), **VERTEX).right
    assert audit(grid, nx.minimum_edge_cut(grid), **EDGE).right
    by_text = nx.relabel_nodes(grid, str)
    assert audit(by_text, saved(str(list(nx.biconnected_components(grid)))), 2, "vertex").right
    assert audit(by_text, saved(str(nx.minimum_edge_cut(grid))), **EDGE).right


def test_igraphs_indices_are_not_taken_for_labels():
    source = nx.Graph([(3, 0), (0, 4), (1, 2)])
    converted = igraph.Graph.from_networkx(source)
    for graph in source, converted:
        assert audit(graph, converted.connected_components(), 1).right
    with pytest.raises(kconn.InputError, match="sorted order"):
        audit(source, converted.connected_components().membership, 1)


def test_scipys_pair_of_a_count_and_a_membership_vector():
    matrix = nx.to_scipy_sparse_array(nx.DiGraph(EDGES))
    assert audit(matrix, connected_components(matrix, connection="strong"), 1).right
    assert not audit(matrix, connected_components(matrix, connection="weak"), 1).right


@pytest.mark.parametrize("library", ["polars", "pyarrow"])
def test_the_rows_of_other_data_frames_are_read_and_not_their_columns(library):
    module = pytest.importorskip(library)
    columns = {"node": list(range(7)), "cluster": [1, 1, 1, 2, 2, 2, None]}
    assert audit(
        GRAPH, (module.table if library == "pyarrow" else module.DataFrame)(columns), 2
    ).right
