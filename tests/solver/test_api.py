"""What `solve` and `check` take, refuse and give back."""

import doctest
import gzip
import pickle
import subprocess
import sys

import igraph
import networkx as nx
import numpy as np
import pytest
import scipy.sparse

import kconn
import kconn_check
from kconn import _solve
from kconn._input import graph as _graph
from kconn._questions import question as _question
from kconn_harness import families
from tests.support import ROOT, as_sets

TRIANGLE = [("a", "b"), ("b", "c"), ("c", "a")]


def answer(*arguments, **options):
    return as_sets(kconn.solve(*arguments, **options).subgraphs)


@pytest.mark.parametrize(
    ("kind", "best_k"), [(nx.DiGraph, 1), (nx.Graph, 2), (nx.MultiDiGraph, 2), (nx.MultiGraph, 4)]
)
def test_networkx_graphs_keep_their_kind_and_stay_unchanged(kind, best_k):
    graph = kind([*TRIANGLE, *TRIANGLE, ("a", "a")])
    graph.add_node(("alone", 1))
    before = pickle.loads(pickle.dumps(graph))
    assert answer(graph, best_k) == {frozenset("abc")}
    assert answer(graph, best_k + 1) == set()
    assert ("alone", 1) in kconn.solve(graph, 1).graph.vertices
    assert nx.utils.graphs_equal(graph, before)


def test_the_callers_word_overrides_the_graphs():
    assert answer(nx.DiGraph(TRIANGLE), 2, directed=False) == {frozenset("abc")}
    assert answer(nx.Graph(TRIANGLE), 2, directed=True) == {frozenset("abc")}
    assert answer(nx.MultiGraph(TRIANGLE * 2), 3, multigraph=False) == set()


def test_igraph_gives_names_or_else_indices():
    assert answer(igraph.Graph.TupleList(TRIANGLE), 2) == {frozenset("abc")}
    assert answer(igraph.Graph([(1, 2), (1, 2)]), 2) == {frozenset({1, 2})}
    assert answer(igraph.Graph.Ring(3, directed=True), 2) == set()


@pytest.mark.parametrize("layout", ["csr", "csc", "coo", "lil", "dok"])
@pytest.mark.parametrize("kind", [scipy.sparse.coo_array, scipy.sparse.coo_matrix])
def test_sparse_matrices(kind, layout):
    matrix = kind(([5, 5, 5], ([1, 2, 3], [2, 3, 1])), shape=(4, 4)).asformat(layout)
    before = matrix.toarray()
    assert answer(matrix, 1) == answer(matrix, 2, directed=False) == {frozenset({1, 2, 3})}
    assert answer(matrix, 2) == set()
    assert (matrix.toarray() == before).all()


def test_pairs_may_come_from_a_generator_or_an_array():
    assert answer(iter(TRIANGLE), 1) == {frozenset("abc")}
    assert answer(np.array([[0, 1], [1, 0]]), np.int64(1)) == {frozenset({0, 1})}


def test_labels_that_print_alike_stay_apart():
    labels = [1, "1", "int:1", (1,), "None", 1.5]
    ring = list(zip(labels, labels[1:] + labels[:1], strict=True))
    assert answer(ring, 1) == {frozenset(labels)}


def test_a_graph_survives_pickling():
    graph = kconn.Graph([*TRIANGLE, *TRIANGLE, (1, 1)], vertices=["z"], multigraph=True)
    copy = pickle.loads(pickle.dumps(graph))
    assert (copy.vertices, copy.loops, copy.multigraph) == ((1, "a", "b", "c", "z"), 1, True)
    assert sorted(copy.edges()) == sorted(TRIANGLE * 2)


@pytest.mark.parametrize(
    ("graph", "options", "message"),
    [
        (TRIANGLE, {"k": 0}, "k must be at least 1"),
        (TRIANGLE, {"k": 2.0}, "k must be an integer"),
        (TRIANGLE, {"k": True}, "k must be an integer"),
        (TRIANGLE, {"connectivity": "node"}, "one of edge, vertex"),
        (TRIANGLE, {"method": "fast"}, "method must be one of"),
        ([(0, 1), (1, 2, 3)], {}, "edge 1 is not a pair"),
        (["ab"], {}, "edge 0 is not a pair"),
        ([(0, [])], {}, "edge 0 is not a pair of hashable"),
        ("graph.txt", {}, "read_graph"),
        (7, {}, "not int"),
        (scipy.sparse.csr_array((2, 3)), {}, "must be square"),
        (kconn.Graph(TRIANGLE), {"directed": False}, "keeps the `directed`"),
    ],
)
def test_bad_arguments(graph, options, message):
    with pytest.raises(kconn.InputError, match=message):
        kconn.solve(graph, **{"k": 1, **options})


@pytest.mark.parametrize("name", ["proof.json", "proof.json.gz"])
def test_a_certificate_is_saved_loaded_and_checked(tmp_path, name):
    result = kconn.solve(TRIANGLE, 2, "vertex", check=False, directed=False)
    assert not result.verified
    result.certificate.save(tmp_path / name)
    assert [path.name for path in tmp_path.iterdir()] == [name]
    assert (tmp_path / name).read_bytes().startswith(b"\x1f\x8b" if "gz" in name else b"{")
    loaded = kconn.Certificate.load(tmp_path / name)
    verdict = kconn_check.check(result.graph.plain(), loaded, k=2, connectivity="vertex")
    assert as_sets(verdict.subgraphs) == {frozenset("abc")}
    with pytest.raises(kconn_check.RejectedError, match="path-edge"):
        kconn.check(TRIANGLE[:2], loaded, directed=False)


def test_a_failed_write_leaves_the_old_file(tmp_path):
    def fail_halfway():
        with kconn_check.files.replacing(tmp_path / "old") as file:
            file.write(b"half")
            raise KeyboardInterrupt

    (tmp_path / "old").write_text("whole")
    with pytest.raises(KeyboardInterrupt):
        fail_halfway()
    assert [(path.name, path.read_text()) for path in tmp_path.iterdir()] == [("old", "whole")]


def test_a_very_repetitive_certificate_is_not_taken_for_a_bomb(tmp_path):
    text = kconn.solve(TRIANGLE, 1).certificate.text + b" " * 40_000_000
    kconn.Certificate(text).save(tmp_path / "c.gz")
    assert gzip.decompress((tmp_path / "c.gz").read_bytes()) == text
    assert kconn.Certificate.load(tmp_path / "c.gz").text == text


def test_solve_does_not_pass_off_a_refused_proof(monkeypatch):
    wrong = kconn.solve(TRIANGLE, 1).certificate
    monkeypatch.setattr(kconn.Result, "certificate", wrong)
    with pytest.raises(kconn.InternalError, match="path-edge"):
        kconn.solve([*TRIANGLE[:2], ("a", "c")], 1)


def test_progress_is_reported_and_can_stop_the_work():
    def stop_halfway(share):
        if share > 0.5:
            raise TimeoutError

    with pytest.raises(TimeoutError):
        kconn.solve(families.torus(70, directed=True).edges, 2, progress=stop_halfway)


def test_solving_a_file_imports_no_heavy_library():
    program = (
        "import sys; from kconn_harness.cli import main;"
        "assert main(['solve', 'examples/islands.txt', '-k', '1']) == 0;"
        "print({'numpy', 'scipy', 'networkx', 'igraph', 'z3', 'rich'} & set(sys.modules))"
    )
    done = subprocess.run([sys.executable, "-c", program], cwd=ROOT, capture_output=True, text=True)
    assert done.stdout.endswith("\nset()\n")


@pytest.mark.parametrize("module", [_graph, _question, _solve])
def test_docstring_examples(module):
    failed, attempted = doctest.testmod(module)
    assert (failed, attempted > 0) == (0, True)
