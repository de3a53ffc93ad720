"""`kconn check` can be pinned to the whole question, as the other checkers can."""

import pytest

from tests.checker.test_rules import CASES

PINS = {"--question", "--between", "--whole-graph"}
PINNED = [name for name, case in CASES.items() if PINS & {*case.options} and not case.warning]


@pytest.mark.parametrize("name", PINNED)
def test_a_pinned_case(run, tmp_path, name):
    case = CASES[name]
    status, out, err = run("check", *case.arguments(tmp_path))
    assert status == (0 if case.rule is None else 1), err
    assert out.startswith("accepted: ") if case.rule is None else err.endswith("[same-question]\n")


def test_two_vertices_are_not_the_whole_graph(run):
    status, _, err = run("check", "graph", "proof", "--between", "a", "b", "--whole-graph")
    assert (status, "not both" in err) == (2, True)
