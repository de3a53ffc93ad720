"""The one file, copied out alone; the stored samples; and what the tables cover."""

import json
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

import kconn_check
from tests.checker.builds import BUILDS, FOLDER, PATH, PATHS, RULES, rules_of, without
from tests.checker.lone_copy import BARE, comparable, lone_copy
from tests.checker.table import run
from tests.checker.test_rules import CASES
from tests.support import ROOT, run_kconn

SAMPLES = Path(__file__).with_name("samples")

# Without one of these there is nothing to go on with, so no checker could accept instead.
FATAL = {"file", "size", "json", "path-empty"}


def test_every_rule_has_a_case_that_trips_it_alone():
    assert {case.rule for case in CASES.values()} - {None} == RULES == rules_of(*PATHS)
    assert {case.rule for case in CASES.values() if case.alone} == RULES - FATAL


@pytest.mark.parametrize("which", ["plain", "source"])
@pytest.mark.parametrize("rule", sorted(RULES - FATAL))
def test_without_its_rule_such_a_case_is_accepted(rule, which, tmp_path):
    lax = without(rule, which)
    for name, case in CASES.items():
        if case.rule == rule and case.alone:
            assert run(lax, case.arguments(tmp_path))[0] == 0, name


@pytest.mark.parametrize("path", sorted(SAMPLES.glob("certificate-v2-*")), ids=lambda p: p.stem)
def test_version_2_stays_readable_on_a_bare_interpreter(path, tmp_path):
    shutil.copytree(FOLDER, tmp_path / "kconn_check", ignore=shutil.ignore_patterns("*.so"))
    document = json.loads(kconn_check.Certificate.load(path).text)
    graph = SAMPLES / f"graph-v{2 if document['weighted'] else 1}.json"
    for program in [*BARE, PATH], [sys.executable, "-E", "-S", "-m", "kconn_check"]:
        out = subprocess.check_output([*program, graph, path], cwd=tmp_path)
        assert out.startswith(b"accepted: ")


@pytest.mark.parametrize("flags", [[], ["-O"], ["-OO"]], ids=str)
def test_a_bare_interpreter_says_the_same_of_every_case(flags, tmp_path):
    commands = []
    for number, case in enumerate(CASES.values()):
        (tmp_path / str(number)).mkdir()
        commands.append(case.arguments(tmp_path / str(number)))
    with lone_copy(tmp_path, *flags) as run_all:
        replies = run_all(commands)
    for checker in BUILDS.values():
        for arguments, (status, out, err) in zip(commands, replies, strict=True):
            *expected, expected_err = run(checker, arguments)
            assert [status, out, comparable(err)] == [*expected, comparable(expected_err)]


@pytest.mark.parametrize(("options", "status"), [([], 0), (["-k", "3"], 1), (["--what"], 2)])
def test_the_copy_runs_as_a_program(options, status, tmp_path):
    shutil.copy(PATH, tmp_path)
    files = [SAMPLES / "graph-v1.json", SAMPLES / "certificate-v1-vertex.json"]
    for program in ([*BARE, "checker.py"], [sys.executable, "-m", "kconn_check"]):
        done = subprocess.run([*program, *files, *options], cwd=tmp_path, capture_output=True)
        assert done.returncode == status
        assert done.stdout.startswith(b"accepted") == (status == 0)


def test_the_copy_checks_what_convert_and_solve_write(tmp_path):
    shutil.copy(PATH, tmp_path)
    islands = [ROOT / "examples" / "islands.txt", "--undirected"]
    run_kconn("convert", *islands, "g.json", cwd=tmp_path, check=True)
    run_kconn("solve", *islands, "-k", 2, "--certificate", "c.json.gz", cwd=tmp_path, check=True)
    out = subprocess.check_output([*BARE, "checker.py", "g.json", "c.json.gz"], cwd=tmp_path)
    assert b"undirected graph has exactly 1 maximal 2-edge-connected subgraph" in out


@pytest.mark.parametrize(
    ("connectivity", "answer"), [("edge", ["abcde", "fg"]), ("vertex", ["abc", "cde"])]
)
def test_version_1_stays_readable(checker, connectivity, answer):
    graph = checker.parse_graph((SAMPLES / "graph-v1.json").read_bytes())
    text = (SAMPLES / f"certificate-v1-{connectivity}.json").read_bytes()
    verdict = checker.check(graph, text, 2, connectivity)
    assert sorted("".join(sorted(members)) for members in verdict.subgraphs) == answer
