"""Weighted subgraphs, and what all certificates and graphs of version 2 have in common."""

from dataclasses import replace

from tests.checker.accepted import BY_EDGE, TRIANGLE
from tests.checker.table import ABSENT, case_2, fans, graph, rows, subgraph

FAN_0, FAN_1 = "subgraph 0, out fan 0", "subgraph 0, out fan 1"
LIMIT = 2**62


def weighted(graph, k, splits, *subgraphs):
    own = {"k": k, "connectivity": "edge", "splits": splits, "subgraphs": list(subgraphs)}
    return case_2(graph, "subgraphs", **own)


def pair(weights, k, multigraph=False):
    """Two vertices with an edge for each weight, claimed to be k-connected."""
    edges = graph("0-1 " * len(weights), multigraph=multigraph, weights=weights)
    return weighted(edges, k, [], subgraph(0, [0, 1], f"{k} 0"))


def parted(case):
    return case.edit("subgraphs", []).edit("splits", [[0, "out", [1], []]])


def out(text):
    return HEAVY.edit("subgraphs/0/out", fans(text))


# Vertex 3 hangs on by an edge of weight 4.
HEAVY = weighted(
    graph("0-1 1-2 2-0 2-3", weights=[3, 2, 4, 4]),
    5,
    [[0, "out", [3], []]],
    subgraph(0, [0, 1, 2], "3 0, 2 2 0 | 4 0, 1 1"),
)
PLAIN = weighted(TRIANGLE, 2, [], *BY_EDGE.certificate["subgraphs"])
ONE_WAY = weighted(
    graph("0-1 1-0", directed=True, weights=[7, 2]), 2, [], subgraph(0, [0, 1], "2 0", "2 0")
)

ANSWERS = {"weights": (HEAVY, [["v0", "v1", "v2"]]), "no weights": (PLAIN, [["v0", "v1", "v2"]])}
CASES = {
    "weights": HEAVY.saying(
        "this weighted undirected graph has exactly 1 maximal 5-edge-connected subgraph\n"
    ),
    "no weights": PLAIN.asking("-k", "2", "--edge"),
    "a digraph": ONE_WAY,
    "a light arc into the side": ONE_WAY.edit("k", 3)
    .edit("subgraphs", [])
    .edit("splits", [[0, "in", [0], []]]),
    "an arc that two paths fill": out("1 0, 2 0, 2 2 0 | 4 0, 1 1"),
    "repeats that add up": pair([2, 3, 1], 6, multigraph=True),
    "repeats that add up to less than k": parted(pair([2, 3], 6, multigraph=True)),
    "repeats of which the heaviest counts": pair([2, 5, 3], 5),
    "repeats that do not add up": parted(pair([2, 5, 3], 6)),
    "weight 0": parted(pair([0], 1)),
    "weight 1": pair([1], 1),
    "no edge": weighted(graph("", n=1, weights=[]), 1, []),
    "the largest weight": pair([LIMIT - 1], LIMIT - 1),
    "the largest sum": pair([LIMIT - 3, 2], LIMIT - 1, multigraph=True),
    "a k above every weight": parted(pair([LIMIT - 1], LIMIT)),
    "a weight of 18 digits": pair([10**18 - 1], 10**18 - 1),
}
CASES |= rows(
    "range",
    {
        "weights for vertices": (
            weighted(graph("", weights=[]), 1, []).edit("connectivity", "vertex"),
            "connectivity",
        )
    },
    {
        "an unknown question": (PLAIN.edit("question", "cliques"), "question"),
        "amount 0": (out("3 0, 2 2 0, 0 0 | 4 0, 1 1"), FAN_0),
        "a negative amount": (out("3 0, 2 2 0 | 4 0, 2 1, -1 1"), FAN_1),
        "no amount": (out("3 0, 2 2 0 | 4 0, 1 1,"), FAN_1),
        "a negative weight": (HEAVY.edit_graph("weights/1", -2), "weight 1"),
        "a weight of 2^62": (pair([LIMIT], 1), "weight 0"),
        "a weight of 2^64": (pair([2**64 + 1], 1), "weight 0"),
        "a sum above 2^62": (pair([2, LIMIT - 1], 1), "weight 1"),
        "a sum of 2^62": (pair([LIMIT - 2, 1, 1], 1), "weight 2"),
    },
)
CASES |= rows(
    "type",
    {"0 for false": (PLAIN.edit("weighted", 0), "weighted")},
    {
        "no question": (PLAIN.edit("question", ABSENT), "question"),
        "a list for the question": (PLAIN.edit("question", []), "question"),
        "a float for an amount": (HEAVY.edit("subgraphs/0/out/0/0/0", 3.0), FAN_0),
        "a number for a path": (HEAVY.edit("subgraphs/0/out/0/0", 3), FAN_0),
        "a float for a weight": (HEAVY.edit_graph("weights/2", 4.0), "weight 2"),
        "null for the weights": (HEAVY.edit_graph("weights", None), "weights"),
    },
)
CASES |= rows(
    "fields",
    {"a question in version 1": (BY_EDGE.edit("question", "subgraphs"), "certificate")},
    {
        "no word on weights": (PLAIN.edit("weighted", ABSENT), "certificate"),
        "weights in a graph of version 1": (HEAVY.edit_graph("version", 1), "graph"),
        "none in a graph of version 2": (PLAIN.edit_graph("version", 2), "graph"),
        "a weight too few": (HEAVY.edit_graph("weights/3", ABSENT), "weights"),
        "a weight too many": (pair([1], 1).edit_graph("weights", [1, 1]), "weights"),
    },
)
CASES |= rows(
    "same-kind",
    {
        "version 1 for a weighted graph": (
            replace(BY_EDGE, graph=graph("0-1 1-2 2-0", weights=[1, 1, 1])),
            "graph",
        )
    },
    {"weights for a graph without": (replace(HEAVY, graph=graph("0-1 1-2 2-0 2-3")), "graph")},
)
CASES |= rows("same-question", {"another k": (HEAVY.asking("-k", "4"), "k")})
CASES |= rows(
    "cut-size",
    {
        "an edge of weight k": (HEAVY.edit_graph("weights/3", 5), "split 1"),
        "repeats that add up to k": (parted(pair([2, 3], 5, multigraph=True)), "split 1"),
        "the heaviest repeat": (parted(pair([2, 5, 3], 5)), "split 1"),
    },
)
CASES |= rows(
    "path-count",
    {
        "amounts below k": (out("3 0, 2 2 0 | 4 0").saying("too few"), FAN_1),
        "amounts above k": (out("3 0, 2 2 0 | 4 0, 2 1").saying("too many"), FAN_1),
        "an amount after k is reached": (out("3 0, 2 2 0 | 4 0, 1 1, 1 1"), FAN_1),
    },
    {"amounts that wrap around to k": (out(f"{f'{LIMIT} 0,' * 4} 3 0, 2 2 0 | 4 0, 1 1"), FAN_0)},
)
CASES |= rows(
    "shared-edge",
    {
        "an amount above the weight": (out("4 0, 1 2 0 | 4 0, 1 1"), FAN_0),
        "two amounts above the weight": (out("2 0, 1 2 0, 2 0 | 4 0, 1 1"), FAN_0),
        "a light last step": (out("3 0, 2 2 0 | 2 0, 2 1, 1 1 0"), FAN_1),
        "a walk that uses an arc again": (out("3 0, 2 2 1 2 0 | 4 0, 1 1"), FAN_0),
        "a light arc into the subgraph": (
            ONE_WAY.edit_graph("weights/0", 1),
            "subgraph 0, in fan 0",
        ),
        "repeats that do not add up": (pair([2, 3], 5), FAN_0),
        "k and an amount past the limit": (pair([LIMIT - 1], 10**30), FAN_0),
    },
)
CASES |= rows("path-edge", {}, {"an edge of weight 0": (pair([0], 1), FAN_0)})
CASES |= rows("path-empty", {}, {"only an amount": (out("3 0, 2 | 4 0, 1 1"), FAN_0)})
