"""Verdicts and witnesses, judged by brute force."""

import doctest

import pytest

import kconn
from kconn._engine import ints
from kconn._engine.proof import Cut
from kconn_harness import audit, families
from kconn_harness._auditor import audit as judge

BOW_TIE = kconn.Graph([(0, 1), (1, 2), (2, 0), (2, 3), (3, 4), (4, 2)], directed=False)
BOTH = [[0, 1, 2], [2, 3, 4]]


@pytest.mark.parametrize(
    ("claim", "connectivity", "expected"),
    [
        ([[4, 3, 2], [1], [], [2, 0, 1], [1]], "vertex", []),
        ({0: "a", 1: "a", 2: "a", 3: "a", "4": "a"}, "edge", []),
        (dict.fromkeys(range(5), frozenset([0, 1])), "edge", []),
        ({0: (0, 1, 2), 1: (2, 3, 4)}, "vertex", []),
        ([*BOTH, [9]], "vertex", [("unknown-vertex", (9,))]),
        ([[0, 1, 2, 9], BOTH[1]], "vertex", [("unknown-vertex", (9,))]),
        ([*BOTH, [2, 1, 0]], "vertex", [("listed-twice", (0, 1, 2))]),
        ([[0, 1, 2, 1], BOTH[1]], "vertex", [("listed-twice", (1,))]),
        ([*BOTH, [0, 1]], "vertex", [("too-small", ())]),
        ([*BOTH, range(5)], "vertex", [("not-connected", ())]),
        ([range(5), BOTH[0]], "edge", [("not-maximal", (0, 1, 2, 3, 4))]),
        (BOTH[:1], "vertex", [("missing", (2, 3, 4))]),
        (dict.fromkeys(range(5)), "edge", [("missing", (0, 1, 2, 3, 4))]),
    ],
)
def test_each_kind_of_finding_alone(claim, connectivity, expected):
    verdict = audit(BOW_TIE, claim, 2, connectivity)
    assert [(finding.kind, finding.witness) for finding in verdict.findings] == expected
    assert bool(verdict) is verdict.right is (not expected)


def test_a_false_cut_is_never_shown(monkeypatch):
    false = Cut(True, ints.from_values([0]), ints.empty())
    monkeypatch.setattr("kconn.internal.find_cut", lambda *_: false)
    with pytest.raises(kconn.InternalError, match="cut-size"):
        audit(BOW_TIE, [[0, 1, 2]], 2)


def test_an_oracle_that_disagrees_stops_the_verdict(monkeypatch):
    assert audit(BOW_TIE, BOTH, 2, "vertex", using="z3").confirmed_by == "z3"
    monkeypatch.setattr("kconn_oracles.ask", lambda *_, **__: [])
    with pytest.raises(kconn.InternalError, match="z3 disagrees"):
        audit(BOW_TIE, BOTH, 2, "vertex", using="z3")


def test_many_findings_make_a_short_report():
    mill = families.windmill(3000, 2, directed=False)
    verdict = audit(mill.edges, [[*blade[1:], 1] for blade in mill.by_vertex[1:]], 2, "vertex")
    assert len(verdict.findings) == 2999
    assert "not-connected: 2,996 more" in str(verdict)
    assert len(str(verdict)) < 1000


@pytest.mark.parametrize(
    "claim", [7, [0, 1, 2], ["012"], [[[0], [1]]], {"a": [0, 1], "b": 2}, b"0 1"]
)
def test_what_is_no_claim_is_refused(claim):
    with pytest.raises(kconn.InputError):
        audit(BOW_TIE, claim, 2)


def test_a_result_is_a_claim():
    assert audit(BOW_TIE, kconn.solve(BOW_TIE, 2, "vertex"), 2, "vertex").right


@pytest.mark.parametrize(
    ("claim", "right"),
    [
        ([], True),
        ([[], []], True),
        ([[v] for v in range(5)], True),
        ({0: None, 1: float("nan")}, True),
        ({0: "a", 1: "b", 2: None, 3: None, 4: None}, True),
        ([[0], [1]], False),
        ([[0], [0], [0], [1], [1]], False),
        ([[0, 0]], False),
    ],
)
def test_single_vertices_alone_are_right_only_if_each_is_listed_once(claim, right):
    kinds = [finding.kind for finding in audit(BOW_TIE, claim, 3).findings]
    assert kinds == ([] if right else ["only-single-vertices"])
    assert not judge.findings_of(kconn.solve(BOW_TIE, 3), claim)  # a program's reply is not misread


def test_the_examples_in_the_docstring():
    failed, tried = doctest.testmod(judge)
    assert tried > failed == 0
