"""The searches of a whole graph, against their definitions."""

from collections import Counter
from random import Random

import networkx as nx
import pytest

import kconn
from kconn.paper import strong_articulation_points, strong_bridges
from kconn.paper.cuts.even import even_cut
from kconn.paper.cuts.sparse_certificate import sparse_certificate
from kconn.paper.cuts.two_edge_cut import two_edge_cut
from tests.paper.graphs import (
    arcs_of,
    count_components,
    counter_for,
    leaving,
    reachable,
    samples,
    subsets,
)


def connected(count, largest, seed):
    for graph in samples(count, largest, seed, directed=False):
        if len(reachable(0, arcs_of(graph))) == len(graph.vertices):
            yield graph


@pytest.mark.parametrize("count", [pytest.param(40, marks=pytest.mark.interpreted), 800])
def test_strong_bridges_and_articulation_points(count):
    found = Counter()
    for graph in samples(count, 9, seed=count):
        vertices, arcs = graph.vertices, arcs_of(graph)
        before = count_components(vertices, arcs)
        bridges = tuple(
            edge
            for edge in graph.edges()
            if count_components(vertices, list(Counter(arcs) - Counter([edge]))) > before
        )
        points = tuple(
            x
            for x in vertices
            if count_components(set(vertices) - {x}, [a for a in arcs if x not in a]) > before
        )
        assert strong_bridges(graph) == bridges
        assert strong_articulation_points(graph) == points
        found.update(bridges=len(bridges), points=len(points))
    assert min(found.values()) > count // 4


def judge_two_edge_cut(graph, exists):
    counter = counter_for(graph, 3)
    cut = two_edge_cut(graph._numbered.digraph, counter)
    assert counter.global_scans <= 2 * graph.edge_count
    assert (cut is not None) == exists
    if exists:
        side = set(cut.side.to_list())
        assert len(side) == cut.side.size
        assert 1 <= len(leaving(side, arcs_of(graph))) <= 2
    return exists


@pytest.mark.parametrize("count", [pytest.param(60, marks=pytest.mark.interpreted), 1000])
def test_two_edge_cut_against_every_subset(count):
    outcomes = Counter()
    for graph in connected(count, 8, seed=count):
        arcs = arcs_of(graph)
        exists = any(len(leaving(side, arcs)) <= 2 for side in subsets(graph.vertices[1:]))
        outcomes[judge_two_edge_cut(graph, exists)] += 1
    assert min(outcomes[True], outcomes[False]) > count // 10


def test_two_edge_cut_where_no_degree_gives_it_away():
    random, outcomes = Random(2), Counter()
    for _ in range(300):
        sizes = [random.choice([4, 6, 10, 14]) for _ in range(2)]
        joined = nx.disjoint_union(*(nx.random_regular_graph(3, n, random) for n in sizes))
        for _ in range(random.randint(2, 3)):
            joined.add_edge(random.randrange(sizes[0]), sizes[0] + random.randrange(sizes[1]))
        label = random.sample(range(len(joined)), len(joined))
        graph = kconn.Graph([(label[u], label[v]) for u, v in joined.edges], directed=False)
        if nx.is_connected(joined):
            outcomes[judge_two_edge_cut(graph, nx.stoer_wagner(joined)[0] <= 2)] += 1
    assert min(outcomes[True], outcomes[False]) > 80


@pytest.mark.parametrize("k", [1, 2, 3, 4])
def test_a_sparse_certificate_keeps_every_small_cut(k):
    thinned = 0
    for graph in samples(200 * k, 8, seed=k, directed=False):
        n, arcs = len(graph.vertices), arcs_of(graph)
        out = sparse_certificate(graph._numbered.digraph, k, counter_for(graph, k)).out
        kept = [(v, out.heads[a]) for v in range(n) for a in range(out.first[v], out.first[v + 1])]
        assert Counter(kept) <= Counter(arcs)
        assert len(kept) <= 2 * k * (n - 1)
        for side in subsets(graph.vertices[1:]):
            assert len(leaving(side, kept)) >= min(k, len(leaving(side, arcs)))
        thinned += len(kept) < len(arcs)
    assert thinned > 20


@pytest.mark.parametrize("count", [pytest.param(40, marks=pytest.mark.interpreted), 600])
def test_even_cut_against_every_separator(count):
    outcomes = Counter()
    for seed, graph in enumerate(samples(count, 9, seed=count)):
        vertices, arcs = set(graph.vertices), arcs_of(graph)
        sides = ((side, {v for _, v in leaving(side, arcs)}) for side in subsets(graph.vertices))
        least = min((len(x) for side, x in sides if side | x != vertices), default=len(vertices))
        for k in range(max(1, least), min(least + 2, len(vertices))):
            digraph = graph._numbered.digraph_for("vertex")
            cut = even_cut(digraph, k, counter_for(graph, k, "vertex"), seed)
            assert (cut is not None) == (least < k)
            outcomes[cut is None] += 1
            if cut is not None:
                side, separator = set(cut.side.view()), set(cut.separator.view())
                assert {v for _, v in leaving(side, arcs_of(graph, not cut.outward))} == separator
                assert len(separator) < k
                assert 0 < len(side) < len(vertices - separator)
    assert min(outcomes[True], outcomes[False]) > count // 5
