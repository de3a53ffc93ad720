"""Wheels built from a copy of the source in which mypy has something to complain of."""

import os
import re
import shutil
import signal
import subprocess
import sys
import sysconfig
import tomllib
import zipfile
from importlib.metadata import Distribution

import pytest
from packaging.requirements import Requirement

import kconn
from tests.support import ROOT

FOLDERS = "reference", "certificates", "oracles", "harness"
BUILD = "from setuptools import build_meta; build_meta.build_wheel('dist')"


def build(source, **environment):
    return subprocess.run(
        [sys.executable, "-c", BUILD],
        cwd=source,
        env=os.environ | {"KCONN_INTERPRETED": "", "KCONN_REQUIRE_COMPILED": ""} | environment,
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        encoding="utf-8",
    )


@pytest.fixture(scope="module")
def source(tmp_path_factory):
    copy = tmp_path_factory.mktemp("source")
    leftovers = shutil.ignore_patterns("__pycache__", "*.egg-info", "*.so", "coq", ".*")
    for folder in FOLDERS:
        shutil.copytree(ROOT / folder, copy / folder, ignore=leftovers)
    for file in "LICENSE", "MANIFEST.in", "README.md", "pyproject.toml", "setup.py":
        shutil.copy(ROOT / file, copy)
    (copy / "reference/kconn/_engine/planted.py").write_text('PLANTED: int = "text"\n')
    return copy


def test_a_diagnostic_gives_a_whole_wheel_that_runs_interpreted(source, tmp_path):
    files = {
        "/".join(path.relative_to(source).parts[1:])
        for folder in FOLDERS
        for path in (source / folder).glob("kconn*/**/*")
        if path.is_file() and "egg-info" not in str(path)
    }
    newer = tmp_path / "librt-99.1.dist-info"
    newer.mkdir()
    (newer / "METADATA").write_text("Metadata-Version: 2.1\nName: librt\nVersion: 99.1\n")
    built = build(source, PYTHONPATH=str(tmp_path))
    assert built.returncode == 0, built.stdout
    assert re.search(r"planted\.py:1: error.*will run interpreted", built.stdout, re.DOTALL)

    (wheel,) = (source / "dist").iterdir()
    site = tmp_path / "site"
    with zipfile.ZipFile(wheel) as archive:
        assert {name for name in archive.namelist() if "dist-info" not in name} == files
        archive.extractall(site)
    command = [sys.executable, "-m", "kconn_harness", "--version"]
    printed = subprocess.check_output(command, env=os.environ | {"PYTHONPATH": str(site)})
    assert printed.decode().split() == ["kconn", kconn.__version__, "(interpreted)"]

    requirements = map(Requirement, Distribution.at(next(site.glob("*.dist-info"))).requires)
    (librt,) = (needed.specifier for needed in requirements if needed.name == "librt")
    assert list(librt.filter(["0.17", "99.0", "99.1", "100"])) == ["99.1", "100"]


def test_a_diagnostic_stops_the_build_of_a_release(source):
    built = build(source, KCONN_REQUIRE_COMPILED="1")
    assert (built.returncode, "planted.py:1: error" in built.stdout) == (1, True)


@pytest.mark.skipif(not shutil.which("gcc"), reason="needs gcc")
@pytest.mark.parametrize(
    ("function", "status"), [("CPyError_OutOfMemory", 3), ("CPy_Unreachable", -signal.SIGABRT)]
)
def test_the_patch_turns_only_a_lack_of_memory_into_exit_3(function, status, tmp_path):
    preamble = re.search(r'C_PREAMBLE = """\\\n(.*?)"""', (ROOT / "setup.py").read_text(), re.S)[1]
    program = f"void {function}(void) {{ abort(); }}\nint main(void) {{ {function}(); }}\n"
    command = ["gcc", "-I", sysconfig.get_path("include"), "-xc", "-", "-o", tmp_path / "program"]
    subprocess.run(command, input=preamble + program, text=True, check=True)
    assert subprocess.run(tmp_path / "program", cwd=tmp_path).returncode == status


def test_the_build_and_the_tests_pin_one_mypy():
    settings = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))
    wanted = (
        settings["build-system"]["requires"],
        settings["project"]["optional-dependencies"]["test"],
    )
    for_build, for_tests = ([r for r in rs if Requirement(r).name == "mypy"] for rs in wanted)
    assert for_build == for_tests
    assert re.fullmatch(r"mypy==[\d.]+", *for_build)


@pytest.mark.parametrize(
    ("file", "pattern"), [("CITATION.cff", r"^version: (.+)"), ("CHANGELOG.md", r"^## (.+)")]
)
def test_the_version_is_the_same_everywhere(file, pattern):
    text = (ROOT / file).read_text(encoding="utf-8")
    assert re.search(pattern, text, re.MULTILINE)[1] == kconn.__version__
