"""The hard families and a random graph, each scaled to about m edges."""

from collections.abc import Callable
from math import isqrt
from random import Random
from typing import Any

import numpy as np
from librt.vecs import vec
from mypy_extensions import i32

import kconn
from kconn._engine.ints import Ints
from kconn_harness import families
from kconn_harness.families import Instance

Shape = Callable[[int, int, bool, Random], Instance | None]


def random_graph(m: int, k: int, directed: bool, random: Random) -> Instance:
    """Uniform edges, 8 to a vertex. Its answer is not known by construction."""
    n = m // 8
    edges = [(random.randrange(n), random.randrange(n)) for _ in range(m)]
    return Instance(n, edges, directed, k, [], [])


def _reach(k: int, directed: bool) -> int:
    return k if directed else (k + 1) // 2


def _onion(m: int, k: int, directed: bool, random: Random, block: int) -> Instance | None:
    """Half of the edges are in the core, and half in the blocks."""
    if k < 2:
        return None
    reach = _reach(k, directed)
    per_block = block * reach + (2 * k if directed else k - 1)
    return families.onion(m // 2 // (reach + 1), m // 2 // per_block, block, k, directed, random)


def _small_onion(m: int, k: int, directed: bool, random: Random) -> Instance | None:
    return _onion(m, k, directed, random, k + 2)


def _root_onion(m: int, k: int, directed: bool, random: Random) -> Instance | None:
    return _onion(m, k, directed, random, isqrt(m) // _reach(k, directed))


def _circulant(m: int, k: int, directed: bool, random: Random) -> Instance:
    return families.circulant(m // _reach(k, directed), k, directed)


def _torus(m: int, k: int, directed: bool, random: Random) -> Instance | None:
    return families.torus(isqrt(m // 2), directed) if k == (2 if directed else 4) else None


def _windmill(m: int, k: int, directed: bool, random: Random) -> Instance | None:
    per_blade = k * (k + 1) // (1 if directed else 2)
    return families.windmill(m // per_blade, k, directed) if k >= 2 else None


def _twins(m: int, k: int, directed: bool, random: Random) -> Instance:
    return families.twin_expanders(m // 2 // (_reach(k, directed) + 1), k, directed, random)


HARD: dict[str, Shape] = {
    "onion, small blocks": _small_onion,
    "onion, sqrt(m) blocks": _root_onion,
    "cycle or circulant": _circulant,
    "torus": _torus,
    "windmill": _windmill,
    "two expanders": _twins,
}


def as_graph(n: int, ends: Any, directed: bool) -> kconn.Graph:
    """Load an m x 2 array of edges, with labels that are strings as a file's are."""
    tails, heads = (Ints(vec[i32](ends[:, end].copy())) for end in (0, 1))
    labels = list(map(str, range(n)))
    return kconn.Graph._from_indices(
        labels, tails, heads, directed=directed, multigraph=False, in_order=True
    )


def shuffled(instance: Instance) -> tuple[Any, Any]:
    """Return the edges under random labels and in random order, and each vertex's label."""
    random = np.random.default_rng(0)
    label = random.permutation(instance.n).astype(np.int32)
    return label[np.array(instance.edges)[random.permutation(len(instance.edges))]], label
