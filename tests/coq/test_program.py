"""The extracted program agrees with the Python checker."""

import gzip
import json
import subprocess
from dataclasses import replace
from random import Random

import pytest

from tests.checker import table
from tests.checker.accepted import BY_EDGE, TWO_WINGS
from tests.checker.builds import INSTALLED
from tests.checker.test_rules import CASES
from tests.coq import forgeries, nesting, networks, program
from tests.support import needs_data

pytestmark = program.needs_coq


@pytest.mark.parametrize("name", CASES)
def test_every_case_of_the_python_checker(name, tmp_path):
    case = CASES[name]
    arguments = case.arguments(tmp_path)
    status, out, err = program.run(*arguments)
    expected_status, expected_out, expected_err = table.run(INSTALLED, arguments)
    assert status == expected_status, out + err
    assert (out.count("\n"), err.count("\n")) == (
        expected_out.count("\n"),
        expected_err.count("\n"),
    )
    if status == 0:
        assert (out, err) == (expected_out, expected_err)
    elif case.alone:  # with several faults, the two may name different ones
        assert (out + err).split()[-1] == (expected_out + expected_err).split()[-1]


def test_forgeries():
    assert forgeries.run(Random(0), full=False)


def test_sides_that_nest_deeply():
    assert nesting.run(Random(0), full=False)


@needs_data
def test_real_networks():
    assert networks.run(Random(0), full=False)


@pytest.mark.parametrize(
    ("ours", "theirs", "status"),
    [
        ("é€😀".encode(), rb"\u00e9\u20AC\ud83d\ude00", 0),
        (rb"\"\\\/\b\f\n\r\t", rb"\u0022\u005c/\u0008\u000c\u000a\u000d\u0009", 0),
        (rb"\ud83d\u0041", rb"\ud83dA", 0),
        (rb"\ud83d", rb"\ud83e", 1),
        ("é".encode(), "e\u0301".encode(), 1),
        (rb"\u0076\u0031", b"v1", 2),  # the name of another vertex
        *((bad, bad, 2) for bad in [b"\n", rb"\x41", rb"\u12", rb"\u+123", b"\xc0\x80", b"\xc3"]),
        *((bad, bad, 2) for bad in [b"\xed\xa0\x80", b"\xf4\x90\x80\x80", b"\x80"]),
    ],
)
def test_names_are_read_as_python_reads_them(ours, theirs, status, tmp_path):
    graph = json.dumps(BY_EDGE.graph).encode().replace(b"v0", ours)
    case = replace(BY_EDGE.stored(lambda text: text.replace(b"v0", theirs)), graph=graph)
    arguments = case.arguments(tmp_path)
    assert program.run(*arguments)[0] == table.run(INSTALLED, arguments)[0] == status


def test_it_lists_the_answer_by_positions_in_the_graphs_file(tmp_path):
    case = TWO_WINGS.edit("vertices", ["v4", "v3", "v2", "v1", "v0"])
    _, out, _ = program.run(*case.arguments(tmp_path), "--list")
    assert out.splitlines()[1:] == ["[4, 3, 2]", "[2, 1, 0]"]


@pytest.mark.parametrize(
    "options",
    [
        ["--what"],
        ["-k"],
        ["-k", "two"],
        ["--edge", "--vertex"],
        ["a-third-file"],
        ["--question", "what"],
        ["--between", "v0"],
        ["--between", "v0", "v1", "--whole-graph"],
        ["--whole-graph", "--between", "v0", "v1"],
    ],
    ids=str,
)
def test_a_bad_command_line(options, tmp_path):
    status, out, err = program.run(*BY_EDGE.arguments(tmp_path), *options)
    assert (status, out, err[:6]) == (2, "", "usage:")


def test_a_gzip_bomb(tmp_path):
    bomb = BY_EDGE.stored(lambda text: gzip.compress(b" " * 2**25 + text, 1))
    status, _, err = program.run(*bomb.arguments(tmp_path))
    assert (status, err.split()[-1]) == (2, "[size]")


def limited(limit, *arguments):
    """Run the program under a limit such as "-s 128"."""
    program.build()
    command = ["sh", "-c", f'ulimit {limit} && exec "$@"', "sh", program.PROGRAM, *arguments]
    return subprocess.run(command, capture_output=True, text=True)


def test_running_out_of_memory_is_no_verdict(tmp_path):
    large = BY_EDGE.stored(lambda _: b"[" + b"[0]," * 2**21 + b"0]")
    done = limited("-v 150000", *large.arguments(tmp_path))
    assert (done.returncode, done.stdout, done.stderr) == (3, "", "error: out of memory\n")


@pytest.mark.parametrize("question", ["bridges", "cut-vertices"])
def test_a_deep_tree_needs_no_stack(question, tmp_path):
    n = 10_000
    graph = table.graph(" ".join(f"{v}-{v + 1}" for v in range(n - 1)))
    forests = {"out": {"order": list(range(n)), "depths": list(range(n))}, "in": None}
    arguments = table.case_2(graph, question, **forests).arguments(tmp_path)
    listed = limited("-s 128", *arguments, "--list").stdout.splitlines()[1:]
    assert len(listed) == (n - 1 if question == "bridges" else n - 2)


def test_long_lists_need_no_stack(tmp_path):
    """A path graph beside n lone vertices: a side, an order, a path and the splits are all long."""
    n = 20_000
    graph = table.graph(" ".join(f"{v}-{v + 1}" for v in range(n - 1)), n=2 * n)
    splits = [[0, "out", list(range(n)), []], *([0, "out", [v], []] for v in range(n + 1, 2 * n))]
    fans = [*([[v]] for v in range(n - 2)), [list(range(n - 2, -1, -1))]]
    proof = {"piece": 1, "vertices": list(range(n)), "out": fans, "in": []}
    arguments = table.case(graph, 1, "edge", splits, proof).arguments(tmp_path)
    out = limited("-s 128", *arguments, "--list").stdout
    assert json.loads(out.splitlines()[1]) == list(range(n))
