"""Certificates that must be accepted, written without the solver."""

import gzip

from tests.checker.table import case, graph, subgraph

TRIANGLE = graph("0-1 1-2 2-0")
BOW_TIE = graph("0-1 1-2 2-0 2-3 3-4 4-2")
SQUARE = graph("0-2 2-1 1-3 3-0")
CYCLE = graph("0-1 1-2 2-0", directed=True)
K4 = graph("0-1 0-2 0-3 1-2 1-3 2-3")
K4_FANS = "0 | 0 | 1 | 0, 1, 2"
MANY = 20

BY_EDGE = case(TRIANGLE, 2, "edge", [], subgraph(0, [0, 1, 2], "0, 2 0 | 0, 1"))
BY_VERTEX = case(TRIANGLE, 2, "vertex", [], subgraph(0, [0, 1, 2], "0 | 0, 1"))
LINKED = case(SQUARE, 2, "vertex", [], subgraph(0, range(4), "2 0, 3 0 | 0, 1 | 0, 1"))
DIRECTED = case(CYCLE, 1, "edge", [], subgraph(0, [0, 1, 2], "2 0 | 0", "0 | 1"))
TWO_WINGS = case(
    BOW_TIE,
    2,
    "vertex",
    [[0, "out", [3, 4], [2]]],
    subgraph(0, [0, 1, 2], "0 | 0, 1"),
    subgraph(1, [2, 3, 4], "2 | 2, 3"),
)
BRIDGED = case(
    graph("0-1 1-2 2-0 2-3 3-4 4-5 5-3"),
    2,
    "edge",
    [[0, "out", [3, 4, 5], []]],
    subgraph(0, [0, 1, 2], "0, 2 0 | 0, 1"),
    subgraph(1, [3, 4, 5], "3, 5 3 | 3, 4"),
)
ONE_WAY = case(graph("0-1", directed=True), 1, "edge", [[0, "in", [0], []]])
TRIPLED = case(graph("0-1 1-0 0-1", multigraph=True), 3, "edge", [], subgraph(0, [0, 1], "0, 0, 0"))
# Vertex 0 has more edges than its second piece has vertices.
HUB = case(
    graph("0-1 0-2 0-3 0-4 0-5"),
    2,
    "edge",
    [[0, "out", [v], []] for v in (5, 4, 3, 2, 0)],
)
LONG_PATH = case(
    graph(" ".join(f"{v}-{v + 1} {v}-{v}" for v in range(MANY))),
    1,
    "vertex",
    [],
    subgraph(0, range(MANY + 1), "|".join(map(str, range(MANY)))),
)

ACCEPTED = {
    "edge connectivity": BY_EDGE,
    "vertex connectivity": BY_VERTEX,
    "a link by k paths": LINKED,
    "a digraph": DIRECTED,
    "subgraphs that share a vertex": TWO_WINGS,
    "a cut of k - 1 edges between equal halves": BRIDGED,
    "a cut into the side": ONE_WAY,
    "a cut out of the side": ONE_WAY.edit("splits/0", [0, "out", [1], []]),
    "parallel edges": TRIPLED,
    "a hub whose other edges have left the piece": HUB,
    "a hub with no edge to the rest": case(
        graph("0-3 0-4 0-5 0-6"), 2, "edge", [[0, "out", [v], []] for v in (6, 5, 4, 3, 0, 1)]
    ),
    "an edge that has left the piece": case(
        graph("0-1 1-2"), 2, "edge", [[0, "out", [0], []], [0, "out", [1], []]]
    ),
    "no vertex": case(graph(""), 1, "edge", []),
    "one vertex with loops": case(graph("0-0 0-0", multigraph=True), 1, "edge", []),
    "only k vertices": case(TRIANGLE, 3, "vertex", []),
    "a huge k": case(graph("0-1"), 10**30, "edge", [[0, "out", [0], []]]),
    "a huge k, by vertices": case(TRIANGLE, 10**30, "vertex", []),
    "repeats that are merged": case(graph("0-1 1-0 0-1"), 2, "edge", [[0, "out", [0], []]]),
    "k = 1, by vertices": case(graph("0-1"), 1, "vertex", [], subgraph(0, [1, 0], "1")),
    "k = 3, by vertices": case(K4, 3, "vertex", [], subgraph(0, range(4), K4_FANS)),
    "k = 5, by vertices": case(
        graph(" ".join(f"{u}-{v}" for u in range(6) for v in range(u))),
        5,
        "vertex",
        [],
        subgraph(0, range(6), "0 | 0|1 | 0|1|2 | 0|1|2|3 | 0, 1, 2, 3, 4"),
    ),
    "a separator of k - 1 vertices": case(
        graph("0-1 0-2 0-3 1-2 1-3 2-3 2-4 2-5 3-4 3-5 4-5"),
        3,
        "vertex",
        [[0, "in", [4, 5], [2, 3]]],
        subgraph(1, [2, 3, 4, 5], "2 | 2 | 3 | 2, 3, 4"),
        subgraph(0, range(4), K4_FANS),
    ),
    "a split of a new piece": case(
        graph("0-1 2-3"),
        2,
        "edge",
        [[0, "out", [2, 3], []], [1, "in", [3], []], [0, "in", [0], []]],
    ),
    "edge-disjoint paths that share a vertex": case(
        BOW_TIE, 2, "edge", [], subgraph(0, [0, 3, 1, 2, 4], "2 0, 4 2 1 0 | 0, 2 0 | 0, 1 | 2, 3")
    ),
    "vertices in another order than the graph's": ONE_WAY.edit("vertices", ["v1", "v0"]).edit(
        "splits/0/1", "out"
    ),
    "a large k": case(
        graph("0-1 " * MANY, multigraph=True),
        MANY,
        "edge",
        [],
        subgraph(0, [0, 1], ",".join("0" * MANY)),
    ).asking("-k", str(MANY)),
    "many vertices": LONG_PATH,
    "the question that was asked": BY_EDGE.asking("-k", "2", "--edge"),
    "the same k twice": BY_EDGE.asking("-k", "2", "-k", "2"),
    "the last k of two": BY_EDGE.asking(
        "-k", "3", "-k", "2", warning="-k is given twice, and the last one counts"
    ),
    "the question that was asked, by vertices": BY_VERTEX.asking("--vertex"),
    "gzip": BY_EDGE.stored(gzip.compress),
    "gzip in two members": BY_EDGE.stored(lambda b: gzip.compress(b[:9]) + gzip.compress(b[9:])),
}
