"""The graphs that Python programs have."""

import doctest
import pickle
import subprocess
import sys
from collections import namedtuple

import igraph
import networkx as nx
import numpy as np
import pandas as pd
import polars as pl
import pyarrow as pa
import pytest
import rustworkx
import scipy.sparse

import kconn
import kconn_check
from kconn.internal import as_graph
from tests.formats.reading import read
from tests.support import ROOT

pytestmark = pytest.mark.filterwarnings("error::kconn.InputWarning")

WEIGHTS = {(0, 1): 5, (1, 2): 7, (2, 0): 11, (2, 3): 13, (3, 1): 6}
TRIPLES = [(u, v, weight) for (u, v), weight in WEIGHTS.items()]
COLUMNS = dict(
    zip(["source", "target", "weight"], map(list, zip(*TRIPLES, strict=True)), strict=True)
)
MATRIX = [[WEIGHTS.get((u, v), 0) for v in range(4)] for u in range(4)]
DIGRAPH = nx.DiGraph((u, v, {"weight": weight}) for u, v, weight in TRIPLES)
Record = namedtuple("Record", "weight target source")


def from_rustworkx():
    graph = rustworkx.PyDiGraph()
    graph.extend_from_weighted_edge_list(TRIPLES)
    return graph


def from_networkit():
    graph = pytest.importorskip("networkit").Graph(4, weighted=True, directed=True)
    for triple in TRIPLES:
        graph.addEdge(*triple)
    return graph


WEIGHTED = {
    "triples": lambda: TRIPLES,
    "a generator": lambda: iter(TRIPLES),
    "lists": lambda: list(map(list, TRIPLES)),
    "rows of an array": lambda: list(np.array(TRIPLES)),
    "networkx": lambda: DIGRAPH,
    "G.edges": lambda: DIGRAPH.edges,
    "G.edges(data=True)": lambda: DIGRAPH.edges(data=True),
    "G.edges.data('weight')": lambda: DIGRAPH.edges.data("weight"),
    "G.in_edges": lambda: DIGRAPH.in_edges,
    "G.adj": lambda: DIGRAPH.adj,
    "keys and data": lambda: nx.MultiDiGraph(DIGRAPH).edges(keys=True, data=True),
    "igraph": lambda: igraph.Graph(
        4, list(WEIGHTS), True, edge_attrs={"weight": COLUMNS["weight"]}
    ),
    "rustworkx": from_rustworkx,
    "networkit": from_networkit,
    "pandas": lambda: pd.DataFrame(COLUMNS)[["weight", "target", "source"]],
    "pandas without names": lambda: pd.DataFrame(TRIPLES),
    "pandas with row ids": lambda: pd.DataFrame(
        TRIPLES, columns=["a", "b", "weight"]
    ).reset_index(),
    "pandas matrix": lambda: pd.DataFrame(MATRIX),
    "pandas matrix in two orders": lambda: pd.DataFrame(MATRIX).iloc[[1, 0, 3, 2], ::-1],
    "itertuples": lambda: pd.DataFrame(COLUMNS).itertuples(),
    "polars": lambda: pl.DataFrame(COLUMNS),
    "polars, lazy": lambda: pl.LazyFrame(COLUMNS),
    "arrow": lambda: pa.table(COLUMNS),
    "dicts": lambda: pd.DataFrame(COLUMNS).to_dict("records"),
    "named tuples": lambda: [Record(weight, v, u) for u, v, weight in TRIPLES],
    "record array": lambda: pd.DataFrame(COLUMNS).to_records(index=False),
    "dict of columns": lambda: COLUMNS,
    "dict by pair": lambda: WEIGHTS,
    "dict of dicts": lambda: nx.to_dict_of_dicts(DIGRAPH),
    "m by 3": lambda: np.array(TRIPLES),
    "m by 3, floats": lambda: np.array(TRIPLES, float),
    "dense": lambda: np.array(MATRIX),
    "dense lists": lambda: MATRIX,
    "masked": lambda: np.ma.masked_equal(np.where(MATRIX, MATRIX, -1), -1),
    "sparse": lambda: scipy.sparse.csr_array(MATRIX),
    "blocks": lambda: scipy.sparse.bsr_array(np.array(MATRIX), blocksize=(2, 2)),
    "diagonals": lambda: scipy.sparse.dia_array(np.array(MATRIX)),
}
UNWEIGHTED = {
    "dict of lists": lambda: nx.to_dict_of_lists(DIGRAPH),
    "2 by m": lambda: np.array(list(WEIGHTS)).T,
    "two lists": lambda: [COLUMNS["source"], COLUMNS["target"]],
    "two arrays": lambda: (np.array(COLUMNS["source"]), np.array(COLUMNS["target"])),
    "booleans": lambda: np.array(MATRIX) > 0,
    "keys": lambda: nx.MultiDiGraph(DIGRAPH).edges,
}


def weights_of(graph):
    return {edge: graph.weight(*edge) for edge in graph.edges()}


@pytest.mark.parametrize("name", [*WEIGHTED, *UNWEIGHTED])
@pytest.mark.parametrize("convert", [as_graph, kconn.Graph])
def test_each_kind_gives_the_same_arcs(name, convert):
    graph = convert((WEIGHTED | UNWEIGHTED)[name]())
    assert (graph.directed, graph.vertices) == (True, (0, 1, 2, 3))
    assert weights_of(graph) == dict.fromkeys(WEIGHTS, 1)


@pytest.mark.parametrize("name", WEIGHTED)
def test_each_kind_gives_the_same_weights(name):
    assert weights_of(as_graph(WEIGHTED[name](), weights=True)) == WEIGHTS


def test_solve_and_check_take_weights_by_name():
    graph = nx.Graph([("a", "b", {"ties": 3}), ("b", "c", {"ties": 2.0})])
    result = kconn.solve(graph, 3, weights="ties")
    assert [set(subgraph) for subgraph in result] == [{"a", "b"}]
    assert kconn.check(graph, result.certificate, weights="ties")
    with pytest.raises(kconn_check.RejectedError, match="certified as: weighted"):
        kconn.check(graph, result.certificate)


NAMED = pd.DataFrame([[0, 1, 0], [0, 0, 1], [1, 0, 0]], list("abc"), list("abc"))


@pytest.mark.parametrize(
    "frame",
    [
        NAMED,
        NAMED[::-1],
        NAMED.astype("Int64"),
        NAMED.reset_index(),
        NAMED.reset_index(drop=True),
        pl.DataFrame(NAMED.to_dict("list")),
    ],
)
def test_a_frame_may_be_a_matrix_with_names(frame):
    assert sorted(as_graph(frame).edges()) == [("a", "b"), ("b", "c"), ("c", "a")]


def test_a_square_frame_may_list_edges():
    rows = [(1, 2, 9, 1999), (2, 1, 8, 2000), (1, 3, 9, 2001), (3, 2, 7, 2002)]
    frame = pd.DataFrame(rows, columns=["u", "v", "w", "year"])
    assert set(as_graph(frame).edges()) == {row[:2] for row in rows}


def test_a_graph_of_networkx_is_not_iterated_as_pairs():
    graph = kconn.Graph(nx.grid_2d_graph(3, 3))
    assert (len(graph.vertices), graph.edge_count, graph.directed) == (9, 12, False)


def test_a_graph_may_be_copied_as_another_kind():
    graph = kconn.Graph([("a", "b")], vertices="c", directed=False, weights=[4])
    copy = kconn.Graph(graph, directed=True)
    assert (copy.vertices, weights_of(copy)) == (("a", "b", "c"), {("a", "b"): 4, ("b", "a"): 4})


def test_a_doubled_arc_elsewhere_does_not_change_opposite_arcs():
    for more in [], [(2, 3), (2, 3)]:
        graph = as_graph(igraph.Graph(4, [(0, 1), (1, 0), *more], directed=True), directed=False)
        assert (graph.weight(0, 1), graph.weight(2, 3)) == (1, len(more))


def partly_named(*names):
    return igraph.Graph(3, [(0, 1), (1, 2)], vertex_attrs={"name": names})


ZERO = scipy.sparse.coo_array(([0, 1], ([0, 1], [1, 0])))


@pytest.mark.parametrize(
    ("source", "options", "message", "edges"),
    [
        (ZERO, {}, r"stored zeros \(1\)", [(0, 1), (1, 0)]),
        (nx.MultiDiGraph([(0, 1), (1, 0)]), {"directed": False}, "opposite arcs", [(0, 1)] * 2),
        ([(0, 1), (1, 0)], {"directed": False, "multigraph": True}, "opposite", [(0, 1)] * 2),
        ([(0, 1), (1, 2), (0, 2)], {}, "acyclic", [(0, 1), (0, 2), (1, 2)]),
        (partly_named("a", None, None), {}, "called by their index", [(1, 2), (1, "a")]),
        (
            {"u": [1, 2], "v": [2, 1]},
            {"directed": True},
            "if its values are columns",
            [("u", 1), ("u", 2), ("v", 1), ("v", 2)],
        ),
    ],
)
def test_a_doubt_is_a_warning_at_the_callers_line(source, options, message, edges):
    with pytest.warns(kconn.InputWarning, match=message) as caught:
        graph = as_graph(source, **options)
    assert [warning.filename for warning in caught] == [__file__]
    unused = ("not used: the values of the entries",) if source is ZERO else ()
    assert (list(graph.edges()), graph.notices) == (edges, (*unused, str(caught[0].message)))


def test_a_file_warns_of_its_doubts_but_not_of_other_notices(tmp_path):
    (path := tmp_path / "graph").write_text("7 2 9\n2 7 9\n")
    assert kconn.read_graph(path).notices
    with pytest.warns(kconn.InputWarning, match="graph: every edge is listed in both directions"):
        kconn.read_graph(path, directed=False, multigraph=True)


@pytest.mark.parametrize(
    ("source", "warning", "expected"),
    [
        ([(0, 1), (1, None)], "None, an end of edge 1", [(0, 1), (1, None)]),
        (np.array([[0, 1], [1, 2]]), "one edge in each row", [(0, 1), (1, 2)]),
    ],
)
def test_what_the_first_release_read_is_read_with_a_warning(source, warning, expected):
    with pytest.warns(kconn.InputWarning, match=warning):
        assert list(kconn.Graph(source).edges()) == expected


FACTS = [("a", "knows", "b"), ("b", "knows", "c"), ("c", "likes", "a")]


@pytest.mark.parametrize(
    ("source", "message"),
    [
        ([(float("nan"), 1)], "edge 0 has nan for an end"),
        (np.array([[0, 1], [1, 2], [2, np.nan]]), "edge 2 has nan for an end"),
        (pd.DataFrame({"from": ["a", "b"], "to": ["b", None]}), "edge 1 has"),
        (pd.DataFrame({"from": [1, 2], "to": [2, None]}, dtype="Int64"), "edge 1 has <NA>"),
        (pl.DataFrame({"from": [1, None], "to": [2, 1]}), "edge 1 has None"),
        ([{"from": 1, "to": 2}, {"from": 2}], "edge 1 has None"),
        (np.array([[0, 1, 2], [1, 2, 0]]), r"list\(zip\(\*A\)\) for one edge in each column"),
        (np.array([[1, 2, 5], [2, 3, 5], [3, 1, 5]]), r"coo_array\(A\) for an adjacency matrix"),
        (np.ones((4, 5)), r"shape \(4, 5\) is no graph"),
        (np.ones((2, 2, 2)), "two dimensions"),
        (np.where(np.eye(4), np.nan, 1), r"entry \(0, 0\) of the matrix is NaN"),
        (NAMED.astype("Int64").where(NAMED > 0), "missing entry|is NaN"),
        (NAMED.set_axis(list("xyz")), "different names"),
        (pd.DataFrame(np.eye(4, 5)), "must be square"),
        (pd.DataFrame(COLUMNS).set_index("source"), "reset_index"),
        (pd.DataFrame(TRIPLES).assign(time=1).set_index([0, 1]), "reset_index"),
        (pd.DataFrame(FACTS), "0 and 1 may not be the ends"),
        (FACTS, "the first two items of these triples may not be the ends"),
        (list(map(list, FACTS)), "the first two items of these triples may not be the ends"),
        ([[1, 2], [0], [0, 1]], r"dict\(enumerate\(A\)\)"),
        ({"a": "b"}, "the neighbours of 'a' must be a list"),
        (nx.node_link_data(DIGRAPH), "node-link data"),
        (partly_named("a", "a", None), 'the same "name"'),
        (partly_named(1, None, "c"), "only some vertices"),
    ],
)
def test_what_is_unclear_is_refused(source, message):
    with pytest.raises(kconn.InputError, match=message):
        kconn.solve(source, 1)


@pytest.mark.parametrize(
    ("weight", "problem"),
    [
        (-1, "has weight -1"),
        (2.5, "has weight 2.5"),
        (float("nan"), "has weight nan"),
        ("3", "has weight '3'"),
        (None, "has no 'weight'"),
        (2**62 - 1, "brings the sum of all weights to 2\\^62"),
    ],
)
def test_a_bad_weight_is_refused_by_its_edge(weight, problem):
    rows = [("a", "b", 1), ("b", "a", weight)]
    attributes = nx.DiGraph((u, v, {"weight": value}) for u, v, value in rows)
    for source in rows, attributes, [dict(zip(COLUMNS, row, strict=True)) for row in rows]:
        with pytest.raises(kconn.InputError, match=rf"the edge \('b', 'a'\) {problem}"):
            kconn.solve(source, 1, weights=True)


def test_a_result_pickles_and_a_number_finds_its_label():
    result = pickle.loads(pickle.dumps(kconn.solve(read("7 8\n8 7\n8 9\n"), 1)))
    (subgraph,) = result.subgraphs
    assert [label in subgraph for label in (7, "7", 9)] == [True, True, False]


def test_importing_kconn_loads_no_reader_and_no_library():
    program = "import sys, kconn; print(*sys.modules)"
    loaded = subprocess.check_output([sys.executable, "-c", program], text=True).split()
    assert {
        "numpy",
        "narwhals",
        "zipfile",
        "kconn._input.columns",
        "kconn._input.files.source",
    }.isdisjoint(loaded)


def test_the_example_in_the_manual():
    page = ROOT / "docs" / "formats" / "python.md"
    failed, attempted = doctest.testfile(str(page), module_relative=False, encoding="utf-8")
    assert (failed, attempted > 0) == (0, True)
