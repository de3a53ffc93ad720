"""The packages keep to each other's public names and have no import cycle, or CI fails."""

import os
import shutil
import subprocess
import sys
from graphlib import TopologicalSorter

import grimp
import pytest

from tests.support import ROOT

FOLDERS = {path.parent.name: path.parent.parent for path in ROOT.glob("[!.]*/kconn*/__init__.py")}
# This rule is in ruff's preview, which pyproject.toml could turn on only for all rules.
PRIVATE_IMPORTS = ["--preview", "--select", "PLC2701"]


def ruff(*arguments, source=""):
    command = [sys.executable, "-m", "ruff", "check", "--no-cache", *arguments]
    return subprocess.run(command, input=source, cwd=ROOT, capture_output=True, text=True)


def test_the_harness_imports_no_private_name_from_a_public_module():
    done = ruff(*PRIVATE_IMPORTS, "harness")
    assert done.returncode == 0, done.stdout


def test_no_modules_import_each_other():
    """The contract on cycles compares siblings, so it misses one through an `__init__.py`."""
    graph = grimp.build_graph(*FOLDERS, cache_dir=None)
    imports = {name: graph.find_modules_directly_imported_by(name) for name in graph.modules}
    assert len(list(TopologicalSorter(imports).static_order())) == len(imports) > 200


@pytest.mark.parametrize(
    ("line", "options", "rule"),
    [
        ("import kconn\nkconn.Graph()._numbered", [], "SLF001"),
        ("import kconn\nkconn._graph.Graph()", [], "SLF001"),
        ("from kconn_check.files import _pack\n_pack(b'')", PRIVATE_IMPORTS, "PLC2701"),
    ],
)
def test_ruff_refuses_a_private_name(line, options, rule):
    name = "harness/kconn_harness/new.py"
    done = ruff(*options, "--output-format", "json", "--stdin-filename", name, source=f"{line}\n")
    assert (done.returncode, rule in done.stdout) == (1, True)


def test_the_contracts_refuse_private_modules_and_cycles(tmp_path):
    private = ["kconn._engine.ints", "kconn_oracles._z3", "kconn_check._hidden"]
    for package, folder in FOLDERS.items():
        unneeded = shutil.ignore_patterns("__pycache__", "assets")
        shutil.copytree(folder / package, tmp_path / package, ignore=unneeded)
        (tmp_path / package / "hen.py").write_text(f"import {package}.egg\n")
        (tmp_path / package / "egg.py").write_text(f"def hatch():\n    import {package}.hen\n")
    (tmp_path / "kconn_check" / "_hidden.py").touch()
    (tmp_path / "kconn_harness" / "new.py").write_text(f"import {', '.join(private)}\n")
    program = "from importlinter.cli import lint_imports_command as main; main()"
    done = subprocess.run(
        [sys.executable, "-c", program, "--no-cache", "--config", ROOT / ".importlinter"],
        cwd=tmp_path,
        env=os.environ | {"PYTHONPATH": str(tmp_path), "COLUMNS": "200"},
        capture_output=True,
        text=True,
    )
    assert done.returncode == 1
    assert [name for name in private if f"kconn_harness.new -> {name}" not in done.stdout] == []
    assert [
        name for name in FOLDERS if f"No cycles are allowed in {name}." not in done.stdout
    ] == []
