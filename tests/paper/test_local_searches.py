"""The guarantee of each local search, against every subset of the vertices."""

import tracemalloc
from collections import Counter
from random import Random

import pytest

import kconn
from kconn._engine.digraph import Arcs, Digraph
from kconn._engine.ints import counting, from_values
from kconn.paper import LocalSearches
from kconn.paper.local_k_edge_cut import most_scans
from kconn.paper.local_vertex_cut import one_vertex_out
from kconn.paper.support.shrinking import ShrinkingGraph
from tests.paper.graphs import arcs_of, counter_for, leaving, samples, size_of, subsets

DELTAS = [1, 2, 3, 4, 6, 9]


def cases(count, seed, merge=False):
    """Yield each start and direction, with the size and leaving arcs of each set around it."""
    for graph in samples(count, 8, seed):
        searches = LocalSearches(graph)
        for reverse in (False, True):
            arcs = arcs_of(graph, reverse)
            arcs = set(arcs) if merge else arcs
            table = {s: (size_of(s, arcs), leaving(s, arcs)) for s in subsets(graph.vertices)}
            for u in graph.vertices:
                yield searches, u, reverse, {s: row for s, row in table.items() if u in s}


def judge(found, sets, qualifies, delta, largest, scan_bound):
    """Assert the guarantee, and name the outcome. `qualifies` judges the arcs that leave a set."""
    assert found.scans <= scan_bound
    if not found:
        assert not any(size <= delta and qualifies(out) for size, out in sets.values())
        return "nothing"
    size, out = sets[frozenset(found.vertices)]
    assert size <= largest
    assert qualifies(out)
    return len(out)


def assert_minimal(found, sets):
    """No proper subset around u has as few arcs leaving."""
    members = frozenset(found.vertices)
    assert all(len(sets[s][1]) > len(sets[members][1]) for s in sets if s < members)


def test_one_edge_out():
    outcomes = Counter()
    for searches, u, reverse, sets in cases(400, seed=1):
        for delta in DELTAS:
            found = searches.one_edge_out(u, delta, reverse=reverse)
            bounds = 2 * delta, 3 * delta + 2
            outcomes[judge(found, sets, lambda out: len(out) <= 1, delta, *bounds)] += 1
            if found:
                assert_minimal(found, sets)
    assert min(outcomes[outcome] for outcome in ("nothing", 0, 1)) > 500


def test_one_vertex_out():
    outcomes = Counter()
    for searches, u, reverse, sets in cases(400, seed=2, merge=True):

        def qualifies(out, u=u):
            tails = {tail for tail, _ in out}
            return len(tails) <= 1 and u not in tails

        for delta in DELTAS:
            found = searches.one_vertex_out(u, delta, reverse=reverse)
            outcomes[judge(found, sets, qualifies, delta, 2 * delta, 3 * delta + 2)] += 1
            if found:
                _, out = sets[frozenset(found.vertices)]
                assert {tail for tail, _ in out} == set(found.separator)
            if found.separator:
                members = frozenset(found.vertices)
                assert not any(qualifies(sets[s][1]) for s in sets if s < members)
    assert min(outcomes[outcome] for outcome in ("nothing", 0, 1, 2)) > 200


@pytest.mark.parametrize("k", [1, 2, 3, 4])
def test_k_edge_out(k):
    outcomes = Counter()
    for searches, u, reverse, sets in cases(300, seed=k):
        for delta in DELTAS[:5]:
            found = searches.k_edge_out(u, k, delta, reverse=reverse)
            assert most_scans(k, delta) <= (2 * k) ** k * (delta + 1)
            bounds = (2 * k - 1) * (delta + 1) - 1, most_scans(k, delta)
            outcomes[judge(found, sets, lambda out: len(out) < k, delta, *bounds)] += 1
            if found:
                assert_minimal(found, sets)
    assert min(outcomes[outcome] for outcome in ("nothing", *range(k))) > 50


@pytest.mark.parametrize("k", [2, 3, 4])
def test_a_planted_set_is_found_in_a_graph_too_large_to_enumerate(k):
    random = Random(k)
    for _ in range(150):
        inside, outside = range(random.randint(2, 7)), range(10, 150)
        arcs = [(u, v) for u in inside for v in inside if u != v and random.random() < 0.8]
        delta = max(1, len(arcs))
        arcs += [(random.choice(inside), random.choice(outside)) for _ in range(k - 1)]
        # Many ways back in, so that a search leaves the set and returns to it.
        arcs += [(v, random.choice(inside)) for v in outside]
        arcs += [(v, random.choice(outside)) for v in outside for _ in range(random.randint(1, 4))]
        label = random.sample(range(150), 150)
        arcs = {(label[u], label[v]) for u, v in arcs}
        searches = LocalSearches(kconn.Graph(arcs, vertices=range(150)))
        outcomes = [searches.k_edge_out(label[0], k, delta)]
        outcomes += [searches.one_edge_out(label[0], delta)] if k == 2 else []
        for found in outcomes:
            assert label[0] in found.vertices
            assert len(leaving(found.vertices, arcs)) < k


@pytest.mark.interpreted
def test_a_vertex_reached_while_blocked_is_explored_once_unblocked():
    # Rows in this order: 0-2 0-3, 2-3, 3-1 3-0 3-2. Vertex 2 is reached, then unblocked by 3.
    out = Arcs(from_values([0, 2, 2, 3, 6]), from_values([2, 3, 3, 1, 0, 2]))
    counter = counter_for(kconn.Graph(vertices=range(4)))
    graph = ShrinkingGraph(Digraph(out, out.transposed(), counting(4)), 2, counter).forward
    assert one_vertex_out(graph, 0, 2) is None  # without the arc 2-3, F2 would stop in time
    cut = one_vertex_out(graph, 0, 3)
    assert sorted(cut.side.to_list()) == [0, 1, 2, 3]


@pytest.mark.interpreted
def test_the_arcs_of_a_hub_are_not_scanned():
    spokes = [(0, v) for v in range(1, 2000)]
    found = LocalSearches(kconn.Graph([*spokes, (1, 2)], directed=False)).one_vertex_out(1, 6)
    assert (found.vertices, found.separator) == ((0, 1, 2), (0,))
    assert found.scans <= 3 * 6 + 2


def test_a_search_copies_nothing_of_the_size_of_the_graph():
    n = 50_000
    searches = LocalSearches([(v, (v + step) % n) for v in range(n) for step in (1, 2, 3)])

    def peak_memory():
        tracemalloc.start()
        assert not searches.one_edge_out(7, 20)
        assert not searches.one_vertex_out(7, 20, reverse=True)
        assert not searches.k_edge_out(7, 3, 20)
        peak = tracemalloc.get_traced_memory()[1]
        tracemalloc.stop()
        return peak

    assert peak_memory() > 4 * n  # the first of each kind prepares the graph
    assert peak_memory() < n // 10
