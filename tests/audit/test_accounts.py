"""Each part of a claim is judged, named as not judged, or stops the verdict."""

import igraph
import networkx as nx
import pandas as pd
import pytest

import kconn
from kconn_harness import audit
from kconn_harness._questions.bridges.judge import Judge

PAW = nx.Graph([(0, 1), (1, 2), (2, 0), (2, 3)])
CUT = {"question": "connectivity"}


@pytest.mark.parametrize(
    ("claim", "asked", "part"),
    [
        ({"value": 1, "bottleneck": [(0, 1)]}, CUT, "bottleneck"),
        ({"value": 1, "more": {"deep": [[0], [1, 2, 3]]}}, CUT, "more"),
        ({"bridges": [(2, 3)], "others": [(0, 1)]}, {"question": "bridges"}, "others"),
        ({"bridges": [(2, 3)], "cut_edges": [(0, 1)]}, {"question": "bridges"}, "cut_edges"),
        ([{"u": 2, "v": 3, "data": {"bridge": False}}], {"question": "bridges"}, "data"),
        ([{"u": 2, "v": 3, "kind": "not a bridge"}], {"question": "bridges"}, "kind"),
        (pd.DataFrame({"u": [2], "v": [3], "ok": [False]}), {"question": "bridges"}, "ok"),
    ],
)
def test_a_part_that_could_be_an_answer_must_be_set_aside_on_purpose(claim, asked, part):
    with pytest.raises(kconn.InputError, match=f"--claim-ignore {part}"):
        audit(PAW, claim, **asked)
    verdict = audit(PAW, claim, claim_ignore=part, **asked)
    assert (verdict.right, verdict.not_judged) == (True, (part,))


def test_the_verdict_names_what_it_did_not_judge():
    verdict = audit(PAW, {"value": 1, "seconds": 0.5, "solver": "mine"}, **CUT)
    assert str(verdict).splitlines()[1] == "not judged: seconds, solver"
    assert verdict.to_json()["not_judged"] == ["seconds", "solver"]


def test_only_a_part_of_the_claim_can_be_set_aside():
    with pytest.raises(kconn.InputError, match="no part 'cut' to set aside"):
        audit(PAW, {"value": 1}, claim_ignore="cut", **CUT)


def test_a_claim_whose_items_are_not_like_vertices_is_not_called_wrong():
    with pytest.raises(kconn.InputError, match="not like vertices"):
        audit(PAW, [["size", "density", "0"]], 2)


def test_a_column_without_a_vertex_is_no_column_of_ends():
    claim = pd.DataFrame({"target": [1, 3], "is_bridge": [False, True]})
    with pytest.raises(kconn.InputError, match="one has no vertex"):
        audit(PAW, claim, question="bridges")


def test_a_lone_row_that_was_taken_for_a_header_gives_no_verdict(tmp_path):
    (tmp_path / "claim").write_text("Edge 2 => 3\n")
    with pytest.raises(kconn.InputError, match="line 1, which was read as a header"):
        audit(PAW, tmp_path / "claim", question="bridges")


def test_a_column_that_psql_prints(tmp_path):
    (tmp_path / "claim").write_text(" node \n------\n    2\n(1 row)\n")
    assert audit(PAW, tmp_path / "claim", connectivity="vertex", question="cut-vertices").right


@pytest.mark.parametrize(("ids", "right"), [([3], True), ([2], False)])
def test_igraphs_edge_ids_are_read_with_its_graph(ids, right):
    graph = igraph.Graph([(0, 1), (1, 2), (2, 0), (2, 3)])
    assert audit(graph, ids, question="bridges").right == right


@pytest.mark.parametrize(("change", "right"), [(0, True), (1, False)])
def test_a_flow_is_judged(change, right):
    graph = nx.DiGraph()
    graph.add_weighted_edges_from([(0, 1, 3), (1, 2, 2), (0, 2, 1)], "capacity")
    value, flow = nx.maximum_flow(graph, 0, 2)
    flow[0][1] += change
    assert audit(graph, (value, flow), between=(0, 2), weights="capacity", **CUT).right == right


def test_a_hint_that_fails_does_not_stop_the_verdict(monkeypatch):
    def hints(*_):
        yield 1 / 0

    monkeypatch.setattr(Judge, "hints", hints)
    verdict = audit(PAW, [(0, 1)], question="bridges")
    assert (verdict.right, "could not be tried" in verdict.notices[0]) == (False, True)
