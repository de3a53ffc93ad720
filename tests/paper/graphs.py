"""Small random graphs, and the definitions that the tests compare with."""

from itertools import combinations
from random import Random

import kconn
from kconn._questions.subgraphs import new_proof
from kconn.paper.support.counter import WorkCounter


def clustered(random, largest, directed=True, multigraph=False):
    """Draw a few dense clusters with few edges between them, so that small cuts are common."""
    n = random.randint(2, largest)
    clusters = random.randint(1, 3)
    cluster = [random.randrange(clusters) for _ in range(n)]
    inside, across = random.uniform(0.3, 1), random.uniform(0, 0.45)
    edges = [
        (u, v)
        for u in range(n)
        for v in range(n if directed else u)
        for _ in range(random.randint(1, 3) if multigraph else 1)
        if random.random() < (inside if cluster[u] == cluster[v] else across)
    ]
    return kconn.Graph(edges, vertices=range(n), directed=directed, multigraph=multigraph)


def samples(count, largest, seed, directed=None):
    """Yield graphs of all four kinds, or of the two with this direction."""
    random = Random(seed)
    for _ in range(count):
        direction = random.random() < 0.6 if directed is None else directed
        yield clustered(random, largest, direction, random.random() < 0.25)


def of_instance(instance):
    return kconn.Graph(instance.edges, vertices=range(instance.n), directed=instance.directed)


def arcs_of(graph, reverse=False):
    edges = list(graph.edges())
    flipped = [(v, u) for u, v in edges]
    if not graph.directed:
        return edges + flipped
    return flipped if reverse else edges


def subsets(vertices):
    """Yield every subset that is not empty."""
    for size in range(1, len(vertices) + 1):
        yield from map(frozenset, combinations(vertices, size))


def size_of(members, arcs):
    return sum(u in members and v in members for u, v in arcs)


def leaving(members, arcs):
    return [(u, v) for u, v in arcs if u in members and v not in members]


def reachable(start, arcs):
    found = {start}
    while more := {v for _, v in leaving(found, arcs)}:
        found |= more
    return found


def count_components(vertices, arcs):
    """Count strongly connected components: two vertices share one if they reach the same set."""
    return len({frozenset(reachable(v, arcs)) for v in vertices})


def counter_for(graph, k=2, connectivity="edge"):
    return WorkCounter(new_proof(graph, kconn.Question("subgraphs", connectivity, k)))
