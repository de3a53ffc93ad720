"""GEXF, Pajek, DOT, node-link JSON, SIF, TGF, lists and matrices, and variants of other formats."""

import importlib.util
import json

import pytest

from tests.formats.reading import edges, notices, pairs, read, refusal

A_TO_B = '<edge source="a" target="b"/>'
NETWORKX = "# a.py\n# GMT Mon Jan  1 00:00:00 2001\n# \n"


def gexf(body, graph="", more=""):
    nodes = f'<nodes><node id="a"/><node id="b"/><node id="c"/>{more}</nodes>'
    return f"<gexf>\n<graph {graph}>{nodes}\n<edges>{body}</edges></graph></gexf>\n"


def node_link(nodes=({"id": "a"}, {"id": "b"}), links=({"source": "a", "target": "b"},), **more):
    return json.dumps({"nodes": nodes, "links": links, **more})


def link(source, target, **more):
    return {"source": source, "target": target, **more}


MIXED_GML = """graph [ directed 1 node [ id a ] node [ id b ] node [ id c ]
edge [ source a target b directed 0 ] edge [ source b target c directed 1 ] ]"""
CYTOSCAPE = {"nodes": [{"data": {"id": v}} for v in "ab"], "edges": [{"data": link("a", "b")}]}
JSON_GRAPH = {"directed": False, "nodes": {"a": {}, "b": {}}, "edges": [link("b", "a")]}

MEANINGS = [
    ("g", gexf(A_TO_B), False, 3, "a-b", ""),
    ("g", gexf(A_TO_B, 'defaultedgetype="directed"'), True, 3, "a-b", ""),
    ("g", gexf(A_TO_B, 'defaultedgetype="mutual"'), False, 3, "a-b", ""),
    ("g", gexf(A_TO_B + '<edge source="b" target="c" type="directed"/>'),
     True, 3, "a-b b-a b-c", "mixes"),
    ("g", gexf('<edge source="a" target="b" end="2001"/>'), False, 3, "a-b", "changes over time"),
    ("g", gexf("", more='<node id="d"><nodes><node id="e"/></nodes></node>'),
     False, 5, "", "flattened"),
    ("g", gexf("</edges></graph><graph><edges>"), False, 3, "", "holds 2 graphs"),
    ("g", "*Vertices 3\n*Arcs\n1 2\n*Edges\n", True, 3, "1-2", ""),
    ("g", "*Network n\n*vertices 3\n*arcs\n*edges\n1 2 1 c Red\n", False, 3, "1-2", "not used"),
    ("g", "*Vertices 3\n*Arcslist\n1 2 3\n*Edgeslist\n2 3\n", True, 3, "1-2 1-3 2-3 3-2", "mixes"),
    ("g", "*Vertices 2\n*Matrix\n0 1\n0 0\n", True, 2, "1-2", ""),
    ("g", "*Vertices 3 1\n*Matrix\n0 1\n", False, 3, "1-3", ""),
    ("g", "*Vertices 2\n*Arcs :1 a\n1 2\n*Arcs :2 b\n2 1\n", True, 2, "1-2 2-1", "2 relations"),
    ("g", "*Vertices 2\n*Edges\n1 2 1 [1-5]\n", False, 2, "1-2", "changes over time"),
    ("g", "*Vertices 2\n*Edges\n1 2\n*Partition p\n*Vertices 2\n1\n1\n", False, 2, "1-2", "*P"),
    ("g", "*Vertices 2\n*Edges\n*Vertices 9\n*Edges\n1 9\n", False, 2, "", "holds 2 graphs"),
    ("g", "/* } */ digraph { a -> b -> c; d }", True, 4, "a-b b-c", ""),
    ("g", 'strict graph "G" { a:n -- {b c}; b -- a; "x" + "y" }', False, 4, "a-b a-c", "tailport"),
    ("g", "digraph { subgraph s { a -> b } a [shape=<<b>}</b>>] }\ngraph {}",
     True, 2, "a-b", "holds 2 graphs"),
    ("g", "digraph { a -> b [dir=none] }", True, 2, "a-b", "`dir` draws some arcs"),
    ("g", node_link(directed=False), False, 2, "a-b", ""),
    ("g", node_link(), True, 2, "a-b", "does not state a direction"),
    ("g", node_link(links=[link(1, 0)]), True, 2, "b-a", "places in the list"),
    ("g", node_link([{"id": 1}, {"id": 0}], [link(1, 0)], directed=True), True, 2, "1-0", ""),
    ("g", node_link([{"name": "a"}, {"name": "b"}], [link(0, 1)]), True, 2, "0-1", "--labels name"),
    ("g", node_link(links=[link("a", "b", directed=False), link("a", "a")], directed=True),
     True, 2, "a-b b-a", "mixes"),
    ("g", json.dumps({"elements": CYTOSCAPE, "directed": True}), True, 2, "a-b", ""),
    ("g", json.dumps({"graphs": [JSON_GRAPH, {}]}), False, 2, "a-b", "holds 2 graphs"),
    ("g", json.dumps([link("a", "b")]), True, 2, "a-b", "does not state a direction"),
    ("g.sif", "a pp b\nb pp c\na pd d e\nf\n", True, 6, "a-b b-c a-d a-e", "edge 'pd', 'pp'"),
    ("g.sif", "a a\tbinds to\tb\n", True, 2, None, "does not state a direction"),
    ("g", "1 a b\n2 c\n3\n#\n1 2 some label\n", True, 3, "1-2", "--labels label"),
    ("g.adjlist", "a b c\nb c\nd\n", True, 4, "a-b a-c b-c", "does not state a direction"),
    ("g", "a: b, c\nb: a\nc: a\n", False, 3, "a-b a-c", "both its ends"),
    ("g", NETWORKX + "a b\nb\nc\n", True, 3, "a-b", "does not state a direction"),
    ("g", NETWORKX + "a 1\nb {}\nb 0\n", True, 2, "a-b", "does not state a direction"),
    ("g", "a b c\na 0 1 0\nb 1 0 0\nc 0 0 0\n", False, 3, "a-b", "symmetric"),
    ("g", ",b,c,a\na,TRUE,,\nb,,TRUE,\nc,,,TRUE\n", True, 3, "a-b b-c c-a", ""),
    ("g", MIXED_GML, True, 3, "a-b b-a b-c", "mixes"),
    ("g", "% sym dynamic\n1 2 +1 1\n3 1 -1 3\n1 3 +1 2\n", False, 3, "1-2", "changes over time"),
    ("g", "4 5 0\n2\n3 4\n4\n1\n", True, 4, "1-2 2-3 2-4 3-4 4-1", "counts arcs"),
    ("g", "p ocr 2 1 2 1\n1\n3\n2\n1 3\n2 3\n", False, 3, "1-3 2-3", "cutwidth"),
    ("g", "%%MatrixMarket matrix coordinate unsigned-integer general\n2 2 1\n1 2 1\n",
     True, 2, "1-2", "column 3"),
    ("g", "+AO\n", True, 2, "1-0", ""),
    ("g", "&AO\n", True, 2, "0-1", ""),
]  # fmt: skip


@pytest.mark.parametrize(
    ("name", "text", "directed", "vertices", "expected", "notice"),
    MEANINGS,
    ids=[row[1][-40:] for row in MEANINGS],
)
def test_what_a_file_means(name, text, directed, vertices, expected, notice):
    graph = read(text, name)
    assert (graph.directed, len(graph.vertices)) == (directed, vertices)
    assert edges(graph) == ([("a a", "b")] if expected is None else pairs(expected))
    assert notice in notices(graph) if notice else not graph.notices


def test_konect_counts_parallel_edges_only_in_a_multigraph():
    text = "% sym positive\n% 1 2 2\n1 2 3\n"
    assert (read(text).edge_count, read(text, multigraph=True).edge_count) == (1, 3)


def test_sif_counts_an_edge_once_for_each_kind():
    assert read("a pp b\na pp b\na pd b\n", multigraph=True).edge_count == 2


@pytest.mark.parametrize(
    ("name", "text", "expected"),
    [
        ("g", gexf('<edge source="a" target="z"/>'), "no node has, the id 'z'"),
        ("g", gexf('<edge source="a"/>'), "line 3: an edge needs a source and a target"),
        ("g", gexf(A_TO_B, 'defaultedgetype="both"'), "defaultedgetype is 'both'"),
        ("g", gexf("", more='<node id="a"/>'), "several nodes have the id 'a'"),
        ("g", gexf(A_TO_B)[:-9], "cut off"),
        ("g", "*Vertices 2\n*Arcs\n0 1\n", "line 3: '0' is not a vertex"),
        ("g", "*Vertices 2\n*Arcs\n1\n", "line 3: a vertex is missing"),
        ("g", "*Vertices 2\n*Matrix\n0 1\n", "promises 4 entries in the matrix"),
        ("g", "*Vertices 2\n*Events\n", "cannot read a section '*Events'"),
        ("g", "digraph { a -> b", "no closing }"),
        ("g", "graph { a -> b }", "Graphviz cannot read this as DOT"),
        ("g", "graph { a } b", "expected `graph` or `digraph`, not 'b'"),
        ("g", node_link()[:-2], "cut off or damaged"),
        ("g", node_link(links=[link("a", "z")]), "no node has, the id 'z'"),
        ("g", node_link(links=[link("a", None)]), "link 1 needs a source and a target"),
        ("g", node_link([{"id": "a"}, {"id": "a"}]), "several nodes have the id 'a'"),
        ("g", node_link(edges=[]), "one list named `links` or `edges`"),
        ("g", node_link(hyperedges=[]), "hyperedges"),
        ("g", '{"links": [], "links": []}', "the same key twice"),
        ("g.sif", "a pp b\na b\n", "line 2: has two fields"),
        ("g.tgf", "1\n2\n", "no line `#`"),
        ("g.tgf", "1\n#\n1 2\n", "line 3: an edge refers to, but no node has, the id '2'"),
        ("g", NETWORKX + "New York b\nb\n", "names hold the delimiter"),
        ("g", ",a,b,c\nx,0,1,0\ny,1,0,0\nz,0,0,0\n", "have different names"),
        ("g", "p ocr 2 1 2 1\n1 3\n2 3\n", "after a cutwidth"),
    ],
    ids=lambda value: value[-30:],
)
def test_a_bad_file_is_refused_with_its_cause(name, text, expected):
    assert expected in refusal(text, name)


def test_dot_names_its_extra(monkeypatch):
    monkeypatch.setattr(importlib.util, "find_spec", lambda name: None)
    assert "pip install 'kconn[dot]'" in refusal("graph { a -- b }")


@pytest.mark.parametrize("space", ["\xa0", "\u3000", "\x1c"])
@pytest.mark.parametrize(
    "text", ["*Vertices 2\n{}\n*Edges\n1 2\n", "1 a\n{}\n2 b\n#\n1 2\n", "1: 2\n{}\n2: 1\n"]
)
def test_a_line_of_unusual_space_is_blank(text, space):
    graph = read(text.format(space))
    assert (graph.vertices, edges(graph)) == (("1", "2"), pairs("1-2"))
