"""`--help` is in plain words, and ends with an example that works."""

import re
import sys

import pytest

from kconn.internal import FORMATS
from tests.console import execute, prepare

COMMANDS = [
    *("solve", "hierarchy", "components", "connectivity", "bridges", "cut-vertices"),
    *("explain", "check", "audit", "oracle", "info", "convert", "conform", "suite"),
]
HELPS = ["", *COMMANDS, "suite list", "suite export"]


@pytest.mark.parametrize("command", HELPS)
def test_each_option_is_explained_without_types(run, monkeypatch, command):
    monkeypatch.setenv("COLUMNS", "80")
    status, out, err = run(*command.split(), "--help")
    assert (status, err, out.startswith(f"Usage: kconn {command}")) == (0, "", True)
    assert not re.search(r"<(bool|str|int|float|path)|\bNone\b", out)
    assert max(len(line) for line in out.splitlines() if not line.startswith("    ")) < 80
    assert ("--edge" in out) == ("--vertex" in out) or command == ""
    if "GRAPH" in out.splitlines()[0]:
        assert ", ".join(FORMATS) in " ".join(out.split())


@pytest.mark.skipif(sys.platform == "win32", reason="the examples need a POSIX shell")
@pytest.mark.parametrize("command", HELPS)
def test_it_ends_with_an_example_that_works(run, tmp_path, monkeypatch, command):
    example = re.search(r"\nExamples?:\n((?:    .*\n)+)\Z", run(*command.split(), "--help")[1])
    assert example is not None
    assert f"kconn {command}" in example[1]
    prepare(tmp_path, monkeypatch)
    for line in example[1].splitlines():
        status, out, err = execute(line.strip(), run)
        assert status == 0 or (status == 1 and out), err


def test_choices_and_defaults_are_listed(run):
    words = " ".join(run("oracle", "--help")[1].split())
    assert "Choose z3 or brute. Default: z3." in words
    assert "--between U V" in words


def test_without_a_command_it_lists_them_and_exits_2(run):
    status, out, _ = run()
    assert status == 2
    assert re.findall(r"^  ([a-z-]+) ", out.partition("Options:")[0], re.MULTILINE) == [*COMMANDS]
