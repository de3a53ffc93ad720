"""Version 2 of the suite is stable, reaches as far as it says, and has right answers."""

import json
import subprocess
import sys
from itertools import islice
from pathlib import Path

import pytest

from kconn_harness import Support, cases
from kconn_harness._conform.protocol import parse_reply, read_cases
from kconn_harness._suite import tiers
from kconn_harness._suite.random_cases import random_cases
from kconn_harness._suite.variant import Variant
from tests.conform.campaigns import DIGESTS, tier_named
from tests.support import as_sets

SAMPLES = Path(__file__).with_name("samples")


@pytest.mark.parametrize("name", [name for name in DIGESTS if name.startswith("default")])
def test_no_case_changes(name):
    chosen = tier_named(name)
    assert tiers.digest(chosen) == DIGESTS[name]
    assert len({case.id for case in chosen}) == len(chosen)


def test_it_holds_version_1_which_python_keeps_by_default():
    newer = {case.id: case for case in cases(suite=2)}
    assert [case.id for case in cases() if newer[case.id] != case] == []
    assert ({case.suite for case in cases()}, {case.suite for case in newer.values()}) == ({1}, {2})


@pytest.mark.parametrize(
    ("id", "sizes"),
    [
        ("dense/u-thin33/k33-edge", [34, 34]),
        ("dense/d-thin-back9/k9-vertex", [10, 10]),
        ("dense/u-thick17/k17-edge", [36]),
        ("dense/u-overlap33/k33-vertex", [34, 34]),
        ("bundle/u-tail256/k256-edge", [2]),
        ("bundle/u-tail256/k257-edge", []),
        ("bundle/d-row257/k257-edge", [2, 2]),
        ("hub/u-wheel256/k3-vertex", [257]),
        ("hub/d-leaves256/k3-edge", [4]),
        ("many/u-cliques260/k3-edge", [4] * 260),
        ("far/u-twins600/k3-vertex", [600, 600]),
        ("far/d-twins150/k3-edge", [150, 150]),
        ("far/u-ring1200/k3-vertex", [1200]),
        ("pocket/u-scattered400/k3-edge", [396, 4]),
        ("pocket/d-last400/k2-vertex", [397, 3]),
        ("layers/u-onion130/k3-edge", [5] + [4] * 130),
    ],
)
def test_a_ladder_has_the_answer_that_it_was_built_for(id, sizes):
    (case,) = cases(suite=2, only=[id])
    assert list(map(len, case.answer)) == sizes


def test_a_necklace_has_one_small_cut():
    (case,) = cases(question="connectivity", only=["rare/u-bundles40a"])
    assert (case.answer["value"], len(case.answer["cut"]["edges"])) == (8, 8)


def test_random_cases_vary_widely():
    drawn = list(islice(random_cases(6000, 0, Support(), 2), 600))
    assert drawn[:50] == list(islice(random_cases(6000, 0, Support(), 2), 50))
    k, n, _, degree, multiplicity, _ = map(max, zip(*(c.extent() for c in drawn), strict=True))
    assert min(k, n, degree, multiplicity) >= 256
    assert sum(case.n <= 12 for case in drawn) > 200


@pytest.mark.parametrize("name", sorted({name.partition(" ")[2] for name in DIGESTS}))
def test_random_cases_fit_each_question_and_support(name):
    variant = Variant(name.split()[0], "between" in name, "weighted" in name)
    support = Support(max_vertices=20, max_edges=100, loops=False, min_k=2, max_k=40)
    drawn = list(islice(random_cases(6000, 1, support, 2, variant), 40))
    assert all(Variant.of(case) == variant and case in support for case in drawn)
    assert len({repr(case.answer) for case in drawn}) > 3


def test_an_export_of_another_question_is_usable_without_kconn(run, tmp_path):
    asked = "--question", "connectivity", "--between", "--weighted"
    assert run("suite", "export", tmp_path, *asked, "--only", "weight/u-ring256/*-0-3-*")[0] == 0
    stored, stem = SAMPLES / "suite-v2", "cases/weight/u-ring256/connectivity-edge-0-3-weighted"
    for name in "manifest.json", f"{stem}.in", f"{stem}.graph.json":
        assert (tmp_path / name).read_text() == (stored / name).read_text()
    for folder in tmp_path, stored:
        (case,) = read_cases(str(folder / f"{stem}.in"), "stored")
        assert parse_reply(case, (folder / f"{stem}.out").read_bytes())["value"] == 256
        files = folder / f"{stem}.graph.json", folder / f"{stem}.certificate.json"
        for program in ["-IS", "checker.py"], ["-ES", "-m", "kconn_check"]:
            command = sys.executable, *program, *files
            assert subprocess.check_output(command, cwd=tmp_path).startswith(b"accepted")


def test_an_export_of_subgraphs_keeps_the_first_layout(run, tmp_path):
    assert run("suite", "export", tmp_path, "--only", "bundle/u-row5")[0] == 0
    manifest = json.loads((tmp_path / "manifest.json").read_text())
    assert (manifest["version"], manifest["suite"]) == (1, 2)
    lines = (tmp_path / "cases/bundle/u-row5/k5-edge.out").read_text().splitlines()
    assert as_sets(map(str.split, lines)) == as_sets(["01", "23"])


def test_a_terminated_export_leaves_nothing(tmp_path):
    code = (
        "import os, signal, sys; from kconn_harness import Case;"
        "from kconn_harness.cli import main;"
        "Case.solve = lambda case: os.kill(os.getpid(), signal.SIGTERM);"
        "sys.exit(main(['suite', 'export', 'suite', '--suite', '1']))"
    )
    assert subprocess.run([sys.executable, "-c", code], cwd=tmp_path).returncode in (-15, 130, 143)
    assert list(tmp_path.iterdir()) == []
