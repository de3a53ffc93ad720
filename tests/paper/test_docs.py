"""docs/paper.md names only code and tests that exist, and its example and benchmark run."""

import doctest
import re
from pkgutil import resolve_name

import pytest

from benchmarks.scans import onions
from benchmarks.scans.measure import Point, overtakes, scan_exponent
from tests.support import ROOT

PAGE = ROOT / "docs" / "paper.md"


def test_the_example():
    outcome = doctest.testfile(str(PAGE), module_relative=False, encoding="utf-8")
    assert outcome.attempted > 0
    assert outcome.failed == 0


def test_the_map_leads_to_code_and_tests():
    text = PAGE.read_text(encoding="utf-8").split("## From the paper to the code")[1]
    text = text.split("\n## ")[0]
    sources = (path.read_text(encoding="utf-8") for path in (ROOT / "tests/paper").glob("*.py"))
    defined = set(re.findall(r"def (test_\w+)", "".join(sources)))
    tests, functions = re.findall(r"`(test_\w+)`", text), re.findall(r"`(\w+\.[\w.]+)`", text)
    assert min(len(tests), len(functions)) > 15
    assert set(tests) <= defined
    for name in functions:
        assert resolve_name(f"kconn.paper.{name.removesuffix('.py')}")


def test_the_benchmark_runs_every_method():
    for shape in onions.ALGORITHMS[3].shapes():
        curves = onions.curves(onions.ALGORITHMS[3], shape, 2)
        assert all(0 < first.scans < second.scans for first, second in curves.values())


def test_the_benchmark_recovers_known_curves():
    sizes = [100, 1000, 100_000]
    slow = [Point(m, m, m**2) for m in sizes]
    fast = [Point(m, m, 50 * m**1.5) for m in sizes]
    assert scan_exponent(fast) == pytest.approx(1.5)
    assert overtakes(fast, slow) == pytest.approx(50**2)
    assert overtakes(slow, fast) is None
