"""Cut vertices, as they are read off dominator forests. `dominators.py` has the rules of those."""

from tests.checker.table import graph, rows
from tests.checker.version_2.dominators import CHAIN, CYCLE, LOLLIPOP, PATH, SQUARE, digraph, trees


def case(*arguments):
    return trees("cut-vertices", *arguments)


def names(*vertices):
    return [f"v{v}" for v in vertices]


TAILED = case(LOLLIPOP, "0 .1 .2 ..3")
AROUND = case(CYCLE, "0 .1 ..2", "0 .2 ..1")
# Without the root, 1 reaches 2 but 2 does not reach 1.
ONE_WAY = digraph("0-1 1-0 0-2 2-0 1-2")
SEVERAL = graph("0-1 1-2 2-0 4-5 4-6 7-8 8-9 9-10 10-7 11-12 11-13 12-13 11-14", n=16)
ANSWERS = {
    "an inner vertex": (TAILED, names(2)),
    "a root with several children": (case(SQUARE, "0 .1 .2 .3"), []),
    "a root with one child": (case(PATH, "0 .1 ..2"), names(1)),
    "a root that is a cut vertex": (case(PATH, "1 .0 .2"), names(1)),
    "a root that cuts off only the last vertex": (case(LOLLIPOP, "2 .0 .1 .3"), names(2)),
    "a directed cycle": (AROUND, names(0, 1, 2)),
    "only the backward search fails": (case(ONE_WAY, "0 .1 .2", "0 .2 .1"), names(0)),
    "only the forward search fails": (case(ONE_WAY, "0 .2 .1", "0 .1 .2"), names(0)),
    "each forest shows its own": (
        case(digraph("0-1 0-2 1-0 2-1 2-3 3-2 3-1"), "0 .1 .2 ..3", "0 .1 ..2 ..3"),
        names(0, 1, 2),
    ),
    "components of two vertices": (case(CHAIN, "2 .3 0 .1", "0 .1 2 .3"), []),
    "the forward search stays out of earlier trees": (
        case(digraph("0-1 1-0 0-2 2-0 1-2 2-3"), "3 0 .2 .1", "0 .1 .2 3"),
        names(0),
    ),
    "the backward search stays out of the next tree": (
        case(digraph("0-1 1-0 0-2 2-0 1-2 3-1"), "0 .1 .2 3", "3 0 .2 .1"),
        names(0),
    ),
    "and out of those after it": (
        case(digraph("0-1 1-0 0-2 2-0 1-2 4-1"), "0 .1 .2 3 4", "4 3 0 .2 .1"),
        names(0),
    ),
    "many trees": (
        case(SEVERAL, "0 .1 .2 3 4 .5 .6 7 .8 .9 .10 11 .12 .13 .14 15"),
        names(4, 11),
    ),
    "parallel edges": (case(graph("0-1 0-1 1-2 1-2", multigraph=True), "0 .1 ..2"), names(1)),
}
CASES = {
    "one": TAILED.asking("--vertex").saying("this undirected graph has exactly 1 cut vertex\n"),
    "none": ANSWERS["a root with several children"][0].saying("exactly 0 cut vertices\n"),
    "strong ones": AROUND.saying("this directed graph has exactly 3 strong cut vertices\n"),
}
CASES |= rows("same-question", {"the other kind": (TAILED.asking("--edge"), "connectivity")})
CASES |= rows("range", {"weights": (case(graph("0-1", weights=[1]), "0 .1"), "weighted")})
CASES |= rows(
    "tree-high",
    {
        "a hidden cut vertex": (case(PATH, "0 .1 .2"), "out"),
        "one below a later root": (case(PATH, "2 .1 .0"), "out"),
    },
)
