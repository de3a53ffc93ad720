"""Each form of claim, as kconn writes it and as people save it."""

import csv
import io
import json
from itertools import combinations

import pytest

import kconn
from kconn_harness import audit
from kconn_harness.labels import line

# A bow tie with a tail.
GRAPH = kconn.Graph(map(tuple, ["01", "12", "20", "23", "34", "42", "45"]), directed=False)
TABLE = "0,a\n1,a\n2,a\n2,b\n3,b\n4,b\n5,\n"


@pytest.fixture
def judge(tmp_path):
    def judge(content, graph=GRAPH, **options):
        path = tmp_path / "claim"
        path.write_bytes(content if isinstance(content, bytes) else content.encode())
        return audit(graph, path, 2, "vertex", **options)

    return judge


@pytest.mark.parametrize(
    "content",
    [
        "0 1 2\n2 3 4\n",
        '# blocks, by "me"\n\n 2  "1" 0 \r5\r4 3 2',
        "0,1,2,\n,,,\n2, 3, 4\n",
        "0\t1\t2\n2\t3\t4\n",
        "0;1;2\n2;3;4\n",
        '[[0, 1, 2], ["2", 3, 4], [5]]',
        '{"k": 2, "subgraphs": [["0", "1", "2"], ["2", "3", "4"]]}',
        "0 1 2\r\n2 3 4\r\n".encode("utf-16"),
        "[[0, 1, 2], [2, 3, 4]]".encode("utf-8-sig"),
        "// blocks\n[[0, 1, 2], [2, 3, 4]]",
        "```text\n0 1 2\n2 3 4\n```\n",
        "vertex,subgraph\n" + TABLE,
        TABLE,
        TABLE.replace("a", "1").replace("b", "2"),
        TABLE.replace("a", "\N{FULLWIDTH LATIN SMALL LETTER A}", 1),
        "who,where\n" + TABLE,
        "Blocks\n\nwho,where\n" + TABLE,
        'Blocks of May,\n,\n"Node","Group"\n' + TABLE.replace("5,", "5,NA"),
        "sep=;\nvertex;subgraph\n" + TABLE.replace(",", " ; "),
        "{0, 1, 2}\nfrozenset({'2', '3', '4'})\n",
        "[(np.int64(0), np.int64(1), np.str_('2')), array([2, 3, 4], dtype=int32), set()]",
        "Block 1: {0, 1, 2}\nBlock 2: [2, 3, 4]\n",
        "defaultdict(<class 'list'>, {'a': [0, 1, 2], 'b': [2, 3, 4]})",
        "{2: [{0, 1, 2}, {2, 3, 4}], 1: [{0, 1, 2, 3, 4, 5}]}",
        "{0: ['a'], 1: ['a'], 2: ['a', 'b'], 3: ['b'], 4: ['b'], 5: []}",
        "[[1]]\n[1] 0 1 2\n\n[[2]]\n+ 3/6 vertices, named, from 5a1b:\n[1] 2 3\n[3] 4\n",
        "$no\n[1] 2\n\n$components\n$components[[1]]\n[1] 0 1 2\n\n$components[[2]]\n[1] 2 3 4\n",
        ",0,\n" + TABLE.replace("\n", ",\n"),
        "{0; 1; 2E+00}\n{2; 3; 4}\n",
        "Cover with 2 clusters\n[0] 0, 1,\n    2\n[1] 2, 3, 4\n",
        ",0,1,2\n0,0.0,1.0,2.0\n1,2.0,3.0,4.0\n2,5.0,,\n",
        "vertex subgraph\n" + TABLE.replace(",", " "),
        "cluster,x,id\n" + "".join(f"{row[2:]},x,{row[0]}\n" for row in TABLE.split()),
    ],
)
def test_the_same_claim_in_many_forms(judge, content):
    assert judge(content).right
    assert not judge(content, kconn.Graph([*GRAPH.edges(), ("5", "3")], directed=False)).right


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        ("0,1\n2,3\n", "pairs or a table"),
        ('0 1 2\n2 "3 4\n', "line 2: a quote is not closed"),
        ('vertex,subgraph\n0,"a\n1,a\n', "line 2: a quote is not closed"),
        ("vertex,subgraph\n0,a\n2,a\n2,a,b\n", "line 4 has 3 cells"),
        ("vertex,subgraph\n,a\n", "line 2 has no vertex"),
        ("[[0, 1, 2], [2, 3", r"line 1, column 13: this \[ is not closed"),
        ("[0, 1, 1]", "needs one group for each of the graph's 6 vertices"),
        ("[0, 1, 2, 3, 4, 5]", "one set of all the vertices, or a membership vector"),
        ("My blocks\n{0, 1, 2}\n{2, 3, 4}\n", "start a title with #"),
        ("Blocks, final\n0 1 2\n2 3 4\n", "start a title with #"),
        ("My blocks\n[1] 0 1 2\n", "line 2 has 4 cells"),
        ("Final cover\n[0] 0, 1, 2\n", "Final cover.* start a title"),
        (",degree,group\n0,2,a\n1,2,a\n2,4,a\n", "--claim-columns"),
        (",who,degree,group\n0,2,4,a\n1,0,2,a\n", "--claim-columns"),
        ("[[0, 1, ..., 5]]", "left out"),
        ("[[Jon Snow, Arya, Bran]]", "a name with a space"),
        ("[Point(1, 2)]", "does not know Point"),
        ("{3: [{0, 1, 2}]}", "no key 2"),
        ("2 {0, 1, 2}\n2 {2, 3, 4}\n", "same key"),
        ("Id,modularity_class,componentnumber\n0,1,1\n", "--claim-columns"),
        ("0,1\n0,a\n1,a\n2,a\n", "header that pandas writes"),
        ("0    1\n    ..\n5    2\nLength: 6, dtype: int64\n", "left out"),
        ("[1] 1 1 1\n[5] 2 2\n", "does not go on with item 4"),
        ("Clustering with 6 elements and 2 clusters\n[0] 0, 1, 2\n", "counts 2 clusters"),
        ("[[0, true]]", "set 1 is not a list"),
        ('{"subgraphs": [], "subgraphs": []}', "same key twice"),
        pytest.param("[" * 100_000, "nested too deeply", id="deep"),
        pytest.param(kconn.solve(GRAPH, 2).certificate.text, "kconn check", id="certificate"),
        pytest.param(json.dumps(audit(GRAPH, [], 2).to_json()), "an audit", id="report"),
    ],
)
def test_a_refusal_names_the_file_and_the_cause(judge, content, cause):
    with pytest.raises(kconn.InputError, match=f"claim: .*{cause}"):
        judge(content)


def test_a_wide_table_of_pandas_is_refused_if_its_gaps_could_be_a_vertex(judge):
    with pytest.raises(kconn.InputError):
        judge(",0,1\n0,a,\n1,b,\n", kconn.Graph([("b", ""), ("a", "a")], directed=False))


def test_the_format_can_be_given(judge):
    assert judge(TABLE.replace(",", " "), claim_format="table").right
    assert judge("0,1\n2,3\n", claim_format="sets").claim == (("0", "1"), ("2", "3"))


@pytest.mark.parametrize(
    ("content", "words"),
    [
        ("0 1\n1 1\n2 1\n3 2\n4 2\n", "--claim-format table"),
        ("vertex,group\n0,-1\n5,-1\n", "-1 is read as a group"),
        ("0 1 2\n2 3 4 é\n".encode("cp1252"), "Windows-1252"),
        ("", "is empty"),
    ],
)
def test_a_likely_misreading_gets_a_notice(judge, content, words):
    verdict = judge(content)
    assert not verdict.right
    assert words in verdict.notices[0]


@pytest.mark.parametrize("first", ["9,a\n", "x,a\n", "#REF!,a\n", "vertex,subgraph\n9,\n"])
def test_an_unknown_vertex_in_the_first_row_is_not_a_header(judge, first):
    assert [finding.kind for finding in judge(first + TABLE).findings] == ["unknown-vertex"]


@pytest.mark.parametrize(
    "odd",
    [
        "Jon Snow",
        "Snow, Jon",
        "a;b",
        "a\tb",
        'say "x"',
        "#1",
        "%",
        "[x]",
        "{",
        " a",
        "a\nb",
        "é",
        "\\",
    ],
)
def test_any_label_survives_each_form(judge, odd):
    sets = [[odd, "vertex", "subgraph"], [odd, "=1+1", "x y"]]
    graph = kconn.Graph((e for s in sets for e in combinations(s, 2)), directed=False)
    table = io.StringIO()
    rows = [[v.replace("=", "'="), i] for i, s in enumerate(sets) for v in s]
    csv.writer(table).writerows([["vertex", "subgraph"], *rows])
    for content in "".join(f"{line(s)}\n" for s in sets), json.dumps(sets), table.getvalue():
        assert judge(content, graph).right, content


@pytest.mark.parametrize(
    ("names", "content"),
    [
        (["", "a", "b"], '"" 1\n"a" 1\n"b" 1\n'),
        (["group", "a", "b"], "  vertex  group\n0  group      0\n1      a      0\n2      b      0"),
    ],
)
def test_a_vertex_that_looks_like_a_part_of_a_header(judge, names, content):
    assert judge(content, kconn.Graph(combinations(names, 2), directed=False)).right


def test_a_column_of_distinct_groups_below_the_header_of_pandas(judge):
    assert judge("0\n0\n1\n2\n", kconn.Graph([(0, 1), (1, 2)], directed=False)).right


def test_a_label_that_only_looks_the_same_is_named(judge):
    assert "in this Unicode spelling" in str(judge("0 1 \N{FULLWIDTH DIGIT TWO}\n2 3 4\n"))
