"""The small cases: degenerate inputs, known traps, and every graph of a given size."""

from collections.abc import Iterable, Iterator
from itertools import combinations, permutations
from typing import Final

from kconn_harness._suite.case import Case, both_kinds
from kconn_harness._suite.edges import Edge

DIRECTIONS: Final = (False, True)  # the values of `directed`

_TRIANGLE: Final = "01 12 20"
_K4: Final = "01 02 03 12 13 23"
_BLOCKING: Final = "01 12 23 14 45 53 06 67 72 30 30 41 54 25 60 76 37 21"

# Each row is a name, n, edges as pairs of digits, the values of k, and tags.
_Row = tuple[str, int, str, tuple[int, ...], str]

_DEGENERATE: Final[list[_Row]] = [  # each is asked as directed and as undirected
    ("no-vertex", 0, "", (1,), "degenerate"),
    ("one-vertex", 1, "", (1, 2), "degenerate"),
    ("one-loop", 1, "00", (1,), "degenerate loops"),
    ("only-loops", 3, "00 00 11 22", (1, 2), "degenerate loops"),
    ("no-edge", 9, "", (1,), "degenerate"),
    ("isolated-ends", 7, "23 34 42", (1,), "degenerate"),
    ("there-and-back", 2, "01 10", (1, 2), "degenerate parallel size"),
    ("huge-k", 3, _TRIANGLE, (4, 1000), "degenerate size"),
]

_UNDIRECTED_TRAPS: Final[list[_Row]] = [
    # The 4-cycle is hidden by the two cut vertices on it.
    ("cycle-with-pendants", 6, "01 12 23 30 04 25", (2,), "separators"),
    ("diamond-with-pendants", 6, "01 12 23 30 02 04 25", (2,), "separators"),
    # With its loops counted, each vertex has degree 3 or more.
    ("looped-triangle", 3, f"{_TRIANGLE} 00 11 22", (3,), "loops degree"),
    # Every vertex of the K4 on 0, 1, 2 and 5 lies in a separator of two.
    ("k4-among-separators", 6, "01 02 03 05 12 14 15 23 25 45", (3,), "separators"),
    # Three paths join 0 and 2, two of them through vertices of degree 2.
    ("diamond", 4, "01 02 03 12 23", (3,), "components"),
    ("bow-tie", 5, "01 02 12 23 24 34", (2,), "overlap"),
    ("two-triangles", 6, f"{_TRIANGLE} 34 45 53", (2,), "degree"),
    ("doubled-path", 4, "01 01 12 12 23 23", (2,), "parallel"),
    # Two vertices can be k-edge-connected for any k.
    ("tripled-edge", 2, "01 01 01", (3,), "parallel size"),
    ("doubled-edge-and-tail", 3, "01 01 12", (2,), "parallel size"),
    ("looped-bridge", 4, "01 12 23 00 33 11", (2,), "loops"),
    ("k4-and-looped-tail", 5, f"{_K4} 34 44 44", (3,), "loops degree"),
    ("k4s-on-an-edge", 6, f"{_K4} 24 25 34 35 45", (3,), "overlap"),
]

_DIRECTED_TRAPS: Final[list[_Row]] = [
    # Without its directions the triangle would be 2-connected.
    ("directed-triangle", 3, _TRIANGLE, (2,), "direction"),
    # Two 2-cycles, with arcs from one to the other and none back.
    ("one-way-exit", 4, "03 12 21 30 31 32", (1,), "direction"),
    ("one-way-entry", 4, "30 21 12 03 13 23", (1,), "direction"),
    ("doubled-triangle", 3, f"{_TRIANGLE} {_TRIANGLE}", (2,), "parallel direction"),
    ("doubled-one-way", 2, "01 01 10", (2,), "parallel direction"),
    ("looped-arcs", 2, "01 10 00 11", (2,), "loops degree"),
    # The shortest path from 0 to 3 blocks both of the disjoint ones.
    ("blocking-path", 8, _BLOCKING, (2,), "rerouting"),
]


def degenerate() -> Iterator[Case]:
    """Graphs with next to nothing in them."""
    for directed in False, True:
        yield from _from_rows(f"degenerate/{direction_letter(directed)}-", _DEGENERATE, directed)


def traps() -> Iterator[Case]:
    """Graphs that each show one misreading of the definition, or one fault seen in a library."""
    yield from _from_rows("trap/", _UNDIRECTED_TRAPS, False)
    yield from _from_rows("trap/", _DIRECTED_TRAPS, True)


def exhaustive(n: int, directed: bool, ks: Iterable[int]) -> Iterator[Case]:
    """One simple graph of each shape on n vertices. Its name holds its edges as bits."""
    pairs = [(u, v) for u, v in (permutations if directed else combinations)(range(n), 2)]
    bit = {pair: 1 << i for i, pair in enumerate(pairs)}
    if not directed:
        bit |= {(v, u): bit[u, v] for u, v in pairs}
    seen = bytearray(1 << len(pairs))
    mask = 0
    while mask >= 0:
        edges = [pair for pair in pairs if mask & bit[pair]]
        for image in permutations(range(n)):
            seen[sum(bit[image[u], image[v]] for u, v in edges)] = 1
        name = f"exhaustive/{direction_letter(directed)}{n}-{mask:x}"
        yield from both_kinds(name, n, edges, directed, ks, "small")
        mask = seen.find(0, mask)


def direction_letter(directed: bool) -> str:
    """Return the letter that gives a graph's direction in an id."""
    return "d" if directed else "u"


def _from_rows(prefix: str, rows: list[_Row], directed: bool) -> Iterator[Case]:
    for name, n, digits, ks, tags in rows:
        edges: list[Edge] = [(int(pair[0]), int(pair[1])) for pair in digits.split()]
        yield from both_kinds(prefix + name, n, edges, directed, ks, tags)
