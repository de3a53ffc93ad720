"""Pairwise components, and their nested splits."""

from tests.checker.accepted import BOW_TIE, CYCLE, K4, SQUARE, TRIANGLE
from tests.checker.table import ABSENT, case_2, fans, graph, rows, subgraph

FAN_0, FAN_1 = "component 0, out fan 0", "component 0, out fan 1"


def claim(graph, k, kind, splits, *components, parts=None):
    parts = parts or [0] * len(graph["vertices"])
    own = {"k": k, "connectivity": kind, "parts": parts, "splits": splits}
    return case_2(graph, "components", **own, components=list(components))


def cut(side, separator=(), nested=(), piece=0, direction="out"):
    return [piece, direction, list(side), list(separator), list(nested)]


def names(*sets):
    return [[f"v{v}" for v in members] for members in sets]


def path(n, directed=False):
    steps = [f"{v}-{v + 1} {v + 1}-{v}" if directed else f"{v}-{v + 1}" for v in range(n - 1)]
    return graph(" ".join(steps), directed)


DIAMOND = graph("0-1 0-2 0-3 1-2 2-3")
ENDS = claim(DIAMOND, 3, "edge", [cut([1]), cut([3])], subgraph(0, [2, 0], "2, 1 2, 3 2"))
LINKED = ENDS.edit("connectivity", "vertex")
WINGS = claim(
    BOW_TIE,
    2,
    "vertex",
    [cut([3, 4], [2])],
    subgraph(0, [0, 1, 2], "0, 2 0 | 0, 1"),
    subgraph(5, [2, 3, 4], "2, 4 2 | 2, 3"),
)
ROUND = claim(CYCLE, 1, "edge", [], subgraph(0, [0, 1, 2], "2 0 | 0", "0 | 1"))
BACKWARD = ROUND.edit("components/0/in/0", [[2, 0]])
ONE_WAY = claim(graph("0-1", directed=True), 1, "edge", [], parts=[0, 1])
HEAVY = claim(
    graph("0-1 1-2 2-0", weights=[3, 2, 2]),
    5,
    "edge",
    [cut([2])],
    subgraph(0, [0, 1], "3 0, 2 2 0"),
)
# Each side holds the one before it. The first split is number 4.
CHAIN = claim(path(4), 2, "edge", [cut([0]), cut([1], [], [4]), cut([2], [], [5])])
CHAIN_IN = claim(
    path(4, directed=True), 2, "edge", [[0, "in", *s[2:]] for s in CHAIN.certificate["splits"]]
)
BEADS = claim(path(4), 2, "vertex", [cut([0], [1]), cut([1], [2], [4]), cut([2], [3], [5])])
BEADS = BEADS.edit(
    "splits",
    BEADS.certificate["splits"] + [cut([0], piece=4), cut([3], piece=6), cut([0, 1], piece=5)],
)
# The second split makes a piece of 1 and 2, whose own split nests the first.
INHERITED = claim(path(4), 2, "edge", [cut([0]), cut([1, 2], [], [4]), cut([1], [], [4], piece=5)])
# Vertices 0 to 4 go in turn, and 0 is still known to be in the side when the hub 5 goes.
DEEP = claim(
    graph("0-5 5-6", n=7),
    2,
    "edge",
    [cut([0]), *(cut([v], [], [6 + v]) for v in range(1, 6))],
)
K4_ORDER = "0, 2 0, 3 0 | 0, 1 0, 3 0 | 1, 0 1, 3 1 | 0, 1, 2"
# Splits with an empty side copy 0 and 1, twice, and 2 and 3, out of the one component.
COPIES = claim(
    K4,
    3,
    "vertex",
    [cut([], [0, 1]), cut([], [0, 1]), cut([], [2, 3])],
    subgraph(4, [0, 1], "0, 2 0, 3 0"),
    subgraph(0, range(4), K4_ORDER),
    subgraph(5, [0, 1], "0, 2 0, 3 0"),
    subgraph(6, [2, 3], "2, 0 2, 1 2"),
)
# Each side of a square has an ear, so its corners are joined only to their neighbours.
EARS = claim(
    graph("0-1 1-2 2-3 3-0 0-4 4-1 1-5 5-2 2-6 6-3 3-7 7-0"),
    3,
    "vertex",
    [
        *(cut([v]) for v in range(4, 8)),
        cut([0, 4, 7], [1, 3]),
        cut([1, 4, 5], [0, 2]),
        cut([1, 4, 5], [0, 2], piece=12),
        cut([], [1, 2], piece=13),
    ],
    subgraph(13, [1, 2], "1, 5 1, 3 0 1"),
    subgraph(0, [2, 3], "2, 6 2, 0 1 2"),
    subgraph(12, [3, 0], "3, 7 3, 1 2 3"),
    subgraph(14, [0, 1], "0, 4 0, 2 3 0"),
    subgraph(15, [1, 2], "1, 5 1, 3 0 1"),
)
TRIPLE = graph("0-1 0-1 0-1", multigraph=True)

ANSWERS = {
    "paths outside the component": (ENDS, names([0, 2])),
    "a shared vertex": (WINGS, names([0, 1, 2], [2, 3, 4])),
    "small sets inside a large one": (COPIES, names(range(4))),
    "small sets that overlap, one of them twice": (EARS, names([1, 2], [2, 3], [0, 3], [0, 1])),
    "none": (ONE_WAY, []),
}
CASES = {
    "by edges": ENDS.saying("graph has exactly 1 3-edge-connected component\n"),
    "fewer members than k": LINKED.saying("exactly 1 3-vertex-connected component\n"),
    "a shared vertex": WINGS.saying("exactly 2 2-vertex-connected components\n"),
    "the question that was asked": ENDS.asking("--question", "components", "-k", "3", "--edge"),
    "a k that may have been meant for subgraphs": ENDS.asking(
        "-k",
        "3",
        "--edge",
        warning="this is a proof of components, not of subgraphs; give --question",
    ),
    "the whole graph": ENDS.asking("--whole-graph"),
    "a digraph": ROUND,
    "an arc between parts": ONE_WAY,
    "an arc that is set aside does not cross": claim(
        graph("0-2", directed=True), 1, "edge", [cut([0])], parts=[0, 0, 1]
    ),
    "nor does one from a lower part": claim(
        graph("2-0", directed=True), 1, "edge", [cut([0], piece=1, direction="in")], parts=[1, 1, 0]
    ),
    "two parts": claim(
        graph("0-2 1-3"),
        1,
        "edge",
        [],
        subgraph(3, [0, 2], "0"),
        subgraph(1, [1, 3], "1"),
        parts=[3, 1, 3, 1],
    ),
    "a cut into the side": ONE_WAY.edit("parts", [0, 0]).edit("splits", [cut([0], direction="in")]),
    "weights": HEAVY,
    "no vertex": claim(graph(""), 1, "edge", []),
    "parallel edges count once for vertices": claim(TRIPLE, 2, "vertex", [cut([0])]),
    "nested sides": CHAIN,
    "nested sides, inward": CHAIN_IN,
    "nested separators": BEADS,
    "a side from the parent piece": INHERITED,
    "a side that is nested deeply": DEEP,
    "a side that two splits nest": claim(
        path(5),
        2,
        "edge",
        [cut([0]), cut([], [], [5]), cut([1], [], [5]), cut([2], [], [7]), cut([4])],
    ),
    "a later nesting does not change a root": claim(
        path(3), 2, "edge", [cut([0]), cut([], [], [3]), cut([], [], [3]), cut([1], [], [4])]
    ),
    "an arc that two nested sides share": claim(
        path(2), 2, "edge", [cut([0]), cut([0]), cut([], [], [2, 3])]
    ),
    "homes in both directions": claim(
        path(3), 2, "edge", [cut([0]), cut([0], direction="in"), cut([1], [], [3])]
    ),
    "a split of an empty piece": ENDS.edit("splits", [cut([1], piece=3), cut([1]), cut([3])]),
}
CASES |= rows(
    "same-question",
    {
        "another k": (ENDS.asking("-k", "2"), "k"),
        "subgraphs": (ENDS.asking("--question", "subgraphs", "-k", "3"), "question"),
        "two vertices": (ENDS.asking("--between", "v0", "v2"), "between"),
    },
)
CASES |= rows(
    "fields",
    {
        "a part too many": (
            ONE_WAY.edit("parts", [0, 1, 1]).edit("splits", [cut([1], piece=1)]),
            "parts",
        ),
        "an unknown one in a component": (ENDS.edit("components/0/note", 0), "component 0"),
    },
    {
        "a part too few": (ONE_WAY.edit("parts", [0]), "parts"),
        "a long split": (
            ENDS.edit("splits/0", [*cut([1]), []]).saying("separator, nested]"),
            "split 4",
        ),
        "an unknown direction": (ENDS.edit("splits/1/1", "up"), "split 5"),
    }
    | {
        f"a split of {size} parts": (ENDS.edit("splits/0", cut([1])[:size]), "split 4")
        for size in range(5)
    },
)
CASES |= rows("range", {}, {"part n": (ONE_WAY.edit("parts/1", 2), "parts")})
CASES |= rows(
    "type",
    {},
    {
        "null for no nested splits": (ENDS.edit("splits/0/4", None), "split 4"),
        "a float for a piece": (ENDS.edit("components/0/piece", 0.0), "component 0"),
        "a float for a nested split": (CHAIN.edit("splits/1/4", [4.0]), "split 5"),
        "null for no splits": (ROUND.edit("splits", None), "splits"),
        "null for no components": (ONE_WAY.edit("components", None), "components"),
        "a list for a component": (WINGS.edit("components/1", []), "component 1"),
    },
)
CASES |= rows(
    "repeat",
    {"a split nested twice": (CHAIN.edit("splits/1/4", [4, 4]), "split 5")},
    {
        "in a side": (ENDS.edit("splits/0/2", [1, 1]), "split 4"),
        "in a separator": (LINKED.edit("splits/0/3", [0, 0]), "split 4"),
        "in a side and its separator": (LINKED.edit("splits/0/3", [1]), "split 4"),
        "in a component": (ENDS.edit("components/0/vertices", [0, 0]), "component 0"),
    },
)
CASES |= rows(
    "part-order",
    {
        "a cycle through three parts": (claim(CYCLE, 1, "edge", [], parts=[0, 1, 2]), "parts"),
        "an undirected edge": (claim(graph("0-1"), 1, "edge", [], parts=[1, 0]), "parts"),
    },
)
CASES |= rows(
    "open-piece",
    {
        "a split of piece -1": (
            CHAIN.edit("splits", [*CHAIN.certificate["splits"], cut([], piece=-1)]),
            "split 7",
        )
    },
    {
        "a split of its own piece": (ENDS.edit("splits/0/0", 4), "split 4"),
        "a split of a much later piece": (ENDS.edit("splits/0/0", 9), "split 4"),
        "a component twice": (WINGS.edit("components/1/piece", 0), "component 1"),
        "a component of one vertex": (
            ONE_WAY.edit("components", [subgraph(0, [0], "")]),
            "component 0",
        ),
    },
)
CASES |= rows(
    "nested-split",
    {
        # Nothing enters vertex 2, which says nothing of the arcs that leave it.
        "another direction": (
            claim(
                graph("2-1", directed=True),
                1,
                "edge",
                [cut([2], direction="in"), cut([0], [], [3])],
            ),
            "split 4",
        )
    },
    {
        "out within in": (CHAIN_IN.edit("splits/0/1", "out"), "split 5"),
        "itself": (CHAIN.edit("splits/1/4", [5]), "split 5"),
        "itself, inward": (CHAIN_IN.edit("splits/1/4", [5]), "split 5"),
        "a later split": (CHAIN_IN.edit("splits/0/4", [5]), "split 4"),
        "a part": (CHAIN_IN.edit("splits/1/4", [3]), "split 5"),
        "an earlier part": (CHAIN_IN.edit("splits/1/4", [2]), "split 5"),
    },
)
CASES |= rows(
    "nested-piece",
    {
        "a side of another piece": (
            claim(
                TRIANGLE, 2, "edge", [cut(range(3), piece=1), cut([0], [], [3]), cut([1], [], [3])]
            ),
            "split 4",
        ),
        "the side that made the piece": (
            claim(path(2), 1, "edge", [cut([0, 1]), cut([0], [], [2], piece=2)]),
            "split 3",
        ),
        "a side that the parent lost later": (
            claim(
                path(2), 1, "edge", [cut([]), cut([0, 1]), cut([0, 1]), cut([0], [], [4], piece=3)]
            ),
            "split 5",
        ),
        "an early side of another piece": (
            claim(
                path(2),
                1,
                "edge",
                [cut([0, 1], piece=1), cut([0, 1], direction="in"), cut([0], [], [2], piece=3)],
            ),
            "split 4",
        ),
        "an early side of a lower piece": (
            claim(
                path(2),
                1,
                "edge",
                [cut([0, 1]), cut([0, 1], piece=1, direction="in"), cut([0], [], [2], piece=3)],
                parts=[1, 1],
            ),
            "split 4",
        ),
    },
)
CASES |= rows(
    "nested-separator",
    {
        # The path 0 1 2 3 would join the ends of the edge 0 3 a second time.
        "a path through it is missed": (
            claim(
                graph("0-1 1-2 2-3 3-0"),
                3,
                "vertex",
                [cut([1], [2]), cut([0], [], [4]), cut([1], piece=4), cut([2])],
            ).saying("of a nested separator"),
            "split 5",
        )
    },
    {"vertex 0": (claim(path(3), 2, "vertex", [cut([1, 2], [0]), cut([], [], [3])]), "split 4")},
)
CASES |= rows(
    "separator-size",
    {
        "one for edges": (claim(path(2), 2, "edge", [cut([0], [1]), cut([0], piece=2)]), "split 2"),
    },
    {  # a separator of k or more vertices also makes the cut too large
        "k vertices": (claim(graph("", n=2), 1, "vertex", [cut([0], [1])]), "split 2"),
        "more than k": (claim(graph("", n=3), 1, "vertex", [cut([0], [1, 2])]), "split 3"),
    },
)
CASES |= rows(
    "cut-size",
    {
        "k edges": (claim(TRIANGLE, 2, "edge", [cut([0]), cut([0, 1])]), "split 3"),
        "k parallel edges": (claim(TRIPLE, 3, "edge", [cut([0])]), "split 2"),
        "more than k parallel edges": (claim(TRIPLE, 2, "edge", [cut([0])]), "split 2"),
        "a weight of k": (HEAVY.edit_graph("weights/1", 3), "split 3"),
        "the wrong direction": (
            ONE_WAY.edit("parts", [0, 0]).edit("splits", [cut([0])]),
            "split 2",
        ),
    },
    {
        "a vertex and an edge": (claim(TRIANGLE, 2, "vertex", [cut([0], [1])]), "split 3"),
        "a side that is not nested": (CHAIN.edit("splits/1/4", []), "split 5"),
        "an earlier nesting does not last": (CHAIN.edit("splits/2/4", []), "split 6"),
        "the arcs of a nested side": (
            claim(SQUARE, 3, "edge", [cut([0]), cut([1], [], [4])]),
            "split 5",
        ),
        "the first arc of a nested side": (
            claim(graph("0-1 2-3"), 2, "edge", [cut([0]), cut([2], [], [4])]),
            "split 5",
        ),
        "a home in the other direction": (
            claim(path(3), 2, "edge", [cut([]), cut([0], direction="in"), cut([1], [], [3])]),
            "split 5",
        ),
    },
)
CASES |= rows(
    "whole-piece",
    {
        "a member left out": (
            claim(TRIANGLE, 2, "edge", [], subgraph(0, [0, 1], "0, 2 0")),
            "component 0",
        )
    },
    {"a stranger": (ENDS.edit("components/0/vertices", [0, 1]), "component 0")},
)
CASES |= rows(
    "piece-left",
    {
        "a part": (ROUND.edit("components", []), "piece 0"),
        "a side with its separator": (WINGS.edit("components/1", ABSENT), "piece 5"),
        "a side of two vertices": (claim(path(2), 1, "edge", [cut([0, 1])]), "piece 2"),
    },
)
CASES |= rows(
    "fan-count",
    {},
    {
        "no way in": (ROUND.edit("components/0/in", []), "component 0, in"),
        "a way in where there is no direction": (
            ENDS.edit("components/0/in", [[]]),
            "component 0, in",
        ),
        "no link": (LINKED.edit("components/0/out", []), "component 0, out"),
    },
)
CASES |= rows(
    "path-count",
    {
        "one arc for a link": (claim(path(2), 2, "vertex", [], subgraph(0, [0, 1], "0")), FAN_0),
        "a thin fan": (WINGS.edit("components/0/out/1", [[0]]), FAN_1),
    },
)
CASES |= rows(
    "shared-edge",
    {
        "the direct path twice in a link": (
            claim(TRIPLE, 2, "vertex", [], subgraph(0, [0, 1], "0, 0")),
            FAN_0,
        ),
        "in a fan": (ENDS.edit("components/0/out", fans("2, 1 2, 1 2")), FAN_0),
    },
)
CASES |= rows(
    "shared-vertex",
    {
        "in a link": (LINKED.edit("components/0/out", fans("2, 1 2, 1 2")), FAN_0),
        "the end of a fan": (WINGS.edit("components/0/out/1", [[0], [1, 0]]), FAN_1),
    },
)
CASES |= rows(
    "path-end",
    {
        "outside the component": (ENDS.edit("components/0/out", fans("2, 1, 3")), FAN_0),
        "in an earlier component": (
            WINGS.edit("components/1/out/1", [[3], [2, 0]]),
            "component 1, out fan 1",
        ),
    },
)
CASES |= rows(
    "path-edge",
    {"against the arcs": (BACKWARD.edit("connectivity", "vertex"), "component 0, in fan 0")},
    {"against the arcs, by edges": (BACKWARD, "component 0, in fan 0")},
)
