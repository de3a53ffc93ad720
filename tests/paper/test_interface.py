"""What users meet: labels, refusals, the command line and interrupts."""

import doctest
import pkgutil
import re
import subprocess
import sys
from random import Random

import networkx as nx
import pytest

import kconn
from kconn import paper
from kconn_harness import families
from tests.paper.graphs import of_instance
from tests.support import ROOT, run_kconn

BOW_TIE = kconn.Graph(map(tuple, ["ab", "bc", "ca", "cd", "de", "ec"]), directed=False)


@pytest.mark.interpreted
def test_the_examples_in_the_module():
    outcome = doctest.testmod(paper)
    assert outcome.attempted > 0
    assert outcome.failed == 0


def test_no_submodule_hides_a_public_name():
    modules = {module.name for module in pkgutil.iter_modules(paper.__path__)}
    assert "baseline" in modules
    assert modules.isdisjoint(paper.__all__)


def test_other_graphs_keep_their_labels():
    graph = nx.barbell_graph(4, 0)
    graph = nx.relabel_nodes(graph, {v: ("v", v) for v in graph})
    assert paper.strong_bridges(graph) == ((("v", 3), ("v", 4)),)
    assert paper.strong_articulation_points(graph) == (("v", 3), ("v", 4))
    found = paper.LocalSearches(graph).one_vertex_out(("v", 0), 12)
    assert (len(found.vertices), found.separator) == (4, (("v", 3),))


@pytest.mark.parametrize("method", ["paper", "basic"])
def test_a_result_explains_itself_like_any_other(method):
    result = kconn.solve(BOW_TIE, 2, "vertex", method)
    assert result.paths("a", "b") == (("a", "b"), ("a", "c", "b"))
    assert [split.separator for split in result.separation("a", "e")] == [("c",)]


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: paper.two_ecs(BOW_TIE, delta=0), "delta must be at least 1, not 0"),
        (lambda: paper.two_vcs(BOW_TIE, delta=1.5), "delta must be an integer"),
        (lambda: paper.k_ecs(BOW_TIE, 0), "k must be at least 1"),
        (lambda: paper.basic(BOW_TIE, 2, "arc"), "connectivity must be one of"),
        (lambda: kconn.solve(BOW_TIE, 2, delta=3), 'setting of the method "paper", not of "auto"'),
        (lambda: kconn.solve(BOW_TIE, 2, method="basic", delta=3), 'not of "basic"'),
        (lambda: paper.LocalSearches(BOW_TIE).one_edge_out("z", 1), "no vertex 'z'"),
        (lambda: paper.LocalSearches(BOW_TIE).one_vertex_out("a", -1), "at least 1"),
        (lambda: paper.LocalSearches(BOW_TIE).k_edge_out("a", 10**30, 1), "exponential in k"),
        (lambda: paper.strong_bridges("graph.txt"), "not a path"),
        (lambda: paper.edge_cut(BOW_TIE, 0), "k must be at least 1"),
        (lambda: paper.edge_cut(kconn.Graph([(0, 1)], weights=[2]), 1), "takes no weights"),
    ],
)
def test_bad_arguments(call, message):
    with pytest.raises(kconn.InputError, match=message):
        call()


def test_a_huge_delta_is_harmless():
    assert len(paper.two_vcs(BOW_TIE, delta=10**30).result.subgraphs) == 2
    assert len(paper.LocalSearches(BOW_TIE).k_edge_out("a", 3, 10**30).vertices) == 5


@pytest.mark.parametrize("k", [6, 9, 15])
def test_a_run_that_would_take_too_long_is_refused(k):
    graph = of_instance(families.circulant(1000, k, True))
    with pytest.raises(kconn.InputError, match=r'exponential in k.*default method, "auto"'):
        paper.k_ecs(graph, k)
    assert len(paper.basic(graph, k).result.subgraphs) == 1


@pytest.mark.parametrize("method", ["paper", "basic"])
def test_progress_is_reported_and_can_stop_a_run(method):
    def interrupt(share):
        assert 0 <= share <= 1
        raise KeyboardInterrupt

    graph = of_instance(families.onion(2000, 600, 3, 2, True, Random(1)))
    with pytest.raises(KeyboardInterrupt):
        kconn.solve(graph, 2, method=method, progress=interrupt)


def test_the_command_line():
    arguments = "solve", ROOT / "examples" / "islands.txt", "--undirected", "--vertex", "-k"
    expected = run_kconn(*arguments, 2).stdout
    for method in ("paper", "basic"):
        done = run_kconn(*arguments, 2, "--method", method)
        assert (done.returncode, done.stdout) == (0, expected)
    refused = run_kconn(*arguments, 3, "--method", "paper")
    assert (refused.returncode, refused.stdout) == (2, "")
    assert (
        'no algorithm for 3-vertex connectivity; use the default method, "auto"' in refused.stderr
    )


def test_the_default_method_loads_none_of_this():
    code = "import kconn, sys; kconn.solve([(0, 1), (1, 0)], 1); print(*sys.modules)"
    loaded = subprocess.check_output([sys.executable, "-c", code], text=True).split()
    assert "kconn._engine.fans.solver" in loaded
    assert not [name for name in loaded if "paper" in name]


def test_the_paper_takes_only_its_witnesses_from_the_default_method():
    paths = ROOT.glob("reference/kconn/paper/**/*.py")
    sources = "".join(path.read_text("utf-8") for path in paths)
    imports = set(re.findall(r"from kconn\._engine\.?([\w.]*) import (.*)", sources))
    shared = ("digraph", "ints", "longs", "proof", "strong_components", "dominators")
    assert {pair for pair in imports if not (pair[0] or pair[1]).startswith(shared)} == {
        ("fans.solver", "certify")
    }
