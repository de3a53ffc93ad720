"""The default method against brute force, known traps and constructions."""

from random import Random

import pytest
from hypothesis import given, settings

import kconn
from kconn._engine.fans.locality import is_worth_renumbering
from kconn._engine.fans.piece import Piece
from kconn._engine.fans.solver import Solver
from kconn._questions.subgraphs import new_proof
from kconn.internal import verify
from kconn_harness import families
from kconn_oracles import brute
from tests.solver.strategies import questions
from tests.support import as_sets, needs_data, table

KINDS = ["edge", "vertex"]


def solve_in_random_order(graph, k, connectivity, seed=0):
    """Use only the order that otherwise waits for the greedy one to give up."""
    question = kconn.Question("subgraphs", connectivity, k)
    proof = new_proof(graph, question)
    solver = Solver(proof, seed)
    solver.greedy = False
    solver.decompose(graph._numbered.digraph_for(connectivity))
    return verify(kconn.Result(graph, question, proof))


@pytest.mark.parametrize("connectivity", KINDS)
@pytest.mark.parametrize("k", [1, 2, 3, 4, 5])
def test_agrees_with_brute_force(k, connectivity):
    counts = []

    @settings(max_examples=60)
    @given(questions(k, connectivity, largest=max(9, 2 * k + 2)))
    def agrees(q):
        kind = {"directed": q.directed, "multigraph": q.multigraph}
        expected = as_sets(brute.maximal_subgraphs(q.n, q.edges, k, connectivity, **kind))
        counts.append(len(expected))
        for solve in kconn.solve, solve_in_random_order:
            result = solve(q.graph(), k, connectivity)
            assert result.verified
            assert as_sets(result.subgraphs) == expected

    agrees()
    assert sum(count > 1 for count in counts) >= len(counts) // 5


@pytest.mark.interpreted
@pytest.mark.parametrize("connectivity", KINDS)
@pytest.mark.parametrize("k", [1, 2, 3, 4, 5])
def test_the_checker_accepts_both_orders_past_brute_force(k, connectivity):
    @settings(max_examples=25)
    @given(questions(k, connectivity, largest=60))
    def accepted(q):
        greedy = kconn.solve(q.graph(), k, connectivity)
        drawn = solve_in_random_order(q.graph(), k, connectivity)
        assert (greedy.verified, drawn.verified) == (True, True)
        assert list(map(list, greedy.subgraphs)) == list(map(list, drawn.subgraphs))

    accepted()


def pairs(text):
    return [(int(u), int(v)) for u, v in text.split()]


@pytest.mark.interpreted
@pytest.mark.parametrize(
    ("edges", "directed", "k", "connectivity", "expected"),
    [
        pytest.param("01 12 23 30 04 25", False, 2, "vertex", ["0123"], id="pendants"),
        pytest.param("01 12 20 00 11 22", False, 3, "edge", [], id="loops"),
        pytest.param("01 02 03 05 12 14 15 23 25 45", False, 3, "vertex", ["0125"], id="hidden K4"),
        pytest.param("01 02 03 12 23", False, 3, "edge", [], id="diamond"),
        pytest.param("01 02 12 23 24 34", False, 2, "vertex", ["012", "234"], id="bow tie"),
        pytest.param("01 12 20 34 45 53", False, 2, "edge", ["012", "345"], id="two triangles"),
        pytest.param("01 01 12 12 23 23", False, 2, "edge", ["0123"], id="doubled path"),
        pytest.param("01 01 01", False, 3, "edge", ["01"], id="tripled edge"),
        pytest.param("01 01 12", False, 2, "vertex", [], id="doubled edge"),
        pytest.param("01 12 20", True, 2, "vertex", [], id="directed triangle"),
        pytest.param("03 12 21 30 31 32", True, 1, "vertex", ["03", "12"], id="one-way exit"),
    ],
)
def test_traps(edges, directed, k, connectivity, expected):
    result = kconn.solve(pairs(edges), k, connectivity, directed=directed, multigraph=True)
    assert result.verified
    assert ["".join(map(str, subgraph)) for subgraph in result.subgraphs] == expected


@needs_data
@pytest.mark.parametrize("row", table("cases.tsv"), ids=lambda row: row["case"])
def test_shared_cases(row):
    edges = [tuple(map(int, edge.split("-"))) for edge in row["edges"].split()]
    graph = kconn.Graph(edges, directed=row["directed"] == "yes", multigraph=True)
    result = kconn.solve(graph, int(row["k"]), row["connectivity"])
    assert result.verified
    assert str(list(map(list, result.subgraphs))) == row["subgraphs"]


def hard_instances(directed, scale):
    random = Random(scale)
    for k in 2, 3, 4:
        yield families.onion(10 * scale, 4 * scale, k + 2, k, directed, random)
        yield families.onion(4 * scale, scale, 3 * scale, k, directed, random)
        yield families.circulant(20 * scale, k, directed)
        yield families.windmill(5 * scale, k, directed)
        yield families.twin_expanders(10 * scale, k, directed, random)
    yield families.torus(scale, directed)
    if directed:
        yield families.funnel(4 * scale, 20 * scale)
        yield families.comb(scale, random)


@pytest.mark.parametrize("scale", [pytest.param(4, marks=pytest.mark.interpreted), 30])
@pytest.mark.parametrize("connectivity", KINDS)
@pytest.mark.parametrize("directed", [False, True])
def test_hard_families(directed, connectivity, scale):
    for built in hard_instances(directed, scale):
        instance = built.shuffled(Random(1))
        graph = kconn.Graph(instance.edges, directed=directed)
        for solve in kconn.solve, solve_in_random_order:
            result = solve(graph, instance.k, connectivity)
            assert as_sets(result.subgraphs) == as_sets(instance.answer(connectivity))
            assert result.certificate.text.count(b",") <= 50 * len(instance.edges)


@pytest.mark.parametrize("solve", [kconn.solve, solve_in_random_order])
def test_dead_ends_are_not_rescanned(solve):
    graph = kconn.Graph(families.funnel(3000, 15_000).edges)
    assert solve(graph, 1, "edge")._proof.scanned < 40 * graph.edge_count


def test_repairs_do_not_rescan_dead_arcs():
    """Triangles leave one by one, and each breaks a fan of every vertex with an arc to all."""
    scans_per_edge = []
    for size in 100, 400:
        instance = families.comb(size, Random(0), block=3)
        result = solve_in_random_order(kconn.Graph(instance.edges), 2, "edge")
        assert as_sets(result) == as_sets(instance.by_edge)
        scans_per_edge.append(result._proof.scanned / len(instance.edges))
    assert scans_per_edge[1] < 1.5 * scans_per_edge[0]


def test_a_bundle_of_parallel_edges_is_scanned_as_one():
    triangle = [(0, 1), (1, 2), (2, 0)] * 5000
    result = kconn.solve(triangle, 10_000, directed=False, multigraph=True)
    assert (as_sets(result), result._proof.scanned < 100) == (as_sets([[0, 1, 2]]), True)


def test_a_thick_ring_at_its_own_connectivity():
    """Half of each fan's paths run side by side around the ring."""
    instance = families.circulant(3000, 24, directed=False).shuffled(Random(0))
    graph = kconn.Graph(instance.edges, directed=False)
    result = kconn.solve(graph, 24, "vertex")
    assert as_sets(result) == as_sets(instance.by_vertex)
    assert result._proof.scanned < 24 * 100 * graph.edge_count


@pytest.mark.parametrize("connectivity", KINDS)
def test_a_deep_graph_needs_no_recursion(connectivity):
    instance = families.circulant(30_000, 1, directed=True)
    (subgraph,) = kconn.solve(instance.edges, 1, connectivity).subgraphs
    assert len(subgraph) == 30_000


@pytest.mark.parametrize("scattered", [False, True])
def test_only_a_scattered_graph_is_renumbered_and_it_keeps_its_answer(scattered):
    instance = families.torus(180, directed=True)
    instance = instance.shuffled(Random(0)) if scattered else instance
    tail = [(0, instance.n), (instance.n, instance.n + 1)]
    graph = kconn.Graph(instance.edges + tail, directed=instance.directed)
    piece = Piece(
        graph._numbered.digraph, 0, new_proof(graph, kconn.Question("subgraphs", "vertex", 2))
    )
    piece.peel()
    assert is_worth_renumbering(piece) == scattered
    assert as_sets(kconn.solve(graph, 2, "vertex").subgraphs) == as_sets(instance.by_vertex)


@pytest.mark.interpreted
@pytest.mark.parametrize("connectivity", KINDS)
@pytest.mark.parametrize("k", [1, 3, 10**30])
@pytest.mark.parametrize("edges", [[], [(0, 0)], [(0, 1)]])
def test_degenerate_graphs_have_an_empty_answer(edges, k, connectivity):
    result = kconn.solve(edges, k, connectivity)
    assert (result.subgraphs, result.verified, result.k) == ((), True, k)
