"""Functions by name, the built-in adapters, and another interpreter."""

import json
import os
import sys
import venv
from pathlib import Path

import pytest

from kconn_harness import Support, cases, conform
from kconn_harness._adapters.catalogue import CATALOGUE
from tests.support import ROOT, run_kconn

BOW_TIE = "--only", "trap/bow-tie/*-edge"
WHOLE = "def solve(n, *_):\n    return [range(n)]\n"


@pytest.mark.parametrize("module", ["test", "random"])
def test_the_current_folder_comes_first(kconn, module):
    Path(f"{module}.py").write_text(WHOLE)
    assert kconn("--adapter", f"{module}:solve", *BOW_TIE)[0] == 0
    assert not hasattr(sys.modules.get(module), "solve")


def test_a_module_that_starts_a_thread_on_import(kconn):
    Path("pooled.py").write_text(
        "from concurrent.futures import ThreadPoolExecutor\n"
        "pool = ThreadPoolExecutor(1)\n"
        "pool.submit(print, 'end').result()\n"
        "def solve(n, *_):\n    return [pool.submit(range, n).result()]\n"
    )
    assert kconn("--adapter", "pooled:solve", *BOW_TIE)[0] == 0
    assert "pooled" not in sys.modules


@pytest.fixture(scope="module")
def bare_python(tmp_path_factory):
    folder = tmp_path_factory.mktemp("venv")
    venv.create(folder, symlinks=True)
    return folder / "bin" / "python"


def test_another_interpreter_needs_no_kconn(kconn, bare_python, monkeypatch):
    monkeypatch.delenv("PYTHONPATH", raising=False)
    Path("mine.py").write_text(WHOLE)
    status, out, _ = kconn(
        "--adapter", "mine:solve", "--python", bare_python, "--only", "trap/bow-tie"
    )
    assert (status, "1 pass, 1 wrong" in out, f"--python {bare_python}" in out) == (1, True, True)
    for library in "kconn", "networkx":
        status, _, error = kconn("--adapter", library, "--python", bare_python)
        assert (status, f"No module named '{library}'" in error) == (2, True)
    assert kconn("--adapter", "mine:solve", "--python", "true")[0] == 2


# It says that it has been asked, and declines.
BACKEND = """
def can_run(name, args, kwargs):
    open("asked", "w").close()
    return False

def __getattr__(name):
    if name.startswith("_"):
        raise AttributeError(name)
    return lambda *args, **kwargs: True
"""


@pytest.mark.parametrize("options", [[], ["--python", sys.executable]])
def test_networkx_never_passes_a_call_to_a_backend(tmp_path, options):
    (tmp_path / "spy.py").write_text(BACKEND)
    (tmp_path / "spy-1.dist-info").mkdir()
    (tmp_path / "spy-1.dist-info" / "METADATA").write_text("Name: spy\nVersion: 1\n")
    (tmp_path / "spy-1.dist-info" / "entry_points.txt").write_text(
        "[networkx.backends]\nspy = spy\n"
    )
    (tmp_path / "mine.py").write_text(
        "import networkx as nx\nsolve = lambda n, es, *_: nx.k_edge_subgraphs(nx.Graph(es), 2)"
    )
    path = os.pathsep.join([str(tmp_path), os.environ.get("PYTHONPATH", "")])
    environment = os.environ | {"PYTHONPATH": path, "NETWORKX_BACKEND_PRIORITY": "spy"}
    for adapter, is_asked in ("networkx", False), ("mine:solve", True):
        chosen = "--suite", "1", "--timeout", "600", *BOW_TIE, "--only", "trap/diamond/*-edge"
        arguments = (
            "--adapter",
            adapter,
            *chosen,
            "--max-failures=1",
            "--shrink-seconds=0",
            *options,
        )
        done = run_kconn("conform", *arguments, cwd=tmp_path, env=environment)
        assert (tmp_path / "asked").exists() == is_asked, done.stdout + done.stderr
        assert is_asked or done.returncode == 0


@pytest.mark.parametrize("library", CATALOGUE)
def test_each_function_of_an_adapter_passes_plain_cases(kconn, library):
    pytest.importorskip(library)
    plain = (
        "trap/bow-tie",
        "trap/diamond",
        "hard/?-circulant12",
        "exhaustive/[ud]3-7",
        "weight/?-row256",
    )
    only = [word for pattern in plain for word in ("--only", pattern)]
    # NetworkX 3.6.1 misjudges the node connectivity of digraphs, which test_libraries.py shows.
    skip = ("--skip", "*/d*/connectivity-vertex*") * (library == "networkx")
    status, out, _ = kconn("--adapter", library, "--all", *only, *skip, "--json")
    rows = json.loads(out)["functions"]
    assert [row["function"] for row in rows if row["report"]["verdict"] != "pass"] == []
    assert (status, len(rows)) == (0, len(CATALOGUE[library]))


def test_the_table_names_each_question_and_a_smallest_graph(kconn):
    chosen = "--function", "cohesive_blocks", "--only", "trap/cycle-with-pendants"
    status, out, _ = kconn("--adapter", "igraph", "--all", *chosen, "--junit", "report.xml")
    assert status == 1
    assert "n = 6, 0-1 1-2 2-3 3-0 0-4 2-5, vertex connectivity, k = 2; answered nothing" in out
    assert [line.split() for line in out.splitlines()[-2:]] == [
        ["cohesive_blocks", question, "FAIL", "1", "1", "0", "1"]
        for question in ["subgraphs", "hierarchy"]
    ]
    assert Path("report.xml").read_text().count("<testsuite ") == 2


def test_the_table_as_json_has_the_fields_of_its_sample(kconn):
    table = json.loads(kconn("--adapter", "scipy", "--all", *BOW_TIE, "--json")[1])
    stored = json.loads((Path(__file__).with_name("samples") / "table-v1.json").read_text())
    assert (table.keys(), table["version"]) == (stored.keys(), 1)
    assert table["functions"][0].keys() == stored["functions"][0].keys()


def test_the_examples_in_python_pass(monkeypatch):
    monkeypatch.chdir(ROOT / "examples")
    small = ["degenerate", "trap", "multigraph/*-parallel*", "bundle/*-row17", "dense/*5"]
    assert conform([sys.executable, "subgraphs.py"], cases(suite=2, only=small), batch=True)
    undirected = Support(directed=False)
    assert conform("bridges:solve", cases(question="bridges", only=small), support=undirected)
