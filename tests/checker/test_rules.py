"""The tables of cases, and the checker's interface. The mutation campaign runs these too.

So a test here takes no fixture but `tmp_path`, and `checker` or `tuned`.
"""

import gzip
import json
import tracemalloc
import zlib
from dataclasses import FrozenInstanceError
from unittest import mock

import pytest

from tests.checker.accepted import ACCEPTED, BY_EDGE, DIRECTED, TRIPLED, TWO_WINGS
from tests.checker.malformed import MALFORMED
from tests.checker.rejected import REJECTED
from tests.checker.table import run
from tests.checker.version_2 import ANSWERS, CASES_2

CASES = ACCEPTED | REJECTED | MALFORMED | CASES_2


@pytest.mark.parametrize("name", CASES)
def test_case(checker, tmp_path, name):
    CASES[name].expect(*run(checker, CASES[name].arguments(tmp_path)))


@pytest.mark.parametrize("name", ANSWERS)
def test_the_answer_in_a_verdict_of_version_2(checker, name):
    case, answer = ANSWERS[name]
    claim, graph = case.certificate, checker.parse_graph(json.dumps(case.graph).encode())
    verdict = checker.check(graph, json.dumps(claim).encode(), question=claim["question"])
    results = (answer, None) if claim["question"] == "subgraphs" else (None, answer)
    assert (verdict.subgraphs, verdict.answer) == results
    assert verdict.k == claim.get("k")
    for key in claim.keys() & {"question", "connectivity", "directed", "multigraph", "weighted"}:
        assert getattr(verdict, key) == claim[key]


@pytest.mark.parametrize("name", [name for name in ACCEPTED if "gzip" not in name])
def test_the_verdict_is_what_the_certificate_claims(checker, name):
    claim = ACCEPTED[name].certificate
    graph = checker.parse_graph(json.dumps(ACCEPTED[name].graph).encode())
    subgraphs = [[claim["vertices"][v] for v in s["vertices"]] for s in claim["subgraphs"]]
    question = (claim[key] for key in ("k", "connectivity", "directed", "multigraph"))
    assert checker.check(graph, json.dumps(claim).encode()) == checker.Verdict(*question, subgraphs)


@pytest.mark.parametrize(
    ("case", "words"),
    [
        (DIRECTED, "directed graph has exactly 1 maximal 1-edge-connected subgraph"),
        (TRIPLED, "undirected multigraph has exactly 1 maximal 3-edge-connected subgraph"),
        (TWO_WINGS, "undirected graph has exactly 2 maximal 2-vertex-connected subgraphs"),
        (
            ACCEPTED["no vertex"],
            "undirected graph has exactly 0 maximal 1-edge-connected subgraphs",
        ),
    ],
)
def test_the_verdict_in_words(checker, tmp_path, case, words):
    assert run(checker, case.arguments(tmp_path))[1] == f"accepted: this {words}\n"


def test_a_rejection_has_its_rule_place_and_reason(checker):
    graph = checker.Graph(["v0", "v1"], [0, 0, 0], [1, 1, 1], False)
    with pytest.raises(checker.RejectedError) as caught:
        checker.check(graph, json.dumps(TRIPLED.edit("multigraph", False).certificate).encode())
    parts = "shared-edge", "subgraph 0, out fan 0", "too many uses of 'v1' 'v0'"
    assert (caught.value.rule, caught.value.place, caught.value.reason) == parts
    assert caught.value.args == parts


@pytest.mark.parametrize("edge", [(-1, 0), (0, -1), (3, 0), (0, 3), (4, 0), (0, 4)])
def test_an_edge_of_the_callers_graph_is_bounded(checker, edge):
    graph = checker.Graph(["v0", "v1", "v2"], [0, 1, 2, edge[0]], [1, 2, 0, edge[1]], False)
    with pytest.raises(checker.MalformedError, match=r"no such end \[range\]"):
        checker.check(graph, json.dumps(BY_EDGE.certificate).encode())


def test_no_edge_of_the_callers_graph_is_dropped(checker):
    graph = checker.Graph(["v0", "v1", "v2"], [0, 1, 2, 0], [1, 2, 0], False)
    with pytest.raises(ValueError, match="differ in length"):
        checker.check(graph, json.dumps(BY_EDGE.certificate).encode())


def test_graph_and_verdict_are_frozen(checker):
    for value in (checker.Graph([], [], [], True), checker.Verdict(1, "edge", True, False, [])):
        with pytest.raises(FrozenInstanceError):
            value.directed = False


@pytest.mark.parametrize(
    ("target", "error"),
    [
        ("builtins.open", MemoryError),
        ("json.loads", MemoryError),
        ("gzip.open", zlib.error("Error -4 while decompressing data")),
    ],
)
def test_running_out_of_memory_is_no_verdict(checker, tmp_path, target, error):
    arguments = ACCEPTED["gzip"].arguments(tmp_path)
    with mock.patch(target, side_effect=error):
        outcome = run(checker, arguments)
    assert outcome == (3, "", "error: out of memory\n")


@pytest.mark.parametrize("excess", [0, 1])
def test_gzip_may_unpack_to_16_mib_plus_32_times_its_size(checker, tmp_path, excess):
    stored, path, block = 2**19 + 2**16, tmp_path / "spaces.gz", b" " * 2**19
    size = 16 * 2**20 + 32 * stored + excess
    members = [gzip.compress(block, compresslevel=0), gzip.compress(b" " * excess)]
    members += [gzip.compress(block)] * (size // len(block) - 1)
    path.write_bytes(b"".join(members).ljust(stored, b"\0"))
    if excess:
        with pytest.raises(checker.MalformedError, match=r"gunzip it first \[size\]"):
            checker.read_file(str(path))
    else:
        assert len(checker.read_file(str(path))) == size


def test_gzip_is_unpacked_in_small_blocks(checker, tmp_path):
    path = ACCEPTED["gzip"].arguments(tmp_path)[1]
    tracemalloc.start()
    try:
        checker.read_file(path)
        assert tracemalloc.get_traced_memory()[1] < 2**23
    finally:
        tracemalloc.stop()
