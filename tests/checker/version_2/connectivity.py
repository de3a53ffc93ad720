"""Connectivity, of the graph and between two vertices."""

from tests.checker.accepted import BOW_TIE, CYCLE, K4, K4_FANS, SQUARE, TRIANGLE
from tests.checker.table import ABSENT, case_2, fans, graph, rows

FAN_1 = "order, out fan 1"


def cut(side, separator=()):
    return {"side": list(side), "separator": list(separator)}


def whole(graph, kind, value, cut, out="", into=""):
    order = list(range(len(graph["vertices"]) if value else 0))
    own = {"value": value, "between": None, "cut": cut, "order": order, "out": fans(out)}
    return case_2(graph, "connectivity", connectivity=kind, **own, **{"in": fans(into)})


def between(graph, kind, pair, value, cut, paths=""):
    own = {"value": value, "between": list(pair), "cut": cut, "paths": [*fans(paths), []][0]}
    return case_2(graph, "connectivity", connectivity=kind, **own)


BY_EDGE = whole(TRIANGLE, "edge", 2, cut([0]), "0, 2 0 | 0, 1")
BY_VERTEX = whole(BOW_TIE, "vertex", 1, cut([3, 4], [2]), "0 | 1 | 2 | 3")
COMPLETE = whole(K4, "vertex", 3, None, K4_FANS)
DIRECTED = whole(CYCLE, "edge", 1, cut([0, 1]), "2 0 | 0", "0 | 1")
APART = whole(graph("0-1", directed=True), "edge", 0, cut([1]))
PARALLEL = graph("0-1 0-1 1-2 2-0", multigraph=True)
ACROSS = between(BOW_TIE, "edge", (0, 4), 2, cut([0]), "2 4, 1 2 3 4")
OPPOSITE = between(SQUARE, "vertex", (0, 1), 2, cut([0], [2, 3]), "2 1, 3 1")
ADJACENT = between(PARALLEL, "vertex", (0, 1), 2, cut([0], [2]), "1, 2 1")
WEIGHTED = between(
    graph("0-1 1-2 0-2", directed=True, weights=[9, 3, 4]),
    "edge",
    (0, 2),
    7,
    cut([0, 1]),
    "3 1 2, 4 2",
)

ANSWERS = {
    "a cut vertex": (BY_VERTEX, (1, None, ["v3", "v4"], ["v2"])),
    "no cut": (COMPLETE, (3, None, [], [])),
    "two vertices": (WEIGHTED, (7, ("v0", "v2"), ["v0", "v1"], [])),
}
CASES = {
    "edges": BY_EDGE.asking("--edge").saying("this undirected graph has edge connectivity 2\n"),
    "vertices": BY_VERTEX.saying("has vertex connectivity 1\n"),
    "a complete graph": COMPLETE,
    "a complete graph on two vertices": whole(graph("0-1"), "vertex", 1, None, "0"),
    "a digraph, and the larger side": DIRECTED,
    "not strongly connected": APART,
    "no vertex": whole(graph(""), "vertex", 0, None),
    "one vertex": whole(graph("0-0"), "edge", 0, None),
    "weights": whole(graph("0-1", weights=[2**61]), "edge", 2**61, cut([1]), f"{2**61} 0"),
    "paths that share a vertex": ACROSS.saying("has edge connectivity 2 from 'v0' to 'v4'\n"),
    "opposite corners": OPPOSITE,
    "a direct edge, which counts once": ADJACENT,
    "only a direct edge": between(graph("0-1"), "vertex", (1, 0), 1, cut([1]), "0"),
    "parallel direct edges": between(PARALLEL, "edge", (0, 1), 3, cut([2, 0]), "1, 1, 2 1"),
    "no path": between(APART.graph, "vertex", (1, 0), 0, cut([1])),
    "weighted paths": WEIGHTED,
    "the whole graph, as asked": BY_EDGE.asking("--question", "connectivity", "--whole-graph"),
    "the pair that was asked for": WEIGHTED.asking("--between", "v0", "v2"),
    "an undirected pair, turned round": ACROSS.asking("--between", "v4", "v0"),
    "a pair that is not in order": between(graph("0-1"), "edge", (1, 0), 1, cut([1]), "0").asking(
        "--between", "v0", "v1"
    ),
    "the last of two pairs": ACROSS.asking(
        *("--between", "v0", "v1", "--between", "v0", "v4"),
        warning="--between is given twice, and the last one counts",
    ),
    "the last of two questions": ACROSS.asking(
        *("--question", "bridges", "--question", "connectivity"),
        warning="--question is given twice, and the last one counts",
    ),
}
CASES |= rows(
    "same-question",
    {
        "a k": (BY_EDGE.asking("-k", "2"), "k"),
        "the other kind": (BY_EDGE.asking("--vertex"), "connectivity"),
        "another question": (BY_EDGE.asking("--question", "bridges"), "question"),
        "another pair": (ACROSS.asking("--between", "v0", "v3"), "between"),
        "a directed pair, turned round": (WEIGHTED.asking("--between", "v2", "v0"), "between"),
        "a pair for the whole graph": (
            ACROSS.asking("--whole-graph").saying("asked for the whole graph, but"),
            "between",
        ),
        "the whole graph for a pair": (
            BY_EDGE.asking("--between", "v0", "v1").saying("is for the whole graph"),
            "between",
        ),
    },
)
CASES |= rows(
    "fields",
    {"paths beside an order": (BY_EDGE.edit("paths", []), "certificate")},
    {
        "an order beside paths": (ACROSS.edit("order", []), "certificate"),
        "no word on two vertices": (BY_EDGE.edit("between", ABSENT), "certificate"),
        "one vertex": (ACROSS.edit("between", [0]), "between"),
        "three vertices": (ACROSS.edit("between", [0, 4, 1]), "between"),
        "a cut with no separator": (BY_EDGE.edit("cut/separator", ABSENT), "cut"),
    },
)
CASES |= rows(
    "type",
    {},
    {
        "a float for the value": (BY_EDGE.edit("value", 2.0), "value"),
        "no cut between two vertices": (ACROSS.edit("cut", None), "cut"),
        "false for no cut": (COMPLETE.edit("cut", False), "cut"),
        "false for no pair": (ACROSS.edit("between", False), "between"),
        "null for no paths": (ACROSS.edit("paths", None), "paths"),
        "null for no order": (APART.edit("order", None), "order"),
    },
)
CASES |= rows(
    "range",
    {},
    {
        "a negative value": (APART.edit("value", -1), "value"),
        "weights for vertices": (WEIGHTED.edit("connectivity", "vertex"), "connectivity"),
        "a stranger in the pair": (ACROSS.edit("between/1", 5), "between"),
    },
)
CASES |= rows(
    "repeat",
    {},
    {
        "in the pair": (ACROSS.edit("between", [4, 4]), "between"),
        "in the side": (BY_EDGE.edit("cut/side", [0, 0]), "cut"),
        "in the separator": (OPPOSITE.edit("cut/separator", [2, 2]), "cut"),
        "in the order": (BY_EDGE.edit("order", [0, 1, 1]), "order"),
    },
)
CASES |= rows(
    "cut-missing",
    {
        "a value that is too low": (whole(TRIANGLE, "vertex", 1, None, "0 | 0"), "cut"),
        "value 0 for two vertices": (whole(graph("0-1"), "edge", 0, None), "cut"),
        "n - 1 edges": (BY_EDGE.edit("cut", None), "cut"),
        "n vertices": (whole(TRIANGLE, "vertex", 3, None, "0 | 0 | 1"), "cut"),
        "value 1 for one vertex": (whole(graph("", n=1), "edge", 1, None), "cut"),
    },
)
CASES |= rows(
    "cut-sides",
    {
        "an empty side": (whole(TRIANGLE, "edge", 0, cut([])), "cut"),
        "an empty rest": (whole(TRIANGLE, "edge", 0, cut([0, 1, 2])), "cut"),
        "no rest but the separator": (
            whole(TRIANGLE, "vertex", 1, cut([0, 1], [2]), "0 | 0"),
            "cut",
        ),
        "the first vertex in the rest": (
            between(graph("0-1", n=3), "edge", (0, 1), 0, cut([2])),
            "cut",
        ),
        "the second in the side": (
            between(graph("0-1", n=3), "edge", (0, 1), 0, cut([0, 1])),
            "cut",
        ),
        "the first in the separator": (
            between(graph("0-2 2-1 1-3 3-0", n=5), "vertex", (0, 1), 1, cut([4], [0]), "2 1"),
            "cut",
        ),
        "the second in the separator": (
            between(graph("0-2 2-1 1-3 3-0", n=5), "vertex", (0, 1), 1, cut([0, 2, 3], [1]), "2 1"),
            "cut",
        ),
    },
)
CASES |= rows(
    "split-subsets", {}, {"a vertex in both": (BY_VERTEX.edit("cut/side", [2, 3]), "cut")}
)
CASES |= rows(
    "separator-size",
    {
        "any, for edges": (whole(TRIANGLE, "edge", 1, cut([0], [1]), "0 | 0"), "cut"),
        "any, for edges between two": (
            between(TRIANGLE, "edge", (0, 1), 1, cut([0], [2]), "1"),
            "cut",
        ),
        "more than the value": (
            whole(BOW_TIE, "vertex", 0, cut([3, 4], [2])).saying("too many vertices"),
            "cut",
        ),
        "more than the paths": (OPPOSITE.edit("value", 1).edit("paths/1", ABSENT), "cut"),
        "the direct edge left out": (ADJACENT.edit("value", 1).edit("paths/1", ABSENT), "cut"),
    },
    {"fewer than the value": (BY_VERTEX.edit("value", 2).saying("too few vertices"), "cut")},
)
CASES |= rows(
    "cut-size",
    {
        "more edges than the value": (
            whole(TRIANGLE, "edge", 1, cut([0]), "0 | 0").saying("too many edges"),
            "cut",
        ),
        "the wrong direction": (APART.edit("cut/side", [0]), "cut"),
        "an edge past the separator": (
            whole(SQUARE, "vertex", 1, cut([0], [2]), "2 0 | 0 | 0"),
            "cut",
        ),
        "more edges than paths": (ACROSS.edit("value", 1).edit("paths/1", ABSENT), "cut"),
        "an edge beside the direct one": (
            between(PARALLEL, "vertex", (0, 1), 1, cut([0]), "1"),
            "cut",
        ),
        "an edge that is not direct": (
            between(SQUARE, "vertex", (0, 1), 1, cut([0], [2]), "2 1"),
            "cut",
        ),
    },
    {
        "fewer edges than the value": (
            BY_EDGE.edit("value", 3).saying("too few edges cross the cut: 2"),
            "cut",
        )
    },
)
CASES |= rows(
    "whole-piece",
    {
        "a vertex left out": (
            whole(graph("0-1 1-2 2-0", n=4), "edge", 2, cut([0]), "0, 2 0 | 0, 1").edit(
                "order/3", ABSENT
            ),
            "order",
        ),
        "an order for value 0": (
            APART.edit("order", [0, 1]).edit("out", [[]]).edit("in", [[]]),
            "order",
        ),
    },
)
CASES |= rows(
    "fan-count",
    {
        "fans out for value 0": (APART.edit("out", [[]]), "order, out"),
        "fans in for value 0": (APART.edit("in", [[]]), "order, in"),
    },
    {
        "none": (BY_VERTEX.edit("out", []), "order, out"),
        "one direction only": (DIRECTED.edit("in", []), "order, in"),
    },
)
CASES |= rows(
    "path-count",
    {
        "a thin fan": (BY_EDGE.edit("out/1/1", ABSENT), FAN_1),
        "a path too few": (ACROSS.edit("paths/1", ABSENT), "paths"),
        "only the direct edge": (ADJACENT.edit("paths/1", ABSENT), "paths"),
    },
)
CASES |= rows("path-end", {"short of the second vertex": (OPPOSITE.edit("paths/1", [3]), "paths")})
CASES |= rows("path-edge", {}, {"an invented edge": (OPPOSITE.edit("paths/1", [1]), "paths")})
CASES |= rows(
    "shared-vertex",
    {
        "an inner vertex": (OPPOSITE.edit("paths/1", [2, 1]), "paths"),
        "back to the first vertex": (
            between(graph("0-1 0-2"), "edge", (0, 1), 1, cut([0, 2]), "2 0 1"),
            "paths",
        ),
        "past the second vertex": (
            between(graph("0-1 1-2"), "edge", (0, 1), 1, cut([0]), "1 2 1"),
            "paths",
        ),
    },
)
CASES |= rows(
    "shared-edge",
    {
        "the direct edge twice": (ADJACENT.edit("paths/1", [1]), "paths"),
        "a last edge": (ACROSS.edit("paths/1", [1, 2, 4]), "paths"),
        "more than its weight": (WEIGHTED.edit("paths", fans("4 1 2, 3 2")[0]), "paths"),
    },
)
