"""The options that take weights from the edges of a file, and labels from its vertices."""

import pickle

import pytest

from kconn._input.files.plain import encode
from kconn.internal import given_order, other_names
from tests.formats.reading import edges, notices, pairs, read, refusal

NODES = '<node id="1"/><node id="2"/><node id="3"/>'
GML_NODES = "node [ id 1 ] node [ id 2 ] node [ id 3 ]"

# In each of these the edge from 1 to 2 weighs 4, and the edge from 2 to 3 weighs W.
WEIGHTED = [
    ("1 2 4\n2 3 W\n", "3"),
    ("1 2 4\n2 3 W\n", "weight"),
    ("1,2,x,4\n2,3,y,W\n", "4"),
    ('ties,from,to\n4,"1",2\nW,2,3\n', "Ties"),
    ("ties a b\n4 1 2\nW 2 3\n", "ties"),
    ("1 2 {'a': 1, 'ties': 4}\n2 3 {'ties': W}\n", "ties"),
    ("% asym posweighted\n1 2 4 1999\n2 3 W 1999\n", "weight"),
    ("p sp 3 2\na 1 2 4\na 2 3 W\n", "weight"),
    ("p tw 3 2\n1 2 4\n2 3 W\n", "3"),
    ("3 2 1\n2 4\n1 4 3 W\n2 W\n", "weight"),
    ("%%MatrixMarket matrix coordinate real general\n3 3 2\n1 2 4\n2 3 W\n", "weight"),
    ("%%MatrixMarket matrix array real general\n3 3\n0\n0\n0\n4\n0\n0\n0\nW\n0\n", "weight"),
    (
        '<graphml><key id="k" for="edge" attr.name="ties"><default>4</default></key>'
        f'<graph>{NODES}<edge source="1" target="2"/>'
        '<edge source="2" target="3"><data key="k">W</data></edge></graph></graphml>',
        "ties",
    ),
    (
        f"graph [ {GML_NODES} edge [ source 1 target 2 value 4 ] "
        "edge [ value W source 2 target 3 ] ]",
        "value",
    ),
    (
        f'<gexf><graph><nodes>{NODES}</nodes><edges><edge source="1" target="2" weight="4"/>'
        '<edge source="2" target="3" weight="W"/></edges></graph></gexf>',
        "weight",
    ),
    ("*Vertices 3\n*Arcs\n1 2 4\n2 3 W c Red\n", "weight"),
    ('digraph { edge [ties=4]; 1 -> 2; 2 -> 3 [ties="W"] }', "ties"),
    ('{"links": [{"source": 1, "target": 2, "n": 4}, {"source": 2, "target": 3, "n": W}]}', "n"),
    ("1\n2\n3\n#\n1 2 4\n2 3 W\n", "label"),
    (",1,2,3\n1,0,4,0\n2,0,0,W\n3,0,0,0\n", "weight"),
]


@pytest.mark.parametrize(("text", "column"), WEIGHTED, ids=range(len(WEIGHTED)))
def test_weights_are_read_exactly_and_only_on_request(text, column):
    name = "g.graph" if text.startswith("3 2 1") else "g"
    for written, weight in ("7", 7), ("7.0", 7), ("1.5e1", 15), (str(2**61 + 1), 2**61 + 1):
        graph = read(text.replace("W", written), name, weights=column)
        assert (graph.weight("1", "2"), graph.weight("2", "3")) == (4, weight)
        assert (graph.total_weight, graph.edge_count) == (4 + weight, 2)
    assert read(encode(graph)).total_weight == graph.total_weight
    assert not read(text.replace("W", "7"), name).weighted
    for written, problem in ("-1", "has weight '-1'"), ("2.5", "has weight '2.5'"), ("1e30", "br"):
        message = refusal(text.replace("W", written), name, weights=column)
        assert f"the edge ('2', '3') {problem}" in message


@pytest.mark.parametrize(
    ("text", "column", "expected"),
    [
        ("a b 1\nb c\n", "3", "line 2: the edge ('b', 'c') has no weight"),
        ("from,to,w\na,b,1\nb,c,NA\n", "w", "line 3: the edge ('b', 'c') has weight 'NA'"),
        (f"a b {2**61}\nb c {2**61}\n", "3", "line 2: the edge ('b', 'c') brings the sum"),
        ("a b 1\na b 2\n", "3", "the edge ('a', 'b') has the two weights 1 and 2"),
        ("a b\n", "3", "no edge has such a value"),
        ("from,to,w\na,b,1\n", "ties", "no header has a column named 'ties'"),
        ("from,to,w\na,b,1\n", "2", "holds an end"),
        ("p sp 2 1\na 1 2 3\n", "cost", "no column or attribute 'cost'"),
        ("A_\n", "weight", "this is graph6, and it has no weights"),
        ("2 1 1\n2 3\n1 4\n", "weight", "give their edge different weights"),
    ],
)
def test_weights_that_cannot_be_used(text, column, expected):
    assert expected in refusal(text, "g.graph" if text[0] == "2" else "g", weights=column)


def test_a_vertex_may_be_named_like_the_weights():
    assert read("a weight 2\nb weight 3\n", weights="weight").total_weight == 5


def test_repeats_add_up_in_a_multigraph_and_zero_is_no_edge():
    graph = read("a b 1\na b 2\nb c 0\n", weights="3", multigraph=True)
    assert (graph.vertices, edges(graph), graph.weight("a", "b")) == (tuple("abc"), pairs("a-b"), 3)


def test_an_undirected_edge_among_arcs_has_its_weight_both_ways():
    graph = read("*Vertices 3\n*Arcs\n1 2\n*Edges\n2 3 5\n", weights="weight")
    assert [graph.weight(*ends) for ends in ("12", "21", "23", "32")] == [1, 0, 5, 5]


def graphml(key, data):
    nodes = (f'<node id="{v}"><data key="k">{data.format(name)}</data></node>' for v, name in NAMES)
    edge = '<edge source="2" target="1"/>'
    return f'<graphml><key id="k" for="node" {key}/><graph>{"".join(nodes)}{edge}</graph></graphml>'


NAMES = [("2", "Ann"), ("1", "Bob")]
YED = "<y:ShapeNode><y:NodeLabel>{}<y:LabelModel/></y:NodeLabel></y:ShapeNode>"
NAMED = [
    (graphml('attr.name="name"', "{}"), "name"),
    (graphml('yfiles.type="nodegraphics"', YED), "label"),
    (
        'graph [ directed 1 node [ id 2 label "Ann" ] node [ id 1 label "B&#111;b" ] '
        "edge [ source 2 target 1 ] ]",
        "label",
    ),
    (
        '<gexf><graph><nodes><node id="2" label="Ann"/><node id="1" label="Bob"/></nodes>'
        '<edges><edge source="2" target="1" type="directed"/></edges></graph></gexf>',
        "label",
    ),
    ('*Vertices 2\n1 Bob\n2 "Ann"\n*Arcs\n2 1\n', "label"),
    ("digraph { 2 [label=Ann]; 1 [label=Bob]; 2 -> 1 }", "label"),
    (
        '{"nodes": [{"id": 2, "name": "Ann"}, {"id": 1, "name": "Bob"}], '
        '"edges": [{"source": 2, "target": 1}]}',
        "name",
    ),
    ("2 Ann\n1 Bob\n#\n2 1\n", "label"),
]


@pytest.mark.parametrize(("text", "attribute"), NAMED, ids=range(len(NAMED)))
def test_names_are_used_on_request_and_kept_otherwise(text, attribute):
    graph = pickle.loads(pickle.dumps(read(text)))
    assert (edges(graph), other_names(graph)) == (pairs("2-1"), (attribute, ["Bob", "Ann"]))
    assert f"(--labels {attribute} uses it)" in notices(graph)
    assert given_order(graph) == ([0, 1] if text[0] == "*" else [1, 0])
    graph = read(text, labels=attribute)
    assert (edges(graph), other_names(graph)) == (pairs("Ann-Bob"), ("id", ["2", "1"]))
    assert "set aside" not in notices(graph)
    assert "would both be named 'Ann'" in refusal(
        text.replace("Bob", "Ann").replace("B&#111;b", "Ann"), labels=attribute
    )
    assert "--labels asks for 'title', but no vertex has one" in refusal(text, labels="title")


def test_a_vertex_without_the_attribute_keeps_its_id():
    graph = read('graph [ node [ id 1 town "Ulm" ] node [ id 2 ] ]', labels="town")
    assert graph.vertices == ("2", "Ulm")
    assert "vertices without `town` (1 of 2)" in notices(graph)


def test_names_that_equal_the_ids_need_no_notice():
    graph = read('graph [ node [ id 1 label "1" ] ]')
    assert (graph.notices, other_names(graph)) == ((), None)
