"""The caller's graph: its names, its arcs, and single cuts of it. Mutation runs these too."""

import json
from array import array
from collections import Counter
from itertools import pairwise, product
from random import Random

import pytest

from tests.checker.table import graph as plain_graph
from tests.checker.version_2.subgraphs import PLAIN, weighted

NAMES = [
    ["0", "1", "2", "3"],
    ["", "0", "00", "1"],
    ["9", "10", "09", "1"],
    ["1", "2", "3", "4000000000000000000000"],
    ["/", ":", "0", "9"],
    ["1", "x1", "1x", "2"],
    ['"', "\\", "é", "\ud800"],
    [str(v) for v in range(30)],
]


def check_path(checker, names, listed):
    """Claim that the path through `names` is connected, in the numbering of `listed`."""
    order = [listed.index(name) if name in listed else 0 for name in names]
    subgraph = {"piece": 0, "vertices": order, "out": [[[v]] for v in order[:-1]], "in": []}
    document = PLAIN.certificate | {"k": 1, "vertices": listed, "subgraphs": [subgraph]}
    graph = checker.Graph(names, range(len(names) - 1), array("i", range(1, len(names))), False)
    return checker.check(graph, json.dumps(document).encode()).subgraphs


@pytest.mark.parametrize("names", NAMES, ids=lambda names: ascii(names[:4]))
def test_the_names_may_come_in_any_order(checker, names):
    for listed in (names, names[::-1], names[1:] + names[:1]):
        assert check_path(checker, names, listed) == [names]


@pytest.mark.parametrize("name", ["0", "3", "9", "00", "10", "11"])
def test_a_name_matches_only_itself(checker, name):
    others = [f"0{v}" for v in range(1, 10)]
    for stranger in {"", "/", ":", "0", "1", "9", "00", "0/", "0:", "1/", "x0", "10", "20"} - {
        name
    }:
        for names, listed in ([name], [stranger]), ([stranger], [name]):
            with pytest.raises(checker.RejectedError, match="same-vertices"):
                check_path(checker, [*others, *names], [*others, *listed])


@pytest.mark.parametrize(
    ("names", "listed", "rule"),
    [
        ("01", "012", "same-vertices"),
        ("012", "01", "same-vertices"),
        ("011", "012", "repeat"),
        ("012", "011", "repeat"),
        ("011", "011", "repeat"),
        ("011", "01", "repeat"),
    ],
)
def test_numerals_are_counted_like_other_names(checker, names, listed, rule):
    with pytest.raises(checker.CheckError, match=rule):
        check_path(checker, list(names), list(listed))


def codes(tuned, names):
    reader = tuned.Reader(json.dumps(plain_graph("") | {"vertices": names}).encode(), "graph")
    reader.header()
    return reader.codes


def test_only_short_numerals_have_a_code(tuned):
    known = {"": 0, "0": 1, "9": 10, "00": 11, "99": 110, "123": 234}
    known |= {"31838561840": 42949672951, "31838561850": -1}
    known |= dict.fromkeys(["/", ":", "1 ", "1!", "1x", "x1", '1"', "1/", "9" * 20], -1)
    assert dict(zip(known, codes(tuned, list(known)), strict=True)) == known


@pytest.mark.parametrize(
    ("names", "listed", "numbers"),
    [
        (["", "1", "0"], ["0", "", "1"], [1, 2, 0]),
        (["6", "0"], ["0", "6"], [1, 0]),
        (["7", "0"], ["0", "7"], []),
        (["8", "0"], ["0", "8"], []),
        (["2"], ["x"], []),
        (["x"], ["2"], []),
        (["x9"], [""], []),
        (["0"], ["1"], []),
        (["0"], ["0", "1"], []),
        (["0", "0"], ["0", "1"], []),
    ],
)
def test_small_numerals_are_matched_by_their_codes(tuned, names, listed, numbers):
    assert list(tuned.match_numerals(tuple(names), codes(tuned, listed))) == numbers


@pytest.mark.parametrize("seed", range(12))
def test_each_fan_has_its_own_count_of_each_arc(checker, seed):
    """Random walks pass if each edge is as heavy as they need, and fail if one is lighter."""
    random, needed, fans = Random(seed), Counter(), []
    order = random.sample(range(4), 4)
    for i, start in enumerate(order[1:], 1):
        walks = [[start], [start]]
        for walk in walks:
            while len(walk) < 2 or walk[-1] not in order[:i] or random.random() < 0.5:
                walk.append((walk[-1] + random.randint(1, 3)) % 4)
        for arc, uses in Counter(arc for walk in walks for arc in pairwise(walk)).items():
            needed |= {"{}-{}".format(*sorted(arc)): uses}
        fans.append([[1, *walk[1:]] for walk in walks])

    def check(weights):
        plain = plain_graph(" ".join(weights), weights=list(weights.values()))
        case = weighted(plain, 2, [], {"piece": 0, "vertices": order, "out": fans, "in": []})
        texts = [json.dumps(document).encode() for document in (plain, case.certificate)]
        return checker.check(checker.parse_graph(texts[0]), texts[1])

    assert len(check(needed).subgraphs) == 1
    for edge in [edge for edge, weight in needed.items() if weight > 1]:
        with pytest.raises(checker.RejectedError, match="shared-edge"):
            check(needed - Counter([edge]))


def test_a_graph_has_no_weights_unless_it_is_said_to(checker):
    assert checker.describe(True, False) == "directed graph"


@pytest.mark.parametrize(
    ("ends", "weights"),
    [([2**31], None), ([2**32], None), ([0], [2**63]), ([0], [-1]), ([0, 0], [2**61, 2**61])],
)
def test_a_number_of_the_callers_graph_never_wraps_around(checker, ends, weights):
    graph = checker.Graph(["v0", "v1", "v2"], ends, [1] * len(ends), False, False, weights)
    with pytest.raises(checker.MalformedError, match=r"^(graph|weight \d): .*\[range\]"):
        checker.check(graph, json.dumps(PLAIN.certificate | {"weighted": bool(weights)}).encode())


@pytest.mark.parametrize(
    ("heads", "weights"),
    [([], [1]), ([1, 1], [1]), ([1], []), ([1], [1, 1]), ([], []), ([1, 1], [1, 1])],
)
def test_every_edge_has_two_ends_and_one_weight(checker, heads, weights):
    graph = checker.Graph(["v0", "v1", "v2"], [0], heads, False, False, weights)
    with pytest.raises(ValueError, match="differ in length"):
        checker.check(graph, json.dumps(PLAIN.certificate | {"weighted": True}).encode())


def test_a_graph_file_has_no_negative_weight(checker):
    with pytest.raises(checker.MalformedError, match=r"weight 0.*\[range\]"):
        checker.parse_graph(json.dumps(plain_graph("0-1", weights=[-1])).encode())


def test_another_question_is_not_answered(checker):
    graph, text = checker.Graph([], [], [], False), json.dumps(PLAIN.certificate).encode()
    with pytest.raises(checker.RejectedError, match=r"asked for hierarchy.*same-question"):
        checker.check(graph, text, question="hierarchy")


def test_the_header_is_read_before_the_question_is_compared(checker):
    text = json.dumps(PLAIN.certificate | {"splits": None}).encode()
    with pytest.raises(checker.MalformedError, match=r"splits.*\[type\]"):
        checker.check(checker.Graph([], [], [], False), text, question="hierarchy")


@pytest.mark.parametrize(
    ("directed", "multigraph", "weighted"), list(product([True, False], repeat=3))
)
def test_single_cuts_against_a_count_of_their_edges(tuned, directed, multigraph, weighted):
    random, n = Random(0), 9
    edges = [(random.choice([0, v]), random.randrange(n)) for v in range(n) for _ in range(5)]
    weights = [random.randrange(4) if weighted else 1 for _ in edges]
    arcs = Counter()
    for (u, v), weight in zip(edges, weights, strict=True):
        for arc in [(u, v)] if directed else [(u, v), (v, u)]:
            arcs[arc] = arcs[arc] + weight if multigraph else max(arcs[arc], weight)
    names = [f"v{v}" for v in range(n)]
    ends = zip(*((n - 1 - u, n - 1 - v) for u, v in edges), strict=True)
    graph = tuned.Graph(names[::-1], *ends, directed, multigraph, weights if weighted else None)
    cuts = tuned.CutChecker(graph, names)
    for direction in ["out", "in"] * 10:
        members = random.sample(range(n), random.randint(2, n))
        side = members[: random.randint(1, len(members) // 2)]
        pairs = sorted(product(side, members[len(side) :]))
        weighed = [(u, v, arcs[(u, v) if direction == "out" else (v, u)]) for u, v in pairs]
        crossing = [arc for arc in weighed if arc[2]]
        size = sum(weight for *_, weight in crossing)
        assert cuts.check(members, size + 1, "edge", direction, side, []) == crossing
        with pytest.raises(tuned.RejectedError, match="cut-size"):
            cuts.check(members, size, "edge", direction, side, [])


def test_a_single_cut_with_a_separator(tuned):
    cuts = tuned.CutChecker(tuned.Graph("abc", [0, 1], [1, 2], False), "abc")
    assert cuts.check({0, 1, 2}, 10**30, "vertex", "out", [0], [1]) == []
    with pytest.raises(tuned.RejectedError, match="split-subsets"):
        cuts.check({0, 2}, 2, "vertex", "out", [0], [1])
    for stranger in (-1, 3, 4):
        with pytest.raises(tuned.MalformedError, match="range"):
            cuts.check({0, 1, stranger}, 2, "edge", "out", [0], [])


def test_the_edges_of_a_hub_to_its_separator_do_not_cross(tuned):
    cuts = tuned.CutChecker(tuned.Graph("abcdef", [0] * 4, [1, 2, 3, 4], False), "abcdef")
    assert cuts.check({0, 1, 5}, 2, "vertex", "out", [0], [1]) == []
