"""What a page says is true of the graph, and it stays within its size."""

import itertools
import os
from collections import Counter
from random import Random

import pytest

import kconn
from kconn_harness import families
from kconn_harness._auditor.audit import audit
from kconn_harness._pages.answers import answer_page
from kconn_harness._pages.audit import audit_page
from tests.pages.support import LABELS, data_of, fan_of_triangles, random_result
from tests.support import DATA, ROOT, needs_data, run_kconn

LIMIT = 5_000_000


def large_result(seed):
    """Solve an onion that is too large to draw whole."""
    onion = families.onion(260, 30, 6, 3, seed % 2 == 0, Random(seed)).shuffled(Random(seed))
    graph = kconn.Graph(onion.edges, directed=onion.directed)
    return kconn.solve(graph, 3, "vertex" if seed % 4 < 2 else "edge")


def arcs_of(graph):
    arcs = Counter(graph.edges())
    return arcs if graph.directed else arcs + Counter((v, u) for u, v in graph.edges())


@pytest.fixture(
    scope="module",
    params=[*((random_result, i) for i in range(36)), *((large_result, i) for i in range(4))],
    ids=lambda param: f"{param[0].__name__}-{param[1]}",
)
def solved(request):
    result = request.param[0](request.param[1])
    return result, data_of(answer_page(result, "graph"))


def test_drawings_are_induced_subgraphs_with_their_true_regions(solved):
    result, data = solved
    for drawing in data["drawings"]:
        ids = drawing["ids"]
        edges = [(ids[u], ids[v]) for u, row in enumerate(drawing["heads"]) for v in row]
        edges = [edge if result.graph.directed else tuple(sorted(edge)) for edge in edges]
        inside = set(ids).issuperset
        assert sorted(edges) == [edge for edge in result.graph.edges() if inside(edge)]
        assert drawing["memberships"] == [sum(v in s for s in result.subgraphs) for v in ids]
        for region in drawing["regions"]:
            members = set(result.subgraphs[region["number"] - 1])
            assert {ids[v] for v in region["vertices"]} == members.intersection(ids)


def test_every_vertex_has_k_disjoint_paths_and_they_are_the_certificates(solved):
    result, data = solved
    arcs, seen = arcs_of(result.graph), Counter()
    for drawing, fan in ((d, fan) for d in data["drawings"] for fan in d["fans"]):
        subgraph, v = result.subgraphs[fan["subgraph"] - 1], drawing["ids"][fan["vertex"]]
        seen[fan["subgraph"]] += 1
        assert len(fan["paths"]) == 1 + result.graph.directed
        for direction, local in zip(("out", "in"), fan["paths"], strict=False):
            paths = tuple(tuple(int(drawing["labels"][w]) for w in path) for path in local)
            assert [path[0 if direction == "out" else -1] for path in paths] == [v] * result.k
            assert all(w in subgraph for path in paths for w in path)
            used = Counter(arc for path in paths for arc in itertools.pairwise(path))
            assert used <= arcs
            if result.connectivity == "vertex":
                inner = [w for path in paths for w in path[1:-1]]
                assert (len(set(inner)), set(used.values())) == (len(inner), {1})
            assert fan["anchor"] or kconn.Fan(v, direction, paths) in subgraph.witnesses
    sizes = [len(s) if len(s) <= 200 else 120 for s in result.subgraphs]
    assert [seen[number] for number in range(1, len(sizes) + 1)] == sizes


def test_every_split_shows_a_small_cut_and_all_of_it(solved):
    result, data = solved
    for choice in data["sections"].get("splits", []):
        (pane,) = choice["panes"]
        ids = data["drawings"][pane["drawing"]]["ids"]
        role = dict(zip(ids, pane["roles"], strict=True))
        crossing = {"sr": set(), "rs": set()}
        for u, v in arcs_of(result.graph):
            crossing.get(role.get(u, ".") + role.get(v, "."), set()).add((u, v))
        assert {"s", "r"} <= set(pane["roles"])
        assert {(ids[u], ids[v]) for u, v in pane["cut"]} in crossing.values()
        assert len(pane["cut"]) + pane["roles"].count("x") < result.k


def test_the_page_leads_with_whether_it_was_checked():
    checked, unchecked = (kconn.solve([(0, 1), (1, 0)], 1, check=flag) for flag in (True, False))
    assert b"<title>Proved: the checker accepted" in answer_page(checked, "graph")
    assert b"<title>Not checked" in answer_page(unchecked, "graph")
    assert b"Proved" not in answer_page(unchecked, "graph")


def test_the_same_input_gives_the_same_bytes_and_names_no_folder(tmp_path):
    for seed in "12":
        question = ROOT / "examples" / "islands.txt", "-k", 2, "--vertex", "--undirected"
        environment = os.environ | {"PYTHONHASHSEED": seed}
        done = run_kconn("solve", *question, "--html", tmp_path / seed, env=environment)
        assert done.returncode == 0
    page = (tmp_path / "1").read_bytes()
    assert page == (tmp_path / "2").read_bytes()
    assert b"islands.txt" in page
    assert b"examples" not in page


def test_no_label_adds_a_tag():
    plain, awkward = (
        audit_page(audit(fan_of_triangles(labels)[0], [labels], 2, "vertex"), labels[0], labels[0])
        for labels in ([f"label {i}" for i in range(len(LABELS))], LABELS)
    )
    assert awkward.count(b"<") == plain.count(b"<")
    assert awkward.decode().replace("\n", "").isprintable()


def test_long_labels_and_many_findings_stay_within_the_limit():
    labels = [f"{i}" + "\U0001f600<" * 300 for i in range(1500)]
    claim = [labels[i : i + 13] for i in range(0, len(labels), 5)]
    page = audit_page(audit(fan_of_triangles(labels)[0], claim, 2, "vertex"), "graph", "claim")
    assert LIMIT / 2 < len(page) < LIMIT
    assert set(data_of(page)["sections"]) == {"findings", "subgraphs", "splits"}
    assert page.count(b"Not all are listed") == 3


def test_a_dense_graph_is_drawn_in_part():
    clique = kconn.Graph(itertools.combinations(range(150), 2), directed=False)
    data = data_of(answer_page(kconn.solve(clique, 5), "graph"))
    assert sum(map(len, data["drawings"][0]["heads"])) <= 4000
    assert data["sections"]["subgraphs"][0]["panes"][0]["title"].endswith("of its 150 vertices")


@needs_data
def test_a_graph_of_a_million_edges_stays_within_the_limit():
    graph = kconn.read_graph(DATA / "real" / "web-NotreDame.txt.gz")
    page = answer_page(kconn.solve(graph, 8, check=False), "web-NotreDame")
    assert len(page) < LIMIT
    assert b"Subgraphs by their number of vertices" in page
