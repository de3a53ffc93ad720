"""Certificates built to make the checker slow: its work must grow in step with their size.

The full campaign measures CPU time. The slice counts the lines that the source executes.
"""

import gc
import json
import sys
import time
from itertools import combinations
from math import isqrt

from tests.checker.builds import BUILDS

GROWTH = 16
MOST = 4  # how much the work for each integer of input may grow meanwhile; quadratic work gives 16


def run(random, full):
    figures = {}
    size, cost = (2**13, seconds) if full else (2**7, lines)
    for build in BUILDS if full else ["plain", "source"]:
        for family in [*FAMILIES, dense_separators]:
            small, large = (
                unit_cost(BUILDS[build], family(s), cost) for s in (size, GROWTH * size)
            )
            label = f"{family.__name__}, {build}"
            figures[f"{label}: {'ns' if full else 'lines'} per integer"] = round(large, 1)
            figures[f"{label}: growth of that"] = round(large / small, 1)
            # Only there does k grow, as the square root of the size, and the bound has a factor k.
            most = MOST * (isqrt(GROWTH) / 2 if family is dense_separators else 1)
            assert large <= most * small, f"{label}: {small:.1f} grew to {large:.1f}"
    return figures


def unit_cost(checker, instance, cost):
    n, edges, k, connectivity, splits, subgraphs = instance
    names = [str(v) for v in range(n)]
    graph = checker.Graph(names, *zip(*edges, strict=True), directed=False)
    document = {"format": "kconn-certificate", "version": 1, "k": k, "connectivity": connectivity}
    document |= {"directed": False, "multigraph": False, "vertices": names}
    text = json.dumps(document | {"splits": splits, "subgraphs": subgraphs}).encode()
    return cost(lambda: checker.check(graph, text)) / (2 * len(edges) + text.count(b","))


def seconds(work):
    """Return the least of three CPU times, in nanoseconds."""
    times = []
    gc.freeze()  # the instance is not the checker's to collect
    for _ in range(3):
        started = time.process_time_ns()
        work()
        times.append(time.process_time_ns() - started)
    gc.unfreeze()
    return min(times)


def lines(work):
    count, earlier = 0, sys.gettrace()

    def trace(*_):
        nonlocal count
        count += 1
        return trace

    sys.settrace(trace)
    try:
        work()
    finally:
        sys.settrace(earlier)
    return count


# Each family gives n, undirected edges, k, a kind, splits and subgraphs. Every certificate is
# valid, so the checker cannot stop early.


def peeling(n):
    """One large piece loses a vertex at a time."""
    splits = [[0, "out", [v], []] for v in range(n - 1)]
    return n, [(v, v + 1) for v in range(n - 1)], 2, "edge", splits, []


def halving(n):
    """Each vertex is in as many sides as the rules allow."""
    splits, pieces = [], [(0, range(n))]
    for number, piece in pieces:
        if half := len(piece) // 2:
            splits.append([number, "out", list(piece[:half]), []])
            pieces += [(len(splits), piece[:half]), (number, piece[half:])]
    return n, [(v, (v + step) % n) for v in range(n) for step in (1, 2)], n, "edge", splits, []


def hub_in_every_side(size):
    """A hub is copied into many small pieces, and is a side in each."""
    splits = []
    for v in range(1, size, 2):
        splits += [[0, "out", [v, v + 1], [0]], [len(splits) + 1, "out", [0], []]]
    leaves = range(size + 1, 2 * size)
    splits += [[0, "out", [v], [0]] for v in leaves[1:]]
    return 2 * size, [(0, v) for v in leaves], 2, "vertex", splits, []


def many_small_subgraphs(size):
    """A windmill of triangles: nothing may cost as much as the graph for each subgraph."""
    blades = range(1, size, 2)
    edges = [edge for v in blades for edge in combinations([0, v, v + 1], 2)]
    splits = [[0, "out", [v, v + 1], [0]] for v in blades[1:]]
    subgraphs = [whole(i, [0, v, v + 1], [[[0]], [[0], [v]]]) for i, v in enumerate(blades)]
    return size + 1, edges, 2, "vertex", splits, subgraphs


def long_paths(n):
    """A cycle whose first fans go all the way round."""
    fans = [[[v - 1], [*range(v + 1, n), 0]] for v in range(1, n, n // 4)]
    edges = [(v, (v + 1) % n) for v in range(n)] + [(0, v) for v in range(2, n - 1)]
    short = [[[v - 1], [0]] for v in range(1, n)]
    short[:: n // 4] = fans
    return n, edges, 2, "edge", [], [whole(0, range(n), short)]


def many_links(size):
    """A clique with the largest k that it has."""
    k = 2 * isqrt(size)
    fans = [[[u]] for v in range(k) for u in range(v)] + [[[u] for u in range(k)]]
    edges = list(combinations(range(k + 1), 2))
    return k + 1, edges, k, "vertex", [], [whole(0, range(k + 1), fans)]


def colliding_numbers(size):
    """A star whose leaves' numbers fill the slots that a CPython dict tries for its hub's."""
    hub, slot, perturb, leaves = size, 0, size, {0: None}
    while len(leaves) < size * 0.6:
        perturb >>= 5
        slot = (5 * slot + perturb + 1) % size
        leaves[slot] = None
    splits = [[0, "out", [v], []] for v in range(size) if v not in leaves]
    fans = [[[hub, 0]]] * (len(leaves) - 1) + [[[0]]]
    return size + 1, [(hub, v) for v in leaves], 1, "edge", splits, [whole(0, [*leaves, hub], fans)]


def dense_separators(size):
    """Many pieces hold the same k - 1 hubs, and each split looks at every pair of those."""
    k = isqrt(size) // 2 * 2 + 1
    hubs, leaves, pairs = range(k - 1), range(k - 1, 2 * k), range(2 * k, 4 * k, 2)
    splits = []
    for v in pairs:
        splits += [[0, "out", [v, v + 1], list(hubs)]]
        splits += [[len(splits), "out", list(hubs[: k // 2]), []]]
    splits += [[0, "out", [v], list(hubs)] for v in leaves[1:]]
    return 4 * k, [(u, v) for u in hubs for v in leaves], k, "vertex", splits, []


def whole(piece, order, fans):
    return {"piece": piece, "vertices": list(order), "out": fans, "in": []}


FAMILIES = [
    peeling,
    halving,
    hub_in_every_side,
    many_small_subgraphs,
    long_paths,
    many_links,
    colliding_numbers,
]
