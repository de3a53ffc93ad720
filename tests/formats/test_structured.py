"""The formats with a header or a grammar, each against the rules of its specification."""

import pytest

import kconn
from tests.formats.reading import edges, notices, pairs, read, refusal
from tests.formats.samples import DIGRAPH6, SAMPLES

pytestmark = pytest.mark.interpreted

MTX = "%%MatrixMarket matrix "


def graphml(body, default='edgedefault="directed"'):
    nodes = '<node id="a"/><node id="b"/><node id="c"/>'
    return f"<graphml>\n<graph {default}>{nodes}\n{body}</graph></graphml>\n"


MIXED = graphml('<edge source="a" target="b"/><edge source="b" target="c" directed="false"/>')
NESTED = graphml(
    '<node id="d"><graph edgedefault="undirected"><node id="e"/><edge source="e" target="a"/>'
    '</graph></node><edge source="a" target="b"><data><node id="f"/></data></edge>'
)


@pytest.mark.parametrize(
    ("text", "directed", "vertices", "expected", "notice"),
    [
        ("p sp 3 2\na 1 2 7\na 2 1 7\n", True, 3, "1-2 2-1", "not used: column 3"),
        ("p max 3 1\nn 1 s\nn 3 t\na 1 3 5\n", True, 3, "1-3", "source"),
        ("p col 2 2\ne 1 2\ne 2 1\n", False, 2, "1-2", "repeated"),
        ("p edge 2 1\ne 1 2\ne 2 1\n", False, 2, "1-2", "listed both ways"),
        ("p mixed 3 2\na 1 2\ne 2 3\n", True, 3, "1-2 2-3 3-2", "mixes"),
        ("p edge 2 1\ne 1 2\ns col 2\nl 1 1\nl 2 2\n", False, 2, "1-2", "start with 'l', 's'"),
        ("p edge 3 0\n", False, 3, "", ""),
        ("p tw 3 0\n", False, 3, "", ""),
        ("p ocr 2 1 2\n1 3\n2 3\n", False, 3, "1-3 2-3", ""),
        ("% asym unweighted\n% 1 3 3\n2 1\n", True, 3, "2-1", ""),
        ("% sym positive\n5 7 2 1999\n", False, 2, "5-7", "columns 3, 4"),
        ("% bip unweighted\n% 2 2 3\n1 1\n2 1\n", False, 5, "L1-R1 L2-R1", "bipartite"),
        ("% bip unweighted\n1 1\n2 1\n", False, 3, "L1-R1 L2-R1", "bipartite"),
        ("3 2 1\n2 3\n1 3 3 1\n2 1\n", False, 3, "1-2 2-3", "weights"),
        ("3 1 010 2\n1 1 3\n1 3\n% note\n2 2 1\n", False, 3, "1-3", "weights"),
        ("2 1 111\n9 8 2 1\n9 8 1 1\n", False, 2, "1-2", "weights"),
        ("4 2\n\n3\n2 4\n3\n", False, 4, "2-3 3-4", ""),
        (MTX + "coordinate pattern general\n3 3 2\n1 2\n3 3\n", True, 3, "1-2", ""),
        (MTX + "coordinate real general\n2 2 2\n1 2 -0.0e5\n2 1 1e-0\n", True, 2, "1-2 2-1", "(1)"),
        (MTX + "coordinate complex Hermitian\n2 2 2\n2 1 0 1\n1 1 0 0\n", False, 2, "1-2", "(1)"),
        (MTX + "coordinate integer general\n1 2 1\n1 1 5\n", False, 3, "c1-r1", "bipartite"),
        (MTX + "array real general\n2 2\n0\n1.5\n0\n0\n", True, 2, "2-1", "dense"),
        (MTX + "array real skew-symmetric\n3 3\n0\n1\n-1\n", False, 3, "1-3 2-3", "dense"),
        ('graph[directed 1 node[id "a&amp;b"]node[id 7]edge[source "7" target "a&amp;b"]]',
         True, 2, "7-a&b", ""),
        ("graph [ node [ id 1 ] ] graph [ node [ id 2 ] ]", False, 1, "", "holds 2 graphs"),
        ("graph [ x " + "[ x " * 5000 + "1 " + "] " * 5001, False, 0, "", "not used"),
        (MIXED, True, 3, "a-b b-c c-b", "mixes arcs with undirected edges (1 of 2)"),
        (NESTED, True, 5, "a-b a-e e-a", "flattened"),
        (graphml('<edge source="a" target="b"/>', ""), True, 3, "a-b", "does not state"),
        (graphml("", 'edgedefault="undirected"'), False, 3, "", ""),
        (graphml('</graph><graph><node id="d"/>'), True, 3, "", "holds 2 graphs"),
        ('<g:graphml><g:graph><g:node id="&lt;"/></g:graph></g:graphml>', True, 1, "", ""),
            ("DQc\n", False, 5, "0-2 0-4 1-3 3-4", ""),
        (":Fa@x^\n", False, 7, "0-1 0-2 1-2 5-6", ""),
        (DIGRAPH6, True, 5, "0-2 0-4 3-1 3-4", ""),
        (">>graph6<<A_\nA?\n", False, 2, "0-1", "holds 2 graphs"),
        ("?\n", False, 0, "", ""),
    ],
    ids=lambda value: repr(value)[:40],
)  # fmt: skip
def test_what_a_file_means(text, directed, vertices, expected, notice):
    graph = read(text)
    assert (graph.directed, len(graph.vertices)) == (directed, vertices)
    assert edges(graph) == pairs(expected)
    assert notice in notices(graph) if notice else not graph.notices


@pytest.mark.parametrize(
    ("name", "text", "expected"),
    [
        ("g", "p edge 3 2\ne 1 2\n", "promises 2 edges, but the file has 1: it is cut off"),
        ("g", "p edge 3 1\ne 1 2\ne 2 3\n", "promises 1 edges, but the file has 2"),
        ("g", "p edge 3 1\ne 0 2\n", "line 2: '0' is not a vertex: the header allows 1 to 3"),
        ("g", "p edge 3 1\ne 1 2\np edge 3 1\n", "line 3: expected a line that starts with a or e"),
        ("g", "A title\np edge 3 1\ne 1 2\n", "line 1: expected a problem line"),
        ("g", "p cnf 2 1\n1 -2 0\n", "a SAT formula"),
        ("g", "p tw 3 1\n1 4\n", "line 2: '4' is not a vertex"),
        ("g", "p tw 3 2\n1 2\n2", "line 3: a vertex is missing, so the line is cut off"),
        ("g", "% sym unweighted\n% 2 3 3\n1 2\n", "promises 2 edges, but the file has 1"),
        ("g", "% bip unweighted\n% 1 3 2\n1 3\n", "line 3: '3' is not a vertex"),
        ("g.graph", "3 2\n2\n1 3\n", "promises 3 vertices, each with a line, but the file has 2"),
        ("g.graph", "2 1\n2\n1\n1\n", "line 4: the header promises 2 vertices, but more lines"),
        ("g.graph", "3 2\n2 3\n1\n\n", "vertex 1 lists 3 more often than 3 lists 1"),
        ("g.graph", "2 5\n2\n1\n", "promises 5 edges, but the file has 1"),
        ("g.graph", "2 1 1\n2 7\n1\n", "line 3: lacks a weight"),
        ("g.graph", "0 1\n1 2\n", "read as METIS; see --format"),
        ("g", "9 20\n2 3 4\n1 3 4\n1 2 4 9\n1 2 3\n", "promises 9 vertices"),
        ("g", MTX + "coordinate real general\n2 2 2\n1 2 1\n", "promises 2 entries"),
        ("g", MTX + "coordinate real general\n2 2 1\n1 2\n", "line 3: the entry lacks a value"),
        ("g", MTX + "coordinate real general\n% only\n", "expected the size"),
        ("g", MTX + "coordinate real symmetric\n2 3 0\n", "must be square"),
        ("g", MTX + "array real general\n1 1\nx\n", "'x' is not a number"),
        ("g", "%%MatrixMarket vector coordinate real general\n", "expected a Matrix Market banner"),
        ("g", "graph [\nnode [ id 1 ]\n", "line 2: the file ends inside a list, so it is cut off"),
        ("g", "graph [ node [ id 1 ] node [ id 1 ] ]", "several nodes have the id '1'"),
        ("g", "graph [ node [ id 1 ] edge [ source 1 target 2 ] ]", "no node has, the id '2'"),
        ("g", "graph [ node [ label 1 ] ]", "a node has no id"),
        ("g", "graph [ node [ id 1 ] edge [ source 1 ] ]", "needs a source and a target"),
        ("g", "graph [ edge [ source 1 source 2 ] ]", "'source' is given twice"),
        ("g", "graph [ node\xa0 [ id 1 ] ]", "has an unusual space"),
        ("g", "graph [ directed 2 ]", "must be 0 or 1"),
        ("g", 'graph [ label "open ]', "a string is not closed"),
        ("g", "graph [ ] ]", "expected a GML key"),
        ("g.gml", 'Creator "someone"\n', "has no `graph [ ... ]`"),
        ("g", MIXED[:-20], "line 3: </graphml> is missing, so the file is cut off"),
        ("g", graphml("<node id='&'/>"), "line 3: the XML is not well formed"),
        ("g", graphml('<node id="a"/>'), "line 3: several nodes have the id 'a'"),
        ("g", graphml('<edge source="a" target="z"/>'), "no node has, the id 'z'"),
        ("g", graphml('<edge source="a"/>'), "needs a source and a target"),
        ("g", graphml('<edge source="a" target="b" directed="no"/>'), "directed is 'no'"),
        ("g", graphml("<hyperedge/>"), "cannot read a <hyperedge>"),
        ("g", '<graphml><node id="a"/><graph/></graphml>', "must lie directly in a <graph>"),
        ("g", '<?xml version="1.0"?><svg/>', "XML with the root <svg>"),
        ("g.g6", "DQ\n", "line 1: 5 vertices need 2 characters"),
        ("g.g6", "D Qc\n", "line 1: is not graph6"),
        ("g.s6", ";a\n", "no undirected graph comes before it"),
        ("g", SAMPLES["json"][:-9], "cut off or damaged"),
        ("g", SAMPLES["json"].replace('"5"', '"4"'), "two vertices have the same name"),
        ("g", SAMPLES["json"].replace('"version": 1', '"version": 3'), "has version 3"),
        ("g", '{"format": "kconn-certificate"}', "a certificate, not a graph"),
        ("g", "[[1, 2], [2, 3]]", "this is JSON, but not"),
        ("g.csv", "<!DOCTYPE html>\n<html lang=en>", "a web page"),
        ("g.gz", "version https://git-lfs.github.com/spec/v1\n", "Git LFS pointer"),
        ("g.tar", "out.graph".ljust(257, "\0") + "ustar\x0000", "a tar archive"),
        ("g.tar", "out.graph".ljust(257, "\0") + "ustar  \0", "a tar archive"),
    ],
    ids=lambda value: repr(value)[:40],
)
def test_a_bad_file_is_named_as_what_it_is(name, text, expected):
    assert expected in refusal(text, name)


def test_the_name_settles_what_is_both_metis_and_an_edge_list():
    text = "3 3\n2 3\n1 3\n1 2\n"
    assert (read(text, "g.graph.gz").format, read(text, format="metis").loops) == ("metis", 0)
    assert (read(text).format, read(text).loops) == ("edgelist", 1)
    assert "also valid METIS" in notices(read(text))


def test_content_wins_over_a_wrong_name():
    for format, text in SAMPLES.items():
        if format not in ("metis", "graph6", "sparse6"):
            assert read(text, "g.csv").format == format


@pytest.mark.parametrize(
    ("text", "directed", "expected"),
    [
        ("p tw 2 1\n2 1\n", True, "2-1"),
        ("2 1\n2\n1\n", True, "1-2 2-1"),
        ("A_\n", True, "0-1 1-0"),
        (MTX + "coordinate pattern symmetric\n2 2 2\n2 1\n2 2\n", True, "1-2 2-1"),
        ("p sp 2 2\na 1 2\na 2 1\n", False, "1-2 1-2"),
        (MIXED, False, "a-b b-c"),
    ],
)
def test_the_callers_direction_wins_and_adds_no_parallel_edge(text, directed, expected):
    graph = read(text, directed=directed, multigraph=True)
    assert (graph.directed, edges(graph)) == (directed, pairs(expected))
    assert "as asked" in notices(graph)


def test_an_unknown_format_is_refused_before_the_file_is_read():
    with pytest.raises(kconn.InputError, match="unknown format 'leda'; choose from edgelist, csv"):
        kconn.read_graph("absent", format="leda")
