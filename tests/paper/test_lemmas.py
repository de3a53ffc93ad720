"""The steps inside the algorithms, each against the statement that the paper makes of it."""

from collections import Counter
from random import Random

import pytest

from kconn._engine.ints import NONE, filled, from_values
from kconn.paper.support.parts import Part
from kconn.paper.support.shrinking import ShrinkingGraph, Worklist
from kconn_oracles.brute import maximal_subgraphs
from tests.paper.graphs import arcs_of, counter_for, leaving, samples, size_of, subsets
from tests.support import as_sets


def listed(rows):
    n = rows.first.size
    return [(v, rows.heads[slot]) for v in range(n) for slot in range(rows.first[v], rows.end[v])]


def input_arcs(graph):
    first, heads, ids = graph.out.first, graph.out.heads, graph.ids
    return [
        (ids[v], ids[heads[arc]]) for v in range(graph.n) for arc in range(first[v], first[v + 1])
    ]


def tree_path(dfs, node):
    path = [node]
    while path[-1] != 0:
        path.append(dfs.parent[path[-1]])
    return path[::-1]


def searches(count, seed):
    """Yield graphs, each with its rows and a search that is about to leave vertex 0."""
    for graph in samples(count, 8, seed):
        copy = ShrinkingGraph(graph._numbered.digraph, 2, counter_for(graph))
        yield graph, copy.out, copy.forward.start_dfs(0, 1)


@pytest.mark.parametrize("extra", [0, 1], ids=["edge", "vertex"])
def test_heavy_nodes_form_one_path(extra):
    long_paths = 0
    for delta in (1, 2, 4):
        for _, _, dfs in searches(200, seed=delta):
            if dfs.extend(2 * delta + 1):
                nodes = range(dfs.vertex.size)
                heavy = [node for node in nodes if dfs.weight(node) >= delta + extra]
                assert heavy == tree_path(dfs, dfs.heavy_end(delta + extra))
                long_paths += len(heavy) > 2
    assert long_paths > 50


def test_the_heavy_path_leaves_a_small_set_once_and_for_all():
    seen = 0
    for delta in (2, 4):
        for graph, _, dfs in searches(400, seed=delta):
            if not dfs.extend(2 * delta + 1):
                continue
            arcs = arcs_of(graph)
            path = [dfs.vertex[node] for node in tree_path(dfs, dfs.heavy_end(delta + 1))]
            for members in subsets(graph.vertices):
                if 0 in members and size_of(members, arcs) <= delta:
                    tails = {tail for tail, _ in leaving(members, arcs)}
                    if len(tails) == 1:
                        assert [v for v in path if v in members] == path[: path.index(*tails) + 1]
                        seen += 1
    assert seen > 200


@pytest.mark.interpreted
def test_reversing_a_path_closes_one_way_out_of_each_set_that_it_leaves():
    for graph, rows, dfs in searches(25, seed=3):
        before = listed(rows)
        dfs.extend(12)
        for node in range(dfs.vertex.size):
            dfs.reverse_path(node)
            after = listed(rows)
            dfs.restore_path(node)
            assert listed(rows) == before
            for members in (s for s in subsets(graph.vertices) if 0 in s):
                closed = dfs.vertex[node] not in members
                assert len(leaving(members, after)) == len(leaving(members, before)) - closed


def test_one_of_the_extensions_offers_a_path_that_ends_outside():
    seen, delta = 0, 2
    for graph, _, dfs in searches(400, seed=4):
        ends, arcs = [], arcs_of(graph)
        while dfs.extend(delta + 1):
            ends.append(dfs.vertex[dfs.common_ancestor])
        for members in subsets(graph.vertices):
            extensions = 2 * len(leaving(members, arcs)) + 1
            if 0 in members and size_of(members, arcs) <= delta and extensions <= len(ends):
                assert not members.issuperset(ends[:extensions])
                seen += 1
    assert seen > 100


@pytest.mark.interpreted
def test_deleting_vertices_lists_exactly_those_that_lose_an_arc():
    random = Random(5)
    for graph in samples(100, 9, seed=5):
        shrinking = ShrinkingGraph(graph._numbered.digraph, 3, counter_for(graph))
        arcs = arcs_of(graph)
        left, worklist = set(graph.vertices), Worklist(filled(len(graph.vertices), 0))
        while left:
            side = random.sample(sorted(left), min(len(left), 2))
            shrinking.remove(from_values(side), worklist)
            left -= set(side)
            losers = {v for arc in arcs if not left.issuperset(arc) for v in arc} & left
            arcs = [arc for arc in arcs if left.issuperset(arc)]
            assert sorted(worklist.extract() for _ in range(worklist.size)) == sorted(losers)
            assert sorted(listed(shrinking.out)) == sorted(arcs)
            assert sorted((u, v) for v, u in listed(shrinking.into)) == sorted(arcs)
            assert (shrinking.m, set(shrinking.members.to_list())) == (len(arcs), left)


def test_split_keeps_the_subgraphs_and_lists_both_copies():
    def answer(n, arcs):
        return as_sets(maximal_subgraphs(n, arcs, 2, "vertex"))

    seen = 0
    for graph in samples(150, 7, seed=6):
        n, arcs, counter = len(graph.vertices), arcs_of(graph), counter_for(graph)
        for side in subsets(graph.vertices):
            heads = {head for _, head in leaving(side, arcs)}
            if len(heads) != 1 or not 1 < len(side) < n - 1:
                continue
            part, (x,) = Part(graph._numbered.digraph, 0, counter, 0), heads
            part.set_list(False)
            rest = [v for v in graph.vertices if v not in side]
            halves = (
                part.split(x, from_values(side), 1),
                part.split(NONE, from_values(rest), 0),
            )
            kept = [input_arcs(half.graph) for half in halves]
            deleted = Counter((u, v) for u, v in arcs if u != x and u not in side and v in side)
            assert Counter(kept[0] + kept[1]) + deleted == Counter(arcs)
            assert answer(n, kept[0]) | answer(n, kept[1]) == answer(n, arcs)
            for half, own, other in zip(halves, kept, kept[::-1], strict=True):
                lost = {v for arc in [*other, *deleted] for v in arc}
                assert half.listed.to_list() == [v in lost for v in half.graph.ids.to_list()]
                assert half.graph.m == len(own)
            seen += 1
    assert seen > 50
