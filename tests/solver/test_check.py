"""`kconn.check` can require every part of the question that a certificate answers."""

import warnings
from itertools import product
from typing import get_args

import pytest

import kconn
from kconn.internal import TAKES_K, QuestionName, ask
from kconn_check import RejectedError

# 0 and 2 are a 3-edge-connected component, and there is no such subgraph.
EDGES = [(0, 1), (0, 2), (0, 3), (1, 2), (2, 3)]
DIAMOND = kconn.Graph(EDGES, directed=False)

pytestmark = pytest.mark.filterwarnings("error::kconn.InputWarning")


def proof_of(name):
    return ask(DIAMOND, kconn.Question(name, k=3 if name in TAKES_K else None)).certificate


def refused(graph, certificate, **pins):
    try:
        kconn.check(graph, certificate, **pins)
    except RejectedError:
        return True
    return False


def test_a_certificate_is_accepted_only_for_its_own_question():
    for proved, asked in product(get_args(QuestionName), repeat=2):
        assert refused(DIAMOND, proof_of(proved), question=asked) == (proved != asked)


@pytest.mark.parametrize("directed", [True, False])
def test_between_requires_the_pair_and_its_order_only_in_a_digraph(directed):
    graph = kconn.Graph(EDGES, directed=directed)
    pair = kconn.connectivity(graph, between=(0, 2)).certificate
    assert not refused(graph, pair, between=(0, 2))
    assert refused(graph, pair, between=[2, 0]) == directed
    assert refused(graph, pair, between=(0, 1))
    assert refused(graph, kconn.connectivity(graph).certificate, between=(0, 2))


def test_whole_graph_refuses_only_a_proof_about_two_vertices():
    pair = kconn.connectivity(DIAMOND, between=(0, 2)).certificate
    assert refused(DIAMOND, pair, whole_graph=True)
    for name in get_args(QuestionName):
        assert not refused(DIAMOND, proof_of(name), whole_graph=True)


def test_between_tells_apart_labels_that_print_alike():
    graph = kconn.Graph([(1, (0, 0)), ("1", (0, 0))], directed=True)
    proofs = {u: kconn.connectivity(graph, between=(u, (0, 0))).certificate for u in (1, "1")}
    for proved, asked in product(proofs, repeat=2):
        assert refused(graph, proofs[proved], between=(asked, (0, 0))) == (proved != asked)


def test_k_alone_accepts_components_with_a_warning_at_the_callers_line():
    with pytest.warns(kconn.InputWarning, match="proof of components, not of subgraphs") as caught:
        verdict = kconn.check(DIAMOND, proof_of("components"), 3, "edge")
    assert verdict.question == "components"
    assert [warning.filename for warning in caught] == [__file__]


def test_nothing_else_warns():
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        kconn.check(DIAMOND, proof_of("subgraphs"), 3)
        kconn.check(DIAMOND, proof_of("components"))
        kconn.check(DIAMOND, proof_of("components"), 3, question="components")
    assert caught == []


@pytest.mark.parametrize(
    ("pins", "message"),
    [
        ({"question": "cuts"}, "question must be one of subgraphs, "),
        ({"question": ""}, "question must be one of subgraphs, "),
        ({"between": "02"}, "between must be a pair of vertices"),
        ({"between": ()}, "between must be a pair of vertices"),
        ({"between": (0, 9)}, "the graph has no vertex 9"),
        ({"between": (0, "0")}, "give two different vertices"),
        ({"between": (0, 2), "whole_graph": True}, "not both"),
    ],
)
def test_a_requirement_that_makes_no_sense_is_an_input_error(pins, message):
    with pytest.raises(kconn.InputError, match=message):
        kconn.check(DIAMOND, proof_of("connectivity"), **pins)
