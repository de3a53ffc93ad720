"""What a reader leaves out is named, and what it cannot settle is refused."""

import json
import zipfile

import networkx as nx
import pytest

import kconn
from tests.formats.reading import edges, notices, pairs, read, refusal


@pytest.mark.parametrize(
    "header", ["bus0,bus1", "id_l,id_r", "from_bus,to_bus", "u,v", "gene_a,gene_b", "node1,node2"]
)
def test_two_names_that_differ_in_a_marker_are_the_ends(header):
    graph = read(f"id,score,{header}\n7,0.5,a,b\n8,0.5,b,c\n9,0.5,c,a\n")
    assert edges(graph) == pairs("a-b b-c c-a")
    assert "the ends are columns {!r} and {!r}".format(*header.split(",")) in notices(graph)
    assert "not used: columns 'id', 'score'" in notices(graph)


def test_edges_of_weight_0_are_named():
    graph = read("a b 1\nb c 0\nc a 1\n", weights="3", directed=False)
    assert (edges(graph), "weight 0" in notices(graph)) == (pairs("a-b a-c"), True)


def test_an_undirected_edge_cannot_have_two_weights():
    text = "a b 2\nb a 1\n"
    assert "weights" in refusal(text, weights="3", directed=False)
    assert read(text, weights="3", directed=False, multigraph=True).weight("a", "b") == 3
    with pytest.raises(kconn.InputError, match="weights"):
        kconn.Graph([(0, 1, 2), (1, 0, 1)], directed=False, weights=True)


@pytest.mark.parametrize("data", [{}, {"weight": 2}])
def test_a_dict_of_edges_is_those_edges(data):
    graph = nx.DiGraph([(0, 1, data), (1, 2, data), (2, 0, data)])
    assert list(kconn.Graph(dict(graph.edges)).edges()) == list(graph.edges)


def test_the_member_of_an_archive_is_named(tmp_path):
    with zipfile.ZipFile(tmp_path / "graph.zip", "w") as archive:
        archive.writestr("README", "Two vertices")
        archive.writestr("data/ring.txt", "a b\nb a\n")
    said = notices(kconn.read_graph(tmp_path / "graph.zip"))
    assert ("'data/ring.txt' was read" in said, "the members 'README'" in said) == (True, True)


def test_a_dimacs_cut_problem_is_undirected():
    assert not read("p cut 3 2\na 1 2 5\na 2 3 5\n").directed


def test_a_large_digraph_of_pace_2022_is_recognised():
    n = 15_000
    lists = "".join(f"{(v + 1) % n + 1} {(v + 7) % n + 1}\n" for v in range(n))
    graph = read(f"{n} {2 * n} 0\n{lists}")
    assert (graph.directed, len(graph.vertices), graph.edge_count) == (True, n, 2 * n)


def test_node_link_ids_may_be_nested_tuples():
    graph = read(json.dumps(nx.node_link_data(nx.Graph([(((0, 1), 2), ((0, 1), 3))]))))
    assert edges(graph) == [("((0, 1), 2)", "((0, 1), 3)")]
