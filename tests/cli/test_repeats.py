"""An option that is given twice is never dropped without a word."""

import sys

import pytest

from tests.support import ROOT

ISLANDS = ROOT / "examples" / "islands.txt"
TWO_PAIRS = "--between", "Ash", "Lighthouse", "--between", "Ash", "Cedar"


def warnings(err):
    return [line for line in err.splitlines() if line.startswith("warning: ")]


def test_the_last_value_counts_and_the_other_is_named(run):
    status, out, err = run("connectivity", ISLANDS, *TWO_PAIRS)
    assert (status, out.splitlines()[0]) == (0, "value: 2")
    assert warnings(err) == ["warning: --between Ash Cedar overrides --between Ash Lighthouse"]


@pytest.mark.parametrize(
    ("line", "expected"),
    [
        ("solve GRAPH -k 1 -k3 -k 1 -k 2", ["-k 2 overrides -k 1 and -k 3"]),
        ("solve GRAPH -k 2 -k 3 -k 2", ["-k 2 overrides -k 3"]),
        ("solve GRAPH -k x -k 2", ["-k 2 overrides -k x"]),
        (
            "hierarchy --seed=1 --format csv GRAPH --seed 2 --format edgelist",
            ["--seed 2 overrides --seed 1", "--format edgelist overrides --format csv"],
        ),
        ("info GRAPH --header --no-header", ["--no-header overrides --header"]),
        ("suite list --only trap --suite 2 --suite 1", ["--suite 1 overrides --suite 2"]),
        ("solve GRAPH -k 2 -k2 --json --json --no-header --no-header --strict", []),
        ("suite list --suite 1 --only trap --only degenerate", []),  # each of these counts
    ],
)
def test_the_rule_holds_for_each_kind_of_option(run, line, expected):
    status, _, err = run(*(ISLANDS if word == "GRAPH" else word for word in line.split()))
    assert (status, warnings(err)) == (0, [f"warning: {text}" for text in expected])


def test_with_strict_it_is_an_error_before_any_work(run, tmp_path):
    proof = tmp_path / "proof.json"
    status, out, err = run("connectivity", ISLANDS, *TWO_PAIRS, "--strict", "--certificate", proof)
    assert (status, out, proof.exists()) == (2, "", False)
    problem = "--between Ash Cedar overrides --between Ash Lighthouse"
    assert err == f"error: {problem} (an error with --strict)\n"


@pytest.mark.skipif(sys.platform == "win32", reason="conform needs a POSIX system")
def test_the_options_of_a_tested_program_are_its_own(run):
    program = sys.executable, "-c", "exit(77)", "--jobs", "1", "--jobs", "2"
    _, out, err = run("conform", "--suite", "1", "--only", "trap/bow-tie", "--", *program)
    assert ("2 unsupported" in out, warnings(err)) == (True, [])
