"""Edge lists, CSV and TSV."""

import csv
import io

import pytest
from hypothesis import given
from hypothesis import strategies as st

from tests.formats.reading import edges, notices, pairs, read, refusal

TRIANGLES = [
    "1 2\n2 3\n3 1\n",
    "  1 \t 2 \n\n2\t3\n3    1",
    "# a comment\n% another\n1 2 # a third\n  # a fourth\n2 3\n3 1\n",
    "1 2 0.5\n2 3 7 1999\n3 1\n",
    "1 2 0,5\n2 3 1,5\n3 1 2,5\n",
    "1 2\t0.5\n2 3\t1.5\n3 1\t2.5\n",
    "1 2 {'weight': 1, 'name': \"it's\"}\n2 3 {}\n3 1 {'a': 1, 'b': 2}\n",
    '"1" "2"\n"2" "3"\n"3" "1"\n',
    '"from" "to"\n"1" 1 2\n"2" 2 3\n"3" 3 1\n',
    "1,2\n2,3\n3,1\n",
    "1, 2\n2 ,3\n3 , 1\n",
    "1;2;0,5\n2;3;1,5\n3;1;2,5\n",
    "1|2\n2|3\n3|1\n",
    '"1" , "2"\n"2" , "3"\n"3" , "1"\n',
    ",1,2,\n,2,3,\n,,,\n,3,1,\n",
    "source target\n1 2\n2 3\n3 1\n",
    "FromNodeId\tToNodeId\n1\t2\n2\t3\n3\t1\n",
    "Weight,Target,Source\n9,2,1\n9,3,2\n9,1,3\n",
    "id,src_name,src_id,dst_id,dst_name\n7,a,1,2,b\n8,b,2,3,c\n9,c,3,1,a\n",
    "left,right\n1,2\n2,3\n3,1\n",
    ",0,1\n0,1,2\n1,2,3\n2,3,1\n",
    "sep=;\nsource;target\n1;2\n2;3\n3;1\n",
    "My graph,,\n,,\nsource,target,note\n1,2,\n2,3,x\n3,1,\n",
    "Links from here to there\nsource target\n1 2\n2 3\n3 1\n",
    "Exported today, by a tool, for you\nleft,right\n1,2\n2,3\n3,1\n",
    "My graph,\n,\n1,2\n2,3\n3,1\n",
    "The edges of my graph\n1 2\n2 3\n3 1\n",
    '# one " quote\nsource,target\n1,2\n# and " another\n2,3\n3,1\n',
    'source,target,note\n1,2,"two\n# lines"\n2,3,"a ""b"", c"\n3,1,\n',
    "source,target\n1,2\nsource,target\n2,3\n3,1\n",
]


@pytest.mark.interpreted
@pytest.mark.parametrize("text", TRIANGLES)
def test_a_triangle_however_it_is_laid_out(text):
    graph = read(text)
    assert (graph.vertices, edges(graph)) == (("1", "2", "3"), pairs("1-2 2-3 3-1"))


@pytest.mark.interpreted
@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("007 7\n-7 7.0\n", [("-7", "7.0"), ("007", "7")]),
        (f"0 {2**31}\n{10**30} 00\n", [("0", str(2**31)), (str(10**30), "00")]),
        ("C# F#\nF# #sharp\n", [("C#", "F#"), ("F#", "#sharp")]),
        ('"#a" "New York"\n"say \\"hi\\"" b\n', [("#a", "New York"), ('say "hi"', "b")]),
        (
            "New York\tSmith, Ann\nSmith, Ann\tb\n",
            [("New York", "Smith, Ann"), ("Smith, Ann", "b")],
        ),
        ("New York,Boston\n", [("New York", "Boston")]),
        ("Roe, J;Doe, K\n", [("Roe, J", "Doe, K")]),
        ("a,b,x;y\n", [("a", "b")]),
        ("a b x,y\n", [("a", "b")]),
        ("a\t\tb\nlonger\ta\n", [("a", "b"), ("longer", "a")]),
        ("(0, 1) (0, 2) {}\n", [("(0, 1)", "(0, 2)")]),
        ("u v\nv w\n", pairs("u-v v-w")),
        ("p q\nc p\n", pairs("c-p p-q")),
        ("graph a\na node\n", pairs("a-node graph-a")),
        ("source sink\nsink a\n", pairs("sink-a source-sink")),
        ("node1 node2\nnode3 node4\n", pairs("node1-node2 node3-node4")),
        ("protein1 protein2\nabc xyz\n", pairs("abc-xyz")),
        ("person,friend,since\nAnn,Bob,NA\nBob,Cy,2001\n", pairs("Ann-Bob Bob-Cy")),
        ("Ann,Bob,NA\nCy,Di,3\n", pairs("Ann-Bob Cy-Di")),
        ("source,target,type\na,b,friend\n", pairs("a-b")),
        ("a b\n", pairs("a-b")),
    ],
)
def test_labels_are_kept_and_are_not_taken_for_a_header(text, expected):
    assert edges(read(text)) == expected


def test_whole_numbers_sort_by_value_before_other_labels():
    assert read("10 9\n100 0\n").vertices == ("0", "9", "10", "100")
    assert read(f"b 10\n{10**12} 9\n").vertices == ("9", "10", str(10**12), "b")


LABELS = st.text(st.sampled_from("01ab ,;\t|\"'#%\\(){\né"), min_size=1).filter(
    lambda label: label == label.strip()
)


@given(st.lists(st.tuples(LABELS, LABELS), min_size=1), st.sampled_from(",;\t"))
def test_any_labels_survive_a_csv_writer(rows, delimiter):
    text = io.StringIO()
    writer = csv.writer(text, delimiter=delimiter, quoting=csv.QUOTE_ALL)
    writer.writerows([("source", "target"), *rows])
    assert edges(read(text.getvalue())) == sorted({(u, v) for u, v in rows if u != v})


def test_what_lies_beyond_the_first_rows_is_read_by_the_same_rules():
    rows = "".join(f"v{n}\tv{n + 1}\n" for n in range(3000))
    assert ("New York", "v0") in edges(read(rows + "New York\tv0\n"))
    assert "line 3001: column 2 is empty" in refusal(rows + "v0\t\t5\n")


@pytest.mark.parametrize("text", ["", "\n \n", "# nothing\n", "source,target\n"])
def test_a_file_without_edges_is_an_empty_graph(text):
    graph = read(text)
    assert (graph.vertices, graph.edge_count) == ((), 0)
    assert "lists no edge" in notices(graph)


@pytest.mark.parametrize(
    ("text", "columns"),
    [
        ("x 2 y 1\n", "4,2"),
        ("x,2,y,1\n", " 4 , 2"),
        ("note,end,other,start\nx,2,y,1\n", "Start,end"),
        ("A title\nnote,end,other,start\nx,2,y,1\n", "4,end"),
        ("source,target,a,b\n7,8,1,2\n", "3,4"),
    ],
)
def test_columns_by_name_or_number(text, columns):
    assert edges(read(text, columns=columns)) == pairs("1-2")


@pytest.mark.interpreted
@pytest.mark.parametrize(
    ("text", "columns", "expected"),
    [
        ("1 2\n3\n", None, "graph, line 2: has one field, '3', but an edge needs two"),
        ("a\nb c\n", None, "line 1: has one field"),
        ("x\n\n1 2\n", None, "an edge needs two; if it is a title or a count, start it with #"),
        ("1 2\n3 # why\n", None, "line 2: has one field"),
        ("1 2\n3\xa04\n", None, "line 2: has one field, '3\\xa04'"),
        ("a,b\nNew York\n", None, "line 2: has one field"),
        ("a,b\n,c\n", None, "line 2: column 1 is empty"),
        ('a,b\n"c,d\ne,f\n', None, "line 2: a quote is not closed"),
        ('a b\n"c d\n', None, "line 2: a quote is not closed"),
        ("source,target\na,b\nRoe, J,c\nb,c\n", None, "line 3: has 3 fields, but the header has 2"),
        ("source,target,w\na,b,1\nb,Ca", None, "line 3: the last row ends early"),
        ("a,b\nsource,target\nc,d\n", None, "line 2: looks like a header"),
        ("from,to,Type\na,b,Directed\nb,c,Both\n", None, "line 3: column 'Type' must give"),
        ("1 2 3\n", "1,4", "line 1: has 3 fields, but an edge needs 4"),
        ("1 2 #note\n", "1,3", "line 1: has 2 fields, but an edge needs 3"),
        ("1 2\n", "1", "--columns takes two"),
        ("1 2\n", "0,1", "columns count from 1"),
        ("1 2\n", "2,2", "two different columns"),
        ("a,b\n1,2\n", "a,c", "named 'c'"),
        ("a,a,b\n1,2,3\n", "a,b", "several columns are named 'a'"),
        ("p tw 2 1\n1 2\n", "1,2", "this is pace; --columns is for"),
    ],
)
def test_a_bad_table_is_refused_at_its_line(text, columns, expected):
    assert expected in refusal(text, columns=columns)


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("1 2 9\n2 1 9\n", "not used: column 3"),
        ("1 2\n1 2\n", "repeated edges were merged"),
        ("1 2\n2 3\n", "acyclic and has no subgraph, so try --undirected"),
        ("1 2\n2 1\n", "every arc has its reverse"),
        ("Bern,Ulm\nYork,Paris,5\n", "line 2 differs from those above"),
        ("person,friend\nAnn,Bob\n", "line 1 was read as an edge; if it is a header"),
        ("My graph\n\nAnn Bob\n", "line 1 was read as an edge; if it is a header or a title"),
        ("4 3\n1 2\n2 3\n3 4\n", "if it gives the numbers of vertices and edges"),
        ("a b\n#a b\n", "line 2 was read as a comment"),
        ("#a,b\na,b\n", "line 1 was read as a comment"),
        ("1 2\n2 3\nTotal 2\n", "'Total' was read as a vertex"),
        ("7 8\n8 7.0\n", "'7' and '7.0' look alike"),
        ("Zo\xeb a\na Zoe\u0308\n", "look alike"),
        ("a b,c\nc,a\xa0b\n", "look alike"),
        ("# Nodes: 3 Edges: 9\n1 2\n", "gives 3 nodes and 9 edges, but the file has 2 and 1"),
        ("1 2\n2 3", "the last line has no line end"),
        ("A title\nfrom,to\n1,2\n", "what is above line 2 was read as a title"),
    ],
)
def test_what_was_assumed_gets_a_notice(text, expected):
    assert expected in notices(read(text))


def test_a_clean_file_gets_no_notice():
    text = "# Directed graph\n# Nodes: 3 Edges: 2\n#FromNodeId\tToNodeId\n1\t2\n2\t3\n"
    assert read(text).notices == ()
    assert read("1 2\n2 3\n", directed=True).notices == ()
