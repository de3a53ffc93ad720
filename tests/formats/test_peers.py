"""What NetworkX, igraph, SciPy and nauty write is read as the graph that they were given."""

import random
import shutil
import subprocess
from collections import Counter

import igraph
import networkx as nx
import pytest
import scipy.io
import scipy.sparse

import kconn
from kconn._input.files.graph6 import read_stream
from tests.formats.reading import edges


def random_graphs(kind):
    """Yield graphs on 0 to n - 1, with loops, isolated vertices and, if they can, repeats."""
    chance = random.Random(0)
    for n in 2, 3, 4, 8, 16, 17, 62, 63, 64, 130:
        graph = nx.empty_graph(n, kind)
        graph.add_edges_from(chance.choices(range(n), k=2) for _ in range(chance.randint(n, 3 * n)))
        yield graph


def expected_edges(graph, first=0):
    named = ((str(u + first), str(v + first)) for u, v in graph.edges() if u != v)
    return sorted(edge if graph.is_directed() else tuple(sorted(edge)) for edge in named)


def with_igraph(format):
    return lambda graph, path: igraph.Graph.from_networkx(graph).write(str(path), format)


@pytest.mark.parametrize("kind", [nx.MultiGraph, nx.MultiDiGraph])
@pytest.mark.parametrize(
    "write", [nx.write_graphml, nx.write_gml, with_igraph("gml")], ids=["graphml", "gml", "igraph"]
)
def test_formats_that_declare_their_vertices(write, kind, tmp_path):
    for graph in random_graphs(kind):
        write(graph, path := tmp_path / "graph")
        found = kconn.read_graph(path, multigraph=True)
        assert (found.directed, found.loops) == (graph.is_directed(), nx.number_of_selfloops(graph))
        assert (len(found.vertices), edges(found)) == (len(graph), expected_edges(graph))


@pytest.mark.parametrize("delimiter", " \t,")
def test_edge_lists_with_the_attributes_of_networkx(delimiter, tmp_path):
    for graph in random_graphs(nx.MultiDiGraph):
        nx.set_edge_attributes(graph, 1.5, "weight")
        nx.set_edge_attributes(graph, "a b", "note")
        nx.write_edgelist(graph, path := tmp_path / "graph", delimiter=delimiter)
        assert edges(kconn.read_graph(path, multigraph=True)) == expected_edges(graph)


@pytest.mark.parametrize("dense", [False, True])
@pytest.mark.parametrize("kind", [nx.Graph, nx.DiGraph])
def test_matrix_market_from_scipy(kind, dense, tmp_path):
    for graph in random_graphs(kind):
        matrix = nx.to_scipy_sparse_array(graph)
        symmetry = "general" if graph.is_directed() else "symmetric"
        path = tmp_path / "graph.mtx"
        scipy.io.mmwrite(path, matrix.toarray() if dense else matrix, symmetry=symmetry)
        found = kconn.read_graph(path)
        assert (len(found.vertices), edges(found)) == (len(graph), expected_edges(graph, 1))


@pytest.mark.parametrize(
    ("write", "kind"), [(nx.write_graph6, nx.Graph), (nx.write_sparse6, nx.MultiGraph)]
)
def test_graph6_and_sparse6_from_networkx(write, kind, tmp_path):
    for graph in random_graphs(kind):
        if kind is nx.Graph:
            graph.remove_edges_from(list(nx.selfloop_edges(graph)))
        write(graph, path := tmp_path / "graph")
        found = kconn.read_graph(path, multigraph=True)
        assert (len(found.vertices), edges(found)) == (len(graph), expected_edges(graph))


def test_sparse6_with_the_longest_form_of_the_order(tmp_path):
    graph = nx.empty_graph(258_048)
    graph.add_edge(5, 258_047)
    nx.write_sparse6(graph, path := tmp_path / "graph", header=False)
    found = kconn.read_graph(path)
    assert (len(found.vertices), edges(found)) == (258_048, [("258047", "5")])


def nauty(*pipeline):
    data = b""
    for program, *arguments in map(str.split, pipeline):
        found = shutil.which(f"nauty-{program}") or shutil.which(program)
        if found is None:
            pytest.skip("nauty is not installed")
        run = subprocess.run([found, "-q", *arguments], input=data, capture_output=True, check=True)
        data = run.stdout
    return data


@pytest.mark.parametrize(
    "pipeline",
    [
        ["geng 6"],
        ["geng -h 1"],
        ["geng -s 4"],
        ["geng -sh 8 0:6"],
        ["geng 6", "copyg -i"],
        ["geng 4", "directg"],
        ["genrang -S1 -g -P9 70 5"],
        ["genrang -S1 -z -P9 70 5"],
        ["genrang -S1 -s -e9 16 200"],
    ],
    ids=" | ".join,
)
def test_a_stream_has_the_graphs_that_nauty_lists(pipeline, tmp_path):
    (path := tmp_path / "stream").write_bytes(nauty(*pipeline))
    listing = iter(map(int, nauty(*pipeline, "listg -e").split()))
    for graph in read_stream(path):
        n, m = next(listing), next(listing)
        listed = Counter((str(next(listing)), str(next(listing))) for _ in range(m))
        assert (len(graph.vertices), Counter(graph.edges())) == (n, listed)
        assert graph.directed == (graph.format == "digraph6")
    assert next(listing, None) is None
