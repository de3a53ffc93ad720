"""The hierarchy."""

from tests.checker.accepted import BOW_TIE, CYCLE, K4, K4_FANS, TRIANGLE
from tests.checker.table import ABSENT, case_2, fans, graph, rows, subgraph


def tree(graph, kind, splits, *blocks):
    return case_2(graph, "hierarchy", connectivity=kind, splits=splits, blocks=list(blocks))


def block(piece, k, head, order, out, into="", splits=()):
    own = {"connectivity": k, "head": head, "splits": list(splits)}
    return subgraph(piece, order, out, into) | own


def drops(piece, *vertices):
    return [[piece, "out", [v], []] for v in vertices]


ONE = tree(
    TRIANGLE, "edge", [], block(0, 2, None, range(3), "0, 2 0 | 0, 1", splits=drops(0, 0, 1))
)
WINGS = tree(
    BOW_TIE,
    "vertex",
    [],
    block(0, 1, 2, [0, 1], "2 | 0", splits=[[0, "out", [3, 4], [2]]]),
    block(0, 2, None, [0, 1, 2], "0 | 0, 1"),
    block(1, 2, None, [2, 3, 4], "2 | 2, 3"),
)
# A K4, a vertex with two edges to it, a vertex with one, and a vertex with none.
ONION = tree(
    graph("0-1 0-2 0-3 1-2 1-3 2-3 4-0 4-1 5-4", n=7),
    "vertex",
    drops(0, 6),
    block(0, 1, 1, [5], "4", splits=[[0, "out", [5], [4]]]),
    block(0, 2, 2, [4], "0, 1", splits=[[0, "out", [4], [0, 1]]]),
    block(0, 3, None, range(4), K4_FANS),
)
TWINS = tree(
    graph("0-1 2-3"),
    "vertex",
    [[0, "out", [2, 3], []]],
    block(0, 1, None, [0, 1], "0"),
    block(1, 1, None, [2, 3], "2"),
)
WEIGHTED = tree(
    graph("0-1 1-2", weights=[2**61, 5]),
    "edge",
    [],
    block(0, 5, 1, [2], "5 1", splits=drops(0, 2)),
    block(0, 2**61, None, [0, 1], f"{2**61} 0", splits=drops(0, 0)),
)
DIRECTED = tree(CYCLE, "edge", [], block(0, 1, None, range(3), "2 0 | 0", "0 | 1", drops(0, 0, 1)))

ANSWERS = {
    "a head": (
        WINGS,
        [
            (1, ["v0", "v1"], 2, None),
            (2, ["v0", "v1", "v2"], None, 0),
            (2, ["v2", "v3", "v4"], None, 0),
        ],
    ),
    "weights": (WEIGHTED, [(5, ["v2"], 1, None), (2**61, ["v0", "v1"], None, 0)]),
}
CASES = {
    "one block": ONE.saying("graph has exactly 1 block in its edge hierarchy\n"),
    "children that share a vertex": WINGS.saying("has exactly 3 blocks in its vertex hierarchy\n"),
    "no head": WINGS.edit(
        "blocks/0",
        WINGS.certificate["blocks"][0] | subgraph(0, range(5), "0|1|2|3") | {"head": None},
    ),
    "a chain of heads": ONION,
    "two roots": TWINS,
    "weights": WEIGHTED,
    "a digraph": DIRECTED,
    "no vertex": tree(graph(""), "edge", []),
    "a late split of an early piece": tree(
        graph("0-1", n=4),
        "vertex",
        [[0, "out", [2, 3], []]],
        block(0, 1, None, [0, 1], "0", splits=drops(1, 2)),
    ),
}
CASES |= rows("same-question", {"a k": (ONE.asking("-k", "2").saying("is for hierarchy"), "k")})
CASES |= rows(
    "fields",
    {"an unknown one in a block": (ONE.edit("blocks/0/parent", None), "block 0")},
    {"no head": (WINGS.edit("blocks/1/head", ABSENT), "block 1")},
)
CASES |= rows(
    "type",
    {},
    {
        "false for no head": (ONE.edit("blocks/0/head", False), "block 0"),
        "a float for a connectivity": (ONE.edit("blocks/0/connectivity", 2.0), "block 0"),
        "null for no splits": (WINGS.edit("blocks/1/splits", None), "block 1"),
        "null for no top splits": (ONE.edit("splits", None), "splits"),
        "false for a piece": (ONE.edit("blocks/0/piece", False), "block 0"),
        "null for no blocks": (ONE.edit("blocks", None), "blocks"),
        "a list for a block": (WINGS.edit("blocks/1", []), "block 1"),
    },
)
CASES |= rows(
    "repeat",
    {},
    {
        "in a block": (ONE.edit("blocks/0/vertices", [0, 1, 1]), "block 0"),
        "in a block and its head": (WINGS.edit("blocks/0/vertices", [0, 2]), "block 0"),
        "in a block and its head's head": (ONION.edit("blocks/0/vertices", [0]), "block 0"),
    },
)
CASES |= rows(
    "block-level",
    {
        "that of the parent": (
            tree(
                graph("0-1 1-2 2-3"),
                "vertex",
                [],
                block(0, 1, None, range(4), "0 | 1 | 2", splits=[[0, "out", [3], [2]]]),
                block(0, 1, None, range(3), "0 | 1", splits=[[0, "out", [2], [1]]]),
            ),
            "block 1",
        ),
    },
    {
        "0": (ONE.edit("blocks/0/connectivity", 0), "block 0"),
        "a negative one": (ONE.edit("blocks/0/connectivity", -3), "block 0"),
    },
)
CASES |= rows(
    "block-size",
    {
        "only k vertices": (
            tree(TRIANGLE, "vertex", [], block(0, 3, None, range(3), "0 | 0 | 1")),
            "block 0",
        ),
        "one set at two levels": (
            tree(
                K4,
                "vertex",
                [],
                block(0, 1, None, range(4), "0|0|0"),
                block(0, 3, None, range(4), K4_FANS),
            ),
            "block 1",
        ),
    },
)
CASES |= rows(
    "block-head",
    {
        "itself, so that no fan is checked": (TWINS.edit("blocks/0/head", 0), "block 0"),
        "a sibling": (TWINS.edit("blocks/0/head", 1), "block 0"),
    },
    {
        "a parent": (WINGS.edit("blocks/1/head", 0), "block 1"),
        "a grandchild": (ONION.edit("blocks/0/head", 2), "block 0"),
        "past the last block": (WINGS.edit("blocks/0/head", 3), "block 0"),
        "far past the last block": (WINGS.edit("blocks/0/head", 2**70), "block 0"),
        "the last block, counted from the end": (WINGS.edit("blocks/0/head", -1), "block 0"),
        "-1": (ONE.edit("blocks/0/head", -1), "block 0"),
    },
)
CASES |= rows(
    "whole-piece",
    {
        "a vertex left out beside a head": (
            WINGS.edit("blocks/0/vertices", [0]).edit("blocks/0/out", fans("2")),
            "block 0",
        ),
    },
    {
        "pieces swapped": (TWINS.edit("blocks/0/piece", 1).edit("blocks/1/piece", 0), "block 0"),
        "a stranger beside a head": (ONION.edit("blocks/0/vertices", [6]), "block 0"),
        "a vertex left out": (
            ONE.edit("blocks/0/vertices/2", ABSENT).edit("blocks/0/splits", []),
            "block 0",
        ),
        "the head listed again": (WINGS.edit("blocks/0/vertices", [0, 1, 2, 3, 4]), "block 0"),
    },
)
CASES |= rows(
    "open-piece",
    {},
    {
        "a block twice": (TWINS.edit("blocks/1", TWINS.certificate["blocks"][0]), "block 1"),
        "a split of a piece that is too small now": (
            WINGS.edit("blocks/1/splits", drops(0, 0)),
            "split 2",
        ),
    },
)
CASES |= rows(
    "piece-left",
    {
        "no block": (ONE.edit("blocks", []), "piece 0"),
        "a block that may hold a child": (ONE.edit("blocks/0/splits/1", ABSENT), "piece 0"),
        "a dropped child": (
            WINGS.edit("blocks/0/head", 1)
            .edit("blocks/0/vertices", [3, 4])
            .edit("blocks/0/out", fans("2 | 2"))
            .edit("blocks/2", ABSENT),
            "piece 1",
        ),
    },
    {"before a wrong head": (TWINS.edit("blocks/0/head", 0).edit("blocks/1", ABSENT), "piece 1")},
)
CASES |= rows(
    "cut-size",
    {
        "a top split that cuts an edge": (tree(graph("0-1"), "edge", drops(0, 0)), "split 1"),
        "a connectivity that is too low": (
            ONE.edit("blocks/0/connectivity", 1).edit("blocks/0/out", fans("0 | 0")),
            "split 1",
        ),
    },
)
CASES |= rows(
    "separator-size",
    {
        "a top split with a separator": (
            tree(graph("", n=3), "vertex", [[0, "out", [0], [1]], *drops(0, 1), *drops(1, 0)]),
            "split 1",
        )
    },
)
CASES |= rows(
    "path-count",
    {
        "a connectivity that is too high": (
            ONE.edit("blocks/0/connectivity", 3),
            "block 0, out fan 0",
        ),
        "the first of two blocks": (
            TWINS.edit("blocks/0/out/0", []).edit("blocks/1/out/0", []),
            "block 0, out fan 0",
        ),
        "a head before its parent": (
            WINGS.edit("blocks/0/out/0", []).edit("blocks/2/out/0", []),
            "block 2, out fan 0",
        ),
        "a thin fan to the head": (ONION.edit("blocks/1/out", fans("0")), "block 1, out fan 0"),
        "a thin fan two heads up": (ONION.edit("blocks/0/out", [[]]), "block 0, out fan 0"),
        "a thin fan in a child that is no head": (
            WINGS.edit("blocks/1/out/1", [[0]]),
            "block 1, out fan 1",
        ),
    },
)
CASES |= rows(
    "path-inside",
    {},
    {
        "from a head into its parent": (
            ONION.edit("blocks/2/out/2", [[0, 4, 1]] * 3),
            "block 2, out fan 2",
        ),
        "into a sibling": (WINGS.edit("blocks/2/out/0", [[2, 0, 2], [4, 2]]), "block 2, out fan 0"),
    },
)
CASES |= rows(
    "fan-count",
    {},
    {"anchors beside a head": (WINGS.edit("blocks/0/out", fans("0")), "block 0, out")},
)
