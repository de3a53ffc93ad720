"""What the tests and the campaign of Gabow's algorithm share: graphs, and two judges."""

from collections import Counter

import networkx as nx

import kconn
from kconn import paper
from kconn.paper.cuts.gabow import ROOT, UNUSED, Intersection
from tests.paper.graphs import arcs_of, counter_for, leaving, subsets


def connectivity_by_brute_force(graph):
    arcs = arcs_of(graph)
    sides = (side for side in subsets(graph.vertices) if len(side) < len(graph.vertices))
    return min((len(leaving(side, arcs)) for side in sides), default=None)


def connectivity_by_igraph(graph):
    import igraph

    peer = igraph.Graph(len(graph.vertices), list(graph.edges()), directed=graph.directed)
    return round(peer.mincut_value())


def judge_edge_cut(graph, k, connectivity):
    """Require a smallest cut, or None if that has k edges or more. Return what was found."""
    cut = paper.edge_cut(graph, k)
    assert (cut is not None) == (connectivity is not None and connectivity < k)
    if cut is not None:
        assert 0 < len(cut.side) <= len(cut.rest)
        assert sorted(cut.side + cut.rest) == sorted(graph.vertices)
        crossing = leaving(set(cut.side if cut.direction == "out" else cut.rest), arcs_of(graph))
        assert sorted(cut.edges) == sorted(crossing)
        assert len(crossing) == connectivity
    return cut


def planted(random, k, directed=True):
    """Draw two to four clusters in a ring. One gap has about k edges, and the others have more.

    A cluster is a union of random cycles, which leaves few arcs to spare.
    """
    multigraph, edges, clusters = random.random() < 0.5, [], []
    for _ in range(random.randint(2, 4)):
        first = clusters[-1].stop if clusters else 0
        cluster = range(first, first + random.randint(2 if multigraph else k + 2, k + 16))
        for step in range(1, (k if directed else (k + 1) // 2) + random.randint(0, 1) + 1):
            cycle = random.sample(cluster, len(cluster)) if multigraph else cluster
            edges += [(cycle[i - (1 if multigraph else step)], v) for i, v in enumerate(cycle)]
        clusters.append(cluster)
    for i, heads in enumerate(clusters):
        count = max(0, k + random.choice([-3, -1, -1, 0, 0, 1])) if i == 0 else k + 2
        count = count if directed else (count + 1) // 2
        edges += [(random.choice(clusters[i - 1]), random.choice(heads)) for _ in range(count)]
    n = clusters[-1].stop
    label = random.sample(range(n), n)
    edges = [(label[u], label[v]) for u, v in edges]
    return kconn.Graph(edges, vertices=range(n), directed=directed, multigraph=multigraph)


def watch_rounds(graph, k, figures):
    """Run the algorithm in one direction, and require its invariant after each round."""
    state = Intersection(graph._numbered.digraph.into, counter_for(graph, k))
    n = len(graph.vertices)
    assert Counter(zip(state.tail.view(), state.head.view(), strict=True)) == Counter(
        arcs_of(graph)
    )
    for count in range(1, k + 1):
        state.start_tree()
        while (before := state.deficient.size - 1) > 0:
            owners = state.owner.to_list()
            if state.run_round() is not None:
                return
            assert state.deficient.size - 1 <= before // 2
            require_invariant(state, n, count)
            moved = (old != new for old, new in zip(owners, state.owner.view(), strict=True))
            figures["rounds"] += 1
            figures["rounds with exchanges"] += sum(moved) > before - state.deficient.size + 1
        figures["complete intersections"] += 1


def require_invariant(state, n, count):
    """Each tree but the newest spans. That is a forest with one deficient vertex in each f-tree."""
    trees, entering = [nx.empty_graph(n, nx.MultiGraph) for _ in range(count)], Counter()
    for u, v, owner in zip(state.tail.view(), state.head.view(), state.owner.view(), strict=True):
        if owner != UNUSED:
            trees[owner].add_edge(u, v)
            entering[v] += 1
    deficient = set(state.deficient.view())
    assert all(map(nx.is_tree, trees[:-1]))
    assert trees[-1].number_of_edges() == n - len(deficient)
    assert all(len(f_tree & deficient) == 1 for f_tree in nx.connected_components(trees[-1]))
    expected = [0 if v == ROOT else count - (v in deficient) for v in range(n)]
    assert [entering[v] for v in range(n)] == expected
