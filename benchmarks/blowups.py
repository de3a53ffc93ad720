"""Graphs on which a careless solver takes quadratic time or space, solved and checked."""

import multiprocessing
import resource
from collections.abc import Callable
from concurrent.futures import ProcessPoolExecutor
from functools import partial
from itertools import product
from math import isqrt
from random import Random

import kconn
from benchmarks.measure import heading, medians, row, seconds
from kconn import Question
from kconn._engine.fans.solver import Solver
from kconn._questions.subgraphs import new_proof
from kconn.internal import Kind, numbered, verify
from kconn_harness import families

Work = Callable[[], object]

SIZES = 80_000, 320_000  # in edges
BIPARTITE = 565


def triangle(m: int) -> Work:
    """A triangle whose sides are bundles of parallel edges, at its own connectivity."""
    graph = kconn.Graph([(0, 1), (1, 2), (2, 0)] * (m // 3), directed=False, multigraph=True)
    return partial(kconn.solve, graph, 2 * (m // 3))


def ring(m: int, kind: Kind, shuffled: bool) -> Work:
    """A ring with each vertex joined to the next 50, at its own connectivity."""
    instance = families.circulant(m // 50, 100, directed=False)
    edges = (instance.shuffled(Random(0)) if shuffled else instance).edges
    return partial(kconn.solve, kconn.Graph(edges, directed=False), 100, kind)


def dead_arcs(m: int) -> Work:
    """Triangles that leave one by one, and vertices with an arc to each, in the random order."""
    graph = kconn.Graph(families.comb(isqrt(m), Random(0), block=3).edges)
    question = Question("subgraphs", "edge", 2)

    def solve() -> object:
        solver = Solver(new_proof(graph, question), 0)
        solver.greedy = False
        solver.decompose(numbered(graph).digraph)
        return verify(kconn.Result(graph, question, solver.proof))

    return solve


FAMILIES: dict[str, Callable[[int], Work]] = {
    "triangle of parallel edges": triangle,
    "ring, edges": partial(ring, kind="edge", shuffled=False),
    "ring, vertices": partial(ring, kind="vertex", shuffled=False),
    "ring with shuffled labels, edges": partial(ring, kind="edge", shuffled=True),
    "ring with shuffled labels, vertices": partial(ring, kind="vertex", shuffled=True),
    "comb of triangles, random order": dead_arcs,
}


def run() -> None:
    """Print each family's seconds at two sizes, and the cost of a complete bipartite graph."""
    heading("Seconds", "family", *(f"{m:,} edges" for m in SIZES), "growth")
    for name, family in FAMILIES.items():
        small, large = medians([family(m) for m in SIZES], budget=0, turns=3)
        row(name, f"{small:.3f}", f"{large:.3f}", f"{large / small:.1f}")
    with ProcessPoolExecutor(1, multiprocessing.get_context("spawn")) as fresh:
        elapsed, peak = fresh.submit(_bipartite).result()
    print(f"\nK({BIPARTITE}, {BIPARTITE}) at its vertex connectivity: {elapsed:.1f} s, {peak} MB")


def _bipartite() -> tuple[float, int]:
    edges = product(range(BIPARTITE), range(BIPARTITE, 2 * BIPARTITE))
    elapsed = seconds(partial(kconn.solve, kconn.Graph(edges, directed=False), BIPARTITE, "vertex"))
    return elapsed, resource.getrusage(resource.RUSAGE_SELF).ru_maxrss // 1024
