"""`kconn info` and `kconn convert`, and the commands' handling of files."""

import gzip
import json
import subprocess
import sys

import pytest

import kconn
from tests.formats.samples import SAMPLES
from tests.support import run_kconn


def test_info_prints_how_a_file_is_read():
    run = run_kconn("info", "-", stdin="p sp 4 4\na 1 2 9\na 1 2 9\na 2 2 9\na 2 3 9\n")
    assert (run.returncode, run.stderr) == (0, "")
    assert run.stdout.splitlines() == [
        "format    dimacs",
        "kind      directed graph",
        "vertices  4",
        "isolated  1",
        "edges     2",
        "loops     1",
        "repeats   1",
        "sample    1 2",
        "sample    2 3",
        "notice    not used: column 3",
        "notice    repeated edges were merged; --multigraph counts them",
    ]


def test_info_as_json_takes_the_reading_options():
    options = "--json", "--undirected", "--multigraph", "--columns", "2,3", "--format", "csv"
    run = run_kconn("info", "-", *options, stdin="x,a,b\ny,a,b\n")
    assert json.loads(run.stdout) == {
        "format": "csv",
        "directed": False,
        "multigraph": True,
        "vertices": 2,
        "isolated": 0,
        "edges": 2,
        "loops": 0,
        "repeats": 0,
        "sample": [["a", "b"], ["a", "b"]],
        "notices": ["the ends are columns 2 and 3", "not used: column 1"],
    }


def test_info_lets_no_label_steer_the_terminal():
    run = run_kconn("info", "-", stdin="\x1b[2J b\n")
    assert "\x1b" not in run.stdout
    assert 'sample    "\\u001b[2J" b' in run.stdout


def test_convert_writes_what_the_checker_and_read_graph_take(tmp_path):
    text = 'from,to\n"Roe, J",Zoë\nZoë,"Roe, J"\nZoë,Zoë\n'
    path, proof = tmp_path / "graph.json.gz", tmp_path / "proof.json"
    options = "--undirected", "--multigraph"
    printed = run_kconn("convert", "-", *options, stdin=text).stdout
    assert run_kconn("convert", "-", path, *options, stdin=text).stdout == ""
    assert gzip.decompress(path.read_bytes()).decode() == printed
    graph = kconn.read_graph(path)
    assert (graph.directed, graph.multigraph, graph.loops) == (False, True, 1)
    assert list(graph.edges()) == [("Roe, J", "Zoë")] * 2
    run_kconn("solve", "-", "-k", 2, "--certificate", proof, *options, stdin=text)
    alone = [sys.executable, "-m", "kconn_check", path, proof]
    assert b"exactly 1 maximal 2-edge" in subprocess.run(alone, capture_output=True).stdout


@pytest.mark.parametrize("text", ["1 2\n3\n", None], ids=["one field", "missing"])
def test_bad_input_gets_one_line_and_leaves_no_file(text, tmp_path):
    path, output = tmp_path / "graph.txt", tmp_path / "graph.json"
    if text is not None:
        path.write_text(text)
    run = run_kconn("convert", path, output)
    assert (run.returncode, run.stdout, run.stderr.count("\n")) == (2, "", 1)
    assert run.stderr.startswith(f"error: {path}")
    assert not output.exists()


@pytest.mark.parametrize(
    ("name", "expected"),
    [("graph.txt", "would overwrite an input"), ("graph.gml", "writes only JSON")],
)
def test_convert_refuses_an_output_that_would_surprise(name, expected, tmp_path):
    (path := tmp_path / "graph.txt").write_text("1 2\n")
    run = run_kconn("convert", path, tmp_path / name)
    assert (run.returncode, expected in run.stderr) == (2, True)
    assert [file.read_text() for file in tmp_path.iterdir()] == ["1 2\n"]


def test_an_empty_file_has_an_empty_answer():
    run = run_kconn("solve", "-", "-k", 2, stdin="")
    assert (run.returncode, run.stdout) == (0, "")


def test_compressed_standard_input():
    command = [sys.executable, "-m", "kconn_harness", "solve", "-", "-k", "1"]
    run = subprocess.run(command, input=gzip.compress(b"a b\r\nb a\r\n"), capture_output=True)
    assert (run.returncode, run.stdout) == (0, b"a b\n")


def test_a_format_is_imported_only_when_needed_and_needs_no_large_library(tmp_path):
    for format, text in SAMPLES.items():
        (tmp_path / format).write_text(text)
    script = (
        "import kconn, sys\nfor path in sys.argv[1:]: kconn.read_graph(path); print(*sys.modules)\n"
    )
    command = [sys.executable, "-c", script, *SAMPLES]
    output = subprocess.check_output(command, cwd=tmp_path, text=True).splitlines()
    after_edge_list, after_all = set(output[0].split()), set(output[-1].split())
    others = {
        f"kconn._input.files.{name}" for name in ("dimacs", "gml", "graph6", "graphml", "mtx")
    }
    assert others <= after_all - after_edge_list
    assert not after_all & {"numpy", "scipy", "networkx", "igraph"}
