"""What kconn declines, and what a program sees once kconn has priority."""

import inspect
import pickle
from collections.abc import Generator

import networkx as nx
import pytest

import kconn
import kconn_check
from kconn.internal import is_compiled
from kconn_networkx import FUNCTIONS, _call, interface
from tests.backend.support import call, function, python
from tests.support import as_sets

pytestmark = pytest.mark.filterwarnings("error")

WHEEL = nx.wheel_graph(40)
AUXILIARY = nx.connectivity.build_auxiliary_edge_connectivity(WHEEL)
RESIDUAL = nx.flow.build_residual_network(AUXILIARY, "capacity")


class Complement(nx.Graph):
    def __getitem__(self, v):
        return {u: {} for u in self if u != v and not self.has_edge(u, v)}


def triangle(weight):
    return nx.Graph([(0, 1, {"weight": weight}), (1, 2), (2, 0)])


def usual_arguments(name):
    return (2,) if name.startswith(("k_edge", "is_k")) else (1, 5) if "paths" in name else ()


@pytest.fixture
def served(monkeypatch):
    """Give kconn priority, and list the functions that it runs."""
    names, run = [], _call.Call.run
    monkeypatch.setattr(_call.Call, "run", lambda call: names.append(call.name) or run(call))
    with nx.config.backend_priority(algos=["kconn"]):
        yield names


@pytest.mark.parametrize(
    ("name", "arguments", "options", "reason"),
    [
        ("node_connectivity", (WHEEL, 1, 5, nx.flow.dinitz), {}, "flow_func"),
        ("edge_disjoint_paths", (WHEEL, 1, 5), {"auxiliary": AUXILIARY}, "auxiliary"),
        ("edge_disjoint_paths", (WHEEL, 1, 5), {"residual": RESIDUAL}, "residual"),
        ("stoer_wagner", (WHEEL,), {"heap": nx.utils.PairingHeap}, "heap"),
        ("stoer_wagner", (triangle(0.5),), {}, "whole"),
        ("stoer_wagner", (triangle(float("inf")),), {}, "whole"),
        ("stoer_wagner", (triangle(2**62),), {}, "2^62"),
        ("edge_connectivity", (WHEEL, 1, 5), {"cutoff": 1.5}, "cutoff"),
        ("edge_connectivity", (WHEEL,), {"cutoff": 0}, "cutoff"),
        ("is_k_edge_connected", (WHEEL, 2.5), {}, "k is not"),
        ("node_connectivity", (WHEEL, 1, 1.0), {}, "same node"),
        ("minimum_edge_cut", (nx.MultiGraph([(0, 1), (0, 1)]),), {}, "parallel"),
        ("articulation_points", (Complement(nx.path_graph(4)),), {}, "Complement"),
    ],
)
def test_what_kconn_cannot_honour_is_left_to_networkx(name, arguments, options, reason, request):
    assert reason in interface.can_run(name, arguments, options)
    with pytest.raises(NotImplementedError, match="for the given arguments"):
        call(name, *arguments, **options)
    expected = call(name, *arguments, **options, backend="networkx")
    served = request.getfixturevalue("served")
    assert (call(name, *arguments, **options, backend=None), served) == (expected, [])


def test_a_wrong_call_gets_the_error_of_networkx(served):
    with pytest.raises(TypeError, match="missing 1 required positional argument: 'k'"):
        nx.k_edge_subgraphs(WHEEL)


def test_defaults_may_be_spelled_out(served):
    assert nx.node_connectivity(G=WHEEL, s=None, t=None, flow_func=None) == 3
    assert served == ["node_connectivity"]


@pytest.mark.parametrize(
    ("name", "arguments", "is_served"),
    [
        ("k_edge_subgraphs", (WHEEL, 3), True),
        ("k_edge_subgraphs", (WHEEL, 1), False),
        ("k_edge_subgraphs", (nx.path_graph(3), 2), False),
        ("k_edge_subgraphs", (nx.path_graph(3), 3), True),
        ("is_k_edge_connected", (WHEEL, 3), True),
        ("is_k_edge_connected", (WHEEL, 4), False),
        ("articulation_points", (WHEEL,), False),
        ("articulation_points", (nx.complete_graph(150),), is_compiled()),
        ("bridges", (WHEEL,), is_compiled()),
        ("edge_connectivity", (WHEEL, 1, 5), is_compiled()),
        ("edge_connectivity", (nx.path_graph(3),), False),
        ("edge_connectivity", (nx.Graph([(0, 0), (0, 1), (1, 1)]),), True),
        ("edge_connectivity", (nx.MultiGraph([(0, 1), (0, 1)]),), True),
    ],
)
def test_priority_leaves_to_networkx_what_it_does_faster(name, arguments, is_served, served):
    call(name, *arguments, backend=None)
    assert served == [name] * is_served


@pytest.mark.parametrize("name", FUNCTIONS)
def test_each_answer_is_checked(name, monkeypatch):
    def refuse(*arguments, **options):
        raise kconn_check.CheckError("planted", "here", "a planted refusal")

    monkeypatch.setattr(kconn_check, "check", refuse)
    with pytest.raises(kconn.InternalError, match="planted"):
        call(name, WHEEL, *usual_arguments(name))


@pytest.mark.parametrize("name", FUNCTIONS)
def test_generators_are_generators_and_docstrings_name_the_backend(name):
    given = nx.wheel_graph(6), *usual_arguments(name)
    ours, theirs = (function(name)(*given, backend=b) for b in ("kconn", "networkx"))
    assert type(ours) is type(theirs)
    assert "kconn" in function(name).backends


def test_a_generator_raises_when_it_is_first_read():
    paths = nx.edge_disjoint_paths(nx.empty_graph(2), 0, 1, backend="kconn")
    assert isinstance(paths, Generator)
    with pytest.raises(nx.NetworkXNoPath):
        next(paths)


def test_every_change_is_seen_and_nothing_is_cached():
    graph = nx.cycle_graph(4)
    view = nx.restricted_view(graph, [], [(0, 2)])
    for expected in 2, 3:
        assert call("stoer_wagner", graph)[0] == call("stoer_wagner", view)[0] == expected
        for u in range(3):
            graph[u][u + 1]["weight"] = 2  # NetworkX cannot notice this
    assert call("bridges", view) == []
    graph.add_edge(3, 4)
    assert call("bridges", view) == [(3, 4)]
    assert b"kconn" not in pickle.dumps(graph)


def test_views_are_read_as_they_show_themselves():
    arcs = nx.gnp_random_graph(30, 0.25, seed=1, directed=True)
    nx.set_edge_attributes(arcs, {(u, v): 1 + u * v % 7 for u, v in arcs.edges}, "weight")
    edges = arcs.to_undirected(as_view=True)
    for view in arcs.reverse(copy=False), edges, edges.subgraph([29, 3, 17, 8, 21, 5, 11, 0]):
        expected = call("k_edge_components", view.copy(), 4, backend="networkx")
        assert as_sets(call("k_edge_components", view, 4)) == as_sets(expected)
    part = nx.Graph(edges).subgraph(range(28, 2, -2))
    assert call("stoer_wagner", part)[0] == call("stoer_wagner", part, backend="networkx")[0]


def test_any_object_is_a_node():
    class Unprintable:
        def __repr__(self):
            raise AssertionError

    nodes = [1, "1", (1,), frozenset([1]), float("nan"), Unprintable(), "", 0]
    graph = type("Plain", (nx.Graph,), {})(nx.path_graph(nodes))
    assert call("articulation_points", graph) == nodes[1:-1]
    assert call("node_disjoint_paths", graph, 1, 0) == [nodes]


def test_a_parameter_of_a_later_networkx_is_harmless(monkeypatch):
    later = inspect.signature(lambda graph, root=None, sort=False: None)
    ours = _call._signatures("bridges")[1]
    monkeypatch.setattr(_call, "_signatures", lambda name: (later, ours))
    assert list(interface.bridges(nx.path_graph(2), None, False)) == [(0, 1)]
    assert interface.can_run("bridges", (WHEEL,), {"sort": True}) == "kconn does not take sort"


def test_networkx_imports_kconn_only_to_run_it():
    program = """
import sys, networkx as nx
show = lambda: print(*sorted(name for name in sys.modules if name.startswith("kconn")))
show()
nx.shortest_path(nx.path_graph(3), 0, 2)
show()
print(nx.edge_connectivity(nx.MultiGraph([(0, 1), (0, 1)])), "kconn" in sys.modules)
"""
    printed = python("-W", "error", "-c", program, NETWORKX_BACKEND_PRIORITY="kconn").splitlines()
    assert printed == ["kconn_networkx", "kconn_networkx kconn_networkx.interface", "2 True"]


def test_networkx_works_where_kconn_cannot_be_imported():
    program = """
import sys
sys.modules.update(kconn=None, kconn_check=None, librt=None)
import networkx as nx
print(nx.edge_connectivity(nx.cycle_graph(40)))
"""
    assert python("-W", "error", "-c", program, NETWORKX_BACKEND_PRIORITY="") == "2\n"


def test_without_docstrings_no_note_is_offered_and_kconn_still_runs():
    """NetworkX 3.2 and 3.3 add each note to a docstring on import, and fail if that is None."""
    program = """
import networkx as nx, kconn_networkx
doubled = nx.MultiGraph([(0, 1), (0, 1)])
print(kconn_networkx.backend_info()["functions"])
print(nx.edge_connectivity(doubled), nx.edge_connectivity(doubled, backend="kconn"))
"""
    assert python("-OO", "-c", program, NETWORKX_BACKEND_PRIORITY="kconn") == "{}\n2 2\n"
