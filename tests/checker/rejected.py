"""Well-formed certificates that prove nothing, by the rule that each breaks."""

from tests.checker.accepted import (
    BOW_TIE,
    BRIDGED,
    BY_EDGE,
    BY_VERTEX,
    DIRECTED,
    HUB,
    K4,
    LINKED,
    LONG_PATH,
    MANY,
    ONE_WAY,
    TRIANGLE,
    TRIPLED,
    TWO_WINGS,
)
from tests.checker.table import ABSENT, case, fans, graph, rows, subgraph

FAN_0, FAN_1 = "subgraph 0, out fan 0", "subgraph 0, out fan 1"
LOOPED = [*TRIANGLE["edges"], [1, 1]]
ISOLATED = graph("", n=5)


def out(base, text):
    return base.edit("subgraphs/0/out", fans(text))


def splits(graph, k, connectivity, *listed):
    return case(graph, k, connectivity, list(listed))


REJECTED = rows(
    "same-question",
    {
        "a larger k": (BY_EDGE.asking("-k", "3"), "k"),
        "a smaller k": (BY_EDGE.asking("-k", "1"), "k"),
        "k = 0": (BY_EDGE.asking("-k", "0"), "k"),
        "vertex for edge": (BY_VERTEX.asking("--edge"), "connectivity"),
        "edge for vertex": (BY_EDGE.asking("-k", "2", "--vertex"), "connectivity"),
    },
)
REJECTED |= rows(
    "same-kind",
    {
        "directed for undirected": (BY_EDGE.edit("directed", True), "graph"),
        "undirected for directed": (DIRECTED.edit("directed", False), "graph"),
        "multigraph for simple": (BY_EDGE.edit("multigraph", True), "graph"),
        "simple for multigraph": (TRIPLED.edit("multigraph", False), "graph"),
    },
)
REJECTED |= rows(
    "same-vertices",
    {"one more": (case(graph("", n=1), 2, "vertex", []).edit("vertices", ["v0", "x"]), "vertices")},
    {
        "one fewer": (BY_EDGE.edit_graph("vertices", ["v0", "v1", "v2", "v3"]), "vertices"),
        "another name": (BY_EDGE.edit("vertices/0", "x" * 1000), "vertices"),
    },
)
REJECTED |= rows(
    "open-piece",
    {
        "k vertices as a subgraph": (
            case(TRIANGLE, 3, "vertex", [], subgraph(0, range(3), "0 | 0 | 1")),
            "subgraph 0",
        ),
    },
    {
        "a negative piece": (ONE_WAY.edit("splits/0/0", -1), "split 1"),
        "a piece yet to be made": (ONE_WAY.edit("splits/0/0", 1), "split 1"),
        "a huge piece": (ONE_WAY.edit("splits/0/0", 2**64), "split 1"),
        "a piece that is used up": (
            ONE_WAY.edit("splits", ONE_WAY.certificate["splits"] * 2),
            "split 2",
        ),
        "a subgraph listed twice": (
            BY_EDGE.edit("subgraphs", BY_EDGE.certificate["subgraphs"] * 2),
            "subgraph 1",
        ),
        "one vertex as a subgraph": (
            ONE_WAY.edit("subgraphs", [subgraph(1, [0], "")]),
            "subgraph 0",
        ),
    },
)
REJECTED |= rows(
    "split-subsets",
    {
        "a side outside the piece": (
            splits(graph("", n=4), 1, "edge", *([0, "out", [v], []] for v in (0, 0, 1, 2))),
            "split 2",
        ),
    },
    {
        "a separator outside the piece": (
            splits(ISOLATED, 2, "vertex", [0, "out", [0], []], [0, "out", [1], [0]]),
            "split 2",
        ),
        "a vertex in side and separator": (
            splits(ISOLATED, 2, "vertex", [0, "out", [0], [0]]),
            "split 1",
        ),
    },
)
REJECTED |= rows(
    "smaller-side",
    {
        "an empty side": (BY_EDGE.edit("splits", [[0, "out", [], []]]), "split 1"),
        "the larger side": (
            splits(graph("", n=3), 2, "vertex", [0, "out", [0, 1], []]),
            "split 1",
        ),
        "no rest": (
            BY_EDGE.edit("splits", [[0, "out", [0, 1, 2], []]]).edit("subgraphs/0/piece", 1),
            "split 1",
        ),
    },
    {
        "no rest but the separator": (
            splits(TRIANGLE, 2, "vertex", [0, "out", [0, 1], [2]]),
            "split 1",
        ),
        "larger once the separator is gone": (
            splits(graph("", n=4), 2, "vertex", [0, "out", [0, 1], [2]]),
            "split 1",
        ),
    },
)
REJECTED |= rows(
    "separator-size",
    {
        "k vertices": (
            splits(
                graph("", n=4),
                2,
                "vertex",
                [0, "in", [0], [1, 2]],
                [0, "in", [1], []],
                [1, "in", [0], []],
            ),
            "split 1",
        ),
    },
    {
        "k + 1 vertices": (splits(ISOLATED, 2, "vertex", [0, "in", [0], [1, 2, 3]]), "split 1"),
        "any, for edge connectivity": (
            splits(BOW_TIE, 2, "edge", [0, "in", [3, 4], [2]]),
            "split 1",
        ),
    },
)
REJECTED |= rows(
    "cut-size",
    {
        "k edges": (
            splits(TRIANGLE, 2, "edge", [0, "out", [0], []], [0, "in", [1], []]),
            "split 1",
        ),
        "k edges from different vertices": (
            BRIDGED.edit_graph("edges", [*BRIDGED.graph["edges"], [0, 5]]),
            "split 1",
        ),
        "more than k parallel edges": (
            splits(TRIPLED.graph, 2, "edge", [0, "in", [0], []]),
            "split 1",
        ),
        "k parallel edges": (splits(TRIPLED.graph, 3, "edge", [0, "in", [1], []]), "split 1"),
        "one edge past a separator": (
            TWO_WINGS.edit_graph("edges", [*BOW_TIE["edges"], [0, 4]]),
            "split 1",
        ),
        "the wrong direction, out": (ONE_WAY.edit("splits/0/1", "out"), "split 1"),
        "the wrong direction, in": (ONE_WAY.edit("splits/0/2", [1]), "split 1"),
        "at a hub": (
            HUB.edit("splits/3/2", [0]).edit("splits/4/2", [1]),
            "split 4",
        ),
        "at a hub with no edge to some of the rest": (
            splits(
                graph("0-1 0-2 0-4 0-5 0-6"),
                2,
                "edge",
                *([0, "out", [v], []] for v in (6, 5, 4, 0, 1, 2)),
            ),
            "split 4",
        ),
        "parallel edges at a hub": (
            HUB.edit_graph("edges", [*HUB.graph["edges"], [1, 0]])
            .edit_graph("multigraph", True)
            .edit("multigraph", True),
            "split 5",
        ),
    },
)
REJECTED |= rows(
    "whole-piece",
    {
        "a shrunk subgraph": (
            case(K4, 2, "vertex", [], subgraph(0, range(3), "0 | 0, 1")),
            "subgraph 0",
        ),
        "pieces swapped": (
            TWO_WINGS.edit("subgraphs/0/piece", 1).edit("subgraphs/1/piece", 0),
            "subgraph 0",
        ),
    },
    {
        "a grown subgraph": (TWO_WINGS.edit("subgraphs/1/vertices", [2, 3, 4, 0]), "subgraph 1"),
        "an empty subgraph": (BY_EDGE.edit("subgraphs/0", subgraph(0, [], "")), "subgraph 0"),
    },
)
REJECTED |= rows(
    "fan-count",
    {
        "one too many": (out(BY_EDGE, "0, 2 0 | 0, 1 | 0, 1"), "subgraph 0, out"),
        "fans into an undirected graph": (
            BY_EDGE.edit("subgraphs/0/in", fans("0, 2 0 | 0, 1")),
            "subgraph 0, in",
        ),
    },
    {
        "none": (out(BY_EDGE, ""), "subgraph 0, out"),
        "one too few": (out(BY_EDGE, "0, 2 0"), "subgraph 0, out"),
        "no link": (out(BY_VERTEX, "0, 1"), "subgraph 0, out"),
        "one direction only": (DIRECTED.edit("subgraphs/0/in", []), "subgraph 0, in"),
    },
)
REJECTED |= rows(
    "path-count",
    {
        "k - 1 paths": (out(BY_EDGE, "0, 2 0 | 0"), FAN_1),
        "k - 1 paths, by vertices": (out(BY_VERTEX, "0 | 0"), FAN_1),
        "k + 1 paths": (TRIPLED.edit("k", 2), FAN_0),
        "no path": (BY_EDGE.edit("subgraphs/0/out/0", []), FAN_0),
        "a link of one long path": (LINKED.edit("subgraphs/0/out/0/1", ABSENT), FAN_0),
        "a link of no path": (LINKED.edit("subgraphs/0/out/0", []), FAN_0),
        "a link of k + 1 paths": (out(BY_VERTEX, "0, 0, 0 | 0, 1"), FAN_0),
    },
    {
        "a link by an edge to a later vertex": (out(LINKED, "2 | 0, 1 | 0, 1"), FAN_0),
        "a link by an edge to a lower number": (
            BY_VERTEX.edit("subgraphs/0", subgraph(0, [1, 2, 0], "0 | 1, 2")),
            FAN_0,
        ),
        "after a link of very many paths": (
            case(
                graph("0-1", n=MANY + 1), MANY, "vertex", [], subgraph(0, range(MANY + 1), "")
            ).edit("subgraphs/0/out", [[[0]] * MANY] + [[]] * (MANY * (MANY - 1) // 2)),
            FAN_1,
        ),
        "a huge k": (BY_EDGE.edit("k", 10**1000), FAN_0),
    },
)
REJECTED |= rows(
    "path-empty",
    {},
    {
        "in a fan": (out(BY_EDGE, "0, | 0, 1"), FAN_0),
        "in a link": (out(LINKED, "2 0, | 0, 1 | 0, 1"), FAN_0),
    },
)
REJECTED |= rows(
    "path-inside",
    {"a detour": (BRIDGED.edit("subgraphs/0/out/1/1", [3, 2, 1]), FAN_1)},
    {
        "an end outside": (TWO_WINGS.edit("subgraphs/0/out/1/1", [3]), FAN_1),
        "an end in an earlier subgraph": (
            BRIDGED.edit("subgraphs/1/out/0/1", [5, 3, 2]),
            "subgraph 1, out fan 0",
        ),
    },
)
REJECTED |= rows(
    "path-edge",
    {
        "an invented edge": (BY_VERTEX.edit_graph("edges/2", ABSENT), FAN_1),
        "an invented link": (out(LINKED, "0 | 0, 1 | 0, 1"), FAN_0),
        "a later step": (LINKED.edit_graph("edges/0", ABSENT), FAN_0),
    },
    {
        "out against the arcs": (out(DIRECTED, "0 | 1"), FAN_0),
        "in along the arcs": (
            DIRECTED.edit("subgraphs/0/in", fans("2 0 | 0")),
            "subgraph 0, in fan 0",
        ),
        "a loop": (out(BY_EDGE, "1 0, 2 0 | 0, 1").edit_graph("edges", LOOPED), FAN_0),
        "a loop among many vertices": (
            LONG_PATH.edit(f"subgraphs/0/out/{MANY - 2}", [[MANY - 1, MANY - 2]]),
            f"subgraph 0, out fan {MANY - 2}",
        ),
    },
)
REJECTED |= rows(
    "path-end",
    {
        "a later vertex": (out(BY_EDGE, "0, 2 | 0, 1"), FAN_0),
        "the start itself": (out(BY_EDGE, "0, 2 0 | 0 2, 1"), FAN_1),
        "past an earlier vertex": (
            out(BY_EDGE, "0 2, 2 0 | 0, 1").saying("may not end at 'v2'"),
            FAN_0,
        ),
        "a link to a greater vertex": (out(LINKED, "2 0, 3 | 0, 1 | 0, 1"), FAN_0),
        "a link to a lesser vertex": (
            case(TRIANGLE, 2, "vertex", [], subgraph(0, [2, 1, 0], "0, 2 | 1, 2")),
            FAN_0,
        ),
    },
)
REJECTED |= rows(
    "shared-vertex",
    {
        "the end": (out(BY_VERTEX, "0 | 0, 0"), FAN_1),
        "the end of parallel edges": (
            case(
                graph("0-1 0-2 0-2", multigraph=True),
                2,
                "vertex",
                [],
                subgraph(0, range(3), "0 | 0, 0"),
            ),
            FAN_1,
        ),
        "a cut vertex": (
            case(BOW_TIE, 2, "vertex", [], subgraph(0, range(5), "0 | 0, 1 | 2 0, 4 2 1 | 2, 3")),
            "subgraph 0, out fan 2",
        ),
        "in a link": (out(LINKED, "2 0, 2 0 | 0, 1 | 0, 1"), FAN_0),
        "late in a link": (
            case(
                BOW_TIE,
                2,
                "vertex",
                [],
                subgraph(0, [0, 3, 2, 1, 4], "2 0, 4 2 0 | 0, 3 | 0, 2 | 2, 3"),
            ),
            FAN_0,
        ),
    },
)
REJECTED |= rows(
    "shared-edge",
    {
        "the same path twice": (out(BY_EDGE, "0, 2 0 | 0, 0"), FAN_1),
        "a bridge": (
            case(
                graph("0-2 1-2 1-3 3-2"),
                2,
                "edge",
                [],
                subgraph(0, range(4), "2 0, 3 2 0 | 0, 1 | 1, 2"),
            ),
            FAN_0,
        ),
        "more often than it is repeated": (TRIPLED.edit_graph("edges/0", ABSENT), FAN_0),
        "repeats that are merged": (
            TRIPLED.edit_graph("multigraph", False).edit("multigraph", False),
            FAN_0,
        ),
    },
)
REJECTED |= rows(
    "piece-left",
    {
        "no proof at all": (BY_EDGE.edit("subgraphs", []), "piece 0"),
        "a dropped subgraph": (TWO_WINGS.edit("subgraphs/1", ABSENT), "piece 1"),
        "what a split leaves": (TWO_WINGS.edit("subgraphs/0", ABSENT), "piece 0"),
        "two vertices": (TRIPLED.edit("subgraphs", []), "piece 0"),
        "k + 1 vertices": (BY_VERTEX.edit("subgraphs", []), "piece 0"),
    },
)
