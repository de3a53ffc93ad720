"""The shared algorithms, each against NetworkX or its definition."""

from collections import Counter
from random import Random

import networkx as nx
import pytest

import kconn
from kconn._engine.dominators.low_high import low_high_order
from kconn._engine.dominators.trees import dominator_forest
from kconn._engine.ints import NONE, from_values
from kconn._engine.strong_components import strong_components
from tests.bridges.graphs import ears, sparse

sizes = pytest.mark.parametrize("count", [pytest.param(20, marks=pytest.mark.interpreted), 150])


def network(graph):
    made = nx.DiGraph() if graph.directed else nx.Graph()
    made.add_nodes_from(graph.vertices)
    made.add_edges_from(graph.edges())
    return made.to_directed()


def forests(count):
    """Yield strongly connected digraphs or their reverses, each with its tree from vertex 0."""
    random = Random(count)
    for _ in range(count):
        n = random.randint(2, 60)
        graph, outward = (
            kconn.Graph(ears(random, n, random.randrange(2 * n))),
            random.random() < 0.5,
        )
        arcs = network(graph) if outward else network(graph).reverse()
        yield arcs, dominator_forest(graph._numbered.digraph, outward, from_values([0]))


@sizes
def test_strong_components_come_sinks_first(count):
    random = Random(count)
    for graph in (sparse(random, 30) for _ in range(count)):
        without = random.sample(graph.vertices, random.randint(0, len(graph.vertices) // 4))
        found = strong_components(graph._numbered.digraph, from_values(without))
        listed = [sorted(found.members(i).to_list()) for i in range(found.count)]
        left = network(graph)
        left.remove_nodes_from(without)
        assert sorted(listed) == sorted(map(sorted, nx.strongly_connected_components(left)))
        place = {v: i for i, members in enumerate(listed) for v in members}
        assert all(place[u] >= place[v] for u, v in left.edges)


@sizes
def test_dominator_trees_agree_with_networkx(count):
    for arcs, tree in forests(count):
        parents = {v: u for v, u in nx.immediate_dominators(arcs, 0).items() if v != 0}
        assert {tree.vertex[i]: tree.vertex[tree.parent[i]] for i in range(1, len(arcs))} == parents
        expected = nx.DiGraph((u, v) for v, u in parents.items())
        for v in arcs:
            assert set(tree.dominated(tree.node[v]).to_list()) == {v} | nx.descendants(expected, v)


@sizes
def test_the_paths_of_the_divergent_trees_share_only_dominators(count):
    for arcs, tree in forests(count):
        for node in range(len(arcs)):
            paths = [[node], [node]]
            for i, path in enumerate(paths):
                while (tail := tree.tails[2 * path[-1] + i]) != NONE and len(path) <= len(arcs):
                    assert arcs.has_edge(tree.vertex[tail], tree.vertex[path[-1]])
                    path.append(tail)
            dominators = {other for other in range(len(arcs)) if tree.dominates(other, node)}
            assert set(paths[0]) & set(paths[1]) == dominators


@sizes
def test_the_order_is_low_high(count):
    reasons = Counter()
    for arcs, tree in forests(count):
        order = low_high_order(tree)[0].to_list()
        assert sorted(order) == sorted(arcs)
        for place, v in list(enumerate(order))[1:]:
            node, tails = tree.node[v], set(arcs.pred[v])
            end = place + tree.size[node]
            assert set(order[place:end]) == set(tree.dominated(node).to_list())
            direct = tree.vertex[tree.parent[node]] in tails
            assert direct or (tails & set(order[:place]) and tails & set(order[end:]))
            reasons[direct] += 1
    assert min(reasons[True], reasons[False]) > count
