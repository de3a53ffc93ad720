"""`--output`: what other programs read in it, and what kconn reads back."""

import csv
import gzip
import io
import re
import subprocess
import sys
from collections import Counter

import igraph
import networkx
import pytest
from hypothesis import given
from hypothesis import strategies as st

import kconn
from kconn._input.files.plain import encode
from kconn_harness._auditor.audit import audit
from kconn_harness._export.cells import guard, unguard
from kconn_harness._export.files import exporter
from kconn_harness._questions.table import QUESTIONS
from tests.pages.support import CONTROLS, LABELS, fan_of_triangles, random_result
from tests.support import ROOT, as_sets

ISLANDS = [ROOT / "examples" / "islands.txt", "-k", 2, "--vertex", "--undirected"]
ISLANDS_CSV = (
    "vertex,subgraph\nAsh,1\nBirch,1\nCedar,1\nHarbour,1\nGull,2\nHarbour,2\nHeron,2\nLighthouse,\n"
)
awkward_text = st.text("'\"=-@ ,;\t\r\n\\#a1", max_size=5)


def as_csv(answer, notices):
    return exporter(".csv")(QUESTIONS[answer.question.name].export(answer), notices)


def as_graphml(answer, notices):
    return exporter(".graphml")(QUESTIONS[answer.question.name].export(answer), notices)


def test_csv_has_a_row_for_each_membership(run, tmp_path):
    status, out, err = run("solve", *ISLANDS, "--output", tmp_path / "m.CSV")
    assert (status, out) == (0, "Ash Birch Cedar Harbour\nGull Harbour Heron\n")
    assert "answer saved to" in err
    assert (tmp_path / "m.CSV").read_bytes() == ISLANDS_CSV.encode()
    assert run("audit", ISLANDS[0], tmp_path / "m.CSV", *ISLANDS[1:])[0] == 0
    assert run("solve", *ISLANDS, "--output", tmp_path / "m.csv.gz")[0] == 0
    assert gzip.decompress((tmp_path / "m.csv.gz").read_bytes()) == ISLANDS_CSV.encode()


@pytest.mark.parametrize("delimiter", ",;\t")
def test_no_cell_starts_a_formula_whichever_delimiter_a_spreadsheet_assumes(delimiter):
    notices = []
    text = as_csv(kconn.solve(fan_of_triangles(LABELS)[0], 2, "vertex"), notices).decode()
    cells = [cell for row in csv.reader(io.StringIO(text), delimiter=delimiter) for cell in row]
    assert len(cells) > len(LABELS)
    assert [cell for cell in cells if re.match(r"\s*[=+\-@\uff1d]|[\t\r]", cell)] == []
    assert "apostrophe" in notices[0]


def test_ordinary_labels_are_written_as_they_are():
    labels = ["New York", "a,b", 'say "hi"', "'tis", "a-b", "007", "Zürich", " x "]
    notices = []
    text = as_csv(kconn.solve(kconn.Graph(vertices=labels), 1), notices).decode()
    assert sorted(row["vertex"] for row in csv.DictReader(io.StringIO(text))) == sorted(labels)
    assert notices == []


@given(awkward_text)
def test_guarding_can_be_undone(label):
    assert unguard(guard(label)) == label


def read_back(graph, folder):
    result = kconn.solve(graph, 2, "vertex")
    (folder / "claim.csv").write_bytes(as_csv(result, []))
    verdict = audit(graph, folder / "claim.csv", 2, "vertex")
    assert (verdict.findings, verdict.notices) == ((), ())
    return as_sets(verdict.claim)


def test_every_label_reads_back_as_a_claim(tmp_path):
    for labels in LABELS, *([label] for label in LABELS):
        graph, answer = fan_of_triangles(labels)
        assert read_back(graph, tmp_path) == answer


@given(st.sets(awkward_text, min_size=1, max_size=8))
def test_any_labels_read_back_as_a_claim(tmp_path_factory, labels):
    graph, answer = fan_of_triangles(sorted(labels))
    assert read_back(graph, tmp_path_factory.getbasetemp()) == answer


@pytest.mark.parametrize("output", [[], ["--json"]])
def test_no_label_steers_a_terminal(run, tmp_path, output):
    labels = [*CONTROLS, "\u202egnp.exe", "\x1b]0;title\x07"]
    (tmp_path / "g.json").write_bytes(encode(fan_of_triangles(labels)[0]))
    _, out, err = run("solve", tmp_path / "g.json", "-k", 2, "--vertex", *output)
    assert "title" in out
    assert (out + err).replace("\n", "").isprintable()
    assert out.count("\n") == (1 if output else len(labels))


def test_graphml_has_attributes_to_colour_by(run, tmp_path):
    assert run("solve", *ISLANDS, "--output", tmp_path / "g.graphml")[0] == 0
    graph = networkx.read_graphml(tmp_path / "g.graphml")
    assert [graph.graph[key] for key in ("k", "connectivity", "verified")] == [2, "vertex", True]
    nodes = {v: tuple(data.values()) for v, data in graph.nodes.items()}
    assert nodes["Harbour"] == ("Harbour", 1, "1 2", 2)
    assert nodes["Gull"] == ("Gull", 2, "2", 1)
    assert nodes["Lighthouse"] == ("Lighthouse", 0, "0", 0)
    assert Counter(number for *_, number in graph.edges(data="subgraph")) == {1: 4, 2: 3, 0: 1}


@pytest.mark.parametrize("seed", range(12))
def test_graphml_is_the_same_graph_to_every_reader(tmp_path, seed):
    result, path = random_result(seed), tmp_path / "g.graphml"
    path.write_bytes(as_graphml(result, []))
    theirs, other = networkx.read_graphml(path), igraph.Graph.Read_GraphML(str(path))
    ours, directed = kconn.read_graph(path, multigraph=True), result.graph.directed
    assert theirs.is_directed() == other.is_directed() == ours.directed == directed
    assert len(theirs) == other.vcount() == len(ours.vertices) == len(result.graph.vertices)
    for edges in theirs.edges(), other.get_edgelist(), ours.edges():
        pairs = ([int(u), int(v)] for u, v in edges)
        found = sorted(tuple(pair if directed else sorted(pair)) for pair in pairs)
        assert found == list(result.graph.edges())


def test_labels_stay_text_in_graphml(tmp_path):
    labels = [*(label for label in LABELS if label and label not in CONTROLS), *CONTROLS[:4]]
    (graph, answer), path, notices = fan_of_triangles(labels), tmp_path / "g.graphml", []
    path.write_bytes(as_graphml(kconn.solve(graph, 2, "vertex"), notices))
    assert notices == []
    assert list(networkx.read_graphml(path)) == list(graph.vertices)
    assert igraph.Graph.Read_GraphML(str(path)).vs["label"] == list(graph.vertices)
    assert as_sets(kconn.solve(kconn.read_graph(path), 2, "vertex").subgraphs) == answer


def test_characters_that_xml_forbids_are_escaped_and_announced(tmp_path):
    graph, notices = kconn.Graph(vertices=["\x1b", "\\u001b", "\x00", "\ud800"]), []
    read = networkx.parse_graphml(as_graphml(kconn.solve(graph, 1), notices))
    assert set(read) == {"\\u001b'", "\\u001b", "\\u0000", "\\ud800"}
    assert "3 labels" in notices[0]


@pytest.mark.parametrize(
    ("flags", "message"),
    [
        ("--output out.xlsx", "must end in .csv or .graphml"),
        ("--output out.gz", "must end in .csv or .graphml"),
        ("--output absent/out.csv", "no such folder"),
        ("--output ./edges.csv", "would overwrite an input"),
        ("--html edges.csv", "would overwrite an input"),
        ("--html out --certificate out", "would overwrite the file of --certificate"),
        ("--html .", "needs the name of a file"),
        ("--html -", "needs the name of a file"),
    ],
)
def test_a_bad_name_is_refused_before_reading(run, tmp_path, monkeypatch, flags, message):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "edges.csv").write_text("a,b\nb,a\n")
    status, out, err = run("solve", "edges.csv", "-k", 1, *flags.split())
    assert (status, out, err.count("\n")) == (2, "", 1)
    assert message in err
    assert [path.read_text() for path in tmp_path.iterdir()] == ["a,b\nb,a\n"]


def test_a_plain_solve_loads_neither_pages_nor_exports():
    code = (
        "import sys; from kconn_harness.cli import main; main(sys.argv[1:]);"
        "print([name for name in sys.modules if '._pages' in name or 'graphml' in name])"
    )
    command = [sys.executable, "-c", code, "solve", *map(str, ISLANDS)]
    assert subprocess.run(command, capture_output=True, text=True).stdout.endswith("Heron\n[]\n")
