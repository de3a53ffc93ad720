"""The manual's examples and tables hold for the code as it is."""

import doctest
import re

import pytest

from kconn_check import checker
from tests.support import ROOT, as_sets

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md")), ROOT / "CHANGELOG.md"]
SPECIFICATION = (ROOT / "docs" / "certificate.md").read_text(encoding="utf-8")


@pytest.mark.parametrize("page", ["README.md", "docs/api.md"])
def test_python_examples(page, monkeypatch):
    monkeypatch.chdir(ROOT)
    failed, attempted = doctest.testfile(str(ROOT / page), module_relative=False, encoding="utf-8")
    assert (failed, attempted > 0) == (0, True)


def test_the_specifications_example_is_accepted():
    certificate, graph = re.findall(r"```json(.*?)```", SPECIFICATION, re.DOTALL)
    verdict = checker.check(checker.parse_graph(graph.encode()), certificate.encode())
    assert as_sets(verdict.subgraphs) == {frozenset("abc"), frozenset("cde")}


@pytest.mark.parametrize("page", PAGES, ids=lambda page: str(page.relative_to(ROOT)))
def test_links_lead_somewhere(page):
    targets = re.findall(r"\]\((?!https?:)([^)#]+)", page.read_text(encoding="utf-8"))
    assert [target for target in targets if not (page.parent / target).exists()] == []


def test_the_architecture_names_the_tree_as_it_is():
    text = (ROOT / "docs" / "architecture.md").read_text(encoding="utf-8")
    paths = re.findall(r"`([a-z]+/[^`]*)`", text.replace("NAME.v", "Bridges.v"))
    assert [path for path in paths if not (ROOT / path.replace("NAME", "bridges")).exists()] == []
    packages = {path.parent for path in ROOT.glob("[!.bt]*/kconn*/*/__init__.py")}
    assert len(packages) > 10
    assert packages - {ROOT / path for path in paths} == set()
