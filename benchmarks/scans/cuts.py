"""The scans of Gabow's cut search, against its bound of k m log n."""

from collections.abc import Callable
from dataclasses import dataclass
from math import isqrt, log2
from random import Random

import kconn
from kconn._questions.subgraphs import new_proof
from kconn.paper.cuts.gabow import gabow_cut
from kconn.paper.support.counter import WorkCounter
from kconn_harness import families
from kconn_harness.families import Instance

SIZES = [1_000, 3_000, 10_000, 30_000, 100_000, 300_000]


@dataclass(frozen=True)
class Family:
    """Graphs of about m arcs. The search is asked for a cut below k, which they have or lack."""

    name: str
    k: int
    has_cut: bool
    make: Callable[[int, Random], Instance]


@dataclass(frozen=True)
class Search:
    """One search of a whole graph. `ratio` is its scans divided by k m log2(n)."""

    m: int
    scans: int
    ratio: float


def _expander(n: int, k: int, random: Random) -> Instance:
    """Join k random cycles, which makes a k-edge-connected multigraph with no arc to spare."""
    cycles = [random.sample(range(n), n) for _ in range(k)]
    arcs = [(cycle[i - 1], v) for cycle in cycles for i, v in enumerate(cycle)]
    return Instance(n, arcs, True, k, [list(range(n))], [])


def _onion(m: int, k: int, random: Random) -> Instance:
    return families.onion(m // (2 * k + 2), m // (2 * (k + 1) ** 2), k + 1, k, True, random)


FAMILIES = [
    Family("directed cycle", 2, True, lambda m, _: families.circulant(m, 1, True)),
    Family("undirected cycle", 2, False, lambda m, _: families.circulant(m // 2, 2, False)),
    Family("directed circulant", 3, False, lambda m, _: families.circulant(m // 3, 3, True)),
    Family("directed circulant", 12, False, lambda m, _: families.circulant(m // 12, 12, True)),
    Family("directed torus", 2, False, lambda m, _: families.torus(isqrt(m // 2), True)),
    Family("undirected torus", 4, False, lambda m, _: families.torus(isqrt(m // 4), False)),
    Family("directed onion", 4, True, lambda m, random: _onion(m, 4, random)),
    Family("directed expander", 3, False, lambda m, random: _expander(m // 3, 3, random)),
    Family("directed expander", 12, False, lambda m, random: _expander(m // 12, 12, random)),
]


def measure(family: Family, m: int) -> Search:
    """Search a shuffled graph as it is, with no sparse certificate, and compare the outcome."""
    random = Random(m)
    instance = family.make(m, random).shuffled(random)
    graph = kconn.Graph(instance.edges, directed=instance.directed, multigraph=True)
    counter = WorkCounter(new_proof(graph, kconn.Question("subgraphs", "edge", family.k)))
    digraph = graph._numbered.digraph
    if (gabow_cut(digraph, family.k, counter) is not None) != family.has_cut:
        raise RuntimeError(f"the cut search is wrong on a {family.name}, {graph}")
    arcs, scans = int(digraph.m), int(counter.global_scans)
    return Search(arcs, scans, scans / (family.k * arcs * log2(instance.n)))
